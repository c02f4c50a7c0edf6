import { crossingSine } from '../../../geometry/line';
import type { AnyVec, ScreenVec } from '../../../geometry/vec';
import { angleOf, direction, distance, dot, rightOf, sub, turnBetween, unit } from '../../../geometry/vec';
import { type Force, hasSurface } from '../../problem/force';
import type { Ground } from '../../problem/model';
import { angleArc, angleFromAxis, hatchedSurface, type Sweep } from '../drafting';
import { givenLabel, keyLabel, nameOf, ofForce } from '../givens/wording';
import type { Grip } from '../handles';
import type { LabelText, Part } from '../picture';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

/** Steeper than this, a load or a cord has its angle marked from the vertical. */
export const steepFor = ({ strand }: Force): number => (strand ? 45 : 65);

/** An angle that is drawn from an axis or a face, and follows a force's `angle` or its `normal`. */
export function namedAngle({ scene }: Stage, force: Force | undefined, sweep: number, slope?: Part): LabelText {
  const [value, key] = [Math.abs(sweep), force && hasSurface(force) ? 'normal' : 'angle'] as const;
  if (!force) return givenLabel(scene, { kind: 'angle', value, slope }, { follows: false });
  return keyLabel(scene, force, { kind: 'angle', key, value, gain: Math.sign(sweep), slope }, (twin) => twin[key]);
}

/** An angle that the file lays off from an axis, as "180 - 70", or from its body's slope, is marked from there. */
export function angleAsWritten(stage: Stage, force: Force, towards: AnyVec): (Sweep & { text: LabelText }) | undefined {
  const [{ scene }, axis] = [stage, stage.scene.naming?.axisOf(force)];
  if (axis === undefined) return undefined;
  const sweep = turnBetween(2 * axis, 2 * angleOf(towards)) / 2;
  const from = angleOf(towards) - sweep;
  const index = scene.problem.forces.findIndex(
    ({ normal, on, by }) =>
      normal !== undefined && [on, by].includes(force.on) && Math.abs(dot(direction(normal), direction(axis))) < 1e-6,
  );
  if (Math.abs(sweep) < 1e-6 || (index < 0 && axis % 90)) return undefined;
  const value = Math.abs(sweep);
  const angle = ofForce(force, (twin) => twin.angle);
  const named = nameOf(
    scene,
    value,
    (twin) => Number(angle(twin)) - (axis % 90 ? Number(twin.forces[index]?.normal) : 0),
  );
  const states = { kind: 'angle', key: 'angle', force: force.id, value, gain: Math.sign(sweep) } as const;
  return { from, sweep, text: givenLabel(scene, states, named) };
}

export function slopeHandle(
  stage: Stage,
  contact: Force,
  at: ScreenVec,
  pivot: ScreenVec,
  name: string,
  leading: boolean,
): void {
  const grip: Grip = { kind: 'turn', field: 'normal', pivot };
  stage.pen.handle({ key: `normal ${contact.id}`, name, at, force: contact.id, leading, grip });
}

/** The angle between a wedge's faces, with the handle that opens it. */
export function drawWedgeAngle(stage: Stage, { form, body, anchors }: BodyFigure): void {
  if (form.kind !== 'polygon' || !form.wedge) return;
  const { slope, base } = form.wedge;
  const [tip, top] = [stage.at(body.id, slope[0]), stage.at(body.id, slope[1])];
  const from = angleOf(sub(base[1], base[0]));
  const sweep = turnBetween(from, angleOf(sub(top, tip)));
  const isOnSlope = (force: Force): boolean =>
    hasSurface(force) && Math.abs(dot(direction(force.normal), direction(from + sweep))) < 1e-6;
  const contact = stage.scene.problem.forces.find((force) => anchors.has(force.id) && isOnSlope(force));
  const radius = (Math.abs(sweep) < 14 ? 0.84 : 0.22) * distance(tip, top);
  const text = namedAngle(stage, contact, sweep, { kind: 'body', id: body.id });
  angleArc(stage.pen, { at: tip, from, sweep, radius, text, major: true });
  if (contact) slopeHandle(stage, contact, top, tip, `Angle of ${body.id}`, true);
}

export function drawGround(stage: Stage, { id, from, to }: Ground): void {
  const { pen, layout, scene } = stage;
  // A long floor may run off the page, where showing all of it would make the bodies small.
  pen.within({ part: { kind: 'ground', id }, loose: scene.unconstructed && layout.figures.size > 0 }, () =>
    hatchedSurface(pen, pen.at(from), pen.at(to), rightOf(unit(sub(to, from)))),
  );
  const [low, high] = from.y <= to.y ? [from, to] : [to, from];
  const level = high.x > low.x ? 0 : 180;
  const sweep = turnBetween(level, angleOf(sub(high, low)));
  const onWedge = [...layout.figures.values()].some(
    ({ form }) => form.kind === 'polygon' && form.wedge && crossingSine(sub(...form.wedge.slope), sub(to, from)) < 1e-6,
  );
  if (!angleFromAxis(sub(to, from)) || onWedge) return;
  const text = namedAngle(
    stage,
    scene.problem.forces.find(({ ground }) => ground === id),
    sweep,
    { kind: 'ground', id },
  );
  angleArc(pen, { text, at: pen.at(low), from: level, sweep, radius: pen.px(56), reference: true, major: true });
}
