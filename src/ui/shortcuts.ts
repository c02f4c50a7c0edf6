import { useEffect } from 'react';
import { goToStep, togglePlaying } from './playback';
import { update, useApp } from './store';

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest('input, textarea, select, dialog') !== null;

export function useStepKeys(count: number): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (isTyping(event.target) || event.ctrlKey || event.metaKey || event.altKey || event.defaultPrevented) return;
      const step = Math.min(useApp.getState().step, count);
      const actions: Record<string, () => void> = {
        ArrowRight: () => goToStep(step >= count ? 0 : step + 1, count),
        ArrowLeft: () => goToStep(step - 1, count),
        Home: () => goToStep(0, count),
        End: () => goToStep(count, count),
        Escape: () => update({ selected: undefined, notice: undefined }),
        ...(event.target === document.body && { ' ': () => togglePlaying(count) }),
      };
      if (!Object.hasOwn(actions, event.key)) return;
      event.preventDefault();
      actions[event.key]?.();
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [count]);
}
