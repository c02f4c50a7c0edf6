import { useMemo } from 'react';
import type { View } from '../../figure/camera';
import type { Scene } from '../../figure/scene';
import { Steady } from '../../figure/steady';
import { useApp } from '../store';
import { useRested } from '../useRested';

/** What a diagram keeps during a drag. It starts again whenever the pointer rests, so the labels find their best places. */
export function useSteady(scene: Scene, view: View): Steady | undefined {
  const dragging = useApp((state) => state.dragging);
  const restedAt = useRested(scene, dragging);
  const { apart, bare, sheet, drawing } = scene;
  // A drag may change how many steps there are.
  const step = scene.step < (drawing?.steps.length ?? 0) ? scene.step : undefined;
  return useMemo(() => (dragging ? new Steady() : undefined), [dragging, restedAt, view, step, apart, bare, sheet]);
}
