import type { SpaceLine } from '../../geometry/line';
import { type ForceVec, length, type SpaceVec, type Vec } from '../../geometry/vec';
import type { Drawing, Lean } from '../construction/draft/steps';
import type { Pin } from '../elements/pin/schema';
import type { Ink } from '../figure/palette';
import type { Force } from '../problem/force';
import type { Problem } from '../problem/model';
import type { ProblemFile } from '../problem/schema';
import type { Kind } from '../problem/units';
import type { Level } from '../storage/link';
import type { Phrase } from '../text';

/** A number that the student enters. */
export interface Question {
  name: string;
  label: Phrase;
  kind: Kind;
  value: number;
  /** The side of the polygon that it is measured off. */
  side?: string;
  /** How its sign, or its angle, is reckoned. */
  convention?: string;
  /** Books differ on its sign, so only its size is marked. */
  unsigned?: boolean;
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

/** A force as it acts on a body that is freed. */
export interface Acting {
  force: Force;
  /** The point, or the two ends of the stretch, that an arrow must come within `slack` of. */
  place: SpaceVec[];
  slack: number;
  /** The way that it points, or for a rough surface the normal. Left out if nothing is known of that yet. */
  along?: Vec;
  /** It may act either way along that line. */
  either: boolean;
  /** It turns out to carry nothing, so it may be left out. */
  idle: boolean;
}

/** A place where something may slip, turn or tip. The force is at its true limits. */
export interface Site {
  force: Force;
  at: SpaceVec;
}

export interface ActionLine extends SpaceLine {
  name: string;
}

export type FreeTask = Common & { kind: 'free'; acting: Acting[] };
/** `limit` says which of the two limits of rest is meant. */
export type MotionTask = Common & { kind: 'motion'; sites: Site[]; limit: Phrase };
export type LeanTask = Common & { kind: 'lean'; lean: Lean; ink: Ink };
export type CircleTask = Common & { kind: 'circle'; pin: Pin; arm: number };
/** Unless it is `settled`, only trials or the polygon can give its direction. */
export type TangentTask = Common & { kind: 'tangent'; pin: Pin; arm: number; along: Vec; ink: Ink; settled: boolean };
export type MeetTask = Common & { kind: 'meet'; at: SpaceVec; lines: ActionLine[] };
export type LineTask = Common & { kind: 'line'; line: ActionLine };
export type PolygonTask = Common & { kind: 'polygon'; sides: Side[] };
type ReadingTask = Common & { kind: 'reading' };
export type SpaceTask = FreeTask | MotionTask | LeanTask | CircleTask | TangentTask | MeetTask | LineTask;
export type Task = SpaceTask | PolygonTask | ReadingTask;

/** One answer's construction, cut into things for a student to do. */
export interface Lesson {
  file: ProblemFile;
  problem: Problem;
  drawing: Drawing;
  tasks: Task[];
  level: Level;
  /** The loads that the file writes as masses. */
  masses: ReadonlyMap<string, string>;
  /** Where a param is sought, the figure is drawn at another value, or it could be measured off the page. */
  decoy?: { problem: Problem; value: number };
  /** Which end of a range it draws. `gap` is how far off the next way of moving is, as a share of the answer. */
  end?: { key: string; title: Phrase; gap: number };
  /** A lesson for each end, where a range has several. `tasks` then holds all of theirs. */
  parts?: Lesson[];
}

export const partsOf = (lesson: Lesson): Lesson[] => lesson.parts ?? [lesson];

export const partWith = (lesson: Lesson, task: Task): Lesson =>
  lesson.parts?.find(({ tasks }) => tasks.includes(task)) ?? lesson;

/** The problem as the student's figure shows it. */
export const shownIn = ({ decoy, problem }: Lesson): Problem => decoy?.problem ?? problem;

/** Whether the task is done with the instruments in the space diagram. */
export const isDrawnInSpace = ({ level }: Lesson, task: Task): task is SpaceTask =>
  level === 'drawing' && task.kind !== 'polygon' && task.kind !== 'reading';

/** The force whose line a task settles. */
export function aimedBy(task: Task): string | undefined {
  if (task.kind === 'lean') return task.lean.name;
  if (task.kind === 'tangent') return task.pin.id;
  return task.kind === 'line' ? task.line.name : undefined;
}

export const sidesOf = (task: Task | undefined): Side[] => (task?.kind === 'polygon' ? task.sides : []);

export const longestSide = (task: Task): number => Math.max(0, ...sidesOf(task).map(({ vector }) => length(vector)));

export const sideIn = ({ tasks }: Pick<Lesson, 'tasks'>, key: string, name: string): Side | undefined =>
  sidesOf(tasks.find((task) => task.key === key)).find((side) => side.name === name);

/** The task that settles a force's line for a later one: the last under its name. */
export const aimFor = ({ tasks }: Lesson, later: Task, name: string): Task | undefined =>
  tasks.slice(0, tasks.indexOf(later)).findLast((task) => aimedBy(task) === name && task.machine === later.machine);

export function leanFor(lesson: Lesson, later: Task, name: string): LeanTask | undefined {
  const task = aimFor(lesson, later, name);
  return task?.kind === 'lean' ? task : undefined;
}
