import { foot, type Line, lineAlong, lineThrough, positionOn } from '../../../geometry/line';
import { edgesOf, outwardNormal } from '../../../geometry/polygon';
import { distance, type InSpace, negate, ORIGIN, type SpaceVec, step } from '../../../geometry/vec';
import type { BodyFigure } from '../../figure/space/figures';
import { takesPlace } from '../../file/paths';
import { attempt, type Path, refuse } from '../../problem/errors';
import { namesIn, withValue } from '../../problem/fields';
import { isApplied, isMoment } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { isUnknown, unknownParams, Values } from '../../problem/values';
import { ownForces } from '../../sketch/cords';
import { asFactor, paramsOfPlace, placeAt, placeFrom, withParamAt } from '../../sketch/formula';
import { freshName, namesOf } from '../../sketch/names';
import { tidy, toPlace } from '../../sketch/places';
import { formatNumber, present } from '../../text';
import { pinnedDown, sketchOf } from '../sketch';
import { askAt } from './ask';
import { withFaces } from './faces';
import { askNothing } from './unask';

// How far along a bar, or how high on a block, a load acts.

/** The line on which a load's place is measured. */
export interface Track {
  label: 'Height' | 'How far up' | 'How far along';
  line: Line<InSpace>;
  length: number;
  /** Where on it the load is. */
  distance: number;
}

function lineOn({ body, form }: BodyFigure, at: SpaceVec): Omit<Track, 'distance'> | undefined {
  const [first, second, third] = body.outline ?? [];
  if (form.kind === 'bars' && first && second && !third) {
    const length = distance(first, second);
    const isLevel = Math.abs(first.y - second.y) < 1e-6 * length;
    const line = (isLevel ? first.x < second.x : first.y < second.y)
      ? lineThrough(first, second)
      : lineThrough(second, first);
    return { label: isLevel ? 'How far along' : 'How far up', line, length };
  }
  if (form.kind !== 'polygon' || form.wedge || form.corners.length !== 4) return undefined;
  const [base] = edgesOf(form.corners).sort((a, b) => outwardNormal(a).y - outwardNormal(b).y);
  if (!base) return undefined;
  const line = lineAlong(foot(lineThrough(...base), at), negate(outwardNormal(base)));
  return { label: 'Height', line, length: Math.max(...form.corners.map((corner) => positionOn(line, corner))) };
}

export function trackOf(file: ProblemFile, id: string): Track | undefined {
  const { layout } = sketchOf(file);
  const force = ownForces(sketchOf(file)).find((each) => each.id === id);
  const figure = layout.figures.get(force?.on ?? '');
  if (!force || !figure || !takesPlace(force) || isMoment(force) || force.face) return undefined;
  const at = force.at ?? figure.anchors.get(id) ?? figure.centre;
  const track = lineOn(figure, at);
  if (!track || (track.label === 'Height' && !isApplied(force)) || force.ground !== undefined) return undefined;
  return { ...track, distance: tidy(positionOn(track.line, at), track.length) };
}

const atPath = (file: ProblemFile, id: string): Path => [
  'forces',
  file.forces.findIndex((force) => force.id === id),
  'at',
];

/** The param that is the load's distance, if one is. */
export function distanceParam(file: ProblemFile, id: string): string | undefined {
  const path = atPath(file, id);
  const names = paramsOfPlace(file, path);
  const track = names.length ? trackOf(file, id) : undefined;
  if (!track) return undefined;
  const miss = (name: string, value: number): number =>
    distance(
      attempt(() => placeAt(withParamAt(file, name, value), path)) ?? ORIGIN,
      step(track.line.through, track.line.along, value),
    );
  return names.find((name) => [0.3, 0.7].every((share) => miss(name, share * track.length) < 1e-6 * track.length));
}

const onTrack = (file: ProblemFile, id: string, { line }: Track, expression: string): ProblemFile =>
  withValue(
    file,
    atPath(file, id),
    placeFrom([
      [line.through, []],
      [line.along, [asFactor(expression)]],
    ]),
  );

/** Puts a load at a distance, which may be an expression or "?". A block that is pushed at a known height can tip. */
export function withDistance(original: ProblemFile, id: string, value: FileValue): ProblemFile {
  const param = distanceParam(original, id);
  if (isUnknown(value) && param !== undefined) return askAt(original, ['params', param]);
  const { on } = present(
    original.forces.find((force) => force.id === id),
    id,
  );
  const pinned = pinnedDown(isUnknown(value) ? askNothing(original) : original);
  const file = trackOf(pinned, id)?.label === 'Height' ? withFaces(pinned, on) : pinned;
  const track = trackOf(file, id) ?? refuse('Only a load on a straight bar or a block has a distance.');
  if (isUnknown(value)) {
    const name = freshName(namesOf(file, 'param'), track.label === 'Height' ? 'h' : 's');
    const params = { ...file.params, [name]: { value: '?', min: 0, max: tidy(track.length) } };
    return onTrack({ ...file, params }, id, track, name);
  }
  const values = new Values(file);
  const amount = values.number([track.label], 'length', value);
  if (amount < 0 || amount > track.length * (1 + 1e-6))
    refuse(
      `${track.label}: must be from 0 to ${formatNumber(track.length)} ${values.units.length}, to stay on the ${on}.`,
    );
  if (namesIn(values, value).length) return onTrack(file, id, track, String(value));
  if (param !== undefined && !unknownParams(file).includes(param)) return withParamAt(file, param, amount);
  return withValue(file, atPath(file, id), toPlace(step(track.line.through, track.line.along, amount)));
}

/** A load whose distance is a param stays on its body when that is turned or resized, and so do the param's bounds. */
export function withDistancesKept(before: ProblemFile, after: ProblemFile): ProblemFile {
  return before.forces.reduce((file, { id }) => {
    const name = distanceParam(before, id);
    const [old, track] = [before, file].map((each) => (name === undefined ? undefined : trackOf(each, id)));
    if (name === undefined || !old || !track) return file;
    const entry = file.params?.[name];
    const reachedEnd =
      typeof entry === 'object' && typeof entry.max === 'number' && Math.abs(entry.max / old.length - 1) < 1e-6;
    const bounded = reachedEnd ? withValue(file, ['params', name, 'max'], tidy(track.length)) : file;
    const { line } = track;
    const kept = unknownParams(file).includes(name) ? bounded : withParamAt(bounded, name, tidy(track.distance));
    return distanceParam(kept, id) === name ? kept : onTrack(kept, id, { ...track, line }, name);
  }, after);
}
