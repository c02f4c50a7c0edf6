import { direction } from '../../geometry/vec';
import type { Drawing, Step } from '../construction/draft/steps';
import { frictionCircle } from '../elements/pin/circle';
import { isPin } from '../elements/pin/schema';
import { forceInks, hueInk } from '../figure/palette';
import { type Problem, resultOf } from '../problem/model';
import { resultNames } from '../problem/results';
import { forceName, say, symbolName } from '../text';
import { polygonTask, type Sources } from './polygon-task';
import { questionOn } from './questions';
import type { Lesson, Question, Side, Task } from './tasks';
import { wrapTask } from './wrap-task';

export const REACTION_HUE = 1;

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
        settled: aimed >= 0 && !steps.slice(0, aimed + 1).some(({ tried }) => tried),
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
        const question = questionOn(result, drawing);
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
  // A moment that is nowhere has no place.
  const isNowhere = (name: string): boolean => name.endsWith('At') && drawing.results[name.slice(0, -2)] === 0;
  const rest = results.filter(({ name }) => !answered.has(name) && !isNowhere(name));
  const later = [...drawing.steps.keys()].slice(Math.max(-1, ...tasks.flatMap(({ steps }) => steps)) + 1);
  const closing: Task = {
    kind: 'reading',
    key: 'answers',
    title: ['The answers'],
    steps: later.length ? later : [drawing.steps.length - 1],
    bodies: [],
    machine: drawing.steps.at(-1)?.machine,
    questions: rest.map((result) => questionOn(result, drawing)),
  };
  return [
    ...tasks.filter(({ key }, i) => tasks.findIndex((task) => task.key === key) === i),
    ...(rest.length ? [closing] : []),
  ];
}

/** The tasks under keys of their own, for one end of a range. */
export function keyedFor(end: Lesson['end'], tasks: Task[]): Task[] {
  const keyed = (key: string): string => (end ? `${end.key}: ${key}` : key);
  const resourced = ({ source, ...side }: Side): Side => ({
    ...side,
    source: source && { ...source, task: keyed(source.task) },
  });
  return tasks.map((task) =>
    task.kind === 'polygon'
      ? { ...task, key: keyed(task.key), sides: task.sides.map(resourced) }
      : { ...task, key: keyed(task.key) },
  );
}
