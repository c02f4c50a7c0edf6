import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { checkFile } from '../../src/file/read';
import { faultsOnEveryScreen } from '../support/figure-check';

// `npx vitest run --mode cases` puts the acceptance cases, which are kept outside the repository, to the figure check.

const read = (folder) =>
  readdirSync(`../shared/${folder}`)
    .filter((name) => name.endsWith('.json'))
    .map((name) => ({ name, content: JSON.parse(readFileSync(`../shared/${folder}/${name}`, 'utf8')) }));

const problems = [
  ...read('cases').flatMap(({ content }) => content),
  ...read('inputs').map(({ name, content }) => ({ name, problem: content })),
];

test.each(problems)('$name', ({ problem }) => {
  expect(faultsOnEveryScreen(checkFile(problem))).toEqual([]);
});
