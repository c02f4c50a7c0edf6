import { button, dragBy, enter, expect, field, test } from './app';

const place = (page) => page.locator('.progress');
const result = (page, name) => page.locator(`[data-result="${name}"]`);

async function stepToEnd(page, keys) {
  const count = Number((await place(page).textContent()).match(/(\d+) steps/)[1]);
  for (let step = 1; step <= count; step++) {
    await page.keyboard.press(keys[step % keys.length]);
    await expect(place(page)).toContainText(`Step ${step} of ${count}`);
  }
  await page.keyboard.press(keys[0]);
  await expect(place(page)).toContainText('Finished');
}

test('a lecture of three problems is put together, and given by keyboard from its link and its file', async ({
  page,
  context,
}) => {
  await page.goto('/');
  await button(page, 'Present').click();
  await button(page, 'Lectures').click();
  await button(page, 'Add the open problem').click();
  for (const label of ['A journal bearing', 'A bell crank'])
    await page.getByLabel('Add another problem').selectOption({ label });
  await button(page, 'Move A bell crank up').click();
  const link = await field(page, 'Link to the lecture').inputValue();
  const [saved] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Save the lecture as a file').click(),
  ]);

  const hall = await context.newPage();
  await hall.setViewportSize({ width: 1024, height: 768 });
  await hall.goto(link);
  const answers = [
    ['P', '2505 N down'],
    ['T', '136.2 N to the left'],
    ['M', '24.88 lb·in counter-clockwise'],
  ];
  for (const [index, [name, answer]] of answers.entries()) {
    await expect(place(hall)).toContainText(`Problem ${index + 1} of 3`);
    await stepToEnd(hall, ['PageDown', 'ArrowRight', 'Space']);
    await expect(result(hall, name)).toHaveText(`${name} = ?`);
    await hall.keyboard.press('PageDown');
    await expect(result(hall, name)).toHaveText(`${name} = ${answer}`);
    await hall.keyboard.press('PageDown');
  }
  for (const key of ['Home', 'PageUp']) await hall.keyboard.press(key);
  await expect(place(hall)).toHaveText('Problem 2 of 3 · Finished');
  await hall.reload();
  await expect(hall.getByRole('heading', { level: 1 })).toHaveText('A bell crank');

  await hall.keyboard.press('Escape');
  await button(hall, 'My problems').click();
  await expect(hall.locator('.saved-problem')).toHaveCount(0);
  await hall.locator('input[type=file]').setInputFiles(await saved.path());
  await expect(place(hall)).toContainText('Problem 1 of 3');
});

test('a link opens at a step, where sliders and handles are live and leave the keys to the talk', async ({ page }) => {
  await page.goto('/#example=wedge-shifts-block&mode=present&step=4');
  await expect(place(page)).toContainText('Step 4 of');
  await dragBy(page, page.getByRole('slider', { name: 'α slider' }), 10, 0);
  const angle = await field(page, 'α').inputValue();
  expect(angle).not.toBe('5');
  await page.keyboard.press('ArrowRight');
  await expect(place(page)).toContainText('Step 5 of');
  await expect(field(page, 'α')).toHaveValue(angle);
  await dragBy(page, page.locator('.diagram.space .handle.leading.turn').first(), 14, 0);
  await expect(field(page, 'α')).not.toHaveValue(angle);
  await expect(place(page)).toContainText('Step 5 of');
});

test('a parallel slides across, unless motion is to be reduced', async ({ page }) => {
  for (const [reducedMotion, rulers] of [
    ['reduce', false],
    ['no-preference', true],
  ]) {
    await page.emulateMedia({ reducedMotion });
    await page.goto('about:blank');
    await page.goto('/#example=knot-two-lines&mode=present');
    await expect(page.locator('canvas')).toHaveCount(2);
    await page.evaluate(() =>
      new MutationObserver(() => {
        window.slid ||= document.querySelector('.sliding-ruler') !== null;
      }).observe(document.body, { childList: true, subtree: true }),
    );
    await stepToEnd(page, ['ArrowRight']);
    expect(await page.evaluate(() => window.slid)).toBe(rulers);
  }
});

test('an embedded view lets the page around it scroll', async ({ page }) => {
  await page.goto('/#example=bell-crank');
  await button(page, 'Share').click();
  await button(page, 'Course page').click();
  const frame = await field(page, 'Link').inputValue();
  await page.route('**/course.html', (route) =>
    route.fulfill({ contentType: 'text/html', body: `${frame}<p style="height:3000px">` }),
  );
  await page.goto('/course.html');
  const inside = page.frameLocator('iframe');
  await expect(result(inside, 'T')).toHaveText('T = 136.2 N to the left');
  await inside.locator('.diagram.force .canvas').hover();
  await page.mouse.wheel(0, 300);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(200);
});

test('a value typed in mid-talk gives the keys back', async ({ page }) => {
  await page.goto('/#example=bell-crank&mode=present');
  await enter(page, 'μ', '0.3');
  await page.keyboard.press('ArrowRight');
  await expect(place(page)).toContainText('Step 1 of');
});

test('an audience is shown every bar and reaction of a truss', async ({ page }) => {
  await page.goto('/#example=truss-warren&mode=present');
  await expect(result(page, 'AB')).toBeVisible();
  await page.keyboard.press('End');
  await page.keyboard.press('r');
  // Eleven bars, two reactions and the pin's angle. Moments about A give R_D = (18 + 2 × 9) ÷ 3.
  await expect(page.locator('[data-result]')).toHaveCount(14);
  await expect(page.locator('[data-result]').last()).toContainText(/12\skN/);
});

for (const example of ['slip-or-tip', 'ladder-climbed', 'wedge-shifts-block'])
  test(`on a projector ${example} has most of the screen, holds still, and shows each step whole`, async ({ page }) => {
    await page.setViewportSize({ width: 1024, height: 768 });
    await page.goto(`/#example=${example}&mode=present`);
    await expect(place(page)).toContainText('steps');
    const [diagrams, caption] = [page.locator('.diagrams'), page.locator('.caption')];
    const room = await diagrams.boundingBox();
    expect(room.height).toBeGreaterThan(0.7 * 768);
    const count = Number((await place(page).textContent()).match(/(\d+) steps/)[1]);
    for (let press = 0; press < count + 2; press++) {
      await page.keyboard.press('ArrowRight');
      await expect(place(page)).toContainText(press < count ? `Step ${press + 1} of` : 'Finished');
      await expect.poll(() => caption.evaluate((box) => box.scrollHeight - box.clientHeight)).toBe(0);
      expect(await diagrams.boundingBox()).toEqual(room);
    }
  });
