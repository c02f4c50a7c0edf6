import { direction } from '../../geometry/vec';
import { analyse } from '../check/analyse';
import type { Drawing, Step } from '../construction/draft/steps';
import { frictionCircle } from '../elements/pin/circle';
import { isPin } from '../elements/pin/schema';
import { forceInks, hueInk } from '../figure/palette';
import { massesOf } from '../file/stated-givens';
import { type Problem, resultOf } from '../problem/model';
import { type ResultName, resultLabel, resultNames } from '../problem/results';
import type { ProblemFile } from '../problem/schema';
import { hasFreedom } from '../problem/states';
import { capitalised, forceName, say, symbolName } from '../text';
import { polygonTask, type Sources } from './polygon-task';
import { rangeLesson } from './range-lesson';
import type { Lesson, Question, Task } from './tasks';
import { wrapTask } from './wrap-task';

export const REACTION_HUE = 1;

const wordingOf = (result: ResultName, { results }: Drawing): Question => ({
  name: result.name,
  label: capitalised(resultLabel(result)),
  kind: result.kind,
  value: resultOf(results, result.name),
});

function leanTasks(problem: Problem, { lean, bodies, machine, marks }: Step, index: number, drawing: Drawing): Task[] {
  if (!lean) return [];
  const panel = drawing.panels.find(({ id }) => id === marks[0]?.on);
  const title =
    machine === undefined
      ? say`Direction of ${forceName(lean.name)}`
      : say`${panel?.title ?? machine}: direction of ${symbolName(lean.name)}`;
  const key = machine === undefined ? `lean ${lean.name}` : `lean ${machine} ${lean.side}`;
  const ink = machine === undefined ? forceInks(problem)(lean.name) : hueInk(REACTION_HUE);
  return [{ kind: 'lean', key, title, steps: [index], bodies, machine, questions: [], lean, ink }];
}

function pinTasks(problem: Problem, step: Step, index: number, drawing: Drawing): Task[] {
  const { steps, results } = drawing;
  return problem.forces.flatMap((pin): Task[] => {
    const arm = frictionCircle(pin)?.arm;
    const drawn = steps.findIndex(({ circles }) => circles?.includes(pin.id));
    if (!isPin(pin) || !arm || drawn < 0) return [];
    const aimed = steps.findIndex((each, i) => i > drawn && each.aimed?.includes(pin.id));
    const common = { steps: [index], bodies: step.bodies, pin, arm };
    const name = forceName(pin.id);
    const radius: Question = { name: `${pin.id}.circle`, label: ['Radius'], kind: 'length', value: Math.abs(arm) };
    const tasks: Task[] = [];
    if (index === drawn)
      tasks.push({
        ...common,
        kind: 'circle',
        key: `circle ${pin.id}`,
        title: say`Friction circle at ${name}`,
        questions: [radius],
      });
    if (index === Math.max(drawn, aimed) && results[pin.id]) {
      const [along, ink] = [direction(resultOf(results, `${pin.id}.angle`)), forceInks(problem)(pin.id)];
      tasks.push({
        ...common,
        kind: 'tangent',
        key: `tangent ${pin.id}`,
        title: say`Tangent of ${name}`,
        questions: [],
        along,
        ink,
      });
    }
    return tasks;
  });
}

export function tasksOf(problem: Problem, drawing: Drawing): Task[] {
  const results = resultNames(problem).filter(({ name, asked }) => asked && name in drawing.results);
  const sources: Sources = new Map();
  const polygons: Task[] = [];
  for (const panel of drawing.panels.filter(({ trial, unscaled }) => !trial && !unscaled)) {
    const task = wrapTask(problem, drawing, panel, sources, polygons) ?? polygonTask(problem, drawing, panel, sources);
    if (task) polygons.push(task);
  }
  const tasks = drawing.steps.flatMap((step, index): Task[] => {
    const { bodies, machine } = step;
    const measured = results.filter(({ name }) => step.measured && name === `${machine}.${step.measured}`);
    return [
      ...measured.map((result): Task => {
        const question = wordingOf(result, drawing);
        return {
          kind: 'reading',
          key: result.name,
          title: question.label,
          steps: [index],
          bodies,
          machine,
          questions: [question],
        };
      }),
      ...leanTasks(problem, step, index, drawing),
      ...pinTasks(problem, step, index, drawing),
      ...polygons.filter(({ steps }) => steps.at(-1) === index),
    ];
  });
  const answered = new Set([...sources.keys(), ...tasks.flatMap(({ questions }) => questions.map(({ name }) => name))]);
  const rest = results.filter(({ name }) => !answered.has(name));
  const later = [...drawing.steps.keys()].slice(Math.max(-1, ...tasks.flatMap(({ steps }) => steps)) + 1);
  const closing: Task = {
    kind: 'reading',
    key: 'answers',
    title: ['The answers'],
    steps: later.length ? later : [drawing.steps.length - 1],
    bodies: [],
    machine: drawing.steps.at(-1)?.machine,
    questions: rest.map((result) => wordingOf(result, drawing)),
  };
  return [
    ...tasks.filter(({ key }, i) => tasks.findIndex((task) => task.key === key) === i),
    ...(rest.length ? [closing] : []),
  ];
}

/** A search has no one construction to repeat, so only the value that it finds is asked for. */
function searchTask(problem: Problem, drawing: Drawing): Task[] {
  const questions = resultNames(problem)
    .slice(0, 1)
    .map((result) => wordingOf(result, drawing));
  const { machine } = drawing.steps.at(-1) ?? {};
  return [
    {
      kind: 'reading',
      key: 'answers',
      title: ['The answer'],
      steps: [...drawing.steps.keys()],
      bodies: [],
      machine,
      questions,
    },
  ];
}

/** A lesson for each answer that the construction finds; none if it finds none. */
export function lessonsOf(file: ProblemFile, reverse = false): Lesson[] {
  const analysis = analyse(file, { reverse });
  const { problem, solutions } = analysis;
  if (problem.question?.between || (problem.question && hasFreedom(problem)))
    return [rangeLesson(file, analysis) ?? []].flat();
  const lessons = solutions.flatMap(({ drawing }) => {
    const tasks = drawing ? (problem.find ? searchTask : tasksOf)(problem, drawing) : [];
    return drawing && tasks.length ? [{ file, problem, drawing, tasks, masses: massesOf(file) }] : [];
  });
  const outline = (lesson: Lesson | undefined): string => String(lesson?.tasks.map(({ key }) => key));
  return lessons.filter((lesson) => outline(lesson) === outline(lessons[0]));
}
