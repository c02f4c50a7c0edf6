import { expect, test } from 'vitest';
import { angleOf, centroid, distance, sub } from '../../geometry/vec';
import { sceneOf } from '../../src/export/scene-of';
import { workedSolution } from '../../src/export/solution';
import { plainText } from '../../src/text';
import { drawn } from '../support/drawing';
import { Sheet } from '../support/measured/sheet';
import { contact, couple, fileOf, force, pin, solve } from '../support/problems';
import { spread, trussOf } from '../support/structures';

const beam = (...forces) => fileOf(forces, { rigid: true });
const sheetOf = (file, kind = 'space') =>
  new Sheet(kind, sceneOf(solve(file), Number.POSITIVE_INFINITY, 0), (shapes) => shapes);

/** The way from each triangle's apex to its base, and how many wheels stand by it, from left to right. */
function symbolsOn({ shapes }) {
  const isWhite = ({ fill, stroke }) => fill === 'paper' && stroke === 'ink';
  return shapes
    .filter((shape) => isWhite(shape) && shape.points?.length === 3)
    .sort((a, b) => a.points[0].x - b.points[0].x || a.points[0].y - b.points[0].y)
    .map(({ points: [apex, ...base] }) => ({
      side: Math.round(angleOf(sub(centroid(base), apex))) % 360,
      wheels: shapes.filter((shape) => isWhite(shape) && shape.centre && distance(shape.centre, centroid(base)) < 14)
        .length,
    }));
}

const P = force('P', 'beam', 5, 270, { at: [2, 0] });

test.each([
  ['a roller', { normal: 90 }, 270],
  ['a roller that can hold down', { normal: 90, twoSided: true }, 270],
  ['a roller on a slope', { normal: 120 }, 300],
])('a beam stands on a pin and %s', (_, how, side) => {
  const file = beam(P, pin('A', 'beam', [0, 0]), contact('B', 'beam', 90, { at: [6, 0], ...how }));
  expect(symbolsOn(sheetOf(file))).toEqual([
    { side: 270, wheels: 0 },
    { side, wheels: 2 },
  ]);
});

test('a pin and an unknown couple are the same wall as a built-in end', () => {
  const wallOf = (...held) => {
    const sheet = sheetOf(beam(P, ...held));
    const face = sheet.styled('ink', 1.5).find(({ id }) => id === 'A');
    return { symbols: symbolsOn(sheet), upright: face.from.x === face.to.x };
  };
  expect(wallOf({ id: 'A', type: 'fixed', on: 'beam', at: [6, 0] })).toEqual({ symbols: [], upright: true });
  expect(wallOf(pin('A', 'beam', [6, 0]), couple('M', 'beam', '?', { at: [6, 0] }))).toEqual({
    symbols: [],
    upright: true,
  });
});

test('the supports of a bracket are on its wall', () => {
  const file = trussOf(
    { A: [0, 0], B: [0, 3], C: [4, 0] },
    ['AB', 'AC', 'BC'],
    [force('P', 'C', 6, 270), pin('RB', 'B'), contact('RA', 'A', 0)],
  );
  expect(symbolsOn(sheetOf(file))).toEqual([
    { side: 180, wheels: 2 },
    { side: 180, wheels: 0 },
  ]);
});

test('each part of a spread load that changes sign has arrows of its own sense', () => {
  const file = beam(
    pin('A', 'beam', [0, 0]),
    contact('B', 'beam', 90, { at: [8, 0] }),
    spread('w', 'beam', [0, 0], [8, 0], [9, -1]),
  );
  const arrows = sheetOf(file).shapes.filter(({ kind, id }) => kind === 'arrow' && id === 'w');
  expect([arrows[0], arrows.at(-1)].map(({ from, to }) => Math.sign(to.y - from.y))).toEqual([-1, 1]);
});

test('a bar’s name stays whole, and a force with such a name keeps its subscript', () => {
  const held = [force('FA', 'F', 8, 270), pin('RB', 'B'), contact('RP', 'P', 90)];
  const file = trussOf({ B: [0, 0], P: [6, 0], F: [3, 4] }, ['FB', 'FP', 'PB'], held);
  const names = sheetOf(file, 'force').labels.map(({ runs }) => runs[0].text);
  expect(names).toEqual(expect.arrayContaining(['FB', 'FP', 'PB', 'F', 'R']));
  const analysis = solve(file);
  const page = workedSolution(file, analysis, sceneOf(analysis, Number.POSITIVE_INFINITY, 0), analysis.solutions[0]);
  expect(page).toContain('<i>F</i><sub>A</sub>');
  expect(page).toContain('<i>FB</i>');
  expect(page).not.toContain('<i>F</i><sub>B</sub>');
});

test.each([false, true])(
  'Bow’s letters follow the forces as they are drawn, in any order in the file (%s)',
  (reversed) => {
    const outside = [
      force('H', 'A', 3, 0),
      contact('RA', 'A', 90),
      pin('RB', 'B'),
      force('W', 'C', 8, 270),
      force('V', 'C', 2, 180),
    ];
    const file = trussOf(
      { A: [0, 0], B: [6, 0], C: [3, 2] },
      ['AB', 'AC', 'BC'],
      reversed ? outside.toReversed() : outside,
    );
    const told = solve(file).solutions[0].drawing.steps.map(({ text }) => plainText(text));
    expect(told).toContain('Lay off W, V, RB, RA and H to scale, in their order clockwise round the truss.');
  },
);

test('a spread load that is dragged over a hinge is shared out between the parts', () => {
  const file = drawn(
    [
      'bar',
      [
        [0, 0],
        [400, 0],
      ],
    ],
    [
      'bar',
      [
        [400, 0],
        [1000, 0],
      ],
    ],
    ['pin', [[400, 0]]],
    [
      'spread',
      [
        [0, 0],
        [1000, 0],
      ],
      { intensity: '2', endIntensity: '7' },
    ],
  );
  expect(file.forces.filter(({ type }) => type === 'spread')).toMatchObject([
    { on: file.bodies[0].id, from: [0, 0], to: [400, 0], intensity: [2, 4] },
    { on: file.bodies[1].id, from: [400, 0], to: [1000, 0], intensity: [4, 7] },
  ]);
});
