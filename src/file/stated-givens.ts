import type { Problem } from '../problem/model';
import { soughtIn } from '../problem/question';
import type { ProblemFile } from '../problem/schema';
import { formatNumber, formatQuantity, type Phrase, say, symbolName } from '../text';
import { givensOf } from './givens';
import { massesOf } from './masses';

/** The problem's numbers, as its author wrote them. */
export function statedGivens(file: ProblemFile, problem: Problem, givens = givensOf(file)): Phrase[] {
  const stated = givens
    .filter(({ primary, path }) => primary && !(path[0] === 'params' && path[1] === soughtIn(problem)))
    .map(({ name, amount, shownUnit }) =>
      ['kg', 't'].includes(shownUnit)
        ? say`mass of ${name} = ${formatQuantity(amount, shownUnit, 6)}`
        : say`${name} = ${formatQuantity(amount, shownUnit, 6)}`,
    );
  return massesOf(file).size
    ? [...stated, say`${symbolName('g')} = ${formatNumber(problem.gravity)}\u00a0m/s²`]
    : stated;
}
