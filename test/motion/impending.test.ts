import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitAt } from '../../src/figure/diagram';
import { resolve } from '../../src/file/resolve';
import { drawArrows } from '../../src/motion/arrows';
import { impendingIn, velocityAt } from '../../src/motion/impending';
import { drawMoved } from '../../src/motion/moved';
import { contact, cos, expectNear, fileOf, force, sin, solve, tan } from '../support/problems';
import { ladder, ladders, stacks, wedges } from '../support/questions';

const motionOf = (file, options?, answer?) => impendingIn(sceneOf(solve(file, options), undefined, answer));
const speedOf = ({ x, y }) => Math.hypot(x, y);

test('a wedge of 5° shifts its block by tan 5° of its own travel', () => {
  const { bodies } = motionOf(exampleFile('wedge-shifts-block'));
  const [wedge, block] = [bodies.get('wedge').drift, bodies.get('block').drift];
  expect(wedge.y).toBeLessThan(0);
  expectNear(block.x, -wedge.y * tan(5));
  expectNear(block.y, 0, 1e-9, block.x);
});

test('a ladder turns about the corner of its rectangle, with its foot going out', () => {
  const file = ladder({ theta: 55, floor: 0.3, wall: 0.2, own: 100, climber: 700 });
  const body = motionOf(file).bodies.get('ladder');
  const foot = velocityAt(body, { x: 0, y: 0 });
  expect(foot.x).toBeLessThan(0);
  expectNear(speedOf(velocityAt(body, { x: 0, y: 5 * sin(55) })), 0, 1e-6, speedOf(foot));
});

test.each([
  [0.3, 'slides'],
  [0.5, 'tips'],
])('a crate 1 wide, pushed at a height of 1.25 with μ = %d, %s', (mu, how) => {
  const face = [
    [0, 0],
    [1, 0],
  ];
  const forces = [
    force('W', 'crate', 100, 270, { at: [0.5, 1] }),
    force('P', 'crate', '?', 0, { at: [0, 1.25] }),
    contact('R', 'crate', 90, { mu, face }),
  ];
  const { bodies, givings } = motionOf(fileOf(forces, { rigid: true, ask: 'P' }));
  const [heel, toe] = face.map(([x, y]) => velocityAt(bodies.get('crate'), { x, y }));
  expect(givings.map((giving) => giving.how)).toEqual([how]);
  const [moving, ...still] = how === 'tips' ? [heel.y, toe.x, toe.y] : [toe.x, heel.y, toe.y];
  expect(moving).toBeGreaterThan(0);
  for (const speed of still) expectNear(speed, 0, 1e-9, moving);
});

test('a crank turns the way of its load against the least tension, and the other way when reversed', () => {
  const spins = [false, true].map((reverse) => motionOf(exampleFile('bell-crank'), { reverse }).bodies.get('crank'));
  expect(spins.map(({ spin }) => Math.sign(spin))).toEqual([-1, 1]);
});

test.each([
  [0, 1],
  [1, -1],
])('at end %d of its range, a counterweight moves as fast as the crate on its rope', (answer, rising) => {
  const { bodies } = motionOf(exampleFile('counterweight'), {}, answer);
  expectNear(bodies.get('counterweight').drift.y, rising * speedOf(bodies.get('crate').drift));
});

test('nothing moves that has no friction, that holds, or whose stated motion no force can bring about', () => {
  const resting = fileOf([force('W', 'block', 100, 270), contact('R', 'block', 100, { mu: 0.5 })]);
  expect(motionOf(exampleFile('truss-warren'))).toBeUndefined();
  expect(motionOf(resting)).toBeUndefined();
  expect(motionOf(exampleFile('ladder'), { reverse: true })).toBeUndefined();
});

test('a block that cannot rest on its slope goes down it', () => {
  const file = fileOf([force('W', 'block', 100, 270), contact('R', 'block', 130, { mu: 0.5 })]);
  const { drift } = motionOf(file).bodies.get('block');
  expectNear(drift.x, -speedOf(drift) * cos(40));
  expectNear(drift.y, -speedOf(drift) * sin(40));
});

test('no surface is pushed into, and the friction that the algebra finds opposes every slip', async () => {
  let slips = 0;
  const holds = (file) => {
    const analysis = solve(file);
    for (const [answer, { algebraic }] of analysis.solutions.entries()) {
      const scene = sceneOf(analysis, undefined, answer);
      const { bodies } = impendingIn(scene) ?? {};
      for (const { id, on, by, normal, at, face } of bodies ? scene.problem.forces : [])
        for (const place of normal === undefined ? [] : (face ?? [at ?? { x: 0, y: 0 }])) {
          const [own, other] = [on, by].map((body) => velocityAt(bodies.get(body), place));
          const along = (angle) => (own.x - other.x) * cos(angle) + (own.y - other.y) * sin(angle);
          expect(along(normal)).toBeGreaterThan(-1e-6);
          const friction = algebraic[id] * sin(algebraic[`${id}.angle`] - normal);
          if (along(normal) > 1e-6 || !(Math.abs(friction) > 1e-6) || Math.abs(along(normal + 90)) < 1e-6) continue;
          expect(friction * along(normal + 90)).toBeLessThan(0);
          slips++;
        }
    }
  };
  await fc.assert(fc.property(fc.oneof(stacks, ladders, wedges), holds), { numRuns: 25 });
  expect(slips).toBeGreaterThan(20);
});

const MOVING = chapters()
  .flatMap(({ examples }) => examples)
  .filter(({ file }) => resolve(file).forces.some(({ friction }) => friction?.mu));

test.each(MOVING)('$id is seen to move, within its pane and with every label placed', ({ file }) => {
  const [scene, frame] = [sceneOf(solve(file)), { width: 660, height: 480, magnify: 1.2 }];
  const view = { ...frame, camera: fitAt(1, 'space', scene, frame) };
  const [impending, shown] = [impendingIn(scene), drawDiagram('space', scene, view).finish()];
  const [before, after] = [0, 1].map((share) => drawMoved(scene, impending, view, shown, share).shapes);
  expect(after).not.toEqual(before);
  const corners = after.flatMap(({ part, points }) => (part?.kind === 'body' && points) || []);
  expect(corners.filter(({ x, y }) => !(x >= 0 && x <= frame.width && y >= 0 && y <= frame.height))).toEqual([]);
  expect(drawArrows(scene, impending, view, shown).unplaced).toBe(0);
});
