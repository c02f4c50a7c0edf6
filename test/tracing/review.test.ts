import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { add, direction, rotate, scale, step, vec } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { rename } from '../../src/editor/edits/rename';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { checkFile } from '../../src/file/read';
import { packProblem, unpackProblem } from '../../src/storage/packing';
import { plainText } from '../../src/text';
import { withTraced } from '../../src/tracing/retrace';
import { reviewTracing } from '../../src/tracing/review';
import { truthOf } from '../../src/tracing/truth';
import { atan, bearing, between, expectNear, sin } from '../support/problems';
import { arrow, sizeDrawn, triangle } from '../support/student';

const IMAGE = 'data:image/png;base64,AAAA';
const [phi1, phi2] = [atan(0.3), atan(0.6)];

function review(id, kind, arrows, turn = 3, size = 60) {
  const scene = sceneOf(analyse(exampleFile(id)));
  const pixel = (point) => Object.values(add(vec(400, 300), scale(rotate(point, turn), size)));
  const picture = {
    image: IMAGE,
    width: 800,
    height: 600,
    arrows: arrows.map(({ name, from, to }) => ({ force: name, from: pixel(from), to: pixel(to) })),
  };
  const found = reviewTracing(kind, picture, scene.problem, truthOf(scene));
  const blamed = found.arrows
    .filter(({ verdict }) => verdict === 'wrong')
    .map(({ force, fault }) => `${force.name}: ${fault}`);
  return { ...found, blamed, said: found.remarks.map(plainText).join(' ') };
}

/** Both triangles of the 5° wedge, with their shared side drawn once. */
function wedge({ floor = 90 + phi2, face = -phi1, wall = 5 + phi1 } = {}) {
  const block = triangle(['W', 270, 4905], ['R3', floor], ['R2', face]);
  return [
    ...block.strokes,
    ...triangle(['R2', face + 180, sizeDrawn(block, 'R2')], ['R1', wall], ['P', 270]).strokes.slice(1),
  ];
}

const altered = (arrows, index, turn, stretch) =>
  arrows.map(({ name, from, to }, i) =>
    arrow(name, from, i === index ? step(from, rotate(step(to, from, -1), turn), stretch) : to),
  );

test('a true figure is right at any tilt and size, which are found', async () => {
  await fc.assert(
    fc.property(between(-170, 170), between(5, 500), (turn, size) => {
      const { verdict, fit } = review('wedge-shifts-block', 'force', wedge(), turn, size);
      expect(verdict).toBe('right');
      expectNear(fit.rotation, turn, 1e-9, 180);
      expectNear(fit.scale, size / 1000);
    }),
  );
});

test('one wrong arrow is the only one blamed, and its errors are measured', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 4 }),
      between(6, 100),
      fc.boolean(),
      between(0.6, 1.6),
      (index, size, left, stretch) => {
        const turn = left ? size : -size;
        fc.pre(index !== 2 || size < 85);
        const { arrows } = review('wedge-shifts-block', 'force', altered(wedge(), index, turn, stretch));
        expect(arrows.map(({ verdict }) => verdict)).toEqual(arrows.map((_, i) => (i === index ? 'wrong' : 'right')));
        expectNear(arrows[index].angleError, turn, 1e-6);
        expectNear(arrows[index].lengthError, stretch - 1, 1e-6, 1);
      },
    ),
  );
});

test('an arrow that is too short leaves a gap of that size', () => {
  const { blamed, said } = review('wedge-shifts-block', 'force', altered(wedge(), 0, 0, 1 - 1000 / 4905));
  expect(blamed).toEqual(['W: length']);
  expect(said).toMatch(/The block: the polygon has a gap of 1000 N/);
});

test.each([
  ['R1: wrong-side', { wall: 5 - phi1 }],
  ['R2: wrong-side', { face: phi1 }],
  ['R3: direction', { floor: 145 }],
  ['R3: direction', { floor: 94 + phi2 }],
  ['R1: direction', { wall: 1 + phi1 }],
  ['R1: no-friction', { wall: 5 }],
])('in a polygon that is closed on the mistake, %s alone is blamed', (fault, mistake) => {
  expect(review('wedge-shifts-block', 'force', wedge(mistake)).blamed).toEqual([fault]);
});

test('a freehand figure with every reaction on its right side is a correct sketch', () => {
  const { headline, blamed } = review('wedge-shifts-block', 'force', wedge({ floor: 114, face: -24, wall: 30 }));
  expect([plainText(headline), blamed]).toEqual(['A correct sketch, not to scale', []]);
});

/** The bell crank's space diagram, with R ruled from the meeting point to pass the centre at `arm`. */
function crank(arm, slide = 0) {
  const along = direction(bearing(180, 120) + (Math.asin(arm / Math.hypot(180, 120)) * 180) / Math.PI);
  const [load, cord] = [arrow('P', vec(180, -slide), vec(180, -70 - slide)), arrow('T', vec(0, 120), vec(-90, 120))];
  return [load, cord, arrow('R', step(vec(180, 120), along, -330), step(vec(180, 120), along, -220))];
}

test('a line is checked against its friction circle', () => {
  const radius = 50 * sin(atan(0.2));
  const at = (...place) => review('bell-crank', 'space', crank(...place), 3, 2);
  expect(at(radius).verdict).toBe('right');
  expect(at(0)).toMatchObject({
    blamed: ['R: misses-circle'],
    said: expect.stringMatching(/misses .* radius is 9.8 mm/),
  });
  expect(at(-radius).said).toMatch(/touches its friction circle on the wrong side/);
  expect(at(radius, 40).said).toMatch(/click the pin’s centre/);
  const centred = review('bell-crank', 'space', [...crank(0, 40), arrow('R', vec(0, 0), vec(0, 0))], 3, 2);
  expect(centred.blamed).toEqual(['R: misses-circle']);
});

test('a picture follows a renamed force, stays out of links, and can never be an address to fetch', () => {
  const picture = { image: IMAGE, width: 8, height: 6, arrows: [{ force: 'T', from: [0, 0], to: [1, 1] }] };
  const file = checkFile({ ...exampleFile('bell-crank'), pictures: { force: picture } });
  expect(rename(file, { kind: 'force', id: 'T' }, 'S').pictures.force.arrows[0].force).toBe('S');
  expect(unpackProblem(packProblem(file, {})).file).toEqual(exampleFile('bell-crank'));
  expect(() => checkFile({ ...file, pictures: { force: { ...picture, image: 'figure.png' } } })).toThrow(
    /must be a PNG/,
  );
});

test('tracing a force again replaces its arrow, but not its centre, nor its reaction on the other body', () => {
  const arrow = (force, x) => ({ force, from: [0, 0], to: [x, 0] });
  const before = [arrow('R', 5), arrow('R', 0), arrow('P', 5)];
  expect(withTraced(before, arrow('R', -6), false)).toEqual([arrow('R', -6), arrow('R', 0), arrow('P', 5)]);
  expect(withTraced(before, arrow('R', -6), true)).toEqual([...before, arrow('R', -6)]);
  expect(withTraced(before, arrow('R', 6), true)).toEqual([arrow('R', 6), arrow('R', 0), arrow('P', 5)]);
});
