import { suggestion } from '../text';
import { bare, FUNCTIONS, fits, inDegrees, operate } from './arithmetic';
import { compassDegrees } from './bearings';
import { CAPS } from './caps';
import { ValueError } from './errors';
import { type Token, tokenise } from './tokens';
import { DIMENSIONS, describeKind, type Kind, kindOf, type Quantity, type UnitTable } from './units';

export interface Scope {
  units: UnitTable;
  names: ReadonlySet<string>;
  quantityOf: (name: string) => Quantity;
  /** Whether a result that is not known yet has been asked for. */
  isPending?: () => boolean;
}

const BINDING: Readonly<Record<string, number>> = { '+': 1, '-': 1, ':': 1.5, '*': 2, '/': 2, '^': 4 };
/** Anything else ends an expression. */
const bindingOf = (sign: string): number => BINDING[sign] ?? 0;
/** Between × and ^, so that −2^2 is −4. */
const NEGATION_BINDING = 3;

/** A letter is more often a param that is missing than a point of the compass. The editor may have turned it by a number. */
const LONE_LETTER = /^\s*\w(\s*[-+]\s*[\d.]+°?)*\s*$/;

/** Evaluates by precedence climbing. The text is never run as code. */
class Evaluation {
  private readonly tokens: readonly Token[];
  private position = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly scope: Scope,
    private readonly mayBeAngle: boolean,
  ) {
    this.tokens = tokenise(text, scope.units, scope.names);
  }

  whole(): Quantity {
    if (this.tokens.length === 0) throw new ValueError('the value is empty.');
    const result = this.expression(0);
    if (this.position < this.tokens.length) throw this.unexpected();
    return result;
  }

  private get sign(): string {
    const token = this.tokens[this.position];
    return token?.type === 'sign' ? token.sign : '';
  }

  private take(sign: string): boolean {
    if (this.sign !== sign) return false;
    this.position++;
    return true;
  }

  private close(): void {
    if (this.take(')')) return;
    throw this.tokens[this.position] ? this.unexpected() : new ValueError(`"${this.text}" lacks a closing bracket.`);
  }

  private unexpected(): ValueError {
    const token = this.tokens[this.position];
    if (!token) return new ValueError(`"${this.text}" ends too soon.`);
    const found = this.text.slice(token.start, token.end);
    let hint = '';
    if (this.scope.units.has(found)) hint = ' A unit is read only straight after a number.';
    if (found === ',') hint = ' A comma parts the values of a function, or stands between digits.';
    if (/['′"″]/.test(found)) hint = ' Minutes and seconds follow degrees, as in 0°15′. Feet are ft.';
    if (found === '?') hint = ' This value cannot be an unknown.';
    return new ValueError(`"${found}" is not expected at character ${token.start + 1} of "${this.text}".${hint}`);
  }

  private expression(binding: number): Quantity {
    if (++this.depth > CAPS.expressionDepth)
      throw new ValueError(`an expression may nest at most ${CAPS.expressionDepth} deep.`);
    let left = this.operand();
    for (let sign = this.sign; bindingOf(sign) > binding; sign = this.sign) {
      this.position++;
      left = operate(sign, left, this.expression(sign === '^' ? NEGATION_BINDING : bindingOf(sign)));
    }
    this.depth--;
    return left;
  }

  private operand(): Quantity {
    if (this.take('-')) return operate('*', bare(-1), this.expression(NEGATION_BINDING));
    if (this.take('+')) return this.expression(NEGATION_BINDING);
    if (this.take('(')) {
      const inner = this.expression(0);
      this.close();
      return inner;
    }
    const token = this.tokens[this.position];
    if (!token || token.type === 'sign') throw this.unexpected();
    this.position++;
    if (token.type === 'number')
      return operate('*', bare(token.value), this.scope.units.get(token.unit ?? '') ?? bare(1));
    if (this.take('(')) return this.call(token.name);
    if (this.scope.names.has(token.name)) return this.scope.quantityOf(token.name);
    if (/^(pi|π)$/i.test(token.name)) return bare(Math.PI);
    const mayPoint = token.name.length > 1 || (this.mayBeAngle && LONE_LETTER.test(this.text));
    const degrees = mayPoint ? compassDegrees(token.name) : undefined;
    if (degrees !== undefined) return inDegrees(degrees);
    throw new ValueError(
      `there is no param${this.scope.isPending ? ' or result' : ''} called "${token.name}".${suggestion(token.name, this.scope.names)}`,
    );
  }

  private call(name: string): Quantity {
    const callee = FUNCTIONS.get(name.toLowerCase());
    if (!callee) throw new ValueError(`there is no function called "${name}".${suggestion(name, FUNCTIONS.keys())}`);
    const first = this.expression(0);
    const rest: Quantity[] = [];
    while (this.take(',')) rest.push(this.expression(0));
    this.close();
    const [fewest, most] = callee.arity;
    if (rest.length + 1 < fewest || rest.length >= most) {
      const hint = /\d,\d/.test(this.text) ? ' Write any decimals in it with a point.' : '';
      throw new ValueError(
        `${name} takes ${most === 1 ? 'one value' : 'two values'}${most > 2 ? ' or more' : ''}.${hint}`,
      );
    }
    return callee.apply([first, ...rest], this.scope.units);
  }
}

/** `kind` is what belongs in the value's place, if that is known. */
export function evaluate(value: number | string, scope: Scope, kind?: Kind): Quantity {
  const mayBeAngle = kind ? kind === 'angle' : !scope.isPending;
  const result = typeof value === 'number' ? bare(value) : new Evaluation(value, scope, mayBeAngle).whole();
  if (!Number.isFinite(result.value) && !scope.isPending?.())
    throw new ValueError(`"${value}" does not come to a finite number.`);
  return result;
}

/** The value in the file's unit for `kind`. */
export function asKind(kind: Kind, result: Quantity, value: number | string): number {
  const found = kindOf(result.dimension);
  if (fits(result, DIMENSIONS[kind])) return result.value + 0;
  throw new ValueError(`"${value}" is ${describeKind(found)}, but ${describeKind(kind)} belongs here.`);
}
