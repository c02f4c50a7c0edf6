import type { Force } from './force';
import type { Problem } from './model';
import type { Kind } from './units';

/** What a length, an angle or a coefficient of the problem is to its reader. */
export interface Named {
  /** The param that it is. */
  param?: string;
  /** It changes with the param that is sought, so it is no given. */
  follows: boolean;
}

/** Reads one value off a problem. */
export type Reading = (problem: Problem) => number | undefined;

/** Ties the values of a resolved problem back to the params of its file. */
export interface Naming {
  /** The param that is worked out, and not given. */
  sought?: string;
  /** The value that it is drawn at. */
  found?: number;
  /** What `find` is to make equal, as the file has it. */
  condition?: [where: string, equals: string];

  /** `value` is as it is drawn. `read` may differ from it by a constant and a sign, as a normal does from a slope. */
  of(value: number, read: Reading): Named;
  /** Whether what is written for a value changes with the param that is sought. */
  follows(written: unknown): boolean;
  /** The direction that a force's angle is laid off from, where it is written as "90 - 30" or "alpha + 10". */
  axisOf(force: Force): number | undefined;
  /** The given loads that are written as masses, with those words. */
  readonly masses: [force: string, written: string][];
  /** The params that have values of their own. */
  readonly params: { name: string; kind: Kind; value: number; shown: string }[];
}
