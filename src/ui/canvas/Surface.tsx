import type Konva from 'konva';
import 'konva/lib/Shape';
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from 'react';
import { Layer, Shape, Stage } from 'react-konva/lib/ReactKonvaCore';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { paint } from './paint';

function watchPixelRatio(onChange: () => void): () => void {
  // The query matches one ratio only, so it is made anew after each change.
  let query: MediaQueryList | undefined;
  const watch = (): void => {
    query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    query.addEventListener('change', watch, { once: true });
    onChange();
  };
  watch();
  return () => query?.removeEventListener('change', watch);
}

const progressSince = (began: number | undefined): number =>
  began === undefined ? 1 : Math.max(0, Math.min(1, (performance.now() - began) / STEP_DRAWING_MS));

/** Paints a whole display list as one Konva shape, which is much faster than a node for each arrow. */
export function Surface({ picture }: { picture: Picture }): ReactNode {
  const layer = useRef<Konva.Layer>(null);
  const [palette, lit, began] = [PALETTES[useTheme()], useLit(), useApp((state) => state.stepBegan)];
  const pixelRatio = useSyncExternalStore(watchPixelRatio, () => devicePixelRatio);

  useEffect(() => {
    layer.current?.getCanvas().setPixelRatio(pixelRatio);
    layer.current?.batchDraw();
  }, [pixelRatio]);

  useEffect(() => {
    let frame = 0;
    const tick = (): void => {
      layer.current?.batchDraw();
      if (progressSince(began) < 1) frame = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(frame);
  }, [began]);

  return (
    <Stage width={picture.width} height={picture.height} listening={false} className="surface">
      <Layer ref={layer} listening={false}>
        <Shape
          sceneFunc={(context) => paint(context._context, { picture, palette, lit, progress: progressSince(began) })}
        />
      </Layer>
    </Stage>
  );
}
