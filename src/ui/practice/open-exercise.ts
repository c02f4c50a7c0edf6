import { create } from 'zustand';
import { type Attempt, type Finding, type Stroke, type Work, workOn } from '../../practice/attempt';
import { nextHand } from '../../practice/guide';
import { withNextHint } from '../../practice/hints';
import type { Hand, Handiwork } from '../../practice/instruments';
import { amended, checked, closestLesson, markAttempt } from '../../practice/marking';
import { Progress } from '../../practice/progress';
import { scoreOf } from '../../practice/score';
import { handInSpace, inkedFor, tidied } from '../../practice/space/guide';
import { isDrawnInSpace, type Lesson, partWith, sidesOf, type Task } from '../../practice/tasks';
import { keptTexts } from '../kept';
import { useApp } from '../store';

export const progress = new Progress(keptTexts);

export interface OpenExercise {
  /** The name under which the attempt is kept. */
  key: string;
  lessons: Lesson[];
  lesson: Lesson;
  task: Task;
  attempt: Attempt;
  hand: Hand;
  /** This task's strokes before each change. */
  past: Stroke[][];
  /** What the latest check found. */
  findings?: Finding[];
  /** The attempt is over, and the exact construction is shown. */
  reviewing: boolean;
}

const useExerciseStore = create<{ exercise?: OpenExercise }>(() => ({}));

export const useOpenExercise = (): OpenExercise | undefined => useExerciseStore(({ exercise }) => exercise);

function set(change: (exercise: OpenExercise) => Partial<OpenExercise>): void {
  const { exercise } = useExerciseStore.getState();
  if (!exercise) return;
  const next = { ...exercise, ...change(exercise) };
  useExerciseStore.setState({ exercise: next });
  if (next.attempt !== exercise.attempt) progress.keep(next.key, next.attempt);
}

/** The instrument that the work calls for next. */
function handFor(lesson: Lesson, task: Task, attempt: Attempt): Hand {
  const work = workOn(attempt, task.key);
  if (isDrawnInSpace(lesson, task))
    return handInSpace(task, [...inkedFor(partWith(lesson, task), attempt, task), ...work.strokes]);
  return task.kind === 'polygon' ? nextHand(task, work) : { instrument: 'ruler' };
}

function facing(
  lesson: Lesson,
  task: Task,
  attempt: Attempt,
): Pick<OpenExercise, 'task' | 'hand' | 'past' | 'findings'> {
  const { first, asChecked } = workOn(attempt, task.key);
  // What the first check found no longer describes work that has changed since.
  return { task, past: [], findings: asChecked ? undefined : first, hand: handFor(lesson, task, attempt) };
}

export const firstUnchecked = ({ tasks }: Lesson, attempt: Attempt): Task | undefined =>
  tasks.find(({ key }) => !workOn(attempt, key).first);

export function beginExercise(key: string, lessons: Lesson[]): void {
  const attempt = progress.attempt(key);
  const lesson = closestLesson(lessons, attempt);
  const open = lesson && firstUnchecked(lesson, attempt);
  const task = open ?? lesson?.tasks.at(-1);
  useExerciseStore.setState({
    exercise: lesson && task && { key, lessons, lesson, attempt, reviewing: !open, ...facing(lesson, task, attempt) },
  });
}

export const goToTask = (task: Task): void => set(({ lesson, attempt }) => facing(lesson, task, attempt));

const workIn = ({ attempt, task }: OpenExercise): Work => workOn(attempt, task.key);

const withWork = ({ attempt, task }: OpenExercise, change: Partial<Work>): Attempt => ({
  ...attempt,
  [task.key]: amended(workOn(attempt, task.key), change),
});

/** Strokes from before a change of scale no longer fit the paper, so only then is there no way back. */
export const changeWork = (change: (work: Work) => Partial<Work>): void =>
  set((exercise) => {
    const changed = change(workIn(exercise));
    return { attempt: withWork(exercise, changed), past: changed.strokes ? [] : exercise.past, findings: undefined };
  });

export const changeHand = (change: Partial<Hand>): void => set(({ hand }) => ({ hand: { ...hand, ...change } }));

export const takeUp = (instrument: Hand['instrument']): void =>
  set(({ hand }) => ({ hand: { instrument, name: hand.name } }));

/** Works an instrument. A stroke that completes a stage of the drawing brings the next instrument to hand. */
export function work(act: (exercise: Handiwork, sought: string[]) => Handiwork): void {
  set((exercise) => {
    const { lesson, task, attempt: old, past } = exercise;
    const before = workIn(exercise);
    const sought = sidesOf(task).flatMap(({ name, role }) => (role === 'sought' ? [name] : []));
    const { hand, strokes } = act({ hand: exercise.hand, strokes: before.strokes }, sought);
    if (strokes === before.strokes) return { hand };
    const isAdded = strokes.length > before.strokes.length && isDrawnInSpace(lesson, task);
    const attempt = withWork(exercise, { strokes: isAdded ? tidied(task, strokes) : strokes });
    const [due, next] = [handFor(lesson, task, old), handFor(lesson, task, attempt)];
    const isDone =
      due.instrument !== next.instrument ||
      due.name !== next.name ||
      (task.kind === 'motion' && hand.instrument === 'arrow');
    const moved = hand.instrument !== 'eraser' && isDone;
    const keepsProtractor = hand.instrument === 'protractor' && next.instrument === 'parallel';
    return {
      attempt,
      hand: moved ? { ...next, ...(keepsProtractor && { instrument: hand.instrument }) } : hand,
      past: [...past, before.strokes],
      findings: undefined,
    };
  });
}

export function undoStroke(): void {
  set((exercise) => {
    const strokes = exercise.past.at(-1);
    if (!strokes) return {};
    const attempt = withWork(exercise, { strokes });
    return {
      ...facing(exercise.lesson, exercise.task, attempt),
      attempt,
      past: exercise.past.slice(0, -1),
      findings: undefined,
    };
  });
}

export const askForHint = (): void =>
  set(({ lesson, task, attempt }) => ({
    attempt: { ...attempt, [task.key]: withNextHint(lesson, task, workOn(attempt, task.key)) },
  }));

export function checkTask(): void {
  set(({ lessons, attempt, ...now }) => {
    const { key } = now.task;
    const lesson = closestLesson(lessons, attempt) ?? now.lesson;
    const task = lesson.tasks.find((each) => each.key === key) ?? now.task;
    return { lesson, task, attempt: checked(lesson, attempt, key), findings: markAttempt(lesson, attempt).get(key) };
  });
}

export function finish(): void {
  set(({ lesson, attempt, task }) => {
    const { exercise } = useApp.getState();
    if (exercise?.of === 'course') progress.note(exercise.id, exercise.seed, scoreOf(lesson, attempt));
    return {
      reviewing: true,
      ...facing(lesson, (!lesson.decoy && lesson.tasks.findLast(({ kind }) => kind === 'polygon')) || task, attempt),
    };
  });
}

export const startAgain = (): void =>
  set(({ lesson, task }) => ({ attempt: {}, reviewing: false, ...facing(lesson, lesson.tasks[0] ?? task, {}) }));
