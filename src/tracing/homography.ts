import { edgesOf } from '../../geometry/polygon';
import { cross, type ScreenVec, sub, vec } from '../../geometry/vec';

/** A rectangle's corners in a photo's pixels, with y down: top left, top right, bottom right, bottom left. */
export type Corners = readonly [ScreenVec, ScreenVec, ScreenVec, ScreenVec];

export const mapCorners = ([a, b, c, d]: Corners, move: (corner: ScreenVec, index: number) => ScreenVec): Corners => [
  move(a, 0),
  move(b, 1),
  move(c, 2),
  move(d, 3),
];

/** A point with a weight: it lies at (x/w, y/w), and at infinity if w is zero. */
export interface Weighted {
  x: number;
  y: number;
  w: number;
}

/** Takes the unit square to four corners. `across` and `down` are the vanishing points of its sides. */
export type Homography = Record<'across' | 'down' | 'origin', Weighted>;

export function homographyOf([a, b, c, d]: Corners): Homography {
  const [right, bottom, excess] = [sub(b, c), sub(d, c), sub(sub(a, b), sub(d, c))];
  const [g, h] = [cross(excess, bottom) / cross(right, bottom), cross(right, excess) / cross(right, bottom)];
  const side = (end: ScreenVec, w: number): Weighted => ({ x: end.x * (1 + w) - a.x, y: end.y * (1 + w) - a.y, w });
  return { across: side(b, g), down: side(d, h), origin: { x: a.x, y: a.y, w: 1 } };
}

/** Where the point that is `u` of the way across the rectangle and `v` of the way down lies in the photo. */
export function inPhoto({ across, down, origin }: Homography, u: number, v: number): ScreenVec {
  const w = across.w * u + down.w * v + 1;
  return vec((across.x * u + down.x * v + origin.x) / w, (across.y * u + down.y * v + origin.y) / w);
}

/** The reverse of `inPhoto`. */
export function inRectangle({ across, down, origin }: Homography, pixel: ScreenVec): ScreenVec {
  const from = ({ x, y, w }: Weighted): ScreenVec => vec(x - w * pixel.x, y - w * pixel.y);
  const [a, b, c] = [from(across), from(down), from(origin)];
  return vec(cross(b, c) / cross(a, b), cross(c, a) / cross(a, b));
}

/** Whether a rectangle can look like this: it turns clockwise at each corner, by 10° to 170°. */
export function isRectangleSeen(corners: Corners): boolean {
  const sides = edgesOf(corners).map(([from, to]) => sub(to, from));
  return sides.every((side, i) => {
    const next = sides[(i + 1) % 4] ?? side;
    return cross(side, next) > 0.17 * Math.hypot(side.x, side.y) * Math.hypot(next.x, next.y);
  });
}
