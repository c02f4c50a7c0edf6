import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { Steady } from '../../src/figure/steady';
import { checkFile } from '../../src/file/read';
import { funicular } from '../bench/problems';

const FILE = checkFile(funicular(30));
const FRAME = { width: 1000, height: 600, magnify: 1 };
const edited = (change) => produce(FILE, (draft) => void change(draft));
const wordsOf = ({ runs }) => runs.map(({ text }) => text).join('');
const textsOf = ({ shapes }) => shapes.filter(({ kind }) => kind === 'text');
const arrowsOf = ({ shapes }) => shapes.flatMap(({ kind, from, to }) => (kind === 'arrow' ? [[from, to]] : []));

/** The last frame of a drag through these files, and the same file drawn with no drag. */
function dragged(kind, ...files) {
  const view = { ...FRAME, camera: fitCamera(kind, sceneOf(analyse(FILE)), FRAME) };
  const steady = new Steady();
  const frames = [FILE, ...files].map((file) => drawDiagram(kind, sceneOf(analyse(file)), view, steady).finish());
  const fresh = drawDiagram(kind, sceneOf(analyse(structuredClone(files.at(-1)))), view).finish();
  return { first: frames[0], last: frames.at(-1), fresh };
}

describe.each(['space', 'force'])('in a drag, the %s diagram', (kind) => {
  test.each([
    ['a size', (file) => Object.assign(file.forces[0], { magnitude: 4 })],
    ['an angle', (file) => Object.assign(file.forces[7], { angle: 250 })],
    ['a place', (file) => Object.assign(file.forces[7], { at: [2.5, 0] })],
    ['a support', (file) => Object.assign(file.forces.at(-1), { at: [9.9, 0] })],
    ['the body', (file) => Object.assign(file.bodies[0].outline, { 2: [10, -3], 3: [0, -3] })],
  ])('has the arrows of a fresh one after a change to %s', (_, change) => {
    const { last, fresh } = dragged(kind, edited(change));
    expect(arrowsOf(last)).toEqual(arrowsOf(fresh));
  });

  test('has the same labels in the same places when nothing has moved', () => {
    const { first, last } = dragged(kind, { ...FILE });
    const places = (picture) =>
      textsOf(picture)
        .map((text) => `${wordsOf(text)} ${text.at.x.toFixed(3)} ${text.at.y.toFixed(3)}`)
        .sort();
    expect(places(last)).toEqual(places(first));
  });

  test('never shows an old value', () => {
    const sized = (magnitude) => edited((file) => Object.assign(file.forces[0], { magnitude }));
    const words = textsOf(dragged(kind, sized(2), sized(3)).last).map(wordsOf);
    expect(words.filter((each) => each.startsWith('F1 ='))).toEqual([expect.stringMatching(/^F1 = 3\sN$/)]);
  });
});

test('a load that stands still is drawn once', () => {
  const { first, last } = dragged(
    'space',
    edited((file) => Object.assign(file.forces[0], { magnitude: 4 })),
  );
  const arrowOf = (id, { shapes }) => shapes.find(({ kind, part }) => kind === 'arrow' && part?.id === id);
  expect(arrowOf('F9', last)).toBe(arrowOf('F9', first));
  expect(arrowOf('F1', last)).not.toBe(arrowOf('F1', first));
});
