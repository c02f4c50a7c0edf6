import { expect, test } from 'vitest';
import { boxAround, overlaps } from '../../geometry/polygon';
import { bothLimits } from '../../src/check/limits';
import { chapters } from '../../src/examples';
import { overlayOf, sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { PALETTES } from '../../src/figure/palette';
import { arrowParts } from '../../src/figure/picture';
import { toSvg } from '../../src/figure/svg';
import { withParam } from '../../src/problem/fields';
import { hasMotion } from '../../src/problem/variants';
import { inputFile } from '../support/inputs';
import { fileOf, force, solve } from '../support/problems';

const LAPTOP = { width: 560, height: 620, magnify: 1 };
const PHONE = { width: 375, height: 280, magnify: 0.85 };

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
  expect(JSON.stringify(shapes.map(({ states, ...drawn }) => drawn))).not.toMatch(/null|NaN/);
}

const examples = chapters().flatMap((chapter) => chapter.examples);

test.each(examples)(
  'in the other views of $id, and on a phone, no label covers another, an arrowhead or the edge',
  ({ file }) => {
    const analysis = solve(file);
    expect(analysis.solutions.every(({ agree }) => agree)).toBe(true);
    const finished = sceneOf(analysis);
    const limits = hasMotion(analysis.problem) ? bothLimits(finished.problem, analysis) : undefined;
    const reversed = sceneOf(solve(file, { reverse: true }));
    for (const kind of ['space', 'force']) {
      for (const scene of [
        finished,
        ...analysis.problem.machines.map(({ id }) => ({ ...finished, sheet: id })),
        { ...finished, apart: true },
        { ...finished, ...overlayOf(limits) },
        reversed,
      ]) {
        for (const frame of scene === finished ? [PHONE] : [LAPTOP, PHONE])
          expectLegible(pictureOf(kind, scene, frame));
      }
    }
  },
);

test('a meeting point that runs off to infinity leaves the pulley on the page', () => {
  const zooms = [-120, -100, -91, -90.0001, -90, -89.9999, -89, -80, -60].map((theta) => {
    const picture = pictureOf('space', sceneOf(solve(withParam(inputFile('pulley-raise'), 'theta', theta))));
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
