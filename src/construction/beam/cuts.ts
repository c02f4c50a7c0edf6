import { defined } from '../../../geometry/defined';
import type { SpaceVec } from '../../../geometry/vec';
import type { BeamAxes, Nib, Trace } from './trace';

/** One cut through the beam, with the two funiculars as they stand there. */
export interface Cut {
  at: number;
  load: SpaceVec;
  closing: SpaceVec;
  shear: number;
  moment: number;
  /** Only there to draw a curve through, so it cannot be where anything peaks. */
  between?: boolean;
  /** It is under a spread load, where this alone may peak. */
  only?: Effect;
}

export type Effect = 'shear' | 'moment';

const CURVE_POINTS = 12;
/** Values within this share of the greatest count as equal, and the first place is then the one given. */
export const TIED = 1e-9;

/** Slides a cut along a stretch on which the shear only rises or only falls, until it is zero. */
function zeroShear(shearAt: (at: number) => number, from: number, to: number): number[] {
  const sense = Math.sign(shearAt(from));
  if (sense * shearAt(to) >= 0) return [];
  let [low, high] = [from, to];
  for (let round = 0; round < 54; round++) {
    const middle = (low + high) / 2;
    if (sense * shearAt(middle) > 0) low = middle;
    else high = middle;
  }
  return [low];
}

export function cutsOf(axes: BeamAxes, loads: Trace, closing: Trace, withCurves: boolean): Cut[] {
  const cutOf = (load: Nib, close: Nib): Cut => ({
    at: load.knot.x,
    load: load.knot,
    closing: close.knot,
    shear: load.level - close.level,
    moment: axes.pole.x * (close.knot.y - load.knot.y),
  });
  return loads.stations.flatMap(({ at: from, before, after }, i) => {
    const [close = { before, after }, to = from] = [closing.stations[i], loads.stations[i + 1]?.at];
    const own = [cutOf(before, close.before), cutOf(after, close.after)];
    const [first, second] = axes.intensities(from, to);
    if (!first && !second) return own;
    const cutAt = (at: number): Cut =>
      cutOf(axes.reach(axes.through(after, axes.strips(from, at)), at), axes.reach(close.after, at));
    const shearAt = (at: number): number =>
      after.level -
      close.after.level +
      ((at - from) * (2 * first + ((second - first) * (at - from)) / (to - from))) / 2;
    const turning = first * second < 0 ? [from + ((to - from) * first) / (first - second)] : [];
    const bounds = [from, ...turning, to];
    const level = bounds.slice(1).flatMap((end, k) => zeroShear(shearAt, defined(bounds[k]), end));
    const peaks = [
      ...turning.map((at): Cut => ({ ...cutAt(at), only: 'shear' })),
      ...level.map((at): Cut => ({ ...cutAt(at), only: 'moment' })),
    ];
    const curve = Array.from({ length: withCurves ? CURVE_POINTS - 1 : 0 }, (_, k) => ({
      ...cutAt(from + ((to - from) * (k + 1)) / CURVE_POINTS),
      between: true,
    }));
    return [...own, ...[...peaks, ...curve].sort((a, b) => a.at - b.at)];
  });
}

/** The first cuts at which an effect is greatest upwards and downwards, where it rises above `noise`. */
export function peaksOf(cuts: Cut[], effect: Effect, noise: number): (Cut | undefined)[] {
  const exact = cuts.filter(({ between }) => !between);
  const tie = Math.max(noise, ...exact.map((cut) => TIED * Math.abs(cut[effect])));
  return [1, -1].map((sense) => {
    const most = Math.max(...exact.map((cut) => sense * cut[effect]));
    const first = most > tie ? exact.find((cut) => sense * cut[effect] >= most - tie) : undefined;
    return first && { ...first, [effect]: sense * most };
  });
}
