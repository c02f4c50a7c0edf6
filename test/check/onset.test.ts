import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyseAt } from '../../src/check/analyse';
import { describeAnswer, describeStanding } from '../../src/check/answer';
import { sweeping } from '../../src/check/sweep';
import { sceneOf } from '../../src/export/scene-of';
import { checkFile } from '../../src/file/read';
import { resolve } from '../../src/file/resolve';
import { solve as report } from '../../src/index';
import { impendingIn } from '../../src/motion/impending';
import { plainText } from '../../src/text';
import { atan, between, cos, expectNear, sin, solve, tan } from '../support/problems';
import { doubleWedge, doubleWedges, ladders, sliderCranks, stacks, wedge, wedges } from '../support/questions';

const said = (sentences) => sentences.map(plainText).join(' ');

/** The push that just holds the wedge. The wall's friction is up on the block for a `sinking` of 1, and down for −1. */
function holding({ angle, mus: [wall, top, floor], own }, sinking) {
  const lean = tan(angle - atan(top));
  return (own * (lean - floor)) / (1 + sinking * wall * lean);
}

const LOCKING = { angle: 14, mus: [0.2, 0.2, 0.2], own: 3500 };
const [BOOK, WEDGED] = [holding(LOCKING, 1), holding(LOCKING, -1)];

describe('a wedge that locks, under a block against a rough wall', () => {
  test('comes out with the block sinking, and says how far it could hold if forced tight', () => {
    const analysis = solve(wedge(LOCKING));
    expectNear(analysis.range.graphical[0][0], BOOK);
    expectNear(analysis.range.algebraic[0][0], BOOK);
    expect(analysis.range.agree).toBe(true);
    const answer = said(describeAnswer(analysis.problem, analysis));
    expect(answer).toMatch(/past 530\.6\sN the load slides down and the wedge slides to the left/);
    expect(answer).toMatch(/−540\.6\sN would need friction at A to act along the slip/);
  });

  test('is reported with every value that can rest, and the onset beside it', () => {
    const { range, onset, solutions } = report(wedge(LOCKING));
    for (const route of ['graphical', 'algebraic']) {
      expectNear(range[route][0][0], WEDGED);
      expectNear(solutions[0][route].P, WEDGED);
      expectNear(onset[route][0][0], BOOK);
    }
    expect(report(wedge({ ...LOCKING, angle: 30 })).onset).toBeUndefined();
  });

  test.each([
    ['-530.6 N', 'right'],
    ['-540.6 N', 'right'],
    ['-560 N', 'wrong'],
  ])('judges a printed %s %s', (P, verdict) => {
    expect(report({ ...wedge(LOCKING), printed: { P } }).printed.P.verdict).toBe(verdict);
  });

  test.each([
    [-500, /^It holds/],
    [-535, /^It does not hold: the load slides down.*forced tight/],
    [-700, /^It does not hold: the load slides down/],
  ])('under a push of %d N', (push, words) => {
    expect(said(describeStanding(analyseAt(checkFile(wedge(LOCKING)), push).standing))).toMatch(words);
  });

  test('needs the same μ back, where that is asked', () => {
    const file = wedge({ ...LOCKING, mus: ['mu', 'mu', 'mu'] });
    const forces = file.forces.map((each) => (each.id === 'P' ? { ...each, magnitude: -BOOK, angle: 180 } : each));
    const { range } = solve({ ...file, ask: undefined, params: { mu: { value: '?', min: 0, max: 1 } }, forces });
    expect(range.agree).toBe(true);
    expectNear(range.algebraic[0][0], 0.2, 1e-8);
  });

  test('is plotted to the same limit', () => {
    const at = (own, sought) => resolve(checkFile(wedge({ ...LOCKING, own })), sought);
    const points = [...sweeping(at, 'P', [3500, 3502], 0, true)].at(-1);
    expectNear(points[0].other, BOOK);
  });
});

test.each([
  { angle: 19.2, slope: 23.5, mus: [0.78, 0.29, 0.57], own: 680, held: 610 },
  { angle: 11.1, slope: -19.9, mus: [0.38, 0.8, 0.73], own: 480, held: 845 },
])('a wedge of $angle° under much friction stays in by itself, and comes out with its block following', (givens) => {
  const { angle, slope, mus, own, held } = givens;
  const { range } = solve(doubleWedge(givens));
  // Square to the slope's reaction only the loads and the wedge's push act, and that push settles the wedge.
  const [push, square] = [atan(mus[1]) - angle, slope - atan(mus[2])];
  const size = (held * cos(square) + own * sin(square)) / cos(push - square);
  expect(range.agree).toBe(true);
  expectNear(range.algebraic[0][0], -size * (mus[0] * cos(push) + sin(push)));
  expect(range.algebraic[0][1]).toBeGreaterThan(0);
});

test('any wedge under a block comes out at the book’s pull', async () => {
  const mu = between(0.05, 0.6);
  await fc.assert(
    fc.property(between(3, 45), fc.tuple(mu, mu, mu), (angle, mus) => {
      fc.pre(angle > atan(mus[1]) + 0.1);
      const givens = { angle, mus, own: 100 };
      const { range } = solve(wedge(givens));
      expect(range.agree).toBe(true);
      expectNear(range.graphical[0][0], holding(givens, 1), 1e-8, 100);
    }),
  );
});

describe.each([
  ['stacks', stacks, 1],
  ['ladders', ladders, 0.4],
  ['wedges', wedges, 1],
  ['double wedges', doubleWedges, 1],
  ['slider-cranks', sliderCranks, 0.05],
])('random %s', (_, problems, share) => {
  test('can move as each end says, with their contacts closed', async () => {
    const { seed, numRuns } = fc.readConfigureGlobal();
    for (const file of await fc.sample(problems, { seed, numRuns: Math.ceil(share * numRuns) })) {
      const analysis = solve(file);
      expect(analysis.range.agree, JSON.stringify(file)).not.toBe(false);
      for (const [i, { states, drawing }] of analysis.solutions.entries()) {
        const slipping = [...states].flatMap(([id, { sense }]) => (sense ? [id] : []));
        const { givings = [] } = (drawing && impendingIn(sceneOf(analysis, Number.POSITIVE_INFINITY, i))) ?? {};
        const moving = givings.map(({ force }) => force.id);
        if (drawing) expect(moving, `end ${i} of ${JSON.stringify(file)}`).toEqual(expect.arrayContaining(slipping));
      }
    }
  });
});
