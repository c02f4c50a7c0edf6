import { direction, leftOf, type ScreenVec, step, type Vec } from '../../../geometry/vec';
import { spotOn, spotsAlong } from '../drafting';
import type { Pen } from '../pen';
import type { LabelText } from '../picture';

export const DIMENSION = { stroke: 'muted', width: 0.8 } as const;
const HEAD = 7;

/** A dimension's arrowhead. It is no arrow of the display list, where an arrow is a force or a motion. */
export function arrowhead(pen: Pen, tip: ScreenVec, along: Vec): void {
  const neck = step(tip, along, -pen.px(HEAD));
  pen.path(
    [tip, ...[-1, 1].map((side) => step(neck, leftOf(along), side * pen.px(0.3 * HEAD)))],
    { fill: 'muted' },
    true,
  );
}

/** A radius, with its label along it if the circle has room, and else outside. */
export function radiusMark(pen: Pen, centre: ScreenVec, radius: number, angle: number, label: LabelText): void {
  const along = direction(angle);
  const rim = step(centre, along, radius);
  if (radius > pen.px(2 * HEAD)) {
    pen.line(centre, rim, DIMENSION);
    arrowhead(pen, rim, along);
  }
  const outside = [0, 15, -15, 30, -30, 50, -50].map((turn) => spotOn(centre, radius, angle + turn));
  pen.note(
    label,
    radius > pen.measure(label, { size: 15 }).x ? [...spotsAlong(centre, rim).slice(0, 4), ...outside] : outside,
    'muted',
  );
}
