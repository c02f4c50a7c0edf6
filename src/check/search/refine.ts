// Closing in on a zero, an edge or a dip of a function that has gaps.

export type Miss = (value: number) => number | undefined;

export interface Sample {
  at: number;
  miss: number;
}

/** False position, with the Illinois halving of an end that will not move. */
export function crossing(miss: Miss, start: Sample, end: Sample): Sample | undefined {
  let [old, latest, weight] = [start, end, start.miss];
  for (
    let round = 0;
    round < 120 && latest.miss !== 0 && Math.abs(old.at - latest.at) > 4e-16 * Math.abs(latest.at);
    round++
  ) {
    const secant = latest.at - (latest.miss * (latest.at - old.at)) / (latest.miss - weight);
    const at = round % 6 === 5 ? (old.at + latest.at) / 2 : secant;
    if (at === latest.at) break;
    const value = miss(at);
    if (value === undefined) return undefined;
    if (value * latest.miss < 0) [old, weight] = [latest, latest.miss];
    else weight /= 2;
    latest = { at, miss: value };
  }
  return latest;
}

/** The last point before a gap. */
export function edge(miss: Miss, inside: Sample, outside: number): Sample {
  let [last, gap] = [inside, outside];
  for (let round = 0; round < 46; round++) {
    const at = (last.at + gap) / 2;
    const value = miss(at);
    if (value === undefined) gap = at;
    else last = { at, miss: value };
  }
  return last;
}

/** The point between two others where the function comes nearest to zero, or first crosses it. */
export function dip(miss: Miss, low: number, middle: Sample, high: number): Sample {
  let [left, best, right] = [low, middle, high];
  for (let round = 0; round < 66 && best.miss * middle.miss > 0; round++) {
    const at =
      right - best.at > best.at - left ? best.at + 0.382 * (right - best.at) : best.at - 0.382 * (best.at - left);
    const value = miss(at);
    if (value !== undefined && value / middle.miss < best.miss / middle.miss) {
      [left, right] = at > best.at ? [best.at, right] : [left, best.at];
      best = { at, miss: value };
    } else if (at > best.at) right = at;
    else left = at;
  }
  return best;
}

/** Where a route first looks in a range, as shares of it. The two routes meet only at the ends, so each checks the other. */
export type Grid = readonly number[];

const gridOf = (count: number, shift: number): Grid => [
  0,
  ...Array.from({ length: count }, (_, i) => (i + shift) / count),
  1,
];

export const ALGEBRA_GRID = gridOf(31, 0.5);
export const DRAWING_GRID = gridOf(35, 0.382);

export const valuesOn = (grid: Grid, low: number, high: number): number[] =>
  grid.map((share) => (share === 1 ? high : low + share * (high - low)));

/** Whether a sample is nearer zero than its neighbours, on their side, and near enough for the function to get there. */
export function mayDip({ miss }: Sample, neighbours: (Sample | undefined)[]): boolean {
  const rises = neighbours.flatMap((other) => (other ? [other.miss / miss - 1] : []));
  return miss !== 0 && rises.length > 0 && rises.every((rise) => rise > 1e-9) && Math.max(...rises) > 0.1;
}
