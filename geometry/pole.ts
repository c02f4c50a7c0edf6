import { crossingSine } from './line';
import { type AnyVec, centroid, direction, type ForceVec, length, step, sub } from './vec';

/** The sine of the worst crossing that a pole would force on the drawing. `closing` is crossed by the last ray. */
export function poleQuality(
  pole: ForceVec,
  corners: readonly ForceVec[],
  closing: AnyVec | undefined,
  size: number,
): number {
  let worst = Number.POSITIVE_INFINITY;
  let arriving: AnyVec | undefined;
  for (let i = 0; i < corners.length; i++) {
    const [corner, next] = [corners[i] as ForceVec, corners[i + 1]];
    const [ray, leaving] = [sub(corner, pole), next ? sub(next, corner) : closing];
    if (arriving) worst = Math.min(worst, crossingSine(ray, arriving));
    if (leaving) worst = Math.min(worst, crossingSine(ray, leaving));
    worst = Math.min(worst, length(ray) / size);
    arriving = leaving;
  }
  return worst;
}

/** Poles round the load line, in order of preference: to its right first, as books draw it. */
export function poleCandidates(corners: readonly ForceVec[], size: number): ForceVec[] {
  const middle = centroid(corners);
  const angles = [0, 180, 330, 150, 30, 210, 300, 120, 60, 240, 270, 90, 13, 107, 227];
  return [1, 1.6].flatMap((distant) => angles.map((angle) => step(middle, direction(angle), distant * size)));
}

/**
 * How far to set the pole from a short load line whose closed polygon will be `span` across. Moving it out widens the
 * ray diagram and flattens the funicular in the same ratio, so at the mean proportional neither suffers more.
 */
export const poleDistance = (size: number, span: number): number =>
  Math.max(size, Math.min(0.4 * span, 1.2 * Math.sqrt(size * span)));
