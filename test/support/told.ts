import { expect } from 'vitest';
import type { Analysis } from '../../src/check/analyse';
import type { Step } from '../../src/construction/draft/steps';
import { sceneOf, usualAnswer } from '../../src/export/scene-of';
import { drawDiagram } from '../../src/figure/diagram';
import type { Shape } from '../../src/figure/picture';
import { freedIn, type Scene } from '../../src/figure/scene';
import { layoutOf } from '../../src/figure/space/layout';
import { untagged } from '../../src/text';
import { bearing, cos, sin } from './problems';

// Reads a step's sentence as a student would, and holds it against what the step draws.

type Arrow = { x: number; y: number };

const SENSE = '(?:(?:up|down) and to the (?:left|right)|up|down|to the (?:left|right))';
const ANGLE = '([\\d.]+)° (above|below|left of|right of|from) the (horizontal|vertical)';
const READING = new RegExp(`‹([^›]+)›[′″]* = [^\\u00a0‹]+\\u00a0\\w+ (${SENSE})(?: at ${ANGLE})?`, 'g');

const markedUp = ({ text }: Step): string =>
  text
    .map(untagged)
    .map((piece) => (typeof piece === 'string' ? piece : `‹${piece.id}›`))
    .join('');
const signOf = (words: string, plus: RegExp, minus: RegExp): number =>
  Number(plus.test(words)) - Number(minus.test(words));
const signsOf = (words: string): Arrow => ({
  x: signOf(words, /right/, /left/),
  y: signOf(words, /up|above/, /down|below/),
});

/** With all their marks, some of which the finished scene rubs out. */
export const stepsOf = (analysis: Analysis): Step[] =>
  (analysis.solutions[usualAnswer(analysis)]?.drawing ?? analysis.setback)?.steps ?? [];

/** The forces that a sentence tells, each with a test of whether an arrow is as told. */
export function forcesTold(step: Step): { id: string; words: string; fits: (arrow: Arrow) => boolean }[] {
  return [...markedUp(step).matchAll(READING)].map(([words, id = '', sense = '', degrees, side = '', axis]) => {
    const signs = signsOf(`${sense} ${side}`);
    const rise = axis === 'vertical' ? 90 - Number(degrees) : Number(degrees);
    const fits = ({ x, y }: Arrow): boolean => {
      const [across, up] = [x / Math.hypot(x, y), y / Math.hypot(x, y)];
      if (degrees) return Math.hypot(across - signs.x * cos(rise), up - signs.y * sin(rise)) < 2e-4;
      const has = (part: number, sign: number): boolean => (sign ? part * sign > 5e-5 : Math.abs(part) < 1e-4);
      return has(across, signs.x) && has(up, signs.y);
    };
    return { id, words, fits };
  });
}

export function spaceShapes(scene: Scene): Shape[] {
  const { box, unit } = layoutOf(scene.problem);
  const camera = { centre: box.min, zoom: 80 / unit, columns: 1 };
  return drawDiagram('space', scene, { width: 900, height: 900, magnify: 1, plain: true, camera }).finish().shapes;
}

/** The ways that a force's arrows point, leaving out ghosts and the thin arrows that show a slip. */
export const arrowsOf = (shapes: Shape[], id: string): Arrow[] =>
  shapes.flatMap((shape) =>
    shape.kind === 'arrow' && shape.part?.id === id && shape.alpha === 1 && Number(shape.width) > 1.2
      ? [{ x: shape.to.x - shape.from.x, y: shape.to.y - shape.from.y }]
      : [],
  );

function expectAnglesMarked(step: Step): number {
  const arcs = step.marks.flatMap((mark) => {
    if (mark.kind !== 'bearing') return [];
    const sweep = Math.abs(((bearing(mark.towards.x, mark.towards.y) - mark.from + 900) % 360) - 180);
    return [{ sweep, axis: ['horizontal', 'vertical'][(mark.from / 90) % 2] }];
  });
  const told = [...markedUp(step).matchAll(new RegExp(ANGLE, 'g'))];
  for (const [words, degrees, , axis] of told) {
    const isDrawn = arcs.some((arc) => arc.axis === axis && Math.abs(arc.sweep - Number(degrees)) < 0.006);
    expect(isDrawn, `an arc for "${words}" in "${markedUp(step)}"`).toBe(true);
  }
  return told.length;
}

/** Returns how many senses and angles it has held against marks. */
export function expectToldAsDrawn(analysis: Analysis): number {
  const { problem } = sceneOf(analysis);
  return stepsOf(analysis).reduce((count, step, index) => {
    const scene = sceneOf(analysis, index);
    const sides = step.marks.filter((mark) => mark.kind === 'side');
    const told = forcesTold(step).filter(({ id }) => sides.some(({ force }) => force === id));
    const shapes = told.length && freedIn(scene).length && !step.trial ? spaceShapes(scene) : undefined;
    for (const { id, words, fits } of told) {
      const drawn = sides
        .filter(({ force }) => force === id)
        .map(({ from, to }) => ({ x: to.x - from.x, y: to.y - from.y }));
      expect(drawn.some(fits), `a side for "${words}" in step ${index + 1}`).toBe(true);
      if (shapes && !problem.forces.find((force) => force.id === id)?.span)
        expect(arrowsOf(shapes, id).some(fits), `an arrow for "${words}" in step ${index + 1}`).toBe(true);
    }
    if (/^Lay off|Measure ‹/.test(markedUp(step)) && !step.machine && freedIn(scene).length) {
      const bare = sides.filter(({ force, value }) => {
        const { strand, role } = problem.forces.find(({ id }) => id === force) ?? {};
        return (
          value !== 0 &&
          !strand &&
          role !== 'member' &&
          markedUp(step).includes(`‹${force}› =`) &&
          !told.some(({ id }) => id === force)
        );
      });
      expect(bare, `a sense for each force in "${markedUp(step)}"`).toEqual([]);
    }
    return count + told.length + expectAnglesMarked(step);
  }, 0);
}
