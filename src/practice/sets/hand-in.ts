import * as z from 'zod/mini';
import { refuse, attempt as unlessFaulty, valueAt } from '../../problem/errors';
import { pack, unpack } from '../../storage/packing';
import { type Attempt, attemptSchema } from '../attempt';
import { type ProblemSet, readSet } from './problem-set';

/** A student's drawings, with the problems as they were set. The marked page carries it. */
export interface HandIn {
  varignonHandIn: 1;
  /** Empty for a single exercise, which asks for no name. */
  student: string;
  set: ProblemSet;
  attempts: Attempt[];
}

const NAME = 'varignon-hand-in';
const outline = z.object({
  varignonHandIn: z.literal(1),
  student: z.string(),
  set: z.unknown(),
  attempts: z.array(attemptSchema),
});

export const carrying = (handIn: HandIn): string => `<meta name="${NAME}" content="${pack(handIn)}">`;

/** Reads a marked page as text. Nothing in it is run or shown. */
export function readHandIn(page: string): HandIn {
  const [, packed] = new RegExp(`<meta name="${NAME}" content="([\\w-]+)"`).exec(page) ?? [];
  if (!packed)
    refuse(
      'It holds no drawings to mark. Only a page saved from Practise does; if an earlier release saved it, open it to read its marks.',
    );
  const data = unlessFaulty(() => unpack(packed));
  if (Number(valueAt(data, ['varignonHandIn'])) > 1)
    refuse('It was saved by a newer version of Varignon. Update to mark it.');
  const handIn =
    outline.safeParse(data).data ?? refuse('The drawings in it are damaged. Ask for it to be saved again.');
  return { ...handIn, set: readSet(handIn.set) };
}
