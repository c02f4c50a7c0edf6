import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { installedFirefox } from '../../scripts/browser.mjs';
import { localKeys, storedIn } from './database';
import { hostSite } from './site';

// Playwright drives only a Firefox of its own making, so these use Puppeteer, which drives the one that people have.

const executablePath = installedFirefox();
test.skip(!executablePath, 'Firefox is not installed.');
test.describe.configure({ mode: 'default', timeout: 120_000 });

let [browser, page, faults] = [];
test.beforeAll(async () => {
  browser = await launch({ browser: 'firefox', executablePath, defaultViewport: { width: 1440, height: 860 } });
});
test.afterAll(() => browser?.close());
test.beforeEach(async () => {
  [page, faults] = [await (await browser.createBrowserContext()).newPage(), []];
  // Firefox reports a font that a reload has cut off (NS_BINDING_ABORTED) as an error of the page.
  page.on('pageerror', ({ message }) => /^downloadable font.*status=2152398850/.test(message) || faults.push(message));
});
test.afterEach(async () => {
  await page.browserContext().close();
  expect(faults).toEqual([]);
});

const eventually = (read) => expect.poll(() => read().catch(String), { timeout: 20_000 });
const labelled = (name) => page.waitForSelector(`[aria-label="${name}"]`);
const press = (name) => page.locator(`button[aria-label="${name}"], button ::-p-text(${name})`).click();
const words = () => eventually(() => page.$eval('#root', ({ textContent }) => textContent));
const drawn = (name) => page.$eval(`tr[data-result="${name}"] td`, ({ title }) => Number(title));

async function withControl(...keys) {
  await page.keyboard.down(process.platform === 'darwin' ? 'Meta' : 'Control');
  for (const key of keys) await page.keyboard.press(key);
  await page.keyboard.up(process.platform === 'darwin' ? 'Meta' : 'Control');
}

async function enter(name, text) {
  await (await page.waitForSelector(`input[type=text][aria-label="${name}"]`)).click();
  await withControl('a');
  await page.keyboard.type(`${text}\n`);
}

const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
/** The first example: a wedge with μ 0.3 on both faces shifts 500 kg on a floor of μ 0.6. */
function wedgePush(angle) {
  const across = (0.6 * 4905) / (1 - 0.6 * 0.3);
  return across * (0.3 + (tan(angle) + 0.3) / (1 - 0.3 * tan(angle)));
}

test('a value is typed, a handle is dragged, and the work outlives a reload with no network', async () => {
  const site = await hostSite();
  await page.goto(site.address);
  await eventually(() => drawn('P')).toBeCloseTo(wedgePush(5), 5);
  await press('Givens and sliders');
  await enter('α', '12');
  await eventually(() => drawn('P')).toBeCloseTo(wedgePush(12), 5);

  const { x, y, width, height } = await (await labelled('Angle of wedge')).boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
  await page.mouse.down();
  await page.mouse.move(x + width / 2 - 20, y + height / 2, { steps: 5 });
  await page.mouse.up();
  const angle = () => page.$eval('input[type=text][aria-label="α"]', ({ value }) => Number(value));
  await eventually(angle).toBeGreaterThan(12);
  const dragged = await angle();
  await eventually(() => drawn('P')).toBeCloseTo(wedgePush(dragged), 2);

  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.close();
  await page.reload();
  await eventually(() => drawn('P')).toBeCloseTo(wedgePush(dragged), 2);
  await press('Working');
  await page.waitForSelector('.equation math');
});

test('what version 1 stored is moved, and opens in Check', async ({ baseURL }) => {
  await page.goto(`${baseURL}/offline-worker.js`);
  const released = JSON.parse(readFileSync('test/fixtures/version-1/storage.json', 'utf8'));
  await page.evaluate((records) => void Object.assign(localStorage, records), released);
  await page.goto(`${baseURL}/#mode=check`);
  await eventually(() => localKeys(page)).toEqual([]);
  expect(Object.keys(await storedIn(page, 'pictures'))).toHaveLength(1);
  await page.reload();
  const tags = () => page.$$eval('[data-arrow] .tag', (all) => all.map(({ textContent }) => textContent));
  await eventually(tags).toEqual(['right', 'right', 'right', 'wrong', 'right']);
});

test('the single file answers a question, copies parts, presents and sets an exercise', async () => {
  await page.goto(`${pathToFileURL('dist/varignon.html').href}#example=slip-or-tip`);
  // 55 kg on a base 0.8 wide, pushed 1.2 up.
  await words().toMatch(/179\.[89]\sN/);
  await withControl('a', 'x');
  await words().not.toMatch(/179\.[89]\sN/);
  await withControl('v');
  await words().toContain('wardrobe');
  await press('Undo');
  await press('Undo');
  await press('Practise');
  // The bar is made anew once the course has come, and a button that was found before then is gone.
  await words().toContain('Set problems');
  await press('Present');
  await press('Forward');
  await words().toContain('Step 1 of');
});
