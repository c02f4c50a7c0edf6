import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { checkFile } from '../../src/file/read';
import { BOOKLIKE } from '../support/booklike';
import { clipFaults, faultsOnEveryScreen, labelFaults, polygonFaults, spanFaults } from '../support/figure-check';
import { solve } from '../support/problems';
import { unstatedGivens } from '../support/stated';

test.each(chapters().flatMap(({ examples }) => examples))('$id meets the standard at every step', ({ file }) => {
  expect(faultsOnEveryScreen(file)).toEqual([]);
});

test.each(['slope', 'wedge', 'ladder', 'pulley', 'lever', 'knot'])('the starting point %s meets it too', (id) => {
  expect(faultsOnEveryScreen(exampleFile(`starts/${id}`))).toEqual([]);
});

test.each(Object.entries(BOOKLIKE))('random %s meet the standard at every step', async (_, files) => {
  const meets = fc.property(files, (file) => void expect(faultsOnEveryScreen(checkFile(file))).toEqual([]));
  await fc.assert(meets, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 20), endOnFailure: true });
});

describe('the check fails on', () => {
  const file = exampleFile('ladder-pushed');
  const [frame, analysis] = [{ width: 560, height: 620, magnify: 1 }, solve(file)];
  const [problem, finished] = [sceneOf(analysis, -1), sceneOf(analysis)];
  const viewOf = (kind, factor = 1) => {
    const camera = fitCamera(kind, finished, frame);
    return { ...frame, camera: { ...camera, zoom: factor * camera.zoom } };
  };
  const picture = drawDiagram('space', problem, viewOf('space')).finish();
  const label = picture.shapes.find(({ kind }) => kind === 'text');
  const withShapes = (...more) => ({ ...picture, shapes: [...picture.shapes, ...more] });
  const without = (isGone) => ({
    ...picture,
    shapes: picture.shapes.filter(({ states }) => !(states && isGone(states))),
  });

  test('a label on a label, on a line, or over the edge', () => {
    const line = { kind: 'path', points: Object.values(label.box), stroke: 'ink', alpha: 1 };
    expect(labelFaults(withShapes(label))).toEqual([expect.stringContaining('on another label')]);
    expect(labelFaults(withShapes(line))).toEqual([expect.stringContaining('on a line')]);
    expect(labelFaults({ ...picture, width: label.box.max.x - 1 })).toContainEqual(expect.stringContaining('clipped'));
  });

  test('a label that prints an object', () => {
    const garbled = { ...label, runs: [{ text: 'gap [object Object]' }] };
    expect(labelFaults({ ...picture, shapes: [garbled] })).toEqual([expect.stringContaining('garbled')]);
  });

  test('a drawing that leaves its pane, or is lost in it', () => {
    expect(clipFaults('space', finished, viewOf('space', 1.5))).toHaveLength(1);
    expect(spanFaults(finished, drawDiagram('space', finished, viewOf('space', 0.5)).finish())).toHaveLength(1);
    expect(polygonFaults(finished, drawDiagram('force', finished, viewOf('force', 0.05)).finish())).not.toEqual([]);
  });

  test.each([
    ['a coefficient', ({ key }) => key === 'mu', /the mu of/],
    ['a load', ({ key }) => key === 'magnitude', /the magnitude of W/],
    ['the lengths', ({ points }) => points, /dimensions are missing/],
  ])('a figure without %s', (_, isGone, fault) => {
    expect(unstatedGivens(file, problem, without(isGone)).join()).toMatch(fault);
  });
});
