import { distance, length } from '../../geometry/vec';
import { type Attempt, answerTo, type Finding, type Mistake, workOn } from './attempt';
import { believed } from './beliefs';
import type { Marker } from './findings';
import { markAnswers } from './mark-answers';
import { markCircle, markLean, markTangent } from './mark-choices';
import { markPolygon } from './mark-polygon';
import { drawnForce } from './mark-sides';
import { type Lesson, sidesOf, type Task } from './tasks';

const CREDIT: Record<Finding['grade'], number> = { right: 1, carried: 1, inexact: 0.5, wrong: 0 };
/** Slips that touch every number alike, and so count once. */
const SWEEPING: (Mistake | undefined)[] = ['scale', 'unit', 'mass'];

function markTask(marker: Marker, task: Task): Finding[] {
  if (task.kind === 'lean') return [markLean(marker, task)];
  if (task.kind === 'tangent') return [markTangent(marker, task)];
  if (task.kind === 'circle') return [markCircle(marker, task)];
  const drawing = task.kind === 'polygon' ? markPolygon(marker, task) : [];
  return [...drawing, ...markAnswers(marker, task, drawing)];
}

/** Where a problem has several answers, the one that the student is heading for. */
export function closestLesson(lessons: Lesson[], attempt: Attempt): Lesson | undefined {
  const missIn = (lesson: Lesson, task: Task): number[] => [
    ...sidesOf(task).map(
      ({ name, vector }) => distance(drawnForce({ attempt }, task.key, name) ?? vector, vector) / length(vector),
    ),
    ...task.questions.map((question) =>
      Math.abs((answerTo(lesson, workOn(attempt, task.key), question) ?? question.value) / question.value - 1),
    ),
  ];
  const miss = (lesson: Lesson): number =>
    lesson.tasks.flatMap((task) => missIn(lesson, task)).reduce((total, each) => total + Math.min(1, each || 0), 0);
  return lessons.toSorted((a, b) => miss(a) - miss(b))[0];
}

/** The findings on each task, as the work stands now. */
export function markAttempt(lesson: Lesson, attempt: Attempt): Map<string, Finding[]> {
  const marker: Marker = { lesson, attempt, believed: believed(lesson, attempt), earlier: [] };
  const marks = new Map<string, Finding[]>();
  const made = new Set<Mistake | undefined>();
  for (const task of lesson.tasks) {
    const findings = markTask(marker, task).map((finding): Finding => {
      const again = SWEEPING.includes(finding.mistake) && made.has(finding.mistake);
      made.add(finding.mistake);
      return again ? { ...finding, grade: 'carried' } : finding;
    });
    marks.set(task.key, findings);
    marker.earlier = [...marker.earlier, ...findings];
  }
  return marks;
}

/** The attempt with a task's first check recorded. Later checks teach, and change no mark. */
export function checked(lesson: Lesson, attempt: Attempt, key: string): Attempt {
  const work = workOn(attempt, key);
  return work.first ? attempt : { ...attempt, [key]: { ...work, first: markAttempt(lesson, attempt).get(key) } };
}

/** From 0 to 1. A task whose step was shown earns half. */
export function scoreOf(lesson: Lesson, attempt: Attempt): number {
  const credits = lesson.tasks.flatMap(({ key }) => {
    const { first, shown } = workOn(attempt, key);
    return first ? first.map(({ grade }) => CREDIT[grade] * (shown ? 0.5 : 1)) : [0];
  });
  return credits.reduce((total, credit) => total + credit, 0) / credits.length;
}
