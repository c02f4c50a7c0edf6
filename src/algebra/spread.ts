import type { Applied, Place, Spread } from '../problem/model';
import { cos, sin } from './trig';

export interface Sums {
  x: number;
  y: number;
  moment: number;
}

/** The stretch of a spread load between two shares of its length, integrated. Simpson's rule is exact for it. */
export function integrated(angle: number, { from, to, intensity }: Spread, about: Place, [low, high] = [0, 1]): Sums {
  const step = ((high - low) * Math.hypot(to.x - from.x, to.y - from.y)) / 6;
  let [total, moment] = [0, 0];
  for (const [i, weight] of [1, 4, 1].entries()) {
    const share = low + (i * (high - low)) / 2;
    const load = weight * step * (intensity[0] + share * (intensity[1] - intensity[0]));
    total += load;
    moment +=
      load *
      ((from.x - about.x + share * (to.x - from.x)) * sin(angle) -
        (from.y - about.y + share * (to.y - from.y)) * cos(angle));
  }
  return { x: total * cos(angle), y: total * sin(angle), moment };
}

/** The shares of a spread load that come before `limit`, where its ends are at `first` and `second`. */
export function sharesBefore(first: number, second: number, limit: number): [number, number] {
  if (first === second) return [0, Number(first < limit)];
  const cut = Math.min(1, Math.max(0, (limit - first) / (second - first)));
  return second > first ? [0, cut] : [cut, 1];
}

/** Where the whole of a spread load acts. One that changes sign is left at its middle, with a couple. */
export function centroidOf({ spread, at = { x: 0, y: 0 }, angle }: Applied): { at: Place; couple: number } {
  if (!spread) return { at, couple: 0 };
  const {
    from,
    to,
    intensity: [start, end],
  } = spread;
  if (start * end < 0 || start + end === 0) return { at, couple: integrated(Number(angle), spread, at).moment };
  const share = (start + 2 * end) / (3 * (start + end));
  return { at: { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }, couple: 0 };
}
