import { useEffect, useMemo, useState } from 'react';
import type { View } from '../../figure/camera';
import type { Scene } from '../../figure/scene';
import { Steady } from '../../figure/steady';
import { useApp } from '../store';
import { REST_MS } from '../useFollowingView';

/** What a diagram keeps during a drag. It starts again whenever the pointer rests, so the labels find their best places. */
export function useSteady(scene: Scene, view: View): Steady | undefined {
  const [dragging, [rests, setRests]] = [useApp((state) => state.dragging), useState(0)];
  useEffect(() => {
    if (!dragging) return;
    const timer = setTimeout(() => setRests((count) => count + 1), REST_MS);
    return () => clearTimeout(timer);
  }, [dragging, scene]);
  const { apart, bare, sheet, drawing } = scene;
  // A drag may change how many steps there are.
  const step = scene.step < (drawing?.steps.length ?? 0) ? scene.step : undefined;
  return useMemo(() => (dragging ? new Steady() : undefined), [dragging, rests, view, step, apart, bare, sheet]);
}
