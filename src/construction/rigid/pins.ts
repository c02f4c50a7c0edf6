import type { Line } from '../../../geometry/line';
import { angleOf, sub } from '../../../geometry/vec';
import type { Force, Load } from '../../problem/model';
import { formatAngle, formatNumber } from '../../text/number';
import { capitalised, forceName, type Phrase, say, symbolName, theBody } from '../../text/phrase';
import type { Draft } from '../draft/draft';
import type { FreeBody } from '../draft/free-body';
import { frictionAngle, frictionCircle, passingSense } from '../draft/friction';
import { amount, turnWord } from '../draft/words';

const SIDES = ['to the right of', 'above', 'to the left of', 'below'];

/** The step that draws a pin's friction circle, the first time that it is needed. */
export function introduceCircle(draft: Draft, body: FreeBody, force: Force): void {
  const circle = frictionCircle(force);
  if (draft.silent || !circle || force.type !== 'pin' || !force.friction || draft.introduced.has(force.id)) return;
  draft.introduced.add(force.id);
  const { radius, mu, smallAngle } = force.friction;
  const [r, phi, shaft] = [symbolName('r'), symbolName('phi'), amount(draft, radius, 'length')];
  const formula = smallAngle
    ? say`${symbolName('mu')}${r} = ${formatNumber(Number(mu))} × ${shaft}`
    : say`${r} sin ${phi} = ${shaft} × sin ${formatAngle(frictionAngle(Number(mu)))}`;
  draft.record(() => ({
    text: say`Draw the friction circle at ${forceName(force.id)}, of radius ${formula} = ${amount(draft, Math.abs(circle.arm), 'length')}.`,
    reason: say`The shaft climbs its bearing until it slips. The reaction then leans ${phi} from the radius, so its line just touches this circle, whichever way it points.`,
    marks: [],
    bodies: body.ids,
    method: 'Friction circle',
    circles: [force.id],
  }));
}

/** Why a reaction, running along `line` as the body feels it, touches its circle where it does. */
export function whyThatSide({ force, sign }: Load, line: Line, withAlternative = true): Phrase {
  if (force.type !== 'pin' || !force.friction || !force.at) return [];
  const resisting = passingSense(force.friction) * sign;
  const [body, other] = sign > 0 ? [force.on, force.by] : [force.by ?? '', force.on];
  const side = SIDES[Math.round(angleOf(sub(line.through, force.at)) / 90) % 4] ?? '';
  const against = other === undefined ? [] : say` relative to ${theBody(other)}`;
  return say`${capitalised(theBody(body))} is about to turn ${turnWord(-resisting)}${against}, so ${forceName(force.id)} must resist that: it passes ${side} the centre.${withAlternative ? ' On the other tangent, friction would help the motion.' : ''}`;
}
