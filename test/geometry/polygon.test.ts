import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { lineAlong } from '../../geometry/line';
import { firstCrossing } from '../../geometry/planar';
import {
  boxAround,
  carried,
  centreOfArea,
  exitPoint,
  nearestOnSegment,
  overlaps,
  signedArea,
} from '../../geometry/polygon';
import { add, direction, distance, rotate, scale, vec } from '../../geometry/vec';
import { between, expectNear } from '../support/problems';

/** Turns, moves and enlarges a figure that was drawn at about unit size. */
const placing = fc
  .record({
    size: fc.integer({ min: -9, max: 9 }).map((power) => 10 ** power),
    turn: fc.oneof(fc.constantFrom(0, 90, 180, 270), between(0, 360)),
    shift: fc.record({ x: between(-100, 100), y: between(-100, 100) }),
  })
  .map(({ size, turn, shift }) => {
    const at = (x, y) => scale(add(rotate(vec(x, y), turn), shift), size);
    return { size, turn, at, expectAt: (point, x, y) => expectNear(distance(point, at(x, y)), 0, 1e-11, size) };
  });

/** Two legs, 3 long and 1 thick. */
const ell = (at) => [at(0, 0), at(3, 0), at(3, 1), at(1, 1), at(1, 3), at(0, 3)];

test('an L has the area and the centre of its two legs, and its sense gives the sign', async () => {
  await fc.assert(
    fc.property(placing, ({ size, at, expectAt }) => {
      expectNear(signedArea(ell(at)), 5 * size ** 2);
      expectNear(signedArea([...ell(at), at(0, 3)].toReversed()), -5 * size ** 2);
      expectAt(centreOfArea(ell(at)), 1.1, 1.1);
    }),
  );
});

test('fewer than three different corners enclose nothing', () => {
  const [a, b] = [vec(1, 2), vec(4, 6)];
  for (const corners of [[], [a], [a, a, a], [a, b]]) expectNear(signedArea(corners), 0, 1e-15, 1);
});

test('the nearest point of a segment is the foot of the perpendicular, or else an end', async () => {
  await fc.assert(
    fc.property(placing, between(-3, 5), between(-3, 3), ({ at, expectAt }, x, y) => {
      expectAt(nearestOnSegment([at(0, 0), at(2, 0)], at(x, y)), Math.min(2, Math.max(0, x)), 0);
      expectAt(nearestOnSegment([at(2, 0), at(2, 0)], at(x, y)), 2, 0);
    }),
  );
});

test('a ray leaves a square where its larger component reaches a side', async () => {
  await fc.assert(
    fc.property(placing, fc.oneof(fc.constantFrom(0, 45, 225), between(0, 360)), ({ turn, at, expectAt }, angle) => {
      const { x, y } = direction(angle);
      const reach = 1 / Math.max(Math.abs(x), Math.abs(y));
      const square = [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)];
      expectAt(exitPoint(square, lineAlong(at(0, 0), direction(turn + angle))), reach * x, reach * y);
    }),
  );
});

test('a ray leaves an L for the last time after crossing its notch or running along an edge', async () => {
  await fc.assert(
    fc.property(placing, ({ turn, at, expectAt }) => {
      expectAt(exitPoint(ell(at), lineAlong(at(0.5, 2), direction(turn - 45))), 2.5, 0);
      expectAt(exitPoint(ell(at), lineAlong(at(0.5, 1), direction(turn))), 3, 1);
    }),
  );
});

test('a box reaches the outermost points, and does not overlap one that it only touches', async () => {
  await fc.assert(
    fc.property(placing, ({ size, at }) => {
      const [xs, ys] = ['x', 'y'].map((axis) => ell(at).map((corner) => corner[axis]));
      const box = boxAround(ell(at), size);
      expect(box.min).toEqual(vec(Math.min(...xs) - size, Math.min(...ys) - size));
      expect(box.max).toEqual(vec(Math.max(...xs) + size, Math.max(...ys) + size));
      expect(overlaps(box, boxAround([vec(box.max.x, box.min.y), add(box.max, vec(size, 0))]))).toBe(false);
    }),
  );
  expect(boxAround([], 1)).toEqual({ min: vec(-1, -1), max: vec(1, 1) });
});

test('a point on an edge keeps its share of it, and one inside moves with the centre', async () => {
  await fc.assert(
    fc.property(placing, between(0.1, 0.9), ({ at, expectAt }, share) => {
      const [before, after] = [1, 3].map((width) => [at(0, 0), at(width, 0), at(width, 1), at(0, 1)]);
      expectAt(carried(before, after, at(share, 0)), 3 * share, 0);
      expectAt(carried(before, after, at(share, 0.5)), share + 1, 0.5);
      expectAt(carried(before.slice(0, 2), after.slice(0, 2), at(share, 0.5), false), 3 * share, 0.5);
    }),
  );
});

test('bars clash if they cross or overlap in line, but not if they only share an end', async () => {
  await fc.assert(
    fc.property(placing, ({ at }) => {
      const clashes = (...segment) => firstCrossing([{ segment: [at(0, 0), at(2, 0)] }, { segment }]) !== undefined;
      expect([clashes(at(1, -1), at(1, 1)), clashes(at(1, 0), at(3, 0))]).toEqual([true, true]);
      expect([clashes(at(2, 0), at(3, 0)), clashes(at(2, 0), at(1, 1))]).toEqual([false, false]);
    }),
  );
});
