import { type AnyVec, angleOf, length, type Plane, scale, type Vec } from '../../../geometry/vec';
import { lineBasis, sizeBasis } from '../../problem/basis';
import { type Force, hasLine, isGiven, isMember, isMoment } from '../../problem/force';
import { type Kind, showAmount } from '../../problem/units';
import {
  amountOf,
  type Basis,
  directionWords,
  forceName,
  type Mention,
  type Phrase,
  say,
  senseWords,
  slantOf,
  turnWord,
} from '../../text';
import type { Draft } from './draft';
import { signedSize } from './findings';
import type { MarkShape } from './steps';

export { turnWord };

/** A direction in everyday words. Within 10° of an axis it is called by the axis. */
export const heading = (degrees: number): string => senseWords(degrees, 10);

/** With no `basis` it is a result, and is kept from an audience. */
export function amount(draft: Draft, value: number, kind: Kind, basis?: Basis, digits?: number): Mention {
  return amountOf(showAmount(value, kind, draft.setting.problem.units, digits), basis);
}

/** "3 kN down". With the angle, "3 kN to the right at 16.7° below the horizontal": draw `angleMark` beside that. */
export function forceAmount(draft: Draft, vector: AnyVec, withAngle = false, of?: Force): Phrase {
  const [size, angle] = [amount(draft, length(vector), 'force', of && sizeBasis(of)), angleOf(vector)];
  const way = withAngle ? directionWords(angle, of && hasLine(of), of && lineBasis(of)) : senseWords(angle);
  return length(vector) === 0 ? [size] : say`${size} ${way}`;
}

/** "413.5 N·m clockwise". */
export const coupleAmount = (draft: Draft, moment: number, basis?: Basis): Phrase =>
  say`${amount(draft, Math.abs(moment), 'moment', basis)}${moment ? ` ${turnWord(moment)}` : ''}`;

/** The arc of the angle that the words tell. There is none on an axis. */
export function angleMark<P extends Plane>(at: Vec<P>, towards: Vec<P>, of?: Force): MarkShape<P>[] {
  const slant = length(towards) > 0 ? slantOf(angleOf(towards), of && hasLine(of)) : undefined;
  return slant ? [{ kind: 'bearing', at, towards, from: slant.from, basis: of && lineBasis(of) }] : [];
}

/** A force's name, with primes if it belongs to a trial. */
const nameIn = (draft: Draft, force: Force): Phrase =>
  say`${forceName(force.id)}${isGiven(force) ? '' : (draft.trial?.primes ?? '')}`;

/**
 * "R = 300 N down", as it is felt by its `on` body, or with `sign` −1 by the other. A bar or a strand acts both ways,
 * so it has no sense unless its angle is asked for.
 */
export function reading(draft: Draft, force: Force, withAngle = false, sign = 1): Phrase {
  const [name, size, vector] = [nameIn(draft, force), signedSize(draft, force), draft.vectors.get(force.id)];
  if (isMoment(force)) return say`${name} = ${coupleAmount(draft, sign * size, sizeBasis(force))}`;
  if (!vector || (!withAngle && (isMember(force) || (force.strand && size >= 0))))
    return say`${name} = ${amount(draft, size, 'force', sizeBasis(force))}`;
  return say`${name} = ${forceAmount(draft, scale(vector, sign), withAngle, force)}`;
}
