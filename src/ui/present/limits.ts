import { describeLimits } from '../../check/limits-text';
import { hasMotion } from '../../problem/variants';
import { joined, type Phrase } from '../../text';
import { update, useApp } from '../store';
import type { ViewModel } from '../view-model';

// A problem has a second limit if its motion is given, and can be reversed; or if its answer is a range with two ends.

export const hasTwoLimits = ({ analysis: { problem, range, solutions } }: ViewModel): boolean =>
  hasMotion(problem) || (range !== undefined && solutions.length > 1);

export function reverse({ analysis: { problem, solutions }, solution }: ViewModel): void {
  const answer = solution ? (solutions.indexOf(solution) + 1) % solutions.length : 0;
  const turned = hasMotion(problem) ? { reverse: !useApp.getState().reverse } : { answer, trial: undefined };
  update({ ...turned, stepBegan: undefined });
}

/** The other limit is laid over the finished drawing, so that is where this goes. */
export function toggleBothLimits(): void {
  const bothLimits = !useApp.getState().bothLimits;
  const finished = { step: Number.POSITIVE_INFINITY, stepBegan: undefined, trial: undefined };
  update({ bothLimits, withoutFriction: false, ...(bothLimits && finished) });
}

/** What is said of both limits, once the drawing is finished. Nothing, unless they are on show. */
export function limitsRemark({ scene, limits }: ViewModel, revealed: boolean): Phrase | undefined {
  if (revealed) return limits && joined(describeLimits(scene.problem, limits));
  if (scene.otherLimit)
    return ['The other limit is dotted, and its forces starred. One more press reveals the results.'];
  return limits && ['With the motion reversed there is no limit to draw. One more press reveals the results.'];
}
