import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { contains } from '../../geometry/polygon';
import { analyse } from '../../src/check/analyse';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { drawFitted } from '../../src/figure/fitted';
import { checkFile } from '../../src/file/read';
import { withValue } from '../../src/problem/fields';
import { drawn } from '../support/drawing';
import { panesFor, SCREENS } from '../support/figure-check';

const FRAME = { width: 800, height: 700, magnify: 1 };
const [cos, sin] = [Math.cos, Math.sin].map((ratio) => (degrees) => ratio((degrees * Math.PI) / 180));
const shapesOf = (file) => drawFitted('space', sceneOf(analyse(file), -1), FRAME).finish().shapes;
const wordsOf = ({ runs = [] }) =>
  runs
    .map(({ text }) => text)
    .join('')
    .normalize('NFKC');
const ascending = (values) => values.map((value) => Number(value.toFixed(4))).sort((a, b) => a - b);
const measuresOf = (file) => ascending(shapesOf(file).flatMap(({ states }) => (states?.points ? [states.value] : [])));

function crate({ width, height, push, inside = 0, slope = 0, weight = [width / 2, height / 2] }) {
  const at = (x, y) => [x * cos(slope) - y * sin(slope), x * sin(slope) + y * cos(slope)];
  const outline = [at(0, 0), at(width, 0), at(width, height), at(0, height)];
  return checkFile({
    varignon: 1,
    units: { force: 'N', length: 'mm' },
    ask: 'P',
    bodies: [{ id: 'crate', rigid: true, shape: 'block', outline }],
    ground: [{ id: 'floor', from: at(-3 * width, 0), to: at(4 * width, 0), mu: 0.5 }],
    forces: [
      {
        id: 'R',
        type: 'contact',
        on: 'crate',
        ground: 'floor',
        normal: 90 + slope,
        mu: 0.5,
        face: outline.slice(0, 2),
      },
      { id: 'W', type: 'force', on: 'crate', magnitude: 700, angle: 270, at: at(...weight) },
      { id: 'P', type: 'force', on: 'crate', magnitude: '?', angle: slope, at: at(inside, push) },
    ],
  });
}

const CRATE = { width: 900, height: 1600, push: 1300 };
const ladder = (length, angle, place) =>
  drawn(
    [
      'ground',
      [
        [-100, 0],
        [200, 0],
      ],
      { mu: '0.3' },
    ],
    [
      'ground',
      [
        [200, 0],
        [200, 300],
      ],
      { mu: '0.2' },
    ],
    [
      'bar',
      [
        [0, 0],
        [200, 200],
      ],
      { length: String(length), angle: String(angle) },
    ],
    ['weight', [[(length / 2) * cos(angle), (length / 2) * sin(angle)]], { weight: '150' }],
    ['weight', [[1000 * cos(angle), 1000 * sin(angle)]], { weight: '700', distance: String(place) }],
  );

describe('the dimensions are those that were given', () => {
  test('a crate has its width, its height and the height of its push, wherever on its line that is drawn', async () => {
    const sizes = fc.record({
      width: fc.integer({ min: 500, max: 1200 }),
      height: fc.integer({ min: 900, max: 2000 }),
      push: fc.integer({ min: 200, max: 850 }),
      inside: fc.constantFrom(0, 118.37),
      slope: fc.constantFrom(0, 12, -20),
    });
    const property = fc.property(sizes, (each) => {
      expect(measuresOf(crate(each))).toEqual(ascending([each.width, each.height, each.push]));
    });
    await fc.assert(property, { numRuns: 25 });
  });

  test('its weight is said to be at the centre, or else is placed from its corner', () => {
    const [usual, lopsided] = [crate(CRATE), crate({ ...CRATE, weight: [300, 500] })];
    expect(shapesOf(usual).map(wordsOf)).toContain('W acts at the centre');
    expect(shapesOf(lopsided).map(wordsOf).join()).not.toContain('centre');
    expect(measuresOf(lopsided)).toEqual([300, 900, 1300, 1600]);
    expect(measuresOf(crate({ ...CRATE, weight: [300, 500], slope: 10 }))).toEqual([300, 500, 900, 1300, 1600]);
  });

  test('a ladder has its length, its angle and the place along it', () => {
    expect(measuresOf(ladder(4000, 55, 3100))).toEqual([55, 3100, 4000]);
    expect(measuresOf(ladder(6500, 70, 1200))).toEqual([70, 1200, 6500]);
  });

  test('a push that is dropped a little inside a block lands on its edge, and one to its middle stays', () => {
    const pushedTo = (x) =>
      drawn(
        [
          'ground',
          [
            [-400, 0],
            [800, 0],
          ],
          { mu: '0.3' },
        ],
        [
          'block',
          [
            [0, 0],
            [400, 600],
          ],
        ],
        [
          'force',
          [
            [-300, 450],
            [x, 450],
          ],
        ],
      ).forces.at(-1).at;
    expect(pushedTo(60)).toEqual([0, 450]);
    expect(pushedTo(200)).toEqual([200, 450]);
  });
});

test.each([
  ['a ladder', exampleFile('starts/ladder')],
  ['a bar', ladder(4000, 55, 3100)],
])('%s stays out of its floor and its wall', (_, file) => {
  const shapes = shapesOf(file);
  const [floor, wall] = shapes
    .filter(({ part, kind }) => part?.kind === 'ground' && kind === 'path')
    .map(({ points }) => points[0]);
  const body = shapes.filter(({ part }) => part?.kind === 'body');
  expect(Math.max(...body.map(({ width }) => width))).toBeLessThan(3);
  const corners = body.flatMap(({ points }) => points);
  expect(Math.min(...corners.map(({ y }) => y))).toBeCloseTo(floor.y, 3);
  expect(Math.max(...corners.map(({ x }) => x))).toBeCloseTo(wall.x, 3);
});

test('the weight of a low block stays above its floor', () => {
  const shapes = shapesOf(crate({ width: 1200, height: 600, push: 400 }));
  const [weight, floor] = [
    ['W', 'arrow'],
    ['floor', 'path'],
  ].map(([id, kind]) => shapes.find((shape) => shape.part?.id === id && shape.kind === kind));
  expect(weight.to.y).toBeGreaterThan(floor.points[0].y);
});

test('a couple whose range is asked has a head at each end', () => {
  const file = checkFile({
    varignon: 1,
    ask: 'M',
    bodies: [{ id: 'drum', rigid: true, shape: 'disc', at: [0, 0], radius: 0.2 }],
    forces: [
      { id: 'W', type: 'force', on: 'drum', magnitude: 500, angle: 270, at: [0, 0] },
      { id: 'R', type: 'pin', on: 'drum', at: [0, 0], radius: 0.05, mu: 0.2 },
      { id: 'M', type: 'couple', on: 'drum', moment: '?' },
    ],
  });
  const heads = (shapes) => shapes.filter(({ kind, part }) => kind === 'arrow' && part?.id === 'M');
  expect(heads(shapesOf(file))).toHaveLength(2);
  expect(shapesOf(file).map(wordsOf)).toContain('At rest for what M, either way round?');
  expect(heads(drawFitted('space', sceneOf(analyse(file)), FRAME).finish().shapes)).toHaveLength(1);
});

test('a wedge’s name is never on the block above it, however thin or small the wedge', () => {
  const start = exampleFile('starts/wedge');
  for (const file of [start, exampleFile('wedge-greased'), withValue(start, ['view'], { size: 30 })])
    for (let width = 240; width <= 640; width += 20)
      for (const step of [-1, 1, Number.POSITIVE_INFINITY]) {
        const { shapes } = drawFitted('space', sceneOf(analyse(file), step), {
          width,
          height: 420,
          magnify: 1,
        }).finish();
        const block = shapes.find(({ part, closed }) => part?.kind === 'body' && part.id !== 'wedge' && closed);
        for (const { box } of shapes.filter((shape) => wordsOf(shape) === 'wedge'))
          expect(contains(block.points, { x: (box.min.x + box.max.x) / 2, y: (box.min.y + box.max.y) / 2 })).toBe(
            false,
          );
      }
});

describe.each([
  ['a crate on a long floor', crate(CRATE)],
  ['a ladder', exampleFile('starts/ladder')],
])('on a projector, %s', (_, file) => {
  const analysis = analyse(file);
  const frame = panesFor(analysis, SCREENS.projector)('space');
  const view = { ...frame, camera: fitCamera('space', sceneOf(analysis), frame) };
  const at = (step) => drawDiagram('space', sceneOf(analysis, step), view).finish().shapes;

  test('has no given in print smaller than 17 px', () => {
    for (const { states, runs } of at(-1)) if (states) expect(runs[0].size).toBeGreaterThanOrEqual(17);
  });

  test('keeps its dimension lines still from step to step', () => {
    const heads = (step) =>
      at(step)
        .filter(({ fill, points }) => points?.length === 3 && fill === 'muted')
        .map(({ points }) => points);
    expect(heads(-1).length).toBeGreaterThan(0);
    for (const step of sceneOf(analysis).drawing.steps.keys()) expect(heads(step)).toEqual(heads(-1));
  });
});
