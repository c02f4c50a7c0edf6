import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve as report } from '../../src';
import { convertUnits } from '../../src/editor/edits/convert';
import { arrange, sliding } from '../../src/editor/shapes/arrange';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { checkFile } from '../../src/file/read';
import {
  between,
  contact,
  cos,
  expectAnswers,
  expectRefusal,
  fileOf,
  force,
  pin,
  sin,
  solve,
} from '../support/problems';

const spring = (on, to, stiffness, free, more = {}) => ({ id: 'S', type: 'spring', on, to, stiffness, free, ...more });
const knot = (forces, more = {}) => ({ varignon: 1, bodies: [{ id: 'knot', at: [0, 0] }], forces, ...more });
const pulled = (size, stiffness, free) =>
  knot([force('P', 'knot', size, 180), spring('knot', [2, 0], stiffness, free)]);

test('any one of the load, the stiffness and the free length follows from the other two, at any angle and scale', async () => {
  const given = fc.record({
    angle: between(0, 360),
    power: between(-6, 6),
    k: between(1, 1e5),
    share: fc.oneof(between(0.1, 0.95), between(1.05, 2)),
  });
  await fc.assert(
    fc.property(given, fc.constantFrom('P', 'k', 'free'), ({ angle, power, k, share }, unknown) => {
      const span = 10 ** power;
      const values = { P: k * span * (1 - share), k, free: share * span };
      const stated = { ...values, [unknown]: '?' };
      const file = knot([
        force('P', 'knot', stated.P, angle + 180),
        spring('knot', [span * cos(angle), span * sin(angle)], stated.k, stated.free),
      ]);
      const wanted = {
        P: values.P,
        S: values.P,
        'S.length': span,
        'S.stretch': span - values.free,
        'S.stiffness': k,
        'S.free': values.free,
      };
      expectAnswers(solve(file), [wanted]);
    }),
  );
});

test('a spring between two bodies acts on each at its own end', () => {
  const forces = [
    force('W', 'box', 30, 270),
    spring('box', [1, 0], 100, '?', { by: 'beam' }),
    pin('A', 'beam', [0, 0]),
    contact('B', 'beam', 90, { at: [3, 0] }),
  ];
  const bodies = [
    { id: 'box', at: [1, -1] },
    { id: 'beam', rigid: true, shape: 'beam' },
  ];
  expectAnswers(solve({ varignon: 1, bodies, forces }), [
    { 'S.free': 0.7, A: 20, B: 10, 'beam.sagging': 20, 'beam.saggingAt': 1 },
  ]);
});

test('a search finds where a collar rests on its spring', () => {
  const file = {
    varignon: 1,
    params: { y: 0.2 },
    bodies: [{ id: 'collar', at: [0, '-y'] }],
    forces: [force('W', 'collar', '?', 270), contact('R', 'collar', 0), spring('collar', [-0.3, 0], 800, 0.3)],
    find: { param: 'y', between: [0.05, 1], where: 'W', equals: 128 },
  };
  expectAnswers(solve(file), [{ y: 0.4, S: 160, R: 96 }]);
});

test.each([
  ['more stretch than it has length', pulled(500, 100, '?')],
  ['a pull while it is squeezed', pulled(500, '?', 3)],
])('no spring gives %s', (_, file) => expectRefusal(solve(file), 'no-equilibrium', 'spring', ['S']));

test.each([
  [pulled(5, '?', '?'), /Force S: only one of/],
  [pulled(5, '?', 2), /Force S, stiffness: the spring is at its free length/],
  [pulled(5, 0, 1), /Force S, stiffness: must be more than zero/],
  [pulled(5, 10, -1), /Force S, free: cannot be negative/],
  [pulled(5, '10 N', 1), /Force S, stiffness: .* is a force, but a force per length/],
  [knot([spring('knot', [0, 0], 1, 1)]), /Force S, to: both its ends/],
  [fileOf([spring('knot', [1, 0], 1, 1)]), /Force S: .* needs "at"/],
])('a spring that cannot be is refused', (file, text) => {
  expect(report(file)).toMatchObject({ status: 'invalid', messages: [{ text: expect.stringMatching(text) }] });
});

test('in other units it is the same spring', () => {
  const file = convertUnits(checkFile(pulled(50, 100, '?')), { force: 'kN', length: 'mm' });
  expectAnswers(solve(file), [{ S: 0.05, 'S.stretch': 500, 'S.free': 1500 }]);
});

test('moving its body stretches it, and leaves its far end where it was', () => {
  const moved = arrange(checkFile(pulled('?', 100, 1.5)), [{ kind: 'body', id: 'knot' }], sliding({ x: -1, y: 0 }));
  expectAnswers(solve(moved), [{ P: 150, 'S.length': 3 }]);
});

test('a free length that is sought is on the figure once it is found, and not before', () => {
  const scene = sceneOf(solve(pulled(100, 200, '?')));
  const frame = { width: 900, height: 700, magnify: 1 };
  const view = { ...frame, camera: fitCamera('space', scene, frame) };
  const stated = (step) =>
    drawDiagram('space', { ...scene, step }, view)
      .finish()
      .shapes.filter(({ states }) => states?.key === 'free')
      .map(({ runs }) => runs.at(-1).text);
  expect([stated(-1), stated(Number.POSITIVE_INFINITY)]).toEqual([['?'], ['1.5\u00a0m']]);
});
