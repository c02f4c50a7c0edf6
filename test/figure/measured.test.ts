import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { add, lerp, rotate, scale, sub, vec } from '../../geometry/vec';
import { FORCE_SCHEMAS, MACHINE_SCHEMAS } from '../../src/elements';
import { chapters, exampleFile } from '../../src/examples';
import { soughtIn } from '../../src/problem/question';
import { STUDY_RESULTS } from '../../src/problem/studies';
import { hasMotion } from '../../src/problem/variants';
import { INPUTS } from '../support/inputs';
import { readBack } from '../support/measured';
import { FORCES } from '../support/measured/forces';
import { MACHINES } from '../support/measured/machines';
import { STUDIES } from '../support/measured/studies';
import { between, contact, fileOf, force, pin, solve, transformed } from '../support/problems';
import { beams, simpleTrusses } from '../support/structures';
import { systems } from '../support/systems';

const examples = [...chapters().flatMap((chapter) => chapter.examples), ...INPUTS];
/** Drawing costs more than solving, so these take a share of the usual runs. */
const runs = (share) => ({ numRuns: Math.ceil(share * fc.readConfigureGlobal().numRuns) });

test('every type of force, machine and study has a reader', () => {
  expect(Object.keys(FORCES).sort()).toEqual([...Object.keys(FORCE_SCHEMAS), 'strand', 'wrap'].sort());
  expect(Object.keys(MACHINES).sort()).toEqual(Object.keys(MACHINE_SCHEMAS).sort());
  expect(Object.keys(STUDIES).sort()).toEqual(Object.keys(STUDY_RESULTS).sort());
});

test.each(examples)('the pictures of $id show its results, at both limits', ({ file }) => {
  const analysis = solve(file);
  const accounts = readBack(file, analysis);
  expect(accounts).toHaveLength(Math.max(1, analysis.solutions.length));
  for (const [i, account] of accounts.entries()) {
    const { results } = analysis.solutions[i].drawing;
    const isExcused = (name) =>
      /\.best/.test(name) || name === soughtIn(analysis.problem) || results[name.split('.')[0]] === 0;
    expect(Object.keys(account).filter((name) => account[name] === 'undrawn' && !isExcused(name))).toEqual([]);
  }
  if (hasMotion(analysis.problem)) readBack(file, solve(file, { reverse: true }), { reverse: true });
});

test('the pictures show the results at both ends, for a crate that slips or tips on any slope', async () => {
  const crates = fc.tuple(between(0.1, 0.9), between(0.2, 1.8), between(-15, 15)).map(([mu, height, slope]) => {
    const at = (x, y) => Object.values(rotate(vec(x, y), slope));
    const forces = [
      force('W', 'crate', 300, 270, { at: at(0.4, 0.6) }),
      force('P', 'crate', '?', slope, { at: at(0, height) }),
      contact('R', 'crate', 90 + slope, { mu, face: [at(0, 0), at(0.8, 0)] }),
    ];
    return fileOf(forces, { rigid: true, ask: 'P' });
  });
  const property = fc.property(crates, (file) => {
    const accounts = readBack(file, solve(file));
    expect(accounts.map((account) => account['R.offset'])).toEqual(['read', 'read']);
  });
  await fc.assert(property, runs(0.15));
});

test.each([
  [
    'a roller',
    [force('P', 'body', '?', 20, { at: [0, 0.3] }), contact('R', 'body', 90, { at: [0, 0], rolling: 0.02 })],
    'P',
  ],
  [
    'a pin that may turn either way',
    [force('P', 'body', '?', 270, { at: [-0.4, 0] }), pin('R', 'body', [-0.2, 0], { mu: 0.3, radius: 0.05 })],
    'P',
  ],
  [
    'a pin that sticks',
    [force('P', 'body', 105, 270, { at: [-0.4, 0] }), pin('R', 'body', [-0.2, 0], { mu: 0.3, radius: 0.05 })],
    undefined,
  ],
])('the pictures show the results of %s', (_, forces, ask) => {
  const file = fileOf([force('W', 'body', 100, 270, { at: [0, 0.3] }), ...forces], { rigid: true, ask });
  expect(readBack(file, solve(file)).map(({ R }) => R)).toEqual(ask ? ['read', 'read'] : ['read']);
});

async function expectReadBack(files, share) {
  const property = fc.property(files, (file) => {
    const analysis = solve(file);
    fc.pre(analysis.solutions.some(({ drawing }) => drawing));
    readBack(file, analysis);
  });
  await fc.assert(property, runs(share));
}

describe('the pictures show the results of random', () => {
  test.each([
    { rigid: false, round: false },
    { rigid: false, round: true },
    { rigid: true, round: false },
    { rigid: true, round: true },
  ])('systems (%o)', (options) => expectReadBack(systems(options), options.rigid ? 0.25 : 0.125));
  test('beams', () => expectReadBack(beams, 0.2));
  test('trusses', () => expectReadBack(simpleTrusses, 0.1));
});

test.each([
  [1e-9, 1e-9],
  [1e-9, 1e9],
  [1e9, 1e-9],
  [1e9, 1e9],
  [1e-4, 1e3],
])('the pictures show the results with forces of %d and lengths of %d', async (forces, lengths) => {
  const files = fc.oneof(systems({ rigid: true, round: false }), beams, simpleTrusses);
  await expectReadBack(
    files.map((file) => transformed(file, { forces, lengths })),
    0.08,
  );
});

test('the pictures show the results of random built-in ends and springs', async () => {
  const load = fc.record({
    size: between(5, 100),
    angle: between(0, 360),
    at: fc.tuple(between(1, 4), between(-2, 2)),
  });
  const cantilevers = fc.array(load, { minLength: 1, maxLength: 3 }).map((loads) => {
    const forces = loads.map(({ size, angle, at }, i) => force(`F${i}`, 'arm', size, angle, { at }));
    return fileOf([...forces, { id: 'A', type: 'fixed', on: 'arm', at: [0, 0] }], { rigid: true });
  });
  const springs = fc.tuple(load, fc.constantFrom(0.5, 6, '?')).map(([{ size, angle, at }, free]) => ({
    varignon: 1,
    bodies: [{ id: 'knot', at: [0, 0], shape: 'knot' }],
    forces: [
      force('W', 'knot', size, angle),
      force('T', 'knot', '?', free === '?' ? 120 : '?'),
      { id: 'S', type: 'spring', on: 'knot', to: at, stiffness: 200, free },
    ],
  }));
  await expectReadBack(fc.oneof(cantilevers, springs), 0.25);
});

describe('with every number right, it fails on', () => {
  const isArrowOf = (id) => (shape) => shape.kind === 'arrow' && shape.head >= 14 && shape.part?.id === id;
  const moved = (shape, move) =>
    shape.points ? { points: shape.points.map(move) } : { from: move(shape.from), to: move(shape.to) };
  const shifted = (x, y) => (shape) => moved(shape, (point) => add(point, vec(x, y)));
  const turned = (degrees) => (shape) => {
    const tail = shape.from ?? shape.points[0];
    return moved(shape, (point) => add(tail, rotate(sub(point, tail), degrees)));
  };
  const longer = ({ from, to }) => ({ to: lerp(from, to, 1.001) });
  const flipped = ({ from, to }) => ({ from: to, to: from });
  const otherTangent = (arrow, shapes) => {
    const { centre } = shapes.find(({ kind, alpha }) => kind === 'circle' && alpha < 1);
    return flipped(moved(arrow, (point) => sub(scale(centre, 2), point)));
  };
  const isArrow = ({ kind }) => kind === 'arrow';
  const isCone = ({ closed, part, stroke }) => closed && part?.id === 'R' && !stroke;
  const isScaleBar = ({ closed, stroke, fill }) => closed && stroke === 'muted' && fill === 'paper';
  const isTension = ({ kind, width }) => kind === 'path' && width === 1.8;
  const isActionOf = (id) => (shape) => shape.part?.id === id && shape.dash?.length === 4;
  const isLineOf = (id) => (shape) => isActionOf(id)(shape) || isArrowOf(id)(shape);
  const isFace = ({ kind, width, part }) => kind === 'path' && width > 3 && part?.id === 'R';
  const isRay = ({ stroke, width }) => stroke === 'muted' && width === 0.9;
  const isShear = ({ closed, fill, part }) => closed && fill === 'force7' && !part;
  const poleMoved = ({ points: [pole, corner] }) => ({ points: [add(pole, vec(2, 0)), corner] });
  const dented = ({ points }) => ({ points: points.with(2, add(points[2], vec(0, 1))) });

  test.each([
    ['a side that is too long', 'incline-up', 'force', isArrowOf('P'), longer, /wrong length/],
    ['a side that is turned', 'incline-up', 'force', isArrowOf('R'), turned(0.05), /wrong length or direction/],
    ['a side that runs backwards', 'incline-up', 'force', isArrowOf('R'), flipped, /does not close/],
    ['an open polygon', 'incline-up', 'force', isArrowOf('P'), shifted(0.5, 0), /does not close/],
    ['a side in a lane that it does not need', 'incline-up', 'force', isArrowOf('W'), shifted(9, 0), /does not close/],
    ['an open Cremona diagram', 'truss-warren', 'force', isTension, shifted(0, 1), /does not close/],
    ['a bar in the wrong style', 'truss-warren', 'force', isTension, () => ({ stroke: 'force4', width: 4.2 }), /style/],
    ['a wrong scale bar', 'incline-up', 'force', isScaleBar, shifted(1, 0), /scale bar/],
    ['a force that is reversed on its body', 'incline-up', 'space', isArrowOf('P'), flipped, /wrong way/],
    ['a cone that is turned', 'incline-up', 'space', isCone, turned(1), /cone of R/],
    ['a reaction off its foot', 'slip-or-tip', 'space', isFace, shifted(3, 0), /^R.offset is/],
    ['a line that misses its circle', 'pulley-raise', 'space', isArrowOf('R'), shifted(0.5, 0), /does not touch/],
    ['the other tangent', 'journal', 'space', isArrowOf('R'), otherTangent, /drives the turn/],
    ['a line of action off its tangent', 'pulley-level', 'space', isActionOf('R'), shifted(2, 0), /not its tangent/],
    ['an arm that misses its force', 'journal', 'space', isLineOf('L'), shifted(1, 0), /^M is/],
    ['a pole that has moved', 'beam-simple', 'force', isRay, poleMoved, /^beam.sagging is/],
    ['a wrong step in the shear', 'beam-simple', 'space', isShear, dented, /shear/],
    ['an open triangle of a screw', 'screw', 'force', isArrow, longer, /open/],
    ['a load that does not fit its joint diagram', 'bolted-joint', 'force', isArrow, shifted(1, 0), /does not fit/],
  ])('%s', (_, example, diagram, isTarget, change, complaint) => {
    const file = exampleFile(example);
    const tamper = (shapes, kind) =>
      shapes.map((shape) => (kind === diagram && isTarget(shape) ? { ...shape, ...change(shape, shapes) } : shape));
    expect(() => readBack(file, solve(file), { tamper })).toThrow(complaint);
  });

  test('a wrong mark in a step, which the check of the numbers passes', () => {
    const file = fileOf([force('W', 'knot', 10, 270), force('A', 'knot', '?', 30), force('B', 'knot', '?', 135)]);
    const analysis = solve(file);
    const side = analysis.solutions[0].drawing.steps.at(-1).marks.findLast(({ kind }) => kind === 'side');
    Object.assign(side, longer(side));
    expect(analysis.solutions[0].agree).toBe(true);
    expect(() => readBack(file, analysis)).toThrow(/wrong length/);
  });

  test('a result that nothing reads', () => {
    const file = exampleFile('incline-up');
    const analysis = solve(file);
    analysis.solutions[0].drawing.results['R.moment'] = 1;
    expect(() => readBack(file, analysis)).toThrow('R.moment is neither read back nor accounted for');
  });
});
