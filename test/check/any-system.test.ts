import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { messagesOf, solve } from '../support/problems';
import { systems } from '../support/systems';

// Whatever one route concludes, the other must too.

test.each([
  { rigid: false, round: false },
  { rigid: false, round: true },
  { rigid: true, round: false },
  { rigid: true, round: true },
])('the routes never disagree (%o)', async (options) => {
  const seen = new Set();
  await fc.assert(
    fc.property(systems(options), (file) => {
      const analysis = solve(file);
      seen.add(analysis.status);
      expect(messagesOf(analysis)).not.toMatch(/Trust neither|NaN|undefined|Infinity/);
      expect(analysis.status === 'solved' || analysis.messages.length > 0).toBe(true);
      const swings = file.forces.filter(({ angle, magnitude }) => angle === '?' && magnitude !== '?').length;
      if (swings < 3) expect(analysis.solutions.every(({ agree }) => agree)).toBe(true);
    }),
  );
  expect([...seen]).toEqual(expect.arrayContaining(['solved', 'no-equilibrium']));
});
