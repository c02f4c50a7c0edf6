import { expect, test } from 'vitest';
import { vec } from '../../geometry/vec';
import { pageOf } from '../../src/export/draw';
import { ARROW, Crowding, SHOWN } from '../../src/figure/labels';
import { contact, fileOf, force } from '../support/problems';

const shapesOf = (file) => pageOf(file).page.layers.flatMap(({ picture }) => picture.shapes);
const textOf = ({ runs = [] }) =>
  runs
    .map(({ text }) => text)
    .join('')
    .replace(/\s/g, ' ');

test('a label on a leader keeps away from another arrow', () => {
  const crowding = new Crowding({ width: 600, height: 600, magnify: 1 });
  crowding.block({ min: vec(0, 262), max: vec(600, 345) });
  crowding.line(vec(255, 180), vec(255, 258), SHOWN + ARROW);
  const { box, leader } = crowding.find(vec(80, 18), [{ at: vec(300, 292), wary: true }], 'must');
  expect(leader).toBeDefined();
  expect(box.min.x > 285 || box.max.x < 225 || box.min.y > 262).toBe(true);
});

test('the friction that is needed has a dimension of its own length', () => {
  const shapes = shapesOf(
    fileOf([force('W', 'b', 200, 270), force('P', 'b', 80, 0), contact('R', 'b', 90, { mu: 0.3 })]),
  );
  const { box } = shapes.find((shape) => textOf(shape) === 'needs 80 N');
  const gap = shapes.find(({ stroke, dash }) => stroke === 'alarm' && dash);
  const width = ({ points: [from, to] }) => Math.abs(to.x - from.x);
  const under = shapes.find(
    (shape) =>
      shape.stroke === 'ink' && shape.points?.length === 2 && Math.abs(width(shape) / width(gap) - 80 / 20) < 1e-6,
  );
  const off = ({ points }) => Math.abs((box.min.y + box.max.y) / 2 - points[0].y);
  expect(off(under)).toBeLessThan(off(gap));
});

test.each([
  ['top', 'low', 90],
  ['low', 'top', 270],
])('the block that is pulled off has the arrow, with the contact on %s', (on, by, normal) => {
  const forces = [
    force('W1', 'low', 490, 270),
    force('W2', 'top', 294, 270),
    force('P', 'top', '?', 0),
    contact('A', 'low', 90, { mu: 0.4 }),
    contact('B', on, normal, { by, mu: 0.5 }),
  ];
  const arrows = shapesOf(fileOf(forces, { ask: 'P' })).filter(
    ({ kind, part }) => kind === 'arrow' && part?.id === 'B',
  );
  const [slip, reaction] = [true, false].map((is) => arrows.find(({ stroke }) => (stroke === 'muted') === is));
  expect(slip.to.x).toBeGreaterThan(slip.from.x);
  expect(slip.from.y).toBeGreaterThan(reaction.from.y);
});

test('a built-in end has its moment written on it', () => {
  const forces = [force('P', 'arm', 800, 270, { at: [0, 0] }), { id: 'A', type: 'fixed', on: 'arm', at: [3, 0] }];
  expect(shapesOf(fileOf(forces, { rigid: true })).map(textOf)).toContain('MA = 2400 N·m');
});
