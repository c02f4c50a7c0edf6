import { entry } from './dense';
import { openBounds } from './feasibility';
import { combine } from './form';
import { mixTwo, type Row, type Space } from './space';
import { cos, sin } from './trig';
import type { Bound, Wrench } from './unknowns';

/** Bounds that may hold with equality at once. Two already fix a force in the plane. */
const MAX_ACTIVE = 2;

export const sizeIn = (space: Space, { x, y }: Wrench): number => Math.hypot(space.valueOf(x), space.valueOf(y));

function stationary(space: Space, force: Wrench): Space | undefined {
  const [x, y] = [space.rowOf(force.x), space.rowOf(force.y)];
  const derivative = (i: number): Row => mixTwo(entry(x, i), x, entry(y, i), y);
  return space.where(...x.slice(1).map((_, i) => derivative(i + 1)));
}

/** Where the least force may lie: at a stationary point of its size, in the open or against some bounds. */
export function leastCandidates(space: Space, force: Wrench, bounds: readonly Bound[], active = 0): Space[] {
  const open = active < MAX_ACTIVE ? openBounds(space, bounds) : [];
  const against = open.flatMap(({ form }, i) => {
    const face = space.where(space.rowOf(form));
    return face ? leastCandidates(face, force, open.slice(i + 1), active + 1) : [];
  });
  return [stationary(space, force) ?? [], against].flat();
}

/**
 * With a friction circle the size is no quadratic, so the force is tried in every direction and the best is
 * refined to where the size stops changing. `complete` solves the rest once the direction is fixed.
 */
export function leastByDirection(space: Space, force: Wrench, complete: (space: Space) => Space[]): Space[] {
  const best = (angle: number): Space | undefined => {
    const aimed = space.where(space.rowOf(combine([sin(angle), force.x], [-cos(angle), force.y])));
    return aimed && complete(aimed).sort((a, b) => sizeIn(a, force) - sizeIn(b, force))[0];
  };
  const size = (angle: number): number => {
    const found = best(angle);
    return found ? sizeIn(found, force) : Number.POSITIVE_INFINITY;
  };
  const STRIDE = 3;
  const sizes = Array.from({ length: 180 / STRIDE }, (_, i) => size(i * STRIDE));
  const coarse = sizes.indexOf(Math.min(...sizes)) * STRIDE;
  let [low, high] = [coarse - STRIDE, coarse + STRIDE];
  for (let round = 0; round < 36; round++) {
    const middle = (low + high) / 2;
    if (size(middle + 1e-3) > size(middle - 1e-3)) high = middle;
    else low = middle;
  }
  return [best(low) ?? []].flat();
}
