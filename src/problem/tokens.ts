import { suggestion } from '../text/suggest';
import { ValueError } from './errors';
import type { UnitTable } from './units';

export type Token = { start: number; end: number } & (
  | { type: 'number'; value: number; unit?: string }
  | { type: 'name'; name: string }
  | { type: 'sign'; sign: string }
);

const MAX_LENGTH = 2000;
const NUMBER = /^(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/;
const NAME = /^[\p{L}_][\p{L}\p{N}_]*(?:\.\p{L}+)?/u;
const UNIT = /^\s*(°|[\p{L}_][\p{L}\p{N}_]*)/u;
const SECOND_UNIT = /^(\s*[-*/·⋅.]\s*|\s+)(\p{L}[\p{L}\p{N}_]*)/u;
const SIGN_SPELLINGS: Readonly<Record<string, string>> = { '−': '-', '×': '*', '·': '*' };

export const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);

/** The unit that starts `text`, which follows a number. */
function readUnit(text: string, units: UnitTable, isParam: (name: string) => boolean): [string, number] | undefined {
  const [matched, first] = UNIT.exec(text) ?? [];
  if (matched === undefined || first === undefined) return undefined;
  if (!units.has(first)) {
    const simple = [...units.keys()].filter((name) => !/[·/]/.test(name) && name.length < 4);
    const hint = isParam(first) ? ` To multiply by ${first}, write * before it.` : suggestion(first, simple);
    throw new ValueError(`"${first}" is not a unit.${hint}`);
  }
  const [more, joint, second] = SECOND_UNIT.exec(text.slice(matched.length)) ?? [];
  if (more !== undefined && joint !== undefined && second !== undefined) {
    const compound = `${first}${joint.includes('/') ? '/' : '·'}${second}`;
    // "3 N * m" multiplies by a param called m, if there is one; "3 N-m" and "3 N/m" are units.
    const arithmetic = isParam(second) && /\*|\s[-/]|[-/]\s/.test(joint);
    if (units.has(compound) && !arithmetic) return [compound, matched.length + more.length];
  }
  return [first, matched.length];
}

export function tokenise(text: string, units: UnitTable, isParam: (name: string) => boolean): Token[] {
  if (text.length > MAX_LENGTH) throw new ValueError(`an expression may have at most ${MAX_LENGTH} characters.`);
  const tokens: Token[] = [];
  for (let start = text.search(/\S|$/); start < text.length; ) {
    const rest = text.slice(start);
    const digits = NUMBER.exec(rest)?.[0];
    const name = NAME.exec(rest)?.[0];
    let token: Token;
    if (digits) {
      const [unit, length = 0] = readUnit(rest.slice(digits.length), units, isParam) ?? [];
      token = { type: 'number', value: Number(digits), unit, start, end: start + digits.length + length };
    } else if (name) {
      token = { type: 'name', name, start, end: start + name.length };
    } else {
      const sign = rest.charAt(0);
      token = { type: 'sign', sign: SIGN_SPELLINGS[sign] ?? sign, start, end: start + 1 };
    }
    tokens.push(token);
    start = token.end + text.slice(token.end).search(/\S|$/);
  }
  return tokens;
}
