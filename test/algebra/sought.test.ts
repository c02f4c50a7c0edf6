import { expect, test } from 'vitest';
import { workingAt } from '../../src/export/working-at';
import { plainText } from '../../src/text';
import { atan, contact, cos, fileOf, force, sin, solve, tan } from '../support/problems';
import { ladder } from '../support/questions';

const bare = (tex) => tex.replace(/\\class\{[^}]*\}|\\text|\\[, ]|[{}\s]/g, '');
const four = (value) => Number(value.toPrecision(4));
const degrees = (value) => `${Number(value.toFixed(2))}^\\circ`;

function linesOf(file, method = 'sums') {
  const { problem, solutions } = solve(file);
  const solution = solutions.at(-1);
  return workingAt(file, solution.problem ?? problem, solution)
    [method].flatMap(({ lines }) => lines)
    .map((line) => (typeof line === 'string' ? bare(line) : plainText(line)));
}

const leaning = (more) => ladder({ theta: 60, floor: 0.3, wall: 0.2, own: 150, climber: 700, ...more });
const WALL = (0.3 * 850) / (1 + 0.3 * 0.2);

test('the least μ at one contact is its friction over its normal force, and is used nowhere before', () => {
  const file = leaning({ asked: 'mu' });
  const lines = linesOf({ ...file, forces: file.forces.map((each) => (each.id === 'B' ? { ...each, mu: 0 } : each)) });
  const mu = four(0.5 / tan(60));
  expect(lines.at(-1)).toBe(`F_A/N_A=${mu}=μ`);
  expect(lines.filter((line) => line.includes(mu))).toHaveLength(1);
  expect(lines.some((line) => line.startsWith('\\SigmaM_A'))).toBe(true);
});

test('the moment equation fixes the rung', () => {
  const spare = WALL * 5 * (sin(60) + 0.2 * cos(60)) - 150 * 2.5 * cos(60);
  const lines = linesOf(leaning({ asked: 's' }));
  expect(lines).toContain(`\\RightarrowN_B=${four(WALL)}N`);
  expect(lines.at(-5)).toMatch(/left over, and it fixes s/);
  expect(lines.at(-4)).toMatch(/^\\SigmaM_A/);
  expect(lines.slice(-2)).toEqual([`-350s+${four(spare)}=0`, `\\Rightarrows=${four(spare / 350)}m`]);
});

test('the moment equation fixes the angle', () => {
  const [rise, run] = [5 * WALL, 2.5 * 850 - 0.2 * 5 * WALL];
  expect(linesOf(leaning({ asked: 'theta' })).slice(-2)).toEqual([
    `${four(rise)}\\sinθ-${four(run)}\\cosθ=0`,
    `\\Rightarrowθ=${degrees(atan(run / rise))}`,
  ]);
});

test('a μ that two contacts share is the root of a quadratic', () => {
  expect(linesOf(leaning({ wall: 'mu', asked: 'mu' }))).toContain(`μ^2+${four(2 * tan(60))}μ-1=0`);
});

const onSlope = (normal, max) => ({
  ...fileOf([force('W', 'block', 200, 270), contact('R', 'block', normal, { mu: 0.45 })]),
  params: { alpha: { value: '?', min: 0, max } },
});

test('the angle of repose has μ for its tangent', () => {
  expect(linesOf(onSlope('90 + alpha', 80))).toContain('\\sinα-0.45\\cosα=0');
});

test('a param with no simple formula is said to be found by trial', () => {
  expect(linesOf(onSlope('90 + alpha * 7', 11))[1]).toMatch(/found by trial/);
});

test.each([
  ['at the built-in end', [{ id: 'A', type: 'fixed', on: 'beam', at: [3, 0] }]],
  [
    'where a couple acts',
    [
      { id: 'M', type: 'couple', on: 'beam', moment: 8000, at: [3, 0] },
      force('R', 'beam', '?', 90, { at: [-1, 0] }),
      { id: 'B', type: 'pin', on: 'beam', at: [3, 0] },
    ],
  ],
  ['where the shear changes sign', [-1, 3].map((x, i) => force(`R${i}`, 'beam', '?', 90, { at: [x, 0] }))],
])('a moment peaks %s', (where, supports) => {
  const forces = [force('P', 'beam', 800, 270, { at: [0, 0] }), ...supports];
  const file = { ...fileOf(forces), bodies: [{ id: 'beam', rigid: true, shape: 'beam' }] };
  const reasons = solve(file).solutions[0].drawing.steps.map(({ reason }) => plainText(reason));
  for (const lines of [linesOf(file, 'formulas'), reasons])
    expect(lines.filter((line) => line.includes('peaks'))).toEqual([expect.stringContaining(`peaks ${where}`)]);
});
