import * as fc from 'fast-check';
import { between, cos, force, sin } from './problems';

// Random problems whose motion is not given.

const mu = between(0.05, 0.8);
const weight = between(20, 900);
const turned = ([x, y], by) => [x * cos(by) - y * sin(by), x * sin(by) + y * cos(by)];
const load = (id, on, magnitude, angle, at?) => force(id, on, magnitude, angle, { at });
const contact = (id, on, normal, mu, more = {}) => ({ id, type: 'contact', on, normal, mu, ...more });
const unknown = (min, max) => ({ value: '?', min, max });

/** Blocks on a slope, the first at the bottom. With `sized` they are rigid and have faces. */
export function stack({ blocks, slope = 0, pushed = 0, lean = 0, height = 0.5, sized = false, tied = false }) {
  let floor = 0;
  const forces = blocks.flatMap(({ weight, mu, width = 1, tall = 1 }, i) => {
    const [on, base] = [`b${i}`, floor];
    floor += tall;
    const place = (x, share) => (sized ? turned([x, base + share * tall], slope) : undefined);
    const half = Math.min(width, blocks[i - 1]?.width ?? width) / 2;
    const face = sized ? [place(-half, 0), place(half, 0)] : undefined;
    return [
      load(`W${i}`, on, weight, 270, place(0, 0.5)),
      contact(`R${i}`, on, 90 + slope, mu, { by: i ? `b${i - 1}` : undefined, face }),
      ...(i === pushed % blocks.length ? [load('P', on, '?', slope + lean, place(-width / 2, height))] : []),
      ...(tied && i && i === blocks.length - 1 ? [{ ...load('T', on, '?', slope, place(0, 0.3)), cable: true }] : []),
    ];
  });
  return { varignon: 1, ask: 'P', bodies: blocks.map((_, i) => ({ id: `b${i}`, rigid: sized })), forces };
}

export const stacks = fc
  .record({
    blocks: fc.array(fc.record({ weight, mu, width: between(0.5, 2), tall: between(0.3, 1.5) }), {
      minLength: 1,
      maxLength: 4,
    }),
    slope: fc.oneof(fc.constant(0), between(0, 25)),
    pushed: fc.nat(3),
    lean: fc.oneof(fc.constant(0), between(-50, 50)),
    height: between(0.1, 1),
    sized: fc.boolean(),
    tied: fc.boolean(),
  })
  .map(stack);

/** A ladder with a climber `s` along it. `asked` is one of its params, or P, a push at its foot. */
export function ladder({ theta, floor, wall, own, climber, size = 5, s = 0.5, asked = 's' }) {
  const along = (distance) => [`${distance} * cos(theta)`, `${distance} * sin(theta)`];
  const params = { theta, s: s * size, mu: floor };
  const ranges = { theta: unknown(5, 85), s: unknown(0, size), mu: unknown(0, 1.5) };
  return {
    varignon: 1,
    ask: asked === 'P' ? 'P' : undefined,
    params: asked in ranges ? { ...params, [asked]: ranges[asked] } : params,
    bodies: [{ id: 'ladder', rigid: true }],
    forces: [
      load('W', 'ladder', own, 270, along(size / 2)),
      load('G', 'ladder', climber, 270, along('s')),
      contact('A', 'ladder', 90, 'mu', { at: [0, 0] }),
      contact('B', 'ladder', 180, asked === 'mu' ? 'mu' : wall, { at: along(size) }),
      ...(asked === 'P' ? [load('P', 'ladder', '?', 0, along(0.2 * size))] : []),
    ],
  };
}

export const ladderGivens = fc.record({
  theta: between(30, 80),
  floor: mu,
  wall: fc.oneof(fc.constant(0), mu),
  own: weight,
  climber: weight,
  size: between(2, 9),
  s: between(0, 1),
});

export const ladders = fc
  .tuple(ladderGivens, fc.constantFrom('s', 'theta', 'mu', 'P'))
  .map(([givens, asked]) => ladder({ ...givens, asked }));

/** A wedge under a block, or under a pipe, that stands against a wall. */
export function wedge({ angle, mus: [wall, top, floor], own, pipe = false }) {
  const at = (place) => (pipe ? place : undefined);
  return {
    varignon: 1,
    ask: 'P',
    bodies: [{ id: 'load', rigid: pipe }, { id: 'wedge' }],
    forces: [
      load('W', 'load', own, 270, at([0, 0])),
      contact('A', 'load', 180, wall, { at: at([1, 0]) }),
      contact('B', 'load', 90 - angle, top, { by: 'wedge', at: at(turned([0, -1], -angle)) }),
      contact('C', 'wedge', 90, floor),
      load('P', 'wedge', '?', 0),
    ],
  };
}

export const wedges = fc
  .record({ angle: between(3, 45), mus: fc.tuple(mu, mu, mu), own: weight, pipe: fc.boolean() })
  .map(wedge);

/** A wedge that is driven down between a wall and a loaded block on a slope. */
export const doubleWedge = ({ angle, slope, mus: [wall, side, floor], own, held }) => ({
  varignon: 1,
  ask: 'P',
  bodies: [{ id: 'load' }, { id: 'wedge' }],
  forces: [
    load('W', 'load', own, 270),
    load('Q', 'load', held, 180),
    contact('A', 'wedge', 0, wall),
    contact('B', 'load', -angle, side, { by: 'wedge' }),
    contact('C', 'load', 90 + slope, floor),
    load('P', 'wedge', '?', 270),
  ],
});

export const doubleWedges = fc
  .record({ angle: between(3, 40), slope: between(-20, 30), mus: fc.tuple(mu, mu, mu), own: weight, held: weight })
  .map(doubleWedge);

const place = fc.tuple(between(-2, 2), between(-2, 2));

/** A lever on a free rough pin. */
export const levers = fc
  .record({ own: weight, at: place, to: place, angle: between(0, 360), radius: between(0.05, 0.9), mu })
  .map(({ own, at, to, angle, radius, mu }) => ({
    varignon: 1,
    ask: 'P',
    bodies: [{ id: 'lever', rigid: true }],
    forces: [
      load('W', 'lever', own, 270, at),
      load('P', 'lever', '?', angle, to),
      { id: 'O', type: 'pin', on: 'lever', at: [0, 0], radius, mu },
    ],
  }));

/** A crank, a rod and a slider in its guide, with every joint rough and free. */
export const sliderCranks = fc
  .record({ angle: between(20, 160), rod: between(2.5, 5), mus: fc.tuple(mu, mu, mu, mu), push: weight })
  .map(({ angle, rod, mus, push }) => {
    const elbow = turned([1, 0], angle);
    const pin = (id, on, at, mu, by?) => ({ id, type: 'pin', on, by, at, radius: 0.1, mu });
    return {
      varignon: 1,
      ask: 'P',
      bodies: [{ id: 'crank', rigid: true }, { id: 'rod', rigid: true }, { id: 'slider' }],
      forces: [
        load('Q', 'slider', push, 180),
        contact('G', 'slider', 90, mus[0] / 2, { twoSided: true }),
        pin('B', 'rod', [elbow[0] + Math.sqrt(rod ** 2 - elbow[1] ** 2), 0], mus[1], 'slider'),
        pin('A', 'crank', elbow, mus[2], 'rod'),
        pin('O', 'crank', [0, 0], mus[3]),
        { id: 'P', type: 'couple', on: 'crank', moment: '?' },
      ],
    };
  });
