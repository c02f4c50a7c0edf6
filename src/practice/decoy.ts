import { resolveAs } from '../file/resolve';
import { attempt } from '../problem/errors';
import type { Force, States } from '../problem/force';
import type { ProblemFile } from '../problem/schema';
import { withStates } from '../problem/states';
import type { Lesson } from './tasks';

const SHARES = [0.35, 0.65, 0.5, 0.2, 0.8];
const CLEAR = 0.12;

/** The problem at a value of its param that is well away from every answer. */
export function decoyOf(
  file: ProblemFile,
  [min, max]: [number, number],
  { answers, states, reverse }: { answers: number[]; states: States; reverse: boolean },
): Lesson['decoy'] {
  for (const value of SHARES.map((share) => min + share * (max - min))) {
    const isClear = answers.every((answer) => Math.abs(answer - value) > CLEAR * (max - min));
    const problem = isClear ? attempt(() => resolveAs(reverse, file, value)) : undefined;
    if (problem) return { value, problem: withStates(problem, states) };
  }
  return undefined;
}

const FACTS = {
  direction: ({ angle, normal, friction }: Force) => [angle, normal, friction?.mu, friction?.radius],
  size: ({ magnitude }: Force) => magnitude,
  place: ({ at, far, face }: Force) => [at, far, face],
};

/** Whether these can be known of a force without the param that is sought. */
export function isSettled({ problem, decoy }: Lesson, name: string, ...facts: (keyof typeof FACTS)[]): boolean {
  if (!problem.question?.between) return true;
  const [own, twin] = [problem, decoy?.problem].map((each) => each?.forces.find(({ id }) => id === name));
  return Boolean(
    own && twin && facts.every((fact) => JSON.stringify(FACTS[fact](own)) === JSON.stringify(FACTS[fact](twin))),
  );
}
