import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { HELPERS, quicken } from '../../scripts/quicken.mjs';
import { givensOf, withGiven } from '../../src/file/givens';
import { resolve } from '../../src/file/resolve';
import { formatNumber } from '../../src/text';
import { fileOf, force } from '../support/problems';

// What is done for speed must give what the plain way gives.

test('an everyday number is rounded as toPrecision rounds it', async () => {
  await fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 999_999 }),
      fc.integer({ min: -3, max: 1 }),
      fc.integer({ min: 2, max: 9 }),
      (seed, power, digits) => {
        const value = (1 + ((seed * Math.SQRT2) % 9)) * 10 ** power;
        expect(formatNumber(value, digits)).toBe(String(Number(value.toPrecision(digits))));
      },
    ),
  );
  expect([9.99996, 12345.6, -781.25, 781.2499999999999].map((value) => formatNumber(value))).toEqual([
    '10',
    '12346',
    '−781.3',
    '781.3',
  ]);
});

test('the givens of an edited file are those of a fresh copy', () => {
  const file = fileOf([force('W', 'a', '5 kg', 270), force('T', 'a', 3, 'N'), force('S', 'a', '?', '?')]);
  const edits = [
    withGiven(file, ['forces', 1, 'magnitude'], 4),
    { ...file, forces: file.forces.toReversed() },
    { ...file, gravity: 10 },
    { ...file, units: { force: 'kN' } },
    { ...file, params: { N: 30 } },
  ];
  for (const edited of edits) {
    const before = givensOf(file);
    expect(givensOf(edited)).toEqual(givensOf(structuredClone(edited)));
    expect(givensOf(edited)).not.toEqual(before);
  }
});

test('an edited file resolves as a fresh copy does', () => {
  const forces = [
    force('W', 'a', 'w', 270),
    force('T', 'a', 3, 30),
    force('U', 'a', 'T', 150),
    force('S', 'a', '?', '?'),
  ];
  const file = { ...fileOf(forces), params: { w: '5 kg' } };
  const edits = [
    withGiven(file, ['forces', 1, 'magnitude'], 4),
    { ...file, params: { w: '6 kg' } },
    { ...file, gravity: 10 },
    { ...file, units: { force: 'kN' } },
  ];
  for (const edited of edits) {
    const before = resolve(file).forces;
    const after = resolve(edited).forces;
    expect(after).toEqual(resolve(structuredClone(edited)).forces);
    expect(after).not.toEqual(before);
  }
  resolve(file);
  expect(() => resolve(withGiven(file, ['forces', 1, 'id'], 'W'))).toThrow(/already the name/);
});

test.each([
  'const [a, { b }, [c]] = [1, { b: 2 }, new Set([3])], d = 4; return [a, b, c, d];',
  'let i = 0; const [a, b] = [(i++, i), i++]; return [a, b, i];',
  'const [a = 5, , c] = [undefined, 2, 3]; const [d, ...e] = [1, 2, 3]; const [f, g] = [...e, 9]; return [a, c, d, e, f, g];',
  'const log = []; function* count() { try { for (let i = 0; ; i++) yield log.push(i); } finally { log.push("end"); } } const [a, b] = count(); return [a, b, log];',
  'const [a, b] = "😀x", [c] = new Map([[1, 2]]); return [a, b, c];',
  'const all = []; for (const [i, [x, y]] of [[1, 2], [3, 4]].entries()) all.push(i + x * y); return all;',
  'const [a, b] = [1, 2].flatMap((x, i, own) => [[x], i + own.length]).flatMap((x) => x); return [a, b];',
  'const [a, b] = [[1].flatMap((x) => [x, x]), (null ?? [2]).flatMap((x) => { const [y] = [x]; return y; })]; return [a, b];',
  'return [[1, [2, [3]]].flat(), ([[4]]).flat().flat(), Array.from({ length: 2.5 }, (_, i) => [_, i]), Array.from({ length: Number.NaN }, () => 1)];',
  'const none = undefined, [a] = none?.list.flatMap((x) => x) ?? ["no"]; return a;',
])('the build’s rewriting keeps the meaning of %s', (body) => {
  const code = `function run() { ${body} }`;
  const resultOf = (text) => new Function(`${HELPERS.replaceAll('export ', '')}\n${text}\nreturn run();`)();
  expect(quicken(code)).not.toBe(code);
  expect(resultOf(quicken(code))).toEqual(resultOf(code));
});
