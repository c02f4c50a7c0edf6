import { button, canvasImage, centreOf, drag, dragBy, expect, resultCells, test, touch } from './app';

const splitter = (page) => page.getByRole('separator', { name: 'Room for each diagram' });
const pane = (page, kind) => page.locator(`.diagram.${kind}`).boundingBox();
const widthOf = async (page) => Math.round((await pane(page, 'space')).width);

test('the splitter follows the mouse and the keys, and goes back', async ({ page }) => {
  await page.goto('/#example=ladder');
  const from = await centreOf(splitter(page));
  const [before, steps] = [await widthOf(page), await page.locator('.step-count').innerText()];
  await drag(page, from, { x: from.x - 120, y: from.y }, { release: false });
  expect(Math.abs((await widthOf(page)) - before + 120)).toBeLessThan(2);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await widthOf(page)).toBe(before);
  await page.keyboard.press('ArrowLeft');
  expect(await widthOf(page)).toBeLessThan(before - 20);
  await expect(page.locator('.step-count')).toHaveText(steps);
  await splitter(page).dblclick();
  expect(await widthOf(page)).toBe(before);
});

test.describe('on a touch screen', () => {
  test.use({ hasTouch: true });
  test('a finger moves the splitter, from a little beside it', async ({ page }) => {
    await page.goto('/#exercise=ladder&seed=7&level=cards');
    await expect(page.locator('.diagram.space canvas')).toBeVisible();
    const { x, y } = await centreOf(splitter(page));
    const before = await widthOf(page);
    await touch(page, [
      { x: x + 15, y },
      { x: x + 100, y },
    ]);
    await expect.poll(() => widthOf(page)).toBeGreaterThan(before + 80);
  });
});

test('a diagram can have all the room, and the two can change their arrangement', async ({ page }) => {
  await page.goto('/#example=ladder');
  const room = await page.locator('.diagrams').boundingBox();
  await button(page, 'Maximise: Force polygon').click();
  expect(await pane(page, 'force')).toEqual(room);
  await expect(page.locator('.diagram.space')).toBeHidden();
  await button(page, 'Show both diagrams').click();
  await button(page, 'One above the other').click();
  const [space, force] = [await pane(page, 'space'), await pane(page, 'force')];
  expect([space.width, force.width]).toEqual([room.width, room.width]);
  expect(force.y).toBeGreaterThan(space.y + space.height);
});

test('the arrangement suits the problem, and holds through drags, steps and tools', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await page.goto('/#example=truss-warren');
  await expect(splitter(page)).toHaveAttribute('aria-orientation', 'horizontal');
  await page.goto('/#example=slider-crank');
  await expect(button(page, 'Place of RA')).toBeAttached();
  const arrangement = () => page.locator('.diagrams').evaluate(({ className, style }) => className + style.cssText);
  const before = await arrangement();
  await dragBy(page, button(page, 'Place of RA'), -30, -15);
  for (let step = 0; step < 3; step++) await button(page, 'Next step').click();
  await page
    .getByRole('button', { name: /^Force/ })
    .first()
    .click();
  await page.setViewportSize({ width: 1500, height: 600 });
  await canvasImage(page, 'space');
  expect(await arrangement()).toBe(before);
});

test('exaggerated circles change the picture and no number, and are kept with the problem', async ({ page }) => {
  await page.goto('/#example=slider-crank');
  const [image, moment] = [await canvasImage(page, 'space'), await resultCells(page, 'M').allInnerTexts()];
  await button(page, 'Exaggerated').click();
  await expect.poll(() => canvasImage(page, 'space')).not.toBe(image);
  expect(await resultCells(page, 'M').allInnerTexts()).toEqual(moment);
  await button(page, 'Share').click();
  const link = await page.getByRole('dialog').getByRole('textbox').first().inputValue();
  await page.goto('about:blank');
  await page.goto(link);
  await expect(button(page, 'Exaggerated')).toHaveAttribute('aria-pressed', 'true');
});
