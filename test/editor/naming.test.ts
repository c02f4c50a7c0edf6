import { describe, expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { Editor } from '../../src/editor/editor';
import { askAt } from '../../src/editor/edits/ask';
import { convertUnits } from '../../src/editor/edits/convert';
import { makeSlider } from '../../src/editor/edits/properties';
import { rename } from '../../src/editor/edits/rename';
import { slidersOf, valueFor } from '../../src/editor/edits/sliders';
import { chapters, exampleFile } from '../../src/examples';
import { withGiven } from '../../src/file/givens';
import { valuePaths } from '../../src/file/paths';
import { checkFile } from '../../src/file/read';
import { valueAt } from '../../src/problem/errors';
import { withValue } from '../../src/problem/fields';
import { bodyName, capitalised, menuSymbol, menuText, plainText, say, symbolOf, theBody } from '../../src/text';
import { ramp } from '../support/asked';
import { atan, tan } from '../support/problems';

const examples = chapters().flatMap((chapter) => chapter.examples);
const namesOf = (file) => slidersOf(file).map(({ name }) => plainText(name));
const US = { force: 'lb', length: 'in' } as const;

describe('no two sliders have one name', () => {
  test.each(examples)('in $id', ({ file }) => {
    expect([...new Set(namesOf(file))]).toEqual(namesOf(file));
  });

  // Its slider mu1 is for one surface, and the contact R1 has been given a number of its own.
  const wedge = exampleFile('wedge-shifts-block');
  const path = ['forces', wedge.forces.findIndex(({ id }) => id === 'R1'), 'mu'];
  const file = withValue(wedge, path, 0.15);

  test('where a contact’s μ would be called as a slider is', () => {
    expect(namesOf(file).filter((name) => name.startsWith('μ'))).toEqual(['μ₁', 'μ₂', 'μ at R₁']);
  });

  test('where one is made, or renamed', () => {
    expect(namesOf(makeSlider(file, path, 'mu_1')).filter((name) => name.startsWith('μ'))).toEqual(['μ₁', 'μ₂', 'μ₃']);
    expect(() => rename(file, { kind: 'param', id: 'mu2' }, 'mu_1')).toThrow(/already the name/);
    expect(rename(file, { kind: 'param', id: 'mu1' }, 'mu_1').params).toHaveProperty('mu_1');
  });
});

describe.each([
  [115, 0],
  [65, 180],
])('a surface whose normal is at %d° is a 25° slope', (normal, angle) => {
  const sloped = (push) =>
    withValue(withValue(checkFile(ramp(push)), ['forces', 2, 'normal'], normal), ['forces', 1, 'angle'], angle);
  const greatest = (file) => analyse(file).range.algebraic.flat().at(-1);
  const [file, path] = [{ ...sloped('?'), ask: 'P' }, ['forces', 2, 'normal']];

  test('as it is slid', () => {
    const slider = slidersOf(file).find(({ name }) => plainText(name) === 'Slope at R');
    expect(slider.amount).toBe(25);
    expect(greatest(withGiven(file, path, valueFor(slider, 35)))).toBeCloseTo(500 * tan(35 + atan(0.3)), 6);
  });

  test('as it is named', () => {
    const named = makeSlider(file, path, 'alpha');
    expect(named.params).toEqual({ alpha: 25 });
    expect(greatest(named)).toBeCloseTo(500 * tan(25 + atan(0.3)), 6);
  });

  test('as it is asked for', () => {
    expect(greatest(askAt(sloped(200), path))).toBeCloseTo(atan(200 / 500) + atan(0.3), 5);
  });
});

describe('in other units', () => {
  const massesIn = (file) =>
    valuePaths(file).flatMap(({ path }) => (/\d ?kg/.test(String(valueAt(file, path))) ? [valueAt(file, path)] : []));

  test.each(examples.filter(({ file }) => massesIn(file).length))('$id keeps its masses', ({ file }) => {
    expect(massesIn(convertUnits(file, US))).toEqual(massesIn(file));
  });

  test.each([
    ['50 kg', 490.5],
    ['2 t', 19620],
    ['40 kilograms', 392.4],
  ])('%s is the same mass, and weighs the same', (mass, newtons) => {
    const file = convertUnits({ ...withValue(checkFile(ramp()), ['forces', 0, 'magnitude'], mass), ask: 'P' }, US);
    expect(file.forces[0].magnitude).toBe(mass);
    expect(analyse(file).range.algebraic[0][1] * 4.4482216152605).toBeCloseTo(newtons * tan(25 + atan(0.3)), 5);
  });

  test('a mass’s slider keeps its ends', () => {
    const params = { m: { value: '50 kg', min: 98.1, max: '90 kg' } };
    const [slider] = slidersOf(
      convertUnits(withValue(checkFile(ramp('?', { params })), ['forces', 0, 'magnitude'], 'm'), US),
    );
    expect(slider).toMatchObject({ amount: 50, unit: 'kg', min: expect.closeTo(10, 6), max: 90 });
  });
});

test.each([
  [['forces', 2, 'mu'], -1, 'R, friction μ: a coefficient of friction cannot be negative.'],
  [['forces', 2, 'muK'], 0.9, 'R, kinetic μ: kinetic friction cannot exceed static, and μ is 0.3.'],
  [['forces', 0, 'magnitude'], '3 m', expect.stringMatching(/^W, size: /)],
  [['forces', 2, 'normal'], 'x1', expect.stringMatching(/^R, slope: .*slider/)],
  [['params'], { mu1: { value: 1, min: 2, max: 0 } }, 'μ₁: it has to run from less to more.'],
  [['gravity'], 0, 'Gravity: must be more than zero.'],
])('a refusal of %j names the field as the screen does', (path, value, refusal) => {
  expect(new Editor(checkFile(ramp())).apply((file) => withValue(file, path, value))).toEqual(refusal);
});

test('a force between two points takes them as its subscript, and a word stays whole', () => {
  expect(['TAB', 'FOA', 'TOP', 'PIN'].map((name) => symbolOf(name).sub)).toEqual(['AB', 'OA', '', '']);
  expect(['TAB', 'mu_A', 'T_max', 'R1', 'k_b'].map((name) => menuSymbol(name))).toEqual([
    'Tᴀʙ',
    'μᴀ',
    'Tₘₐₓ',
    'R₁',
    'k b',
  ]);
});

test('a body that is named by what it is like gets a noun on the screen', () => {
  const titles = ['pulled', 'mid', 'block', 'sled'].map((id) => menuText(capitalised(theBody(id))));
  expect(titles).toEqual(['The pulled body', 'The mid body', 'The block', 'The sled']);
  expect(menuText(say`on ${bodyName('mid')}`)).toBe('on mid');
});
