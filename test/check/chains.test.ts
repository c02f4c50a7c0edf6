import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  atan,
  bearing,
  between,
  contact,
  cos,
  expectAnswers,
  fileOf,
  force,
  shuffled,
  sin,
  solve,
  transformed,
} from '../support/problems';

const stage = fc.record({
  ground: between(20, 200),
  onward: between(20, 200),
  angle: between(0, 360),
  spread: between(25, 155),
  mu: between(0, 0.9),
  lean: fc.constantFrom(1, -1),
  joint: fc.constantFrom('contact', 'strut', 'cord'),
});

/** A slipping contact whose reaction points at `angle`. */
function slipping(id, on, angle, { mu, lean }, more) {
  const normal = angle - lean * atan(mu);
  return contact(id, on, normal, { mu, slip: normal - lean * 90, ...more });
}

/** Chooses every reaction first and then the loads that balance them, so the answer is known without solving. */
function chainOf(stages) {
  const forces = [];
  const wanted = {};
  let passed = { x: 0, y: 0 };
  for (const [i, each] of stages.entries()) {
    const [body, next] = [`body${i}`, i + 1 < stages.length ? `body${i + 1}` : undefined];
    const out = each.angle + each.spread;
    forces.push(slipping(`G${i}`, body, each.angle, each));
    const x = -(passed.x + each.ground * cos(each.angle) + each.onward * cos(out));
    const y = -(passed.y + each.ground * sin(each.angle) + each.onward * sin(out));
    forces.push(force(`W${i}`, body, Math.hypot(x, y), bearing(x, y)));
    if (each.joint === 'contact') forces.push(slipping(`R${i}`, body, out, each, { by: next }));
    else forces.push(force(`R${i}`, body, '?', out, { by: each.joint === 'strut' ? next : undefined, cable: true }));
    const arrives = each.joint === 'cord' ? each.spread : out + 180;
    if (each.joint === 'cord' && next) forces.push(force(`T${i}`, next, `R${i}`, arrives));
    passed = { x: each.onward * cos(arrives), y: each.onward * sin(arrives) };
    Object.assign(wanted, { [`G${i}`]: each.ground, [`R${i}`]: each.onward });
  }
  return { file: fileOf(forces), wanted };
}

const chain = fc.array(stage, { minLength: 1, maxLength: 20, size: 'max' }).map(chainOf);
const scaled = (wanted, factor) =>
  Object.fromEntries(Object.entries(wanted).map(([name, value]) => [name, value * factor]));

test('a chain of 1 to 20 bodies gives the forces that it was built from', async () => {
  await fc.assert(fc.property(chain, ({ file, wanted }) => expectAnswers(solve(file), [wanted])));
});

test('turning or mirroring a chain changes no magnitude', async () => {
  await fc.assert(
    fc.property(chain, between(-720, 720), fc.boolean(), ({ file, wanted }, turn, mirror) => {
      expectAnswers(solve(transformed(file, { turn, mirror })), [wanted]);
    }),
  );
});

test('the order of bodies and forces does not matter', async () => {
  const reordered = chain.chain(({ file, wanted }) => fc.record({ file: shuffled(file), wanted: fc.constant(wanted) }));
  await fc.assert(fc.property(reordered, ({ file, wanted }) => expectAnswers(solve(file), [wanted])));
});

test('answers scale with the loads, from 1e-9 to 1e9', async () => {
  await fc.assert(
    fc.property(chain, fc.integer({ min: -9, max: 9 }), ({ file, wanted }, power) => {
      expectAnswers(solve(transformed(file, { forces: 10 ** power })), [scaled(wanted, 10 ** power)]);
    }),
  );
});

test('loads in pounds give the same answer in kilonewtons', async () => {
  await fc.assert(
    fc.property(chain, ({ file, wanted }) => {
      const forces = file.forces.map((each) =>
        typeof each.magnitude === 'number' ? { ...each, magnitude: `${each.magnitude} lb` } : each,
      );
      expectAnswers(solve({ ...file, forces, units: { force: 'kN' } }), [scaled(wanted, 0.45359237 * 9.80665e-3)]);
    }),
  );
});

test('twenty wedges in a row multiply a force past what one tolerance could span', () => {
  const gain = sin(80) / sin(10);
  const forces = Array.from({ length: 20 }, (_, i) => [
    contact(`G${i}`, `b${i}`, 100 + 90 * i),
    contact(`R${i}`, `b${i}`, 270 + 90 * i, { by: i < 19 ? `b${i + 1}` : undefined }),
  ]).flat();
  expectAnswers(solve(fileOf([force('P', 'b0', 1, 0), ...forces])), [{ R0: gain, R19: gain ** 20 }]);
});

test('twenty two-sided guides are settled one at a time', () => {
  const forces = Array.from({ length: 20 }, (_, i) => [
    force(`W${i}`, `b${i}`, 10, i % 2 ? 90 : 270),
    contact(`G${i}`, `b${i}`, 90, { mu: 0.5, slip: 0, twoSided: true }),
    force(`T${i}`, `b${i}`, '?', 0, { by: i < 19 ? `b${i + 1}` : undefined }),
  ]).flat();
  const analysis = solve(fileOf(forces));
  expectAnswers(analysis, [{ T19: 20 * 0.5 * 10 }]);
  expect(analysis.solutions[0].algebraic['G1.y']).toBeCloseTo(-10, 9);
});
