import { lineAlong } from '../../../geometry/line';
import { exitPoint } from '../../../geometry/polygon';
import type { SpaceVec, Vec } from '../../../geometry/vec';
import { direction, distance, dot, negate, scale, step, sub, unit } from '../../../geometry/vec';
import { inTheWay, leavesJoint } from '../../construction/truss/sides';
import { hangs } from '../../figure/scene';
import type { Cord } from '../../figure/space/assembly';
import { type BodyFigure, covers, edgePoint } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { type Force, hasSurface, isWeight, loadsByBody } from '../../problem/force';

/** Where an arrow meets its body, and whether it leaves that point (a pull) or arrives at it (a push). */
export interface Attachment {
  point: SpaceVec;
  pulls: boolean;
  reach: number;
}

/** How squarely a way out of the body runs into a surface or a cord: 0 if it is clear, 1 head on. */
function obstruction(stage: Stage, figure: BodyFigure, towards: Vec): number {
  const loads = loadsByBody(stage.scene.problem).get(figure.body.id) ?? [];
  const clashes = loads.flatMap(({ force }) => stage.pictureOf(force).obstructs?.(force, figure, towards) ?? []);
  return Math.max(0.1, ...clashes) - 0.1;
}

/** A block's weight keeps clear of the face below, and of any reaction that comes up through it. */
function hungInside(stage: Stage, force: Force, figure: BodyFigure, along: Vec): Attachment {
  const [{ scene, reach }, depth] = [stage, distance(figure.centre, edgePoint(figure, along))];
  const bearsUp = (other: Force): boolean =>
    hasSurface(other) && other.on === force.on && other.by !== undefined && direction(other.normal).y > 0.55;
  const crowded =
    !scene.apart &&
    loadsByBody(scene.problem)
      .get(force.on)
      ?.some((load) => bearsUp(load.force));
  const point = step(figure.centre, along, -depth * (crowded ? 0.55 : 0.2));
  return { point, pulls: true, reach: Math.min(reach, stage.pixels(depth * (crowded ? 0.62 : 1))) };
}

/** Whether an arrow at a given place is better drawn leaving the body. */
function leavesAnchor({ layout }: Stage, figure: BodyFigure, anchor: SpaceVec, along: Vec): boolean {
  const clear = (way: number): boolean => !covers(figure, step(anchor, along, way * 0.45 * layout.unit));
  const onRim = figure.form.kind === 'disc' && distance(anchor, figure.centre) > 0.9 * figure.form.radius;
  return clear(1) && (onRim || !clear(-1) || dot(along, sub(anchor, figure.centre)) > 0.3 * layout.unit);
}

export const ropeOf = ({ layout }: Stage, { id }: Force): Cord | undefined =>
  layout.cords.find(({ forces }) => forces.includes(id));

export function attach(stage: Stage, force: Force, figure: BodyFigure, along: Vec): Attachment {
  const [{ layout, reach, scene }, { body, form, centre }, cord] = [stage, figure, ropeOf(stage, force)];
  const tied = force.cable || force.cord !== force.id || cord !== undefined;
  const anchor = (body.id === force.by && cord?.ends[1]) || figure.anchors.get(force.id);
  const knot = stage.progress.isFinished ? scene.drawing?.knots?.get(force.id) : undefined;
  if (knot) return { point: knot, pulls: hangs(scene, force.on), reach: 0.8 * reach };
  if (body.joint) return { point: centre, pulls: tied || leavesJoint(inTheWay(scene.problem, body.id), along), reach };
  if (anchor && !tied && scene.problem.studies.some((study) => study.type !== 'resultant' && study.body === body.id))
    return { point: step(anchor, along, form.kind === 'bars' ? -form.width / 2 : 0), pulls: false, reach };
  const longest = 0.6 * Math.min(stage.pen.view.width, stage.pen.view.height);
  const cordLength = Math.max(1.2 * reach, Math.min(longest, stage.pixels(1.2 * layout.unit)));
  if (form.kind === 'knot') return { point: centre, pulls: true, reach: cordLength };
  // The weight of a low block stops short of the floor.
  if (anchor && body.rigid && form.kind === 'polygon' && isWeight(force) && obstruction(stage, figure, along) >= 0.3) {
    const depth = stage.pixels(distance(anchor, exitPoint(form.corners, lineAlong(anchor, along))));
    return { point: anchor, pulls: true, reach: depth > 0.4 * reach ? Math.min(reach, 0.85 * depth) : reach };
  }
  if (anchor && (body.rigid || !isWeight(force)))
    return { point: anchor, pulls: tied || isWeight(force) || leavesAnchor(stage, figure, anchor, along), reach };
  // A wedge is pushed and pulled by its thick end.
  const towardsTip = form.kind === 'polygon' && form.wedge ? dot(along, unit(sub(form.wedge.tip, centre))) : 0;
  if (Math.abs(towardsTip) > 0.7)
    return { point: edgePoint(figure, scale(along, -Math.sign(towardsTip))), pulls: towardsTip < 0, reach };
  if (isWeight(force))
    return obstruction(stage, figure, along) < 0.3
      ? { point: centre, pulls: true, reach }
      : hungInside(stage, force, figure, along);
  const pulls = tied || obstruction(stage, figure, negate(along)) > obstruction(stage, figure, along) + 0.1;
  return { point: edgePoint(figure, pulls ? along : negate(along)), pulls, reach };
}
