import { distance, length } from '../../geometry/vec';
import { type Attempt, answerTo, type Finding, type Mistake, type Work, workOn } from './attempt';
import { believed } from './beliefs';
import type { Marker } from './findings';
import { markAnswers } from './mark-answers';
import { markLean, markTangent } from './mark-choices';
import { markPolygon } from './mark-polygon';
import { drawnForce } from './mark-sides';
import { markFree } from './space/free-body';
import { markCircle, markEdge, markLine, markMeeting, markRuledTangent } from './space/mark-lines';
import { markMotion } from './space/motion';
import { type Lesson, partsOf, sidesOf, type Task } from './tasks';

/** Slips that touch every number alike, and so count once. */
const SWEEPING: (Mistake | undefined)[] = ['scale', 'unit', 'mass'];

function markTask(marker: Marker, task: Task): Finding[] {
  const byCards = marker.lesson.level === 'cards';
  switch (task.kind) {
    case 'free':
      return markFree(marker, task);
    case 'motion':
      return markMotion(marker, task);
    case 'lean':
      return [(byCards ? markLean : markEdge)(marker, task)];
    case 'circle':
      return [markCircle(marker, task)];
    case 'tangent':
      return [(byCards ? markTangent : markRuledTangent)(marker, task)];
    case 'meet':
      return [markMeeting(marker, task)];
    case 'line':
      return [markLine(marker, task)];
    default: {
      const drawing = task.kind === 'polygon' ? markPolygon(marker, task) : [];
      return [...drawing, ...markAnswers(marker, task, drawing)];
    }
  }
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
export function markAttempt(whole: Lesson, attempt: Attempt): Map<string, Finding[]> {
  const marks = new Map<string, Finding[]>();
  const made = new Set<Mistake | undefined>();
  for (const lesson of partsOf(whole)) {
    const marker: Marker = { lesson, attempt, believed: believed(lesson, attempt), earlier: [] };
    for (const task of lesson.tasks) {
      const findings = markTask(marker, task).map((finding): Finding => {
        const again = SWEEPING.includes(finding.mistake) && made.has(finding.mistake);
        made.add(finding.mistake);
        return again ? { ...finding, grade: 'carried' } : finding;
      });
      marks.set(task.key, findings);
      // No later drawing is built on the sketch of a free body.
      if (task.kind !== 'free') marker.earlier = [...marker.earlier, ...findings];
    }
  }
  return marks;
}

/** The attempt with a task's first check recorded. Later checks teach, and change no mark. */
export function checked(lesson: Lesson, attempt: Attempt, key: string): Attempt {
  const work = workOn(attempt, key);
  return work.first ? attempt : { ...attempt, [key]: { ...work, first: markAttempt(lesson, attempt).get(key) } };
}

/** The work with a change made. What the first check saw is kept beside it. */
export function amended(work: Work, change: Partial<Work>): Work {
  const { first, asChecked, choice, scale, strokes, answers } = work;
  return { ...work, ...change, asChecked: asChecked ?? (first && { choice, scale, strokes, answers }) };
}
