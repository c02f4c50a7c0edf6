import { angleOf, type Plane, sub, turnBetween, type Vec, wrapAngle } from '../../geometry/vec';
import { compassDegrees } from '../problem/bearings';
import { attemptValue } from '../problem/errors';
import { isValue, literalOf, namesIn } from '../problem/fields';
import { numeralAt } from '../problem/numerals';
import type { FileValue, ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';
import { tidyAngle, turned } from './places';

/** What an angle is measured from. A surface is named by its contact. */
export type Reference = 'x' | 'horizontal' | 'vertical' | `surface ${string}`;

const NUMBER = String.raw`(\d+(?:[.,]\d+)?)`;
const RISE_AND_RUN = new RegExp(`^${NUMBER}\\s*:\\s*${NUMBER}$`);
const TRIANGLE = new RegExp(`^${NUMBER}-${NUMBER}-${NUMBER}$`);

/** Text as a file's value: a number where it is one. */
export function typedValue(text: string): FileValue {
  const trimmed = text.trim();
  const unsigned = trimmed.replace(/^[-+−–]/, '');
  const numeral = attemptValue(() => numeralAt(unsigned));
  if (numeral?.length !== unsigned.length || !Number.isFinite(numeral.value)) return trimmed;
  return (/^[-−–]/.test(trimmed) ? -numeral.value : numeral.value) + 0;
}

/** "3:4" and "3-4-5" are a rise of 3 in a run of 4. */
function slopeIn(text: string): string | undefined {
  if (RISE_AND_RUN.test(text)) return text;
  const [, rise, run, long] = TRIANGLE.exec(text) ?? [];
  return Math.abs(Math.hypot(Number(rise), Number(run)) / Number(long) - 1) < 1e-3 ? `${rise}:${run}` : undefined;
}

type Base = { base: FileValue; degrees: number; sense: number };

/** The end of the reference line that `current` is nearer to, and which way `current` lies from it. */
function baseOf(file: ProblemFile, reference: Reference, current: number): Base {
  if (reference === 'x') return { base: 0, degrees: 0, sense: 1 };
  const contact = file.forces.find(({ id }) => `surface ${id}` === reference);
  const normal = isValue(contact?.normal) ? contact.normal : reference === 'vertical' ? 0 : 90;
  const square = new Values(file).number([], 'angle', normal);
  const offset = Math.abs(turnBetween(square - 90, current)) <= 90 ? -90 : 90;
  const away = turnBetween(square + offset, current);
  const towardsNormal = offset < 0 ? 1 : -1;
  const sense = Math.abs(away) < 1e-9 ? towardsNormal : Math.sign(away);
  return { base: turned(normal, offset), degrees: square + offset, sense };
}

export function angleFromReference(file: ProblemFile, reference: Reference, current: number): number {
  return reference === 'x'
    ? wrapAngle(current)
    : Math.abs(turnBetween(baseOf(file, reference, current).degrees, current));
}

/** Whether the text is a plain number of degrees, perhaps with minutes, from 0 to 90. */
export function isAcute(file: ProblemFile, text: string): boolean {
  const { amount = -1, size } = literalOf(new Values(file), text) ?? {};
  return size === 1 && amount >= 0 && amount <= 90;
}

/** Whether a load at this angle to a line is marked from that line unasked. */
const isUsual = (line: number, angle: number): boolean => (line % 180 ? line % 90 === 0 && angle < 25 : angle <= 65);

const isByCompass = (file: ProblemFile, text: string): boolean =>
  attemptValue(() => compassDegrees(text) !== undefined && namesIn(new Values(file), text).length === 0) ?? false;

/**
 * A typed angle as the file keeps it. It is laid off from the reference on the side where `current` points, unless it
 * is a direction by the compass.
 */
export function typedAngle(file: ProblemFile, text: string, wanted: Reference, current: number): FileValue {
  const slope = slopeIn(text.trim());
  const value = slope ?? typedValue(text.replace(/^([-−\d.,\s]+)[°º]$/, '$1'));
  const reference = slope && !wanted.startsWith('surface') ? 'horizontal' : wanted;
  if (value === '?' || reference === 'x' || isByCompass(file, text.trim())) return value;
  const { base, sense, degrees } = baseOf(file, reference, current);
  // The sum is kept where the figure would mark a plain number from another line.
  const isKept = typeof value === 'number' && value > 0 && value < 90 && !isUsual(degrees, value);
  if (typeof value === 'number' && !isKept)
    return typeof base === 'number' ? tidyAngle(base + sense * value) : turned(base, sense * value);
  const term = slope || isKept || /^[\w°'′"″]+$/.test(String(value)) ? value : `(${value})`;
  return base === 0 && sense > 0 && !isKept ? value : `${base} ${sense > 0 ? '+' : '-'} ${term}`;
}

/** The shorter turn about a pivot that takes one point's bearing to another's. */
export const turnAbout = <P extends Plane>(pivot: Vec<P>, from: Vec<P>, to: Vec<P>): number =>
  turnBetween(angleOf(sub(from, pivot)), angleOf(sub(to, pivot)));
