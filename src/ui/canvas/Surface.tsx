import { type ReactNode, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { PALETTES } from '../../figure/palette';
import type { Picture } from '../../figure/picture';
import { STEP_DRAWING_MS } from '../playback';
import { useApp, useLit } from '../store';
import { useTheme } from '../theme';
import { Sheet } from './sheet';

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

export function Surface({ picture }: { picture: Picture }): ReactNode {
  const [container, sheet] = [useRef<HTMLDivElement>(null), useRef<Sheet>(undefined)];
  const [palette, lit, began] = [PALETTES[useTheme()], useLit(), useApp((state) => state.stepBegan)];
  const pixelRatio = useSyncExternalStore(watchPixelRatio, () => devicePixelRatio);
  const { width, height } = picture;

  useLayoutEffect(() => {
    sheet.current = container.current ? new Sheet(container.current, { width, height }) : undefined;
    return () => sheet.current?.remove();
  }, [width, height, pixelRatio]);

  useLayoutEffect(() => {
    let frame = 0;
    const tick = (): void => {
      const progress = progressSince(began);
      sheet.current?.show({ picture, palette, lit, progress });
      if (progress < 1) frame = requestAnimationFrame(tick);
    };
    tick();
    return () => cancelAnimationFrame(frame);
  }, [picture, palette, lit, began, pixelRatio]);

  return <div ref={container} className="surface" />;
}
