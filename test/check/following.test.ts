import { expect, test } from 'vitest';
import { roundingInterval } from '../../src/check/rounding';
import { sweepTable } from '../../src/check/sweep';
import { exampleFile } from '../../src/examples';
import { pageOf } from '../../src/export/draw';
import { sceneOf } from '../../src/export/scene-of';
import { workedSolution } from '../../src/export/solution';
import { statementOf } from '../../src/export/statement';
import { worksheetOf } from '../../src/export/worksheet';
import { resolve } from '../../src/file/resolve';
import { lessonsOf } from '../../src/practice/lesson';
import { withParam } from '../../src/problem/fields';
import { csv } from '../../src/text/csv';
import { cos, expectNear, sin, solve, tan } from '../support/problems';
import { sweep } from '../support/sweep';

const WEIGHT = 55 * 9.81;
const wardrobe = exampleFile('slip-or-tip');
const textOf = ({ layers }) =>
  layers
    .flatMap(({ picture }) => picture.shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []))
    .join(' ')
    .replace(/\s+/g, ' ');

const climbed = () => {
  const wall = (0.35 * 87) / (1 + 0.35 * 0.25);
  return (6 * wall * (tan(62) + 0.25) - 12 * 3) / 75;
};

/** The pipe rolls on the wedge and slips on the wall. Moments about its centre make the two frictions equal. */
const wedged = (alpha = 18, mu = 0.25, weight = 80 * 9.81) => {
  const friction = weight / ((1 / mu - cos(alpha)) / tan(alpha) - sin(alpha) - 1);
  return friction / mu + mu * (weight + friction);
};

test.each([
  ['pipe-on-a-wedge', wedged()],
  ['slip-or-tip', (WEIGHT * 0.4) / 1.2],
  ['stacked-blocks', (0.5 * 240) / (cos(20) + 0.5 * sin(20))],
  ['ladder-climbed', climbed()],
  ['bracket-locks', 130 / (2 * 0.25)],
  ['least-friction', tan((90 - 50) / 2)],
])('%s opens on the limit of its closed form', (id, limit) => {
  const analysis = solve(exampleFile(id));
  expect(analysis.range.agree).toBe(true);
  expectNear(sceneOf(analysis).results[analysis.range.of], limit, 1e-8);
});

test('a figure has the question throughout, and shows the answer only once it is found', () => {
  const [start, end] = [0, undefined].map((step) => textOf(pageOf(wardrobe, { step, caption: true }).page));
  for (const text of [start, end]) expect(text).toContain('For what P does it stay at rest?');
  expect(end).toMatch(/At rest for P .* 179\.9 N/);
  expect(start).not.toMatch(/179|tips/);
});

test('the solution has the answer, and a worksheet has it only on its second page', () => {
  const analysis = solve(wardrobe);
  const scene = sceneOf(analysis);
  expect(workedSolution(wardrobe, analysis, scene, analysis.solutions[1])).toMatch(/The answer<\/h2>\s*<p>At rest for/);
  const [asked, answered] = worksheetOf(wardrobe, scene, { statement: statementOf(analysis) }).map(textOf);
  expect(asked).toContain('stay at rest?');
  expect(asked).not.toContain('179');
  expect(answered).toContain('At rest for P');
});

const against = (file, param) => (value, sought) => resolve(withParam(file, param, value), sought);

test('what-if gives both ends, through the change from slipping to tipping', () => {
  for (const { at, value, other } of sweep(against(wardrobe, 'h'), 'P', [0.1, 1.8])) {
    const limit = WEIGHT * Math.min(0.45, 0.4 / at);
    expectNear(value, limit);
    expectNear(other, -limit);
  }
});

test('what-if on an unknown param stops at its bounds, and shows where nothing holds', () => {
  const points = sweep(against(exampleFile('bracket-locks'), 'mu'), 'x', [0.1, 0.6]);
  for (const { at, value, other, state } of points) {
    expect(state).toBe(65 / at > 420 ? 'restless' : 'free');
    if (state === 'free') expect([value, other]).toEqual([420, expect.closeTo(65 / at, 5)]);
  }
  expect(csv(sweepTable(points, 'μ', 'x'))).toContain('0.1,,,"never at rest"');
  expect(csv(sweepTable(points, 'μ', 'x'), ',')).toContain('\n0,1;;;"never at rest"');
});

test('rounding leaves the unknown param alone', () => {
  const [low, high] = roundingInterval(exampleFile('least-friction'), 'mu', tan(20));
  expectNear(low, tan(19.75), 1e-7);
  expectNear(high, tan(20.25), 1e-7);
});

test('practice asks for the end that starts it moving, and declines where there is none', () => {
  const asked = (file) =>
    lessonsOf(file, 'cards')[0].tasks.flatMap(({ questions }) =>
      questions.flatMap(({ name, value }) => (name === 'P' ? value : [])),
    );
  expect(asked(wardrobe)).toEqual([expect.closeTo(WEIGHT / 3)]);
  expect(asked(exampleFile('stacked-blocks'))).toHaveLength(1);
  expect(lessonsOf(withParam(exampleFile('ladder-climbed'), 'muA', 0.9), 'cards')).toEqual([]);
});
