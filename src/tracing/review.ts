import { lineThrough, offsetFrom } from '../../geometry/line';
import { dot, length, scale, sub, sum, type Vec } from '../../geometry/vec';
import { frictionCircle } from '../elements/pin/construction';
import type { DiagramKind } from '../figure/diagram';
import type { Problem } from '../problem/model';
import type { BookPicture } from '../problem/schema';
import { showAmount } from '../problem/units';
import { formatNumber } from '../text/number';
import { listOf, type Phrase, plainText, say } from '../text/phrase';
import { type Fit, type Fitted, fitArrows, hasRightAngle, hasRightLength, tracedIn } from './fit';
import { type Placement, placeFigure } from './place';
import type { TruePolygon, Truth } from './truth';

export interface ArrowReview extends Fitted {
  /** `follows` is a length that is out only because the polygon is closed on a wrong direction. */
  verdict: 'right' | 'follows' | 'rough' | 'wrong';
  fault?: 'reversed' | 'wrong-side' | 'no-friction' | 'direction' | 'length' | 'misses-circle';
  text?: Phrase;
}

export interface Review {
  verdict: 'right' | 'sketch' | 'wrong';
  headline: Phrase;
  remarks: Phrase[];
  arrows: ArrowReview[];
  fit: Fit;
  placement?: Placement;
}

type Fault = Required<Pick<ArrowReview, 'fault' | 'text'>>;

/** Degrees by which a freehand arrow may miss and still show the right idea. */
const SKETCH_ANGLE = 20;
const MISTAKES_OF_REASON: ArrowReview['fault'][] = ['reversed', 'wrong-side', 'no-friction', 'misses-circle'];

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
  const pin = problem.forces.find(({ id }) => id === arrow.force.name);
  const circle = pin && frictionCircle(pin);
  const [own] = arrow.force.vectors;
  if (!circle || !own || Math.abs(arrow.angleError) > 90) return undefined;
  const radius = Math.abs(circle.arm);
  // The centre is on the left of a line that passes it counter-clockwise.
  const arm =
    (Math.sign(dot(own, arrow.vector)) * offsetFrom(lineThrough(arrow.from, arrow.to), at(circle.centre))) / size;
  if (Math.abs(arm - circle.arm) <= radius / 4 + (2 * slop) / size) return undefined;
  const shown = (value: number): string => showAmount(value, 'length', problem.units, 2);
  const { label } = arrow.force;
  return {
    fault: 'misses-circle',
    text:
      Math.abs(arm + circle.arm) <= radius / 4 + (2 * slop) / size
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
      ({ from, to, reversed }): Vec => scale(sub(to, from), reversed ? -1 : 1),
    );
    if (!sides) return [];
    const gap = length(sum(sides));
    const open = gap > (sides.length + 1) * fit.slop;
    const size = `${showAmount(gap / fit.scale, 'force', problem.units, 2)}, ${formatNumber((100 * gap) / Math.max(...sides.map(length)), 2)}\u00a0% of its longest side`;
    return [
      {
        open,
        text: open
          ? say`${polygon.title}: the polygon has a gap of ${size}.`
          : say`${polygon.title}: the polygon closes.`,
      },
    ];
  });
}

/** What is right and wrong in a traced figure. In a space diagram only lines count, since its arrows have no scale. */
export function reviewTracing(
  kind: DiagramKind,
  picture: BookPicture,
  problem: Problem,
  truth: Truth,
): Review | undefined {
  const traced = tracedIn(picture, truth);
  const fit = fitArrows(traced, -(picture.turn ?? 0));
  if (!fit) return undefined;
  const placement = kind === 'space' ? placeFigure(problem, fit, traced) : undefined;
  const gaps = kind === 'force' ? gapsIn(problem, truth, fit) : [];
  const faulted = fit.arrows.map((arrow) => {
    const size = formatNumber(100 * Math.abs(arrow.lengthError), 2);
    const ofLength: Fault = {
      fault: 'length',
      text: say`${arrow.force.label} is ${size}\u00a0% too ${arrow.lengthError > 0 ? 'long' : 'short'}.`,
    };
    const fault = (placement && circleFault(problem, arrow, placement, fit.slop)) ?? directionFault(arrow);
    return { ...arrow, ...(fault ?? (kind === 'force' && !hasRightLength(arrow) ? ofLength : {})) } as Fitted &
      Partial<Fault>;
  });

  const off = faulted.filter(({ fault }) => fault);
  const isGross = ({ fault, angleError }: (typeof off)[number]): boolean =>
    MISTAKES_OF_REASON.includes(fault) || Math.abs(angleError) > SKETCH_ANGLE;
  const misdirected = off.filter(({ fault }) => fault !== 'length');
  const closes = gaps.length > 0 && !gaps.some(({ open }) => open);
  // One arrow out among exact ones is an error; where most are out, the figure was never drawn to scale.
  const unscaled = off.length > 1 && (misdirected.length > 1 || 2 * off.length > faulted.length);
  const arrows = faulted.map((arrow): ArrowReview => {
    if (!arrow.fault) return { ...arrow, verdict: 'right' };
    if (isGross(arrow)) return { ...arrow, verdict: 'wrong' };
    if (arrow.fault === 'length' && closes && misdirected.length === 1 && (!unscaled || misdirected.some(isGross)))
      return { ...arrow, verdict: 'follows' };
    return { ...arrow, verdict: unscaled ? 'rough' : 'wrong' };
  });

  const blamed = arrows.filter(({ verdict }) => verdict === 'wrong');
  const unplaced =
    kind === 'space' &&
    !placement &&
    fit.arrows.some(({ force }) => problem.forces.some((each) => each.id === force.name && frictionCircle(each)));
  const remarks = [
    ...blamed.flatMap(({ text }) => (text ? [text] : [])),
    ...(arrows.some(({ verdict }) => verdict === 'follows')
      ? [say`Other lengths are out only because the polygon is closed on that line.`]
      : []),
    ...gaps.map(({ text }) => text),
    ...(unplaced
      ? [
          say`To check the friction circle, trace the loads, then choose the pin’s force and double-click the pin’s centre.`,
        ]
      : []),
    ...(fit.arrows.length === 2 && off.length
      ? [say`Two arrows cannot tell which of them is out. Trace a third.`]
      : []),
  ];
  // A force that is drawn on both of its bodies may earn the same remark twice.
  const saidOnce = new Map(remarks.map((remark) => [plainText(remark), remark]));
  const common = { remarks: [...saidOnce.values()], arrows, fit, placement };
  if (blamed.length)
    return {
      ...common,
      verdict: 'wrong',
      headline: say`${listOf(blamed.map(({ force }) => force.label))} ${blamed.length > 1 ? 'are' : 'is'} drawn wrongly`,
    };
  if (off.length) return { ...common, verdict: 'sketch', headline: ['A correct sketch, not to scale'] };
  const praise = kind === 'force' ? 'Correct, and to scale' : 'The lines are right';
  const isWhole = truth.forces.every(({ name }) => arrows.some(({ force }) => force.name === name));
  return { ...common, verdict: 'right', headline: [isWhole ? praise : 'The arrows traced so far are right'] };
}
