import type { Analysis } from '../check/analyse';
import { usualAnswer } from '../export/scene-of';
import { massesOf } from '../file/stated-givens';
import type { ProblemFile } from '../problem/schema';
import { forceName, say, symbolName } from '../text';
import type { Lesson, Question, Task } from './tasks';

/** Finding how it gives way is the exercise, so nothing is led up to: only the ends of the range are asked for. */
export function rangeLesson(file: ProblemFile, analysis: Analysis): Lesson | undefined {
  const { range, solutions } = analysis;
  const { drawing, problem = analysis.problem } = solutions[usualAnswer(analysis)] ?? {};
  if (!range?.agree || !drawing) return undefined;
  const { of, kind, between, algebraic } = range;
  const name = between ? symbolName(of) : forceName(of);
  const questions = algebraic.flatMap(([low, high], i): Question[] => {
    const which = algebraic.length > 1 ? ` of stretch ${i + 1}` : '';
    const ends = low === high ? { Only: low } : { Least: low, Greatest: high };
    return Object.entries(ends)
      .filter(([, value]) => Number.isFinite(value) && value !== 0)
      .map(([word, value]) => ({ name: `${of} ${word} ${i}`, label: say`${word} ${name}${which}`, kind, value }));
  });
  if (questions.length === 0) return undefined;
  const task: Task = {
    kind: 'reading',
    key: 'answers',
    title: say`The range of ${name} for rest`,
    steps: [...drawing.steps.keys()],
    bodies: [],
    questions,
  };
  return { file, problem, drawing, tasks: [task], masses: massesOf(file) };
}
