import { entry, inner, magnitude, plus, solveSquare, type Vector } from './dense';

/** Σ weight × (constant + slope · w)² = 0. */
export type Quadric = readonly { weight: number; constant: number; slope: Vector }[];

/** A complex point: the real parts, then the imaginary ones. */
type Point = Vector;

/** Any complex number off the real axis keeps the paths apart. */
const TWIST = { re: 0.6173, im: 0.7867 };
const ESCAPED = 1e9;
const MAX_STEPS = 400;

/** Rows of H's Jacobian in real form, with −H (`correct`) or −∂H/∂t (`predict`) as their right-hand sides. */
function linearise(quadrics: readonly Quadric[], point: Point, t: number, task: 'predict' | 'correct'): number[][] {
  const n = quadrics.length;
  const [re, im] = [point.slice(0, n), point.slice(n)];
  const ofStart = task === 'predict' ? 1 : t - 1;
  const ofTarget = task === 'predict' ? -1 : -t;
  const rows: number[][] = [];
  // This runs thousands of times for each frame of a drag, so the rows are filled in place.
  quadrics.forEach((quadric, i) => {
    const real = new Array<number>(2 * n + 1).fill(0);
    const imaginary = real.slice();
    const addSlope = (j: number, slopeRe: number, slopeIm: number): void => {
      real[j] = imaginary[n + j] = entry(real, j) + slopeRe;
      imaginary[j] = entry(imaginary, j) + slopeIm;
      real[n + j] = -imaginary[j];
    };
    let valueRe = 0;
    let valueIm = 0;
    for (const { weight, constant, slope } of quadric) {
      const a = constant + inner(slope, re);
      const b = inner(slope, im);
      valueRe += weight * (a * a - b * b);
      valueIm += weight * 2 * a * b;
      for (let j = 0; j < n; j++) {
        const gain = 2 * t * weight * entry(slope, j);
        addSlope(j, gain * a, gain * b);
      }
    }
    const a = entry(re, i);
    const b = entry(im, i);
    addSlope(i, 2 * (1 - t) * (TWIST.re * a - TWIST.im * b), 2 * (1 - t) * (TWIST.im * a + TWIST.re * b));
    real[2 * n] = ofStart * (TWIST.re * (a * a - b * b - 1) - TWIST.im * 2 * a * b) + ofTarget * valueRe;
    imaginary[2 * n] = ofStart * (TWIST.im * (a * a - b * b - 1) + TWIST.re * 2 * a * b) + ofTarget * valueIm;
    rows.push(real, imaginary);
  });
  return rows;
}

function advance(quadrics: readonly Quadric[], from: Point, t: number, stride: number): Point | undefined {
  const velocity = solveSquare(linearise(quadrics, from, t, 'predict'));
  if (!velocity) return undefined;
  let point = plus(from, stride, velocity);
  for (let round = 0; round < 3; round++) {
    const correction = solveSquare(linearise(quadrics, point, t + stride, 'correct'));
    // A large correction may land on a neighbouring path.
    if (!correction || magnitude(correction) > 0.05 * (1 + magnitude(point))) return undefined;
    point = plus(point, 1, correction);
    if (magnitude(correction) < 1e-5 * (1 + magnitude(point))) return point;
  }
  return undefined;
}

function follow(quadrics: readonly Quadric[], start: Point): Point {
  let [point, t, stride] = [start, 0, 0.1];
  for (let steps = 0; t < 1 && stride > 1e-12 && steps < MAX_STEPS && magnitude(point) < ESCAPED; steps++) {
    stride = Math.min(stride, 1 - t);
    const next = advance(quadrics, point, t, stride);
    if (next) [point, t] = [next, t + stride];
    stride *= next ? 1.6 : 0.4;
  }
  return point;
}

/**
 * The real parts of all 2ⁿ roots of n quadrics, to a few digits. The known roots of wᵢ² = 1 are followed through
 * the complex plane while those equations turn into the ones wanted, so no starting guess is needed.
 */
export function approximateRoots(quadrics: readonly Quadric[]): Vector[] {
  return Array.from({ length: 2 ** quadrics.length }, (_, path) => {
    const start = [...quadrics.map((_, i) => ((path >> i) & 1 ? -1 : 1)), ...quadrics.map(() => 0)];
    return follow(quadrics, start).slice(0, quadrics.length);
  }).filter((root) => magnitude(root) < ESCAPED);
}
