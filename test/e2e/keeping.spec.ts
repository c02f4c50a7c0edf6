import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { button, enter, expect, field, test } from './app';
import { localKeys, storedIn, storedText } from './database';

const RELEASED = JSON.parse(readFileSync('test/fixtures/version-1/storage.json', 'utf8'));
const PROBLEM = Object.keys(RELEASED).find((key) => key.includes('problem'));
const TRACED = JSON.parse(RELEASED[PROBLEM]).file;

/** The traced figure, its picture padded to a photo's size with bytes that cannot be compressed. */
function withPhoto(title, bytes) {
  const text = JSON.stringify({ ...TRACED, title });
  const [base64] = text.match(/(?<=base64,)[^"]+/);
  return text.replace(base64, Buffer.concat([Buffer.from(base64, 'base64'), bytes]).toString('base64'));
}

async function openFile(page, text, opener = 'Open a file') {
  await button(page, 'My problems').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, opener).click()]);
  await chooser.setFiles({ name: 'work.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(page.getByRole('dialog')).toHaveCount(0);
}

async function savedWork(page, within = page) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(within, 'Save all my work').click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function allWork(page) {
  await button(page, 'My problems').click();
  const text = await savedWork(page, page.getByRole('dialog'));
  await button(page, 'Close').click();
  return text;
}

/** Leaves the records as the first release would have, without starting the app. */
async function storeAsReleased(page, records = RELEASED) {
  await page.goto('/offline-worker.js');
  await page.evaluate((each) => void Object.assign(localStorage, each), records);
}

/** Lets `count` writes through. The next is begun, and held open for as long as the page lives. */
const stallAfter = (page, count) =>
  page.addInitScript((allowed) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      const spin = () => this.count().addEventListener('success', spin);
      if (this.name === 'records' && allowed-- === 0) {
        window.stalled = true;
        spin();
      }
      return put.apply(this, values);
    };
  }, count);

test('what version 1 stored moves to the database letter for letter, its picture as a blob', async ({ page }) => {
  await storeAsReleased(page, { ...RELEASED, 'varignon.problem.odd': '{"cut sho' });
  await page.goto('/');
  await expect.poll(() => localKeys(page)).toEqual([]);
  expect(await storedText(page)).not.toContain('base64');
  const [base64] = RELEASED[PROBLEM].match(/(?<=base64,)[^"]+/);
  expect(Object.values(await storedIn(page, 'pictures'))).toEqual([Buffer.from(base64, 'base64').length]);
  await page.reload();
  expect(JSON.parse(await allWork(page)).records).toEqual({ ...RELEASED, 'varignon.problem.odd': '{"cut sho' });
});

test('a tab closed in the middle of the move loses nothing, and doubles nothing', async ({ page, context }) => {
  await storeAsReleased(page);
  await stallAfter(page, 2);
  await page.goto('/');
  await page.waitForFunction(() => window.stalled);
  expect(await localKeys(page)).toHaveLength(2);
  await page.close();
  const later = await context.newPage();
  await later.goto('/');
  await expect.poll(() => localKeys(later)).toEqual([]);
  expect(JSON.parse(await allWork(later)).records).toEqual(RELEASED);
});

test('a tab closed in the middle of a write loses nothing', async ({ page, context }) => {
  await stallAfter(page, 1);
  await page.goto('/');
  await enter(page, 'α', '12');
  await expect.poll(() => storedText(page)).toContain('"value":12');
  await enter(page, 'α', '13');
  await page.waitForFunction(() => window.stalled);
  await enter(page, 'α', '14');
  await page.close();
  const later = await context.newPage();
  await later.goto('/');
  await expect(field(later, 'α')).toHaveValue('14');
  await expect.poll(() => localKeys(later)).toEqual([]);
  expect(Object.values(await storedIn(later))).toEqual([expect.stringContaining('"value":14')]);
});

test('what a tab of version 1 saves after the move is kept beside the moved problem', async ({ page }) => {
  await storeAsReleased(page);
  await page.goto('/');
  await expect.poll(() => localKeys(page)).toEqual([]);
  await storeAsReleased(page, { [PROBLEM]: RELEASED[PROBLEM].replace(TRACED.title, 'Changed in the old tab') });
  await page.goto('/');
  await button(page, 'My problems').click();
  await expect(page.locator('.saved-problem')).toHaveCount(2);
});

test('photos past the room of localStorage are kept, each once, and go with their last problem', async ({ page }) => {
  const [first, second, third] = [0, 1, 2].map(() => randomBytes(1_400_000));
  await page.goto('/');
  for (const [title, photo] of Object.entries({ One: first, Two: second, Three: third, Again: first }))
    await openFile(page, withPhoto(title, photo));
  await expect.poll(async () => Object.keys(await storedIn(page))).toHaveLength(4);
  await page.reload();
  await button(page, 'My problems').click();
  for (const [title, left] of [
    ['Again', 3],
    ['One', 2],
  ]) {
    await button(page, `Delete ${title}`).click();
    await expect.poll(() => storedText(page)).not.toContain(`"${title}"`);
    expect(Object.keys(await storedIn(page, 'pictures'))).toHaveLength(left);
  }
  await button(page, 'Undo delete').click();
  await expect.poll(async () => Object.keys(await storedIn(page, 'pictures'))).toHaveLength(3);
  await page.reload();
  const work = await allWork(page);
  for (const photo of [first, second, third])
    expect(work.includes(withPhoto('', photo).match(/base64,[^"]+/)[0])).toBe(true);
});

const fillLocalStorage = (page) =>
  page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2)
      try {
        localStorage.setItem(`other ${size}`, 'x'.repeat(size));
      } catch {}
  });

test('a full disk is announced, the work can be saved, and it is stored once there is room', async ({ page }) => {
  await page.goto('/offline-worker.js');
  const [session, { origin }] = [await page.context().newCDPSession(page), new URL(page.url())];
  const limitRoom = (quotaSize) => session.send('Storage.overrideQuotaForOrigin', { origin, quotaSize });
  await limitRoom(2_200_000);
  await page.goto('/');
  await fillLocalStorage(page);
  await openFile(page, withPhoto('Fits', randomBytes(400_000)));
  await expect.poll(() => storedText(page)).toContain('Fits');
  await openFile(page, withPhoto('Too much', randomBytes(2_000_000)));
  await expect(page.getByRole('alert')).toContainText('storage is full');
  expect((await savedWork(page)).includes('Too much')).toBe(true);
  await expect(button(page, 'Not saved')).toBeVisible();
  await button(page, 'My problems').click();
  await button(page, 'Delete Fits').click();
  await expect.poll(() => storedText(page)).not.toContain('Fits');
  await limitRoom(20_000_000);
  await expect.poll(() => storedText(page), { timeout: 20_000 }).toContain('Too much');
  await expect(page.locator('.top-bar .warning')).toHaveCount(0);
});

test('on a full disk the records of version 1 stay where they are, and open', async ({ page }) => {
  await storeAsReleased(page);
  await page.addInitScript(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await page.goto('/');
  expect(JSON.parse(await allWork(page)).records).toEqual(RELEASED);
  expect(await localKeys(page)).toEqual(Object.keys(RELEASED).sort());
});

const blockDatabase = (within) =>
  within.addInitScript(() => {
    IDBFactory.prototype.open = () => {
      throw new DOMException('', 'SecurityError');
    };
  });

test('with no database it says so, and keeps the work in localStorage for every tab', async ({ page, context }) => {
  await blockDatabase(context);
  await page.goto('/');
  await enter(page, 'α', '12');
  await expect(page.getByRole('alert')).toContainText('blocks its database');
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(field(other, 'α')).toHaveValue('12');
  await enter(other, 'α', '13');
  await expect(field(page, 'α')).toHaveValue('13');
});

test('with no storage at all it says so, and the work is still at hand', async ({ page }) => {
  await blockDatabase(page);
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException('', 'SecurityError');
    };
  });
  await page.goto('/');
  await enter(page, 'α', '12');
  await expect(page.getByRole('alert')).toContainText('does not let');
  await button(page, 'New').click();
  await button(page, 'My problems').click();
  await page.locator('.saved-problem .card').click();
  await expect(field(page, 'α')).toHaveValue('12');
});

test('the browser is asked to keep the work, once there is some', async ({ page }) => {
  await page.addInitScript(() => {
    window.asked = 0;
    navigator.storage.persist = async () => ++window.asked > 0;
  });
  await page.goto('/');
  await expect(field(page, 'α')).toBeVisible();
  expect(await page.evaluate(() => window.asked)).toBe(0);
  await enter(page, 'α', '12');
  await page.waitForFunction(() => window.asked === 1);
});

test('all my work is restored beside what is there, once, and a damaged file changes nothing', async ({ page }) => {
  const work = readFileSync('test/fixtures/version-2/all-work.json', 'utf8');
  await page.goto('/');
  await enter(page, 'α', '12');
  await openFile(page, work.slice(0, -40), 'Restore');
  await expect(page.getByRole('alert')).toContainText('damaged or cut short');
  await openFile(page, work, 'Restore');
  await expect(page.getByRole('alert')).toContainText('Added 1 problem, 1 lecture, 1 attempt, 1 course mark');
  await openFile(page, work, 'Restore');
  await expect(page.getByRole('alert')).toContainText('here already');
  await page.reload();
  const { records } = JSON.parse(await allWork(page));
  expect(records).toMatchObject(RELEASED);
  expect(Object.keys(records)).toHaveLength(5);
});
