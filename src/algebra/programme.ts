import { solve } from 'yalps';
import { present } from '../text';
import { constantOf, type Row, rowAt } from './space';

export interface Optimum {
  /** Infinite if nothing bounds it, and then there is no point. */
  value: number;
  point: number[];
}

const OBJECTIVE = -1;

/** The greatest value of one row while none of the others is below `floor`. Undefined if they cannot all hold. */
export function greatest(objective: Row, rows: readonly Row[], floor = 0): Optimum | undefined {
  const count = objective.length - 1;
  const sizes = rows.map((row) => Math.hypot(...row.slice(1)) || 1);
  // The simplex method wants variables that are not negative, so each parameter is a difference of two.
  const variables = Array.from({ length: 2 * count }, (_, key): [number, [number, number][]] => {
    const [i, sign] = [1 + (key >> 1), key & 1 ? -1 : 1];
    const column = rows.flatMap((row, j): [number, number][] =>
      row[i] ? [[j, (sign * row[i]) / Number(sizes[j])]] : [],
    );
    return [key, [...column, [OBJECTIVE, sign * Number(objective[i])]]];
  });
  const constraints = rows.map((row, j) => [j, { min: (floor - constantOf(row)) / Number(sizes[j]) }] as const);
  const solution = solve<number, number>(
    { direction: 'maximize', objective: OBJECTIVE, constraints, variables },
    { precision: 1e-12, checkCycles: true },
  );
  if (solution.status === 'infeasible') return undefined;
  if (solution.status !== 'optimal') return { value: Number.POSITIVE_INFINITY, point: [] };
  const found = new Map(solution.variables);
  const point = Array.from({ length: count }, (_, i) => (found.get(2 * i) ?? 0) - (found.get(2 * i + 1) ?? 0));
  return { value: rowAt(objective, point), point };
}

/** The point at which the least of the rows is greatest, up to `enough`. Its value is negative if they cannot all hold. */
export function safest(rows: readonly Row[], freedom: number, enough = 1): Optimum {
  const zeros = Array.from({ length: freedom }, () => 0);
  if (rows.length === 0) return { value: enough, point: zeros };
  const lowered = [...rows, [enough, ...zeros]].map((row) => [...row, -1]);
  const best = present(greatest([0, ...zeros, 1], lowered), 'a margin');
  const point = best.point.length ? best.point.slice(0, -1) : zeros;
  return { value: Math.min(enough, ...rows.map((row) => rowAt(row, point))), point };
}
