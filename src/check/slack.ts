import type { Cord } from '../problem/cord';
import { isGiven } from '../problem/force';
import type { Message, Problem } from '../problem/model';
import { withStates } from '../problem/states';
import { atRest } from '../problem/variants';
import { say } from '../text';
import { solveBothWays, type Verdict } from './verdict';

/** Whether both routes find that the bodies rest with this cord carrying nothing, and no motion supposed. */
function restsWithout(problem: Problem, cord: Cord): boolean {
  const strands = problem.forces.filter(({ strand }) => strand?.cord === cord);
  if (strands.some(isGiven)) return false;
  const slack = withStates(atRest(problem), new Map(strands.map(({ id }) => [id, { idle: true }])));
  const [solution] = solveBothWays(slack, { silent: true }).solutions;
  return solution?.agree === true && problem.forces.some((force) => !force.wrap && solution.algebraic[force.id]);
}

/** A cord that would push, or that the equations leave open, may not be needed: a book then takes it as slack. */
export function withSlackCords(problem: Problem, verdict: Verdict): Verdict {
  const doubted = verdict.messages.flatMap(({ code, about }) =>
    code === 'pushes' || code === 'indeterminate' ? about : [],
  );
  const strands = problem.forces.filter(({ id }) => doubted.includes(id));
  const cords = [...new Set(strands.flatMap(({ strand }) => strand?.cord ?? []))];
  const spare = cords.slice(0, 4).find((cord) => restsWithout(problem, cord));
  if (!spare) return verdict;
  const remark: Message = {
    code: 'slack',
    about: strands.flatMap(({ id, strand }) => (strand?.cord === spare ? [id] : [])),
    text: say`It can rest with ${spare.name} slack. Give that a tension of 0 to draw it so${verdict.status === 'indeterminate' ? '' : ', and leave out what is about to slip'}.`,
  };
  return { ...verdict, messages: [...verdict.messages, remark] };
}
