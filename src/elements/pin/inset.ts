import { type Circle, cutCircle } from '../../../geometry/circle';
import { type Line, lineAlong } from '../../../geometry/line';
import { boxAround } from '../../../geometry/polygon';
import { tangentAlong } from '../../../geometry/tangent';
import { type OnScreen, step, sub } from '../../../geometry/vec';
import { CHAIN_LINE, DOWN, forceArrow, markPoint } from '../../figure/drafting';
import type { Ink } from '../../figure/palette';
import type { Pen } from '../../figure/pen';
import type { Style } from '../../figure/picture';
import { insetCount, ROOMY } from '../../figure/space/insets';
import type { Stage } from '../../figure/space/stage';
import { type Choice, tangentHandle } from '../../figure/tangents';
import { frictionBasis } from '../../problem/basis';
import { bodyName, forceName, numberAmount, say } from '../../text';
import { circleRadius } from './circle';
import { addHandles, drawCircle, drawTurn } from './friction-circle';
import { bearingPoints, type Journal } from './journal';

/** The share of the glass that a friction circle takes, and the most that the shaft may and still be seen. */
const [CIRCLE, WHOLE] = [0.44, 0.9];

/** The pin as the glass shows it, in pixels. */
interface Glass extends Circle<OnScreen> {
  zoom: number;
  shaft: number;
  arm: number;
}

function chord(pen: Pen, glass: Glass, line: Line<OnScreen>, style: Style, tangent?: Choice): void {
  const [from, to] = cutCircle(line, glass);
  if (!from || !to) return;
  pen.line(from, to, style);
  if (tangent) tangentHandle(pen, tangent, [from, to], ', magnified');
}

/** Faintly, the circle that the other formula for its radius gives. */
function drawOtherCircle({ pen, scene }: Stage, { friction, circle }: Journal, { centre, radius, zoom }: Glass): void {
  const { mu, smallAngle } = friction;
  const other = mu === '?' || scene.arms ? 0 : zoom * circleRadius({ ...friction, smallAngle: !smallAngle }, mu);
  if (Math.abs(other - circle * zoom) > 1.5 && other > 0 && other < radius)
    pen.circle(centre, other, { stroke: 'muted', width: 0.7, dash: [1, 3] });
}

function drawTangents(pen: Pen, journal: Journal, glass: Glass, ink: Ink): void {
  const [{ along, otherAlong, hasCircle, sticks }, { centre, radius, shaft, arm }] = [journal, glass];
  if (!along) return;
  const pins = [journal.pin.id];
  const [taken, other] = arm && hasCircle && !sticks ? [[], pins].map((flips) => ({ pins, flips })) : [];
  if (otherAlong)
    chord(
      pen,
      glass,
      tangentAlong({ centre, arm: -arm }, otherAlong),
      { stroke: ink, width: 1.7, dash: [0.5, 4] },
      other,
    );
  else if (other)
    chord(pen, glass, tangentAlong({ centre, arm: -arm }, along), { stroke: 'faint', width: 1, dash: [2, 4] }, other);
  const line = tangentAlong({ centre, arm }, along);
  chord(pen, glass, line, { stroke: ink, width: 1, dash: CHAIN_LINE }, taken);
  const isWhole = shaft < WHOLE * radius;
  // The head is kept off the point where the line touches the circle, which is what the glass is for.
  const [exit, entry] = cutCircle(line, { centre, radius: 0.94 * radius });
  const { contact, touch } = bearingPoints(centre, shaft, arm, along, journal.isShaft);
  if (entry && exit) forceArrow(pen, entry, isWhole ? contact : exit, 'found', ink);
  markPoint(pen, isWhole ? contact : touch, ink);
}

/** The line that fails to meet the circle, where there is no answer. */
function drawMiss({ pen, progress, scene }: Stage, { pin }: Journal, glass: Glass): void {
  const failed = progress.isFinished && scene.drawing?.failure ? scene.drawing.steps.at(-1) : undefined;
  for (const mark of failed?.marks ?? []) {
    if (mark.diagram !== 'space' || mark.kind !== 'line' || mark.on !== pin.on || !pin.at) continue;
    const line = lineAlong(step(glass.centre, sub(mark.through, pin.at), glass.zoom), mark.along);
    chord(pen, glass, line, { stroke: 'alarm', width: 1.6 });
  }
}

/** Says whose force and whose turn it shows, since at a pin between two bodies the other's are opposite. */
function drawCaption(
  { pen, progress, scene }: Stage,
  { pin, hasCircle, circle }: Journal,
  glass: Glass,
  ink: Ink,
): void {
  const [below, name] = [step(glass.centre, DOWN, glass.radius - pen.px(3)), forceName(pin.id)];
  // The circle has one size in the glass, so the enlargement tells its radius.
  const times = say`×${numberAmount(glass.zoom / pen.view.camera.zoom, frictionBasis(pin), 2)}`;
  const whose = pin.by === undefined ? [name] : say`${name} on ${bodyName(pin.on)}`;
  const fits = (text: typeof whose): boolean => pen.measure(text, { size: 14 }).x < 2 * glass.radius + pen.px(4);
  const caption = [say`${whose}, ${times}`, whose].find(fits) ?? [name];
  pen.label(caption, [{ at: below, side: DOWN }], { ink, size: 14, first: true });
  if (glass.radius < pen.px(ROOMY) || !hasCircle) return;
  const spots = [{ at: step(below, DOWN, pen.px(19)), side: DOWN }];
  const size = say`radius ${progress.amount(circle, 'length', frictionBasis(pin))}`;
  pen.label(insetCount(scene) > 1 ? size : say`friction circle, ${size}`, spots, {
    brief: size,
    ink: 'muted',
    size: 13,
    minor: true,
  });
}

/** Pixels for a unit of length. The circle has one size in the glass, except that it follows the hand that drags it. */
export const zoomIn = (stage: Stage, { pin, friction, circle }: Journal, radius: number): number =>
  circle ? (Math.min(WHOLE, CIRCLE * stage.stretchOf(pin)) * radius) / circle : (0.7 * radius) / friction.radius;

export function drawInset(stage: Stage, journal: Journal, { centre, radius }: Circle<OnScreen>): void {
  const [{ pen, progress }, { pin, friction, hasCircle, circle, arm = 0 }] = [stage, journal];
  const ink = progress.inkOf(pin.id);
  const zoom = zoomIn(stage, journal, radius);
  const glass = { centre, radius, zoom, shaft: friction.radius * zoom, arm: arm * zoom };
  const isWhole = glass.shaft < WHOLE * radius;
  pen.circle(centre, radius, { fill: isWhole ? 'body' : 'steel' });
  if (isWhole) pen.circle(centre, glass.shaft, { stroke: 'ink', width: 1.1, fill: 'steel' });
  pen.circle(centre, radius, { stroke: ink, width: 0.9 });
  pen.circle(centre, pen.px(1.4), { fill: 'ink' });
  if (circle && hasCircle) {
    drawCircle(pen, { centre, radius: circle * zoom }, ink);
    drawOtherCircle(stage, journal, glass);
  }
  drawTangents(pen, journal, glass, ink);
  const inShaft = (glass.shaft + circle * zoom) / 2;
  const turn = !isWhole ? 0.74 * radius : journal.isShaft ? inShaft : (glass.shaft + radius) / 2;
  drawTurn(pen, journal, { centre, radius: turn });
  drawMiss(stage, journal, glass);
  // Until there is a circle in it, the glass is there for the turn.
  if (stage.scene.step < 0 && friction.sense)
    pen.label([radius < pen.px(ROOMY) ? 'turns' : 'about to turn'], [{ at: centre, side: DOWN }], {
      ink: 'muted',
      size: 13,
      first: true,
    });
  else pen.keepClear(boxAround([centre], 0.9 * radius));
  drawCaption(stage, journal, glass, ink);
  addHandles(stage, journal, { centre, circle: circle * zoom, turn });
}
