import { spelledAs, suggestion } from '../text';
import { CAPS } from './caps';
import { ValueError } from './errors';
import { numeralAt } from './numerals';
import { remembered } from './remembered';
import { type UnitTable, unitSpelled } from './units';

export type Token = { start: number; end: number } & (
  | { type: 'number'; value: number; unit?: string }
  | { type: 'name'; name: string }
  | { type: 'sign'; sign: string }
);

const NAME = /^[\p{L}_][\p{L}\p{N}_]*(?:\.\p{L}+)?/u;
const UNIT = /^\s*([°º˚%]|[\p{L}_][\p{L}\p{N}_]*)/u;
const SECOND_UNIT = /^(\s*[-*/·⋅.]\s*|\s+)(\p{L}[\p{L}\p{N}_]*)/u;
const SIGN_SPELLINGS: Readonly<Record<string, string>> = {
  '−': '-',
  '–': '-',
  '‑': '-',
  '×': '*',
  '·': '*',
  '⋅': '*',
  '÷': '/',
  ';': ',',
};
/** The functions whose values commas part. */
const LISTS = /^(atan2|hypot)$/i;

export const isName = (text: string): boolean => /^[\p{L}_][\p{L}\p{N}_]*$/u.test(text);

/** The unit that starts `text`, which follows a number. */
function readUnit(text: string, units: UnitTable, names: ReadonlySet<string>): [string, number] | undefined {
  const [matched, written] = UNIT.exec(text) ?? [];
  if (matched === undefined || written === undefined) return undefined;
  const unitOf = (word: string): string | undefined =>
    units.has(word) ? word : names.has(word) ? undefined : unitSpelled(word, units);
  const first = unitOf(written);
  if (first === undefined) {
    const simple = [...units.keys()].filter((name) => !/[·/]/.test(name) && name.length < 4);
    const hint = names.has(written) ? ` To multiply by ${written}, write * before it.` : suggestion(written, simple);
    throw new ValueError(`"${written}" is not a unit.${hint}`);
  }
  const [more, joint, second] = SECOND_UNIT.exec(text.slice(matched.length)) ?? [];
  if (more !== undefined && joint !== undefined && second !== undefined) {
    const compound = `${first}${joint.includes('/') ? '/' : '·'}${unitOf(second)}`;
    // "3 N * m" multiplies by a param called m, if there is one; "3 N-m" and "3 N/m" are units.
    const arithmetic = names.has(second) && /\*|\s[-/]|[-/]\s/.test(joint);
    if (units.has(compound) && !arithmetic) return [compound, matched.length + more.length];
  }
  return [first, matched.length];
}

function readTokens(text: string, units: UnitTable, names: ReadonlySet<string>): Token[] {
  if (text.length > CAPS.expressionLength)
    throw new ValueError(`an expression may have at most ${CAPS.expressionLength} characters.`);
  const tokens: Token[] = [];
  const brackets: boolean[] = [];
  for (let start = text.search(/\S|$/); start < text.length; ) {
    const [rest, last] = [text.slice(start), tokens.at(-1)];
    const numeral = numeralAt(rest, {
      inList: brackets.at(-1) && !text.includes(';'),
      bound: last?.type === 'sign' && '/^'.includes(last.sign),
    });
    const name = numeral ? undefined : NAME.exec(rest)?.[0];
    let token: Token;
    if (numeral) {
      const [unit, length = 0] = readUnit(rest.slice(numeral.length), units, names) ?? [];
      token = { type: 'number', value: numeral.value, unit, start, end: start + numeral.length + length };
    } else if (name) {
      token = { type: 'name', name: spelledAs(name, names) ?? name, start, end: start + name.length };
    } else {
      const sign = rest.charAt(0);
      token = { type: 'sign', sign: SIGN_SPELLINGS[sign] ?? sign, start, end: start + 1 };
      if (sign === '(') brackets.push(last?.type === 'name' && LISTS.test(last.name));
      if (sign === ')') brackets.pop();
    }
    tokens.push(token);
    start = token.end + text.slice(token.end).search(/\S|$/);
  }
  return tokens;
}

// A drag or a search reads the same few texts many times over.
const tokensRead = remembered((_names: ReadonlySet<string>) =>
  remembered((_units: UnitTable) => new Map<string, readonly Token[]>()),
);

/** `names` are the params and results that may be named. */
export function tokenise(text: string, units: UnitTable, names: ReadonlySet<string>): readonly Token[] {
  const known = tokensRead(names)(units);
  const tokens = known.get(text) ?? readTokens(text, units, names);
  known.set(text, tokens);
  return tokens;
}
