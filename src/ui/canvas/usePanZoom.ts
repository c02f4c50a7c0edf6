import { type PointerEvent, type RefObject, useEffect, useRef } from 'react';
import { centroid, distance, type ScreenVec, sub, vec } from '../../../geometry/vec';
import { type Camera, panned, type View, zoomed } from '../../figure/camera';
import { useApp } from '../store';

/** Pixels that a press may wander and still be a click. */
export const CLICK_SLOP = 4;

/** A pointer's place in the picture's pixels, which have y up. */
export function pixelOf(event: { clientX: number; clientY: number }, element: Element): ScreenVec {
  const { left, bottom } = element.getBoundingClientRect();
  return vec(event.clientX - left, bottom - event.clientY);
}

/** Even with `touch-action: none`, Chromium takes a quick stroke for a fling, and spends the next tap on stopping it. */
function stopFling(event: TouchEvent): void {
  if (event.cancelable && !useApp.getState().embedded) event.preventDefault();
}

/** A wheel zooms, and a trackpad's sideways swipe pans. */
function wheeled(view: View, pixel: ScreenVec, { deltaMode, deltaX, deltaY, ctrlKey }: WheelEvent): Camera {
  const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30;
  if (deltaX !== 0 && !ctrlKey) return panned(view.camera, vec(-deltaX * pixels, deltaY * pixels));
  return zoomed(view, pixel, Math.exp(-Math.max(-0.3, Math.min(0.3, deltaY * pixels * (ctrlKey ? 0.01 : 0.0015)))));
}

/** One pointer pans, and two pinch. */
function carried(view: View, before: ScreenVec[], after: ScreenVec[]): Camera {
  const [from, to] = [before, after].map(([a, b]) => a && b && distance(a, b));
  const camera = panned(view.camera, sub(centroid(after), centroid(before)));
  return from && to ? zoomed({ ...view, camera }, centroid(after), to / from) : camera;
}

export function usePanZoom(element: RefObject<HTMLElement | null>, view: View, steer: (camera: Camera) => void) {
  const [pointers, travelled, latest] = [
    useRef(new Map<number, ScreenVec>()).current,
    useRef(0),
    useRef({ view, steer }),
  ];
  latest.current = { view, steer };
  const apply = (camera: Camera): void => {
    latest.current.view = { ...latest.current.view, camera };
    latest.current.steer(camera);
  };
  useEffect(() => {
    const [target, stop] = [element.current, new AbortController()];
    const onWheel = (event: WheelEvent): void => {
      // Inside another page, the plain wheel is that page's.
      if (!target || (useApp.getState().embedded && !event.ctrlKey)) return;
      event.preventDefault();
      apply(wheeled(latest.current.view, pixelOf(event, target), event));
    };
    // React's wheel listeners are passive, and could not stop the page from zooming too.
    target?.addEventListener('wheel', onWheel, { passive: false, signal: stop.signal });
    target?.addEventListener('touchmove', stopFling, { passive: false, signal: stop.signal });
    return () => stop.abort();
  }, [element]);
  return {
    /** Returns whether it is the only pointer down. */
    down: (event: PointerEvent): boolean => {
      event.currentTarget.setPointerCapture(event.pointerId);
      pointers.set(event.pointerId, pixelOf(event, event.currentTarget));
      travelled.current = pointers.size === 1 ? 0 : Number.POSITIVE_INFINITY;
      return pointers.size === 1;
    },
    /** Returns whether the pointer is pressed. */
    move: (event: PointerEvent, pans: boolean): boolean => {
      if (!pointers.has(event.pointerId)) return false;
      const before = [...pointers.values()];
      const after = [...pointers.set(event.pointerId, pixelOf(event, event.currentTarget)).values()];
      travelled.current += distance(centroid(before), centroid(after)) * after.length;
      if (pans && travelled.current > CLICK_SLOP) apply(carried(latest.current.view, before, after));
      return true;
    },
    /** Returns whether the press was a click. */
    up: (event: PointerEvent): boolean => pointers.delete(event.pointerId) && travelled.current <= CLICK_SLOP,
  };
}
