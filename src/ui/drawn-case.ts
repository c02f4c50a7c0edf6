import { type Analysis, type analyse, analyseAt } from '../check/analyse';
import type { Solution } from '../check/verdict';
import { usualAnswer } from '../export/scene-of';
import { attempt } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import type { AppState } from './store';

/** One value of what is asked, and how the bodies fare there. */
export interface Trial {
  value: number;
  analysis: Analysis;
}

type Options = Parameters<typeof analyse>[1];

/** A range with no end has no drawing of its own, so one is made within it. */
function valueToTry({ range, solutions }: Analysis, chosen: AppState['trial']): number | undefined {
  if (!range) return undefined;
  const [min, max] = range.between ?? [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  if (chosen?.of === range.of && chosen.value >= min && chosen.value <= max) return chosen.value;
  if (solutions.length || !range.algebraic.length) return undefined;
  return range.between ? (min + max) / 2 : 0;
}

export function trialOf(
  file: ProblemFile,
  asked: Analysis,
  chosen: AppState['trial'],
  options: Options,
): Trial | undefined {
  const value = valueToTry(asked, chosen);
  const analysis = value === undefined ? undefined : attempt(() => analyseAt(file, value, options));
  return value === undefined ? undefined : analysis && { value, analysis };
}

/** Of the ends of a range, a book most likely means the upper. */
export function solutionOf(analysis: Analysis, answer: number | undefined, trial?: Trial): Solution | undefined {
  if (trial) return trial.analysis.solutions[0];
  const { solutions } = analysis;
  return solutions[Math.min(answer ?? usualAnswer(analysis), solutions.length - 1)];
}

/** A trial at the value that is drawn now. */
export function trialInPlaceOf(
  analysis: Analysis,
  answer: number | undefined,
  chosen: AppState['trial'],
): AppState['trial'] {
  const [{ range }, end] = [analysis, solutionOf(analysis, answer)];
  if (!range?.between || chosen?.of === range.of) return chosen;
  return { of: range.of, value: end?.algebraic[range.of] ?? (range.between[0] + range.between[1]) / 2 };
}
