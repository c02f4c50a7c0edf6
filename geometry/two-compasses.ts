import { cutCircle } from './circle';
import { lineAlong } from './line';
import { cross, direction, dot, leftOf, length, ORIGIN, type Plane, step, sub, type Vec, vec } from './vec';

// Two tips move with two assumed values, each in proportion, and each must end at a known distance from its tail.

export interface Swinging<P extends Plane> {
  /** The tip in a first trial, and in one more for each value. */
  tips: [Vec<P>, Vec<P>, Vec<P>];
  radius: number;
}

export interface Compassed<P extends Plane> {
  /** How far each answer is from the first trial towards the second (x) and the third (y). */
  shares: Vec[];
  /** Which of the two was taken round its circle, and the path that the other's tip then draws. */
  swung: 0 | 1;
  paths: Vec<P>[][];
}

const FLAT = 1e-9;
const STRIDE = 2;
const ROUND = Array.from({ length: 360 / STRIDE + 1 }, (_, i) => i * STRIDE);

const stridesOf = <P extends Plane>({ tips: [first, second, third] }: Swinging<P>): [Vec<P>, Vec<P>] => [
  sub(second, first),
  sub(third, first),
];

export function tipAt<P extends Plane>(swinging: Swinging<P>, { x, y }: Vec): Vec<P> {
  const [one, other] = stridesOf(swinging);
  return step(step(swinging.tips[0], one, x), other, y);
}

/** Near zero if the tip keeps to a straight line. */
function spreadOf<P extends Plane>(swinging: Swinging<P>): number {
  const [one, other] = stridesOf(swinging);
  return Math.abs(cross(one, other)) / (dot(one, one) + dot(other, other)) || 0;
}

/** Where `miss` changes sign between neighbouring stops, by halving. */
function zerosOf(miss: (angle: number) => number, stops: number[]): number[] {
  return stops.slice(1).flatMap((end, i) => {
    let [low, high] = [stops[i] as number, end];
    const starts = miss(low) < 0;
    if (starts === miss(high) < 0) return [];
    for (let halvings = 0; halvings < 56; halvings++) {
      const middle = (low + high) / 2;
      [low, high] = starts === miss(middle) < 0 ? [middle, high] : [low, middle];
    }
    return [low];
  });
}

/** As one tip goes round its circle, the other draws an ellipse, which its own circle cuts up to four times. */
function byEllipse<P extends Plane>(swung: Swinging<P>, other: Swinging<P>): Omit<Compassed<P>, 'swung'> {
  const [one, two] = stridesOf(swung);
  const sharesAt = (angle: number): Vec => {
    const reach = sub(step<P>(ORIGIN, direction(angle), swung.radius), swung.tips[0]);
    return vec(cross(reach, two) / cross(one, two), cross(one, reach) / cross(one, two));
  };
  const pathAt = (angle: number): Vec<P> => tipAt(other, sharesAt(angle));
  // An ellipse's tangent is parallel to the diameter a quarter turn on. Between its nearest and furthest points
  // there is one cut at most, so two that lie close together are both found.
  const turns = zerosOf((angle) => dot(pathAt(angle), sub(pathAt(angle + 90), pathAt(angle + 270))), ROUND);
  const cuts = zerosOf((angle) => length(pathAt(angle)) - other.radius, [0, ...turns, 360]);
  return { shares: cuts.map(sharesAt), paths: [ROUND.map(pathAt)] };
}

/** Where a tip that moves by `stride` for each unit is at the radius. */
const cutsAlong = <P extends Plane>(from: Vec<P>, stride: Vec<P>, radius: number): number[] =>
  cutCircle(lineAlong(from, stride), { centre: ORIGIN, radius }).map(
    (cut) => dot(sub(cut, from), stride) / dot(stride, stride),
  );

/** Each tip keeps to a line: cut the first's, and then the second's with the first held still. */
function byLines<P extends Plane>(first: Swinging<P>, second: Swinging<P>): Omit<Compassed<P>, 'swung'> | undefined {
  const [one, two] = stridesOf(first);
  const line = length(one) > length(two) ? one : two;
  const moving = vec(dot(one, line), dot(two, line));
  const strideOf = (swinging: Swinging<P>, way: Vec): Vec<P> => sub(tipAt(swinging, way), swinging.tips[0]);
  const [forth, aside] = [step(ORIGIN, moving, 1 / length(moving)), step(ORIGIN, leftOf(moving), 1 / length(moving))];
  const [leading, following] = [strideOf(first, forth), strideOf(second, aside)];
  if (!(length(leading) > FLAT * first.radius && length(following) > FLAT * second.radius)) return undefined;
  const starts = cutsAlong(first.tips[0], leading, first.radius).map((share) => step(ORIGIN, forth, share));
  const shares = starts.flatMap((start) =>
    cutsAlong(tipAt(second, start), following, second.radius).map((share) => step(start, aside, share)),
  );
  const reach = (1.2 * second.radius) / length(following);
  const pathFrom = (start: Vec): Vec<P>[] => {
    const from = tipAt(second, start);
    const nearest = -dot(from, following) / dot(following, following);
    return [nearest - reach, nearest + reach].map((share) => step(from, following, share));
  };
  return { shares, paths: starts.slice(0, 1).map(pathFrom) };
}

/** Every way of giving both their lengths. Undefined if the lengths do not settle the two values. */
export function fitBoth<P extends Plane>(first: Swinging<P>, second: Swinging<P>): Compassed<P> | undefined {
  const [one, other] = [spreadOf(first), spreadOf(second)];
  if (Math.max(one, other) > FLAT)
    return one >= other ? { ...byEllipse(first, second), swung: 0 } : { ...byEllipse(second, first), swung: 1 };
  const found = byLines(first, second);
  return found && { ...found, swung: 0 };
}
