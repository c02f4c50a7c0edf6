import { type Box, sizeOf } from '../../../../geometry/polygon';
import { distance, type OnScreen, type ScreenVec, vec } from '../../../../geometry/vec';
import { type Corners, homographyOf, inPhoto, mapCorners } from '../../../tracing/homography';
import { warp } from '../../../tracing/warp';
import { blankCanvas } from '../../blank-canvas';

export const inPixels = (shares: Corners, { width, height }: { width: number; height: number }): Corners =>
  mapCorners(shares, ({ x, y }): ScreenVec => vec(x * width, y * height));

/** A page's pixels, with no more than `side` along its longer side. */
export function pixelsOf(page: HTMLCanvasElement, side: number): ImageData {
  const shrink = Math.min(1, side / Math.max(page.width, page.height));
  const [{ width, height }, context] = blankCanvas(shrink * page.width, shrink * page.height);
  context.drawImage(page, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

/** The part within `crop` of the rectangle whose corners are these shares of the photo, seen square on. */
export function straighten(
  photo: ImageData,
  shares: Corners,
  ratio: number,
  crop: Box<OnScreen>,
  side: number,
): HTMLCanvasElement {
  const corners = inPixels(shares, photo);
  const [[a, b, c, d], homography, part] = [corners, homographyOf(corners), sizeOf(crop)];
  const whole = Math.max(distance(a, d), distance(b, c), distance(a, b) / ratio, distance(d, c) / ratio);
  const height = Math.min(whole, side / Math.max(part.x * ratio, part.y));
  const [canvas, context] = blankCanvas(height * ratio * part.x, height * part.y);
  const target = context.createImageData(canvas.width, canvas.height);
  warp(photo, target, (u, v) => inPhoto(homography, crop.min.x + u * part.x, crop.min.y + v * part.y));
  context.putImageData(target, 0, 0);
  return canvas;
}
