import { crossingSine } from '../../../geometry/line';
import type { ScreenVec } from '../../../geometry/vec';
import { angleOf, direction, distance, dot, rightOf, sub, turnBetween, unit } from '../../../geometry/vec';
import { type Force, hasSurface } from '../../problem/force';
import type { Ground } from '../../problem/model';
import { formatAngle, type Phrase, say, symbolName } from '../../text';
import { angleArc, angleFromAxis, hatchedSurface } from '../drafting';
import type { Grip } from '../handles';
import type { BodyFigure } from './figures';
import type { Stage } from './stage';

export function namedAngle({ scene }: Stage, force: string, degrees: number): Phrase {
  const name = scene.angleName?.(force, degrees);
  return name === undefined ? [formatAngle(degrees)] : say`${symbolName(name)} = ${formatAngle(degrees)}`;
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
  const text = namedAngle(stage, contact?.id ?? '', Math.abs(sweep));
  angleArc(stage.pen, { at: tip, from, sweep, radius, text, major: true });
  if (contact) slopeHandle(stage, contact, top, tip, `Angle of ${body.id}`, true);
}

export function drawGround({ pen, layout }: Stage, { id, from, to }: Ground): void {
  pen.within({ part: { kind: 'ground', id } }, () =>
    hatchedSurface(pen, pen.at(from), pen.at(to), rightOf(unit(sub(to, from)))),
  );
  const [low, high] = from.y <= to.y ? [from, to] : [to, from];
  const level = high.x > low.x ? 0 : 180;
  const sweep = turnBetween(level, angleOf(sub(high, low)));
  const onWedge = [...layout.figures.values()].some(
    ({ form }) => form.kind === 'polygon' && form.wedge && crossingSine(sub(...form.wedge.slope), sub(to, from)) < 1e-6,
  );
  if (angleFromAxis(sub(to, from)) && !onWedge)
    angleArc(pen, { at: pen.at(low), from: level, sweep, radius: pen.px(56), reference: true, major: true });
}
