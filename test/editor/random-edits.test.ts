import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { whatIsMissing } from '../../src/check/advice';
import { analyse } from '../../src/check/analyse';
import { strandsIn } from '../../src/editor/cords/stops';
import { withTension } from '../../src/editor/cords/tension';
import { MOUNTS, mounted, wheelsIn } from '../../src/editor/cords/wheels';
import { Editor } from '../../src/editor/editor';
import { askAt, askPull } from '../../src/editor/edits/ask';
import { convertUnits } from '../../src/editor/edits/convert';
import { withDistance } from '../../src/editor/edits/distance';
import { tippingUnchecked, withFaces } from '../../src/editor/edits/faces';
import { makeSlider, withForceValue } from '../../src/editor/edits/properties';
import { withRigid } from '../../src/editor/edits/rigid';
import { DISTANCE } from '../../src/editor/gestures/entries';
import { pullHandle } from '../../src/editor/gestures/grips';
import { drawOverlay } from '../../src/editor/gestures/overlay';
import { flipped, motionWarning } from '../../src/editor/shapes/kinematics';
import { askAngle } from '../../src/editor/shapes/lean';
import { askPlace } from '../../src/editor/shapes/place';
import { blankFile, sketchOf } from '../../src/editor/sketch';
import { TOOLS } from '../../src/editor/tools';
import { PICTURES } from '../../src/elements';
import { chapters } from '../../src/examples';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { givensOf, withGiven } from '../../src/file/givens';
import { readProblemFile } from '../../src/file/json';
import { typedValue } from '../../src/sketch/angles';
import { allParts } from '../../src/sketch/names';
import { fileText } from '../../src/storage/link';
import { packProblem, unpackProblem } from '../../src/storage/packing';
import { handOn } from '../support/threading';

const FRAME = { width: 500, height: 500, magnify: 1 };
const pick = (...values) => fc.noBias(fc.constantFrom(...values));
const nth = (list, n) => list[n % (list.length || 1)];
const spot = fc.record({ x: pick(-2, -1, 0, 0, 1, 2), y: pick(-1, 0, 0, 1, 2) });
const text = pick(
  '?',
  '0',
  '0.3',
  '5',
  '45',
  '-20',
  '120',
  '2 kg',
  '3:4',
  'N30°E',
  "30°15'",
  'NE',
  'least',
  'W',
  'nonsense',
  '1/0',
  '',
);

function pensOf({ file, ...state }) {
  const analysis = analyse(file);
  const drawing = analysis.solutions[0]?.drawing ?? analysis.setback;
  const scene = {
    problem: analysis.problem,
    pictures: PICTURES,
    drawing,
    results: drawing?.results ?? {},
    step: Number.POSITIVE_INFINITY,
    apart: false,
  };
  whatIsMissing(analysis.problem, analysis, true);
  return ['space', 'force'].map((kind) => {
    const pen = drawDiagram(kind, scene, { ...FRAME, camera: fitCamera(kind, scene, FRAME) });
    drawOverlay(pen, kind, { file, ...state }, false);
    return pen;
  });
}

const ACTIONS = {
  draw: (editor, { tool, spots, words, n }) => {
    const { unit } = sketchOf(editor.state.file).layout;
    const pointer = ({ x, y }) => ({
      diagram: tool === 'force' && n % 2 ? 'force' : 'space',
      at: { x: x * unit, y: y * unit },
      reach: unit / 10,
    });
    editor.chooseTool(tool);
    for (const [i, each] of spots.entries()) {
      editor.gesture.move(pointer(each));
      // A cord is swept past its wheels as well as clicked beside them.
      if (tool === 'cord' && n % 2 && i > 0 && i < spots.length - 1) continue;
      editor.gesture.down(pointer(each));
      editor.gesture.up(pointer(each));
    }
    if (TOOLS[tool].entries.length) editor.sketching.type({ [nth([...TOOLS[tool].entries, DISTANCE], n).name]: words });
    if (n % 7) editor.sketching.enter();
    editor.escape();
  },
  move: (editor, { spots: [to], n }) => {
    const { unit } = sketchOf(editor.state.file).layout;
    const pointer = (at) => ({
      diagram: 'space',
      at,
      reach: unit / 10,
      part: nth(allParts(editor.state.file), n),
      free: n % 5 === 0,
    });
    editor.chooseTool('select');
    editor.gesture.down(pointer({ x: 0, y: 0 }));
    editor.gesture.move(pointer({ x: to.x * unit, y: to.y * unit }));
    editor.gesture.up(pointer({ x: to.x * unit, y: to.y * unit }));
  },
  pull: (editor, { spots: [by], n }) => {
    editor.chooseTool('select');
    const [pen] = pensOf(editor.state);
    const handle = nth(pen.handles.toReversed(), n);
    const pulled =
      handle && pullHandle(editor.state.file, handle, { x: 30 * by.x, y: 30 * by.y }, pen.view.camera.zoom).file;
    if (pulled) editor.apply(() => pulled);
  },
  select: (editor, { n }) => editor.select(nth(allParts(editor.state.file), n), n % 3 === 0),
  remove: (editor) => editor.removeSelection(),
  duplicate: (editor) => editor.paste(editor.copySelection()),
  rename: (editor, { words, n }) =>
    editor.state.selection[0] && editor.rename(editor.state.selection[0], nth([words, 'μ <b>', 'alpha', 'Z'], n)),
  set: (editor, { words, n }) => {
    const index = n % editor.state.file.forces.length;
    const keys = {
      force: ['magnitude', 'angle'],
      contact: ['mu', 'normal', 'muK', 'rolling', 'face'],
      pin: ['mu', 'radius'],
      couple: ['moment'],
    }[editor.state.file.forces[index]?.type];
    if (keys) editor.apply((file) => withForceValue(file, index, nth(keys, n >> 2), words));
  },
  distance: (editor, { words, n }) =>
    editor.state.file.forces.length &&
    editor.apply((file) => withDistance(file, nth(file.forces, n).id, typedValue(words))),
  faces: (editor) => editor.apply((file) => tippingUnchecked(file).reduce(withFaces, file)),
  angle: (editor, { n }) => {
    const part = nth(
      allParts(editor.state.file).filter(({ kind }) => kind === 'body' || kind === 'ground'),
      n,
    );
    if (part) editor.apply((file) => askAngle(file, part));
  },
  flip: (editor, { n }) => editor.apply((file) => flipped(file, nth(sketchOf(file).problem.forces, n)?.id ?? '')),
  mount: (editor, { n }) => {
    const wheel = nth(wheelsIn(sketchOf(editor.state.file)), n);
    if (wheel) editor.apply((file) => mounted(file, wheel.part, nth(Object.keys(MOUNTS), n >> 2)).file);
  },
  tension: (editor, { words, n }) => {
    const strand = nth(strandsIn(sketchOf(editor.state.file)), n);
    if (strand)
      editor.apply((file) =>
        words === '?' ? askPull(file, strand.id) : withTension(file, strand.id, typedValue(words)),
      );
  },
  given: (editor, { words, n }) => {
    const given = nth(
      givensOf(editor.state.file).filter(({ path }) => path[0] === 'cords'),
      n,
    );
    if (given)
      editor.apply((file) => (n % 3 ? withGiven(file, given.path, typedValue(words)) : askAt(file, given.path)));
  },
  place: (editor, { n }) =>
    editor.state.file.bodies.length &&
    editor.apply((file) => askPlace(file, nth(file.bodies, n).id, nth(['x', 'y'], n >> 3))),
  rigid: (editor, { n }) =>
    editor.state.file.bodies.length && editor.apply((file) => withRigid(file, nth(file.bodies, n).id, n % 2 === 0)),
  slider: (editor, { n }) => {
    const given = nth(
      givensOf(editor.state.file).filter(({ path }) => path[0] !== 'params'),
      n,
    );
    if (given) editor.apply((file) => makeSlider(file, given.path, 'a'));
  },
  convert: (editor, { n }) =>
    editor.apply((file) => convertUnits(file, { force: nth(['lb', 'kN'], n), length: nth(['in', 'm', 'mm'], n) })),
  undo: (editor) => editor.undo(),
  redo: (editor) => editor.redo(),
};

const edit = fc.record({
  action: pick(...Object.keys(ACTIONS), 'draw', 'draw', 'draw', 'draw', 'draw', 'select', 'move'),
  tool: pick(...Object.keys(TOOLS), 'cord', 'cord', 'cord', 'disc'),
  spots: fc.array(spot, { minLength: 2, maxLength: 4 }),
  words: text,
  n: fc.noBias(fc.nat(1000)),
});
const examples = chapters().flatMap((chapter) => chapter.examples.map(({ file }) => file));

/** A tackle, a rough drum and a belt round the origin, where the edits fall, and a rope that is known only by its angles. */
function threaded() {
  const made = (discs, places, entry) => {
    const user = handOn();
    for (const [x, y] of discs)
      user.draw('disc', [
        [x, y],
        [x + 40, y],
      ]);
    user.sweep(places, entry);
    return user.file;
  };
  const path = [{ on: 'crate', angle: 90 }, { round: [0, 2], radius: 0.1, side: 'cw', mu: 0.25 }, { angle: 150 }];
  const forces = [{ id: 'W', type: 'force', on: 'crate', magnitude: 100, angle: 270 }];
  return [
    made(
      [
        [0, 0],
        [80, 200],
      ],
      [
        [-40, 300],
        [-60, -70],
        [60, -70],
        [20, 260],
        [140, 260],
        [121, 0],
      ],
      { weight: '50' },
    ),
    made(
      [[0, 0]],
      [
        [-40, -150],
        [-60, 70],
        [60, 70],
        [41, -100],
      ],
      { mu: '0.3' },
    ),
    made(
      [
        [0, 0],
        [200, 0],
      ],
      [
        [0, 50],
        [280, 70],
        [280, -70],
        [0, -70],
        [-50, 0],
      ],
      { mu: '0.3' },
    ),
    { varignon: 1, ask: 'T.t2', bodies: [{ id: 'crate' }], forces, cords: [{ id: 'T', path }] },
  ];
}

/** A label that reads "?" states no number. Every other number of a picture is finite. */
const butUnknowns = (key, value) => (key === 'states' && value?.asked ? { ...value, value: 0 } : value);

test('any sequence of edits never throws, undoes to the start, and survives being saved and shared', async () => {
  let steps = 0;
  await fc.assert(
    fc.property(
      fc.oneof(fc.constant(blankFile()), pick(...examples), pick(...threaded())),
      fc.array(edit, { minLength: 8, maxLength: 30 }),
      (start, edits) => {
        const editor = new Editor(start);
        for (const each of edits) ACTIONS[each.action](editor, each);
        const { file, past } = editor.state;
        steps += past.length;
        motionWarning(file);
        givensOf(file);
        for (const pen of pensOf(editor.state))
          expect(JSON.stringify(pen.finish().shapes, butUnknowns)).not.toMatch(/null/);
        expect(readProblemFile(fileText(file))).toEqual(file);
        expect(unpackProblem(packProblem(file, {})).file).toEqual(file);
        for (const _ of past) editor.undo();
        expect(editor.state.file).toEqual(start);
        for (const _ of past) editor.redo();
        expect(editor.state.file).toEqual(file);
      },
    ),
  );
  expect(steps).toBeGreaterThan(3 * fc.readConfigureGlobal().numRuns);
}, 180_000);
