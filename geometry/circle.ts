// The order of flatten-js's cuts is not documented; test/geometry holds it to the one promised here.
import { UnitScale } from './flat';
import { foot, type Line, offsetFrom } from './line';
import { distance, type Plane, step, sub, unit, type Vec } from './vec';

export interface Circle<P extends Plane = never> {
  centre: Vec<P>;
  radius: number;
}

/** A miss or an overlap below this share of the figure is a touch. */
const TOUCH = 1e-13;

/** None, one or two points, the farthest along the line first. */
export function cutCircle<P extends Plane>(line: Line<P>, circle: Circle<P>): Vec<P>[] {
  const size = Math.max(circle.radius, distance(line.through, circle.centre));
  const clearance = Math.abs(offsetFrom(line, circle.centre)) - circle.radius;
  if (Math.abs(clearance) <= TOUCH * size) return [foot(line, circle.centre)];
  if (clearance > 0) return [];
  const scaled = new UnitScale(circle.centre, circle.radius);
  const chord = scaled.line({ through: foot(line, circle.centre), along: line.along });
  const cuts = chord.intersect(scaled.circle(circle));
  return cuts.reverse().map((point) => scaled.place(point));
}

/** None, one or two points, the one left of the line of centres first. Concentric circles give none. */
export function meetCircles<P extends Plane>(a: Circle<P>, b: Circle<P>): Vec<P>[] {
  const apart = distance(a.centre, b.centre);
  const size = Math.max(a.radius, b.radius, apart);
  if (apart <= TOUCH * size) return [];
  const towards = unit(sub(b.centre, a.centre));
  // flatten-js puts an inner touch on the wrong side, so touches never reach it.
  if (Math.abs(apart - a.radius - b.radius) <= TOUCH * size) return [step(a.centre, towards, a.radius)];
  if (Math.abs(apart - Math.abs(a.radius - b.radius)) <= TOUCH * size) {
    return [step(a.centre, towards, a.radius > b.radius ? a.radius : -a.radius)];
  }
  const scaled = new UnitScale(a.centre, size);
  const cuts = scaled.circle(a).intersect(scaled.circle(b));
  return cuts.reverse().map((point) => scaled.place(point));
}
