import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { Editor } from '../../src/editor/editor';
import { withSwingsKept } from '../../src/editor/edits/swing';
import { fieldOf } from '../../src/editor/givens';
import { askPlace } from '../../src/editor/shapes/place';
import { makeSlopeSlider } from '../../src/editor/shapes/slopes';
import { sketchOf } from '../../src/editor/sketch';
import { chapters } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawFitted } from '../../src/figure/fitted';
import { givensIn } from '../../src/figure/hit';
import { checkFile } from '../../src/file/read';
import { withParam, withValue } from '../../src/problem/fields';
import { contactTouches, sameTouch, touchesIn } from '../../src/sketch/touching';
import { drawn } from '../support/drawing';

const FRAME = { width: 1000, height: 800, magnify: 1 };
const [cos, sin] = [Math.cos, Math.sin].map((ratio) => (degrees) => ratio((degrees * Math.PI) / 180));
const points = (...all) => all.flatMap((x, i) => (i % 2 ? [] : [[x, all[i + 1]]]));
const EXAMPLES = Object.fromEntries(chapters().flatMap(({ examples }) => examples.map(({ id, file }) => [id, file])));

function labelsOf(file) {
  const scene = sceneOf(analyse(file), -1);
  return givensIn(drawFitted('space', scene, FRAME).finish()).map((label) => ({
    ...label,
    name: label.name.replaceAll('\u00a0', ' '),
    field: () => fieldOf({ file, scene, states: label.states, past: [] }),
  }));
}

function tryTyping(file, label, text) {
  const [editor, field] = [new Editor(file), label.field()];
  const refusal = typeof field === 'string' ? field : editor.apply(() => field.write(text));
  expect(editor.state.past.length).toBeLessThanOrEqual(refusal ? 0 : 1);
  return { refusal, file: editor.state.file };
}

function labelled(file, name, nth = 0) {
  const all = labelsOf(file);
  const label = all.filter((each) => each.name.startsWith(name))[nth];
  expect(label, `${name} among ${all.map((each) => each.name).join('; ')}`).toBeDefined();
  return label;
}

function typed(file, name, text, nth = 0) {
  const result = tryTyping(file, labelled(file, name, nth), text);
  expect(result.refusal).toBeUndefined();
  return result.file;
}

const refusalOf = (file, name, text) => tryTyping(file, labelled(file, name), text).refusal;
const forceOf = (file, id) => sketchOf(file).problem.forces.find((force) => force.id === id);
const near = ({ x, y }, [wantedX, wantedY]) => expect(Math.hypot(x - wantedX, y - wantedY)).toBeLessThan(1e-4);
const answer = (file, name) => analyse(file).solutions.at(-1).algebraic[name];

function expectTouching(file) {
  const bare = sketchOf({ ...file, ask: undefined, forces: file.forces.filter(({ normal }) => normal === undefined) });
  for (const contact of contactTouches(sketchOf(file)))
    expect(
      touchesIn(bare).some((touch) => sameTouch(touch, contact)),
      contact.id,
    ).toBe(true);
}

const DRAWN = {
  cabinet: drawn(
    ['ground', points(-200, 0, 200, 0), { mu: '0.35' }],
    ['block', points(0, 0, 100, 200), { width: '600', height: '1200' }],
    ['weight', points(300, 600), { weight: '40 kg' }],
    ['force', points(-300, 800, 0, 800)],
  ),
  ladder: drawn(
    ['ground', points(-100, 0, 200, 0), { mu: '0.3' }],
    ['ground', points(200, 0, 200, 300)],
    ['bar', points(0, 0, 200, 200), { length: '5000', angle: '60' }],
    ['weight', points(2000 * cos(60), 2000 * sin(60)), { weight: '150', distance: '2.5 m' }],
    ['weight', points(2000 * cos(60), 2000 * sin(60)), { weight: '700', distance: '4 m' }],
  ),
  slope: drawn(
    ['ground', points(0, 0, 400, 70), { mu: '0.4', angle: '20' }],
    ['block', points(200 * cos(20), 200 * sin(20), 240, 200), { width: '60', height: '150' }],
    ['weight', points(200, 150), { weight: '90' }],
  ),
  beam: drawn(
    ['bar', points(0, 0, 6000, 0)],
    ['pin', points(0, 0)],
    ['contact', points(4500, 0)],
    ['force', points(1000, 600, 1000, 0), { size: '500' }],
    ['force', points(6600, 600, 6000, 0), { size: '300' }],
    ['couple', points(2500, 0), { moment: '200000' }],
  ),
  crank: drawn(
    ['bar', points(0, 300, 0, 0, 400, 0)],
    ['pin', points(0, 0), { radius: '20', mu: '0.2' }],
    ['force', points(400, 200, 400, 0), { size: '100' }],
    ['force', points(200, 300, 0, 300)],
  ),
  roller: drawn(
    ['ground', points(-400, 0, 400, 0), { mu: '0.3' }],
    ['ground', points(400, 0, 400, 600), { mu: '0.2' }],
    ['disc', points(300, 100, 300, 0)],
    ['weight', points(300, 100), { weight: '60' }],
  ),
  wedge: drawn(
    ['ground', points(-400, 0, 600, 0), { mu: '0.2' }],
    ['wedge', points(0, 0, 400, 0), { taper: '15' }],
    ['weight', points(300, 10), { weight: '60' }],
  ),
};
const CORD = checkFile({
  varignon: 1,
  units: { force: 'N', length: 'm' },
  ask: 'T.t2',
  bodies: [{ id: 'crate' }],
  forces: [{ id: 'W', type: 'force', on: 'crate', magnitude: 400, angle: 270 }],
  cords: [
    {
      id: 'T',
      path: [{ on: 'crate', angle: 90 }, { round: [0, 2], radius: 0.1, side: 'cw', mu: 0.25 }, { angle: 150 }],
    },
  ],
});

describe('after an edit a label reads what was typed', () => {
  /** The only reasons for which a modest change may be turned down. */
  const REASONS =
    /^(A formula works this out|The wrap follows|This follows from \S+, which is being asked|Only the tension)/;
  const isSame = ({ states: a }, { states: b }) =>
    (b.param ? ['param'] : ['kind', 'param', 'key', 'body', 'machine', 'force']).every((key) => a[key] === b[key]);

  test.each(Object.entries({ ...EXAMPLES, ...DRAWN, cord: CORD }))(
    '%s',
    async (id, file) => {
      const labels = labelsOf(file);
      const property = fc.property(fc.integer({ min: 88, max: 98 }), (percent) => {
        for (const label of labels) {
          const field = label.field();
          if (typeof field === 'string') {
            expect(field, label.name).toMatch(REASONS);
            continue;
          }
          const { kind, value } = label.states;
          const now = Number.parseFloat(field.text) || Math.abs(value) || (kind === 'number' ? 0.4 : 50);
          const text = String(
            Number(((now * percent) / 100).toPrecision(Number.isInteger(now) && now < 99 && kind === 'number' ? 1 : 2)),
          );
          const { refusal, file: edited } = tryTyping(file, label, text);
          // These two are closed by formulas that hold their links' lengths.
          if (label.states.points && ['four-bar', 'slider-crank'].includes(id) && /^A formula/.test(refusal)) continue;
          expect.soft(refusal, label.name).toBeUndefined();
          const figures = labelsOf(edited)
            .filter((each) => isSame(each, label))
            .flatMap(({ name }) => name.match(/(?<![\p{L}\d.])[\d.]+/gu) ?? []);
          expect
            .soft(figures.map(Number), label.name)
            .toContainEqual(expect.closeTo(Math.abs(Number(text)) * (field.unit === 'kg' ? 9.81 : 1), 9));
        }
      });
      await fc.assert(property, { numRuns: Math.ceil(fc.readConfigureGlobal().numRuns / 100) });
    },
    60_000,
  );

  test('a load’s angle stays on the side of the axis that it was typed from', async () => {
    await fc.assert(
      fc.property(fc.integer({ min: 1, max: 89 }), fc.integer({ min: 1, max: 89 }), (first, second) => {
        const once = typed(DRAWN.beam, '45°', String(first));
        expect(forceOf(typed(once, `${first}°`, String(second)), DRAWN.beam.forces[3].id).angle).toBeCloseTo(
          180 + second,
          9,
        );
      }),
      { numRuns: 12 },
    );
  });
});

describe('a dimension stretches the figure', () => {
  test('what lies beyond moves, and the rest of the chain keeps its values', () => {
    const file = typed(DRAWN.beam, '1000 mm', '1.5 m');
    expect(
      sketchOf(file)
        .problem.forces.map(({ at }) => at.x)
        .slice(0, 4),
    ).toEqual([0, 5000, 1500, 6500]);
    expect(file.bodies[0].outline).toEqual(points(0, 0, 6500, 0));
  });

  test('a ladder keeps its angle, its wall and its weight at the middle', () => {
    const file = typed(DRAWN.ladder, '5000 mm along', '6000');
    const [floor, wall, own, climber] = sketchOf(file).problem.forces;
    near(floor.at, [0, 0]);
    near(wall.at, [6000 * cos(60), 6000 * sin(60)]);
    near(own.at, [3000 * cos(60), 3000 * sin(60)]);
    near(climber.at, [4000 * cos(60), 4000 * sin(60)]);
    expectTouching(file);
  });

  test('its angle turns it, and the wall follows', () => {
    const file = typed(DRAWN.ladder, '60°', '72');
    near(sketchOf(file).problem.forces[3].at, [4000 * cos(72), 4000 * sin(72)]);
    near(sketchOf(file).problem.bodies[0].outline[1], [5000 * cos(72), 5000 * sin(72)]);
    expectTouching(file);
  });

  test('a ladder whose angle is a slider still swings whole, and its question stays', () => {
    const file = typed(EXAMPLES['ladder-climbed'], '6 m', '7');
    near(forceOf(withParam(file, 'theta', 40), 'B').at, [7 * cos(40), 7 * sin(40)]);
    near(forceOf(withParam(file, 'theta', 40), 'W').at, [3.5 * cos(40), 3.5 * sin(40)]);
    expect(file.params.s).toEqual({ value: '?', min: 0, max: 7 });
    expect(labelled(file, 'θ').states.points).toBeDefined();
    expect(typed(file, '7 m', '2').params.s.max).toBe(2);
  });

  test('a block keeps its height under a push that is moved, and tips as the closed form says', () => {
    const file = typed(DRAWN.cabinet, '800 mm up', '1100');
    expect(file.bodies).toEqual(DRAWN.cabinet.bodies);
    expect(answer(file, file.ask)).toBeCloseTo((40 * 9.81 * 300) / 1100, 6);
    expectTouching(typed(DRAWN.cabinet, '600 mm across', '2 m'));
  });

  test('a block that is made taller or wider keeps its weight at the centre, and its push on its side', () => {
    const file = typed(typed(DRAWN.cabinet, '1200 mm up', '2000'), '600 mm across', '900');
    near(forceOf(file, 'W').at, [450, 1000]);
    near(forceOf(file, 'P').at, [0, 800]);
  });

  test('a block on a slope that is a slider still tilts whole', () => {
    const slider = withSwingsKept(
      DRAWN.slope,
      makeSlopeSlider(DRAWN.slope, { kind: 'ground', id: DRAWN.slope.ground[0].id }),
    );
    const steeper = withParam(typed(slider, '60 mm along', '80'), 'alpha', 35);
    const [from, to] = sketchOf(steeper).problem.forces[0].face;
    expect(Math.abs(to.x - from.x)).toBeCloseTo(80 * cos(35), 4);
    expect(Math.abs(to.y - from.y)).toBeCloseTo(80 * sin(35), 4);
  });

  test('a disc with another radius stays on its floor and its wall', () => {
    expectTouching(typed(DRAWN.roller, 'r = 100', '160'));
  });
});

describe('an angle that was typed from a line', () => {
  const pushed = (entry) =>
    drawn(
      ['ground', points(0, 0, 400, 70), { mu: '0.4', angle: '24' }],
      ['block', points(200 * cos(24), 200 * sin(24), 240, 200), { width: '80', height: '60' }],
      ['weight', points(205, 125), { weight: '90' }],
      ['force', points(230, 135, 330, 220), entry],
    );
  const fromSlope = pushed({ angle: '10', reference: 'surface R1' });
  const ground = { kind: 'ground', id: fromSlope.ground[0].id };
  const angleOfP = (file) => [labelsOf(file).find(({ name }) => name.endsWith('of P')).name, forceOf(file, 'P').angle];

  test('is marked from that line, and typed over from it', () => {
    expect(angleOfP(fromSlope)).toEqual(['10° of P', 34]);
    expect(angleOfP(typed(fromSlope, '10°', '15'))).toEqual(['15° of P', 39]);
    expect(angleOfP(pushed({ angle: '40', reference: 'vertical' }))).toEqual(['40° of P', 50]);
    expect(angleOfP(pushed({ angle: '70' }))).toEqual(['70° of P', 70]);
  });

  test('keeps to a slope that is tilted, or made a slider', () => {
    expect(angleOfP(typed(fromSlope, '24°', '30'))).toEqual(['10° of P', 40]);
    expect(angleOfP(withParam(withSwingsKept(fromSlope, makeSlopeSlider(fromSlope, ground)), 'alpha', 35))).toEqual([
      '10° of P',
      45,
    ]);
  });
});

describe('a block on a spring', () => {
  const file = drawn(
    ['ground', points(-400, 0, 400, 0), { mu: '0.3' }],
    ['block', points(200, 0, 300, 80)],
    ['weight', points(250, 40), { weight: '200' }],
    ['spring', points(200, 40, 20, 40), { stiffness: '1', free: '200' }],
  );
  const lengths = (asked) =>
    labelsOf(asked)
      .flatMap(({ name, states }) => (states.points ? [name] : []))
      .sort();

  test('has its length asked by the dimension, and rests within μW / k of the free length', () => {
    const asked = typed(file, '180 mm', '?');
    expect(lengths(asked)).toEqual(['l = ? across']);
    expect(analyse(asked).range.algebraic).toEqual([[expect.closeTo(140, 4), expect.closeTo(260, 4)]]);
  });

  test('has its place dimensioned from a datum, with all that ties it to the spring', () => {
    expect(lengths(askPlace(file, 'block', 'x'))).toEqual(['20 mm across', '50 mm across', 'x = ? across']);
  });
});

describe('values', () => {
  test('a mass, a slope as rise and run, and a moment in the unit shown', () => {
    expect(forceOf(typed(DRAWN.slope, 'W', '20 kg'), 'W').magnitude).toBeCloseTo(196.2, 9);
    const steeper = typed(DRAWN.slope, '20°', '3:4');
    expect(cos(sketchOf(steeper).problem.forces[0].normal)).toBeCloseTo(-0.6, 6);
    expectTouching(steeper);
    expect(sketchOf(typed(DRAWN.beam, 'M', '350')).problem.forces[4].magnitude).toBeCloseTo(350_000, 6);
  });

  test('“smooth” takes a μ, and a μ takes “smooth”', () => {
    const rough = typed(DRAWN.ladder, 'smooth', '0.25');
    expect(rough.forces[1].mu).toBe(0.25);
    expect(labelled(typed(rough, 'μ = 0.3', 'smooth'), 'smooth').states.force).toBe(rough.forces[0].id);
  });

  test('what is asked takes a value, and a given takes “?”', () => {
    const known = typed(DRAWN.cabinet, 'P = ?', '100');
    expect(known.ask).toBeUndefined();
    const rough = typed(known, 'μ', '?');
    expect(analyse(rough).range.algebraic[0][0]).toBeCloseTo(100 / (40 * 9.81), 6);
    const high = typed(typed(known, 'P', '130'), '800 mm up', '?');
    expect(analyse(high).range.algebraic[0][1]).toBeCloseTo((40 * 9.81 * 300) / 130, 4);
  });

  test('a cord’s angle changes its wrap', () => {
    expect(answer(typed(CORD, '30°', '60'), 'T.t2')).toBeCloseTo(400 * Math.exp((0.25 * 150 * Math.PI) / 180), 6);
  });

  test('what cannot be taken is refused with its reason', () => {
    expect(refusalOf(DRAWN.beam, '1000 mm', '-5')).toMatch(/more than zero/);
    expect(refusalOf(DRAWN.beam, '1000 mm', '5 kg')).toMatch(/^Length: .* a length belongs here/);
    expect(refusalOf(DRAWN.beam, '1000 mm', '')).toMatch(/Type a value/);
    expect(refusalOf(DRAWN.cabinet, 'μ', '-1')).toMatch(/friction μ: .* cannot be negative/);
    expect(refusalOf(DRAWN.roller, 'r =', '?')).toMatch(/cannot be the unknown/);
    expect(refusalOf(EXAMPLES['four-bar'], '60 mm', '70')).toMatch(/so that the parts follow θ/);
    expect(refusalOf(CORD, 'β', '90')).toMatch(/^The wrap follows/);
    const lopsided = withValue(EXAMPLES['slip-or-tip'], ['forces', 0, 'at', 0], 'b / 4');
    expect(refusalOf(lopsided, '0.2 m', '0.5')).toMatch(/works this out from b/);
  });
});

describe('a cabinet pushed level with its weight', () => {
  const outline = points(0, 0, 0.5, 0, 0.5, 1.3, 0, 1.3);
  const cabinet = checkFile({
    varignon: 1,
    ask: 'P',
    bodies: [{ id: 'cabinet', rigid: true, shape: 'block', outline }],
    forces: [
      { id: 'W', type: 'force', on: 'cabinet', magnitude: '50 kg', angle: 270, at: [0.25, 0.65] },
      { id: 'P', type: 'force', on: 'cabinet', magnitude: '?', angle: 0, at: [0, 0.65] },
      { id: 'R', type: 'contact', on: 'cabinet', normal: 90, mu: 0.4, face: outline.slice(0, 2) },
    ],
  });

  test('keeps its size when the push is raised', () => {
    const raised = typed(cabinet, '0.65 m', '0.9');
    expect(raised.bodies).toEqual(cabinet.bodies);
    near(forceOf(raised, 'P').at, [0, 0.9]);
    near(forceOf(raised, 'W').at, [0.25, 0.65]);
  });

  test('has its mass typed over in kilograms', () => {
    expect(labelled(cabinet, 'W').field()).toMatchObject({ text: '50', unit: 'kg' });
    expect(forceOf(typed(cabinet, 'W', '60'), 'W').magnitude).toBeCloseTo(60 * 9.81);
  });
});
