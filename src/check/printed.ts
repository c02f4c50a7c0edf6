import type { PrintedVerdict } from '../contract';
import { resolvedOnce } from '../file/resolve';
import { angleAt } from '../problem/bearings';
import { attemptValue } from '../problem/errors';
import { literalOf } from '../problem/fields';
import type { Problem, Results } from '../problem/model';
import { lastDigitOf, numeralAt } from '../problem/numerals';
import { resultNames } from '../problem/results';
import type { ProblemFile } from '../problem/schema';
import { type Kind, kindOf, unitTable } from '../problem/units';
import { Values } from '../problem/values';
import { countWord, formatNumber, spelledAs, suggestion } from '../text';
import type { Cause } from './causes';

export interface PrintedFigure {
  name: string;
  kind: Kind;
  text: string;
  /** In the file's units. */
  value: number;
  /** The size of its last significant digit, and of the unit that it is printed in. */
  lastDigit: number;
  unit: { size: number; label: string };
}

export type Judgement = PrintedVerdict;

const USUAL_UNITS = 'N kN lb kip kg m mm cm in ft N·m N·mm kN·m lb·in lb·ft rad deg W kW hp'.split(' ');

/** A bearing, a slope, or an angle with minutes. */
const MORE_THAN_DEGREES = /^\p{L}|:|([°º˚]|deg\w*)\s*\d|\s(of|from)\s/iu;

/** Throws a ProblemError unless the text is one figure of that kind. */
export function readFigure(values: Values, name: string, kind: Kind, text: string): PrintedFigure {
  const [path, unsigned] = [['printed', name], text.trim().replace(/^[-+−–]\s*/, '')];
  if (kind === 'angle' && MORE_THAN_DEGREES.test(unsigned)) {
    const value = values.number(path, kind, text);
    if (!literalOf(values, text) && !values.forceIds.has(unsigned))
      values.fail(path, `"${text}" must be one angle, and no formula.`);
    // A slope or a point of the compass has no last digit, and is taken to the nearest degree.
    const lastDigit = attemptValue(() => angleAt(unsigned))?.lastDigit ?? 1;
    return { name, kind, text, value, lastDigit, unit: { size: 1, label: '°' } };
  }
  if (!/^\.?\d/.test(unsigned)) values.fail(path, `"${text}" does not start with a number.`);
  const value = values.number(path, kind, text);
  const { digits, length } = numeralAt(unsigned) ?? {};
  const label = unsigned.slice(length).trim();
  if (!digits || !/^([\p{L}°º˚%].*)?$/u.test(label))
    values.fail(path, `"${text}" must be a decimal number, with or without a unit.`);
  const size = values.number(path, kind, `1 ${label}`);
  return { name, kind, text, value, lastDigit: size * lastDigitOf(digits), unit: { size, label } };
}

export function printedFigures(file: ProblemFile, problem: Problem): PrintedFigure[] {
  if (!file.printed) return [];
  const values: Values = new Values(file);
  const kinds = new Map(resultNames(problem).map(({ name, kind }) => [name, kind]));
  const names = new Set(kinds.keys());
  return Object.entries(file.printed).map(([written, text]) => {
    const name = spelledAs(written, names) ?? written;
    const kind =
      kinds.get(name) ?? values.fail(['printed', written], `there is no such result.${suggestion(name, names)}`);
    return { ...readFigure(values, written, kind, text), name };
  });
}

const roundsTo = (figure: PrintedFigure, value = Number.NaN): boolean =>
  Math.abs(value - figure.value) <= 0.5 * figure.lastDigit * (1 + 1e-9);

type Slip = Omit<Cause, 'answers'> & { value: number };

/** Slips in writing down a right answer. Each says what the figure would then be, in the file's units. */
function slipsOfThePen({ kind, unit }: PrintedFigure, { units, gravity }: Problem, exact: number): Slip[] {
  const table = unitTable(units, gravity);
  const powers = [1, -1, 2, -2, 3, -3, 4, -4, 5, -5, 6, -6];
  return [
    { code: 'sign', text: 'comes of a slip of sign', value: -exact },
    ...USUAL_UNITS.flatMap((name) => {
      const other = table.get(name);
      const code = kind === 'angle' ? 'radians' : 'unit';
      return other && kindOf(other.dimension) === kind
        ? [{ code, text: `the answer would be in ${name}`, value: (exact / other.value) * unit.size }]
        : [];
    }),
    ...powers.map((power) => ({
      code: 'power-of-ten',
      text: `comes of moving the decimal point ${countWord(Math.abs(power))} ${Math.abs(power) > 1 ? 'places' : 'place'}`,
      value: exact * 10 ** power,
    })),
  ];
}

/**
 * Whether a figure as far out as this one might well match by luck one of the values that were `tried`, up to and with
 * the cause's own. Blaming a mistake takes longer odds than naming a shortcut.
 */
function mayBeLuck(
  { value, lastDigit }: PrintedFigure,
  exact: number,
  tried: number[],
  cause: Omit<Cause, 'answers'>,
): boolean {
  const reach = Math.min(2 * Math.abs(value - exact), Math.abs(value));
  const digitsOf = (each: number): number => Math.round(each / lastDigit);
  const hits = new Set(tried.filter((each) => Math.abs(each - value) <= reach).map(digitsOf));
  hits.delete(digitsOf(exact));
  const isShort = Math.abs(digitsOf(value)) < (cause.code === 'sign' ? 10 : 100);
  return isShort || (hits.size * lastDigit) / (2 * reach) > (cause.shortcut ? 1 / 6 : 1 / 20);
}

/** Judges a book's figure against the answer that comes nearest to it. A cause must give the printed digits. */
export function judge(
  figure: PrintedFigure,
  problem: Problem,
  answers: readonly Results[],
  causes: readonly Cause[],
): Judgement {
  const miss = (results: Results): number => Math.abs((results[figure.name] ?? 0) - figure.value);
  const [nearest] = answers.filter((results) => figure.name in results).sort((a, b) => miss(a) - miss(b));
  if (!nearest)
    return { verdict: 'wrong', text: `The book prints ${figure.text}, but the problem has no single answer.` };
  const exact = nearest[figure.name] ?? 0;
  const shown =
    `${formatNumber(exact / figure.unit.size, 6)}${figure.unit.label === '°' ? '' : ' '}${figure.unit.label}`.trim();
  if (roundsTo(figure, exact)) return { verdict: 'right', text: `${shown} rounds to the printed ${figure.text}.` };
  const share = miss(nearest) / Math.abs(exact);
  const isNear = share <= 0.01;
  // A zero is what any small enough number rounds to, so it points to no slip of the pen.
  const slips = isNear || figure.value === 0 ? [] : slipsOfThePen(figure, problem, exact);
  const tried: number[] = [];
  const gives = (value = Number.NaN): boolean => tried.push(value) > 0 && roundsTo(figure, value);
  const cause =
    causes.find((each) => each.answers().some((results) => gives(results[figure.name]))) ??
    slips.find(({ value }) => gives(value));
  const verdict = isNear || cause?.shortcut ? 'close' : 'wrong';
  if (cause && !mayBeLuck(figure, exact, tried, cause)) {
    const text = `The printed ${figure.text} is likely what ${cause.text}. The exact value is ${shown}.`;
    return { verdict, cause: cause.code, text };
  }
  const size = Number.isFinite(share) ? `by ${formatNumber(100 * share, 2)} % ` : '';
  const why = cause ? 'It has too few digits to tell why.' : 'None of the usual causes gives its digits.';
  return { verdict, text: `The printed ${figure.text} differs ${size}from ${shown}. ${why}` };
}

/** Throws a ProblemError unless the whole file can be read. */
export function validated(file: ProblemFile): ProblemFile {
  printedFigures(file, resolvedOnce(file));
  return file;
}
