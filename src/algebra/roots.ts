import { entry, extendBasis, inner, magnitude, plus, scaled, solveSquare, type Vector } from './dense';
import { CONSISTENT, cleaned } from './form';
import { approximateRoots, type Quadric } from './homotopy';

export interface Linear {
  constant: number;
  slope: Vector;
}

/** |parts| = length, in coordinates scaled so that the constants are near 1. */
export interface Cone {
  parts: Linear[];
  length: Linear;
}

export interface Roots {
  points: Vector[];
  /** The roots form a curve. */
  continuum: boolean;
}

/** Past this many coupled equations the 2ⁿ paths take too long, and only Newton's method is tried. */
export const MAX_COUPLED = 8;

const valueAt = ({ constant, slope }: Linear, point: Vector): number => constant + inner(slope, point);

const quadricOf = ({ parts, length }: Cone): Quadric => [
  ...parts.map((part) => ({ ...part, weight: 1 })),
  { ...length, weight: -1 },
];

/** The real roots of a·w² + 2b·w + c, or undefined if it is zero everywhere. */
export function quadraticRoots(a: number, b: number, c: number): number[] | undefined {
  if (a === 0) return b !== 0 ? [-c / (2 * b)] : c === 0 ? undefined : [];
  const discriminant = cleaned(b * b - a * c, b * b + Math.abs(a * c), 1e-13);
  if (discriminant <= 0) return discriminant === 0 ? [-b / a] : [];
  const far = -(b + (b < 0 ? -1 : 1) * Math.sqrt(discriminant));
  return [far / a, c / far];
}

function rootsOnLine(cone: Cone): number[] | undefined {
  const quadric = quadricOf(cone);
  const total = (term: (constant: number, slope: number) => number): number => {
    const terms = quadric.map(({ weight, constant, slope }) => weight * term(constant, entry(slope, 0)));
    const size = Math.max(...terms.map(Math.abs));
    const sum = terms.reduce((sum, value) => sum + value);
    return cleaned(sum, size, 1e-13);
  };
  return quadraticRoots(
    total((_, s) => s * s),
    total((c, s) => c * s),
    total((c) => c * c),
  );
}

function misses(cones: readonly Cone[], point: Vector): { miss: number; size: number; gradient: Vector }[] {
  return cones.map(({ parts, length }) => {
    const values = parts.map((part) => valueAt(part, point));
    const size = magnitude(values);
    const gradient = parts.reduce(
      (total, part, i) => plus(total, size ? entry(values, i) / size : 0, part.slope),
      scaled(length.slope, -1),
    );
    return { miss: size - valueAt(length, point), size, gradient };
  });
}

const holds = (cones: readonly Cone[], point: Vector, share: number): boolean =>
  misses(cones, point).every(({ miss, size }) => Math.abs(miss) <= share * (size + 1e-2));

/** Gauss–Newton on the equations as they stand, not squared, so that roots made by squaring are left behind. */
function polish(cones: readonly Cone[], start: Vector): Vector | undefined {
  let point = start;
  for (let round = 0; round < 40; round++) {
    const rows = misses(cones, point);
    const normalEquations = point.map((_, i) => {
      const damping = point.map((_, j) => (i === j ? 1e-14 : 0));
      return rows.reduce(
        (row, { miss, gradient }) => plus(row, entry(gradient, i), [...gradient, -miss]),
        [...damping, 0],
      );
    });
    const change = solveSquare(normalEquations);
    if (!change) break;
    point = plus(point, 1, change);
    if (magnitude(change) <= 1e-14 * (1 + magnitude(point))) break;
  }
  return holds(cones, point, cones.length > start.length ? CONSISTENT : 1e-11) ? point : undefined;
}

function liesOnCurve(cones: readonly Cone[], root: Vector): boolean {
  const gradients = misses(cones, root).map(({ gradient }) => gradient);
  if (extendBasis([], gradients, 1e-6).length === root.length) return false;
  return root.some((value, i) => {
    const neighbour = polish(cones, root.with(i, value + 0.01));
    const apart = neighbour ? magnitude(plus(neighbour, -1, root)) : 0;
    return apart > 1e-3 && apart < 0.02;
  });
}

/** As many quadrics as unknowns, each of unit size. Surplus ones are mixed in, which keeps every common root. */
function squareSystem(cones: readonly Cone[], dimension: number): Quadric[] {
  const quadrics = cones.map(quadricOf).map((quadric) => {
    const size = Math.max(...quadric.map(({ constant, slope }) => constant ** 2 + inner(slope, slope)));
    return quadric.map((term) => ({ ...term, weight: term.weight / size }));
  });
  const surplus = quadrics.slice(dimension);
  return quadrics
    .slice(0, dimension)
    .map((quadric, i) => [
      ...quadric,
      ...surplus.flatMap((extra, j) =>
        extra.map((term) => ({ ...term, weight: term.weight * Math.sin(1 + i + 7 * j) })),
      ),
    ]);
}

/** Every real point at which all the cones hold. There are at least as many cones as dimensions. */
export function commonRoots(cones: readonly Cone[], dimension: number): Roots {
  if (dimension === 1) {
    const roots = cones.map(rootsOnLine).find((found) => found !== undefined);
    const points = (roots ?? []).map((root) => [root]).filter((point) => holds(cones, point, CONSISTENT));
    return { points, continuum: roots === undefined };
  }
  const guesses = dimension > MAX_COUPLED ? [] : approximateRoots(squareSystem(cones, dimension));
  const plausible = guesses.filter((guess) => cones.every(({ length }) => valueAt(length, guess) > -1e-3));
  const points: Vector[] = [];
  for (const guess of [new Array<number>(dimension).fill(0), ...plausible]) {
    const root = polish(cones, guess);
    if (root && points.every((other) => magnitude(plus(root, -1, other)) > 1e-6 * (1 + magnitude(root))))
      points.push(root);
  }
  return { points, continuum: points.some((root) => liesOnCurve(cones, root)) };
}
