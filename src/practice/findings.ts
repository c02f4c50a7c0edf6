import { turnBetween } from '../../geometry/vec';
import type { Kind, Units } from '../problem/units';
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

/** Sound on the student's own work, which is carried forward if any of that was at fault. */
export const following = ({ earlier }: Marker, about: string, text: Phrase): Finding =>
  (earlier.some(isFault) ? carried : right)(about, text);

/** A mistake is named only if it gives the student's figure this nearly. Any looser, and chance would do as much. */
export const reproduces = (value: number, mistaken: number): boolean => isNear(value, mistaken, 0.5);

const SAME_SYSTEM: Partial<Record<Kind, (units: Units) => number[]>> = {
  force: () => [1000],
  length: ({ length }) => (length === 'in' || length === 'ft' ? [12] : [1000]),
  moment: ({ length }) => (length === 'in' || length === 'ft' ? [12] : [1000]),
  power: () => [1000],
};

/** Whether a figure is the one wanted in a neighbouring unit: kN for N, mm for m, feet for inches. */
export const isInOtherUnit = (figure: number, wanted: number, kind: Kind, units: Units): boolean =>
  (SAME_SYSTEM[kind]?.(units) ?? []).some(
    (ratio) => reproduces(figure, wanted * ratio) || reproduces(figure, wanted / ratio),
  );
