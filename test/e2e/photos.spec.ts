import { readFileSync } from 'node:fs';
import { camera, FRAME, laid, PHOTO, WEDGE } from '../support/photo';
import { button, drag, enter, expect, expectResult, pickTool, test } from './app';
import { dropFile, dropPicture } from './pictures';

const headline = (page) => page.getByRole('status', { name: 'Verdict on the book' }).getByRole('heading');
const figure = (page) => page.getByRole('img', { name: 'The book’s figure' });

/** Drops a photo that was taken at 25°, straightens it by its corners, and traces it. */
async function traceSlanted(page, arrows, use) {
  const see = camera({ slant: 25, axis: 30, roll: 4, lens: 30 });
  const ink = arrows.map(({ from, to }) => `M${see(from)}L${see(to)}`).join('');
  await dropPicture(page, PHOTO, `M${FRAME.map(see).join('L')}`, ink);
  await button(page, use).click();
  await button(page.getByRole('dialog'), 'Straighten').click();
  await expect(button(page, 'Use this picture')).toBeDisabled();
  const photo = await page.locator('.corners').boundingBox();
  for (const [x, y] of FRAME.map(see))
    await page.mouse.click(photo.x + (x / PHOTO.width) * photo.width, photo.y + (y / PHOTO.height) * photo.height);
  await button(page, 'Use this picture').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  // The frame fills 94 % of its room.
  const room = await figure(page).boundingBox();
  const zoom = 0.94 * Math.min(room.width / 220, room.height / 180);
  const at = ([x, y]) => ({ x: room.x + room.width / 2 + x * zoom, y: room.y + room.height / 2 - y * zoom });
  // The straightened picture has its ink where the page has it.
  const middles = arrows.map(({ from, to }) => at([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2]));
  const isInked = (canvas, places) => {
    const { left, top } = canvas.getBoundingClientRect();
    const around = ({ x, y }) => canvas.getContext('2d').getImageData(x - left - 2, y - top - 2, 5, 5).data;
    return places.every((place) => around(place).some((part, i, all) => i % 4 === 0 && part < 120 && all[i + 3] > 0));
  };
  await expect.poll(() => figure(page).evaluate(isInked, middles)).toBe(true);
  for (const { from, to } of arrows) await drag(page, at(from), at(to));
}

const wedge = (out) => laid(WEDGE, [40, 25], 0.02, out);

for (const [out, verdict] of [
  [undefined, 'The polygon closes, and is to scale'],
  ['R3', 'The polygon does not close'],
])
  test(`a slanted photo with no model, and ${out ?? 'no arrow'} 4° out`, async ({ page }) => {
    await page.goto('/');
    await traceSlanted(page, wedge(out), 'A force polygon by itself');
    if (!out) await expect(headline(page)).toContainText('not checked yet');
    for (const [i, [, , size]] of WEDGE.entries())
      await enter(page, `Printed size of arrow ${i + 1}`, `${(size / 1000).toFixed(2)} kN`);
    await expect(headline(page)).toHaveText(verdict);
    // A chord of 4° on R3's 6.98 kN is 0.49 kN.
    if (out) await expect(page.getByText(/The gap is 0\.(4[6-9]|5[0-2]?)\skN/)).toBeVisible();
    await page.reload();
    await expect(headline(page)).toHaveText(verdict);
  });

test('against its problem, a slanted photo’s wrong arrow is the headline', async ({ page }) => {
  await page.goto('/#mode=check');
  const [W, R3, R1, P] = wedge('R1');
  await traceSlanted(page, [W, R3, { from: R3.to, to: W.from }, R1, P], 'This problem’s polygon');
  await expect(page.locator('[data-arrow] .tag')).toHaveText(['right', 'right', 'right', 'wrong', 'right']);
  await expect(headline(page)).toHaveText('R1 is drawn wrongly');
  await expect(page.locator('.verdict.good svg:visible')).toHaveCount(0);
});

test('a problem is sketched over its photo, and a polygon that was traced first is then held against it', async ({
  page,
}) => {
  await page.goto('/');
  const forces = [
    ['W', 270, 400],
    ['P', 0, 300],
    ['R', 126.87, 500],
  ];
  await traceSlanted(page, laid(forces, [-40, 60], 0.3), 'A force polygon by itself');
  await enter(page, 'Printed size of arrow 2', '0.36 kN');
  await button(page, 'Build').click();
  await dropPicture(page, { width: 900, height: 700 }, 'M0 0H900V700H0', 'M100 550H800M350 550V400H550V550');
  await button(page, 'Use this picture').click();
  await expect(page.getByText('Drag along a length')).toBeVisible();
  const photo = page.getByRole('img', { name: 'The problem, to sketch over' });
  const on = async (x, y) => {
    const box = await photo.boundingBox();
    return { x: box.x + (x / 900) * box.width, y: box.y + (y / 700) * box.height };
  };
  const type = async (text) => {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  };
  await drag(page, await on(350, 550), await on(550, 550));
  await enter(page, 'True length', '80 cm');
  await pickTool(page, 'Ground');
  const start = await on(100, 550);
  await drag(page, start, await on(800, 550));
  await type('0.75');
  const after = await on(100, 550);
  expect(Math.hypot(after.x - start.x, after.y - start.y)).toBeLessThan(1);
  await pickTool(page, 'Block');
  await drag(page, await on(350, 550), await on(550, 400));
  await pickTool(page, 'Weight');
  await page.mouse.click(...Object.values(await on(450, 475)));
  await type('400');
  await pickTool(page, 'Force');
  await drag(page, await on(200, 475), await on(353, 475));
  await expectResult(page, 'P', 0.75 * 400);
  await page.keyboard.press('Escape');
  // Half the block's height, which is three quarters of its 80 cm.
  await expect(page.getByRole('textbox', { name: 'Height' })).toHaveValue(/^(29\d|30\d|310)/);

  await button(page, 'Check').click();
  await button(page, 'Check it against the problem').click();
  await expect(page.locator('[data-arrow] .tag')).toHaveText(['right', 'right', 'right']);
  await expect(headline(page)).toHaveText('The book’s P is wrong');
  await expect(page.locator('[data-printed="P"]')).toContainText(/P = 0\.30*\skN/);
});

test('a file of version 1 opens with its picture and its arrows', async ({ page }) => {
  const records = Object.values(JSON.parse(readFileSync('test/fixtures/version-1/storage.json', 'utf8')));
  const { file } = JSON.parse(records.find((record) => record.includes('"pictures"')));
  await page.goto('/#mode=check');
  await dropFile(page, 'wedge.json', 'application/json', Buffer.from(JSON.stringify(file)));
  await expect(figure(page)).toBeVisible();
  await expect(headline(page)).toHaveText('R1 is drawn wrongly');
});
