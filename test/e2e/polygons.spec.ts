import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import {
  button,
  canvasImage,
  centreOf,
  drag,
  dragBy,
  enter,
  expect,
  expectResult,
  field,
  resultCells,
  test,
} from './app';

const radians = (degrees) => (degrees * Math.PI) / 180;

function wedgePush(alpha, kilograms = 500) {
  const [wall, floor] = [Math.atan(0.3), Math.atan(0.6)];
  return (
    (9.81 * kilograms * Math.sin(floor) * Math.sin(radians(alpha) + 2 * wall)) /
    (Math.cos(floor + wall) * Math.cos(radians(alpha) + wall))
  );
}

test('the first visit shows the wedge solved, and dragging its angle changes P', async ({ page }) => {
  await page.goto('/');
  await expect(resultCells(page, 'P').first()).toHaveText('2505 N');
  await expect(page.getByText('Drawing and algebra agree')).toBeVisible();
  const before = await canvasImage(page, 'force');
  await dragBy(page, button(page, 'Angle of wedge'), -70, 10, { release: false });
  const alpha = Number(await field(page, 'α').inputValue());
  expect(alpha).toBeGreaterThan(12);
  await expectResult(page, 'P', wedgePush(alpha));
  expect(await canvasImage(page, 'force')).not.toBe(before);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expectResult(page, 'P', wedgePush(5));
});

test('a load can be dragged, typed with a unit, or moved by keyboard', async ({ page }) => {
  await page.goto('/');
  await dragBy(page, button(page, 'Load W'), 0, 40);
  const mass = Number(await field(page, 'W').inputValue());
  expect(mass).toBeGreaterThan(600);
  await expectResult(page, 'P', wedgePush(5, mass));
  await enter(page, 'W', '2 t');
  await expectResult(page, 'P', wedgePush(5, 2000));
  await enter(page, 'W', '2 mm');
  await expect(page.getByRole('alert')).toHaveText(/is a length, but a force belongs here/);
  await expectResult(page, 'P', wedgePush(5, 2000));
  await button(page, 'Angle of wedge').press('Shift+ArrowLeft');
  await expect(field(page, 'α')).not.toHaveValue('5');
});

test('the steps go back, forward and play', async ({ page }) => {
  await page.goto('/');
  const steps = page.getByRole('region', { name: 'Steps of the construction' });
  const finished = await canvasImage(page, 'force');
  await button(page, 'Next step').click();
  await expect(steps).toContainText('Take the block as a free body');
  await expect.poll(() => canvasImage(page, 'force')).not.toBe(finished);
  await page.keyboard.press('ArrowRight');
  await expect(steps).toContainText('so friction acts to the left');
  await page.keyboard.press('ArrowLeft');
  await button(page, 'Play the construction').click();
  await expect(steps).toContainText('Step 3 of 13', { timeout: 10_000 });
  await page.keyboard.press('End');
  await expect.poll(() => canvasImage(page, 'force')).toBe(finished);
});

test('the view pans, zooms and fits again', async ({ page }) => {
  await page.goto('/');
  const handle = button(page, 'Angle of wedge');
  const home = await centreOf(handle);
  await drag(page, { x: 480, y: 160 }, { x: 520, y: 220 });
  await expect.poll(async () => (await centreOf(handle)).y - home.y).toBeCloseTo(60, 0);
  await page.mouse.move(520, 220);
  await page.mouse.wheel(0, 200);
  await expect.poll(async () => (await centreOf(handle)).x - home.x).toBeGreaterThan(60);
  await button(page, 'Fit to view').first().click();
  await expect.poll(() => centreOf(handle)).toEqual(home);
});

test('the gallery opens a knot with two answers to choose between', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Examples').click();
  const card = button(page, 'A magnitude and a direction');
  // The cards are drawn one after another, which takes a while on a busy machine.
  await expect(card.locator('img')).toHaveCount(2, { timeout: 40_000 });
  await card.click();
  const [along, half] = [100 * Math.sin(radians(55)), Math.sqrt(80 ** 2 - (100 * Math.cos(radians(55))) ** 2)];
  await expectResult(page, 'T', along + half);
  await button(page, 'Answer 2').click();
  await expectResult(page, 'T', along - half);
  await enter(page, 'P', '40');
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText(
    /No equilibrium.*too short.*at least 57.36/,
  );
  await expect(page.locator('.results')).toHaveCount(0);
});

test('the working shows three methods, with a force lit in each place', async ({ page }) => {
  await page.goto('/');
  await button(page, 'Working').click();
  for (const name of [/Method 1/, /Method 2/, /Method 3/])
    await expect(page.getByRole('region', { name })).toContainText('2505');
  // The equations shift from under the pointer when their font arrives.
  await expect(async () => {
    await page.locator('.working .force-4').first().hover();
    await expect(page.locator('tr[data-result="P"]')).toHaveClass(/lit/, { timeout: 500 });
  }).toPass();
});

test('both limits state the range, and when the wedge stops locking', async ({ page }) => {
  await page.goto('/#example=wedge-self-locking');
  const range = page.getByRole('status', { name: 'Range of equilibrium' });
  await expect(range).toContainText(/It is self-locking.*cones overlap by 13.07°/);
  await enter(page, 'α', '30');
  await expect(range).toContainText('It is not self-locking');
});

test('a bad file is explained and the open problem stays', async ({ page }) => {
  await page.goto('/');
  const text = readFileSync('src/examples/ladder.json', 'utf8').replace('"normal"', '"<b>normal"');
  await button(page, 'My problems').click();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'ladder.json', mimeType: 'application/json', buffer: Buffer.from(text) });
  await expect(page.getByRole('alert')).toContainText('Force A: "<b>normal" is not a known key');
  await expectResult(page, 'P', wedgePush(5));
});

test('the built command reads standard input', () => {
  const { bin } = JSON.parse(readFileSync('package.json', 'utf8'));
  const input = readFileSync('src/examples/wedge-shifts-block.json');
  const report = JSON.parse(
    execFileSync(process.execPath, [bin.varignon, 'solve', '-', '--json'], { input, encoding: 'utf8' }),
  );
  expect(report.solutions[0].graphical.P).toBeCloseTo(wedgePush(5), 8);
});

test('where a load’s handle and a slip’s arrow overlap, a press goes to the nearer', async ({ page }) => {
  await page.goto('/#example=incline-repose');
  await dragBy(page, button(page, 'Load W'), 0, 40);
  await expect.poll(async () => Number(await field(page, 'W').inputValue())).toBeGreaterThan(120);
  await button(page, 'Flip the slip at R').click({ force: true });
  await expect(page.getByRole('region', { name: 'Outline of the problem' })).toContainText('slips to the right');
});
