import type { Circle } from '../../../geometry/circle';
import { angleOf, direction, leftOf, type OnScreen, ORIGIN, type ScreenVec, scale, step } from '../../../geometry/vec';
import { arcAbout, curvedArrow } from '../../figure/drafting';
import type { Ink } from '../../figure/palette';
import type { Pen } from '../../figure/pen';
import type { Stage } from '../../figure/space/stage';
import type { Journal } from './journal';

// What a rough pin shows alike on its body and in its inset.

/** The direction from the centre that the reaction leaves clear. */
const freeSide = ({ along, arm }: Journal): number => (along ? angleOf(leftOf(scale(along, Math.sign(arm || 1)))) : 90);

export function drawCircle(pen: Pen, { centre, radius }: Circle<OnScreen>, ink: Ink): void {
  pen.circle(centre, radius, { fill: ink, alpha: 0.18 });
  pen.circle(centre, radius, { stroke: ink, width: 1.3 });
}

/** The way that the pin's `on` body is about to turn, or with `sign` −1 the other body. */
export function drawTurn(pen: Pen, journal: Journal, { centre, radius }: Circle<OnScreen>, sign = 1): void {
  const sweep = Math.min(110, (60 * pen.px(75)) / radius) * journal.friction.sense * sign;
  if (sweep) curvedArrow(pen, arcAbout(centre, radius, freeSide(journal), sweep), { stroke: 'ink', width: 1.3 }, 9);
}

/** `circle` and `turn` are the radii at which the friction circle and the turn's arrow are drawn. */
export function addHandles(
  stage: Stage,
  journal: Journal,
  { centre, circle, turn }: { centre: ScreenVec; circle: number; turn: number },
): void {
  const [{ pin, friction }, free] = [journal, freeSide(journal)];
  if (friction.sense && !pin.reached)
    stage.handle(pin, 'flip', 'Flip the turn at', step(centre, direction(free), turn), { kind: 'flip' });
  const pivot = stage.at(pin.on, pin.at ?? ORIGIN);
  const edge = step(pivot, direction(free + 125), Math.max(stage.pen.px(16), stage.pixels(stage.shaftOf(pin))));
  stage.handle(pin, 'radius', 'Shaft radius at', edge, { kind: 'stretch', field: 'radius', pivot });
  if (friction.mu === '?') return;
  const shaft = journal.circle ? (circle * friction.radius) / journal.circle : turn;
  const onCircle = step(centre, direction(free - 75), circle);
  stage.handle(pin, 'mu', 'Friction at', onCircle, { kind: 'circle', pivot: centre, shaft });
}
