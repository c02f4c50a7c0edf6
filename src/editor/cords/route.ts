import { offsetFrom } from '../../../geometry/line';
import { distanceToSegment } from '../../../geometry/polygon';
import { commonTangent, type SensedCircle, tangentAlong } from '../../../geometry/tangent';
import {
  angleOf,
  distance,
  type InSpace,
  lerp,
  type SpaceVec,
  sub,
  turnBetween,
  wrapAngle,
} from '../../../geometry/vec';
import type { Bend, Wheel } from '../../sketch/cords';

// A cord held taut from its first end to the pointer. It catches on the wheels that it is swept against.

export interface Route {
  start: SpaceVec;
  bends: Bend[];
  /** How near, in the problem's lengths, counts as touching. */
  slack: number;
}

type Circle = SensedCircle<InSpace>;

/** A click this many times the slack from a rim is beside the wheel. */
const BESIDE = 3;
const MOST_STEPS = 400;

export const point = (centre: SpaceVec): Circle => ({ centre, arm: 0 });
export const circleOf = ({ wheel, side }: Bend): Circle => ({ centre: wheel.centre, arm: side * wheel.radius });
export const gapTo = ({ centre, radius }: Wheel, at: SpaceVec): number => distance(centre, at) - radius;
export const sameWheel = (one: Wheel | undefined, other: Wheel | undefined): boolean =>
  Boolean(one && other && one.radius === other.radius && distance(one.centre, other.centre) === 0);

/** The wheel whose rim a point is on or beside. */
export const wheelBeside = (wheels: Wheel[], at: SpaceVec, slack: number): Wheel | undefined =>
  wheels
    .filter(
      (wheel) =>
        gapTo(wheel, at) <= BESIDE * slack &&
        (wheel.stop.on === undefined || gapTo(wheel, at) >= -Math.min(slack, wheel.radius / 2)),
    )
    .sort((a, b) => Math.abs(gapTo(a, at)) - Math.abs(gapTo(b, at)))[0];

function anchorOf({ start, bends }: Route, count = bends.length): Circle {
  const bend = bends[count - 1];
  return bend ? circleOf(bend) : point(start);
}

/** The headings of the strands that come to a bend and leave it. */
export function headingsAt(from: Circle, bend: Bend, to: Circle): [number, number] | undefined {
  const [arrives, leaves] = [commonTangent(from, circleOf(bend)), commonTangent(circleOf(bend), to)];
  return arrives && leaves && [angleOf(arrives.along), angleOf(leaves.along)];
}

/** The side on which the cord best passes the place that was clicked, with the least wrap. */
export function pastTap(from: Circle, bend: Bend, to: Circle): Bend {
  const whole = 360 * Math.max(0, Math.floor(bend.turn / 360));
  const [best] = (whole ? [bend.side] : [bend.side, -bend.side])
    .flatMap((side) => {
      const [arrives, leaves] = headingsAt(from, { ...bend, side }, to) ?? [];
      if (arrives === undefined || leaves === undefined) return [];
      const turn = wrapAngle(side * (leaves - arrives));
      const miss = Math.abs(turnBetween(arrives + side * (turn / 2 - 90), bend.tapped ?? 0));
      return [{ side, turn: whole + turn, cost: miss + turn / 3 }];
    })
    .sort((a, b) => a.cost - b.cost);
  return best ? { ...bend, side: best.side, turn: best.turn } : bend;
}

/** Winds the last bend on or off as the pointer moves, and lets it go once it is straight. */
function wound(route: Route, at: SpaceVec): Route {
  const { bends } = route;
  const [last, from] = [bends.at(-1), anchorOf(route, bends.length - 1)];
  if (!last) return route;
  if (last.tapped !== undefined) return { ...route, bends: bends.with(-1, pastTap(from, last, point(at))) };
  const [arrives, leaves] = headingsAt(from, last, point(at)) ?? [];
  if (arrives === undefined || leaves === undefined) return route;
  const turn = last.turn + turnBetween(last.turn, last.side * (leaves - arrives));
  return turn < 0
    ? wound({ ...route, bends: bends.slice(0, -1) }, at)
    : { ...route, bends: bends.with(-1, { ...last, turn }) };
}

function caught(route: Route, wheels: Wheel[], at: SpaceVec): Route {
  const [{ bends, start, slack }, anchor] = [route, anchorOf(route)];
  const strand = commonTangent(anchor, point(at));
  if (!strand) return route;
  const [bend] = wheels
    .filter((wheel) => (bends.length ? !sameWheel(wheel, bends.at(-1)?.wheel) : gapTo(wheel, start) > slack / 100))
    .filter((wheel) => gapTo(wheel, at) > 0)
    .filter(({ centre, radius }) => distanceToSegment([strand.through, at], centre) < Math.max(radius, slack / 2))
    .sort((a, b) => distance(a.centre, strand.through) - distance(b.centre, strand.through))
    .map((wheel): Bend => ({ wheel, side: offsetFrom(strand, wheel.centre) > 0 ? 1 : -1, turn: 0 }))
    .filter(
      ({ wheel }) => !bends.length || distance(anchor.centre, wheel.centre) >= Math.abs(anchor.arm) + wheel.radius,
    );
  return bend ? wound({ ...route, bends: [...bends, bend] }, at) : route;
}

/** The route once the pointer has gone straight from one place to another. */
export function swept(route: Route, wheels: Wheel[], from: SpaceVec, to: SpaceVec): Route {
  const count = Math.min(MOST_STEPS, Math.ceil((2 * distance(from, to)) / route.slack) || 1);
  let next = route;
  for (let i = 1; i <= count; i++) {
    const at = lerp(from, to, i / count);
    next = caught(wound(next, at), wheels, at);
  }
  return next;
}

/** The route with its free end at a place that was clicked with no sweep before it, as by a finger. */
export function jumped(route: Route, to: Circle): Route {
  const { bends } = route;
  const last = bends.at(-1);
  return last?.tapped === undefined
    ? route
    : { ...route, bends: bends.with(-1, pastTap(anchorOf(route, bends.length - 1), last, to)) };
}

/** A click beside a wheel keeps the cord round it. */
export function tapped(route: Route, wheel: Wheel, at: SpaceVec): Route {
  const [{ bends }, bearing] = [route, angleOf(sub(at, wheel.centre))];
  const last = bends.at(-1);
  if (last && sameWheel(last.wheel, wheel)) return { ...route, bends: bends.with(-1, { ...last, tapped: bearing }) };
  const settled = jumped(route, point(wheel.centre));
  const aim = commonTangent(anchorOf(settled), point(wheel.centre));
  const side = aim && offsetFrom(aim, at) > 0 ? -1 : 1;
  return { ...route, bends: [...settled.bends, { wheel, side, turn: 0, tapped: bearing }] };
}

/** The bends of an endless belt, if the cord began beside a wheel and has come back to it round another. */
export function asBelt({ start, bends, slack }: Route, wheels: Wheel[], at: SpaceVec): Bend[] | undefined {
  const wheel = wheelBeside(wheels, start, slack);
  const isOwn = (bend: Bend | undefined): boolean => sameWheel(bend?.wheel, wheel);
  const others = bends.slice(Number(isOwn(bends[0])), isOwn(bends.at(-1)) ? -1 : undefined);
  const [next, last] = [others[0], others.at(-1)];
  if (!wheel || !next || !last || !sameWheel(wheelBeside(wheels, at, slack), wheel)) return undefined;
  const leaves = tangentAlong(point(wheel.centre), sub(next.wheel.centre, wheel.centre));
  const swept = [bends.at(-1), bends[0]].find((bend) => isOwn(bend) && bend?.tapped === undefined);
  const first: Bend = { wheel, side: swept?.side ?? (offsetFrom(leaves, start) > 0 ? -1 : 1), turn: 0 };
  const ring = [first, ...others];
  return ring.map((bend, i) =>
    bend.tapped === undefined ? bend : pastTap(circleOf(ring[i - 1] ?? first), bend, circleOf(ring[i + 1] ?? first)),
  );
}
