import { byConstruction } from '../check/routes';
import { contactOf, isContact } from '../elements/contact/schema';
import { type Pin, pinOf } from '../elements/pin/schema';
import { type Force, shaftOf } from '../problem/force';
import type { Problem } from '../problem/model';
import type { Attempt } from './attempt';
import { choiceIn, radiusIn } from './space/readings';
import { keyedFor, tasksOf } from './step-tasks';
import { aimedBy, type Lesson } from './tasks';

// The problem as the student takes it to be, so that what follows from a slip can be told from a new one.

/** The friction circles that the student has settled: the radius, signed by the way that the reaction passes. */
export function armsOf(lesson: Lesson, attempt: Attempt): Map<string, number> {
  const arms = new Map<string, number>();
  for (const task of lesson.tasks) {
    const radius = task.kind === 'circle' ? radiusIn(lesson, attempt, task) : undefined;
    const choice = task.kind === 'tangent' ? choiceIn(lesson, attempt, task) : undefined;
    // A circle larger than its shaft cannot be drawn, so the work goes on with the true one.
    if (task.kind === 'circle' && radius && Math.abs(radius) <= 1.02 * shaftOf(task.pin))
      arms.set(task.pin.id, Math.sign(task.arm) * Math.abs(radius));
    if (task.kind === 'tangent' && choice) arms.set(task.pin.id, choice * Math.abs(arms.get(task.pin.id) ?? task.arm));
  }
  return arms;
}

function withArm(pin: Force, arm: number): Pin {
  if (arm === 0) return pinOf(pin, undefined);
  return pinOf(pin, { radius: Math.abs(arm), mu: 1, smallAngle: true, sense: -Math.sign(arm) });
}

/** The lesson that the student's choices make, with any `otherArms` in place of theirs; undefined if it has no answer. */
export function believed(lesson: Lesson, attempt: Attempt, otherArms: [string, number][] = []): Lesson | undefined {
  const arms = new Map([...armsOf(lesson, attempt), ...otherArms]);
  const asBelieved = (force: Force): Force => {
    const arm = arms.get(force.id);
    if (arm !== undefined) return withArm(force, arm);
    const task = lesson.tasks.find((each) => each.machine === undefined && aimedBy(each) === force.id);
    const choice = task?.kind === 'lean' ? choiceIn(lesson, attempt, task) : undefined;
    if (!isContact(force) || task?.kind !== 'lean' || choice === undefined || choice === task.lean.side) return force;
    return contactOf(choice === 0 ? { ...force, mu: 0 } : { ...force, slip: task.lean.slip + 180 });
  };
  const forces = lesson.problem.forces.map(asBelieved);
  if (forces.every((force, i) => force === lesson.problem.forces[i])) return lesson;
  const problem: Problem = { ...lesson.problem, forces };
  const [drawing] = byConstruction(problem).answers;
  return drawing && { ...lesson, problem, drawing, tasks: keyedFor(lesson.end, tasksOf(problem, drawing)) };
}
