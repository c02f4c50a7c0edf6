import { afterEach, describe, expect, test, vi } from 'vitest';
import * as trig from '../../src/algebra/trig';
import { efficiencyOf } from '../../src/check/efficiency';
import { bothLimits } from '../../src/check/limits';
import { describeEfficiency, describeLimits } from '../../src/check/limits-text';
import { exitCode, toReport } from '../../src/check/report';
import { CONSTRUCTIONS } from '../../src/elements';
import { exampleFile } from '../../src/examples';
import { withParam } from '../../src/problem/fields';
import { plainText } from '../../src/text';
import {
  atan,
  contact,
  cos,
  expectAnswers,
  expectNear,
  fileOf,
  force,
  messagesOf,
  sin,
  solve,
  tan,
} from '../support/problems';

afterEach(() => vi.restoreAllMocks());

describe('the check', () => {
  function expectRed(analysis) {
    expect(analysis.solutions[0].agree).toBe(false);
    expect(messagesOf(analysis)).toMatch(/disagree/);
    expect(exitCode(toReport(analysis))).toBe(1);
  }
  const wedge = exampleFile('wedge-shifts-block');
  const P = (4905 * sin(atan(0.6)) * sin(5 + 2 * atan(0.3))) / (cos(atan(0.6) + atan(0.3)) * cos(5 + atan(0.3)));

  test('turns red when the drawing leans a reaction by a millionth too much', () => {
    const exact = CONSTRUCTIONS.forces.contact;
    vi.spyOn(CONSTRUCTIONS.forces, 'contact').mockImplementation((each) => exact({ ...each, mu: each.mu * 1.000001 }));
    const analysis = solve(wedge);
    expectRed(analysis);
    expectNear(analysis.solutions[0].algebraic.P, P, 1e-12);
  });

  test('turns red when the algebra has a wrong sine', () => {
    const exact = trig.sin;
    vi.spyOn(trig, 'sin').mockImplementation((angle) => exact(angle) * 1.000001);
    const analysis = solve(wedge);
    expectRed(analysis);
    expectNear(analysis.solutions[0].drawing.results.P, P, 1e-12);
  });

  test('where no construction is known, it says so and borrows nothing', () => {
    const twoSwings = fileOf([
      force('W1', 'a', 10, 270),
      force('A', 'a', 8, '?'),
      force('X', 'a', '?', '?', { by: 'b' }),
      force('W2', 'b', 4, 270),
      force('B', 'b', 9, '?'),
    ]);
    expectAnswers(solve(twoSwings), [
      { 'A.y': (14 ** 2 + 64 - 81) / 28, 'A.x': Math.sqrt(64 - (179 / 28) ** 2) },
      { 'A.x': -Math.sqrt(64 - (179 / 28) ** 2) },
    ]);
    // Three knots in a ring of cords, each with a force of known size.
    const ring = [
      ['a', 'T1', 'V2', 'V1'],
      ['b', 'U1', 'T2', 'T1'],
      ['c', 'V1', 'U2', 'U1'],
    ];
    const corded = fileOf(
      ring.flatMap(([on, own, other, same], i) => [
        force(`W${i}`, on, 10, 270),
        force(`S${i}`, on, 9, '?'),
        force(own, on, '?', 60 + 10 * i),
        force(other, on, same, 170 - 15 * i),
      ]),
    );
    const report = toReport(solve(corded));
    expect(report.solutions.length).toBeGreaterThan(0);
    for (const solution of report.solutions) expect(solution).toMatchObject({ graphical: null, agree: null });
    expect(report.messages[0].code).toBe('no-construction');
    expect(exitCode(report)).toBe(0);
  });
});

describe('both limits', () => {
  const limitsOf = (file) => {
    const analysis = solve(file);
    const limits = bothLimits(analysis.problem, analysis);
    return { ...limits, text: describeLimits(analysis.problem, limits).map(plainText).join(' ') };
  };

  test('the bell crank holds from 136.2 to 165.8 N', () => {
    expect(limitsOf(exampleFile('bell-crank')).text).toBe(
      'Equilibrium holds for T from 136.2 to 165.8 N. It is not self-locking: take T away and it moves.',
    );
  });

  test('a wedge self-locks, and its cones overlap, while α < 2φ', () => {
    const phi = atan(0.25);
    for (const alpha of [5, 28, 28.2, 40]) {
      const { range, selfLocking, pinch } = limitsOf(withParam(exampleFile('wedge-self-locking'), 'alpha', alpha));
      expectNear(range[0][0], 1000 * (tan(alpha - phi) - 0.25));
      expectNear(range[0][1], 1000 * (tan(alpha + phi) + 0.25));
      expect(selfLocking).toBe(alpha < 2 * phi);
      expectNear(pinch.overlap, 2 * phi - alpha);
    }
  });

  test('a push that jams has no upper limit', () => {
    const steep = fileOf([
      force('W', 'b', 100, 270),
      force('P', 'b', '?', 0),
      contact('R', 'b', 150, { mu: 1, slip: 60 }),
    ]);
    const { range, selfLocking } = limitsOf(steep);
    expectNear(range[0][0], 100 * tan(15));
    expect([range[0][1], selfLocking]).toEqual([Number.POSITIVE_INFINITY, false]);
  });

  test('a thin wedge beside a block holds with any push up to the one that shifts it', () => {
    const { text, selfLocking } = limitsOf(exampleFile('wedge-shifts-block'));
    expect(text).toMatch(/to 2505 N/);
    expect(selfLocking).toBe(true);
  });
});

describe('efficiency', () => {
  const efficiency = (file, reverse) => {
    const { problem, solutions } = solve(file, { reverse });
    const found = efficiencyOf(problem, solutions[0].algebraic);
    return { ...found, text: plainText(describeEfficiency(problem, found)) };
  };

  test('an incline gives tan α ÷ tan(α + φ) up, and the inverse down', () => {
    const file = fileOf([
      force('W', 'b', 100, 270),
      force('P', 'b', '?', 0),
      contact('R', 'b', 120, { mu: 0.2, slip: 30 }),
    ]);
    expectNear(efficiency(file).ratio, tan(30) / tan(30 + atan(0.2)));
    expectNear(efficiency(file, true).ratio, tan(30 - atan(0.2)) / tan(30));
  });

  test('a slider-crank near dead centre locks, because the rod’s line cuts the main circle', () => {
    expect(efficiency(withParam(exampleFile('slider-crank'), 'theta', 3)).text).toMatch(
      /locks: the line of RA cuts the friction circle at RO/,
    );
  });
});

test.each([
  ['wedge-shifts-block', { P: 'right', R2: 'right', R1: 'close', R3: 'close' }],
  ['wedge-lifts-block', { P1: 'right', P2: 'right' }],
  ['wedge-greased', { P1: 'right', P2: 'right' }],
  ['screw', { 'screw.raise': 'right', 'screw.lower': 'right' }],
  ['vise', { T: 'right', MB: 'right', Q: 'right' }],
  ['capstan', { 'T.t2': 'right' }],
  ['gear-drive', { 'gears.power': 'right' }],
  ['journal', { M: 'right' }],
  ['flywheels', { 'R.circle': 'right' }],
  ['pulley-raise', { 'T.t2': 'close' }],
  ['pulley-hold', { 'T.t2': 'close' }],
  ['pulley-level', { 'T.t2': 'close' }],
  ['bell-crank', { T: 'right', 'R.circle': 'right' }],
])('%s gives the figures of the lecture notes', (id, verdicts) => {
  const { printed } = solve(exampleFile(id));
  expect(Object.fromEntries(Object.entries(printed).map(([name, { verdict }]) => [name, verdict]))).toEqual(verdicts);
});

test.each([
  ['2500 N', 2504.9, 'right'],
  ['2500 N', 2506, 'close'],
  ['2.50 kN', 2504.9, 'right'],
  ['2500.0', 2504.9, 'close'],
  ['2000', 2030, 'wrong'],
  ['-2500', 2500, 'wrong'],
])('a printed %s against %d is %s', (figure, load, verdict) => {
  const file = fileOf([force('W', 'k', load, 270), force('T', 'k', '?', 90)], { printed: { T: figure } });
  expect(solve(file).printed.T.verdict).toBe(verdict);
});
