import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { blankFile } from '../../src/editor/sketch';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { plainText } from '../../src/text';
import { likelyMatches, withMatches } from '../../src/tracing/alone/match';
import { reviewAlone } from '../../src/tracing/alone/review';
import { readPrinted, withArrowNamed, withoutArrow } from '../../src/tracing/alone/sides';
import { verdictOnBook } from '../../src/tracing/book';
import { reviewTracing } from '../../src/tracing/review';
import { truthOf } from '../../src/tracing/truth';
import { laid, WEDGE } from '../support/photo';
import { bearing, between } from '../support/problems';

function review(arrows, typed = {}) {
  const found = reviewAlone(blankFile(), { arrows: arrows.map((arrow) => ({ ...arrow, ...typed[arrow.force] })) });
  const blamed = found.sides.filter(({ verdict }) => verdict === 'wrong').map(({ name }) => name);
  return {
    ...found,
    blamed,
    said: [found.headline, ...found.remarks].map(plainText).join(' ').replaceAll('\u00a0', ' '),
  };
}

const TRIANGLE = [
  ['W', 270, 400],
  ['P', 0, 300],
  ['R', bearing(-3, 4), 500],
];
const triangle = (tilt = 0, ...out) =>
  laid(
    TRIANGLE.map(([name, angle, size]) => [name, angle + tilt, size]),
    [0, 0],
    1,
    ...out,
  );
const SIZES = { W: { size: '400 lb' }, P: { size: '300 lb' }, R: { size: '500 lb' } };

test('any closed polygon with its own sizes is right, and one misprint is the only thing blamed', () =>
  fc.assert(
    fc.property(
      fc.array(between(0.6, 1), { minLength: 3, maxLength: 7 }),
      between(0, 360),
      between(50, 900),
      fc.nat(),
      (radii, turn, size, pick) => {
        const corners = radii.map((radius, i) => {
          const angle = (turn * Math.PI) / 180 + (2 * Math.PI * i) / radii.length;
          return [size * radius * Math.cos(angle), size * radius * Math.sin(angle)];
        });
        const arrows = (wrong) =>
          corners.map((from, i) => {
            const to = corners[(i + 1) % corners.length];
            const printed = ((i === wrong ? 1.15 : 1) * Math.hypot(to[0] - from[0], to[1] - from[1])) / size;
            return { force: `F${i}`, from, to, size: `${printed.toPrecision(3)} kN` };
          });
        expect(review(arrows(-1)).verdict).toBe('right');
        expect(review(arrows(pick % radii.length))).toMatchObject({
          verdict: 'wrong',
          blamed: [`F${pick % radii.length}`],
        });
      },
    ),
  ));

test('nothing is called right until a printed value could have been wrong', () => {
  for (const typed of [{}, { W: SIZES.W }]) expect(review(triangle(), typed).verdict).toBe('unsure');
  expect(review(triangle().slice(0, 2), SIZES).verdict).toBe('unsure');
  const slanting = laid(
    [
      ['A', 30, 300],
      ['B', 150, 300],
      ['C', 270, 300],
    ].map(([name, angle, size]) => [name, angle + 50, size]),
    [0, 0],
    1,
  );
  expect(review(slanting, { A: { angle: '75' } }).verdict).not.toBe('right');
});

test('gaps and sizes are answered in the unit that was typed', () => {
  // A chord of 4° on a radius of 500.
  expect(review(triangle(0, 'R'), SIZES).said).toMatch(/does not close The gap is 35 lb/);
  const measures = (typed) => review(triangle(), typed).sides.map(({ measures }) => measures.replace('\u00a0', ' '));
  expect(measures({ W: { size: '2.0 kN' }, P: { size: '1.5' } })).toEqual(['2 kN', '1.5 kN', '2.5 kN']);
  expect(measures({ W: { size: '400 kg' }, P: { size: '2943 N' } })).toEqual([
    '400 kg',
    '2940 N',
    expect.stringMatching(/^49[01]0 N/),
  ]);
});

test('a printed angle is checked on a tilted picture, from the line that is named', () =>
  fc.assert(
    fc.property(between(-12, 12), (tilt) => {
      const verdictOn = (R) => review(triangle(tilt), { R }).verdict;
      for (const [right, against] of [
        [53.1, 'horizontal'],
        [126.9, 'horizontal'],
        [36.9, 'vertical'],
        [36.9, 'W'],
      ]) {
        expect(verdictOn({ angle: `${right}°`, against })).toBe('right');
        // A tilt as large as the misprint could explain it.
        const mayBeTilt = against !== 'W' && Math.abs(Math.abs(tilt) - 4) < 2.5;
        expect(mayBeTilt ? ['wrong', 'unsure'] : ['wrong']).toContain(
          verdictOn({ angle: `${(right + 4).toFixed(1)}°`, against }),
        );
      }
      expect(review(triangle(tilt), { R: { angle: '37' } }).said).toMatch(/would fit .* from the vertical/);
    }),
  ));

test('an arrow against the others is a resultant only if the reader says so', () => {
  const arrows = triangle().map((arrow, i) => (i === 2 ? { ...arrow, from: arrow.to, to: arrow.from } : arrow));
  expect(review(arrows, SIZES)).toMatchObject({
    verdict: 'unsure',
    said: expect.stringMatching(/only if R runs the other/),
  });
  expect(review(arrows, { ...SIZES, R: { resultant: true } }).verdict).toBe('right');
});

test('two triangles that share a side close, unless an end is loose', () => {
  const shared = (out) => {
    const arrows = laid(WEDGE, [0, 0], 0.1, out, 8);
    return review([...arrows, { force: 'R2', from: arrows[2].from, to: [0, 0] }]).said;
  };
  expect(shared()).toMatch(/polygon closes.*share sides/);
  expect(shared('R1')).toMatch(/does not close/);
});

test('bad entries are refused by name, and an angle follows the arrow that it is measured from', () => {
  expect(() => readPrinted(blankFile(), 'R', 'size', '3 mm')).toThrow(/R.*is a length/);
  expect(() => readPrinted(blankFile(), 'R', 'size', '0 N')).toThrow(/R.*zero/);
  expect(() => readPrinted(blankFile(), 'R', 'angle', 'phi')).toThrow(/angle of R as a number/);
  const arrows = [{ force: 'W' }, { force: 'R', angle: '30', against: 'W' }];
  expect(() => withArrowNamed(arrows, 0, 'R')).toThrow(/Another arrow/);
  expect(withArrowNamed(arrows, 0, 'G')[1].against).toBe('G');
  expect(withoutArrow(arrows, 0)).toEqual([{ force: 'R' }]);
});

test('a gap that a hasty tracing could leave is neither passed nor blamed', () => {
  // Chords on a radius of 500, beside a careful miss of 5·√3 and a hasty one of 5·√6.
  const verdicts = [0.5, 1.2, 2].map((by) => review(triangle(0, 'R', by), SIZES).verdict);
  expect(verdicts).toEqual(['right', 'unsure', 'wrong']);
});

test('once the problem is built, its arrows are matched and a figure true to wrong numbers is found out', () => {
  const file = { ...exampleFile('wedge-shifts-block'), printed: undefined };
  const scene = sceneOf(analyse(file));
  const truth = truthOf(scene);
  const outline = laid(WEDGE, [0, 0], 0.1);
  const drawn = [...outline, { force: 'R2', from: outline[2].from, to: [0, 0] }];
  const headline = (factor) => {
    const arrows = drawn.map(({ from, to }, i) => ({
      force: `F${i + 1}`,
      from,
      to,
      size: WEDGE[i] && `${((factor * WEDGE[i][2]) / 1000).toFixed(3)}${i ? '' : ' kN'}`,
    }));
    const picture = { image: 'data:image/png;base64,', width: 900, height: 900, alone: true, arrows };
    const matches = likelyMatches(file, picture, truth);
    expect([review(arrows).verdict, matches]).toEqual(['right', drawn.map(({ force }) => force)]);
    const matched = withMatches(file, picture, matches, scene.results);
    const drawing = reviewTracing('force', matched.pictures.force, scene.problem, truth);
    return plainText(verdictOnBook(analyse(matched), [drawing]).headline);
  };
  expect(headline(1)).toMatch(/is right/);
  expect(headline(1.2)).toMatch(/The book’s .* are wrong/);
});
