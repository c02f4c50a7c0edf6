import type { ScreenVec, SpaceVec, Vec } from '../../../geometry/vec';
import { angleOf, direction, dot, leftOf, length, scale, step, sub, unit, vec } from '../../../geometry/vec';
import { arcPoints } from '../../figure/arcs';
import { HOUSING } from '../../figure/bench';
import {
  arcAbout,
  CHAIN_LINE,
  DOWN,
  forceArrow,
  hatchedSurface,
  markPoint,
  spotsAround,
  spotsBeyond,
  turnArrow,
  unknownParts,
} from '../../figure/drafting';
import { hangs } from '../../figure/scene';
import type { ForcePicture } from '../../figure/space/element';
import { type BodyFigure, covers } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { loadsByBody, placeOf, shaftOf } from '../../problem/force';
import { forceName } from '../../text';
import { drawWall } from '../fixed/wall';
import { drawGivens } from './givens';
import { drawInset } from './inset';
import { bearingPoints, journalOf, reactionAlong, reversed } from './journal';
import type { Pin } from './schema';
import { drawHinge, drawPinReaction, drawPinSupport, heldFigure, isBuiltIn } from './support';

/** The side of a pin with most room for its bracket: below, unless the body or a rope is there. */
function supportSide({ layout, scene }: Stage, figure: BodyFigure, at: SpaceVec, depth: number): Vec {
  const clash = (side: Vec): number => {
    const member = figure.form.kind !== 'disc' && covers(figure, step(at, side, depth), 0.12 * layout.unit);
    const ropes = (loadsByBody(scene.problem).get(figure.body.id) ?? []).filter((load) => {
      const [{ force, sign }, place] = [load, placeOf(load)];
      if ((sign < 0 && !force.strand) || force.angle === '?' || !place || length(sub(place, at)) === 0) return false;
      return sign * dot(direction(force.angle), side) > 0.7 || dot(unit(sub(place, at)), side) > 0.7;
    });
    return 2 * Number(member) + (figure.form.kind === 'disc' ? ropes.length : 0);
  };
  return [270, 90, 180, 0].map(direction).reduce((best, side) => (clash(side) < clash(best) ? side : best));
}

const isBareShaft = ({ form }: BodyFigure, shaft: number): boolean =>
  form.kind === 'disc' && form.radius <= 1.05 * shaft;

/** A plain bearing on its base. */
function drawPillowBlock({ pen }: Stage, centre: ScreenVec, shaft: number): void {
  const half = [vec(1.42, -1.3), vec(1.85, -1.3), vec(1.85, -1.6)];
  const base = [...half, ...half.map(({ x, y }) => vec(-x, y)).toReversed()].map((corner) =>
    step(centre, corner, shaft),
  );
  const outline = [...base, ...arcPoints(centre, 1.42 * shaft, 180, -180)];
  pen.path(outline, HOUSING, true);
  hatchedSurface(pen, step(centre, vec(-2, -1.6), shaft), step(centre, vec(2, -1.6), shaft), DOWN);
}

/** The bracket that fixes a pin to the ground, drawn behind the body. */
function drawSupport(stage: Stage, pin: Pin): void {
  const { pen, layout } = stage;
  const figure = layout.figures.get(pin.on);
  const anchor = figure?.anchors.get(pin.id);
  if (!figure || !anchor || pin.by !== undefined) return;
  if (heldFigure(stage, pin)) {
    if (!isBuiltIn(stage.scene.problem, pin)) drawPinSupport(stage, pin, figure);
    return;
  }
  const shaft = shaftOf(pin);
  const { form } = figure;
  if (isBareShaft(figure, shaft)) {
    drawPillowBlock(stage, pen.at(anchor), stage.pixels(shaft));
    return;
  }
  const depth =
    form.kind === 'disc'
      ? form.radius + 0.5 * layout.unit
      : Math.max(0.42 * layout.unit, 1.3 * shaft + 0.2 * layout.unit);
  const side = supportSide(stage, figure, anchor, depth);
  const [centre, across] = [pen.at(anchor), leftOf(side)];
  const foot = step(centre, side, stage.pixels(depth));
  const neck = stage.pixels(Math.max(0.06 * layout.unit, 0.8 * shaft));
  const half = stage.pixels(Math.max(0.26 * layout.unit, form.kind === 'disc' ? 0.4 * form.radius : 1.15 * shaft));
  const flank = (way: number): ScreenVec[] => [step(centre, across, way * neck), step(foot, across, way * half)];
  const corners = [...flank(1), ...flank(-1).reverse()];
  pen.path(corners, { stroke: 'ground', width: 1.1, fill: 'paper' }, true);
  hatchedSurface(pen, step(foot, across, -half - pen.px(10)), step(foot, across, half + pen.px(10)), side);
}

/** The pin itself: a small eye, or the shaft at its true size with its friction circle. */
function drawShaft(stage: Stage, pin: Pin): void {
  const { pen, progress } = stage;
  const journal = journalOf(stage, pin);
  for (const { figure, sign } of stage.ends(pin)) {
    const centre = stage.anchor(pin, figure);
    const shaft = Math.max(pen.px(4), stage.pixels(shaftOf(pin)));
    if (!isBareShaft(figure, shaftOf(pin))) pen.circle(centre, shaft, { stroke: 'ink', width: 1.2, fill: 'steel' });
    if (!journal || !pin.friction) continue;
    const ink = progress.inkOf(pin.id);
    pen.within({ drawn: progress.isNew('circles', pin.id) ? [0, 1] : undefined }, () => {
      const radius = journal.within ?? Math.abs(journal.arm ?? 0);
      if (!radius || !journal.hasCircle) return;
      pen.circle(centre, stage.pixels(radius), { fill: ink, alpha: 0.18 });
      pen.circle(centre, stage.pixels(radius), { stroke: ink, width: 1.1 });
    });
    if (shaft < pen.px(24)) continue;
    pen.circle(centre, pen.px(1.4), { fill: 'ink' });
    const sweep = 70 * pin.friction.sense * sign;
    const free = journal.along ? angleOf(leftOf(scale(journal.along, Math.sign(journal.arm ?? 1)))) : 90;
    if (sweep) turnArrow(pen, arcAbout(centre, 0.74 * shaft, free, sweep));
  }
}

function drawReaction(stage: Stage, pin: Pin): void {
  const { pen, progress } = stage;
  const [journal, along, kind] = [journalOf(stage, pin), reactionAlong(stage, pin), progress.arrowKind(pin)];
  const ink = progress.arrowInk(pin);
  for (const { figure, sign } of stage.ends(pin)) {
    const centre = stage.anchor(pin, figure);
    const shaft = Math.max(pen.px(4), stage.pixels(shaftOf(pin)));
    const tried = along ? undefined : progress.tried(pin.id);
    if (tried?.through) {
      const tip = step(stage.at(figure.body.id, tried.through), tried.along, -sign * shaft);
      const tail = step(tip, tried.along, -0.85 * sign * stage.reach);
      pen.within({ loose: true }, () => forceArrow(pen, tail, tip, tried.open ? 'unknown' : 'found', ink));
      pen.label(
        [forceName(pin.id), stage.scene.drawing?.steps[stage.scene.step]?.primes ?? ''],
        spotsBeyond(tail, tip),
        { ink },
      );
      continue;
    }
    if (!along) {
      if (stage.actsOnFreed(pin) && !progress.isFound(pin))
        unknownParts(pen, centre, [vec(sign, 0), vec(0, sign)], shaft, stage.reach, ink);
      pen.label([forceName(pin.id)], spotsAround(centre, 135, shaft + pen.px(8)), { ink });
      continue;
    }
    if (pin.by === undefined && heldFigure(stage, pin) && !isBuiltIn(stage.scene.problem, pin)) {
      drawPinReaction(stage, pin, figure, centre, along);
      continue;
    }
    const arm = stage.pixels(journal?.arm ?? 0);
    const arrow = (felt: Vec, passing: number, style: typeof kind): [ScreenVec, ScreenVec] => {
      const { contact, touch } = bearingPoints(centre, shaft, passing, felt);
      if (shaft > pen.px(12)) pen.line(contact, touch, { stroke: ink, width: 0.9, alpha: 0.6 });
      // An arrow that arrived at a cable's pin would lie on the cable.
      const pulls = hangs(stage.scene, figure.body.id);
      const tail = step(contact, felt, (pulls ? 0.85 : -0.85) * stage.reach);
      forceArrow(pen, pulls ? contact : tail, pulls ? tail : contact, style, ink);
      if (journal) markPoint(pen, contact, ink);
      return [tail, contact];
    };
    const felt = scale(along, sign);
    pen.within({ drawn: progress.isNew('aimed', pin.id) ? [0.6, 1] : undefined }, () => {
      const [tail, contact] = arrow(felt, arm * sign, kind);
      pen.label([forceName(pin.id)], spotsBeyond(tail, contact, sub(contact, centre)), { ink });
    });
    if (!journal?.otherAlong) continue;
    const [tail, contact] = arrow(scale(journal.otherAlong, sign), -arm * sign, 'other');
    const beyond = step(contact, unit(sub(contact, tail)), 2 * shaft + stage.reach);
    pen.within({ loose: true }, () =>
      pen.line(contact, beyond, { stroke: ink, width: 0.8, dash: CHAIN_LINE, alpha: 0.6 }),
    );
    pen.note([forceName(pin.id), '*'], spotsBeyond(tail, contact, sub(contact, centre)), ink);
  }
}

export const pinPicture: ForcePicture<Pin> = {
  fixture: drawSupport,
  upon: (stage, pin) => {
    if (isBuiltIn(stage.scene.problem, pin)) drawWall(stage, pin);
    else if (pin.by !== undefined && heldFigure(stage, pin)) drawHinge(stage, pin);
    else drawShaft(stage, pin);
  },
  draw: (stage, pin) => {
    drawReaction(stage, pin);
    drawGivens(stage, pin);
  },
  inset: (stage, pin) => {
    const own = journalOf(stage, pin);
    const journal = own && stage.actsOnFreed(pin) && !stage.freed.includes(pin.on) ? reversed(own) : own;
    return journal && { force: pin.id, draw: (centre, radius) => drawInset(stage, journal, { centre, radius }) };
  },
};
