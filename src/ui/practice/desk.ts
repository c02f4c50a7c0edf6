import { create } from 'zustand';
import { type Attempt, type Finding, type Stroke, type Work, workOn } from '../../practice/attempt';
import { nextHand } from '../../practice/guide';
import { withNextHint } from '../../practice/hints';
import type { Desk, Hand } from '../../practice/instruments';
import { checked, closestLesson, markAttempt, scoreOf } from '../../practice/marking';
import { Progress } from '../../practice/progress';
import { type Lesson, sidesOf, type Task } from '../../practice/tasks';
import { update, useApp } from '../store';

export const progress = new Progress(() => localStorage);

export interface DeskState {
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

const useMaybeDesk = create<{ desk?: DeskState }>(() => ({}));

export const useDeskIfAny = (): DeskState | undefined => useMaybeDesk(({ desk }) => desk);

function set(change: (desk: DeskState) => Partial<DeskState>): void {
  const { desk } = useMaybeDesk.getState();
  if (!desk) return;
  const next = { ...desk, ...change(desk) };
  useMaybeDesk.setState({ desk: next });
  if (next.attempt !== desk.attempt && !progress.keep(next.key, next.attempt) && Object.keys(desk.attempt).length === 0)
    update({
      notice: {
        title: 'Your progress is not being kept',
        lines: ['This browser’s storage is full or blocked. You can still save the marked attempt at the end.'],
      },
    });
}

function facing(task: Task, attempt: Attempt): Pick<DeskState, 'task' | 'hand' | 'past' | 'findings'> {
  const work = workOn(attempt, task.key);
  return {
    task,
    past: [],
    findings: work.first,
    hand: task.kind === 'polygon' ? nextHand(task, work) : { instrument: 'ruler' },
  };
}

export const firstUnchecked = ({ tasks }: Lesson, attempt: Attempt): Task | undefined =>
  tasks.find(({ key }) => !workOn(attempt, key).first);

export function sitDown(key: string, lessons: Lesson[]): void {
  const attempt = progress.attempt(key);
  const lesson = closestLesson(lessons, attempt);
  const open = lesson && firstUnchecked(lesson, attempt);
  const task = open ?? lesson?.tasks.at(-1);
  useMaybeDesk.setState({
    desk: lesson && task && { key, lessons, lesson, attempt, reviewing: !open, ...facing(task, attempt) },
  });
}

export const goToTask = (task: Task): void => set(({ attempt }) => facing(task, attempt));

const withWork = ({ attempt, task }: DeskState, change: Partial<Work>): Attempt => ({
  ...attempt,
  [task.key]: { ...workOn(attempt, task.key), ...change },
});

/** Strokes from before a change of scale no longer fit the paper, so only then is there no way back. */
export const changeWork = (change: (work: Work) => Partial<Work>): void =>
  set((desk) => {
    const changed = change(workOn(desk.attempt, desk.task.key));
    return { attempt: withWork(desk, changed), past: changed.strokes ? [] : desk.past, findings: undefined };
  });

export const changeHand = (change: Partial<Hand>): void => set(({ hand }) => ({ hand: { ...hand, ...change } }));

export const takeUp = (instrument: Hand['instrument']): void =>
  set(({ hand }) => ({ hand: { instrument, name: hand.name } }));

/** Works an instrument. A stroke that completes a stage of the drawing brings the next instrument to hand. */
export function work(act: (desk: Desk, sought: string[]) => Desk): void {
  set((desk) => {
    const { task, past } = desk;
    const before = workOn(desk.attempt, task.key);
    const sought = sidesOf(task).flatMap(({ name, role }) => (role === 'sought' ? [name] : []));
    const { hand, strokes } = act({ hand: desk.hand, strokes: before.strokes }, sought);
    if (strokes === before.strokes || task.kind !== 'polygon') return { hand };
    const [due, next] = [nextHand(task, before), nextHand(task, { ...before, strokes })];
    const moved = hand.instrument !== 'eraser' && (due.instrument !== next.instrument || due.name !== next.name);
    const keepsProtractor = hand.instrument === 'protractor' && next.instrument === 'parallel';
    return {
      attempt: withWork(desk, { strokes }),
      hand: moved ? { ...next, ...(keepsProtractor && { instrument: hand.instrument }) } : hand,
      past: [...past, before.strokes],
      findings: undefined,
    };
  });
}

export function undoStroke(): void {
  set((desk) => {
    const strokes = desk.past.at(-1);
    if (!strokes) return {};
    const attempt = withWork(desk, { strokes });
    return { ...facing(desk.task, attempt), attempt, past: desk.past.slice(0, -1), findings: undefined };
  });
}

export const askForHint = (): void =>
  set((desk) => ({
    attempt: withWork(desk, withNextHint(desk.lesson, desk.task, workOn(desk.attempt, desk.task.key))),
  }));

export function checkTask(): void {
  set((desk) => {
    const { key } = desk.task;
    const lesson = closestLesson(desk.lessons, desk.attempt) ?? desk.lesson;
    const task = lesson.tasks.find((each) => each.key === key) ?? desk.task;
    return {
      lesson,
      task,
      attempt: checked(lesson, desk.attempt, key),
      findings: markAttempt(lesson, desk.attempt).get(key),
    };
  });
}

export function finish(): void {
  set(({ lesson, attempt, task }) => {
    const { exercise } = useApp.getState();
    if (typeof exercise === 'object') progress.note(exercise.id, exercise.seed, scoreOf(lesson, attempt));
    return { reviewing: true, ...facing(lesson.tasks.findLast(({ kind }) => kind === 'polygon') ?? task, attempt) };
  });
}

export const startAgain = (): void =>
  set(({ lesson, task }) => ({ attempt: {}, reviewing: false, ...facing(lesson.tasks[0] ?? task, {}) }));
