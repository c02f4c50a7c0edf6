import * as fc from 'fast-check';
import { between, contact, couple, fileOf, force, pin, shuffled, transformed } from './problems';
import { spread } from './structures';

const load = fc.record({
  type: fc.constantFrom('force', 'force', 'couple', 'spread'),
  from: fc.oneof(fc.constantFrom(0, 1), between(0.05, 0.95)),
  size: between(1, 9),
  other: between(-4, 9),
  skew: between(-50, 50),
});

const part = fc.record({
  length: between(3, 8),
  /** Whether the hinge at its right end is one of the two things that hold it. */
  leans: fc.boolean(),
  walled: fc.constantFrom(false, false, 'fixed', 'pin and couple'),
  reversed: fc.boolean(),
  places: fc.tuple(between(0.1, 0.35), between(0.6, 0.9)),
  skew: between(-30, 30),
  loads: fc.array(load, { maxLength: 2 }),
});

/** How many of its two unknowns each part needs from the ground. */
const needsOf = (parts) =>
  parts.map(({ leans }, i) => 2 - Number(leans && i < parts.length - 1) - Number(i > 0 && !parts[i - 1].leans));

function build({ parts, slanting, turn, mirror }) {
  const needs = needsOf(parts);
  const ends = [0, parts.length - 1];
  const wall = ends.find((i) => needs[i] === 2 && parts[i].walled);
  const anchor = wall ?? needs.findIndex((count) => count > 0);
  let start = 0;
  const forces = parts.flatMap(({ length, walled, reversed, places, skew, loads }, i) => {
    const [id, left] = [`part${i}`, start];
    const at = (share) => [left + share * length, 0];
    start += length;
    const hinge = reversed
      ? pin(`G${i}`, `part${i - 1}`, at(0), { by: id })
      : pin(`G${i}`, id, at(0), { by: `part${i - 1}` });
    const end = at(i ? 1 : 0);
    const builtIn =
      walled === 'fixed'
        ? [{ id: 'A', type: 'fixed', on: id, at: end }]
        : [pin('A', id, end), couple('MA', id, '?', { at: end })];
    const standing = places
      .slice(0, needs[i])
      .map((share, k) =>
        i === anchor && k === 0
          ? pin('A', id, at(share))
          : contact(`R${i}${k}`, id, 90 + (slanting && k ? skew : 0), { at: at(share), twoSided: true }),
      );
    const given = loads.map(({ type, from, size, other, skew }, k) => {
      const [name, angle] = [`L${i}${k}`, 270 + (slanting ? skew : 0)];
      if (type === 'spread') return spread(name, id, at(from), at(from < 0.5 ? 1 : 0), [size, other], angle);
      return type === 'force'
        ? force(name, id, size, angle, { at: at(from) })
        : couple(name, id, 3 * other, { at: at(from) });
    });
    // Both ends of the whole beam carry something, so that it is as long as its parts.
    const tip = ends.includes(i) ? [force(`T${i}`, id, 2, 270, { at: end })] : [];
    return [...(i ? [hinge] : []), ...(i === wall ? builtIn : standing), ...given, ...tip];
  });
  const file = fileOf(forces, { rigid: true });
  file.bodies[0].shape = 'beam';
  return transformed(file, { turn, mirror });
}

/** Statically determinate hinged beams: each hinge holds one of its two parts, and the ground gives what each still needs. */
export const hingedBeams = fc
  .record({
    parts: fc.array(part, { minLength: 2, maxLength: 5 }),
    slanting: fc.boolean(),
    turn: fc.oneof(fc.constantFrom(0, 0, 180), between(-60, 60)),
    mirror: fc.boolean(),
  })
  .map(build)
  .chain(shuffled);
