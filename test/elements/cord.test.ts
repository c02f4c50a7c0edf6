import { describe, expect, test } from 'vitest';
import { efficiencyOf } from '../../src/check/efficiency';
import { bothLimits } from '../../src/check/limits';
import { exampleFile } from '../../src/examples';
import { withParam } from '../../src/problem/fields';
import {
  bandBrake,
  beltDrive,
  corded,
  counterweight,
  expectRange,
  grip,
  overPeg,
  pegRow,
  spool,
  stackedRoundPeg,
  tackle,
  told,
  twoWeights,
  unknown,
  weight,
  weston,
  wrap,
} from '../support/cords';
import { inputFile } from '../support/inputs';
import {
  atan,
  contact,
  cos,
  couple,
  expectAnswers,
  expectNear,
  expectRefusal,
  force,
  pin,
  sin,
  solve,
} from '../support/problems';

const HALF = grip(0.3, 180);

describe('over a rough peg', () => {
  test('a hand holds or raises a load', () =>
    expectRange(overPeg(100, { mu: 0.3 }, { ask: 'T.t2' }), 100 / HALF, 100 * HALF));

  test('a given slip has its other limit, its range and its efficiency', () => {
    const file = overPeg(100, { mu: 0.3, slip: 'forward' });
    const analysis = solve(file);
    expectAnswers(analysis, [{ 'T.t2': 100 * HALF }]);
    expectAnswers(solve(file, { reverse: true }), [{ 'T.t2': 100 / HALF }]);
    const { range, checked, selfLocking } = bothLimits(analysis.problem, analysis);
    expect([range, checked, selfLocking]).toEqual([
      [[expect.closeTo(100 / HALF), expect.closeTo(100 * HALF)]],
      true,
      false,
    ]);
    expectNear(efficiencyOf(analysis.problem, analysis.solutions[0].algebraic).ratio, 1 / HALF);
  });

  test('two weights hold, or say how they move and what would stop them', () => {
    expect(told(twoWeights(100, 150, { mu: 0.3 }))).toContain(
      `as 1.5 to 1, and friction holds up to ${HALF.toFixed(3)} to 1`,
    );
    const moving = twoWeights(100, 350, { mu: 0.3 });
    expect(solve(moving).standing).toMatchObject({ holds: false, agree: true });
    expect(told(moving)).toContain('the cord slips on the peg towards body B');
    const [mu, degrees] = [Math.log(3.5) / Math.PI, (Math.log(3.5) / 0.3 / Math.PI) * 180];
    expect(told(moving)).toContain(`μ = ${mu.toFixed(3)}, or with a wrap of ${degrees.toFixed(2)}°`);
  });

  test('a slip that the loads do not bring about is judged as if it were not given', () => {
    expect(told(twoWeights(100, 150, { mu: 0.3, slip: 'forward' }))).toMatch(
      /^It is at rest, and not about to slip at the cord on the peg .* as 1.5 to 1/,
    );
    expect(told(twoWeights(100, 350, { mu: 0.3, slip: 'back' }))).toMatch(/does not hold: .* towards body B/);
  });

  test('stacked blocks slide apart', () =>
    expectRange(
      stackedRoundPeg({ upper: 200, lower: 300, between: 0.3, floor: 0.2, peg: 0.25 }),
      -100,
      60 * grip(0.25, 180) + 60 + 100,
    ));

  test('a counterweight holds a block on a slope', () => {
    const pull = (sense) => 800 * (sin(35) + sense * 0.25 * cos(35)) * grip(sense * 0.3, 125);
    expectRange(counterweight({ load: 800, slope: 35, mu: 0.25, drum: 0.3 }), pull(-1), pull(1));
  });

  test('thirty pegs add their wraps, and are told in one clause', () => {
    const file = corded([weight('W', 'load', 100)], pegRow(30, { mu: 0.1 }), { ask: 'T.t31' });
    const ratio = grip(0.1, 2 * 120 + 28 * 60);
    expectRange(file, 100 / ratio, 100 * ratio);
    expect(told(file)).toContain('slips on all 30 of its wraps towards the load');
  });

  test.each([4, 5])('%d turns have a range', (turns) => {
    const ratio = grip(0.5, 180 + 360 * turns);
    expectRange(overPeg(100, { mu: 0.5, turns }, { ask: 'T.t2' }), 100 / ratio, 100 * ratio, 1e-7);
  });

  test.each([6, 10, 30])('%d turns need their way of slipping', (turns) => {
    expect(told(overPeg(100, { mu: 0.5, turns }, { ask: 'T.t2' }))).toMatch(/too much for a range/);
    for (const [slip, sense] of [
      ['forward', 1],
      ['back', -1],
    ])
      expectAnswers(solve(overPeg(100, { mu: 0.5, turns, slip })), [
        { 'T.t2': 100 * grip(sense * 0.5, 180 + 360 * turns) },
      ]);
  });

  test('a cord needs no body', () => {
    const path = (peg) => [{ angle: 90 }, wrap([0, 0], 0.1, 'cw', peg), { angle: 90 }];
    const cord = { tension: 400 };
    expectRange(corded([], path({ mu: 0.3 }), { cord, ask: 'T.t2' }), 400 / HALF, 400 * HALF);
    const find = { param: 'mu', between: [0, 1], where: 'T.t2', equals: 900 };
    const sought = corded([], path({ mu: 'mu', slip: 'forward' }), { cord, params: { mu: 0.2 }, find });
    expectAnswers(solve(sought), [{ mu: Math.log(900 / 400) / Math.PI }], 1e-8);
  });

  test('a greatest tension cuts the range short', () =>
    expectRange(overPeg(800, { mu: 0.3 }, { ask: 'T.t2', cord: { maxTension: 1000 } }), 800 / HALF, 1000));
});

describe('an unknown param', () => {
  test('μ', () =>
    expectRange(
      twoWeights(100, 350, { mu: 'mu' }, { params: { mu: unknown(0, 1) } }),
      Math.log(3.5) / Math.PI,
      Infinity,
    ));
  test('a weight', () =>
    expectRange(twoWeights(100, 'w', { mu: 0.3 }, { params: { w: unknown(0, 1000) } }), 100 / HALF, 100 * HALF));
  test('whole turns', () => {
    const file = twoWeights(100, 35000, { mu: 0.3, turns: 'floor(n)' }, { params: { n: unknown(0, 10) } });
    expectRange(file, Math.ceil(Math.log(350) / 0.3 / (2 * Math.PI) - 0.5), Infinity, 1e-7);
  });
  test('the place of a load on a hung bar', () => {
    const path = [{ on: 'bar', at: [-1, 0] }, wrap([0, 3], 1, 'cw', { mu: 0.3 }), { on: 'bar', at: [1, 0] }];
    const file = corded([weight('W', 'bar', 100, { at: ['x', 0] })], path, {
      rigid: true,
      params: { x: unknown(-1, 1) },
    });
    expectRange(file, -(HALF - 1) / (HALF + 1), (HALF - 1) / (HALF + 1));
  });
});

describe('pulleys', () => {
  test('a differential hoist, and with a rough axle one that locks', () => {
    const hoist = { load: 1000, large: 0.2, small: 0.18 };
    expectAnswers(solve(weston(hoist)), [{ 'T.t1': 50 }]);
    const circle = 0.05 * sin(atan(0.3));
    expectRange(
      weston({ ...hoist, axle: { radius: 0.05, mu: 0.3 } }, { ask: 'T' }),
      0,
      (10 + 1000 * circle) / (0.2 - circle),
    );
  });

  test('a tackle on rough pins loses the same share at each', () => {
    const axle = { radius: 0.02, mu: 0.2 };
    const file = corded(
      [weight('W', 'load', 900), pin('A', 'lower', [0, 0], { by: 'load', ...axle }), pin('B', 'upper', [0.2, 2], axle)],
      [
        { at: [-0.1, 2] },
        wrap([0, 0], 0.1, 'ccw', { on: 'lower' }),
        wrap([0.2, 2], 0.1, 'cw', { on: 'upper' }),
        { angle: 90 },
      ],
      { rigid: ['lower', 'upper'], ask: 'T.t3' },
    );
    const circle = 0.02 * sin(atan(0.2));
    const k = (0.1 + circle) / (0.1 - circle);
    expectRange(file, 900 / k / (1 + k), (900 * k * k) / (1 + k));
    expect(told(file)).toContain('Draw the friction circle at A');
  });

  test('the steps follow a tackle’s rope to the hand', () =>
    expect(told(tackle(1000, 2))).toContain('read T₅ = 250 N'));

  test('a spool slides where its cord aims at the floor', () =>
    expectRange(
      spool({ load: 100, hub: 0.5, angle: 60, mu: 0.3 }, { ask: 'T.t2' }),
      0,
      30 / (cos(60) + 0.3 * sin(60)),
    ));
});

describe('belts and bands', () => {
  const drive = { small: 0.1, large: 0.3, apart: 1, belt: { mu: 0.25, groove: 38 } };

  test('a V belt slips on the small pulley, and the large one is its only rival', () => {
    const most = 0.1 * 1800 * (1 - 1 / grip(0.25, 180 - 2 * atan(0.2 / Math.sqrt(0.96)), 38));
    const { solutions } = expectRange(beltDrive({ ...drive, most: 1800 }), -most, most);
    expect(solutions[1].rivals.map(({ states }) => states.has('T.wrap2'))).toEqual([true]);
  });

  test('with no greatest tension, it asks for one', () => {
    expectRange(beltDrive(drive), -Infinity, Infinity);
    expect(told(beltDrive(drive))).toContain('give its greatest tension');
  });

  const square = (corner, ...more) =>
    corded(
      [pin('A', 'a', [0, 0]), couple('M1', 'a', '?'), pin('B', 'b', [2, 0]), couple('M2', 'b', '?'), ...more],
      [
        wrap([0, 0], 0.2, 'cw', { on: 'a', mu: 0.3 }),
        wrap([0, 2], 0.2, 'cw', corner),
        wrap([2, 0], 0.2, 'cw', { on: 'b', mu: 0.5 }),
      ],
      { rigid: true, ask: 'M1', cord: { closed: true, maxTension: 1000 } },
    );
  const slack = 1000 / grip(0.3, 90);

  test('an idler takes wrap from the driver', () =>
    expectRange(square({}), -0.2 * (1000 - slack), 0.2 * (1000 - slack)));

  test('a third pulley shares the drive', () => {
    const file = square({ on: 'c', mu: 0.5 }, pin('C', 'c', [0, 2]), couple('M3', 'c', 20));
    expectRange(file, -0.2 * (1000 - slack), 0.2 * (900 - 900 / grip(0.3, 90)));
  });

  test('a band brake holds, and locks once its tight side applies it', () => {
    const brake = (a, slip, more) => bandBrake({ a, pull: 200, moment: '?', band: { mu: 0.3, slip } }, more);
    const loose = 1000 / (1.7 - 0.3 * HALF);
    expectAnswers(solve(brake(0.3, 'back')), [{ 'T.t2': loose, M: -loose * (HALF - 1) }]);
    expectRefusal(solve(brake(0.7, 'back')), 'no-equilibrium', 'locks', ['T.t1']);
    expect(told(brake(0.7, 'back'))).toContain(`μ below ${(Math.log(1.3 / 0.7) / Math.PI).toFixed(3)}`);
    const { solutions } = expectRange(
      brake(0.7, undefined, { ask: 'M' }),
      -Infinity,
      (1000 * (HALF - 1)) / (1.3 * HALF - 0.7),
    );
    expect(solutions[0].rivals).toEqual([]);
  });
});

describe('a stay', () => {
  const boom = (load, angle, more) =>
    corded(
      [pin('A', 'beam', [0, 0]), force('P', 'beam', load, angle, { at: [3, 0] })],
      [{ on: 'beam', at: [4, 0] }, { at: [0, 3] }],
      { rigid: true, ...more },
    );

  test('holds a beam, up to its greatest tension', () => {
    expectAnswers(solve(boom(500, 270)), [{ T: 625, 'T.length': 5 }]);
    expectRange(boom('?', 270, { ask: 'P', cord: { maxTension: 1000 } }), 0, 800);
    expectRefusal(solve(boom(500, 270, { cord: { maxTension: 600 } })), 'no-equilibrium', 'too-tight', ['T']);
  });

  test('holds a ladder', () => {
    const forces = [
      weight('W', 'ladder', 200, { at: [1.5, 2] }),
      contact('A', 'ladder', 90, { at: [0, 0] }),
      contact('B', 'ladder', 180, { at: [3, 4] }),
    ];
    expectAnswers(solve(corded(forces, [{ on: 'ladder', at: [0.75, 1] }, { at: [3, 1] }], { rigid: true })), [
      { T: (200 * 1.5) / 3 },
    ]);
  });

  test('holds a truss', () => {
    const bars = ['AB', 'BC', 'AC'].map((id) => ({ id, type: 'bar', on: id[0], by: id[1] }));
    const bodies = Object.entries({ A: [0, 0], B: [2, 0], C: [1, 1] }).map(([id, at]) => ({ id, at }));
    const file = corded([pin('RA', 'A', [0, 0]), weight('W', 'B', 100), ...bars], [{ on: 'C' }, { at: [-1, 1] }], {
      bodies,
    });
    expectAnswers(solve(file), [{ T: 200, AB: -100, BC: 100 * Math.SQRT2 }]);
  });

  test('that would push is slack, and the answer says whether the rest can stand', () => {
    expect(told(boom(500, 90))).toMatch(/The cord is slack: .* push with 625 N/);
    expect(told(boom(500, 90))).not.toContain('can rest');
    const tied = (floor) =>
      corded([weight('W', 'block', 100), contact('R', 'block', 110, floor)], [{ on: 'block', angle: 20 }, {}]);
    for (const floor of [{ mu: 0.5 }, { mu: 0.5, slip: 200 }])
      expect(told(tied(floor))).toContain('It can rest with the cord slack');
    expect(told(tied({ mu: 0.3 }))).not.toContain('can rest');
  });
});

describe('the examples', () => {
  test.each([
    ['pulley-raise', { 'T.t2': 'P', R: 'R' }],
    ['pulley-hold', { 'T.t2': 'P', R: 'R' }],
    ['pulley-level', { 'T.t2': 'P', R: 'R' }],
    ['blocks-on-a-cord', { W2: 'W2', T: 'T1' }],
    ['band-brake', { M: 'M', 'T.t1': 'T1', 'T.t2': 'T2' }],
    ['belt-flat', { 'T.t2': 'belt.tight' }],
    ['belt-v', { beta: 'belt.wrap' }],
    ['capstan', { 'T.t2': 'rope.slack' }],
  ])('%s gives what it gives without a cord', (id, names) => {
    const [plain, analysis] = [solve(inputFile(id)), solve(exampleFile(id))];
    const wanted = Object.entries(names).map(([name, other]) => [name, plain.solutions[0].algebraic[other]]);
    expectAnswers(analysis, [Object.fromEntries(wanted)], 1e-8);
    const judged = ({ printed }) => Object.values(printed).map(({ verdict, cause }) => [verdict, cause]);
    expect(judged(analysis)).toEqual(judged(plain));
  });

  test('a belt drive passes on (T₁ − T₂)v', () => {
    const pull = 1500 * (1 - 1 / grip(0.3, 180 - (360 / Math.PI) * Math.asin(150 / 800)));
    expectNear(solve(exampleFile('belt-drive')).solutions[1].drawing.results.power, (pull * 0.1 * 1450 * Math.PI) / 30);
  });

  test('a collar rests at one place on its spring, and with friction in a band', () => {
    const file = exampleFile('collar-on-a-spring');
    expectRange(file, 0.4, 0.4);
    const { range } = solve(withParam(file, 'mu', 0.2));
    expect([range.agree, range.algebraic.length]).toEqual([true, 1]);
    for (const [i, y] of range.algebraic[0].entries())
      expectNear(800 * (1 - 0.3 / Math.hypot(0.3, y)) * (y + (i ? -0.2 : 0.2) * 0.3), 128, 1e-8);
  });

  test('a spring drags a block, except within μW/k of its free length', () => {
    const spring = { id: 'S', type: 'spring', on: 'block', to: [0, 0], stiffness: 1000, free: 0.5 };
    const forces = [weight('W', 'block', 200), contact('R', 'block', 90, { mu: 0.4 }), spring];
    expectRange(
      { varignon: 1, params: { x: unknown(0.05, 1) }, bodies: [{ id: 'block', at: ['x', 0] }], forces },
      0.42,
      0.58,
    );
  });
});
