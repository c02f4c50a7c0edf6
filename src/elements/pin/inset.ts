import { type Circle, cutCircle } from '../../../geometry/circle';
import { type Line, lineAlong } from '../../../geometry/line';
import { boxAround } from '../../../geometry/polygon';
import { tangentAlong } from '../../../geometry/tangent';
import type { OnScreen } from '../../../geometry/vec';
import { angleOf, direction, distance, leftOf, ORIGIN, scale, step, sub, unit } from '../../../geometry/vec';
import { arcAbout, CHAIN_LINE, DOWN, forceArrow, markPoint, turnArrow } from '../../figure/drafting';
import type { Ink } from '../../figure/palette';
import type { Pen } from '../../figure/pen';
import type { Style } from '../../figure/picture';
import type { Stage } from '../../figure/space/stage';
import { forceName, formatNumber, say } from '../../text';
import { circleRadius } from './construction';
import { bearingPoints, type Journal } from './journal';

/** The shaft is drawn a little loose in its bearing, so that the point where they touch can be seen. */
const CLEARANCE = 0.09;

/** The pin as the glass shows it, in pixels. */
interface Glass extends Circle<OnScreen> {
  zoom: number;
  shaft: number;
  arm: number;
  /** All of the shaft is in view. */
  whole: boolean;
  /** The direction from the centre that the reaction leaves clear. */
  free: number;
}

function chord(pen: Pen, glass: Glass, line: Line<OnScreen>, style: Style): void {
  const [from, to] = cutCircle(line, glass);
  if (from && to) pen.line(from, to, style);
}

function drawBearing(pen: Pen, { along, friction }: Journal, { centre, radius, shaft, arm, whole, free }: Glass): void {
  pen.circle(centre, radius, { fill: whole ? 'otherBody' : 'steel' });
  if (whole) {
    const away = along ? unit(sub(centre, bearingPoints(centre, shaft, arm, along).contact)) : ORIGIN;
    const bore = step(centre, away, CLEARANCE * shaft);
    pen.circle(bore, (1 + CLEARANCE) * shaft, { stroke: 'ink', width: 1, fill: 'paper' });
    pen.circle(centre, shaft, { stroke: 'ink', width: 1.1, fill: 'steel' });
  }
  pen.circle(centre, radius, { stroke: 'faint', width: 1.2 });
  pen.circle(centre, pen.px(1.3), { fill: 'ink' });
  if (friction.sense) turnArrow(pen, arcAbout(centre, whole ? 0.76 * shaft : 0.82 * radius, free, 80 * friction.sense));
}

/** The friction circle, and faintly the one that the other formula for its radius gives. */
function drawCircle({ pen, scene }: Stage, { friction, within }: Journal, glass: Glass, ink: Ink): void {
  const { centre, radius, zoom } = glass;
  const arm = within === undefined ? glass.arm : within * zoom;
  pen.circle(centre, Math.abs(arm), { fill: ink, alpha: 0.18 });
  pen.circle(centre, Math.abs(arm), { stroke: ink, width: 1.3 });
  const { mu, smallAngle } = friction;
  const other = mu === '?' || scene.arms ? 0 : zoom * circleRadius({ ...friction, smallAngle: !smallAngle }, mu);
  if (Math.abs(other - Math.abs(arm)) > 1.5 && other > 0 && other < radius)
    pen.circle(centre, other, { stroke: 'muted', width: 0.7, dash: [1, 3] });
}

function drawTangents(pen: Pen, { along, otherAlong, hasCircle, within }: Journal, glass: Glass, ink: Ink): void {
  if (!along) return;
  const { centre, shaft, arm, whole } = glass;
  if (otherAlong)
    chord(pen, glass, tangentAlong({ centre, arm: -arm }, otherAlong), { stroke: ink, width: 1.7, dash: [0.5, 4] });
  else if (arm && hasCircle && !within)
    chord(pen, glass, tangentAlong({ centre, arm: -arm }, along), { stroke: 'faint', width: 1, dash: [2, 4] });
  const line = tangentAlong({ centre, arm }, along);
  chord(pen, glass, line, { stroke: ink, width: 1, dash: CHAIN_LINE });
  const entry = cutCircle(line, glass).at(-1);
  const tip = bearingPoints(centre, shaft, arm, along)[whole ? 'contact' : 'touch'];
  if (entry && distance(entry, tip) > 4) forceArrow(pen, entry, tip, 'found', ink);
  markPoint(pen, tip, ink);
}

function addHandles(stage: Stage, { pin, friction }: Journal, glass: Glass, circle: number): void {
  const { centre, radius, zoom, shaft, whole, free } = glass;
  const onArrow = step(centre, direction(free), whole ? 0.76 * shaft : 0.82 * radius);
  if (friction.sense && !pin.reached) stage.handle(pin, 'flip', 'Flip the turn at', onArrow, { kind: 'flip' });
  const pivot = whole ? centre : stage.at(pin.on, pin.at ?? ORIGIN);
  const edge = step(pivot, direction(free + 125), whole ? shaft : stage.pixels(friction.radius));
  stage.handle(pin, 'radius', 'Shaft radius at', edge, { kind: 'stretch', field: 'radius', pivot });
  const onCircle = step(centre, direction(free - 60), circle * zoom);
  if (friction.mu !== '?') stage.handle(pin, 'mu', 'Friction at', onCircle, { kind: 'circle', pivot: centre, shaft });
}

export function drawInset(stage: Stage, journal: Journal, { centre, radius }: Circle<OnScreen>): void {
  const [{ pen, progress, scene }, { pin, friction, along, hasCircle, arm = 0 }] = [stage, journal];
  const ink = progress.inkOf(pin.id);
  const circle = friction.mu === '?' || scene.arms?.has(pin.id) ? Math.abs(arm) : circleRadius(friction, friction.mu);
  const zoom = Math.max(
    (0.68 * radius) / friction.radius,
    Math.min(2.5 * pen.view.camera.zoom, (0.55 * radius) / circle),
  );
  const [shaft, free] = [friction.radius * zoom, along ? angleOf(leftOf(scale(along, Math.sign(arm || 1)))) : 90];
  const glass = { centre, radius, zoom, shaft, free, arm: arm * zoom, whole: shaft < 0.82 * radius };
  drawBearing(pen, journal, glass);
  if ((arm || journal.within) && hasCircle) drawCircle(stage, journal, glass, ink);
  drawTangents(pen, journal, glass, ink);
  const failed = progress.isFinished && scene.drawing?.failure ? scene.drawing.steps.at(-1) : undefined;
  for (const mark of failed?.marks ?? []) {
    if (mark.diagram !== 'space' || mark.kind !== 'line' || mark.on !== pin.on || !pin.at) continue;
    const line = lineAlong(step(centre, sub(mark.through, pin.at), zoom), mark.along);
    chord(pen, glass, line, { stroke: 'alarm', width: 1.6 });
  }
  pen.keepClear(boxAround([centre], 0.92 * radius));
  const [below, isRoomy] = [step(centre, DOWN, radius - 2), radius > pen.px(42)];
  const caption = say`${forceName(pin.id)},${isRoomy ? ' zoom' : ''} ×${formatNumber(zoom / pen.view.camera.zoom, 2)}`;
  pen.label(caption, [{ at: below, side: DOWN }], { ink, size: 14 });
  const size = hasCircle ? [`circle ${progress.amount(circle, 'length')}`] : [];
  if (isRoomy)
    pen.label(size, [{ at: step(below, DOWN, pen.px(21)), side: DOWN }], { ink: 'muted', size: 13, minor: true });
  addHandles(stage, journal, glass, circle);
}
