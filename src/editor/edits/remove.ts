import type { Part } from '../../figure/picture';
import { refuse } from '../../problem/errors';
import { resultNames } from '../../problem/results';
import type { FileForce, ProblemFile } from '../../problem/schema';
import { cordEdits } from '../cord-edits';
import { sketchOf } from '../sketch';

export const idsOfKind = (parts: readonly Part[], kind: Part['kind']): string[] =>
  parts.filter((part) => part.kind === kind).map(({ id }) => id);

/** Forces that named one that is gone take over its magnitude, and stay one cord among themselves. */
export function withoutBrokenCords(kept: FileForce[], all: readonly FileForce[]): FileForce[] {
  const heirs = new Map<string, string>();
  return kept.map((force) => {
    if (force.magnitude === undefined) return force;
    let { magnitude } = force;
    for (;;) {
      const named = all.find(({ id }) => id === String(magnitude).trim());
      if (named?.magnitude === undefined || kept.includes(named)) break;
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

/** Whether a value names one of these results, or a part of one. */
export const mentions = (value: unknown, names: readonly string[]): boolean =>
  typeof value === 'string' &&
  [value.trim(), ...value.split(/[^\p{L}\p{N}_.]+/u)].some((word) =>
    names.some((name) => word === name || word.startsWith(`${name}.`)),
  );

/** Drops the derived values and the question that use results which are going. A machine that uses one has to be seen to first. */
export function withoutUsers(
  file: ProblemFile,
  results: readonly string[],
  machines: readonly string[] = [],
): ProblemFile {
  const gone = [...results];
  const kept = file.machines?.filter(({ id }) => !machines.includes(id));
  const user = kept?.find(({ id, type, ...inputs }) => Object.values(inputs).some((value) => mentions(value, gone)));
  if (user)
    refuse(
      `The ${user.type} "${user.id}" uses what would be deleted. Give it a value of its own first, or delete it too.`,
    );
  const derived = Object.entries(file.derived ?? {}).filter(([name, formula]) =>
    gone.includes(name) || mentions(formula, gone) ? !gone.push(name) : true,
  );
  const { find, ask, ...rest } = file;
  return {
    ...rest,
    ...(ask !== undefined && !mentions(ask, gone) && { ask }),
    ...(kept && { machines: kept }),
    ...(file.derived && { derived: Object.fromEntries(derived) }),
    ...(find && ![find.where, find.equals].some((value) => mentions(value, gone)) && { find }),
  };
}

/** Deletes parts, and the forces that cannot stand without them. */
export function remove(original: ProblemFile, parts: readonly Part[]): ProblemFile {
  const file = cordEdits(original)?.removed(original, parts) ?? original;
  const [bodies, grounds, forces] = [idsOfKind(parts, 'body'), idsOfKind(parts, 'ground'), idsOfKind(parts, 'force')];
  const isGone = (force: FileForce): boolean =>
    forces.includes(force.id) ||
    bodies.some((id) => id === force.on || id === force.by) ||
    grounds.includes(force.ground ?? '');
  const gone = [...idsOfKind(parts, 'machine'), ...file.forces.filter(isGone).map(({ id }) => id)];
  const kept = file.forces.filter((force) => !isGone(force));
  return withLivePrinted({
    ...withoutUsers(file, gone, idsOfKind(parts, 'machine')),
    bodies: file.bodies
      .filter(({ id }) => !bodies.includes(id))
      .map((body) => (body.order ? { ...body, order: body.order.filter((id) => !gone.includes(id)) } : body)),
    ...(file.ground && { ground: file.ground.filter(({ id }) => !grounds.includes(id)) }),

    forces: withoutBrokenCords(kept, file.forces),
  });
}
