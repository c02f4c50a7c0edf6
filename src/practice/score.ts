import { type Attempt, type Finding, type Work, workOn } from './attempt';
import { drawableSides } from './mark-polygon';
import type { Lesson, Task } from './tasks';

const LOST: Record<Finding['grade'], number> = { right: 0, carried: 0, inexact: 0.5, wrong: 1 };

export const lostFor = ({ grade }: Finding): number => LOST[grade];

/** A mark for each thing that is marked. A free body has two whatever acts on it, or its worth would count its forces. */
export function worthOf(task: Task): number {
  if (task.kind === 'free') return 2;
  if (task.kind === 'motion') return task.sites.length;
  if (task.kind === 'polygon') return drawableSides(task).length + 1 + task.questions.length;
  return task.kind === 'reading' ? task.questions.length : 1;
}

/** The marks from a task's first check. One whose step was shown earns half. */
export function earnedOn(task: Task, { first, shown }: Pick<Work, 'first' | 'shown'>): number {
  const left = first?.reduce((total, finding) => total - lostFor(finding), worthOf(task)) ?? 0;
  return Math.max(0, left) * (shown ? 0.5 : 1);
}

export function marksOf({ tasks }: Lesson, attempt: Attempt): { earned: number; worth: number } {
  return {
    earned: tasks.reduce((total, task) => total + earnedOn(task, workOn(attempt, task.key)), 0),
    worth: tasks.reduce((total, task) => total + worthOf(task), 0),
  };
}

/** From 0 to 1. */
export function scoreOf(lesson: Lesson, attempt: Attempt): number {
  const { earned, worth } = marksOf(lesson, attempt);
  return earned / worth;
}

export const percent = (score: number): string => `${Math.floor(100 * score + 1e-9)}\u00a0%`;

export const marksWord = (count: number): string => `${count} ${count === 1 ? 'mark' : 'marks'}`;
