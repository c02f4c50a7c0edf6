import { distanceToSegment } from '../../geometry/polygon';
import type { ScreenVec, Vec } from '../../geometry/vec';
import { add, angleOf, distance, dot, midpoint, step, sub, turnBetween } from '../../geometry/vec';
import type { Mark, MarkShape, SegmentRole } from '../construction/draft/steps';
import { angleAmount } from '../text';
import { arcPoints } from './arcs';
import type { InWorld } from './camera';
import {
  angleArc,
  CHAIN_LINE,
  dimension,
  frictionCone,
  markPoint,
  rightAngle,
  spotsAlong,
  spotsAround,
} from './drafting';
import type { Grip, Handle } from './handles';
import type { Ink } from './palette';
import type { Context, Pen } from './pen';
import type { Style } from './picture';
import type { Scene } from './scene';
import { tangentHandle } from './tangents';

// Draws the construction's marks, in either diagram.

/** How a panel or a body is placed on the page. */
export interface Placing<P extends InWorld> {
  at: (point: Vec<P>) => ScreenVec;
  /** Whether a point is near enough for the fitted view to take it in. Left out, every point is. */
  isNear?: (point: Vec<P>) => boolean;
  /** How many times it is enlarged. */
  gain?: number;
}

type MarkOf<P extends InWorld, Kind> = Extract<MarkShape<P>, { kind: Kind }>;

export interface Timed<Own extends Mark> {
  mark: Own;
  context: Context;
}

const always = (): boolean => true;

const SEGMENTS: Record<SegmentRole, Style> = {
  projector: { stroke: 'faint', width: 0.7 },
  ray: { stroke: 'muted', width: 0.9 },
  // There may be hundreds, and a line of one pixel paints much faster than a wider one.
  string: { stroke: 'ink', width: 1 },
  closing: { stroke: 'accent', width: 1.6, dash: [8, 4] },
  resultant: { stroke: 'muted', width: 1.6, dash: [8, 4] },
  measure: { stroke: 'ink', width: 1 },
  gap: { stroke: 'alarm', width: 2.2, dash: [4, 3] },
};

const LINES = {
  guide: { width: 0.9, alpha: 0.7 },
  action: { width: 1, dash: CHAIN_LINE, alpha: 0.9 },
  rejected: { stroke: 'faint', width: 1, dash: [2, 4] },
} satisfies Record<string, Style>;

/** Every mark of a diagram, with how it shows at step `current`: done, being drawn, or still to come. */
export function timedMarks<Kind extends Mark['diagram']>(
  { drawing, step: current }: Scene,
  diagram: Kind,
  machine?: string,
): Timed<Mark & { diagram: Kind }>[] {
  const steps = drawing?.steps ?? [];
  const now = steps[current];
  const isOwn = (mark: Mark): mark is Mark & { diagram: Kind } => mark.diagram === diagram;
  return steps.flatMap(({ marks, trial, primes, scaffold, machine: owner }, index) => {
    const isPast = now !== undefined && !now.failed && index < current;
    const spent =
      isPast &&
      ((diagram === 'space' && trial && (!now.trial || primes !== now.primes)) ||
        (scaffold && !now.scaffold && index < current - 1));
    const fade = spent ? (scaffold ? 0.16 : 0.3) : 1;
    return marks.flatMap((mark, order) => {
      if (!isOwn(mark) || owner !== machine || (mark.passing && index !== current)) return [];
      const drawn = index === current ? ([order / marks.length, (order + 1) / marks.length] as const) : undefined;
      const part = mark.force === undefined ? undefined : ({ kind: 'force', id: mark.force } as const);
      return [{ mark, context: { hidden: index > current, drawn, part, fade } }];
    });
  });
}

function drawLine<P extends InWorld>(
  pen: Pen,
  mark: MarkOf<P, 'line'>,
  { at, isNear = always }: Placing<P>,
  ink: Ink,
): void {
  const origin = at(mark.through);
  const positions = [0, ...mark.reach.map((point) => dot(sub(at(point), origin), mark.along))];
  const overshoot = pen.px(mark.role === 'guide' ? 26 : mark.reach.length ? 24 : 80);
  const [low, high] = [Math.min(...positions) - overshoot, Math.max(...positions) + overshoot];
  const backwards = Math.abs(low) > Math.abs(high);
  const from = step(origin, mark.along, backwards ? high : low);
  const to = step(origin, mark.along, backwards ? low : high);
  if (mark.tangent) {
    // Where the circle is a speck, a click here is meant for the body. Its inset has the tangents too.
    const crowded = distanceToSegment([from, to], at(mark.tangent.centre)) < 5;
    tangentHandle(pen, { ...mark.tangent, crowded }, [from, to]);
  }
  pen.include(...[mark.through, ...mark.reach].filter(isNear).map(at));
  if (mark.role === 'guide')
    pen.include(step(from, mark.along, backwards ? -12 : 12), step(to, mark.along, backwards ? 12 : -12));
  pen.within({ loose: true }, () => {
    pen.line(from, to, mark.role === 'rejected' ? LINES.rejected : { ...LINES[mark.role], stroke: ink });
    if (mark.label) pen.label(mark.label, spotsAround(to, angleOf(sub(to, from))), { ink, minor: true });
  });
}

function drawSegment<P extends InWorld>(
  pen: Pen,
  mark: MarkOf<P, 'segment'>,
  { at, isNear = always }: Placing<P>,
): void {
  const [from, to, style] = [at(mark.from), at(mark.to), SEGMENTS[mark.role]];
  pen.within({ loose: !isNear(mark.from) || !isNear(mark.to) }, () => {
    if (mark.role === 'measure' || mark.role === 'gap') dimension(pen, from, to, style);
    else if (mark.role === 'resultant') pen.arrow(from, to, style, { hollow: true });
    else pen.line(from, to, style);
    const major = mark.role === 'gap' || mark.role === 'measure' || mark.role === 'resultant';
    if (!mark.label) return;
    if (major) pen.note(mark.label, () => spotsAlong(from, to), style.stroke, mark.vital);
    else if (distance(from, to) > pen.px(22))
      pen.label(mark.label, () => spotsAlong(from, to), { ink: style.stroke, minor: true, near: midpoint(from, to) });
  });
}

function drawArc<P extends InWorld>(pen: Pen, mark: MarkOf<P, 'arc'>, { at, gain = 1 }: Placing<P>, ink: Ink): void {
  const centre = at(mark.centre);
  const radius = pen.pixels(gain * mark.radius);
  const [first = 0, ...others] = mark.reach.map((point) => angleOf(sub(point, mark.centre)));
  const turns = [0, ...others.map((angle) => turnBetween(first, angle))];
  const [low, high] = [Math.min(...turns) - 16, Math.max(...turns) + 16];
  pen.path(arcPoints(centre, radius, first + low, high - low), { stroke: ink, width: 0.9, alpha: 0.75 });
  markPoint(pen, centre, ink);
}

function drawNote(pen: Pen, at: ScreenVec, { label, side, minor }: MarkOf<InWorld, 'note'>, ink: Ink): void {
  const spots = side === undefined ? [{ at }, ...spotsAround(at, 90)] : spotsAround(at, side, pen.px(3));
  const shown = ink === 'muted' ? 'ink' : ink;
  // A lesser note keeps to its own side, or is left out.
  if (minor) pen.label(label, side === undefined ? spots : spots.slice(0, 3), { ink: shown, minor });
  else pen.note(label, spots, shown);
}

function drawBearing(
  pen: Pen,
  at: ScreenVec,
  room: number,
  { from, towards, basis }: MarkOf<InWorld, 'bearing'>,
  ink: Ink,
): void {
  const angle = { from, sweep: turnBetween(from, angleOf(towards)) };
  if (Math.abs(angle.sweep) < 0.005) return;
  const radius = Math.min(0.62 * room, pen.px(Math.abs(angle.sweep) < 14 ? 78 : 46));
  const text = [angleAmount(Math.abs(angle.sweep), basis)];
  if (radius > pen.px(16)) angleArc(pen, { at, ...angle, radius, ink, text, reference: true });
}

/** A point that can be dragged. A pole is labelled, on the side given by `labelled`. */
function drawGrip(pen: Pen, handle: Pick<Handle, 'key' | 'name' | 'at' | 'grip'>, labelled?: number): void {
  markPoint(pen, handle.at);
  if (labelled !== undefined) pen.note(['pole'], spotsAround(handle.at, labelled, pen.px(7)));
  pen.handle({ ...handle, force: '', leading: true });
}

/** Everything but a polygon's sides, which have to be kept apart from each other. */
export function drawMark<P extends InWorld>(
  pen: Pen,
  mark: MarkShape<P> & { on: string },
  placing: Placing<P>,
  ink: Ink,
): void {
  const { at, isNear = always, gain = 1 } = placing;
  if (mark.kind === 'line') drawLine(pen, mark, placing, ink);
  if (mark.kind === 'segment') drawSegment(pen, mark, placing);
  if (mark.kind === 'arc') drawArc(pen, mark, placing, ink);
  if (mark.kind === 'area') {
    pen.include(...mark.points.filter(isNear).map(at));
    pen.within({ loose: true }, () => {
      pen.path(mark.points.map(at), { fill: ink, alpha: 0.13 }, true);
      pen.path(mark.points.map(at), { stroke: ink, width: 0.9 }, true);
    });
  }
  if (mark.kind === 'curve') pen.path(mark.points.map(at), { stroke: ink, width: mark.heavy ? 2.6 : 1.2 });
  if (mark.kind === 'note') drawNote(pen, at(mark.at), mark, ink);
  if (mark.kind === 'square') rightAngle(pen, at(mark.at), mark.first, mark.second);
  if (mark.kind === 'cone') frictionCone(pen, at(mark.at), mark.normal, mark.phi, pen.pixels(gain * mark.size), ink);
  if (mark.kind === 'point') pen.within({ loose: !isNear(mark.at) }, () => markPoint(pen, at(mark.at)));
  if (mark.kind === 'bearing')
    drawBearing(pen, at(mark.at), distance(at(mark.at), at(add(mark.at, mark.towards))), mark, ink);
  if (mark.kind === 'sag') {
    const { body, base, pole = false } = mark;
    const grip: Grip = { kind: 'sag', body, inverse: pole, base: { through: at(base.through), along: base.along } };
    const [key, name] = pole ? [`sag ${body} pole`, 'Pole'] : [`sag ${body} ${pen.handles.length}`, `Sag of ${body}`];
    drawGrip(pen, { key, name, at: at(mark.at), grip }, pole ? (mark.at.x < 0 ? 180 : 0) : undefined);
  }
  if (mark.kind === 'pole') {
    const grip: Grip = { kind: 'pole', key: mark.key, home: at(mark.home), size: pen.pixels(gain * mark.size) };
    drawGrip(pen, { key: `pole ${mark.on}`, name: 'Pole', at: at(mark.at), grip }, angleOf(sub(mark.at, mark.home)));
  }
}
