import type { Part } from '../figure/picture';
import { resultNames } from '../problem/results';
import type { FileForce, ProblemFile } from '../problem/schema';
import { sketchOf } from './sketch';

export const idsOfKind = (parts: readonly Part[], kind: Part['kind']): string[] =>
  parts.filter((part) => part.kind === kind).map(({ id }) => id);

/** Forces that named one that is gone take over its magnitude, and stay one cord among themselves. */
export function withoutBrokenCords(kept: FileForce[], all: readonly FileForce[]): FileForce[] {
  const heirs = new Map<string, string>();
  return kept.map((force) => {
    if (force.type !== 'force') return force;
    let { magnitude } = force;
    for (;;) {
      const named = all.find(({ id }) => id === String(magnitude).trim());
      if (named?.type !== 'force' || kept.includes(named)) break;
      magnitude = heirs.get(named.id) ?? named.magnitude;
      if (!heirs.has(named.id)) heirs.set(named.id, force.id);
    }
    return magnitude === force.magnitude ? force : { ...force, magnitude };
  });
}

/** Drops printed figures whose result no longer exists. */
export function withLivePrinted(file: ProblemFile): ProblemFile {
  const { printed, ...rest } = file;
  if (!printed) return file;
  const results = new Set(resultNames(sketchOf(rest).problem).map(({ name }) => name));
  const live = Object.entries(printed).filter(([name]) => results.has(name));
  if (live.length === Object.keys(printed).length) return file;
  return live.length ? { ...rest, printed: Object.fromEntries(live) } : rest;
}

/** Deletes parts, and the forces that cannot stand without them. */
export function remove(file: ProblemFile, parts: readonly Part[]): ProblemFile {
  const [bodies, grounds, forces] = [idsOfKind(parts, 'body'), idsOfKind(parts, 'ground'), idsOfKind(parts, 'force')];
  const isGone = (force: FileForce): boolean =>
    forces.includes(force.id) ||
    bodies.some((id) => id === force.on || id === force.by) ||
    (force.type === 'contact' && grounds.includes(force.ground ?? ''));
  return withLivePrinted({
    ...file,
    bodies: file.bodies.filter(({ id }) => !bodies.includes(id)),
    ...(file.ground && { ground: file.ground.filter(({ id }) => !grounds.includes(id)) }),
    forces: withoutBrokenCords(
      file.forces.filter((force) => !isGone(force)),
      file.forces,
    ),
  });
}
