import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { between, fileOf, force, solve } from '../support/problems';

// A bar 4 long carries 60 at its middle. Its ends are held by forces of known size, and a third has a known line.

function bar({ a, b, third }, turn = 0) {
  const along = (x) => [x * Math.cos((turn * Math.PI) / 180), x * Math.sin((turn * Math.PI) / 180)];
  return fileOf(
    [
      force('W', 'bar', 60, 270 + turn, { at: along(2) }),
      force('A', 'bar', a, '?', { at: along(0) }),
      force('B', 'bar', b, '?', { at: along(4) }),
      force('C', 'bar', '?', third + turn, { at: along(1) }),
    ],
    { rigid: true },
  );
}

const drawn = ({ solutions }) => solutions.map(({ drawing }) => drawing.results.C).sort((one, other) => one - other);

test.each([
  // Each end takes 30 across the bar, which leaves ±40 and ±16 along it.
  { name: 'two lines', a: 50, b: 34, third: 0, wanted: [-56, -24, 24, 56] },
  // Moments about C give Ay = 3By − 60, and Ay² − By² = 2000 then has the roots By = 40 and By = 5.
  { name: 'an ellipse', a: 75, b: Math.sqrt(3625), third: 90, wanted: [-40, -40, 100, 100] },
])('two forces of known size are found on $name, however the bar is turned', ({ wanted, ...givens }) =>
  fc.assert(
    fc.property(between(0, 360), (turn) => {
      const analysis = solve(bar(givens, turn));
      expect(drawn(analysis)).toEqual(wanted.map((value) => expect.closeTo(value, 7)));
      expect(analysis.solutions.every(({ agree }) => agree)).toBe(true);
    }),
    { numRuns: 20 },
  ),
);

test('an end that cannot carry its share has no answer', () => {
  expect(solve(bar({ a: 50, b: 29, third: 0 })).status).toBe('no-equilibrium');
});
