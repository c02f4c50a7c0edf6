import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { solve as report } from '../../src';
import {
  between,
  contact,
  cos,
  couple,
  expectAnswers,
  fileOf,
  force,
  pin,
  shuffled,
  sin,
  solve,
  transformed,
} from '../support/problems';

const fixed = (id, on, at, more = {}) => ({ id, type: 'fixed', on, at, ...more });
const beam = (forces) => ({ ...fileOf(forces), bodies: [{ id: 'beam', rigid: true, shape: 'beam' }] });

test('a built-in end balances any loads, however the problem is turned, mirrored, scaled or ordered', async () => {
  const load = fc.record({ size: between(1, 100), angle: between(0, 360), x: between(0.5, 4), y: between(-2, 2) });
  const change = fc.record({
    turn: between(0, 360),
    mirror: fc.boolean(),
    forces: between(0.01, 1000),
    lengths: between(0.01, 1000),
  });
  await fc.assert(
    fc.property(fc.array(load, { minLength: 1, maxLength: 4 }), change, fc.gen(), (loads, how, draw) => {
      const total = (part) => loads.reduce((sum, each) => sum + each.size * part(each), 0);
      const forces = loads.map(({ size, angle, x, y }, i) => force(`F${i}`, 'arm', size, angle, { at: [x, y] }));
      const file = transformed(fileOf([...forces, fixed('A', 'arm', [0, 0])], { rigid: true }), how);
      const moment = -total(({ angle, x, y }) => x * sin(angle) - y * cos(angle));
      const size = Math.hypot(
        total(({ angle }) => cos(angle)),
        total(({ angle }) => sin(angle)),
      );
      fc.pre(Math.abs(moment) > 0.01 && size > 0.01);
      const wanted = { A: how.forces * size, 'A.moment': (how.mirror ? -1 : 1) * how.forces * how.lengths * moment };
      expectAnswers(solve(draw(shuffled, file)), [wanted], 1e-8);
    }),
  );
});

test.each([
  [0, 3, 1],
  [3, 0, -1],
])('a cantilever built in at %d m hogs by wl²/2 + Pl at its wall', (wall, tip, sense) => {
  const spread = { id: 'w', type: 'spread', on: 'beam', from: [0, 0], to: [3, 0], intensity: [2, 2], angle: 270 };
  const analysis = solve(beam([spread, force('P', 'beam', 5, 270, { at: [tip, 0] }), fixed('A', 'beam', [wall, 0])]));
  expectAnswers(analysis, [
    { 'A.y': 11, 'A.moment': 24 * sense, 'beam.hogging': -24, 'beam.hoggingAt': wall, 'beam.shear': 11 },
  ]);
});

test('a couple alone leaves a moment and no force', () => {
  expectAnswers(solve(beam([couple('M', 'beam', 7, { at: [2, 0] }), fixed('A', 'beam', [0, 0])])), [
    { A: 0, 'A.moment': -7, 'beam.sagging': 7 },
  ]);
});

test('a hinged beam passes half of its hung span’s load to the wall', () => {
  const forces = [
    fixed('A', 'left', [0, 0]),
    pin('H', 'right', [4, 0], { by: 'left' }),
    force('P', 'right', 16, 270, { at: [6, 0] }),
    contact('B', 'right', 90, { at: [8, 0] }),
  ];
  expectAnswers(solve(fileOf(forces, { rigid: true })), [{ B: 8, 'A.y': 8, 'A.moment': 32 }]);
});

test('a weld carries the bending moment at its place', () => {
  const forces = [
    pin('A', 'left', [0, 0]),
    fixed('J', 'left', [2, 0], { by: 'right' }),
    force('P', 'right', 12, 270, { at: [4, 0] }),
    contact('B', 'right', 90, { at: [6, 0] }),
  ];
  expectAnswers(solve(fileOf(forces, { rigid: true })), [{ A: 4, B: 8, 'J.y': -4, 'J.moment': 8 }]);
});

test('a propped cantilever is indeterminate', () => {
  const forces = [
    fixed('A', 'beam', [0, 0]),
    force('P', 'beam', 5, 270, { at: [2, 0] }),
    contact('B', 'beam', 90, { at: [4, 0] }),
  ];
  expect(solve(beam(forces)).status).toBe('indeterminate');
});

test.each([
  [fileOf([fixed('A', 'box', [0, 0])]), 'Force A: a built-in end stops a body from turning, so box has to be rigid.'],
  [fileOf([fixed('A', 'box')], { rigid: true }), 'Force A: box is rigid, so this force needs "at".'],
])('a built-in end that cannot be is refused', (file, text) => {
  expect(report(file).messages.map((message) => message.text)).toEqual([text]);
});
