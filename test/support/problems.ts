import * as fc from 'fast-check';
import { expect } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { checkFile } from '../../src/file/read';
import { plainText } from '../../src/text';

export const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
export const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
export const tan = (degrees) => sin(degrees) / cos(degrees);
export const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;
export const bearing = (x, y) => ((Math.atan2(y, x) * 180) / Math.PI + 360) % 360;

/** Evenly spread, unlike fc.double, which crowds round zero. */
export const between = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 1e6 })).map((n) => low + ((high - low) * n) / 1e6);

export const force = (id, on, magnitude, angle, more = {}) => ({ id, type: 'force', on, magnitude, angle, ...more });
export const contact = (id, on, normal, more = {}) => ({ id, type: 'contact', on, normal, ...more });
export const pin = (id, on, at, more = {}) => ({ id, type: 'pin', on, at, ...more });
export const couple = (id, on, moment, more = {}) => ({ id, type: 'couple', on, moment, ...more });

/** A file whose bodies are those that the forces name. */
export function fileOf(forces, { rigid = [], ...more } = {}) {
  const ids = [...new Set(forces.flatMap(({ on, by }) => (by ? [on, by] : [on])))];
  return {
    varignon: 1,
    bodies: ids.map((id) => ({ id, rigid: rigid === true || rigid.includes(id) })),
    forces,
    ...more,
  };
}

export const solve = (file, options) => analyse(checkFile(file), options);
export const messagesOf = (analysis) => analysis.messages.map(({ text }) => plainText(text)).join(' ');
export const methodsOf = (analysis) =>
  analysis.solutions[0].drawing.steps.flatMap(({ method }) => method ?? []).join(', ');

export function expectNear(actual, wanted, tolerance = 1e-9, scale = Math.abs(wanted)) {
  expect(Math.abs(actual - wanted), `${actual} should be ${wanted}`).toBeLessThanOrEqual(tolerance * scale);
}

/** Both routes give exactly these answers, in any order. */
export function expectAnswers(analysis, answers, tolerance = 1e-9) {
  expect(analysis.status, messagesOf(analysis)).toBe('solved');
  expect(analysis.solutions).toHaveLength(answers.length);
  for (const wanted of answers) {
    const miss = ({ algebraic }) =>
      Object.entries(wanted).reduce((total, [name, value]) => total + Math.abs(algebraic[name] - value), 0);
    const [solution] = analysis.solutions.toSorted((a, b) => miss(a) - miss(b));
    expect(solution.agree, messagesOf(analysis)).toBe(true);
    for (const [name, value] of Object.entries(wanted)) {
      expectNear(solution.algebraic[name], value, tolerance);
      expectNear(solution.drawing.results[name], value, tolerance);
    }
  }
}

export function expectRefusal(analysis, status, code, about) {
  expect(analysis.status).toBe(status);
  expect(analysis.solutions).toEqual([]);
  expect(analysis.messages[0]).toMatchObject({ code, about: expect.arrayContaining(about) });
  expect(analysis.messages.map((message) => message.code)).not.toContain('disagreement');
  expect(analysis.setback.steps.at(-1).failed).toBe(true);
}

/** The same problem turned, mirrored in the x axis, and with its forces and lengths scaled. */
export function transformed(file, { turn = 0, mirror = false, forces = 1, lengths = 1 }) {
  const hand = mirror ? -1 : 1;
  const times = (value, factor) => (typeof value === 'number' ? value * factor : value);
  const angle = (value) => (typeof value === 'number' ? hand * value + turn : value);
  const place = ([x, y]) => [
    lengths * (x * cos(turn) - hand * y * sin(turn)),
    lengths * (x * sin(turn) + hand * y * cos(turn)),
  ];
  const changes = {
    angle,
    normal: angle,
    slip: angle,
    magnitude: (value) => times(value, forces),
    moment: (value) => times(value, hand * forces * lengths),
    radius: (value) => value * lengths,
    turn: (value) => (mirror ? { cw: 'ccw', ccw: 'cw' }[value] : value),
    intensity: (values) => values.map((value) => (value * forces) / lengths),
    at: place,
    face: (ends) => ends.map(place),
    rolling: (value) => value * lengths,
    from: place,
    to: place,
    round: place,
    side: (value) => changes.turn(value),
    tension: (value) => times(value, forces),
    maxTension: (value) => times(value, forces),
    path: (stops) => stops.map(change),
  };
  const change = (item) =>
    Object.fromEntries(
      Object.entries(item).map(([key, value]) => [
        key,
        changes[key] && value !== undefined ? changes[key](value) : value,
      ]),
    );
  return {
    ...file,
    bodies: file.bodies.map(change),
    forces: file.forces.map(change),
    ...(file.cords && { cords: file.cords.map(change) }),
  };
}

export const shuffled = (file) =>
  fc
    .tuple(...[file.bodies, file.forces].map((list) => fc.shuffledSubarray(list, { minLength: list.length })))
    .map(([bodies, forces]) => ({ ...file, bodies, forces }));
