import { formatNumber, symbolOf } from '../text';

const TEXT_ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
};

/** Users' text, made inert in TeX. */
export const texText = (text: string): string =>
  `\\text{${text.replace(/[\p{Cc}\p{M}]/gu, ' ').replace(/[\\^~{}%$&#_]/g, (mark) => TEXT_ESCAPES[mark] ?? `\\${mark}`)}}`;

function texWord(word: string): string {
  if (word === 'φ') return '\\varphi';
  if (/^([A-Za-zα-ω]|\d+)$/.test(word)) return word;
  return /^[A-Za-z\d]+$/.test(word) ? `\\mathit{${word}}` : texText(word);
}

/** `suffix` follows the subscript, as the x of a component does. */
export function texSymbol(name: string, suffix = '', whole = false): string {
  const { base, sub } = symbolOf(name, whole);
  const subscript = (sub ? texWord(sub) : '') + (suffix && ` ${suffix}`);
  return subscript ? `${texWord(base)}_{${subscript}}` : `{${texWord(base)}}`;
}

export function texNumber(value: number, digits = 4): string {
  return formatNumber(value, digits)
    .replace('−', '-')
    .replace(/×10(.+)/, (_, power: string) => `\\times 10^{${power.normalize('NFKC').replace('−', '-')}}`);
}

export const texAngle = (degrees: number): string => `${texNumber(Number(degrees.toFixed(2)), 5)}^\\circ`;
export const texAmount = (value: number, unit: string): string => `${texNumber(value)}\\,${texText(unit)}`;

export type Signed = readonly [sign: number, tex: string];

export const signed = (value: number): Signed => [Math.sign(value), texNumber(Math.abs(value))];

/** Joins signed terms: [−1, "W"], [1, "P"] is "-W + P". Terms of sign zero are left out. */
export function texSum(terms: readonly Signed[]): string {
  const shown = terms.filter(([sign]) => sign !== 0);
  return shown.map(([sign, term], i) => `${sign < 0 ? '-' : i ? '+' : ''} ${term}`).join(' ') || '0';
}

/** TeX in which numbers are set to four digits. */
export const tex = (strings: TemplateStringsArray, ...parts: (number | string)[]): string =>
  String.raw(strings, ...parts.map((part) => (typeof part === 'number' ? texNumber(part) : part)));
