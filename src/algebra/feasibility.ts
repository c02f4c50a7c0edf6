import { SPURIOUS_ROOT } from './breaches';
import type { Budget } from './budget';
import { scaled } from './dense';
import { CONSISTENT } from './form';
import { greatest } from './programme';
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

/** What the bounds leave of a space with free parameters: nothing, one point (as a space), or many. */
export function admissiblePart(space: Space, bounds: readonly Bound[], budget: Budget): Space | 'none' | 'many' {
  if (space.freedom === 0) return space;
  const rows = openBounds(space, bounds).map(({ form }) => space.rowOf(form));
  if (rows.length === 0) return 'many';
  const point: Row[] = [];
  for (let parameter = 0; parameter < space.freedom; parameter++) {
    budget.spend(rows.length * space.freedom * Math.min(rows.length, space.freedom), 'freedom');
    const unit = Array.from({ length: space.freedom }, (_, i) => Number(i === parameter));
    const [most, least] = [1, -1].map((sense) => greatest([0, ...scaled(unit, sense)], rows)?.value);
    if (most === undefined || least === undefined) return 'none';
    if (most + least > 1e-9) return 'many';
    point.push([-most, ...unit]);
  }
  return space.where(...point) ?? 'none';
}
