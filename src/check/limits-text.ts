import type { Problem } from '../problem/model';
import { sensedAmount } from '../problem/senses';
import { unitLabel } from '../problem/units';
import { forceName, formatAngle, formatNumber, formatQuantity, listOf, type Phrase, say } from '../text';
import type { Efficiency } from './efficiency';
import type { Limits } from './limits';
import type { Stretch } from './search/stretches';

const UNCHECKED = ' (by the algebra alone)';

function describeStretch([low, high]: Stretch, unit: string): string {
  if (!Number.isFinite(low) && !Number.isFinite(high)) return 'of any size';
  if (!Number.isFinite(high)) return `from ${formatQuantity(low, unit)} upwards`;
  return Number.isFinite(low)
    ? `from ${formatNumber(low)} to ${formatQuantity(high, unit)}`
    : `up to ${formatQuantity(high, unit)}`;
}

export function describeLocking(
  name: Phrase[number],
  { selfLocking, pinch }: Pick<Limits, 'selfLocking' | 'pinch'>,
): Phrase[] {
  if (pinch && Math.abs(pinch.overlap) < 1e-6)
    return [say`It is on the edge of self-locking: the two friction cones just touch.`];
  if (selfLocking === undefined) return [];
  const overlap = pinch && pinch.overlap > 0 ? ` The two friction cones overlap by ${formatAngle(pinch.overlap)}.` : '';
  if (selfLocking) return [say`It is self-locking: take ${name} away and nothing moves.${overlap}`];
  const apart = pinch ? ` The two friction cones are ${formatAngle(-pinch.overlap)} apart.` : '';
  return [say`It is not self-locking: take ${name} away and it moves.${overlap || apart}`];
}

/** The range of equilibrium and the verdict on self-locking, a sentence each. */
export function describeLimits(problem: Problem, limits: Limits): Phrase[] {
  const { effort, range, here, there, other } = limits;
  const refusal =
    other.status === 'solved'
      ? []
      : [say`With every motion reversed there is no limit. ${other.messages[0]?.text ?? []}`];
  if (!effort) return refusal.length ? refusal : [say`The other limit is drawn dotted.`];
  const [name, unit] = [forceName(effort.id), unitLabel(effort.quantity, problem.units)];
  const locking = describeLocking(name, limits);
  const stretches = range?.map((stretch) => describeStretch(stretch, unit));
  if (stretches)
    return [say`Equilibrium holds for ${name} ${listOf(stretches)}${limits.checked ? '' : UNCHECKED}.`, ...locking];
  if (there.length === 0) return [...locking, ...refusal];
  const shown = (value: number): string => formatQuantity(value, unit);
  const lead = here.length ? say`${name} is ${listOf(here.map(shown), 'or')} for this motion, and` : say`${name} is`;
  return [say`${lead} ${listOf(there.map(shown), 'or')} for the reverse.`, ...locking, ...refusal];
}

export function describeEfficiency(problem: Problem, { effort, ideal, checked, ratio, cutting }: Efficiency): Phrase {
  const name = forceName(effort.id);
  const smooth = say`Without friction ${name} would be ${sensedAmount(ideal, effort, problem.units)}${checked ? '' : UNCHECKED}`;
  if (ratio !== undefined) return say`${smooth}, so the efficiency is ${formatNumber(100 * ratio, 3)}\u00a0%.`;
  const why = cutting
    ? say`the line of ${forceName(cutting.load)} cuts the friction circle at ${forceName(cutting.pin)}`
    : 'the load alone cannot move it';
  return say`It locks: ${why}, so ${name} has to help and no work comes out. ${smooth}.`;
}
