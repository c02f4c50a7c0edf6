import { produce } from 'immer';
import { printedFigures } from '../check/printed';
import { attempt, attemptValue, type Path, ProblemError, valueAt } from '../problem/errors';
import { kindOfParam } from '../problem/param-kind';
import { resolvedOnce, withParam } from '../problem/resolve';
import type { FileValue, ProblemFile } from '../problem/schema';
import { tokenise } from '../problem/tokens';
import { type Kind, kindOf } from '../problem/units';
import { Values } from '../problem/values';
import { roundFigure } from '../text/number';

// Reading and writing single values of a file, in the form that their author gave them.

/** A plain number, perhaps with a unit, as opposed to an expression. */
export interface Literal {
  amount: number;
  unit: string;
  /** The size of that unit, in the file's units. */
  size: number;
}

export interface Target {
  path: Path;
  kind: Kind;
  value: number;
}

export const isValue = (value: unknown): value is FileValue => typeof value === 'number' || typeof value === 'string';

/** Throws a ProblemError unless the whole file can be read. */
export function validated(file: ProblemFile): ProblemFile {
  printedFigures(file, resolvedOnce(file));
  return file;
}

/** Refuses an edit, with a sentence for the user. */
export function refuse(text: string): never {
  throw new ProblemError([{ path: [], about: [], text }]);
}

export function withValue(file: ProblemFile, path: Path, value: unknown): ProblemFile {
  return produce(file, (draft) => {
    const [parent, key = ''] = [valueAt(draft, path.slice(0, -1)), path.at(-1)];
    if (typeof parent !== 'object' || parent === null) return;
    if (value === undefined) Reflect.deleteProperty(parent, key);
    else Reflect.set(parent, key, value);
  });
}

export function literalOf(values: Values, value: unknown): Literal | undefined {
  if (typeof value === 'number') return { amount: value, unit: '', size: 1 };
  const { units, names } = values.scope;
  const tokens = typeof value === 'string' ? (attemptValue(() => tokenise(value, units, names)) ?? []) : [];
  const [sign, number, more] = tokens[0]?.type === 'sign' ? tokens : [undefined, ...tokens];
  const sense = sign?.type === 'sign' ? { '-': -1, '+': 1 }[sign.sign] : 1;
  if (number?.type !== 'number' || more || !sense) return undefined;
  const { unit = '' } = number;
  return { amount: sense * number.value + 0, unit, size: units.get(unit)?.value ?? 1 };
}

export const written = (amount: number, unit: string): FileValue =>
  unit ? `${amount}${unit === '°' ? '' : ' '}${unit}` : amount;

/** The params that a value names directly. */
export function namesIn({ scope }: Values, value: unknown): string[] {
  if (typeof value !== 'string') return [];
  const tokens = tokenise(value, scope.units, scope.names);
  return tokens.flatMap((token) => (token.type === 'name' && scope.names.has(token.name) ? [token.name] : []));
}

export function paramValue(file: ProblemFile, name: string): FileValue | undefined {
  const entry = file.params?.[name];
  return typeof entry === 'object' ? entry.value : entry;
}

/** The params with plain values that a value depends on, however indirectly. */
export function rootParams(values: Values, value: unknown): string[] {
  const names = new Set(namesIn(values, value));
  for (const name of names) for (const inner of namesIn(values, paramValue(values.file, name))) names.add(inner);
  return [...names].filter((name) => literalOf(values, paramValue(values.file, name)));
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

export const roundTo = (value: number, step: number): number =>
  Number((Math.round(value / step) * step).toPrecision(12)) + 0;

/** A step that leaves a dragged value with about three digits. */
function dragStep(kind: Kind, amount: number): number {
  if (kind === 'angle') return 0.5;
  return kind === 'number' ? 0.01 : roundFigure(Math.abs(amount) / 100 || 0.01);
}

/** Varies one param until the fields come as near to their targets as they can. */
function steerParam(file: ProblemFile, name: string, targets: Target[], kind: Kind): ProblemFile {
  const values = new Values(file);
  const literal = literalOf(values, paramValue(file, name));
  if (!literal) return file;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, step } = paramRange(values, name, literal);
  const fileAt = (amount: number): ProblemFile => withParam(file, name, written(amount, literal.unit));
  const misses = (amount: number): number[] | undefined =>
    attempt(() => {
      const trial = new Values(fileAt(amount));
      return targets.map(
        ({ path, kind: own, value }) => trial.number(path, own, valueAt(file, path) as FileValue) - value,
      );
    });
  let amount = literal.amount;
  for (let round = 0; round < 12; round++) {
    const nudge = 1e-6 * (Math.abs(amount) || 1);
    const [here, there] = [misses(amount), misses(amount + nudge)];
    const slopes = there?.map((miss, i) => (miss - (here?.[i] ?? 0)) / nudge) ?? [];
    const steepness = slopes.reduce((total, slope) => total + slope * slope, 0);
    if (!here || !steepness) break;
    const change = -slopes.reduce((total, slope, i) => total + slope * (here[i] ?? 0), 0) / steepness;
    const stride = kind === 'angle' ? Math.max(-20, Math.min(20, change)) : change;
    if (!misses(amount + stride)) break;
    amount += stride;
  }
  const turns =
    kind === 'angle' && max - min >= 359 && Number.isFinite(max - min) ? 360 * Math.floor((amount - min) / 360) : 0;
  return fileAt(Math.min(max, Math.max(min, roundTo(amount - turns, step ?? dragStep(kind, amount)))));
}

/** Brings fields to new values: a plain one by rewriting it in its own unit, an expression through its param. */
export function steer(file: ProblemFile, targets: Target[], step?: number): ProblemFile {
  const values = new Values(file);
  const computed = targets.filter(({ path }) => rootParams(values, valueAt(file, path)).length);
  const names = computed
    .flatMap(({ path }) => rootParams(values, valueAt(file, path)))
    .filter((name) => name !== file.find?.param);
  const name = names.find((each) => typeof file.params?.[each] === 'object') ?? names[0];
  const steered = name === undefined ? file : steerParam(file, name, computed, kindOfParam(file, name));
  return targets
    .filter((target) => !computed.includes(target))
    .reduce((next, { path, kind, value }) => {
      const { unit, size } = literalOf(values, valueAt(file, path)) ?? { unit: '', size: 1 };
      const amount = value / size;
      return withValue(
        next,
        path,
        written(roundTo(amount, step ?? dragStep(size === 1 ? kind : 'force', amount)), unit),
      );
    }, steered);
}
