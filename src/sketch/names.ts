import type { Part } from '../figure/picture';
import type { ProblemFile } from '../problem/schema';
import { looksLike } from '../text';
import { partsOfCord } from './cords';

export type Named = Part | { kind: 'param' | 'point' | 'derived'; id: string };

export function namesOf(file: ProblemFile, kind: Named['kind']): string[] {
  if (kind === 'point') return Object.keys(file.points ?? {});
  if (kind === 'body' || kind === 'ground' || kind === 'peg')
    return ({ body: file.bodies, ground: file.ground, peg: file.pegs }[kind] ?? []).map(({ id }) => id);
  return [
    ...Object.keys(file.params ?? {}),
    ...Object.keys(file.derived ?? {}),
    ...[...file.forces, ...(file.cords ?? []), ...(file.machines ?? [])].map(({ id }) => id),
  ];
}

/** The first of `wanted` that is free, or else the last of them with a number. */
export function freshName(taken: readonly string[], ...wanted: string[]): string {
  const isTaken = (name: string): boolean => taken.some((other) => looksLike(name, other));
  const free = wanted.find((name) => !isTaken(name));
  if (free !== undefined) return free;
  const stem = (wanted.at(-1) ?? '').replace(/\d+$/, '');
  let number = 2;
  while (isTaken(stem + number)) number++;
  return stem + number;
}

export const allParts = (file: ProblemFile): Part[] => [
  ...file.bodies.map(({ id }): Part => ({ kind: 'body', id })),
  ...(file.ground ?? []).map(({ id }): Part => ({ kind: 'ground', id })),
  ...(file.pegs ?? []).map(({ id }): Part => ({ kind: 'peg', id })),
  ...file.forces.map(({ id }): Part => ({ kind: 'force', id })),
  ...(file.cords ?? []).flatMap(partsOfCord),
  ...(file.machines ?? []).map(({ id }): Part => ({ kind: 'machine', id })),
];
