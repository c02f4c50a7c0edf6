import { type ComponentProps, type PointerEvent, type ReactNode, useMemo, useRef, useState } from 'react';
import { distance, type ScreenVec } from '../../../geometry/vec';
import { type Camera, toWorld, type View, type WorldVec } from '../../figure/camera';
import type { Viewport } from '../../figure/diagram';
import type { Picture } from '../../figure/picture';
import { ARROW_KEYS, movedCrossHair } from './cross-hair';
import { reachOf, ZoomButtons } from './Pane';
import { Surface } from './Surface';
import { pixelOf, usePanZoom } from './usePanZoom';

/** Where the pencil is: in pixels, and in the board's own units. */
export interface Pencil {
  pixel: ScreenVec;
  at: WorldVec;
  view: View;
  /** In pixels. */
  reach: number;
  free: boolean;
}

interface BoardProps {
  label: string;
  frame: Viewport;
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

type Place = Pick<Pencil, 'pixel' | 'reach' | 'free'>;

const DRAG_PIXELS = 8;

/** Follows the pencil: a pointer, or the cross-hair of the arrow keys. The other buttons and two fingers pan. */
function usePencil({ onPress, onRelease }: BoardProps, view: View, steer: (camera: Camera) => void) {
  const [ref, pressed] = [useRef<HTMLDivElement>(null), useRef<{ pixel: ScreenVec; waits: boolean }>(undefined)];
  const [panZoom, [hover, setHover]] = [usePanZoom(ref, view, steer), useState<Place>()];
  const pencilAt = (place: Place): Pencil => ({ ...place, view, at: toWorld(view, place.pixel) });
  const pencilOf = (event: PointerEvent): Pencil =>
    pencilAt({ pixel: pixelOf(event, event.currentTarget), reach: reachOf(event.pointerType), free: event.altKey });
  /** A finger's press counts only once it moves or lifts, because a second finger may follow to pinch. */
  const settle = (pencil: Pencil): void => {
    if (!pressed.current?.waits) return;
    pressed.current.waits = false;
    onPress?.(pencilAt({ ...pencil, pixel: pressed.current.pixel }));
  };
  const hasMoved = ({ pixel }: Pencil): boolean =>
    !!pressed.current && distance(pixel, pressed.current.pixel) > DRAG_PIXELS;
  const lift = (event: PointerEvent): void => {
    panZoom.up(event);
    pressed.current = undefined;
  };
  const input: ComponentProps<'div'> = {
    ref,
    onPointerDown: (event) => {
      const [pencil, draws] = [pencilOf(event), panZoom.down(event) && event.button === 0 && onPress];
      pressed.current = draws ? { pixel: pencil.pixel, waits: true } : undefined;
      if (event.pointerType !== 'touch') settle(pencil);
    },
    onPointerMove: (event) => {
      const pencil = pencilOf(event);
      panZoom.move(event, !pressed.current);
      if (hasMoved(pencil)) settle(pencil);
      setHover(pencil);
    },
    onPointerUp: (event) => {
      const pencil = pencilOf(event);
      settle(pencil);
      if (hasMoved(pencil)) onRelease?.(pencil);
      lift(event);
    },
    onPointerCancel: lift,
    onPointerLeave: () => setHover(undefined),
    onContextMenu: (event) => event.preventDefault(),
    onKeyDown: (event) => {
      const presses = event.key === ' ' || event.key === 'Enter';
      if (!onPress || !(presses || event.key in ARROW_KEYS)) return;
      event.preventDefault();
      const pencil = pencilAt({ pixel: movedCrossHair(view, hover?.pixel, event), reach: reachOf(), free: false });
      setHover(pencil);
      if (presses) onPress(pencil);
    },
  };
  return { input, pencil: hover && onPress && pencilAt(hover) };
}

/** A canvas to draw on by hand. */
export function Board(props: BoardProps): ReactNode {
  const [{ label, frame, fitted, draw, onPress, backdrop }, [steered, steer]] = [props, useState<Camera>()];
  const view = useMemo(() => ({ ...frame, camera: steered ?? fitted }), [frame, steered, fitted]);
  const { input, pencil } = usePencil(props, view, steer);
  return (
    <>
      <div
        className={onPress ? 'canvas drawing' : 'canvas'}
        role="application"
        aria-label={label}
        tabIndex={0}
        {...input}
      >
        <Surface picture={draw(view, pencil)} under={backdrop?.(view)} />
      </div>
      <ZoomButtons view={view} steer={steer} fit={() => steer(undefined)} />
    </>
  );
}
