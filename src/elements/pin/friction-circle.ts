import type { Circle } from '../../../geometry/circle';
import { legsOf, type Segment } from '../../../geometry/polygon';
import { angleOf, direction, leftOf, type OnScreen, ORIGIN, type ScreenVec, scale, step } from '../../../geometry/vec';
import { arcAbout, curvedArrow } from '../../figure/drafting';
import type { Grip } from '../../figure/handles';
import type { Ink } from '../../figure/palette';
import type { Pen } from '../../figure/pen';
import type { Stage } from '../../figure/space/stage';
import { plainSymbol } from '../../text';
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
  stage.pen.handle({
    key: `mu ${pin.id}`,
    name: `Friction at ${plainSymbol(pin.id)}`,
    at: onCircle,
    force: pin.id,
    grip: { kind: 'circle', pivot: centre, shaft },
    along: journal.hasCircle ? rimOf(centre, circle) : [],
  });
}

/** A smaller circle is all under the handle at its centre. */
const LEAST_RIM = 14;

const rimOf = (centre: ScreenVec, radius: number): Segment<OnScreen>[] =>
  radius < LEAST_RIM
    ? []
    : legsOf(Array.from({ length: 33 }, (_, i) => step(centre, direction((360 * i) / 32), radius)));

/** On the body, the shaft and its friction circle can be dragged anywhere on their rims. The radii are in pixels. */
export function addRims(
  { pen, exaggeration }: Stage,
  journal: Journal,
  pivot: ScreenVec,
  circle: number,
  shaft: number,
): void {
  const [{ id }, name] = [journal.pin, plainSymbol(journal.pin.id)];
  const rim = (what: string, radius: number, grip: Grip): void => {
    const [along, at] = [rimOf(pivot, radius), step(pivot, direction(45), radius)];
    if (along.length)
      pen.handle({ key: `${what} ${id}`, name: `${what} at ${name}`, at, force: id, grip, along, bare: true });
  };
  rim('Rim of the shaft', shaft, { kind: 'stretch', field: 'radius', pivot });
  if (journal.hasCircle && journal.friction.mu !== '?' && !exaggeration)
    rim('Rim of the circle', circle, { kind: 'circle', pivot, shaft });
}
