import { type Box, middleOf, sizeOf } from '../../geometry/polygon';
import { add, scale, step, sub, type Vec, vec } from '../../geometry/vec';
import type { Size } from './picture';

export interface Camera {
  centre: Vec;
  /** Pixels for one unit of the problem. */
  zoom: number;
  /** How many separate polygons stand in a row. */
  columns: number;
}

export interface View extends Size {
  camera: Camera;
  /** Text and line sizes: 1 on a desk, more on a projector. */
  magnify: number;
  /** For a thumbnail: no labels, insets or scale bar. */
  plain?: boolean;
}

const middle = ({ width, height }: Size): Vec => vec(width / 2, height / 2);

export const toPixels = ({ width, height, camera: { centre, zoom } }: View, { x, y }: Vec): Vec =>
  vec(width / 2 + (x - centre.x) * zoom, height / 2 + (y - centre.y) * zoom);
export const toWorld = (view: View, pixel: Vec): Vec =>
  step(view.camera.centre, sub(pixel, middle(view)), 1 / view.camera.zoom);

export const panned = (camera: Camera, pixels: Vec): Camera => ({
  ...camera,
  centre: step(camera.centre, pixels, -1 / camera.zoom),
});

/** Zooms while the point under `pixel` stays put. */
export function zoomed(view: View, pixel: Vec, factor: number): Camera {
  const anchor = toWorld(view, pixel);
  return {
    ...view.camera,
    zoom: view.camera.zoom * factor,
    centre: add(anchor, scale(sub(view.camera.centre, anchor), 1 / factor)),
  };
}

/** The camera that brings `content`, as this view shows it, to fill `room`. */
export function framing(view: View, content: Box, room: Box): Camera {
  const [have, want] = [sizeOf(content), sizeOf(room)];
  const factor = have.x + have.y > 0 ? Math.min(want.x / have.x, want.y / have.y) : 1;
  const zoom = view.camera.zoom * factor;
  const centre = step(toWorld(view, middleOf(content)), sub(middle(view), middleOf(room)), 1 / zoom);
  return { ...view.camera, centre, zoom };
}
