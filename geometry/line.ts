import { finite, UnitScale } from './flat';
import {
  type AnyVec,
  cross,
  distance,
  dot,
  type InForces,
  type InSpace,
  type Plane,
  step,
  sub,
  unit,
  type Vec,
} from './vec';

export interface Line<P extends Plane = never> {
  through: Vec<P>;
  /** Of unit length. */
  along: Vec;
}

export type SpaceLine = Line<InSpace>;
export type ForceLine = Line<InForces>;

/** Lines that cross at a smaller sine differ only by rounding. */
const PARALLEL = 1e-11;

export const lineAlong = <P extends Plane>(through: Vec<P>, along: AnyVec): Line<P> => ({
  through,
  along: unit(along),
});
export const lineThrough = <P extends Plane>(from: Vec<P>, to: Vec<P>): Line<P> => lineAlong(from, sub(to, from));

/** How squarely two directions cross: 0 when parallel, 1 at a right angle. */
export const crossingSine = (a: AnyVec, b: AnyVec): number => Math.abs(cross(unit(a), unit(b)));
export const areParallel = (a: AnyVec, b: AnyVec): boolean => crossingSine(a, b) < PARALLEL;

/** Distance from the line, positive on its left. flatten-js gives it no sign. */
export const offsetFrom = <P extends Plane>(line: Line<P>, point: Vec<P>): number =>
  cross(line.along, sub(point, line.through));

/** Distance along the line from its `through` point. */
export const positionOn = <P extends Plane>(line: Line<P>, point: Vec<P>): number =>
  dot(line.along, sub(point, line.through));

/**
 * Undefined for parallel and for coincident lines; `offsetFrom` tells those apart. A funicular takes one for each load and
 * each pole that is tried, and flatten-js's costs ten times as much.
 */
export function meet<P extends Plane>(a: Line<P>, b: Line<P>): Vec<P> | undefined {
  if (areParallel(a.along, b.along)) return undefined;
  return step(a.through, a.along, finite(cross(sub(b.through, a.through), b.along) / cross(a.along, b.along)));
}

/** The foot of the perpendicular from a point. */
export function foot<P extends Plane>(line: Line<P>, point: Vec<P>): Vec<P> {
  const scaled = new UnitScale(line.through, distance(line.through, point));
  return scaled.place(scaled.point(point).projectionOn(scaled.line(line)));
}
