import { expect, test } from 'vitest';
import { boxAround, overlaps } from '../../geometry/polygon';
import { angleOf, distance, sub, turnBetween } from '../../geometry/vec';
import { bothLimits } from '../../src/check/limits';
import { PICTURES } from '../../src/elements';
import { chapters, exampleFile } from '../../src/examples';
import { overlayOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { PALETTES } from '../../src/figure/palette';
import { arrowParts } from '../../src/figure/picture';
import { sheetAt, withoutScaffolding } from '../../src/figure/scene';
import { toSvg } from '../../src/figure/svg';
import { withParam } from '../../src/problem/fields';
import { hasMotion } from '../../src/problem/variants';
import { expectNear, fileOf, force, solve } from '../support/problems';

const LAPTOP = { width: 560, height: 620, magnify: 1 };
const PHONE = { width: 375, height: 280, magnify: 0.85 };

function sceneOf(analysis, more = {}) {
  const drawing = analysis.solutions[0]?.drawing ?? analysis.setback;
  return {
    problem: analysis.solutions[0]?.problem ?? analysis.problem,
    pictures: PICTURES,
    drawing,
    results: drawing.results,
    step: Number.POSITIVE_INFINITY,
    apart: false,
    sheet: sheetAt(analysis.problem, drawing, Number.POSITIVE_INFINITY),
    ...more,
  };
}

function pictureOf(kind, scene, frame = LAPTOP, camera = fitCamera(kind, scene, frame)) {
  return { ...drawDiagram(kind, scene, { ...frame, camera }).finish(), camera };
}

function expectLegible({ shapes, width, height, unplaced }) {
  const labels = shapes.filter(({ kind }) => kind === 'text');
  const heads = shapes.filter(({ kind }) => kind === 'arrow').map((arrow) => boxAround(arrowParts(arrow).head));
  const clashes = labels.filter(
    ({ box }, i) =>
      [...labels.slice(0, i).map((other) => other.box), ...heads].some((other) => overlaps(box, other)) ||
      !(box.min.x >= 0 && box.min.y >= 0 && box.max.x <= width && box.max.y <= height),
  );
  expect(clashes.map(({ runs }) => runs.map(({ text }) => text).join(''))).toEqual([]);
  expect(unplaced).toBe(0);
  expect(JSON.stringify(shapes)).not.toMatch(/null|NaN/);
}

const examples = chapters().flatMap((chapter) => chapter.examples);

test.each(examples)('no label of $id covers another, an arrowhead or the edge', ({ file }) => {
  const analysis = solve(file);
  expect(analysis.solutions.every(({ agree }) => agree)).toBe(true);
  const stepping = sceneOf(analysis);
  const finished = { ...stepping, drawing: withoutScaffolding(stepping.drawing) };
  const limits = hasMotion(analysis.problem) ? bothLimits(stepping.problem, analysis) : undefined;
  const reversed = sceneOf(solve(file, { reverse: true }));
  for (const kind of ['space', 'force']) {
    for (const scene of [
      finished,
      ...analysis.problem.machines.map(({ id }) => ({ ...finished, sheet: id })),
      { ...finished, apart: true },
      { ...finished, ...overlayOf(limits) },
      reversed,
    ]) {
      for (const frame of [LAPTOP, PHONE]) expectLegible(pictureOf(kind, scene, frame));
    }
    for (const step of stepping.drawing.steps.keys()) {
      const scene = { ...stepping, step, sheet: sheetAt(stepping.problem, stepping.drawing, step) };
      expectLegible(pictureOf(kind, scene));
    }
  }
});

test.each(examples.filter(({ file }) => file.forces.length))(
  'every side of $id is drawn to one scale, along its force',
  ({ file }) => {
    const analysis = solve(file);
    const scene = sceneOf(analysis);
    const { shapes, camera } = pictureOf('force', { ...scene, drawing: withoutScaffolding(scene.drawing) });
    const arrows = shapes.filter(({ kind, part }) => kind === 'arrow' && part);
    expect(arrows.length).toBeGreaterThan(1);
    const { algebraic } = analysis.solutions[0];
    for (const { from, to, part } of arrows.filter((arrow) => Math.abs(algebraic[arrow.part.id]) > 1e-6)) {
      expectNear(distance(from, to), Math.abs(algebraic[part.id]) * camera.zoom);
      expectNear(turnBetween(2 * angleOf(sub(to, from)), 2 * algebraic[`${part.id}.angle`]), 0, 1e-7, 1);
    }
  },
);

test('a meeting point that runs off to infinity leaves the pulley on the page', () => {
  const zooms = [-120, -100, -91, -90.0001, -90, -89.9999, -89, -80, -60].map((theta) => {
    const picture = pictureOf('space', sceneOf(solve(withParam(exampleFile('pulley-raise'), 'theta', theta))));
    expectLegible(picture);
    return picture.camera.zoom;
  });
  expect(Math.min(...zooms) * 4).toBeGreaterThan(LAPTOP.width / 4);
});

test('a label that looks like markup stays text in SVG', () => {
  const scene = sceneOf(solve(fileOf([force('<script>&"', 'k', 3, 270), force('T', 'k', '?', '?')])));
  const svg = toSvg(pictureOf('force', scene), PALETTES.light);
  expect(svg).toContain('&#60;script&#62;&#38;&#34;');
  expect(svg).not.toContain('<script');
});
