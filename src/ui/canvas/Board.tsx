import { type PointerEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { distance, type Vec } from '../../../geometry/vec';
import { type Camera, toWorld, type View } from '../../figure/camera';
import type { Frame } from '../../figure/diagram';
import type { Picture } from '../../figure/picture';
import { ARROW_KEYS, movedCrossHair } from './cross-hair';
import { reachOf, ZoomButtons } from './Pane';
import { Surface } from './Surface';
import { pixelOf, usePanZoom } from './usePanZoom';

/** Where the pencil is: in pixels, and in the board's own units. */
export interface Pencil {
  pixel: Vec;
  at: Vec;
  view: View;
  /** In pixels. */
  reach: number;
  free: boolean;
}

interface BoardProps {
  label: string;
  frame: Frame;
  /** Followed until the user pans or zooms. */
  fitted: Camera;
  draw: (view: View, pencil?: Pencil) => Picture;
  /** Without it, a drag pans. */
  onPress?: (pencil: Pencil) => void;
  /** The end of a drag; a click has only its press. */
  onRelease?: (pencil: Pencil) => void;
  /** A layer under the picture. */
  backdrop?: (view: View) => ReactNode;
}

const DRAG_PIXELS = 8;

/** A canvas to draw on by hand. The other buttons and two fingers pan, and the arrow keys move a cross-hair. */
export function Board({ label, frame, fitted, draw, onPress, onRelease, backdrop }: BoardProps): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const [steered, steer] = useState<Camera>();
  const [hover, setHover] = useState<Pick<Pencil, 'pixel' | 'reach' | 'free'>>();
  const pressed = useRef<{ pixel: Vec; waits: boolean }>(undefined);
  const view = useMemo(() => ({ ...frame, camera: steered ?? fitted }), [frame, steered, fitted]);
  const panZoom = usePanZoom(element, view, steer);
  const pencilAt = (place: NonNullable<typeof hover>): Pencil => ({ ...place, view, at: toWorld(view, place.pixel) });
  const pencilOf = (event: PointerEvent<HTMLElement>): Pencil =>
    pencilAt({ pixel: pixelOf(event, event.currentTarget), reach: reachOf(event.pointerType), free: event.altKey });

  /** A finger's press counts only once it moves or lifts, because a second finger may follow to pinch. */
  const settle = (pencil: Pencil): void => {
    if (!pressed.current?.waits) return;
    pressed.current.waits = false;
    onPress?.(pencilAt({ ...pencil, pixel: pressed.current.pixel }));
  };
  const hasMoved = ({ pixel }: Pencil): boolean => distance(pixel, pressed.current?.pixel ?? pixel) > DRAG_PIXELS;

  return (
    <>
      <div
        ref={element}
        className={`canvas ${onPress ? 'drawing' : ''}`}
        role="application"
        aria-label={label}
        tabIndex={0}
        onContextMenu={(event) => event.preventDefault()}
        onPointerDown={(event) => {
          const pencil = pencilOf(event);
          const draws = panZoom.down(event) && event.button === 0 && onPress;
          pressed.current = draws ? { pixel: pencil.pixel, waits: true } : undefined;
          if (event.pointerType !== 'touch') settle(pencil);
        }}
        onPointerMove={(event) => {
          const pencil = pencilOf(event);
          panZoom.move(event, !pressed.current);
          if (hasMoved(pencil)) settle(pencil);
          setHover(pencil);
        }}
        onPointerUp={(event) => {
          const pencil = pencilOf(event);
          panZoom.up(event);
          settle(pencil);
          if (hasMoved(pencil)) onRelease?.(pencil);
          pressed.current = undefined;
        }}
        onPointerCancel={(event) => {
          panZoom.up(event);
          pressed.current = undefined;
        }}
        onPointerLeave={() => setHover(undefined)}
        onKeyDown={(event) => {
          const presses = event.key === ' ' || event.key === 'Enter';
          if (!onPress || !(presses || event.key in ARROW_KEYS)) return;
          event.preventDefault();
          const pencil = pencilAt({ pixel: movedCrossHair(view, hover?.pixel, event), reach: reachOf(), free: false });
          setHover(pencil);
          if (presses) onPress(pencil);
        }}
      >
        <Surface picture={draw(view, hover && onPress && pencilAt(hover))} under={backdrop?.(view)} />
      </div>
      <ZoomButtons view={view} steer={steer} fit={() => steer(undefined)} />
    </>
  );
}
