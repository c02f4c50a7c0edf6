import { readFileSync } from 'node:fs';
import {
  button,
  canvasImage,
  drag,
  enter,
  expect,
  expectResult,
  field,
  placesIn,
  setRulerTo,
  test,
  touch,
} from './app';
import { violationsOn } from './axe';
import { storedText } from './database';

const radians = (degrees) => (degrees * Math.PI) / 180;
const phi = (Math.atan(0.25) * 180) / Math.PI;
/** The pull that hauls 1000 N up a 20° slope, at 15° to it, if the reaction leans by this much. */
const pullFor = (lean) => (1000 * Math.sin(radians(20 + lean))) / Math.cos(radians(15 - lean));
const [TAIL, TIP] = [
  [0, 500],
  [0, -500],
];
const cornerFor = (lean) => [pullFor(lean) * Math.cos(radians(35)), pullFor(lean) * Math.sin(radians(35)) - 500];

const check = (page) => page.getByRole('status', { name: 'Check of your drawing' });
const row = (page, name) => page.locator(`tr[data-side="${name}"]`);
const measured = async (page, name) => Number(await row(page, name).locator('td').first().getAttribute('title'));

/** Opens the slope with its answer hidden. Gives what turns newtons on a fresh sheet into places on the page. */
async function begin(page) {
  await page.goto('/#example=incline-up');
  await button(page, 'Draw by hand').click();
  await expect(check(page)).toContainText('Close the polygon yourself');
  await canvasImage(page, 'force');
  const at = await placesIn(page, 'force');
  return ([x, y]) => at((x * at.side) / (17 * 200), (y * at.side) / (17 * 200));
}

const clickAt = (page, { x, y }) => page.mouse.click(x, y);

async function closeByMouse(page) {
  const on = await begin(page);
  await drag(page, on(TAIL), on(TIP));
  await setRulerTo(page, 'R');
  await clickAt(page, on(TAIL));
  await setRulerTo(page, 'P');
  await clickAt(page, on(TIP));
  await expect(check(page)).toContainText('Still to find');
  await expect(page.locator('body')).not.toContainText(pullFor(phi).toFixed(1));
  await clickAt(page, on(cornerFor(phi)));
  await expect(check(page)).toContainText('Your drawing and the algebra agree');
  return on;
}

test('a polygon is closed by hand with parallels from the space diagram, and gives the closed form', async ({
  page,
}) => {
  const on = await closeByMouse(page);
  expect(await measured(page, 'P')).toBeCloseTo(pullFor(phi), 6);
  await expect(page.getByText('The polygon closes.')).toBeVisible();
  expect(await violationsOn(page)).toEqual([]);

  await page.keyboard.press('ControlOrMeta+z');
  await expect(row(page, 'P')).toContainText('not drawn');
  await button(page, 'Redo').click();
  await button(page, 'Erase').click();
  await clickAt(page, on([0, 0]));
  await expect(row(page, 'W')).toContainText('not drawn');
  await button(page, 'Undo').click();

  // A parallel goes back to the space diagram too.
  await page.mouse.move(0, 0);
  const before = await canvasImage(page, 'space');
  await button(page, 'Parallel').click();
  await clickAt(page, on(cornerFor(phi).map((part, i) => (part + TIP[i]) / 2)));
  await clickAt(page, (await placesIn(page, 'space'))(-100, 100));
  await page.mouse.move(0, 0);
  expect(await canvasImage(page, 'space')).not.toBe(before);
  const [saved] = await Promise.all([page.waitForEvent('download'), page.keyboard.press('ControlOrMeta+s')]);
  const { surface, from, to } = JSON.parse(readFileSync(await saved.path(), 'utf8')).strokes.at(-1);
  expect([surface, (to.y - from.y) / (to.x - from.x)]).toEqual(['space', expect.closeTo(Math.tan(radians(35)), 9)]);
});

test('the drawing outlasts a reload, new units and a link, and is exported', async ({ page }) => {
  await closeByMouse(page);
  await button(page, 'US').click();
  await expect(page).toHaveURL(/problem=/);
  await expect.poll(() => storedText(page)).toContain('lb');
  await page.reload();
  await expect(check(page)).toContainText('agree');
  expect(await measured(page, 'P')).toBeCloseTo(pullFor(phi) / 4.4482216152605, 6);

  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  await page.goto('/#new');
  await page.goto(link);
  await expect(check(page)).toContainText('agree');
  await button(page, 'Export').click();
  const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'SVG').click()]);
  expect(readFileSync(await saved.path(), 'utf8')).toContain((pullFor(phi) / 4.4482216152605).toFixed(1));
  await button(page, 'Close').click();

  await button(page, 'Back to building').click();
  await page.reload();
  await expectResult(page, 'P', pullFor(phi) / 4.4482216152605, 1e-8);
  await button(page, 'Share').click();
  const solved = await field(page, 'Link').inputValue();
  await page.goto('/#new');
  await page.goto(solved);
  await button(page, 'Your drawing').click();
  await expect(check(page)).toContainText('agree');
});

test('a polygon that closes on a wrong line is not ticked, and the answer stays hidden', async ({ page }) => {
  const on = await begin(page);
  await enter(page, 'Size', '1 kN');
  await enter(page, 'Angle', '270');
  await button(page, 'Protractor').click();
  await enter(page, 'Angle', String(110 - phi));
  await clickAt(page, on(TAIL));
  await enter(page, 'Angle', '35');
  await clickAt(page, on(TIP));
  await clickAt(page, on(cornerFor(-phi)));
  await expect(check(page)).toContainText('Your drawing and the algebra differ');
  await expect(page.getByText('The polygon closes.')).toBeVisible();
  await expect(row(page, 'W')).toContainText('agrees');
  await expect(row(page, 'R')).toContainText('wrong direction');
  await expect(row(page, 'P')).toContainText('wrong size');
  expect(await measured(page, 'P')).toBeCloseTo(pullFor(-phi), 6);
  await page.reload();
  await expect(check(page)).toContainText('differ');
  expect(await page.content()).not.toContain(pullFor(phi).toFixed(1));
  await button(page, 'Show the answer').click();
  await expect(row(page, 'P')).toContainText(pullFor(phi).toFixed(1));
});

test('an arrow is drawn by keyboard, and Escape drops one that is half drawn', async ({ page }) => {
  await begin(page);
  await page.getByRole('application', { name: 'Paper' }).focus();
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys('Enter', 'ArrowDown', 'ArrowDown', 'Escape', 'Enter');
  await expect(button(page, 'Undo')).toBeDisabled();
  await keys('ArrowDown', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(row(page, 'W')).toContainText('at 270°');
});

test.describe(() => {
  test.use({ hasTouch: true });
  test('a finger lays a force off', async ({ page }) => {
    const on = await begin(page);
    await touch(page, [on(TAIL), on(TIP)]);
    await expect(row(page, 'W')).toContainText('agrees');
  });
});
