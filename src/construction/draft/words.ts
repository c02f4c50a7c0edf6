import { defined } from '../../../geometry/defined';
import { type AnyVec, angleOf, wrapAngle } from '../../../geometry/vec';
import { type Force, isGiven } from '../../problem/force';
import { type Kind, showAmount } from '../../problem/units';
import { forceName, formatAngle, type Phrase, say } from '../../text';
import type { Draft } from './draft';
import { signedSize } from './findings';

const HEADINGS = [
  'to the right',
  'up and to the right',
  'up',
  'up and to the left',
  'to the left',
  'down and to the left',
  'down',
  'down and to the right',
];

/** A direction in everyday words. Within 10° of an axis it is called by the axis. */
export function heading(degrees: number): string {
  const angle = wrapAngle(degrees + 10);
  return defined(HEADINGS[2 * Math.floor(angle / 90) + Number(angle % 90 > 20)]);
}

export const bearingOf = (vector: AnyVec): string => formatAngle(angleOf(vector));
export const turnWord = (sense: number): string => (sense > 0 ? 'counter-clockwise' : 'clockwise');

export function amount(draft: Draft, value: number, kind: Kind, digits?: number): string {
  return showAmount(value, kind, draft.setting.problem.units, digits);
}

/** A force's name, with primes if it belongs to a trial. */
const nameIn = (draft: Draft, force: Force): Phrase =>
  say`${forceName(force.id)}${isGiven(force) ? '' : (draft.trial?.primes ?? '')}`;

/** "R = 300 N", with the direction if that was sought too. */
export function reading(draft: Draft, force: Force, withAngle = false): Phrase {
  const size = signedSize(draft, force);
  const vector = draft.vectors.get(force.id);
  const angle = withAngle && vector && size !== 0 ? ` at ${bearingOf(vector)}` : '';
  return say`${nameIn(draft, force)} = ${amount(draft, size, force.quantity)}${angle}`;
}
