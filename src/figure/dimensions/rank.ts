import type { Vec } from '../../../geometry/vec';

/** A row that is this nearly a sum of earlier ones would settle its points only on paper that never stretches. */
const DEPENDENT = 0.02;

/** Tells whether a dimension says anything about some points that the earlier ones have not. */
export class Rank<Point> {
  private readonly rows: Float64Array[] = [];

  constructor(private readonly points: readonly Point[]) {}

  /** Takes the dimension that holds two points apart along a direction, if it is new. */
  adds(ends: readonly [Point, Point], { x, y }: Vec): boolean {
    const { rows, points } = this;
    if (rows.length >= 2 * points.length - 2) return false;
    const row = new Float64Array(2 * points.length);
    for (const [end, point] of ends.entries()) row.set(end ? [x, y] : [-x, -y], 2 * points.indexOf(point));
    for (const earlier of rows) {
      const overlap = earlier.reduce((total, value, i) => total + value * (row[i] as number), 0);
      if (overlap) for (const [i, value] of earlier.entries()) row[i] = (row[i] as number) - overlap * value;
    }
    const left = Math.hypot(...row);
    if (left > DEPENDENT) rows.push(row.map((value) => value / left));
    return left > DEPENDENT;
  }
}
