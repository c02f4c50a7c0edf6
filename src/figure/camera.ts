import { type Box, middleOf, sizeOf } from '../../geometry/polygon';
import type { InForces, InSpace, OnScreen, ScreenVec, Vec } from '../../geometry/vec';
import { add, scale, step, sub, vec } from '../../geometry/vec';
import type { Size } from './picture';

/** The plane of whichever diagram a camera looks at. It is never the screen. */
export type InWorld = InSpace | InForces;
export type WorldVec = Vec<InWorld>;

export interface Camera {
  centre: WorldVec;
  /** Pixels for one unit of the problem. */
  zoom: number;
  /** How many separate figures stand in a row: polygons, or the bodies and their insets. */
  columns: number;
  /** A crowded figure has its text and lines made smaller by this factor. */
  print?: number;
}

export interface View extends Size {
  camera: Camera;
  /** Text and line sizes: 1 on a desk, more on a projector. */
  magnify: number;
  /** It is read from across a room, so large text comes before a tidy figure. */
  projected?: boolean;
  /** For a thumbnail: no labels, insets or scale bar. */
  plain?: boolean;
}

const middle = ({ width, height }: Size): ScreenVec => vec(width / 2, height / 2);

export const toPixels = ({ width, height, camera: { centre, zoom } }: View, { x, y }: WorldVec): ScreenVec =>
  vec(width / 2 + (x - centre.x) * zoom, height / 2 + (y - centre.y) * zoom);

export const toWorld = (view: View, pixel: ScreenVec): WorldVec =>
  step(view.camera.centre, sub(pixel, middle(view)), 1 / view.camera.zoom);

export const panned = (camera: Camera, pixels: ScreenVec): Camera => ({
  ...camera,
  centre: step(camera.centre, pixels, -1 / camera.zoom),
});

/** Zooms while the point under `pixel` stays put. */
export function zoomed(view: View, pixel: ScreenVec, factor: number): Camera {
  const anchor = toWorld(view, pixel);
  return {
    ...view.camera,
    zoom: view.camera.zoom * factor,
    centre: add(anchor, scale(sub(view.camera.centre, anchor), 1 / factor)),
  };
}

/** The camera that brings `content`, as this view shows it, to fill `room`. */
export function framing(view: View, content: Box<OnScreen>, room: Box<OnScreen>): Camera {
  const [have, want] = [sizeOf(content), sizeOf(room)];
  const factor = have.x + have.y > 0 ? Math.min(want.x / have.x, want.y / have.y) : 1;
  const zoom = view.camera.zoom * factor;
  const centre = step(toWorld(view, middleOf(content)), sub(middle(view), middleOf(room)), 1 / zoom);
  return { ...view.camera, centre, zoom };
}
