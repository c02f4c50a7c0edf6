import type { RestRange } from '../../check/question';
import { roundFigure, roundTo } from '../../text';

/** The values that the bar of a range spans, and the places at which its marker stops. */
export interface Scale {
  min: number;
  max: number;
  step: number;
  /** The finite ends, ascending, one for each solution. */
  ends: number[];
}

/** The share of the ends' spread that is shown beyond them, on each side. */
const MARGIN = 0.6;

export function scaleOf({ algebraic, between }: RestRange, usualSize: number): Scale {
  const ends = [...new Set(algebraic.flat().filter(Number.isFinite))];
  const marks = ends.length > 1 ? ends : [...ends, 0];
  const [low, high] = [Math.min(...marks), Math.max(...marks)];
  const margin = MARGIN * (high - low) || usualSize;
  const [min, max] = between ?? [low - margin, high + margin];
  return { min, max, ends, step: roundFigure((max - min) / 40) };
}

export const within = ({ min, max }: Scale, value: number): number => Math.min(max, Math.max(min, value));
export const shareOf = (scale: Scale, value: number): number =>
  (within(scale, value) - scale.min) / (scale.max - scale.min);

/** The value at a share of the bar's length, or the nearest end if that is within `reach`, which is a share too. */
export function snapped(scale: Scale, share: number, reach: number): number {
  const miss = (end: number): number => Math.abs(shareOf(scale, end) - share);
  const [near] = scale.ends.filter((end) => miss(end) <= reach).sort((a, b) => miss(a) - miss(b));
  return near ?? within(scale, roundTo(scale.min + share * (scale.max - scale.min), scale.step / 10));
}

/** One step up or down, stopping at any end that is on the way or just past it. */
export function stepped(scale: Scale, from: number, sense: number): number {
  const to = within(scale, roundTo(from + sense * scale.step, scale.step));
  const passed = scale.ends.filter((end) => sense * (end - from) > 0 && sense * (end - to) <= scale.step / 2);
  return passed.at(sense > 0 ? 0 : -1) ?? to;
}

/** The parts of the scale where the bodies move, each with the index of the end that tells how. */
export function gapsOf({ algebraic }: RestRange, scale: Scale): { from: number; to: number; end: number }[] {
  const lows = [...algebraic.map(([low]) => low), scale.max];
  return lows.flatMap((to, i) => {
    const [before, after] = [algebraic[i - 1], algebraic[i]];
    const from = before?.[1] ?? scale.min;
    // A lone value is a limit both ways at once, so it does not say which is which.
    const teller = before && before[0] !== before[1] ? from : after && after[0] !== after[1] ? to : Number.NaN;
    return from < to ? [{ from, to, end: scale.ends.indexOf(teller) }] : [];
  });
}
