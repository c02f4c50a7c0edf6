import { distance, type ScreenVec, scale, step, sub, unit, type Vec } from '../../../geometry/vec';
import { CHAIN_LINE, forceArrow, markPoint, spotsAround, spotsBeyond } from '../../figure/drafting';
import { hangs } from '../../figure/scene';
import type { Stage } from '../../figure/space/stage';
import { forceName } from '../../text';
import { addHandles, drawCircle, drawTurn } from './friction-circle';
import { bearingPoints, isBareShaft, journalOf, reactionAlong } from './journal';
import type { Pin } from './schema';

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
    if (shaft < pen.px(24) && !exaggeration) continue;
    pen.circle(centre, pen.px(1.4), { fill: 'ink' });
    // The arrow is on the part that turns: the shaft, or the eye round it.
    const turn = journal.isShaft === sign > 0 ? 0.8 * shaft : Math.max(1.11 * shaft, shaft + pen.px(6));
    drawTurn(pen, journal, { centre, radius: turn }, sign);
    if (exaggeration && sign > 0) addHandles(stage, journal, { centre, circle, turn });
  }
}

export function drawReaction(stage: Stage, pin: Pin): void {
  const { pen, progress, exaggeration } = stage;
  const [journal, along, kind] = [journalOf(stage, pin), reactionAlong(stage, pin), progress.arrowKind(pin)];
  const [ink, shaft] = [progress.arrowInk(pin), shaftPixels(stage, pin)];
  for (const { figure, sign } of stage.ends(pin)) {
    const centre = stage.anchor(pin, figure);
    if (!along) {
      pen.label([forceName(pin.id)], spotsAround(centre, 135, shaft + pen.px(8)), { ink });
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
