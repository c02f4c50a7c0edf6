import { crossingSine, lineThrough, offsetFrom, positionOn } from '../../geometry/line';
import { distanceToSegment, nearestOnSegment, outwardNormal } from '../../geometry/polygon';
import type { SpaceVec, Vec } from '../../geometry/vec';
import { angleOf, distance, dot, negate, ORIGIN, step, sub, turnBetween, unit } from '../../geometry/vec';
import { type Part, samePart } from '../figure/picture';
import type { BodyFigure } from '../figure/space/figures';
import type { Force } from '../problem/force';
import { type Edge, edgesIn, type Sketch } from './sketch';

/** `other` pushes the body `on` towards `normal`. */
export interface Touch {
  on: string;
  other: Part;
  at: SpaceVec;
  normal: number;
}

/** Snapping makes things touch exactly, so only rounding has to be allowed for. */
const TOUCHING = 1e-6;

/** A line of ground can be touched from either side, and is turned round to suit. */
const sidesOf = (edge: Edge): Vec[] =>
  edge.part.kind === 'ground' || edge.isBar
    ? [outwardNormal(edge.segment), negate(outwardNormal(edge.segment))]
    : [outwardNormal(edge.segment)];

function faceOnFace(own: Edge, edge: Edge, slack: number): Pick<Touch, 'at' | 'normal'> | undefined {
  const line = lineThrough(...edge.segment);
  const push = sidesOf(edge).find((side) => dot(side, outwardNormal(own.segment)) < 0);
  if (!push || own.isBar || own.segment.some((end) => Math.abs(offsetFrom(line, end)) > slack)) return undefined;
  const positions = own.segment.map((end) => positionOn(line, end));
  const low = Math.max(0, Math.min(...positions));
  const high = Math.min(distance(...edge.segment), Math.max(...positions));
  if (!(high - low > 100 * slack)) return undefined;
  return { at: step(line.through, line.along, (low + high) / 2), normal: angleOf(push) };
}

/** A disc, or a corner of a rigid body, against an edge. A block's corners do not count: it slides on its faces. */
function pointsOnEdge({ body, form, centre }: BodyFigure, edge: Edge, slack: number): Pick<Touch, 'at' | 'normal'>[] {
  const push = sidesOf(edge).find((side) => dot(side, sub(centre, edge.segment[0])) > slack);
  if (!push) return [];
  if (form.kind === 'disc') {
    const at = nearestOnSegment(edge.segment, centre);
    return Math.abs(distance(at, centre) - form.radius) <= slack ? [{ at, normal: angleOf(sub(centre, at)) }] : [];
  }
  const rigidCorners = form.kind === 'polygon' && body.rigid ? form.corners : [];
  const corners = form.kind === 'bars' ? (body.outline ?? form.paths.flat()) : rigidCorners;
  const atJoint = (corner: SpaceVec): boolean =>
    edge.part.kind === 'body' && edge.segment.some((end) => distance(end, corner) <= slack);
  const resting = corners.filter((corner) => distanceToSegment(edge.segment, corner) <= slack && !atJoint(corner));
  return edge.isBar && form.kind === 'bars' ? [] : resting.map((at) => ({ at, normal: angleOf(push) }));
}

function discOnDisc(figure: BodyFigure, other: BodyFigure, slack: number): Touch[] {
  if (figure.form.kind !== 'disc' || other.form.kind !== 'disc') return [];
  const away = unit(sub(figure.centre, other.centre));
  if (Math.abs(distance(figure.centre, other.centre) - figure.form.radius - other.form.radius) > slack) return [];
  const at = step(other.centre, away, other.form.radius);
  return [{ on: figure.body.id, other: { kind: 'body', id: other.body.id }, at, normal: angleOf(away) }];
}

/** Whether two touches are between the same parts and across the same face, whichever body they are told from. */
export function sameTouch(a: Touch, b: Touch): boolean {
  const alike = (turn: number): boolean => Math.abs(turnBetween(a.normal + turn, b.normal)) < 1e-3;
  if (a.on === b.on) return samePart(a.other, b.other) && alike(0);
  return samePart(a.other, { kind: 'body', id: b.on }) && samePart(b.other, { kind: 'body', id: a.on }) && alike(180);
}

export function touchesIn(sketch: Sketch): Touch[] {
  const { layout, problem } = sketch;
  const [edges, slack] = [edgesIn(sketch), TOUCHING * layout.unit];
  // A wedge is what pushes, so its contacts are told from the other body.
  const figures = [...layout.figures.values()].sort(
    (a, b) => Number(a.body.shape === 'wedge') - Number(b.body.shape === 'wedge'),
  );
  const touches = figures.flatMap((figure) => {
    const on = figure.body.id;
    const isOwn = ({ part }: Edge): boolean => samePart(part, { kind: 'body', id: on });
    const againstEdges = edges.flatMap((edge) => {
      if (isOwn(edge)) return [];
      const flush = edges
        .filter((own) => isOwn(own) && crossingSine(sub(...own.segment), sub(...edge.segment)) < 1e-5)
        .flatMap((own) => faceOnFace(own, edge, slack) ?? []);
      return (flush.length ? flush : pointsOnEdge(figure, edge, slack)).map(
        (touch): Touch => ({ ...touch, on, other: edge.part }),
      );
    });
    return [...againstEdges, ...figures.flatMap((other) => (other === figure ? [] : discOnDisc(figure, other, slack)))];
  });
  const isPinned = ({ on, other }: Touch): boolean =>
    other.kind === 'body' &&
    problem.forces.some((force) => force.fastens && [on, other.id].every((id) => id === force.on || id === force.by));
  return touches.filter(
    (touch, i) => !isPinned(touch) && !touches.slice(0, i).some((earlier) => sameTouch(earlier, touch)),
  );
}

/** What a force comes from. Ground that is not drawn has an empty name. */
export const otherSideOf = ({ by, ground = '' }: Force): Part =>
  by === undefined ? { kind: 'ground', id: ground } : { kind: 'body', id: by };

/** The touches that the file's contacts stand for. */
export function contactTouches({ problem }: Sketch): (Touch & { id: string })[] {
  return problem.forces.flatMap((force) => {
    const { id, on, at = ORIGIN, normal } = force;
    return normal === undefined ? [] : [{ id, on, other: otherSideOf(force), at, normal }];
  });
}
