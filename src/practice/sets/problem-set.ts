import * as z from 'zod/mini';
import { refuse, valueAt } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { DAMAGED, LEVELS, type Level, readEach, type SharedProblem, withoutAnswers } from '../../storage/link';
import { hashOf } from '../random';
import { variedFile } from '../vary';

/** What a lecturer hands out. */
export interface ProblemSet {
  varignonSet: 1;
  title: string;
  level: Level;
  /** The share by which each student's givens may differ from these. */
  spread: number;
  problems: SharedProblem[];
}

export const MOST_PROBLEMS = 30;

const outline = z.object({
  varignonSet: z.literal(1),
  title: z.string(),
  level: z.enum(LEVELS),
  spread: z.number().check(z.gte(0), z.lte(0.5)),
  problems: z.array(z.unknown()).check(z.maxLength(MOST_PROBLEMS)),
});

export const blankSet = (): ProblemSet => ({ varignonSet: 1, title: '', level: 'drawing', spread: 0.2, problems: [] });

export const asSetProblem = (file: ProblemFile, reverse?: boolean): SharedProblem => ({
  file: withoutAnswers(file),
  view: reverse ? { reverse } : {},
});

export function readSet(data: unknown): ProblemSet {
  if (Number(valueAt(data, ['varignonSet'])) > 1)
    refuse('These problems were set with a newer version of Varignon. Update to open them.');
  const set = outline.safeParse(data).data ?? refuse(DAMAGED);
  return { ...set, problems: readEach(set.problems) };
}

export const setKey = (set: ProblemSet): string => hashOf(JSON.stringify(set)).toString(36);

/** A name gives the same numbers however it is capitalised or spaced. */
export const studentKey = (name: string): string => name.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');

/** One problem of the set, with this student's numbers. */
export function problemFor({ spread, problems }: ProblemSet, index: number, student: string): SharedProblem {
  const { file, view } = problems[index] ?? refuse(`There is no problem ${index + 1} in this set.`);
  return { file: variedFile(file, hashOf(`${index} ${studentKey(student)}`), spread, view.reverse), view };
}
