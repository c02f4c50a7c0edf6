import * as fc from 'fast-check';
import { between, contact, cos, force, pin, sin } from './problems';

/** Joints by name; bars as pairs of names. */
export function trussOf(joints, bars, forces) {
  return {
    varignon: 1,
    bodies: Object.entries(joints).map(([id, at]) => ({ id, at })),
    forces: [...forces, ...bars.map(([on, by]) => ({ id: on + by, type: 'bar', on, by }))],
  };
}

export const heldAt = (hinge, roller) => [pin('RA', hinge, undefined), contact('RB', roller, 90, { twoSided: true })];

/** A Warren girder of equal triangles, with a unit load on each top joint. */
export function warren(panels) {
  const count = 2 * panels + 1;
  const joints = Object.fromEntries(Array.from({ length: count }, (_, i) => [`J${i}`, [i, i % 2]]));
  const names = Object.keys(joints);
  const bars = names.flatMap((name, i) => names.slice(i + 1, i + 3).map((other) => [name, other]));
  return trussOf(joints, bars, [
    ...names.filter((_, i) => i % 2).map((name) => force(`P${name}`, name, 1, 270)),
    ...heldAt('J0', names.at(-1)),
  ]);
}

/** A simple truss: each new joint is tied to the two ends of a bar that faces outwards. */
export const simpleTrusses = fc
  .array(
    fc.record({
      bar: fc.nat(),
      along: between(0.25, 0.75),
      out: between(0.5, 1.1),
      load: between(1, 9),
      angle: between(0, 360),
    }),
    { minLength: 1, maxLength: 7 },
  )
  .map((growths) => {
    const joints = { J0: [0, 0], J1: [4, 0.5] };
    const [bars, open] = [[['J0', 'J1']], [['J0', 'J1']]];
    const loads = growths.map(({ bar, along, out, load, angle }, i) => {
      const [[from, to]] = open.splice(bar % open.length, 1);
      const [[x, y], name] = [joints[from], `J${i + 2}`];
      const [dx, dy] = [joints[to][0] - x, joints[to][1] - y];
      joints[name] = [x + along * dx - out * dy, y + along * dy + out * dx];
      for (const list of [bars, open]) list.push([from, name], [name, to]);
      return force(`P${i}`, name, load, angle);
    });
    return trussOf(joints, bars, [...loads, ...heldAt('J0', 'J1')]);
  });

export const spread = (id, on, from, to, intensity, angle = 270) => ({
  id,
  type: 'spread',
  on,
  from,
  to,
  intensity,
  angle,
});

/** A tilted beam with point loads, couples and spread loads, some beyond its supports. */
export const beams = fc
  .record({
    tilt: fc.oneof(fc.constant(0), between(-60, 60)),
    skew: fc.oneof(fc.constant(0), between(-40, 40)),
    supports: fc.tuple(between(0, 3), between(6, 10)),
    loads: fc.array(
      fc.tuple(
        fc.constantFrom('force', 'couple', 'spread'),
        between(0, 10),
        between(0, 10),
        between(-3, 9),
        between(-3, 9),
      ),
      { minLength: 1, maxLength: 5 },
    ),
  })
  .map(({ tilt, skew, supports, loads }) => {
    const at = (along) => [along * cos(tilt), along * sin(tilt)];
    const angle = 270 + tilt + skew;
    const given = loads.map(([type, from, to, size, other], i) => {
      if (type === 'spread')
        return spread(`L${i}`, 'beam', at(from), at(Math.abs(to - from) < 0.1 ? from + 1 : to), [size, other], angle);
      return type === 'force'
        ? force(`L${i}`, 'beam', size, angle, { at: at(from) })
        : { id: `L${i}`, type, on: 'beam', moment: 3 * size, at: at(from) };
    });
    const held = [pin('A', 'beam', at(supports[0])), force('B', 'beam', '?', 90 + tilt, { at: at(supports[1]) })];
    return { varignon: 1, bodies: [{ id: 'beam', rigid: true }], forces: [...given, ...held] };
  });
