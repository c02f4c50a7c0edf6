import { type KeyboardEvent, type PointerEvent, type ReactNode, useCallback, useState } from 'react';
import { add, distance, ORIGIN, type ScreenVec, sub, vec } from '../../../../geometry/vec';
import { best } from '../../../tracing/fit';
import { type Corners, mapCorners } from '../../../tracing/homography';
import { ARROW_KEYS } from '../../canvas/cross-hair';
import { Page, shareOf, withinPage } from './Cropper';

const NAMES = ['Top left', 'Top right', 'Bottom right', 'Bottom left'];
/** In pixels, and as a share of the photo's longer side. */
const [GLASS, GLASS_SPAN] = [120, 0.05];

/** Shows what lies under a corner, from the far side of the photo, where no finger hides it. */
function Glass({ photo, at }: { photo: HTMLCanvasElement; at: ScreenVec }): ReactNode {
  const paint = useCallback(
    (canvas: HTMLCanvasElement | null): void => {
      const [context, span] = [canvas?.getContext('2d'), GLASS_SPAN * Math.max(photo.width, photo.height)];
      context?.clearRect(0, 0, GLASS, GLASS);
      context?.drawImage(
        photo,
        at.x * photo.width - span / 2,
        at.y * photo.height - span / 2,
        span,
        span,
        0,
        0,
        GLASS,
        GLASS,
      );
    },
    [photo, at],
  );
  return (
    <div className="glass" style={{ [at.x < 0.5 ? 'right' : 'left']: 8, [at.y < 0.5 ? 'bottom' : 'top']: 8 }}>
      <canvas ref={paint} width={GLASS} height={GLASS} />
    </div>
  );
}

/** A photo with four corners on it. A press takes the nearest, and the arrow keys move the one in focus. */
export function CornerPicker(props: {
  photo: HTMLCanvasElement;
  corners: Corners;
  setCorners: (corners: Corners) => void;
}): ReactNode {
  const { photo, corners, setCorners } = props;
  const [held, hold] = useState<{ index: number; offset?: ScreenVec }>();
  const put = (index: number, place: ScreenVec): void =>
    setCorners(mapCorners(corners, (corner, i) => (i === index ? withinPage(place) : corner)));
  const press = (event: PointerEvent): void => {
    const at = shareOf(event);
    const { corner, index } = best(
      corners.map((corner, index) => ({ corner, index })),
      ({ corner }) => -distance(corner, at),
    );
    const offset = event.target instanceof HTMLButtonElement ? sub(corner, at) : ORIGIN;
    event.currentTarget.setPointerCapture(event.pointerId);
    hold({ index, offset });
    put(index, add(at, offset));
  };
  const nudge = (index: number, corner: ScreenVec) => (event: KeyboardEvent) => {
    const [way, stride] = [ARROW_KEYS[event.key], event.shiftKey ? 0.02 : 0.002];
    if (!way) return;
    event.preventDefault();
    hold({ index });
    put(index, add(corner, vec(way.x * stride, -way.y * stride)));
  };
  const magnified = held && corners[held.index];
  return (
    <div
      className="cropper corners"
      onPointerDown={press}
      onPointerMove={(event) => held?.offset && put(held.index, add(shareOf(event), held.offset))}
      onLostPointerCapture={() => hold(undefined)}
    >
      <Page canvas={photo} />
      <svg viewBox="0 0 1 1" preserveAspectRatio="none" aria-hidden="true">
        <polygon points={corners.map(({ x, y }) => `${x},${y}`).join(' ')} />
      </svg>
      {corners.map((corner, index) => (
        <button
          key={NAMES[index]}
          type="button"
          aria-label={`${NAMES[index]} corner`}
          style={{ left: `${100 * corner.x}%`, top: `${100 * corner.y}%` }}
          onKeyDown={nudge(index, corner)}
          onBlur={() => held?.offset || hold(undefined)}
        />
      ))}
      {magnified && <Glass photo={photo} at={magnified} />}
    </div>
  );
}
