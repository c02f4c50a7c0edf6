import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fragmentIn, siteIn } from '../../src/storage/addresses';
import { allWork, restoreWork } from '../../src/storage/all-work';
import { PictureTable, picturesIn } from '../../src/storage/browser/picture-table';

function textsOf(records) {
  const all = { ...records };
  return {
    all,
    keys: () => Object.keys(all),
    get: (key) => all[key],
    set: (key, text) => Object.assign(all, { [key]: text }),
  };
}

const key = fc.constantFrom('a', 'ac', 'b').map((id) => `varignon.problem.${id}`);
const records = fc.dictionary(key, fc.oneof(fc.constant('same'), fc.string({ minLength: 1, unit: 'binary' })));

test('restoring loses neither side, and a second time adds nothing', () =>
  fc.assert(
    fc.property(records, records, (mine, theirs) => {
      const [kept, file] = [textsOf(mine), JSON.parse(allWork(textsOf(theirs)).join(''))];
      restoreWork(kept, file);
      expect(kept.all).toMatchObject({ ...mine });
      expect(Object.values(kept.all)).toEqual(expect.arrayContaining(Object.values(theirs)));
      expect(restoreWork(kept, file)).toEqual([]);
    }),
  ));

test('restoring keeps the better mark and the later attempt', () => {
  const kept = textsOf({ 'varignon.exercise.a': '{"best":0.9}', 'varignon.attempt.a': '{"at":1}' });
  restoreWork(kept, {
    varignonWork: 1,
    records: { 'varignon.exercise.a': '{"best":0.5}', 'varignon.attempt.a': '{"at":2}' },
  });
  expect(kept.all).toEqual({ 'varignon.exercise.a': '{"best":0.9}', 'varignon.attempt.a': '{"at":2}' });
});

test.each([
  [{ varignonWork: 2 }, /newer version/],
  [{ varignonWork: 1, records: [] }, /damaged/],
  [{ varignonWork: 1, records: { 'varignon.problem.a': 'x', other: 'y' } }, /"other"/],
])('%j is refused whole', (file, why) => {
  const kept = textsOf({});
  expect(() => restoreWork(kept, file)).toThrow(why);
  expect(kept.all).toEqual({});
});

test('a record comes back letter for letter when its pictures are put back', async () => {
  const picture = fc.oneof(fc.base64String(), fc.string()).map((letters) => `data:image/png;base64,${letters}`);
  const words = fc.oneof(
    picture,
    picture.map((each) => `"${each}`),
    fc.constant('{"$picture":"a"}'),
  );
  await fc.assert(
    fc.property(fc.array(words), (values) => {
      const [table, text] = [new PictureTable(), JSON.stringify(values)];
      expect(table.putBack(table.takeOut(text))).toBe(text);
    }),
  );
  const twice = JSON.stringify(['data:image/png;base64,AAAA', 'data:image/png;base64,AAAA']);
  expect(new Set(picturesIn(new PictureTable().takeOut(twice))).size).toBe(1);
});

test.each([
  ['file:///C:/My%20stick/varignon.html#p=ab-_c&mode=practise', 'p=ab-_c&mode=practise'],
  ['See <https://example.org/#p=abc\r\ndef>.', 'p=abcdef'],
  ['<iframe src="https://example.org/#p=abc&amp;embed&amp;step=2" title="A">', 'p=abc&step=2'],
  ['https://example.org/#course', 'course'],
  ['https://example.org/#section-2', undefined],
  ['{"title":"Problem #new one"}', undefined],
])('%s opens %s', (text, fragment) => expect(fragmentIn(text)).toBe(fragment));

test.each(['javascript:alert(1)', 'file:///varignon.html', 'http://127.0.0.1:4747', 'http://[::1]/', 'my course'])(
  '%s is no site for others',
  (text) => expect(siteIn(text)).toHaveProperty('fault'),
);
