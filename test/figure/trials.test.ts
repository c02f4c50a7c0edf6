import { describe, expect, test } from 'vitest';
import { add, cross, distance, length, rightOf, scale, sub, unit, vec } from '../../geometry/vec';
import { sceneOf } from '../../src/export/scene-of';
import { countWord, plainText } from '../../src/text';
import { readBack } from '../support/measured';
import { Sheet } from '../support/measured/sheet';
import { atan, contact, cos, expectNear, fileOf, force, pin, sin, solve } from '../support/problems';

const stepsOf = (analysis) => (analysis.solutions[0]?.drawing ?? analysis.setback).steps;
const textsOf = (analysis) => stepsOf(analysis).map(({ text }) => plainText(text));
const numbersIn = (text) => [...text.matchAll(/(−?[\d.]+) N/g)].map(([, digits]) => Number(digits.replace('−', '-')));
const assumedIn = (analysis) =>
  textsOf(analysis)
    .filter((text) => /^(For a trial|Draw it again|Join the trials to)/.test(text))
    .map(numbersIn);

const coupled = (load) =>
  fileOf([
    ...(load ? [force('W1', 'a', load, 270)] : []),
    contact('R1', 'a', 120, { twoSided: true }),
    force('T1', 'a', '?', 30),
    force('P1', 'a', '?', 180),
    force('W2', 'b', 100, 270),
    contact('R2', 'b', 90, { mu: 0.3, slip: 0 }),
    force('T2', 'b', 'T1', 0),
    force('P2', 'b', 'P1', 0),
  ]);

/** Every cord pulls on every knot, so none closes until all but two of the tensions are assumed. */
function tangle(count) {
  const knots = Array.from({ length: count }, (_, i) => i);
  const strand = (cord, knot) =>
    force(
      `T${cord}_${knot}`,
      `k${knot}`,
      knot ? `T${cord}_0` : '?',
      (37 * (cord + 1) ** 2 * (knot + 1) + 11 * knot) % 360,
    );
  const cords = Array.from({ length: 2 * count }, (_, i) => i);
  return fileOf(
    knots.flatMap((knot) => [force(`W${knot}`, `k${knot}`, 40, 270), ...cords.map((cord) => strand(cord, knot))]),
  );
}

describe('the trials that are shown', () => {
  test.each([20, 45, 90])('leave the gaps whose graph crosses zero at the answer (load %d)', (load) => {
    const analysis = solve(coupled(load));
    const index = textsOf(analysis).findIndex((text) => text.startsWith('Stand each'));
    const sheet = new Sheet('force', sceneOf(analysis, index), (shapes) => shapes);
    const gaps = sheet.lines.filter(({ stroke, dash }) => stroke === 'alarm' && dash);
    const [left, plotted] = [gaps.slice(0, 2), gaps.slice(2)];
    const [id] = stepsOf(analysis)[index].marks.flatMap((mark) => mark.force ?? []);
    // The answer is a level dimension from the origin.
    const origin = sheet.lines.findLast(
      (line) => line.id === id && line.width === 1 && Math.abs(line.to.y - line.from.y) < 1e-6,
    ).from;
    const [a, b] = plotted.map(({ to }) => scale(sub(to, origin), 1 / sheet.zoom));

    for (const [i, { x, y }] of [a, b].entries()) {
      expectNear(x, assumedIn(analysis)[i][0]);
      expectNear(x, sheet.measure(sheet.arrows.filter((arrow) => arrow.id === id)[i]));
      expectNear(Math.abs(y), sheet.measure(left[i]));
    }
    const P = (30 - load * sin(30)) / (1 + cos(30));
    const crossing = a.x - (a.y * (b.x - a.x)) / (b.y - a.y);
    expectNear(crossing, { P1: P, T1: 30 - P }[id]);
    expectNear(crossing, analysis.solutions[0].drawing.results[id]);
  });

  test('give the answer when enlarged in the ratio that is stated', () => {
    const analysis = solve(coupled(0));
    const [[assumed], ...others] = assumedIn(analysis);
    const [whole, part, answer] = numbersIn(textsOf(analysis).find((text) => text.includes('Enlarge')));
    expect(others).toEqual([]);
    expectNear(whole, 30 * cos(atan(0.3)), 1e-3);
    expectNear((assumed * whole) / part, answer, 1e-3);
  });

  test('are one more than the values assumed, and each changes one of them', () => {
    const analysis = solve(tangle(2));
    const [first, ...others] = assumedIn(analysis);
    expect(others.map((values) => values.map((value, i) => value !== first[i]))).toEqual([
      [true, false],
      [false, true],
    ]);
    expect(textsOf(analysis).join()).toContain('Join the three trials');
    readBack(tangle(2), analysis);
  });

  test('stop at four, and say how many there were', () => {
    const analysis = solve(tangle(3));
    expect(assumedIn(analysis).map((values) => values.length)).toEqual([4, 4, 4, 4]);
    expect(textsOf(analysis).join()).toContain('five trials in all, of which only these four are shown');
  });

  test('give the two tips that a locus is ruled through', () => {
    const analysis = solve(
      fileOf([
        force('W', 'block', 100, 270),
        force('P', 'block', 'least', '?'),
        contact('R', 'block', 120, { by: 'wedge' }),
        contact('G', 'wedge', 90),
        force('Q', 'wedge', '?', 180),
      ]),
    );
    const index = textsOf(analysis).findIndex((text) => text.includes('join their tips'));
    const sheet = new Sheet('force', sceneOf(analysis, index), (shapes) => shapes);
    const sides = sheet.arrows
      .filter(({ id }) => id === 'P')
      .map(({ from, to }) => scale(sub(to, from), 1 / sheet.zoom));
    expect(sides).toHaveLength(4);
    for (const i of [0, 1]) expectNear(distance(sides[i], sides[i + 2]), 0, 1e-9, 100);
    expectNear(Math.abs(cross(unit(sub(sides[3], sides[2])), sides[2])), 100 * sin(30));
  });
});

test.each([0.02, 0.3, 0.8])('repeated trials say how far the lines turn, and for how many rounds (μ = %d)', (mu) => {
  const [centres, load, radius] = [[vec(0, 0), vec(4, 3), vec(8, 0)], { at: vec(2, 2), vector: vec(0, -10) }, 0.5];
  const rough = { radius, mu, turn: 'ccw' };
  const analysis = solve(
    fileOf(
      [
        force('W', 'left', 10, 270, { at: [2, 2] }),
        force('V', 'right', 6, 270, { at: [7, 1] }),
        pin('A', 'left', [0, 0], rough),
        pin('C', 'left', [4, 3], { ...rough, by: 'right' }),
        pin('B', 'right', [8, 0], rough),
      ],
      { rigid: true },
    ),
  );
  // The same rounds, by moments about the two feet.
  const [other, circle] = [{ at: vec(7, 1), vector: vec(0, -6) }, radius * sin(atan(mu))];
  const round = ([A, C, B]) => {
    const [left, right] = [sub(C, A), sub(C, B)];
    const [first, second] = [-cross(sub(load.at, A), load.vector), cross(sub(other.at, B), other.vector)];
    const crown = scale(sub(scale(right, first), scale(left, second)), 1 / cross(left, right));
    const reactions = [scale(add(crown, load.vector), -1), crown, sub(crown, other.vector)];
    return reactions.map((reaction, i) => sub(centres[i], scale(rightOf(reaction), circle / length(reaction))));
  };
  const points = [round(centres)];
  for (let i = 0; i < 12; i++) points.push(round(points.at(-1)));
  // A line turns by the same angle as the radius to the point where it touches.
  const turns = points
    .slice(1)
    .map((next, k) =>
      Math.max(...next.map((point, i) => (360 / Math.PI) * Math.asin(distance(point, points[k][i]) / (2 * circle)))),
    );
  const more = turns.filter((turn) => turn >= 0.1).length - 1;
  const [, told, after] = /no line turns by more than ([\d.]+)°\. After (\w+)/.exec(textsOf(analysis).join());
  expect(Number(told)).toBeCloseTo(turns[0], 2);
  expect(after).toBe(more > 0 ? countWord(more) : 'that');
});

test('where trials show that there are many answers, their polygons stay and their lines do not bury the body', () => {
  const forces = [force('W', 'beam', 100, 250, { at: [1, 0] }), pin('A', 'beam', [0, 0]), pin('B', 'beam', [3, 0])];
  const { steps } = sceneOf(solve(fileOf(forces, { rigid: true }))).drawing;
  const diagrams = new Set(steps.flatMap(({ trial, marks }) => (trial ? marks : [])).map(({ diagram }) => diagram));
  expect([...diagrams]).toEqual(['force']);
});

test('with no pin, arms are measured from the weight, as a book does for a drum', () => {
  const forces = [
    force('W', 'drum', 500, 270, { at: [0, 0] }),
    contact('A', 'drum', 90, { mu: 0.3, slip: 180, at: [0, -2] }),
    contact('B', 'drum', 180, { mu: 0.25, slip: 270, at: [2, 0] }),
    { id: 'M', type: 'couple', on: 'drum', moment: '?' },
  ];
  const told = textsOf(solve(fileOf(forces, { rigid: true }))).find((text) => text.startsWith('From W'));
  const arms = [...told.matchAll(/([\d.]+) m for/g)].map(([, digits]) => Number(digits)).sort();
  expect(arms).toEqual([0.25, 0.3].map((mu) => expect.closeTo(2 * sin(atan(mu)), 3)));
});
