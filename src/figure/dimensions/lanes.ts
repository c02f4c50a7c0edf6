import { dot, leftOf, lerp, type ScreenVec, step, type Vec } from '../../../geometry/vec';
import type { Shape } from '../picture';

// Where a chain of dimensions can stand: the first clear lane beside what it measures.

export type Span = [low: number, high: number];

/** How far across a shape reaches, within a band along a direction. Nothing, if it is not in the band. */
function reachOf(shape: Shape, along: Vec, [low, high]: Span): Span | undefined {
  const across = leftOf(along);
  if (shape.kind === 'text') return undefined;
  const points: ScreenVec[] =
    shape.kind === 'circle'
      ? [along, across, along, across].map((way, i) => step(shape.centre, way, (i < 2 ? 1 : -1) * shape.radius))
      : shape.kind === 'arrow'
        ? [shape.from, shape.to]
        : shape.points;
  const isClosed = shape.kind === 'circle' || (shape.kind === 'path' && shape.closed);
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = isClosed ? 0 : 1; i < points.length; i += shape.kind === 'hatch' ? 2 : 1) {
    const [from, to] = [points.at(i - 1) as ScreenVec, points[i] as ScreenVec];
    const [start, end] = [dot(from, along), dot(to, along)];
    if (Math.max(start, end) < low || Math.min(start, end) > high) continue;
    for (const limit of [low, high]) {
      const share = Math.abs(end - start) < 1e-6 ? Number(limit === high) : (limit - start) / (end - start);
      const offset = dot(lerp(from, to, Math.min(1, Math.max(0, share))), across);
      [least, most] = [Math.min(least, offset), Math.max(most, offset)];
    }
  }
  const half = (shape.width ?? 0) / 2;
  return least <= most ? [least - half, most + half] : undefined;
}

/** The offsets, to the left of `along`, at which a lane of this depth begins on the left (+1) and on the right (−1). */
export function clearLanes(drawn: readonly Shape[], along: Vec, band: Span, own: Span, gap: number, depth: number) {
  const taken = drawn.map((shape) => reachOf(shape, along, band)).filter((span) => span !== undefined);
  return ([1, -1] as const).map((side) => {
    const spans = taken
      .map(([low, high]): Span => (side > 0 ? [low, high] : [-high, -low]))
      .sort((a, b) => a[0] - b[0]);
    let offset = (side > 0 ? own[1] : -own[0]) + gap;
    for (const [low, high] of spans) if (low < offset + depth && high > offset - gap) offset = high + gap;
    return { side, offset: side * offset };
  });
}
