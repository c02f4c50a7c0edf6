import { ValueError } from './errors';

/** A number as someone wrote it. */
export interface Numeral {
  value: number;
  /** How many characters it takes up. */
  length: number;
  /** Its digits before and after the decimal sign, and its power of ten. A fraction has none. */
  digits?: { whole: string; decimals?: string; exponent: number };
}

export interface Surroundings {
  /** Commas part a function's values here, so they cannot be part of a number. */
  inList?: boolean;
  /** It follows / or ^, which would take only its first part. */
  bound?: boolean;
}

const GAP = String.raw`[ \u00a0\u2009\u202f'’]`;
const US_UNIT = /^\s*(lb|kip|pound|in\b|inch|ft|foot|feet|hp)/i;

/** The digits before the decimal sign, with any separators, and those after it. The first that fits is taken. */
const WITH_COMMAS = [
  /^([1-9]\d{0,2}(?:,\d{3})+)\.(\d*)/,
  /^([1-9]\d{0,2}(?:,\d{3}){2,})(?!\d)/,
  /^([1-9]\d{0,2}(?:\.\d{3})+),(\d+)/,
  new RegExp(String.raw`^([1-9]\d{0,2}(?:${GAP}\d{3})+),(\d+)`),
  /^(\d+),(\d+)/,
];
const PLAIN = [
  new RegExp(String.raw`^([1-9]\d{0,2}(?:${GAP}\d{3})+)(?![\d/])(?:\.(\d*))?`),
  /^([1-9]\d{0,2}(?:\.\d{3}){2,})(?!\d)/,
  /^(\d+)(?:\.(\d*))?/,
  /^()\.(\d+)/,
];
const E_POWER = /^[eE]([-+−]?\d+)/;
const TEN_POWER = /^\s*[×x*·⋅]\s*10(?:\^([-+−]?\d+)(?![\d.^])|([⁻⁺]?[⁰¹²³⁴-⁹]+))/;
/** "1 1/2", "1½" and "¾"; and "1/4" before a unit, which then belongs to the whole fraction. */
const FRACTION = /^(?:(?:(\d+) ?)?([¼-¾⅐-⅞])|(\d+) (\d+[/⁄]\d+)(?![\d.])|(\d+[/⁄]\d+)(?=\s*[\p{L}°])(?!e[-+]?\d))/u;

function fractionAt(text: string): Numeral | undefined {
  const [matched, before, glyph, whole = before ?? '0', mixed, bare] = FRACTION.exec(text) ?? [];
  const [top = 0, bottom = 0] = (glyph?.normalize('NFKC') ?? mixed ?? bare ?? '').split(/[/⁄]/).map(Number);
  return matched && bottom ? { value: Number(whole) + top / bottom, length: matched.length } : undefined;
}

/** The number that starts `text`, if one does. Throws a ValueError if it can be read in two ways. */
export function numeralAt(text: string, { inList, bound }: Surroundings = {}): Numeral | undefined {
  if (!/^[\d.¼-¾⅐-⅞]/.test(text)) return undefined;
  const fraction = bound ? undefined : fractionAt(text);
  if (fraction) return fraction;
  const match = [...(inList ? [] : WITH_COMMAS), ...PLAIN].reduce<RegExpExecArray | null>(
    (found, form) => found ?? form.exec(text),
    null,
  );
  if (!match) return undefined;
  const [matched] = match;
  let [whole, decimals] = [(match[1] ?? '').replace(/\D/g, ''), match[2]];
  const rest = text.slice(matched.length);
  if (/^[1-9]\d{0,2},\d{3}$/.test(matched)) {
    // Those who write pounds and feet part their thousands with a comma. Others may mean either.
    if (!US_UNIT.test(rest))
      throw new ValueError(
        `"${matched}" is ambiguous: its comma may part the thousands or the decimals. Write ${whole}${decimals} or ${whole}.${decimals}.`,
      );
    [whole, decimals] = [whole + decimals, undefined];
  }
  const [power = '', plain, raised] = E_POWER.exec(rest) ?? (bound ? null : TEN_POWER.exec(rest)) ?? [];
  const exponent = Number((plain ?? raised ?? '0').normalize('NFKC').replace('−', '-'));
  return {
    value: Number(`${whole || 0}.${decimals ?? ''}e${Math.max(-9999, Math.min(9999, exponent))}`),
    length: matched.length + power.length,
    digits: { whole, decimals, exponent },
  };
}

/** The size of a figure's last significant digit. A whole number's trailing zeros count up to its third digit. */
export function lastDigitOf({ whole, decimals, exponent }: NonNullable<Numeral['digits']>): number {
  const idleZeros = Math.min(whole.length - whole.search(/0*$/), Math.max(0, whole.length - 3));
  return 10 ** (exponent + (decimals === undefined ? idleZeros : -decimals.length));
}
