import type { Stating } from '../../figure/picture';
import type { Scene } from '../../figure/scene';
import { refuse } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { typedAngle, typedValue } from '../../sketch/angles';

/** A label that is being edited. */
export interface Editing {
  file: ProblemFile;
  scene: Scene;
  states: Stating;
  /** The undo steps, from which what was asked before gets its number back. */
  past: readonly ProblemFile[];
}

/** The file with this text typed into the label. */
export type Write = (text: string) => ProblemFile;

/** How a label is edited, or else a sentence on why it cannot be. */
export type Way = Write | string;

/** What was typed, as a number in the file's units. */
export function amountOf({ file, states: { kind } }: Editing, label: string, text: string): number {
  return new Values(file).number([label], kind, kind === 'angle' ? typedAngle(file, text, 'x', 45) : typedValue(text));
}

export const positive = (size: number): number => (size > 0 ? size : refuse('A length must be more than zero.'));
