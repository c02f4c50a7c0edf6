import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { machineRemarks } from '../../src/algebra/machines';
import { sweepTable } from '../../src/check/sweep';
import { EQUATIONS } from '../../src/elements';
import { exampleFile } from '../../src/examples';
import { resolve } from '../../src/file/resolve';
import { withParam } from '../../src/problem/fields';
import { plainText } from '../../src/text';
import { csv } from '../../src/text/csv';
import { inputFile } from '../support/inputs';
import {
  atan,
  between,
  contact,
  cos,
  expectAnswers,
  expectNear,
  expectRefusal,
  fileOf,
  force,
  messagesOf,
  sin,
  solve,
  tan,
} from '../support/problems';
import { sweep } from '../support/sweep';

const machine = (type, inputs, more = {}) => ({ varignon: 1, machines: [{ id: 'm', type, ...inputs }], ...more });
const parts = (values) => [Object.fromEntries(Object.entries(values).map(([name, value]) => [`m.${name}`, value]))];
const size = fc.integer({ min: -6, max: 6 }).map((power) => 10 ** power);
const remarksOf = ({ problem, solutions }) =>
  machineRemarks(problem, solutions[0].algebraic, EQUATIONS).map(plainText).join(' ');

describe('screws', () => {
  test('follow the power-screw equations, with any thread, collar and lever, at any scale', async () => {
    await fc.assert(
      fc.property(
        between(0.05, 1.5),
        between(0, 0.5),
        fc.constantFrom(0, 29, 60),
        between(0, 0.2),
        size,
        size,
        (lead, mu, threadAngle, collarMu, W, d) => {
          const friction = mu / cos(threadAngle / 2);
          const collar = 0.7 * collarMu * W * d;
          const raise = ((W * d) / 2) * ((lead + Math.PI * friction) / (Math.PI - friction * lead)) + collar;
          const lower = ((W * d) / 2) * ((Math.PI * friction - lead) / (Math.PI + friction * lead)) + collar;
          const analysis = solve(
            machine('screw', {
              load: W,
              meanDiameter: d,
              lead: lead * d,
              mu,
              threadAngle,
              collarMu,
              collarDiameter: 1.4 * d,
              lever: 9 * d,
            }),
          );
          expectAnswers(
            analysis,
            parts({
              raise,
              lower,
              efficiency: (W * lead * d) / (2 * Math.PI * raise),
              advantage: (9 * d * W) / raise,
              velocityRatio: (18 * Math.PI) / lead,
            }),
            1e-8,
          );
        },
      ),
    );
  });

  test('no lead is more efficient than the best', () => {
    const at = (helix) =>
      solve(machine('screw', { load: 1, meanDiameter: 1, lead: Math.PI * tan(helix), mu: 0.2 })).solutions[0].drawing
        .results;
    const best = 45 - atan(0.2) / 2;
    expectNear(at(best)['m.efficiency'], at(10)['m.bestEfficiency']);
    for (const helix of [best - 1, best + 1])
      expect(at(helix)['m.efficiency']).toBeLessThan(at(helix)['m.bestEfficiency']);
  });

  test('say whether they lock, and jam when too steep', () => {
    expect(remarksOf(solve(exampleFile('screw')))).toMatch(/is self-locking/);
    expect(remarksOf(solve(exampleFile('screw-overhauling')))).toMatch(/overhauls/);
    expectRefusal(solve(machine('screw', { load: 1, meanDiameter: 1, lead: 8, mu: 0.4 })), 'no-equilibrium', 'jams', [
      'm',
    ]);
  });
});

describe('belts', () => {
  test('any one of the four values comes back from the other three, up to many turns', async () => {
    await fc.assert(
      fc.property(
        between(0.02, 0.6),
        between(5, 2500),
        fc.constantFrom(180, 40),
        size,
        fc.constantFrom('tight', 'slack', 'mu', 'wrap'),
        (mu, wrap, groove, slack, unknown) => {
          const values = { mu, wrap, slack, tight: slack * Math.exp(((mu / sin(groove / 2)) * wrap * Math.PI) / 180) };
          expectAnswers(solve(machine('belt', { ...values, groove, [unknown]: '?' })), parts(values));
        },
      ),
    );
  });

  test('the number of triangles drawn does not change the answer', () => {
    for (const pieces of [1, 7, 200])
      expectAnswers(
        solve(machine('belt', { tight: '?', slack: 1, mu: 1, wrap: '1 rad' }), { pieces }),
        parts({ tight: Math.E }),
      );
  });

  test('with all four given, a belt holds or slips', () => {
    expectAnswers(solve(machine('belt', { tight: 2, slack: 1, mu: 0.3, wrap: 180 })), parts({ tight: 2 }));
    expectRefusal(solve(machine('belt', { tight: 3, slack: 1, mu: 0.3, wrap: 180 })), 'no-equilibrium', 'slips', ['m']);
  });

  test('a rope over a peg hauls or lowers a block', () => {
    const forces = [
      force('W', 'block', 100, 270),
      contact('R', 'block', 90, { mu: 0.2, slip: 0 }),
      force('T1', 'block', '?', 0),
      force('T2', 'weight', '?', 90),
      force('G', 'weight', '?', 270),
    ];
    const machines = [{ id: 'm', type: 'belt', tight: 'T2', slack: 'T1', mu: 0.3, wrap: 90 }];
    expectAnswers(solve(fileOf(forces, { machines })), [{ G: 20 * Math.exp(0.15 * Math.PI) }]);
    const hanging = fileOf([force('T1', 'a', 50, 90), force('W', 'a', '?', 270), ...forces.slice(3)], { machines });
    expectAnswers(solve(hanging, { reverse: true }), [{ G: 50 / Math.exp(0.15 * Math.PI) }]);
  });

  test('a band brake holds less one way than the other, and locks once a·e^μβ reaches b', () => {
    const ratio = Math.exp(0.3 * Math.PI);
    const brake = (a, reverse) => solve(withParam(inputFile('band-brake'), 'a', a), { reverse });
    expectAnswers(brake(40), [{ T2: (200 * 520) / (200 - 40 * ratio) }]);
    expectAnswers(brake(40, true), [{ T1: (200 * 520) / (200 * ratio - 40) }]);
    expectRefusal(brake(100), 'no-equilibrium', 'locks', ['band']);
    expect(messagesOf(brake(100))).toContain(`below ${(Math.log(2) / Math.PI).toFixed(3)}`);
  });
});

test('a pivot’s friction acts where summing its rings puts it', async () => {
  await fc.assert(
    fc.property(
      between(0, 0.95),
      between(30, 180),
      fc.constantFrom('pressure', 'wear'),
      size,
      (inner, coneAngle, theory, R) => {
        const power = theory === 'wear' ? 1 : 2;
        const radius = (R * (power / (power + 1)) * (1 - inner ** (power + 1))) / (1 - inner ** power);
        const torque = (0.1 * 50 * radius) / sin(coneAngle / 2);
        expectAnswers(
          solve(
            machine('pivot', {
              load: 50,
              outerRadius: R,
              innerRadius: inner * R,
              coneAngle,
              mu: 0.1,
              theory,
              speed: 30,
            }),
          ),
          parts({ radius, torque, power: torque * Math.PI }),
        );
      },
    ),
  );
});

test('gears give out the share of the power that their efficiency says', async () => {
  await fc.assert(
    fc.property(between(0.1, 90), between(0.3, 1), fc.integer({ min: 1, max: 4 }), (ratio, efficiency, count) => {
      const out = (count * 20 * (600 / ratio) * Math.PI) / 30;
      expectAnswers(
        solve(
          machine(
            'gears',
            { outputTorque: '20 N·m', ratio, efficiency, count, speed: 600 },
            { units: { force: 'lb', length: 'ft' } },
          ),
        ),
        parts({ power: out / efficiency, outputSpeed: 600 / ratio }),
      );
    }),
  );
});

test('a bolt and its members stretch alike until the joint opens, and then the bolt has it all', async () => {
  await fc.assert(
    fc.property(between(1, 100), between(1, 300), between(0.05, 20), size, (preload, load, stiffer, k) => {
      const stretch = load / (k + stiffer * k);
      const memberForce = Math.min(0, stiffer * k * stretch - preload);
      expectAnswers(
        solve(machine('bolt', { preload, load, boltStiffness: k, memberStiffness: stiffer * k })),
        parts({ memberForce, boltForce: load - memberForce, leastPreload: stiffer * k * stretch }),
        1e-8,
      );
    }),
  );
});

test.each([
  [
    'screw',
    { load: 1, meanDiameter: 1, lead: 1, mu: -0.1 },
    /^Machine m, mu: a coefficient of friction cannot be negative/,
  ],
  ['screw', { load: 1, meanDiameter: 0, lead: 1, mu: 0.1 }, /meanDiameter: must be more than zero/],
  ['screw', { load: 'TT', meanDiameter: 1, lead: 1, mu: 0.1 }, /no param or result called "TT"/],
  ['screw', { load: '?', meanDiameter: 1, lead: 1, mu: 0.1 }, /solve for that with "find"/],
  ['screw', { load: 1, meanDiameter: 1, mu: 0.1 }, /"lead" is missing/],
  ['screw', { load: 1, meanDiameter: 1, laed: 1, mu: 0.1 }, /Did you mean "lead"/],
  [
    'pivot',
    { load: 1, outerRadius: 1, innerRadius: 2, mu: 0.1, theory: 'wear' },
    /innerRadius: must be less than the outer radius/,
  ],
  ['belt', { tight: '?', slack: '?', mu: 0.1, wrap: 1 }, /only one of a belt’s four values/],
  ['belt', { tight: 1, slack: 2, mu: '?', wrap: 1 }, /cannot be more than the tight side/],
  ['gears', { outputTorque: 1, ratio: 2, efficiency: 95 }, /Write 95 % as 0.95/],
  ['scerw', {}, /Did you mean "screw"/],
])('an impossible %s is refused with its cause (%#)', (type, inputs, cause) =>
  expect(() => solve(machine(type, inputs))).toThrow(cause),
);

describe('derived values', () => {
  const screw = (derived) =>
    machine('screw', { load: 100, meanDiameter: 2, lead: 1, mu: 0 }, { derived, params: { arm: 5, hand: 20 } });

  test('use results, params and each other, in order', () => {
    const raise = 100 / (2 * Math.PI);
    expectAnswers(solve(screw({ spare: 'hand * 1 N * arm - m.raise', twice: '2 * spare / arm' })), [
      { spare: 100 - raise, twice: 0.4 * (100 - raise) },
    ]);
    expect(() => solve(screw({ first: 'second', second: '1' }))).toThrow(/no param or result called "second"/);
    expect(() => solve(screw({ odd: 'm.raise + 3 mm' }))).toThrow(/a moment cannot be combined with a length/);
  });

  test('that have no value are explained', () => {
    expect(messagesOf(solve(screw({ bad: 'sqrt(m.lower)' })))).toMatch(
      /Derived value bad: this takes the square root of a negative/,
    );
  });
});

describe('find', () => {
  const slope = (effort, rough, find) =>
    fileOf([force('W', 'b', 100, 270), force('P', 'b', ...effort), contact('R', 'b', '90 + alpha', rough)], {
      params: { alpha: 10 },
      find: { param: 'alpha', between: [0, 85], where: 'P', equals: 0, ...find },
    });
  const down = { mu: 0.3, slip: '180 + alpha' };

  test('the angle of repose is φ, and a wedge’s edge of locking 2φ', () => {
    expectAnswers(solve(exampleFile('incline-repose')), [{ alpha: atan(0.45) }]);
    expectAnswers(solve(exampleFile('wedge-edge')), [{ alpha: 2 * atan(0.2) }]);
  });

  test('a root is found where equilibrium itself ends', () => {
    expectAnswers(solve(slope(['?', 'alpha', { cable: true }], down)), [{ alpha: atan(0.3) }]);
    expectAnswers(solve(slope([0, 0], { mu: 0.3 }, { where: 'R.mu', equals: 0.3 })), [{ alpha: atan(0.3) }]);
  });

  test('a root just short of a jam is found, and the jam is not taken for one', () => {
    expectAnswers(solve(slope(['?', 0], { mu: 0.3, slip: 'alpha' }, { equals: '50 kN' })), [
      { alpha: atan(500) - atan(0.3) },
    ]);
  });

  test('every root is given, even two that are close, or one that only touches', () => {
    const up = (equals) => solve(slope(['?', 'alpha'], { mu: 1, slip: 'alpha' }, { equals }));
    expectAnswers(up(100 * Math.SQRT2 * cos(0.3)), [{ alpha: 44.7 }, { alpha: 45.3 }], 1e-8);
    expectAnswers(solve(slope([30, 'alpha'], { mu: 5 }, { where: 'R.F', between: [0, 60] })), [
      { alpha: atan(0.3 / Math.sqrt(0.91)) },
    ]);
  });

  test('a machine’s input can be sought, with its unit', () => {
    const file = machine(
      'screw',
      { load: 1000, meanDiameter: 20, lead: 'L', mu: 0.1 },
      {
        units: { length: 'mm' },
        params: { L: '0.1 in' },
        find: { param: 'L', between: [1, '1 in'], where: 'm.lower', equals: 0 },
      },
    );
    expectAnswers(solve(file), [{ L: 2 * Math.PI }]);
  });

  test('no root in the range says what the result does there', () => {
    const analysis = solve(slope(['?', 'alpha'], down, { between: [30, 60] }));
    expect(analysis).toMatchObject({ status: 'no-equilibrium', solutions: [], messages: [{ code: 'no-root' }] });
    expect(messagesOf(analysis)).toMatch(/For no α from 30° to 60° is P 0 N: it runs from 24.02 N to 71.6 N/);
    expect(solve(slope(['?', 'alpha'], down, { where: 'W', equals: 100 })).status).toBe('indeterminate');
  });
});

describe('what if', () => {
  const file = fileOf(
    [force('W', 'b', 100, 270), force('P', 'b', '?', 0), contact('R', 'b', '90 + alpha', { mu: 0.5, slip: 'alpha' })],
    { params: { alpha: 10 } },
  );
  const points = sweep((alpha) => resolve(withParam(file, 'alpha', alpha)), 'P', [1, 80]);

  test('gives both limits, self-locking below φ and jammed above 90° − φ', () => {
    for (const { at, value, other, state } of points) {
      expect(state).toBe(at < atan(0.5) ? 'locking' : at < 90 - atan(0.5) ? 'free' : 'jammed');
      if (state !== 'jammed') expectNear(value, 100 * tan(at + atan(0.5)), 1e-8);
      expectNear(other, 100 * tan(at - atan(0.5)), 1e-8);
    }
    expectNear(points.findLast(({ state }) => state === 'locking').at, atan(0.5), 1e-4);
  });

  test('names stay text in the CSV', () => {
    expect(csv(sweepTable(points, '=cmd|"x"', 'P, N')).split('\r\n')[0]).toBe(
      '\uFEFF"\'=cmd|""x""","P, N","P, N, other limit","state"',
    );
  });
});
