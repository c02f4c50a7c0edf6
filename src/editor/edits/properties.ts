import { editingOf } from '../../elements/editing';
import { mended } from '../../file/givens';
import { placePaths, valuePaths } from '../../file/paths';
import { type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, literalOf, namesIn, paramValue, withForce, withValue } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { isName } from '../../problem/tokens';
import { unknownParams, Values } from '../../problem/values';
import { freshName, namesOf } from '../../sketch/names';
import { withPlace } from '../../sketch/places';
import { present } from '../../text';
import { sketchOf } from '../sketch';
import { withFace, withFaceSquared } from './faces';
import { inclineOf, normalAt } from './incline';
import { substituted } from './names';
import { withFittingQuestion } from './question';
import { withLivePrinted } from './remove';
import { withPlaces } from './rigid';
import { askNothing } from './unask';

// Changes made from the inspector, each with whatever else has to change for the file to stay whole.

/** Sets one key of a force. */
export function withForceValue(
  original: ProblemFile,
  index: number,
  key: string,
  value: FileValue | boolean | undefined,
): ProblemFile {
  if (key === 'face') return withFace(original, index, Boolean(value));
  const set = (file: ProblemFile, name: string, to: unknown): ProblemFile =>
    withValue(file, ['forces', index, name], to);
  let file = withForce(set(original, key, value), index, (force) =>
    editingOf(force).settle?.(force, key, sketchOf(original)),
  );
  if (key === 'on' || key === 'by') {
    if (original.forces[index]?.face) return withForceValue(withFace(original, index, false), index, key, value);
    const figure = sketchOf(original).layout.figures.get(String(value));
    if (key === 'on' && figure && file.forces[index]?.at !== undefined)
      file = withPlace(set(file, 'at', undefined), ['forces', index, 'at'], figure.centre);
    file = withPlaces(set(file, 'ground', undefined), original);
  }
  if (key === 'normal') file = withFaceSquared(original, file, index);
  return withLivePrinted(withFittingQuestion(mended(original, file)));
}

/** Turns a plain number into a param with a slider. Other values can then use its name. */
export function makeSlider(file: ProblemFile, path: Path, wanted: string): ProblemFile {
  const value = valueAt(file, path);
  if (!isValue(value) || !literalOf(new Values(file), value)) refuse('Only a plain number can become a slider.');
  const name = freshName(namesOf(file, 'param'), isName(wanted) ? wanted : 'a');
  const incline = path[2] === 'normal' && inclineOf(new Values(file).number(path, 'angle', value));
  const [own, use] = incline ? [incline.slope, normalAt(incline, name)] : [value, name];
  return mended(file, withValue({ ...file, params: { ...file.params, [name]: own } }, path, use));
}

/** Removes a param, leaving its value wherever it was used. */
export function removeParam(original: ProblemFile, name: string): ProblemFile {
  const file = unknownParams(original).includes(name) ? askNothing(original) : original;
  const [values, value] = [new Values(file), present(paramValue(file, name), name)];
  // N, E, S and W are directions only where they stand alone.
  const isLetter = /^[NESW]\b/.test(String(value)) && namesIn(values, value).length === 0;
  const term = isLetter ? `${values.param(name).value}°` : value;
  const rewritten = [...valuePaths(file), { path: ['gravity'] }].reduce((next, { path }) => {
    const text = valueAt(file, path);
    if (typeof text !== 'string' || file.forces.some(({ id }) => id === text) || !text.includes(name)) return next;
    const inlined = (each: string): string | undefined => (each === name ? `(${term})` : undefined);
    return withValue(next, path, text.trim() === name ? value : substituted(values, text, inlined));
  }, file);
  const unsought = file.find?.param === name ? withValue(rewritten, ['find'], undefined) : rewritten;
  return withLivePrinted(withValue(unsought, ['params', name], undefined));
}

export function removePoint(file: ProblemFile, name: string): ProblemFile {
  const rewritten = placePaths(file).reduce(
    (next, path) => (valueAt(file, path) === name ? withValue(next, path, file.points?.[name]) : next),
    file,
  );
  return withValue(rewritten, ['points', name], undefined);
}

/** Sets one end of a param's slider, or its step. */
export function withParamBound(
  file: ProblemFile,
  name: string,
  key: 'min' | 'max' | 'step',
  bound: FileValue | undefined,
): ProblemFile {
  const entry = present(file.params?.[name], name);
  const ranged = withValue(file, ['params', name], typeof entry === 'object' ? entry : { value: entry });
  return withValue(ranged, ['params', name, key], bound);
}

/** Sets a ground's friction, for the contacts on it now and for those to come. */
export function withGroundFriction(file: ProblemFile, index: number, mu: FileValue | undefined): ProblemFile {
  const id = file.ground?.[index]?.id;
  const rough = withValue(file, ['ground', index, 'mu'], mu);
  return file.forces.reduce(
    (next, force, i) => (force.ground === id ? withValue(next, ['forces', i, 'mu'], mu) : next),
    rough,
  );
}
