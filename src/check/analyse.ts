import type { Choices } from '../construction/draft/worksheet';
import { resolve, resolvedOnce } from '../file/resolve';
import type { Problem } from '../problem/model';
import { remembered } from '../problem/remembered';
import type { ProblemFile } from '../problem/schema';
import { reversed } from '../problem/variants';
import { type Resolver, usualCauses } from './causes';
import { findBothWays } from './find';
import { type Judgement, judge, printedFigures } from './printed';
import { solutionsAfforded } from './routes';
import { solveBothWays, type Verdict } from './verdict';

export interface Analysis extends Verdict {
  problem: Problem;
  printed: Record<string, Judgement & { figure: string }>;
}

// Dragging a pole changes neither the file nor the algebra.
const reversedOnce = remembered(reversed);

/** From a file to its checked answer. Throws a ProblemError if the file is at fault. */
export function analyse(file: ProblemFile, options: Choices & { reverse?: boolean } = {}): Analysis {
  const resolver: Resolver = (each, sought) =>
    options.reverse ? reversed(resolve(each, sought)) : resolve(each, sought);
  const problemAt = (sought?: number): Problem => resolver(file, sought);
  const problem = options.reverse ? reversedOnce(resolvedOnce(file)) : resolvedOnce(file);
  const figures = printedFigures(file, problem);
  const verdict = problem.find
    ? findBothWays(problem, problem.find, problemAt, options)
    : solveBothWays(problem, options);
  const answers = verdict.solutions.map(({ algebraic }) => algebraic);
  let printed: Analysis['printed'] | undefined;
  return {
    ...verdict,
    problem,
    // Looking for causes takes many solutions, which a drag should not wait for.
    get printed() {
      const causes =
        printed || figures.length === 0
          ? []
          : usualCauses(file, resolver, answers[0] ?? {}).slice(0, solutionsAfforded(problem));
      printed ??= Object.fromEntries(
        figures.map((figure) => [figure.name, { ...judge(figure, problem, answers, causes), figure: figure.text }]),
      );
      return printed;
    },
  };
}
