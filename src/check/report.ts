import type { ProblemError } from '../problem/errors';
import type { Results } from '../problem/model';
import type { Units } from '../problem/units';
import { plainText } from '../text/phrase';
import type { Analysis } from './analyse';
import type { Judgement } from './printed';
import { DISAGREEMENT } from './verdict';

/** What `varignon solve --json` prints. Every name here is a public contract. */
export interface Report {
  status: Analysis['status'];
  units: Units;
  solutions: {
    graphical: Results | null;
    algebraic: Results;
    agree: boolean | null;
    steps: { text: string; reason: string; method?: string }[];
  }[];
  printed: Record<string, Judgement>;
  messages: { code: string; about: string[]; text: string }[];
}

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
