import { readFileSync } from 'node:fs';
import { button, canvasImage, centreOf, drag, expect, expectResult, field, placesIn, test } from './app';

const label = (page, name) => page.getByRole('button', { name: new RegExp(`^Change ${name}`) });
const editor = (page) => page.getByRole('dialog', { name: /^Change/ });
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);

const SLOPE = {
  varignon: 1,
  units: { force: 'N', length: 'mm' },
  bodies: [{ id: 'crate' }],
  forces: [
    { id: 'W', type: 'force', on: 'crate', magnitude: 200, angle: 270 },
    { id: 'P', type: 'force', on: 'crate', magnitude: '?', angle: 0 },
    { id: 'R', type: 'contact', on: 'crate', normal: 110, mu: 0.2, slip: 20 },
  ],
};
const push = (weight, slope, mu) => (weight * (tan(slope) + mu)) / (1 - mu * tan(slope));

async function open(page, file) {
  await page.goto('/');
  await button(page, 'My problems').click();
  const buffer = Buffer.from(JSON.stringify(file));
  await page
    .locator('input[type=file]')
    .first()
    .setInputFiles({ name: 'a.json', mimeType: 'application/json', buffer });
  await expect(label(page, 'μ2')).toHaveCount(0);
}

async function click(page, name) {
  const { x, y } = await centreOf(label(page, name).first());
  await page.mouse.click(x, y);
  await expect(editor(page)).toBeVisible();
}

async function type(page, text) {
  await expect(editor(page).getByRole('textbox')).toBeFocused();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

const WAYS = {
  mouse: click,
  keyboard: async (page, name) => {
    await label(page, name).first().focus();
    await page.keyboard.press('Enter');
  },
};

for (const [way, reach] of Object.entries(WAYS)) {
  test(`a μ, a slope and a load are edited on the figure by ${way}, one undo step each`, async ({ page }) => {
    await open(page, SLOPE);
    await expectResult(page, 'P', push(200, 20, 0.2));
    for (const [name, text, wanted] of [
      ['μ = 0.2', '0.35', push(200, 20, 0.35)],
      ['20°', '32', push(200, 32, 0.35)],
      ['W = 200', '50 kg', push(50 * 9.81, 32, 0.35)],
    ]) {
      await reach(page, name);
      await type(page, text);
      await expectResult(page, 'P', wanted);
      await expect(editor(page)).toBeHidden();
    }
    if (way === 'keyboard') await expect(label(page, 'W = 490.5')).toBeFocused();
    await page.keyboard.press('ControlOrMeta+z');
    await expectResult(page, 'P', push(200, 32, 0.35));
  });

  test(`a dimension is edited by ${way}`, async ({ page }) => {
    await page.goto('/#example=beam-overhanging');
    await reach(page, '3\\sm');
    await type(page, '2500 mm');
    await expect(label(page, '2.5\\sm')).toHaveCount(1);
    await expectResult(page, 'B', (2 * 2.5 * 1.25 + 2 * 2.5 + 4 * 5) / 4);
  });
}

test('a bad value is refused in place, and Escape or a click elsewhere changes nothing', async ({ page }) => {
  await open(page, SLOPE);
  await click(page, 'W = 200');
  await expect(field(page, 'Name')).toHaveValue('W');
  await type(page, '3 mm');
  await expect(editor(page).getByRole('alert')).toContainText('length');
  await expect(editor(page).getByRole('textbox')).toHaveValue('3 mm');
  await page.keyboard.press('Escape');
  await expect(editor(page)).toBeHidden();
  await click(page, 'W = 200');
  await page.keyboard.type('7');
  const { x, y } = (await placesIn(page, 'space'))(-200, -250);
  await page.mouse.click(x, y);
  await expect(editor(page)).toBeHidden();
  await expectResult(page, 'P', push(200, 20, 0.2));
});

test('a label shows that it can be clicked, and a drag from it still pans', async ({ page }) => {
  await open(page, SLOPE);
  const at = await centreOf(label(page, '20°'));
  await page.mouse.move(at.x, at.y);
  await expect(page.locator('.diagram.space .canvas')).toHaveCSS('cursor', 'pointer');
  await drag(page, at, { x: at.x + 40, y: at.y });
  expect((await centreOf(label(page, '20°'))).x).toBeGreaterThan(at.x + 25);
  await expect(editor(page)).toBeHidden();
});

test.describe(() => {
  test.use({ hasTouch: true });
  test('a tap opens the field', async ({ page }) => {
    await open(page, SLOPE);
    const { x, y } = await centreOf(label(page, 'μ'));
    await page.touchscreen.tap(x, y);
    await type(page, '0.5');
    await expectResult(page, 'P', push(200, 20, 0.5));
  });
});

test('the switch hides the givens here, in an export and in a saved file, and is no edit', async ({ page }) => {
  await page.goto('/#example=slip-or-tip');
  await expect(label(page, 'μ')).toHaveCount(1);
  await button(page, 'Show the givens').click();
  await expect(label(page, 'μ')).toHaveCount(0);
  await expect(button(page, 'Undo')).toBeDisabled();
  expect(page.url()).toContain('#example=slip-or-tip');
  const [saved] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]);
  expect(JSON.parse(readFileSync(await saved.path(), 'utf8')).view).toEqual({ givens: false });
  await button(page, 'Export').click();
  const figure = async () => decodeURIComponent(await page.locator('.export img').getAttribute('src'));
  expect(await figure()).not.toContain('0.45</text>');
  await page.getByLabel('With the givens').check();
  expect(await figure()).toContain('0.45</text>');
  await button(page, 'Close').click();
  for (const mode of ['Check', 'Present']) {
    await button(page, mode).click();
    await expect(label(page, '')).toHaveCount(0);
    const before = await canvasImage(page, 'space');
    await button(page, 'Show the givens').click();
    await expect.poll(() => canvasImage(page, 'space')).not.toBe(before);
  }
});

test('dimensions that load late are drawn when they come', async ({ page }) => {
  let release = () => {};
  const held = new Promise((resolve) => {
    release = resolve;
  });
  await page.route('**/late-parts-*.js', (route) => held.then(() => route.continue()));
  await page.goto('/');
  await button(page, 'New').click();
  const at = await placesIn(page, 'space');
  await button(page, 'Bar').click();
  await drag(page, at(-150, 0), at(150, 0));
  await button(page, 'Weight').click();
  for (const x of [-100, 100]) await page.mouse.click(at(x, 0).x, at(x, 0).y);
  await button(page, 'Select').click();
  await expect(label(page, '.* across')).toHaveCount(0);
  release();
  await expect(label(page, '.* across')).toHaveCount(1);
});
