import { angleOf, direction, dot, leftOf, length, turnBetween, type Vec } from '../../../geometry/vec';
import type { Contact, Force, Message } from '../../problem/model';
import { formatAngle, formatNumber } from '../../text/number';
import { capitalised, forceName, type Phrase, say, symbolName, theBody } from '../../text/phrase';
import type { Draft } from './draft';
import { CLOSES } from './findings';
import { frictionAngle, leanOf } from './friction';
import { amount } from './words';

/** A branch that was only a guess (a guide's side, a tangent's sense) and proved to be the wrong one. */
export const WRONG_GUESS = 'wrong-guess';

/** How far a force is from doing what its kind cannot. Negative means that it does. */
export interface Margin {
  code: 'pushes' | 'pulls' | 'slips' | 'friction-drives' | typeof WRONG_GUESS;
  value: number;
}

function contactMargins(contact: Contact, vector: Vec): Margin[] {
  const normal = direction(contact.normal);
  const [pressure, across] = [dot(vector, normal), dot(vector, leftOf(normal))];
  const margins: Margin[] = contact.twoSided ? [] : [{ code: 'pulls', value: pressure }];
  if (contact.mu === '?' && contact.slip !== undefined)
    margins.push({ code: 'friction-drives', value: leanOf(contact) * across });
  if (contact.mu !== '?' && contact.mu > 0 && contact.slip === undefined) {
    const side = contact.twoSided && pressure < 0 ? 180 : 0;
    const inwards = 90 - frictionAngle(contact.mu);
    for (const edge of [inwards, -inwards])
      margins.push({ code: 'slips', value: dot(vector, direction(contact.normal + side + edge)) });
  }
  return margins;
}

export function marginsOf(draft: Draft, force: Force): Margin[] {
  const vector = draft.vectors.get(force.id);
  if (!vector) return [];
  const aim = draft.aims.get(force.id);
  const margins: Margin[] = aim?.sense ? [{ code: WRONG_GUESS, value: dot(vector, aim.direction) }] : [];
  if (force.type === 'contact') return [...margins, ...contactMargins(force, vector)];
  if (force.type !== 'force' || force.angle === '?') return margins;
  const value = dot(vector, direction(force.angle));
  if (force.cable || draft.setting.families.has(force.cord)) margins.push({ code: 'pushes', value });
  const swings = draft.setting.cords.get(force.cord)?.some((other) => other.type === 'force' && other.angle === '?');
  return swings ? [...margins, { code: WRONG_GUESS, value }] : margins;
}

function slipping(contact: Contact, vector: Vec): Phrase {
  const turn = Math.abs(turnBetween(contact.normal, angleOf(vector)));
  const lean = Math.min(turn, 180 - turn);
  const phi = frictionAngle(Number(contact.mu));
  const needed = Math.abs(direction(lean).y / direction(lean).x);
  const cure = Number.isFinite(needed)
    ? say` It would hold with ${symbolName('mu')} = ${formatNumber(needed, 3)} or more.`
    : [];
  return say`${capitalised(theBody(contact.on))} slips: ${forceName(contact.id)} would have to lean ${formatAngle(lean)} from its normal, outside its cone of ${formatAngle(phi)}.${cure}`;
}

function explain(draft: Draft, force: Force, code: Margin['code'], vector: Vec): Phrase {
  const [name, size] = [forceName(force.id), amount(draft, length(vector), 'force')];
  switch (code) {
    case 'pushes':
      return say`The cable ${name} would have to push with ${size}, so it goes slack. Aim it the other way, or make it a strut.`;
    case 'pulls':
      return say`The surface at ${name} would have to pull on ${theBody(force.on)}, so the two part. Check the way it is about to move, or make the contact two-sided if it is a guide.`;
    case 'friction-drives':
      return say`Friction at ${name} would have to act along the slip, not against it: ${theBody(force.on)} tends to move the other way. Reverse the motion.`;
    case 'slips':
      return force.type === 'contact' ? slipping(force, vector) : [];
    case WRONG_GUESS:
      return say`Whichever way ${name} is taken to act, the polygon asks for the opposite: friction locks the mechanism. Less friction would free it.`;
  }
}

/** Why a force that has been found cannot be, if it cannot. */
export function objection(draft: Draft, force: Force): Message | undefined {
  const vector = draft.vectors.get(force.id);
  if (!vector || draft.trial) return undefined;
  const size = length(vector);
  const idle = size === 0 && draft.aims.get(force.id)?.sense === 'strict';
  const code = idle ? WRONG_GUESS : marginsOf(draft, force).find(({ value }) => value < -CLOSES * size)?.code;
  if (code) return { code, about: [force.id], text: explain(draft, force, code, vector) };

  const about = [force.id];
  if (force.type === 'contact' && size > 0 && Math.abs(dot(vector, direction(force.normal))) < 1e-11 * size) {
    const text = say`Nothing presses on the surface at ${forceName(force.id)}, so no friction, however great, can hold ${theBody(force.on)}.`;
    return { code: 'beyond-friction', about, text };
  }
  const tension = force.type === 'force' && force.angle === '?' ? draft.tensions.get(force.cord) : undefined;
  if (tension !== undefined && Math.abs(size - tension) > CLOSES * Math.max(size, tension)) {
    const text = say`To close the polygon ${forceName(force.id)} would have to be ${amount(draft, size, 'force')}, but it is ${amount(draft, tension, 'force')}.`;
    return { code: 'wrong-length', about, text };
  }
  return undefined;
}
