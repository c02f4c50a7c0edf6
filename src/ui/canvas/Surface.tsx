import type { Context } from 'konva/lib/Context';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import { type ReactNode, type RefObject, useLayoutEffect, useMemo, useRef } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { ViewModelContext } from '../view-model';
import { paint } from './paint';

/** A ref for a layer that keeps it sharp. Konva reads the pixel ratio once, but a zoom or another screen changes it. */
export function useSharpLayer(): RefObject<KonvaLayer | null> {
  const layer = useRef<KonvaLayer>(null);
  useLayoutEffect(() => {
    const stop = new AbortController();
    const sharpen = (): void => {
      layer.current?.getCanvas().setPixelRatio(devicePixelRatio);
      layer.current?.drawScene();
      // The query matches one ratio only, so it is made anew after each change.
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      query.addEventListener('change', sharpen, { once: true, signal: stop.signal });
    };
    sharpen();
    return () => stop.abort();
  }, []);
  return layer;
}

/** `under` and `over` are layers. `nodes` are what can be grabbed, and share the picture's layer. */
type SurfaceProps = { picture: Picture } & Partial<Record<'under' | 'nodes' | 'over', ReactNode>>;

/** A stage that paints a whole display list as one shape, which is much faster than a node for each arrow. */
export function Surface({ picture, under, nodes, over }: SurfaceProps): ReactNode {
  const [layer, palette, lit] = [useSharpLayer(), PALETTES[useTheme()], useLit()];
  const [began, dragging] = [useApp((state) => state.stepBegan), useApp((state) => state.dragging)];
  const draw = useRef<(context: Context) => void>(undefined);
  draw.current = (context) => {
    const progress = began === undefined ? 1 : Math.min(1, (performance.now() - began) / STEP_DRAWING_MS);
    paint(context, { picture, palette, lit, progress });
    if (progress < 1) layer.current?.batchDraw();
  };
  useLayoutEffect(() => void layer.current?.batchDraw(), [picture, palette, lit, began]);
  // A new picture needs no render of the stage, so the model is hidden from it: it listens to every context above.
  return useMemo(
    () => (
      <ViewModelContext value={undefined}>
        <Stage width={picture.width} height={picture.height}>
          {under}
          <Layer ref={layer} listening={nodes !== undefined && !dragging}>
            <Shape sceneFunc={(context) => draw.current?.(context)} listening={false} />
            {nodes}
          </Layer>
          {over}
        </Stage>
      </ViewModelContext>
    ),
    [picture.width, picture.height, under, nodes, over, dragging],
  );
}
