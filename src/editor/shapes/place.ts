import {
  direction,
  distance,
  dot,
  length,
  ORIGIN,
  type SpaceVec,
  scale,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { attempt, refuse } from '../../problem/errors';
import { withForce, withValue } from '../../problem/fields';
import { hasSurface } from '../../problem/force';
import type { Problem } from '../../problem/model';
import type { ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { pairPath, paramsOfPlace, placeAt, placeFrom, withParamAt } from '../../sketch/formula';
import { freshName, namesOf } from '../../sketch/names';
import { tidy } from '../../sketch/places';
import { present } from '../../text';
import { askAt, askNothing } from '../edits/ask';
import { placesOn } from '../edits/swing';
import { pinnedDown, sketchOf } from '../sketch';

// A body's place as the unknown: where it rests on a spring, or between which places friction holds it.

export type Axis = 'x' | 'y';

/** With no ground to bound it, the search goes this many of the drawing's sizes either way, or twice a spring's length. */
const REACH = 4;

const middleOf = (file: ProblemFile, id: string): SpaceVec => present(sketchOf(file).layout.figures.get(id), id).centre;

/** The param that is one coordinate of a body's middle, if one is. With `sense` −1, it is measured the other way. */
export function placeParam(file: ProblemFile, id: string, axis: Axis, sense = 1): string | undefined {
  const hair = 1e-6 * sketchOf(file).layout.unit;
  const names = new Set(
    placesOn(file, [id])
      .filter(([section]) => section === 'bodies')
      .flatMap((path) => paramsOfPlace(file, path)),
  );
  return [...names].find((name) => {
    const value = new Values(file).param(name).value + 1000 * hair;
    return (
      Math.abs((attempt(() => middleOf(withParamAt(file, name, value), id)[axis]) ?? Number.NaN) - sense * value) < hair
    );
  });
}

/** A spring whose own value was open would suit any place. It is taken to be relaxed as it is drawn. */
const withSpringsKnown = (file: ProblemFile, id: string): ProblemFile =>
  sketchOf(file).problem.forces.reduce(
    (next, { at, far, on, by }, index) =>
      at && far && [on, by].includes(id)
        ? withForce(next, index, (written) =>
            written.free === '?' ? { ...written, free: tidy(distance(at, far)) } : written,
          )
        : next,
    file,
  );

/** `?` typed for a body's place. It keeps to the surface that it bears on, with all that acts on it. */
export function askPlace(
  original: ProblemFile,
  id: string,
  axis: Axis,
  past: readonly ProblemFile[] = [],
): ProblemFile {
  const known = placeParam(original, id, axis) ?? placeParam(original, id, axis, -1);
  if (known !== undefined) return askAt(original, ['params', known], past);
  return withPlaceAsked(original, id, axis, (centre, along = vec(Number(axis === 'x'), Number(axis === 'y'))) => {
    if (Math.abs(along[axis]) < 1e-6)
      refuse(
        `The ${id} slides ${axis === 'x' ? 'up and down' : 'sideways'}. Ask for its Centre ${axis === 'x' ? 'y' : 'x'}.`,
      );
    return { value: centre[axis], gain: scale(along, 1 / along[axis]) };
  });
}

/** The param that is a spring's length, if one is. */
export function lengthParam(file: ProblemFile, index: number): string | undefined {
  const { on, at, far } = present(sketchOf(file).problem.forces[index], 'the spring');
  const names = placesOn(file, [on]).flatMap((path) => paramsOfPlace(file, path));
  const span = at && far ? distance(at, far) : 0;
  return names.find((name) => Math.abs(new Values(file).param(name).value - span) < 1e-6 * span);
}

/** `?` typed for a spring's length. It is the spring's body that moves. */
export function askLength(original: ProblemFile, index: number, past: readonly ProblemFile[] = []): ProblemFile {
  const known = lengthParam(original, index);
  if (known !== undefined) return askAt(original, ['params', known], past);
  const { on } = present(sketchOf(original).problem.forces[index], 'the spring');
  return withPlaceAsked(original, on, 'l', (_, along, { forces }) => {
    const { at = ORIGIN, far = ORIGIN } = forces[index] ?? {};
    const gain = unit(sub(at, far));
    if (along && Math.abs(dot(gain, along)) < 1 - 1e-6)
      refuse(`The ${on} does not slide along the spring. Select it, and ask for its Centre x or y.`);
    return { value: distance(at, far), gain };
  });
}

/** The value that the new param has now, and how far the body goes for each unit of it. */
type Gauge = (centre: SpaceVec, along: Vec | undefined, problem: Problem) => { value: number; gain: Vec };

function withPlaceAsked(original: ProblemFile, id: string, symbol: string, gauge: Gauge): ProblemFile {
  const file = withSpringsKnown(pinnedDown(askNothing(original)), id);
  const { problem, layout } = sketchOf(file);
  const [figure, own] = [
    present(layout.figures.get(id), id),
    problem.forces.filter(({ on, by }) => on === id || by === id),
  ];
  const [seat] = own.filter(hasSurface);
  const { centre } = figure;
  const { value, gain } = gauge(centre, seat && direction(seat.normal + 90), problem);
  const along = unit(gain);
  const holder = own.find(
    (force) => force.fastens || (hasSurface(force) && Math.abs(dot(direction(force.normal), along)) > 1e-6),
  );
  if (holder) refuse(`The ${id} cannot slide, because ${holder.id} holds it. Type a number for its place.`);
  const shift = (from: SpaceVec, to: SpaceVec): number => dot(sub(to, from), along) / length(gain);
  const ground = layout.ground.find((each) => each.id === seat?.ground);
  const reach = Math.max(REACH * layout.unit, ...own.map(({ at, far }) => (at && far ? 2 * distance(at, far) : 0)));
  const ends = ground ? [ground.from, ground.to].map((end) => shift(centre, end)) : [-reach, reach];
  // A spring in line with the way that it slides cannot be passed through.
  const walls = own.flatMap(({ at, far, on, strand }) => {
    const [near, other] = on === id ? [at, far] : [far, at];
    const isInLine = near && other && !strand && Math.abs(dot(sub(other, near), along)) > 0.999 * distance(near, other);
    return isInLine ? [0.98 * shift(near, other)] : [];
  });
  const [min, max] = [
    Math.max(Math.min(...ends), ...walls.filter((wall) => wall < 0)),
    Math.min(Math.max(...ends), ...walls.filter((wall) => wall > 0)),
  ].map((end) => tidy(Number((value + end).toPrecision(4))));
  const name = freshName(namesOf(file, 'param'), symbol, `${symbol}_1`);
  return placesOn(file, [id]).reduce<ProblemFile>(
    (next, path) =>
      withValue(
        next,
        pairPath(file, path),
        placeFrom([
          [step(placeAt(file, path), gain, -value), []],
          [gain, [name]],
        ]),
      ),
    { ...file, params: { ...file.params, [name]: { value: '?', min, max } } },
  );
}
