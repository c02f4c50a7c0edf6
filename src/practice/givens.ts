import { givensOf } from '../editor/givens';
import { formatNumber, formatQuantity } from '../text/number';
import { type Phrase, say, symbolName } from '../text/phrase';
import type { Lesson } from './tasks';

/** The problem's numbers, as its author wrote them. */
export function statedGivens({ file, problem, masses }: Pick<Lesson, 'file' | 'problem' | 'masses'>): Phrase[] {
  const stated = givensOf(file)
    .filter(({ primary, path }) => primary && !(path[0] === 'params' && path[1] === problem.find?.param))
    .map(({ name, amount, shownUnit }) =>
      ['kg', 't'].includes(shownUnit)
        ? say`mass of ${name} = ${formatQuantity(amount, shownUnit, 6)}`
        : say`${name} = ${formatQuantity(amount, shownUnit, 6)}`,
    );
  return masses.size ? [...stated, say`${symbolName('g')} = ${formatNumber(problem.gravity)}\u00a0m/s²`] : stated;
}
