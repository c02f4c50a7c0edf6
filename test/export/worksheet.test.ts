import { expect, test } from 'vitest';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { worksheetOf } from '../../src/export/worksheet';
import { contact, fileOf, force, solve } from '../support/problems';

/** The lines of the page that is handed out. */
function handout(file) {
  const [{ layers }] = worksheetOf(file, sceneOf(solve(file)));
  const lines = layers.flatMap(({ picture }) => picture.shapes.flatMap(({ runs }) => (runs ? [runs] : [])));
  return lines.map((runs) => runs.reduce((line, { text }) => line + text, '').normalize('NFKC'));
}
const surfacesOn = (file) => handout(file).filter((line) => /^μ.* (between|of) the /.test(line));

test.each([
  [
    'wedge-shifts-block',
    'μ2 = 0.6 at R3, between the block and the floor',
    'μ1 = 0.3 at R2, between the block and the wedge',
    'μ1 = 0.3 at R1, between the wedge and the sloping wall on its left',
  ],
  ['counterweight', 'μ1 = 0.25 at R, between the crate and the slope', 'μ2 = 0.3 between the cord and the drum'],
  ['bell-crank', 'μ = 0.2 at the pin R, between the crank and its bearing'],
  ['jack', 'μ = 0.12 in the thread of the jack', 'μ = 0.1 at the collar of the jack'],
  [
    'ladder',
    'μ = ? at A, between the ladder and the floor',
    'μ = 0 (smooth) at B, between the ladder and the wall on its right',
  ],
  ['truss-warren'],
])('the worksheet of %s says which μ belongs to which surface', (id, ...lines) =>
  expect(surfacesOn(exampleFile(id))).toEqual(lines),
);

test('a static and a kinetic coefficient are told apart, and stated once', () => {
  const rough = contact('R', 'box', 90, { mu: 0.45, muK: 0.35, slip: 0 });
  const file = fileOf([force('W', 'box', 100, 270), force('P', 'box', '?', 0), rough]);
  expect(surfacesOn(file)).toEqual(['μs = 0.45 at rest and μk = 0.35 in motion, at R, between the box and the floor']);
  expect(handout(file).filter((line) => line.includes('W = 100') && line.includes('μ'))).toEqual([]);
});

test('a μ that is sought is not given away', () => {
  // Equally rough, floor and wall need μ = tan(45° − θ/2), which is 0.364 at 50°.
  expect(surfacesOn(exampleFile('least-friction'))).toHaveLength(2);
  expect(handout(exampleFile('least-friction')).join()).not.toContain('0.364');
});
