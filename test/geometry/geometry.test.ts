import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { cutCircle, meetCircles } from '../../geometry/circle';
import { closeWithEqualSides, closeWithLines } from '../../geometry/closure';
import { closeGaps } from '../../geometry/false-position';
import { drawFunicular } from '../../geometry/funicular';
import { foot, lineAlong, meet, offsetFrom } from '../../geometry/line';
import { poleQuality } from '../../geometry/pole';
import { centreOfArea, convexHull } from '../../geometry/polygon';
import { enlarged, meanProportional } from '../../geometry/proportion';
import { stripsOf } from '../../geometry/strip';
import { commonTangent, tangentsFrom } from '../../geometry/tangent';
import { add, angleOf, cross, direction, distance, dot, scale, sub, vec } from '../../geometry/vec';
import { between, expectNear } from '../support/problems';

const size = fc.integer({ min: -9, max: 9 }).map((power) => 10 ** power);
const point = fc.record({ x: between(-5, 5), y: between(-5, 5) });
const circle = (x, y, radius) => ({ centre: vec(x, y), radius });

test('directions are exact on the axes, and angles run from 0 to under 360', () => {
  expect([0, 90, 180, -90].map(direction)).toEqual([vec(1, 0), vec(0, 1), vec(-1, 0), vec(0, -1)]);
  expect(angleOf(vec(0, -1))).toBe(270);
  expect(angleOf(vec(1, -1e-30))).toBe(0);
});

test('two lines meet at the point they were drawn through, at any scale', async () => {
  await fc.assert(
    fc.property(point, between(0, 360), between(5, 175), size, (at, angle, spread, factor) => {
      const wanted = scale(at, factor);
      const [a, b] = [angle, angle + spread]
        .map(direction)
        .map((along) => lineAlong(add(wanted, scale(along, 3 * factor)), along));
      expectNear(distance(meet(a, b), wanted), 0, 1e-12, factor);
      expectNear(dot(sub(foot(a, b.through), b.through), a.along), 0, 1e-12, factor);
    }),
  );
});

test('parallel and coincident lines have no meeting point', () => {
  const line = lineAlong(vec(0, 0), direction(37.3));
  expect(meet(line, lineAlong(vec(0, 1), direction(217.3)))).toBeUndefined();
  expect(meet(line, line)).toBeUndefined();
  expect(closeWithLines({ start: vec(0, 0), tip: vec(0, 0) }, vec(1, 0), vec(0, 1))).toEqual(vec(0, 0));
});

test('a coordinate that is not finite is refused', () => {
  expect(() => meet(lineAlong(vec(Number.NaN, 0), vec(1, 0)), lineAlong(vec(0, 0), vec(0, 1)))).toThrow(RangeError);
});

test('a 3-4-5 triangle comes out of two circles, and of a line and a circle', async () => {
  await fc.assert(
    fc.property(size, (k) => {
      const corners = meetCircles(circle(0, 0, 3 * k), circle(5 * k, 0, 4 * k));
      for (const [i, y] of [2.4, -2.4].entries()) expectNear(distance(corners[i], vec(1.8 * k, y * k)), 0, 1e-13, k);
      const cuts = cutCircle(lineAlong(vec(0, 3 * k), vec(1, 0)), circle(0, 0, 5 * k));
      for (const [i, x] of [4, -4].entries()) expectNear(cuts[i].x, x * k);
    }),
  );
});

test('cuts come farthest along the line first, and left of the line of centres first, whichever way those run', async () => {
  await fc.assert(
    fc.property(point, between(0, 360), size, (at, angle, k) => {
      const [centre, along] = [scale(at, k), direction(angle)];
      const line = lineAlong(centre, along);
      const cuts = cutCircle(line, { centre, radius: k });
      for (const [i, sign] of [1, -1].entries()) expectNear(dot(sub(cuts[i], centre), along), sign * k);
      const corners = meetCircles(
        { centre, radius: 3 * k },
        { centre: add(centre, scale(along, 5 * k)), radius: 4 * k },
      );
      for (const [i, y] of [2.4, -2.4].entries()) expectNear(offsetFrom(line, corners[i]), y * k);
    }),
  );
});

test('circles that touch inside touch on the right side', () => {
  expect(meetCircles(circle(0, 0, 2), circle(1, 0, 1))).toEqual([vec(2, 0)]);
  expect(distance(meetCircles(circle(1, 0, 1), circle(0, 0, 2))[0], vec(2, 0))).toBe(0);
  expect(meetCircles(circle(0, 0, 2), circle(0.5, 0, 1))).toEqual([]);
});

test('tangents from a point, near or very far, pass through it and round the circle in its sense', async () => {
  await fc.assert(
    fc.property(between(0, 360), fc.constantFrom(1.01, 3, 1e6, 1e12), fc.constantFrom(1, -1), (angle, away, arm) => {
      const from = scale(direction(angle), away);
      const tangents = tangentsFrom({ centre: vec(0, 0), arm }, from);
      expect(tangents).toHaveLength(2);
      for (const line of tangents) {
        expectNear(cross(line.through, line.along), arm, 1e-12);
        expectNear(offsetFrom(line, from), 0, 1e-13, away);
      }
    }),
  );
  expect(tangentsFrom({ centre: vec(0, 0), arm: 1 }, vec(0.5, 0))).toEqual([]);
});

test('each pair of senses selects its own common tangent', () => {
  for (const [first, second] of [
    [1, 2],
    [1, -2],
    [-1, 2],
    [-1, -2],
    [2, 2],
  ]) {
    const line = commonTangent({ centre: vec(0, 0), arm: first }, { centre: vec(8, 6), arm: second });
    expectNear(offsetFrom(line, vec(0, 0)), first, 1e-12);
    expectNear(offsetFrom(line, vec(8, 6)), second, 1e-12);
    expect(dot(line.along, vec(8, 6))).toBeGreaterThan(0);
  }
  expect(commonTangent({ centre: vec(0, 0), arm: 1 }, { centre: vec(1, 0), arm: -1 })).toBeUndefined();
});

test('the outer strings of a funicular meet on the resultant, wherever the pole is', async () => {
  const loads = [
    { vector: vec(0, -1), at: vec(1, 0) },
    { vector: vec(0, -3), at: vec(5, 0) },
  ];
  await fc.assert(
    fc.property(between(1, 9), between(-9, 9), (x, y) => {
      const pole = vec(x, y);
      const { last } = drawFunicular(vec(0, 0), loads, 4, [vec(0, 0), vec(0, -1), vec(0, -4)], pole);
      expectNear(meet(lineAlong(vec(0, 0), pole), last).x, (1 * 1 + 3 * 5 - 4) / 4);
    }),
  );
});

test('equal sides make an isosceles triangle', () => {
  const [corner] = closeWithEqualSides({ tip: vec(0, 0), start: vec(0, 10) }, direction(30));
  expectNear(distance(corner, vec(0, 0)), 10);
  expectNear(distance(corner, vec(0, 10)), 10);
});

test('false position closes two gaps at once', () => {
  const attempt = (a, b) => ({ values: [a, b], gaps: [2 * a + b - 7, a - b - 2] });
  const { best, spare } = closeGaps(attempt(0, 0), [attempt(1, 0), attempt(0, 1)], 1e-12);
  expect(spare).toEqual([]);
  expectNear(best.values[0], 3);
  expectNear(best.values[1], 1);
});

test('attempts with different numbers of gaps are refused', () => {
  expect(() => closeGaps({ values: [0], gaps: [1] }, [{ values: [1], gaps: [2, 3] }], 1e-12)).toThrow(RangeError);
});

test('ruler and compass multiply, divide and take roots', async () => {
  await fc.assert(
    fc.property(between(1, 9), size, size, (value, a, b) => {
      expectNear(enlarged(value, a, b), (value * b) / a);
      expectNear(meanProportional(value * a, b), Math.sqrt(value * a * b));
    }),
  );
});

test('the strips of a band have its force and its moment, even if it changes sign', async () => {
  await fc.assert(
    fc.property(between(-5, 5), between(-5, 5), size, (p, q, span) => {
      const strips = stripsOf({ from: vec(0, 0), to: vec(span, 0), intensity: [p, q] }, vec(0, 1));
      const total = (of) => strips.reduce((sum, strip) => sum + of(strip), 0);
      const [force, moment] = [total(({ vector }) => vector.y), total(({ at, vector }) => cross(at, vector))];
      expectNear(force, (span * (p + q)) / 2, 1e-12, span);
      expectNear(moment, (span ** 2 * (p + 2 * q)) / 6, 1e-12, span ** 2);
    }),
  );
});

test('a pole is as good as its most glancing ray, or its nearness to a corner', async () => {
  await fc.assert(
    fc.property(between(0.1, 9), size, (x, k) => {
      const quality = (closing, extent) => poleQuality(vec(x * k, 0), [vec(0, 0), vec(0, -k)], closing, extent);
      expectNear(quality(undefined, k), x / Math.hypot(x, 1));
      expectNear(quality(undefined, 100 * k), x / 100);
      expectNear(quality(vec(x, 1), k), 0, 1e-12, 1);
    }),
  );
});

test('a triangle balances a third of the way along each leg', () => {
  const hull = convexHull([vec(0, 0), vec(1, 1), vec(6, 0), vec(0, 3)]);
  expect(hull).toHaveLength(3);
  expectNear(distance(centreOfArea(hull), vec(2, 1)), 0, 1e-12, 1);
});
