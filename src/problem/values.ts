import { lately, present, suggestion } from '../text';
import { isBare } from './arithmetic';
import { CAPS } from './caps';
import { faultAt, type Path, ProblemError, ValueError } from './errors';
import { asKind, evaluate, type Scope } from './expression';
import { type Place, type Results, resultOf } from './model';
import { remembered } from './remembered';
import type { FilePlace, FileValue, ProblemFile } from './schema';
import { isName } from './tokens';
import {
  type Dimension,
  type Kind,
  LENGTH_UNITS,
  type Quantity,
  STANDARD_GRAVITY,
  type Units,
  unitTable,
} from './units';

/** Squares and products of anything larger would overflow on the way to the answer. */
const LARGEST = 1e60;

export const isUnknown = (value: unknown): boolean => typeof value === 'string' && value.trim() === '?';

// Files with the same params share one set, and with it the tokens of their texts.
const namesListed = lately((list): ReadonlySet<string> => new Set<string>(JSON.parse(list)));
const paramNames = remembered((file: ProblemFile) => namesListed(JSON.stringify(Object.keys(file.params ?? {}))));

export const unknownParams = remembered((file: ProblemFile): string[] =>
  Object.entries(file.params ?? {}).flatMap(([name, entry]) =>
    isUnknown(typeof entry === 'object' ? entry.value : entry) ? [name] : [],
  ),
);

/** The param whose value is worked out and not given: by `find`, or as the question. */
export const soughtParam = (file: ProblemFile): string | undefined => file.find?.param ?? unknownParams(file)[0];

/** Turns one file's values into numbers, and any fault into an error that names its place. */
export class Values {
  readonly units: Units;
  readonly gravity: number;
  readonly scope: Scope;
  private readonly params = new Map<string, Quantity>();
  private ids?: ReadonlySet<string>;
  private readonly pending: string[] = [];

  constructor(
    readonly file: ProblemFile,
    private readonly sought?: number,
  ) {
    this.units = { force: file.units?.force ?? 'N', length: file.units?.length ?? 'm' };
    const names = paramNames(file);
    const scopeWith = (gravity: number): Scope => ({
      units: unitTable(this.units, gravity),
      names,
      quantityOf: (name) => this.param(name),
    });
    this.scope = scopeWith(STANDARD_GRAVITY);
    this.gravity = STANDARD_GRAVITY;
    if (file.gravity === undefined) return;
    this.gravity = this.readGravity(file.gravity);
    // Gravity may be a param, but the params' masses have to be weighed with it.
    this.params.clear();
    this.scope = scopeWith(this.gravity);
  }

  get forceIds(): ReadonlySet<string> {
    this.ids ??= new Set(this.file.forces.map(({ id }) => id));
    return this.ids;
  }

  fail(path: Path, cause: string): never {
    throw new ProblemError([faultAt(this.file, path, cause)]);
  }

  private within<T>(path: Path, read: () => T): T {
    try {
      return read();
    } catch (error) {
      if (error instanceof ValueError) this.fail(path, error.message);
      throw error;
    }
  }

  private readGravity(written: FileValue): number {
    const [, amount, unit] = /^(.*?)\s*(m|ft)\/s(?:²|\^?2)\s*$/.exec(String(written)) ?? [];
    const gravity = this.number(['gravity'], 'number', amount ?? written) * (unit === 'ft' ? LENGTH_UNITS.ft : 1);
    return gravity > 0 ? gravity : this.fail(['gravity'], 'must be more than zero.');
  }

  /** What an unknown param is taken as until it is found. Either bound may give it a unit. */
  private midway({ min, max }: { value: FileValue; min?: FileValue; max?: FileValue }): Quantity {
    if (min === undefined || max === undefined) {
      const missing = min === undefined ? (max === undefined ? 'a "min" and a "max"' : 'a "min"') : 'a "max"';
      throw new ValueError(
        `an unknown param needs ${missing} to search between, as in { "value": "?", "min": 0, "max": 90 }.`,
      );
    }
    const [low, high] = [evaluate(min, this.scope), evaluate(max, this.scope)];
    return { ...(isBare(high) ? low : high), value: (low.value + high.value) / 2 };
  }

  param(name: string): Quantity {
    const known = this.params.get(name);
    if (known) return known;
    const path = ['params', name];
    if (!isName(name)) this.fail(path, 'a name starts with a letter and holds only letters, digits and _.');
    if (this.pending.includes(name)) {
      this.fail(
        path,
        `it depends on itself (${[...this.pending.slice(this.pending.indexOf(name)), name].join(' → ')}).`,
      );
    }
    if (this.pending.length > CAPS.paramChain) this.fail(path, `params may chain at most ${CAPS.paramChain} deep.`);
    const entry = present(this.file.params?.[name], name);
    this.pending.push(name);
    try {
      const written = typeof entry === 'object' ? entry : { value: entry };
      const stated = this.within(path, () =>
        isUnknown(written.value) ? this.midway(written) : evaluate(written.value, this.scope),
      );
      const value = (name === soughtParam(this.file) ? this.sought : undefined) ?? stated.value;
      const quantity = { ...stated, value, open: isBare(stated) };
      this.params.set(name, quantity);
      return quantity;
    } finally {
      this.pending.pop();
    }
  }

  number(path: Path, kind: Kind, value: FileValue): number {
    const result = this.within(path, () => asKind(kind, evaluate(value, this.scope, kind), value));
    const size = Math.abs(result);
    if (size > LARGEST) this.fail(path, `${result} is too large to work with.`);
    return size < 1 / LARGEST ? 0 : result;
  }

  /** A value that may name results. One that is not among `results` is NaN, and so is all that depends on it. */
  withResults(
    path: Path,
    value: FileValue,
    kind: Kind | undefined,
    dimensions: ReadonlyMap<string, Dimension>,
    results: Results,
  ): Quantity {
    let pending = false;
    const quantityOf = (name: string): Quantity => {
      const dimension = dimensions.get(name);
      if (!dimension) return this.param(name);
      pending ||= !Object.hasOwn(results, name);
      return { dimension, value: pending ? Number.NaN : resultOf(results, name) };
    };
    const scope = (): Scope => ({
      ...this.scope,
      names: typeof value === 'number' ? this.scope.names : new Set([...this.scope.names, ...dimensions.keys()]),
      quantityOf,
      isPending: () => pending,
    });
    const name = String(value).trim();
    const quantity = dimensions.has(name) ? quantityOf(name) : this.within(path, () => evaluate(value, scope(), kind));
    if (Math.abs(quantity.value) > LARGEST) this.fail(path, `${quantity.value} is too large to work with.`);
    return kind ? { ...quantity, value: this.within(path, () => asKind(kind, quantity, value)) } : quantity;
  }

  /** An end or step of a param's slider. A param without a unit may still have bounds with one. */
  bound(path: Path, kind: Kind | undefined, value: FileValue): number {
    if (kind !== undefined && kind !== 'number') return this.number(path, kind, value);
    return this.within(path, () => evaluate(value, this.scope)).value;
  }

  numberOrUnknown(path: Path, kind: Kind, value: FileValue): number | '?' {
    return isUnknown(value) ? '?' : this.number(path, kind, value);
  }

  place(path: Path, place: FilePlace): Place {
    if (typeof place !== 'string') {
      return { x: this.number([...path, 'x'], 'length', place[0]), y: this.number([...path, 'y'], 'length', place[1]) };
    }
    const points = this.file.points ?? {};
    const point = Object.hasOwn(points, place) ? points[place] : undefined;
    if (!point) this.fail(path, `there is no point called "${place}".${suggestion(place, Object.keys(points))}`);
    return this.place(['points', place], point);
  }
}
