import { laidLike } from '../../geometry/closure';
import {
  add,
  centroid,
  distance,
  dot,
  midpoint,
  rotate,
  type ScreenVec,
  scale,
  step,
  sub,
  unit,
  vec,
} from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import { DASHED, forceArrow, markPoint, spotsAlong } from '../figure/drafting';
import type { Pen } from '../figure/pen';
import type { Problem } from '../problem/model';
import type { BookPicture } from '../problem/schema';
import type { LoneReview } from './alone/review';
import type { Stretched } from './doubt';
import type { Traced } from './fit';
import { arrowsRound, circleOf, type Review } from './review';
import type { Truth } from './truth';

// The board's units are the picture's pixels, turned with it about its middle.

export const onBoard = ({ width, height, turn = 0 }: BookPicture, pixel: WorldVec): WorldVec =>
  rotate(sub(pixel, vec(width / 2, height / 2)), turn);

export const inPicture = ({ width, height, turn = 0 }: BookPicture, point: WorldVec): WorldVec =>
  add(rotate(point, -turn), vec(width / 2, height / 2));

/** Where a point that was measured on the stretched picture is on the screen. */
const unstretched =
  (pen: Pen, picture: BookPicture, stretch: number) =>
  ({ x, y }: WorldVec): ScreenVec =>
    pen.at(onBoard(picture, vec(x, y / stretch)));

export function drawGap(pen: Pen, picture: BookPicture, { closure, stretch }: Stretched<LoneReview>): void {
  const [from, to] = closure.ends?.map(unstretched(pen, picture, stretch)) ?? [];
  if (from && to) pen.line(from, to, { stroke: 'alarm', width: 2, dash: [2, 4] });
}

/** `judged` has the verdict on each arrow that has one. */
export function drawTraced(
  pen: Pen,
  picture: BookPicture,
  traced: Traced[],
  judged: { index: number; verdict?: string }[] = [],
): void {
  const at = (pixel: WorldVec): ScreenVec => pen.at(onBoard(picture, pixel));
  const middle = centroid(traced.map(({ from }) => at(from)));
  for (const { index, force, ...ends } of traced) {
    const [from, to] = [at(ends.from), at(ends.to)];
    if (judged.some((arrow) => arrow.index === index && arrow.verdict === 'wrong'))
      pen.line(from, to, { stroke: 'alarm', width: 13, alpha: 0.25 });
    forceArrow(pen, from, to, 'found', force.ink);
    // A book sets its own labels outside.
    if (distance(from, to) > 0)
      pen.label(force.label, spotsAlong(from, to, sub(middle, midpoint(from, to))), { ink: force.ink });
  }
}

function drawTrueArrow(pen: Pen, from: ScreenVec, to: ScreenVec): void {
  pen.line(from, to, { stroke: 'accent', width: 8, alpha: 0.14 });
  pen.arrow(from, to, { stroke: 'accent', width: 1.3, dash: DASHED }, { head: 10 });
}

/** Each true polygon in the book's order, from the tail of its surest arrow. */
export function drawTruePolygons(
  pen: Pen,
  picture: BookPicture,
  { polygons }: Truth,
  { fit, arrows, stretch }: Review,
): void {
  const at = unstretched(pen, picture, stretch);
  for (const polygon of polygons) {
    const drawn = polygon.sides
      .flatMap((side) => arrowsRound({ ...polygon, sides: [side] }, arrows) ?? [])
      .sort((a, b) => Number(b.verdict === 'right') - Number(a.verdict === 'right'))
      .map(({ force: { name }, from, to, reversed }) => (reversed ? { name, from: to, to: from } : { name, from, to }));
    if (drawn.length < 2) continue;
    const sides = polygon.sides.map(({ name, vector }) => ({
      name,
      vector: scale(rotate(vector, fit.rotation), fit.scale),
    }));
    for (const { from, to } of laidLike(sides, drawn)) drawTrueArrow(pen, at(from), at(to));
  }
}

/** Each traced force's true direction; on its true line, with its friction circle, where the figure could be placed. */
export function drawTrueLines(pen: Pen, picture: BookPicture, problem: Problem, review: Review): void {
  const { fit, arrows, placement, stretch } = review;
  const at = unstretched(pen, picture, stretch);
  for (const { force, vector, from, to } of arrows) {
    const [circle, along] = [circleOf(problem, force.name), rotate(unit(vector), fit.rotation)];
    let tip = to;
    if (placement && circle) {
      const touch = placement.at(step(circle.centre, rotate(unit(force.vectors[0] ?? vector), -90), circle.arm));
      tip = step(touch, along, dot(sub(to, touch), along));
      const centre = at(placement.at(circle.centre));
      markPoint(pen, centre, 'accent');
      pen.circle(centre, pen.pixels(Math.abs(circle.arm) * placement.scale), { stroke: 'accent', width: 1.3 });
      pen.line(at(tip), at(touch), { stroke: 'accent', width: 1, dash: DASHED });
    }
    drawTrueArrow(pen, at(step(tip, along, -distance(from, to))), at(tip));
  }
}
