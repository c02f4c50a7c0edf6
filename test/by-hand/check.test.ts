import { describe, expect, test } from 'vitest';
import { add, direction, distance, lerp, ORIGIN, scale, step, vec } from '../../geometry/vec';
import { deskOf } from '../../src/by-hand/desk';
import { handFigure } from '../../src/by-hand/figure';
import { catches, firstHand, typedSide, worked } from '../../src/by-hand/guide';
import { analyse } from '../../src/check/analyse';
import { convertUnits } from '../../src/editor/edits/convert';
import { rename } from '../../src/editor/edits/rename';
import { chapters, exampleFile } from '../../src/examples';
import { sceneOf, usualAnswer } from '../../src/export/scene-of';
import { layoutOf } from '../../src/figure/space/layout';
import { checkFile } from '../../src/file/read';
import { place, press } from '../../src/practice/instruments';
import { fileText, withoutAnswers } from '../../src/storage/link';
import { packProblem, unpackProblem } from '../../src/storage/packing';
import { formatNumber } from '../../src/text';

const EXAMPLES = chapters().flatMap(({ examples }) => examples);
const sin = (degrees) => direction(degrees).y;
const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;

function deskFor(file, strokes = file.strokes, revealed = false) {
  const analysis = analyse({ ...file, strokes });
  return deskOf(analysis, { scene: sceneOf(analysis), solution: analysis.solutions[usualAnswer(analysis)], revealed });
}

/** Arrows laid tip to tail, each as [name, size, angle]. */
function chain(on, ...sides) {
  let to = ORIGIN;
  return sides.map(([name, size, angle]) => {
    const from = to;
    to = step(from, direction(angle), size);
    return { kind: 'arrow', surface: 'paper', from, to, name, on };
  });
}

/** A known force, and the two along these lines that close its triangle by the sine rule. */
const triangle = (on, [name, size, angle], [first, a], [second, b]) =>
  chain(
    on,
    [name, size, angle],
    [first, (size * sin(angle - b)) / sin(b - a), a],
    [second, (size * sin(a - angle)) / sin(b - a), b],
  );

const gradesOf = ({ check }, i = 0) =>
  Object.fromEntries(check.polygons[i].readings.map(({ side, grade, fault }) => [side.name, fault ?? grade]));
const wordsOn = ({ layers }) =>
  layers.flatMap(({ picture }) => picture.shapes.flatMap(({ runs }) => runs?.map(({ text }) => text).join('') ?? []));

const [incline, phi] = [exampleFile('incline-up'), atan(0.25)];
const hauled = (reaction = 110 + phi, weight = 1000) =>
  triangle('block', ['W', weight, 270], ['P', 35], ['R', reaction]);

describe('the check of a drawing', () => {
  test('measures each force off a right triangle, and agrees', () => {
    const { check } = deskFor(incline, hauled());
    const { drawn } = check.polygons[0].readings.find(({ side }) => side.name === 'P');
    expect(distance(ORIGIN, drawn)).toBeCloseTo((1000 * sin(20 + phi)) / sin(90 + 15 - phi), 9);
    expect([check.status, check.polygons[0].closes]).toEqual(['agrees', true]);
  });

  test('allows for the pencil, and no more', () => {
    expect(deskFor(incline, hauled(110 + phi + 0.4, 1005)).check.status).toBe('agrees');
    expect(gradesOf(deskFor(incline, hauled(110 + phi + 1.5))).R).toBe('direction');
    expect(gradesOf(deskFor(incline, hauled(110 + phi, 1030)))).toEqual({ W: 'size', P: 'size', R: 'size' });
  });

  test('does not tick a polygon that closes with friction on the wrong side', () => {
    const desk = deskFor(incline, hauled(110 - phi));
    expect([desk.check.status, desk.check.polygons[0].closes]).toEqual(['differs', true]);
    expect(gradesOf(desk)).toEqual({ W: 'agrees', P: 'size', R: 'direction' });
  });

  test('does not tick right arrows that make no polygon, nor one drawn backwards', () => {
    const [weight, pull, reaction] = hauled();
    const moved = { ...pull, from: add(pull.from, vec(300, 0)), to: add(pull.to, vec(300, 0)) };
    const open = deskFor(incline, [weight, moved, reaction]);
    expect([open.check.status, open.check.polygons[0].closes]).toEqual(['differs', false]);
    expect(gradesOf(deskFor(incline, [weight, { ...pull, from: pull.to, to: pull.from }, reaction])).P).toBe('sense');
  });

  test('waits for every force, and takes one that is left out of a closed polygon as nothing', () => {
    expect(deskFor(incline, []).check.status).toBe('blank');
    expect(deskFor(incline, hauled().slice(0, 2)).check.status).toBe('unfinished');
    const without = chain('block', ['W', 1000, 270], ['R', 1000, 90]);
    expect(deskFor(incline, without).check.status).toBe('differs');
    const level = { ...incline, params: { alpha: 0, beta: 15, mu: 0 } };
    expect(deskFor(level, without).check.status).toBe('agrees');
  });

  test('is held against the algebra, and not the automatic drawing', () => {
    const analysis = analyse({ ...incline, strokes: hauled() });
    const [own] = analysis.solutions;
    const solution = { ...own, algebraic: { ...own.algebraic, 'P.x': 1.1 * own.algebraic['P.x'] } };
    const desk = deskOf({ ...analysis, solutions: [solution] }, { scene: sceneOf(analysis), solution });
    expect(desk.check.status).toBe('differs');
  });

  test('needs the polygon of every body whose forces are asked, with the shared force reversed', () => {
    const [file, phi1, phi2] = [exampleFile('wedge-shifts-block'), atan(0.3), atan(0.6)];
    const block = triangle('block', ['W', 4905, 270], ['R3', 90 + phi2], ['R2', -phi1]);
    const face = distance(block[2].from, block[2].to);
    const wedge = (sense) => triangle('wedge', ['R2', face, sense - phi1], ['R1', 5 + phi1], ['P', 270]);
    expect(deskFor(file, block).check.status).toBe('unfinished');
    const corner = { kind: 'point', surface: 'paper', from: block[2].from, to: block[2].from };
    expect(firstHand(deskFor(file, [...block, corner]))).toEqual({ instrument: 'arrow', name: 'R2', on: 'wedge' });
    expect(deskFor(file, [...block, ...wedge(180)]).check.status).toBe('agrees');
    expect(deskFor(file, [...block, ...wedge(0)]).check.status).toBe('differs');
  });

  test('reads a sought coefficient off the lean, and knows that closing does not settle it', () => {
    const mu = 1 / (2 * Math.tan(Math.PI / 3));
    const leaning = (lean) => triangle('ladder', ['W', 300, 270], ['A', 90 - lean], ['B', 180]);
    const { check } = deskFor(exampleFile('ladder'), leaning(atan(mu)));
    expect(check.status).toBe('agrees');
    expect(check.polygons[0].readings[1].parts[0].drawn).toBeCloseTo(mu, 9);
    expect(deskFor(exampleFile('ladder'), leaning(30)).check.status).toBe('differs');
  });

  test('gives no tick where the algebra has no answer', () => {
    const forces = [
      { id: 'W', type: 'force', on: 'knot', magnitude: 100, angle: 270 },
      { id: 'S', type: 'force', on: 'knot', magnitude: '?', angle: 225, cable: true },
      { id: 'T', type: 'force', on: 'knot', magnitude: '?', angle: 315, cable: true },
    ];
    const file = checkFile({ varignon: 1, bodies: [{ id: 'knot' }], forces });
    const pushing = triangle('knot', ['W', 100, 270], ['S', 45], ['T', 135]);
    expect(deskFor(file, pushing).check.status).toBe('unchecked');
  });
});

describe.each(EXAMPLES)('$id', ({ file }) => {
  const analysis = analyse(file);
  const solution = analysis.solutions[usualAnswer(analysis)];
  const blank = deskOf(analysis, { scene: sceneOf(analysis), solution });

  test('has polygons that the algebra closes, and is ticked only if they tell all that is asked', () => {
    const results = solution?.drawing?.results ?? {};
    const strokes = blank.bodies.flatMap(({ id, sides }) =>
      chain(
        id,
        ...sides.map(({ name, sign }) => [
          name,
          sign * Math.hypot(results[`${name}.x`], results[`${name}.y`]),
          (Math.atan2(results[`${name}.y`], results[`${name}.x`]) * 180) / Math.PI,
        ]),
      ).filter(({ from, to }) => distance(from, to) > 1e-9),
    );
    const { check } = deskFor(file, strokes);
    expect(check.status).toMatch(blank.bodies.length ? /agrees|in part/ : /blank/);
    if (file.find || file.ask || file.derived || file.machines) expect(check.status).not.toBe('agrees');
    for (const { side, exact } of check.polygons.flatMap(({ readings }) => readings))
      if (side.given) expect(distance(side.given, exact)).toBeLessThan(1e-6 * blank.scale);
  });

  test('shows no result while the answer is hidden', () => {
    const words = wordsOn(handFigure(blank)).join(' ');
    // A result may happen to equal a given.
    const stated = [
      ...JSON.stringify(file).match(/[\d.]+/g),
      ...analysis.problem.forces.map(({ magnitude }) => formatNumber(Math.abs(magnitude) || 0, 4)),
    ];
    const secrets = blank.check.undrawn
      .concat(blank.check.beyond)
      .flatMap(({ name }) => solution?.algebraic[name] ?? [])
      .map((value) => formatNumber(Math.abs(value), 4))
      .filter((figure) => figure.length > 3 && !stated.includes(figure));
    expect(words.match(/[\d.]+/g)?.filter((figure) => secrets.includes(figure)) ?? []).toEqual([]);
    expect(blank.scene).toMatchObject({ results: {} });
    expect(blank.scene.problem.forces.filter(({ reached }) => reached)).toEqual([]);
  });

  test.runIf(file.bodies.length)('keeps a mark on its figure through a change of units', () => {
    const { box } = layoutOf(analysis.problem);
    const marked = { ...file, strokes: [{ kind: 'point', surface: 'space', from: box.max, to: box.max }] };
    const converted = convertUnits(marked, { force: 'kip', length: 'in' });
    const layout = layoutOf(analyse(converted).problem);
    expect(distance(converted.strokes[0].from, layout.box.max)).toBeLessThan(1e-6 * layout.unit);
  });
});

describe('the strokes', () => {
  const drawn = { ...incline, strokes: hauled() };

  test('survive a file, a link, new units and new names, and stay out of an exercise', () => {
    const files = [
      checkFile(JSON.parse(fileText(drawn))),
      unpackProblem(packProblem(drawn, {})).file,
      convertUnits(drawn, { force: 'lb', length: 'ft' }),
      convertUnits(drawn, { force: 'MN', length: 'mm' }),
      rename(rename(drawn, { kind: 'force', id: 'P' }, 'Q'), { kind: 'body', id: 'block' }, 'crate'),
    ];
    expect(files.map((file) => deskFor(file).check.status)).toEqual(files.map(() => 'agrees'));
    expect(withoutAnswers(drawn).strokes).toBeUndefined();
  });

  test('are in the exported figure, with what they read', () => {
    const words = wordsOn(handFigure(deskFor(incline, hauled(110 + phi, 2000)), 'force'));
    expect(words).toContain('W: 2000\u00a0N at 270°');
  });

  test('are refused with their place if they cannot be drawn', () => {
    const [stroke] = hauled();
    expect(() => checkFile({ ...incline, strokes: [{ ...stroke, to: stroke.from }] })).toThrow(/strokes.*different/);
    expect(() => checkFile({ ...incline, strokes: Array(1001).fill(stroke) })).toThrow(/at most 1000/);
  });
});

describe('the instruments', () => {
  test.each([1e-9, 1, 1e9])('close a triangle with the compass, at %d times the size', (factor) => {
    const forces = [
      { id: 'W', type: 'force', on: 'knot', magnitude: 5 * factor, angle: 270 },
      { id: 'S', type: 'force', on: 'knot', magnitude: 3 * factor, angle: '?' },
      { id: 'T', type: 'force', on: 'knot', magnitude: 4 * factor, angle: '?' },
    ];
    const file = checkFile({ varignon: 1, bodies: [{ id: 'knot' }], forces });
    // Either crossing is an answer.
    for (const side of [1, -1]) {
      let [desk, hand] = [deskFor(file), firstHand(deskFor(file))];
      const use = (typed, act) => {
        const next = worked(desk, { ...hand, ...typed }, act);
        [desk, hand] = [deskFor(file, next.strokes), next.hand];
      };
      const click = (typed, x, y) =>
        use(typed, (now, sought) =>
          press(now, { surface: 'paper', at: scale(vec(x, y), factor), reach: 0.2 * factor, given: [] }, sought),
        );
      use({ length: 5 * factor, angle: 270 }, (now, sought) => place(now, typedSide(desk, now.hand), sought));
      click({ length: 3 * factor }, 0.1, -2.5);
      click({ length: 4 * factor }, 0, 2.4);
      click({}, side * 2.3, -0.7);
      expect(desk.check.status).toBe('agrees');
    }
  });

  test('carry a tangent to a friction circle over to the paper, and close the triangle with it', () => {
    const file = exampleFile('bell-crank');
    const [radius, meeting] = [50 * sin(atan(0.2)), vec(180, 120)];
    const statuses = [1, -1].map((side) => {
      let [desk, hand] = [deskFor(file), firstHand(deskFor(file))];
      const click = (surface, at, taken = {}, line = undefined) => {
        const now = { ...hand, ...taken };
        const touch = { surface, at, line, reach: 4, given: catches(desk, now, surface) };
        const next = worked(desk, now, (handiwork, sought) => press(handiwork, touch, sought));
        [desk, hand] = [deskFor(file, next.strokes), next.hand];
      };
      const touching = scale(direction(atan(120 / 180) + 90), side * radius);
      click('paper', vec(0, 100));
      click('paper', vec(1, 2));
      click('space', meeting, { instrument: 'protractor', name: 'R' });
      click('space', touching);
      click('space', lerp(meeting, touching, 0.5), { instrument: 'parallel' });
      click('paper', vec(0, 100));
      click('space', vec(-40, 120), {}, { along: vec(1, 0), name: 'T' });
      click('paper', vec(0, 0));
      const lean = atan(120 / 180) - (side * Math.asin(radius / Math.hypot(180, 120)) * 180) / Math.PI;
      click('paper', vec(-100 / Math.tan((lean * Math.PI) / 180) + 1, 1));
      return [desk.check.status, desk.check.polygons[0].closes];
    });
    // The other tangent gives the greatest tension, and it is the least that is asked.
    expect(statuses).toEqual([
      ['differs', true],
      ['agrees', true],
    ]);
  });

  test('catch on the tangents from a point to a friction circle', () => {
    const desk = deskFor(exampleFile('bell-crank'));
    const { at, friction } = desk.scene.problem.forces.find((force) => force.friction);
    const [radius, start] = [friction.radius * sin(atan(friction.mu)), add(at, vec(30 * friction.radius, 0))];
    const points = catches(desk, { instrument: 'protractor', anchor: { surface: 'space', at: start } }, 'space');
    const touching = points.filter((point) => Math.abs(distance(point, at) / radius - 1) < 1e-9);
    expect(touching.map((point) => Math.hypot(distance(point, start), radius))).toEqual(
      [0, 1].map(() => expect.closeTo(distance(start, at), 9)),
    );
  });
});
