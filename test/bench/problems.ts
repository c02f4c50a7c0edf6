import { contact, fileOf, force, pin } from '../support/problems';

export const SPAN = 10;

export const loadsOf = (count) =>
  Array.from({ length: count }, (_, i) => ({ x: (SPAN * (i + 1)) / (count + 1), size: 1 + ((7 * i) % 5) }));

/** Loads on a plate between a pin and a roller: a load line, rays, strings and a closing line. */
export function funicular(count) {
  const loads = loadsOf(count).map(({ x, size }, i) => force(`F${i + 1}`, 'plate', size, 270, { at: [x, 0] }));
  const file = fileOf([...loads, pin('A', 'plate', [0, 0]), force('B', 'plate', '?', 90, { at: [SPAN, 0] })]);
  return {
    ...file,
    bodies: [
      {
        id: 'plate',
        rigid: true,
        shape: 'plate',
        outline: [
          [0, 0],
          [SPAN, 0],
          [SPAN, -0.15],
          [0, -0.15],
        ],
      },
    ],
  };
}

/** Rough blocks in a row, each pushing the next, listed from the end that has to be solved last. */
export function chain(count) {
  const blocks = Array.from({ length: count }, (_, i) => [
    force(`W${i}`, `b${i}`, 100 + i, 270),
    contact(`G${i}`, `b${i}`, 90, { mu: 0.3, slip: 0 }),
    i ? contact(`R${i}`, `b${i}`, 0, { by: `b${i - 1}` }) : force('P', 'b0', '?', 0),
  ]);
  return fileOf(blocks.flat());
}

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i)).flat();
export const withEach = (file, change) => ({ ...file, forces: file.forces.map(change) });

export const guidedChain = (count) => withEach(chain(count), (each) => (each.mu ? { ...each, twoSided: true } : each));

/** The chain, with its μ to be found from the push. */
export const searchedChain = (count, push) => ({
  ...withEach(chain(count), (each) => (each.mu ? { ...each, mu: 'mu' } : each)),
  params: { mu: 0.3 },
  find: { param: 'mu', between: [0, 1], where: 'P', equals: push },
});

/** A weight on one body, and `count` more forces to hold it. */
export const heldBy = (count, make) => fileOf([force('W', 'a', 10, 270), ...many(count, make)]);
export const guide = (i) => contact(`G${i}`, 'a', 0, { mu: 0.1 + i / 1e4, slip: 90, twoSided: true });
export const cord = (i) => force(`T${i}`, 'a', '?', i / 9, { cable: true });

/** Separate knots with two answers each. */
export const knots = (count) =>
  fileOf(
    many(count, (i) => [
      force(`W${i}`, `k${i}`, 10, 270),
      force(`S${i}`, `k${i}`, 8, '?'),
      force(`T${i}`, `k${i}`, 6, '?'),
    ]),
  );

/** Equal arches side by side, on rough pins. The unloaded half of each is a link, whose sense has to be guessed. */
export function arches(count) {
  const rough = { mu: 0.2, radius: 0.05, turn: 'cw' };
  const forces = many(count, (i) => [
    force(`W${i}`, `l${i}`, 10, 270, { at: [5 * i + 1, 1] }),
    pin(`A${i}`, `l${i}`, [5 * i, 0], rough),
    pin(`C${i}`, `l${i}`, [5 * i + 2, 2], { ...rough, by: `r${i}` }),
    pin(`B${i}`, `r${i}`, [5 * i + 4, 0], rough),
  ]);
  return fileOf(forces, { rigid: true });
}

/** Blocks in a pile, the top one pulled: a range with a way of sliding at each face. */
export const pile = (count) => ({
  ...fileOf([
    ...many(count, (i) => [
      force(`W${i}`, `b${i}`, 100, 270),
      contact(`R${i}`, `b${i}`, 90, { mu: 0.3 + (i % 7) / 50, ...(i && { by: `b${i - 1}` }) }),
    ]),
    force('P', `b${count - 1}`, '?', 0),
  ]),
  ask: 'P',
});

/** A weight on a cord that weaves over and under a row of rough pegs: the range of the pull. */
export const woven = (pegs) => ({
  ...fileOf([force('W', 'a', 100, 270)]),
  ask: `T.t${pegs + 1}`,
  cords: [
    {
      id: 'T',
      path: [
        { on: 'a', angle: 90 },
        ...many(pegs, (i) => ({ round: [i, 0], radius: 0.1, side: i % 2 ? 'ccw' : 'cw', mu: 0.2 })),
        { at: [pegs, 0] },
      ],
    },
  ],
});
