import { type AnyVec, distance, length, type SpaceVec, step, sub, vec } from '../../geometry/vec';
import { type Path, valueAt } from '../problem/errors';
import { paramLiteral, rootParams, withParam, written } from '../problem/fields';
import type { FilePlace, FileValue, ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';
import { tidy } from './places';

// Places that are written in terms of params, so that they follow them.

/** A vector, and the product of names that it is multiplied by. With none, it is a constant. */
export type Term = [part: AnyVec, factors: string[]];

/** Beside the largest of its kind, a coefficient this small is what rounding has left. */
const NOISE = 1e-7;

function sumAlong(axis: 'x' | 'y', terms: Term[]): FileValue {
  const kept = terms.filter(([part]) => Math.abs(part[axis]) > NOISE * length(part));
  const text = kept
    .map(([part, factors]) => {
      const size = tidy(Math.abs(part[axis]), length(part));
      return `${part[axis] < 0 ? '-' : '+'} ${(size === 1 && factors.length ? factors : [size, ...factors]).join(' * ')}`;
    })
    .join(' ')
    .replace(/^\+ /, '')
    .replace(/^- /, '-');
  return kept.some(([, factors]) => factors.length) ? text : Number(text);
}

export const placeFrom = (terms: Term[]): [FileValue, FileValue] => [sumAlong('x', terms), sumAlong('y', terms)];

export const asFactor = (expression: string): string =>
  /^[\p{L}\p{N}_]+$/u.test(expression) ? expression : `(${expression})`;

/** The file with a param at a value in the file's own units, whether or not it was known. */
export function withParamAt(file: ProblemFile, name: string, value: number): ProblemFile {
  const { unit = '', size = 1 } = paramLiteral(new Values(file), name) ?? {};
  return withParam(file, name, written(value / size, unit));
}

export const placeAt = (file: ProblemFile, path: Path): SpaceVec =>
  new Values(file).place(path, valueAt(file, path) as FilePlace);

/** Where a place's two values are: in it, or in the point that it names. */
export function pairPath(file: ProblemFile, path: Path): Path {
  const place = valueAt(file, path);
  return typeof place === 'string' ? ['points', place] : path;
}

export function paramsOfPlace(file: ProblemFile, path: Path): string[] {
  const pair = valueAt(file, pairPath(file, path));
  return Array.isArray(pair) ? [...new Set(pair.flatMap((value) => rootParams(new Values(file), value)))] : [];
}

/** A place as a constant and a multiple of each param but one, if it is so simple. */
export function termsOf(file: ProblemFile, path: Path, except: string): [SpaceVec, Term[]] | undefined {
  const [values, here] = [new Values(file), placeAt(file, path)];
  const names = paramsOfPlace(file, path).filter((name) => name !== except);
  const nudged = (next: ProblemFile, name: string, by: number): ProblemFile =>
    withParamAt(next, name, values.param(name).value + by);
  const terms = names.map((name): Term => [sub(placeAt(nudged(file, name, 1), path), here), [name]]);
  const far = placeAt(
    names.reduce((next, name) => nudged(next, name, 3), file),
    path,
  );
  const moved = (share: (name: string) => number): SpaceVec =>
    terms.reduce((point, [{ x, y }, [name = '']]) => step(point, vec(x, y), share(name)), here);
  if (
    distance(
      far,
      moved(() => 3),
    ) > 1e-6
  )
    return undefined;
  return [moved((name) => -values.param(name).value), terms];
}
