import { cutCircle, meetCircles } from './circle';
import { defined } from './defined';
import { foot, lineAlong, meet } from './line';
import { type AnyVec, add, distance, dot, ORIGIN, type Plane, step, sub, unit, type Vec } from './vec';

/** The opening left by a chain of known sides. Two more sides close it: `tip` → corner → `start`. */
export interface Opening<P extends Plane = never> {
  start: Vec<P>;
  tip: Vec<P>;
}

/** The corners of sides laid tip to tail, the start included. */
export function layChain<P extends Plane>(start: Vec<P>, sides: readonly Vec<P>[]): Vec<P>[] {
  const corners = [start];
  for (const [i, side] of sides.entries()) corners.push(add(defined(corners[i]), side));
  return corners;
}

export const closingSide = <P extends Plane>({ start, tip }: Opening<P>): Vec<P> => sub(start, tip);

/** Two known directions: a line through each end of the chain. */
export function closeWithLines<P extends Plane>(
  { start, tip }: Opening<P>,
  first: AnyVec,
  second: AnyVec,
): Vec<P> | undefined {
  return meet(lineAlong(tip, first), lineAlong(start, second));
}

/** A known direction from the tip, then a known length back to the start. */
export function closeWithLineAndCircle<P extends Plane>(
  { start, tip }: Opening<P>,
  first: AnyVec,
  secondLength: number,
): Vec<P>[] {
  return cutCircle(lineAlong(tip, first), { centre: start, radius: secondLength });
}

/** Two known lengths. */
export function closeWithCircles<P extends Plane>(
  { start, tip }: Opening<P>,
  firstLength: number,
  secondLength: number,
): Vec<P>[] {
  return meetCircles({ centre: tip, radius: firstLength }, { centre: start, radius: secondLength });
}

/** A known direction from the tip, then the shortest way back to the start. */
export function closeWithShortest<P extends Plane>({ start, tip }: Opening<P>, first: AnyVec): Vec<P> {
  return foot(lineAlong(tip, first), start);
}

/**
 * One tension T twice over: a side T·`first`, then a side of length T in any direction.
 * The triangle is drawn for T = 1 and enlarged to fit the opening. Gives the corners for which T is positive.
 */
export function closeWithEqualSides<P extends Plane>(opening: Opening<P>, first: AnyVec): Vec<P>[] {
  const along = unit(closingSide(opening));
  return cutCircle(lineAlong(ORIGIN, along), { centre: first, radius: 1 })
    .map((end) => dot(end, along))
    .filter((span) => span > 1e-9)
    .map((span) => step(opening.tip, first, distance(opening.start, opening.tip) / span));
}

type Ends<P extends Plane = never> = { from: Vec<P>; to: Vec<P> };

/** True sides laid tip to tail from the first drawn arrow's tail, in the order in which the drawn ones follow each other. */
export function laidLike<P extends Plane, T extends { name: string; vector: Vec<P> }>(
  sides: T[],
  drawn: (Ends<P> & { name?: string })[],
): (Ends<P> & { side: T })[] {
  const left = [...sides];
  const arrowOf = ({ name }: T): Ends<P> | undefined => drawn.find((arrow) => arrow.name === name);
  const laid: (Ends<P> & { side: T })[] = [];
  let corner: Vec<P> = drawn[0]?.from ?? { x: 0, y: 3 }; // With nothing drawn, any start will do.
  let drawnCorner = corner;
  while (left.length) {
    const gap = (side: T): number => {
      const arrow = arrowOf(side);
      return arrow ? (arrow === drawn[0] ? -1 : distance(arrow.from, drawnCorner)) : Number.MAX_VALUE;
    };
    const side = left.reduce((best, each) => (gap(each) < gap(best) ? each : best));
    left.splice(left.indexOf(side), 1);
    const to = add(corner, side.vector);
    laid.push({ side, from: corner, to });
    [corner, drawnCorner] = [to, arrowOf(side)?.to ?? to];
  }
  return laid;
}
