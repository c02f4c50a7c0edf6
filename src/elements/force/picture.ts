import { crossingSine } from '../../../geometry/line';
import type { ScreenVec, Vec } from '../../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  negate,
  scale,
  step,
  sub,
  turnBetween,
  unit,
  vec,
} from '../../../geometry/vec';
import type { Sweep } from '../../figure/drafting';
import {
  angleArc,
  angleFromAxis,
  forceArrow,
  hatchedSurface,
  markPoint,
  spotsAlong,
  spotsAround,
  spotsBeyond,
} from '../../figure/drafting';
import { nameOf, ofForce, stating } from '../../figure/givens/wording';
import type { Grip } from '../../figure/handles';
import type { Spot } from '../../figure/labels';
import { ROPE } from '../../figure/space/bodies';
import type { ForcePicture } from '../../figure/space/element';
import type { BodyFigure } from '../../figure/space/figures';
import { angleAsWritten, namedAngle } from '../../figure/space/slopes';
import { GHOST, type Stage } from '../../figure/space/stage';
import { type Force, hasLine, isGiven, isWeight } from '../../problem/force';
import { forceName, say, slantOf } from '../../text';
import { type Attachment, attach, ropeOf } from './attachment';

/** The rope that a pull acts through, and what it leads to: a hook on the wall, or a hanging weight. */
function drawRope(stage: Stage, force: Force, { figure, start, away: along, reach }: Arrow): ScreenVec | undefined {
  const { pen, scene, layout } = stage;
  const { form } = figure;
  const onRim =
    form.kind === 'disc' && distance(start, stage.at(figure.body.id, figure.centre)) > 0.9 * stage.pixels(form.radius);
  const isHung = isWeight(force) && !figure.body.joint && (form.kind === 'knot' || onRim);
  if (scene.apart || force.by !== undefined || ropeOf(stage, force)) return undefined;
  if (isHung) {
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

/** An arrow on the page. It runs `away` from `start` on its body to `outer`, and may lie on a rope that goes on to `ropeEnd`. */
interface Arrow extends Omit<Attachment, 'point'> {
  figure: BodyFigure;
  start: ScreenVec;
  away: Vec;
  outer: ScreenVec;
  ropeEnd?: ScreenVec;
}

function labelSpots(stage: Stage, force: Force, { figure, start, away, outer, reach, ropeEnd }: Arrow): Spot[] {
  const ahead = spotsAround(outer, angleOf(away)).slice(0, 5);
  const outward = add(sub(outer, stage.at(figure.body.id, figure.centre)), vec(1e-3, 0));
  const beside = spotsAlong(step(outer, away, -0.5 * reach), outer, outward);
  if (isWeight(force) && figure.form.kind === 'polygon' && !figure.body.rigid)
    return [...spotsAround(start, 90, 3).slice(0, 5), ...beside];
  const spots = ropeEnd || ropeOf(stage, force) ? [...beside, ...ahead] : [...ahead, ...beside];
  return isWeight(force) ? spots.map((spot) => ({ ...spot, wary: true })) : spots;
}

function addHandle(stage: Stage, force: Force, { figure, start, away, outer, pulls, ropeEnd }: Arrow): void {
  const { pen, scene } = stage;
  const stretches = typeof force.magnitude === 'number' && force.cord === force.id;
  if (hasLine(force) && !(isWeight(force) && stretches)) {
    const isStructure = figure.body.joint || scene.problem.studies.length > 0 || scene.problem.forces.length > 16;
    const isNamed =
      nameOf(
        scene,
        Math.abs(force.angle),
        ofForce(force, ({ angle }) => angle),
      ).param !== undefined;
    const leading = (!isStructure && (figure.form.kind === 'knot' || stretches)) || isNamed;
    const at =
      ropeEnd && !isWeight(force) ? step(ropeEnd, away, pen.px(-22)) : step(outer, away, pulls ? pen.px(8) : 0);
    const grip: Grip = { kind: 'turn', field: 'angle', pivot: start, stretches };
    stage.handle(force, 'angle', stretches ? 'Load' : 'Direction of', at, grip, leading);
  } else if (stretches) {
    const at = step(outer, away, pulls ? pen.px(6) : 0);
    stage.handle(force, 'size', 'Load', at, { kind: 'stretch', field: 'magnitude', pivot: start });
  }
}

/** A cord that carries nothing hangs in a wave, with no arrow. */
function drawSlack({ pen, progress }: Stage, { id }: Force, start: ScreenVec, end: ScreenVec): void {
  const across = leftOf(unit(sub(end, start)));
  const wave = Array.from({ length: 33 }, (_, i) =>
    step(lerp(start, end, i / 32), across, pen.px(4) * Math.sin((i * Math.PI) / 8)),
  );
  pen.path(wave, ROPE);
  pen.label(say`${forceName(id)} = 0, slack`, spotsBeyond(end, start), { ink: progress.inkOf(id) });
}

function drawEnd(stage: Stage, force: Force, figure: BodyFigure, sign: 1 | -1): void {
  const [{ pen, scene, progress }, { id }] = [stage, force];
  const [ink, isFound] = [progress.arrowInk(force), progress.isFound(force)];
  const stated = scale(direction(hasLine(force) ? force.angle : (scene.results[`${id}.angle`] ?? 45)), sign);
  const { point, pulls, ...attachment } = attach(stage, force, figure, stated);
  const [reach, away] = [attachment.reach * stage.stretchOf(force), pulls ? stated : negate(stated)];
  const start = stage.clearOfOthers(stage.at(figure.body.id, point), away);
  const outer = step(start, away, reach);
  if (force.cable && progress.isIdle(force) && hasLine(force)) {
    drawSlack(stage, force, start, outer);
    return;
  }
  const statedSize = force.cord === id && !force.reached?.idle ? force.magnitude : '?';
  const label = stage.labelOf(force, progress.isIdle(force) ? 0 : statedSize);
  if (!hasLine(force) && !isFound) {
    if (`${id}.angle` in scene.results) pen.include(outer);
    pen.circle(start, pen.px(13), { stroke: ink, width: 1.3, dash: [3, 3] });
    const open =
      typeof statedSize === 'number' ? say`${label}, direction ?` : say`${forceName(id)}: size and direction ?`;
    pen.label(label.states ? stating(open, label.states) : open, spotsAround(start, 0, pen.px(14)), {
      ink,
    });
    return;
  }
  const arrow: Arrow = { figure, start, away, outer, reach, pulls };
  if (pulls)
    pen.within({ fade: stage.actsOnFreed(force) ? GHOST : 1 }, () => {
      arrow.ropeEnd = drawRope(stage, force, arrow);
    });
  const size = isGiven(force) || isFound ? (scene.results[id] ?? Number(force.magnitude)) : 1;
  const near = step(start, away, figure.form.kind === 'knot' ? pen.px(5) : 0);
  const [from, to] = pulls === !(size < 0) ? [near, outer] : [outer, near];
  pen.within({ drawn: !hasLine(force) && progress.isNew('found', id) ? [0.5, 1] : undefined }, () =>
    forceArrow(pen, from, to, progress.arrowKind(force), ink),
  );
  if (pulls && figure.form.kind !== 'knot' && (force.at || isWeight(force))) markPoint(pen, start, ink);
  const fromAxis = sign > 0 ? angleFromAxis(away) : undefined;
  const written = sign > 0 ? angleAsWritten(stage, force, away) : undefined;
  const shown = written ?? (fromAxis && statedAngle(stage, force, away, fromAxis));
  if (shown) {
    // A direction that was found is no given.
    const text = written?.text ?? (hasLine(force) ? namedAngle(stage, force, shown.sweep) : undefined);
    // A small angle needs a long arc to be seen at all.
    const radius = (Math.abs(shown.sweep) < 20 ? 0.75 : 0.55) * reach;
    angleArc(pen, { at: start, ...shown, radius, ink, reference: true, major: true, text });
  }
  pen.label(label, labelSpots(stage, force, arrow), { ink });
  if (sign > 0) addHandle(stage, force, arrow);
}

/** Angles are marked from the horizontal, unless the problem names the one from the vertical or the line is steep. */
function statedAngle(stage: Stage, force: Force, away: Vec, nearest: Sweep): Sweep {
  const named = ({ sweep }: Sweep): boolean => namedAngle(stage, force, sweep).states?.param !== undefined;
  const level = [0, 180].map((from) => ({ from, sweep: turnBetween(from, angleOf(away)) }));
  return [nearest, ...level].find(named) ?? slantOf(angleOf(away), true) ?? nearest;
}

export const forcePicture: ForcePicture = {
  draw: (stage, force) => {
    for (const { figure, sign } of stage.ends(force)) drawEnd(stage, force, figure, sign);
    const other = ropeOf(stage, force) && !stage.isCut(force) && stage.layout.figures.get(force.by ?? '');
    if (other) drawEnd(stage, force, other, -1);
  },
  obstructs: (force, { body }, towards) =>
    Number(
      force.on === body.id &&
        hasLine(force) &&
        (force.cable || force.cord !== force.id) &&
        dot(direction(force.angle), towards) > 0.85,
    ),
  sizedBy: 'magnitude',
  // A weight stays vertical, and the line of several strands together is none of theirs.
  swung: (force, pivot, along) =>
    hasLine(force) && !isWeight(force) && crossingSine(direction(force.angle), along) < 1e-6
      ? { kind: 'turn', field: 'angle', pivot }
      : undefined,
};
