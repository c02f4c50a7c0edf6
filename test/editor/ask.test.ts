import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { askAt, askFor, askNothing } from '../../src/editor/edits/ask';
import { formerUnknowns } from '../../src/editor/edits/former-value';
import { withoutQuestion } from '../../src/editor/edits/unask';
import { checkFile } from '../../src/file/read';
import { CABINET_WEIGHT, cabinet, highestRung, ladder, ramp, rampPush } from '../support/asked';

const endsOf = (file) => {
  const { range } = analyse(file);
  expect(range?.agree).toBe(true);
  return range.algebraic.flat();
};
const withSlip = (file) => ({
  ...file,
  forces: file.forces.map((force) => (force.id === 'R' ? { ...force, slip: 25 } : force)),
});

test('a size is asked for where friction is free, and is a plain unknown where the slip is given', () => {
  const [low, high] = endsOf(askAt(checkFile(ramp(100)), ['forces', 1, 'magnitude']));
  expect(low).toBeCloseTo(rampPush(-1));
  expect(high).toBeCloseTo(rampPush(1));
  expect(askAt(checkFile(withSlip(ramp(100))), ['forces', 1, 'magnitude'])).toEqual(withSlip(ramp('?')));
});

test('what was asked gets a number back at which it still holds', () => {
  const file = askNothing(checkFile(cabinet('?', { ask: 'P' })));
  expect(file.ask).toBeUndefined();
  expect(file.forces[1].magnitude).toBeCloseTo(0.3 * CABINET_WEIGHT, 1);
  expect(analyse(file).standing?.holds).toBe(true);
});

test('asking for another force gives the first a number', () => {
  const file = askFor(checkFile(ramp('?', { ask: 'P' })), 'W');
  expect(file.forces[1].magnitude).toBeCloseTo(rampPush(1), 0);
  expect(endsOf(file)[0]).toBeCloseTo(500, 0);
});

test('a height is sought over the body', () => {
  const file = askAt(checkFile(cabinet(130)), ['forces', 1, 'at', 1]);
  expect(file.params).toEqual({ h: { value: '?', min: 0, max: 1.2 } });
  expect(endsOf(file)[1]).toBeCloseTo((0.3 * CABINET_WEIGHT) / 130);
});

test('a load on a ladder stays on it', () => {
  expect(endsOf(askAt(checkFile(ladder()), ['forces', 0, 'at', 0]))[1]).toBeCloseTo(highestRung());
});

test('the μ of a ground stays shared by its contacts', () => {
  const foot = (id, x) => ({ id, type: 'contact', on: 'cabinet', normal: 90, mu: 0.35, at: [x, 0], ground: 'floor' });
  const { forces, ...rest } = cabinet(100);
  const ground = [{ id: 'floor', from: [-1, 0], to: [2, 0], mu: 0.35 }];
  const file = checkFile({ ...rest, ground, forces: [...forces.slice(0, 2), foot('A', 0), foot('B', 0.6)] });
  for (const path of [
    ['ground', 0, 'mu'],
    ['forces', 2, 'mu'],
  ])
    expect(endsOf(askAt(file, path))[0]).toBeCloseTo(100 / CABINET_WEIGHT);
});

test('μ with a given slip, and an angle with no free friction, are plain unknowns', () => {
  const file = checkFile(withSlip(ramp(rampPush(1))));
  expect(analyse(askAt(file, ['forces', 2, 'mu'])).solutions[0].algebraic['R.mu']).toBeCloseTo(0.3);
  expect(askAt(file, ['forces', 1, 'angle']).forces[1].angle).toBe('?');
});

test('a param keeps its unit while it is asked, and after', () => {
  const { forces, ...rest } = cabinet(100);
  const file = checkFile({
    ...rest,
    params: { m: '40 kg' },
    forces: [{ ...forces[0], magnitude: 'm' }, ...forces.slice(1)],
  });
  const asked = askAt(file, ['params', 'm']);
  expect(endsOf(asked)[0]).toBeCloseTo(100 / 0.3);
  expect(askNothing(asked).params.m.value).toBe(`${Math.ceil(10000 / 0.3 / 9.81) / 100} kg`);
});

test('what was asked gets back the number that it had, and a param made for it goes', () => {
  const files = [checkFile(cabinet(100))];
  for (const path of [
    ['forces', 1, 'magnitude'],
    ['forces', 1, 'at', 1],
    ['forces', 2, 'mu'],
    ['forces', 1, 'magnitude'],
  ])
    files.push(askAt(files.at(-1), path, files.slice(0, -1)));
  expect(endsOf(files[3])[0]).toBeCloseTo(100 / CABINET_WEIGHT);
  expect(files[4]).toEqual({ ...files[1], params: {} });
});

test('an unknown keeps the value that it is drawn at, and is named until that changes', () => {
  const asked = checkFile(ramp('?', { ask: 'P' }));
  for (const value of [50, 0, -20]) expect(checkFile(withoutQuestion(asked, value)).forces[1].magnitude).toBe(value);
  const atLimit = withoutQuestion(asked, rampPush(-1));
  expect(atLimit.forces[1].magnitude).toBeCloseTo(rampPush(-1), 1);
  expect(analyse(atLimit).standing.holds).toBe(true);
  expect(formerUnknowns(atLimit, [asked])).toEqual(['P']);
  expect(formerUnknowns(askFor(asked, 'W'), [asked])).toEqual(['P']);
  expect(formerUnknowns(checkFile(ramp(90)), [asked, atLimit])).toEqual([]);
  const high = askAt(checkFile(cabinet(130)), ['forces', 1, 'at', 1]);
  expect(formerUnknowns(withoutQuestion(high, 0.5), [high])).toEqual(['h']);
});

test('a named point on a ladder moves with its load', () => {
  const file = { ...ladder(), points: { C: [0.6, 0.8] } };
  file.forces[0].at = 'C';
  const asked = askAt(checkFile(file), ['points', 'C', 0]);
  expect(asked.forces[0].at).toBe('C');
  expect(endsOf(asked)[1]).toBeCloseTo(highestRung());
});
