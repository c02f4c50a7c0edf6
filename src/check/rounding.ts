import { type Given, givensOf, withGiven } from '../file/givens';
import { resolveAs, resolvedOnce } from '../file/resolve';
import { attempt } from '../problem/errors';
import { written } from '../problem/fields';
import type { Results } from '../problem/model';
import { lastDigitOf, numeralAt } from '../problem/numerals';
import { soughtIn } from '../problem/question';
import type { ProblemFile } from '../problem/schema';
import { present } from '../text';
import { calculatedAnswers } from './calculated';
import { solutionsAfforded } from './routes';

/** Counts are exact, and so is a zero. */
const isRounded = ({ primary, whole, amount }: Given): boolean => primary && amount !== 0 && !whole;

function halfLastDigit(amount: number): number {
  const digits = numeralAt(String(Math.abs(amount)))?.digits;
  return digits ? lastDigitOf(digits) / 2 : 0;
}

/**
 * The least and the greatest that a result can be if each given is good only to its last digit. Each given is pushed
 * the way that moves the result, which is exact while the result rises or falls steadily with it.
 */
export function roundingInterval(
  file: ProblemFile,
  name: string,
  exact: number,
  reverse = false,
): [number, number] | undefined {
  const givens = givensOf(file).filter((given) => isRounded(given) && given.path[1] !== soughtIn(resolvedOnce(file)));
  if (givens.length > solutionsAfforded(resolvedOnce(file))) return undefined;
  const valueWith = (push: (given: number) => number): number | undefined =>
    attempt(() => {
      const pushed = givens.reduce(
        (next, { path, amount, unit }, i) =>
          withGiven(next, path, written(amount + push(i) * halfLastDigit(amount), unit)),
        file,
      );
      const answers = calculatedAnswers((sought) => resolveAs(reverse, pushed, sought));
      const miss = (results: Results): number => Math.abs((results[name] ?? Number.MAX_VALUE) - exact);
      return answers.sort((a, b) => miss(a) - miss(b))[0]?.[name];
    });
  const ways = givens.map((_, i) => Math.sign((valueWith((j) => Number(i === j)) ?? exact) - exact));
  const [low, high] = [-1, 1].map((sense) => valueWith((i) => sense * present(ways[i], 'a given')));
  return low === undefined || high === undefined ? undefined : [low, high];
}
