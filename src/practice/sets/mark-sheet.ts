import type { Cell } from '../../text/csv';
import { type Attempt, MISTAKES, whenChecked, workOn } from '../attempt';
import { isFault } from '../findings';
import { lessonsOf } from '../lesson';
import { closestLesson, markAttempt } from '../marking';
import { earnedOn, marksOf, scoreOf } from '../score';
import type { Lesson } from '../tasks';
import type { HandIn } from './hand-in';
import { problemFor, setKey, studentKey } from './problem-set';

/** One handed-in file, marked again. */
export interface MarkRow {
  /** Rows with the same `sheet` belong in one table. */
  sheet: string;
  title: string;
  problems: string[];
  student: string;
  source: string;
  /** From 0 to 1, for each problem. */
  scores: number[];
  mistakes: string[];
  remarks: string[];
}

/**
 * The attempt with each first check made again, from the drawing as it was then. An earlier task may have been mended
 * before that check or after it, so both are tried, and the student has the better.
 */
export function remarked(lesson: Lesson, attempt: Attempt): Attempt {
  const then: Attempt = Object.fromEntries(Object.entries(attempt).map(([key, work]) => [key, whenChecked(work)]));
  const unmended = markAttempt(lesson, then);
  return Object.fromEntries(
    lesson.tasks.flatMap((task) => {
      const work = workOn(then, task.key);
      if (!work.first) return [];
      const mended = markAttempt(lesson, { ...attempt, [task.key]: work });
      const tries = [unmended, mended].map((marks) => ({ ...work, first: marks.get(task.key) }));
      return [[task.key, tries.reduce((best, each) => (earnedOn(task, each) > earnedOn(task, best) ? each : best))]];
    }),
  );
}

/** The numbers are worked out from the student's name again, and nothing is taken from the marks in the file. */
export function markRow({ set, student, attempts }: HandIn, source: string): MarkRow {
  const problems = set.problems.map(({ file }, i) => file.title || `Problem ${i + 1}`);
  const marked = problems.map((title, index) => {
    const [{ file, view }, claimed = {}] = [problemFor(set, index, student), attempts[index]];
    const lesson = closestLesson(lessonsOf(file, set.level, view.reverse), claimed);
    if (!lesson) return { score: 0, mistakes: [], remarks: [`${title} cannot be marked`] };
    const attempt = remarked(lesson, claimed);
    const unchecked = lesson.tasks.filter(({ key }) => !workOn(attempt, key).first).length;
    const differs = marksOf(lesson, claimed).earned > marksOf(lesson, attempt).earned;
    return {
      score: scoreOf(lesson, attempt),
      mistakes: Object.values(attempt).flatMap(({ first = [] }) =>
        first.filter(isFault).flatMap(({ mistake }) => (mistake ? [MISTAKES[mistake]] : [])),
      ),
      remarks: [
        ...(unchecked ? [`${title}: ${unchecked === lesson.tasks.length ? 'not begun' : 'not finished'}`] : []),
        ...(differs ? [`${title}: the file claims more than its drawings earn`] : []),
      ],
    };
  });
  return {
    // Each student's single exercise has numbers of its own, so those go together by title.
    sheet: student ? setKey(set) : JSON.stringify([problems, set.level]),
    title: `${set.title || problems.join(', ')}${set.level === 'cards' ? ' (beginner)' : ''}`,
    problems,
    student,
    source,
    scores: marked.map(({ score }) => score),
    mistakes: [...new Set(marked.flatMap(({ mistakes }) => mistakes))],
    remarks: marked.flatMap(({ remarks }) => remarks),
  };
}

const asPercent = (score: number): number => Math.round(1000 * score) / 10;

/** A table with its headings, in the order of the names. Each problem weighs the same. */
export function markTable(rows: MarkRow[]): Cell[][] {
  const isRepeated = (row: MarkRow): boolean =>
    row.student !== '' && rows.some((other) => other !== row && studentKey(other.student) === studentKey(row.student));
  const lines = rows
    .toSorted((a, b) => (a.student || a.source).localeCompare(b.student || b.source))
    .map((row) => [
      row.student,
      row.source,
      ...row.scores.map(asPercent),
      asPercent(row.scores.reduce((total, score) => total + score, 0) / (row.scores.length || 1)),
      row.mistakes.join('; '),
      [...row.remarks, ...(isRepeated(row) ? ['handed in more than once'] : [])].join('; '),
    ]);
  const problems = (rows[0]?.problems ?? []).map((title, i) => `${i + 1}. ${title} (%)`);
  return [['Student', 'File', ...problems, 'Mean (%)', 'Mistakes', 'Remarks'], ...lines];
}
