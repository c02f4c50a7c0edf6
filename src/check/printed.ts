import { solveByAlgebra } from '../algebra/solve';
import type { Problem, Results } from '../problem/model';
import { resultNames } from '../problem/results';
import type { ProblemFile } from '../problem/schema';
import { Values } from '../problem/values';
import { withSmallAngle } from '../problem/variants';
import { formatNumber } from '../text/number';
import { suggestion } from '../text/suggest';

export interface PrintedFigure {
  name: string;
  text: string;
  /** In the file's units. */
  value: number;
  /** The size of its last significant digit, and of the unit that it is printed in. */
  lastDigit: number;
  unit: { size: number; label: string };
}

export interface Judgement {
  verdict: 'right' | 'close' | 'wrong';
  text: string;
}

const FIGURE = /^\s*([-+−]?)\s*(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+))?\s*(.*?)\s*$/;

export function printedFigures(file: ProblemFile, problem: Problem): PrintedFigure[] {
  if (!file.printed) return [];
  const values = new Values(file);
  const kinds = new Map(resultNames(problem).map(({ name, kind }) => [name, kind]));
  return Object.entries(file.printed).map(([name, text]) => {
    const path = ['printed', name];
    const kind = kinds.get(name) ?? values.fail(path, `there is no such result.${suggestion(name, kinds.keys())}`);
    const [, , whole = '', decimals, exponent = '0', label = ''] =
      FIGURE.exec(text) ?? values.fail(path, `"${text}" does not start with a number.`);
    const value = values.number(path, kind, text);
    const size = values.number(path, kind, `1 ${label}`);
    // Trailing zeros of a whole number are significant up to its third digit.
    const idleZeros = Math.min(/0*$/.exec(whole)?.[0].length ?? 0, Math.max(0, whole.length - 3));
    const place = Number(exponent) + (decimals === undefined ? idleZeros : -decimals.length);
    return { name, text, value, lastDigit: size * 10 ** place, unit: { size, label } };
  });
}

const roundsTo = (figure: PrintedFigure, results: Results): boolean =>
  Math.abs((results[figure.name] ?? Number.NaN) - figure.value) <= 0.5 * figure.lastDigit * (1 + 1e-9);

/** Judges a book's figure against the answer that comes nearest to it. */
export function judge(figure: PrintedFigure, problem: Problem, answers: readonly Results[]): Judgement {
  const miss = (results: Results): number => Math.abs((results[figure.name] ?? 0) - figure.value);
  const [nearest] = answers.toSorted((a, b) => miss(a) - miss(b));
  if (!nearest)
    return { verdict: 'wrong', text: `The book prints ${figure.text}, but the problem has no single answer.` };
  const exact = nearest[figure.name] ?? 0;
  const shown =
    `${formatNumber(exact / figure.unit.size, 6)}${figure.unit.label === '°' ? '' : ' '}${figure.unit.label}`.trim();
  if (roundsTo(figure, nearest)) return { verdict: 'right', text: `${shown} rounds to the printed ${figure.text}.` };
  if (solveByAlgebra(withSmallAngle(problem, true)).solutions.some((results) => roundsTo(figure, results))) {
    return {
      verdict: 'close',
      text: `The printed ${figure.text} is what a friction circle of radius μr gives; r·sin φ gives ${shown}.`,
    };
  }
  const share = miss(nearest) / Math.abs(exact);
  const size = Number.isFinite(share) ? `by ${formatNumber(100 * share, 2)} % ` : '';
  return {
    verdict: share <= 0.01 ? 'close' : 'wrong',
    text: `The printed ${figure.text} differs ${size}from ${shown}.`,
  };
}
