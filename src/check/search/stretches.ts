import type { Leeway } from '../../problem/model';
import { crossing, dip, edge, type Miss, mayDip, type Sample } from './refine';

// Every stretch of a range over which the bodies can rest. It follows margins that exist on both sides of a limit,
// so that a narrow band or a lone value between two samples is not missed.

/** An end is infinite where the range's own end is reached. */
export type Stretch = readonly [number, number];

export interface Survey {
  stretches: Stretch[];
  /** Where each margin changes sign, even those that others overrule. */
  zerosBeyond: (value: number, sense: number) => [key: string, near: number][];
}

const HOLDS = 1e-10;
const OVERALL = 'overall';

/** Every margin by one key, with the least of them all under OVERALL. */
function marginsOf({ within, balanced }: Leeway): Map<string, number> {
  const misses = [...balanced.values()].map((miss) => -Math.abs(miss) || 1);
  const equations = [...balanced].map(([key, miss]) => [`=${key}`, miss] as const);
  return new Map([...within, ...equations, [OVERALL, Math.min(1, ...within.values(), ...misses)]]);
}

const leastOf = (values: number[], size: (value: number) => number): number =>
  values.reduce((best, value) => (size(value) < size(best) ? value : best));

class Surveyor {
  readonly seen = new Map<number, Map<string, number> | undefined>();

  constructor(
    private readonly leewayAt: (value: number) => Leeway | undefined,
    readonly span: number,
  ) {}

  margins(at: number): Map<string, number> | undefined {
    if (!this.seen.has(at)) {
      const leeway = this.leewayAt(at);
      this.seen.set(at, leeway && marginsOf(leeway));
    }
    return this.seen.get(at);
  }

  missOf =
    (key: string): Miss =>
    (at) =>
      this.margins(at)?.get(key);
  worst = (at: number): number => this.margins(at)?.get(OVERALL) ?? Number.NEGATIVE_INFINITY;
  holds = (at: number): boolean => this.worst(at) >= -HOLDS;
  values = (): number[] => [...this.seen.keys()].sort((a, b) => a - b);
  keys = (): string[] => [...new Set([...this.seen.values()].flatMap((margins) => [...(margins?.keys() ?? [])]))];

  sample(key: string, at: number | undefined): Sample | undefined {
    const miss = at === undefined ? undefined : this.missOf(key)(at);
    return at === undefined || miss === undefined ? undefined : { at, miss: Math.abs(miss) < 1e-13 ? 0 : miss };
  }

  /** Whether some limit is so far passed at all of these values that it cannot recover between them. */
  isOverruled(values: number[]): boolean {
    return [...(this.margins(values[0] ?? Number.NaN)?.keys() ?? [])].some((key) => {
      const misses = values.map((at) => this.missOf(key)(at) ?? 0);
      return (
        key !== OVERALL &&
        !key.startsWith('=') &&
        Math.max(...misses) < 2 * (Math.min(...misses) - Math.max(...misses)) - HOLDS
      );
    });
  }

  /** Looks wherever a margin comes near zero and turns back. */
  followDips(grid: number[]): void {
    for (const key of this.keys())
      for (const [i, at] of grid.entries()) {
        const [before, sample, after] = [grid[i - 1], at, grid[i + 1]].map((each) => this.sample(key, each));
        if (!sample || !mayDip(sample, [before, after])) continue;
        const [low, high] = [(before ?? sample).at, (after ?? sample).at];
        // A margin that only runs down to an end of the range has no dip there.
        const inwards = before && after ? undefined : this.sample(key, at + 1e-6 * (low + high - 2 * at));
        if (inwards && inwards.miss / sample.miss >= 1) continue;
        if (!this.isOverruled([low, at, high])) dip(this.missOf(key), low, sample, high);
      }
  }

  crossings(key: string, values: number[]): [Sample, Sample][] {
    return values.flatMap((at, i): [Sample, Sample][] => {
      const [from, to] = [this.sample(key, at), this.sample(key, values[i + 1])];
      return from && to && from.miss * to.miss < 0 ? [[from, to]] : [];
    });
  }

  followCrossings(key: string): void {
    for (const [from, to] of this.crossings(key, this.values()))
      if (to.at - from.at > 1e-9 * this.span && !this.isOverruled([from.at, to.at]))
        crossing(this.missOf(key), from, to);
  }

  /** The last value that holds, between one that does and one that does not. */
  edge(inside: number, outside: number): number {
    const hair = 1e-9 * this.span;
    const isOnEdge =
      this.worst(inside) <= HOLDS &&
      (Math.abs(outside - inside) <= hair || !this.holds(inside + Math.sign(outside - inside) * hair));
    const last = isOnEdge
      ? inside
      : edge((at) => (this.worst(at) >= -0.1 * HOLDS ? 0 : undefined), { at: inside, miss: 0 }, outside).at;
    const near = this.values().filter((at) => Math.abs(at - last) <= 100 * hair);

    const [passed] = [...(this.margins(outside) ?? [])].sort((a, b) => a[1] - b[1]);
    return leastOf([last, ...near.filter(this.holds).sort((a, b) => Math.abs(a - last) - Math.abs(b - last))], (at) =>
      Math.max(1e-12, Math.abs(this.missOf(passed?.[0] ?? OVERALL)(at) ?? 1)),
    );
  }
}

function stretchesOf(surveyor: Surveyor): Stretch[] {
  const [values, stretches]: [number[], Stretch[]] = [surveyor.values(), []];
  let first = 0;
  for (const [i, at] of values.entries()) {
    if (!surveyor.holds(at)) first = i + 1;
    const next = values[i + 1];
    if (first > i || (next !== undefined && surveyor.holds(next))) continue;
    const [run, before] = [values.slice(first, i + 1), values[first - 1]];
    const start = run[0] ?? at;
    const [low, high] = [
      before === undefined ? start : surveyor.edge(start, before),
      next === undefined ? at : surveyor.edge(at, next),
    ];
    const barely = [...run, (low + high) / 2].every(
      (each) => surveyor.worst(each) <= 10 * HOLDS || surveyor.margins(each)?.has('=0'),
    );
    const lone =
      high - low <= (barely ? 1e-4 : 1e-9) * surveyor.span ? leastOf(run, (at) => -surveyor.worst(at)) : undefined;
    stretches.push([
      lone ?? (before === undefined ? Number.NEGATIVE_INFINITY : low),
      lone ?? (next === undefined ? Number.POSITIVE_INFINITY : high),
    ]);
  }
  return stretches;
}

/** `grid` ascends. With `steady`, the margins are known to rise or fall throughout. */
export function surveyRest(leewayAt: (value: number) => Leeway | undefined, grid: number[], steady = false): Survey {
  const surveyor = new Surveyor(leewayAt, Math.max(...grid) - Math.min(...grid));
  for (const at of grid) surveyor.margins(at);
  if (!steady) surveyor.followDips(grid);
  for (const key of surveyor.keys().sort((a, b) => Number(a === OVERALL) - Number(b === OVERALL)))
    surveyor.followCrossings(key);
  // Two zeros may be neighbours, with a gap between them that no sample has seen.
  const zeros = surveyor.values().filter((at) => Math.abs(surveyor.worst(at)) <= HOLDS || surveyor.holds(at));
  for (const [i, at] of zeros.entries()) {
    const next = zeros[i + 1] ?? at;
    if (next - at > 1e-7 * surveyor.span && [at, next].every((each) => !grid.includes(each)))
      surveyor.margins((at + next) / 2);
  }
  return {
    stretches: stretchesOf(surveyor),
    zerosBeyond: (value, sense) =>
      surveyor
        .keys()
        .flatMap((key) => (key === OVERALL ? [] : surveyor.crossings(key, grid).map((pair) => ({ key, pair }))))
        .filter(({ pair: [from, to] }) => (sense > 0 ? to.at > value && from.miss > 0 : from.at < value && to.miss > 0))
        .map(({ key, pair }): [string, number] => [key, crossing(surveyor.missOf(key), ...pair)?.at ?? value])
        .filter(([, near]) => sense * (near - value) > 1e-6 * surveyor.span)
        .sort((a, b) => sense * (a[1] - b[1])),
  };
}
