import { edgesOf, outwardNormal, type Segment } from '../../../geometry/polygon';
import { cross, distance, dot, type InSpace, type SpaceVec, sub, unit } from '../../../geometry/vec';
import type { BodyFigure } from '../space/figures';

// The two shapes that a book gives by their overall sizes: the rectangle and the straight bar.

/** A rectangle's corners, counter-clockwise from the left end of its base. */
export function rectangleOf({ form }: BodyFigure): SpaceVec[] | undefined {
  if (form.kind !== 'polygon' || form.corners.length !== 4) return undefined;
  const normals = edgesOf(form.corners).map(outwardNormal);
  if (normals.some((normal, i) => Math.abs(dot(normal, normals.at(i - 1) ?? normal)) > 1e-5)) return undefined;
  const base = normals.findIndex(({ y }) => y < -0.7);
  return [...form.corners.slice(base), ...form.corners.slice(0, base)];
}

/** The ends of a body that is one straight bar, the lower first. */
export function barOf({ form }: BodyFigure): Segment<InSpace> | undefined {
  const points = form.kind === 'bars' && !form.chord ? form.paths.flat().sort((a, b) => a.y - b.y || a.x - b.x) : [];
  const [foot, top] = [points[0], points.at(-1)];
  if (!foot || !top) return undefined;
  const [along, tiny] = [unit(sub(top, foot)), 1e-6 * distance(foot, top)];
  return tiny > 0 && points.every((point) => Math.abs(cross(along, sub(point, foot))) <= tiny)
    ? [foot, top]
    : undefined;
}
