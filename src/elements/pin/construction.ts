import { tangentAlong } from '../../../geometry/tangent';
import { angleOf, leftOf, length, ORIGIN, RADIANS, sub, unit, type Vec } from '../../../geometry/vec';
import { objection } from '../../construction/draft/admissible';
import type { Draft } from '../../construction/draft/draft';
import {
  ANY_FORCE,
  type ForceConstruction,
  type FrictionCircle,
  frictionAngle,
  type Push,
} from '../../construction/draft/element';
import type { FreeBody } from '../../construction/draft/free-body';
import { amount, turnWord } from '../../construction/draft/words';
import { frictionBasis } from '../../problem/basis';
import type { Message, Results } from '../../problem/model';
import { angleAmount, capitalised, forceName, numberAmount, type Phrase, say, symbolName, theBody } from '../../text';
import { circleRadius, frictionCircle } from './circle';
import type { Pin, PinFriction } from './schema';

const METHOD = 'Friction circle';
const SIDES = ['to the right of', 'above', 'to the left of', 'below'];

function introduce(draft: Draft, body: FreeBody, id: string, friction: PinFriction): void {
  if (draft.silent || draft.introduced.has(id)) return;
  draft.introduced.add(id);
  const mu = Number(friction.mu);
  const [r, phi, shaft] = [
    symbolName('r'),
    symbolName('phi'),
    amount(draft, friction.radius, 'length', [id, 'friction.radius']),
  ];
  const formula = friction.smallAngle
    ? say`${symbolName('mu')}${r} = ${numberAmount(mu, [id, 'friction.mu'])} × ${shaft}`
    : say`${r} sin ${phi} = ${shaft} × sin ${angleAmount(frictionAngle(mu), [id, 'friction.mu'])}`;
  draft.on(body.ids, METHOD).record(() => ({
    text: say`Draw the friction circle at ${forceName(id)}, of radius ${formula} = ${amount(draft, circleRadius(friction, mu), 'length', frictionBasis(draft.setting.force(id)))}.`,
    reason: say`The shaft climbs its bearing until it slips. The reaction then leans ${phi} from the radius, so its line just touches this circle, whichever way it points.`,
    circles: [id],
  }));
}

function circleOf(pin: Pin, friction: PinFriction): FrictionCircle | undefined {
  const [circle, { id, on, by, at }] = [frictionCircle(pin), pin];
  const whySide: FrictionCircle['whySide'] = (sign, line, withAlternative = true) => {
    if (!at) return [];
    const [body, other] = sign > 0 ? [on, by] : [by ?? on, on];
    const side = SIDES[Math.round(angleOf(sub(line.through, at)) / 90) % 4] ?? '';
    const against = other === undefined ? [] : say` relative to ${theBody(other)}`;
    return say`${capitalised(theBody(body))} is about to turn ${turnWord(friction.sense * sign)}${against}, so ${forceName(id)} must resist that: it passes ${side} the centre.${withAlternative ? ' On the other tangent, friction would help the motion.' : ''}`;
  };
  return circle && { ...circle, whySide, introduce: (draft, body) => introduce(draft, body, id, friction) };
}

/** The circle that a found moment asks for, in words; or why there can be none. */
function circleFrom(
  draft: Draft,
  body: FreeBody,
  id: string,
  { radius, smallAngle, sense }: PinFriction,
): Phrase | Message {
  const moment = sense ? -sense * draft.momentOf(id) : Math.abs(draft.momentOf(id));
  const circle = moment === 0 ? 0 : moment / length(draft.vectors.get(id) ?? ORIGIN);
  const [name, about] = [forceName(id), [id]];
  if (moment < 0) {
    const text = say`The loads turn ${body.name} the other way, so friction at ${name} would have to drive the motion. Reverse the motion.`;
    return { code: 'friction-drives', about, text };
  }
  if (!Number.isFinite(circle) || (circle >= radius && !smallAngle)) {
    const text = say`No friction, however great, holds ${body.name}: the line of ${name} would have to pass outside the shaft, whose radius is ${amount(draft, radius, 'length', [id, 'friction.radius'])}. Use a smaller couple, a greater load or a thicker shaft.`;
    return { code: 'beyond-friction', about, text };
  }
  const phi = (smallAngle ? Math.atan(circle / radius) : Math.asin(circle / radius)) / RADIANS;
  return say`So ${name} touches a friction circle of radius ${amount(draft, circle, 'length')}, which gives ${symbolName('phi')} = ${angleAmount(phi)} and ${symbolName('mu')} = ${numberAmount(Math.tan(phi * RADIANS))}.`;
}

function readings(friction: PinFriction, size: number, moment: number): Results {
  if (friction.mu !== '?') {
    const circle = circleRadius(friction, friction.mu);
    return { circle, moment: friction.sense ? circle * size : Math.abs(moment), mu: friction.mu };
  }
  const circle = moment === 0 ? 0 : Math.abs(moment) / size;
  const share = circle / friction.radius;
  return { circle, moment: Math.abs(moment), mu: friction.smallAngle ? share : Math.tan(Math.asin(share)) };
}

/** Aimed along `heading`, a rough pin is a hinge where that line touches its circle, on either side if it is free. */
function pushes({ sense, ...friction }: PinFriction, heading?: Vec): Push[] {
  if (friction.mu === '?') return [...ANY_FORCE, { along: ORIGIN, moment: -(sense || 1), oneWay: Boolean(sense) }];
  if (!heading) return ANY_FORCE;
  const arm = circleRadius({ sense, ...friction }, friction.mu);
  const tangents = (sense ? [sense] : [1, -1]).map((turn) => ({
    along: heading,
    moment: -turn * arm,
    oneWay: true,
    sense: sense ? undefined : turn,
  }));
  return [...tangents, { along: leftOf(heading), oneWay: false }];
}

/** A pin that is not said to turn holds as long as the line of its force cuts its friction circle. */
function holding(pin: Pin, friction: PinFriction, mu: number): ForceConstruction {
  const [{ id, on }, radius] = [pin, circleRadius(friction, mu)];
  const passes = (draft: Draft): Phrase => {
    const arm = Math.abs(draft.momentOf(id)) / length(draft.vectors.get(id) ?? ORIGIN);
    const where = Number.isFinite(arm)
      ? say`${amount(draft, arm, 'length')} from the centre`
      : 'infinitely far from the centre';
    return say`the line of ${forceName(id)} passes ${where}`;
  };
  const explain = (draft: Draft): Phrase =>
    say`${capitalised(theBody(on))} turns: ${passes(draft)}, outside its friction circle of radius ${amount(draft, radius, 'length', frictionBasis(pin))}.`;
  return {
    turns: !pin.reached?.idle,
    margins: (vector, moment = 0) => [{ code: 'turns', value: length(vector) - Math.abs(moment) / radius, explain }],
    momentFound: (draft, body, { measured, step }) => {
      introduce(draft, body, id, friction);
      const reason = say`A pin holds as long as the line of its force cuts its friction circle.`;
      const refusal = objection(draft, pin);
      if (refusal) draft.fail(refusal, { ...step, reason });
      else
        draft.record(() => {
          const text = say`${measured} So ${passes(draft)}, inside its friction circle, and the pin holds.`;
          return { ...step, text, reason, method: METHOD, found: [id] };
        });
    },
  };
}

export function pinConstruction(pin: Pin): ForceConstruction {
  const { id, friction } = pin;
  if (!friction) return {};
  const { mu, sense } = friction;
  return {
    circle: circleOf(pin, friction),
    turns: friction.mu === '?',
    // A force that was found on a body with no size has yet to be given its line.
    introduce: (draft, body, { sign }) => {
      const [circle, vector] = [circleOf(pin, friction), draft.vectors.get(id)];
      if (!circle || !body.rigid || !vector || !length(vector) || draft.silent || draft.introduced.has(id)) return;
      introduce(draft, body, id, friction);
      draft.on(body.ids, METHOD).record(() => ({
        text: say`Draw the tangent to the friction circle in the direction of ${forceName(id)}. This is its line.`,
        reason: circle.whySide(sign, tangentAlong(circle, unit(vector))),
        aimed: [id],
      }));
    },
    momentFound: (draft, body, { measured, step }) => {
      const verdict = draft.trial ? [] : circleFrom(draft, body, id, friction);
      const reason = say`The reaction must lie on the line of the loads. The distance of that line from the centre is the radius of the friction circle.`;
      if ('code' in verdict) draft.fail(verdict, { ...step, reason });
      else
        draft.record(() => ({
          ...step,
          text: say`${measured} ${verdict}`,
          reason,
          method: METHOD,
          circles: [id],
          found: [id],
        }));
    },
    readings: (draft, vector) => readings(friction, length(vector), draft.momentOf(id)),
    pushes: (heading) => pushes(friction, heading),
    headings: mu && mu !== '?' ? 'any' : undefined,
    ...(mu && mu !== '?' && !sense && holding(pin, friction, mu)),
  };
}
