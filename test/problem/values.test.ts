import { expect, test } from 'vitest';
import { chapters } from '../../src/examples';
import { Values } from '../../src/problem/values';
import { wordingOf } from '../../src/problem/wording';
import { expectNear } from '../support/problems';

const POUND = 0.45359237 * 9.80665;
const read = (kind, text, file = {}) => new Values({ bodies: [], forces: [], ...file }).number(['x'], kind, text);

test.each([
  ['number', '2 + 3 * 4 ^ 2', 50],
  ['number', '-2^2', -4],
  ['number', '2^3^2', 512],
  ['number', '2^-1', 0.5],
  ['number', '8 / 4 / 2 - 3 - 1', -3],
  ['number', '−1.5e1 × (1 + .5)', -22.5],
  ['number', 'sin(30) + cos(60°) + tan(45 deg)', 2],
  ['number', 'hypot(3, 4) + sqrt(16) + abs(-1) + sign(-3)', 9],
  ['angle', 'asin(0.5) + acos(0.5) + atan(1) + atan2(1, -1)', 270],
  ['angle', '3 rev', 1080],
  ['angle', 'pi * 0.5 rad', 90],
  ['force', '500 kg', 4905],
  ['force', '2 t + 1 kN + 5', 20625],
  ['force', '2 kip', 2000 * POUND],
  ['force', '3 lbs + 1lbf', 4 * POUND],
  ['length', 'hypot(3 in, 4 in) + 1 ft', 17 * 0.0254],
  ['length', 'sqrt(40 cm * 100 mm)', 0.2],
  ['moment', '300 N * 200 mm', 60],
  ['force', '6 N·m / 200 mm', 30],
  ['force per length', '2 kN/m', 2000],
  ['power', '2 hp', 1491.39974],
  ...['N·m', 'Nm', 'N-m', 'N m', 'N*m', 'N.m'].map((unit) => ['moment', `3 ${unit}`, 3]),
  ...['lb·in', 'in-lb', 'in lbs', 'lbf-in'].map((unit) => ['moment', `3 ${unit}`, 3 * POUND * 0.0254]),
  ...['lb·ft', 'ft lb', 'ft-lbf'].map((unit) => ['moment', `3 ${unit}`, 3 * POUND * 0.3048]),
])('%s: %s', (kind, text, wanted) => expectNear(read(kind, text), wanted, 1e-12));

test('values come out in the units of the file', () => {
  const units = { force: 'lb', length: 'in' };
  expectNear(read('moment', '2 lb·ft', { units }), 24);
  expectNear(read('length', '1 ft + 2', { units }), 14);
});

test('params may be called m, N or W', () => {
  const params = { m: 2, N: 3, W: '10 kg' };
  expectNear(read('force', 'W + m * N', { params }), 104.1);
  expectNear(read('force', '5 N * m', { params }), 10);
  expectNear(read('force', '5 N - m', { params }), 3);
  expectNear(read('moment', '5 N-m', { params }), 5);
});

test('gravity weighs masses, in params too', () => {
  expectNear(read('force', 'load', { gravity: 'g', params: { g: 10, load: '5 kg' } }), 50);
  expectNear(read('force', '1 kg', { gravity: '32 ft/s²' }), 32 * 0.3048);
});

test('a question’s forces are set as symbols, but not its words or units', () => {
  const forces = ['A', 'N', 'MB', 's', 'load'].map((id) => ({ id }));
  const question = wordingOf({
    description: 'A load of 30 N turns the screw’s head. Find MB, N and mu.',
    forces,
    params: { mu: 0 },
  });
  expect(question.map((piece) => piece.id ?? piece)).toEqual([
    'A load of 30 N turns the screw’s head. Find ',
    'MB',
    ', ',
    'N',
    ' and ',
    'mu',
    '.',
  ]);
});

test('no example’s question quotes a given, which a slider would make untrue', () => {
  const questions = chapters().flatMap(({ examples }) => examples.map(({ file }) => file.description));
  expect(questions.filter((text) => /(?<!\p{L})\d+(°| )/u.test(text))).toEqual([]);
});
