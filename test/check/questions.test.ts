import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseAt } from '../../src/check/analyse';
import { describeAnswer, describeStanding } from '../../src/check/answer';
import { ALGEBRA_GRID, DRAWING_GRID } from '../../src/check/search/refine';
import { checkFile } from '../../src/file/read';
import { solve as report } from '../../src/index';
import { plainText } from '../../src/text';
import {
  atan,
  between,
  contact,
  cos,
  couple,
  expectAnswers,
  expectNear,
  fileOf,
  force,
  messagesOf,
  pin,
  shuffled,
  sin,
  solve,
  tan,
  transformed,
} from '../support/problems';
import {
  ladder,
  ladderGivens,
  ladders,
  levers,
  sliderCranks,
  stack,
  stacks,
  wedge,
  wedges,
} from '../support/questions';

const OPEN = Number.POSITIVE_INFINITY;
const unknown = (min, max) => ({ value: '?', min, max });
const said = (sentences) => sentences.map(plainText).join(' ');
const statesOf = (file) => report(file).solutions.map(({ states }) => states);

function expectRange(analysis, wanted, tolerance = 1e-8) {
  expect(analysis.range.agree, messagesOf(analysis)).toBe(true);
  const size = Math.max(0, ...wanted.flat().filter(Number.isFinite).map(Math.abs));
  for (const route of ['algebraic', 'graphical']) {
    const ends = analysis.range[route].flat();
    expect(ends).toHaveLength(2 * wanted.length);
    for (const [i, end] of wanted.flat().entries())
      if (Number.isFinite(end)) expectNear(ends[i], end, tolerance, size);
      else expect(ends[i]).toBe(end);
  }
}

const ramp = (push, more = {}, rest = {}) =>
  fileOf(
    [force('W', 'block', 500, 270), force('P', 'block', push, 0), contact('R', 'block', 115, { mu: 0.3, ...more })],
    rest,
  );

const cabinet = (push, height, more = {}, rest = {}) =>
  fileOf(
    [
      force('W', 'cabinet', 400, 270, { at: [0.3, 0.6] }),
      force('P', 'cabinet', push, 0, { at: [0, height] }),
      contact('R', 'cabinet', 90, {
        mu: 0.35,
        face: [
          [0, 0],
          [0.6, 0],
        ],
        ...more,
      }),
    ],
    { rigid: true, ...rest },
  );

describe('ranges', () => {
  test('a level push holds a block from W tan(α − φ) to W tan(α + φ)', () => {
    const analysis = solve(ramp('?', {}, { ask: 'P' }));
    expectRange(analysis, [[500 * tan(25 - atan(0.3)), 500 * tan(25 + atan(0.3))]]);
    expect(said(describeAnswer(analysis.problem, analysis))).toMatch(
      /Below 72.95 N it slides down. Above 445.5 N it slides up/,
    );
  });

  test('where α + φ passes 90° it jams', () => {
    const analysis = solve(ramp('?', { normal: 160, mu: 0.5 }, { ask: 'P' }));
    expectRange(analysis, [[500 * tan(70 - atan(0.5)), OPEN]]);
    expect(said(describeAnswer(analysis.problem, analysis))).toContain('It jams');
  });

  test('a given slip leaves one value, and reversing flips only that', () => {
    const given = ramp('?', { slip: 25 }, { ask: 'P' });
    const [up, down] = [500 * tan(25 + atan(0.3)), 500 * tan(25 - atan(0.3))];
    expectRange(solve(given), [[up, up]]);
    expectRange(solve(given, { reverse: true }), [[down, down]]);
    expectRange(solve(ramp('?', {}, { ask: 'P' }), { reverse: true }), [[down, up]]);
  });

  test('a cabinet slips at μW or tips at Wb/2h, whichever is less, and the steps show the other', async () => {
    await fc.assert(
      fc.property(between(0.2, 2), (height) => {
        const [slips, tips] = [0.35 * 400, (400 * 0.3) / height];
        fc.pre(Math.abs(slips - tips) > 0.01);
        const analysis = solve(cabinet('?', height, {}, { ask: 'P' }));
        expectRange(analysis, [[-Math.min(slips, tips), Math.min(slips, tips)]]);
        expect(statesOf(cabinet('?', height, {}, { ask: 'P' }))[1]).toEqual({ R: slips < tips ? 'slips' : 'tips' });
        expectNear(analysis.solutions[1].rivals[0].value, Math.max(slips, tips));
        expectNear(analysis.solutions[1].algebraic['R.offset'], 0.3 + (Math.min(slips, tips) * height) / 400);
      }),
      { numRuns: 25 },
    );
  });

  test('a wheel rolls at Wb/r', () => {
    const forces = [
      force('W', 'wheel', 900, 270, { at: [0, 0.3] }),
      force('P', 'wheel', '?', 0, { at: [0, 0.3] }),
      contact('R', 'wheel', 90, { at: [0, 0], rolling: 0.01 }),
    ];
    const file = fileOf(forces, { rigid: true, ask: 'P' });
    expectRange(solve(file), [[-30, 30]]);
    expect(statesOf(file)).toEqual([{ R: 'rolls' }, { R: 'rolls' }]);
  });

  test('a pulley on a free pin rests between W(r − ρ)/(r + ρ) and the inverse', () => {
    const forces = [
      force('W', 'pulley', 100, 270, { at: [-1, 0] }),
      force('P', 'pulley', '?', 270, { at: [1, 0] }),
      pin('O', 'pulley', [0, 0], { radius: 0.3, mu: 0.2 }),
    ];
    const ratio = (1 - 0.3 * sin(atan(0.2))) / (1 + 0.3 * sin(atan(0.2)));
    expectRange(solve(fileOf(forces, { rigid: true, ask: 'P' })), [[100 * ratio, 100 / ratio]]);
  });

  test('a journal takes any couple up to ρW', () => {
    const forces = [
      force('W', 'shaft', 100, 270, { at: [0, 0] }),
      couple('M', 'shaft', '?'),
      pin('O', 'shaft', [0, 0], { radius: 0.3, mu: 0.2 }),
    ];
    const most = 100 * 0.3 * sin(atan(0.2));
    expectRange(solve(fileOf(forces, { rigid: true, ask: 'M' })), [[-most, most]]);
  });

  test('of twenty stacked blocks, the one with the least μN slips', () => {
    const blocks = Array.from({ length: 20 }, (_, i) => ({ weight: 10, mu: i === 13 ? 0.05 : 0.6, width: 40 }));
    for (const sized of [false, true]) {
      const file = stack({ blocks, pushed: 19, sized });
      expectRange(solve(file), [[-3.5, 3.5]]);
      expect(Object.entries(statesOf(file)[1]).filter(([, word]) => word !== 'sticks')).toEqual([['R13', 'slips']]);
    }
  });

  test('a wedge raises its block with W cos φ₁ sin(α + φ₂ + φ₃) / cos(α + φ₁ + φ₂) cos φ₃', () => {
    const [first, second, third] = [0.1, 0.15, 0.2].map(atan);
    const push = (way) =>
      (300 * cos(first) * sin(25 + way * (second + third))) / cos(25 + way * (first + second)) / cos(third);
    expectRange(solve(wedge({ angle: 25, mus: [0.1, 0.15, 0.2], own: 300 })), [[push(-1), push(1)]]);
  });
});

describe('an unknown param', () => {
  test('the highest rung is the closed form’s', async () => {
    await fc.assert(
      fc.property(ladderGivens, (givens) => {
        const { theta, floor, wall, own, climber, size } = givens;
        const pressure = (floor * (own + climber)) / (1 + floor * wall);
        const rung = (size * (pressure * (tan(theta) + wall) - own / 2)) / climber;
        fc.pre(Math.abs(rung) > 1e-3 && Math.abs(rung - size) > 1e-3);
        expectRange(solve(ladder(givens)), rung < 0 ? [] : [[-OPEN, rung < size ? rung : OPEN]]);
      }),
      { numRuns: 30 },
    );
  });

  test('one μ at both ends of a ladder has to be tan(45° − θ/2)', () => {
    const file = ladder({ theta: 55, floor: 1, wall: 1, own: 200, climber: 0, asked: 'mu' });
    expectRange(solve(file), [[tan(45 - 55 / 2), OPEN]]);
  });

  test('bounds may carry the unit', () => {
    const file = ramp('m', {}, { params: { m: unknown(0, '100 kg') } });
    expectRange(solve(file), [[500 * tan(25 - atan(0.3)), 500 * tan(25 + atan(0.3))]]);
  });

  test('a band of rest is found however narrow it is, and wherever it lies', async () => {
    await fc.assert(
      fc.property(between(-5, -1), between(5, 60), (power, slope) => {
        const mu = 10 ** power;
        const file = ramp('Q', { mu, normal: 90 + slope }, { params: { Q: unknown(0, 100_000) } });
        expectRange(solve(file), [[500 * tan(slope - atan(mu)), 500 * tan(slope + atan(mu))]]);
      }),
      { numRuns: 25 },
    );
  });

  test('so is a narrow gap, or a lone value', () => {
    const pulled = (pull) =>
      fileOf([force('W', 'block', 100, 270), force('P', 'block', pull, 'a'), contact('R', 'block', 90, { mu: 0.4 })], {
        params: { a: unknown(0, 80) },
      });
    const pull = (100 * sin(atan(0.4))) / cos(0.1);
    expectRange(
      solve(pulled(pull)),
      [
        [-OPEN, atan(0.4) - 0.1],
        [atan(0.4) + 0.1, OPEN],
      ],
      1e-7,
    );
    expectRange(solve(ramp(200, { mu: 0, normal: '90 + a' }, { params: { a: unknown(0, 80) } })), [
      [atan(0.4), atan(0.4)],
    ]);
  });

  test('find sees a band that lies between its samples', () => {
    const find = { param: 'Q', between: [0, 1e6], where: 'R.F', equals: 0 };
    expectAnswers(solve(ramp('Q', { mu: 0.01 }, { params: { Q: 1 }, find })), [{ Q: 500 * tan(25) }], 1e-7);
  });

  test('the routes share no sample but the ends', () => {
    expect(ALGEBRA_GRID.filter((share) => DRAWING_GRID.some((other) => Math.abs(other - share) < 1e-5))).toEqual([
      0, 1,
    ]);
  });
});

describe('does it hold?', () => {
  const [N, needed] = [500 * cos(25) + 30 * sin(25), 500 * sin(25) - 30 * cos(25)];

  test('a block that slides gets its kinetic friction', () => {
    const { status, motion } = report(ramp(30, { muK: 0.25 }));
    expect([status, motion.states]).toEqual(['no-equilibrium', { R: 'slips' }]);
    for (const route of [motion.graphical, motion.algebraic])
      for (const [name, value] of Object.entries({ N, needed, F: 0.25 * N, net: needed - 0.25 * N }))
        expectNear(route[`R.${name}`], value);
  });

  test('once it is moving, the kinetic coefficient acts', () => {
    expectAnswers(solve(ramp('?', { muK: 0.25, slip: 25 }, { moving: true })), [{ P: 500 * tan(25 + atan(0.25)) }]);
  });

  test('pushed past both limits, it moves in the way that it reached first', () => {
    expect(report(cabinet(390, 1)).motion.states).toEqual({ R: 'tips' });
    expect(report(cabinet(390, 0.5)).motion.states).toEqual({ R: 'slips' });
    expect(plainText(solve(cabinet(390, 1)).setback.failure.text)).toContain('tips');
  });

  test('a slip that the loads do not bring about is told as it is', () => {
    const holds = solve(ramp(200, { slip: 25 }));
    expect([holds.status, holds.standing.holds]).toEqual(['no-equilibrium', true]);
    expect(messagesOf(holds)).toContain('It is at rest');
    const forces = [
      force('W', 'book', 20, 270),
      force('P', 'book', 30, 0),
      contact('R', 'book', 180, { mu: 0.4, slip: 270 }),
    ];
    expect(messagesOf(solve(fileOf(forces)))).toMatch(/12 N of the 20 N.*P = 50 N.*μ = 0.667/);
    expect(messagesOf(solve(cabinet('?', 1, { slip: 0 })))).toContain('tips to the right first');
  });

  test('a ladder on two rough contacts holds or does not, though its reactions are not unique', () => {
    const standing = (theta) => solve(ladder({ theta, floor: 0.3, wall: 0.3, own: 200, climber: 0, asked: 'nothing' }));
    const [steep, flat] = [standing(70), standing(40)];
    expect([steep.status, steep.standing.holds, steep.standing.agree, steep.setback.failure]).toEqual([
      'indeterminate',
      true,
      true,
      undefined,
    ]);
    expectNear(steep.standing.share * 0.3, tan(45 - 70 / 2), 1e-7);
    expect([flat.standing.holds, flat.standing.agree]).toEqual([false, true]);
    expect(said(describeStanding(flat.standing))).toContain('it slips at A and B');
  });

  test('a wedge between two faces is solved, with the offsets left open', () => {
    const forces = [
      force('W', 'block', 100, 270, { at: [1, 1] }),
      contact('A', 'block', 180, {
        face: [
          [2, 0.5],
          [2, 2],
        ],
      }),
      contact('B', 'block', 80, {
        face: [
          [0, 2 * tan(10)],
          [2, 0],
        ],
        by: 'wedge',
      }),
      contact('C', 'wedge', 90),
      force('P', 'wedge', '?', 0),
    ];
    const file = fileOf(forces, { rigid: ['block'] });
    expectAnswers(solve(file), [{ P: 100 * tan(10) }]);
    for (const route of ['algebraic', 'graphical'])
      expect(Object.keys(report(file).solutions[0][route]).filter((name) => name.endsWith('offset'))).toEqual([]);
  });
});

describe('a printed figure', () => {
  const verdictOn = (figure) => report(cabinet('?', 1, {}, { ask: 'P', printed: { P: figure } })).printed.P;

  test('may be either end', () => {
    expect([verdictOn('120').verdict, verdictOn('-120').verdict]).toEqual(['right', 'right']);
  });

  test('may come of the mode that does not govern', () => {
    expect(verdictOn('140.0')).toMatchObject({ verdict: 'wrong', cause: 'wrong-mode' });
  });
});

test.each([
  ['a known force', ramp(30, {}, { ask: 'P' }), /"ask": P is known already/],
  ['a reaction', ramp('?', {}, { ask: 'R' }), /R is a reaction/],
  ['no such force', ramp('?', {}, { ask: 'Q' }), /no force or couple called "Q"/],
  [
    'two unknown params',
    ramp('a + b', {}, { params: { a: unknown(0, 1), b: unknown(0, 1) } }),
    /Param b: only one param can be unknown/,
  ],
  [
    'a param and a force',
    ramp('?', { mu: 'a' }, { ask: 'P', params: { a: unknown(0, 1) } }),
    /only one thing can be asked/,
  ],
  ['no min', ramp('a', {}, { params: { a: { value: '?', max: 1 } } }), /Param a: .*needs a "min"/],
  ['muK above mu', ramp(30, { muK: 0.4 }), /Force R, muK: kinetic friction cannot exceed/],
  ['a face on a particle', cabinet(1, 1, {}, { rigid: [] }), /Force R, face: .*make cabinet rigid/],
  ['a face across its surface', cabinet(1, 1, { normal: 60 }), /Force R, face: .*30° off/],
  [
    'too many bodies',
    stack({ blocks: Array.from({ length: 61 }, () => ({ weight: 1, mu: 0.3 })) }),
    /at most 60 bodies/,
  ],
])('a question with %s is refused by name', (_, file, cause) => {
  const { status, messages } = report(file);
  expect(status).toBe('invalid');
  expect(messages[0].text).toMatch(cause);
});

describe.each([
  ['stacks', stacks, 1],
  ['ladders', ladders, 1],
  ['wedges', wedges, 1],
  ['levers', levers, 0.25],
  ['slider-cranks', sliderCranks, 0.05],
])('random %s', (_, problems, share) => {
  test('rest just inside each end and not just outside, by both routes, and 99 in 100 have a construction', async () => {
    const { seed, numRuns } = fc.readConfigureGlobal();
    const files = (await fc.sample(problems, { seed, numRuns: Math.ceil(share * numRuns) })).map(checkFile);
    const undrawn = files.filter((file) => {
      const analysis = solve(file);
      const { range } = analysis.wedged ?? analysis;
      expect(range.agree, JSON.stringify(file)).not.toBe(false);
      const step =
        1e-4 * Math.max(range.between ? 0.1 : 10, ...range.algebraic.flat().filter(Number.isFinite).map(Math.abs));
      const [min, max] = range.between ?? [-OPEN, OPEN];
      // With a value put in, the plain solver judges it, and knows nothing of the range.
      const expectRest = (value, rests) =>
        value > min &&
        value < max &&
        expect(analyseAt(file, value).status !== 'no-equilibrium', `${value} in ${JSON.stringify(file)}`).toBe(rests);
      for (const [low, high] of range.algebraic) {
        for (const value of [low - step, high + step]) expectRest(value, false);
        for (const value of high - low > 2 * step ? [low + step, high - step] : []) expectRest(value, true);
      }
      return range.agree === null;
    });
    expect(undrawn.length).toBeLessThanOrEqual(files.length / 100);
  });
});

test('a range is the same turned, mirrored, scaled and reordered', async () => {
  const moved = fc.record({
    turn: between(0, 360),
    mirror: fc.boolean(),
    forces: between(-4, 4).map((power) => 10 ** power),
    lengths: between(-3, 3).map((power) => 10 ** power),
  });
  const pairs = fc.oneof(stacks, wedges, levers).chain((file) => fc.tuple(fc.constant(file), shuffled(file)));
  await fc.assert(
    fc.property(pairs, moved, ([file, reordered], change) => {
      const wanted = solve(file).range.algebraic.map((ends) => ends.map((end) => end * change.forces));
      expectRange(solve(transformed(reordered, change)), wanted, 1e-7);
    }),
    { numRuns: 60 },
  );
});
