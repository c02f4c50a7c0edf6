import { type SweepPoint, sweeping } from '../../check/sweep';
import { type Slider as Given, valueFor } from '../../editor/edits/sliders';
import { withGiven } from '../../file/givens';
import { resolveAs } from '../../file/resolve';
import type { Problem } from '../../problem/model';
import type { ProblemFile } from '../../problem/schema';

/** All that a curve depends on. */
export interface Curve {
  file: ProblemFile;
  given: Pick<Given, 'path' | 'unit' | 'incline'>;
  result: string;
  between: [number, number];
  reverse: boolean;
  answer: number;
  whole: boolean;
}

/** The plot as it grows. */
export function plotsOf({ file, given, result, between, reverse, answer, whole }: Curve): Generator<SweepPoint[]> {
  const { find: _, printed: __, ...plain } = file;
  // A search resolves one file many times.
  const files = new Map<number, ProblemFile>();
  const fileAt = (amount: number): ProblemFile => {
    const changed = files.get(amount) ?? withGiven(plain, given.path, valueFor(given, amount));
    files.set(amount, changed);
    return changed;
  };
  const problemAt = (amount: number, sought?: number): Problem => resolveAs(reverse, fileAt(amount), sought);
  return sweeping(problemAt, result, between, answer, whole);
}
