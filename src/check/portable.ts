import { resultOf } from '../problem/model';
import { soughtIn } from '../problem/question';
import type { ProblemFile } from '../problem/schema';
import { withStates } from '../problem/states';
import { atRest } from '../problem/variants';
import { type Options, problemsOf } from './analyse';
import type { Standing } from './standing';
import type { Solution, Verdict } from './verdict';

/** A verdict that can pass between threads. Its problems hold functions, so each is made again from the file. */
export interface Portable extends Omit<Verdict, 'solutions' | 'standing' | 'wedged'> {
  wedged?: Portable;
  solutions: (Omit<Solution, 'problem'> & { hasProblem: boolean })[];
  standing?: Omit<Standing, 'problem'> & { isFreed: boolean };
}

export function toPortable(
  { solutions, standing, wedged, ...verdict }: Verdict,
  file: ProblemFile,
  options: Options,
): Portable {
  const [stated] = problemsOf(file, options);
  const bare = ({ problem, ...rest }: Standing): Portable['standing'] => ({ ...rest, isFreed: problem !== stated });
  return {
    ...verdict,
    solutions: solutions.map(({ problem, ...solution }) => ({ ...solution, hasProblem: problem !== undefined })),
    standing: standing && bare(standing),
    wedged: wedged && toPortable(wedged, file, options),
  };
}

export function fromPortable(
  { solutions, standing, wedged, ...verdict }: Portable,
  file: ProblemFile,
  options: Options,
): Verdict {
  const [stated, problemAt] = problemsOf(file, options);
  const sought = soughtIn(stated);
  const whole = ({ hasProblem, ...solution }: Portable['solutions'][number]): Solution => {
    if (!hasProblem) return solution;
    const problem = sought === undefined ? stated : problemAt(resultOf(solution.algebraic, sought));
    return { ...solution, problem: solution.states ? withStates(problem, solution.states) : problem };
  };
  return {
    ...verdict,
    solutions: solutions.map(whole),
    wedged: wedged && fromPortable(wedged, file, options),
    standing: standing && { ...standing, problem: standing.isFreed ? atRest(stated) : stated },
  };
}
