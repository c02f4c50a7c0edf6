import type { Place } from '../problem/model';
import type { Notation, Term, Turning } from './terms';
import { texAngle, texNumber, texSum } from './tex';
import { cos, sin } from './trig';

// One equation of equilibrium, written in symbols and then in numbers.

/** A body's terms at the moment when its turn comes. */
export interface Turn {
  notation: Notation;
  terms: Term[];
  turning: Turning[];
  isOpen: (term: Term) => boolean;
  isOpenCouple: (turning: Turning) => boolean;
}

type Signed = readonly [number, string];

const tidy = (value: number, size = 1): number => (Math.abs(value) <= 1e-10 * size ? 0 : value);
const hasOpenAngle = (turn: Turn, term: Term): boolean => turn.isOpen(term) && term.seeks !== 'size';

function numeric(turn: Turn, term: Term, factor: number): Signed {
  const size = Math.abs(factor);
  if (turn.isOpen(term)) return [Math.sign(factor), `${size === 1 ? '' : `${texNumber(size)}\\,`}${term.symbol}`];
  return [
    Math.sign(factor * term.value),
    `${texNumber(Math.abs(term.value))}${size === 1 ? '' : `\\,(${texNumber(size)})`}`,
  ];
}

const sizeOf = (term: Term): string => (term.seeks === 'angle' ? texNumber(term.value) : term.symbol);

function pair(head: string, symbols: Signed[], numbers: Signed[]): string[] {
  const [general, particular] = [`${texSum(symbols)} = 0`, `${texSum(numbers)} = 0`];
  return [`${head}\\colon\\ ${general}`, ...(particular === general ? [] : [particular])];
}

export function axisSum(turn: Turn, axis: 'x' | 'y'): string[] {
  const [name, project] = axis === 'x' ? (['\\cos', cos] as const) : (['\\sin', sin] as const);
  const symbols = turn.terms.map(
    (term): Signed =>
      term.angleSymbol
        ? [term.sign, `${term.symbol} ${name} ${term.angleSymbol}`]
        : [term.sign * project(term.angle), term.symbol],
  );
  const numbers = turn.terms.map(
    (term): Signed =>
      hasOpenAngle(turn, term)
        ? [term.sign, `${sizeOf(term)} ${name} ${term.angleSymbol}`]
        : numeric(turn, term, tidy(term.sign * project(term.angle))),
  );
  return pair(`\\Sigma F_${axis}`, symbols, numbers);
}

/** The share of a term that acts along the axis square to `unwanted`. */
export const across = (term: Term, unwanted: Term): number => tidy(term.sign * sin(term.angle - unwanted.angle));

export function squareSum(turn: Turn, unwanted: Term): string[] {
  const others = turn.terms.filter((term) => term !== unwanted);
  const angleOf = (term: Term): string => term.angleSymbol ?? texAngle(term.angle);
  const symbols = others.map(
    (term): Signed => [term.sign, `${term.symbol} \\sin(${angleOf(term)} - ${angleOf(unwanted)})`],
  );
  const numbers = others.map(
    (term): Signed =>
      hasOpenAngle(turn, term)
        ? [term.sign, `${sizeOf(term)} \\sin(${term.angleSymbol} - ${texAngle(unwanted.angle)})`]
        : numeric(turn, term, across(term, unwanted)),
  );
  return pair(`\\Sigma F_{\\perp ${unwanted.symbol}}`, symbols, numbers);
}

/** The moment about a point of one unit of a term. */
export function armOf({ at, angle, sign }: Term, about: Place): number {
  const [x, y] = [at.x - about.x, at.y - about.y];
  return sign * tidy(x * sin(angle) - y * cos(angle), Math.hypot(at.x, at.y, about.x, about.y));
}

export function momentSum(turn: Turn, about: Place, name: string): string[] {
  const { notation, terms, turning } = turn;
  const lever = (term: Term): string =>
    `(${texSum([
      [Math.sign(term.at.x - about.x), `${texNumber(Math.abs(term.at.x - about.x))} \\sin ${term.angleSymbol}`],
      [Math.sign(about.y - term.at.y), `${texNumber(Math.abs(term.at.y - about.y))} \\cos ${term.angleSymbol}`],
    ])})`;
  const symbols = terms.map((term): Signed => [Math.sign(armOf(term, about)), `${term.symbol}\\,d_{${term.symbol}}`]);
  const numbers = terms.map(
    (term): Signed =>
      hasOpenAngle(turn, term)
        ? [term.sign, `${sizeOf(term)}\\,${lever(term)}`]
        : numeric(turn, term, armOf(term, about)),
  );
  const couples = turning.map((each): Signed => {
    const parts = terms.filter((term) => term.force === each.force && turn.isOpen(term));
    if (each.arm !== undefined && parts.length)
      return [each.sign, `${texNumber(each.arm)} \\sqrt{${parts.map(({ symbol }) => `{${symbol}}^2`).join(' + ')}}`];
    if (each.arm !== undefined)
      return [each.sign, `${texNumber(each.arm)}\\,(${texNumber(notation.result(each.force))})`];
    return turn.isOpenCouple(each)
      ? [each.sign, each.symbol]
      : [Math.sign(each.sign * each.value), texNumber(Math.abs(each.value))];
  });
  return pair(
    `\\Sigma M_{${name}}`,
    [...symbols, ...turning.map(({ sign, symbol }): Signed => [sign, symbol])],
    [...numbers, ...couples],
  );
}
