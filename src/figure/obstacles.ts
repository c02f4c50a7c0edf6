import { boxAround } from '../../geometry/polygon';
import { leftOf, type ScreenVec, scale, step, sub, unit } from '../../geometry/vec';
import { circlePoints } from './arcs';
import { ARROW, type Crowding, SHOWN } from './labels';
import { arrowParts, type Shape } from './picture';

/** Text can be read over a line that is fainter than this. */
const GHOSTLY = 0.25;

function forEachStroke(
  points: ScreenVec[],
  closed: boolean | undefined,
  visit: (from: ScreenVec, to: ScreenVec) => void,
): void {
  let from = closed ? points.at(-1) : undefined;
  for (const to of points) {
    if (from) visit(from, to);
    from = to;
  }
}

/** Enters a shape as something for labels to keep off: the bolder it is, the more so. */
export function markObstacle(crowding: Crowding, shape: Shape, magnify: number, hidden = false): void {
  if (shape.backdrop) return;
  const { width = 1, stroke } = shape;
  const shown = hidden || stroke === 'faint' || Number(shape.alpha) < GHOSTLY ? 0 : SHOWN;
  const weight = stroke === undefined ? 0 : shown + (width > 1.2 * magnify ? 13 : stroke === 'faint' ? 1 : 4);
  const trace = (from: ScreenVec, to: ScreenVec): void => crowding.line(from, to, weight);
  if (shape.kind === 'path' && weight) forEachStroke(shape.points, shape.closed, trace);
  if (shape.kind === 'path' && width > 8)
    // A bar is a wide stroke: its edges count too.
    forEachStroke(shape.points, false, (from, to) => {
      const across = scale(leftOf(unit(sub(to, from))), width / 2);
      for (const side of [-1, 1]) trace(step(from, across, side), step(to, across, side));
    });
  // A boss is a disc of ink under a smaller one, which leaves its rim.
  const rim = weight || (shape.fill === 'ink' ? shown + 13 : 0);
  if (shape.kind === 'circle' && rim)
    forEachStroke(circlePoints(shape.centre, shape.radius), false, (from, to) => crowding.line(from, to, rim));
  if (shape.kind === 'hatch')
    for (let i = 1; i < shape.points.length; i += 2)
      crowding.line(shape.points[i - 1] as ScreenVec, shape.points[i] as ScreenVec, shown + 3);
  if (shape.kind === 'text') crowding.block(shape.box, true);
  if (shape.kind === 'arrow') {
    crowding.line(shape.from, shape.to, shown + ARROW);
    crowding.block(boxAround(arrowParts(shape).head, 1));
  }
}
