import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { decodeText, readProblemFile } from '../../src/file/json';
import { ProblemError } from '../../src/problem/errors';
import { contact, couple, fileOf, force, pin } from '../support/problems';

const base = fileOf(
  [force('W', 'block', 10, 270), force('P', 'block', '?', 0), contact('R', 'block', 90, { mu: 'mu', slip: 0 })],
  { params: { mu: 0.3 } },
);
const changing = (index, change) => ({
  ...base,
  forces: base.forces.with(index, { ...base.forces[index], ...change }),
});
const adding = (extra) => ({ ...base, forces: [...base.forces, extra] });

function faultOf(text) {
  try {
    analyse(readProblemFile(text));
  } catch (error) {
    expect(error).toBeInstanceOf(ProblemError);
    return error.faults[0];
  }
  throw new Error('The file was accepted.');
}

test.each([
  [
    changing(0, { magnitude: undefined, magnitdue: 1 }),
    /^Force W: "magnitdue" is not a known key. Did you mean "magnitude"\?/,
  ],
  [changing(0, { angle: undefined }), /^Force W: "angle" is missing/],
  [changing(0, { type: 'froce' }), /^Force W, type: .*Did you mean "force"/],
  [changing(0, { on: 'blokc' }), /^Force W, on: there is no body called "blokc". Did you mean "block"/],
  [changing(0, { by: 'block' }), /cannot push on itself/],
  [changing(0, { magnitude: '5 mm' }), /^Force W, magnitude: "5 mm" is a length, but a force belongs here/],
  [changing(0, { magnitude: '5 kNN' }), /"kNN" is not a unit. Did you mean "kN"/],
  [changing(0, { magnitude: '5 N + 1 m' }), /a force cannot be combined with a length/],
  [changing(0, { magnitude: '1 / (mu - mu)' }), /divides by zero/],
  [changing(0, { magnitude: 'sqrt(-1)' }), /square root of a negative/],
  [changing(0, { magnitude: '(1 + 2' }), /lacks a closing bracket/],
  [changing(0, { magnitude: '10^400' }), /finite/],
  [changing(0, { magnitude: 'process.exit(1)' }), /no function called/],
  [changing(0, { magnitude: 'constructor' }), /no param or force called/],
  [changing(0, { magnitude: `${'('.repeat(200)}1${')'.repeat(200)}` }), /nest at most/],
  [changing(0, { magnitude: 'W' }), /goes round in a circle/],
  [changing(0, { magnitude: 'R' }), /only forces can share a cord/],
  [changing(0, { angle: 'sine(3)' }), /Did you mean "sin"/],
  [changing(0, { cable: 'yes' }), /^Force W, cable: must be true or false/],
  [changing(0, { at: 'A' }), /no point called "A"/],
  [changing(0, { id: 'mu' }), /already the name of a param/],
  [changing(0, { id: 'P' }), /already the name of another/],
  [changing(1, { magnitude: 'least' }), /^Force P, angle: a least force finds its own direction/],
  [changing(2, { mu: 'nu' }), /^Force R, mu: there is no param called "nu". Did you mean "mu"/],
  [changing(2, { mu: -0.1 }), /cannot be negative/],
  [changing(2, { slip: 30 }), /not along the surface.*180° or 0°/],
  [changing(2, { normal: '?' }), /cannot be an unknown/],
  [adding(couple('M', 'block', 1)), /make block rigid/],
  [adding(pin('A', 'block', [0, 0], { mu: 0.1, turn: 'cw' })), /needs the "radius"/],
  [adding(pin('A', 'block', [0, 0], { mu: 0.1, radius: 1, turn: 'clockwise' })), /"clockwise" is not a way to turn/],
  [{ ...base, bodies: [{ id: 'block', rigid: true }] }, /^Force W: block is rigid, so this force needs "at"/],
  [{ ...base, params: { mu: 'a', a: 'mu' } }, /depends on itself \(mu → a → mu\)/],
  [{ ...base, params: { mu: { valeu: 1 } } }, /^Param mu/],
  [{ ...base, params: { mu: { value: 1, min: 2, max: 0 } } }, /min is more than max/],
  [{ ...base, units: { force: 'lbb' } }, /Did you mean "lb"/],
  [{ ...base, forcse: [] }, /Did you mean "forces"/],
  [{ ...base, printed: { p: '3 N' } }, /^Printed figure p: there is no such result. Did you mean "P"/],
  [{ ...base, varignon: 2 }, /newer Varignon/],
  [[], /^The file: must be an object/],
])('a bad file is told what is wrong, and where (%#)', (file, message) => {
  expect(faultOf(JSON.stringify(file)).text).toMatch(message);
});

test('a fault names the force that it is about', () => {
  expect(faultOf(JSON.stringify(changing(2, { mu: -1 }))).about).toEqual(['R']);
});

test('broken JSON is placed by line and column', () => {
  expect(faultOf('{\n "varignon": 1\n "title": ""}').text).toBe(
    'Line 3, column 2: this is not valid JSON (comma expected).',
  );
  expect(faultOf(' ').text).toMatch(/empty/);
});

test('a file reads the same in the encodings that editors save', () => {
  const text = JSON.stringify({ ...base, title: '5°' });
  const encodings = [
    Buffer.from(`\uFEFF${text}`),
    Buffer.from(`\uFEFF${text}`, 'utf16le'),
    Buffer.from(text, 'latin1'),
  ];
  for (const bytes of encodings) expect(readProblemFile(decodeText(bytes))).toEqual(JSON.parse(text));
});
