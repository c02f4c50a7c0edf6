import type { SpaceVec } from '../../geometry/vec';
import type { Force } from '../problem/force';
import type { FileForce, FileMachine, FileValue, ProblemFile } from '../problem/schema';
import { companionName, formatNumber } from '../text';
import type { Sketch } from './sketch';
import type { Tool } from './tool';

/** What the editor asks of a kind of force. */
export interface ForceEditing<Written extends FileForce = FileForce, Own extends Force = Force> {
  tools: Record<string, Tool>;
  /** What it is called, and what else the outline says of it. */
  label(force: Own): string;
  details?(force: Own): string[];
  /** The inspector's rows, before its place and its bodies. */
  rows(written: Written, force: Own, file: ProblemFile): Row[];
  /** What else can be done with it, as buttons. */
  actions?(force: Own, sketch: Sketch): { label: string; apply: () => ProblemFile }[];
  /** Changes whatever else has to change, once one key has been set. */
  settle?(written: Written, key: string, sketch: Sketch): Written;
  /** The angles that turn with its body. */
  turnsWith?: string[];
  /** Writes that it is about to slide or turn with this sense, as `Friction` has it. */
  moving?(written: Written, sense: number): Written;
  flipped?(written: Written): Written;
}

export interface MachineEditing {
  /** Inputs to start from. `force` and `length` write a round number in the problem's own system of units. */
  starter(units: {
    imperial: boolean;
    force: (newtons: number) => string;
    length: (millimetres: number) => string;
  }): Partial<FileMachine>;
  /** Rows that come before its inputs, and the note that follows them. */
  rows?(written: FileMachine): Row[];
  note?: string;
  settle?(written: FileMachine, key: string): FileMachine;
  /** Its construction is cut into pieces, whose number can be chosen. */
  refinable?: boolean;
}

/** One line of the inspector, which sets one key. */
export type Row = { label: string; key: string } & (
  | { row: 'value' | 'angle' | 'slope'; slider: string; end?: number; unknowable?: boolean; placeholder?: string }
  /** Each option has its words, and the value that it writes. */
  | { row: 'options'; chosen: FileValue | undefined; options: [value: FileValue | undefined, words: string][] }
  | { row: 'flag' }
  | { row: 'place'; slider: string }
  /** The distance between two places, which is set by moving the second. */
  | { row: 'span'; ends: [SpaceVec, SpaceVec] }
  | { row: 'note' }
);

export const muRow = (id: string): Row => ({
  row: 'value',
  key: 'mu',
  label: 'Friction μ',
  placeholder: 'smooth',
  unknowable: true,
  slider: companionName('mu', id),
});

export const describeMu = (mu: number | '?'): string =>
  mu === 0 ? 'smooth' : `μ ${mu === '?' ? 'sought' : formatNumber(mu)}`;
