import type { Context } from 'konva/lib/Context';
import type { Layer as KonvaLayer } from 'konva/lib/Layer';
import type { Shape as KonvaShape } from 'konva/lib/Shape';
import { type ReactNode, type RefObject, useContext, useEffect, useLayoutEffect, useRef } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { InkContext } from '../Sentence';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { paint } from './paint';

/** A ref for a layer that keeps it sharp. Konva reads the pixel ratio once, but a zoom or another screen changes it. */
export function keepSharp(layer: KonvaLayer): () => void {
  const stop = new AbortController();
  const sharpen = (): void => {
    layer.getCanvas().setPixelRatio(devicePixelRatio);
    layer.drawScene();
    // The query matches one ratio only, so it is made anew after each change.
    const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', sharpen, { once: true, signal: stop.signal });
  };
  sharpen();
  return () => stop.abort();
}

/** A stage renders whenever any context above it changes, as the model does in each frame. A root of its own has none. */
function useOwnRoot(host: RefObject<HTMLDivElement | null>): (stage: ReactNode) => void {
  const root = useRef<Root>(undefined);
  // Not a layout effect or a ref's: those are undone while the page waits for late parts, and the stage must outlast that.
  useEffect(
    () => () => {
      const own = root.current;
      root.current = undefined;
      queueMicrotask(() => own?.unmount());
    },
    [],
  );
  return (stage) => {
    if (!host.current) return;
    root.current ??= createRoot(host.current.appendChild(document.createElement('div')));
    root.current.render(stage);
  };
}

/** `under` is a layer. `nodes` are what can be grabbed, and share the picture's layer. */
type SurfaceProps = { picture: Picture } & Partial<Record<'under' | 'nodes', ReactNode>>;

/** A stage that paints a whole display list as one shape, which is much faster than a node for each arrow. */
export function Surface({ picture, under, nodes }: SurfaceProps): ReactNode {
  const [shape, palette, lit] = [useRef<KonvaShape>(null), PALETTES[useTheme()], useLit()];
  const host = useRef<HTMLDivElement>(null);
  const [render, inkOf] = [useOwnRoot(host), useContext(InkContext)];
  const [began, dragging] = [useApp((state) => state.stepBegan), useApp((state) => state.dragging)];
  const draw = useRef<(context: Context) => void>(undefined);
  const repaint = (): void => void shape.current?.getLayer()?.batchDraw();
  draw.current = (context) => {
    const progress = began === undefined ? 1 : Math.min(1, (performance.now() - began) / STEP_DRAWING_MS);
    paint(context, { picture, palette, lit, progress });
    if (progress < 1) repaint();
  };
  useLayoutEffect(repaint, [picture, palette, lit, began]);
  useLayoutEffect(() => {
    render(
      <InkContext value={inkOf}>
        <Stage width={picture.width} height={picture.height} className={dragging ? 'stage held' : 'stage'}>
          {under}
          <Layer ref={keepSharp} listening={nodes !== undefined && !dragging}>
            <Shape ref={shape} sceneFunc={(context) => draw.current?.(context)} listening={false} />
            {nodes}
          </Layer>
        </Stage>
      </InkContext>,
    );
  }, [inkOf, picture.width, picture.height, under, nodes, dragging]);
  return <div ref={host} />;
}
