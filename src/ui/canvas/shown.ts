import { type RefObject, useLayoutEffect } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import type { Picture } from '../../figure/picture';

/** What each diagram shows now, for things that pass from one to the other. */
export const shown = new Map<DiagramKind, { element: HTMLElement; picture: Picture }>();

export function useShown(kind: DiagramKind, element: RefObject<HTMLElement | null>, picture: Picture): void {
  useLayoutEffect(() => {
    if (element.current) shown.set(kind, { element: element.current, picture });
    return () => void shown.delete(kind);
  }, [kind, element, picture]);
}
