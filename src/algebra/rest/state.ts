import type { Reached, States } from '../../problem/force';
import { type Results, resultOf } from '../../problem/model';
import { resultNames } from '../../problem/results';
import { together } from '../../problem/states';
import type { Equations } from '../element';
import { openBounds } from '../feasibility';
import { calculateMachines } from '../machines';
import { greatest, safest } from '../programme';
import { isFixed, mix, type Row, rowAt, type Space } from '../space';
import type { Bound, Unknowns } from '../unknowns';
import { resultsAt } from '../values';

/** What the algebra knows of the bodies at one value of what is asked. */
export interface State {
  /** The results that are the same however the reactions are shared. */
  results: Results;
  /** One whole set of results, where there are many. */
  example: Results;
  states: States;
}

/** The bounds that are zero wherever all of them hold; or if they cannot all hold, those that stand in the way. */
export function tightBounds(space: Space, bounds: readonly Bound[]): Bound[] {
  const rows = bounds.map(({ form }) => space.rowOf(form));
  const open = rows.filter((row) => !isFixed(row));
  const { value, point } = safest(open, space.freedom);
  const size = Math.max(1, space.sizeAt(point));
  const floor = Math.min(0, value) - 1e-12 * size;
  // One programme for their sum often shows that all of them are tight, or else which are not.
  const tightOf = (some: Row[]): Row[] => {
    if (some.length === 0) return some;
    const sum = mix(
      some.map((row) => [1, row]),
      space.freedom + 1,
    );
    const best = greatest(sum, open, floor);
    if (Number(best?.value) - (some.length - 1) * floor <= 1e-7 * size) return some;
    if (some.length === 1) return [];
    const left = best?.point.length ? some.filter((row) => rowAt(row, best.point) <= 1e-7 * size) : some;
    const half = left.length < some.length ? left.length : some.length >> 1;
    return [...tightOf(left.slice(0, half)), ...tightOf(left.slice(half))];
  };
  const near = rows.filter((row) => rowAt(row, point) <= 1e-8 * size);
  const tight = new Set([...near.filter(isFixed), ...tightOf(near.filter((row) => !isFixed(row)))]);
  return bounds.filter((_, i) => tight.has(rows[i] as Row));
}

/** The space with these bounds at zero. One that the others settle already is passed over, as it differs by rounding. */
export const narrowed = (space: Space, tight: readonly Bound[]): Space =>
  tight.reduce((rest, { form }) => {
    const row = rest.rowOf(form, 1e-8);
    return isFixed(row) ? rest : (rest.where(row) ?? rest);
  }, space);

export function statesOf(tight: readonly Bound[]): States {
  const states = new Map<string, Reached>();
  for (const { id, limit } of tight) if (limit) states.set(id, together(states.get(id), limit));
  return states;
}

function wholeResults(point: Space, unknowns: Unknowns, kinds: Equations): Results {
  const ofForces = resultsAt(point, unknowns, kinds);
  if (typeof ofForces === 'string') return {};
  const finished = calculateMachines(unknowns.problem, ofForces, kinds);
  return 'results' in finished ? finished.results : ofForces;
}

/** Compares a point of the space with another nearby, to see which results are fixed. */
export function resultsIn(space: Space, unknowns: Unknowns, kinds: Equations): Omit<State, 'states'> {
  const open = openBounds(space, unknowns.bounds).map(({ form }) => space.rowOf(form));
  const { point } = safest(open, space.freedom);
  const size = Math.max(1, space.sizeAt(point));
  const example = wholeResults(space.at(point, 1e-10 * size), unknowns, kinds);
  if (space.freedom === 0) return { results: example, example };
  const nearby = point.map((value, i) => value + 1e-3 * size * Math.sin(1 + i * i));
  const other = wholeResults(space.at(nearby, 1e-10 * size), unknowns, kinds);
  const isFixed = (name: string, floor: number): boolean =>
    Math.abs(Number(example[name]) - Number(other[name])) <= 1e-9 * Math.max(floor, Math.abs(Number(example[name])));
  const force = size * unknowns.unitForce;
  const fixed = resultNames(unknowns.problem).filter(({ name, kind, owner, force: of, title }) =>
    // The direction of a force that may be nothing at all is no result.
    kind === 'force' ? isFixed(name, force) : isFixed(name, 0) && (!of || title !== undefined || isFixed(owner, force)),
  );
  return { example, results: Object.fromEntries(fixed.map(({ name }) => [name, resultOf(example, name)])) };
}

/** The state where the bounds that are tight in `slice`, a part of `space`, are at zero. */
export function stateIn(space: Space, slice: Space, unknowns: Unknowns, kinds: Equations): State {
  const tight = tightBounds(slice, unknowns.bounds);
  return { ...resultsIn(narrowed(space, tight), unknowns, kinds), states: statesOf(tight) };
}
