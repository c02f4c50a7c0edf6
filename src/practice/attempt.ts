import * as z from 'zod/mini';
import { attempt as unlessFaulty } from '../problem/errors';
import { strokeKeys } from '../problem/schema';
import { Values } from '../problem/values';
import type { Lesson, Question } from './tasks';

export const MISTAKES = {
  'wrong-sense': 'Slip the wrong way',
  'wrong-mode': 'Not how it gives way',
  extra: 'A force too many',
  'wrong-side': 'Friction on the wrong side',
  'no-friction': 'Friction left out',
  'from-surface': 'φ taken from the surface',
  'wrong-tangent': 'The wrong tangent',
  'shaft-radius': 'r used for the circle',
  'not-reversed': 'Shared force not reversed',
  'tail-to-tail': 'Tail to tail',
  missing: 'A force is missing',
  scale: 'Scale misread',
  mass: 'Mass for weight',
  sign: 'Sign slip',
  unit: 'Unit slip',
} as const;
export type Mistake = keyof typeof MISTAKES;

const phrase = z.array(
  z.union([z.string(), z.object({ kind: z.enum(['force', 'body', 'symbol', 'amount']), id: z.string() })]),
);

const finding = z.object({
  about: z.string(),
  /** `carried` follows rightly from an earlier mistake, and loses nothing. */
  grade: z.enum(['right', 'carried', 'inexact', 'wrong']),
  mistake: z.optional(z.enum(Object.keys(MISTAKES) as Mistake[])),
  text: z.readonly(phrase),
});

const handiwork = z.object({
  /** The card picked: the side of the normal, or of a circle's centre. +1 is counter-clockwise. */
  choice: z.optional(z.number()),
  /** The force that one centimetre stands for. */
  scale: z.optional(z.number().check(z.positive())),
  /** The paper is in centimetres. */
  strokes: z.array(strokeKeys),
  answers: z.record(z.string(), z.string()),
});

const work = z.object({
  ...handiwork.shape,
  /** The work as the first check found it, if it has been changed since. A lecturer's copy marks this again. */
  asChecked: z.optional(handiwork),
  /** The last hint given, counted through all of the task's hints. */
  hint: z.optional(z.int()),
  /** A step was shown before the first check. */
  shown: z.optional(z.boolean()),
  /** What the first check found, which is what counts. */
  first: z.optional(z.array(finding)),
});

export const attemptSchema = z.record(z.string(), work);

export type Stroke = z.infer<typeof strokeKeys>;
export type Surface = Stroke['surface'];
export type Finding = z.infer<typeof finding>;
export type Work = z.infer<typeof work>;
/** The student's work, by task. */
export type Attempt = Readonly<Record<string, Work>>;

const NO_WORK: Work = { strokes: [], answers: {} };
export const workOn = (attempt: Attempt, key: string): Work => attempt[key] ?? NO_WORK;

/** The work as its first check found it. */
export const whenChecked = (work: Work): Work => ({ ...work, ...work.asChecked });

export const arrowNamed = ({ strokes }: Pick<Work, 'strokes'>, name: string): Stroke | undefined =>
  strokes.find((each) => each.kind === 'arrow' && each.name === name);

/** What the student entered, in the problem's units. An entry may have its own unit, or be a sum. */
export function answerTo({ file }: Lesson, { answers }: Work, { name, kind }: Question): number | undefined {
  const text = Object.hasOwn(answers, name) ? answers[name]?.trim() : undefined;
  return text ? unlessFaulty(() => new Values(file).number([], kind, text)) : undefined;
}
