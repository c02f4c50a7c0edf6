import type { Lay, Stop } from '../../problem/cord';
import type { Place } from '../../problem/model';

// Lays a cord along its stops. The construction draws the same tangents for itself, and measures the wraps off them.

const DEGREES = 180 / Math.PI;
/** Degrees by which a stated angle may differ from the line that the places give. */
const ROUGHLY = 0.5;
/** Degrees within which a strand is taken to lie on an axis, or to run straight past a wheel. */
const EXACTLY = 1e-9;

/** `stop` counts from 0. */
type Fail = (stop: number, cause: string) => never;

const principal = (degrees: number): number => ((degrees % 360) + 360) % 360;
const apart = (one: number, other: number): number => Math.abs(principal(one - other + 180) - 180);
const armOf = ({ wheel }: Stop): number => (wheel ? wheel.side * wheel.radius : 0);

function squared(degrees: number): number {
  const axis = 90 * Math.round(degrees / 90);
  return principal(Math.abs(degrees - axis) < EXACTLY ? axis : degrees);
}

function touching(stop: Stop, heading: number): Place | undefined {
  const [{ at }, arm] = [stop, armOf(stop)];
  const exact = (value: number): number => (heading % 90 ? value : Math.round(value));
  const [cos, sin] = [exact(Math.cos(heading / DEGREES)), exact(Math.sin(heading / DEGREES))];
  return at && { x: at.x + arm * sin, y: at.y - arm * cos };
}

/** The heading of the common tangent, if both stops have a place. */
function tangentHeading([from, to]: [Stop, Stop], [first, second]: [number, number], fail: Fail): number | undefined {
  if (!from.at || !to.at) return undefined;
  const [dx, dy] = [to.at.x - from.at.x, to.at.y - from.at.y];
  const [gap, radii] = [Math.hypot(dx, dy), Math.abs(armOf(from)) + Math.abs(armOf(to))];
  if (gap < radii * (1 - 1e-9)) {
    if (armOf(from) && armOf(to))
      fail(
        second,
        `its circle overlaps that of stop ${first + 1}, so no strand can run between them. Move them apart.`,
      );
    const [inner, outer] = armOf(from) ? [second, first] : [first, second];
    fail(inner, `it lies inside the circle of stop ${outer + 1}, so no tangent reaches it. Move it outside.`);
  }
  if (gap === 0) fail(second, `it is at the same place as stop ${first + 1}, so the strand between has no direction.`);
  const share = (armOf(from) - armOf(to)) / gap;
  // For an end on the rim, rounding in the sine would be magnified in the angle.
  const lean = Math.abs(share) * (1 + 1e-9) >= 1 ? Math.sign(share) : share;
  return (Math.atan2(dy, dx) + Math.asin(lean)) * DEGREES;
}

function layBetween(stops: [Stop, Stop], indices: [number, number], fail: Fail): Lay {
  const [[from, to], [first, second]] = [stops, indices];
  const stated = [from.angle, to.angle === undefined ? undefined : to.angle + 180];
  const drawn = tangentHeading(stops, indices, fail) ?? stated[0] ?? stated[1];
  if (drawn === undefined) {
    const [index, { body }] = from.at ? [second, to] : [first, from];
    fail(index, `an end needs "at" or "angle"${body === undefined ? '' : `, or else ${body} needs "at"`}.`);
  }
  const heading = squared(drawn);
  for (const [end, angle] of stated.entries()) {
    if (angle === undefined || apart(angle, heading) <= ROUGHLY) continue;
    const [needed, other] = [Number(principal(heading + 180 * end).toFixed(2)), (end ? first : second) + 1];
    const cause = (end ? from : to).wheel
      ? `no tangent leaves it at this angle to pass stop ${other} on the side asked: that one leaves at ${needed}°.`
      : `the cord runs straight to stop ${other}, so it leaves this end at ${needed}°.`;
    fail(end ? second : first, `${cause} Change "angle", or leave it out.`);
  }
  return { heading, from: touching(from, heading), to: touching(to, heading) };
}

export function layAlong(stops: Stop[], closed: boolean, fail: Fail): Lay[] {
  return stops.flatMap((from, first) => {
    const second = (first + 1) % stops.length;
    const to = second || closed ? stops[second] : undefined;
    return to ? [layBetween([from, to], [first, second], fail)] : [];
  });
}

/** The part turn between two strands, from 0° to under 360°. */
export function partTurn(before: Lay, after: Lay, side: number): number {
  const turn = principal(side * (after.heading - before.heading));
  return apart(turn, 0) < 100 * EXACTLY ? 0 : turn;
}
