import type { Report } from '../contract';
import type { ProblemError } from '../problem/errors';
import type { Units } from '../problem/units';
import { plainText } from '../text';
import type { Analysis } from './analyse';
import { DISAGREEMENT } from './verdict';

export function toReport({ status, problem, solutions, printed, messages }: Analysis): Report {
  return {
    status,
    units: problem.units,
    solutions: solutions.map(({ drawing, algebraic, agree }) => ({
      graphical: drawing?.results ?? null,
      algebraic,
      agree,
      steps: (drawing?.steps ?? []).map(({ text, reason, method }) => ({
        text: plainText(text).trim(),
        reason: plainText(reason).trim(),
        method,
      })),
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
