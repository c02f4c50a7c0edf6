import { useEffect } from 'react';
import type { Step } from '../construction/draft/steps';
import { plainText } from '../text';
import { update, useApp } from './store';
import { prefersStillness } from './theme';

export const STEP_DRAWING_MS = 900;
const READING_MS_PER_LETTER = 22;

/** Shows a step; `count` itself is the finished drawing. A step reached going forwards draws itself. */
export function goToStep(step: number, count: number, playing = false): void {
  const now = Math.min(useApp.getState().step, count);
  const draws = (step === now + 1 || step === 0) && step < count && !prefersStillness();
  const finished = step >= count;
  update({
    step: finished ? Number.POSITIVE_INFINITY : Math.max(useApp.getState().mode === 'present' ? -1 : 0, step),
    stepBegan: draws ? performance.now() : undefined,
    playing: playing && !finished,
  });
}

/** From the finished drawing it starts again. */
export const goToNextStep = (step: number, count: number, playing = false): void =>
  goToStep(step >= count ? 0 : step + 1, count, playing);

export function togglePlaying(count: number): void {
  const { playing, step } = useApp.getState();
  if (playing) update({ playing: false });
  else goToNextStep(step, count, true);
}

export function usePlayback(steps: Step[], current: number): void {
  const playing = useApp((state) => state.playing);
  const letters = plainText(steps[current]?.text ?? []).length;
  useEffect(() => {
    if (!playing) return;
    const pause = STEP_DRAWING_MS + letters * READING_MS_PER_LETTER;
    const timer = setTimeout(() => goToStep(current + 1, steps.length, true), pause);
    return () => clearTimeout(timer);
  }, [playing, current, letters, steps.length]);
}
