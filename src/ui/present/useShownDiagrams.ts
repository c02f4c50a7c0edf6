import { useEffect, useState } from 'react';
import type { DiagramKind } from '../../figure/diagram';
import { type Shown, shown, watchers } from '../canvas/shown';

/** What each diagram shows, for whatever lies over it and has to follow its view. */
export function useShownDiagrams(): ReadonlyMap<DiagramKind, Shown> {
  const [diagrams, setDiagrams] = useState(() => new Map(shown));
  useEffect(() => {
    const look = (): void => setDiagrams(new Map(shown));
    watchers.add(look);
    look();
    return () => void watchers.delete(look);
  }, []);
  return diagrams;
}
