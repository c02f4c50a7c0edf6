import { crossing, dip, edge, type Miss, mayDip, type Sample } from './refine';

// Every value in a range at which a function is zero. The function has gaps, where the problem has no answer.

export interface Root {
  at: number;
  /** The function only touches zero here, so the root is known to half the usual digits. */
  touching: boolean;
}

function survey(miss: Miss, values: number[]): (Sample | undefined)[] {
  const grid = values.map((at) => ({ at, miss: miss(at) }));
  const rimmed = grid.flatMap(({ at, miss: value }, i) => {
    if (value === undefined) return [undefined];
    const sample = { at, miss: value };
    const rim = (other: (typeof grid)[number] | undefined): Sample[] =>
      other && other.miss === undefined ? [edge(miss, sample, other.at)] : [];
    return [...rim(grid[i - 1]), sample, ...rim(grid[i + 1])];
  });
  return rimmed.flatMap((sample, i) => {
    const [before, after] = [rimmed[i - 1], rimmed[i + 1]];
    if (!sample || !mayDip(sample, [before, after])) return [sample];
    const lowest = dip(miss, (before ?? sample).at, sample, (after ?? sample).at);
    return before && after ? [lowest] : [...new Set([sample, lowest])].sort((a, b) => a.at - b.at);
  });
}

/** `values` is what the function took on the way, for saying how near it came. */
export function rootsAmong(miss: Miss, points: number[]): { roots: Root[]; values: number[] } {
  const [samples, span] = [survey(miss, points), Math.max(...points) - Math.min(...points)];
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
  return {
    values,
    roots: found.filter((root, i) => i === 0 || Math.abs(root.at - (found[i - 1]?.at ?? 0)) > 1e-6 * span),
  };
}
