import { angleOf, direction, dot, leftOf, negate, type ScreenVec, scale, step, type Vec } from '../../../geometry/vec';
import {
  arcAbout,
  coupleArrow,
  forceArrow,
  spotOn,
  spotsAround,
  spotsBeyond,
  unknownParts,
} from '../../figure/drafting';
import type { ForcePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import type { Force } from '../../problem/force';
import { resultOf } from '../../problem/model';
import { companionName, forceName, say, symbolName } from '../../text';
import { drawWall, intoWall } from './wall';

/** The radius of the moment's arrow, as a share of an arrow's length. */
const TURN = 0.42;

function drawForce(stage: Stage, end: Force, at: ScreenVec, inward: Vec, sign: number): void {
  const [{ pen, scene, progress }, { id }] = [stage, end];
  const ink = progress.arrowInk(end);
  if (!progress.isFound(end) && stage.actsOnFreed(end))
    unknownParts(pen, at, [negate(inward), leftOf(inward)], pen.px(4), stage.reach, ink);
  if (!progress.isFound(end) || !scene.results[id]) {
    pen.label([forceName(id)], spotsAround(at, angleOf(inward), pen.px(14)), { ink });
    return;
  }
  const along = scale(direction(resultOf(scene.results, `${id}.angle`)), sign);
  // It is drawn on the wall's side, where it cannot lie on the body.
  const leaves = dot(along, inward) > 1e-6;
  const outer = step(at, along, (leaves ? 1 : -1) * stage.reach);
  forceArrow(pen, leaves ? at : outer, leaves ? outer : at, progress.arrowKind(end), ink);
  pen.label([forceName(id)], spotsBeyond(outer, at), { ink });
}

function drawMoment(stage: Stage, end: Force, at: ScreenVec, inward: Vec, sign: number): void {
  const { pen, scene, progress, reach } = stage;
  const [name, ink] = [`${end.id}.moment`, progress.arrowInk(end)];
  const moment = scene.results[name];
  const middle = angleOf(inward) + 180;
  if (!progress.has('found', name) && stage.actsOnFreed(end))
    coupleArrow(pen, arcAbout(at, Math.max(pen.px(22), TURN * reach), middle, 150 * sign), 'unknown', ink);
  if (!moment) return;
  const arc = arcAbout(at, Math.max(pen.px(22), TURN * reach), middle, 150 * sign * Math.sign(moment));
  const drawn = progress.isNew('found', name) ? ([0.5, 1] as const) : undefined;
  pen.within({ hidden: !progress.has('found', name), drawn }, () => {
    const tip = coupleArrow(pen, arc, 'found', ink);
    const spots = [70, -70].map((turn) => spotOn(at, 1.25 * arc.radius, middle + turn)).sort((a, b) => b.at.y - a.at.y);
    const label = say`${symbolName(companionName('M', end.id))} = ${progress.amount(Math.abs(moment), 'moment')}`;
    pen.label(label, [...spots, ...spotsAround(at, angleOf(inward), pen.px(14)), ...spotsAround(tip, 90, 4)], { ink });
  });
}

function draw(stage: Stage, end: Force): void {
  for (const { figure, sign } of stage.ends(end)) {
    const [at, inward] = [stage.anchor(end, figure), intoWall(figure, end.at ?? figure.centre)];
    drawForce(stage, end, at, inward, sign);
    drawMoment(stage, end, at, inward, sign);
  }
}

export const fixedPicture: ForcePicture = { upon: drawWall, draw };
