// Every value in a range at which a function is zero. The function has gaps, where the problem has no answer.

export type Miss = (value: number) => number | undefined;

interface Sample {
  at: number;
  miss: number;
}

export interface Root {
  at: number;
  /** The function only touches zero here, so the root is known to half the usual digits. */
  touching: boolean;
}

export const INTERVALS = 36;

/** False position, with the Illinois halving of an end that will not move. */
function crossing(miss: Miss, start: Sample, end: Sample): Sample | undefined {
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
function edge(miss: Miss, inside: Sample, outside: number): Sample {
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
function dip(miss: Miss, low: number, middle: Sample, high: number): Sample {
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

function survey(miss: Miss, low: number, high: number): (Sample | undefined)[] {
  const grid = Array.from({ length: INTERVALS + 1 }, (_, i) => low + ((high - low) * i) / INTERVALS).map((at) => ({
    at,
    miss: miss(at),
  }));
  return grid.flatMap(({ at, miss: value }, i) => {
    if (value === undefined) return [undefined];
    const [sample, before, after] = [{ at, miss: value }, grid[i - 1], grid[i + 1]];
    const rim = (other: typeof before): Sample[] =>
      other && other.miss === undefined ? [edge(miss, sample, other.at)] : [];
    const isLowest = [before, after].every((other) => other?.miss !== undefined && other.miss / value > 1);
    return [
      ...rim(before),
      before && after && isLowest ? dip(miss, before.at, sample, after.at) : sample,
      ...rim(after),
    ];
  });
}

/** `values` is what the function took on the way, for saying how near it came. */
export function rootsBetween(miss: Miss, low: number, high: number): { roots: Root[]; values: number[] } {
  const samples = survey(miss, low, high);
  const values = samples.flatMap((sample) => sample?.miss ?? []);
  const sizes = values.map(Math.abs).sort((a, b) => a - b);
  const negligible = 1e-9 * (sizes[Math.floor(sizes.length / 2)] ?? 0);
  const found = samples.flatMap((sample, i): Root[] => {
    const [before, after] = [samples[i - 1], samples[i + 1]];
    if (!sample) return [];
    const crosses = (other: Sample | undefined): boolean => other !== undefined && other.miss * sample.miss < 0;
    // A change of sign across a jam or a jump is no root: the function stays large there.
    const root = after && crosses(after) ? crossing(miss, sample, after) : undefined;
    if (root) return Math.abs(root.miss) <= 100 * negligible ? [{ at: root.at, touching: false }] : [];
    return Math.abs(sample.miss) <= negligible && !crosses(before)
      ? [{ at: sample.at, touching: sample.miss !== 0 }]
      : [];
  });
  const isNew = ({ at }: Root, earlier?: Root): boolean => !earlier || Math.abs(at - earlier.at) > 1e-6 * (high - low);
  return { values, roots: found.filter((root, i) => isNew(root, found[i - 1])) };
}
