import type { Equation } from './equations';
import { CONSISTENT, cleaned, constantIn, ONE } from './form';
import { mix, type Row, Space } from './space';

// Sparse Gaussian elimination. A dense factorisation judges rank against the largest force in the system, and so
// fails on a long chain of wedges, whose forces span many powers of ten. Here each entry is judged by its own terms.

interface Entry {
  value: number;
  /** The largest term that has gone into it. */
  size: number;
}

interface Working {
  entries: Map<number, Entry>;
  constant: Entry;
  /** The equations that have been combined into this one. */
  sources: Working[];
  body: string;
}

export interface Elimination {
  space: Space;
  rank: number;
  /** Bodies whose equations contradict each other. */
  contradictions: string[];
  /** What each surplus equation misses by, by its number. */
  residuals: [number, number][];
  /** The largest relative miss among surplus equations that still count as met. */
  misfit: number;
}

/** A pivot this much smaller than the alternative would cost too many digits. */
const POOR_PIVOT = 1e-3;

function bestPivot({ entries }: Working, lengths: ReadonlySet<number>): { variable: number; cost: number } {
  let [variable, best, count] = [ONE, 0, 0];
  for (const [key, { value }] of entries) {
    const weight = Math.abs(value) * (lengths.has(key) ? POOR_PIVOT : 1);
    if (weight > best) [variable, best] = [key, weight];
    if (!lengths.has(key)) count++;
  }
  return { variable, cost: best < POOR_PIVOT ? 1e6 - best : count - Math.min(best, 1) / 2 };
}

function subtract(row: Working, pivotRow: Working, variable: number): void {
  const [entry, pivot] = [row.entries.get(variable), pivotRow.entries.get(variable)];
  if (!entry || !pivot) return;
  const less = ({ value }: Entry, old: Entry = { value: 0, size: 0 }): Entry => {
    const size = Math.max(old.size, Math.abs((entry.size * value) / pivot.value));
    return { size, value: cleaned(old.value - (entry.value * value) / pivot.value, size) };
  };
  for (const [key, other] of pivotRow.entries) {
    const next = less(other, row.entries.get(key));
    if (key === variable || next.value === 0) row.entries.delete(key);
    else row.entries.set(key, next);
  }
  row.constant = less(pivotRow.constant, row.constant);
  row.sources.push(pivotRow);
}

function toWorking({ form, load, body }: Equation): Working {
  const entries = new Map<number, Entry>();
  for (const [key, value] of form) {
    if (key !== ONE && cleaned(value, 1) !== 0) entries.set(key, { value, size: Math.max(1, Math.abs(value)) });
  }
  return { entries, constant: { value: cleaned(constantIn(form), load), size: load }, sources: [], body };
}

function backSubstitute(pivots: [number, Working][], count: number): Space {
  const solved = new Set(pivots.map(([variable]) => variable));
  const width = count - solved.size + 1;
  let parameter = 0;
  const rows = Array.from({ length: count }, (_, variable): Row => {
    if (solved.has(variable)) return [];
    parameter++;
    return Array.from({ length: width }, (_, i) => Number(i === parameter));
  });
  for (const [variable, { entries, constant }] of pivots.toReversed()) {
    const others = [...entries].filter(([key]) => key !== variable);
    const parts = others.map(([key, { value, size }]) => [value, rows[key] ?? [], size] as const);
    const pivot = entries.get(variable)?.value ?? 1;
    rows[variable] = mix([[constant.value, [1], constant.size], ...parts], width).map((value) => -value / pivot + 0);
  }
  return new Space(rows, width - 1);
}

export function eliminate(equations: readonly Equation[], count: number, lengths: ReadonlySet<number>): Elimination {
  const active = equations.map(toWorking).map((row) => ({ row, done: false, ...bestPivot(row, lengths) }));
  type Candidate = (typeof active)[number];
  const holders = Array.from({ length: count }, () => new Set<Candidate>());
  for (const each of active) for (const variable of each.row.entries.keys()) holders[variable]?.add(each);
  const pivots: [number, Working][] = [];
  for (;;) {
    let chosen: Candidate | undefined;
    for (const each of active)
      if (!each.done && each.variable !== ONE && (!chosen || each.cost < chosen.cost)) chosen = each;
    if (!chosen) break;
    chosen.done = true;
    pivots.push([chosen.variable, chosen.row]);
    for (const other of holders[chosen.variable] ?? []) {
      if (other.done || !other.row.entries.has(chosen.variable)) continue;
      subtract(other.row, chosen.row, chosen.variable);
      for (const variable of other.row.entries.keys()) holders[variable]?.add(other);
      Object.assign(other, bestPivot(other.row, lengths));
    }
  }
  const miss = ({ constant }: Working): number => (constant.value ? Math.abs(constant.value) / constant.size : 0);
  const surplus = active.filter(({ done }) => !done).map(({ row }) => row);
  const broken = surplus.filter((row) => miss(row) > CONSISTENT);
  return {
    space: backSubstitute(pivots, count),
    rank: pivots.length,
    contradictions: [...new Set(broken.flatMap((row) => [row, ...row.sources]).map(({ body }) => body))],
    residuals: active.flatMap(({ done, row }, i): [number, number][] => (done ? [] : [[i, row.constant.value]])),
    misfit: Math.max(0, ...surplus.map(miss)),
  };
}
