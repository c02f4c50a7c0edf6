import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, rotate, sub } from '../../geometry/vec';
import { exampleFile } from '../../src/examples';
import { lessonsOf } from '../../src/practice/lesson';
import { backwards, cordProblems, expectRange, grip, tackle, told, woven } from '../support/cords';
import { readBack } from '../support/measured';
import { between, expectAnswers, expectNear, solve, transformed } from '../support/problems';
import { faultless, faultsIn } from '../support/student';

const runs = (share) => ({ numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns) });
const holds = (share, ...parts) => fc.assert(fc.property(...parts), runs(share));

/** Each answer's tensions in order of size, so that neither the path's direction nor the ends' order matters. */
const tensionsOf = ({ solutions }) =>
  solutions
    .flatMap(({ algebraic }) =>
      Object.entries(algebraic).flatMap(([name, size]) => (/^T\.t\d+$/.test(name) ? size : [])),
    )
    .sort((a, b) => a - b);

function expectAlike(file, other, factor = 1) {
  const [one, two] = [file, other].map((each) => solve(each));
  expect([two.status, two.solutions.map(({ agree }) => agree)]).toEqual([
    one.status,
    one.solutions.map(({ agree }) => agree),
  ]);
  const [wanted, found] = [one, two].map(tensionsOf);
  expect(found).toHaveLength(wanted.length);
  for (const [i, size] of wanted.entries()) expectNear(found[i], factor * size, 1e-7);
}

test('a path told backwards gives the same answer', () =>
  holds(0.3, cordProblems, (file) => expectAlike(file, backwards(file))));

test('so does one that is mirrored, turned and scaled', async () => {
  const powers = between(-4, 4).map((power) => 10 ** power);
  const changes = fc.record({ mirror: fc.boolean(), turn: between(0, 360), forces: powers, lengths: powers });
  await holds(0.3, cordProblems, changes, (file, change) =>
    expectAlike(file, transformed(file, change), change.forces),
  );
});

test('so does one in other units', () =>
  holds(0.1, woven, (file) => {
    const [load] = file.forces;
    const other = {
      ...file,
      units: { force: 'lb', length: 'in' },
      forces: [{ ...load, magnitude: `${load.magnitude} N` }],
    };
    expectAlike(file, other, 1 / 4.4482216152605);
  }));

test('an ideal tackle’s advantage is its number of strands', () =>
  holds(0.15, between(10, 5000), fc.integer({ min: 1, max: 8 }), (load, sheaves) =>
    expectAnswers(solve(tackle(load, sheaves)), [{ [`T.t${2 * sheaves + 1}`]: load / (2 * sheaves) }]),
  ));

test('friction never gives out work: raising takes more than the ideal pull, and lowering gives less back', () =>
  holds(0.1, between(10, 5000), fc.integer({ min: 1, max: 3 }), between(0.01, 0.3), (load, sheaves, mu) => {
    const [k, n] = [grip(mu, 180), 2 * sheaves];
    const pull = (ratio) => (load * ratio ** n * (ratio - 1)) / (ratio ** n - 1);
    const [[low, high]] = expectRange(tackle(load, sheaves, { mu }, { ask: `T.t${n + 1}` }), pull(1 / k), pull(k)).range
      .graphical;
    expect([n * low < load, n * high > load]).toEqual([true, true]);
  }));

test('over any pegs, the least and the greatest pull have the load as their geometric mean', () =>
  holds(0.2, woven, (file) => {
    const [[low, high]] = solve(file).range.graphical;
    expectNear(Math.sqrt(low * high), file.forces[0].magnitude, 1e-8);
  }));

test('both routes agree, nearly all have a construction, and no word of the code shows', async () => {
  const agreed = [];
  await holds(0.6, cordProblems, (file) => {
    const { solutions, messages } = solve(file);
    expect(messages.map(({ code }) => code)).not.toContain('disagreement');
    agreed.push(...solutions.map(({ agree }) => agree));
    const sentences = told(file)
      .split('\n')
      .filter((line) => line.endsWith('.'));
    expect(sentences.join(' ')).not.toMatch(/T\.(t|wrap)|NaN|undefined|Infinity/);
  });
  expect(agreed.filter(Boolean).length).toBeGreaterThan(0.97 * agreed.length);
});

test('the pictures show the results', () =>
  holds(0.25, cordProblems, (file) => {
    const analysis = solve(file);
    fc.pre(analysis.solutions.some(({ drawing }) => drawing));
    for (const account of readBack(file, analysis)) expect(account['T.wrap1']).toBe('read');
  }));

test.each([
  ['a spiral that is turned', 'force', (shape) => shape.width > 2, /spiral|fan/],
  ['a strand that leaves its wheel', 'space', (shape) => shape.width === 2, /along its strand|no tangent/],
])('%s is noticed', (_, diagram, isSpoilt, complaint) => {
  const file = exampleFile('belt-flat');
  const turned = ({ points: [first, ...rest] }) => [
    first,
    ...rest.map((point) => add(first, rotate(sub(point, first), 1))),
  ];
  const tamper = (shapes, kind) =>
    shapes.map((shape) =>
      kind === diagram && shape.kind === 'path' && shape.part && isSpoilt(shape)
        ? { ...shape, points: turned(shape) }
        : shape,
    );
  expect(() => readBack(file, solve(file), { tamper })).toThrow(complaint);
});

test('each can be practised, and a faultless attempt is marked so', () =>
  holds(0.2, cordProblems, (file) => {
    fc.pre(solve(file).solutions.some(({ algebraic }) => algebraic['T.t2']));
    const lessons = ['cards', 'drawing'].flatMap((level) => lessonsOf(file, level));
    expect(lessons).not.toEqual([]);
    for (const lesson of lessons) expect(faultsIn(lesson, faultless(lesson))).toEqual([]);
  }));
