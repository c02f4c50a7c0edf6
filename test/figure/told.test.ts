import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { describeAnswer } from '../../src/check/answer';
import { formatTable } from '../../src/cli/table';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { maskResults } from '../../src/figure/masking';
import { directionWords, plainText } from '../../src/text';
import { cabinet } from '../support/asked';
import { contact, couple, fileOf, force, pin, solve } from '../support/problems';
import { ladders, levers, sliderCranks, stacks, wedges } from '../support/questions';
import { systems } from '../support/systems';
import { arrowsOf, expectToldAsDrawn, spaceShapes, stepsOf } from '../support/told';

const textsOf = (analysis) => stepsOf(analysis).map(({ text }) => plainText(text));
const stepSaying = (analysis, words) => textsOf(analysis).findIndex((text) => words.test(text));
const example = (id) => analyse(exampleFile(id));

describe('the senses and angles that a step tells are those that it draws', () => {
  test('in every example', () => {
    const counts = chapters().flatMap(({ examples }) => examples.map(({ file }) => expectToldAsDrawn(analyse(file))));
    expect(counts.reduce((total, count) => total + count)).toBeGreaterThan(200);
  });

  test.each([
    ['particles', systems({ rigid: false, round: false })],
    ['rigid bodies', systems({ rigid: true, round: false })],
    ['rigid bodies at round angles', systems({ rigid: true, round: true })],
    ['questions', fc.oneof(ladders, levers, sliderCranks, stacks, wedges)],
  ])('in random %s', async (_, files) => {
    let count = 0;
    await fc.assert(
      fc.property(files, (file) => {
        count += expectToldAsDrawn(solve(file));
      }),
      { numRuns: Number(process.env.RUNS ?? 50) },
    );
    expect(count).toBeGreaterThan(50);
  });
});

test.each([
  [343.3, 'to the right at 16.7° below the horizontal'],
  [170, 'to the left at 10° above the horizontal'],
  [100, 'up at 10° left of the vertical'],
  [-80, 'down at 10° right of the vertical'],
  [270, 'down'],
  [359.9999, 'to the right'],
])('%d° is told as "%s"', (degrees, words) => expect(plainText(directionWords(degrees))).toBe(words));

describe('a couple of 18 kN·m on a span of 6 m', () => {
  const supports = [pin('A', 'beam', [0, 0]), contact('B', 'beam', 90, { twoSided: true, at: [6, 0] })];
  const analysis = solve(
    fileOf([...supports, couple('M', 'beam', 18, { at: [3, 0] })], {
      rigid: true,
      units: { force: 'kN', length: 'm' },
    }),
  );

  test('is held by 3 kN down at the roller, in the steps and in the table', () => {
    expect(textsOf(analysis).join(' ')).toMatch(/B = 3 kN down/);
    expect(formatTable(analysis)).toMatch(/^ +B +3 +3 +kN down +✓$/m);
    expect(formatTable(analysis)).toMatch(/^ +A +3 +3 +kN up +✓$/m);
  });

  test('has the difference in its table only where the routes disagree', () => {
    const [solution] = analysis.solutions;
    const differences = solution.differences.map((each) =>
      each.name === 'B' ? { ...each, drawn: 3.5, agrees: false } : each,
    );
    const table = formatTable({ ...analysis, solutions: [{ ...solution, differences, agree: false }] });
    expect(table.match(/^.*differ by.*$/gm)).toEqual([expect.stringMatching(/B .*✗ +differ by 0.5$/)]);
  });
});

test('a force that comes out against its arrow is told by the way that it acts', () => {
  const analysis = solve(fileOf([force('Q', 'a', 30, 0), force('P', 'a', '?', 0)]));
  expect(textsOf(analysis).at(-1)).toContain('P = 30 N to the left');
  expect(formatTable(analysis)).toMatch(/P +30 +30 +N to the left/);
  expect(analysis.solutions[0].algebraic.P).toBeCloseTo(-30);
});

test('a couple is told with its turn', () => {
  const analysis = solve(
    fileOf([pin('A', 'bar', [0, 0]), force('P', 'bar', 50, 90, { at: [2, 0] }), couple('M', 'bar', '?')], {
      rigid: true,
    }),
  );
  expect(textsOf(analysis).at(-1)).toContain('M = 100 N·m clockwise');
  expect(formatTable(analysis)).toMatch(/M +100 +100 +N·m clockwise/);
});

test('a range says what its minus sign means', () => {
  const analysis = solve({ ...cabinet(), ask: 'P' });
  expect(describeAnswer(analysis.problem, analysis).map(plainText)).toContain(
    'A minus sign means that P acts to the left.',
  );
});

test('Present hides an angle that is told from an axis', () => {
  const { problem, drawing } = sceneOf(
    solve(fileOf([force('W', 'a', 40, 270), force('Q', 'a', 30, 0), force('E', 'a', '?', '?')])),
  );
  const { text } = drawing.steps.at(-1);
  expect(plainText(text)).toContain('E = 50 N up at 36.87° left of the vertical');
  expect(plainText(maskResults(problem, undefined)(text))).toContain('E = ? N up at ?° left of the vertical');
});

describe('a book of 20 N, pressed on a wall with μ = 0.4', () => {
  const pressed = (push) =>
    solve(
      fileOf([
        force('W', 'book', 20, 270),
        force('P', 'book', push, 0),
        contact('R', 'book', 180, { mu: 0.4, slip: 270 }),
      ]),
    );

  test('slides down under 30 N, and is told what would hold it', () => {
    expect(formatTable(pressed(30))).not.toMatch(/misses|contradict/);
    expect(formatTable(pressed(30))).toMatch(/slides down.*12 N of the 20 N.*P = 50 N.*μ = 0\.667/);
  });

  test('is at rest under 80 N, and not about to slip', () => {
    expect(formatTable(pressed(80))).toMatch(/^It is at rest, and not about to slip.*20 N of the 32 N.*\n$/);
  });
});

describe('a free body', () => {
  const wedge = solve(
    fileOf([
      force('W', 'block', 100, 270),
      contact('N', 'block', 180),
      contact('R', 'block', 80, { by: 'wedge', mu: 0.2, slip: 170 }),
      contact('G', 'wedge', 90),
      force('P', 'wedge', '?', 0),
    ]),
  );
  const shapesAt = (words) => spaceShapes(sceneOf(wedge, stepSaying(wedge, words)));
  const inkOf = (shapes, id) => Math.max(...shapes.filter(({ part }) => part?.id === id).map(({ alpha }) => alpha));

  test('is shown among the ghosts of its neighbours and their loads', () => {
    const shapes = shapesAt(/^Take the wedge/);
    expect(['wedge', 'P', 'G', 'R'].map((id) => inkOf(shapes, id))).toEqual([1, 1, 1, 1]);
    for (const id of ['block', 'W', 'N']) expect(inkOf(shapes, id)).toBeLessThan(0.25);
    expect(Math.max(...shapes.filter(({ kind }) => kind === 'hatch').map(({ alpha }) => alpha))).toBeLessThan(0.25);
  });

  test('has an arrow for every force, even before its line is known, and feels its neighbour reversed', () => {
    const [block, under] = [shapesAt(/^Take the block/), shapesAt(/^Take the wedge/)];
    for (const id of ['W', 'N', 'R']) expect(arrowsOf(block, id).length).toBeGreaterThan(0);
    expect(arrowsOf(under, 'R').map(({ y }) => Math.sign(y))).toEqual([-1]);
    expect(arrowsOf(spaceShapes(sceneOf(wedge)), 'R').map(({ y }) => Math.sign(y))).toEqual([1]);
  });

  test('stays where it was', () => {
    const outline = (shapes) => shapes.find(({ part }) => part?.id === 'wedge').points;
    expect(outline(shapesAt(/^Take the wedge/))).toEqual(outline(spaceShapes(sceneOf(wedge))));
  });

  test('that is a rod in compression is pushed inwards at both ends', () => {
    const analysis = example('slider-crank');
    const shapes = spaceShapes(sceneOf(analysis, stepSaying(analysis, /in compression/)));
    // The crank pin is the rod's left end.
    expect(['RA', 'RB'].map((id) => arrowsOf(shapes, id).map(({ x }) => Math.sign(x)))).toEqual([[1], [-1]]);
  });
});

test('two ends of a band on one lever are closed on the line of their resultant, and it is called that', () => {
  const ends = [force('T1', 'lever', '?', 90, { at: [1, 0] }), force('T2', 'lever', '?', 90, { at: [2, 0] })];
  const machines = [{ id: 'band', type: 'belt', tight: 'T1', slack: 'T2', mu: 0.3, wrap: 180 }];
  const forces = [force('P', 'lever', 200, 270, { at: [5, 0] }), pin('O', 'lever', [0, 0]), ...ends];
  const said = textsOf(solve(fileOf(forces, { rigid: true, machines }))).join(' ');
  expect(said).toContain('last string to the line of the resultant of T₁ and T₂');
  expect(said).not.toMatch(/line of T₁/);
});

test('tangents that depend on each other are shown as a smooth round, then as settled', () => {
  const file = exampleFile('four-bar');
  const analysis = analyse(file);
  const smooth = analyse({ ...file, params: { ...file.params, mu: 0 } }).solutions[0].algebraic;
  const index = stepSaying(analysis, /^For a first round/);
  const [first, slid, settled] = stepsOf(analysis).slice(index);
  const sides = first.marks.filter(({ kind, role }) => kind === 'side' && role === 'trial');
  expect(sides).toHaveLength(4);
  for (const { force: id, value } of sides) expect(value).toBeCloseTo(smooth[id], 6);
  const arms = ({ marks }) =>
    marks
      .filter(({ kind }) => kind === 'line')
      .map(({ force: id, through, along }) => {
        const { at, friction } = analysis.problem.forces.find((each) => each.id === id);
        const offset = (through.x - at.x) * along.y - (through.y - at.y) * along.x;
        return Number((Math.abs(offset) / (friction.radius * Math.sin(Math.atan(friction.mu)))).toFixed(5));
      });
  expect([first, slid, settled].map(arms)).toEqual([
    [0, 0, 0],
    [1, 1, 1],
    [1, 1, 1],
  ]);
});

test('of two crossings, the one that is taken is named by where it lies', () => {
  const { solutions } = solve(fileOf([force('W', 'a', 120, 270), force('S', 'a', 70, '?'), force('T', 'a', 90, '?')]));
  expect(solutions).toHaveLength(2);
  for (const { drawing, algebraic } of solutions)
    expect(plainText(drawing.steps.at(-1).text)).toContain(`the one on the ${algebraic['S.x'] > 0 ? 'right' : 'left'}`);
});

test('a pivot’s friction is said to act at the radius of the theory that is used', () => {
  const machines = [{ id: 'p', type: 'pivot', load: 1000, mu: 0.1, outerRadius: 0.06, theory: 'pressure' }];
  expect(textsOf(solve({ varignon: 1, machines })).at(-1)).toMatch(/uniform pressure.*acts at 0\.04 m/);
});
