import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import '../../src/editor/cords';
import { isIdle, pullHandle } from '../../src/editor/gestures/grips';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';

const FRAME = { width: 560, height: 620, magnify: 1 };
const PULLS = [
  { x: 25, y: 0 },
  { x: -25, y: 0 },
  { x: 0, y: 25 },
  { x: 0, y: -25 },
  { x: 40, y: 60 },
];

function handlesOf(file) {
  const scene = sceneOf(analyse(file));
  return ['space', 'force'].flatMap((kind) => {
    const camera = fitCamera(kind, scene, FRAME);
    return drawDiagram(kind, scene, { ...FRAME, camera })
      .handles.filter(
        (handle) => !['flip', 'pole', 'order', 'tangent'].includes(handle.grip.kind) && !isIdle(file, handle),
      )
      .map((handle) => ({ handle, zoom: camera.zoom }));
  });
}

const solvedText = (file) => {
  const { solutions, problem } = analyse(file);
  return JSON.stringify([solutions[0]?.problem ?? problem, solutions[0]?.algebraic]);
};

test.each(chapters().flatMap(({ examples }) => examples))('every handle of $id changes the problem', ({ file }) => {
  const before = solvedText(file);
  const dead = handlesOf(file).filter(({ handle, zoom }) =>
    PULLS.every((by) => solvedText(pullHandle(file, handle, by, zoom).file ?? file) === before),
  );
  expect(dead.map(({ handle }) => handle.name)).toEqual([]);
});

test('a slope that is being solved for has no handle, but its friction has', () => {
  const { find, ...stated } = exampleFile('incline-repose');
  const names = (file) => handlesOf(file).map(({ handle }) => handle.name);
  expect(names(stated)).toContain('Slope at R');
  expect(names({ ...stated, find })).not.toContain('Slope at R');
  expect(names({ ...stated, find })).toContain('Friction at R');
});
