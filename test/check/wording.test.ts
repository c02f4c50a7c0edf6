import { expect, test } from 'vitest';
import { analyse } from '../../src/check/analyse';
import { describeAnswer } from '../../src/check/answer';
import { exerciseFile } from '../../src/practice/course';
import { formatNumber, joined, plainText } from '../../src/text';

const answerTo = (file) => plainText(joined(describeAnswer(analyse(file).problem, analyse(file))));

test('a second unknown load is owned up to beside the range, and is no jam', () => {
  const file = exerciseFile('incline-range');
  const second = { id: 'Q', type: 'force', on: 'block', magnitude: '?', angle: 50 };
  const told = answerTo({ ...file, forces: [...file.forces, second] });
  expect(told).toContain('Q is unknown too');
  expect(told).not.toContain('jams');
  expect(answerTo(file)).not.toContain('unknown too');
});

test('a value on a half is rounded one way, whatever a drawn place has added to it', () => {
  expect([136.25 - 3e-8, 136.25, 136.25 + 3e-8, 136.249].map((value) => formatNumber(value))).toEqual([
    '136.3',
    '136.3',
    '136.3',
    '136.2',
  ]);
});
