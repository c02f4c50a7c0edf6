import { expect, test } from 'vitest';
import '../../src/editor/cords';
import { tippingUnchecked, withFaces } from '../../src/editor/edits/faces';
import { chapters } from '../../src/examples';

test.each(chapters().flatMap(({ examples }) => examples))('every block of $id can be given its faces', ({ file }) => {
  const faced = tippingUnchecked(file).reduce(withFaces, file);
  expect(tippingUnchecked(faced)).toEqual([]);
});
