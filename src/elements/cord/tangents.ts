import { commonTangent, tangentAlong } from '../../../geometry/tangent';
import {
  angleOf,
  direction,
  distance,
  leftOf,
  ORIGIN,
  RADIANS,
  scale,
  sub,
  unit,
  type Vec,
  wrapAngle,
} from '../../../geometry/vec';
import type { Cord, Stop } from '../../problem/cord';
import { remembered } from '../../problem/remembered';
import { present } from '../../text';

// The cord's path as a ruler finds it: each strand is the common tangent that its two stops' sides select.

export interface Ruled {
  /** The way that each strand runs. */
  headings: Vec[];
  /** For each stop, the degrees that the cord turns round it. */
  wraps: number[];
  /** NaN where an end has no place. */
  length: number;
}

const circleOf = ({ at = ORIGIN, wheel }: Stop) => ({ centre: at, arm: wheel ? wheel.side * wheel.radius : 0 });

function headingOf(from: Stop, to: Stop): Vec {
  if (!from.at || !to.at) return direction(from.angle ?? Number(to.angle) + 180);
  const [first, second] = [circleOf(from), circleOf(to)];
  const isTouching = distance(from.at, to.at) <= Math.abs(first.arm - second.arm) * (1 + 1e-9);
  const tangent = isTouching ? undefined : commonTangent(first, second);
  return tangent?.along ?? scale(leftOf(unit(sub(to.at, from.at))), Math.sign(first.arm - second.arm));
}

export const ruled = remembered(({ stops, lays }: Cord): Ruled => {
  const pairs = lays.map(
    (_, i) => [present(stops[i], 'a stop'), present(stops[(i + 1) % stops.length], 'a stop')] as const,
  );
  const headings = pairs.map(([from, to]) => headingOf(from, to));
  const wraps = stops.map(({ wheel }, i) => {
    const [before, after] = [headings.at(i - 1), headings[i]];
    if (!wheel || !before || !after) return 0;
    const turn = wrapAngle(wheel.side * (angleOf(after) - angleOf(before)));
    return 360 * wheel.turns + (Math.min(turn, 360 - turn) < 1e-7 ? 0 : turn);
  });
  const straight = pairs.map(([from, to], i) => {
    const touch = (stop: Stop) => tangentAlong(circleOf(stop), present(headings[i], 'a strand')).through;
    return from.at && to.at ? distance(touch(from), touch(to)) : Number.NaN;
  });
  const curved = stops.map(({ wheel }, i) => (wheel ? wheel.radius * Number(wraps[i]) * RADIANS : 0));
  return { headings, wraps, length: [...straight, ...curved].reduce((total, each) => total + each) };
});
