import type { Poles } from '../construction/draft';
import type { Problem } from '../problem/model';
import { resolve } from '../problem/resolve';
import type { ProblemFile } from '../problem/schema';
import { reversed } from '../problem/variants';
import { type Judgement, judge, printedFigures } from './printed';
import { solveBothWays, type Verdict } from './verdict';

export interface Analysis extends Verdict {
  problem: Problem;
  printed: Record<string, Judgement & { figure: string }>;
}

/** From a file to its checked answer. Throws a ProblemError if the file is at fault. */
export function analyse(file: ProblemFile, options: { reverse?: boolean; poles?: Poles } = {}): Analysis {
  const stated = resolve(file);
  const figures = printedFigures(file, stated);
  const problem = options.reverse ? reversed(stated) : stated;
  const verdict = solveBothWays(problem, options.poles);
  const answers = verdict.solutions.map(({ algebraic }) => algebraic);
  const printed = figures.map(
    (figure) => [figure.name, { ...judge(figure, problem, answers), figure: figure.text }] as const,
  );
  return { ...verdict, problem, printed: Object.fromEntries(printed) };
}
