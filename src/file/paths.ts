import { type Path, valueAt } from '../problem/errors';
import { kindOfMachine } from '../problem/machines';
import type { ProblemFile } from '../problem/schema';
import type { Kind } from '../problem/units';

const FORCE_KINDS: Readonly<Record<string, Kind>> = {
  magnitude: 'force',
  angle: 'angle',
  normal: 'angle',
  slip: 'angle',
  mu: 'number',
  radius: 'length',
  moment: 'moment',
  turn: 'number',
};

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
    ...file.forces.flatMap((_, i) => ['at', 'from', 'to'].map((key) => ['forces', i, key])),
  ].filter((path) => valueAt(file, path) !== undefined);
}

/** Every path at which the file holds a value, with its kind where the field has one. */
export function valuePaths(file: ProblemFile): { path: Path; kind?: Kind }[] {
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
    ...(file.machines ?? []).flatMap(({ type }, i) =>
      Object.entries(kindOfMachine(type).inputs).map(([key, { kind }]) => ({ path: ['machines', i, key], kind })),
    ),
    ...Object.keys(file.derived ?? {}).map((name) => ({ path: ['derived', name] })),
    ...[['where'], ['equals'], ['between', 0], ['between', 1]].map((keys) => ({ path: ['find', ...keys] })),
    ...(file.ground ?? []).map((_, i) => ({ path: ['ground', i, 'mu'], kind: 'number' as const })),
    ...file.bodies.map((_, i) => ({ path: ['bodies', i, 'thrust'], kind: 'force' as const })),
    ...file.forces.flatMap((_, i) =>
      [0, 1].map((end) => ({ path: ['forces', i, 'intensity', end], kind: 'force per length' as const })),
    ),
    ...lengths.map((path) => ({ path, kind: 'length' as const })),
    ...file.forces.flatMap((_, i) =>
      Object.entries(FORCE_KINDS).map(([key, kind]) => ({ path: ['forces', i, key], kind })),
    ),
  ];
  return all.filter(({ path }) => ['number', 'string'].includes(typeof valueAt(file, path)));
}
