import type { Context } from 'konva/lib/Context';
import { Konva } from 'konva/lib/Global';
import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { Stage } from 'konva/lib/Stage';
import { type ReactNode, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { type Painting, paint } from './paint';

// A surface is painted when its picture changes, and at no other time.
Konva.autoDrawEnabled = false;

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
  const container = useRef<HTMLDivElement>(null);
  const [layer, painting] = [useRef<Layer>(undefined), useRef<Painting>(undefined)];
  const [palette, lit, began] = [PALETTES[useTheme()], useLit(), useApp((state) => state.stepBegan)];
  const pixelRatio = useSyncExternalStore(watchPixelRatio, () => devicePixelRatio);
  const { width, height } = picture;

  useLayoutEffect(() => {
    if (!container.current) return;
    const sceneFunc = ({ _context }: Context): void => painting.current && paint(_context, painting.current);
    layer.current = new Layer({ listening: false }).add(new Shape({ sceneFunc, listening: false }));
    const stage = new Stage({ container: container.current, width, height, listening: false }).add(layer.current);
    layer.current.getCanvas().setPixelRatio(pixelRatio);
    return () => void stage.destroy();
  }, [width, height, pixelRatio]);

  useLayoutEffect(() => {
    let frame = 0;
    const tick = (): void => {
      painting.current = { picture, palette, lit, progress: progressSince(began) };
      layer.current?.drawScene();
      if (painting.current.progress < 1) frame = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(frame);
  }, [picture, palette, lit, began, pixelRatio]);

  return <div ref={container} className="surface" />;
}
