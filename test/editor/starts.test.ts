import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { Editor } from '../../src/editor/editor';
import { withForceValue, withGroundFriction } from '../../src/editor/edits/properties';
import { setRadius, setWedgeAngle } from '../../src/editor/shapes/reshape';
import { tiltGround } from '../../src/editor/shapes/set-slope';
import { sketchOf } from '../../src/editor/sketch';
import { exampleFile } from '../../src/examples';
import { atan, cos, expectAnswers, sin, solve, tan } from '../support/problems';

function start(id, ...changes) {
  const editor = new Editor(exampleFile(`starts/${id}`));
  for (const change of changes) expect(editor.apply(change)).toBeUndefined();
  return editor.state.file;
}

/** The last ends of the range of rest, by both routes. */
function expectEnds(file, ...wanted) {
  const { range } = analyse(file);
  expect(range.agree).toBe(true);
  for (const route of [range.graphical, range.algebraic])
    for (const [i, end] of wanted.entries()) expect(route.flat().at(i - wanted.length) / end).toBeCloseTo(1, 5);
}

describe('a starting point has its closed form, and keeps it when it is edited', () => {
  test('a block on a slope', () => {
    const ends = (slope) => [-1, 1].map((sense) => 490.5 * (sin(slope) + sense * 0.3 * cos(slope)));
    expectEnds(start('slope'), ...ends(25));
    expectEnds(
      start('slope', (file) => tiltGround(file, { kind: 'ground', id: 'slope' }, 35)),
      ...ends(35),
    );
  });

  test('a block on a slope, its push made a cord that is tied uphill', () => {
    const file = start('slope', (each) => withForceValue(each, 1, 'cable', true));
    expectEnds(file, 490.5 * (sin(25) + 0.3 * cos(25)));
    const block = sketchOf(file).layout.figures.get('block');
    expect(block.anchors.get('P')?.x ?? Number.POSITIVE_INFINITY).toBeGreaterThan(block.centre.x);
  });

  test('a wedge', () => {
    const lifts = (angle) => (2000 * (tan(angle + atan(0.25)) + 0.25)) / (1 - 0.25 * tan(angle + atan(0.25)));
    expectEnds(start('wedge'), lifts(10));
    expectEnds(
      start('wedge', (file) => setWedgeAngle(file, 'wedge', 14)),
      lifts(14),
    );
  });

  test('a ladder', () => {
    const highest = (floor) => {
      const wall = (850 * floor) / (1 + 0.2 * floor);
      return (5 * wall * (tan(60) + 0.2) - 150 * 2.5) / 700;
    };
    expectEnds(start('ladder'), highest(0.3));
    expectEnds(
      start('ladder', (file) => withGroundFriction(file, 0, 0.4)),
      highest(0.4),
    );
  });

  test('a pulley', () => {
    const circle = 25 * sin(atan(0.2));
    const ends = (radius) => [-circle, circle].map((arm) => (490.5 * (radius + arm)) / (radius - arm));
    expectEnds(start('pulley'), ...ends(100));
    expectEnds(
      start('pulley', (file) => setRadius(file, 'pulley', 150)),
      ...ends(150),
    );
  });

  test('a lever on a shaft', () => {
    const circle = 30 * sin(atan(0.25));
    expectEnds(start('lever'), ...[-circle, circle].map((arm) => (400 * (150 + arm)) / (300 - arm)));
  });

  test('a knot', () => {
    expectAnswers(solve(start('knot')), [{ T1: (196.2 * cos(45)) / sin(75), T2: (196.2 * cos(30)) / sin(75) }]);
  });
});
