import { analyse } from '../check/analyse';
import type { Drawing } from '../construction/draft/steps';
import { massesOf } from '../file/masses';
import type { Problem } from '../problem/model';
import { resultNames } from '../problem/results';
import type { ProblemFile } from '../problem/schema';
import { hasFreedom } from '../problem/states';
import type { Level } from '../storage/link';
import { questionOn } from './questions';
import { rangeLesson } from './range-lesson';
import { withSpaceWork } from './space/lesson';
import { tasksOf } from './step-tasks';
import type { Lesson, Task } from './tasks';

/** A search has no one construction to repeat, so only the value that it finds is asked for. */
function searchTask(problem: Problem, drawing: Drawing): Task {
  const questions = resultNames(problem)
    .slice(0, 1)
    .map((result) => questionOn(result, drawing));
  const [{ machine } = {}, steps] = [drawing.steps.at(-1), [...drawing.steps.keys()]];
  return { kind: 'reading', key: 'answers', title: ['The answer'], steps, bodies: [], machine, questions };
}

/** A lesson for each answer that the construction finds; none if it finds none. */
export function lessonsOf(file: ProblemFile, level: Level, reverse = false): Lesson[] {
  const analysis = analyse(file, { reverse });
  const { problem, solutions } = analysis;
  if (problem.question?.between || (problem.question && hasFreedom(problem)))
    return [rangeLesson(analysis, level, reverse) ?? []].flat();
  const lessons = solutions.flatMap(({ drawing }) => {
    if (!drawing) return [];
    const tasks = problem.find ? [searchTask(problem, drawing)] : tasksOf(problem, drawing);
    const lesson: Lesson = { file, problem, drawing, tasks, level, masses: massesOf(file) };
    return tasks.length === 0 ? [] : [problem.find ? lesson : withSpaceWork(lesson)];
  });
  const outline = (lesson: Lesson | undefined): string => String(lesson?.tasks.map(({ key }) => key));
  return lessons.filter((lesson) => outline(lesson) === outline(lessons[0]));
}
