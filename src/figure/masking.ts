import type { Drawing } from '../construction/draft/steps';
import type { Path } from '../problem/errors';
import { isMoment } from '../problem/force';
import type { Problem } from '../problem/model';
import { soughtIn } from '../problem/question';
import { resultNames } from '../problem/results';
import type { Phrase } from '../text';

interface Given {
  primary: boolean;
  path: Path;
  amount: number;
}

export type Mask = (phrase: Phrase) => Phrase;

/** A number that stands by itself, with the unit or sign that follows it. */
const FIGURE = /(?<![\p{L}\d.])−?(\d+(?:\.(\d+))?)(?=(°|\u00a0)?)/gu;

/**
 * Puts a question mark for every figure that tells a result. A figure that the problem states stays, and so does one
 * that is only a step on the way, such as a friction circle's radius.
 */
export function maskResults(
  problem: Problem,
  { results, steps }: Pick<Drawing, 'results' | 'steps'>,
  sliders: readonly Given[],
): Mask {
  const givens = [
    ...sliders.filter(({ primary, path }) => primary && path[1] !== soughtIn(problem)).map(({ amount }) => amount),
    ...problem.forces.flatMap((force) =>
      !isMoment(force) && typeof force.magnitude === 'number' ? [force.magnitude] : [],
    ),
  ];
  const onTheWay = new Set(['circle', ...steps.flatMap(({ measured }) => measured ?? [])]);
  const asked = resultNames(problem).flatMap(({ name, kind, part, asked, force }) => {
    const value = results[name];
    if (value === undefined || (force && !asked) || onTheWay.has(part)) return [];
    // A direction is told as the angle from an axis.
    if (kind === 'angle' && (part === 'angle' || part === 'direction')) return [value, value % 90, 90 - (value % 90)];
    // A ratio may be shown in per cent, and a moment in N·mm as N·m.
    return [value, kind === 'number' ? 100 * value : kind === 'moment' ? value / 1000 : value];
  });
  const sides = steps.flatMap(({ marks }) =>
    marks.flatMap((mark) => (mark.kind === 'side' && mark.role === 'found' ? [mark.value] : [])),
  );
  const secrets = [...asked, ...sides];
  const hide = (whole: string, digits: string, decimals = '', unit = ''): string => {
    // A bare whole number is a count or a name, unless it is long enough to be a result.
    if (!decimals && !unit && digits.length < 3) return whole;
    const figure = Number(digits);
    const tells = (value: number): boolean =>
      Math.abs(Math.abs(value) - figure) <= Math.min(0.51 * 10 ** -decimals.length, 0.006 * figure);
    return secrets.some(tells) && !givens.some(tells) ? '?' : whole;
  };
  return (phrase) => phrase.map((piece) => (typeof piece === 'string' ? piece.replace(FIGURE, hide) : piece));
}
