import type { Analysis } from '../check/analyse';
import type { Limits } from '../check/limits';
import { PICTURES } from '../elements';
import { atStep, type Scene } from '../figure/scene';

/** The scene of an analysis at a step, counted from zero; −1 is the problem alone. */
export function sceneOf(
  { problem: stated, solutions, setback }: Analysis,
  step = Number.POSITIVE_INFINITY,
  answer = 0,
): Scene {
  const solution = solutions[answer];
  const problem = solution?.problem ?? stated;
  const drawing = solution ? solution.drawing : setback;
  const results = drawing?.results ?? solution?.algebraic ?? {};
  return atStep({ problem, pictures: PICTURES, drawing, results, step, apart: false }, step);
}

/** What a scene needs to lay the other limit over this one. */
export const overlayOf = (limits?: Limits): Pick<Scene, 'otherLimit' | 'pinch'> => ({
  otherLimit: limits?.other.solutions[0]?.drawing,
  pinch: limits?.pinch,
});
