import { expect, test } from 'vitest';
import { analyse, verdictOf } from '../../src/check/analyse';
import { fromPortable, toPortable } from '../../src/check/portable';
import { chapters } from '../../src/examples';
import { checkFile } from '../../src/file/read';
import { contact, fileOf, force } from '../support/problems';

const onFloor = (push, slip) =>
  checkFile(fileOf([force('W', 'a', 100, 270), force('P', 'a', push, 0), contact('R', 'a', 90, { mu: 0.3, slip })]));

const FILES = [
  ...chapters().flatMap(({ examples }) => examples),
  { id: 'a block that holds', file: onFloor(20) },
  { id: 'a block that slides', file: onFloor(50) },
  { id: 'a slip that is not brought about', file: onFloor(20, 0) },
];

/** All that can be compared: a problem's functions are left out. */
const dataOf = ({ solutions, standing, range, setback, messages, status }) =>
  JSON.stringify(
    {
      solutions: solutions.map(({ problem, ...rest }) => [problem, Object.entries(rest).sort()]),
      setback,
      range,
      messages,
      status,
      standing: [standing?.problem, standing?.holds],
    },
    (_, value) => (value instanceof Map ? [...value] : value),
  );

test.each(FILES)('the verdict on $id comes back from another thread as it left', ({ file }) => {
  for (const options of [{}, { reverse: true }]) {
    const verdict = verdictOf(file, options);
    const carried = fromPortable(structuredClone(toPortable(verdict, file, options)), file, options);
    expect(dataOf(analyse(file, options, () => carried))).toBe(dataOf(analyse(file, options, () => verdict)));
  }
});
