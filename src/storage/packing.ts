import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';
import { type Lecture, readLecture } from './lecture';
import { DAMAGED, readShared, type SharedProblem, type SharedView, withoutPictures } from './link';

const MAX_UNPACKED_BYTES = 2_000_000;
/** JSON, deflated, in base64url. */
export function pack(data: unknown): string {
  const bytes = deflateSync(strToU8(JSON.stringify(data)), { level: 9 });
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export function unpack(text: string): unknown {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let data: unknown;
  try {
    const bytes = strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
    const inflater = new Inflate((chunk) => {
      size += chunk.length;
      chunks.push(chunk);
    });
    // In small pieces, so that a link made to unpack without end is stopped early.
    for (let at = 0; at < bytes.length && size <= MAX_UNPACKED_BYTES; at += 1024)
      inflater.push(bytes.subarray(at, at + 1024), at + 1024 >= bytes.length);
    const decoder = new TextDecoder();
    if (size <= MAX_UNPACKED_BYTES)
      data = JSON.parse(chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join(''));
  } catch {
    refuse(DAMAGED);
  }
  return size > MAX_UNPACKED_BYTES
    ? refuse('The link unpacks to more than 2 MB, which is more than any problem needs.')
    : data;
}

export const packProblem = (file: ProblemFile, view: SharedView): string => pack({ file: withoutPictures(file), view });

export const unpackProblem = (text: string): SharedProblem => readShared(unpack(text));

export const packLecture = (lecture: Lecture): string =>
  pack({ ...lecture, problems: lecture.problems.map(({ file, view }) => ({ file: withoutPictures(file), view })) });

export const unpackLecture = (text: string): Lecture => readLecture(unpack(text));
