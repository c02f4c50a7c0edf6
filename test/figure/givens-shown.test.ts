import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { chapters } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { worksheetOf } from '../../src/export/worksheet';
import { drawFitted } from '../../src/figure/fitted';
import { givensIn } from '../../src/figure/hit';
import { maskResults } from '../../src/figure/masking';
import { lessonsOf } from '../../src/practice/lesson';
import { practiceScene } from '../../src/practice/scene';
import { attempt } from '../../src/problem/errors';
import { fileOf, force, solve } from '../support/problems';

const FRAME = { width: 1000, height: 800, magnify: 1 };
const pictureOf = (scene, frame = FRAME) => drawFitted('space', scene, frame).finish();
const dimensions = (labels) =>
  labels
    .filter(({ states }) => states.points)
    .map(({ name }) => name)
    .sort();

test.each(chapters().flatMap(({ examples }) => examples))(
  '$id states its givens to a student, and no answer',
  ({ file }) => {
    const scene = sceneOf(analyse(file));
    const [lesson] = attempt(() => lessonsOf(file, 'drawing')) ?? [];
    const [sheet] = attempt(() => worksheetOf(file, scene, { paper: 'A4' })) ?? [];
    const stated = givensIn(pictureOf({ ...scene, step: -1 }));
    const presented = givensIn(pictureOf({ ...scene, mask: maskResults(scene.problem, scene.naming) }));
    const practised = lesson && givensIn(pictureOf(practiceScene(lesson, {}, lesson.tasks[0])));
    const printed = sheet?.layers.flatMap(({ picture }) => givensIn(picture));
    for (const labels of [presented, practised, printed].filter(Boolean)) {
      expect(labels.length > 0).toBe(stated.length > 0);
      for (const { name } of labels.filter(({ states }) => states.asked)) expect(name).toContain('?');
    }
    expect(dimensions(presented)).toEqual(dimensions(stated));
    // Drawn at another value of what is sought, the same places may be chained in another way.
    if (lesson?.decoy) expect(dimensions(practised)).toHaveLength(dimensions(stated).length);
    else if (lesson) expect(dimensions(practised)).toEqual(dimensions(stated));
    expect(givensIn(pictureOf(scene, { ...FRAME, plain: true }))).toEqual([]);
  },
);

test('a weight that was given as a mass has that mass on the figure, unless it is what is sought', () => {
  const wordsOn = (file) =>
    pictureOf({ ...sceneOf(solve(file)), step: -1 })
      .shapes.flatMap(({ runs = [] }) => runs.map(({ text }) => text))
      .join('');
  const forces = (mass) => [force('W', 'knot', mass, 270), force('T', 'knot', '?', '?')];
  expect(wordsOn(fileOf(forces('60 kg')))).toContain('W = 60 kg × g');
  const find = { param: 'm', between: ['1 kg', '99 kg'], where: 'T', equals: 100 };
  expect(wordsOn({ ...fileOf(forces('m')), params: { m: '60 kg' }, find })).not.toContain('60 kg');
});
