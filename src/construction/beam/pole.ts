import { type ForceVec, vec } from '../../../geometry/vec';
import { FUNICULAR_DEPTH, type Room } from './room';

/** Shares of the load line: the least distance from it of a dragged pole, and of one that is chosen. */
const [NEAREST, USUAL] = [0.08, 0.6];
/** A funicular is no deeper than this share of its own part's length. */
const STEEPEST = 0.6;

export function keptOff({ x, y }: ForceVec, size: number): ForceVec {
  return vec((x < 0 ? -1 : 1) * Math.max(Math.abs(x), NEAREST * size), y);
}

/** Up the load line, and what each place must gain on the middle to be preferred. */
const HEIGHTS = [
  [0.5, 1],
  [0.25, 1.15],
  [0.75, 1.15],
] as const;

/**
 * A pole at the first easy distance at which the funicular fits its room. For a pole at one height, the funicular's
 * depth times the pole's distance is constant, and `productAt` gives that. Undefined if there is nothing to draw.
 */
export function choosePole(
  [low, high]: [number, number],
  productAt: (height: number) => number,
  span: number,
  room: Room,
): ForceVec | undefined {
  const { height, product } = HEIGHTS.map(([share, handicap]) => {
    const height = low + share * (high - low);
    return { height, handicap, product: productAt(height) };
  }).reduce((best, each) => (each.product * each.handicap < best.product * best.handicap ? each : best));
  const least = Math.max(product / Math.min(FUNICULAR_DEPTH * room.size, STEEPEST * span), USUAL * (high - low));
  if (!least) return undefined;
  const power = 10 ** Math.floor(Math.log10(least));
  const lead = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8].find((each) => each * power >= least * (1 - 1e-9)) ?? 10;
  return vec(Number((lead * power).toPrecision(2)), height);
}
