import { direction, dot, type ForceVec, length, ORIGIN } from '../../../geometry/vec';
import { sizeBasis } from '../../problem/basis';
import { type Force, hasLine } from '../../problem/force';
import type { Message } from '../../problem/model';
import { forceName, type Phrase, say } from '../../text';
import type { Draft } from './draft';
import type { Margin } from './element';
import { CLOSES } from './findings';
import { amount } from './words';

/** A branch that was only a guess (a guide's side, a tangent's sense) and proved to be the wrong one. */
export const WRONG_GUESS = 'wrong-guess';

const wrongGuess = ({ id }: Force, value: number): Margin => ({
  code: WRONG_GUESS,
  value,
  explain: () =>
    say`Whichever way ${forceName(id)} is taken to act, the polygon asks for the opposite: friction locks the mechanism. Less friction would free it.`,
});

function cordMargins({ setting }: Draft, force: Force, vector: ForceVec): Margin[] {
  if (!hasLine(force)) return [];
  const value = dot(vector, direction(force.angle));
  const explain = (draft: Draft): Phrase =>
    say`The cable ${forceName(force.id)} would have to push with ${amount(draft, length(vector), 'force')}, so it goes slack. Aim it the other way, or make it a strut.`;
  return [
    ...(force.cable || setting.families.has(force.cord) ? [{ code: 'pushes', value, explain }] : []),
    ...(setting.strandsOf(force.cord).every(hasLine) ? [] : [wrongGuess(force, value)]),
  ];
}

export function marginsOf(draft: Draft, force: Force): Margin[] {
  const [vector, aim] = [draft.vectors.get(force.id), draft.aims.get(force.id)];
  if (!vector) return [];
  return [
    ...(aim?.sense ? [wrongGuess(force, dot(vector, aim.direction))] : []),
    ...(draft.element(force).margins?.(vector, draft.moments.get(force.id), draft) ?? []),
    ...cordMargins(draft, force, vector),
  ];
}

/** Every limit that a force of a supposed drawing passes. */
export function breachesOf(draft: Draft, force: Force): Message[] {
  const size = Math.max(length(draft.vectors.get(force.id) ?? ORIGIN), draft.slop);
  const passed = marginsOf(draft, force).filter(({ value }) => value < -CLOSES * size);
  return passed.map(({ code, explain }) => ({ code, about: [force.id], text: explain(draft) }));
}

/** Why a force that has been found cannot be, if it cannot. */
export function objection(draft: Draft, force: Force): Message | undefined {
  const vector = draft.vectors.get(force.id);
  if (!vector || draft.trial) return undefined;
  const size = length(vector);
  const idle = size === 0 && draft.aims.get(force.id)?.sense === 'strict';
  const margins = marginsOf(draft, force).filter(({ code }) => !draft.supposing || code === WRONG_GUESS);
  const broken = idle
    ? wrongGuess(force, 0)
    : margins.find(({ value }) => value < -CLOSES * Math.max(size, draft.slop));
  const about = [force.id];
  if (broken) return { code: broken.code, about, text: broken.explain(draft) };
  const tension = hasLine(force) ? undefined : draft.tensions.get(force.cord);
  if (tension !== undefined && Math.abs(size - tension) > CLOSES * Math.max(size, tension)) {
    const text = say`To close the polygon ${forceName(force.id)} would have to be ${amount(draft, size, 'force')}, but it is ${amount(draft, tension, 'force', sizeBasis(force))}.`;
    return { code: 'wrong-length', about, text };
  }
  return draft.element(force).objection?.(vector);
}
