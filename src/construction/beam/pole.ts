import { type ForceVec, vec } from '../../../geometry/vec';
import { FUNICULAR_DEPTH, type Room } from './room';

/** Shares of the load line: the least distance from it of a dragged pole, and of one that is chosen. */
const [NEAREST, USUAL] = [0.08, 0.6];
/** A funicular is no deeper than this share of its own part's length. */
const STEEPEST = 0.6;

export function keptOff({ x, y }: ForceVec, size: number): ForceVec {
  return vec((x < 0 ? -1 : 1) * Math.max(Math.abs(x), NEAREST * size), y);
}

/** The first easy number at which a funicular fits its room. Its depth times its pole distance is always `product`. */
export function poleDistance(loadLine: number, product: number, span: number, room: Room): number {
  const least = Math.max(product / Math.min(FUNICULAR_DEPTH * room.length, STEEPEST * span), USUAL * loadLine);
  if (!least) return 0;
  const power = 10 ** Math.floor(Math.log10(least));
  const lead = [1, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((each) => each * power >= least * (1 - 1e-9)) ?? 10;
  return Number((lead * power).toPrecision(2));
}
