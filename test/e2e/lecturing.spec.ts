import { readFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { button, canvasImage, centreOf, drag, expect, placesIn, test, touch } from './app';

const result = (page, name) => page.locator(`[data-result="${name}"]`);
const caption = (page) => page.locator('.caption [aria-live]');
const motion = (page) => page.getByRole('img', { name: 'The motion that is about to happen' });

async function present(page, example, ...keys) {
  await page.goto(`/#example=${example}&mode=present`);
  await page.locator('.diagram.space canvas').waitFor();
  for (const key of keys) await page.keyboard.press(key);
}

/** Where the paint of the moving bodies is centred, in pixels with y down. */
const centreOfMotion = (page) =>
  motion(page).evaluate((canvas) => {
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    let [x, y, count] = [0, 0, 0];
    for (let i = 0; i < data.length / 4; i++)
      if (data[4 * i + 3] > 250) [x, y, count] = [x + (i % width), y + Math.floor(i / width), count + 1];
    return { x: x / count, y: y / count };
  });

test('the pen draws where it is pressed, moves nothing, and can be undone and erased', async ({ page }) => {
  await present(page, 'bell-crank');
  const [at, strokes] = [await placesIn(page, 'space'), page.locator('.ink path')];
  await button(page, 'Pen').click();
  const before = await canvasImage(page, 'space');
  const handle = await centreOf(page.locator('.diagram.space .handle.leading').first());
  await drag(page, at(-100, 40), at(60, -50));
  await drag(page, handle, at(80, 100));
  await expect(strokes).toHaveCount(2);
  const box = await strokes.first().evaluate((path) => path.getBoundingClientRect().toJSON());
  const misses = [box.left - at(-100, 40).x, box.top - at(-100, 40).y, box.width - 160, box.height - 90];
  expect(Math.max(...misses.map(Math.abs))).toBeLessThan(6);
  await button(page, 'Pen').hover();
  await expect.poll(() => canvasImage(page, 'space')).toBe(before);

  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('z');
  await expect(page.locator('.progress')).toContainText('Step 1 of');
  await expect(strokes).toHaveCount(1);
  // Escape puts the pen down, and the talk goes on. The ink follows the view as it is panned.
  await page.keyboard.press('Escape');
  await drag(page, at(-60, -170), at(-20, -170));
  await expect.poll(() => strokes.evaluate((path) => path.getBoundingClientRect().left)).toBeCloseTo(box.left + 40, -1);
  await button(page, 'Erase the ink').click();
  await expect(strokes).toHaveCount(0);
});

// P = W sin(α ± φ) ÷ cos(β ∓ φ) with W = 1000 N, α = 20°, β = 15° and tan φ = 0.25.
const [UP, DOWN] = ['559.8', '118.8'];

test('Reverse draws the other limit, and both limits are hidden until they are revealed', async ({ page }) => {
  await present(page, 'incline-up', 'End', 'r');
  await expect(result(page, 'P')).toContainText(UP);
  await button(page, 'Reverse').click();
  await expect(result(page, 'P')).toContainText(DOWN);
  for (const key of ['v', 'r']) await page.keyboard.press(key);
  await expect(result(page, 'P')).toHaveText('P = ?');

  const single = await canvasImage(page, 'force');
  await button(page, 'Both limits').click();
  await expect(page.locator('.caption')).toContainText('The other limit is dotted');
  expect(await canvasImage(page, 'force')).not.toBe(single);
  for (const figure of [UP, DOWN]) await expect(page.locator('main')).not.toContainText(figure);
  await page.keyboard.press('ArrowRight');
  for (const figure of [UP, DOWN]) await expect(page.locator('.caption .reason:visible')).toContainText(figure);
});

test('with no motion given, the two limits are the ends of the range', async ({ page }) => {
  await present(page, 'counterweight', 'End', 'm');
  await expect(caption(page)).toContainText('the crate slides up');
  await page.keyboard.press('v');
  await expect(caption(page)).toContainText('the crate slides down');
  const single = await canvasImage(page, 'force');
  await page.keyboard.press('l');
  await expect.poll(() => canvasImage(page, 'force')).not.toBe(single);
});

test('the block is seen to slide up its slope, and down it when reversed', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  await page.clock.install();
  await present(page, 'incline-up');
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.press('m');
  for (const [words, sense] of [
    ['slides up', 1],
    ['slides down', -1],
  ]) {
    await expect(caption(page)).toContainText(words);
    const from = await centreOfMotion(page);
    await page.clock.fastForward(5000);
    const to = await centreOfMotion(page);
    expect(sense * (to.x - from.x)).toBeGreaterThan(20);
    expect((from.y - to.y) / (to.x - from.x)).toBeCloseTo(Math.tan(Math.PI / 9), 1);
    await page.keyboard.press('v');
  }
  await page.keyboard.press('ArrowRight');
  await expect(motion(page)).toHaveCount(0);
});

test('tipping and turning are shown, and a motion that cannot happen is not', async ({ page }) => {
  for (const [example, words] of [
    ['slip-or-tip', 'it tips to the right'],
    ['bell-crank', 'it turns clockwise'],
    ['ladder', 'it slides to the left'],
  ]) {
    await page.goto('about:blank');
    await present(page, example);
    await button(page, 'Show the motion').click();
    await expect(motion(page)).toBeVisible();
    await expect(caption(page)).toContainText(words);
  }
  await button(page, 'Reverse').click();
  await expect(motion(page)).toHaveCount(0);
  await expect(button(page, 'Show the motion')).toBeDisabled();
});

test('a lecture of version 1 is given, and each problem keeps its own ink', async ({ page }) => {
  await page.goto('/');
  await button(page, 'My problems').click();
  await page.locator('input[type=file]').setInputFiles('test/fixtures/version-1/lecture.json');
  await expect(page.locator('.caption')).toContainText('A 5° wedge is driven down between a wall and a 500 kg block');
  await expect(result(page, 'P')).toHaveText('P = ?');
  await page.keyboard.press('r');
  await expect(result(page, 'P')).toHaveText('P = 2505 N down');
  await page.keyboard.press('p');
  const at = await placesIn(page, 'space');
  await touch(page, [at(-50, 0), at(50, 20)]);
  await expect.poll(() => page.locator('.ink path').evaluate((path) => path.getTotalLength())).toBeCloseTo(102, -1);
  await page.keyboard.press(']');
  await expect(page.locator('.progress')).toContainText('Problem 2 of 3');
  await expect(page.locator('.ink path')).toHaveCount(0);
  await page.keyboard.press('[');
  await expect(page.locator('.ink path')).toHaveCount(1);
});

test('a worksheet names each surface’s μ, and only its solution’s file has the answer', async ({ page }) => {
  await page.goto('/#example=wedge-shifts-block');
  await button(page, 'Export').click();
  const save = async (name) => {
    const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
    const pdf = await getDocument({ data: new Uint8Array(readFileSync(await download.path())), verbosity: 0 }).promise;
    const { items } = await (await pdf.getPage(1)).getTextContent();
    const text = items.map(({ str }) => str).join('');
    return { name: download.suggestedFilename(), pages: pdf.numPages, text: text.replace(/\s/g, '') };
  };
  const [handout, solution] = [await save('Save the worksheet'), await save('Save its solution')];
  expect([handout.pages, solution.pages]).toEqual([1, 1]);
  expect(solution.name).toBe(handout.name.replace('.pdf', '-solution.pdf'));
  expect(handout.text).toMatch(/=0\.6at.{1,3},betweentheblockandthefloor/u);
  expect(handout.text).not.toContain('2505');
  expect(solution.text).toContain('2505');
});
