import type { SpaceVec } from '../../geometry/vec';
import type { Part } from '../figure/picture';
import type { Force } from '../problem/force';
import type { FileCord, FilePlace, FileStop, ProblemFile } from '../problem/schema';
import type { Sketch } from './sketch';

/** Something that a cord can run round. */
export interface Wheel {
  centre: SpaceVec;
  radius: number;
  /** A disc, a peg that no cord touches, or else a wrap that is on it already. */
  part: Part;
  /** What a stop on it says, but for its side. */
  stop: FileStop & { round: FilePlace };
}

/** A wheel that the cord being threaded has come round. */
export interface Bend {
  wheel: Wheel;
  /** +1 if the cord runs counter-clockwise. */
  side: number;
  /** Degrees so far. */
  turn: number;
  /** The bearing of a click beside it, which keeps the cord on it. */
  tapped?: number;
}

/** The forces that have an index in the file. The parts of its cords come after them. */
export const ownForces = ({ file, problem }: Sketch): Force[] => problem.forces.slice(0, file.forces.length);

/** The index of the cord that has this name, or a part with this name; −1 if none has. */
export const cordIndex = ({ cords = [] }: ProblemFile, id: string): number =>
  cords.findIndex((cord) => cord.id === id.split('.')[0]);

export function partsOfCord({ id, path, closed }: FileCord): Part[] {
  const count = path.length - Number(!closed);
  const numbered = (stem: string, length: number): string[] =>
    Array.from({ length }, (_, i) => `${id}.${stem}${i + 1}`);
  const ids = [...(count > 1 ? numbered('t', count) : [id]), ...numbered('wrap', closed ? count : count - 1)];
  return ids.map((each) => ({ kind: 'force', id: each }));
}
