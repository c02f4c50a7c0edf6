import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { button, enter, expectResult, field } from './app';
import { builtFiles, hostSite } from './site';

test.use({ serviceWorkers: 'allow' });

/** The next release: a new page, whose every script has a new name. */
function nextRelease() {
  const renamed = (text) => text.replace(/(-[\w-]{8})\.js\b/g, '$1-next.js');
  const changed = (text) =>
    renamed(text)
      .replace('<html', '<html data-release="next"')
      .replaceAll(/(revision"?:\s*["`])/g, '$1next');
  return new Map(
    [...builtFiles()].map(([name, content]) => [
      renamed(name),
      /\.(js|html)$/.test(name) ? changed(String(content)) : content,
    ]),
  );
}

const expectRelease = (page, isNext) => expect(page.locator('html[data-release=next]')).toHaveCount(Number(isNext));
const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);
const offered = (page) => expect(page.getByRole('alert')).toContainText('A new version is ready', { timeout: 30_000 });

async function useLatePart(page) {
  await button(page, 'Examples').click();
  await page.getByRole('button', { name: 'A bell crank' }).click();
  await expectResult(page, 'T', 136.193159, 1e-8);
}

test('a visit, a new release, a second visit, then no network: each release works whole', async ({ page, context }) => {
  const site = await hostSite();
  await page.goto(site.address);
  await controlled(page);
  await button(page, 'Givens and sliders').click();
  await enter(page, 'α', '12');
  site.files = nextRelease();
  await page.reload();
  await offered(page);
  site.close();

  const other = await context.newPage();
  await other.goto(site.address);
  await expectRelease(other, false);
  await useLatePart(other);

  await button(page, 'Update now').click();
  await expectRelease(page, true);
  await expect(field(page, 'α')).toHaveValue('12');
  await useLatePart(page);
  await button(other, 'Update now').click();
  await expectRelease(other, true);
});

test('the worker of version 1 gives way, and its cache is freed', async ({ page }) => {
  const released = `const VERSION = 'old';\nconst FILES = ['./'];\n${readFileSync('test/fixtures/version-1/offline-worker.txt')}`;
  const site = await hostSite(
    new Map([
      ['index.html', '<script>navigator.serviceWorker.register("./offline-worker.js")</script>'],
      ['offline-worker.js', released],
    ]),
  );
  await page.goto(site.address);
  await controlled(page);
  site.files = builtFiles();
  await page.reload();
  await offered(page);
  site.close();
  await Promise.all([page.waitForEvent('load'), button(page, 'Update now').click()]);
  await useLatePart(page);
  expect(await page.evaluate(() => caches.keys())).toEqual([expect.stringContaining('workbox')]);
});

test('an embedded figure stores nothing', async ({ page }) => {
  await page.goto('/#example=bell-crank&embed');
  await button(page, 'Back').click();
  await page.waitForLoadState('networkidle');
  const stored = async () => [
    ...(await navigator.serviceWorker.getRegistrations()).map(({ scope }) => scope),
    ...(await caches.keys()),
    ...(await indexedDB.databases()),
    ...Object.keys(localStorage),
  ];
  expect(await page.evaluate(stored)).toEqual([]);
});
