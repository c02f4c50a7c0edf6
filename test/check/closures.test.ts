import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  atan,
  between,
  contact,
  cos,
  expectAnswers,
  expectRefusal,
  fileOf,
  force,
  messagesOf,
  methodsOf,
  sin,
  solve,
  tan,
} from '../support/problems';

const knot = (...forces) =>
  solve(fileOf([force('W', 'knot', 100, 270), ...forces.map(([id, ...rest]) => force(id, 'knot', ...rest))]));
const slope = (alpha, effort, friction) =>
  fileOf([force('W', 'block', 100, 270), force('P', 'block', ...effort), contact('R', 'block', 90 + alpha, friction)]);

describe('the closures', () => {
  test('two magnitudes follow the sine rule', async () => {
    await fc.assert(
      fc.property(between(5, 80), between(100, 175), (a, b) => {
        expectAnswers(knot(['A', '?', a], ['B', '?', b]), [
          { A: (-100 * cos(b)) / sin(b - a), B: (100 * cos(a)) / sin(b - a) },
        ]);
      }),
    );
  });

  test('one whole force', () =>
    expectAnswers(knot(['A', 75, 0], ['X', '?', '?']), [{ X: 125, 'X.angle': 90 + atan(0.75) }]));

  test('a line cuts a circle twice, once or never', () => {
    expectAnswers(knot(['A', '?', 0], ['B', 125, '?']), [
      { A: 75, 'A.angle': 0 },
      { A: -75, 'A.angle': 0 },
    ]);
    expectAnswers(knot(['A', '?', 0, { cable: true }], ['B', 125, '?']), [{ A: 75 }]);
    expectAnswers(knot(['A', '?', 30], ['B', 100 * cos(30), '?']), [{ A: 50, 'B.angle': 120 }]);
    expectRefusal(knot(['A', '?', 0], ['B', 99, '?']), 'no-equilibrium', 'too-short', ['B']);
  });

  test('two circles meet, touch outside or inside, or miss', () => {
    expectAnswers(knot(['A', 100, '?'], ['B', 100, '?']), [
      { 'A.angle': 30, 'B.angle': 150 },
      { 'A.angle': 150, 'B.angle': 30 },
    ]);
    expectAnswers(knot(['A', 30, '?'], ['B', 70, '?']), [{ 'A.angle': 90, 'B.angle': 90 }]);
    expectAnswers(knot(['A', 130, '?'], ['B', 30, '?']), [{ 'A.angle': 90, 'B.angle': 270 }]);
    expectRefusal(knot(['A', 30, '?'], ['B', 60, '?']), 'no-equilibrium', 'too-short', ['A', 'B']);
    expectRefusal(knot(['A', 300, '?'], ['B', 60, '?']), 'no-equilibrium', 'too-short', ['A', 'B']);
    expect(knot(['U', 100, 90], ['A', 5, '?'], ['B', 5, '?']).status).toBe('indeterminate');
  });

  test('the least force up a slope is W sin(α + φ), at φ to the slope', async () => {
    await fc.assert(
      fc.property(between(1, 45), between(0, 0.9), (alpha, mu) => {
        expectAnswers(solve(slope(alpha, ['least', '?'], { mu, slip: alpha })), [
          { P: 100 * sin(alpha + atan(mu)), 'P.angle': alpha + atan(mu) },
        ]);
      }),
    );
  });

  test('where the surface would have to pull, the least force lifts the whole weight', () => {
    expectAnswers(solve(slope(60, ['least', '?'], { mu: 1, slip: 60 })), [{ P: 100, R: 0 }]);
  });

  test('the least force that holds a block only has to reach its cone', () => {
    expectAnswers(solve(slope(40, ['least', '?'], { mu: 0.3 })), [{ P: 100 * sin(40 - atan(0.3)) }]);
    expectAnswers(solve(slope(10, ['least', '?'], { mu: 0.3 })), [{ P: 0 }]);
  });

  test('a ring on a cord hangs with its strands equally inclined', () => {
    expectAnswers(knot(['T1', '?', 25], ['T2', 'T1', '?']), [{ T1: 50 / sin(25), 'T2.angle': 155 }]);
    expectAnswers(knot(['T1', '?', 25], ['T2', 'T1', 155]), [{ T2: 50 / sin(25) }]);
  });
});

describe('contacts', () => {
  test('the inclined plane, both ways, with the effort at any angle', async () => {
    await fc.assert(
      fc.property(between(0, 35), between(0.05, 0.6), between(-15, 40), (alpha, mu, beta) => {
        const file = slope(alpha, ['?', alpha + beta], { mu, slip: alpha });
        const phi = atan(mu);
        expectAnswers(solve(file), [{ P: (100 * sin(alpha + phi)) / cos(beta - phi), 'R.mu': mu }]);
        expectAnswers(solve(file, { reverse: true }), [{ P: (100 * sin(alpha - phi)) / cos(beta + phi) }]);
      }),
    );
  });

  test('a contact that sticks holds up to the angle of repose', () => {
    expectAnswers(solve(slope(atan(0.3), [0, 0], { mu: 0.3 })), [{ 'R.mu': 0.3, 'R.N': 100 * cos(atan(0.3)) }]);
    expectRefusal(solve(slope(17, [0, 0], { mu: 0.3 })), 'no-equilibrium', 'slips', ['R']);
  });

  test('the friction needed is found, if it opposes the slip', () => {
    expectAnswers(solve(slope(25, [0, 0], { mu: '?', slip: 205 })), [{ 'R.mu': tan(25) }]);
    expectAnswers(solve(slope(25, [0, 0], { mu: '?' })), [{ 'R.mu': tan(25) }]);
    expectRefusal(solve(slope(25, [0, 0], { mu: '?', slip: 25 })), 'no-equilibrium', 'friction-drives', ['R']);
    expectRefusal(solve(slope(90, [0, 0], { mu: '?' })), 'no-equilibrium', 'beyond-friction', ['R']);
  });

  test('a guide bears on whichever side it must, and a plain surface never pulls', () => {
    const ceiling = (twoSided) => solve(slope(180, ['?', 0], { mu: 0.25, slip: 0, twoSided }));
    expectAnswers(ceiling(true), [{ P: 25, 'R.N': 100, 'R.y': 100 }]);
    expectRefusal(ceiling(false), 'no-equilibrium', 'pulls', ['R']);
  });

  test('a steep push on a rough guide has an answer on each side', () => {
    const file = slope(0, ['?', 80], { mu: 0.5, slip: 0, twoSided: true });
    expectAnswers(solve(file), [{ P: 50 / (cos(80) + 0.5 * sin(80)) }, { P: 50 / (0.5 * sin(80) - cos(80)) }]);
  });

  test('a push jams once α + φ reaches 90°, and just before that a drawing is unreliable', () => {
    const pushed = (alpha) => solve(slope(alpha, ['?', 0], { mu: 1, slip: alpha }));
    expectAnswers(pushed(44), [{ P: 100 * tan(89) }]);
    expect(messagesOf(pushed(44))).toMatch(/drawing on paper would be unreliable/);
    expect(pushed(30).messages).toEqual([]);
    for (const alpha of [45, 50]) expectRefusal(pushed(alpha), 'no-equilibrium', 'jams', ['R']);
  });
});

describe('counting unknowns', () => {
  test('surplus equations are fine while they are consistent', () => {
    expectAnswers(knot(['A', '?', 90]), [{ A: 100 }]);
    expectAnswers(knot(['A', 70.71067812, 45], ['B', 70.71067812, 135]), [{ W: 100 }]);
    expectRefusal(knot(['A', '?', 80]), 'no-equilibrium', 'open-polygon', ['A']);
    expectRefusal(knot(['A', 99, 90]), 'no-equilibrium', 'unbalanced', ['knot']);
  });

  test('parallel unknowns hold nothing across them, and share a load along them in many ways', () => {
    expectRefusal(knot(['A', '?', 0], ['B', '?', 180]), 'no-equilibrium', 'parallel', ['A', 'B']);
    expectRefusal(knot(['A', '?', 90], ['B', '?', 90]), 'indeterminate', 'indeterminate', ['A', 'B']);
  });

  test('three cables are too many, unless none of them can help', () => {
    const cables = (...angles) => knot(...angles.map((angle, i) => [`T${i}`, '?', angle, { cable: true }]));
    expect(cables(30, 90, 150)).toMatchObject({ status: 'indeterminate', rank: { unknowns: 3, independent: 2 } });
    expect(cables(210, 250, 330).status).toBe('no-equilibrium');
  });
});

describe('when no body closes alone', () => {
  test('a group is taken as one body', () => {
    const analysis = solve(
      fileOf([
        force('W1', 'a', 30, 270),
        force('W2', 'b', 50, 270),
        force('A', 'a', '?', 150),
        force('B', 'b', '?', 30),
        force('X', 'a', '?', '?', { by: 'b' }),
      ]),
    );
    expectAnswers(analysis, [{ A: 80, B: 80, 'X.x': 80 * cos(30), 'X.y': -10 }]);
    expect(methodsOf(analysis)).toMatch(/group/);
  });

  const coupled = (load) => [
    ...(load ? [force('W1', 'a', load, 270)] : []),
    contact('R1', 'a', 120, { twoSided: true }),
    force('T1', 'a', '?', 30),
    force('P1', 'a', '?', 180),
    force('W2', 'b', 100, 270),
    contact('R2', 'b', 90, { mu: 0.3, slip: 0 }),
    force('T2', 'b', 'T1', 0),
    force('P2', 'b', 'P1', 0),
  ];

  test('two trials are joined', () => {
    const analysis = solve(fileOf(coupled(20)));
    const P = (30 - 20 * sin(30)) / (1 + cos(30));
    expectAnswers(analysis, [{ P1: P, T1: 30 - P }]);
    expect(methodsOf(analysis)).toMatch(/false position/);
  });

  test('an unloaded body is drawn to any size and rescaled', () => {
    const analysis = solve(fileOf(coupled(0)));
    expectAnswers(analysis, [{ P1: 30 / (1 + cos(30)) }]);
    expect(methodsOf(analysis)).toMatch(/rescale/);
  });

  test('a least force whose reaction is shared is found on its locus', () => {
    const analysis = solve(
      fileOf([
        force('W', 'block', 100, 270),
        force('P', 'block', 'least', '?'),
        contact('R', 'block', 120, { by: 'wedge' }),
        contact('G', 'wedge', 90),
        force('Q', 'wedge', '?', 180),
      ]),
    );
    expectAnswers(analysis, [{ P: 100 * sin(30), 'P.angle': 30, Q: 100 * cos(30) * sin(30) }]);
    expect(methodsOf(analysis)).toMatch(/locus/);
  });
});
