import { type Motion, mobilityOf, partWithin } from '../../../geometry/motions';
import type { States } from '../../problem/force';
import { type Mechanism, MOST_WAYS, type Way } from './mechanism';
import type { Hold, Support } from './runs';

// A mechanism's ways go square to the edges of the cones, so a sliding contact opens a little. Real ones stay closed,
// and may then slide the other way at a contact: the block on a wedge that is pulled out sinks, and does not climb.
// Such a way starts sooner than statics alone requires, and is the one that a book works out.

/** Thin enough to keep a contact all but closed, and wide enough to tell its two edges apart. */
const THIN = 1e-3;
const PASSED = 1e-8;

/** The support with each pair of edges drawn in towards the line between them. */
function thinned({ force, holds }: Support): Support {
  const drawnIn = (hold: Hold): Hold => {
    const other = holds.find(({ sense, end }) => end === hold.end && sense === -Number(hold.sense));
    if (!other) return hold;
    const share = ({ work }: Hold, part: number): Hold['work'] => work.map(([i, each]) => [i, part * each]);
    return { ...hold, work: [...share(hold, (1 + THIN) / 2), ...share(other, (1 - THIN) / 2)] };
  };
  return { force, holds: holds.map(drawnIn) };
}

/**
 * A closed way, with the motion along which the reactions at its limits do no work. Under much friction some bodies go
 * backwards in that motion, so its sense is taken from what is asked, or else from the body that really moves fastest.
 */
function wayOf(mechanism: Mechanism, states: States, closed: Motion): Way {
  const holds = mechanism.holdsWithin(states).flat();
  const rigidly = holds.map((hold) => ({ ...hold, oneWay: false }));
  const idle = partWithin(mobilityOf(mechanism.velocities, rigidly, 0)?.free ?? [], closed);
  const along = (motion: Motion): Way => mechanism.wayAlong(motion, () => states);
  const speeds = closed.map(Math.abs);
  const fastest = speeds.indexOf(Math.max(...speeds));
  const agreement = along(idle).effort * along(closed).effort || Number(idle[fastest]) * Number(closed[fastest]);
  return along(agreement < 0 ? idle.map((velocity) => -velocity) : idle);
}

/** The ways with every contact closed that are not among those `listed`. */
export function closedWays(mechanism: Mechanism, listed: Way[]): Way[] {
  if (mechanism.supports.filter(({ holds }) => holds.some(({ sense }) => sense)).length < 2) return [];
  const supports = mechanism.supports.map(thinned);
  const holds = supports.flatMap((support) => support.holds);
  const known = new Set(listed.map(({ touching }) => touching));
  const { ways = [], touching = [] } = mobilityOf(mechanism.velocities, holds, MOST_WAYS) ?? {};
  return ways.flatMap((closed, i) => {
    return known.has(touching[i]) ? [] : [wayOf(mechanism, mechanism.statesOf([closed], supports), closed)];
  });
}

/** Whether the bodies can rest at a way's limits, at the value of what is asked at which it starts. */
function canStart(mechanism: Mechanism, { states, driving, effort }: Way): boolean {
  return !effort || Boolean(mechanism.ways(states)?.every((way) => mechanism.urge(way, -driving / effort) <= PASSED));
}

/** Those that the loads drive with this much of what is asked, which may be infinite. Those that part least come first. */
export function drivenAt(mechanism: Mechanism, ways: Way[], value = 0): Way[] {
  const urge = (way: Way): number =>
    Number.isFinite(value) ? mechanism.urge(way, value) : Math.sign(value) * way.effort;
  const parted = ({ states }: Way): number => [...states.values()].filter(({ idle }) => idle).length;
  return ways
    .filter((way) => urge(way) > PASSED && canStart(mechanism, way))
    .sort((a, b) => parted(a) - parted(b) || urge(b) - urge(a));
}
