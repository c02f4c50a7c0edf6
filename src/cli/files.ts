import { readFileSync, writeFileSync } from 'node:fs';
import { ProblemError } from '../problem/errors';
import { decodeText, readProblemFile } from '../problem/read';
import type { ProblemFile } from '../problem/schema';

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export const refusal = (text: string): ProblemError => new ProblemError([{ path: [], about: [], text }]);

function withFile<T>(verb: string, path: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw refusal(`Cannot ${verb} ${path}: ${FILE_ERRORS[code] ?? message}.`);
  }
}

/** `-` is standard input. */
export const readProblem = (path: string): ProblemFile =>
  readProblemFile(decodeText(withFile('read', path, () => readFileSync(path === '-' ? 0 : path))));

export const writeOutput = (path: string, content: string | Uint8Array): void =>
  withFile('write', path, () => writeFileSync(path, content));
