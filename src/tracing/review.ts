import { lineThrough, offsetFrom } from '../../geometry/line';
import { angleOf, dot, length, scale, sub, sum } from '../../geometry/vec';
import { frictionCircle } from '../elements/pin/circle';
import type { WorldVec } from '../figure/camera';
import type { DiagramKind } from '../figure/diagram';
import type { Problem } from '../problem/model';
import type { BookPicture } from '../problem/schema';
import { showAmount } from '../problem/units';
import { formatNumber, listOf, type Phrase, plainText, say } from '../text';
import { type Stretched, withBenefitOfDoubt } from './doubt';
import type { Measured } from './finding';
import { type Fit, type Fitted, fitArrows, hasRightAngle, hasRightLength, isOblique, tracedIn } from './fit';
import { type Placement, placeFigure } from './place';
import type { TruePolygon, Truth } from './truth';

interface ArrowReview extends Fitted {
  /** `follows` is a length that is out only because the polygon is closed on a wrong direction. */
  verdict: 'right' | 'follows' | 'rough' | 'wrong';
  fault?: 'reversed' | 'wrong-side' | 'no-friction' | 'direction' | 'length' | 'misses-circle';
  text?: Phrase;
}

interface Unstretched extends Measured {
  arrows: ArrowReview[];
  fit: Fit;
  placement?: Placement;
}

export type Review = Stretched<Unstretched>;

type Fault = Required<Pick<ArrowReview, 'fault' | 'text'>>;
type Faulted = Fitted & Partial<Fault>;

/** Degrees by which a freehand arrow may miss and still show the right idea. */
const SKETCH_ANGLE = 20;
const MISTAKES_OF_REASON: ArrowReview['fault'][] = ['reversed', 'wrong-side', 'no-friction', 'misses-circle'];

const HOW_TO_PLACE =
  'To check the friction circle, trace the loads, then choose the pin’s force and double-click the pin’s centre.';

export function circleOf({ forces }: Problem, name: string): ReturnType<typeof frictionCircle> {
  const pin = forces.find(({ id }) => id === name);
  return pin && frictionCircle(pin);
}

function directionFault(arrow: Fitted): Fault | undefined {
  const { angleError, angleTolerance, force } = arrow;
  const { label, lean } = force;
  if (hasRightAngle(arrow)) return undefined;
  if (Math.abs(angleError) > 180 - SKETCH_ANGLE)
    return { fault: 'reversed', text: say`${label} points the wrong way.` };
  const leaning = lean && lean.phi + lean.side * angleError;
  if (leaning !== undefined && Math.abs(leaning) <= angleTolerance / 2)
    return { fault: 'no-friction', text: say`${label} is drawn along its normal, as if there were no friction.` };
  if (leaning !== undefined && leaning < 0)
    return { fault: 'wrong-side', text: say`${label} is on the wrong side of its normal.` };
  return { fault: 'direction', text: say`${label} is ${formatNumber(Math.abs(angleError), 2)}° off its line.` };
}

function circleFault(problem: Problem, arrow: Fitted, { at, scale: size }: Placement, slop: number): Fault | undefined {
  const circle = circleOf(problem, arrow.force.name);
  const [own] = arrow.force.vectors;
  if (!circle || !own || Math.abs(arrow.angleError) > 90) return undefined;
  const radius = Math.abs(circle.arm);
  // The centre is on the left of a line that passes it counter-clockwise.
  const arm =
    (Math.sign(dot(own, arrow.vector)) * offsetFrom(lineThrough(arrow.from, arrow.to), at(circle.centre))) / size;
  const tolerance = radius / 4 + (2 * slop) / size;
  if (Math.abs(arm - circle.arm) <= tolerance) return undefined;
  const shown = (value: number): string => showAmount(value, 'length', problem.units, 2);
  const { label } = arrow.force;
  return {
    fault: 'misses-circle',
    text:
      Math.abs(arm + circle.arm) <= tolerance
        ? say`${label} touches its friction circle on the wrong side.`
        : say`${label} misses its friction circle: it passes ${shown(Math.abs(arm))} from the centre, and the radius is ${shown(radius)}.`,
  };
}

/** The traced arrows round one polygon, each as that body feels it; undefined until all are traced. */
export function arrowsRound<T extends Fitted>(
  { sides }: TruePolygon,
  arrows: T[],
): (T & { reversed: boolean })[] | undefined {
  const round = sides.flatMap(({ name, vector }) => {
    const named = arrows.filter(({ force }) => force.name === name);
    const arrow = named.find((each) => dot(each.vector, vector) > 0) ?? named[0];
    return arrow ? [{ ...arrow, reversed: dot(arrow.vector, vector) < 0 }] : [];
  });
  return round.length === sides.length ? round : undefined;
}

function gapsIn(problem: Problem, { polygons }: Truth, fit: Fit): { open: boolean; text: Phrase }[] {
  return polygons.flatMap((polygon) => {
    const sides = arrowsRound(polygon, fit.arrows)?.map(
      ({ from, to, reversed }): WorldVec => scale(sub(to, from), reversed ? -1 : 1),
    );
    if (!sides) return [];
    const gap = length(sum(sides));
    const open = gap > (sides.length + 1) * fit.slop;
    const size = `${showAmount(gap / fit.scale, 'force', problem.units, 2)}, ${formatNumber((100 * gap) / Math.max(...sides.map(length)), 2)}\u00a0% of its longest side`;
    const text = say`${polygon.title}: the polygon ${open ? `has a gap of ${size}` : 'closes'}.`;
    return [{ open, text }];
  });
}

function lengthFault(arrow: Fitted): Fault | undefined {
  if (hasRightLength(arrow)) return undefined;
  const { force, lengthError } = arrow;
  const size = formatNumber(100 * Math.abs(lengthError), 2);
  return { fault: 'length', text: say`${force.label} is ${size}\u00a0% too ${lengthError > 0 ? 'long' : 'short'}.` };
}

const isGross = ({ fault, angleError }: Faulted): boolean =>
  MISTAKES_OF_REASON.includes(fault) || Math.abs(angleError) > SKETCH_ANGLE;

function withVerdicts(arrows: Faulted[], closes: boolean): ArrowReview[] {
  const off = arrows.filter(({ fault }) => fault);
  const misdirected = off.filter(({ fault }) => fault !== 'length');
  // One arrow out among exact ones is an error; where most are out, the figure was never drawn to scale.
  const unscaled = off.length > 1 && (misdirected.length > 1 || 2 * off.length > arrows.length);
  // A freehand sketch gets the horizontal and the vertical right, but no slope.
  const isRuled = arrows.some((arrow) => hasRightAngle(arrow) && isOblique(angleOf(arrow.vector)));
  const lengthsFollow = closes && misdirected.length === 1 && (!unscaled || isRuled || misdirected.some(isGross));
  return arrows.map((arrow) => {
    if (!arrow.fault) return { ...arrow, verdict: 'right' };
    if (isGross(arrow)) return { ...arrow, verdict: 'wrong' };
    if (arrow.fault === 'length' && lengthsFollow) return { ...arrow, verdict: 'follows' };
    return { ...arrow, verdict: unscaled && !lengthsFollow ? 'rough' : 'wrong' };
  });
}

function remarksOn(arrows: ArrowReview[], gaps: Phrase[], hasUnplacedCircle: boolean): Phrase[] {
  const remarks = arrows.flatMap(({ verdict, text }) => (verdict === 'wrong' && text ? [text] : []));
  if (arrows.some(({ verdict }) => verdict === 'follows'))
    remarks.push(['Other lengths are out only because the polygon is closed on that line.']);
  remarks.push(...gaps);
  if (hasUnplacedCircle) remarks.push([HOW_TO_PLACE]);
  if (arrows.length === 2 && arrows.some(({ fault }) => fault))
    remarks.push(['Two arrows cannot tell which of them is out. Trace a third.']);
  // A force that is drawn on both of its bodies may earn the same remark twice.
  return [...new Map(remarks.map((remark) => [plainText(remark), remark])).values()];
}

function judged(kind: DiagramKind, truth: Truth, arrows: ArrowReview[]): Pick<Review, 'verdict' | 'headline'> {
  const blamed = arrows.filter(({ verdict }) => verdict === 'wrong').map(({ force }) => force.label);
  if (blamed.length)
    return { verdict: 'wrong', headline: say`${listOf(blamed)} ${blamed.length > 1 ? 'are' : 'is'} drawn wrongly` };
  if (arrows.some(({ fault }) => fault)) return { verdict: 'sketch', headline: ['A correct sketch, not to scale'] };
  const praise = kind === 'force' ? 'The polygon is right, and to scale' : 'The space diagram’s lines are right';
  const isWhole = truth.forces.every(({ name }) => arrows.some(({ force }) => force.name === name));
  return isWhole
    ? { verdict: 'right', headline: [praise] }
    : { verdict: 'unsure', headline: ['The arrows traced so far are right'] };
}

function review(kind: DiagramKind, picture: BookPicture, problem: Problem, truth: Truth): Unstretched | undefined {
  const traced = tracedIn(picture, truth);
  const fit = fitArrows(traced, -(picture.turn ?? 0));
  if (!fit) return undefined;
  const placement = kind === 'space' ? placeFigure(problem, fit, traced) : undefined;
  const gaps = kind === 'force' ? gapsIn(problem, truth, fit) : [];
  const faulted = fit.arrows.map((arrow): Faulted => {
    const ofLine = (placement && circleFault(problem, arrow, placement, fit.slop)) ?? directionFault(arrow);
    return { ...arrow, ...(ofLine ?? (kind === 'force' && lengthFault(arrow))) };
  });
  const arrows = withVerdicts(faulted, gaps.length > 0 && !gaps.some(({ open }) => open));
  const hasCircle = arrows.some(({ force }) => circleOf(problem, force.name));
  const closures = gaps.map(({ text }) => text);
  const remarks = remarksOn(arrows, closures, kind === 'space' && !placement && hasCircle);
  const errors = arrows.flatMap((arrow) => [
    arrow.angleError / arrow.angleTolerance,
    ...(kind === 'force' ? [arrow.lengthError / arrow.lengthTolerance] : []),
  ]);
  return { ...judged(kind, truth, arrows), remarks, errors, arrows, fit, placement };
}

/** What is right and wrong in a traced figure. In a space diagram only lines count, since its arrows have no scale. */
export const reviewTracing = (
  kind: DiagramKind,
  picture: BookPicture,
  problem: Problem,
  truth: Truth,
): Review | undefined => withBenefitOfDoubt(picture, (each) => review(kind, each, problem, truth));
