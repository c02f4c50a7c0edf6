import * as z from 'zod/mini';
import { validated } from '../check/printed';
import { checkFile } from '../file/read';
import { ProblemError, refuse } from '../problem/errors';
import type { ProblemFile } from '../problem/schema';

const point = z.object({ x: z.number(), y: z.number() });
/** `span` is the length that the shorter side of the diagram takes in, so that a view suits any screen. */
const sight = z.object({ centre: point, span: z.number().check(z.positive()), columns: z.int().check(z.positive()) });

const viewSchema = z.object({
  reverse: z.optional(z.boolean()),
  apart: z.optional(z.boolean()),
  givens: z.optional(z.boolean()),
  bothLimits: z.optional(z.boolean()),
  withoutFriction: z.optional(z.boolean()),
  byHand: z.optional(z.boolean()),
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

/** How an exercise is done: all by drawing, or by a beginner who picks cones' edges and tangents from cards. */
export const LEVELS = ['drawing', 'cards'] as const;
export type Level = (typeof LEVELS)[number];

export const DAMAGED = 'The link is damaged or incomplete. Ask for it to be sent again, in one piece.';

/** A book's picture stays on the device: it is large, and not the sender's to pass on. */
export const withoutPictures = ({ pictures: _, ...file }: ProblemFile): ProblemFile => file;

export interface SharedProblem {
  file: ProblemFile;
  view: SharedView;
}

export const withoutAnswers = (file: ProblemFile): ProblemFile => ({
  ...withoutPictures(file),
  printed: undefined,
  strokes: undefined,
});

export function readShared(data: unknown): SharedProblem {
  const shared = z.object({ file: z.unknown(), view: z.catch(viewSchema, {}) }).safeParse(data);
  return shared.success ? { file: validated(checkFile(shared.data.file)), view: shared.data.view } : refuse(DAMAGED);
}

/** A fault names its problem's place in the list. */
export const readEach = (problems: unknown[]): SharedProblem[] =>
  problems.map((problem, index) => {
    try {
      return readShared(problem);
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      throw new ProblemError(error.faults.map((fault) => ({ ...fault, text: `Problem ${index + 1}: ${fault.text}` })));
    }
  });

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
