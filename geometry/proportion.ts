import { cutCircle } from './circle';
import { defined } from './defined';
import { lineAlong, lineThrough, meet } from './line';
import { lerp, midpoint, ORIGIN, type Plane, sub, type Vec, vec } from './vec';

// Arithmetic with ruler and compass.

const UP = vec(0, 1);

/** `height` × `to` ÷ `from`, by similar triangles. They are drawn at unit size, so that no corner is a sliver. */
export function enlarged(height: number, from: number, to: number): number {
  if (height === 0 || to === 0) return 0;
  return height * defined(meet(lineAlong(vec(to / from, 0), UP), lineThrough(ORIGIN, vec(1, 1)))).y;
}

/** √(a·b): the height of the semicircle on a + b, where the two parts join. */
export function meanProportional(a: number, b: number): number {
  if (a > 16 * b) return 4 * meanProportional(a / 16, b);
  if (b > 16 * a) return meanProportional(b, a);
  return defined(cutCircle(lineAlong(vec(a, 0), UP), { centre: vec((a + b) / 2, 0), radius: (a + b) / 2 })[0]).y;
}

/**
 * The centroid of a trapezium whose parallel sides are [a, b] and [c, d]. Each side is extended by the length of
 * the other, in opposite directions; the line that joins the new ends crosses the median at the centroid.
 */
export function trapeziumCentroid<P extends Plane>(
  [a, b]: [Vec<P>, Vec<P>],
  [c, d]: [Vec<P>, Vec<P>],
): { centroid: Vec<P>; median: [Vec<P>, Vec<P>]; diagonal: [Vec<P>, Vec<P>] } {
  const median: [Vec<P>, Vec<P>] = [midpoint(a, b), midpoint(c, d)];
  const diagonal: [Vec<P>, Vec<P>] = [sub(b, sub(c, d)), sub(c, sub(b, a))];
  // The two lines coincide if the trapezium has no area.
  return { median, diagonal, centroid: meet(lineThrough(...median), lineThrough(...diagonal)) ?? lerp(...median, 0.5) };
}
