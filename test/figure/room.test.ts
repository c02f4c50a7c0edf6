import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { lineThrough, offsetFrom } from '../../geometry/line';
import { boxAround, contains, convexHull, sizeOf } from '../../geometry/polygon';
import { centroid, direction, distance, dot, lerp, rotate, sub, vec } from '../../geometry/vec';
import { chapters, exampleFile } from '../../src/examples';
import { pageOf } from '../../src/export/draw';
import { sceneOf } from '../../src/export/scene-of';
import { bestArrangement, paneOf, viewportIn } from '../../src/figure/arrangement';
import { drawFitted } from '../../src/figure/fitted';
import { clustersOf, marksByPanel, placed, placePanels, pointsOf } from '../../src/figure/panels';
import { outermostPoints } from '../../src/figure/space/figures';
import { layoutOf } from '../../src/figure/space/layout';
import { withParam } from '../../src/problem/fields';
import { readBack } from '../support/measured';
import { between, contact, fileOf, force, pin, solve } from '../support/problems';
import { stack, stacks } from '../support/questions';
import { systems } from '../support/systems';

const examples = chapters().flatMap((chapter) => chapter.examples);
/** What the page leaves for both diagrams at 1440 × 860 and at 1024 × 768. */
const ROOMS = [
  { width: 1050, height: 676 },
  { width: 655, height: 564 },
];
const frameIn = ({ width, height }) => viewportIn({ width, height: height - 42 });
const FRAME = { width: 560, height: 620, magnify: 1 };
const JOINED = { apart: false, asDrawn: false };
const runs = (share) => ({ numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns) });
const longest = (points) => Math.max(...Object.values(sizeOf(boxAround(points))));

function bodySpan(scene, frame) {
  const outline = ({ points, centre, radius }) => points ?? (centre ? Object.values(boxAround([centre], radius)) : []);
  const { shapes } = drawFitted('space', scene, frame).finish();
  const { x, y } = sizeOf(boxAround(shapes.filter(({ part }) => part?.kind === 'body').flatMap(outline)));
  return Math.max(x / frame.width, y / frame.height);
}

describe('room for the bodies', () => {
  // A knot has no size, and a cable's own line is not its body.
  const sized = examples.filter(({ file }) => {
    const { problem } = solve(file);
    return layoutOf(problem).toScale && problem.studies.every(({ type }) => type !== 'cable');
  });

  test.each(sized)('those of $id span half of their pane', ({ file }) => {
    const analysis = solve(file);
    const finished = sceneOf(analysis);
    const stages = new Map([...finished.drawing.steps.keys()].map((step) => [sceneOf(analysis, step).drawing, step]));
    for (const room of ROOMS) {
      const arrangement = bestArrangement(finished, room, frameIn, analysis.solutions[0]?.drawing);
      const frame = frameIn(paneOf('space', room, arrangement));
      for (const scene of [finished, ...[...stages.values()].map((step) => sceneOf(analysis, step))])
        if (scene.sheet === undefined) expect(bodySpan(scene, frame)).toBeGreaterThanOrEqual(0.5);
    }
  });

  test('a meeting point far from the pulley does not shrink it', () => {
    for (const theta of [-130, -120, -110, -100, -80, -70, -60, -50]) {
      const scene = sceneOf(solve(withParam(exampleFile('pulley-raise'), 'theta', theta)));
      expect(bodySpan(scene, FRAME)).toBeGreaterThanOrEqual(0.5);
    }
  });

  test('a long thin problem goes above its long thin polygon, and a tall one beside its tall one', () => {
    const strut = (angle) => {
      const at = (x, y) => Object.values(rotate(vec(x, y), angle));
      const forces = [
        force('P', 'arm', 100, angle + 185, { at: at(10, 0.3) }),
        force('Q', 'arm', '?', angle + 90, { at: at(6, 0.6) }),
        pin('O', 'arm', [0, 0]),
      ];
      return fileOf(forces, { rigid: true });
    };
    for (const [angle, stacked] of [
      [0, true],
      [90, false],
    ]) {
      expect(bestArrangement(sceneOf(solve(strut(angle))), ROOMS[0], frameIn).stacked).toBe(stacked);
      const [space, forces] = pageOf(strut(angle)).page.layers;
      expect([forces.left, forces.top]).toEqual(stacked ? [0, space.picture.height] : [space.picture.width, 0]);
    }
  });
});

describe('polygons of several bodies', () => {
  /** Samples the inside of each polygon, and counts the points that lie in another. */
  function overlapsIn(drawing, columns) {
    const hulls = [...placePanels(drawing, JOINED, columns, new Map()).places.values()].map((place) => {
      const sides = marksByPanel(drawing)
        .get(place.panel.id)
        .filter(({ kind }) => kind === 'side');
      return convexHull(sides.flatMap(pointsOf).map((point) => placed(place, point)));
    });
    const inside = (hull, shares) => shares.flatMap((share) => hull.map((at) => lerp(centroid(hull), at, share)));
    const isIn = (hull, point) => contains(inside(hull, [0.9]), point);
    return hulls.flatMap((hull) =>
      inside(hull, [0.2, 0.5, 0.9]).filter((point) => hulls.some((other) => other !== hull && isIn(other, point))),
    ).length;
  }

  function expectApart(file) {
    const analysis = solve(file);
    if (analysis.problem.forces.some(({ role }) => role === 'member')) return;
    for (const { drawing } of [sceneOf(analysis), sceneOf(analysis, 0)]) {
      const panels = drawing?.panels.filter(({ machine }) => machine === undefined);
      for (const columns of panels ? [1, 2, 3] : []) expect(overlapsIn({ ...drawing, panels }, columns)).toBe(0);
    }
  }

  test('never overlap in the examples', () => {
    for (const { file } of examples) expectApart(file);
  });

  test('never overlap in random problems', async () => {
    const files = fc.oneof(stacks, systems({ rigid: false }), systems({ rigid: true }));
    await fc.assert(fc.property(files, expectApart), runs(1));
  });

  test('share a side where they lie on either side of it', () => {
    expect(clustersOf(sceneOf(solve(exampleFile('wedge-lifts-block'))).drawing, JOINED)).toHaveLength(1);
  });

  test.each([5, 100, 1e4])('one that is 1/%d of another is enlarged, and reads true by its own scale bar', (ratio) => {
    const blocks = [ratio, 1].map((weight, i) => ({ weight: 10 * weight, mu: 0.6 - 0.3 * i }));
    const file = stack({ blocks, slope: 10, pushed: 1 });
    const analysis = solve(file);
    const { shapes } = drawFitted('force', sceneOf(analysis), FRAME).finish();
    for (const id of ['W0', 'W1']) {
      const { from, to } = shapes.find(({ kind, part }) => kind === 'arrow' && part?.id === id);
      expect(distance(from, to)).toBeGreaterThan(90);
    }
    expect(readBack(file, analysis).map(({ P }) => P)).toEqual(['read', 'read']);
    const misnamed = (shape) =>
      shape.closed && shape.stroke === 'muted' && shape.points[0].y > 30
        ? { ...shape, points: shape.points.map(({ x, y }) => vec(1.01 * x, y)) }
        : shape;
    const tamper = (drawn, kind) => (kind === 'force' ? drawn.map(misnamed) : drawn);
    expect(() => readBack(file, analysis, { tamper })).toThrow();
  });
});

describe('a block is on the side of its surface that the normal says', () => {
  function expectSeated(file) {
    const { problem } = solve(file);
    const { figures, unit } = layoutOf(problem);
    for (const { id, on, by, normal } of problem.forces.filter((each) => each.normal !== undefined)) {
      const surface = figures.get(on).anchors.get(id);
      for (const [body, sign] of [[on, 1], ...(by ? [[by, -1]] : [])]) {
        const corners = outermostPoints(figures.get(body));
        const heights = corners.map((corner) => (sign * dot(sub(corner, surface), direction(normal))) / unit);
        expect(Math.min(...heights)).toBeGreaterThan(-1e-6);
        expect(Math.max(...heights)).toBeGreaterThan(0.1);
      }
    }
  }

  const square = [vec(-1, 0), vec(1, 0), vec(1, 1), vec(-1, 1)].map(Object.values);
  const place = fc.tuple(between(-2, 2), between(-2, 2));

  test.each([
    ['with no size', () => ({})],
    ['sketched on level ground', () => ({ shape: 'block', outline: square })],
    ['rigid', () => ({ rigid: true })],
  ])('%s', async (_, body) => {
    const property = fc.property(between(0, 360), place, place, (normal, first, second) => {
      const at = (point) => (body().rigid ? { at: point } : {});
      const forces = [
        force('W', 'block', 10, 270, at(first)),
        force('P', 'block', '?', normal + 90, at(second)),
        contact('R', 'block', normal, { at: [0, 0] }),
      ];
      expectSeated({ varignon: 1, bodies: [{ id: 'block', ...body() }], forces });
    });
    await fc.assert(property, runs(0.5));
  });

  test('in a pile, even where the file has placed the blocks the wrong way round', async () => {
    await fc.assert(fc.property(stacks, expectSeated), runs(0.3));
    const property = fc.property(between(0, 360), place, (normal, at) => {
      const forces = [force('W', 'a', 10, 270), contact('R', 'a', normal, { by: 'b' }), contact('S', 'b', normal)];
      const bodies = [
        { id: 'a', at },
        { id: 'b', at: [0, 0] },
      ];
      expectSeated({ varignon: 1, bodies, forces });
    });
    await fc.assert(property, runs(0.3));
  });
});

describe('the pole', () => {
  /** The pole's distance from the load line over the polygon's size, and the funicular's depth over the lever's length. */
  function proportions(file, length) {
    const marks = sceneOf(solve(file)).drawing.steps.flatMap((step) => step.marks);
    const pole = marks.find(({ kind }) => kind === 'pole');
    const sides = marks.filter(({ kind, on }) => kind === 'side' && on === pole.on);
    const knots = marks.filter(({ role }) => role === 'string').flatMap(({ from, to }) => [from, to]);
    const away = Math.abs(offsetFrom(lineThrough(sides[0].from, sides[0].to), pole.at));
    return { rays: away / longest(sides.flatMap(pointsOf)), depth: sizeOf(boxAround(knots)).y / length };
  }

  function expectWellProportioned({ rays, depth }) {
    expect(rays).toBeGreaterThan(0.18);
    expect(rays).toBeLessThan(2);
    expect(depth).toBeGreaterThan(0.08);
    expect(depth).toBeLessThan(0.8);
  }

  test('of the band brake suits both diagrams', () =>
    expectWellProportioned(proportions(exampleFile('band-brake'), 560)));

  test('of a lever suits both, at any advantage up to 20', async () => {
    const property = fc.property(between(0.05, 0.9), fc.boolean(), (share, isBetween) => {
      const forces = [
        force('P', 'lever', 100, 270, { at: [1, 0] }),
        force('T', 'lever', '?', isBetween ? 90 : 270, { at: [isBetween ? share : -share, 0] }),
        pin('O', 'lever', [0, 0]),
      ];
      expectWellProportioned(proportions(fileOf(forces, { rigid: true }), isBetween ? 1 : 1 + share));
    });
    await fc.assert(property, runs(0.5));
  });
});
