import { useMemo, useState } from 'react';
import type { Scene } from '../../figure/scene';
import { type Impending, impendingIn } from '../../motion/impending';
import { type AppState, update, useApp } from '../store';

const placeOf = ({ opened, step, revealed }: AppState): string => `${opened} ${step} ${revealed}`;

/** The motion that is about to happen, and whether it is on show. Another step or problem puts it away. */
export function useImpending(scene: Scene): { impending?: Impending; moving: boolean; toggleMotion?: () => void } {
  const impending = useMemo(() => impendingIn(scene), [scene.problem, scene.results, scene.motion]);
  const place = useApp(placeOf);
  const [shownAt, setShownAt] = useState<string>();
  if (shownAt !== undefined && shownAt !== place) setShownAt(undefined);
  if (!impending) return { moving: false };
  const moving = shownAt === place && scene.sheet === undefined;
  const toggleMotion = (): void => {
    // The bodies may be out of sight, behind a machine or the polygons.
    const hidden = scene.sheet !== undefined && { sheet: '', step: Number.POSITIVE_INFINITY };
    if (!moving) update({ ...hidden, ...(useApp.getState().maximised === 'force' && { maximised: undefined }) });
    setShownAt(moving ? undefined : placeOf(useApp.getState()));
  };
  return { impending, moving, toggleMotion };
}
