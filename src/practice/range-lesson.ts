import type { Analysis } from '../check/analyse';
import type { RestRange } from '../check/question';
import type { Solution } from '../check/verdict';
import { massesOf } from '../file/masses';
import { hasLine, hasSurface, sticks } from '../problem/force';
import { resultOf } from '../problem/model';
import { askedForce } from '../problem/question';
import type { Level } from '../storage/link';
import { capitalised, forceName, say, symbolName } from '../text';
import { decoyOf, isSettled } from './decoy';
import { conventionOf } from './questions';
import { withSpaceWork } from './space/lesson';
import { keyedFor, tasksOf } from './step-tasks';
import { aimedBy, type Lesson, type Task } from './tasks';

/** The ends that a book would ask for. Where the bodies rest with no effort, that is the one that starts them moving. */
function endsAsked({ of, between, algebraic }: RestRange, solutions: Solution[]): Solution[] {
  const valueAt = (end: Solution): number => resultOf(end.algebraic, of);
  const ends = solutions.filter((end) => valueAt(end) !== 0);
  const forward = ends.filter((end) => valueAt(end) > 0);
  return !between && forward.length && algebraic.some(([low, high]) => low < 0 && high > 0) ? forward : ends;
}

/** The tasks that can be done before the answer is known, and that have only one right outcome. */
function fairTasks(lesson: Lesson, { algebraic }: Solution): Task[] {
  const { problem, drawing } = lesson;
  const forceOf = (name?: string) => problem.forces.find(({ id }) => id === name);
  const all = tasksOf(problem, drawing).filter(({ key }) => key !== 'answers');
  const isChosen = (task: Task): boolean => {
    const force = forceOf(aimedBy(task));
    return (force !== undefined && sticks(force)) || task.questions.some(({ name }) => !(name in algebraic));
  };
  if (all.some(isChosen)) return [];
  if (!problem.question?.between) return all;
  const isAimed = (name: string): boolean => {
    const force = forceOf(name);
    return force !== undefined && (hasLine(force) || (hasSurface(force) && !sticks(force)));
  };
  const closes = (task: Task): boolean =>
    task.kind === 'polygon' &&
    task.sides.filter(({ role }) => role === 'sought').length <= 2 &&
    task.sides.every(({ name }) => isAimed(name) && isSettled(lesson, name, 'direction', 'size'));
  const allClose = all.every((task) => task.kind === 'lean' || closes(task));
  return all.filter((task) => (task.kind === 'lean' ? isSettled(lesson, task.lean.name, 'direction') : allClose));
}

function endOf(range: RestRange, { algebraic, rivals = [] }: Solution, index: number): NonNullable<Lesson['end']> {
  const [value, name] = [resultOf(algebraic, range.of), (range.between ? symbolName : forceName)(range.of)];
  const isHere = (end: number): boolean => Math.abs(end - value) <= 1e-7 * Math.abs(value);
  const stretch = range.algebraic.findIndex((ends) => ends.some(isHere));
  const [isLow, isHigh] = range.algebraic[stretch]?.map(isHere) ?? [];
  const which = range.algebraic.length > 1 ? ` of stretch ${stretch + 1}` : '';
  return {
    key: `end ${index}`,
    title: say`the ${isLow === isHigh ? 'only' : isLow ? 'least' : 'greatest'} ${name}${which}`,
    gap: Math.min(...rivals.map((rival) => Math.abs(rival.value / value - 1))),
  };
}

/** Asks for the end itself, unless a polygon has given it. */
function withAnswer(lesson: Lesson, { of, kind }: RestRange, tasks: Task[]): Task[] {
  if (tasks.some(({ questions }) => questions.some(({ name }) => name === of))) return tasks;
  const [{ problem, drawing, end }, asked] = [lesson, askedForce(lesson.problem)];
  const label = capitalised(end?.title ?? []);
  const question = {
    name: of,
    label,
    kind,
    value: resultOf(drawing.results, of),
    convention: asked && conventionOf(asked),
  };
  const verdict = drawing.steps.findIndex(({ governs }) => governs);
  // A param is found by the trials that come straight after the verdict.
  const steps = [problem.question?.between ? verdict + 1 : drawing.steps.length - 1];
  return [...tasks, { kind: 'reading', key: 'answers', title: label, steps, bodies: [], questions: [question] }];
}

/** A part for each end of the range: how it gives way there, and then that limit drawn. */
export function rangeLesson({ file, range, solutions }: Analysis, level: Level, reverse: boolean): Lesson | undefined {
  if (!range?.agree) return undefined;
  const answers = solutions.map(({ algebraic }) => resultOf(algebraic, range.of));
  const parts = endsAsked(range, solutions).flatMap((solution, index): Lesson[] => {
    const { drawing, problem, states = new Map() } = solution;
    if (!drawing || !problem) return [];
    const decoy = range.between && decoyOf(file, range.between, { answers, states, reverse });
    const end = endOf(range, solution, index);
    const bare: Lesson = { file, problem, drawing, level, decoy, end, tasks: [], masses: massesOf(file) };
    const { tasks } = withSpaceWork({ ...bare, tasks: withAnswer(bare, range, fairTasks(bare, solution)) });
    return [{ ...bare, tasks: keyedFor(end, index ? tasks.filter(({ kind }) => kind !== 'free') : tasks) }];
  });
  const [first] = parts;
  return first && parts.length > 1 ? { ...first, parts, tasks: parts.flatMap(({ tasks }) => tasks) } : first;
}
