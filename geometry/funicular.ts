import { lineAlong, meet, type SpaceLine } from './line';
import { dot, type ForceVec, rightOf, type SpaceVec, step, sub } from './vec';

/** A force in its place. */
export interface Bound {
  vector: ForceVec;
  at: SpaceVec;
}

export interface Funicular {
  /** The start, then where the strings cross each line of action. */
  knots: SpaceVec[];
  /** The string parallel to the last ray, before and after the couple has shifted it. */
  unshifted: SpaceLine;
  last: SpaceLine;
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
