import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { copy, paste } from '../../src/editor/clipboard';
import { Editor } from '../../src/editor/editor';
import { convertUnits } from '../../src/editor/edits/convert';
import { removeParam } from '../../src/editor/edits/properties';
import { remove } from '../../src/editor/edits/remove';
import { rename } from '../../src/editor/edits/rename';
import { arrange, sliding, turning } from '../../src/editor/shapes/arrange';
import { flipped, motionWarning, withMotion } from '../../src/editor/shapes/kinematics';
import { moveCorner, setWedgeAngle } from '../../src/editor/shapes/reshape';
import { makeSlopeSlider } from '../../src/editor/shapes/slopes';
import { blankFile, pinnedDown, sketchOf } from '../../src/editor/sketch';
import { chapters, exampleFile } from '../../src/examples';
import { withGiven } from '../../src/file/givens';
import { readProblemFile } from '../../src/file/json';
import { withParam } from '../../src/problem/fields';
import { resultNames } from '../../src/problem/results';
import { unitLabel } from '../../src/problem/units';
import { Values } from '../../src/problem/values';
import { hasMotion } from '../../src/problem/variants';
import { typedAngle } from '../../src/sketch/angles';
import { allParts } from '../../src/sketch/names';
import { snapPoint } from '../../src/sketch/snap';
import { pack, unpackProblem } from '../../src/storage/packing';
import { SavedProblems } from '../../src/storage/saved-problems';
import { plainText } from '../../src/text';
import { drawn } from '../support/drawing';
import { inputFile } from '../support/inputs';
import { atan, cos, expectAnswers, expectNear, sin, solve, tan } from '../support/problems';

const examples = chapters().flatMap((chapter) => chapter.examples);
const body = (id) => ({ kind: 'body', id });
/** Every force and moment that is not next to nothing, in the given units. */
function magnitudes(file, units = file.units) {
  const { solutions, problem } = solve(file);
  const converter = new Values({ bodies: [], forces: [], units });
  const sizes = resultNames(problem).filter(
    ({ name, kind }) => ['force', 'moment'].includes(kind) && Math.abs(solutions[0].algebraic[name]) > 1e-3,
  );
  return Object.fromEntries(
    sizes.map(({ name, kind }) => [
      name,
      solutions[0].algebraic[name] * converter.number([], kind, `1 ${unitLabel(kind, file.units)}`),
    ]),
  );
}
const expectSame = (changed, wanted, tolerance = 1e-7) =>
  expectAnswers({ ...solve(changed), solutions: solve(changed).solutions.slice(0, 1) }, [wanted], tolerance);

describe('drawing', () => {
  const onSlope = () =>
    drawn(
      [
        'ground',
        [
          [0, 0],
          [400, 300],
        ],
        { angle: '3:4' },
      ],
      [
        'block',
        [
          [160, 120],
          [200, 260],
        ],
        { mu: '0.9' },
      ],
      ['weight', [[190, 190]], { weight: '100' }],
    );

  test('a block begun on a slope sits on it, with the slope’s normal', () => {
    expectAnswers(solve(onSlope()), [{ 'R1.N': 80, 'R1.F': 60 }], 1e-7);
  });

  test('tilting the ground tilts the block that rests on it', () => {
    expectAnswers(
      solve(moveCorner(onSlope(), { kind: 'ground', id: 'slope' }, 1, { x: 500 * cos(20), y: 500 * sin(20) })),
      [{ 'R1.mu': tan(20) }],
      1e-6,
    );
  });

  test('friction typed on the ground is there for what is drawn on it later', () => {
    const file = drawn(
      [
        'ground',
        [
          [0, 0],
          [400, 0],
        ],
        { mu: '0.3' },
      ],
      [
        'block',
        [
          [100, 0],
          [200, 80],
        ],
      ],
    );
    expect(file.forces).toMatchObject([{ type: 'contact', mu: 0.3 }]);
  });

  test('a slope made a slider takes the push along it too', () => {
    const pushed = drawn(
      [
        'ground',
        [
          [0, 0],
          [400, 300],
        ],
        { angle: '3:4' },
      ],
      [
        'block',
        [
          [160, 120],
          [200, 260],
        ],
      ],
      ['weight', [[190, 190]], { weight: '100' }],
      [
        'force',
        [
          [190, 190],
          [390, 340],
        ],
        { angle: '3:4' },
      ],
    );
    expectAnswers(
      solve(withParam(makeSlopeSlider(pushed, { kind: 'ground', id: 'slope' }), 'alpha', 50)),
      [{ P: 100 * sin(50) }],
      1e-6,
    );
  });

  test('a level cord onto a pulley stays level, and touches it', () => {
    const file = drawn(
      [
        'block',
        [
          [0, 0],
          [100, 80],
        ],
      ],
      [
        'disc',
        [
          [300, 0],
          [342, 0],
        ],
      ],
      [
        'cord',
        [
          [100, 40],
          [300, 40],
          [300, 40],
        ],
      ],
    );
    const height = expect.closeTo(file.bodies[1].radius, 6);
    expect(file.cords[0].path).toEqual([
      { on: 'block', at: [100, height] },
      { on: 'disc', at: [expect.closeTo(300, 4), height] },
    ]);
  });

  test('a ladder’s typed length scales the ground that it was drawn against', () => {
    const file = drawn(
      [
        'ground',
        [
          [-100, 0],
          [300, 0],
        ],
      ],
      [
        'ground',
        [
          [300, 0],
          [300, 500],
        ],
      ],
      [
        'bar',
        [
          [0, 0],
          [300, 400],
        ],
        { length: '5 m' },
      ],
    );
    expect(file.forces.map(({ at }) => at)).toEqual([
      [0, 0],
      [3000, 4000],
    ]);
  });

  test('a disc in a corner touches both surfaces', () => {
    const file = drawn(
      [
        'ground',
        [
          [0, 0],
          [400, 0],
        ],
      ],
      [
        'ground',
        [
          [0, 0],
          [0, 300],
        ],
      ],
      [
        'disc',
        [
          [100, 100],
          [100, 2],
        ],
      ],
      [
        'force',
        [
          [100, 100],
          [0, 0],
        ],
        { size: '50', angle: '3:4' },
      ],
    );
    expectAnswers(solve(file), [{ R1: 30, R2: 40 }]);
  });

  test('a bar’s ends touch floor and wall', () => {
    const file = drawn(
      [
        'ground',
        [
          [-100, 0],
          [300, 0],
        ],
      ],
      [
        'ground',
        [
          [300, 0],
          [300, 500],
        ],
      ],
      [
        'bar',
        [
          [0, 0],
          [300, 400],
        ],
      ],
      ['weight', [[150, 200]], { weight: '80' }],
    );
    expectAnswers(solve(withGiven(file, ['forces', 0, 'mu'], '?')), [{ R2: 30, 'R1.mu': 3 / 8 }]);
  });

  test('a pin where two bars meet joins them, and follows when one is reshaped', () => {
    const file = drawn(
      [
        'bar',
        [
          [0, 0],
          [200, 200],
        ],
      ],
      [
        'bar',
        [
          [200, 200],
          [400, 0],
        ],
      ],
      ['pin', [[0, 0]]],
      ['pin', [[400, 0]]],
      ['pin', [[200, 200]]],
      ['weight', [[200, 200]], { weight: '100' }],
    );
    expectAnswers(solve(file), [{ 'R.x': 50 }]);
    expectAnswers(solve(moveCorner(file, body('bar'), 1, { x: 200, y: 100 })), [{ 'R.x': 100 }]);
  });

  test('a body pulled free loses its contact, and one put back gains one', () => {
    const lifted = arrange(onSlope(), [body('block')], sliding({ x: 0, y: 50 }), true);
    expect(lifted.forces.map(({ id }) => id)).toEqual(['W']);
    expect(arrange(lifted, [body('block')], sliding({ x: 40, y: -20 })).forces[1]).toMatchObject({
      type: 'contact',
      ground: 'slope',
    });
  });

  test.each([
    ['corner', [3, 4], undefined, [0, 0]],
    ['intersection', [103, 73], undefined, [100, 75]],
    ['parallel', [161, 321], [0, 200], undefined],
    ['perpendicular', [-121, 358], [0, 200], undefined],
    ['tangent', [633, 40], [600 + 250 / 3, 0], [630, 40]],
    ['30°', [173, 402], [0, 300], undefined],
  ])('the pointer snaps: %s', (label, [x, y], from, wanted) => {
    const file = {
      ...blankFile(),
      ground: [
        { id: 'a', from: [0, 0], to: [400, 300] },
        { id: 'b', from: [100, -200], to: [100, 120] },
      ],
      bodies: [{ id: 'd', shape: 'disc', at: [600, 0], radius: 50 }],
    };
    const snap = snapPoint(sketchOf(file), { x, y }, { reach: 9, from: from && { x: from[0], y: from[1] } });
    expect(snap.label).toBe(label);
    if (wanted) expectNear(Math.hypot(snap.point.x - wanted[0], snap.point.y - wanted[1]), 0, 1e-9, 1);
  });
});

describe.each(examples)('$id', ({ file }) => {
  test('keeps its answer when a body is moved with all that it touches', () => {
    const ofShape = Object.entries(magnitudes(file)).filter(([name]) => !/\.(turning|arm)$/.test(name));
    expectSame(arrange(file, allParts(file), sliding({ x: 7, y: -3 })), Object.fromEntries(ofShape));
  });

  test('keeps its answer in other units, at any setting of its sliders', () => {
    const [force, length] = file.units.force === 'lb' ? ['N', 'mm'] : ['lb', 'in'];
    const angle = ['alpha', 'theta'].find((name) => file.params?.[name]);
    const turned = (each) => (angle ? withParam(each, angle, file.params[angle].value + 3) : each);
    expectSame(turned(convertUnits(file, { force, length })), magnitudes(turned(file), { force, length }));
  });

  test('keeps its answer when everything is renamed, or its sliders are removed', () => {
    const named = [
      ...allParts({ ...file, cords: [] }),
      ...(file.cords ?? []).map(({ id }) => ({ kind: 'force', id })),
      ...Object.keys(file.params ?? {}).map((id) => ({ kind: 'param', id })),
      ...Object.keys(file.derived ?? {}).map((id) => ({ kind: 'derived', id })),
      ...Object.keys(file.points ?? {}).map((id) => ({ kind: 'point', id })),
    ];
    const renamed = named.reduce((each, part) => rename(each, part, `new_${part.id}`), file);
    expectSame(
      renamed,
      Object.fromEntries(Object.entries(magnitudes(file)).map(([id, value]) => [`new_${id}`, value])),
    );
    expectSame(
      Object.keys(file.params ?? {})
        .filter((name) => ![undefined, '?'].includes(file.params[name].value) && name !== file.find?.param)
        .reduce(removeParam, file),
      magnitudes(file),
    );
  });

  test('can be copied whole into a blank page', () => {
    const { find, derived, printed, ...parts } = file;
    const pasted = paste({ ...blankFile(), units: file.units }, copy(file, allParts(file))).file;
    // The question stays behind, so it is asked again of the copy.
    const unknown = Object.entries(file.params ?? {}).filter(([, { value }]) => value === '?');
    const params = { ...pasted.params, ...Object.fromEntries(unknown) };
    expectSame({ ...pasted, params, ...(file.ask && { ask: file.ask }) }, magnitudes(parts));
  });

  test('has motions that can happen together', () => {
    expect(motionWarning(file)).toBeUndefined();
  });
});

describe('a collar whose place is the unknown', () => {
  const file = exampleFile('collar-on-a-spring');

  test('is still found once its outline is in the file', () =>
    expectAnswers(solve(pinnedDown(file)), [{ y: 0.4, S: 160 }], 1e-7));

  test('is not moved away from its spring', () =>
    expect(() => arrange(file, [body('collar')], sliding({ x: 0, y: 1 }))).toThrow(
      /place of the collar is the unknown/,
    ));

  test('is pasted beside another problem with its spring’s far end', () => {
    const pasted = paste(exampleFile('incline-repose'), copy(file, allParts(file))).file;
    const { at, far } = sketchOf(pasted).problem.forces.find(({ type }) => type === 'spring');
    const perMetre = new Values(pasted).number([], 'length', '1 m');
    expectNear(Math.hypot(at.x - far.x, at.y - far.y), 0.5 * perMetre, 1e-7);
  });
});

describe('an example’s wedge', () => {
  const wedge = exampleFile('wedge-lifts-block');
  const push = (alpha) => 2000 * (tan(alpha + atan(0.4)) + 0.4);

  test('can be reshaped, and its slider still works after that', () => {
    const steeper = setWedgeAngle(wedge, 'wedge', 14);
    expectSame(steeper, { P1: push(14) });
    expect(steeper.params.alpha.value).toBe(14);
    expectSame(withParam(steeper, 'alpha', 10), { P1: push(10) });
  });

  test('is drawn at the slider’s angle even once its outline is in the file', () => {
    const { slope } = sketchOf(withParam(pinnedDown(wedge), 'alpha', 20)).layout.figures.get('wedge').form.wedge;
    expectNear(Math.abs((slope[1].y - slope[0].y) / (slope[1].x - slope[0].x)), tan(20), 1e-7);
  });

  test('turns with its neighbour, its contacts and its loads, but not the weight', () => {
    const tilted = sketchOf(arrange(wedge, [body('wedge')], turning({ x: 0, y: 0 }, 10))).problem.forces;
    expect(tilted.map((force) => force.normal ?? force.angle)).toEqual([270, 190, 92, 100, 10]);
  });
});

describe('motion', () => {
  const senses = (file) =>
    sketchOf(file).problem.forces.map(
      (force) => force.friction?.turn ?? (force.mu && force.slip !== undefined ? (force.slip + 360) % 360 : '-'),
    );
  const scrambled = (file) => file.forces.reduce((each, { id }, i) => (i % 2 ? flipped(each, id) : each), file);

  test.each([
    ['wedge-shifts-block', 'wedge', [0, 0], [0.1, -1]],
    ['wedge-shifts-block', 'block', [0, 0], [1, 0.2]],
    ['wedge-lifts-block', 'wedge', [0, 0], [1, 0]],
    ['wedge-withdrawn', 'wedge', [0, 0], [-1, 0]],
    ['blocks-on-a-cord', 'weight', [0, 0], [0, -1]],
    ['ladder-pushed', 'ladder', [0, 0], [-1, 0]],
    ['bell-crank', 'crank', [180, 0], [0, -1]],
    ['slider-crank', 'piston', [0, 0], [-1, 0]],
    ['four-bar', 'crank', [20, 56], [-1, 0]],
  ])('dragging sets every sense of %s (%s)', (id, dragged, [x, y], [dx, dy]) => {
    const file = exampleFile(id);
    expect(hasMotion(sketchOf(file).problem)).toBe(true);
    expect(senses(withMotion(scrambled(file), dragged, { x, y }, { x: dx, y: dy }))).toEqual(senses(file));
  });

  test('a drag that the supports forbid is refused, and one wrong sense is named', () => {
    const wedge = exampleFile('wedge-shifts-block');
    expect(() => withMotion(wedge, 'block', { x: 0, y: 0 }, { x: 0, y: 1 })).toThrow(/cannot move that way/);
    expect(plainText(motionWarning(flipped(wedge, 'R2')))).toMatch(/cannot all happen together. Flip R₂,/);
  });
});

test.each([
  ['30', 'horizontal', 160, 150],
  ['30', 'horizontal', 200, 210],
  ['20°', 'vertical', 300, 290],
  ['5-12-13', 'x', 100, 180 - atan(5 / 12)],
  ['10', 'surface R', 40, 30],
  ['beta / 3', 'surface R', 190, 195],
])('an angle of %s (%s), near %d°', (text, reference, current, wanted) => {
  const file = exampleFile('incline-up');
  expectNear(new Values(file).number([], 'angle', typedAngle(file, text, reference, current)), wanted);
});

test('deleting one end of a cord leaves the other its unknown', () => {
  expect(
    remove(inputFile('blocks-on-a-cord'), [{ kind: 'force', id: 'T1' }]).forces.find(({ id }) => id === 'T2').magnitude,
  ).toBe('?');
});

describe('what users have stored', () => {
  const fixture = (name) => readFileSync(`test/fixtures/version-1/${name}`, 'utf8');
  const expectWedge = (file) => expectAnswers(solve(file), [{ P: 2504.89875 }], 1e-7);

  test('a file of version 1 opens', () => expectWedge(readProblemFile(fixture('drawn-wedge.json'))));

  test('a link of version 1 opens with its view', () => {
    const { file, view } = unpackProblem(fixture('link.txt').trim());
    expectWedge(file);
    expect(view).toMatchObject({ step: 4, apart: true });
  });

  test('an autosave of version 1 opens, and one that cannot be read is kept', () => {
    const records = {
      'varignon.problem.a': fixture('autosave.json'),
      'varignon.problem.b': '{"savedAt":1,"revision":"r","file":{"varignon":9}}',
    };
    const [wedge, newer] = new SavedProblems({ keys: () => Object.keys(records), get: (key) => records[key] }).list();
    expectWedge(wedge.file);
    expect(newer).toMatchObject({ file: undefined, text: '{"varignon":9}' });
  });

  test('a link that unpacks without end is refused', () => {
    expect(() => unpackProblem(pack('x'.repeat(5e6)))).toThrow(/more than 2 MB/);
  });
});

test('values entered one after another all apply to the stroke just drawn, in one undo step', () => {
  const editor = new Editor(blankFile());
  editor.chooseTool('ground');
  editor.gesture.down({ diagram: 'space', at: { x: 0, y: 0 }, reach: 9 });
  editor.gesture.up({ diagram: 'space', at: { x: 400, y: 170 }, reach: 9 });
  for (const entry of [{ mu: '0.3' }, { angle: '25' }]) {
    editor.sketching.type(entry);
    editor.sketching.enter();
  }
  const [{ from, to, mu }] = editor.state.file.ground;
  expect([mu, editor.state.past.length]).toEqual([0.3, 1]);
  expectNear((to[1] - from[1]) / (to[0] - from[0]), Math.tan((25 * Math.PI) / 180), 1e-6);
});
