import { sizeOf } from '../../geometry/polygon';
import { vec } from '../../geometry/vec';
import type { Part } from '../figure/picture';
import { placePaths, schemaOf, takesPlace, valuePaths } from '../file/paths';
import { refuse, valueAt } from '../problem/errors';
import { namesIn, paramValue } from '../problem/fields';
import type { FileForce, ProblemFile } from '../problem/schema';
import { unknownParams, Values } from '../problem/values';
import { cordIndex } from '../sketch/cords';
import { allParts, freshName, type Named, namesOf } from '../sketch/names';
import { cordEdits } from './cord-edits';
import { convertUnits } from './edits/convert';
import { idsOfKind, mentions, withoutBrokenCords } from './edits/remove';
import { rename } from './edits/rename';
import { askNothing } from './edits/unask';
import { arrange, sliding } from './shapes/arrange';
import { pinnedDown, sketchOf } from './sketch';

/** Some parts as a problem of their own. A body with no place in it is only there for its forces to name. */
export interface Clipping {
  file: ProblemFile;
  /** The bodies that were copied themselves. */
  bodies: string[];
}

const only = <T>(record: Record<string, T> | undefined, keys: Set<unknown>): Record<string, T> =>
  Object.fromEntries(Object.entries(record ?? {}).filter(([key]) => keys.has(key)));

export function copy(original: ProblemFile, parts: readonly Part[]): Clipping {
  const [grounds, ids] = [idsOfKind(parts, 'ground'), idsOfKind(parts, 'force')];
  // One thing is asked at a time, so a copy takes an unknown param as a number.
  const known = unknownParams(original).length ? askNothing(original) : original;
  const file = known.cords || idsOfKind(parts, 'body').length ? pinnedDown(known) : known;
  const { bodies = idsOfKind(parts, 'body'), ...corded } = cordEdits(file)?.clipped(file, parts) ?? {};
  const isInside = ({ on, by }: FileForce): boolean => bodies.includes(on) && (by === undefined || bodies.includes(by));
  const forces = withoutBrokenCords(
    file.forces.filter((force) => isInside(force) || (bodies.length === 0 && ids.includes(force.id))),
    file.forces,
  ).map((force) => {
    if (force.ground === undefined || grounds.includes(force.ground)) return force;
    const { ground: _, ...loose } = force;
    return loose;
  });
  const taken = [...forces, ...(('cords' in corded && corded.cords) || [])];
  const left = [...file.forces, ...(file.cords ?? [])]
    .map(({ id }) => id)
    .filter((id) => !taken.some((force) => force.id === id));
  // A machine that takes its load from a force comes only with that force.
  const machines = file.machines?.filter(
    ({ id, type, ...inputs }) =>
      idsOfKind(parts, 'machine').includes(id) && !Object.values(inputs).some((value) => mentions(value, left)),
  );
  const { varignon, units, gravity, view, params, points } = file;
  const named = file.bodies.filter(
    ({ id }) => bodies.includes(id) || forces.some(({ on, by }) => id === on || id === by),
  );
  const ground = file.ground?.filter(({ id }) => grounds.includes(id));
  const whole = {
    varignon,
    units,
    gravity,
    view: { size: view?.size },
    params,
    bodies: named,
    ground,
    forces,
    ...corded,
    machines,
  };
  const clipped = { ...whole, points: only(points, new Set(placePaths(whole).map((path) => valueAt(whole, path)))) };
  const values = new Values(file);
  const texts = valuePaths(clipped)
    .filter(({ path }) => path[0] !== 'params')
    .map(({ path }) => valueAt(clipped, path));
  const expressions = [gravity, ...texts].filter((text) => !forces.some(({ id }) => id === text));
  const used = new Set(expressions.flatMap((text) => namesIn(values, text)));
  for (const name of used) for (const inner of namesIn(values, paramValue(file, name))) used.add(inner);
  return { file: { ...clipped, params: only(params, used) }, bodies };
}

function renamedApart(clip: ProblemFile, file: ProblemFile, parts: Named[]): ProblemFile {
  return parts.reduce((next, part) => {
    const taken = namesOf(file, part.kind);
    return taken.includes(part.id)
      ? rename(next, part, freshName([...taken, ...namesOf(next, part.kind)], part.id))
      : next;
  }, clip);
}

/** Forces alone go onto `target`, or else back onto the body that they came from. */
function rehomed(clip: ProblemFile, file: ProblemFile, target: string | undefined): FileForce[] {
  const ids = namesOf(file, 'body');
  return clip.forces.map((whole) => {
    if (schemaOf(whole).makesJoints) return whole;
    const { by, ...force } = whole;
    const on =
      target ??
      (ids.includes(force.on) ? force.on : (ids[0] ?? refuse('Draw a body first, to paste these forces onto.')));
    const figure = sketchOf(file).layout.figures.get(on);
    const moves = on !== force.on && figure && takesPlace(force);
    const at = moves ? { at: [figure.centre.x, figure.centre.y] as [number, number] } : {};
    const { face, rolling, ...point } = force;
    return {
      ...(moves ? point : force),
      ...at,
      on,
      ...(by !== undefined && by !== on && ids.includes(by) ? { by } : {}),
    };
  });
}

type Pasted = { file: ProblemFile; parts: Part[] };

export function paste(original: ProblemFile, clipping: Clipping, target?: string): Pasted {
  const hasGeometry =
    clipping.bodies.length > 0 ||
    [clipping.file.ground, clipping.file.cords, clipping.file.pegs].some((items) => items?.length);
  const file = hasGeometry ? pinnedDown(original) : original;
  let clip = convertUnits(clipping.file, new Values(file).units);
  if (hasGeometry && (file.bodies.length || file.cords || file.pegs)) {
    const [here, there] = [sketchOf(file).layout.box, sketchOf(clip).layout.box];
    const across = here.max.x - there.min.x - 0.1 * Math.min(sizeOf(here).x, sizeOf(there).x);
    // Cords reach out, and would tangle where bodies only overlap.
    const clear = clip.cords || clip.pegs ? here.max.x - there.min.x : across;
    clip = arrange(clip, allParts(clip), sliding(vec(clear, 0)));
  }
  const clashing = Object.keys(clip.params ?? {}).filter(
    (name) => JSON.stringify(paramValue(file, name)) !== JSON.stringify(paramValue(clip, name)),
  );
  clip = renamedApart(clip, file, [
    ...clashing.map((id): Named => ({ kind: 'param', id })),
    ...namesOf(clip, 'point').map((id): Named => ({ kind: 'point', id })),
    ...allParts({ ...clip, cords: [] }).filter(({ kind }) => kind !== 'body' || hasGeometry),
    ...(clip.cords ?? []).map(({ id }): Named => ({ kind: 'force', id })),
  ]);
  const added = hasGeometry ? clip : { ...clip, bodies: [], forces: rehomed(clip, file, target) };
  const merged = <T>(key: string, value: T[] | Record<string, T>): object =>
    Object.keys(value).length ? { [key]: value } : {};
  return {
    file: {
      ...file,
      ...merged('params', { ...added.params, ...file.params }),
      ...merged('points', { ...file.points, ...added.points }),
      ...merged('ground', [...(file.ground ?? []), ...(added.ground ?? [])]),
      ...merged('cords', [...(file.cords ?? []), ...(added.cords ?? [])]),
      ...merged('pegs', [...(file.pegs ?? []), ...(added.pegs ?? [])]),
      ...merged('machines', [...(file.machines ?? []), ...(added.machines ?? [])]),
      bodies: [...file.bodies, ...added.bodies],
      forces: [...file.forces, ...added.forces],
    },
    parts: allParts(added).filter(({ kind, id }) => kind !== 'force' || !hasGeometry || cordIndex(added, id) >= 0),
  };
}
