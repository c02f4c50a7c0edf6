import { type AnyVec, direction, dot, negate, scale, unit, type Vec } from '../../../geometry/vec';
import { type Force, hasSurface, isMember, loadsByBody } from '../../problem/force';
import type { Place, Problem } from '../../problem/model';

// Which side of a joint a force or a support is drawn on. The picture and Bow's letters both follow this.

/** The cosine of the nearest that a member may come to the axis of a support's triangle. */
const CLEAR = Math.cos((44 * Math.PI) / 180);

const crowding = (members: readonly Vec[], way: AnyVec): number =>
  Math.max(-1, ...members.map((member) => dot(member, unit(way))));

/** Whether a force is better drawn leaving the joint than arriving, so as to keep clear of the bars. */
export const leavesJoint = (bars: readonly Vec[], along: AnyVec): boolean =>
  crowding(bars, along) < crowding(bars, negate(along)) - 1e-6;

export const barsFrom = (problem: Problem, joint: string): Vec[] =>
  (loadsByBody(problem).get(joint) ?? []).flatMap(({ force, sign }) =>
    isMember(force) ? [scale(direction(Number(force.angle)), sign)] : [],
  );

/** The way from a pin to the ground: down, unless a member is there, or it shares a wall with another support. */
export function groundSide({ bodies, forces }: Problem, pin: Force, members: readonly Vec[]): Vec {
  const placeOf = ({ at, on }: Force): Place | undefined => at ?? bodies.find(({ id }) => id === on)?.at;
  const [here, isJoint] = [placeOf(pin), bodies.some(({ id, joint }) => joint && id === pin.on)];
  const isOnWall = forces.some((other) => {
    const there =
      other.role === 'support' && other.by === undefined && (isJoint || other.on === pin.on)
        ? placeOf(other)
        : undefined;
    return here && there && Math.abs(there.x - here.x) < 1e-6 * Math.abs(there.y - here.y);
  });
  const sides = (isOnWall ? [180, 0, 270, 90] : [270, 180, 0, 90]).map(direction);
  return (
    sides.find((side) => crowding(members, side) < CLEAR) ??
    sides.reduce((best, side) => (crowding(members, side) < crowding(members, best) ? side : best))
  );
}

/** What a load on a joint has to keep clear of: its bars and its supports. */
export function inTheWay(problem: Problem, joint: string): Vec[] {
  const bars = barsFrom(problem, joint);
  const supports = (loadsByBody(problem).get(joint) ?? []).filter(({ force }) => force.role === 'support');
  return [
    ...bars,
    ...supports.map(({ force }) =>
      hasSurface(force) ? direction(force.normal + 180) : groundSide(problem, force, bars),
    ),
  ];
}
