import { UnitScale } from './flat';
import { cross, distance, dot, sub, unit, type Vec } from './vec';

export interface Line {
  through: Vec;
  /** Of unit length. */
  along: Vec;
}

/** Lines that cross at a smaller sine differ only by rounding. */
const PARALLEL = 1e-11;

export const lineAlong = (through: Vec, along: Vec): Line => ({ through, along: unit(along) });
export const lineThrough = (from: Vec, to: Vec): Line => lineAlong(from, sub(to, from));

/** How squarely two directions cross: 0 when parallel, 1 at a right angle. */
export const crossingSine = (a: Vec, b: Vec): number => Math.abs(cross(unit(a), unit(b)));
export const areParallel = (a: Vec, b: Vec): boolean => crossingSine(a, b) < PARALLEL;

/** Distance from the line, positive on its left. flatten-js gives it no sign. */
export const offsetFrom = (line: Line, point: Vec): number => cross(line.along, sub(point, line.through));

/** Distance along the line from its `through` point. */
export const positionOn = (line: Line, point: Vec): number => dot(line.along, sub(point, line.through));

/** Undefined for parallel and for coincident lines; `offsetFrom` tells those apart. */
export function meet(a: Line, b: Line): Vec | undefined {
  if (areParallel(a.along, b.along)) return undefined;
  const scaled = new UnitScale(a.through, distance(a.through, b.through));
  const [point] = scaled.line(a).intersect(scaled.line(b));
  return point && scaled.place(point);
}

/** The foot of the perpendicular from a point. */
export function foot(line: Line, point: Vec): Vec {
  const scaled = new UnitScale(line.through, distance(line.through, point));
  return scaled.place(scaled.point(point).projectionOn(scaled.line(line)));
}
