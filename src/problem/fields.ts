import { spelledAs, suggestion } from '../text';
import { attemptValue, type Path, ProblemError, valueAt } from './errors';
import { evaluate } from './expression';
import type { FileForce, FileValue, ProblemFile } from './schema';
import { type Token, tokenise } from './tokens';
import { kindOf } from './units';
import { isUnknown, type Values } from './values';

// Reading and writing single values of a file, in the form that their author gave them.

/** A plain number, perhaps with a unit, as opposed to an expression. */
export interface Literal {
  amount: number;
  unit: string;
  /** The size of that unit, in the file's units. */
  size: number;
}

export const isValue = (value: unknown): value is FileValue => typeof value === 'number' || typeof value === 'string';

/** Only what lies on the path is copied. A drag does this many times a frame, and Immer would cost a twentieth of it. */
function replaced(parent: unknown, [key = '', ...rest]: Path, value: unknown): unknown {
  if (typeof parent !== 'object' || parent === null) return parent;
  const old = valueAt(parent, [key]);
  const next = rest.length ? replaced(old, rest, value) : value;
  const removes = rest.length === 0 && value === undefined;
  if (removes ? !Object.hasOwn(parent, key) : Object.is(next, old)) return parent;
  const copy = Array.isArray(parent) ? Object.assign([...parent], { [key]: next }) : { ...parent, [key]: next };
  if (removes) Reflect.deleteProperty(copy, key);
  return copy;
}

export const withValue = (file: ProblemFile, path: Path, value: unknown): ProblemFile =>
  replaced(file, path, value) as ProblemFile;

const isSign = (token: Token | undefined, sign: string): boolean => token?.type === 'sign' && token.sign === sign;

/** A slope of plain numbers, or a word such as NE, slides as the angle that it stands for. */
function angleLiteral({ scope, forceIds }: Values, text: string, tokens: readonly Token[]): Literal | undefined {
  const [word] = tokens.filter((token) => token.type === 'name');
  const isPlain = word
    ? tokens.length === 1 && !scope.names.has(word.name) && !forceIds.has(word.name)
    : tokens.some((token) => isSign(token, ':'));
  const angle = isPlain ? attemptValue(() => evaluate(text, scope)) : undefined;
  return angle && kindOf(angle.dimension) === 'angle' ? { amount: angle.value + 0, unit: '°', size: 1 } : undefined;
}

export function literalOf(values: Values, value: unknown): Literal | undefined {
  if (typeof value === 'number') return { amount: value, unit: '', size: 1 };
  const { units, names } = values.scope;
  const tokens = typeof value === 'string' ? (attemptValue(() => tokenise(value, units, names)) ?? []) : [];
  const [sign, number, more] = tokens[0]?.type === 'sign' ? tokens : [undefined, ...tokens];
  const sense = sign?.type === 'sign' ? { '-': -1, '+': 1 }[sign.sign] : 1;
  if (number?.type !== 'number' || more || !sense) return angleLiteral(values, String(value), tokens);
  const { unit = '' } = number;
  return { amount: sense * number.value + 0, unit, size: units.get(unit)?.value ?? 1 };
}

export const written = (amount: number, unit: string): FileValue =>
  unit ? `${amount}${unit === '°' ? '' : ' '}${unit}` : amount;

/** The params that a value names directly. */
export function namesIn({ scope }: Values, value: unknown): string[] {
  if (typeof value !== 'string' || isUnknown(value)) return [];
  const tokens = tokenise(value, scope.units, scope.names);
  return tokens.flatMap((token, i) =>
    token.type === 'name' && scope.names.has(token.name) && !isSign(tokens[i + 1], '(') ? [token.name] : [],
  );
}

export function paramValue(file: ProblemFile, name: string): FileValue | undefined {
  const entry = file.params?.[name];
  return typeof entry === 'object' ? entry.value : entry;
}

/** A param's plain value. An unknown one has the unit of its bounds, and the value that it is drawn with. */
export function paramLiteral(values: Values, name: string): Literal | undefined {
  const entry = values.file.params?.[name];
  if (typeof entry !== 'object' || !isUnknown(entry.value)) return literalOf(values, paramValue(values.file, name));
  const { unit = '', size = 1 } =
    [entry.max, entry.min].map((end) => literalOf(values, end)).find((end) => end?.unit) ?? {};
  return { amount: values.param(name).value / size, unit, size };
}

/** The params with plain or unknown values that a value depends on, however indirectly. */
export function rootParams(values: Values, value: unknown): string[] {
  const names = new Set(namesIn(values, value));
  for (const name of names) for (const inner of namesIn(values, paramValue(values.file, name))) names.add(inner);
  return [...names].filter((name) => paramLiteral(values, name));
}

/** A param's slider settings, in the unit that its value is written in. */
export function paramRange(
  values: Values,
  name: string,
  { size }: Literal,
): { min?: number; max?: number; step?: number } {
  const entry = values.file.params?.[name];
  if (typeof entry !== 'object') return {};
  const kind = kindOf(values.param(name).dimension);
  const [min, max, step] = [entry.min, entry.max, entry.step].map((bound) =>
    bound === undefined ? undefined : Number((values.bound([], kind, bound) / size).toPrecision(12)),
  );
  return { min, max, step };
}

/** The file with one param's value replaced, keeping its slider's range. */
export function withParam(file: ProblemFile, written: string, value: FileValue): ProblemFile {
  const params = file.params ?? {};
  const name = spelledAs(written, new Set(Object.keys(params))) ?? written;
  if (!Object.hasOwn(params, name)) {
    const text = `There is no param called "${name}" to set.${suggestion(name, Object.keys(params))}`;
    throw new ProblemError([{ path: ['params'], about: [name], text }]);
  }
  const entry = params[name];
  return { ...file, params: { ...params, [name]: typeof entry === 'object' ? { ...entry, value } : value } };
}

/** An item with its undefined keys left out, as a file has it. */
export const withoutBlanks = <Item extends object>(item: Item): Item =>
  Object.fromEntries(Object.entries(item).filter(([, value]) => value !== undefined)) as Item;

/** The file with one force rewritten. If `change` gives nothing, it stays as it is. */
export function withForce(
  file: ProblemFile,
  index: number,
  change: (force: FileForce) => FileForce | undefined,
): ProblemFile {
  const force = file.forces[index];
  const changed = force && change(force);
  return changed && changed !== force ? withValue(file, ['forces', index], withoutBlanks(changed)) : file;
}
