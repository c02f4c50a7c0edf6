import { type Analysis, analyse } from '../check/analyse';
import type { DrawOptions } from '../contract';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { figureOf } from './figure';
import type { Page } from './page';
import { sceneOf } from './scene-of';
import { statementOf } from './statement';

/** From a file to its figure, with no screen. */
export function pageOf(
  file: ProblemFile,
  { step, reverse, ...options }: DrawOptions = {},
): { page: Page; analysis: Analysis } {
  const analysis = analyse(file, { reverse });
  const scene = sceneOf(analysis, step === undefined ? undefined : step - 1);
  const count = scene.drawing?.steps.length ?? 0;
  if (step !== undefined && !(Number.isInteger(step) && step >= 0 && step <= count))
    refuse(`The step must be a whole number from 0 to ${count}.`);

  return {
    analysis,
    page: figureOf({ ...scene, apart: file.view?.apart ?? false }, { ...options, statement: statementOf(analysis) }),
  };
}
