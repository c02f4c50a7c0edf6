import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, direction, step, vec } from '../../geometry/vec';
import { exampleFile } from '../../src/examples';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { exerciseFile } from '../../src/practice/course';
import { lessonsOf } from '../../src/practice/lesson';
import { practiceScene } from '../../src/practice/scene';
import { scoreOf } from '../../src/practice/score';
import { withParam } from '../../src/problem/fields';
import { atan, bearing, between, cos, expectNear, sin } from '../support/problems';
import { allChecked, drew, faultless, faultsIn, triangle } from '../support/student';

const stroke = (kind, [x, y], angle = 0, size = 1) => ({
  kind,
  surface: 'space',
  from: vec(x, y),
  to: step(vec(x, y), direction(angle), size),
});
const [arrow, line, circle] = ['arrow', 'line', 'circle'].map((kind) => stroke.bind(null, kind));
const point = (at) => stroke('point', at, 0, 0);
const lessonOf = (file) => lessonsOf(file, 'drawing')[0];
const tan = (angle) => sin(angle) / cos(angle);

describe('a ladder against a smooth wall', () => {
  const ladder = lessonOf(exampleFile('ladder'));
  const [top, middle, meeting] = [
    [2, 4 * sin(60)],
    [1, 2 * sin(60)],
    [1, 4 * sin(60)],
  ];
  const [weight, wall, floor] = [arrow(middle, 270), arrow(top, 180), arrow([0, 0], 90)];
  const reaction = bearing(...meeting);
  const attempt = (change) => ({
    'free ladder': drew(weight, wall, floor),
    motion: drew(arrow([0, 0.1], 180, 0.4)),
    'meet ladder': drew(point(meeting)),
    'line A': drew(line([0, 0], reaction)),
    'polygon panel 0': triangle(['W', 270, 300], ['A', reaction], ['B', 180], 50),
    answers: { strokes: [], answers: { 'A.mu': String(1 / (2 * tan(60))) } },
    ...change,
  });

  test('drawn from the closed form, it has full marks', () => {
    expect(scoreOf(ladder, allChecked(ladder, attempt()))).toBe(1);
  });

  test.each([
    [[], 'friction drawn beside the normal force', { 'free ladder': drew(weight, wall, floor, arrow([0, 0], 0)) }],
    [['B: missing'], 'no force at the wall', { 'free ladder': drew(weight, floor) }],
    [['extra: extra'], 'a force in mid-air', { 'free ladder': drew(weight, wall, floor, arrow([-1.5, 3], 0)) }],
    [['extra: extra'], 'friction at the smooth wall', { 'free ladder': drew(weight, wall, floor, arrow(top, 90)) }],
    [['B: wrong'], 'a wall that pulls', { 'free ladder': drew(weight, arrow(top, 0), floor) }],
    [['W: wrong'], 'the weight in the wrong place', { 'free ladder': drew(arrow([1.6, 2.8], 270, 0.5), wall, floor) }],
    [['A: wrong-sense'], 'a foot that slides in', { motion: drew(arrow([0, 0.1], 0, 0.4)) }],
    [['meet ladder: wrong'], 'the meeting point on the ladder', { 'meet ladder': drew(point(middle)) }],
    [['A: wrong'], 'a reaction along the ladder', { 'line A': drew(line([0, 0], 60)) }],
  ])('%j for %s', (faults, _, change) => expect(faultsIn(ladder, attempt(change))).toEqual(faults));

  test('what follows from a misplaced meeting point loses nothing more', () => {
    const angle = bearing(1.5, meeting[1]);
    const change = {
      'meet ladder': drew(point([1.5, meeting[1]])),
      'line A': drew(line([0, 0], angle)),
      'polygon panel 0': triangle(['W', 270, 300], ['A', angle], ['B', 180], 50),
      answers: { strokes: [], answers: { 'A.mu': String(1.5 / meeting[1]) } },
    };
    expect(faultsIn(ladder, attempt(change))).toEqual(['meet ladder: wrong']);
  });
});

describe('a bell crank', () => {
  const crank = lessonOf(exampleFile('bell-crank'));
  const radius = 50 * sin(atan(0.2));
  const aim = (arm) => bearing(180, 120) + (Math.asin(arm / Math.hypot(180, 120)) * 180) / Math.PI;
  const attempt = ({ turn = 0, drawn = radius, arm = drawn, centre = [0, 0] } = {}) => ({
    'free crank': drew(arrow([180, 0], 270, 40), arrow([0, 120], 180, 40), arrow([0, 0], 0, 40), arrow([0, 0], 90, 40)),
    motion: drew(arrow([turn ? 10 : -10, 60], turn, 20)),
    'circle R': drew(circle(centre, 0, drawn)),
    'meet crank': drew(point([180, 120])),
    'tangent R': drew(line([180, 120], aim(arm))),
    'polygon panel 0': triangle(['P', 270, 100], ['R', aim(arm)], ['T', 180], 20),
  });

  test.each([
    [[], {}],
    [['R: wrong-tangent'], { arm: -radius }],
    [['R: wrong-sense'], { turn: 180, arm: -radius }],
    [['R: no-friction'], { arm: 0 }],
    [['R: shaft-radius'], { drawn: 50 }],
    [['R: shaft-radius'], { arm: 50 }],
    [['R: wrong'], { centre: [20, 0] }],
    [['R: wrong'], { arm: 2 * radius }],
  ])('%j for %j', (faults, beliefs) => expect(faultsIn(crank, attempt(beliefs))).toEqual(faults));
});

describe('a block on a slope', () => {
  const block = lessonOf(exampleFile('incline-up'));
  const phi = atan(0.25);
  const attempt = (edge, slip = 20) => {
    const whole = faultless(block);
    const [{ from }] = whole.motion.strokes;
    return {
      ...whole,
      motion: drew({ ...arrow([0, 0]), from, to: add(from, direction(slip)) }),
      'lean R': drew(line([0, 0], edge)),
      'polygon panel 0': triangle(['W', 270, 1000], ['R', edge], ['P', 35], 200),
    };
  };

  test.each([
    [[], 110 + phi, 20],
    [['R: wrong-side'], 110 - phi, 20],
    [['R: wrong-sense'], 110 - phi, 200],
    [['R: no-friction'], 110, 20],
    [['R: from-surface'], 200 - phi, 20],
    [['R: inexact'], 112 + phi, 20],
    [['R: wrong'], 118 + phi, 20],
  ])('%j for an edge at %d° and a slip at %d°', (faults, edge, slip) => {
    expect(faultsIn(block, attempt(edge, slip))).toEqual(faults);
  });

  test('the figure shows no reaction, then no slip, and never a cone', () => {
    const frame = { width: 700, height: 600, magnify: 1 };
    const [free, motion, lean] = block.tasks.map((task) => {
      const scene = practiceScene(block, faultless(block), task);
      const { shapes } = drawDiagram('space', scene, {
        ...frame,
        camera: fitCamera('space', scene, frame, scene.step),
      }).finish();
      const own = shapes.filter(({ part }) => part?.id === 'R');
      const labels = own.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []);
      return [
        labels.includes('R'),
        own.some(({ kind }) => kind === 'arrow'),
        own.some(({ kind, fill }) => kind === 'path' && fill),
        labels.some((text) => text.includes('0.25')),
      ];
    });
    expect([free, motion, lean]).toEqual([
      [false, false, false, true],
      [true, false, false, true],
      [true, true, false, true],
    ]);
  });
});

describe('slip or tip', () => {
  test('the one that governs is right, and the other is named', async () => {
    await fc.assert(
      fc.property(between(0.3, 1.7), between(0.2, 0.8), (h, mu) => {
        fc.pre(Math.abs(mu * h - 0.4) > 0.01);
        const lesson = lessonOf(withParam(withParam(exampleFile('slip-or-tip'), 'h', h), 'mu', mu));
        const [slips, tips] = [arrow([0.3, 0.1], 0, 0.3), point([0.8, 0])].map((shown) =>
          faultsIn(lesson, { ...faultless(lesson), 'end 0: motion': drew(shown) }),
        );
        expect(mu * h > 0.4 ? [tips, slips] : [slips, tips]).toEqual([[], ['R: wrong-mode']]);
      }),
      { numRuns: 30 },
    );
  });

  test('tipping about the other corner is the wrong way', () => {
    const lesson = lessonOf(exampleFile('slip-or-tip'));
    expect(faultsIn(lesson, { ...faultless(lesson), 'end 0: motion': drew(point([0, 0])) })).toEqual([
      'R: wrong-sense',
    ]);
  });
});

describe('a question', () => {
  const asked = (lesson, name) =>
    lesson.tasks.flatMap(({ questions }) => questions.filter((each) => each.name === name).map(({ value }) => value));

  test('has a part for each end of a range', () => {
    const [least, greatest] = asked(lessonOf(exerciseFile('incline-range')), 'P');
    expectNear(least, 500 * tan(35 - atan(0.25)));
    expectNear(greatest, 500 * tan(35 + atan(0.25)));
  });

  test('reads a rope’s slip from the way that an arrow passes the drum', () => {
    const lesson = lessonOf(exampleFile('counterweight'));
    const whole = faultless(lesson);
    const [crate] = whole['end 1: motion'].strokes;
    const faults = (angle) => faultsIn(lesson, { ...whole, 'end 1: motion': drew(crate, arrow([0.3, 0], angle, 0.1)) });
    expect([faults(270), faults(90)]).toEqual([[], ['T.wrap1: wrong-sense']]);
    expectNear(asked(lesson, 'W2')[1], 800 * (sin(35) + 0.25 * cos(35)) * Math.exp((0.3 * 125 * Math.PI) / 180));
  });

  test('does not charge twice for a tension that was carried wrongly round the drum', () => {
    const lesson = lessonOf(exampleFile('counterweight'));
    const whole = faultless(lesson);
    const [wrap, weight] = ['end 0: wrap T.wrap1', 'end 0: polygon panel 2'];
    const doubled = { answers: { W2: `2*${whole[weight].answers.W2}` }, scale: 2 * whole[weight].scale };
    const attempt = {
      ...whole,
      [wrap]: { strokes: [], answers: { 'T.t2': doubled.answers.W2 } },
      [weight]: { ...whole[weight], ...doubled },
    };
    expect(faultsIn(lesson, attempt)).toEqual(['T.t2: wrong']);
  });

  test('draws the painter away from the rung that is asked', () => {
    const lesson = lessonOf(exampleFile('ladder-climbed'));
    const wall = (0.35 * 87) / (1 + 0.35 * 0.25);
    const rung = (6 * wall * (tan(62) + 0.25) - 12 * 3) / 75;
    expectNear(asked(lesson, 's')[0], rung, 1e-6);
    for (const task of lesson.tasks) {
      const { at } = practiceScene(lesson, {}, task).problem.forces.find(({ id }) => id === 'G');
      expect(Math.abs(Math.hypot(at.x, at.y) - rung)).toBeGreaterThan(0.6);
    }
  });
});
