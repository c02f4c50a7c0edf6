import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { vec } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { blankFile } from '../../src/editor/sketch';
import { exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { reviewAlone } from '../../src/tracing/alone/review';
import { homographyOf, inPhoto, inRectangle, isRectangleSeen } from '../../src/tracing/homography';
import { measuredShape, PAPERS, proportionsOf, withShape } from '../../src/tracing/proportions';
import { recut, reshaped } from '../../src/tracing/recut';
import { reviewTracing } from '../../src/tracing/review';
import { truthOf } from '../../src/tracing/truth';
import { warp } from '../../src/tracing/warp';
import { camera, FRAME, laid, PHOTO, WEDGE } from '../support/photo';
import { between, expectNear } from '../support/problems';

const RATIO = 220 / 180;
const SIZE = vec(PHOTO.width, PHOTO.height);
const cornersBy = (see) => FRAME.map((corner) => vec(...see(corner)));
const poses = (slant) => fc.record({ slant, axis: between(0, 360), roll: between(-10, 10), lens: between(22, 52) });

test('four corners place every point of the page, both ways', () =>
  fc.assert(
    fc.property(poses(between(0, 50)), between(0, 1), between(0, 1), (pose, u, v) => {
      const see = camera(pose);
      const [homography, seen] = [homographyOf(cornersBy(see)), see([220 * u - 110, 90 - 180 * v])];
      expect(isRectangleSeen(cornersBy(see))).toBe(true);
      expectNear(inPhoto(homography, u, v).x, seen[0], 1e-9, 1000);
      expectNear(inPhoto(homography, u, v).y, seen[1], 1e-9, 1000);
      expectNear(inRectangle(homography, vec(...seen)).x, u, 1e-9, 1);
      expectNear(inRectangle(homography, vec(...seen)).y, v, 1e-9, 1);
    }),
  ));

test('crossed, mirrored and collapsed corners are no rectangle', () => {
  const [a, b, c, d] = cornersBy(camera());
  for (const corners of [
    [a, c, b, d],
    [b, a, d, c],
    [a, a, c, d],
  ])
    expect(isRectangleSeen(corners)).toBe(false);
});

test('the true proportions lie within the stated doubt', () =>
  fc.assert(
    fc.property(poses(between(0, 40)), (pose) => {
      const { ratio, doubt } = proportionsOf(cornersBy(camera(pose)), SIZE);
      expect(Math.abs(Math.log(ratio / RATIO))).toBeLessThanOrEqual(doubt + 0.002);
    }),
  ));

test('two vanishing points settle the proportions, and one leaves them to an assumed lens', () => {
  const found = (pose) => proportionsOf(cornersBy(camera({ lens: 40, ...pose })), SIZE);
  expect(found({ axis: 30 }).basis).toBe('corners');
  expectNear(found({ axis: 30 }).ratio, RATIO, 0.005);
  expect(found({ axis: 0 }).basis).toBe('lens');
  expectNear(found({ axis: 0, lens: 26 }).ratio, RATIO, 0.001);
  expect(found({ slant: 0 }).doubt).toBeLessThan(1e-9);
  expect(proportionsOf(cornersBy(camera()), SIZE, false).basis).toBe('guess');
});

test('a shape may be told', () => {
  expect(['190 × 95', '19x9,5 cm', '8 in by 4 in', '2:1'].map((text) => measuredShape(text).ratio)).toEqual([
    2, 2, 2, 2,
  ]);
  for (const text of ['', '190', '0 x 5', '5 x 0', '19 cm x 95 mm', '1 x 50'])
    expect(measuredShape(text)).toBeUndefined();
  expect([0.8, 1.2].map((ratio) => withShape({ ratio }, PAPERS['US Letter paper']).ratio)).toEqual([
    8.5 / 11,
    1 / (8.5 / 11),
  ]);
});

test('warping reads between the pixels', () => {
  const data = Uint8ClampedArray.from([0, 100, 100, 200].flatMap((grey) => [grey, grey, grey, 255]));
  const target = { data: new Uint8ClampedArray(4), width: 1, height: 1 };
  warp({ data, width: 2, height: 2 }, target, () => vec(0.75, 1));
  expect([...target.data]).toEqual([75, 75, 75, 255]);
});

/** Arrows traced on the photo, and then straightened with it. */
function photographed(arrows, pose) {
  const see = camera(pose);
  const pixel = (point) => [see(point)[0], PHOTO.height - see(point)[1]];
  const photo = {
    ...PHOTO,
    arrows: arrows.map(({ from, to, ...rest }) => ({ ...rest, from: pixel(from), to: pixel(to) })),
  };
  const straightened = proportionsOf(cornersBy(see), SIZE);
  const shares = cornersBy(see).map(({ x, y }) => vec(x / SIZE.x, y / SIZE.y));
  const cut = { width: 1000 * straightened.ratio, height: 1000, straightened };
  return { photo, flat: recut(photo, cut, { min: vec(0, 0), max: vec(1, 1) }, shares) };
}

const scene = sceneOf(analyse(exampleFile('wedge-shifts-block')));
const truth = truthOf(scene);
const wedge = (out, by) =>
  laid(WEDGE, [40, 25], 0.02, out, by).map((arrow, i) => ({ ...arrow, size: `${WEDGE[i][2].toFixed(0)} N` }));
const against = (picture) => reviewTracing('force', picture, scene.problem, truth);
const blamed = (picture) =>
  against(picture)
    .arrows.filter(({ verdict }) => verdict !== 'right')
    .map(({ force }) => force.name);

test('at a slant of 25° a true polygon is right, and one with an arrow 4° out is wrong', async () => {
  expect(blamed(photographed(wedge(), { axis: 30 }).photo)).not.toEqual([]);
  await fc.assert(
    fc.property(poses(fc.constant(25)), fc.constantFrom('W', 'R3', 'R1'), fc.constantFrom(4, -4), (pose, out, by) => {
      const [right, wrong] = [wedge(), wedge(out, by)].map((arrows) => photographed(arrows, pose).flat);
      expect([blamed(right), blamed(wrong)]).toEqual([[], [out]]);
      expect([right, wrong].map((picture) => reviewAlone(blankFile(), picture).verdict)).toEqual(['right', 'wrong']);
    }),
    { numRuns: 40 },
  );
});

test('what the unknown lens could explain is left open, until the shape is told', () => {
  const forces = [
    ['W', 270, 4],
    ['P', 0, 3],
    ['R', 126.87, 5],
  ];
  const arrows = laid(forces, [-40, 60], 30).map((arrow, i) => ({ ...arrow, size: `${forces[i][2]}.00 kN` }));
  const { flat } = photographed(arrows, { slant: 35, lens: 50 });
  expect(reviewAlone(blankFile(), flat).verdict).toBe('unsure');
  const told = (ratio) => reviewAlone(blankFile(), reshaped(flat, withShape(flat.straightened, { ratio }))).verdict;
  expect([told(RATIO), told(1.15 * RATIO)]).toEqual(['right', 'wrong']);
});
