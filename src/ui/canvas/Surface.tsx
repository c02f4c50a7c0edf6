import type { Context } from 'konva/lib/Context';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { type ReactNode, type RefObject, useCallback, useLayoutEffect, useRef } from 'react';
import { Layer, Shape } from 'react-konva/lib/ReactKonvaCore';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { paint } from './paint';

/** A ref for a layer that keeps it sharp. Konva reads the pixel ratio once, but a zoom or another screen changes it. */
export function useSharpLayer(): RefObject<KonvaLayer | null> {
  const layer = useRef<KonvaLayer>(null);
  useLayoutEffect(() => {
    const stop = new AbortController();
    const sharpen = (): void => {
      layer.current?.batchDraw().getCanvas().setPixelRatio(devicePixelRatio);
      // The query matches one ratio only, so it is made anew after each change.
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener('change', sharpen, { once: true, signal: stop.signal });
    };
    sharpen();
    return () => stop.abort();
  }, []);
  return layer;
}

/** A layer that paints a whole display list as one shape, which is much faster than a node for each arrow. */
export function Surface({ picture, children }: { picture: Picture; children?: ReactNode }): ReactNode {
  const [layer, palette, lit] = [useSharpLayer(), PALETTES[useTheme()], useLit()];
  const [began, dragging] = [useApp((state) => state.stepBegan), useApp((state) => state.dragging)];
  const draw = useCallback(
    (context: Context): void => {
      const progress = began === undefined ? 1 : Math.min(1, (performance.now() - began) / STEP_DRAWING_MS);
      paint(context, { picture, palette, lit, progress });
      if (progress < 1) layer.current?.batchDraw();
    },
    [picture, palette, lit, began, layer],
  );
  // A layer that does not listen has no hit canvas to redraw.
  return (
    <Layer ref={layer} listening={children !== undefined && !dragging}>
      <Shape sceneFunc={draw} listening={false} />
      {children}
    </Layer>
  );
}
