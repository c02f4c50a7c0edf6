// flatten-js's vectors would slow a drag of 50 forces by about a fifth (test/bench/geometry.ts), and its angles are
// radians, in which a quarter turn is not exact.

/** A point or a vector. x points right and y up; angles are degrees, counter-clockwise from +x. */
export interface Vec {
  x: number;
  y: number;
}

export const ORIGIN: Vec = { x: 0, y: 0 };
export const RADIANS = Math.PI / 180;

export const vec = (x: number, y: number): Vec => ({ x, y });
export const add = (a: Vec, b: Vec): Vec => vec(a.x + b.x, a.y + b.y);
export const sub = (a: Vec, b: Vec): Vec => vec(a.x - b.x, a.y - b.y);
export const scale = (a: Vec, factor: number): Vec => vec(a.x * factor, a.y * factor);
export const negate = (a: Vec): Vec => scale(a, -1);
export const dot = (a: Vec, b: Vec): number => a.x * b.x + a.y * b.y;
export const cross = (a: Vec, b: Vec): number => a.x * b.y - a.y * b.x;
export const length = (a: Vec): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec, b: Vec): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);
export const sum = (vectors: readonly Vec[]): Vec => vectors.reduce(add, ORIGIN);
export const leftOf = (a: Vec): Vec => vec(-a.y, a.x);
export const rightOf = (a: Vec): Vec => vec(a.y, -a.x);
export const step = (from: Vec, along: Vec, amount: number): Vec =>
  vec(from.x + along.x * amount, from.y + along.y * amount);
export const lerp = (a: Vec, b: Vec, share: number): Vec => vec(a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share);
export const midpoint = (a: Vec, b: Vec): Vec => lerp(a, b, 0.5);
/** The mean of the points, or the origin if there are none. */
export const centroid = (points: readonly Vec[]): Vec => scale(sum(points), 1 / (points.length || 1));

/** A zero vector has no direction; it is given +x so that nothing downstream divides by zero. */
export function unit(a: Vec): Vec {
  const size = length(a);
  return size === 0 ? vec(1, 0) : scale(a, 1 / size);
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

export const angleOf = (a: Vec): number => wrapAngle(Math.atan2(a.y, a.x) / RADIANS);

export function rotate(a: Vec, degrees: number): Vec {
  const turn = direction(degrees);
  return step(scale(a, turn.x), leftOf(a), turn.y);
}
