import { useCallback } from 'react';
import { useListener } from './useListener';

/** By key. A capital letter stands for Shift with Ctrl or ⌘. */
export type Actions = Record<string, () => void>;

export const isWithin = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

export const isTyping = (target: EventTarget | null): boolean =>
  isWithin(target, 'input[type=text], textarea, select, dialog');

export function useKeys(actionsFor: (event: KeyboardEvent) => Actions): void {
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.altKey || event.defaultPrevented) return;
    const shifted = event.shiftKey && (event.ctrlKey || event.metaKey);
    const key = event.key.length > 1 ? event.key : shifted ? event.key.toUpperCase() : event.key.toLowerCase();
    const actions = actionsFor(event);
    if (!Object.hasOwn(actions, key)) return;
    event.preventDefault();
    actions[key]?.();
  };
  useListener('keydown', useCallback(onKeyDown, [actionsFor]));
}
