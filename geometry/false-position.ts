import { defined } from './defined';
import { lineAlong, lineThrough, meet } from './line';
import { ORIGIN, vec } from './vec';

/** Assumed values, and the gaps that a drawing made with them leaves. */
export interface Attempt {
  values: number[];
  gaps: number[];
}

const AXIS = lineAlong(ORIGIN, vec(1, 0));

/** Plots two gaps one unit apart and joins them: where the line crosses zero. */
export function crossingShare(firstGap: number, secondGap: number): number {
  const rise = Math.abs(secondGap - firstGap);
  return defined(meet(AXIS, lineThrough(vec(0, firstGap / rise), vec(1, secondGap / rise)))).x;
}

function moved(attempt: Attempt, from: Attempt, to: Attempt, share: number): Attempt {
  const shift = (key: keyof Attempt): number[] =>
    attempt[key].map((value, i) => value + share * (defined(to[key][i]) - defined(from[key][i])));
  return { values: shift('values'), gaps: shift('gaps') };
}

/**
 * Gaps vary along straight lines with the assumed values, so two attempts can be joined to close one gap, and the
 * results joined again to close the next. `spare` attempts close the same gaps as `best`, with other values.
 */
export function closeGaps(
  base: Attempt,
  others: readonly Attempt[],
  negligible: number,
): { best: Attempt; spare: Attempt[] } {
  let [best, spare] = [base, [...others]];
  for (;;) {
    let steepest: { partner: Attempt; gap: number; rise: number } | undefined;
    for (const partner of spare) {
      for (const [gap, value] of partner.gaps.entries()) {
        const rise = value - defined(best.gaps[gap]);
        if (Math.abs(rise) > (steepest ? Math.abs(steepest.rise) : negligible)) steepest = { partner, gap, rise };
      }
    }
    if (!steepest) return { best, spare };
    const [{ partner, gap, rise }, from] = [steepest, best];
    const closed = (attempt: Attempt): Attempt => {
      const open = defined(attempt.gaps[gap]);
      return moved(attempt, from, partner, crossingShare(open, open + rise));
    };
    [best, spare] = [closed(best), spare.filter((each) => each !== partner).map(closed)];
  }
}
