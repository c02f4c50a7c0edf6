import { length } from '../../geometry/vec';
import { type Given, givensOf, withGiven } from '../file/givens';
import { attempt } from '../problem/errors';
import { written } from '../problem/fields';
import type { ProblemFile } from '../problem/schema';
import { soughtParam } from '../problem/values';
import { roundTo } from '../text';
import { lessonsOf } from './lesson';
import { randomFrom } from './random';
import { type Lesson, partsOf, sidesOf, type Task } from './tasks';

/** Lines cross at 20° or more, no side but an idle one is under an eighth of the longest, and no rival is within 8 %. */
const [LEAST_SINE, LEAST_SHARE, LEAST_GAP] = [0.34, 1 / 8, 0.08];
const MOST_DRAWS = 24;

export function isWellConditioned(lesson: Lesson): boolean {
  const isInProportion = (task: Task): boolean => {
    const sizes = sidesOf(task).flatMap(({ vector }) => length(vector) || []);
    return Math.min(...sizes) >= LEAST_SHARE * Math.max(...sizes);
  };
  return partsOf(lesson).every(
    ({ drawing, tasks, end }) =>
      drawing.weakest.sine >= LEAST_SINE && tasks.every(isInProportion) && !(end && end.gap < LEAST_GAP),
  );
}

/** Loads, coefficients and named values. A bare place or angle is left, since the drawing would not follow it. */
export function variableGivens(file: ProblemFile): Given[] {
  const isFree = ({ path: [where, name], kind, step }: Given): boolean =>
    where === 'params'
      ? name !== soughtParam(file) && !(kind === 'number' && step >= 1)
      : kind !== 'length' && kind !== 'angle';
  return givensOf(file).filter((given) => given.primary && !given.whole && given.amount !== 0 && isFree(given));
}

/** Within `spread` of the given, in round figures. */
function nearby({ amount, min, max }: Given, spread: number, chance: number): number {
  const digit = 10 ** Math.floor(Math.log10(Math.abs(amount) / 1.5) - 1);
  const value = roundTo(amount * (1 + spread * (2 * chance - 1)), digit);
  return value < Math.min(min, amount) || value > Math.max(max, amount) ? amount : value;
}

/** The same problem with other numbers, the same for the same seed. If none that is tried can be set, it is unchanged. */
export function variedFile(file: ProblemFile, seed: number, spread: number, reverse = false): ProblemFile {
  const [random, givens] = [randomFrom(seed), spread ? variableGivens(file) : []];
  const lessonOf = (each: ProblemFile): Lesson | undefined => attempt(() => lessonsOf(each, 'cards', reverse)[0]);
  const original = givens.length ? lessonOf(file) : undefined;
  for (let draws = 0; original && draws < MOST_DRAWS; draws++) {
    const values = givens.map((given) => [given.path, written(nearby(given, spread, random()), given.unit)] as const);
    const varied = attempt(() => values.reduce((each, [path, value]) => withGiven(each, path, value), file));
    const lesson = varied && lessonOf(varied);
    const isAlike = lesson && partsOf(lesson).length === partsOf(original).length;
    if (varied && isAlike && (isWellConditioned(lesson) || !isWellConditioned(original))) return varied;
  }
  return file;
}
