import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { run } from '../../src/cli/run';
import { exampleFile } from '../../src/examples';

const folder = mkdtempSync(join(tmpdir(), 'varignon-'));
afterAll(() => rmSync(folder, { recursive: true }));
const CRANK = 'src/examples/bell-crank.json';

test.each([
  ['svg', /^<svg/],
  ['tex', /^\\documentclass/],
  ['pdf', /^%PDF/],
])('draw writes a .%s', async (ending, start) => {
  const output = join(folder, `out.${ending}`);
  expect((await run(['draw', CRANK, '-o', output, '--step', '3'])).code).toBe(0);
  expect(readFileSync(output, 'latin1')).toMatch(start);
});

test('draw takes the other limit, and draws a jam while it says so', async () => {
  expect((await run(['draw', CRANK, '--reverse'])).stdout).toContain('165.8');
  expect(await run(['draw', 'src/examples/drawer.json', '--set', 'e=280'])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/^<svg/),
    stderr: expect.stringMatching(/jam/),
  });
});

test.each([
  [['-o', 'out.png'], /must end in .svg, .tex or .pdf/],
  [['--step', '99'], /from 0 to 8/],
  [['--step', 'x'], /whole number/],
  [['--diagram', 'forse'], /Did you mean "force"/],
  [['-o', join(folder, 'no', 'out.svg')], /Cannot write/],
])('draw %j is refused', async (flags, message) => {
  expect(await run(['draw', CRANK, ...flags])).toEqual({ code: 2, stderr: expect.stringMatching(message) });
});

test('check gives a table for a chapter, and the worst exit code', async () => {
  const [wrong, broken] = ['wrong.json', 'broken.json'].map((name) => join(folder, name));
  writeFileSync(wrong, JSON.stringify({ ...exampleFile('bell-crank'), printed: { T: '165.8 N' } }));
  writeFileSync(broken, '{');
  expect(await run(['check', CRANK, 'src/examples/pulley-raise.json'])).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/611 lb +close .*μr/),
  });
  expect(await run(['check', wrong, CRANK])).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/T +165.8 N +wrong .*other limit/),
  });
  const { code, stdout } = await run(['check', folder, '--json']);
  expect([code, JSON.parse(stdout).map(({ file, status }) => [file, status])]).toEqual([
    2,
    [
      [broken, 'invalid'],
      [wrong, 'solved'],
    ],
  ]);
});
