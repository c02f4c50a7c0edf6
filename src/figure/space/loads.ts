import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  negate,
  scale,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { type Applied, type Couple, type Force, isGiven, loadsByBody } from '../../problem/model';
import { forceName, type Phrase, say } from '../../text/phrase';
import { plainSymbol } from '../../text/symbol';
import { angleArc, angleFromAxis, forceArrow, hatchedSurface, markPoint, spotsAlong, spotsAround } from '../drafting';
import { ROPE } from './bodies';
import { namedAngle } from './contacts';
import { type BodyFigure, covers } from './figures';
import { edgePoint } from './layout';
import type { Stage } from './stage';
import { leavesJoint } from './structures';

export const isWeight = (force: Force): boolean =>
  force.type === 'force' && force.angle === 270 && force.by === undefined && /^(W|G|mg|weight)/i.test(force.id);

/** Where an arrow meets its body, and whether it leaves that point (a pull) or arrives at it (a push). */
interface Attachment {
  point: Vec;
  pulls: boolean;
  reach: number;
}

/** How squarely a way out of the body runs into a surface or a cord: 0 if it is clear, 1 head on. */
function obstruction({ scene }: Stage, figure: BodyFigure, towards: Vec): number {
  const facings = (loadsByBody(scene.problem).get(figure.body.id) ?? []).map(({ force }) => {
    if (
      force.type === 'force' &&
      force.on === figure.body.id &&
      force.angle !== '?' &&
      (force.cable || force.cord !== force.id)
    ) {
      return dot(direction(force.angle), towards) > 0.85 ? 1 : 0;
    }
    if (force.type !== 'contact' || !figure.anchors.has(force.id)) return 0;
    const facing = dot(direction(force.normal), towards) * (force.on === figure.body.id ? -1 : 1);
    return force.twoSided ? Math.abs(facing) : facing;
  });
  return Math.max(0.1, ...facings) - 0.1;
}

function attach(stage: Stage, force: Applied, figure: BodyFigure, along: Vec): Attachment {
  const { layout, reach } = stage;
  const tied = force.cable || force.cord !== force.id || layout.cords.some(({ forces }) => forces.includes(force.id));
  const cord = figure.body.id === force.by ? layout.cords.find(({ forces }) => forces.includes(force.id)) : undefined;
  const anchor = cord?.ends[1] ?? figure.anchors.get(force.id);
  const knot = stage.progress.isFinished ? stage.scene.drawing?.knots?.get(force.id) : undefined;
  if (knot) return { point: knot, pulls: (stage.scene.results[`${force.on}.thrust`] ?? 0) > 0, reach: 0.8 * reach };
  if (figure.body.joint) return { point: figure.centre, pulls: tied || leavesJoint(stage, figure.body, along), reach };
  if (
    anchor &&
    stage.scene.problem.studies.some(({ type, body }) => type !== 'resultant' && body === figure.body.id) &&
    !tied
  )
    return {
      point: step(anchor, along, figure.form.kind === 'bars' ? -figure.form.width / 2 : 0),
      pulls: false,
      reach,
    };
  if (figure.form.kind === 'knot')
    return {
      point: figure.centre,
      pulls: true,
      reach: Math.max(1.2 * reach, Math.min(stage.pen.px(170), stage.pixels(1.2 * layout.unit))),
    };
  if (anchor && (figure.body.rigid || !isWeight(force))) {
    const clear = (way: number): boolean => !covers(figure, step(anchor, along, way * 0.45 * layout.unit));
    const onRim = figure.form.kind === 'disc' && distance(anchor, figure.centre) > 0.9 * figure.form.radius;
    const pulls =
      tied ||
      isWeight(force) ||
      (onRim && clear(1)) ||
      (clear(1) && !clear(-1)) ||
      (clear(1) && dot(along, sub(anchor, figure.centre)) > 0.3 * layout.unit);
    return { point: anchor, pulls, reach };
  }
  if (figure.form.kind === 'polygon' && figure.form.wedge) {
    const towardsTip = dot(along, unit(sub(figure.form.wedge.tip, figure.centre)));
    // A wedge is pushed and pulled by its thick end.
    if (Math.abs(towardsTip) > 0.7)
      return { point: edgePoint(figure, scale(along, -Math.sign(towardsTip))), pulls: towardsTip < 0, reach };
  }
  if (isWeight(force)) {
    if (obstruction(stage, figure, along) < 0.3) return { point: figure.centre, pulls: true, reach };
    // Clear of the face below, and of any reaction that comes up through it.
    const depth = distance(figure.centre, edgePoint(figure, along));
    const crowded =
      !stage.scene.apart &&
      loadsByBody(stage.scene.problem)
        .get(force.on)
        ?.some(
          ({ force: other }) =>
            other.type === 'contact' &&
            other.on === force.on &&
            other.by !== undefined &&
            direction(other.normal).y > 0.55,
        );
    return {
      point: step(figure.centre, along, -depth * (crowded ? 0.55 : 0.2)),
      pulls: true,
      reach: Math.min(reach, stage.pixels(depth * (crowded ? 0.62 : 1))),
    };
  }
  const pulls = tied || obstruction(stage, figure, negate(along)) > obstruction(stage, figure, along) + 0.1;
  return { point: edgePoint(figure, pulls ? along : negate(along)), pulls, reach };
}

export function labelOf({ progress, scene }: Stage, force: Applied | Couple, given: number | string): Phrase {
  const name = forceName(force.id);
  const mass = scene.masses?.get(force.id);
  if (mass !== undefined) return say`${name}: mass ${mass}`;
  return typeof given === 'number'
    ? say`${name} = ${progress.amount(Math.abs(given), force.type === 'couple' ? 'moment' : 'force')}`
    : [name];
}

/** The rope that a pull acts through, and what it leads to: a hook on the wall, or a hanging weight. */
function drawRope(
  stage: Stage,
  force: Applied,
  figure: BodyFigure,
  start: Vec,
  along: Vec,
  reach: number,
): Vec | undefined {
  const { pen, scene, layout } = stage;
  const { form } = figure;
  const onRim =
    form.kind === 'disc' && distance(start, stage.at(figure.body.id, figure.centre)) > 0.9 * stage.pixels(form.radius);
  const hangs = isWeight(force) && !figure.body.joint && (form.kind === 'knot' || onRim);
  if (scene.apart || force.by !== undefined || layout.cords.some(({ forces }) => forces.includes(force.id)))
    return undefined;
  if (hangs) {
    const size = 0.42 * stage.reach;
    const top = step(start, along, reach + 0.22 * stage.reach);
    pen.line(start, top, ROPE);
    const corners = [vec(-0.36, 0), vec(0.36, 0), vec(0.5, -0.8), vec(-0.5, -0.8)].map((corner) =>
      step(top, corner, size),
    );
    pen.path(corners, { stroke: 'ink', width: 1.3, fill: 'otherBody' }, true);
    return top;
  }
  if (onRim || (force.cable && form.kind !== 'knot')) pen.line(start, step(start, along, reach + pen.px(16)), ROPE);
  if (!force.cable || form.kind !== 'knot') return undefined;
  const end = step(start, along, Math.max(1.35 * reach, stage.pixels(2.2 * layout.unit)));
  pen.line(start, end, ROPE);
  hatchedSurface(pen, step(end, leftOf(along), pen.px(-17)), step(end, leftOf(along), pen.px(17)), along);
  return end;
}

function drawAppliedEnd(stage: Stage, force: Applied, figure: BodyFigure, sign: 1 | -1): void {
  const { pen, scene, progress } = stage;
  const { id } = force;
  const kind = progress.arrowKind(force);
  const ink = kind === 'wrong' ? 'alarm' : progress.inkOf(id);
  const angle = force.angle === '?' ? scene.results[`${id}.angle`] : force.angle;
  const stated = scale(direction(angle ?? 45), sign);
  const { point, pulls, ...attachment } = attach(stage, force, figure, stated);

  const reach = attachment.reach * (scene.stretch?.force === id ? scene.stretch.factor : 1);
  const away = pulls ? stated : negate(stated);
  const start = stage.clearOfOthers(stage.at(figure.body.id, point), away);
  const outer = step(start, away, reach);
  const label = labelOf(
    stage,
    force,
    progress.isFound(force) && scene.results[id] === 0 ? 0 : force.cord === id ? force.magnitude : '?',
  );
  if (force.angle === '?' && !progress.isFound(force)) {
    pen.include(outer);
    pen.circle(start, pen.px(13), { stroke: ink, width: 1.3, dash: [3, 3] });
    pen.label(say`${label}, direction ?`, spotsAround(start, angleOf(away), pen.px(14)), { ink });
    return;
  }
  const ropeEnd = pulls ? drawRope(stage, force, figure, start, away, reach) : undefined;
  const size = isGiven(force) || progress.isFound(force) ? (scene.results[id] ?? Number(force.magnitude)) : 1;
  const near = step(start, away, figure.form.kind === 'knot' ? pen.px(5) : 0);
  const [from, to] = pulls === !(size < 0) ? [near, outer] : [outer, near];
  pen.within({ drawn: force.angle === '?' && progress.isNew('found', id) ? [0.5, 1] : undefined }, () =>
    forceArrow(pen, from, to, kind, ink),
  );
  if (pulls && figure.form.kind !== 'knot' && (force.at || isWeight(force))) markPoint(pen, start, ink);
  const fromAxis = sign > 0 ? angleFromAxis(away) : undefined;
  const shownAngle = fromAxis && statedAngle(stage, id, away, fromAxis);
  if (shownAngle)
    angleArc(pen, {
      at: start,
      ...shownAngle,
      radius: 0.55 * reach,
      ink,
      reference: true,
      major: true,
      text: namedAngle(stage, id, Math.abs(shownAngle.sweep)),
    });
  const ahead = spotsAround(outer, angleOf(away)).slice(0, 5);
  const beside = spotsAlong(
    step(outer, away, -0.5 * reach),
    outer,
    add(sub(outer, stage.at(figure.body.id, figure.centre)), vec(1e-3, 0)),
  );
  const cramped = ropeEnd !== undefined || stage.layout.cords.some(({ forces }) => forces.includes(id));
  const inBlock = isWeight(force) && figure.form.kind === 'polygon' && !figure.body.rigid;
  pen.label(
    label,
    inBlock
      ? [...spotsAround(start, 90, 3).slice(0, 5), ...beside]
      : cramped
        ? [...beside, ...ahead]
        : [...ahead, ...beside],
    { ink },
  );
  if (sign < 0) return;

  const stretches = typeof force.magnitude === 'number' && force.cord === id;
  const name = plainSymbol(id);
  if (force.angle !== '?' && !(isWeight(force) && stretches)) {
    const grip = { kind: 'turn', field: 'angle', pivot: start, stretches } as const;
    const isStructure = figure.body.joint || scene.problem.studies.length > 0 || scene.problem.forces.length > 16;
    const leading =
      (!isStructure && (figure.form.kind === 'knot' || stretches)) || scene.angleName?.(id, force.angle) !== undefined;
    pen.handle({
      key: `angle ${id}`,
      name: stretches ? `Load ${name}` : `Direction of ${name}`,
      at: ropeEnd && !isWeight(force) ? step(ropeEnd, away, pen.px(-22)) : step(outer, away, pulls ? pen.px(8) : 0),
      force: id,
      grip,
      leading,
    });
  } else if (stretches) {
    pen.handle({
      key: `size ${id}`,
      name: `Load ${name}`,
      at: step(outer, away, pulls ? pen.px(6) : 0),
      force: id,
      grip: { kind: 'stretch', field: 'magnitude', pivot: start },
    });
  }
}

/** Angles are marked from the horizontal, unless the problem names the one from the vertical or the line is steep. */
function statedAngle(
  stage: Stage,
  id: string,
  away: Vec,
  nearest: { from: number; sweep: number },
): { from: number; sweep: number } {
  const level = away.x > 0 ? 0 : 180;
  const rise = Math.sign(away.x * away.y) * (90 - Math.abs(nearest.sweep));
  const named = (sweep: number): boolean => stage.scene.angleName?.(id, Math.abs(sweep)) !== undefined;
  return nearest.from % 180 === 0 || named(nearest.sweep) || (Math.abs(rise) > 65 && !named(rise))
    ? nearest
    : { from: level, sweep: rise };
}

export function drawApplied(stage: Stage, force: Applied): void {
  const bothShown = force.by !== undefined && stage.layout.cords.some(({ forces }) => forces.includes(force.id));
  const other = bothShown && !stage.scene.apart ? stage.layout.figures.get(force.by ?? '') : undefined;
  for (const { figure, sign } of [...stage.ends(force), ...(other ? [{ figure: other, sign: -1 as const }] : [])])
    drawAppliedEnd(stage, force, figure, sign);
}
