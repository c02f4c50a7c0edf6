import type { Interval, Report } from '../contract';
import type { ProblemError } from '../problem/errors';
import { stateWords } from '../problem/states';
import type { Units } from '../problem/units';
import { plainText } from '../text';
import type { Analysis } from './analyse';
import type { RestRange } from './question';
import type { Stretch } from './search/stretches';
import type { Standing } from './standing';
import { DISAGREEMENT } from './verdict';

const intervalsOf = (stretches: Stretch[]): Interval[] =>
  stretches.map(([low, high]) => [Number.isFinite(low) ? low : null, Number.isFinite(high) ? high : null]);

const rangeReport = ({ of, graphical, algebraic, agree }: RestRange): Report['range'] => ({
  of,
  graphical: graphical && intervalsOf(graphical),
  algebraic: intervalsOf(algebraic),
  agree,
});

const motionReport = ({ problem, states, sliding }: Standing): Report['motion'] => ({
  states: stateWords(problem, states),
  graphical: sliding?.graphical ?? {},
  algebraic: sliding?.algebraic ?? {},
});

export function toReport(analysis: Analysis): Report {
  const { status, problem, printed, messages, standing, wedged } = analysis;
  const { range, solutions } = wedged ?? analysis;
  const onset = wedged && analysis.range && rangeReport(analysis.range);
  return {
    status,
    units: problem.units,
    ...(range && { range: rangeReport(range) }),
    ...(onset && { onset }),
    ...(standing?.holds === false && status === 'no-equilibrium' && { motion: motionReport(standing) }),
    solutions: solutions.map(({ drawing, algebraic, agree, states, problem: there = problem }) => ({
      graphical: drawing
        ? Object.fromEntries(Object.entries(drawing.results).filter(([name]) => name in algebraic))
        : null,
      algebraic,
      agree,
      steps: (drawing?.steps ?? []).map(({ text, reason, method }) => ({
        text: plainText(text).trim(),
        reason: plainText(reason).trim(),
        method,
      })),
      ...(states && { states: stateWords(there, states) }),
    })),
    printed: Object.fromEntries(
      Object.entries(printed).map(([name, { verdict, text, cause }]) => [name, { verdict, text, cause }]),
    ),
    messages: messages.map(({ code, about, text }) => ({ code, about, text: plainText(text) })),
  };
}

export function invalidReport({ faults }: ProblemError, units: Partial<Units> = {}): Report {
  return {
    status: 'invalid',
    units: { force: units.force ?? 'N', length: units.length ?? 'm' },
    solutions: [],
    printed: {},
    messages: faults.map(({ about, text }) => ({ code: 'invalid', about, text })),
  };
}

export function exitCode({ status, messages, printed }: Report): number {
  if (status === 'invalid') return 2;
  const faulted =
    messages.some(({ code }) => code === DISAGREEMENT) ||
    Object.values(printed).some(({ verdict }) => verdict === 'wrong');
  return status === 'solved' && !faulted ? 0 : 1;
}
