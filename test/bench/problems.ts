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
