import type { Bound } from './funicular';
import { trapeziumCentroid } from './proportion';
import { distance, lerp, ORIGIN, type SpaceVec, scale, type Vec, vec } from './vec';

/** A load per length along a segment, changing evenly from one end to the other. */
export interface Band {
  from: SpaceVec;
  to: SpaceVec;
  intensity: readonly [number, number];
}

export const intensityAt = ({ intensity: [start, end] }: Band, share: number): number => start + share * (end - start);

/** The load between two shares of a band as forces at centroids: one trapezoid, or two triangles if it changes sign. */
export function stripsOf(band: Band, along: Vec, low = 0, high = 1): Bound[] {
  const [first, second] = [intensityAt(band, low), intensityAt(band, high)];
  const strip = (from: number, to: number, a: number, b: number): Bound[] => {
    const area = (distance(band.from, band.to) * (to - from) * (a + b)) / 2;
    if (to <= from || !area) return [];
    const { centroid } = trapeziumCentroid([ORIGIN, vec(0, a / (a + b))], [vec(1, 0), vec(1, b / (a + b))]);
    return [{ vector: scale(along, area), at: lerp(band.from, band.to, from + (to - from) * centroid.x) }];
  };
  if (first * second >= 0) return strip(low, high, first, second);
  const zero = low + ((high - low) * first) / (first - second);
  return [...strip(low, zero, first, 0), ...strip(zero, high, 0, second)];
}
