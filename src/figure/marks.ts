import { add, angleOf, distance, dot, midpoint, step, sub, turnBetween, type Vec } from '../../geometry/vec';
import type { Mark, SegmentRole, Step } from '../construction/draft/steps';
import { arcPoints } from './arcs';
import {
  angleArc,
  angleFromAxis,
  CHAIN_LINE,
  dimension,
  frictionCone,
  markPoint,
  rightAngle,
  spotsAlong,
  spotsAround,
} from './drafting';
import type { Ink } from './palette';
import type { Context, Pen } from './pen';
import type { Style } from './picture';

// Draws the construction's marks, in either diagram.

/** How a panel or a body is placed on the page. */
export interface Placing {
  at: (point: Vec) => Vec;
  /** Whether a point is near enough for the fitted view to take it in. */
  isNear: (point: Vec) => boolean;
}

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
export function timedMarks(
  steps: readonly Step[],
  current: number,
  diagram: Mark['diagram'],
  machine?: string,
): { mark: Mark; context: Context }[] {
  return steps.flatMap((each, index) =>
    each.marks.flatMap((mark, order) => {
      if (mark.diagram !== diagram || each.machine !== machine) return [];
      const drawn =
        index === current ? ([order / each.marks.length, (order + 1) / each.marks.length] as const) : undefined;
      const part = mark.force === undefined ? undefined : ({ kind: 'force', id: mark.force } as const);
      const now = steps[current];
      const isPast = now !== undefined && !now.failed && index < current;
      const spent =
        isPast &&
        ((diagram === 'space' && each.trial && !now.trial) || (each.scaffold && !now.scaffold && index < current - 1));
      return [
        { mark, context: { hidden: index > current, drawn, part, fade: spent ? (each.scaffold ? 0.16 : 0.3) : 1 } },
      ];
    }),
  );
}

function drawLine(pen: Pen, mark: Extract<Mark, { kind: 'line' }>, { at, isNear }: Placing, ink: Ink): void {
  const origin = at(mark.through);
  const positions = [0, ...mark.reach.map((point) => dot(sub(at(point), origin), mark.along))];
  const overshoot = pen.px(mark.role === 'guide' ? 26 : mark.reach.length ? 24 : 80);
  const [low, high] = [Math.min(...positions) - overshoot, Math.max(...positions) + overshoot];
  const backwards = Math.abs(low) > Math.abs(high);
  const [from, to] = [
    step(origin, mark.along, backwards ? high : low),
    step(origin, mark.along, backwards ? low : high),
  ];
  pen.include(...[mark.through, ...mark.reach].filter(isNear).map(at));
  if (mark.role === 'guide')
    pen.include(step(from, mark.along, backwards ? -12 : 12), step(to, mark.along, backwards ? 12 : -12));
  pen.within({ loose: true }, () => {
    pen.line(from, to, mark.role === 'rejected' ? LINES.rejected : { ...LINES[mark.role], stroke: ink });
    if (mark.label) pen.label(mark.label, spotsAround(to, angleOf(sub(to, from))), { ink, minor: true });
  });
}

function drawSegment(pen: Pen, mark: Extract<Mark, { kind: 'segment' }>, { at, isNear }: Placing): void {
  const [from, to, style] = [at(mark.from), at(mark.to), SEGMENTS[mark.role]];
  pen.within({ loose: !isNear(mark.from) || !isNear(mark.to) }, () => {
    if (mark.role === 'measure' || mark.role === 'gap') dimension(pen, from, to, style);
    else if (mark.role === 'resultant') pen.arrow(from, to, style, { hollow: true });
    else pen.line(from, to, style);
    const major = mark.role === 'gap' || mark.role === 'measure' || mark.role === 'resultant';
    if (mark.label && (major || distance(from, to) > pen.px(22))) {
      pen.label(mark.label, () => spotsAlong(from, to), {
        ink: style.stroke,
        minor: !major,
        size: major ? 15 : undefined,
        near: major ? undefined : midpoint(from, to),
      });
    }
  });
}

function drawArc(pen: Pen, mark: Extract<Mark, { kind: 'arc' }>, { at }: Placing, ink: Ink): void {
  const centre = at(mark.centre);
  const radius = mark.radius * pen.view.camera.zoom;
  const [first = 0, ...others] = mark.reach.map((point) => angleOf(sub(point, mark.centre)));
  const turns = [0, ...others.map((angle) => turnBetween(first, angle))];
  const [low, high] = [Math.min(...turns) - 16, Math.max(...turns) + 16];
  pen.path(arcPoints(centre, radius, first + low, high - low), { stroke: ink, width: 0.9, alpha: 0.75 });
  markPoint(pen, centre, ink);
}

/** Everything but a polygon's sides, which have to be kept apart from each other. */
export function drawMark(pen: Pen, mark: Mark, placing: Placing, ink: Ink): void {
  const { at, isNear } = placing;
  const { zoom } = pen.view.camera;
  if (mark.kind === 'line') drawLine(pen, mark, placing, ink);
  if (mark.kind === 'segment') drawSegment(pen, mark, placing);
  if (mark.kind === 'arc') drawArc(pen, mark, placing, ink);
  if (mark.kind === 'area') {
    pen.path(mark.points.map(at), { fill: ink, alpha: 0.13 }, true);
    pen.path(mark.points.map(at), { stroke: ink, width: 0.9 }, true);
  }
  if (mark.kind === 'curve') pen.path(mark.points.map(at), { stroke: ink, width: mark.heavy ? 2.6 : 1.2 });
  if (mark.kind === 'note')
    pen.label(
      mark.label,
      mark.side === undefined
        ? [{ at: at(mark.at) }, ...spotsAround(at(mark.at), 90)]
        : spotsAround(at(mark.at), mark.side, pen.px(3)),
      {
        ink: ink === 'muted' ? 'ink' : ink,
        size: 15,
      },
    );
  if (mark.kind === 'square') rightAngle(pen, at(mark.at), mark.first, mark.second);
  if (mark.kind === 'cone') frictionCone(pen, at(mark.at), mark.normal, mark.phi, mark.size * zoom, ink);
  if (mark.kind === 'point') pen.within({ loose: !isNear(mark.at) }, () => markPoint(pen, at(mark.at)));
  if (mark.kind === 'bearing') {
    const angle = angleFromAxis(mark.towards);
    const room = distance(at(mark.at), at(add(mark.at, mark.towards)));
    const radius = angle && Math.min(0.62 * room, pen.px(Math.abs(angle.sweep) < 14 ? 78 : 46));
    if (angle && radius && radius > pen.px(16))
      angleArc(pen, { at: at(mark.at), ...angle, radius, ink, reference: true });
  }
  if (mark.kind === 'sag') {
    const [point, { body, pole }] = [at(mark.at), mark];
    const grip = {
      kind: 'sag',
      body,
      inverse: pole ?? false,
      base: { through: at(mark.base.through), along: mark.base.along },
    } as const;
    markPoint(pen, point);
    if (pole) pen.label(['pole'], spotsAround(point, mark.at.x < 0 ? 180 : 0, pen.px(7)), { size: 15 });
    pen.handle({
      key: `sag ${body} ${pole ? 'pole' : pen.handles.length}`,
      name: pole ? 'Pole' : `Sag of ${body}`,
      at: point,
      force: '',
      grip,
      leading: true,
    });
  }
  if (mark.kind === 'pole') {
    const pole = at(mark.at);
    markPoint(pen, pole);
    pen.label(['pole'], spotsAround(pole, angleOf(sub(mark.at, mark.home)), pen.px(7)), { size: 15 });
    const grip = { kind: 'pole', key: mark.key, home: at(mark.home), size: mark.size * zoom } as const;
    pen.handle({ key: `pole ${mark.on}`, name: 'Pole', at: pole, force: '', grip, leading: true });
  }
}
