import { type ForceVec, length, type Vec } from '../../geometry/vec';
import type { Drawing, Lean } from '../construction/draft/steps';
import type { Pin } from '../elements/pin/schema';
import type { Ink } from '../figure/palette';
import type { Problem } from '../problem/model';
import type { ProblemFile } from '../problem/schema';
import type { Kind } from '../problem/units';
import type { Phrase } from '../text';

/** A number that the student enters. */
export interface Question {
  name: string;
  label: Phrase;
  kind: Kind;
  value: number;
  /** The side of the polygon that it is measured off. */
  side?: string;
}

export interface Side {
  name: string;
  label: Phrase;
  ink: Ink;
  /** The colour of a machine's side. */
  hue?: number;
  /** As this body feels it. */
  vector: ForceVec;
  role: 'given' | 'earlier' | 'sought';
  /** For a side found earlier: where, and under which name. A cord has a name at each end. */
  source?: { task: string; name: string };
  /** Whether its direction, and its size, are settled before the polygon closes. */
  aimed: boolean;
  sized: boolean;
  /** It may come out against its stated direction. */
  signed: boolean;
}

interface Common {
  key: string;
  title: Phrase;
  /** The steps of the construction that the task stands for. */
  steps: number[];
  bodies: string[];
  machine?: string;
  questions: Question[];
}

export type LeanTask = Common & { kind: 'lean'; lean: Lean; ink: Ink };
export type CircleTask = Common & { kind: 'circle'; pin: Pin; arm: number };
export type TangentTask = Common & { kind: 'tangent'; pin: Pin; arm: number; along: Vec; ink: Ink };
export type PolygonTask = Common & { kind: 'polygon'; sides: Side[] };
type ReadingTask = Common & { kind: 'reading' };
export type Task = LeanTask | CircleTask | TangentTask | PolygonTask | ReadingTask;

/** One answer's construction, cut into things for a student to do. */
export interface Lesson {
  file: ProblemFile;
  problem: Problem;
  drawing: Drawing;
  tasks: Task[];
  /** The loads that the file writes as masses. */
  masses: ReadonlyMap<string, string>;
}

export const sidesOf = (task: Task | undefined): Side[] => (task?.kind === 'polygon' ? task.sides : []);

export const longestSide = (task: Task): number => Math.max(0, ...sidesOf(task).map(({ vector }) => length(vector)));

export const sideIn = ({ tasks }: Pick<Lesson, 'tasks'>, key: string, name: string): Side | undefined =>
  sidesOf(tasks.find((task) => task.key === key)).find((side) => side.name === name);

/** The lean that holds for a side: the last one chosen under its name before the polygon. */
export function leanFor({ tasks }: Lesson, polygon: Task, name: string): LeanTask | undefined {
  return tasks
    .slice(0, tasks.indexOf(polygon))
    .findLast(
      (task): task is LeanTask => task.kind === 'lean' && task.lean.name === name && task.machine === polygon.machine,
    );
}
