import { angleOf, direction, negate, step, sub, turnBetween, type Vec } from '../../../geometry/vec';
import { angleArc, angleFromAxis } from '../../figure/drafting';
import type { BodyFigure } from '../../figure/space/figures';
import { layoutOf } from '../../figure/space/layout';
import { namedAngle, slopeHandle } from '../../figure/space/slopes';
import type { Stage } from '../../figure/space/stage';
import { drawHeld, drawTrestle, isStructural } from '../../figure/space/supports';
import type { Problem } from '../../problem/model';
import { plainSymbol } from '../../text';
import type { Contact } from './schema';

/** The beam or the joint that it holds, if it is a roller: a smooth support with no ground or face of its own. */
export function onRoller(problem: Problem, { on, by, mu, ground, face }: Contact): BodyFigure | undefined {
  const figure = layoutOf(problem).figures.get(on);
  const isRoller = mu === 0 && by === undefined && ground === undefined && !face;
  return isRoller && figure && isStructural(problem, figure) ? figure : undefined;
}

const groundward = ({ normal }: Contact): Vec => negate(direction(normal));

export function drawRoller(stage: Stage, contact: Contact, figure: BodyFigure): void {
  const [{ pen }, at] = [stage, stage.anchor(contact, figure)];
  const ground = drawTrestle(stage, at, groundward(contact), true);
  const [low, high] = ground[0].y <= ground[1].y ? ground : [ground[1], ground[0]];
  const sloped = angleFromAxis(sub(high, low)) !== undefined;
  if (sloped) {
    // The slope is marked where the ground runs out below, clear of the wheels and the hatching.
    const from = high.x > low.x ? 180 : 0;
    const sweep = turnBetween(from, angleOf(sub(low, high)));
    const [text, radius] = [namedAngle(stage, contact, Math.abs(sweep)), pen.px(20)];
    pen.line(low, step(low, direction(from + sweep), 1.3 * radius), { stroke: 'ink', width: 0.8 });
    angleArc(pen, { at: low, from, sweep, radius, text, reference: true, major: true });
  }
  slopeHandle(stage, contact, high, at, `Slope at ${plainSymbol(contact.id)}`, sloped);
}

/** Its force stays on the roller's side, and points away from the body where it holds that down. */
export function drawRollerReaction(stage: Stage, contact: Contact, figure: BodyFigure, reaction: Vec): void {
  const [side, at] = [groundward(contact), stage.anchor(contact, figure)];
  drawHeld(stage, contact, at, reaction, side, side);
}
