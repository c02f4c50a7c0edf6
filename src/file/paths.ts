import { FORCE_SCHEMAS, MACHINE_SCHEMAS } from '../elements';
import { type Path, valueAt } from '../problem/errors';
import type { Force } from '../problem/force';
import type { ForceSchema } from '../problem/force-schema';
import type { MachineSchema } from '../problem/machines';
import { remembered } from '../problem/remembered';
import type { FileForce, ProblemFile } from '../problem/schema';
import { partOf } from '../problem/table';
import type { Kind } from '../problem/units';
import { lately, type Phrase, say } from '../text';

export const schemaOf = (force: { type: string }): ForceSchema => partOf<ForceSchema>(FORCE_SCHEMAS, force);
export const schemaOfMachine = (machine: { type: string }): MachineSchema =>
  partOf<MachineSchema>(MACHINE_SCHEMAS, machine);

export interface Field {
  path: Path;
  kind: Kind;
  /** What its slider is called, if it may have one. */
  name?: Phrase;
}

/** The values that a force's kind may hold, written or not. */
export const valuesOf = (force: FileForce, index: number): Field[] =>
  Object.entries(schemaOf(force).values).flatMap(([key, { kind, name, ends }]): Field[] => {
    const [path, own] = [['forces', index, key], name?.(force.id)];
    if (!ends) return [{ path, kind, name: own }];
    return ends.map((end, i) => ({ path: [...path, i], kind, name: own && say`${own} at ${end}` }));
  });

const STOP_VALUES = { angle: 'angle', radius: 'length', turns: 'number', groove: 'angle', mu: 'number' } as const;

const stopPaths = ({ cords = [] }: ProblemFile): Path[] =>
  cords.flatMap(({ path }, i) => path.map((_, stop) => ['cords', i, 'path', stop]));

/** The values that the cords may hold, written or not. */
export const cordValues = (file: ProblemFile): Field[] => [
  ...(file.cords ?? []).flatMap((_, i) =>
    ['tension', 'maxTension'].map((key): Field => ({ path: ['cords', i, key], kind: 'force' })),
  ),
  ...[...stopPaths(file), ...(file.pegs ?? []).map((_, i) => ['pegs', i])].flatMap((path) =>
    Object.entries(STOP_VALUES).map(([key, kind]) => ({ path: [...path, key], kind })),
  ),
];

/** Every path at which the file holds a place. */
export function placePaths(file: ProblemFile): Path[] {
  return [
    ...file.bodies.flatMap(({ outline }, i) => [
      ['bodies', i, 'at'],
      ['bodies', i, 'through'],
      ...(outline ?? []).map((_, j) => ['bodies', i, 'outline', j]),
    ]),
    ...(file.ground ?? []).flatMap((_, i) => [
      ['ground', i, 'from'],
      ['ground', i, 'to'],
    ]),
    ...file.forces.flatMap((force, i) => Object.keys(schemaOf(force).places).map((key) => ['forces', i, key])),
    ...file.forces.flatMap(
      (force, i) => schemaOf(force).stretches?.flatMap((key) => [0, 1].map((end) => ['forces', i, key, end])) ?? [],
    ),
    ...(file.pegs ?? []).map((_, i) => ['pegs', i, 'at']),
    ...stopPaths(file).flatMap((path) => ['at', 'round'].map((key) => [...path, key])),
  ].filter((path) => valueAt(file, path) !== undefined);
}

/** Every path at which the file holds a value, with its kind where the field has one. */
export const valuePaths = remembered((file: ProblemFile): readonly { path: Path; kind?: Kind }[] => {
  const pairs = [...placePaths(file), ...Object.keys(file.points ?? {}).map((name) => ['points', name])].filter(
    (path) => Array.isArray(valueAt(file, path)),
  );
  const lengths = [
    ...pairs.flatMap((path) => [
      [...path, 0],
      [...path, 1],
    ]),
    ...file.bodies.map((_, i) => ['bodies', i, 'radius']),
    ['view', 'size'],
  ];
  const all: { path: Path; kind?: Kind }[] = [
    ...Object.keys(file.params ?? {}).flatMap((name) =>
      [[], ['value'], ['min'], ['max'], ['step']].map((key) => ({ path: ['params', name, ...key] })),
    ),
    ...(file.machines ?? []).flatMap((machine, i) =>
      Object.entries(schemaOfMachine(machine).inputs).map(([key, { kind }]) => ({ path: ['machines', i, key], kind })),
    ),
    ...Object.keys(file.derived ?? {}).map((name) => ({ path: ['derived', name] })),
    ...[['where'], ['equals'], ['between', 0], ['between', 1]].map((keys) => ({ path: ['find', ...keys] })),
    ...(file.ground ?? []).map((_, i) => ({ path: ['ground', i, 'mu'], kind: 'number' as const })),
    ...file.bodies.map((_, i) => ({ path: ['bodies', i, 'mu'], kind: 'number' as const })),
    ...file.bodies.map((_, i) => ({ path: ['bodies', i, 'thrust'], kind: 'force' as const })),
    ...lengths.map((path) => ({ path, kind: 'length' as const })),
    ...file.forces.flatMap(valuesOf),
    ...cordValues(file),
  ];
  return all.filter(({ path }) => ['number', 'string'].includes(typeof valueAt(file, path)));
});

/** Whether a force of this kind has a place of its own, and not one that follows from its ends. */
export const takesPlace = (force: { type: string }): boolean => 'at' in schemaOf(force).places;

const mentionOf = lately((param) => new RegExp(`(?<![\\p{L}_.])${param}(?![\\p{L}\\d_])`, 'u'));
const expressionsOf = remembered((file: ProblemFile) =>
  valuePaths(file)
    .map(({ path }) => valueAt(file, path))
    .filter((value) => typeof value === 'string')
    .join('\n'),
);

/** Whether any value but the param's own names it. */
export const isUsed = (file: ProblemFile, param: string): boolean => mentionOf(param).test(expressionsOf(file));

/** Where the file keeps one of a force's values. A strand has an angle only if one of its ends states it. */
export function pathOfKey(file: ProblemFile, { id, strand, wrap }: Force, key: string): Path | undefined {
  const cord = ['cords', file.cords?.findIndex((each) => each.id === (strand ?? wrap)?.cord.id) ?? -1];
  if (wrap) return [...cord, 'path', wrap.index, key];
  if (!strand) return ['forces', file.forces.findIndex((force) => force.id === id), key];
  if (key !== 'angle') return [...cord, key];
  const end = strand.stops.findIndex(({ angle }) => angle !== undefined);
  return end < 0 ? undefined : [...cord, 'path', strand.index + end, key];
}
