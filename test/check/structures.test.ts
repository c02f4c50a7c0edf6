import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { crossingSine } from '../../geometry/line';
import { distance, length, sub, sum, vec } from '../../geometry/vec';
import { exampleFile } from '../../src/examples';
import {
  between,
  contact,
  couple,
  expectAnswers,
  expectNear,
  fileOf,
  force,
  messagesOf,
  methodsOf,
  pin,
  solve,
} from '../support/problems';
import { beams, heldAt, simpleTrusses, spread, trussOf, warren } from '../support/structures';

const beam = (...forces) => fileOf(forces, { rigid: true });
const simply = (span) => [pin('A', 'beam', [0, 0]), contact('B', 'beam', 90, { at: [span, 0], twoSided: true })];

function expectAgreement(analysis) {
  expect(
    analysis.solutions.map(({ agree }) => agree),
    messagesOf(analysis),
  ).toEqual([true]);
  return analysis.solutions[0];
}

describe('beams', () => {
  test('the overhanging beam', () => {
    const moments = {
      'beam.sagging': 3.25 ** 2 / 4,
      'beam.saggingAt': 1.625,
      'beam.hogging': -4,
      'beam.hoggingAt': 4,
      'beam.shear': 4.75,
    };
    expectAnswers(solve(exampleFile('beam-overhanging')), [{ A: 3.25, B: 8.75, ...moments }]);
  });

  test.each([
    [
      'an even load: wL²/8',
      [spread('w', 'beam', [0, 0], [6, 0], [2, 2]), ...simply(6)],
      { 'beam.sagging': 9, 'beam.saggingAt': 3 },
    ],
    [
      'a triangle: wL²/9√3 at L/√3',
      [spread('w', 'beam', [6, 0], [0, 0], [2, 0]), ...simply(6)],
      { A: 2, B: 4, 'beam.sagging': 8 / Math.sqrt(3), 'beam.saggingAt': 6 / Math.sqrt(3) },
    ],
    [
      'a load that changes sign, and so is a couple',
      [spread('w', 'beam', [0, 0], [6, 0], [-2, 2]), ...simply(6)],
      { 'A.y': -2, 'B.y': 2, 'beam.sagging': 2 / Math.sqrt(3) },
    ],
    [
      'a couple: a step of its own size',
      [couple('M', 'beam', 12, { at: [2, 0] }), ...simply(6)],
      { 'beam.sagging': 4, 'beam.hogging': -8, 'beam.hoggingAt': 2 },
    ],
    [
      'two equal loads: the start of the level stretch',
      [2, 4].map((x) => force(`P${x}`, 'beam', 5, 270, { at: [x, 0] })).concat(simply(6)),
      { 'beam.sagging': 10, 'beam.saggingAt': 2 },
    ],
    [
      'a cantilever: wL²/2',
      [spread('w', 'beam', [0, 0], [3, 0], [2, 2]), pin('A', 'beam', [0, 0]), couple('M', 'beam', '?', { at: [0, 0] })],
      { M: 9, 'beam.hogging': -9, 'beam.shear': 6 },
    ],
    [
      'a slanting load: only its square part bends',
      [force('P', 'beam', 10, 210, { at: [3, 0] }), ...simply(6)],
      { 'beam.sagging': 7.5 },
    ],
  ])('%s', (_, forces, wanted) => expectAnswers(solve(beam(...forces)), [wanted]));

  test('random beams agree, wherever the pole is', async () => {
    await fc.assert(
      fc.property(beams, between(-2, 2), between(-1, 1), (file, x, y) => {
        const usual = expectAgreement(solve(file)).drawing.results;
        const dragged = expectAgreement(solve(file, { poles: { '["beam"]': vec(x, y) } })).drawing.results;
        expectNear(dragged['beam.sagging'], usual['beam.sagging'], 1e-9, 1000);
      }),
    );
  });

  test('a spread load acts on any rigid body at its centroid', () => {
    const gate = fileOf(
      [
        spread('w', 'gate', [0, 3], [0, 0], [0, 30], 0),
        pin('A', 'gate', [0, 0]),
        force('T', 'gate', '?', 180, { at: [1, 3] }),
      ],
      { rigid: true },
    );
    expectAnswers(solve(gate), [{ w: 45, T: 15 }]);
  });
});

describe('funicular polygons', () => {
  const hung = (shape, loads, rise = 0) => ({
    ...beam(...loads, pin('A', 'beam', [0, 0]), pin('B', 'beam', [10, rise])),
    bodies: [{ id: 'beam', rigid: true, ...shape }],
  });
  const load = force('W', 'beam', 10, 270, { at: [4, 0] });

  test('a cable under an even load pulls with wL²/8f, and an arch pushes with as much', () => {
    const even = [spread('w', 'beam', [0, 0], [10, 0], [3, 3])];
    expectAnswers(solve(hung({ through: [5, -2] }, even)), [{ 'beam.thrust': 18.75, 'A.y': 15 }]);
    expectAnswers(solve(hung({ through: [2.5, 1.5] }, even)), [{ 'beam.thrust': -18.75 }]);
  });

  test('through two points, the pull sets the sag', () => {
    const analysis = solve(hung({ thrust: 12 }, [load]));
    expectAnswers(analysis, [{ 'A.x': -12, 'A.y': 6, 'B.y': 4 }]);
    expect(distance(analysis.solutions[0].drawing.knots.get('W'), vec(4, -2))).toBeLessThan(1e-9);
  });

  test('a cable with no sag is refused', () => {
    expect(solve(hung({ through: [5, 0] }, [load]))).toMatchObject({
      status: 'no-equilibrium',
      messages: [{ code: 'no-sag' }, {}],
    });
  });

  test('random cables agree, and pass through their third point', async () => {
    const loads = fc.array(fc.tuple(between(0.5, 9.5), between(1, 9)), { minLength: 1, maxLength: 6 });
    await fc.assert(
      fc.property(loads, between(-3, 3), between(0.5, 4), between(-20, 20), (given, rise, sag, skew) => {
        const through = [given[0][0], (rise * given[0][0]) / 10 - sag];
        const forces = given.map(([x, size], i) => force(`W${i}`, 'beam', size, i ? 270 + skew : 270, { at: [x, 0] }));
        const { drawing } = expectAgreement(solve(hung({ through }, forces, rise)));
        expect(distance(drawing.knots.get('W0'), vec(...through))).toBeLessThan(1e-7);
      }),
    );
  });

  test.each([
    [
      'parallel forces',
      [
        [4, 270, [1, 0]],
        [6, 270, [6, 0]],
      ],
      { 'a.resultant': 10, 'a.direction': 270, 'a.arm': 4, 'a.turning': -40 },
    ],
    [
      'forces that meet',
      [
        [3, 0, [0, 2]],
        [4, 90, [5, 0]],
      ],
      { 'a.resultant': 5, 'a.turning': 14, 'a.arm': 2.8 },
    ],
    [
      'a couple',
      [
        [5, 90, [3, 0]],
        [5, 270, [1, 1]],
      ],
      { 'a.resultant': 0, 'a.turning': 10 },
    ],
  ])('the resultant of %s', (_, forces, wanted) => {
    const file = beam(...forces.map(([size, angle, at], i) => force(`F${i}`, 'a', size, angle, { at })));
    expectAnswers(solve({ ...file, bodies: [{ id: 'a', rigid: true, resultant: true }] }), [wanted]);
  });
});

describe('trusses', () => {
  const square = { A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3] };
  const squareWith = (...more) =>
    trussOf(square, ['AB', 'BC', 'CD', 'AD', ...more], [force('P', 'D', 5, 0), ...heldAt('A', 'B')]);
  const sidesOf = ({ steps, panels }) => {
    const kept = new Set(panels.filter(({ scaffold, trial }) => !scaffold && !trial).map(({ id }) => id));
    return steps.flatMap(({ marks }) => marks.filter(({ kind, on }) => kind === 'side' && kept.has(on)));
  };

  function expectCremona(file, drawing) {
    const sides = sidesOf(drawing);
    const at = (id) => vec(...file.bodies.find((body) => body.id === id).at);
    const largest = Math.max(...sides.map(({ from, to }) => distance(from, to)));
    for (const { id, on, by } of file.forces.filter(({ type }) => type === 'bar')) {
      const [side, ...again] = sides.filter(({ force: own }) => own === id);
      expect([side.echo, ...again.map(({ echo }) => echo)]).toEqual([undefined, ...again.map(() => true)]);
      for (const { from, to } of again)
        expect(distance(from, side.to) + distance(to, side.from)).toBeLessThan(1e-8 * largest);
      if (side.value) expect(crossingSine(sub(side.to, side.from), sub(at(by), at(on)))).toBeLessThan(1e-7);
    }
  }

  test('random simple trusses agree, and each bar is one side, parallel to it', async () => {
    await fc.assert(
      fc.property(simpleTrusses, (file) => {
        const analysis = solve(file);
        const { drawing } = expectAgreement(analysis);
        if (methodsOf(analysis).includes('Cremona')) expectCremona(file, drawing);
        for (const { id } of drawing.panels.filter((panel) => panel.id.startsWith('joint')))
          expect(
            length(
              sum(
                sidesOf(drawing)
                  .filter(({ on }) => on === id)
                  .map(({ from, to }) => sub(to, from)),
              ),
            ),
          ).toBeLessThan(1e-7);
      }),
    );
  });

  test('the middle chord of a long girder carries its bending moment', () => {
    expectAnswers(solve(warren(100)), [{ J99J101: -(50 * 100 - 50 * 50) }]);
  });

  test('a compound Fink truss needs a section', () => {
    const joints = {
      A: [0, 0],
      B: [2, 1],
      C: [4, 2],
      D: [6, 3],
      E: [8, 4],
      F: [10, 3],
      G: [12, 2],
      H: [14, 1],
      I: [16, 0],
      J: [2.5, 0],
      K: [5, 0],
      L: [6.5, 2],
      M: [9.5, 2],
      N: [11, 0],
      O: [13.5, 0],
    };
    const bars = 'AB BC CD DE EF FG GH HI AJ JK KN NO OI BJ CJ CK CL DL KL LE HO GO GN GM FM NM ME'.split(' ');
    const file = trussOf(joints, bars, [
      ...[...'BCDEFGH'].map((id) => force(`P${id}`, id, 2, 270)),
      ...heldAt('A', 'I'),
    ]);
    const analysis = solve(file);
    expectAnswers(analysis, [{ KN: (7 * 8 - 2 * (6 + 4 + 2)) / 4 }]);
    expect(methodsOf(analysis)).toMatch(/Reactions first.*A section.*Cremona/);
    expectCremona(file, analysis.solutions[0].drawing);
  });

  test('a complex truss needs a substitute bar, and its crossing bars a polygon for each joint', () => {
    const joints = { A: [0, 0], B: [4, 0], C: [6, 3], D: [4, 7], E: [1, 6], F: [-2, 2] };
    const analysis = solve(
      trussOf(joints, 'AB BC CD DE EF FA AD BE CF'.split(' '), [force('P', 'D', 10, 300), ...heldAt('A', 'B')]),
    );
    const { drawing } = expectAgreement(analysis);
    expect(methodsOf(analysis)).toMatch(/A substitute bar.*A polygon for each joint/);
    expect(drawing.panels.filter(({ id, joins }) => id.startsWith('joint') && joins)).toEqual([]);
  });

  test('a cantilever on two pins is solved from its tip', () => {
    const file = trussOf({ A: [0, 0], B: [0, 3], C: [4, 0], D: [4, 3], E: [8, 0] }, 'AC BD BC CD CE DE'.split(' '), [
      force('P', 'E', 6, 270),
      pin('RA', 'A'),
      pin('RB', 'B'),
    ]);
    expectAnswers(solve(file), [{ AC: -16, DE: 10, RA: 16 }]);
    expectCremona(file, solve(file).solutions[0].drawing);
  });

  test('a mechanism and a redundant truss are named, with the bars at fault', () => {
    expect(solve(squareWith())).toMatchObject({
      status: 'no-equilibrium',
      messages: expect.arrayContaining([
        expect.objectContaining({ code: 'mechanism', about: ['AB', 'BC', 'CD', 'AD'] }),
      ]),
    });
    expect(solve(squareWith('AC', 'BD')).messages[0]).toMatchObject({
      code: 'redundant',
      about: ['AB', 'BC', 'CD', 'AD', 'AC', 'BD'],
    });
    expect(solve(squareWith('AC', 'BD')).setback.steps.filter(({ trial }) => trial)).toEqual([]);
    const girder = exampleFile('truss-pratt');
    const without = (id) => solve({ ...girder, forces: girder.forces.filter((each) => each.id !== id) });
    expect(without('CF').messages[0]).toMatchObject({ code: 'mechanism', about: expect.arrayContaining(['BC', 'FG']) });
    expect(without('CF').messages[0].about).not.toContain('DE');
    expect(without('CG')).toMatchObject({ status: 'solved', messages: [{ code: 'mechanism' }] });
  });

  test('a bar between two joints at one place is refused by name', () => {
    expect(() => solve(trussOf({ A: [0, 0], B: [0, 0] }, ['AB'], []))).toThrow(
      /Force AB: A and B are at the same place/,
    );
  });
});
