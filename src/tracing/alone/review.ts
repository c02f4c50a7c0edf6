import type { PrintedFigure } from '../../check/printed';
import type { BookPicture, ProblemFile } from '../../problem/schema';
import { formatNumber, formatQuantity, type Phrase, say, symbolName } from '../../text';
import { type Stretched, withBenefitOfDoubt } from '../doubt';
import type { Finding, Measured } from '../finding';
import { SLOP } from '../fit';
import { type Closure, closureOf } from './closure';
import { angleMiss, isOut, levelOf, type Miss, pixelsOf, scaleOf, sizeMiss } from './measures';
import { AXES, type Side, sidesIn, unitOf } from './sides';

export interface SideReview extends Side {
  /** Its size at the figure's scale, in the unit that was typed. */
  measures?: string;
  ofSize?: Miss;
  ofAngle?: Miss;
  /** Undefined until something printed has been checked against it. */
  verdict?: 'right' | 'wrong';
}

export interface LoneReview extends Measured {
  sides: SideReview[];
  closure: Closure;
}

/** A gap of this share of the longest side may be an arrow that is still to be traced. */
const ARROW_SIZED = 0.2;

const inUnit = (value: number, { size, label }: PrintedFigure['unit'], digits = 3): string =>
  formatQuantity(Number((value / size).toPrecision(digits)), label, digits);
const percent = (share: number): string => `${formatNumber(100 * Math.abs(share), 2)}\u00a0%`;
const named = (against: string): Phrase => (AXES.includes(against) ? [`the ${against}`] : [symbolName(against)]);

function faultsOf(side: SideReview, fitsAgainst: string | undefined): Phrase[] {
  const { name, size, angle, ofSize, ofAngle, against, measures = '' } = side;
  const faults: Phrase[] = [];
  if (size && ofSize && isOut(ofSize))
    faults.push(
      say`${symbolName(name)} measures ${measures}, which is ${percent(ofSize.error)} ${ofSize.error > 0 ? 'more' : 'less'} than the printed ${size.text}.`,
    );
  if (angle && ofAngle && isOut(ofAngle))
    faults.push(
      say`${symbolName(name)} is drawn at ${ofAngle.drawn.toFixed(1)}° to ${named(against)}, and printed at ${angle.text.replace(/(?<=\d)$/, '°')}.`,
    );
  if (fitsAgainst) faults.push(say`That angle would fit if the book measures it from ${named(fitsAgainst)}.`);
  return faults;
}

/** `isNarrow`: what is out is so only just, and a missed corner of the page could do as much. */
function judged(
  sides: SideReview[],
  { gap, opposed, isSlight }: Closure,
  isOpenWide: boolean,
  isNarrow: boolean,
): Omit<Finding, 'remarks'> {
  const isScaled = sides.every(({ verdict }) => verdict !== 'wrong');
  if (opposed)
    return { verdict: 'unsure', headline: say`It closes only if ${symbolName(opposed.name)} runs the other way` };
  if (isOpenWide) return { verdict: 'unsure', headline: ['The arrows traced so far do not close'] };
  if (isSlight && (isScaled || isNarrow)) return { verdict: 'unsure', headline: ['The polygon nearly closes'] };
  if (gap)
    return {
      verdict: 'wrong',
      headline: [
        `The polygon ${isSlight ? 'nearly closes' : 'does not close'}${isScaled ? '' : ', and is not to scale'}`,
      ],
    };
  if (!isScaled && isNarrow) return { verdict: 'unsure', headline: ['The polygon closes, and is nearly to scale'] };
  if (!isScaled) return { verdict: 'wrong', headline: ['The polygon closes, but is not to scale'] };
  if (!sides.some(({ verdict }) => verdict))
    return { verdict: 'unsure', headline: ['The polygon closes; its scale is not checked yet'] };
  if (sides.some(({ angle, ofAngle }) => angle && !ofAngle))
    return { verdict: 'unsure', headline: ['The polygon closes; an angle is not checked yet'] };
  return { verdict: 'right', headline: ['The polygon closes, and is to scale'] };
}

function closureRemarks(
  { gap, opposed, isShared, isSlight }: Closure,
  longest: number,
  size: string | undefined,
): Phrase[] {
  if (opposed) return [['That is right for a resultant. In a polygon of forces that balance, it is a mistake.']];
  const remarks: Phrase[] = [];
  if (gap) remarks.push([`The gap is ${size ? `${size}, ` : ''}${percent(gap / longest)} of the longest side.`]);
  if (isSlight) remarks.push(['So small a gap may come of the tracing. Zoom in to see whether the book has it.']);
  if (gap > ARROW_SIZED * longest) remarks.push(['If every arrow is traced, the figure is wrong.']);
  if (isShared) remarks.push(['Several polygons share sides here, so the senses of the arrows are not checked.']);
  return remarks;
}

function whatIsLacking(sides: SideReview[]): Phrase[] {
  const sized = sides.filter(({ size }) => size);
  const remarks: Phrase[] = [];
  if (sized.length < 2) remarks.push(['Type the printed sizes of two arrows or more, to check the lengths.']);
  else if (sized.length === 2 && sized.some(({ ofSize }) => isOut(ofSize)))
    remarks.push(['Two sizes cannot tell which of them is out. Type a third.']);
  if (sides.some(({ angle, ofAngle }) => angle && !ofAngle))
    remarks.push([
      'It is not clear which way is level in this picture. Type another angle, or straighten the picture.',
    ]);
  return remarks;
}

function review(file: ProblemFile, picture: BookPicture): LoneReview | undefined {
  const traced = sidesIn(file, picture);
  if (traced.length < 2) return undefined;
  const longest = Math.max(...traced.map(pixelsOf));
  const slop = SLOP * longest;
  const [scale, unit] = [scaleOf(traced, slop), unitOf(traced.map(({ size }) => size))];
  const level = levelOf(traced, -(picture.turn ?? 0), picture.straightened !== undefined, slop);
  const angleOf = (side: Side): Miss | undefined =>
    level === undefined && AXES.includes(side.against) ? undefined : angleMiss(side, traced, level ?? 0, slop);
  // One size sets the scale, and so cannot be wrong.
  const hasTwoSizes = traced.filter(({ size }) => size).length > 1;
  const sides = traced.map((side): SideReview => {
    const [ofSize, ofAngle] = [scale && hasTwoSizes ? sizeMiss(side, scale, slop) : undefined, angleOf(side)];
    const measures = scale && unit ? inUnit(pixelsOf(side) / scale, side.size?.unit ?? unit) : undefined;
    const verdict = (ofSize ?? ofAngle) && (isOut(ofSize) || isOut(ofAngle) ? 'wrong' : 'right');
    return { ...side, ofSize, ofAngle, measures, verdict };
  });
  const otherReading = (side: SideReview): string | undefined =>
    [...AXES, ...traced.map(({ name }) => name)].find((against) => {
      const miss = isOut(side.ofAngle) && against !== side.name ? angleOf({ ...side, against }) : undefined;
      return miss && !isOut(miss);
    });
  const closure = closureOf(traced, slop);
  const errors = sides.flatMap(({ ofSize, ofAngle }) =>
    [ofSize, ofAngle].flatMap((miss) => (miss ? [miss.error / miss.allowed] : [])),
  );
  const isNarrow = picture.straightened !== undefined && errors.every((error) => Math.abs(error) < 1.3);
  return {
    ...judged(sides, closure, closure.gap > ARROW_SIZED * longest, isNarrow),
    remarks: [
      ...closureRemarks(closure, longest, scale && unit ? inUnit(closure.gap / scale, unit, 2) : undefined),
      ...sides.flatMap((side) => faultsOf(side, otherReading(side))),
      ...whatIsLacking(sides),
    ],
    errors,
    sides,
    closure,
  };
}

/** Whether a traced polygon closes, and agrees with the values that are printed beside it. */
export const reviewAlone = (file: ProblemFile, picture: BookPicture): Stretched<LoneReview> | undefined =>
  withBenefitOfDoubt(picture, (each) => review(file, each));
