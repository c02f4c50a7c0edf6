import type { Choices } from '../construction/draft/worksheet';
import { resolve, resolveAs, resolvedOnce } from '../file/resolve';
import type { Problem } from '../problem/model';
import { askedForce, withSize } from '../problem/question';
import { remembered } from '../problem/remembered';
import type { ProblemFile } from '../problem/schema';
import { reversed } from '../problem/variants';
import { powerAdvice } from './advice';
import { type Resolver, usualCauses, wrongMode } from './causes';
import { findBothWays } from './find';
import { type Judgement, judge, printedFigures } from './printed';
import { answerBothWays } from './question';
import { solutionsAfforded } from './routes';
import { withSlackCords } from './slack';
import { withStanding } from './standing';
import { solveBothWays, type Verdict } from './verdict';

export interface Analysis extends Verdict {
  file: ProblemFile;
  problem: Problem;
  printed: Record<string, Judgement & { figure: string }>;
}

// Dragging a pole changes neither the file nor the algebra.
const reversedOnce = remembered(reversed);

export type Options = Choices & { reverse?: boolean };

/** The problem as stated, and the same at any value of the param that is sought. */
export function problemsOf(file: ProblemFile, options: Options): [stated: Problem, at: (sought?: number) => Problem] {
  const stated = options.reverse ? reversedOnce(resolvedOnce(file)) : resolvedOnce(file);
  return [stated, (sought) => resolveAs(options.reverse, file, sought)];
}

/** The part of an analysis that may take long. `onTrial` hears of each value that a search tries, and may throw to stop it. */
export function verdictOf(file: ProblemFile, options: Options, onTrial?: () => void): Verdict {
  const [problem, resolveAt] = problemsOf(file, options);
  const problemAt = (sought?: number): Problem => {
    onTrial?.();
    return resolveAt(sought);
  };
  if (problem.question) return answerBothWays(problem, problemAt, options);
  if (problem.find) return findBothWays(problem, problem.find, problemAt, options);
  return withSlackCords(problem, withStanding(problem, solveBothWays(problem, options), options));
}

/** From a file to its checked answer. Throws a ProblemError if the file is at fault. */
export function analyse(file: ProblemFile, options: Options = {}, verdictFor = verdictOf): Analysis {
  const [problem] = problemsOf(file, options);
  const resolver: Resolver = (each, sought) => resolveAs(options.reverse, each, sought);
  const figures = printedFigures(file, problem);
  const verdict = verdictFor(file, options);
  const answers = [...verdict.solutions, ...(verdict.wedged?.solutions ?? [])].map(({ algebraic }) => algebraic);
  let printed: Analysis['printed'] | undefined;
  return {
    ...verdict,
    file,
    messages: [...verdict.messages, ...powerAdvice(problem, verdict)],
    problem,
    // Looking for causes takes many solutions, which a drag should not wait for.
    get printed() {
      const causes =
        printed || figures.length === 0
          ? []
          : [
              wrongMode(verdict.wedged ?? verdict),
              ...usualCauses(file, resolver, answers[0] ?? {}).slice(0, solutionsAfforded(problem)),
            ];
      printed ??= Object.fromEntries(
        figures.map((figure) => [figure.name, { ...judge(figure, problem, answers, causes), figure: figure.text }]),
      );
      return printed;
    },
  };
}

/** A file that asks a question, with one value put in for what is asked: whether it holds there, and its drawing. */
export function analyseAt(file: ProblemFile, value: number, options: Options = {}): Analysis {
  const asked = askedForce(resolvedOnce(file));
  const valued = asked ? withSize(resolvedOnce(file), asked, value) : { ...resolve(file, value), question: undefined };
  const problem = options.reverse ? reversed(valued) : valued;
  return { ...withStanding(problem, solveBothWays(problem, options), options), file, problem, printed: {} };
}
