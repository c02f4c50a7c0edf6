import { type RefObject, useLayoutEffect } from 'react';
import type { View } from '../../figure/camera';
import type { DiagramKind } from '../../figure/diagram';
import type { Picture } from '../../figure/picture';

export interface Shown {
  element: HTMLElement;
  picture: Picture;
  view: View;
}

/** What each diagram shows now, for things that lie over them or pass from one to the other. */
export const shown = new Map<DiagramKind, Shown>();
export const watchers = new Set<() => void>();

export function useShown(
  kind: DiagramKind,
  element: RefObject<HTMLElement | null>,
  picture: Picture,
  view: View,
): void {
  useLayoutEffect(() => {
    if (element.current) shown.set(kind, { element: element.current, picture, view });
    for (const watcher of watchers) watcher();
    return () => void shown.delete(kind);
  }, [kind, element, picture, view]);
}
