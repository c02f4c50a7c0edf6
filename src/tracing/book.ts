import type { Analysis } from '../check/analyse';
import { DISAGREEMENT } from '../check/verdict';
import { hasManyOwners, resultLabel, resultNames } from '../problem/results';
import { listOf, type Phrase, say } from '../text';
import type { Finding } from './finding';

const GRAVEST_FIRST: Finding['verdict'][] = ['wrong', 'unsure', 'sketch', 'right'];

function ofNumbers({ problem, printed }: Analysis): Finding[] {
  const judged = resultNames(problem).filter(({ name }) => Object.hasOwn(printed, name));
  const those = (verdict: string): Phrase[] =>
    judged
      .filter(({ name }) => printed[name]?.verdict === verdict)
      .map((result) => resultLabel(result, hasManyOwners(problem)));
  const theBooks = (names: Phrase[], what: string): Phrase =>
    say`The book’s ${listOf(names)} ${names.length > 1 ? 'are' : 'is'} ${what}`;
  const [wrong, close, right] = [those('wrong'), those('close'), those('right')];
  if (wrong.length) return [{ verdict: 'wrong', headline: theBooks(wrong, 'wrong'), remarks: [] }];
  if (close.length) return [{ verdict: 'sketch', headline: theBooks(close, 'close, but not exact'), remarks: [] }];
  return right.length ? [{ verdict: 'right', headline: theBooks(right, 'right'), remarks: [] }] : [];
}

const unsure = (headline: string, remark: string): Finding => ({
  verdict: 'unsure',
  headline: [headline],
  remarks: [[remark]],
});

/** Stands for a picture with too few arrows on it to judge. */
export const UNTRACED = unsure(
  'The book’s drawing is not traced yet',
  'Drag along each of its arrows, from tail to tip.',
);

/** The gravest of what is found in the book's numbers and drawings. The rest follow as remarks. */
export function verdictOnBook(analysis: Analysis, drawings: Finding[]): Finding {
  const { solutions, messages, range, standing } = analysis;
  if ((range ?? standing)?.agree === false || messages.some(({ code }) => code === DISAGREEMENT))
    return unsure('The book cannot be judged', 'Varignon’s own drawing and algebra disagree on this problem.');
  const numbers = ofNumbers(analysis);
  const unjudged = unsure('The book’s numbers cannot be judged', 'The problem as it is built has no single answer.');
  const [first, ...rest] = [...drawings, ...(numbers.length && !solutions.length ? [unjudged] : numbers)].sort(
    (a, b) => GRAVEST_FIRST.indexOf(a.verdict) - GRAVEST_FIRST.indexOf(b.verdict),
  );
  if (!first)
    return unsure('Nothing of the book is checked yet', 'Open a picture of its figure, or type what it prints.');
  return { ...first, remarks: [...first.remarks, ...rest.map(({ headline }) => say`${headline}.`)] };
}
