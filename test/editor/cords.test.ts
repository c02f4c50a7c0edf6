import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { withTension } from '../../src/editor/cords/tension';
import { mounted } from '../../src/editor/cords/wheels';
import { askAt, askFor, askNothing } from '../../src/editor/edits/ask';
import { convertUnits } from '../../src/editor/edits/convert';
import { withFaces } from '../../src/editor/edits/faces';
import { pullHandle } from '../../src/editor/gestures/grips';
import { arrange, sliding } from '../../src/editor/shapes/arrange';
import { flipped } from '../../src/editor/shapes/kinematics';
import { askAngle } from '../../src/editor/shapes/lean';
import { askPlace } from '../../src/editor/shapes/place';
import { setRadius } from '../../src/editor/shapes/reshape';
import { makeSlopeSlider } from '../../src/editor/shapes/slopes';
import { sketchOf } from '../../src/editor/sketch';
import { exampleFile } from '../../src/examples';
import { givensOf, withGiven } from '../../src/file/givens';
import { readProblemFile } from '../../src/file/json';
import { withValue } from '../../src/problem/fields';
import { allParts } from '../../src/sketch/names';
import { fileText } from '../../src/storage/link';
import { plainText } from '../../src/text';
import { answerOf } from '../../src/ui/panel/question-wording';
import { handOn } from '../support/threading';

const RADIANS = Math.PI / 180;
const [sin, cos] = [Math.sin, Math.cos].map((of) => (degrees) => of(degrees * RADIANS));
const force = (id) => ({ kind: 'force', id });
const body = (id) => ({ kind: 'body', id });
const near = (values) => values.map((value) => expect.closeTo(value, 3));

function rangeOf({ file }) {
  const { range } = analyse(file);
  expect(range.agree).toBe(true);
  return range.algebraic.flat();
}

function resultsOf({ file }) {
  const [solution] = analyse(file).solutions;
  expect(solution.agree).toBe(true);
  return solution.algebraic;
}

const slide = (user, name, value) =>
  user.apply((file) => withGiven(file, givensOf(file).find((given) => plainText(given.name) === name).path, value));
const headings = ({ file }) => sketchOf(file).problem.forces.flatMap(({ strand }) => strand?.lay.heading ?? []);

const on = (along, up) => [along * cos(30) - up * sin(30), along * sin(30) + up * cos(30)];
const holding = (alpha) =>
  near(
    [-1, 1].map((way) => 500 * (sin(alpha) + way * 0.2 * cos(alpha)) * Math.exp(way * 0.3 * (90 + alpha) * RADIANS)),
  );

function slopeAndDrum(disc) {
  const user = handOn();
  user.draw('ground', [on(0, 0), on(300, 0)], { mu: '0.2' });
  user.draw('block', [on(70, 0), on(170, 64)]);
  user.draw('weight', [on(120, 32)], { weight: '500' });
  user.draw('disc', [on(370, 8), on(370, 42)], disc);
  return user;
}

function overDrum() {
  const user = slopeAndDrum();
  user.sweep([on(170, 30), on(370, 80), [400, 200], [358, 30]], { mu: '0.3' });
  return user;
}

/** The hanging weight is right under the side of the drum. */
function expectHanging({ file }) {
  const { problem, layout } = sketchOf(file);
  const { centre, radius } = problem.forces.find(({ wrap }) => wrap).wrap;
  expect(layout.figures.get('weight').centre.x).toBeCloseTo(centre.x + radius, 4);
}

describe('a block, a drum and a hanging weight', () => {
  test('can be threaded by taps, from either end, round a peg that was drawn rough', () => {
    const taps = [on(170, 30), [320, 240], [358, 30]];
    for (const places of [taps, taps.toReversed()]) {
      const user = slopeAndDrum({ mu: '0.3' });
      expect(user.file.pegs).toHaveLength(1);
      user.draw('cord', places);
      expect(user.file.pegs).toBeUndefined();
      expect(rangeOf(user)).toEqual(holding(30));
    }
  });

  test.each([false, true])('follows its slope’s slider and the search for its angle (tipping: %s)', (tips) => {
    const user = overDrum();
    if (tips) user.apply((file) => withFaces(file, 'block'));
    const slope = { kind: 'ground', id: 'slope' };
    user.apply((file) => makeSlopeSlider(file, slope));
    slide(user, 'α', 22);
    expect(rangeOf(user)).toEqual(holding(22));
    expectHanging(user);
    user.apply((file) => withGiven({ ...file, ask: undefined }, ['forces', 2, 'magnitude'], 300));
    user.apply((file) => askAngle(file, slope));
    const [least] = rangeOf(user);
    expect(500 * (sin(least) + 0.2 * cos(least)) * Math.exp(0.3 * (90 + least) * RADIANS)).toBeCloseTo(300, 3);
    expectHanging({ file: withGiven(user.file, ['params', 'alpha'], least) });
  });

  test('stays along the slope when the contact’s own slider turns it', () => {
    const user = overDrum();
    slide(user, 'Normal at R₁', 130);
    expect(rangeOf(user)).toEqual(holding(40));
    expectHanging(user);
  });

  test('keeps its weight under the drum as that is moved or grown, and the answer follows the new tangent', () => {
    const user = overDrum();
    user.drag(force('T.wrap1'), [-20, 90]);
    slide(user, 'Radius of peg', 50);
    expectHanging(user);
    const [rise] = headings(user);
    const [lift, wrap] = [rise - 30, (90 + rise) * RADIANS];
    expect(lift).toBeGreaterThan(15);
    expect(rangeOf(user)).toEqual(
      near(
        [-1, 1].map(
          (way) =>
            ((500 * (sin(30) + way * 0.2 * cos(30))) / (cos(lift) + way * 0.2 * sin(lift))) *
            Math.exp(way * 0.3 * wrap),
        ),
      ),
    );
    user.drag(body('weight'), [30, -40]);
    expectHanging(user);
  });

  test('asks for the drum’s μ, and gives the weight a number', () => {
    const user = overDrum();
    user.apply((file) => withGiven({ ...file, ask: undefined }, ['forces', 2, 'magnitude'], 700));
    user.apply((file) => askAt(file, ['cords', 0, 'path', 1, 'mu']));
    expect(rangeOf(user)[0]).toBeCloseTo(Math.log(700 / (500 * (sin(30) + 0.2 * cos(30)))) / (120 * RADIANS), 6);
  });

  test('takes its slips from the Motion tool, and a slip can be flipped', () => {
    const user = overDrum();
    user.draw('motion', [on(120, 32), on(40, 32)]);
    expect(user.file.cords[0].path[1].slip).toBe('back');
    expect([resultsOf(user).W2]).toEqual(holding(30).slice(0, 1));
    expect(flipped(user.file, 'T.wrap1').cords[0].path[1].slip).toBe('forward');
  });

  test('is the same in other units, under other names, and as a copy', () => {
    const user = overDrum();
    expect(user.editor.rename(force('T.t2'), 'rope')).toBeUndefined();
    expect(user.editor.state.selection).toEqual([force('rope.t2')]);
    user.editor.rename(body('block'), 'crate');
    user.apply((file) => convertUnits(file, { force: 'N', length: 'in' }));
    expect(rangeOf(user)).toEqual(holding(30));
    user.editor.set({ selection: allParts(user.file) });
    const other = handOn();
    other.editor.paste(user.editor.copySelection());
    expect(rangeOf(other)).toEqual(holding(30));
    other.editor.paste(user.editor.copySelection());
    expect(other.file.cords.map(({ id }) => id)).toEqual(['rope', 'rope2']);
    expect(headings(other)).toEqual(near([30, 270, 30, 270]));
  });

  test('leaves its peg when the cord is deleted, a free end when the weight is, and a straight cord when the peg is', () => {
    const without = (part) => {
      const user = overDrum();
      user.editor.select(part);
      user.editor.removeSelection();
      expect(user.editor.state.refusal).toBeUndefined();
      return user;
    };
    const bare = without(force('T.t1')).file;
    expect([bare.cords, bare.pegs]).toMatchObject([undefined, [{ id: 'peg', mu: 0.3 }]]);
    const held = without(body('weight'));
    expect(held.file.ask).toBe('T.t2');
    expect(rangeOf(held)).toEqual(holding(30));
    expect(without(force('T.wrap1')).file.cords[0].path.map((stop) => stop.on)).toEqual(['block', 'weight']);
  });

  test('switches its drum between a peg, a wheel on a shaft and a free pulley', () => {
    const user = overDrum();
    user.apply((file) => mounted(file, force('T.wrap1'), 'shaft').file);
    expect(rangeOf(user)).toEqual(near([-1, 1].map((way) => 500 * (sin(30) + way * 0.2 * cos(30)))));
    user.apply((file) => setRadius(file, 'wheel', 50));
    expectHanging(user);
    user.editor.undo();
    user.apply((file) => mounted(file, body('wheel'), 'peg').file);
    expect(rangeOf(user)).toEqual(holding(30));
    user.apply((file) => mounted(file, force('T.wrap1'), 'pulley').file);
    expect(rangeOf(user)).toEqual([]);
  });
});

describe('a capstan', () => {
  function capstan(entry) {
    const user = handOn();
    user.draw('disc', [
      [0, 0],
      [30, 0],
    ]);
    user.sweep(
      [
        [-200, 32],
        [70, 70],
        [70, -70],
        [-70, -70],
        [-70, 70],
        [200, 31],
      ],
      entry,
    );
    return user;
  }
  const grip = Math.exp(0.25 * 2 * Math.PI);

  test('takes a pull at its last end, and is asked about the other', () => {
    const user = capstan({ size: '100', mu: '0.25' });
    expect(user.file.ask).toBe('T.t2');
    expect(rangeOf(user)).toEqual(near([100 / grip, 100 * grip]));
    user.apply((file) => askFor(file, 'T.t1'));
    const { tension } = user.file.cords[0];
    expect(tension).toBeCloseTo(100 * grip, 0);
    expect(rangeOf(user)).toEqual(near([tension / grip, tension * grip]));
  });

  test('takes both pulls, and is asked for its μ', () => {
    const user = capstan({ size: '100', mu: '0.25' });
    user.apply((file) => withTension(file, 'T.t2', 900));
    user.apply((file) => askAt(file, ['cords', 0, 'path', 1, 'mu']));
    expect(rangeOf(user)[0]).toBeCloseTo(Math.log(9) / (2 * Math.PI), 6);
  });

  test('has an end that is dragged round it', () => {
    const user = capstan({ size: '100', mu: '0.25' });
    const { lay } = sketchOf(user.file).problem.forces[1].strand;
    const grip = { kind: 'corner', part: force('T.t2'), index: 1, point: lay.to };
    user.apply(
      (file) =>
        pullHandle(file, { grip, at: { x: 0, y: 0 }, force: 'T.t2' }, { x: -30 - lay.to.x + 1, y: -200 - lay.to.y }, 1)
          .file,
    );
    expect(rangeOf(user)[1]).toBeCloseTo(100 * Math.exp(0.25 * 2.5 * Math.PI), 3);
  });
});

test('a block and tackle of three parts is threaded by taps, and its weight is hung in one stroke', () => {
  const user = handOn();
  user.draw('disc', [
    [0, 0],
    [40, 0],
  ]);
  user.draw('disc', [
    [22, 200],
    [42, 200],
  ]);
  user.draw('disc', [
    [12, 330],
    [62, 330],
  ]);
  user.draw(
    'cord',
    [
      [0, 0],
      [0, -150],
    ],
    { weight: '900' },
  );
  user.sweep(
    [
      [0, 0],
      [-10, 235],
      [55, 235],
      [70, -60],
      [-70, -60],
      [-70, 400],
      [100, 400],
      [200, 200],
    ],
    { size: '?' },
  );
  expect(rangeOf(user)).toEqual(near([300, 300]));
});

test.each([
  [
    'open',
    [
      [0, 50],
      [300, 120],
      [420, 0],
      [300, -120],
      [0, -70],
      [-50, 0],
    ],
    -1,
  ],
  [
    'crossed',
    [
      [0, 50],
      [80, 40],
      [300, -120],
      [420, 0],
      [300, 120],
      [40, -70],
      [-50, 0],
    ],
    1,
  ],
])('an %s belt carries the torque that its small pulley’s wrap allows', (_, places, way) => {
  const user = handOn();
  user.draw('disc', [
    [0, 0],
    [40, 0],
  ]);
  user.draw('disc', [
    [300, 0],
    [380, 0],
  ]);
  user.sweep(places, { mu: '0.3' });
  user.draw('couple', [[0, 10]]);
  user.draw('couple', [[300, 10]]);
  user.apply((file) => withValue(file, ['cords', 0, 'maxTension'], 800));
  expect(user.file.ask).toBe('M');
  expect(readProblemFile(fileText(askNothing(user.file))).forces[2].moment).not.toBe('?');
  const wrap = Math.PI + 2 * way * Math.asin((80 + way * 40) / 300);
  expect(rangeOf(user)[1]).toBeCloseTo(40 * 800 * (1 - Math.exp(-0.3 * wrap)), 3);
});

test('a band brake on a lever slips when its drum is turned with the Motion tool', () => {
  const user = handOn();
  user.draw('bar', [
    [0, 0],
    [400, 0],
    [400, 0],
  ]);
  user.draw('pin', [[0, 0]]);
  user.draw(
    'force',
    [
      [400, 0],
      [400, -90],
    ],
    { size: '100' },
  );
  user.draw('disc', [
    [60, 200],
    [120, 200],
  ]);
  user.draw('pin', [[60, 200]]);
  user.draw('couple', [[60, 220]]);
  user.sweep(
    [
      [0, 0],
      [-30, 290],
      [150, 290],
      [125, 0],
    ],
    { mu: '0.3' },
  );
  const [far, grip] = [(100 * 400) / 120, Math.exp(0.3 * Math.PI)];
  expect(rangeOf(user)).toEqual(near([-60 * far * (grip - 1), 60 * far * (1 - 1 / grip)]));
  user.draw('motion', [
    [60, 240],
    [130, 240],
  ]);
  expect(resultsOf(user).M).toBeCloseTo(-60 * far * (grip - 1), 3);
});

test('a cord tied to a wheel’s rim leaves along its tangent', () => {
  const user = handOn();
  user.draw('disc', [
    [0, 0],
    [50, 0],
  ]);
  user.draw('pin', [[0, 0]]);
  user.draw('couple', [[0, 20]]);
  user.draw(
    'cord',
    [
      [49, 12],
      [52, -200],
    ],
    { weight: '80' },
  );
  expect(resultsOf(user).M).toBeCloseTo(80 * 50, 3);
});

test('a knot’s plain cord keeps its end in the direction of its slider', () => {
  const user = handOn();
  user.draw('cord', [
    [0, 0],
    [-173, 100],
  ]);
  user.draw('cord', [
    [0, 0],
    [100, 100],
  ]);
  user.draw('weight', [[0, 0]], { weight: '200' });
  slide(user, 'Angle of T₂', 90);
  expect(resultsOf(user).T2).toBeCloseTo(200, 6);
  expect(user.file.cords[1].path[1].at[0]).toBeCloseTo(0, 6);
});

test('a block on a spring rests in a band of places, and is not moved by hand meanwhile', () => {
  const user = handOn();
  user.draw(
    'ground',
    [
      [0, 0],
      [600, 0],
    ],
    { mu: '0.25' },
  );
  user.draw('block', [
    [250, 0],
    [350, 60],
  ]);
  user.draw('weight', [[300, 30]], { weight: '200' });
  user.draw(
    'spring',
    [
      [250, 30],
      [50, 30],
    ],
    { stiffness: '2', free: '150' },
  );
  expect(user.editor.apply((file) => askPlace(file, 'block', 'y'))).toMatch(/Ask for its Centre x/);
  user.apply((file) => askPlace(file, 'block', 'x'));
  user.drag(body('block'), [40, 0]);
  expect(rangeOf(user)).toEqual(near([250 - (0.25 * 200) / 2, 250 + (0.25 * 200) / 2]));
});

describe('a pulley that hangs in a cord', () => {
  const hung = (rigid) => ({
    varignon: 1,
    units: { length: 'mm' },
    bodies: [{ id: 'pulley', shape: 'disc', rigid, at: [0, 0], radius: 40 }],
    forces: [{ id: 'W', type: 'force', on: 'pulley', magnitude: 600, angle: 270, at: [0, 0] }],
    cords: [
      {
        id: 'T',
        path: [{ at: [-40, 300] }, { round: [0, 0], radius: 40, side: 'ccw', on: 'pulley' }, { at: [40, 300] }],
      },
    ],
  });
  const moved = (file) => withValue(file, ['cords', 0, 'path', 0, 'at'], [-240, 300]);

  test.each([false, true])('rolls to the middle when an end is moved (rigid: %s)', (rigid) => {
    const user = handOn(hung(rigid));
    user.apply(moved);
    expect(user.file.bodies[0].at).toEqual(near([-100, 0]));
    const lean = Math.atan2(140, 300) - Math.asin(40 / Math.hypot(140, 300));
    expect(resultsOf(user)['T.t1']).toBeCloseTo(300 / Math.cos(lean), 6);
  });

  test('says that it would roll, if the file has it elsewhere', () => {
    expect(plainText(analyse(moved(hung(true))).messages[0].text)).toContain('would roll along its cord');
  });
});

describe('a drum whose strand follows the slope’s slider', () => {
  const moved = (x, y) => arrange(exampleFile('counterweight'), [force('T.wrap1')], sliding({ x, y }));

  test('keeps the strand on the slider when it is moved along it', () =>
    expect(moved(0.3 * cos(35), 0.3 * sin(35)).cords[0].path[0].angle).toBe('alpha'));

  test('turns the strand, and changes the answer, when it is lifted', () => {
    const file = moved(0, 0.3);
    const wrap = sketchOf(file).problem.forces.find(({ id }) => id === 'T.wrap1').wrap.angle;
    expect(wrap).toBeGreaterThan(130);
    const pull = (800 * (sin(35) + 0.25 * cos(35))) / (cos(wrap - 125) + 0.25 * sin(wrap - 125));
    expect(rangeOf({ file })[1]).toBeCloseTo(pull * Math.exp(0.3 * wrap * RADIANS), 3);
  });
});

test('a force is drawn on a collar where the answer shows it, and goes with it', () => {
  const { editor } = handOn(exampleFile('collar-on-a-spring'));
  const at = (x, y) => ({ diagram: 'space', at: { x, y }, reach: 0.005, sought: 0.4 });
  editor.chooseTool('force');
  editor.gesture.down(at(0.02, -0.36));
  editor.gesture.move(at(0.02, -0.2));
  editor.gesture.up(at(0.02, -0.2));
  // At y = 0.225 the spring is 0.375 long, and lifts with 800 × 0.075 × 0.6 = 36.
  editor.sketching.type({ size: '92' });
  editor.sketching.enter();
  const { file, refusal } = editor.state;
  expect([refusal, file.params.y.value]).toEqual([undefined, '?']);
  expect(rangeOf({ file })).toEqual(near([0.225, 0.225]));
  expect(analyse(file).solutions[0].problem.forces.at(-1).at.y).toBeCloseTo(-0.225 + 0.04, 6);
});

describe('a cord that ties the upper of two blocks to a wall', () => {
  function tied() {
    const hand = handOn();
    hand.draw(
      'ground',
      [
        [0, 0],
        [800, 0],
      ],
      { mu: '0.3' },
    );
    hand.draw('ground', [
      [0, 0],
      [0, 500],
    ]);
    hand.draw('block', [
      [250, 0],
      [600, 150],
    ]);
    hand.draw(
      'block',
      [
        [300, 150],
        [550, 280],
      ],
      { mu: '0.25' },
    );
    hand.draw('weight', [[420, 70]], { weight: '300' });
    hand.draw('weight', [[420, 220]], { weight: '200' });
    hand.draw('cord', [
      [300, 215],
      [0, 215],
    ]);
    return hand;
  }
  const PULL = 0.25 * 200 + 0.3 * 500;
  const expectPull = (file) => expect(analyse(file).range.graphical).toEqual([near([-0.3 * 500, PULL])]);

  test.each([undefined, { size: '?' }])('stays a reaction when a pull is drawn with %j', (entry) => {
    const hand = tied();
    hand.draw(
      'force',
      [
        [600, 75],
        [750, 75],
      ],
      entry,
    );
    expectPull(hand.file);
    expect(
      answerOf(analyse(hand.file))
        .map((line) => plainText(line))
        .join(' '),
    ).toContain('the block slides to the right');
  });

  test('gets no number when the question turns from it to a known pull', () => {
    const hand = tied();
    hand.draw(
      'force',
      [
        [600, 75],
        [750, 75],
      ],
      { size: '80' },
    );
    hand.apply((file) => askFor(file, `${file.cords[0].id}.t1`));
    hand.apply((file) => askFor(file, 'P'));
    expectPull(hand.file);
  });
});
