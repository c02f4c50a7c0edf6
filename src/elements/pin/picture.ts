import type { ScreenVec, SpaceVec, Vec } from '../../../geometry/vec';
import { direction, dot, leftOf, length, step, sub, unit, vec } from '../../../geometry/vec';
import { arcPoints } from '../../figure/arcs';
import { HOUSING } from '../../figure/bench';
import { DOWN, hatchedSurface } from '../../figure/drafting';
import type { ForcePicture } from '../../figure/space/element';
import { type BodyFigure, covers } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { loadsByBody, placeOf } from '../../problem/force';
import { drawWall } from '../fixed/wall';
import { drawGivens } from './givens';
import { drawInset, zoomIn } from './inset';
import { circleOf, isBareShaft, journalOf, reversed } from './journal';
import type { Pin } from './schema';
import { drawReaction, drawShaft } from './shaft';
import { drawHinge, drawPinSupport, heldFigure, isBuiltIn } from './support';

/** The side of a pin with most room for its bracket: below, unless the body or a rope is there. */
function supportSide({ layout, scene }: Stage, figure: BodyFigure, at: SpaceVec, depth: number): Vec {
  const loads = (figure.form.kind === 'disc' && loadsByBody(scene.problem).get(figure.body.id)) || [];
  const clash = (side: Vec): number => {
    const member = figure.form.kind !== 'disc' && covers(figure, step(at, side, depth), 0.12 * layout.unit);
    const ropes = loads.filter((load) => {
      const [{ force, sign }, place] = [load, placeOf(load)];
      if ((sign < 0 && !force.strand) || force.angle === '?' || !place || length(sub(place, at)) === 0) return false;
      return sign * dot(direction(force.angle), side) > 0.7 || dot(unit(sub(place, at)), side) > 0.7;
    });
    return 2 * Number(member) + ropes.length;
  };
  return clash(DOWN) === 0
    ? DOWN
    : [270, 90, 180, 0].map(direction).reduce((best, side) => (clash(side) < clash(best) ? side : best));
}

/** A plain bearing on its base. */
function drawPillowBlock({ pen }: Stage, centre: ScreenVec, shaft: number): void {
  const half = [vec(1.42, -1.3), vec(1.62, -1.3), vec(1.62, -1.6)];
  const base = [...half, ...half.map(({ x, y }) => vec(-x, y)).toReversed()].map((corner) =>
    step(centre, corner, shaft),
  );
  const outline = [...base, ...arcPoints(centre, 1.42 * shaft, 180, -180)];
  pen.path(outline, HOUSING, true);
  hatchedSurface(pen, step(centre, vec(-1.7, -1.6), shaft), step(centre, vec(1.7, -1.6), shaft), DOWN);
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
  const shaft = stage.shaftOf(pin);
  const { form } = figure;
  if (isBareShaft(figure, pin)) {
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
  circle: circleOf,
  inset: (stage, pin) => {
    const [own, figure] = [journalOf(stage, pin), stage.layout.figures.get(pin.on)];
    // A student draws on the shaft itself, and needs the glass only to see a small one turn.
    const isPlain = stage.scene.withheld && stage.pixels(stage.shaftOf(pin)) >= stage.pen.px(24);
    if (!own || !figure || isPlain) return undefined;
    const journal = stage.actsOnFreed(pin) && !stage.freed.includes(pin.on) ? reversed(own) : own;
    const radius = Math.max(stage.pen.px(2), stage.pixels(journal.hasCircle ? journal.circle : 0));
    const of = { centre: stage.anchor(pin, figure), radius };
    const gains = (glass: number): boolean => zoomIn(stage, journal, glass) > 1.2 * stage.pixels(1);
    return { force: pin.id, of, gains, draw: (glass) => drawInset(stage, journal, glass) };
  },
};
