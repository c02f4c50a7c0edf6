import { lately, spelledAs, suggestion } from '../text';
import { angleAt } from './bearings';
import { CAPS } from './caps';
import { ValueError } from './errors';
import { numeralAt, type Surroundings } from './numerals';
import { remembered } from './remembered';
import { type UnitTable, unitSpelled } from './units';

export type Token = { start: number; end: number } & (
  | { type: 'number'; value: number; unit?: string }
  | { type: 'name'; name: string }
  | { type: 'sign'; sign: string }
);

const NAME = /^[\p{L}_][\p{L}\p{N}_]*(?:\.\p{L}+\d*)?/u;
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
/** The functions whose values commas part. Spreadsheets give round a second value, which must not pass for decimals. */
const LISTS = /^(atan2|hypot|min|max|power|round)$/i;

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
    // The s of rad/s and the min of rev/min are no units by themselves, so a param of that name comes first.
    const last = unitOf(second) ?? (names.has(second) ? '' : second);
    const compound = `${first}${joint.includes('/') ? '/' : '·'}${last}`;
    // "3 N * m" multiplies by a param called m, if there is one; "3 N-m" and "3 N/m" are units.
    const arithmetic = names.has(second) && /\*|\s[-/]|[-/]\s/.test(joint);
    if (units.has(compound) && !arithmetic) return [compound, matched.length + more.length];
  }
  return [first, matched.length];
}

/** The angle that starts `text`. One that is spelt like a name, such as N30E, is left until the name proves unknown. */
function readAngle(text: string, names: ReadonlySet<string>, surroundings: Surroundings): Token | undefined {
  const name = NAME.exec(text)?.[0];
  if (name) {
    const goesOn = names.has(name) ? /^\s*(\.?\d|[°˚]|deg)/ : /^(\s*([.,]?\d|[°˚]|deg|[nsew])|-[ew])/i;
    if (!goesOn.test(text.slice(name.length))) return undefined;
  }
  const angle = angleAt(text, surroundings);
  return angle && { type: 'number', value: angle.degrees, unit: '°', start: 0, end: angle.length };
}

interface List {
  name: string;
  /** Where its commas are, and the token before each. */
  commas: { at: number; before?: Token }[];
}

/** Refuses a list in which a comma may as well be part of a number, as in max(P, 0,5). It lets max(1,2,3) pass. */
function checkCommas(text: string, { commas }: List): void {
  const tight = commas.filter(
    ({ before }) => before?.type === 'number' && /^(\d+|\d{1,3}(\.\d{3})+),\d/.test(text.slice(before.start)),
  );
  const isMixed = commas.length > 1 && commas.some(({ at }) => !/^\d,\d/.test(text.slice(at - 1)));
  const odd = tight.find(
    ({ at, before }) =>
      isMixed || /^,0\d/.test(text.slice(at)) || (commas.length > 1 && text.slice(before?.start, at) === '0'),
  );
  if (odd)
    throw new ValueError(
      `the comma at character ${odd.at + 1} of "${text}" is ambiguous. Part the values with semicolons.`,
    );
}

function readTokens(text: string, units: UnitTable, names: ReadonlySet<string>): Token[] {
  if (text.length > CAPS.expressionLength)
    throw new ValueError(`an expression may have at most ${CAPS.expressionLength} characters.`);
  const tokens: Token[] = [];
  const brackets: (List | undefined)[] = [];
  for (let start = text.search(/\S|$/); start < text.length;) {
    const [rest, last] = [text.slice(start), tokens.at(-1)];
    const [list, before] = [brackets.at(-1), last?.type === 'sign' ? last.sign : ''];
    const surroundings = { inList: list && !text.includes(';'), bound: /[/^]/.test(before) };
    const [angle, numeral] = [readAngle(rest, names, surroundings), numeralAt(rest, surroundings)];
    const name = numeral ? undefined : NAME.exec(rest)?.[0];
    let token: Token;
    if (angle) {
      const written = rest.slice(0, angle.end);
      // In "-30° east of north" the sign may belong to the 30° or to the direction.
      if (numeral && /[-*/^+]/.test(before) && /\s(of|from)\s/i.test(written))
        throw new ValueError(`"${written}" cannot follow a sign, unless it is in brackets.`);
      token = { ...angle, start, end: start + angle.end };
    } else if (numeral) {
      const [unit, length = 0] = readUnit(rest.slice(numeral.length), units, names) ?? [];
      token = { type: 'number', value: numeral.value, unit, start, end: start + numeral.length + length };
    } else if (name) {
      token = { type: 'name', name: spelledAs(name, names) ?? name, start, end: start + name.length };
    } else {
      const sign = rest.charAt(0);
      token = { type: 'sign', sign: SIGN_SPELLINGS[sign] ?? sign, start, end: start + 1 };
      if (sign === '(')
        brackets.push(last?.type === 'name' && LISTS.test(last.name) ? { name: last.name, commas: [] } : undefined);
      if (sign === ',') list?.commas.push({ at: start, before: last });
      if (sign === ')') brackets.pop();
      // In atan2 and hypot a comma has always parted values, and stored files rely on it.
      if (sign === ')' && list && /^(min|max|power)$/i.test(list.name)) checkCommas(text, list);
    }
    tokens.push(token);
    start = token.end + text.slice(token.end).search(/\S|$/);
  }
  return tokens;
}

// A drag or a search reads the same few texts many times over.
const tokensRead = remembered((names: ReadonlySet<string>) =>
  remembered((units: UnitTable) => lately((text) => readTokens(text, units, names))),
);

/** `names` are the params and results that may be named. */
export function tokenise(text: string, units: UnitTable, names: ReadonlySet<string>): readonly Token[] {
  return tokensRead(names)(units)(text);
}
