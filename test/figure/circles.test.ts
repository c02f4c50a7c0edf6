import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineThrough, offsetFrom } from '../../geometry/line';
import { distance, dot, sub, unit } from '../../geometry/vec';
import { chapters, exampleFile } from '../../src/examples';
import { pageOf } from '../../src/export/draw';
import { sceneOf } from '../../src/export/scene-of';
import { drawFitted } from '../../src/figure/fitted';
import { shaftOf } from '../../src/problem/force';
import { atan, between, cos, fileOf, force, pin, solve } from '../support/problems';

const FRAME = { width: 620, height: 630, magnify: 1 };
const pinned = chapters()
  .flatMap((chapter) => chapter.examples)
  .filter(({ file }) => solve(file).problem.forces.some(shaftOf));
const exaggerated = (file) => ({ ...file, view: { ...file.view, exaggerated: true } });
const wordsIn = (shapes) => shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []);

/** What is drawn for each rough pin: its friction circles and arrows, first on the body and then in the inset. */
function pinsOf(file, options?) {
  const scene = sceneOf(solve(file, options));
  const { shapes } = drawFitted('space', scene, FRAME).finish();
  return scene.problem.forces.filter(shaftOf).map(({ id }) => {
    const own = shapes.filter(({ part }) => part?.kind === 'force' && part.id === id);
    const circles = own.filter(({ kind, alpha }) => kind === 'circle' && alpha < 1);
    return { id, own, circles, arrows: own.filter(({ kind, head }) => kind === 'arrow' && head > 11) };
  });
}

const armOf = ({ from, to }, { centre }) => offsetFrom(lineThrough(from, to), centre);
/** The cosine between the reaction and the radius out to the point of contact, where its arrow ends. */
const outwards = ({ arrows: [{ from, to }], circles: [{ centre }] }) => dot(unit(sub(to, from)), unit(sub(to, centre)));

describe('shaft and bearing touch where they can push, and the reaction leans φ from the radius there', () => {
  test('a crank that turns on a pin is touched on the side that the reaction points to', async () => {
    const property = fc.property(between(0.05, 0.6), between(200, 340), fc.boolean(), (mu, angle, reverse) => {
      const forces = [
        force('P', 'crank', 100, angle, { at: [1.8, 0] }),
        pin('R', 'crank', [0, 0], { mu, radius: 0.2, turn: 'cw' }),
        force('T', 'crank', '?', 180, { at: [0, 1.2] }),
      ];
      expect(outwards(pinsOf(fileOf(forces, { rigid: true }), { reverse })[0])).toBeCloseTo(cos(atan(mu)), 6);
    });
    await fc.assert(property, { numRuns: 20 });
    expect(outwards(pinsOf(exampleFile('bell-crank'))[0])).toBeCloseTo(cos(atan(0.2)), 6);
  });

  test('a shaft that turns in a bearing is touched on the side that it comes from', () => {
    const file = exampleFile('journal');
    expect(outwards(pinsOf(file)[0])).toBeCloseTo(-cos(atan(solve(file).solutions[0].algebraic['R.mu'])), 6);
  });

  test('two bodies that are pulled apart are touched at the same point of their pin', () => {
    const scene = { ...sceneOf(solve(exampleFile('slider-crank'))), apart: true };
    const { shapes } = drawFitted('space', scene, FRAME).finish();
    for (const id of ['RA', 'RB']) {
      const own = shapes.filter(({ part }) => part?.id === id);
      const circles = own.filter(({ kind, alpha }) => kind === 'circle' && alpha < 1);
      const arrows = own.filter(({ kind, head }) => kind === 'arrow' && head > 11);
      const [first, second] = [0, 1].map((end) => sub(arrows[end].to, circles[end].centre));
      expect(distance(first, second)).toBeLessThan(1e-6);
    }
  });
});

test.each(pinned)('each inset of $id is plain, tied to its pin, and in the order of the pins', ({ file }) => {
  const pins = pinsOf(file);
  for (const { own, circles } of pins) {
    const [small, large] = circles;
    expect(large.radius).toBeGreaterThan(20);
    const glass = own.find(({ centre, radius }) => centre === large.centre && radius > large.radius);
    const ends = (points, circle) =>
      points?.some((end) => distance(end, circle.centre) < Math.max(2, circle.radius) + 1);
    expect(own.some(({ points }) => points?.length === 2 && ends(points, small) && ends(points, glass))).toBe(true);
  }
  const axis = new Set(pins.map(({ circles }) => circles[1].centre.y)).size > 1 ? 'y' : 'x';
  const order = (which) =>
    pins.toSorted((a, b) => a.circles[which].centre[axis] - b.circles[which].centre[axis]).map(({ id }) => id);
  expect(order(1)).toEqual(order(0));
});

test.each(pinned)('exaggerated, $id keeps its numbers and its tangents, and says it is not to scale', ({ file }) => {
  const truly = pinsOf(file);
  for (const [i, { circles, arrows }] of pinsOf(exaggerated(file)).entries()) {
    expect(circles[0].radius).toBeGreaterThan(Math.max(10, truly[i].circles[0].radius));
    const side = armOf(truly[i].arrows[0], truly[i].circles[0]) / truly[i].circles[0].radius;
    expect(armOf(arrows[0], circles[0]) / circles[0].radius).toBeCloseTo(side, 6);
  }
  const [before, after] = [file, exaggerated(file)].map((each) => pageOf(each, { diagram: 'force' }).page);
  expect(after).toEqual(before);
  const [{ picture }] = pageOf(exaggerated(file), { diagram: 'space' }).page.layers;
  expect(wordsIn(picture.shapes).join()).toContain('Not to scale');
  expect(picture.unplaced).toBe(0);
});

test('the line of an exaggerated rod touches the circles at both its ends', () => {
  const pins = pinsOf(exaggerated(exampleFile('slider-crank'))).filter(({ id }) => id !== 'RO');
  for (const { arrows } of pins)
    for (const { circles } of pins) expect(Math.abs(armOf(arrows[0], circles[0]))).toBeCloseTo(circles[0].radius, 6);
});
