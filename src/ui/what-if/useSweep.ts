import { useDeferredValue, useEffect, useMemo, useState } from 'react';
import type { SweepPoint } from '../../check/sweep';
import { type Slider as Given, valueFor } from '../../editor/edits/sliders';
import { withGiven } from '../../file/givens';
import { attempt } from '../../problem/errors';
import { soughtParam } from '../../problem/values';
import { type Curve, plotsOf } from '../long-work/curve';
import { inWorker } from '../long-work/state';
import { useAppFields } from '../useAppFields';
import { useView } from '../view-model';

/** A plot that takes longer than this is left to the worker, and grows as that sends it. */
const PATIENCE_MS = 120;

function begun(curve: Curve): { points: SweepPoint[]; isWhole: boolean } {
  const deadline = performance.now() + PATIENCE_MS;
  // With an unknown param, each point is a whole search.
  const isSlow = soughtParam(curve.file) !== undefined && !curve.file.find;
  let points: SweepPoint[] = [];
  for (points of plotsOf(curve)) if (isSlow || performance.now() > deadline) return { points, isWhole: false };
  return { points, isWhole: true };
}

function usePoints(text: string): SweepPoint[] {
  const start = useMemo(() => begun(JSON.parse(text)), [text]);
  const [grown, setGrown] = useState<{ text: string; points: SweepPoint[] }>();
  useEffect(() => {
    const grow = (points: SweepPoint[]): void => {
      if (points.length >= start.points.length) setGrown({ text, points });
    };
    return start.isWhole ? undefined : inWorker('sweep', JSON.parse(text), grow);
  }, [text, start]);
  return grown?.text === text ? grown.points : start.points;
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
