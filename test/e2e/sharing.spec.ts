import { pathToFileURL } from 'node:url';
import { expect, test } from '@playwright/test';
import { button, enter, field } from './app';

const SINGLE = pathToFileURL('dist/varignon.html').href;

/** Saves the page that the open dialog offers, and opens it in a browser with no network and no storage. */
async function handOver(page, browser, path) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as a web page').click()]);
  await download.saveAs(path);
  const theirs = await browser.newPage({ offline: true });
  await theirs.goto(pathToFileURL(path).href);
  return theirs;
}

async function change(page, address, value) {
  await page.goto(`${address}#example=wedge-shifts-block`);
  await button(page, 'Givens and sliders').click();
  await enter(page, 'α', value);
  await button(page, 'Share').click();
}

for (const [copy, address] of [
  ['the single file', SINGLE],
  ['a loopback address', '/'],
])
  test(`from ${copy}, Share gives a page that carries the problem and can be passed on`, async ({
    page,
    browser,
  }, info) => {
    await change(page, address, '12');
    await expect(page.getByRole('dialog')).toContainText('this computer only');
    const theirs = await handOver(page, browser, info.outputPath('first.html'));
    await expect(theirs.getByRole('heading', { level: 1 })).toContainText('wedge');
    await button(theirs, 'Givens and sliders').click();
    await expect(field(theirs, 'α')).toHaveValue('12');
    await button(theirs, 'Share').click();
    await button(theirs, 'Exercise').click();
    const students = await handOver(theirs, browser, info.outputPath('second.html'));
    await expect(button(students, 'Practise')).toHaveAttribute('aria-pressed', 'true');
    await Promise.all([theirs.close(), students.close()]);
  });

test('links go to the site that was named once, and open in any copy when pasted', async ({ page, browser }) => {
  await change(page, '/', '12');
  await enter(page, 'Site for links', 'localhost:4747');
  await expect(page.getByRole('alert')).toContainText('Others cannot open');
  await enter(page, 'Site for links', 'example.org/statics/#old');
  await page.reload();
  await button(page, 'Share').click();
  await expect(field(page, 'Link')).toHaveValue(/^https:\/\/example\.org\/statics\/#p=/);
  const link = await field(page, 'Link').inputValue();

  const theirs = await browser.newPage({ offline: true });
  await theirs.goto(SINGLE);
  await button(theirs, 'Givens and sliders').click();
  await theirs.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, link);
  await expect(field(theirs, 'α')).toHaveValue('12');
  await button(theirs, 'My problems').click();
  await enter(theirs, 'Open a link', 'https://example.org/');
  await expect(theirs.getByRole('alert')).toContainText('not a link to a problem');
  await enter(theirs, 'Open a link', 'http://127.0.0.1:4747/#example=bell-crank');
  await expect(theirs.getByRole('heading', { level: 1 })).toContainText('bell crank');
  await theirs.close();
});
