import { deflateSync, Inflate, strFromU8, strToU8 } from 'fflate';
import * as z from 'zod/mini';
import { validated } from '../check/printed';
import { checkFile } from '../file/read';
import { refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';

const point = z.object({ x: z.number(), y: z.number() });
/** `span` is the length that the shorter side of the diagram takes in, so that a view suits any screen. */
const sight = z.object({ centre: point, span: z.number().check(z.positive()), columns: z.int().check(z.positive()) });

const viewSchema = z.object({
  reverse: z.optional(z.boolean()),
  apart: z.optional(z.boolean()),
  bothLimits: z.optional(z.boolean()),
  withoutFriction: z.optional(z.boolean()),
  showWorking: z.optional(z.boolean()),
  showWhatIf: z.optional(z.boolean()),
  sheet: z.optional(z.string()),
  pieces: z.optional(z.int().check(z.positive())),
  answer: z.optional(z.int().check(z.nonnegative())),
  wanted: z.optional(z.enum(['range', 'least', 'greatest'])),
  trial: z.optional(z.object({ of: z.string(), value: z.number() })),
  step: z.optional(z.int().check(z.nonnegative())),
  poles: z.optional(z.record(z.string(), point)),
  sights: z.optional(z.record(z.string(), z.optional(sight))),
});

export type SharedView = z.infer<typeof viewSchema>;
export const VIEW_KEYS = Object.keys(viewSchema.shape) as (keyof SharedView)[];
export type Sight = z.infer<typeof sight>;

const MAX_UNPACKED_BYTES = 2_000_000;
const DAMAGED = 'The link is damaged or incomplete. Ask for it to be sent again, in one piece.';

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

/** A book's picture stays on the device: it is large, and not the sender's to pass on. */
export const withoutPictures = ({ pictures: _, ...file }: ProblemFile): ProblemFile => file;

export const packProblem = (file: ProblemFile, view: SharedView): string => pack({ file: withoutPictures(file), view });

export interface SharedProblem {
  file: ProblemFile;
  view: SharedView;
}

export const withoutAnswers = (file: ProblemFile): ProblemFile => ({ ...withoutPictures(file), printed: undefined });

export function readShared(data: unknown): SharedProblem {
  const shared = z.object({ file: z.unknown(), view: z.catch(viewSchema, {}) }).safeParse(data);
  return shared.success ? { file: validated(checkFile(shared.data.file)), view: shared.data.view } : refuse(DAMAGED);
}

export const unpackProblem = (text: string): SharedProblem => readShared(unpack(text));

/** A file's text, with each body and force on a line of its own. */
export function fileText(file: ProblemFile): string {
  const lines = Object.entries(file).flatMap(([key, value]) => {
    if (value === undefined) return [];
    const text =
      Array.isArray(value) && value.length
        ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
        : JSON.stringify(value);
    return [`  ${JSON.stringify(key)}: ${text}`];
  });
  return `{\n${lines.join(',\n')}\n}\n`;
}
