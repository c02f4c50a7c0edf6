// flatten-js's vectors would slow a drag of 50 forces by about a fifth (test/bench/geometry.ts), and its angles are
// radians, in which a quarter turn is not exact.

/** Where a vector lives: among the bodies, in the force diagram, or on the screen. It exists for the compiler alone. */
export type Plane = InSpace | InForces | OnScreen;
export type InSpace = { of: 'space' };
export type InForces = { of: 'forces' };
export type OnScreen = { of: 'screen' };

/**
 * A point or a vector. x points right and y up; angles are degrees, counter-clockwise from +x. Vectors of two planes
 * cannot be added or passed for each other. A bare `Vec` is a direction, which suits any plane.
 */
export interface Vec<P extends Plane = never> {
  x: number;
  y: number;
  readonly plane?: P;
}

export type SpaceVec = Vec<InSpace>;
export type ForceVec = Vec<InForces>;
export type ScreenVec = Vec<OnScreen>;
/** Where only a direction or a size is taken from it. */
export type AnyVec = Vec<Plane>;

export const ORIGIN: Vec = { x: 0, y: 0 };
export const RADIANS = Math.PI / 180;

export const vec = (x: number, y: number): Vec => ({ x, y });
export const add = <P extends Plane>(a: Vec<P>, b: Vec<P>): Vec<P> => vec(a.x + b.x, a.y + b.y);
export const sub = <P extends Plane>(a: Vec<P>, b: Vec<P>): Vec<P> => vec(a.x - b.x, a.y - b.y);
export const scale = <P extends Plane>(a: Vec<P>, factor: number): Vec<P> => vec(a.x * factor, a.y * factor);
export const negate = <P extends Plane>(a: Vec<P>): Vec<P> => scale(a, -1);
export const dot = (a: AnyVec, b: AnyVec): number => a.x * b.x + a.y * b.y;
export const cross = (a: AnyVec, b: AnyVec): number => a.x * b.y - a.y * b.x;
export const length = (a: AnyVec): number => Math.sqrt(dot(a, a));
export const distance = <P extends Plane>(a: Vec<P>, b: Vec<P>): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const sum = <P extends Plane>(vectors: readonly Vec<P>[]): Vec<P> => vectors.reduce<Vec<P>>(add, ORIGIN);
export const leftOf = <P extends Plane>(a: Vec<P>): Vec<P> => vec(-a.y, a.x);
export const rightOf = <P extends Plane>(a: Vec<P>): Vec<P> => vec(a.y, -a.x);
export const step = <P extends Plane>(from: Vec<P>, along: AnyVec, amount: number): Vec<P> =>
  vec(from.x + along.x * amount, from.y + along.y * amount);
export const lerp = <P extends Plane>(a: Vec<P>, b: Vec<P>, share: number): Vec<P> =>
  vec(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share);
export const midpoint = <P extends Plane>(a: Vec<P>, b: Vec<P>): Vec<P> => lerp(a, b, 0.5);
/** The mean of the points, or the origin if there are none. */
export const centroid = <P extends Plane>(points: readonly Vec<P>[]): Vec<P> =>
  scale(sum(points), 1 / (points.length || 1));

/** A zero vector has no direction; it is given +x so that nothing downstream divides by zero. */
export function unit(a: AnyVec): Vec {
  const size = length(a);
  return size === 0 ? vec(1, 0) : vec(a.x * (1 / size), a.y * (1 / size));
}

/** 0 to under 360. */
export function wrapAngle(degrees: number): number {
  const wrapped = degrees % 360;
  return wrapped < 0 ? (wrapped + 360) % 360 : wrapped + 0;
}

/** The shorter turn from one angle to another, −180 to under 180. */
export const turnBetween = (from: number, to: number): number => wrapAngle(to - from + 180) - 180;

/** Exact on the axes, so that a vertical force has no stray horizontal part. */
export function direction(degrees: number): Vec {
  const angle = wrapAngle(degrees);
  const [x, y] = [Math.cos(angle * RADIANS), Math.sin(angle * RADIANS)];
  return angle % 90 === 0 ? vec(Math.round(x) + 0, Math.round(y) + 0) : vec(x, y);
}

export const angleOf = (a: AnyVec): number => wrapAngle(Math.atan2(a.y, a.x) / RADIANS);

export function rotate<P extends Plane>(a: Vec<P>, degrees: number): Vec<P> {
  const turn = direction(degrees);
  return step(scale(a, turn.x), leftOf(a), turn.y);
}
