import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { decodeText, readProblemFile } from '../file/json';
import { CAPS } from '../problem/caps';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';

const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function withFile<T>(verb: string, path: string, use: () => T): T {
  try {
    return use();
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    refuse(`Cannot ${verb} ${path}: ${FILE_ERRORS[code] ?? message}.`);
  }
}

/** Stops just past the limit, since standard input may have no end. */
function readBytes(path: string): Uint8Array {
  const [descriptor, bytes] = [path === '-' ? 0 : openSync(path, 'r'), Buffer.allocUnsafe(CAPS.fileBytes + 1)];
  try {
    let size = 0;
    for (let read = -1; read !== 0 && size < bytes.length; size += read)
      read = readSync(descriptor, bytes, size, bytes.length - size, null);
    if (size > CAPS.fileBytes) throw new Error(`it is larger than ${CAPS.fileBytes / 1e6} MB`);
    return bytes.subarray(0, size);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

/** `-` is standard input. */
export const readProblem = (path: string): ProblemFile =>
  readProblemFile(decodeText(withFile('read', path, () => readBytes(path))));

export const writeOutput = (path: string, content: string | Uint8Array): void =>
  withFile('write', path, () => writeFileSync(path, content));
