import { contains, cornersOf, distanceToSegment, edgesOf } from '../../geometry/polygon';
import { distance, type ScreenVec } from '../../geometry/vec';
import type { Part, Picture, Shape } from './picture';

function distanceTo(shape: Shape, point: ScreenVec): number {
  if (shape.kind === 'arrow') return distanceToSegment([shape.from, shape.to], point);
  if (shape.kind === 'text') return contains(cornersOf(shape.box), point) ? 0 : Number.POSITIVE_INFINITY;
  if (shape.kind === 'circle') return Math.max(0, distance(shape.centre, point) - shape.radius);
  if (shape.kind === 'hatch') return Math.min(...shape.points.map((end) => distance(end, point)));
  if (shape.closed && shape.fill && contains(shape.points, point)) return 0;
  const edges = edgesOf(shape.points).slice(0, shape.closed ? undefined : -1);
  return Math.max(0, Math.min(...edges.map((edge) => distanceToSegment(edge, point))) - (shape.width ?? 1) / 2);
}

/** Arrows and labels first, then a force's other marks, and bodies last, since those lie under everything. */
const layerOf = ({ kind, part, fill }: Shape): number =>
  part?.kind !== 'force' ? 2 : kind === 'arrow' || kind === 'text' ? 0 : fill ? 1 : 3;

/** The part under a pixel. */
export function partAt({ shapes }: Picture, point: ScreenVec, slack: number): Part | undefined {
  const hits = shapes.flatMap((shape) => {
    const gap = shape.part ? distanceTo(shape, point) : Number.POSITIVE_INFINITY;
    return gap <= slack ? [{ part: shape.part, rank: layerOf(shape) * 100 + gap }] : [];
  });
  return hits.toReversed().sort((a, b) => a.rank - b.rank)[0]?.part;
}
