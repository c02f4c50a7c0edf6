import { readFileSync } from 'node:fs';
import { button, drag, enter, expect, field, test } from './app';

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

const paintBook = (page, arrows) =>
  page.evaluate(
    ([arrows, size]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
      const pen = Object.assign(canvas.getContext('2d'), { fillStyle: '#f3efe4', lineWidth: 4 });
      pen.fillRect(0, 0, size, size);
      for (const [tail, tip] of Object.values(arrows)) pen.stroke(new Path2D(`M${tail}L${tip}`));
      return canvas.toDataURL().split(',')[1];
    },
    [arrows, SIZE],
  );

async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path());
}

test('a turned picture is traced, and only its wrong arrow is blamed', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Check').click();
  const arrows = bookArrows();
  const buffer = Buffer.from(await paintBook(page, arrows), 'base64');
  await page.locator('input[type=file]').setInputFiles({ name: 'page.png', mimeType: 'image/png', buffer });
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
    await expect(page.locator('.review')).toContainText(
      /R1 is drawn wrongly.*block: the polygon closes.*wedge: the polygon has a gap/,
    );
  };
  await expectVerdicts();
  await button(page, 'Trace R₁').click();
  await drag(page, ...arrows.R1.map(onScreen));
  await expect(page.locator('[data-arrow]')).toHaveCount(5);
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
  await expect(page.locator('[data-printed="T"]')).toContainText(/wrong.*other limit of motion/);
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
  await button(page, 'Use this picture').click();
  await expect(page.getByRole('img', { name: 'The book’s figure' })).toHaveCount(1);
  await page.locator('input[type=file]').setInputFiles({ name: 'book.pdf', mimeType: 'application/pdf', buffer });
  await expect(page.getByRole('dialog')).toContainText('Drag a frame', { timeout: 20_000 });
  await button(page, 'Use this picture').click();
  await expect(page.getByRole('img', { name: 'The book’s figure' })).toHaveCount(2);

  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'torn.png', mimeType: 'image/png', buffer: Buffer.from('torn') });
  await expect(page.getByRole('alert')).toContainText('damaged');
});
