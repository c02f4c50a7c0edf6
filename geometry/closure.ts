import { cutCircle, meetCircles } from './circle';
import { defined } from './defined';
import { foot, lineAlong, meet } from './line';
import { add, distance, dot, length, ORIGIN, step, sub, unit, type Vec, vec } from './vec';

/** The opening left by a chain of known sides. Two more sides close it: `tip` → corner → `start`. */
export interface Opening {
  start: Vec;
  tip: Vec;
}

/** The corners of sides laid tip to tail, the start included. */
export function layChain(start: Vec, sides: readonly Vec[]): Vec[] {
  const corners = [start];
  for (const [i, side] of sides.entries()) corners.push(add(defined(corners[i]), side));
  return corners;
}

export const closingSide = ({ start, tip }: Opening): Vec => sub(start, tip);

/** Two known directions: a line through each end of the chain. */
export function closeWithLines({ start, tip }: Opening, first: Vec, second: Vec): Vec | undefined {
  return meet(lineAlong(tip, first), lineAlong(start, second));
}

/** A known direction from the tip, then a known length back to the start. */
export function closeWithLineAndCircle({ start, tip }: Opening, first: Vec, secondLength: number): Vec[] {
  return cutCircle(lineAlong(tip, first), { centre: start, radius: secondLength });
}

/** Two known lengths. */
export function closeWithCircles({ start, tip }: Opening, firstLength: number, secondLength: number): Vec[] {
  return meetCircles({ centre: tip, radius: firstLength }, { centre: start, radius: secondLength });
}

/** A known direction from the tip, then the shortest way back to the start. */
export function closeWithShortest({ start, tip }: Opening, first: Vec): Vec {
  return foot(lineAlong(tip, first), start);
}

/**
 * One tension T twice over: a side T·`first`, then a side of length T in any direction.
 * The triangle is drawn for T = 1 and enlarged to fit the opening. Gives the corners for which T is positive.
 */
export function closeWithEqualSides(opening: Opening, first: Vec): Vec[] {
  const gap = closingSide(opening);
  const along = unit(gap);
  return cutCircle(lineAlong(ORIGIN, along), { centre: first, radius: 1 })
    .map((end) => dot(end, along))
    .filter((span) => span > 1e-9)
    .map((span) => step(opening.tip, first, length(gap) / span));
}

type Ends = { from: Vec; to: Vec };

/** True sides laid tip to tail from the first drawn arrow's tail, in the order in which the drawn ones follow each other. */
export function laidLike<T extends { name: string; vector: Vec }>(
  sides: T[],
  drawn: (Ends & { name?: string })[],
): (Ends & { side: T })[] {
  const left = [...sides];
  const arrowOf = ({ name }: T): Ends | undefined => drawn.find((arrow) => arrow.name === name);
  const laid: (Ends & { side: T })[] = [];
  let corner = drawn[0]?.from ?? vec(0, 3); // With nothing drawn, any start will do.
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
