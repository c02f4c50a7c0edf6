import type { Force } from '../problem/force';
import type { FileForce, ProblemFile } from '../problem/schema';

// An edit leaves what it does not touch as the same objects. A force that is untouched, in a file that differs only in
// other forces' values, resolves as it did; and what has been remembered of it then holds for the next frame too.

const known = new WeakMap<FileForce, { setting: object; force: Force }>();
let last: { file: ProblemFile; setting: object } | undefined;

function differOnlyInForces(one: ProblemFile, other: ProblemFile): boolean {
  const keys = Object.keys({ ...one, ...other }) as (keyof ProblemFile)[];
  const isAlike = ({ id, type, on, by }: FileForce, i: number): boolean => {
    const twin = other.forces[i];
    return id === twin?.id && type === twin.type && on === twin.on && by === twin.by;
  };
  return (
    keys.every((key) => key === 'forces' || one[key] === other[key]) &&
    one.forces.length === other.forces.length &&
    one.forces.every(isAlike)
  );
}

/** Whether it differs only in its forces' values from the last file that passed its checks. */
export const isFamiliar = (file: ProblemFile): boolean => last !== undefined && differOnlyInForces(last.file, file);

/** Gives each force of this file as it was resolved before, or else by `read`. */
export function unchangedIn(file: ProblemFile, familiar: boolean): (written: FileForce, read: () => Force) => Force {
  const setting = last && familiar ? last.setting : {};
  last = { file, setting };
  return (written, read) => {
    const before = known.get(written);
    if (before?.setting === setting) return before.force;
    const force = read();
    // The size of one that shares a cord is written in another.
    if (force.cord === force.id) known.set(written, { setting, force });
    return force;
  };
}
