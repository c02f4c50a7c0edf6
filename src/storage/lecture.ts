import * as z from 'zod/mini';
import { refuse, valueAt } from '../problem/errors';
import { readEach, type SharedProblem } from './link';

/** Problems in the order that they are shown. */
export interface Lecture {
  varignonLecture: 1;
  title: string;
  problems: SharedProblem[];
}

const outline = z.strictObject({
  varignonLecture: z.literal(1),
  title: z._default(z.string(), ''),
  problems: z.array(z.looseObject({})),
});

export const blankLecture = (): Lecture => ({ varignonLecture: 1, title: '', problems: [] });

export function readLecture(data: unknown): Lecture {
  const version = valueAt(data, ['varignonLecture']);
  if (typeof version === 'number' && version > 1)
    refuse('The lecture was made by a newer version of Varignon. Update to open it.');
  const lecture =
    outline.safeParse(data).data ??
    refuse('A lecture holds "varignonLecture": 1, a "title" and a list of "problems", and nothing else.');
  return { ...lecture, problems: readEach(lecture.problems) };
}

export const isLecture = (data: unknown): boolean => valueAt(data, ['varignonLecture']) !== undefined;
