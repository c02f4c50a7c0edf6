import type { Step } from '../construction/draft/steps';
import type { Problem } from '../problem/model';
import { describeStates } from '../problem/states';
import { say } from '../text';
import type { Impending } from './impending';
import type { Giving } from './restraints';

const WHY: Record<Giving['how'], string> = {
  slides: 'Friction opposes each slip, so the reaction leans against it.',
  turns: 'Friction opposes each turn, so the reaction passes to one side of its pin.',
  runs: 'Friction holds the cord back, so it is tighter on the side that it slips towards.',
  tips: 'As it tips, the whole reaction acts at the edge.',
  parts: 'A surface that is left pushes no more.',
};

/** What is about to happen, and what that does to the reactions. */
export function describeImpending(problem: Problem, { givings, states }: Impending): Pick<Step, 'text' | 'reason'> {
  const reasons = givings.filter(({ how, force }) => how !== 'slides' || force.friction?.mu).map(({ how }) => WHY[how]);
  return {
    text: say`About to happen: ${describeStates(problem, states)}.`,
    reason: [[...new Set(reasons)].join(' ')],
  };
}
