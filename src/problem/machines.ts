import type { Force, Variation } from './force';
import { type Results, resultOf } from './model';
import type { FileMachine } from './schema';
import type { Kind } from './units';

// What each machine takes and gives. The two routes agree on these names, and on nothing about the values.

export interface Input {
  kind: Kind;
  label: string;
  /** Taken when the input is left out. With neither this nor `optional`, it is required. */
  usual?: number;
  optional?: boolean;
  /** It may be zero. Nothing may be negative. */
  zero?: boolean;
  /** It is a count, and so exact. */
  whole?: boolean;
  /** It may be "?", and is then the one result that is asked for. */
  seekable?: boolean;
  /** For a coefficient of friction, where it acts, in words that run on into the machine's name. */
  surface?: string;
  /** Its slider, where that does not follow from its value. */
  range?: { min: number; max: number; step: number };
}

export interface Output {
  kind: Kind;
  label: string;
  /** The input without which it is not given. */
  needs?: string;
  /** Left out of the short table. */
  minor?: boolean;
  /** The result that gives this one's other limit, with its sign changed. */
  opposite?: string;
  /** While it is positive, the machine holds its load by itself. */
  releases?: boolean;
}

/** In the file's units. An input that is unknown, or optional and left out, is NaN. */
export type Inputs = Readonly<Record<string, number>>;

/** What reading a file needs of a kind of machine. */
export interface MachineSchema<Own extends Inputs = Inputs> {
  label: string;
  inputs: Record<string, Input>;
  outputs: Record<string, Output>;
  /** The keys that hold one of some words. */
  choices?: Record<string, string[]>;
  /** The input that may name the force along which the machine is drawn. */
  carries?: string;
  /** What is wrong with the choice of inputs that are given and unknown. */
  keyFault?(given: string[], unknown: string[]): [cause: string, input?: string] | undefined;
  /** NaN must pass, as a value not yet known. */
  faults?(inputs: Own): [broken: boolean, input: string, cause: string][];
  ties?(written: FileMachine, forces: readonly Force[], fail: (cause: string) => never): Machine['ties'];
  vary?(inputs: Own, change: Variation): Inputs;
}

export const MU_INPUT: Input = { kind: 'number', label: 'Friction μ', zero: true };
export const LOAD_INPUT: Input = { kind: 'force', label: 'Load', zero: true };
export const SPEED_INPUT: Input = { kind: 'speed', label: 'Speed', optional: true, zero: true };
export const countInput = (label: string): Input => ({
  kind: 'number',
  label,
  usual: 1,
  whole: true,
  range: { min: 1, max: 6, step: 1 },
});

export interface Machine {
  id: string;
  type: string;
  schema: MachineSchema;
  written: FileMachine;
  /** The inputs that the file gives. */
  given: string[];
  unknown?: string;
  /** The two forces whose magnitudes a belt ties. */
  ties?: { tight: string; slack: string };
  /** The force along which it is drawn. */
  carries?: string;
  /** Inputs may use earlier results, so each route asks with its own. Throws a ProblemError if they are impossible. */
  inputsFrom: (results: Results) => Inputs;
}

/** The inputs, with the sides of a belt that ties two forces read from those. */
export function tiedInputs({ ties, inputsFrom }: Machine, results: Results): Inputs {
  const sides = ties && { tight: resultOf(results, ties.tight), slack: resultOf(results, ties.slack) };
  return { ...inputsFrom(results), ...sides };
}

/** Adds what a machine gives to the results. NaN stands for what its inputs do not allow. */
export function enterOutputs({ id, schema }: Machine, parts: Results, results: Results): void {
  for (const [part, value] of Object.entries(parts))
    if (part in schema.outputs && !Number.isNaN(value)) results[`${id}.${part}`] = value + 0;
}
