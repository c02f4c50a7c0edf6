import type { Analysis } from '../check/analyse';
import type { Limits } from '../check/limits';
import { PICTURES } from '../elements';
import { atStep, type Scene } from '../figure/scene';
import { namingOf } from '../file/naming';
import { soughtParam } from '../problem/values';

/** The answer that is most likely meant: of a range, the upper end, unless nothing is applied there. */
export const usualAnswer = ({ range, solutions }: Pick<Analysis, 'range' | 'solutions'>): number =>
  range
    ? Math.max(
        0,
        solutions.findLastIndex(({ algebraic }) => algebraic[range.of] !== 0),
      )
    : 0;

/** The scene of an analysis at a step, counted from zero; −1 is the problem alone. */
export function sceneOf(analysis: Analysis, step = Number.POSITIVE_INFINITY, answer = usualAnswer(analysis)): Scene {
  const solution = analysis.solutions[answer];
  const problem = solution?.problem ?? analysis.standing?.problem ?? analysis.problem;
  const drawing = solution ? solution.drawing : analysis.setback;
  const results = drawing?.results ?? solution?.example ?? solution?.algebraic ?? {};
  const motion = analysis.standing?.states;
  const { file } = analysis;
  const [naming, bare] = [namingOf(file, results[soughtParam(file) ?? '']), file.view?.givens === false];
  const exaggerated = file.view?.exaggerated;
  return atStep(
    { naming, bare, exaggerated, problem, pictures: PICTURES, drawing, results, step, apart: false, motion },
    step,
  );
}

/** What a scene needs to lay the other limit over this one. */
export const overlayOf = (limits?: Limits): Pick<Scene, 'otherLimit' | 'pinch'> => ({
  otherLimit: limits?.other.solutions[0]?.drawing,
  pinch: limits?.pinch,
});
