import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import { type SweepPoint, sweep, sweeping } from '../../check/sweep';
import { type Slider as Given, valueFor } from '../../editor/edits/sliders';
import { withGiven } from '../../file/givens';
import { resolve } from '../../file/resolve';
import { attempt } from '../../problem/errors';
import type { Problem } from '../../problem/model';
import type { ProblemFile } from '../../problem/schema';
import { soughtParam } from '../../problem/values';
import { reversed } from '../../problem/variants';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';

/** All that a curve depends on. */
interface Curve {
  file: ProblemFile;
  given: Pick<Given, 'path' | 'unit' | 'incline'>;
  result: string;
  between: [number, number];
  reverse: boolean;
  answer: number;
  whole: boolean;
}

function sweepOf({ file, given, result, between, reverse, answer, whole }: Curve): Parameters<typeof sweep> {
  const { find: _, printed: __, ...plain } = file;
  // A search resolves one file many times.
  const files = new Map<number, ProblemFile>();
  const fileAt = (amount: number): ProblemFile => {
    const changed = files.get(amount) ?? withGiven(plain, given.path, valueFor(given, amount));
    files.set(amount, changed);
    return changed;
  };
  const problemAt = (amount: number, sought?: number): Problem => {
    const problem = resolve(fileAt(amount), sought);
    return reverse ? reversed(problem) : problem;
  };
  return [problemAt, result, between, answer, whole];
}

/** With an unknown param each point is a whole search, so the plot grows while the page stays free. */
function usePoints(text: string): SweepPoint[] {
  const { curve, isSlow, start } = useMemo(() => {
    const parsed: Curve = JSON.parse(text);
    const [curve, isSlow] = [sweepOf(parsed), soughtParam(parsed.file) !== undefined && !parsed.file.find];
    const [start = []] = isSlow ? sweeping(...curve) : [sweep(...curve)];
    return { curve, isSlow, start };
  }, [text]);
  const [grown, setGrown] = useState<{ curve: unknown; points: SweepPoint[] }>();
  useEffect(() => {
    if (!isSlow) return;
    const plots = sweeping(...curve);
    const timer = setInterval(() => {
      const { done, value } = plots.next();
      if (done) clearInterval(timer);
      else setGrown({ curve, points: value });
    }, 10);
    return () => clearInterval(timer);
  }, [curve, isSlow]);
  return grown?.curve === curve ? grown.points : start;
}

/** A result against a given, over the range of `range`. It keeps still during a drag. */
export function useSweep({ path, unit, kind }: Given, range: Given, result: string): SweepPoint[] {
  const { file, solution, analysis } = useView();
  const { reverse, dragging } = useAppFields('reverse', 'dragging');
  const [low, high] = [Math.min(range.min, range.amount), Math.max(range.max, range.amount)];
  const answers = analysis.solutions.flatMap(({ algebraic }) => algebraic[result] ?? []);
  const curve: Curve = {
    // The curve does not depend on the given's own value, so moving the marker does not redraw it.
    file: attempt(() => withGiven(file, path, valueFor(range, high))) ?? file,
    given: { path, unit, incline: range.incline && { ...range.incline, slope: 0 } },
    result,
    between: [low, high],
    reverse,
    answer: analysis.range ? 0 : answers.filter((value) => value > (solution?.algebraic[result] ?? 0)).length,
    whole: range.step === 1 && kind === 'number',
  };
  const settled = useDeferredValue(JSON.stringify(curve));
  const [frozen, setFrozen] = useState(settled);
  if (!dragging && frozen !== settled) setFrozen(settled);
  return usePoints(frozen);
}
