// flatten-js has no tangent from a point and no common tangents.
import { cutCircle } from './circle';
import type { Line } from './line';
import {
  type AnyVec,
  cross,
  distance,
  leftOf,
  negate,
  ORIGIN,
  type Plane,
  rightOf,
  scale,
  step,
  sub,
  unit,
  type Vec,
} from './vec';

/** A circle whose tangents have a sense: they run counter-clockwise round it if `arm` is positive. */
export interface SensedCircle<P extends Plane = never> {
  centre: Vec<P>;
  arm: number;
}

/** The tangent that runs in a given direction. Its `through` point is where it touches. */
export function tangentAlong<P extends Plane>({ centre, arm }: SensedCircle<P>, along: AnyVec): Line<P> {
  const heading = unit(along);
  return { through: step(centre, rightOf(heading), arm), along: heading };
}

/**
 * The tangents from a point that lies `towards` the given direction, at 1 / `nearness` from the centre.
 * They touch where the point's polar cuts the circle, which stays exact as the point goes to infinity.
 */
function tangentsTowards<P extends Plane>(circle: SensedCircle<P>, towards: Vec, nearness: number): Line<P>[] {
  const polar = { through: scale(towards, Math.abs(circle.arm) * nearness), along: leftOf(towards) };
  return cutCircle(polar, { centre: ORIGIN, radius: 1 }).map((radial) =>
    tangentAlong(circle, circle.arm < 0 ? rightOf(radial) : leftOf(radial)),
  );
}

/** None from a point inside the circle. */
export function tangentsFrom<P extends Plane>(circle: SensedCircle<P>, point: Vec<P>): Line<P>[] {
  const away = distance(point, circle.centre);
  return away === 0 ? [] : tangentsTowards(circle, unit(sub(point, circle.centre)), 1 / away);
}

export function parallelTangents<P extends Plane>(circle: SensedCircle<P>, along: AnyVec): Line<P>[] {
  return [tangentAlong(circle, along), tangentAlong(circle, negate(along))];
}

/**
 * The common tangent that runs from `first` towards `second` and passes each in its own sense.
 * The signs of the two arms select among the four. Undefined if the circles overlap too far.
 */
export function commonTangent<P extends Plane>(first: SensedCircle<P>, second: SensedCircle<P>): Line<P> | undefined {
  // Shrinking both by the first's arm leaves a tangent from a point, parallel to the one wanted.
  const forwards = sub(second.centre, first.centre);
  const parallel = tangentsFrom({ centre: second.centre, arm: second.arm - first.arm }, first.centre).find(
    ({ along }) => cross(along, leftOf(forwards)) > 0,
  );
  return parallel && tangentAlong(first, parallel.along);
}
