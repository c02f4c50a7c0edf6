import { add, distance, ORIGIN, scale, type Vec, vec } from '../../geometry/vec';
import { arrowNamed, type Work } from './attempt';
import type { PolygonTask, Side } from './tasks';

export interface ExactSide {
  side: Side;
  from: Vec;
  to: Vec;
}

/** The true polygon on the student's paper: to their scale, from their start, and with the sides in their order. */
export function exactPolygon({ sides }: PolygonTask, work: Work): ExactSide[] {
  const left = [...sides];
  const firstDrawn = work.strokes.find(
    ({ kind, name }) => kind === 'arrow' && sides.some((side) => side.name === name),
  );
  const laid: ExactSide[] = [];
  let corner = firstDrawn?.from ?? vec(0, 3);
  let ownCorner: Vec | undefined = corner;
  while (left.length) {
    const last: Vec = ownCorner ?? ORIGIN;
    const gap = ({ name }: Side): number => {
      const arrow = arrowNamed(work, name);
      return arrow && ownCorner ? (arrow === firstDrawn ? -1 : distance(arrow.from, last)) : Number.MAX_VALUE;
    };
    const side = left.reduce((best, each) => (gap(each) < gap(best) ? each : best));
    left.splice(left.indexOf(side), 1);
    const to = add(corner, scale(side.vector, 1 / (work.scale ?? 1)));
    laid.push({ side, from: corner, to });
    [corner, ownCorner] = [to, arrowNamed(work, side.name)?.to];
  }
  return laid;
}
