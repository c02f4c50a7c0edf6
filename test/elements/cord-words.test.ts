import { expect, test } from 'vitest';
import { solve as report } from '../../src';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { pageToSvg } from '../../src/export/svg';
import { workingAt } from '../../src/export/working-at';
import { worksheetOf } from '../../src/export/worksheet';
import { lessonsOf } from '../../src/practice/lesson';
import { truthOf } from '../../src/tracing/truth';
import { corded, hanging, overPeg, pegRow, tackle, told, twoWeights, unknown, weight, wrap } from '../support/cords';
import { contact, sin, solve } from '../support/problems';

const PEG = wrap([0, 2], 0.5, 'cw');
const [LOAD, HAND] = [hanging('load'), { angle: 90 }];

test.each([
  ['an end inside a pulley', [{ at: [0.1, 2] }, PEG, HAND], /stop 1: it lies inside the circle of stop 2/],
  ['a last end inside a pulley', [LOAD, PEG, { at: [0.1, 2] }], /stop 3: it lies inside the circle of stop 2/],
  ['overlapping circles', [LOAD, PEG, wrap([0.6, 2], 0.5, 'ccw'), HAND], /stop 3: its circle overlaps that of stop 2/],
  ['no tangent on the side asked', [{ at: [0.5, 0], angle: 90 }, PEG, HAND], /stop 1: no tangent leaves it .* stop 2/],
  ['two ends at one place', [{ at: [1, 1] }, { at: [1, 1] }], /stop 2: it is at the same place as stop 1/],
  ['an end that is nowhere', [LOAD, PEG, {}], /stop 3: an end needs "at" or "angle"/],
  ['one stop', [LOAD], /at least two stops/],
  ['a wrap as an end', [LOAD, PEG], /stop 2: a cord starts and finishes at an end/],
  ['an end as a wrap', [LOAD, { at: [0, 2] }, HAND], /stop 2: only the first and the last stop are ends/],
  ['an unknown body', [hanging('lod'), PEG, HAND], /stop 1, on: there is no body called "lod".*load/],
  ...[
    [{ side: undefined }, /stop 2: a wrap needs its "side"/],
    [{ side: 'left' }, /stop 2, side: .*cw/],
    [{ radius: undefined }, /stop 2: a wrap needs a "radius"/],
    [{ radius: -1 }, /stop 2, radius: cannot be negative/],
    [{ radius: '2 kN' }, /stop 2, radius: .*length/],
    [{ turns: 1.5 }, /stop 2, turns: must be a whole number/],
    [{ groove: 200 }, /stop 2, groove: /],
    [{ slip: 'back' }, /stop 2, slip: only a wrap with a "mu"/],
    [{ mu: -0.1 }, /stop 2, mu: /],
    [{ mu: '?' }, /stop 2, mu: to ask for it, name a param/],
    [{ mu: 1, turns: 50 }, /stop 2: .* 50 powers of ten/],
    [{ radious: 1 }, /stop 2.*radious.*radius/],
  ].map(([keys, cause]) => [JSON.stringify(keys), [LOAD, { ...PEG, ...keys }, HAND], cause]),
])('%s is refused by name', (_, path, cause) =>
  expect(() => solve(corded([weight('W', 'load', 100)], path))).toThrow(cause),
);

test.each([
  [{ cord: { tension: -1 } }, /Cord T, tension: .*never pushes/],
  [{ cord: { maxTension: 0 } }, /Cord T, maxTension: must be more than zero/],
  [{ cord: { closed: true } }, /stop 1: a closed cord has only wraps/],
  [{ cord: { id: 'W' } }, /W/],
  [{ ask: 'T.wrap1' }, /T\.wrap1 follows from the cord's path/],
  [{ ask: 'T.t3' }, /no force or couple called "T\.t3"/],
  [{ params: { n: unknown(0, 5) }, turns: 'n' }, /stop 2, turns: .*floor\(n\)/],
])('%j is refused', ({ turns, ...more }, cause) => expect(() => solve(overPeg(100, { turns }, more))).toThrow(cause));

/** The last answer's working, without its colours. */
function workingOf(file) {
  const { problem, solutions } = solve(file);
  const { sums } = workingAt(file, solutions.at(-1).problem ?? problem, solutions.at(-1));
  const lines = sums.flatMap((passage) => passage.lines).filter((line) => typeof line === 'string');
  return lines.join('\n').replace(/\\class\{[\w-]+\}|\\text|\\mathrm|\\[, ]|[{}_]/g, '');
}

test.each([
  ['a given slip', overPeg(100, { mu: 0.3, slip: 'forward' }), ['T2 = T1e^μβ1 = 2.566T1']],
  [
    'μ',
    twoWeights(100, 350, { mu: 'mu' }, { params: { mu: unknown(0, 1) } }),
    ['μ = \\dfrac\\ln(T2/T1)β1 = \\dfrac\\ln(350/100)3.142 = 0.3988'],
  ],
  [
    'one μ on three pegs',
    corded([weight('W', 'load', 100), weight('V', 'B', 220)], pegRow(3, { mu: 'mu' }).with(-1, hanging('B')), {
      params: { mu: unknown(0, 1) },
    }),
    ['T4 = T1e^μ(β1 + β2 + β3)', '\\ln(220/100)5.236 = 0.1506'],
  ],
  ['the wrap in a groove', exampleFile('belt-v'), ['β1 = \\dfrac\\ln(T2/T1)\\sin 19^\\circμ', '2.571rad']],
  ['a tackle', tackle(1000, 2), ['T5 = T1 = 250N']],
  ['a belt drive', exampleFile('belt-drive'), ['T1 = 1500N']],
])('the working for %s is the book’s', (_, file, lines) => {
  const working = workingOf(file);
  for (const line of lines) expect(working).toContain(line);
});

test('the table gives the wraps, and each state once', () => {
  expect(told(overPeg(100, { turns: 1 }))).toMatch(/T\.wrap1 +540 +540 +°/);
  expect(told(overPeg('?', {}, { ask: 'W', cord: { maxTension: 500 } }))).toContain('  T.t1 slack, T.t2 slack\n');
});

test('strands can be traced in a book’s figure, and wraps cannot', () => {
  const { forces, polygons } = truthOf(sceneOf(solve(exampleFile('counterweight'))));
  expect(forces.map(({ name }) => name)).toEqual(['W1', 'R', 'W2', 'T.t1', 'T.t2']);
  expect(polygons.map(({ sides }) => sides.length).sort()).toEqual([2, 3]);
});

test('practice asks for the tension past a rough wrap before the polygon that needs it', () => {
  const asked = (file) =>
    lessonsOf(file, 'cards')[0].tasks.map(({ questions }) => questions.map(({ name }) => name).join());
  expect(asked(exampleFile('capstan'))).toEqual(['T.t1', 'T.t2']);
  const path = [{ angle: 90 }, wrap([0, 2], 0.1, 'ccw', { mu: 0.3, slip: 'forward' }), { on: 'block', angle: 30 }];
  const forces = [weight('W', 'block', '?'), contact('R', 'block', 120)];
  expect(asked(corded(forces, path, { cord: { tension: 100 } })).map((names) => names.split(',').sort())).toEqual([
    ['T.t2'],
    ['R', 'W'],
  ]);
});

test('a worksheet does not give away the wrap that it asks for', () => {
  const file = exampleFile('belt-v');
  const [asking, answering] = worksheetOf(file, sceneOf(solve(file))).map(pageToSvg);
  const beta = ((Math.log(1800 / 250) * sin(19)) / 0.25 / Math.PI) * 180;
  // The free end's slope would give it away too.
  for (const angle of [beta, beta - 90].map((each) => `${each.toFixed(1)}°`))
    expect([asking.includes(angle), answering.includes(angle)]).toEqual([false, true]);
});

test('a formula can use strands and wraps, as in the power of a belt from its two tensions', () => {
  const derived = { pulls: 'power((T.t1 - T.t2) * r1, n)', whole: 'T.wrap1+T.wrap2' };
  const { algebraic, graphical } = report({ ...exampleFile('belt-drive'), derived }).solutions.at(-1);
  const slack = 1500 * Math.exp(-0.3 * (Math.PI - 2 * Math.asin(150 / 800)));
  for (const { pulls, whole } of [algebraic, graphical]) {
    expect(pulls).toBeCloseTo(((1500 - slack) * 0.1 * 1450 * Math.PI) / 30, 4);
    expect(whole).toBeCloseTo(360, 6);
  }
});
