import { type Circle, cutCircle, meetCircles } from '../../geometry/circle';
import { foot, lineThrough, meet } from '../../geometry/line';
import { nearestOnSegment } from '../../geometry/polygon';
import { distance, step, sub, unit } from '../../geometry/vec';
import type { InWorld, WorldVec } from '../figure/camera';
import type { Stroke } from './attempt';

// The pencil catches only on what the student has drawn, so it can give nothing away.

const circleOf = ({ from, to }: Stroke): Circle<InWorld> => ({
  centre: from,
  radius: distance(from, to),
});

function nearestOn(stroke: Stroke, at: WorldVec): WorldVec {
  const { kind, from, to } = stroke;
  if (kind === 'line') return foot(lineThrough(from, to), at);
  if (kind === 'circle') return distance(at, from) ? step(from, unit(sub(at, from)), distance(from, to)) : to;
  return kind === 'point' ? from : nearestOnSegment([from, to], at);
}

export const gapTo = (stroke: Stroke, at: WorldVec): number => distance(nearestOn(stroke, at), at);

/** The strokes within reach of a point, nearest first. */
export const strokesNear = (strokes: Stroke[], at: WorldVec, reach: number): Stroke[] =>
  strokes.filter((stroke) => gapTo(stroke, at) <= reach).sort((a, b) => gapTo(a, at) - gapTo(b, at));

function crossings(a: Stroke, b: Stroke): WorldVec[] {
  if (a.kind === 'circle' && b.kind === 'circle') return meetCircles(circleOf(a), circleOf(b));
  if (a.kind === 'circle') return crossings(b, a);
  const line = lineThrough<InWorld>(a.from, a.to);
  return b.kind === 'circle' ? cutCircle(line, circleOf(b)) : [meet(line, lineThrough(b.from, b.to)) ?? []].flat();
}

export interface Caught {
  at: WorldVec;
  on?: 'point' | 'stroke';
}

/** `given` are the problem's own points, such as where its forces act. */
export function catchPoint(strokes: Stroke[], given: WorldVec[], at: WorldVec, reach: number): Caught {
  const near = strokesNear(strokes, at, reach).filter(({ kind }) => kind !== 'point');
  const ends = strokes.flatMap(({ kind, from, to }) => (kind === 'arrow' || kind === 'ruled' ? [from, to] : [from]));
  const met = near.flatMap((a, i) => near.slice(0, i).flatMap((b) => crossings(a, b)));
  const [point] = [...given, ...ends, ...met]
    .filter((each) => distance(each, at) <= 1.3 * reach)
    .sort((a, b) => distance(a, at) - distance(b, at));
  if (point) return { at: point, on: 'point' };
  return near[0] ? { at: nearestOn(near[0], at), on: 'stroke' } : { at };
}
