import { distance, dot, negate, type ScreenVec, sub, unit, type Vec } from '../../../geometry/vec';
import { groundSide, leavesJoint } from '../../construction/truss/sides';
import { type BodyFigure, membersOf } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { drawHeld, drawTrestle, isStructural } from '../../figure/space/supports';
import { type Force, isGiven, isMoment, shaftOf } from '../../problem/force';
import type { Problem } from '../../problem/model';

// A smooth pin on a beam or a truss: a support, a hinge, or half of a built-in end.

export function heldFigure({ scene, layout }: Stage, pin: Force): BodyFigure | undefined {
  const figure = layout.figures.get(pin.on);
  return figure && !shaftOf(pin) && isStructural(scene.problem, figure) ? figure : undefined;
}

/** With an unknown couple at the same place, it holds a beam as a wall does. A couple that is asked for is an effort. */
export const isBuiltIn = ({ forces, studies, question }: Problem, { on, by, at }: Force): boolean =>
  by === undefined &&
  studies.some(({ type, body }) => type === 'beam' && body === on) &&
  forces.some(
    (couple) =>
      isMoment(couple) &&
      !isGiven(couple) &&
      couple.id !== question?.of &&
      couple.on === on &&
      couple.by === undefined &&
      at &&
      couple.at &&
      distance(at, couple.at) === 0,
  );

function membersFrom({ layout }: Stage, { id }: Force, { body, form, anchors, centre }: BodyFigure): Vec[] {
  if (body.joint) return layout.barsAt.get(body.id) ?? [];
  const at = anchors.get(id) ?? centre;
  return membersOf(form)
    .flat()
    .flatMap((end) => (distance(end, at) > 1e-6 * layout.unit ? [unit(sub(end, at))] : []));
}

const sideOf = (stage: Stage, pin: Force, figure: BodyFigure): Vec =>
  groundSide(stage.scene.problem, pin, membersFrom(stage, pin, figure));

export function drawPinSupport(stage: Stage, pin: Force, figure: BodyFigure): void {
  drawTrestle(stage, stage.anchor(pin, figure), sideOf(stage, pin, figure), false);
}

/** The reaction is drawn clear of the members, and on the ground's side where there is a choice. */
export function drawPinReaction(stage: Stage, pin: Force, figure: BodyFigure, at: ScreenVec, felt: Vec): void {
  const [members, side] = [membersFrom(stage, pin, figure), sideOf(stage, pin, figure)];
  const isFree = !figure.body.joint && !leavesJoint(members, negate(felt));
  const leaves = leavesJoint(members, felt) || (isFree && dot(felt, side) > 0);
  drawHeld(stage, pin, at, felt, leaves ? felt : negate(felt), side);
}

/** An open circle, wider than the beam, so that the break in it shows. */
export function drawHinge(stage: Stage, pin: Force): void {
  for (const { figure } of stage.ends(pin)) {
    const width = figure.form.kind === 'bars' ? stage.pixels(figure.form.width) : 0;
    const radius = Math.max(stage.pen.px(5.5), 0.7 * width);
    stage.pen.circle(stage.anchor(pin, figure), radius, { stroke: 'ink', width: 1.6, fill: 'paper' });
  }
}
