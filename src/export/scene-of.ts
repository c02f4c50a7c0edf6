import type { Analysis } from '../check/analyse';
import type { Scene } from '../figure/scene';
import { atStep } from '../figure/scene';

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
  return atStep({ problem, drawing, results, step, apart: false }, step);
}
