import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertUnits } from '../../src/editor/edits/convert';
import { makeSlider, removeParam, withForceValue } from '../../src/editor/edits/properties';
import { rename } from '../../src/editor/edits/rename';
import { steer } from '../../src/editor/gestures/steer';
import { givensOf } from '../../src/file/givens';
import { kindOfParam } from '../../src/file/param-kind';
import { Values } from '../../src/problem/values';
import { typedAngle } from '../../src/sketch/angles';
import { turned } from '../../src/sketch/places';
import { typedDirection } from '../../src/sketch/tool';
import { atan, contact, cos, expectAnswers, expectNear, fileOf, force, sin, solve, tan } from '../support/problems';

const EMPTY = { bodies: [], forces: [] };
const read = (text, params = {}, kind = 'angle') => new Values({ ...EMPTY, params }).number([], kind, text);
const expectDegrees = (actual, wanted) => expectNear(actual, wanted, 1e-12, 360);
const knot = (angle, more) => fileOf([force('W', 'knot', 100, angle), force('X', 'knot', '?', '?')], more);

const FORMS = [
  ["30°15'", 30.25],
  ['30° 15′ 18″', 30.255],
  ['30º15\'18"', 30.255],
  ["30°15’18''", 30.255],
  ['30°36"', 30.01],
  ["30°1,5'", 30.025],
  ['30 deg 15 min', 30.25],
  ["−0°30'", -0.5],
  ['3:4', atan(0.75)],
  ['1 : 2,5', atan(0.4)],
  ['-3:4', -atan(0.75)],
  ['3 : - 4', 180 - atan(0.75)],
  ['1:0', 90],
  ['50 cm : 2 m', atan(0.25)],
  ['N30°E', 60],
  ['N30E', 60],
  ['N30ºE', 60],
  ['n 22.5 w', 112.5],
  ['N22.5E', 67.5],
  ['S 45° W', 225],
  ["S30°15'E", 300.25],
  ['N90°E', 0],
  ['E 10° S', 350],
  ['North 30 degrees West', 120],
  ['30° north of east', 30],
  ['30° East of North', 60],
  ['22½° S of W', 202.5],
  ['30 W of S', 240],
  ['NE', 45],
  ['ssw', 247.5],
  ['north-west', 135],
  ['South East', 315],
  ['southwest', 225],
  ['south', 270],
  ['N', 90],
];

test.each(FORMS)('%s is read, turned and given a slider', (text, wanted) => {
  expectDegrees(read(text), wanted);
  expectDegrees(read(turned(turned(text, 90), -20)), wanted + 70);
  const file = knot('theta', { params: { theta: text } });
  expect(givensOf(file)[0]).toMatchObject({ kind: 'angle', amount: expect.closeTo(wanted, 9), unit: '°' });
  const converted = convertUnits(knot(text, { params: { W0: 3, E: 2, S: 1 } }), { force: 'lb', length: 'in' });
  expect(converted.forces[0].angle).toBe(text);
});

test.each([
  ['180 - 3:4', 180 - atan(0.75)],
  ['2 * h : b', 45],
  ['1/2:1/2', 45],
  ['max(N30°E, NE)', 60],
  ['asin(cos(N30°E))', 30],
  ['180 + (30° east of north)', 240],
])('%s is an expression', (text, wanted) => expectDegrees(read(text, { h: 1, b: 2 }), wanted));

test.each([
  ['N95°E', /only 90°/],
  ['N95E', /only 90°/],
  ['100° north of east', /only 90°/],
  ['30° north of south', /one of east and west/],
  ['N30°N', /one of east and west/],
  ['N30°', /lacks the point/],
  ['-30° east of north', /brackets/],
  ["30°75'", /minutes must be less than 60/],
  ['30°15′60″', /seconds must be less than 60/],
  ["30.5°15'", /only the last part/],
  ["15'", /follow degrees/],
  ['0:0', /no rise and no run/],
  ['3:4:5', /one rise and one run/],
  ['3 N : 4 m', /cannot be combined/],
  ['3:', /ends too soon/],
  ['e', /no param called "e"/],
  ['W / 2', /no param called "W"/],
])('%s is refused', (text, message) => expect(() => read(text)).toThrow(message));

test('a direction is no force, and a missing W is not west', () => {
  expect(() => read('N30°E', {}, 'force')).toThrow(/is an angle, but a force/);
  expect(() => read('W', {}, 'force')).toThrow(/no param called "W"/);
  expect(() => solve(knot(0, { derived: { Q: 'N' } }))).toThrow(/no param or result called "N"/);
});

test('a param comes before a point of the compass', () => {
  const params = { NE: 1, N30E: 2, north: 7, east: 4, N: 5, W: 6, N30: 3 };
  expect(['NE', 'N30E', 'north-east', 'N', 'hypot(N30,4e0)'].map((text) => read(text, params))).toEqual([
    1, 2, 3, 5, 5,
  ]);
  expect(['N30°E', 'N 30 W'].map((text) => read(text, params))).toEqual([60, 120]);
});

test('a bearing points where its words say', async () => {
  const whole = (max) => fc.integer({ min: 0, max });
  await fc.assert(
    fc.property(
      fc.constantFrom('N', 'S'),
      fc.constantFrom('E', 'W'),
      whole(89),
      whole(59),
      whole(59),
      (ns, ew, d, m, s) => {
        const [size, written] = [d + m / 60 + s / 3600, `${d}°${m}'${s}"`];
        for (const text of [`${ns}${written}${ew}`, `${written} ${ew} of ${ns}`]) {
          expectNear(cos(read(text)), (ew === 'E' ? 1 : -1) * sin(size), 1e-12, 1);
          expectNear(sin(read(text)), (ns === 'N' ? 1 : -1) * cos(size), 1e-12, 1);
        }
      },
    ),
  );
});

test('normals, slips and bounds take them', () => {
  const forces = [
    force('W', 'block', 500, 'S'),
    force('P', 'block', '?', 'alpha'),
    contact('R', 'block', 'N30°W', { mu: 0.3, slip: '30° north of east' }),
  ];
  const file = fileOf(forces, { params: { alpha: { value: 'N60E', min: '-1:1', max: 'NE', step: "0°30'" } } });
  expectAnswers(solve(file), [{ P: 500 * (sin(30) + 0.3 * cos(30)) }]);
  expect(givensOf(file)[0]).toMatchObject({ min: -45, max: 45, step: 0.5 });
  const steeper = withForceValue(withForceValue(file, 2, 'normal', 'NW'), 1, 'angle', '1:1');
  expectAnswers(solve(steeper), [{ P: 500 * cos(45) * (tan(45) + 0.3) }]);
});

test.each([
  ["36°52'", 'right'],
  ['36° 52′ 12″', 'right'],
  ["36°53'", 'close'],
  ['N53°E', 'right'],
  ['N 53.2° E', 'close'],
  ['36.9° north of east', 'right'],
  ['3:4', 'right'],
  ['N37°E', 'wrong'],
  ['NE', 'wrong'],
  ['W', 'wrong'],
])('a printed %s is %s', (figure, verdict) =>
  expect(solve(knot('-3:-4', { printed: { 'X.angle': figure } })).printed['X.angle'].verdict).toBe(verdict),
);

describe('in the editor', () => {
  test('a bearing is kept as typed, whatever it is measured from', () => {
    for (const text of ['N30°E', 'SW', 'W', '30° north of west'])
      expect(typedAngle(EMPTY, text, 'vertical', 200)).toBe(text);
    expect(typedAngle({ ...EMPTY, params: { NE: 10 } }, 'NE', 'horizontal', 170)).toBe('180 - NE');
  });

  test('a slope or minutes are laid off on the side that was drawn', () => {
    const drawnTo = (x, angle) => typedDirection({ file: EMPTY, entry: { angle } }, { x, y: 1 });
    expect(['3:4', '3-4-5', "30°15'", 'NW'].map((text) => drawnTo(1, text))).toEqual(['3:4', '3:4', "30°15'", 'NW']);
    expect(['3:4', "30°15'", 'N30°E'].map((text) => drawnTo(-1, text))).toEqual(['180 - 3:4', "180 - 30°15'", 'N30°E']);
  });

  test('renaming leaves directions alone', () => {
    expect(rename(knot('W'), { kind: 'force', id: 'W' }, 'G').forces[0].angle).toBe('W');
    const file = fileOf([force('A', 'knot', '2 * S', 'S 45° W')], { params: { S: 5, W: 1 } });
    expect(rename(file, { kind: 'param', id: 'S' }, 'T').forces[0]).toMatchObject({
      magnitude: '2 * T',
      angle: 'S 45° W',
    });
    expect(kindOfParam(file, 'W')).toBe('number');
    expect(() => rename(knot('NE', { params: { a: 1 } }), { kind: 'param', id: 'a' }, 'NE')).toThrow(/as a direction/);
  });

  test.each(['N', 'NE', '3:4', '30° north of west'])('%s becomes a slider, is dragged and is put back', (text) => {
    const path = ['forces', 0, 'angle'];
    const file = makeSlider(knot(text), path, 'theta');
    expect(steer(file, [{ path, kind: 'angle', value: 20 }]).params.theta).toBe('20°');
    const inlined = removeParam(withForceValue(file, 0, 'angle', '180 - theta'), 'theta');
    expectDegrees(read(inlined.forces[0].angle), 180 - read(text));
  });
});
