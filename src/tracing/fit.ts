import { angleOf, distance, type ForceVec, length, RADIANS, sub, turnBetween, vec } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import type { BookPicture } from '../problem/schema';
import type { TrueForce, Truth } from './truth';

/** A traced arrow, in the picture's pixels from its bottom left corner. */
export interface Traced {
  /** Its place among the picture's arrows. */
  index: number;
  force: TrueForce;
  from: WorldVec;
  to: WorldVec;
}

export interface Fitted extends Traced {
  /** The force as the body feels it that this arrow stands for. */
  vector: ForceVec;
  /** Degrees counter-clockwise, and a share of the true length. */
  angleError: number;
  lengthError: number;
  angleTolerance: number;
  lengthTolerance: number;
}

export interface Fit {
  /** Degrees by which the figure is turned in the picture, and pixels to a unit of force. */
  rotation: number;
  scale: number;
  /** Pixels by which a careful tracing may miss. */
  slop: number;
  arrows: Fitted[];
}

/** The share of the longest arrow by which a careful tracing may miss. */
export const SLOP = 0.01;

/** In degrees, and as a share. `blur` is that miss as a share of the arrow in hand. */
export const angleAllowed = (blur: number): number => 1 + Math.atan(blur) / RADIANS;
export const lengthAllowed = (blur: number): number => 0.02 + blur;

/** The angle between two lines that are so many degrees apart, from 0 to 90. */
export const acute = (degrees: number): number => Math.abs(turnBetween(0, 2 * degrees)) / 2;
export const isOblique = (degrees: number): boolean => Math.abs(acute(degrees) - 45) < 35;

export const hasRightAngle = ({ angleError, angleTolerance }: Fitted): boolean =>
  Math.abs(angleError) <= angleTolerance;
export const hasRightLength = ({ lengthError, lengthTolerance }: Fitted): boolean =>
  Math.abs(lengthError) <= lengthTolerance;

export const tracedIn = ({ arrows = [] }: BookPicture, { forces }: Pick<Truth, 'forces'>): Traced[] =>
  arrows.flatMap(({ force: name, from, to }, index) => {
    const force = forces.find((each) => each.name === name);
    return force ? [{ index, force, from: vec(...from), to: vec(...to) }] : [];
  });

const sizeOf = ({ from, to }: Traced): number => distance(from, to);
const turnOf = ({ from, to }: Traced, vector: ForceVec): number => turnBetween(angleOf(vector), angleOf(sub(to, from)));

export const best = <T>(options: T[], merit: (option: T) => number): T =>
  options.reduce((a, b) => (merit(b) > merit(a) ? b : a));

function measured(arrow: Traced, rotation: number, scale: number, slop: number): Fitted {
  const errorOf = (vector: ForceVec): number => turnBetween(rotation, turnOf(arrow, vector));
  const vector = best(arrow.force.vectors, (each) => -Math.abs(errorOf(each)));
  const blur = slop / sizeOf(arrow);
  return {
    ...arrow,
    vector,
    angleError: errorOf(vector),
    lengthError: sizeOf(arrow) / (scale * length(vector)) - 1,
    angleTolerance: angleAllowed(blur),
    lengthTolerance: lengthAllowed(blur),
  };
}

/** Long arrows are traced more surely, so they weigh more. */
function meanError(arrows: Fitted[], error: (arrow: Fitted) => number): number {
  const total = (value: (arrow: Fitted) => number): number =>
    arrows.reduce((sum, arrow) => sum + sizeOf(arrow) ** 2 * value(arrow), 0);
  return arrows.length ? total(error) / total(() => 1) : 0;
}

/**
 * One rotation and one scale for all the arrows. Each arrow proposes its own, the proposal that most others agree
 * with wins, and only those that agree refine it; so a wrong arrow pulls on nothing. `upright` is the rotation at
 * which the picture looks level, and with a given force it breaks ties.
 */
export function fitArrows(all: Traced[], upright: number): Fit | undefined {
  const traced = all.filter((arrow) => sizeOf(arrow) > 0);
  if (traced.length < 2) return undefined;
  const slop = SLOP * Math.max(...traced.map(sizeOf));
  const at = (rotation: number, scale: number): Fitted[] =>
    traced.map((arrow) => measured(arrow, rotation, scale, slop));
  const votes = (arrows: Fitted[]): number => arrows.reduce((total, { force }) => total + (force.given ? 1.2 : 1), 0);

  const proposed = best(
    traced.flatMap((arrow) => arrow.force.vectors.map((vector) => turnOf(arrow, vector))),
    (rotation) => votes(at(rotation, 1).filter(hasRightAngle)) - Math.abs(turnBetween(upright, rotation)) / 400,
  );
  const rotation = proposed + meanError(at(proposed, 1).filter(hasRightAngle), ({ angleError }) => angleError);

  const agreeing = (scale: number): Fitted[] => at(rotation, scale).filter(hasRightLength);
  // A polygon closed on a wrong line changes every length after it, and then only a given force keeps the scale.
  const trust = at(rotation, 1).every(hasRightAngle) ? 0 : traced.length;
  const merit = (scale: number): number => {
    const sure = agreeing(scale).filter(hasRightAngle);
    return agreeing(scale).length + votes(sure) + trust * sure.filter(({ force }) => force.given).length;
  };
  const scales = at(rotation, 1).map(({ lengthError }) => 1 + lengthError);
  const rough = best(scales, merit);
  const scale = rough * (1 + meanError(agreeing(rough).filter(hasRightAngle), ({ lengthError }) => lengthError));
  return { rotation, scale, slop, arrows: at(rotation, scale) };
}
