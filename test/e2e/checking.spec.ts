import { readFileSync } from 'node:fs';
import PDFDocument from 'pdfkit';
import { button, drag, enter, expect, field, test } from './app';
import { dropFile, dropPicture } from './pictures';

const radians = (degrees) => (degrees * Math.PI) / 180;
const [phi1, phi2] = [0.3, 0.6].map((mu) => (Math.atan(mu) * 180) / Math.PI);
const SIZE = 800;

/** The wedge's polygons in a picture's pixels, turned by 4°, with R₁ drawn 12° too steep. */
function bookArrows() {
  const from = ([x, y], angle, size) => [
    x + 0.075 * size * Math.cos(radians(angle + 4)),
    y - 0.075 * size * Math.sin(radians(angle + 4)),
  ];
  const top = [560, 320];
  const foot = from(top, 270, 4905);
  const corner = from(foot, 90 + phi2, 6975.8);
  return {
    W: [top, foot],
    R3: [foot, corner],
    R2: [corner, top],
    R1: [corner, from(corner, 17 + phi1, 3862.7)],
    P: [from(top, 90, 2504.9), top],
  };
}

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

test('a turned picture is traced, and only its wrong arrow is blamed', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Check').click();
  const arrows = bookArrows();
  const ink = Object.values(arrows).map(([tail, tip]) => `M${tail}L${tip}`);
  await dropPicture(page, { width: SIZE, height: SIZE }, `M0 0H${SIZE}V${SIZE}H0`, ink.join(''));
  await button(page, 'This problem’s polygon').click();
  await button(page, 'Use this picture').click();
  const room = await page.getByRole('img', { name: 'The book’s figure' }).boundingBox();
  // The picture fills 94 % of its room.
  const zoom = (0.94 * Math.min(room.width, room.height)) / SIZE;
  const onScreen = ([right, down]) => ({
    x: Math.round(room.x + room.width / 2 + (right - SIZE / 2) * zoom),
    y: Math.round(room.y + room.height / 2 + (down - SIZE / 2) * zoom),
  });
  for (const [tail, tip] of Object.values(arrows)) await drag(page, onScreen(tail), onScreen(tip));

  const expectVerdicts = async () => {
    await expect(page.locator('[data-arrow] .tag')).toHaveText(['right', 'right', 'right', 'wrong', 'right']);
    await expect(page.locator('[data-arrow="R1"]')).toContainText(/\+1[12](\.\d)?°/);
    await expect(page.getByRole('status', { name: 'Verdict on the book' })).toContainText(
      /R1 is drawn wrongly.*block: the polygon closes.*wedge: the polygon has a gap/,
    );
  };
  await expectVerdicts();
  await button(page, 'Trace R₁').click();
  await drag(page, onScreen(arrows.R1[0]), onScreen(arrows.P[0]));
  await expect(page.locator('[data-arrow] .tag')).toHaveText(Array(5).fill('right'));
  await page.keyboard.press('ControlOrMeta+z');
  await page.reload();
  await expectVerdicts();

  await button(page, 'Crop').click();
  const frame = await page.locator('.cropper canvas').boundingBox();
  await drag(
    page,
    { x: frame.x + 0.2 * frame.width, y: frame.y + 20 },
    { x: frame.x + 0.9 * frame.width, y: frame.y + frame.height - 20 },
  );
  await button(page, 'Use this picture').click();
  await expectVerdicts();

  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('left out of links');
  expect((await field(page, 'Link').inputValue()).length).toBeLessThan(1500);
  const { pictures } = JSON.parse(await saved(page, 'Save as a file'));
  expect([pictures.force.image.slice(0, 11), Math.round(pictures.force.width / 10)]).toEqual(['data:image/', 56]);
});

test('a typed figure gets its verdict and its cause', async ({ page }) => {
  await page.goto('/#example=bell-crank&mode=check');
  await enter(page, 'Printed T', '165.8 N');
  await expect(page.locator('[data-printed="T"]')).toContainText(/wrong.*likely.*other limit of motion/);
  await expect(page.getByRole('status', { name: 'Verdict on the book' })).toHaveText('The book’s T is wrong');
  await enter(page, 'Printed T', 'T ≈ 136 N.');
  await expect(page.locator('[data-printed="T"] .tag')).toHaveText('right');
  await enter(page, 'Printed T', '3 mm');
  await expect(page.locator('[data-printed="T"] .tag')).toBeHidden();
  await expect(page.getByRole('alert')).toContainText('"3 mm" is a length');
});

test('every format is exported, and the worksheet opens again as a book’s page', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('/');
  await button(page, 'Export').click();
  const starts = {
    SVG: '<svg',
    PDF: '%PDF',
    TikZ: '\\documentclass',
    PNG: '\x89PNG',
    'Save as a web page': '<!doctype',
  };
  for (const [name, start] of Object.entries(starts))
    expect((await saved(page, name)).toString('latin1', 0, start.length)).toBe(start);
  await button(page, 'Copy').click();
  await expect(page.getByText('on the clipboard')).toBeVisible();
  const buffer = await saved(page, 'Save the worksheet');
  await button(page, 'Close').click();

  await page.keyboard.press('ControlOrMeta+v');
  await button(page, 'This problem’s polygon').click();
  await button(page, 'Use this picture').click();
  await expect(page.getByRole('img', { name: 'The book’s figure' })).toHaveCount(1);
  const book = new PDFDocument().text('One').addPage().text('Two');
  book.end();
  await dropFile(page, 'book.pdf', 'application/pdf', Buffer.concat(await book.toArray()));
  await expect(page.getByRole('dialog')).toContainText('of 2', { timeout: 20_000 });
  await button(page, 'Close').click();
  await dropFile(page, 'worksheet.pdf', 'application/pdf', buffer);
  await expect(page.locator('.cropper canvas')).toBeVisible({ timeout: 20_000 });
  await button(page, 'Use this picture').click();
  await expect(page.getByRole('img', { name: 'The book’s figure' })).toHaveCount(2);

  await dropFile(page, 'torn.png', 'image/png', Buffer.from('torn'));
  await expect(page.getByRole('alert')).toContainText('damaged');
  await dropFile(page, 'torn.pdf', 'application/pdf', Buffer.from('torn'));
  await expect(page.getByRole('alert')).toContainText('The PDF is damaged');
});
