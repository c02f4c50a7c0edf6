import { useEffect } from 'react';

/** By key. A capital letter stands for Shift with Ctrl or ⌘. */
export type Actions = Record<string, () => void>;

export const isWithin = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

export const isTyping = (target: EventTarget | null): boolean =>
  isWithin(target, 'input[type=text], textarea, select, dialog');

export function runAction(event: KeyboardEvent, actions: Actions): void {
  const shifted = event.shiftKey && (event.ctrlKey || event.metaKey);
  const key = event.key.length > 1 ? event.key : shifted ? event.key.toUpperCase() : event.key.toLowerCase();
  if (!Object.hasOwn(actions, key)) return;
  event.preventDefault();
  actions[key]?.();
}

export function useKeys(actionsFor: (event: KeyboardEvent) => Actions): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!event.altKey && !event.defaultPrevented) runAction(event, actionsFor(event));
    };
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  });
}
