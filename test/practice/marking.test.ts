import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, direction, scale, sub, vec } from '../../geometry/vec';
import { chapters, exampleFile } from '../../src/examples';
import { MISTAKES } from '../../src/practice/attempt';
import { exactPolygon } from '../../src/practice/exact';
import { hintsFor, withNextHint } from '../../src/practice/hints';
import { lessonsOf } from '../../src/practice/lesson';
import { checked, closestLesson } from '../../src/practice/marking';
import { markedPage } from '../../src/practice/report';
import { earnedOn, marksOf, scoreOf, worthOf } from '../../src/practice/score';
import { blankSet } from '../../src/practice/sets/problem-set';
import { withParam } from '../../src/problem/fields';
import { plainText } from '../../src/text';
import { INPUTS } from '../support/inputs';
import { atan, bearing, between, expectNear, sin } from '../support/problems';
import { allChecked, answered, arrow, chose, faultless, faultsIn, sizeDrawn, triangle } from '../support/student';

const [BLOCK, WEDGE] = ['polygon panel 0', 'polygon panel 1'];
const [wedge] = lessonsOf(exampleFile('wedge-shifts-block'), 'cards');
const [crank] = lessonsOf(exampleFile('bell-crank'), 'cards');
const [phi1, phi2] = [atan(0.3), atan(0.6)];

/** The 5° wedge as a student would draw it, with any of their beliefs changed. */
function wedgeAttempt({
  weight = 4905,
  floor = 90 + phi2,
  lean = 1,
  face = -phi1,
  back = face + 180,
  wall = 5 + phi1,
} = {}) {
  const block = triangle(['W', 270, weight], ['R3', floor], ['R2', face]);
  return {
    'lean R3': chose(lean),
    'lean R2': chose(-1),
    [BLOCK]: block,
    'lean R1': chose(1),
    [WEDGE]: triangle(['R2', back, sizeDrawn(block, 'R2')], ['R1', wall], ['P', 270]),
  };
}

/** The bell crank, whose reaction comes from the point (180, 120) and passes the shaft's centre at `arm`. */
function crankAttempt({ radius = 50 * sin(atan(0.2)), side = 1, arm = side * radius } = {}) {
  const angle = bearing(180, 120) + (Math.asin(arm / Math.hypot(180, 120)) * 180) / Math.PI;
  return {
    'circle R': answered({ 'R.circle': String(radius) }),
    'tangent R': chose(side),
    [BLOCK]: triangle(['P', 270, 100], ['R', angle], ['T', 180], 20),
  };
}

const changed = (attempt, key, change) => ({ ...attempt, [key]: { ...attempt[key], ...change(attempt[key]) } });
const withAnswer = (name, text) =>
  changed(wedgeAttempt(), WEDGE, ({ answers }) => ({ answers: { ...answers, [name]: text } }));
const withStrokes = (change) => changed(wedgeAttempt(), WEDGE, ({ strokes }) => ({ strokes: change(strokes) }));

test('the closed-form drawings are the published ones, and get full marks', () => {
  expectNear(sizeDrawn(wedgeAttempt()[WEDGE], 'P'), 2505, 1e-3);
  expectNear(sizeDrawn(crankAttempt()[BLOCK], 'T'), 136.2, 1e-3);
  expect(scoreOf(wedge, allChecked(wedge, wedgeAttempt()))).toBe(1);
  expect(scoreOf(crank, allChecked(crank, crankAttempt()))).toBe(1);
});

const SLIPS = [
  ['R3: wrong-side', 'chosen', wedge, wedgeAttempt({ lean: -1, floor: 90 - phi2 })],
  ['R3: wrong-side', 'drawn', wedge, wedgeAttempt({ floor: 90 - phi2 })],
  ['R1: no-friction', 'drawn', wedge, wedgeAttempt({ wall: 5 })],
  ['R: no-friction', 'through the centre of a pin', crank, crankAttempt({ arm: 0 })],
  ['R3: from-surface', 'drawn', wedge, wedgeAttempt({ floor: 180 - phi2 })],
  ['R: wrong-tangent', 'chosen', crank, crankAttempt({ side: -1 })],
  ['R: wrong-tangent', 'drawn', crank, crankAttempt({ arm: -9.806 })],
  ['R: shaft-radius', 'entered', crank, crankAttempt({ radius: 50 })],
  ['R: shaft-radius', 'drawn', crank, crankAttempt({ arm: 50 })],
  [
    'R2: not-reversed',
    'drawn',
    wedge,
    changed(wedgeAttempt({ back: -phi1 }), WEDGE, ({ answers }) => ({ answers: { ...answers, P: `-${answers.P}` } })),
  ],
  [
    'polygon: tail-to-tail',
    'drawn',
    wedge,
    withStrokes(([a, b, c]) => [a, arrow(b.name, a.from, add(a.from, sub(b.to, b.from))), c]),
  ],
  ['R1: missing', 'drawn', wedge, withStrokes((strokes) => strokes.filter(({ name }) => name !== 'R1'))],
  ['W: scale', 'drawn', wedge, wedgeAttempt({ weight: 4905 / 2 })],
  ['P: scale', 'read with another', wedge, withAnswer('P', '1252')],
  ['W: mass', 'drawn', wedge, wedgeAttempt({ weight: 500 })],
  ['P: mass', 'entered', wedge, withAnswer('P', '255.4')],
  ['P: sign', 'entered', wedge, withAnswer('P', '-2505')],
  ['P: unit', 'entered', wedge, withAnswer('P', '2505 kN')],
];

describe('a mistake is named, and is the only thing held against the attempt', () => {
  test.each(SLIPS)('%s, %s', (fault, _, lesson, attempt) => expect(faultsIn(lesson, attempt)).toEqual([fault]));

  test('every named mistake is made above, or in the space diagram’s tests', () => {
    const inSpace = ['wrong-sense', 'wrong-mode', 'extra'];
    expect(new Set([...SLIPS.map(([fault]) => fault.split(': ')[1]), ...inSpace])).toEqual(
      new Set(Object.keys(MISTAKES)),
    );
  });
});

describe('tolerances', () => {
  test('a line 2° out is inexact, and one 8° out is wrong', () => {
    expect(faultsIn(wedge, wedgeAttempt({ wall: 7 + phi1 }))).toEqual(['R1: inexact']);
    expect(faultsIn(wedge, wedgeAttempt({ wall: 13 + phi1 }))).toEqual(['R1: wrong']);
  });

  test('a length is right within 2 %', () => {
    expect(faultsIn(wedge, wedgeAttempt({ weight: 4905 * 1.019 }))).toEqual([]);
    expect(faultsIn(wedge, wedgeAttempt({ weight: 4905 * 1.03 }))).toEqual(['W: inexact']);
  });

  test('with a friction angle of 1.5°, a line may be only 0.5° out', () => {
    const [lesson] = lessonsOf(withParam(exampleFile('incline-up'), 'mu', Math.tan((1.5 * Math.PI) / 180)), 'cards');
    const drawnAt = (angle) => ({
      'lean R': chose(1),
      [BLOCK]: triangle(['W', 270, 1000], ['R', angle], ['P', 35], 100),
    });
    expect(faultsIn(lesson, drawnAt(111.5 + 0.45))).toEqual([]);
    expect(faultsIn(lesson, drawnAt(111.5 + 0.6))).toEqual(['R: inexact']);
    expect(faultsIn(lesson, drawnAt(110))).toEqual(['R: no-friction']);
  });

  test('small errors of the hand get full marks', async () => {
    const wobble = between(-0.9, 0.9);
    await fc.assert(
      fc.property(wobble, wobble, wobble, wobble, (a, b, c, d) => {
        const attempt = wedgeAttempt({
          weight: 4905 * (1 + a / 50),
          floor: 90 + phi2 + b,
          face: c - phi1,
          wall: 5 + phi1 + d,
        });
        expect(scoreOf(wedge, allChecked(wedge, attempt))).toBe(1);
      }),
    );
  });

  test('an answer may carry its own unit, or be a sum', () => {
    for (const text of ['2.505 kN', '5.01*500']) expect(faultsIn(wedge, withAnswer('P', text))).toEqual([]);
  });
});

describe.each([...chapters().flatMap(({ examples }) => examples), ...INPUTS])('$id', ({ file }) => {
  test.each(['cards', 'drawing'])(
    'can be practised by %s, with the sides in any order and for any of its answers',
    (level) => {
      const lessons = lessonsOf(file, level);
      expect(lessons).not.toEqual([]);
      const orders = [(sides) => sides, (sides) => sides.toReversed(), ([first, ...rest]) => [...rest, first]];
      for (const [lesson, order] of lessons.flatMap((each) => orders.map((arrange) => [each, arrange]))) {
        const attempt = faultless(lesson, order);
        expect(faultsIn(closestLesson(lessons, attempt), attempt)).toEqual([]);
      }
      expect(scoreOf(lessons[0], allChecked(lessons[0], {}))).toBe(0);
    },
  );
});

test('only the first check counts', () => {
  const slipped = checked(wedge, wedgeAttempt({ lean: -1 }), 'lean R3');
  const mended = allChecked(
    wedge,
    changed(slipped, 'lean R3', () => ({ choice: 1 })),
  );
  expect(faultsIn(wedge, mended)).toEqual([]);
  expect(scoreOf(wedge, mended)).toBeLessThan(1);
});

test('hints go from a nudge to the reason to the step, and only the step costs marks', () => {
  const task = wedge.tasks.find(({ key }) => key === WEDGE);
  const hints = hintsFor(wedge, task);
  expect(hints.slice(0, 3).map(({ level }) => level)).toEqual(['nudge', 'reason', 'step']);
  expect(hints.filter(({ text }) => plainText(text).includes('2505'))).toEqual([hints.at(-1)]);
  const after = (count) =>
    Array.from({ length: count }).reduce((work) => withNextHint(wedge, task, work), answered({}));
  expect([after(2).shown, after(3).shown]).toEqual([false, true]);
});

test('the exact polygon is laid from the student’s start, in their order', () => {
  const { strokes, ...work } = triangle(['W', 270, 4905], ['R2', -phi1], ['R3', 90 + phi2]);
  const shift = scale(direction(30), 4);
  const moved = strokes.map(({ name, from, to }) => arrow(name, add(from, shift), add(to, shift)));
  const exact = exactPolygon(
    wedge.tasks.find(({ key }) => key === BLOCK),
    { ...work, strokes: moved },
  );
  expect(exact.map(({ side, to }) => [side.name, to])).toEqual(
    moved.map(({ name, to }) => [name, vec(expect.closeTo(to.x), expect.closeTo(to.y))]),
  );
});

test('the marked attempt names the mistake, and keeps the student’s text as text', () => {
  const attempt = changed(wedgeAttempt({ weight: 500 }), WEDGE, () => ({ answers: { P: '<script>' } }));
  const handIn = { student: '<script>', set: blankSet(), attempts: [allChecked(wedge, attempt)] };
  const page = markedPage(handIn, [{ ...wedge, file: { ...wedge.file, title: '<b>&', description: '<script>' } }]);
  expect(page).toContain('Mass for weight');
  expect(page).not.toMatch(/<script|<b>&/);
});

test('a small angle that is worked out is held to a share of itself', () => {
  const [screw] = lessonsOf(withParam(exampleFile('screw'), 'lead', 0.2), 'cards');
  const faults = (angle) =>
    faultsIn(screw, { ...faultless(screw), 'screw.helix': answered({ 'screw.helix': String(angle) }) });
  expect(faults(atan(0.2 / Math.PI) + 0.1)).toEqual([]);
  expect(faults(3)).toEqual(['screw.helix: inexact']);
});

describe('marks', () => {
  test('are one for each side, the closure and each answer, less what each fault took', () => {
    const attempt = allChecked(wedge, withAnswer('P', '2600'));
    const task = wedge.tasks.at(-1);
    expect([worthOf(task), earnedOn(task, attempt[WEDGE])]).toEqual([3 + 1 + 2, 5.5]);
    expect(marksOf(wedge, attempt)).toEqual({ earned: 14.5, worth: 3 + 6 + 6 });
  });

  test('a plain wrong number is given no named cause', () => {
    for (const text of ['563', '11140', '209', '30060', '98.6', '1002', '6262'])
      expect(faultsIn(wedge, withAnswer('P', text))).toEqual(['P: wrong']);
  });

  test('under 1 in 25 numbers that are wrong by chance are given one', () => {
    const guesses = Array.from({ length: 400 }, (_, i) => (2505 * 10 ** (-2 + i / 100)).toPrecision(3));
    const named = guesses.filter((text) =>
      faultsIn(wedge, withAnswer('P', text)).some((fault) => !/wrong|inexact/.test(fault)),
    );
    expect(named.length).toBeLessThan(guesses.length / 25);
  });

  test('a hogging moment is right with either sign, and a signed answer states its convention', () => {
    const [beam] = lessonsOf(exampleFile('beam-overhanging'), 'cards');
    const hogging = (text) =>
      changed(faultless(beam), 'answers', ({ answers }) => ({ answers: { ...answers, 'beam.hogging': text } }));
    expect([hogging('4'), hogging('-4'), hogging('5')].map((attempt) => faultsIn(beam, attempt))).toEqual([
      [],
      [],
      ['beam.hogging: wrong'],
    ]);
    const [truss] = lessonsOf(exampleFile('truss-king-post'), 'cards');
    expect(truss.tasks.at(-1).questions[0].convention).toMatch(/Tension is positive/);
    expect(wedge.tasks.at(-1).questions.find(({ name }) => name === 'P').convention).toMatch(/Positive the way/);
  });
});
