import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exampleFile } from '../../src/examples';
import { withParam } from '../../src/problem/fields';
import {
  atan,
  bearing,
  between,
  contact,
  cos,
  couple,
  expectAnswers,
  expectNear,
  expectRefusal,
  fileOf,
  force,
  messagesOf,
  methodsOf,
  pin,
  shuffled,
  sin,
  solve,
  tan,
  transformed,
} from '../support/problems';

const rigid = (forces) => fileOf(forces, { rigid: true });
const placing = fc.record({
  turn: between(0, 360),
  mirror: fc.boolean(),
  forces: fc.constantFrom(1e-9, 1, 1e9),
  lengths: fc.constantFrom(1e-6, 1, 1e6),
});
const friction = fc.record({ radius: between(0.01, 0.12), mu: between(0.02, 0.5) });

describe('one body', () => {
  const pulley = (angle, bearingOf) =>
    rigid([
      force('W', 'pulley', 100, 270, { at: [-1, 0] }),
      force('P', 'pulley', '?', angle, { at: [-sin(angle), cos(angle)] }),
      pin('R', 'pulley', [0, 0], { ...bearingOf, turn: 'cw' }),
    ]);

  /** The roots of (P − W)² = ρ²(P² + W² + 2PW cos γ), for W = 100 and γ between the ropes. */
  function pulleyLimits(angle, { radius, mu }) {
    const rho = radius * sin(atan(mu));
    const half = (1 + rho ** 2 * cos(angle - 270)) / (1 - rho ** 2);
    return [1, -1].map((sign) => 100 * (half + sign * Math.sqrt(half ** 2 - 1)));
  }

  test('a pulley raises and holds, however it is placed and scaled', async () => {
    await fc.assert(
      fc.property(between(-170, 60), friction, placing, (angle, rough, place) => {
        const file = transformed(pulley(angle, rough), place);
        const [raise, hold] = pulleyLimits(angle, rough);
        expectAnswers(solve(file), [{ P: raise * place.forces }]);
        expectAnswers(solve(file, { reverse: true }), [{ P: hold * place.forces }]);
      }),
    );
  });

  test('a pull that swings through vertical changes smoothly', () => {
    const rough = { radius: 0.5, mu: 0.2 };
    for (const offset of [30, 5, 1, 1e-3, 1e-6, 1e-9, 1e-12, 0].flatMap((size) => [size, -size])) {
      const analysis = solve(pulley(-90 + offset, rough));
      expectAnswers(analysis, [{ P: pulleyLimits(-90 + offset, rough)[0] }], 1e-11);
      expect(analysis.messages).toEqual([]);
    }
  });

  test('a lever with many loads and a couple balances its moments, and friction takes work', async () => {
    const load = fc.record({ size: between(10, 90), angle: between(0, 360), x: between(-2, 2), y: between(-2, 2) });
    await fc.assert(
      fc.property(
        fc.array(load, { minLength: 1, maxLength: 5 }),
        between(-50, 50),
        between(40, 140),
        friction,
        fc.constantFrom(1, -1),
        (loads, moment, angle, rough, spin) => {
          const analysis = solve(
            rigid([
              ...loads.map(({ size, angle, x, y }, i) => force(`W${i}`, 'lever', size, angle, { at: [x, y] })),
              couple('M', 'lever', moment),
              force('P', 'lever', '?', angle, { at: [2, 0] }),
              pin('R', 'lever', [0, 0], { ...rough, turn: spin > 0 ? 'ccw' : 'cw' }),
            ]),
          );
          expectAnswers(analysis, [{}]);
          const { results } = analysis.solutions[0].drawing;
          const turning = loads.reduce(
            (total, { size, angle, x, y }) => total + size * (x * sin(angle) - y * cos(angle)),
            moment + 2 * results['P.y'],
          );
          expectNear(spin * turning, results.R * rough.radius * sin(atan(rough.mu)), 1e-9, 500);
          expect(spin * turning).toBeGreaterThan(0);
        },
      ),
    );
  });

  test('a journal takes μrL/√(1 + μ²), and μ comes back from that couple', async () => {
    await fc.assert(
      fc.property(friction, fc.boolean(), ({ radius, mu }, smallAngle) => {
        const moment = (mu * radius * 100) / (smallAngle ? 1 : Math.hypot(1, mu));
        const journal = (M, given) =>
          solve(
            rigid([
              force('L', 's', 100, 270, { at: [0, 0] }),
              couple('M', 's', M),
              pin('R', 's', [0, 0], { radius, mu: given, turn: 'ccw', smallAngle }),
            ]),
          );
        expectAnswers(journal('?', mu), [{ M: moment, 'R.moment': moment }]);
        expectAnswers(journal(moment, '?'), [{ 'R.mu': mu }]);
        expectRefusal(journal(-moment, '?'), 'no-equilibrium', 'friction-drives', ['R']);
      }),
    );
  });

  test('an effort that cuts the friction circle locks the lever one way, and has two answers the other', () => {
    const file = rigid([
      force('W', 'lever', 100, 270, { at: [-100, 0] }),
      force('P', 'lever', '?', 270, { at: [5, 0] }),
      pin('R', 'lever', [0, 0], { radius: 40, mu: 0.25, smallAngle: true, turn: 'cw' }),
    ]);
    expectRefusal(solve(file), 'no-equilibrium', 'locks', ['P', 'R']);
    expectAnswers(solve(file, { reverse: true }), [{ P: (100 * 90) / 15 }, { P: (100 * 110) / -5 }]);
  });

  test('a ladder needs μ = 1 / (2 tan θ)', () => {
    for (const theta of [25, 60, 85])
      expectAnswers(solve(withParam(exampleFile('ladder'), 'theta', theta)), [{ 'A.mu': 1 / (2 * tan(theta)) }]);
  });

  test('a drawer is solved by Culmann’s line, and jams at e = depth ÷ 2μ', () => {
    const drawer = (e) => solve(withParam(exampleFile('drawer'), 'e', e));
    for (const e of [50, 150, 250]) expectAnswers(drawer(e), [{ P: 20 / (1 - e / 260) }]);
    expect(methodsOf(drawer(150))).toMatch(/Culmann/);
    expectRefusal(drawer(290), 'no-equilibrium', 'jams', ['A', 'B']);
    expect(messagesOf(drawer(290))).toContain(`μ below ${(260 / (2 * 290)).toFixed(3)}`);
  });

  test('a beam’s reactions do not depend on the pole', async () => {
    const beam = rigid([
      force('W1', 'beam', 30, 270, { at: [1, 0] }),
      force('W2', 'beam', 60, 270, { at: [4, 0] }),
      couple('M', 'beam', 15),
      contact('A', 'beam', 90, { at: [0, 0] }),
      contact('B', 'beam', 90, { at: [5, 0] }),
    ]);
    await fc.assert(
      fc.property(fc.constantFrom(-2, -0.5, 0, 0.3, 3), between(-3, 3), (x, y) => {
        const analysis = solve(beam, { poles: { '["beam"]': { x, y } } });
        expectAnswers(analysis, [{ B: (30 + 240 - 15) / 5, A: 90 - 51 }]);
        expect(methodsOf(analysis)).toMatch(/funicular/);
      }),
    );
  });

  test('the least force on a lever is square to its arm', () => {
    const lever = (rough) =>
      solve(
        rigid([
          force('W', 'lever', 100, 270, { at: [-1, 0] }),
          force('P', 'lever', 'least', '?', { at: [3, 4] }),
          pin('R', 'lever', [0, 0], rough),
        ]),
      );
    expectAnswers(lever({}), [{ P: 20, 'P.angle': bearing(4, -3) }]);
    const [{ algebraic, agree }] = lever({ radius: 0.5, mu: 0.3, turn: 'cw' }).solutions;
    expect(agree).toBe(true);
    expect(algebraic.P).toBeGreaterThan(20);
  });

  test('supports that meet in a point, or are too many, are named', () => {
    const held = (...supports) =>
      solve(rigid([force('W', 'beam', 10, 270, { at: [1, 0] }), pin('A', 'beam', [0, 0]), ...supports]));
    expectRefusal(held(force('B', 'beam', '?', 0, { at: [3, 0] })), 'no-equilibrium', 'free-to-turn', ['A', 'B']);
    expectRefusal(held(), 'no-equilibrium', 'turns', ['beam']);
    expectRefusal(held(pin('B', 'beam', [3, 0])), 'indeterminate', 'indeterminate', ['A', 'B']);
  });
});

describe('linkages', () => {
  test('a three-hinged arch thrusts with Wa ÷ 2h', () => {
    const analysis = solve(
      rigid([
        force('W', 'l', 40, 270, { at: [2, 2] }),
        force('V', 'r', 10, 270, { at: [9, 1] }),
        pin('A', 'l', [0, 0]),
        pin('B', 'r', [10, 0]),
        pin('K', 'l', [5, 4], { by: 'r' }),
      ]),
    );
    expectAnswers(analysis, [{ 'A.x': (40 * 2 + 10 * 1) / (2 * 4), 'A.y': (40 * 8 + 10) / 10 }]);
    expect(methodsOf(analysis)).toMatch(/superposition/);
  });

  const sense = (speed) => (speed > 0 ? 'ccw' : 'cw');
  const fourBar = fc
    .record({
      theta: between(0, 360),
      psi: between(60, 120),
      loads: fc.array(between(-80, 80), { minLength: 4, maxLength: 4 }),
      loaded: fc.boolean(),
      rough: friction,
      spin: fc.constantFrom(1, -1),
    })
    .map(({ theta, psi, loads: [qx, qy, gx, gy], loaded, rough, spin }) => {
      const [A, B] = [
        [cos(theta), sin(theta)],
        [5 + 3 * cos(psi), 3 * sin(psi)],
      ];
      const [cx, cy, rx, ry] = [B[0] - A[0], B[1] - A[1], B[0] - 5, B[1]];
      // From v_A + ω₃ × AB = ω₄ × DB.
      const coupler = (spin * (A[1] * rx - A[0] * ry)) / (cx * ry - cy * rx);
      const rocker = (spin * (A[1] * cx - A[0] * cy)) / (cx * ry - cy * rx);
      const speeds = { RO: spin, RA: spin - coupler, RB: rocker - coupler, RD: rocker };
      const joint = (id, on, at, by) => pin(id, on, at, { ...rough, by, turn: sense(speeds[id]) });
      const file = rigid([
        force('Q', 'rocker', Math.hypot(qx, qy), bearing(qx, qy), { at: [5 + rx / 2, ry / 2] }),
        ...(loaded
          ? [force('G', 'coupler', Math.hypot(gx, gy), bearing(gx, gy), { at: [A[0] + cx / 2, A[1] + cy / 2] })]
          : []),
        joint('RD', 'rocker', [5, 0]),
        joint('RB', 'rocker', B, 'coupler'),
        joint('RA', 'crank', A, 'coupler'),
        joint('RO', 'crank', [0, 0]),
        couple('M', 'crank', '?'),
      ]);
      const middle = [-spin * A[1] - (coupler * cy) / 2, spin * A[0] + (coupler * cx) / 2];
      const loadPower = (rocker * (qy * rx - qx * ry)) / 2 + (loaded ? gx * middle[0] + gy * middle[1] : 0);
      return { file, speeds, spin, loadPower };
    });

  test('a four-bar takes in exactly the work that its pins lose, which is never negative', async () => {
    await fc.assert(
      fc.property(fourBar, ({ file, speeds, spin, loadPower }) => {
        const analysis = solve(file);
        expectAnswers(analysis, [{}]);
        for (const results of [analysis.solutions[0].algebraic, analysis.solutions[0].drawing.results]) {
          const lost = Object.entries(speeds).reduce(
            (total, [id, speed]) => total + results[`${id}.moment`] * Math.abs(speed),
            0,
          );
          expectNear(results.M * spin + loadPower, lost, 1e-9, 100);
          expect(results.M * spin + loadPower).toBeGreaterThan(0);
        }
      }),
    );
  });

  test('a four-bar gives the same forces turned, mirrored, scaled and reordered', async () => {
    const reordered = fourBar.chain(({ file }) => fc.tuple(fc.constant(file), shuffled(file)));
    await fc.assert(
      fc.property(reordered, placing, ([file, other], place) => {
        const { RA, RD } = solve(file).solutions[0].algebraic;
        expectAnswers(solve(transformed(other, place)), [{ RA: RA * place.forces, RD: RD * place.forces }]);
      }),
      { numRuns: 60 },
    );
  });

  test.each([
    [
      'slider-crank',
      (file) => ({ ...file, forces: file.forces.map((each) => (each.id === 'G' ? { ...each, mu: 0 } : each)) }),
    ],
    ['four-bar', (file) => file],
  ])('all the way round, the %s needs a greater couple with friction than without', (id, smoothGuide) => {
    for (let theta = 0; theta <= 360; theta += 15) {
      const file = withParam(exampleFile(id), 'theta', theta);
      const [rough, smooth] = [solve(file), solve(smoothGuide(withParam(file, 'mu', 0)))];
      for (const analysis of [rough, smooth]) expectAnswers(analysis, [{}]);
      expect(rough.solutions[0].algebraic.M).toBeGreaterThan(smooth.solutions[0].algebraic.M);
    }
  });
});

test('a linkage that only its friction holds is left unchecked, and not called a disagreement', () => {
  const rough = { mu: 0.2, turn: 'cw' };
  const forces = [
    force('W', 'a', 20, 0, { at: [-2, -2] }),
    force('V', 'a', 10 * Math.SQRT2, 90, { at: [-2, 3] }),
    pin('A', 'a', [3, 0], { ...rough, radius: 0.05 }),
    pin('B', 'a', [3, 0], { ...rough, radius: 0.77, by: 'b' }),
    force('S', 'b', 90, '?', { at: [-2, -2] }),
    force('T', 'b', '?', 135, { at: [1, 3] }),
  ];
  const { status, messages } = solve(fileOf(forces, { rigid: true }));
  expect([status, messages.map(({ code }) => code)]).toEqual(['solved', ['no-construction']]);
});
