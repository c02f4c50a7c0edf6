import { expect, test } from 'vitest';
import { arches, cord, guide, guidedChain, heldBy, knots, searchedChain } from '../bench/problems';
import { expectAnswers, expectNear, messagesOf, solve } from '../support/problems';

/** The blocks of a chain weigh 100, 101, 102 and so on. */
const weightOf = (count) => count * (100 + (count - 1) / 2);

test.each([
  ['guides that double the search', heldBy(24, guide), /too many ways for G₀, .*G₇ and 16 others to bear/],
  ['guides that only the drawing could finish', guidedChain(500), /too many ways/],
  ['more answers than anyone would read', knots(7), /more than 64 answers/],
  ['far more cords than equations', heldBy(1499, cord), /1497 more unknowns than equations/],
  ['a search in a huge problem', searchedChain(500, 1), /too large to be solved over and over, as a search for μ/],
  [
    'a search of which every trial gives up',
    { ...heldBy(24, guide), params: { mu: 0 }, find: searchedChain(1, 1).find, derived: { P: 'W' } },
    /too large to be solved over/,
  ],
])('refused with one clear message: %s', (_, file, message) => {
  const analysis = solve(file);
  expect([analysis.status, analysis.messages.map(({ code }) => code)]).toEqual(['invalid', ['too-many-cases']]);
  expect(messagesOf(analysis)).toMatch(message);
});

test('six knots have all their 2⁶ answers drawn and checked', () => {
  expect(solve(knots(6)).solutions.filter(({ agree }) => agree)).toHaveLength(64);
});

test('a long chain of guides is solved, since each is settled in its turn', () =>
  expectAnswers(solve(guidedChain(150)), [{ P: 0.3 * weightOf(150) }]));

test('a search in a long chain finds μ', () =>
  expectAnswers(solve(searchedChain(60, 0.25 * weightOf(60))), [{ mu: 0.25 }]));

test('twenty arches on rough pins are each drawn as one alone is', () => {
  const [[alone], [together]] = [1, 20].map((count) => solve(arches(count)).solutions);
  expect(together.agree).toBe(true);
  expectNear(together.drawing.results.C19, alone.algebraic.C0);
});
