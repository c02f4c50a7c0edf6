import { solve } from 'yalps';
import { SPURIOUS_ROOT } from './breaches';
import type { Budget } from './budget';
import { entry, scaled } from './dense';
import { CONSISTENT } from './form';
import { constantOf, isFixed, type Row, type Space } from './space';
import type { Bound } from './unknowns';

/** The first bound that is already settled, and broken. */
export function brokenBound(space: Space, bounds: readonly Bound[]): Bound | undefined {
  const broken = bounds.filter(({ form }) => {
    const row = space.rowOf(form, CONSISTENT);
    return constantOf(row) < 0 && isFixed(row);
  });
  return broken.find(({ breach }) => breach === SPURIOUS_ROOT) ?? broken[0];
}

export const openBounds = (space: Space, bounds: readonly Bound[]): Bound[] =>
  bounds.filter(({ form }) => !isFixed(space.rowOf(form)));

/** The greatest value of sense × one free parameter while no row is negative. Undefined if they cannot all hold. */
function extreme(rows: readonly Row[], parameter: number, sense: number): number | undefined {
  const unitRows = rows.map((row) => scaled(row, 1 / Math.hypot(...row.slice(1))));
  // The simplex method wants variables that are not negative, so each parameter is a difference of two.
  const variables = (rows[0] ?? []).slice(1).flatMap((_, i) =>
    [1, -1].map((sign) => {
      const column = unitRows.flatMap((row, j): [number, number][] =>
        row[i + 1] ? [[j, sign * entry(row, i + 1)]] : [],
      );
      return [`${i} ${sign}`, [...column, [-1, i === parameter ? sign * sense : 0]] as [number, number][]] as const;
    }),
  );
  const constraints = unitRows.map((row, j) => [j, { min: -constantOf(row) }] as const);
  const { status, result } = solve<string, number>(
    { direction: 'maximize', objective: -1, constraints, variables },
    { precision: 1e-12, checkCycles: true },
  );
  if (status === 'infeasible') return undefined;
  return status === 'optimal' ? result : Number.POSITIVE_INFINITY;
}

/** What the bounds leave of a space with free parameters: nothing, one point (as a space), or many. */
export function admissiblePart(space: Space, bounds: readonly Bound[], budget: Budget): Space | 'none' | 'many' {
  if (space.freedom === 0) return space;
  const rows = openBounds(space, bounds).map(({ form }) => space.rowOf(form));
  if (rows.length === 0) return 'many';
  const point: Row[] = [];
  for (let parameter = 0; parameter < space.freedom; parameter++) {
    budget.spend(rows.length * space.freedom * Math.min(rows.length, space.freedom), 'freedom');
    const [most, least] = [extreme(rows, parameter, 1), extreme(rows, parameter, -1)];
    if (most === undefined || least === undefined) return 'none';
    if (most + least > 1e-9) return 'many';
    point.push([-most, ...Array.from({ length: space.freedom }, (_, i) => Number(i === parameter))]);
  }
  return space.where(...point) ?? 'none';
}
