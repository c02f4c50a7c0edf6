import { add, type ScreenVec, step, vec } from '../../geometry/vec';
import type { BookPicture } from '../problem/schema';
import { formatNumber } from '../text';
import { type Corners, homographyOf, mapCorners, type Weighted } from './homography';

/** A photographed rectangle's width over its height, how that is known, and by what share it may be out. */
export type Proportions = NonNullable<BookPicture['straightened']>;

/** Focal lengths are in millimetres on 35 mm film, whose diagonal is `FILM`. */
const [FILM, PHONE_LENS] = [43.27, 26];
const LENSES = Array.from({ length: 401 }, (_, i) => PHONE_LENS * Math.exp((i - 100) / 125));
/** How far the logarithm of a lens commonly strays from a phone's: few are wider, and many are zoomed. */
const [WIDER, LONGER] = [0.15, 0.4];
/** The share of the photo's diagonal by which a corner is commonly missed. */
const MISS = 0.0015;

/** The rectangle that a lens would see as these corners: the cosine between its sides, and their ratio. */
function seenBy(corners: Corners, focal: number): { skew: number; ratio: number } {
  const { across, down } = homographyOf(corners);
  const product = (a: Weighted, b: Weighted): number => a.x * b.x + a.y * b.y + a.w * b.w * focal ** 2;
  const [width, height] = [Math.sqrt(product(across, across)), Math.sqrt(product(down, down))];
  return { skew: product(across, down) / (width * height), ratio: width / height };
}

/**
 * The right lens is the one that sees the two vanishing points at a right angle. Where two sides are parallel in the
 * photo every lens does, so each is weighed by how well it fits and by how common it is. `isWhole` says that the photo
 * is known or taken to be uncropped, with the camera's axis through its middle.
 */
export function proportionsOf(inPixels: Corners, photo: ScreenVec, isWhole = true): Proportions {
  const diagonal = Math.hypot(photo.x, photo.y);
  const corners = mapCorners(inPixels, (corner) => step(corner, photo, -0.5));
  const missed = [0, 1, 2, 3].flatMap((index) =>
    [vec(MISS * diagonal, 0), vec(0, MISS * diagonal)].map((miss) =>
      mapCorners(corners, (corner, i) => (i === index ? add(corner, miss) : corner)),
    ),
  );
  const trials = LENSES.map((lens) => {
    const focal = (lens / FILM) * diagonal;
    const { skew, ratio } = seenBy(corners, focal);
    const misfit = (skew / Math.hypot(...missed.map((other) => seenBy(other, focal).skew - skew))) ** 2;
    const oddness = (Math.log(lens / PHONE_LENS) / (lens < PHONE_LENS ? WIDER : LONGER)) ** 2;
    return { ratio, misfit, oddness, cost: misfit + oddness };
  });
  const { ratio, misfit, cost } = trials.reduce((a, b) => (b.cost < a.cost ? b : a));
  const doubtAmong = (some: typeof trials): number =>
    Math.min(0.5, Math.max(...some.map((trial) => Math.abs(Math.log(trial.ratio / ratio)))));
  const doubt = doubtAmong(trials.filter((trial) => trial.cost <= cost + 4));
  const unaided = doubtAmong(trials.filter(({ oddness }) => oddness <= 4));
  if (!isWhole || misfit > 9) return { ratio, basis: 'guess', doubt: Math.max(doubt, unaided, 0.1) };
  return { ratio, basis: doubt < Math.max(0.01, unaided / 2) ? 'corners' : 'lens', doubt };
}

/** A rectangle's true width over its height. Paper `turns`: it may lie on its side. */
export interface Shape {
  ratio: number;
  turns?: boolean;
}

export const PAPERS: Readonly<Record<string, Shape>> = {
  'A4, A5 or B5 paper': { ratio: Math.SQRT1_2, turns: true },
  'US Letter paper': { ratio: 8.5 / 11, turns: true },
  'A square': { ratio: 1 },
};

/** Reads "190 × 245", "7.5 by 9.25 in" and the like. */
export function measuredShape(text: string): Shape | undefined {
  const [, width = '', first, height = '', second] =
    /^([\d.,]+)\s*(mm|cm|in|")?\s*(?:[×x*:/ ]|by)\s*([\d.,]+)\s*(mm|cm|in|")?$/i.exec(text.trim()) ?? [];
  const ratio = Number(width.replace(',', '.')) / Number(height.replace(',', '.'));
  return ratio >= 0.1 && ratio <= 10 && (!first || first === second) ? { ratio } : undefined;
}

/** The shape that is told, if one is, in the place of what was worked out. */
export function withShape(worked: Proportions, shape: Shape | undefined): Proportions {
  if (!shape) return worked;
  return { ratio: shape.turns && worked.ratio > 1 ? 1 / shape.ratio : shape.ratio, basis: 'given', doubt: 0 };
}

/** What was assumed. */
export function describeProportions({ ratio, basis, doubt }: Proportions): string {
  const shape = `a rectangle ${ratio < 1 ? `${formatNumber(1 / ratio, 3)} times as high as wide` : `${formatNumber(ratio, 3)} times as wide as high`}`;
  const within = `give or take ${Math.max(1, Math.round(100 * doubt))}\u00a0%`;
  return {
    given: `Straightened to ${shape}, as you gave it.`,
    corners: `Straightened to ${shape}, ${within}. That comes from the way its sides converge, if the page was flat and the photo is uncropped.`,
    lens: `Straightened to ${shape}, ${within}. The corners alone do not settle that, so an uncropped photo from a phone’s usual lens is assumed.`,
    guess: `Straightened to ${shape}, ${within}. That is a guess, since the photo may be cropped or the page curved.`,
  }[basis];
}
