import { laidLike } from '../../geometry/closure';
import { scale } from '../../geometry/vec';
import type { InWorld, WorldVec } from '../figure/camera';
import type { Work } from './attempt';
import type { PolygonTask, Side } from './tasks';

export interface ExactSide<Own = Side> {
  side: Own;
  from: WorldVec;
  to: WorldVec;
}

/** The true polygon on the student's paper, to their scale. */
export function exactPolygon({ sides }: PolygonTask, work: Work): ExactSide[] {
  const scaled = sides.map((own) => ({ own, name: own.name, vector: scale(own.vector, 1 / (work.scale ?? 1)) }));
  const arrows = work.strokes.filter(({ kind }) => kind === 'arrow');
  return laidLike<InWorld, (typeof scaled)[number]>(scaled, arrows).map(({ side, from, to }) => ({
    side: side.own,
    from,
    to,
  }));
}
