import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { boxAround, sizeOf } from '../../geometry/polygon';
import { cross, distance, dot, sub, unit, vec } from '../../geometry/vec';
import { machineRemarks } from '../../src/algebra/machines';
import { EQUATIONS } from '../../src/elements';
import { plainText } from '../../src/text';
import { hingedBeams } from '../support/hinged';
import { readBack } from '../support/measured';
import {
  contact,
  couple,
  expectAnswers,
  expectNear,
  expectRefusal,
  fileOf,
  force,
  messagesOf,
  pin,
  solve,
} from '../support/problems';
import { spread } from '../support/structures';

const beam = (...forces) => fileOf(forces, { rigid: true, units: { force: 'kN', length: 'm' } });
const down = (id, on, size, x) => force(id, on, size, 270, { at: [x, 0] });
const roller = (id, on, x, normal = 90) => contact(id, on, normal, { at: [x, 0] });
const hinge = (id, on, by, x) => pin(id, on, [x, 0], { by });

const stepsOf = (analysis) => analysis.solutions[0].drawing.steps;
const toldBy = (analysis) => stepsOf(analysis).map(({ text }) => plainText(text));
const marksOf = (analysis) =>
  stepsOf(analysis).flatMap(({ marks }) => marks.filter(({ diagram }) => diagram === 'space'));
const remarksOf = ({ problem, solutions }) =>
  machineRemarks(problem, solutions[0].algebraic, EQUATIONS).map(plainText).join(' ');
const funicularOf = (analysis, body) =>
  boxAround(
    marksOf(analysis).flatMap(({ on, role, from, to }) =>
      on === body && ['string', 'closing'].includes(role) ? [from, to] : [],
    ),
  );

/** The steps that draw a diagram's outline and write on it. */
function diagramsOf(analysis) {
  const plots = stepsOf(analysis).filter(({ marks }) =>
    ['area', 'note'].every((kind) => marks.some((mark) => mark.kind === kind)),
  );
  return plots.map(({ marks }) => ({
    outline: marks.flatMap(({ points = [] }) => points),
    values: marks
      .filter(({ kind }) => kind === 'note')
      .slice(1)
      .map(({ at, label }) => ({ at, text: plainText(label).trim() })),
  }));
}

describe('a span hung between two overhangs', () => {
  const file = beam(
    pin('A', 'west', [0, 0]),
    roller('B', 'west', 5),
    down('P1', 'west', 20, 2),
    roller('C', 'east', 12),
    roller('D', 'east', 16),
    down('P3', 'east', 10, 14),
    hinge('G1', 'hung', 'west', 6),
    hinge('G2', 'east', 'hung', 11),
    down('P2', 'hung', 10, 8),
  );
  const analysis = solve(file);

  test('is solved from the hung span outwards', () => {
    expectAnswers(analysis, [
      { G1: 6, G2: 4, 'A.y': 10.8, B: 15.2, C: 10, D: 4, 'hung.sagging': 12, 'hung.saggingAt': 2 },
    ]);
    expect(toldBy(analysis)[0]).toBe('Part the beam at its hinges, and take the hung, then the west, then the east.');
    expect(stepsOf(analysis).filter(({ trial }) => trial)).toEqual([]);
    expect(remarksOf(analysis)).toBe(
      'The greatest moment in the whole beam is 21.6 kN·m (sagging), 2 m from its left end.',
    );
  });

  test('has one shear and one moment diagram, with a value at each corner', () => {
    const [shear, moment, another] = diagramsOf(analysis);
    expect(another).toBeUndefined();
    expect(shear.values.map(({ text }) => text)).toEqual(['+10.8', '−9.2', '+6', '−4', '+6', '−4']);
    expect(moment.values.map(({ at, text }) => `${text} at ${at.x}`)).toEqual([
      '+21.6 at 2',
      '−6 at 5',
      '+12 at 8',
      '−4 at 12',
      '+8 at 14',
    ]);
  });

  test('keeps each funicular under its own part', () => {
    for (const [body, from, to] of [
      ['west', 0, 6],
      ['hung', 6, 11],
      ['east', 11, 16],
    ]) {
      const { min, max } = funicularOf(analysis, body);
      expect([min.x, max.x]).toEqual([from, to]);
      expect(max.y).toBeLessThan(-4);
    }
  });
});

test.each([
  ['a pin and a couple', [pin('A', 'arm', [0, 0]), couple('MA', 'arm', '?', { at: [0, 0] })], { MA: 18 }],
  ['a built-in end', [{ id: 'A', type: 'fixed', on: 'arm', at: [0, 0] }], { 'A.moment': 18 }],
])('a cantilever on %s that carries only a hinge has a funicular in proportion', (_, wall, moment) => {
  const file = beam(...wall, hinge('G', 'span', 'arm', 3), down('P', 'span', 9, 5), roller('B', 'span', 9));
  const analysis = solve(file);
  expectAnswers(analysis, [{ ...moment, 'arm.hogging': -18, 'span.sagging': 12 }]);
  expect(sizeOf(funicularOf(analysis, 'arm')).y).toBeGreaterThan(1);
  expect(sizeOf(funicularOf(analysis, 'arm')).y).toBeLessThan(2);
  readBack(file, analysis);
});

test('a cantilever built in at its right end takes one load line, and a funicular shallower than itself', () => {
  const analysis = solve(
    beam(pin('A', 'beam', [3, 0]), couple('MA', 'beam', '?', { at: [3, 0] }), down('P', 'beam', 7, 0)),
  );
  expectAnswers(analysis, [{ MA: -21, 'beam.hogging': -21 }]);
  expect(analysis.solutions[0].drawing.panels).toHaveLength(1);
  expect(toldBy(analysis)).toContain('Lay off P to scale.');
  expect(sizeOf(funicularOf(analysis, 'beam')).y).toBeLessThan(1);
  const [shear, moment] = diagramsOf(analysis);
  const { min, max } = boxAround(shear.outline);
  expect(shear.values).toMatchObject([{ text: '−7', at: { x: 1.5, y: expect.closeTo((min.y + max.y) / 2) } }]);
  expect(moment.values.map(({ text }) => text)).toEqual(['−21']);
});

test('a slanting load and a roller on a slope put their push on the wall', () => {
  const file = beam(
    { id: 'A', type: 'fixed', on: 'arm', at: [0, 0] },
    hinge('G', 'span', 'arm', 2),
    force('P', 'span', 8 * Math.SQRT2, 225, { at: [4, 0] }),
    roller('B', 'span', 6, 135),
  );
  const analysis = solve(file);
  expectAnswers(analysis, [{ B: 4 * Math.SQRT2, 'A.x': 12, 'A.y': 4, 'A.moment': 8, 'span.sagging': 8 }]);
  readBack(file, analysis);
});

test('a roller that would have to hold a hinged beam down is named', () => {
  const file = beam(
    roller('A', 'arm', 0),
    pin('B', 'arm', [2, 0]),
    hinge('G', 'span', 'arm', 4),
    down('P', 'span', 9, 5),
    roller('C', 'span', 8),
  );
  expectRefusal(solve(file), 'no-equilibrium', 'pulls', ['A']);
});

test('a spread load that changes sign is told and laid off as its two triangles', () => {
  const analysis = solve(
    beam(pin('A', 'beam', [0, 0]), roller('B', 'beam', 8), spread('w', 'beam', [0, 0], [8, 0], [6, -2])),
  );
  expect(toldBy(analysis)).toContain('Replace w by 18 kN down at 2 m and 2 kN up at 7.333 m from the left end.');
  const sides = stepsOf(analysis).flatMap(({ marks }) =>
    marks.filter(({ kind, force }) => kind === 'side' && force === 'w'),
  );
  expect(sides.map(({ from, to }) => to.y - from.y)).toEqual([expect.closeTo(-18), expect.closeTo(2)]);
});

test('a spread load that runs past a hinge is said to stay on its own body', () => {
  const file = beam(
    { id: 'A', type: 'fixed', on: 'arm', at: [0, 0] },
    hinge('G', 'span', 'arm', 2),
    roller('B', 'span', 6),
    spread('w', 'arm', [0, 0], [6, 0], [1, 1]),
  );
  expect(remarksOf(solve(file))).toContain('w runs past the hinge G, but all of it is taken to act on the arm.');
});

test('the diagrams of one beam keep clear of a beam under it, and of its diagrams', () => {
  const simply = (id, y) => [
    pin(`A${id}`, id, [0, y]),
    contact(`B${id}`, id, 90, { at: [6, y] }),
    force(`P${id}`, id, 4, 270, { at: [2, y] }),
  ];
  const file = beam(...simply('beam1', 0), ...simply('beam2', -3));
  const analysis = solve(file);
  const lowest = Math.min(
    ...marksOf(analysis).flatMap(({ on, points = [] }) => (on === 'beam2' ? points.map(({ y }) => y) : [])),
  );
  expect(funicularOf(analysis, 'beam1').max.y).toBeLessThan(lowest);
  readBack(file, analysis);
});

test('random hinged beams need no trials, agree, have no moment at a hinge, and read back', async () => {
  await fc.assert(
    fc.property(hingedBeams, (file) => {
      const analysis = solve(file);
      expect(
        analysis.solutions.map(({ agree }) => agree),
        messagesOf(analysis),
      ).toEqual([true]);
      expect(stepsOf(analysis)[0].method).toBe('Span by span');
      expect(stepsOf(analysis).filter(({ trial }) => trial)).toEqual([]);
      const [, { outline }, another] = diagramsOf(analysis);
      expect(another).toBeUndefined();
      const base = sub(outline.at(-1), outline[0]);
      const [axis, span] = [unit(base), distance(outline[0], outline.at(-1))];
      for (const { at } of file.forces.filter(({ by }) => by)) {
        // A couple beside a hinge steps the moment from zero.
        if (file.forces.some((each) => each.type === 'couple' && distance(vec(...each.at), vec(...at)) < 1e-9))
          continue;
        const there = outline.filter((corner) => Math.abs(dot(sub(corner, vec(...at)), axis)) < 1e-9 * span);
        expect(there.length).toBeGreaterThan(3);
        for (const corner of there) expectNear(cross(axis, sub(corner, outline[0])), 0, 1e-9, span);
      }
      readBack(file, analysis);
    }),
    { numRuns: Math.ceil(0.3 * fc.readConfigureGlobal().numRuns) },
  );
});
