// flatten-js has no centroid and no convex hull. What its other operations would add to a drag frame is estimated by
// test/bench/geometry.ts, whose hot loops give the least that they can cost.
import { defined } from './defined';
import { UnitScale } from './flat';
import { type Line, lineThrough, meet, positionOn } from './line';
import {
  type AnyVec,
  add,
  centroid,
  cross,
  distance,
  dot,
  lerp,
  ORIGIN,
  type Plane,
  rightOf,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from './vec';

export type Segment<P extends Plane = never> = readonly [Vec<P>, Vec<P>];

export interface Box<P extends Plane = never> {
  min: Vec<P>;
  max: Vec<P>;
}

/** The origin stands in for no points. A frame takes hundreds of boxes, and flatten-js makes one for each point. */
export function boxAround<P extends Plane>(points: readonly Vec<P>[], margin = 0): Box<P> {
  const [first = ORIGIN] = points;
  let [left, right, bottom, top] = [first.x, first.x, first.y, first.y];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  }
  return { min: vec(left - margin, bottom - margin), max: vec(right + margin, top + margin) };
}

export const sizeOf = <P extends Plane>({ min, max }: Box<P>): Vec<P> => sub(max, min);
export const middleOf = <P extends Plane>({ min, max }: Box<P>): Vec<P> => lerp(min, max, 0.5);
/** Boxes that only touch do not overlap; in flatten-js they do. */
export const overlaps = <P extends Plane>(a: Box<P>, b: Box<P>): boolean =>
  a.min.x < b.max.x && b.min.x < a.max.x && a.min.y < b.max.y && b.min.y < a.max.y;
export const cornersOf = <P extends Plane>({ min, max }: Box<P>): Vec<P>[] => [
  min,
  vec(max.x, min.y),
  max,
  vec(min.x, max.y),
];

function spanOf(points: readonly AnyVec[]): number {
  const { min, max } = boxAround(points);
  return distance(min, max);
}

export const edgesOf = <P extends Plane>(corners: readonly Vec<P>[]): Segment<P>[] =>
  corners.map((corner, i) => [corner, defined(corners[(i + 1) % corners.length])]);

/** The edges of an open path. */
export const legsOf = <P extends Plane>(points: readonly Vec<P>[]): Segment<P>[] => edgesOf(points).slice(0, -1);

/** Positive if counter-clockwise. */
export function signedArea(corners: readonly AnyVec[]): number {
  const size = spanOf(corners);
  return size && new UnitScale(centroid(corners), size).signedArea(corners);
}

export const counterClockwise = <P extends Plane>(corners: readonly Vec<P>[]): Vec<P>[] =>
  signedArea(corners) < 0 ? corners.toReversed() : [...corners];

/** The centre of area, which is where a uniform body's weight acts. */
export function centreOfArea<P extends Plane>(corners: readonly Vec<P>[]): Vec<P> {
  const [area, middle] = [signedArea(corners), centroid(corners)];
  if (Math.abs(area) <= 1e-9 * spanOf(corners) ** 2) return middle;
  return edgesOf(corners).reduce((total, [from, to]) => {
    const [a, b] = [sub(from, middle), sub(to, middle)];
    return step(total, add(a, b), cross(a, b) / (6 * area));
  }, middle);
}

/** For an edge of a counter-clockwise polygon. */
export const outwardNormal = <P extends Plane>([from, to]: Segment<P>): Vec => rightOf(unit(sub(to, from)));

export function nearestOnSegment<P extends Plane>(segment: Segment<P>, point: Vec<P>): Vec<P> {
  const scaled = new UnitScale(segment[0], distance(...segment));
  return scaled.place(scaled.point(point).distanceTo(scaled.segment(segment))[1].end);
}

export const distanceToSegment = <P extends Plane>(segment: Segment<P>, point: Vec<P>): number =>
  distance(nearestOnSegment(segment, point), point);

/** flatten-js's would add 12 to 20 % with 50 forces. */
export function contains<P extends Plane>(corners: readonly Vec<P>[], point: Vec<P>): boolean {
  const crossings = edgesOf(corners).filter(
    ([a, b]) => a.y > point.y !== b.y > point.y && point.x < a.x + ((point.y - a.y) * (b.x - a.x)) / (b.y - a.y),
  );
  return crossings.length % 2 === 1;
}

/** What is left of a convex polygon behind a line through `point` that faces `outward`. flatten-js's would add 3 %. */
export function cutOff<P extends Plane>(corners: readonly Vec<P>[], point: Vec<P>, outward: AnyVec): Vec<P>[] {
  const height = (corner: Vec<P>): number => dot(sub(corner, point), outward);
  const kept = edgesOf(corners).flatMap(([a, b]) => [
    ...(height(a) <= 0 ? [a] : []),
    ...(height(a) * height(b) < 0 ? [lerp(a, b, height(a) / (height(a) - height(b)))] : []),
  ]);
  const tiny = 1e-9 * spanOf(kept);
  return edgesOf(kept).flatMap(([a, b]) => (distance(a, b) > tiny ? [a] : []));
}

/** A segment's part in a convex, counter-clockwise polygon, as shares. flatten-js's would add over 25 % zoomed in. */
export function sharesInside<P extends Plane>(
  corners: readonly Vec<P>[],
  [from, to]: Segment<P>,
): [number, number] | undefined {
  let [enter, leave] = [0, 1];
  for (const edge of edgesOf(corners)) {
    const outward = outwardNormal(edge);
    const [start, end] = [dot(sub(from, edge[0]), outward), dot(sub(to, edge[0]), outward)];
    if (start > 0 && end > 0) return undefined;
    if (start > 0) enter = Math.max(enter, start / (start - end));
    if (end > 0) leave = Math.min(leave, start / (start - end));
  }
  return enter < leave ? [enter, leave] : undefined;
}

/** Where a ray from inside a polygon last leaves it. */
export function exitPoint<P extends Plane>(corners: readonly Vec<P>[], ray: Line<P>): Vec<P> {
  const reaches = edgesOf(corners).flatMap((edge) => {
    const point = meet(ray, lineThrough(...edge));
    return point && distanceToSegment(edge, point) <= 1e-6 * distance(...edge) ? [positionOn(ray, point)] : [];
  });
  return step(ray.through, ray.along, Math.max(0, ...reaches));
}

export function convexHull<P extends Plane>(points: readonly Vec<P>[]): Vec<P>[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  const half = (ordered: Vec<P>[]): Vec<P>[] => {
    const hull: Vec<P>[] = [];
    for (const point of ordered) {
      for (let [a, b] = hull.slice(-2); a && b && cross(sub(b, a), sub(point, b)) <= 0; [a, b] = hull.slice(-2))
        hull.pop();
      hull.push(point);
    }
    return hull.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}

/** Where a point goes when an outline changes: with the edge that it lies on, or else with the middle. */
export function carried<P extends Plane>(
  from: readonly Vec<P>[],
  to: readonly Vec<P>[],
  point: Vec<P>,
  closed = true,
): Vec<P> {
  const sidesOf = closed ? edgesOf<P> : legsOf<P>;
  const gaps = sidesOf(from).map((edge) => distanceToSegment(edge, point));
  const gap = Math.min(...gaps);
  const [old, next] = [from, to].map((corners) => sidesOf(corners)[gaps.indexOf(gap)]);
  const onEdge = !closed || gap <= 1e-6 * spanOf(from);
  if (!old || !next || !onEdge) return add(point, sub(centreOfArea(to), centreOfArea(from)));
  const nearest = nearestOnSegment(old, point);
  return add(lerp(...next, distance(old[0], nearest) / (distance(...old) || 1)), sub(point, nearest));
}
