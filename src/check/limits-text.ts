import type { Force } from '../problem/force';
import type { Problem } from '../problem/model';
import { showAmount, unitLabel } from '../problem/units';
import { forceName, formatAngle, formatNumber, formatQuantity, listOf, type Phrase, say } from '../text';
import type { Efficiency } from './efficiency';
import type { Limits, Stretch } from './limits';

const unitOf = (effort: Force, { units }: Problem): string => unitLabel(effort.quantity, units);

function describeStretch([low, high]: Stretch, unit: string): string {
  if (!Number.isFinite(high)) return `from ${formatQuantity(low, unit)} upwards`;
  return Number.isFinite(low)
    ? `from ${formatNumber(low)} to ${formatQuantity(high, unit)}`
    : `up to ${formatQuantity(high, unit)}`;
}

/** The range of equilibrium and the verdict on self-locking, a sentence each. */
export function describeLimits(
  problem: Problem,
  { effort, range, here, there, selfLocking, pinch, other }: Limits,
): Phrase[] {
  const refusal =
    other.status === 'solved'
      ? []
      : [say`With every motion reversed there is no limit. ${other.messages[0]?.text ?? []}`];
  if (!effort) return refusal.length ? refusal : [say`The other limit is drawn dotted.`];
  const [name, unit] = [forceName(effort.id), unitOf(effort, problem)];
  const sentences: Phrase[] = [];
  if (range) {
    sentences.push(
      say`Equilibrium holds for ${name} ${listOf(range.map((stretch) => describeStretch(stretch, unit)))}.`,
    );
  } else if (there.length) {
    const values = (list: number[]): Phrase =>
      listOf(
        list.map((value) => formatQuantity(value, unit)),
        'or',
      );
    sentences.push(
      say`${here.length ? say`${name} is ${values(here)} for this motion, and` : say`${name} is`} ${values(there)} for the reverse.`,
    );
  }
  if (pinch && Math.abs(pinch.overlap) < 1e-6) {
    sentences.push(say`It is on the edge of self-locking: the two friction cones just touch.`);
  } else if (selfLocking !== undefined) {
    const cones = pinch
      ? pinch.overlap > 0
        ? ` The two friction cones overlap by ${formatAngle(pinch.overlap)}.`
        : ` The two friction cones are ${formatAngle(-pinch.overlap)} apart.`
      : '';
    sentences.push(
      selfLocking
        ? say`It is self-locking: take ${name} away and nothing moves.${pinch && pinch.overlap > 0 ? cones : ''}`
        : say`It is not self-locking: take ${name} away and it moves.${cones}`,
    );
  }
  return range ? sentences : [...sentences, ...refusal];
}

export function describeEfficiency(problem: Problem, { effort, ideal, ratio, cutting }: Efficiency): Phrase {
  const name = forceName(effort.id);
  const smooth = say`Without friction ${name} would be ${showAmount(ideal, effort.quantity, problem.units)}`;
  if (ratio !== undefined) return say`${smooth}, so the efficiency is ${formatNumber(100 * ratio, 3)}\u00a0%.`;
  const why = cutting
    ? say`the line of ${forceName(cutting.load)} cuts the friction circle at ${forceName(cutting.pin)}`
    : 'the load alone cannot move it';
  return say`It locks: ${why}, so ${name} has to help and no work comes out. ${smooth}.`;
}
