import type { AnyVec, InForces, InSpace, SpaceVec, Vec } from '../../geometry/vec';
import { angleOf, direction, distance, step, sub } from '../../geometry/vec';
import type { InWorld } from '../figure/camera';
import type { Part } from '../figure/picture';
import { ProblemError, refuse } from '../problem/errors';
import type { FileValue, ProblemFile } from '../problem/schema';
import type { Kind } from '../problem/units';
import { isUnknown, Values } from '../problem/values';
import { isAcute, type Reference, typedAngle, typedValue } from './angles';
import type { Bend } from './cords';
import type { Sketch } from './sketch';

/** A value that can be typed while drawing. */
export interface EntryKey {
  name: string;
  label: string;
  kind: Kind;
  unknowable?: boolean;
  /** The tool does not read a "?" here. It draws without, and the question is then put to what it made. */
  asks?: 'lean' | 'friction';
}

export const ANGLE: EntryKey = { name: 'angle', label: 'Angle', kind: 'angle' };
export const LENGTH: EntryKey = { name: 'length', label: 'Length', kind: 'length' };
export const RADIUS: EntryKey = { name: 'radius', label: 'Radius', kind: 'length' };
export const MU: EntryKey = { name: 'mu', label: 'Friction μ', kind: 'number', asks: 'friction' };

export type Entry = Partial<Record<string, string>> & { reference?: Reference };

/** One use of a tool: the points given so far, and what has been typed. */
export interface Stroke<P extends InWorld = InSpace> {
  file: ProblemFile;
  points: Vec<P>[];
  entry: Entry;
  /** How near, in the problem's lengths, counts as on a body. */
  slack: number;
  selection: readonly Part[];
  /** The wheels that a cord has been led round. */
  bends?: Bend[];
  /** Alt is held, so nothing snaps. */
  free?: boolean;
  /** False while the last point still follows the pointer. */
  done?: boolean;
  sketchOf: (file: ProblemFile) => Sketch;
  withRigid: (file: ProblemFile, body: string, rigid: boolean) => ProblemFile;
  remove: (file: ProblemFile, parts: readonly Part[]) => ProblemFile;
}

export interface Made {
  file: ProblemFile;
  part?: Part;
}

export interface Tool {
  label: string;
  key: string;
  /** What it is for, in a few words, if it is listed behind a button of the toolbar. */
  purpose?: string;
  hint: string;
  /** A path on a 24 × 24 grid. */
  icon: string;
  group: 'loads' | 'bodies' | 'supports';
  /** How many points it takes. A tool that takes `many` is ended by Enter or a second click on the last. */
  points: 1 | 2 | 'many';
  entries: EntryKey[];
  /** What a typed length does to the rest of the drawing. */
  rescale?: (stroke: Stroke) => ProblemFile;
  /** Throws a ProblemError to say why nothing can be made of the stroke. */
  make: (stroke: Stroke) => Made;
  /** What it makes of a stroke in the force polygon, if it can draw there. */
  makeSide?: (stroke: Stroke<InForces>) => Made;
}

export function typed({ entry }: Stroke<InWorld>, { name }: EntryKey): FileValue | undefined {
  return entry[name]?.trim() ? typedValue(entry[name]) : undefined;
}

function numberOf(file: ProblemFile, { kind, label }: EntryKey, value: FileValue): number {
  try {
    return new Values(file).number([], kind, value);
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    return refuse(error.message.replace(/^The file/, label));
  }
}

/** A typed size, which must be more than zero. */
export function typedSize(stroke: Stroke, key: EntryKey): number | undefined {
  const value = typed(stroke, key);

  const size = value === undefined ? undefined : numberOf(stroke.file, key, value);
  return size === undefined || size > 0 ? size : refuse(`${key.label}: must be more than zero.`);
}

/** The typed angle. Up to 90° it is from the horizontal, on the side that was drawn, unless a reference is chosen. */
export function typedDirection({ file, entry }: Stroke<InWorld>, drawn: AnyVec | undefined): FileValue | undefined {
  const text = entry.angle?.trim();
  if (!text) return undefined;
  const usual = drawn && isAcute(file, text) ? 'horizontal' : 'x';
  return typedAngle(file, text, entry.reference ?? usual, drawn ? angleOf(drawn) : 0);
}

/** The points, with the last set to any length and angle that were typed. */
export function measuredPoints(stroke: Stroke): SpaceVec[] {
  const { points, file } = stroke;
  const [from, to] = points.slice(-2);
  if (!from || !to) return points;
  const length = typedSize(stroke, LENGTH);
  const stated = typedDirection(stroke, distance(from, to) ? sub(to, from) : undefined);
  // An unknown angle is drawn as it was sketched.
  const angle = isUnknown(stated) ? undefined : stated;
  if (length === undefined && angle === undefined) return points;
  const along = direction(angle === undefined ? angleOf(sub(to, from)) : numberOf(file, ANGLE, angle));
  return points.with(-1, step(from, along, length ?? distance(from, to)));
}
