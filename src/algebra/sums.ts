import type { Place } from '../problem/model';
import type { Notation, Term, Turning } from './terms';
import { type Signed, signed, tex, texAngle, texNumber, texSum } from './tex';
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

const tidy = (value: number, size = 1): number => (Math.abs(value) <= 1e-10 * size ? 0 : value);
const hasOpenAngle = (turn: Turn, term: Term): boolean => turn.isOpen(term) && term.seeks !== 'size';

function numeric(turn: Turn, term: Term, factor: number): Signed {
  const size = Math.abs(factor);
  if (turn.isOpen(term)) return [Math.sign(factor), `${size === 1 ? '' : `${texNumber(size)}\\,`}${term.symbol}`];
  return [Math.sign(factor * term.value), tex`${Math.abs(term.value)}${size === 1 ? '' : tex`\,(${size})`}`];
}

const sizeOf = (term: Term): string => (term.seeks === 'angle' ? texNumber(term.value) : term.symbol);

/** The terms in numbers: each times its `factor`, or times an expression while its angle is still sought. */
function inNumbers(turn: Turn, terms: Term[], open: (term: Term) => string, factor: (term: Term) => number): Signed[] {
  return terms.map((term) =>
    hasOpenAngle(turn, term) ? [term.sign, sizeOf(term) + open(term)] : numeric(turn, term, factor(term)),
  );
}

function pair(head: string, symbols: Signed[], numbers: Signed[]): string[] {
  const [general, particular] = [`${texSum(symbols)} = 0`, `${texSum(numbers)} = 0`];
  return [`${head}\\colon\\ ${general}`, ...(particular === general ? [] : [particular])];
}

export function axisSum(turn: Turn, axis: 'x' | 'y'): string[] {
  const [name, project] = axis === 'x' ? (['\\cos', cos] as const) : (['\\sin', sin] as const);
  const open = (term: Term): string => ` ${name} ${term.angleSymbol}`;
  const share = (term: Term): number => term.sign * project(term.angle);
  const symbols = turn.terms.map(
    (term): Signed => (term.angleSymbol ? [term.sign, term.symbol + open(term)] : [share(term), term.symbol]),
  );
  const numbers = inNumbers(turn, turn.terms, open, (term) => tidy(share(term)));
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
  const open = (term: Term): string => ` \\sin(${term.angleSymbol} - ${texAngle(unwanted.angle)})`;
  const numbers = inNumbers(turn, others, open, (term) => across(term, unwanted));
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
    `\\,(${texSum([
      [Math.sign(term.at.x - about.x), `${texNumber(Math.abs(term.at.x - about.x))} \\sin ${term.angleSymbol}`],
      [Math.sign(about.y - term.at.y), `${texNumber(Math.abs(term.at.y - about.y))} \\cos ${term.angleSymbol}`],
    ])})`;
  const symbols = terms.map((term): Signed => [Math.sign(armOf(term, about)), `${term.symbol}\\,d_{${term.symbol}}`]);
  const numbers = inNumbers(turn, terms, lever, (term) => armOf(term, about));
  const couples = turning.map((each): Signed => {
    const parts = terms.filter((term) => term.force === each.force && turn.isOpen(term));
    if (each.arm !== undefined && parts.length)
      return [each.sign, `${texNumber(each.arm)} \\sqrt{${parts.map(({ symbol }) => `{${symbol}}^2`).join(' + ')}}`];
    if (each.arm !== undefined)
      return [each.sign, `${texNumber(each.arm)}\\,(${texNumber(notation.result(each.force))})`];
    return turn.isOpenCouple(each) ? [each.sign, each.symbol] : signed(each.sign * each.value);
  });
  const coupleSymbols = turning.map(({ sign, symbol }): Signed => [sign, symbol]);
  return pair(`\\Sigma M_{${name}}`, [...symbols, ...coupleSymbols], [...numbers, ...couples]);
}
