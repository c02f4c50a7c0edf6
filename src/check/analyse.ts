import type { Choices } from '../construction/worksheet';
import type { Problem } from '../problem/model';
import { resolve } from '../problem/resolve';
import type { ProblemFile } from '../problem/schema';
import { reversed } from '../problem/variants';
import { findBothWays } from './find';
import { type Judgement, judge, printedFigures } from './printed';
import { solveBothWays, type Verdict } from './verdict';

export interface Analysis extends Verdict {
  problem: Problem;
  printed: Record<string, Judgement & { figure: string }>;
}

/** From a file to its checked answer. Throws a ProblemError if the file is at fault. */
export function analyse(file: ProblemFile, options: Choices & { reverse?: boolean } = {}): Analysis {
  const problemAt = (sought?: number): Problem =>
    options.reverse ? reversed(resolve(file, sought)) : resolve(file, sought);
  const problem = problemAt();
  const figures = printedFigures(file, problem);
  const verdict = problem.find
    ? findBothWays(problem, problem.find, problemAt, options)
    : solveBothWays(problem, options);
  const answers = verdict.solutions.map(({ algebraic }) => algebraic);
  const printed = figures.map(
    (figure) => [figure.name, { ...judge(figure, problem, answers), figure: figure.text }] as const,
  );
  return { ...verdict, problem, printed: Object.fromEntries(printed) };
}
