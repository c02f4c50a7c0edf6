import { type PointerEvent, type ReactNode, useCallback, useRef } from 'react';
import { type Box, boxAround, sizeOf } from '../../../../geometry/polygon';
import { type OnScreen, type ScreenVec, vec } from '../../../../geometry/vec';

export const WHOLE: Box<OnScreen> = { min: vec(0, 0), max: vec(1, 1) };

const inside = (share: number): number => Math.min(1, Math.max(0, share));
export const withinPage = ({ x, y }: ScreenVec): ScreenVec => vec(inside(x), inside(y));

export function shareOf({ clientX, clientY, currentTarget }: PointerEvent): ScreenVec {
  const { left, top, width, height } = currentTarget.getBoundingClientRect();
  return withinPage(vec((clientX - left) / width, (clientY - top) / height));
}

export function Page({ canvas }: { canvas?: HTMLCanvasElement }): ReactNode {
  return (
    <div
      className="page"
      ref={useCallback((holder: HTMLElement | null) => holder?.replaceChildren(canvas ?? ''), [canvas])}
    />
  );
}

/** A page with a frame to drag over it. The frame's corners are shares of the page. */
export function Cropper(props: {
  canvas?: HTMLCanvasElement;
  crop: Box<OnScreen>;
  setCrop: (crop: Box<OnScreen>) => void;
}): ReactNode {
  const { canvas, crop, setCrop } = props;
  const corner = useRef<ScreenVec>(undefined);
  const size = sizeOf(crop);
  const [left, top, width, height] = [crop.min.x, crop.min.y, size.x, size.y].map((share) => `${100 * share}%`);
  return (
    <div
      className="cropper"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        corner.current = shareOf(event);
      }}
      onPointerMove={(event) => corner.current && setCrop(boxAround([corner.current, shareOf(event)]))}
      onPointerUp={() => {
        corner.current = undefined;
        if (Math.min(size.x, size.y) < 0.02) setCrop(WHOLE);
      }}
    >
      <Page canvas={canvas} />
      <div className="crop" style={{ left, top, width, height }} />
    </div>
  );
}
