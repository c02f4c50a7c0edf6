import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, distance, rotate, scale, step, sub, unit, vec } from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import '../../src/editor/cords';
import { remove } from '../../src/editor/edits/remove';
import { rename } from '../../src/editor/edits/rename';
import { isIdle, pullHandle } from '../../src/editor/gestures/grips';
import { stepped } from '../../src/editor/gestures/order';
import { withTangent } from '../../src/editor/shapes/tangent';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitAt } from '../../src/figure/diagram';
import { slotsOf } from '../../src/figure/slots';
import { checkFile } from '../../src/file/read';
import { plainText } from '../../src/text';
import { faultsOnEveryScreen } from '../support/figure-check';
import { readBack } from '../support/measured';
import { atan, contact, cos, expectNear, fileOf, force, sin, solve, tan } from '../support/problems';
import { systems } from '../support/systems';
import { expectToldAsDrawn } from '../support/told';

const FRAME = { width: 560, height: 620, magnify: 1 };
const examples = chapters().flatMap((chapter) => chapter.examples);

function handlesOf(file, kind = 'force') {
  const scene = sceneOf(analyse(file));
  const { handles } = drawDiagram(kind, scene, { ...FRAME, camera: fitAt(1, kind, scene, FRAME) });
  return handles.filter((handle) => !isIdle(file, handle));
}

const handleOf = (file, name, kind) => handlesOf(file, kind).find((handle) => handle.name === name);
const resultsOf = (file) => analyse(file).solutions[0].drawing.results;
const stepsOf = (file) => sceneOf(analyse(file)).drawing.steps;
const chainOf = (file) =>
  stepsOf(file).flatMap(({ marks }) => marks.flatMap(({ kind, force }) => (kind === 'side' ? [force] : [])));

/** The file after a handle has been turned about its pivot, and drawn out by a factor. */
function swung(file, handle, degrees, factor = 1, manner = {}) {
  const arm = sub(handle.at, handle.grip.pivot);
  return pullHandle(file, handle, sub(scale(rotate(arm, degrees), factor), arm), 1, manner).file;
}

function expectSameAnswers(before, after) {
  expect([after.status, after.solutions.length]).toEqual([before.status, before.solutions.length]);
  for (const [i, { algebraic, drawing }] of before.solutions.entries()) {
    expect(after.solutions[i].algebraic).toEqual(algebraic);
    const drawn = after.solutions[i].drawing?.results ?? {};
    expect(Object.keys(drawn)).toEqual(Object.keys(drawing?.results ?? {}));
    const size = Math.max(...Object.values(algebraic).map(Math.abs));
    for (const [name, value] of Object.entries(drawing?.results ?? {})) {
      const miss = name.endsWith('.angle') ? sin((drawn[name] - value) / 2) : (drawn[name] - value) / size;
      expect(Math.abs(miss), name).toBeLessThan(1e-7);
    }
  }
}

function canBeRead(file) {
  try {
    return readBack(file, solve(file)).length > 0;
  } catch {
    return false;
  }
}

const knot = checkFile(
  fileOf([
    force('A', 'knot', 100, 0),
    force('B', 'knot', 150, 52),
    force('C', 'knot', 120, 110),
    force('T', 'knot', '?', 200),
    force('U', 'knot', '?', 290),
  ]),
);

describe('the order of a polygon', () => {
  test('an arrow that is carried to the end of the chain is laid last, and the steps say so', () => {
    const handle = handleOf(knot, 'Arrow A');
    const [from, to] = [handleOf(knot, 'Tip of A').at, handleOf(knot, 'Tip of C').at];
    const { dropped } = pullHandle(knot, handle, add(sub(to, from), vec(9, -7)), 1);
    expect(chainOf(dropped)).toEqual(['B', 'C', 'A', 'T', 'U']);
    expect(dropped.forces).toBe(knot.forces);
    const told = stepsOf(dropped).map(({ text }) => plainText(text));
    expect(told.join(' ')).toMatch(/tip to tail: B = .*, C = .* and A = .*Through the tip of A.*Through the tail of B/);
    expect(pullHandle(knot, handle, vec(9, -7), 1).dropped).toBe(knot);
  });

  test('the keys take an arrow through every place, and round to the first', () => {
    const next = (file, way) => stepped(file, handleOf(file, 'Arrow A').grip, way);
    const files = [next(knot, 1), next(next(knot, 1), 1), next(next(next(knot, 1), 1), 1), next(knot, -1)];
    expect(files.map((file) => chainOf(file).join(''))).toEqual(['BACTU', 'BCATU', 'ABCTU', 'BCATU']);
  });

  test('it follows a new name, and forgets a force that is deleted', () => {
    const ordered = { ...knot, bodies: [{ id: 'knot', order: ['C', 'B', 'A', 'U', 'T'] }] };
    expect(chainOf(rename(ordered, { kind: 'force', id: 'C' }, 'Q'))).toEqual(['Q', 'B', 'A', 'U', 'T']);
    expect(remove(ordered, [{ kind: 'force', id: 'B' }]).bodies[0].order).toEqual(['C', 'A', 'U', 'T']);
  });

  test.each(['two-lines', 'line-circle', 'two-circles', 'least'])('the unknowns of knot-%s change ends', (name) => {
    const file = exampleFile(`knot-${name}`);
    const [first, second] = chainOf(file).slice(-2);
    const swapped = stepped(
      file,
      handlesOf(file).find(({ grip, force }) => grip.kind === 'order' && force === first).grip,
      1,
    );
    expect(chainOf(swapped).slice(-2)).toEqual([second, first]);
    // The lines and arcs go with them: each passes through the corner where the two now meet.
    const marks = stepsOf(swapped).flatMap((each) => each.marks);
    const corner = marks.find(({ kind, force }) => kind === 'side' && force === second).to;
    const strokes = marks.filter(({ kind, diagram }) => diagram === 'force' && ['line', 'arc'].includes(kind));
    expect(strokes).not.toEqual([]);
    for (const { kind, through, along, centre, radius } of strokes) {
      const { x, y } = sub(corner, through ?? centre);
      expect(kind === 'arc' ? Math.hypot(x, y) - radius : x * along.y - y * along.x).toBeCloseTo(0, 8);
    }
    expect(faultsOnEveryScreen(swapped)).toEqual([]);
  });

  test.each(examples)('each arrow of $id goes where it is dropped, round the same answer', ({ file }) => {
    const before = analyse(file);
    for (const handle of handlesOf(file).filter(({ grip }) => grip.kind === 'order')) {
      const slot = slotsOf(handle.grip.links, handle.grip.index).findLast(({ steps }) => steps);
      const { dropped } = pullHandle(file, handle, slot.shift, 1);
      const { links } = handlesOf(dropped).find(({ key }) => key === handle.key).grip;
      expect(links.map(({ id }) => id)).toEqual(slot.order);
      expect(slot.order).not.toEqual(handle.grip.links.map(({ id }) => id));
      const after = analyse(dropped);
      expectSameAnswers(before, after);
      readBack(dropped, after);
      expectToldAsDrawn(after);
    }
  });

  test.each(examples)('$id has the same results with every order reversed', ({ file }) => {
    const before = analyse(file);
    const order = before.problem.forces.map(({ id }) => id).toReversed();
    const ordered = { ...file, bodies: file.bodies.map((body) => ({ ...body, order })) };
    expectSameAnswers(before, analyse(ordered));
    readBack(ordered, analyse(ordered));
  });

  test.each([false, true])('any order gives the same results, and they can be read back (rigid: %s)', async (rigid) => {
    const ordered = systems({ rigid, round: false })
      .filter((file) => solve(file).status === 'solved')
      .chain((file) => {
        const orders = file.bodies.map(() =>
          fc.shuffledSubarray(
            file.forces.map(({ id }) => id),
            { minLength: file.forces.length - 1 },
          ),
        );
        return fc.tuple(fc.constant(file), fc.tuple(...orders));
      });
    const property = fc.property(ordered, ([file, orders]) => {
      const other = { ...file, bodies: file.bodies.map((body, i) => ({ ...body, order: orders[i] })) };
      expectSameAnswers(solve(file), solve(other));
      // A crowded figure may have no room for a label, in any order.
      fc.pre(canBeRead(file));
      readBack(other, solve(other));
    });
    await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 5), endOnFailure: true });
  });
});

describe.each([
  ['force', 'Tip of B'],
  ['space', 'Load B'],
])('a tip in the %s diagram', (kind, name) => {
  const pulled = (...how) => {
    const { magnitude, angle } = swung(knot, handleOf(knot, name, kind), ...how).forces[1];
    return [magnitude, angle];
  };

  test('sets size and direction together', () => expect(pulled(20, 1.4)).toEqual([210, 72]));

  test('keeps the one that it barely changes, unless it is free', () => {
    expect(pulled(1, 1.4)).toEqual([210, 52]);
    expect(pulled(20, 152 / 150)).toEqual([150, 72]);
    expect(pulled(1, 152 / 150, { free: true })).toEqual([152, 53]);
    expect(pulled(7.5, 1.4)).toEqual([210, 60]);
  });

  test('with Shift keeps the one that it changes less', () => {
    expect(pulled(10, 1.4, { locks: true })).toEqual([210, 52]);
    expect(pulled(30, 1.2, { locks: true })).toEqual([150, 82]);
  });
});

describe('swinging a line of the polygon', () => {
  const incline = exampleFile('incline-up');
  const pull = (alpha, beta, mu) => (1000 * sin(alpha + atan(mu))) / cos(beta - atan(mu));

  test('turns a rope, and leaves the slope that its angle is measured from', () => {
    expectNear(resultsOf(swung(incline, handleOf(incline, 'Line of P'), 18)).P, pull(20, 33, 0.25));
  });

  test('opens the cone of a rough surface, and closes it no further than its normal', () => {
    const handle = handleOf(incline, 'Line of R');
    expectNear(resultsOf(swung(incline, handle, atan(0.6) - atan(0.25))).P, pull(20, 15, 0.6));
    expectNear(resultsOf(swung(incline, handle, -30)).P, pull(20, 15, 0));
  });

  test('tilts a smooth one', () => {
    const file = checkFile(
      fileOf([force('W', 'block', 100, 270), contact('N', 'block', 110), force('P', 'block', '?', 0)]),
    );
    expectNear(resultsOf(swung(file, handleOf(file, 'Line of N'), 12)).P, 100 * tan(32));
  });

  test('sets the kinetic μ of a body that slides', () => {
    const forces = [
      force('W', 'block', 100, 270),
      contact('R', 'block', 90, { mu: 0.6, muK: 0.3, slip: 0 }),
      force('P', 'block', '?', 0),
    ];
    const file = checkFile(fileOf(forces, { moving: true }));
    expectNear(resultsOf(swung(file, handleOf(file, 'Line of R'), atan(0.4) - atan(0.3))).P, 40);
  });

  test('a cone that is drawn there is opened by its edge', () => {
    const file = checkFile(fileOf([force('W', 'block', 100, 270), contact('R', 'block', 100, { mu: 0.3 })]));
    expect(swung(file, handleOf(file, 'Cone of R'), atan(0.5) - atan(0.3)).forces[1].mu).toBe(0.5);
  });
});

describe('a friction circle', () => {
  const crank = exampleFile('bell-crank');

  test('and its shaft are dragged by their rims', () => {
    const [circle, shaft] = ['circle', 'shaft'].map((part) => handleOf(crank, `Rim of the ${part} at R`, 'space'));
    const [at] = circle.along[20];
    const to = step(circle.grip.pivot, unit(sub(at, circle.grip.pivot)), 0.6 * distance(shaft.at, shaft.grip.pivot));
    expectNear(resultsOf(pullHandle(crank, { ...circle, at }, sub(to, at), 1).file)['R.circle'], 0.6 * 50);
    expectNear(resultsOf(swung(crank, shaft, 0, 0.8))['R.circle'], 40 * sin(atan(0.2)));
  });

  const tangentsOf = (file, pins) =>
    handlesOf(file, 'space').filter(
      ({ grip, name }) => grip.kind === 'tangent' && String(grip.pins) === pins && !/magnified/.test(name),
    );
  const linesOf = (file, pins) =>
    stepsOf(file).flatMap(({ marks }) => marks.filter(({ tangent }) => String(tangent?.pins) === pins));

  test.each([
    ['bell-crank', 'R', 2],
    ['slider-crank', 'RB,RA', 4],
  ])('each tangent of %s is the line of the force once it is taken', (id, pins, count) => {
    const file = exampleFile(id);
    expect(tangentsOf(file, pins)).toHaveLength(count);
    for (const { tangent, through, along } of linesOf(file, pins)) {
      const taken = linesOf(withTangent(file, tangent).file, pins).find(({ role }) => role === 'action');
      expect(distance(taken.through, through)).toBeLessThan(1e-9);
      expect(along.x * taken.along.y - along.y * taken.along.x).toBeCloseTo(0, 9);
    }
  });

  test('of a rod’s four tangents, one reverses the whole engine and two stand for no motion', () => {
    const engine = exampleFile('slider-crank');
    const take = (...flips) => withTangent(engine, { pins: ['RB', 'RA'], flips });
    expect([take('RA').possible, take('RB').possible]).toEqual([false, false]);
    expect(take('RA', 'RB')).toMatchObject({ possible: true, carries: true });
    expectNear(resultsOf(take('RA', 'RB').file).M, analyse(engine, { reverse: true }).solutions[0].algebraic.M);
  });
});
