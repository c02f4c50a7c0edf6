import { type PointerEvent, type RefObject, useEffect, useRef } from 'react';
import { centroid, distance, sub, type Vec, vec } from '../../../geometry/vec';
import { type Camera, panned, type View, zoomed } from '../../figure/camera';
import { useApp } from '../store';

/** Pixels that a press may wander and still be a click. */
const CLICK_SLOP = 4;

/** A pointer's place in the picture's pixels, which have y up. */
export function pixelOf(event: { clientX: number; clientY: number }, element: Element): Vec {
  const { left, bottom } = element.getBoundingClientRect();
  return vec(event.clientX - left, bottom - event.clientY);
}

/** Even with `touch-action: none`, Chromium takes a quick stroke for a fling, and spends the next tap on stopping it. */
function stopFling(event: TouchEvent): void {
  if (event.cancelable && !useApp.getState().embedded) event.preventDefault();
}

export interface PanZoom {
  /** Returns whether it is the only pointer down. */
  down: (event: PointerEvent<HTMLElement>) => boolean;
  /** Returns whether the pointer is pressed. */
  move: (event: PointerEvent<HTMLElement>, pans: boolean) => boolean;
  /** Returns whether the press was a click. */
  up: (event: PointerEvent<HTMLElement>) => boolean;
}

/** One pointer pans and two pinch; a wheel zooms, and a trackpad's sideways swipe pans. */
export function usePanZoom(
  element: RefObject<HTMLElement | null>,
  view: View,
  steer: (camera: Camera) => void,
): PanZoom {
  const pointers = useRef(new Map<number, Vec>());
  const travelled = useRef(0);
  const latest = useRef({ view, steer });
  latest.current = { view, steer };
  const apply = useRef((camera: Camera): void => {
    latest.current.view = { ...latest.current.view, camera };
    latest.current.steer(camera);
  }).current;

  useEffect(() => {
    const target = element.current;
    const onWheel = (event: WheelEvent): void => {
      // Inside another page, the plain wheel is that page's.
      if (!target || (useApp.getState().embedded && !event.ctrlKey)) return;
      event.preventDefault();
      const now = latest.current.view;
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
      if (event.deltaX !== 0 && !event.ctrlKey)
        apply(panned(now.camera, vec(-event.deltaX * pixels, event.deltaY * pixels)));
      else
        apply(
          zoomed(
            now,
            pixelOf(event, target),
            Math.exp(-Math.max(-0.3, Math.min(0.3, event.deltaY * pixels * (event.ctrlKey ? 0.01 : 0.0015)))),
          ),
        );
    };
    // React's wheel listeners are passive, and could not stop the page from zooming too.
    target?.addEventListener('wheel', onWheel, { passive: false });
    target?.addEventListener('touchmove', stopFling, { passive: false });
    return () => {
      target?.removeEventListener('wheel', onWheel);
      target?.removeEventListener('touchmove', stopFling);
    };
  }, [element, apply]);

  return {
    down: (event) => {
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.current.set(event.pointerId, pixelOf(event, event.currentTarget));
      travelled.current = pointers.current.size === 1 ? 0 : Number.POSITIVE_INFINITY;
      return pointers.current.size === 1;
    },
    move: (event, pans) => {
      if (!pointers.current.has(event.pointerId)) return false;
      const before = [...pointers.current.values()];
      pointers.current.set(event.pointerId, pixelOf(event, event.currentTarget));
      const after = [...pointers.current.values()];
      const spread = ([a, b]: Vec[]): number => (a && b ? distance(a, b) : 0) || 1;
      travelled.current += distance(centroid(before), centroid(after)) * after.length;
      if (!pans || travelled.current <= CLICK_SLOP) return true;
      const now = latest.current.view;
      const camera = panned(now.camera, sub(centroid(after), centroid(before)));
      apply(zoomed({ ...now, camera }, centroid(after), spread(after) / spread(before)));
      return true;
    },
    up: (event) => pointers.current.delete(event.pointerId) && travelled.current <= CLICK_SLOP,
  };
}
