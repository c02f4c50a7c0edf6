import { expect, test } from 'vitest';
import { distance, vec } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { exampleFile } from '../../src/examples';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { COURSE, variantOf } from '../../src/practice/course';
import { press } from '../../src/practice/instruments';
import { lessonsOf } from '../../src/practice/lesson';
import { practiceScene } from '../../src/practice/scene';
import { isWellConditioned } from '../../src/practice/vary';
import { formatNumber } from '../../src/text';
import { arrow, faultless } from '../support/student';

test.each(COURSE)('the seeds of $id solve, by both routes and well conditioned', (exercise) => {
  // A range takes many solutions.
  const count = exercise.level.includes('not given') ? 30 : 200;
  const files = Array.from({ length: count }, (_, seed) => variantOf(exercise, seed));
  for (const file of files) {
    expect(analyse(file).solutions[0].agree).toBe(true);
    expect(isWellConditioned(lessonsOf(file, 'cards')[0])).toBe(true);
  }
  expect(new Set(files.map((file) => JSON.stringify(file))).size).toBeGreaterThan(count / 2);
  expect(variantOf(exercise, 7)).toEqual(files[7]);
});

const AT_EACH_LEVEL = COURSE.flatMap((exercise) => ['cards', 'drawing'].map((by) => ({ ...exercise, by })));

test.each(AT_EACH_LEVEL)(
  'the space diagram of $id by $by never shows an answer that is still to be given',
  (exercise) => {
    const [lesson] = lessonsOf(variantOf(exercise, 1), exercise.by);
    const frame = { width: 700, height: 700, magnify: 1 };
    const whole = faultless(lesson);
    for (const [index, task] of lesson.tasks.entries()) {
      const attempt = Object.fromEntries(lesson.tasks.slice(0, index).map(({ key }) => [key, whole[key]]));
      const scene = practiceScene(lesson, attempt, task);
      const { shapes } = drawDiagram('space', scene, {
        ...frame,
        camera: fitCamera('space', scene, frame, scene.step),
      }).finish();
      const labels = shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []).join(' ');
      const secrets = lesson.tasks
        .slice(index)
        .flatMap(({ questions }) => questions.map(({ value }) => formatNumber(Math.abs(value))));
      // A journal's reaction is as large as its load, which is a given.
      expect(secrets.filter((figure) => figure.includes('.') && labels.includes(figure))).toEqual([]);
    }
  },
);

test('the pencil catches on the student’s own strokes, and not on the true corner', () => {
  const [{ tasks }] = lessonsOf(exampleFile('knot-two-lines'), 'cards');
  const [weight, wire] = faultless({ tasks })[tasks[0].key].strokes;
  const mark = (at) =>
    press(
      { hand: { instrument: 'mark' }, strokes: [weight] },
      { surface: 'paper', at, reach: 0.3, given: [] },
      [],
    ).strokes.at(-1).from;
  const beside = ({ x, y }) => vec(x + 0.1, y + 0.1);
  expect(mark(beside(weight.to))).toEqual(weight.to);
  expect(mark(beside(wire.to))).toEqual(beside(wire.to));
});

test('two compass arcs and a mark close a 3-4-5 triangle', () => {
  const at = (x, y) => ({ surface: 'paper', at: vec(x, y), reach: 0.3, given: [] });
  const act = (strokes, hand, touch) => press({ hand, strokes }, touch, ['A', 'B']).strokes;
  const first = act([arrow('W', vec(0, 5), vec(0, 0))], { instrument: 'compass', name: 'A', length: 3 }, at(0.1, 0));
  const second = act(first, { instrument: 'compass', name: 'B', length: 4 }, at(0, 5.1));
  const [, a, b] = act(second, { instrument: 'mark' }, at(2.5, 1.9)).filter(({ kind }) => kind === 'arrow');
  expect([a.name, a.from, b.name, b.to]).toEqual(['A', vec(0, 0), 'B', vec(0, 5)]);
  expect(distance(a.to, vec(2.4, 1.8))).toBeLessThan(1e-9);
});
