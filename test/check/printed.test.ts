import { expect, test } from 'vitest';
import { roundingInterval } from '../../src/check/rounding';
import { exampleFile } from '../../src/examples';
import { grip } from '../support/cords';
import { inputFile } from '../support/inputs';
import { atan, cos, expectNear, fileOf, force, pin, sin, solve, tan } from '../support/problems';

const judged = (file, name, figure) =>
  solve({ ...(typeof file === 'string' ? exampleFile(file) : file), printed: { [name]: figure } }).printed[name];

const wedge = (weight, phi1 = atan(0.3), phi2 = atan(0.6), alpha = 5) =>
  (((weight * sin(phi2)) / cos(phi1 + phi2)) * sin(alpha + 2 * phi1)) / cos(alpha + phi1);
const raise = (radius, phi = atan(0.4), helix = atan(0.25 / (2 * Math.PI * radius))) =>
  2000 * radius * tan(phi + helix);
const pulley = (arm) => (500 * (2 + arm)) / (2 - arm);
const five = (value, unit = '') => `${value.toPrecision(5)} ${unit}`;
const hinged = fileOf(
  [force('W', 'a', 100, 270, { at: [3, 0] }), force('T', 'a', '?', 180, { at: [0, 2] }), pin('R', 'a', [0, 0])],
  { rigid: true },
);

test.each([
  ['small-angle', 'close', 'pulley-raise', 'T.t2', '611 lb'],
  ['gravity', 'close', 'wedge-shifts-block', 'P', five(wedge(4900), 'N')],
  ['gravity', 'close', 'wedge-shifts-block', 'P', five(wedge(5000), 'N')],
  ['rounded-angles', 'close', 'wedge-shifts-block', 'P', five(wedge(4905, 17, 31), 'N')],
  ['rounded-angles', 'close', 'screw', 'screw.raise', five(raise(0.5, 21.8, 4.5))],
  ['rounded-angles', 'close', hinged, 'T', five(100 / tan(34))],
  ['other-limit', 'wrong', 'bell-crank', 'T', '165.8 N'],
  ['other-limit', 'wrong', 'screw', 'screw.raise', '310.5 lb·in'],
  ['no-friction', 'wrong', 'bell-crank', 'T', '150.0 N'],
  ['no-friction', 'wrong', 'screw', 'screw.raise', five(raise(0.5, 0))],
  ['diameter', 'wrong', 'pulley-raise', 'T.t2', five(pulley(2 * sin(atan(0.2))))],
  ['diameter', 'wrong', 'screw', 'screw.raise', five(raise(1))],
  ['radians', 'wrong', inputFile('capstan'), 'rope.wrap', '18.85°'],
  ['radians', 'wrong', 'capstan', 'T.wrap1', '18.85°'],
  ['radians', 'wrong', 'belt-flat', 'T.t2', `${(400 * Math.exp(0.35 * 165)).toExponential(3)} N`],
  ['other-limit', 'wrong', 'belt-flat', 'T.t2', five(400 / grip(0.35, 165), 'N')],
  ['no-friction', 'wrong', 'capstan', 'T.t2', '100.0 lb'],
  ['small-angle', 'close', 'pulley-hold', 'T.t2', '409.09 lb'],
  ['small-angle', 'close', inputFile('pulley-raise'), 'P', '611 lb'],
  ['radians', 'wrong', 'incline-repose', 'alpha', five(Math.atan(exampleFile('incline-repose').params.mu.value))],
  ['mass', 'wrong', 'wedge-shifts-block', 'P', five(wedge(500))],
  ['sign', 'wrong', 'wedge-shifts-block', 'P', '−2505 N'],
  ['unit', 'wrong', 'screw', 'screw.raise', '41.3 lb·in'],
  ['power-of-ten', 'wrong', 'wedge-shifts-block', 'P', '250.5 N'],
])('%s (%s) in %s %s = %s', (cause, verdict, file, name, figure) => {
  expect(judged(file, name, figure)).toMatchObject({ cause, verdict });
});

test('a cause is claimed only if it gives the printed digits', () => {
  for (const figure of ['165.9 N', '165.0 N', '0 N'])
    expect(judged('bell-crank', 'T', figure)).toEqual({
      figure,
      verdict: 'wrong',
      text: expect.stringMatching(/None of the usual/),
    });
  expect(judged('pulley-raise', 'T.t2', '612 lb').cause).toBeUndefined();
});

test('a cause is called likely, and is not named for a figure of two digits', () => {
  expect(judged('bell-crank', 'T', '0.166 kN').text).toMatch(/is likely what the other limit .* is 0.136193 kN/);
  expect(judged('bell-crank', 'T', '0.17 kN')).toEqual({
    figure: '0.17 kN',
    verdict: 'wrong',
    text: expect.stringMatching(/too few digits/),
  });
});

test('a figure that only one of many nearby trials gives is close, with no cause', () => {
  expect(judged('pulley-level', 'T.t2', '577 lb')).toEqual({
    figure: '577 lb',
    verdict: 'close',
    text: expect.stringMatching(/too few digits/),
  });
});

test.each([
  ['bell-crank', 'T', 136],
  ['pulley-raise', 'T.t2', 609],
  ['screw', 'screw.raise', 495],
])('few of the figures near the answer to %s are given a cause', (file, name, right) => {
  const figures = Array.from({ length: 20 }, (_, i) => [right - i - 1, right + i + 1]).flat();
  const named = figures.filter((figure) => judged(file, name, String(figure)).cause);
  expect(named.length).toBeLessThanOrEqual(3);
  expect(named.filter((figure) => Math.abs(figure - right) === 1)).toEqual([]);
});

test('an efficiency may be printed in per cent', () => {
  expect(judged('screw', 'screw.efficiency', `${((100 * raise(0.5, 0)) / raise(0.5)).toFixed(1)} %`).verdict).toBe(
    'right',
  );
});

test('rounded givens allow an interval', () => {
  const file = fileOf([force('W', 'a', 120, 270), force('T', 'a', '?', 33), force('H', 'a', '?', 180)]);
  const [low, high] = roundingInterval(file, 'T', 120 / sin(33));
  expectNear(low, 119.5 / sin(33.5));
  expectNear(high, 120.5 / sin(32.5));
});
