import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { PALETTES } from '../../figure/palette';
import type { Scene } from '../../figure/scene';
import { drawArrows } from '../../motion/arrows';
import type { Impending } from '../../motion/impending';
import { drawMoved } from '../../motion/moved';
import { paint } from '../canvas/paint';
import type { Shown } from '../canvas/shown';
import { prefersStillness, useTheme } from '../theme';
import { useShownDiagrams } from './useShownDiagrams';

/** Each run is a wait at rest, the move, and a wait at its end. */
const [WAIT_MS, MOVE_MS, RUNS] = [250, 950, 3];
const RUN_MS = MOVE_MS + 2 * WAIT_MS;

/** How far through its motion a body is. It starts slowly, as one does that has only just given way. */
const shareAt = (elapsed: number): number =>
  elapsed >= RUNS * RUN_MS ? 1 : Math.max(0, Math.min(1, ((elapsed % RUN_MS) - WAIT_MS) / MOVE_MS)) ** 1.7;

interface MotionProps {
  scene: Scene;
  impending: Impending;
}

function Moving({ scene, impending, space }: MotionProps & { space: Shown }): ReactNode {
  const [canvas, palette] = [useRef<HTMLCanvasElement>(null), PALETTES[useTheme()]];
  const [began] = useState(() => (prefersStillness() ? Number.NEGATIVE_INFINITY : performance.now()));
  const view = useMemo(
    () => ({ ...space.view, magnify: space.view.magnify * (space.view.camera.print ?? 1) }),
    [space],
  );
  useEffect(() => {
    const element = canvas.current;
    const context = element?.getContext('2d');
    if (!element || !context) return;
    const arrows = drawArrows(scene, impending, view, space.picture);
    let request = 0;
    const advance = (): void => {
      const elapsed = performance.now() - began;
      // Setting its size clears it.
      Object.assign(element, { width: view.width * devicePixelRatio, height: view.height * devicePixelRatio });
      context.scale(devicePixelRatio, devicePixelRatio);
      for (const picture of [drawMoved(scene, impending, view, space.picture, shareAt(elapsed)), arrows])
        paint(context, { picture, palette, lit: [], progress: 1 });
      if (elapsed < RUNS * RUN_MS) request = requestAnimationFrame(advance);
    };
    advance();
    return () => cancelAnimationFrame(request);
  }, [scene, impending, view, space, palette, began]);
  return <canvas ref={canvas} className="motion" role="img" aria-label="The motion that is about to happen" />;
}

/** Moves the bodies a little way over the faded space diagram, and leaves them there. */
export function Motion(props: MotionProps): ReactNode {
  const space = useShownDiagrams().get('space');
  return space && createPortal(<Moving {...props} space={space} />, space.element);
}
