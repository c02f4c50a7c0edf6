import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import Ajv from 'ajv';
import { button, expectResult } from './app';
import { expectBookToShow } from './pictures';
import { hostSite } from './site';

const CRANK = resolve('src/examples/bell-crank.json');

/** Uses parts that are loaded late: an example, the typesetter, the PDF writer and the PDF reader. */
async function useLateParts(page) {
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: 'A bell crank' }).click();
  await expectResult(page, 'T', 136.193159, 1e-8);
  await button(page, 'Working').click();
  await expect(page.locator('.equation math').first()).toBeVisible();
  await button(page, 'Export').click();
  await Promise.all([page.waitForEvent('download'), button(page, 'PDF').click()]);
  await button(page, 'Close').click();
  await button(page, 'Check').click();
  await expectBookToShow(page);
}

test('the single file works from the disk, and asks for nothing else', async ({ page, context }) => {
  const [address, requests] = [pathToFileURL('dist/varignon.html').href, []];
  page.on('request', (request) => /^(data|blob):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(address);
  await expectResult(page, 'P', 2504.89875, 1e-8);
  await useLateParts(page);
  expect(requests).toEqual([address]);
});

test('the first drawing needs at most 380 kB of gzipped script', async ({ page }) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto('/');
  await expectResult(page, 'P', 2504.89875, 1e-8);
  expect(
    (await Promise.all(scripts)).reduce((total, script) => total + gzipSync(script).length, 0),
  ).toBeLessThanOrEqual(380_000);
});

test('an answer whose code has not come yet is waited for', async ({ page }) => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/limits-*.js', (route) => held.then(() => route.continue()));
  await page.goto('/');
  await button(page, 'Both limits').click();
  const range = page.getByRole('status', { name: 'Range of equilibrium' });
  await expect(range).toHaveCount(0);
  release();
  await expect(range).toContainText('2505');
  await expectResult(page, 'P', 2504.89875, 1e-8);
});

test.describe(() => {
  test.use({ serviceWorkers: 'allow' });
  test('the app works under a sub-path, and after one visit with its host gone', async ({ page }) => {
    const site = await hostSite();
    await page.goto(site.address);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.close();
    await page.reload();
    await expectResult(page, 'P', 2504.89875, 1e-8);
    await useLateParts(page);
  });
});

test('the JSON Schema takes every example, and refuses a misspelt key', () => {
  const fits = new Ajv({ strict: false }).compile(JSON.parse(readFileSync('dist/varignon.schema.json', 'utf8')));
  const examples = readdirSync('src/examples', { recursive: true }).filter((name) => name.endsWith('.json'));
  expect(examples.filter((name) => !fits(JSON.parse(readFileSync(join('src/examples', name), 'utf8'))))).toEqual([]);
  expect(fits(JSON.parse(readFileSync(CRANK, 'utf8').replace('"radius"', '"radios"')))).toBe(false);
});

const WARDROBE = resolve('src/examples/slip-or-tip.json');

const PROGRAM = `import { readFileSync } from 'node:fs';
import { draw, parse, solve } from 'varignon';
const problem = parse(readFileSync('crank.json'));
const pdf = await draw(problem, { format: 'pdf' });
const schema = JSON.parse(readFileSync(new URL(import.meta.resolve('varignon/schema.json')), 'utf8'));
console.log(JSON.stringify([solve(problem, { reverse: true }).solutions[0]?.graphical?.T?.toFixed(1), draw(problem).slice(0, 4), pdf[1], solve('{').status, schema.type]));
`;
const TYPED = `import { draw, type Report, solve } from 'varignon';
export const report: Report = solve({}, { set: { mu: 0.2 } });
export const svg: string = draw('{}');
// @ts-expect-error There is no such diagram.
draw('{}', { diagram: 'other' });
`;

const SOURCES = {
  'npm pack': (shell, copy) => {
    cpSync('dist', join(copy, 'dist'), { recursive: true });
    // What was built for these tests is packed as it is.
    shell('npm pkg delete scripts.prepare', copy);
    return join(copy, shell('npm pack --silent', copy).trim());
  },
  'a git URL': (shell, copy) => {
    shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test',
      copy,
    );
    return `git+${pathToFileURL(copy)}`;
  },
};

for (const [name, sourceOf] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the package gives its commands, its app and its library`, async ({ page }) => {
    test.setTimeout(400_000);
    const folder = mkdtempSync(join(tmpdir(), 'varignon-'));
    const [copy, project] = [join(folder, 'varignon'), join(folder, 'project')];
    const shell = (command, cwd = project) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
    for (const entry of readdirSync('.').filter((each) => !/^(node_modules|dist|test|test-results|\.git)$/.test(each)))
      cpSync(entry, join(copy, entry), { recursive: true });
    mkdirSync(project);
    const files = {
      'package.json': '{ "type": "module" }',
      'crank.json': readFileSync(CRANK),
      'wardrobe.json': readFileSync(WARDROBE),
      'program.js': PROGRAM,
      'typed.ts': TYPED,
    };
    for (const [file, content] of Object.entries(files)) writeFileSync(join(project, file), content);
    shell(`npm install --prefer-offline --no-audit --no-fund "${sourceOf(shell, copy)}"`);

    expect(shell('npx --no varignon solve crank.json')).toMatch(/136\.1932/);
    // It tips when the push, 1.2 up, has the moment of the weight, 0.4 from an edge.
    const tipping = (55 * 9.81 * 0.4) / 1.2;
    const { range } = JSON.parse(shell('npx --no varignon solve wardrobe.json --json'));
    expect(range.graphical).toEqual([[expect.closeTo(-tipping, 6), expect.closeTo(tipping, 6)]]);
    expect(shell('npx --no varignon check crank.json')).toMatch(/2 right/);
    shell('npx --no varignon draw crank.json --output=crank.pdf');
    expect(readFileSync(join(project, 'crank.pdf'), 'latin1')).toMatch(/^%PDF/);
    expect(JSON.parse(shell('node program.js'))).toEqual(['165.8', '<svg', 'P'.charCodeAt(0), 'invalid', 'object']);
    expect(shell(`"${resolve('node_modules/.bin/tsc')}" --noEmit --strict --module nodenext typed.ts`)).toBe('');

    const server = spawn(process.execPath, ['node_modules/varignon/dist/cli/varignon.js', '--port', '0'], {
      cwd: project,
    });
    try {
      const [address] = String(await once(server.stdout, 'data')).match(/http:\/\/127\.0\.0\.1:\d+/);
      await page.goto(address);
      await expectResult(page, 'P', 2504.89875, 1e-8);
      expect(await (await page.request.get(`${address}/varignon.html`)).body()).toHaveLength(
        readFileSync(join(project, 'node_modules/varignon/dist/varignon.html')).length,
      );
      await expectBookToShow(page);
      expect((await page.request.get(`${address}/..%2fcli/varignon.js`)).status()).toBe(404);
    } finally {
      server.kill();
      await once(server, 'exit');
      rmSync(folder, { recursive: true });
    }
  });
}
