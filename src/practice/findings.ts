import { turnBetween } from '../../geometry/vec';
import type { Phrase } from '../text';
import type { Attempt, Finding, Mistake } from './attempt';
import type { Lesson } from './tasks';

export const LENGTH_TOLERANCE = 0.02;
/** Up to this many tolerances, a miss is put down to the pencil and not to the reasoning. */
export const INEXACT = 3;

/** One degree, but never more than a third of the friction angle, or a cone's edges could not be told apart. */
export const angleTolerance = (phi = 90): number => Math.min(1, phi / 3);

/** Degrees between two directions, and between two lines. */
export const turnGap = (a: number, b: number): number => Math.abs(turnBetween(a, b));
export const lineGap = (a: number, b: number): number => Math.min(turnGap(a, b), turnGap(a, b + 180));

export const isNear = (value: number, wanted: number, tolerances = 1): boolean =>
  Math.abs(value - wanted) <= tolerances * LENGTH_TOLERANCE * Math.abs(wanted);

/** What the marking of one task may look at. */
export interface Marker {
  lesson: Lesson;
  attempt: Attempt;
  /** The lesson that the student's own choices make. */
  believed?: Lesson;
  /** What has been found in the work before this task. */
  earlier: Finding[];
}

export const isFault = ({ grade }: Finding): boolean => grade === 'wrong' || grade === 'inexact';

export const right = (about: string, text: Phrase): Finding => ({ about, grade: 'right', text });
export const carried = (about: string, text: Phrase): Finding => ({ about, grade: 'carried', text });
export const inexact = (about: string, text: Phrase): Finding => ({ about, grade: 'inexact', text });
export const wrong = (about: string, text: Phrase, mistake?: Mistake): Finding => ({
  about,
  grade: 'wrong',
  text,
  mistake,
});

/** The ratios between scales of 1, 2 and 5 times a power of ten. */
const SCALE_RATIOS = [2, 2.5, 4, 5, 10, 20, 50, 100].flatMap((ratio) => [ratio, 1 / ratio]);
export const isScaleRatio = (ratio: number): boolean => SCALE_RATIOS.some((each) => isNear(ratio, each));
