import { boxAround, cornersOf, distanceToSegment, edgesOf, outwardNormal } from '../../../geometry/polygon';
import { add, distance, leftOf, negate, type SpaceVec, scale, step, sub, unit, type Vec } from '../../../geometry/vec';
import { DOWN, hatchedSurface } from '../../figure/drafting';
import { type BodyFigure, membersOf } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import type { Force } from '../../problem/force';

/** Half the height of the wall, as a share of an arrow's length. */
const WALL = 0.55;

/** The way into the wall: on along a member that ends there, or else square to the nearest edge. */
export function intoWall({ form, centre }: BodyFigure, at: SpaceVec): Vec {
  if (form.kind === 'knot' || form.kind === 'disc') return distance(at, centre) ? unit(sub(at, centre)) : DOWN;
  const edges = form.kind === 'polygon' ? edgesOf(form.corners) : membersOf(form);
  const [edge, next] = edges.toSorted((a, b) => distanceToSegment(a, at) - distanceToSegment(b, at));
  if (!edge) return DOWN;
  if (form.kind === 'polygon') return outwardNormal(edge);
  const slack = 1e-6 * distance(...edge);
  const [near, far] = distance(edge[0], at) < distance(edge[1], at) ? edge : [edge[1], edge[0]];
  if (distance(near, at) <= slack && !(next && distanceToSegment(next, at) <= slack)) return unit(sub(near, far));
  const across = outwardNormal(edge);
  return across.y > 0 ? negate(across) : across;
}

/** The wall goes over the body's end. Two bodies that are fixed to each other show a weld instead. */
export function drawWall(stage: Stage, end: Force): void {
  const { pen, reach } = stage;
  for (const { figure } of stage.ends(end)) {
    const [at, inward] = [stage.anchor(end, figure), intoWall(figure, end.at ?? figure.centre)];
    if (end.by !== undefined) pen.path(cornersOf(boxAround([at], pen.px(4.5))), { fill: 'ink' }, true);
    if (end.by !== undefined || stage.isCut(end)) continue;
    const half = scale(leftOf(inward), Math.max(pen.px(26), WALL * reach));
    const [from, to] = [sub(at, half), add(at, half)];
    pen.path([from, to, step(to, inward, pen.px(12)), step(from, inward, pen.px(12))], { fill: 'paper' }, true);
    hatchedSurface(pen, from, to, inward);
  }
}
