import type * as z from 'zod/mini';
import { companionName, forceName, type Phrase, say, symbolName } from '../text';
import { type Path, valueAt } from './errors';
import { type Force, vectorResults } from './force';
import type { Body, Place } from './model';
import type { FileForce, FilePlace, FileValue } from './schema';
import type { Kind } from './units';
import { isUnknown, type Values } from './values';

/** What reading a file needs of a kind of force. */
export interface ForceSchema<Written extends FileForce = FileForce, Resolved extends Force = Force> {
  keys: z.ZodMiniObject;
  /** The keys that hold values, and those that hold places, in the order that their sliders are listed. */
  values: Readonly<Record<string, ValueKey>>;
  places: Readonly<Record<string, Namer>>;
  /** The keys that hold two places. */
  stretches?: readonly string[];
  /** The bodies that it ends on are joints of a truss, unless they are rigid. */
  makesJoints?: boolean;
  resolve(written: Written, read: ForceReader): Resolved;
  /** Brings keys that depend on others back into line, after an edit. */
  mend?(written: Written, old: Written, now: Values, was: Values): Written;
}

type Namer = (id: string) => Phrase;

export interface ValueKey {
  kind: Kind;
  /** What its slider is called. Without this it has none. */
  name?: Namer;
  /** It holds a value for each of these. */
  ends?: readonly string[];
}

export const ownName: Namer = (id) => [forceName(id)];
export const companion =
  (base: string): Namer =>
  (id) => [symbolName(companionName(base, id))];
export const ANGLE_KEY: ValueKey = { kind: 'angle', name: (id) => say`Angle of ${forceName(id)}` };
export const MU_KEY: ValueKey = { kind: 'number', name: companion('mu') };

export function coefficient(values: Values, mu: FileValue | undefined, path: Path): number | '?' {
  const result = values.numberOrUnknown([...path, 'mu'], 'number', mu ?? 0);
  if (result !== '?' && result < 0) values.fail([...path, 'mu'], 'a coefficient of friction cannot be negative.');
  return result;
}

/** Reads the values of one force of a file, and names its place in any fault. */
export class ForceReader {
  /** What holds unless the kind says otherwise: a load of unknown size and direction, with no place. */
  readonly plain: Force;

  constructor(
    readonly values: Values,
    readonly path: Path,
    private readonly written: FileForce,
    /** The body that it is on, and any that it comes from. */
    readonly ends: readonly [Body, Body?],
  ) {
    const { type, id, on, by } = written;
    this.plain = { type, id, on, by, cord: id, ...UNSTATED };
  }

  fail(cause: string, ...keys: Path): never {
    return this.values.fail([...this.path, ...keys], cause);
  }

  number(kind: Kind, ...keys: Path): number {
    return this.values.number([...this.path, ...keys], kind, valueAt(this.written, keys) as FileValue);
  }

  numberOrUnknown(kind: Kind, key: string): number | '?' {
    return isUnknown(this.written[key]) ? '?' : this.number(kind, key);
  }

  place(key: string): Place {
    return this.values.place([...this.path, key], this.written[key] as FilePlace);
  }

  get rigid(): Body | undefined {
    return this.ends.find((body) => body?.rigid);
  }

  /** `plain`, at its place. A rigid body needs one, unless the place makes no difference. */
  placed(needed = true): Force {
    const stated = this.written.at === undefined ? undefined : this.place('at');
    const at = this.ends.find((body) => body?.joint)?.at ?? stated;
    if (needed && this.rigid && !at) this.fail(`${this.rigid.id} is rigid, so this force needs "at".`);
    return { ...this.plain, at };
  }
}

export const UNSTATED = {
  role: 'load',
  quantity: 'force',
  magnitude: '?',
  angle: '?',
  cable: false,
  unknowns: 2,
  results: vectorResults(true, true),
} as const;
