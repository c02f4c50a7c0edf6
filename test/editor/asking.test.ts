import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { copy, paste } from '../../src/editor/clipboard';
import { Editor } from '../../src/editor/editor';
import { convertUnits } from '../../src/editor/edits/convert';
import { withDistance } from '../../src/editor/edits/distance';
import { removeParam, withForceValue } from '../../src/editor/edits/properties';
import { remove } from '../../src/editor/edits/remove';
import { rename } from '../../src/editor/edits/rename';
import { withRigid } from '../../src/editor/edits/rigid';
import { arrange, sliding, turning } from '../../src/editor/shapes/arrange';
import { withMotion, withoutMotion } from '../../src/editor/shapes/kinematics';
import { askAngle, makeLeanSlider } from '../../src/editor/shapes/lean';
import { moveCorner, scaleDrawing, sizeBlock } from '../../src/editor/shapes/reshape';
import { makeSlopeSlider } from '../../src/editor/shapes/slopes';
import { sketchOf } from '../../src/editor/sketch';
import { withParam } from '../../src/problem/fields';
import { drawn } from '../support/drawing';
import { atan, cos, sin, tan } from '../support/problems';

const [block, bar] = ['block', 'bar'].map((id) => ({ kind: 'body', id }));
const force = (id) => ({ kind: 'force', id });
const indexOf = (file, id) => file.forces.findIndex((each) => each.id === id);
const points = (...numbers) => numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));

function edited(file, ...changes) {
  const editor = new Editor(file);
  for (const change of changes) expect(editor.apply(change)).toBeUndefined();
  return editor.state.file;
}

/** The one end of the range that is the greatest, or the least, by both routes. */
function expectEnd(file, end, wanted) {
  const { range } = analyse(file);
  for (const route of [range.graphical, range.algebraic]) expect(route.flat().at(end) / wanted).toBeCloseTo(1, 5);
}

const WEIGHT = 40 * 9.81;
const cabinet = (push = { distance: '1 m' }) =>
  drawn(
    ['ground', points(-200, 0, 200, 0), { mu: '0.35' }],
    ['block', points(0, 0, 100, 200), { width: '600', height: '1200' }],
    ['weight', points(250, 500), { weight: '40 kg' }],
    ['force', points(-300, 800, 0, 800), push],
  );

describe('a cabinet', () => {
  const TIPS = 0.3 * WEIGHT;

  test('whose size is typed tips, and its one unknown is asked', () => {
    expect(cabinet().ask).toBe('P');
    expectEnd(cabinet(), -1, TIPS);
  });

  test('that is only sketched slides, until a height is typed', () => {
    const file = drawn(
      ['ground', points(-200, 0, 200, 0), { mu: '0.35' }],
      ['block', points(0, 0, 100, 200)],
      ['weight', points(50, 100), { weight: '40 kg' }],
      ['force', points(-100, 150, 0, 150)],
    );
    expectEnd(file, -1, 0.35 * WEIGHT);
    expectEnd(
      edited(file, (now) => withDistance(now, 'P', 200)),
      -1,
      WEIGHT / 4,
    );
  });

  test('keeps its face as it is moved, widened, tilted and converted', () => {
    expectEnd(
      edited(cabinet(), (file) => arrange(file, [block], sliding({ x: 130, y: 70 }))),
      -1,
      TIPS,
    );
    expectEnd(
      edited(cabinet(), (file) => sizeBlock(file, block, 1, { x: 400, y: 0 })),
      -1,
      0.2 * WEIGHT,
    );
    const tilted = edited(cabinet(), (file) => arrange(file, [block], turning({ x: 0, y: 0 }, -5)));
    expectEnd(tilted, -1, WEIGHT * (0.3 * cos(5) - 0.6 * sin(5)));
    expectEnd(
      edited(cabinet(), (file) => convertUnits(file, { force: 'kN', length: 'ft' })),
      -1,
      TIPS / 1000,
    );
  });

  test('slides again once its face is off, or it cannot turn', () => {
    expectEnd(
      edited(cabinet(), (file) => withRigid(file, 'block', false)),
      -1,
      0.35 * WEIGHT,
    );
    const pointed = edited(cabinet(), (file) => withForceValue(file, 0, 'face', undefined));
    expect(pointed.forces[0].at).toEqual([300, 0]);
    expectEnd(
      edited(pointed, (file) => withForceValue(file, 0, 'face', true)),
      -1,
      TIPS,
    );
  });

  test('has a question that follows its force', () => {
    expect(edited(cabinet(), (file) => rename(file, force('P'), 'H')).ask).toBe('H');
    expect(edited(cabinet(), (file) => remove(file, [force('P')])).ask).toBeUndefined();
    const known = edited(cabinet(), (file) => withForceValue(file, indexOf(file, 'P'), 'magnitude', 50));
    expect(known.ask).toBeUndefined();
    expect(edited(known, (file) => paste(file, copy(cabinet(), [force('P')])).file).ask).toBe('P2');
  });

  test('is asked how high a known push may be', () => {
    expectEnd(cabinet({ size: '130', distance: '?' }), -1, (300 * WEIGHT) / 130);
  });

  test('is asked for the least μ from the entry bar', () => {
    const file = drawn(
      ['ground', points(-200, 0, 200, 0)],
      ['block', points(0, 0, 100, 100), { mu: '?' }],
      ['weight', points(50, 50), { weight: '200' }],
      ['force', points(-100, 50, 0, 50), { size: '50' }],
    );
    expectEnd(file, 0, 50 / 200);
  });

  test('is asked for a weight typed as ?, and its push gets the value that it was found at', () => {
    const editor = new Editor(cabinet());
    editor.chooseTool('weight');
    editor.sketching.type({ weight: '?' });
    const pointer = { diagram: 'space', at: { x: 300, y: 1200 }, reach: 9 };
    editor.gesture.down(pointer);
    editor.gesture.up(pointer);
    expect(editor.state.file.ask).toBe('W2');
    expect(editor.state.file.forces[2].magnitude).toBeCloseTo(TIPS, 1);
  });

  test('is freed again after the Motion tool', () => {
    const moving = edited(cabinet(), (file) => withMotion(file, 'block', { x: 300, y: 600 }, { x: 1, y: 0 }));
    expect(moving.forces[0].slip).toBe(0);
    expect(edited(moving, (file) => withoutMotion(file, 'block'))).toEqual(cabinet());
  });
});

describe('a tall block on a slope', () => {
  const slope = { kind: 'ground', id: 'slope' };
  const tall = (mu) =>
    drawn(
      ['ground', points(0, 0, 400, 70), { mu, angle: '10' }],
      ['block', points(200 * cos(10), 200 * sin(10), 240, 200), { width: '60', height: '150' }],
      ['weight', points(250, 120)],
    );

  test.each([
    ['0.9', atan(60 / 150)],
    ['0.3', atan(0.3)],
  ])('with μ %s gives way at the lesser of its two angles', (mu, angle) => {
    expectEnd(
      edited(tall(mu), (file) => askAngle(file, slope)),
      -1,
      angle,
    );
  });

  test('follows the slope’s slider', () => {
    const file = edited(tall('0.9'), (now) => makeSlopeSlider(now, slope));
    expect([21, 22].map((alpha) => analyse(withParam(file, 'alpha', alpha)).status)).toEqual([
      'solved',
      'no-equilibrium',
    ]);
  });
});

describe('a ladder', () => {
  const ladder = (angle, ...loads) =>
    drawn(
      ['ground', points(-100, 0, 200, 0), { mu: '0.3' }],
      ['ground', points(200, 0, 200, 300), { mu: '0.2' }],
      ['bar', points(0, 0, 200, 200), { length: '5000', angle }],
      ...loads,
    );
  const weightAt = (degrees, entry) => ['weight', points(2000 * cos(degrees), 2000 * sin(degrees)), entry];
  const climbed = () =>
    ladder('60', weightAt(60, { weight: '150', distance: '2.5 m' }), weightAt(60, { weight: '700', distance: '?' }));
  /** From the moments about the foot, with both ends about to slip. */
  const highest = (angle, length = 5000) =>
    (((0.3 * 850) / (1 + 0.3 * 0.2)) * length * (tan(angle) + 0.2) - 75 * length) / 700;

  test('is asked how far up', () => {
    expect(climbed().params).toEqual({ s: { value: '?', min: 0, max: 5000 } });
    expectEnd(climbed(), -1, highest(60));
  });

  test('keeps that question as it is turned, lengthened, converted and renamed', () => {
    expectEnd(
      edited(climbed(), (file) => moveCorner(file, bar, 1, { x: 5000 * cos(50), y: 5000 * sin(50) })),
      -1,
      highest(50),
    );
    const longer = edited(climbed(), (file) => scaleDrawing(file, { x: 0, y: 0 }, 2));
    expect(longer.params.s.max).toBeCloseTo(10000);
    expectEnd(longer, -1, highest(60, 10000));
    expectEnd(
      edited(climbed(), (file) => convertUnits(file, { force: 'N', length: 'm' })),
      -1,
      highest(60) / 1000,
    );
    expectEnd(
      edited(climbed(), (file) => rename(file, { kind: 'param', id: 's' }, 'd')),
      -1,
      highest(60),
    );
  });

  test('follows a slider for its angle', () => {
    const file = edited(climbed(), (now) => makeLeanSlider(now, 'bar'));
    expectEnd(withParam(file, 'theta', 45), -1, highest(45));
    const { ground, forces } = sketchOf(withParam(file, 'theta', 45)).problem;
    expect(ground[1].from.x).toBeCloseTo(forces[1].at.x);
    const turned = edited(file, (now) => moveCorner(now, bar, 1, { x: 5000 * cos(50), y: 5000 * sin(50) }));
    expect(turned.params.theta.value).toBe(50);
    expectEnd(turned, -1, highest(50));
  });

  test('is asked for its least angle, with a load that comes later', () => {
    const file = ladder('?', weightAt(45, { distance: '2.5 m' }));
    expectEnd(file, 0, atan((1 - 0.3 * 0.2) / (2 * 0.3)));
    expect(new Editor(file).apply((now) => arrange(now, [bar], turning({ x: 0, y: 0 }, 5)))).toMatch(/is the unknown/);
  });

  test('loses its unknown with the climber, or to a number, and a copy does not ask twice', () => {
    expect(edited(climbed(), (file) => remove(file, [force('W2')])).params).toEqual({});
    expect(edited(climbed(), (file) => withDistance(file, 'W2', '1 m')).params).toEqual({});
    expect(edited(climbed(), (file) => removeParam(file, 's')).params).toEqual({});
    const twice = edited(climbed(), (file) => paste(file, copy(file, [force('W2')])).file);
    expect(sketchOf(twice).problem.question.of).toBe('s');
    expect(new Editor(climbed()).apply((file) => withDistance(file, 'W', '6 m'))).toMatch(/from 0 to 5000 mm/);
  });
});

test('a rough pin is given no turn', () => {
  const file = drawn(['bar', points(0, 0, 300, 0)], ['pin', points(100, 0), { radius: '20', mu: '0.2' }]);
  expect(file.forces[0]).not.toHaveProperty('turn');
});

describe('a typed size keeps a body on what it touches', () => {
  const SIZE = { mu: '0.45', width: '800', height: '1900' };
  const floor = ['ground', points(-400, 0, 400, 0)];
  const contacts = (file) => file.forces.map(({ normal, mu }) => [Math.round(normal), mu]);

  test.each([
    [0, 0, 100, 200],
    [100, 0, 0, 200],
    [0, 200, 100, 0],
    [100, 200, 0, 0],
  ])('a block dragged from %d, %d to %d, %d', (...corners) => {
    const file = drawn(floor, ['block', points(...corners), SIZE]);
    expect(contacts(file)).toEqual([[90, 0.45]]);
    expect(new Set(file.bodies[0].outline.map(([, y]) => y))).toEqual(new Set([0, 1900]));
  });

  test('a block dragged down to a slope, to another block, or from a wall', () => {
    const slope = ['ground', points(-400, -400, 400, 400)];
    expect(contacts(drawn(slope, ['block', points(-30, 200, 0, 0), SIZE]))).toEqual([[135, 0.45]]);
    const lower = ['block', points(-200, 0, 200, 100)];
    expect(drawn(floor, lower, ['block', points(-90, 300, 0, 100), SIZE]).forces[1].mu).toBe(0.45);
    const wall = ['ground', points(400, 0, 400, 600)];
    expect(contacts(drawn(floor, wall, ['block', points(400, 200, 250, 0), SIZE]))).toHaveLength(2);
  });

  test('a disc', () => {
    expect(drawn(floor, ['disc', points(0, 100, 0, 0), { radius: '250' }]).bodies[0].at).toEqual([0, 250]);
  });
});

test('a load that ends on the top of a beam snaps to its middle', () => {
  const file = drawn(['bar', points(0, 0, 3000, 0)], ['force', points(1506, 600, 1506, 12)]);
  expect(file.forces[0].at).toEqual([1500, 0]);
});
