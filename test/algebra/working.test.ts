import temml from 'temml';
import { describe, expect, test } from 'vitest';
import { workingOf } from '../../src/algebra/working';
import { EQUATIONS } from '../../src/elements';
import { chapters, exampleFile } from '../../src/examples';
import { workingAt } from '../../src/export/working-at';
import { unknownParams } from '../../src/problem/values';
import { contact, fileOf, force, pin, solve } from '../support/problems';

function equationsOf(file) {
  const { problem, solutions } = solve(file);
  const solution = solutions.at(problem.question ? -1 : 0);
  const { sums, square } = workingAt(file, solution.problem ?? problem, solution);
  return [sums, square].map((passages) =>
    passages.flatMap(({ lines }) => lines.filter((line) => typeof line === 'string')),
  );
}

const typeset = (tex) =>
  temml.renderToString(tex, { throwOnError: true, trust: ({ command }) => command === '\\class' });
const bare = (tex) => tex.replace(/\\class\{[^}]*\}|\\text|\\[, ]|[{}\s]/g, '');

test.each(
  chapters()
    .flatMap(({ examples }) => examples)
    .filter(({ file }) => file.forces.length && !file.find && !file.bodies[0].resultant),
)('$id is typeset, and method 2 reaches the answers of method 1', ({ file }) => {
  const [sums, square] = equationsOf(file);
  for (const tex of [...sums, ...square]) expect(typeset(tex)).not.toMatch(/NaN|undefined|Infinity/);
  const answers = (lines) =>
    lines
      .filter((line) => line.startsWith('\\Rightarrow'))
      .map((line) => bare(line.replace(/\\dfrac.*? = /, '')))
      .sort();
  expect(answers(sums).length).toBeGreaterThan(0);
  // Method 1 finds an unknown param, which method 2 takes as found.
  if (!unknownParams(file).length) expect(answers(square)).toEqual(answers(sums));
});

test.each(
  chapters()
    .flatMap(({ examples }) => examples)
    .filter(({ file }) => file.machines),
)('the formula of $id is typeset', ({ file }) => {
  const { problem, solutions } = solve(file);
  const lines = workingOf(problem, solutions[0].algebraic, EQUATIONS).formulas.flatMap((passage) => passage.lines);
  expect(lines.length).toBeGreaterThan(1);
  for (const tex of lines) expect(typeset(tex)).not.toMatch(/NaN|undefined|Infinity/);
});

test('the wedge is written in symbols and then in numbers', () => {
  const [sums, square] = equationsOf(exampleFile('wedge-shifts-block')).map((lines) => lines.map(bare));
  expect(sums).toEqual(
    expect.arrayContaining([
      '\\SigmaF_x\\colonR_3\\cosθ_3+R_2\\cosθ_2=0',
      '-0.5145R_3+0.9578R_2=0',
      '\\RightarrowP=2505N',
    ]),
  );
  expect(square).toContain('\\SigmaF_\\perpR_3\\colonW\\sin(270^\\circ-θ_3)+R_2\\sin(θ_2-θ_3)=0');
});

describe('the working of a question', () => {
  const cabinet = (height) =>
    fileOf(
      [
        force('W', 'cabinet', 400, 270, { at: [0.3, 0.6] }),
        force('P', 'cabinet', '?', 0, { at: [0, height] }),
        contact('R', 'cabinet', 90, {
          mu: 0.35,
          face: [
            [0, 0],
            [0.6, 0],
          ],
        }),
      ],
      { rigid: true, ask: 'P' },
    );

  test('that tips ends by checking the friction', () => {
    // About the corner, P = 400 × 0.3 / 1.
    expect(equationsOf(cabinet(1))[0].map(bare).at(-1)).toBe('F_R=120N\\leμN_R=0.35\\times400=140N');
  });

  test('that slips has the moment on the face, and checks that the foot is on it', () => {
    // P = 140 N, half a metre up.
    const sums = equationsOf(cabinet(0.5))[0].map(bare);
    expect(sums).toContain('-0.5P+N_Re_R=0');
    expect(sums.at(-1)).toBe('e_R=70/400=0.175m\\le0.3m');
  });

  test.each([1, -1])('gives a pin that sticks the moment that holds it (%d)', (side) => {
    const forces = [
      force('W', 'arm', 100, 270, { at: [0.01 * side, 0] }),
      pin('A', 'arm', [0, 0], { mu: 0.75, radius: 0.05 }),
    ];
    const sums = equationsOf(fileOf(forces, { rigid: true }))[0].map(bare);
    expect(sums).toContain(side > 0 ? '-100(0.01)+M_A=0' : '100(0.01)-M_A=0');
    expect(sums.at(-1)).toMatch(/^M_A=1N.m\\leρ_AA=3N.m$/);
  });
});

test('ids that look like TeX or HTML stay text', () => {
  const ids = ['\\href{x}{y}', '<b>&%$#', 'a_b^{c~', "f'"];
  const [sums] = equationsOf(
    fileOf([
      force(ids[0], 'k', 3, 10),
      force(ids[1], 'k', 4, 100),
      force(ids[2], 'k', '?', 200),
      force(ids[3], 'k', '?', 300),
    ]),
  );
  const page = sums.map(typeset).join('');
  expect(page).toContain('&lt;b&gt;&amp;%$#');
  expect(page).not.toMatch(/<b>|href=/);
});
