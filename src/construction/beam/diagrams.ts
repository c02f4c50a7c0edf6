import { length, type Vec, vec } from '../../../geometry/vec';
import type { Beam } from '../../problem/studies';
import { formatNumber, listOf, say, symbolName } from '../../text';
import { feltVector } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { FUNICULAR } from '../rigid/funicular';
import { drawLoadFunicular, hangUnder, panelOf, polyline } from './funicular';
import { BeamAxes, type Nib, type Trace } from './trace';

/** One cut through the beam, with the two funiculars as they stand there. */
interface Cut {
  at: number;
  load: Vec;
  closing: Vec;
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
const [SHEAR_HUE, MOMENT_HUE] = [7, 5];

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
    const peaks = [...turning, ...bounds.slice(1).flatMap((end, k) => zeroShear(shearAt, bounds[k] ?? from, end))];
    const curve = Array.from({ length: withCurves ? CURVE_POINTS - 1 : 0 }, (_, k) => ({
      ...cutAt(from + ((to - from) * (k + 1)) / CURVE_POINTS),
      between: true,
    }));
    return [...own, ...[...peaks.map(cutAt), ...curve].sort((a, b) => a.at - b.at)];
  });
}

interface Plot {
  top: number;
  hue: number;
  title: string;
  value: (cut: Cut) => number;
  noted: Cut[];
  note: (cut: Cut) => string;
}

/** A diagram on a level base, under the beam. */
function plot(axes: BeamAxes, cuts: Cut[], { top, hue, title, value, noted, note }: Plot): Mark[] {
  const [low, high] = [Math.min(0, ...cuts.map(value)), Math.max(0, ...cuts.map(value))];
  const gain = high > low ? (HEIGHT * axes.length) / (high - low) : 0;
  const place = (at: number, height: number): Vec =>
    axes.outside(vec(at, top + gain * (height - high)), axes.beam.start);
  const up = (Math.atan2(axes.axis.y, axes.axis.x) * 180) / Math.PI + 90;
  const marks = [
    inSpace(axes.beam.body, {
      kind: 'area',
      points: [place(0, 0), ...cuts.map((cut) => place(cut.at, value(cut))), place(axes.length, 0)],
    }),
    inSpace(axes.beam.body, { kind: 'note', at: place(0, 0), side: up + 90, label: [title] }),
    ...noted.map((cut) =>
      inSpace(axes.beam.body, {
        kind: 'note',
        at: place(cut.at, value(cut)),
        side: value(cut) < 0 ? up + 180 : up,
        label: [note(cut)],
      }),
    ),
  ];
  return marks.map((mark) => ({ ...mark, hue }));
}

/** Reads a beam's shear off its load line and its moments off its funicular polygon, and draws both diagrams. */
export function drawBending(draft: Draft, beam: Beam): void {
  const axes = new BeamAxes(draft, beam);
  const [loads, closing] = [axes.trace('loads'), axes.trace('reactions')];
  const cuts = cutsOf(axes, loads, closing, !draft.silent);
  const exact = cuts.filter(({ between }) => !between);
  const size = Math.max(
    0,
    ...axes.loads.map((load) =>
      Math.max(length(feltVector(draft, load)), Math.abs(draft.momentOf(load.force.id)) / axes.length),
    ),
  );
  const peak = (key: 'moment' | 'shear', sense: number): Cut[] => {
    const most = Math.max(...exact.map((cut) => sense * cut[key]));
    const tie = Math.max(
      NOISE * size * (key === 'moment' ? axes.length : 1),
      ...exact.map((cut) => TIED * Math.abs(cut[key])),
    );
    const first = most > tie ? exact.find((cut) => sense * cut[key] >= most - tie) : undefined;
    return first ? [{ ...first, [key]: sense * most }] : [];
  };
  const [[sagging], [hogging]] = [peak('moment', 1), peak('moment', -1)];
  const shears = [...peak('shear', 1), ...peak('shear', -1)];
  const shear = Math.max(0, ...shears.map((cut) => Math.abs(cut.shear)));
  const parts = {
    sagging: sagging?.moment,
    saggingAt: sagging?.at,
    hogging: hogging?.moment,
    hoggingAt: hogging?.at,
    shear,
  };
  draft.readings = {
    ...draft.readings,
    ...Object.fromEntries(Object.entries(parts).map(([part, value]) => [`${beam.body}.${part}`, value ?? 0])),
  };
  if (draft.silent) return;

  const { under, bottom } = hangUnder(axes, [...loads.knots, ...closing.knots]);
  const [bodies, H] = [[beam.body], symbolName('H')];
  if (!draft.panels.some(({ id }) => id === panelOf(axes))) {
    drawLoadFunicular(draft, axes, loads, under, true);
    const levels = [...new Set(closing.stations.map(({ after }) => after.level))];
    draft.record(() => ({
      text: say`Lay the reactions off along the same line, draw their rays, and from the start of the first string draw a string parallel to each. That is the closing line.`,
      reason: say`The loads and the reactions balance, so the two polygons end on one line.`,
      marks: [
        ...levels.map((level) =>
          inPolygon(panelOf(axes), {
            kind: 'segment',
            from: axes.outside(axes.pole),
            to: axes.outside(vec(0, level)),
            role: 'closing',
          }),
        ),
        ...polyline(beam.body, closing.knots.map(under), 'closing'),
      ],
      bodies,
      method: FUNICULAR,
    }));
  }
  const signed = (value: number, kind: 'force' | 'moment'): string =>
    `${value > 0 ? '+' : ''}${amount(draft, value, kind, 5)}`;
  const top = bottom - GAP * axes.length;
  draft.record(() => ({
    text: say`Carry the corners of the load line across, to draw the shear diagram. The greatest shear is ${amount(draft, shear, 'force')}.`,
    reason: say`The shear at a cut is the sum of the forces to its left: the stretch of the load line between the rays of the two strings there.`,
    marks: plot(axes, cuts, {
      top,
      hue: SHEAR_HUE,
      title: 'shear',
      value: (cut) => cut.shear,
      noted: shears,
      note: (cut) => signed(cut.shear, 'force'),
    }),
    bodies,
  }));
  const peaks = [sagging, hogging].filter((cut) => cut !== undefined);
  const intercept = (cut: Cut): string => amount(draft, Math.abs(cut.closing.y - cut.load.y), 'length');
  const products = peaks.map(
    (cut) =>
      say`${formatNumber(Math.abs(axes.pole.x))} × ${intercept(cut)} gives ${signed(cut.moment, 'moment')} at ${amount(draft, cut.at, 'length')}`,
  );
  draft.record(() => ({
    text: peaks.length
      ? say`Measure the deepest intercepts between the strings and the closing line, and multiply by ${H}: ${listOf(products)}.`
      : say`The strings lie on the closing line, so nothing bends the beam.`,
    reason: say`Moment = pole distance × intercept, and it peaks where the shear changes sign.${cuts.length > exact.length ? ' Under a spread load the strings are tangents to a curve.' : ''}`,
    marks: [
      {
        ...inSpace(beam.body, {
          kind: 'area',
          points: [...cuts.map((cut) => cut.load), ...cuts.map((cut) => cut.closing).reverse()].map(under),
        }),
        hue: MOMENT_HUE,
      },
      ...peaks.map((cut) =>
        inSpace(beam.body, {
          kind: 'segment',
          from: under(cut.closing),
          to: under(cut.load),
          role: 'measure',
          label: [intercept(cut)],
        }),
      ),
    ],
    bodies,
    method: FUNICULAR,
  }));
  draft.record(() => ({
    text: say`Set the intercepts off from a level base, to draw the moment diagram.`,
    reason: say`Sagging is drawn upwards, as positive.`,
    marks: plot(axes, cuts, {
      top: top - (HEIGHT + 1.3 * GAP) * axes.length,
      hue: MOMENT_HUE,
      title: 'moment',
      value: (cut) => cut.moment,
      noted: peaks,
      note: (cut) => `${signed(cut.moment, 'moment')} at ${amount(draft, cut.at, 'length')}`,
    }),
    bodies,
  }));
}
