import { defined } from '../../../geometry/defined';
import { length, type SpaceVec, vec } from '../../../geometry/vec';
import type { Load } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import { formatNumber, listOf, say, symbolName } from '../../text';
import { feltVector } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { noteAt, polyline, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark, type SpaceShape } from '../draft/steps';
import { amount } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import { drawLoadFunicular, hangUnder, panelOf, type Under } from './funicular';
import { BeamAxes, type Nib, type Trace } from './trace';

/** One cut through the beam, with the two funiculars as they stand there. */
interface Cut {
  at: number;
  load: SpaceVec;
  closing: SpaceVec;
  shear: number;
  moment: number;
  /** Only there to draw a curve through, so it cannot be where anything peaks. */
  between?: boolean;
}

/** Shares of the beam's length: the height of a diagram, and the room above it. */
const [HEIGHT, GAP] = [0.19, 0.12];
const CURVE_POINTS = 12;
/** Values within this share of the greatest count as equal, and the first place is then the one given. */
const TIED = 1e-9;
/** Rounding error, as a share of the loads. */
const NOISE = 1e-12;
const UNBENT = { moment: 0, at: 0 };

/** Slides a cut along a stretch on which the shear only rises or only falls, until it is zero. */
function zeroShear(shearAt: (at: number) => number, from: number, to: number): number[] {
  const sense = Math.sign(shearAt(from));
  if (sense * shearAt(to) >= 0) return [];
  let [low, high] = [from, to];
  for (let round = 0; round < 54; round++) {
    const middle = (low + high) / 2;
    if (sense * shearAt(middle) > 0) low = middle;
    else high = middle;
  }
  return [low];
}

function cutsOf(axes: BeamAxes, loads: Trace, closing: Trace, withCurves: boolean): Cut[] {
  const cutOf = (load: Nib, close: Nib): Cut => ({
    at: load.knot.x,
    load: load.knot,
    closing: close.knot,
    shear: load.level - close.level,
    moment: axes.pole.x * (close.knot.y - load.knot.y),
  });
  return loads.stations.flatMap(({ at: from, before, after }, i) => {
    const [close = { before, after }, to = from] = [closing.stations[i], loads.stations[i + 1]?.at];
    const own = [cutOf(before, close.before), cutOf(after, close.after)];
    const [first, second] = axes.intensities(from, to);
    if (!first && !second) return own;
    const cutAt = (at: number): Cut =>
      cutOf(axes.reach(axes.through(after, axes.strips(from, at)), at), axes.reach(close.after, at));
    const shearAt = (at: number): number =>
      after.level -
      close.after.level +
      ((at - from) * (2 * first + ((second - first) * (at - from)) / (to - from))) / 2;
    const turning = first * second < 0 ? [from + ((to - from) * first) / (first - second)] : [];
    const bounds = [from, ...turning, to];
    const peaks = [...turning, ...bounds.slice(1).flatMap((end, k) => zeroShear(shearAt, defined(bounds[k]), end))];
    const curve = Array.from({ length: withCurves ? CURVE_POINTS - 1 : 0 }, (_, k) => ({
      ...cutAt(from + ((to - from) * (k + 1)) / CURVE_POINTS),
      between: true,
    }));
    return [...own, ...[...peaks.map(cutAt), ...curve].sort((a, b) => a.at - b.at)];
  });
}

const HUES = { shear: 7, moment: 5 };
type Effect = keyof typeof HUES;

/** A diagram on a level base, under the beam. */
function plot(axes: BeamAxes, cuts: Cut[], effect: Effect, top: number, notes: [Cut, string][]): Mark[] {
  const value = (cut: Cut): number => cut[effect];
  const [low, high] = [Math.min(0, ...cuts.map(value)), Math.max(0, ...cuts.map(value))];
  const gain = high > low ? (HEIGHT * axes.length) / (high - low) : 0;
  const place = (at: number, height: number): SpaceVec => axes.inSpace(vec(at, top + gain * (height - high)));
  const up = (Math.atan2(axes.axis.y, axes.axis.x) * 180) / Math.PI + 90;
  const shapes: SpaceShape[] = [
    { kind: 'area', points: [place(0, 0), ...cuts.map((cut) => place(cut.at, value(cut))), place(axes.length, 0)] },
    noteAt(place(0, 0), up + 90, effect),
    ...notes.map(([cut, note]) => noteAt(place(cut.at, value(cut)), value(cut) < 0 ? up + 180 : up, note)),
  ];
  return shapes.map((shape) => ({ ...inSpace(axes.beam.body, shape), hue: HUES[effect] }));
}

/** The first cuts at which an effect is greatest upwards and downwards, where it rises above rounding error. */
function peaksOf(draft: Draft, axes: BeamAxes, cuts: Cut[], effect: Effect): (Cut | undefined)[] {
  const exact = cuts.filter(({ between }) => !between);
  const sizeOf = (load: Load): number =>
    Math.max(length(feltVector(draft, load)), Math.abs(draft.momentOf(load.force.id)) / axes.length);
  const noise = NOISE * Math.max(0, ...axes.loads.map(sizeOf)) * (effect === 'moment' ? axes.length : 1);
  const tie = Math.max(noise, ...exact.map((cut) => TIED * Math.abs(cut[effect])));
  return [1, -1].map((sense) => {
    const most = Math.max(...exact.map((cut) => sense * cut[effect]));
    const first = most > tie ? exact.find((cut) => sense * cut[effect] >= most - tie) : undefined;
    return first && { ...first, [effect]: sense * most };
  });
}

const isCut = (peak: Cut | undefined): peak is Cut => peak !== undefined;

function drawClosingLine(draft: Draft, axes: BeamAxes, closing: Trace, under: Under): void {
  const [bodies, pole] = [[axes.beam.body], axes.inForces(axes.pole)];
  const levels = [...new Set(closing.stations.map(({ after }) => after.level))];
  draft.on(bodies, FUNICULAR).record(() => ({
    text: say`Lay the reactions off along the same line, draw their rays, and from the start of the first string draw a string parallel to each. That is the closing line.`,
    reason: say`The loads and the reactions balance, so the two polygons end on one line.`,
    marks: [
      ...levels.map((level) => inPolygon(panelOf(axes), segment('closing', pole, axes.inForces(vec(0, level))))),
      ...polyline('closing', closing.knots.map(under)).map((string) => inSpace(axes.beam.body, string)),
    ],
  }));
}

const signed = (draft: Draft, value: number, kind: 'force' | 'moment'): string =>
  `${value > 0 ? '+' : ''}${amount(draft, value, kind, 5)}`;

function drawShear(draft: Draft, axes: BeamAxes, cuts: Cut[], peaks: Cut[], top: number): void {
  const shear = Math.max(0, ...peaks.map((cut) => Math.abs(cut.shear)));
  const notes = peaks.map((cut): [Cut, string] => [cut, signed(draft, cut.shear, 'force')]);
  draft.report(axes.beam.body, { shear });
  draft.on([axes.beam.body]).record(() => ({
    text: say`Carry the corners of the load line across, to draw the shear diagram. The greatest shear is ${amount(draft, shear, 'force')}.`,
    reason: say`The shear at a cut is the sum of the forces to its left: the stretch of the load line between the rays of the two strings there.`,
    marks: plot(axes, cuts, 'shear', top, notes),
  }));
}

function drawMoments(draft: Draft, axes: BeamAxes, cuts: Cut[], peaks: Cut[], under: Under, top: number): void {
  const [{ body }, H] = [axes.beam, symbolName('H')];
  const moment = (cut: Cut): string => `${signed(draft, cut.moment, 'moment')} at ${amount(draft, cut.at, 'length')}`;
  const intercept = (cut: Cut): string => amount(draft, Math.abs(cut.closing.y - cut.load.y), 'length');
  const products = peaks.map(
    (cut) => say`${formatNumber(Math.abs(axes.pole.x))} × ${intercept(cut)} gives ${moment(cut)}`,
  );
  const isBuiltIn =
    draft.setting.loads.get(body)?.some(({ force }) => force.fastens === 'body') &&
    peaks.every(({ at }) => at === cuts[0]?.at || at === cuts.at(-1)?.at);
  const between = [...cuts.map((cut) => cut.load), ...cuts.map((cut) => cut.closing).reverse()];
  draft.on([body], FUNICULAR).record(() => ({
    text: peaks.length
      ? say`Measure the deepest intercepts between the strings and the closing line, and multiply by ${H}: ${listOf(products)}.`
      : say`The strings lie on the closing line, so nothing bends the beam.`,
    reason: say`Moment = pole distance × intercept, and it peaks ${isBuiltIn ? 'at the built-in end' : 'where the shear changes sign'}.${cuts.some((cut) => cut.between) ? ' Under a spread load the strings are tangents to a curve.' : ''}`,
    marks: [
      { ...inSpace(body, { kind: 'area', points: between.map(under) }), hue: HUES.moment },
      ...peaks.map((cut) => inSpace(body, segment('measure', under(cut.closing), under(cut.load), intercept(cut)))),
    ],
  }));
  const notes = peaks.map((cut): [Cut, string] => [cut, moment(cut)]);
  draft.on([body]).record(() => ({
    text: say`Set the intercepts off from a level base, to draw the moment diagram.`,
    reason: say`Sagging is drawn upwards, as positive.`,
    marks: plot(axes, cuts, 'moment', top, notes),
  }));
}

/** Reads a beam's shear off its load line and its moments off its funicular polygon, and draws both diagrams. */
export function drawBending(draft: Draft, beam: Beam): void {
  const axes = new BeamAxes(draft, beam);
  const [loads, closing] = [axes.trace('loads'), axes.trace('reactions')];
  const cuts = cutsOf(axes, loads, closing, !draft.silent);
  const moments = peaksOf(draft, axes, cuts, 'moment');
  const [sag = UNBENT, hog = UNBENT] = moments;
  draft.report(beam.body, { sagging: sag.moment, saggingAt: sag.at, hogging: hog.moment, hoggingAt: hog.at });
  const { under, bottom } = hangUnder(axes, [...loads.knots, ...closing.knots]);
  if (!draft.silent && !draft.panels.some(({ id }) => id === panelOf(axes))) {
    drawLoadFunicular(draft, axes, loads, under, true);
    drawClosingLine(draft, axes, closing, under);
  }
  const top = bottom - GAP * axes.length;
  drawShear(draft, axes, cuts, peaksOf(draft, axes, cuts, 'shear').filter(isCut), top);
  if (draft.silent) return;
  drawMoments(draft, axes, cuts, moments.filter(isCut), under, top - (HEIGHT + 1.3 * GAP) * axes.length);
}
