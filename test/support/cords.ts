import * as fc from 'fast-check';
import { expect } from 'vitest';
import { formatTable } from '../../src/cli/table';
import { between, contact, couple, expectNear, fileOf, force, messagesOf, pin, solve } from './problems';

export const grip = (mu, degrees, groove = 180) =>
  Math.exp((mu * degrees * Math.PI) / 180 / Math.sin((groove * Math.PI) / 360));

export const weight = (id, on, size, more) => force(id, on, size, 270, more);
export const wrap = (round, radius, side, more = {}) => ({ round, radius, side, ...more });
export const hanging = (on) => ({ on, angle: 90 });
export const corded = (forces, path, { cord, ...more } = {}) =>
  fileOf(forces, { cords: [{ id: 'T', path, ...cord }], ...more });

/** A load on the left of a peg, and a hand that pulls straight down on its right. */
export const overPeg = (load, peg, more) =>
  corded([weight('W', 'load', load)], [hanging('load'), wrap([0, 2], 0.1, 'cw', peg), { angle: 90 }], more);

export const twoWeights = (left, right, peg, more) =>
  corded(
    [weight('WA', 'A', left), weight('WB', 'B', right)],
    [hanging('A'), wrap([0, 2], 0.1, 'cw', peg), hanging('B')],
    more,
  );

/** A on B on the floor, joined round a peg on their left. P pulls B to the right. */
export const stackedRoundPeg = ({ upper, lower, between, floor, peg }) =>
  corded(
    [
      weight('WA', 'A', upper),
      weight('WB', 'B', lower),
      force('P', 'B', '?', 0),
      contact('R1', 'A', 90, { by: 'B', mu: between }),
      contact('R2', 'B', 90, { mu: floor }),
    ],
    [{ on: 'A', angle: 180 }, wrap([-2, 0], 0.2, 'ccw', { mu: peg }), { on: 'B', angle: 180 }],
    { ask: 'P' },
  );

/** A block on a slope, and a counterweight over a drum at the top. */
export const counterweight = ({ load, slope, mu, drum }) =>
  corded(
    [weight('WA', 'A', load), contact('R', 'A', 90 + slope, { mu }), weight('WB', 'B', '?')],
    [{ on: 'A', angle: slope }, wrap([2, 1], 0.1, 'cw', { mu: drum }), hanging('B')],
    { ask: 'WB' },
  );

/** Half turns under the block and over fixed wheels, from a hook to a hand. The block hangs on two strands a sheave. */
export function tackle(load, sheaves, wheel = {}, more = {}) {
  const wraps = Array.from({ length: sheaves }, (_, i) => [
    wrap([0.4 * i, 0], 0.1, 'ccw', { on: 'block', ...wheel }),
    wrap([0.4 * i + 0.2, 2], 0.1, 'cw', wheel),
  ]);
  return corded([weight('W', 'block', load)], [{ at: [-0.1, 2] }, ...wraps.flat(), { angle: 90 }], more);
}

/** The drum, of radius 1, stands over a level lever with its fulcrum at 0. The band's ends are at −a and 2 − a. */
export const bandBrake = ({ a, pull, moment, band }, more) =>
  corded(
    [
      weight('P', 'lever', pull, { at: [5, 0] }),
      pin('O', 'lever', [0, 0]),
      pin('H', 'drum', [1 - a, 3]),
      couple('M', 'drum', moment),
    ],
    [{ on: 'lever', at: [-a, 0] }, wrap([1 - a, 3], 1, 'cw', { on: 'drum', ...band }), { on: 'lever', at: [2 - a, 0] }],
    { rigid: true, ...more },
  );

/** An open belt between a driver at the origin and a follower on its right. */
export const beltDrive = ({ small, large, apart, belt, most }, more) =>
  corded(
    [
      pin('A', 'driver', [0, 0]),
      couple('M1', 'driver', '?'),
      pin('B', 'follower', [apart, 0]),
      couple('M2', 'follower', '?'),
    ],
    [wrap([0, 0], small, 'cw', { on: 'driver', ...belt }), wrap([apart, 0], large, 'cw', { on: 'follower', ...belt })],
    { rigid: true, ask: 'M1', cord: { closed: true, maxTension: most }, ...more },
  );

/** A spool of radius 1 on a rough floor, and perhaps against a wall, pulled by a cord that leaves the underside of its hub. */
export const spool = ({ load, hub, angle, mu, wall }, more) =>
  corded(
    [
      weight('W', 'spool', load, { at: [0, 1] }),
      contact('R', 'spool', 90, { at: [0, 0], mu }),
      ...(wall ? [contact('S', 'spool', 180, { at: [1, 1], mu: wall })] : []),
    ],
    [{ on: 'spool', at: [0, 1 + hub] }, wrap([0, 1], hub, 'ccw', { on: 'spool' }), { angle: angle + 180 }],
    { rigid: true, ...more },
  );

/** The chain comes down from the large sheave, round the hook's, and up to the small one. The hand is on the large. */
export const weston = ({ load, large, small, axle = {} }, more) =>
  corded(
    [weight('W', 'hook', load), pin('O', 'top', [0, 0], axle)],
    [
      { angle: 90 },
      wrap([0, 0], large, 'ccw', { on: 'top' }),
      wrap([(small - large) / 2, -10 * large], (small + large) / 2, 'ccw', { on: 'hook' }),
      { on: 'top', at: [small, 0] },
    ],
    { rigid: ['top'], ...more },
  );

const OTHER = { cw: 'ccw', ccw: 'cw', forward: 'back', back: 'forward' };

/** The same cord, told from its other end. */
export function backwards(file) {
  const [{ path, ...cord }] = file.cords;
  const turned = (stop) => (stop.round ? { ...stop, side: OTHER[stop.side], slip: OTHER[stop.slip] } : stop);
  const ask = file.ask?.replace(/^T\.t(\d+)$/, (_, k) => `T.t${path.length - k}`);
  return { ...file, ask, cords: [{ ...cord, path: path.toReversed().map(turned) }] };
}

const MU = between(0.05, 0.5);
const LOAD = between(50, 900);

/** A load on a cord that is woven over and under a row of pegs, to a hand. */
export const woven = fc
  .record({
    load: LOAD,
    leaving: between(-40, 40),
    pegs: fc.array(
      fc.record({
        rise: between(-0.1, 0.1),
        radius: between(0.15, 0.25),
        mu: fc.option(MU, { nil: undefined, freq: 4 }),
      }),
      { minLength: 1, maxLength: 5 },
    ),
  })
  .map(({ load, leaving, pegs }) => {
    const wraps = pegs.map(({ rise, radius, mu }, i) => wrap([i, rise], radius, i % 2 ? 'ccw' : 'cw', { mu }));
    const path = [hanging('load'), ...wraps, { angle: (pegs.length % 2 ? 100 : 260) + leaving / 2 }];
    return corded([weight('W', 'load', load)], path, { ask: `T.t${pegs.length + 1}` });
  });

const slips = fc.constantFrom('forward', 'back');

export const cordProblems = fc.oneof(
  woven,
  fc.record({ upper: LOAD, lower: LOAD, between: MU, floor: MU, peg: MU }).map(stackedRoundPeg),
  fc.record({ load: LOAD, slope: between(10, 60), mu: MU, drum: MU }).map(counterweight),
  fc.tuple(LOAD, LOAD, MU).map(([left, right, mu]) => twoWeights(left, right, { mu, turns: 1 })),
  fc
    .tuple(LOAD, fc.integer({ min: 1, max: 3 }), MU, slips)
    .map(([load, sheaves, mu, slip]) => tackle(load, sheaves, { mu: mu / 4, slip })),
  fc
    .record({ a: between(0.05, 0.3), pull: LOAD, band: fc.record({ mu: MU, slip: slips }) })
    .map((brake) => bandBrake({ ...brake, moment: '?' })),
  fc
    .record({
      small: between(0.1, 0.3),
      large: between(0.1, 0.5),
      apart: between(0.9, 2),
      most: LOAD,
      belt: fc.record({ mu: MU, groove: between(60, 180) }),
    })
    .map((drive) => beltDrive(drive)),
  fc
    .record({ load: LOAD, hub: between(0.3, 0.7), angle: between(5, 40), mu: MU, wall: MU })
    .map((reel) => spool(reel, { ask: 'T.t2' })),
  fc
    .record({
      load: LOAD,
      large: between(0.2, 0.3),
      small: between(0.1, 0.19),
      axle: fc.record({ mu: MU, radius: between(0.01, 0.05) }),
    })
    .map((hoist) => weston(hoist, { ask: 'T.t1' })),
);

export const unknown = (min, max) => ({ value: '?', min, max });

/** From a load, over and under equal pegs in a row. The first and the last wrap are 120°, and the others 60°. */
export const pegRow = (count, peg) => [
  hanging('load'),
  ...Array.from({ length: count }, (_, i) => wrap([0.4 * i, 2], 0.1, i % 2 ? 'ccw' : 'cw', peg)),
  { angle: count % 2 ? 90 : 270 },
];

/** All that the command line prints. */
export const told = (file) => formatTable(solve(file)).replaceAll('\u00a0', ' ');

/** Both routes give this one stretch of rest. */
export function expectRange(file, low, high, tolerance = 1e-8) {
  const analysis = solve(file);
  const { agree, algebraic, graphical } = analysis.range;
  expect([agree, algebraic.length], messagesOf(analysis)).toEqual([true, 1]);
  for (const [ends] of [algebraic, graphical])
    for (const [i, wanted] of [low, high].entries())
      if (wanted && Number.isFinite(wanted)) expectNear(ends[i], wanted, tolerance);
      else expect(ends[i]).toBe(wanted);
  return analysis;
}
