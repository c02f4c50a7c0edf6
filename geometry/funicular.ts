import { crossingSine, type Line, lineAlong, meet } from './line';
import {
  type AnyVec,
  centroid,
  direction,
  distance,
  dot,
  type ForceVec,
  type InSpace,
  rightOf,
  type SpaceVec,
  step,
  sub,
} from './vec';

/** A force in its place. */
export interface Bound {
  vector: ForceVec;
  at: SpaceVec;
}

export interface Funicular {
  /** The start, then where the strings cross each line of action. */
  knots: SpaceVec[];
  /** The string parallel to the last ray, before and after the couple has shifted it. */
  unshifted: Line<InSpace>;
  last: Line<InSpace>;
}

/** Where a force acts once a couple has been added to it: moved sideways by moment ÷ force. */
export function shiftedBy(moment: number, { vector, at }: Bound): SpaceVec {
  return step(at, rightOf(vector), moment / dot(vector, vector));
}

/** Strings from `start`, each parallel to a ray from the pole to a corner of the load line. */
export function drawFunicular(
  start: SpaceVec,
  loads: readonly Bound[],
  couple: number,
  corners: readonly ForceVec[],
  pole: ForceVec,
): Funicular | undefined {
  const rays = corners.map((corner) => sub(corner, pole));
  const knots = [start];
  let ray = rays[0];
  let knot: SpaceVec | undefined = start;
  for (const [i, load] of loads.entries()) {
    knot = ray && knot && meet(lineAlong(knot, ray), lineAlong(load.at, load.vector));
    ray = rays[i + 1];
    if (knot) knots.push(knot);
  }
  if (!ray || !knot) return undefined;
  const last = lineAlong(shiftedBy(couple, { vector: ray, at: knot }), ray);
  return { knots, unshifted: lineAlong(knot, ray), last };
}

/** The sine of the worst crossing that a pole would force on the drawing. `closing` is crossed by the last ray. */
export function poleQuality(
  pole: ForceVec,
  corners: readonly ForceVec[],
  closing: AnyVec | undefined,
  size: number,
): number {
  let worst = Number.POSITIVE_INFINITY;
  for (const [i, corner] of corners.entries()) {
    const [ray, previous, next] = [sub(corner, pole), corners[i - 1], corners[i + 1]];
    for (const side of [previous && sub(corner, previous), next ? sub(next, corner) : closing])
      if (side) worst = Math.min(worst, crossingSine(ray, side));
    worst = Math.min(worst, distance(corner, pole) / size);
  }
  return worst;
}

/** Poles round the load line, in order of preference: to its right first, as books draw it. */
export function poleCandidates(corners: readonly ForceVec[], size: number): ForceVec[] {
  const middle = centroid(corners);
  const angles = [0, 180, 330, 150, 30, 210, 300, 120, 60, 240, 270, 90, 13, 107, 227];
  return [1, 1.6].flatMap((distant) => angles.map((angle) => step(middle, direction(angle), distant * size)));
}
