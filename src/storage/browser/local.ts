import { quietly } from '../quietly';
import type { Entry } from './database';

// localStorage writes at once, which IndexedDB cannot. It holds the journal: each change until the database has it.
// Under their plain keys it holds the records of version 1, and all records where there is no database.

const JOURNAL = 'varignon-journal ';

/** A preference, such as `varignon.theme`, has no second dot. */
export const isRecordKey = (key: string): boolean => /^varignon\.[a-z-]+\../.test(key);

export const recordKeyOf = (localKey: string): string => localKey.replace(JOURNAL, '');

export const localRecordKeys = (): string[] => [
  ...new Set((quietly(() => Object.keys(localStorage)) ?? []).map(recordKeyOf).filter(isRecordKey)),
];

export const readPlain = (key: string): string | undefined => quietly(() => localStorage.getItem(key)) ?? undefined;

export const dropPlain = (key: string): void => quietly(() => localStorage.removeItem(key));

export function readJournal(key: string): Entry | undefined {
  const line = readPlain(JOURNAL + key) ?? '';
  const [head, at] = /^(\d+) /.exec(line) ?? [];
  return head ? { at: Number(at), text: line.slice(head.length) } : undefined;
}

/** Leaves a change that is later than `at`. */
export function dropJournal(key: string, at: number): void {
  if ((readJournal(key)?.at ?? 0) <= at) dropPlain(JOURNAL + key);
}

/** Throws where storage is full or blocked. */
export const writeJournal = (key: string, { at, text }: Entry): void =>
  localStorage.setItem(JOURNAL + key, `${at} ${text}`);

/** Throws where storage is full or blocked. */
export function writePlain(key: string, { at, text }: Entry): void {
  if (text) localStorage.setItem(key, text);
  else localStorage.removeItem(key);
  dropJournal(key, at);
}
