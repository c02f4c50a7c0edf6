import type { Choices } from '../construction/draft/worksheet';
import { resolve, resolvedOnce } from '../file/resolve';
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
import { withStanding } from './standing';
import { solveBothWays, type Verdict } from './verdict';

export interface Analysis extends Verdict {
  file: ProblemFile;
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
  const verdict = problem.question
    ? answerBothWays(problem, problemAt, options)
    : problem.find
      ? findBothWays(problem, problem.find, problemAt, options)
      : withStanding(problem, solveBothWays(problem, options), options);
  const answers = verdict.solutions.map(({ algebraic }) => algebraic);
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
          : [wrongMode(verdict), ...usualCauses(file, resolver, answers[0] ?? {}).slice(0, solutionsAfforded(problem))];
      printed ??= Object.fromEntries(
        figures.map((figure) => [figure.name, { ...judge(figure, problem, answers, causes), figure: figure.text }]),
      );
      return printed;
    },
  };
}

/** A file that asks a question, with one value put in for what is asked: whether it holds there, and its drawing. */
export function analyseAt(file: ProblemFile, value: number, options: Choices & { reverse?: boolean } = {}): Analysis {
  const asked = askedForce(resolvedOnce(file));
  const valued = asked ? withSize(resolvedOnce(file), asked, value) : { ...resolve(file, value), question: undefined };
  const problem = options.reverse ? reversed(valued) : valued;
  return { ...withStanding(problem, solveBothWays(problem, options), options), file, problem, printed: {} };
}
