import { add, distance, scale, type Vec, vec } from '../../geometry/vec';
import type { Work } from './attempt';
import type { PolygonTask, Side } from './tasks';

export interface ExactSide {
  side: Side;
  from: Vec;
  to: Vec;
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
  let corner = drawn[0]?.from ?? vec(0, 3);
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

/** The true polygon on the student's paper, to their scale. */
export function exactPolygon({ sides }: PolygonTask, work: Work): ExactSide[] {
  const scaled = sides.map((own) => ({ own, name: own.name, vector: scale(own.vector, 1 / (work.scale ?? 1)) }));
  return laidLike(
    scaled,
    work.strokes.filter(({ kind }) => kind === 'arrow'),
  ).map(({ side, from, to }) => ({ side: side.own, from, to }));
}
