import type { ScreenVec } from '../../geometry/vec';

/** Red, green, blue and alpha for each pixel, row by row. */
interface Pixels {
  data: Uint8ClampedArray;
  width: number;
  height: number;
}

/** Fills `target` from `source`. `placeOf` says where each of its points, as shares of its sides, lies in the source. */
export function warp(source: Pixels, target: Pixels, placeOf: (u: number, v: number) => ScreenVec): void {
  const { data, width, height } = source;
  const at = (index: number): number => data[index] ?? 255;
  for (let row = 0, out = 0; row < target.height; row++)
    for (let column = 0; column < target.width; column++) {
      const place = placeOf((column + 0.5) / target.width, (row + 0.5) / target.height);
      const x = Math.max(0, Math.min(width - 1.001, place.x - 0.5));
      const y = Math.max(0, Math.min(height - 1.001, place.y - 0.5));
      const right = x % 1;
      const down = y % 1;
      const first = 4 * (Math.floor(y) * width + Math.floor(x));
      for (let i = first; i < first + 4; i++) {
        const below = i + 4 * width;
        target.data[out++] =
          (1 - down) * ((1 - right) * at(i) + right * at(i + 4)) +
          down * ((1 - right) * at(below) + right * at(below + 4));
      }
    }
}
