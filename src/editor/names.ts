import { produce } from 'immer';
import type { Part } from '../figure/picture';
import { type Path, valueAt } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { isName, tokenise } from '../problem/tokens';
import type { Kind } from '../problem/units';
import { Values } from '../problem/values';
import { isValue, refuse, withValue } from './fields';

export type Named = Part | { kind: 'param' | 'point'; id: string };

export function namesOf(file: ProblemFile, kind: Named['kind']): string[] {
  if (kind === 'point') return Object.keys(file.points ?? {});
  if (kind === 'body' || kind === 'ground')
    return ((kind === 'body' ? file.bodies : file.ground) ?? []).map(({ id }) => id);
  return [...Object.keys(file.params ?? {}), ...file.forces.map(({ id }) => id)];
}

/** The first of `wanted` that is free, or else the last of them with a number. */
export function freshName(taken: readonly string[], ...wanted: string[]): string {
  const free = wanted.find((name) => !taken.includes(name));
  if (free !== undefined) return free;
  const stem = (wanted.at(-1) ?? '').replace(/\d+$/, '');
  let number = 2;
  while (taken.includes(stem + number)) number++;
  return stem + number;
}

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
      ...(outline ?? []).map((_, j) => ['bodies', i, 'outline', j]),
    ]),
    ...(file.ground ?? []).flatMap((_, i) => [
      ['ground', i, 'from'],
      ['ground', i, 'to'],
    ]),
    ...file.forces.map((_, i) => ['forces', i, 'at']),
  ].filter((path) => valueAt(file, path) !== undefined);
}

/** Every path at which the file holds a value, with its kind where the field has one. */
export function valuePaths(file: ProblemFile): { path: Path; kind?: Kind }[] {
  const pairs = [...placePaths(file), ...namesOf(file, 'point').map((name) => ['points', name])].filter((path) =>
    Array.isArray(valueAt(file, path)),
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
    ...lengths.map((path) => ({ path, kind: 'length' as const })),
    ...file.forces.flatMap((_, i) =>
      Object.entries(FORCE_KINDS).map(([key, kind]) => ({ path: ['forces', i, key], kind })),
    ),
  ];
  return all.filter(({ path }) => isValue(valueAt(file, path)));
}

/** An expression with some of its params replaced. Units that are spelt like a param are left alone. */
export function substituted(
  { scope }: Values,
  text: string,
  replacement: (name: string) => string | undefined,
): string {
  return tokenise(text, scope.units, (name) => scope.names.has(name))
    .toReversed()
    .reduce((result, token, i, tokens) => {
      const isCall = text.charAt(tokens[i - 1]?.start ?? -1) === '(';
      const next =
        token.type === 'name' && !isCall && scope.names.has(token.name) ? replacement(token.name) : undefined;
      return next === undefined ? result : result.slice(0, token.start) + next + result.slice(token.end);
    }, text);
}

const renamedKeys = <T>(record: Record<string, T>, rename: (key: string) => string): Record<string, T> =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [rename(key), value]));

function renameParam(file: ProblemFile, from: string, to: string): ProblemFile {
  if (!isName(to) || ['pi', 'least', 'cw', 'ccw'].includes(to))
    refuse(`"${to}" cannot name a slider: start with a letter, and use only letters, digits and _.`);
  const values = new Values(file);
  const rewritten = valuePaths(file).reduce((next, { path }) => {
    const text = valueAt(file, path);
    const isCord = file.forces.some(({ id }) => id === text);
    return typeof text === 'string' && !isCord
      ? withValue(
          next,
          path,
          substituted(values, text, (name) => (name === from ? to : undefined)),
        )
      : next;
  }, file);
  return { ...rewritten, params: renamedKeys(rewritten.params ?? {}, (key) => (key === from ? to : key)) };
}

/** Renames a part, and every reference to it. */
export function rename(file: ProblemFile, { kind, id: from }: Named, to: string): ProblemFile {
  if (to === from) return file;
  if (to === '' || to === '__proto__') refuse('A name cannot be empty.');
  if (namesOf(file, kind).includes(to)) refuse(`"${to}" is already the name of something else.`);
  if (kind === 'force' && (/^[-+.\d]/.test(to) || to === '?' || to === 'least'))
    refuse(`"${to}" would be mistaken for a value. Start the name with a letter.`);
  const swap = (name: string): string => (name === from ? to : name);
  if (kind === 'param') return renameParam(file, from, to);
  if (kind === 'point') {
    const rewritten = placePaths(file).reduce(
      (next, path) => (valueAt(file, path) === from ? withValue(next, path, to) : next),
      file,
    );
    return { ...rewritten, points: renamedKeys(rewritten.points ?? {}, swap) };
  }
  return produce(file, (draft) => {
    for (const item of (kind === 'body' ? draft.bodies : kind === 'ground' ? draft.ground : draft.forces) ?? [])
      item.id = swap(item.id);
    for (const force of draft.forces) {
      if (kind === 'body')
        Object.assign(force, { on: swap(force.on) }, force.by === undefined ? {} : { by: swap(force.by) });
      if (kind === 'ground' && force.type === 'contact' && force.ground === from) force.ground = to;
      if (kind === 'force' && force.type === 'force' && String(force.magnitude).trim() === from) force.magnitude = to;
    }
    if (kind === 'force' && draft.printed)
      draft.printed = renamedKeys(draft.printed, (name) => name.replace(/^[^.]+/, swap));
  });
}
