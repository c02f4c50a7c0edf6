import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exitCode, toReport } from '../../src/check/report';
import { formatTable } from '../../src/cli/table';
import { convertUnits } from '../../src/editor/edits/convert';
import { rename } from '../../src/editor/edits/rename';
import { Values } from '../../src/problem/values';
import { between, contact, couple, expectAnswers, expectNear, fileOf, force, pin, solve } from '../support/problems';

const POUND = 0.45359237 * 9.80665;
const read = (kind, text, file = {}) =>
  new Values({ params: { P: '3 N', T2: 4 }, bodies: [], forces: [], ...file }).number([], kind, text);

test.each([
  ['force', 'min(2 kN, 500, P)', 3],
  ['force', 'MAX(2 kN, 500, P)', 2000],
  ['number', 'floor(2.7) + 10 * ceil(2.1)', 32],
  ['number', 'floor(-2.1) + 10 * ceil(-2.7)', -23],
  ['number', 'round(2.5) + 10 * round(-2.5) + 100 * round(0.49)', -27],
  ['number', 'ceil(0.1 * 3 / 0.3) + floor(0.7 / 0.1)', 8],
  ['number', 'ceil(1.000001) + floor(1e12 + 0.75) - 1e12', 2],
  ['length', 'ceil(120 cm)', 2],
  ['number', 'ln(exp(2)) + ln(8) / ln(2)', 5],
  ['number', 'exp(0.25 * 180° / 1 rad)', Math.E ** (Math.PI / 4)],
  ['power', 'power(10, 60)', 20 * Math.PI],
  ['power', 'power(-2 kN * 5 mm, 60 rpm)', -20 * Math.PI],
  ['power', 'power(10 N·m, 7 rad/s)', 70],
  ['power', 'power(10 N·m, 1 rev/s) - power(5 N·m, 60 rev/min)', 10 * Math.PI],
  ['number', 'max(1,5)', 5],
  ['number', 'min(300,200,400)', 200],
  ['number', 'max(0,3; 0,25)', 0.3],
  ['force', 'max(P,T2,0) + min(P,1.5,2.5)', 5.5],
  ['number', 'max((1,5), 1)', 1.5],
  ['number', 'floor(2,5)', 2],
  ['number', 'hypot(0,3, 4)', 5],
])('%s: %s', (kind, text, wanted) => expectNear(read(kind, text), wanted, 1e-12));

test.each([
  ['min(1 N, 1 m)', /a force cannot be combined with a length/],
  ['min(1)', /two values or more/],
  ['ln(-1)', /more than zero/],
  ['ln(0)', /more than zero/],
  ['ln(P)', /plain number, not a force/],
  ['exp(30°)', /by 1 rad/],
  ['exp(1000)', /finite/],
  ['power(1)', /two values/],
  ['power(P, 60)', /a moment and then a speed, not a force/],
  ['power(60 rpm, 1 N·m)', /a moment and then a speed/],
  ['round(3.141,2)', /one value/],
  ['round(10/3,2)', /one value/],
  ['max(P, 0,5)', /ambiguous/],
  ['max(P,1,500)', /ambiguous/],
  ['max(1,500 N, 2 kN)', /ambiguous/],
  ['max(2,000 lb)', /ambiguous/],
  ['min(0,3,0,25)', /ambiguous/],
  ['power(1,5 kN·m, 300)', /ambiguous/],
])('%s is refused', (text, message) => expect(() => read('number', text)).toThrow(message));

test('a param may have the name of a function, or of a unit of time', () => {
  const params = { min: 2, max: 7, power: 3, s: 4 };
  expect(read('number', 'max(min, max) * power', { params })).toBe(21);
  expect(read('angle', '1 rev/min', { params })).toBe(180);
  expectNear(read('angle', '1 rad/s', { params }), 45 / Math.PI);
  const file = fileOf([force('A', 'knot', 'max(max, 1)', 0), force('X', 'knot', '?', '?')], { params });
  expect(rename(file, { kind: 'param', id: 'max' }, 'top').forces[0].magnitude).toBe('max(top, 1)');
});

test('both routes round a whole ratio to itself', async () => {
  const derived = { up: 'ceil(P / W)', down: 'floor(P / W)', half: 'round(P / W / 2)', most: 'max(P, R) / W' };
  await fc.assert(
    fc.property(between(1, 1e4), between(0, 360), (weight, turn) => {
      const forces = [
        force('W', 'block', weight, turn + 270),
        force('P', 'block', '?', turn),
        contact('R', 'block', turn + 135),
      ];
      expectAnswers(solve(fileOf(forces, { derived })), [{ up: 1, down: 1, half: 1, most: Math.SQRT2 }]);
    }),
  );
});

describe('power', () => {
  const shaft = (derived, units = { force: 'N', length: 'mm' }) =>
    fileOf(
      [pin('A', 'drum', [0, 0]), force('F', 'drum', '400 N', 270, { at: ['250 mm', 0] }), couple('M', 'drum', '?')],
      {
        rigid: true,
        units,
        derived,
      },
    );
  const watts = (100 * 2 * Math.PI * 300) / 60;

  test.each(['N m', 'N mm', 'kN m', 'lb in', 'kip ft'])('is in watts in %s', (system) => {
    const [force, length] = system.split(' ');
    const analysis = solve(shaft({ Pw: 'power(M, 300)', Pf: 'power(F * 25 cm, 300 rpm)' }, { force, length }));
    expectAnswers(analysis, [{ Pw: watts, Pf: watts }]);
    expect(analysis.messages).toEqual([]);
    expect(formatTable(analysis)).toMatch(/3142\sW/);
  });

  test('a bare torque is in the units of the file', () =>
    expectNear(read('power', 'power(12, 30)', { units: { force: 'lb', length: 'in' } }), POUND * 0.3048 * Math.PI));

  test('survives a change of units', () =>
    expectAnswers(
      solve(convertUnits(shaft({ Pw: 'power(M, 300)' }), { force: 'lb', length: 'ft' })),
      [{ Pw: watts }],
      1e-8,
    ));

  test('a torque times a speed keeps its value, and points to power()', () => {
    const analysis = solve(shaft({ Pw: 'F * 250 mm * 300 rpm' }));
    expectAnswers(analysis, [{ Pw: 3e7 }]);
    const report = toReport(analysis);
    expect(report.messages).toMatchObject([{ code: 'not-watts', about: ['Pw'] }]);
    expect(exitCode(report)).toBe(0);
    expect(formatTable(analysis)).toMatch(/N·mm times rpm.*power\(torque, speed\)/);
  });
});
