import { distance, type ScreenVec, scale, step, sub, unit, type Vec, vec } from '../../../geometry/vec';
import { CHAIN_LINE, forceArrow, markPoint, spotsAround, spotsBeyond, unknownParts } from '../../figure/drafting';
import { hangs } from '../../figure/scene';
import type { BodyFigure } from '../../figure/space/figures';
import type { Stage } from '../../figure/space/stage';
import { bodyName, forceName, say } from '../../text';
import { addHandles, addRims, drawCircle, drawTurn } from './friction-circle';
import { bearingPoints, isBareShaft, journalOf, reactionAlong } from './journal';
import type { Pin } from './schema';
import { drawPinReaction, heldFigure, isBuiltIn } from './support';

const shaftPixels = (stage: Stage, pin: Pin): number => Math.max(stage.pen.px(4), stage.pixels(stage.shaftOf(pin)));

/** A length within the friction circle, on the page. */
const inCircle = (stage: Stage, pin: Pin, length: number): number =>
  stage.pixels(length * (stage.exaggeration?.of(pin)?.gain ?? 1));

/** The pin itself: a small eye, or the shaft with its friction circle. */
export function drawShaft(stage: Stage, pin: Pin): void {
  const { pen, progress, exaggeration } = stage;
  const [journal, shaft] = [journalOf(stage, pin), shaftPixels(stage, pin)];
  for (const { figure, sign } of stage.ends(pin)) {
    const centre = stage.anchor(pin, figure);
    if (!isBareShaft(figure, pin)) pen.circle(centre, shaft, { stroke: 'ink', width: 1.2, fill: 'steel' });
    if (!journal) continue;
    const circle = inCircle(stage, pin, journal.circle);
    pen.within({ drawn: progress.isNew('circles', pin.id) ? [0, 1] : undefined }, () => {
      if (circle && journal.hasCircle) drawCircle(pen, { centre, radius: circle }, progress.inkOf(pin.id));
    });
    if (sign > 0) addRims(stage, journal, centre, circle, shaft);
    if (shaft < pen.px(24) && !exaggeration) continue;
    pen.circle(centre, pen.px(1.4), { fill: 'ink' });
    // The arrow is on the part that turns: the shaft, or the eye round it.
    const turn = journal.isShaft === sign > 0 ? 0.8 * shaft : Math.max(1.11 * shaft, shaft + pen.px(6));
    drawTurn(pen, journal, { centre, radius: turn }, sign);
    if (exaggeration && sign > 0) addHandles(stage, journal, { centre, circle, turn });
  }
}

/** A reaction whose line is not known yet: as a trial takes it, as two parts on a freed body, or by its name alone. */
function drawUnaimed(stage: Stage, pin: Pin, figure: BodyFigure, sign: number): void {
  const [{ pen, progress, scene }, name] = [stage, forceName(pin.id)];
  const [ink, shaft, tried] = [progress.arrowInk(pin), shaftPixels(stage, pin), progress.tried(pin.id)];
  if (tried?.through) {
    const tip = step(stage.at(figure.body.id, tried.through), tried.along, -sign * shaft);
    const tail = step(tip, tried.along, -0.85 * sign * stage.reach);
    pen.within({ loose: true }, () => forceArrow(pen, tail, tip, tried.open ? 'unknown' : 'found', ink));
    pen.label([name, scene.drawing?.steps[scene.step]?.primes ?? ''], spotsBeyond(tail, tip), { ink });
    return;
  }
  const centre = stage.anchor(pin, figure);
  if (stage.actsOnFreed(pin) && !progress.isFound(pin))
    unknownParts(pen, centre, [vec(sign, 0), vec(0, sign)], shaft, stage.reach, ink);
  pen.label([name], spotsAround(centre, 135, shaft + pen.px(8)), { ink });
}

export function drawReaction(stage: Stage, pin: Pin): void {
  const { pen, progress, exaggeration } = stage;
  const [journal, along, kind] = [journalOf(stage, pin), reactionAlong(stage, pin), progress.arrowKind(pin)];
  const [ink, shaft] = [progress.arrowInk(pin), shaftPixels(stage, pin)];
  for (const { figure, sign } of stage.ends(pin)) {
    const centre = stage.anchor(pin, figure);
    if (!along) {
      drawUnaimed(stage, pin, figure, sign);
      continue;
    }
    if (pin.by === undefined && heldFigure(stage, pin) && !isBuiltIn(stage.scene.problem, pin)) {
      drawPinReaction(stage, pin, figure, centre, along);
      continue;
    }
    const arm = inCircle(stage, pin, journal?.arm ?? 0);
    const arrow = (felt: Vec, passing: number, style: typeof kind): [ScreenVec, ScreenVec] => {
      const { contact, touch } = bearingPoints(centre, shaft, passing, felt, !journal || journal.isShaft === sign > 0);
      if (shaft > pen.px(12)) pen.line(contact, touch, { stroke: ink, width: 0.9, alpha: 0.6 });
      // An arrow that arrived at a cable's pin would lie on the cable.
      const pulls = hangs(stage.scene, figure.body.id);
      // One that pushes an eye comes across the pin, from beyond it if the pin is small.
      const across = distance(step(contact, felt, -1), touch) < distance(contact, touch) ? 2 * shaft : 0;
      const reach = 0.85 * stage.reach + (across < 1.6 * stage.reach ? 0.85 * across : 0);
      const tail = step(contact, felt, pulls ? reach : -reach);
      forceArrow(pen, pulls ? contact : tail, pulls ? tail : contact, style, ink);
      if (journal) markPoint(pen, contact, ink);
      return [tail, contact];
    };
    const felt = scale(exaggeration?.heading(pin, along) ?? along, sign);
    pen.within({ drawn: progress.isNew('aimed', pin.id) ? [0.6, 1] : undefined }, () => {
      const [tail, contact] = arrow(felt, arm * sign, kind);
      // The other body feels it from the other side, once that body is freed.
      if (pin.by !== undefined) pen.include(step(centre, sub(centre, tail), 1));
      // Under a beam, a hinge's force would pass for a support's.
      const isHinge = pin.by !== undefined && !stage.isCut(pin) && heldFigure(stage, pin);
      const name = isHinge ? say`${forceName(pin.id)} on ${bodyName(figure.body.id)}` : [forceName(pin.id)];
      pen.label(name, spotsBeyond(tail, contact, sub(contact, centre)), {
        ink,
        brief: isHinge ? [forceName(pin.id)] : undefined,
      });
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
