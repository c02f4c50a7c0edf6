import { add, direction, length, scale, sub, vec } from '../../geometry/vec';
import { checked, markAttempt } from '../../src/practice/marking';
import { modelStrokes } from '../../src/practice/space/model';
import { isDrawnInSpace, partWith } from '../../src/practice/tasks';
import { cos, sin } from './problems';

export const arrow = (name, from, to) => ({ kind: 'arrow', surface: 'paper', name, from, to });

/** Sides of [name, force], laid tip to tail at a scale. */
export function chain(sides, perCentimetre, start = vec(0, 0)) {
  let corner = start;
  return sides.map(([name, force]) => {
    const from = corner;
    corner = add(from, scale(force, 1 / perCentimetre));
    return arrow(name, from, corner);
  });
}

/** A triangle of forces by the sine rule: one side known, and two directions. Each side is [name, angle]. */
export function triangle([name, angle, size], [first, a], [second, b], perCentimetre = 1000) {
  const sizes = [(size * sin(angle - b)) / sin(b - a), (size * sin(a - angle)) / sin(b - a)];
  const sides = [
    [name, vec(size * cos(angle), size * sin(angle))],
    [first, scale(direction(a), sizes[0])],
    [second, scale(direction(b), sizes[1])],
  ];
  const answers = { [first]: String(Math.abs(sizes[0])), [second]: String(Math.abs(sizes[1])) };
  return { scale: perCentimetre, strokes: chain(sides, perCentimetre), answers };
}

export const chose = (choice) => ({ choice, strokes: [], answers: {} });
export const drew = (...strokes) => ({ strokes, answers: {} });
export const answered = (answers) => ({ strokes: [], answers });

export const sizeDrawn = (work, name) => {
  const { from, to } = work.strokes.find((stroke) => stroke.name === name);
  return work.scale * length(sub(to, from));
};

export const allChecked = (lesson, attempt) =>
  lesson.tasks.reduce((sofar, { key }) => checked(lesson, sofar, key), attempt);

/** What the marking holds against an attempt: the named mistake, or else the grade. */
export const faultsIn = (lesson, attempt) =>
  [...markAttempt(lesson, attempt).values()]
    .flat()
    .filter(({ grade }) => grade === 'wrong' || grade === 'inexact')
    .map(({ about, grade, mistake }) => `${about}: ${mistake ?? grade}`);

/** A faultless attempt at any lesson, with each polygon's sides in the order that `arrange` gives. */
export function faultless(lesson, arrange = (sides) => sides) {
  const { tasks } = lesson;
  const workFor = (task) => {
    if (isDrawnInSpace(lesson, task)) return drew(...modelStrokes(partWith(lesson, task), task));
    const answers = Object.fromEntries(task.questions.map(({ name, value }) => [name, String(value)]));
    if (task.kind === 'lean') return chose(task.lean.side);
    if (task.kind === 'tangent') return chose(Math.sign(task.arm));
    if (task.kind !== 'polygon') return answered(answers);
    const size = Math.max(...task.sides.map(({ vector }) => length(vector))) / 8;
    return {
      scale: size,
      answers,
      strokes: chain(
        arrange(task.sides).map(({ name, vector }) => [name, vector]),
        size,
      ),
    };
  };
  return Object.fromEntries(tasks.map((task) => [task.key, workFor(task)]));
}
