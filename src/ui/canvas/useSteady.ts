import { useEffect, useMemo, useRef, useState } from 'react';
import type { View } from '../../figure/camera';
import type { Scene } from '../../figure/scene';
import { Steady } from '../../figure/steady';
import { useApp } from '../store';
import { REST_MS } from '../useFollowingView';

/** What a diagram keeps during a drag. It starts again whenever the pointer rests, so the labels find their best places. */
export function useSteady(scene: Scene, view: View): Steady | undefined {
  const [dragging, [restedAt, rest], latest] = [useApp((state) => state.dragging), useState<Scene>(), useRef(scene)];
  latest.current = scene;
  useEffect(() => {
    if (!dragging) return;
    let seen: Scene | undefined;
    const timer = setInterval(() => {
      if (seen === latest.current) rest(seen);
      seen = latest.current;
    }, REST_MS);
    return () => clearInterval(timer);
  }, [dragging]);
  const { apart, bare, sheet, drawing } = scene;
  // A drag may change how many steps there are.
  const step = scene.step < (drawing?.steps.length ?? 0) ? scene.step : undefined;
  return useMemo(() => (dragging ? new Steady() : undefined), [dragging, restedAt, view, step, apart, bare, sheet]);
}
