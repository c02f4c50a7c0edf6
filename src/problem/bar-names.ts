import { jointLetter, type Phrase } from '../text';
import { type Force, isMember } from './force';
import type { Problem } from './model';
import { remembered } from './remembered';

// FB is a force at B, and takes a subscript, unless it is the bar from F to B. Only the problem can tell which.

export function isNamedByJoints(force: Force): boolean {
  if (!isMember(force)) return false;
  const [one, other] = [force.on, force.by].map(jointLetter);
  return /^\p{Lu}{2}$/u.test(force.id) || [`${one}${other}`, `${other}${one}`].includes(force.id);
}

export const barNames = remembered(
  ({ forces }: Problem): ReadonlySet<string> => new Set(forces.filter(isNamedByJoints).map(({ id }) => id)),
);

/** The phrase as it is set in this problem. */
export function withBarNames(problem: Problem, phrase: Phrase): Phrase {
  const names = barNames(problem);
  if (names.size === 0) return phrase;
  return phrase.map((piece) => (typeof piece !== 'string' && names.has(piece.id) ? { ...piece, whole: true } : piece));
}
