import { pathToFileURL } from 'node:url';
import { packProblem } from '../../src/storage/packing';
import { chain, searchedChain } from '../bench/problems';
import { button, expect, expectResult, test, verdict } from './app';

const workBar = (page) => page.getByRole('region', { name: 'Work in hand' });
/** Of blocks that weigh 100, 101, 102… */
const weightOf = (count) => count * (100 + (count - 1) / 2);

for (const [copy, address] of [
  ['the site', '/'],
  ['the single file', pathToFileURL('dist/varignon.html').href],
]) {
  test(`in ${copy}, a long search runs in a worker, and can be cancelled and begun again`, async ({
    browser,
    baseURL,
  }) => {
    const page = await browser.newPage({ baseURL, serviceWorkers: 'block' });
    // The first worker is given nothing to do, so that there is always time to cancel it.
    await page.addInitScript(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = () => {
        Worker.prototype.postMessage = postMessage;
      };
    });
    const file = searchedChain(20, 0.25 * weightOf(20));
    await Promise.all([page.waitForEvent('worker'), page.goto(`${address}#p=${packProblem(file, {})}`)]);
    await expect(verdict(page)).toContainText('Working it out');
    await Promise.all([page.workers()[0].waitForEvent('close'), button(workBar(page), 'Cancel').click()]);
    await expect(verdict(page)).toContainText('Not worked out');
    await button(page, 'Work it out').click();
    await expect(verdict(page)).toContainText('Drawing and algebra agree', { timeout: 20_000 });
    await expectResult(page, 'mu', 0.25, 1e-8);
    await expect(workBar(page)).toHaveCount(0);
    expect(page.workers()).toHaveLength(1);
    await page.close();
  });
}

test('where no worker can start, a large problem is solved all the same', async ({ page }) => {
  await page.addInitScript(() => delete window.Worker);
  await page.goto(`/#p=${packProblem(chain(140), {})}`);
  await expect(verdict(page)).toContainText('Drawing and algebra agree', { timeout: 20_000 });
  await expectResult(page, 'P', 0.3 * weightOf(140));
});

test('a plot of a search is drawn by a worker', async ({ page }) => {
  await page.goto('/#example=ladder-climbed');
  await Promise.all([page.waitForEvent('worker'), button(page, 'What if').click()]);
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  const rows = String(Buffer.concat(await (await saved.createReadStream()).toArray()))
    .trim()
    .split('\r\n');
  expect(rows.length).toBeGreaterThan(24);
  expect(rows.filter((row) => row.includes('no single answer'))).toEqual([]);
});
