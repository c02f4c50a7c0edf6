import { contact, couple, fileOf, force, pin } from './problems';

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

/** A spool of radius 1 on a rough floor, pulled by a cord that leaves the underside of its hub. */
export const spool = ({ load, hub, angle, mu }, more) =>
  corded(
    [weight('W', 'spool', load, { at: [0, 1] }), contact('R', 'spool', 90, { at: [0, 0], mu })],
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
