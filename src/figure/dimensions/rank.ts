import type { Vec } from '../../../geometry/vec';

/** A row that is this nearly a sum of earlier ones would settle its points only on paper that never stretches. */
const DEPENDENT = 0.02;

function inner(one: number[], other: number[]): number {
  let total = 0;
  for (let i = 0; i < one.length; i++) total += (one[i] as number) * (other[i] as number);
  return total;
}

/** Tells whether a dimension says anything about some points that the earlier ones have not. */
export class Rank<Point> {
  private readonly rows: number[][] = [];

  constructor(private readonly points: readonly Point[]) {}

  /** Takes the dimension that holds two points apart along a direction, if it is new. */
  adds(ends: readonly [Point, Point], { x, y }: Vec): boolean {
    const { rows, points } = this;
    if (rows.length >= 2 * points.length - 2) return false;
    const row = new Array<number>(2 * points.length).fill(0);
    row.splice(2 * points.indexOf(ends[0]), 2, -x, -y);
    row.splice(2 * points.indexOf(ends[1]), 2, x, y);
    for (const earlier of rows) {
      const overlap = inner(earlier, row);
      for (let i = 0; overlap && i < row.length; i++) row[i] = (row[i] as number) - overlap * (earlier[i] as number);
    }
    const left = Math.sqrt(inner(row, row));
    if (left > DEPENDENT) rows.push(row.map((value) => value / left));
    return left > DEPENDENT;
  }
}
