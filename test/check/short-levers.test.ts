import { expect, test } from 'vitest';
import { fileOf, force, pin, solve } from '../support/problems';

const LEVER = 6e-6;

test.each([0, 3, -3])('a lever 6 µm long, %s m from the origin, gives both routes the same answer', (far) => {
  const [near, end] = [
    [far, far],
    [far + LEVER, far],
  ];
  const file = fileOf(
    [
      force('W', 'a', 15.32593, 65.48796, { at: near }),
      force('V', 'a', 61.95098, 249.62832, { at: near }),
      force('T', 'a', 231.4233, '?', { at: end }),
      pin('R', 'a', near),
    ],
    { rigid: true },
  );
  const { solutions } = solve(file);
  // The loads pass through the pin, so T must too.
  const along = solutions.map(({ algebraic }) => algebraic['T.x']).sort((a, b) => a - b);
  expect(along).toEqual([expect.closeTo(-231.4233, 6), expect.closeTo(231.4233, 6)]);
  expect(solutions.map(({ agree }) => agree)).toEqual([true, true]);
});
