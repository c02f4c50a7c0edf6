import { openSlide, setMode } from '../opening';
import { goToStep } from '../playback';
import { update, useApp } from '../store';

// A problem runs: the problem alone, each step, the finished drawing, its results. Then comes the next problem.

export function goToSlide(by: number, step?: number): void {
  const { talk } = useApp.getState();
  if (talk) openSlide(talk.lecture, talk.slide + by, step);
}

export function forward(count: number): void {
  const { step, revealed } = useApp.getState();
  if (step < count) goToStep(step + 1, count);
  else if (revealed) goToSlide(1);
  else update({ revealed: true });
}

export function back(count: number): void {
  const { step, revealed, embedded } = useApp.getState();
  if (step >= count && revealed && !embedded) update({ revealed: false });
  else if (step < 0) goToSlide(-1, Number.POSITIVE_INFINITY);
  else {
    goToStep(Math.min(step, count) - 1, count);
    update({ stepBegan: undefined });
  }
}

export function setFullScreen(full: boolean): void {
  // A refusal only means that the talk goes on in the window.
  if (full) document.documentElement.requestFullscreen?.().catch(() => undefined);
  else if (document.fullscreenElement) document.exitFullscreen();
}

export const toggleFullScreen = (): void => setFullScreen(!document.fullscreenElement);
export const toggleResults = (): void => update({ revealed: !useApp.getState().revealed });

export function leave(): void {
  setFullScreen(false);
  if (!useApp.getState().embedded) setMode('build');
}
