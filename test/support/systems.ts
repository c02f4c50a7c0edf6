import * as fc from 'fast-check';
import { between, contact, couple, fileOf, force, pin } from './problems';

const BODIES = ['a', 'b', 'c'];
const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const either = (...options) => fc.noBias(fc.oneof(...options));

/** Forces thrown together at random, mostly with no answer. */
export function systems({ rigid, round }) {
  const angle = round ? pick(0, 30, 45, 90, 135, 180, 210, 270) : between(0, 360);
  const size = round ? pick(10, 20, 30, 50) : between(5, 100);
  const coordinate = round ? pick(-2, 0, 1, 3) : between(-3, 3);
  const at = rigid ? fc.tuple(coordinate, coordinate) : fc.constant(undefined);
  const mu = round ? pick(0.2, 0.5) : between(0.05, 0.8);
  const part = fc.record({ angle, size, at, mu, flag: fc.boolean(), way: pick(90, -90), radius: between(0.05, 1) });
  const turn = ({ way }) => (way > 0 ? 'cw' : 'ccw');
  const kinds = [
    [1, (id, on, p) => force(id, on, '?', p.angle)],
    [1, (id, on, p) => force(id, on, '?', p.angle, { cable: p.flag })],
    [1, (id, on, p) => force(id, on, 3 * p.size, '?')],
    [1, (id, on, p) => contact(id, on, p.angle, { twoSided: p.flag })],
    [1, (id, on, p) => contact(id, on, p.angle, { mu: p.mu, slip: p.angle + p.way, twoSided: p.flag })],
    [2, (id, on, p) => contact(id, on, p.angle, { mu: 3 * p.mu, twoSided: p.flag })],
    [2, (id, on, p) => contact(id, on, p.angle, { mu: '?', slip: p.angle + p.way, twoSided: p.flag })],
    [2, (id, on) => force(id, on, '?', '?')],
    ...(rigid
      ? [
          [1, (id, on) => couple(id, on, '?')],
          [2, (id, on, p) => pin(id, on, p.at)],
          [2, (id, on, p) => pin(id, on, p.at, { radius: p.radius, mu: p.mu, turn: turn(p) })],
          [2, (id, on, p) => pin(id, on, p.at, { radius: p.radius, mu: p.mu, turn: turn(p), smallAngle: p.flag })],
          [3, (id, on, p) => pin(id, on, p.at, { radius: 2 * p.radius, mu: '?', turn: turn(p) })],
        ]
      : []),
  ];
  const unknown = fc.record({ kind: pick(...kinds), part, shared: either(fc.constant(false), fc.boolean()) });
  return fc
    .record({
      count: pick(1, 2, 2, 3),
      loads: fc.array(part, { minLength: 4, maxLength: 4 }),
      unknowns: fc.array(unknown, { minLength: 12, maxLength: 12 }),
      surplus: pick(0, 0, 0, 0, 0, 0, 0, 0, 1, -1),
    })
    .map(({ count, loads, unknowns, surplus }) => {
      const forces = loads.slice(0, count + 1).map((p, i) => {
        const on = BODIES[i % count];
        return rigid && p.flag && i === count
          ? couple(`W${i}`, on, p.size)
          : force(`W${i}`, on, p.size, p.angle, { at: p.at });
      });
      const each = rigid ? 3 : 2;
      let used = 0;
      for (const [i, { kind, part: p, shared }] of unknowns.entries()) {
        if (used + kind[0] > each * count + surplus) continue;
        const body = Math.min(count - 1, Math.floor(used / each));
        const by = shared && count > 1 ? BODIES[(body + 1) % count] : undefined;
        forces.push({ ...kind[1](`R${i}`, BODIES[body], p), at: p.at, by });
        used += kind[0];
      }
      return fileOf(forces, { rigid: rigid || [] });
    });
}
