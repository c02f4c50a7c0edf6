import type { Bound } from './funicular';
import { lineThrough, meet } from './line';
import { distance, lerp, scale, type Vec, vec } from './vec';

/** A load per length along a segment, changing evenly from one end to the other. */
export interface Band {
  from: Vec;
  to: Vec;
  intensity: readonly [number, number];
}

export const intensityAt = ({ intensity: [start, end] }: Band, share: number): number => start + share * (end - start);

/** Each parallel side is lengthened by the other, in opposite ways; the join cuts the median at the centroid. */
function centroidShare(first: number, second: number): number {
  const [a, b] = [first, second].map((height) => Math.abs(height) / (Math.abs(first) + Math.abs(second))) as [
    number,
    number,
  ];
  return meet(lineThrough(vec(0, a / 2), vec(1, b / 2)), lineThrough(vec(0, a + b), vec(1, -a)))?.x ?? 0.5;
}

/** The load between two shares of a band as forces at centroids: one trapezoid, or two triangles if it changes sign. */
export function stripsOf(band: Band, along: Vec, low = 0, high = 1): Bound[] {
  const [first, second] = [intensityAt(band, low), intensityAt(band, high)];
  const zero = low + ((high - low) * first) / (first - second);
  const pieces =
    first * second < 0
      ? [
          [low, zero, first, 0],
          [zero, high, 0, second],
        ]
      : [[low, high, first, second]];
  return pieces.flatMap(([from = 0, to = 0, a = 0, b = 0]) => {
    const area = (distance(band.from, band.to) * (to - from) * (a + b)) / 2;
    return to > from && area
      ? [{ vector: scale(along, area), at: lerp(band.from, band.to, from + (to - from) * centroidShare(a, b)) }]
      : [];
  });
}
