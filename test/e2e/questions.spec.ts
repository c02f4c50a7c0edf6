import { CABINET_WEIGHT, cabinet, highestRung, ladder, ramp, rampPush } from '../support/asked';
import { button, canvasImage, drag, enter, expect, expectResult, field, test, touch, verdict } from './app';

async function open(page, file) {
  await page.goto('/');
  await verdict(page).waitFor();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], 'problem.json'));
      dispatchEvent(new DragEvent('drop', { dataTransfer }));
    },
    JSON.stringify({ ...file, title: 'Asked' }),
  );
  await expect(page).toHaveTitle(/Asked/);
}

const marker = (page) => page.getByRole('slider', { name: 'along its range' });
const bar = (page) => page.getByRole('region', { name: 'Range', exact: true });
const menu = (page, name) => page.getByRole('combobox', { name });

async function placeOnBar(page, value) {
  const { x, y, width, height } = await marker(page).boundingBox();
  const [min, max] = await Promise.all(
    ['min', 'max'].map(async (end) => Number(await marker(page).getAttribute(`aria-value${end}`))),
  );
  return { x: x + (width * (value - min)) / (max - min), y: y + height / 2 };
}

const TIPS_AT = 0.3 * CABINET_WEIGHT;

test('a range is offered with one click, and opens on its upper end', async ({ page }) => {
  await open(page, cabinet());
  await expect(verdict(page)).not.toContainText('agree');
  await button(page, 'Find the range of P').click();
  await expect(verdict(page)).toContainText(/from −117\.7\sN to 117\.7\sN.*tips.*Drawing and algebra agree/);
  await expectResult(page, 'P', TIPS_AT);
  await expect(button(page, 'Answer 1')).toHaveCount(0);
  await expect(button(page, 'Reverse the motion')).toHaveCount(0);
});

test('the marker takes the drawing through the range, and snaps to its ends', async ({ page }) => {
  await open(page, cabinet('?', { ask: 'P' }));
  const atLimit = await canvasImage(page, 'force');
  await drag(page, await placeOnBar(page, TIPS_AT), await placeOnBar(page, 60));
  await expect(bar(page)).toContainText('At rest.');
  const push = Number(await field(page, 'P to try').inputValue());
  expect(Math.abs(push - 60)).toBeLessThan(2);
  await expectResult(page, 'R.offset', 0.3 + push / CABINET_WEIGHT);
  expect(await canvasImage(page, 'force')).not.toBe(atLimit);
  await touch(page, [await placeOnBar(page, 60), await placeOnBar(page, 130)]);
  await expect(bar(page)).toContainText('It tips to the right.');
  await drag(page, await placeOnBar(page, 130), await placeOnBar(page, 4 - TIPS_AT));
  await expectResult(page, 'P', -TIPS_AT);
  await page.keyboard.press('ArrowLeft');
  await expect(bar(page)).toContainText('It tips to the left.');
  await page.keyboard.press('ArrowRight');
  await expectResult(page, 'P', -TIPS_AT);
  await page.keyboard.press('End');
  await expectResult(page, 'P', TIPS_AT);
  await enter(page, 'P to try', 'lots');
  await expect(bar(page).getByRole('alert')).toContainText('Type a value of P');
});

test('the parts of the question can be changed', async ({ page }) => {
  await open(page, ramp(200));
  await expect(verdict(page)).toContainText(/It holds.*of friction.*Drawing and algebra agree/);
  await menu(page, 'What to find').selectOption('the least');
  await expect(verdict(page)).toContainText('The least P is');
  await expectResult(page, 'P', rampPush(-1));
  await menu(page, 'What to find').selectOption('the greatest');
  await expectResult(page, 'P', rampPush(1));
  await expect(page.getByRole('region', { name: 'What friction costs' })).toContainText(/efficiency.*not self-locking/);
  await menu(page, 'What to find').selectOption('whether it holds');
  await enter(page, 'P', '30');
  await expect(verdict(page)).toContainText('It does not hold: it slides down.');
});

test('a question mark among the givens asks for that one, between bounds that can be changed', async ({ page }) => {
  await open(page, ramp(0));
  await enter(page, 'μ R', '?');
  await expect(verdict(page)).toContainText('The least μ is');
  await expectResult(page, 'mu', Math.tan((25 * Math.PI) / 180), 1e-7);
  await expect(page.getByRole('slider', { name: /^μ.* slider/ })).toHaveCount(0);
  await enter(page, 'Search μ to', '0.4');
  await expect(verdict(page)).toContainText('No μ from 0 to 0.4');
  await enter(page, 'Search μ from', '0.5');
  await expect(page.getByRole('region', { name: 'Question' }).getByRole('alert')).toContainText('from less to more');
});

test('a ladder on two rough contacts holds, and can be asked how far up', async ({ page }) => {
  await open(page, ladder());
  await expect(verdict(page)).toContainText(/^It holds\..*Drawing and algebra agree/);
  await menu(page, 'What to find').selectOption('the greatest');
  await menu(page, 'The unknown').selectOption('x of G');
  await expectResult(page, 's', highestRung(), 1e-7);
  const slider = page.getByRole('slider', { name: 'μ A slider' });
  const { x, y, width, height } = await slider.boundingBox();
  await drag(
    page,
    { x: x + 0.4 * width, y: y + height / 2 },
    { x: x + 0.25 * width, y: y + height / 2 },
    { release: false },
  );
  await expectResult(page, 's', highestRung(Number(await slider.inputValue())), 1e-7);
});

test('a given slip that the loads do not bring about is told as whether it holds', async ({ page }) => {
  const file = ramp(200);
  await open(page, { ...file, forces: file.forces.with(2, { ...file.forces[2], slip: 25 }) });
  await expect(verdict(page)).toContainText(/^It holds\..*do not leave R just about to move/);
});

test('tipping is checked with one click', async ({ page }) => {
  const file = cabinet('?', { ask: 'P' });
  await open(page, { ...file, forces: file.forces.with(2, { ...file.forces[2], face: undefined, at: [0.3, 0] }) });
  await expect(verdict(page)).toContainText('Tipping was not checked');
  await button(page, 'Check tipping').click();
  await expectResult(page, 'P', TIPS_AT);
  await expect(verdict(page)).not.toContainText('not checked');
});

test('an audience sees the question, and the answer once it is revealed', async ({ page }) => {
  await open(page, ramp('?', { ask: 'P' }));
  await button(page, 'Present').click();
  const screen = page.locator('.present');
  await expect(screen).toContainText('Find the range of P');
  const answer = rampPush(1).toFixed(1);
  expect(await screen.innerText()).not.toContain(answer);
  await page.keyboard.press('r');
  await expect(marker(page)).toBeVisible();
  await expect(page.locator('.answers')).toContainText(answer);
});

test('whether it holds is judged at the value that is drawn, and says so', async ({ page }) => {
  await open(page, ramp('?', { ask: 'P' }));
  await enter(page, 'P to try', '50');
  await menu(page, 'What to find').selectOption('whether it holds');
  await expect(verdict(page)).toContainText(/It does not hold.*P is no longer unknown: it is taken as 50\sN/);
});

test('where it rests unloaded, the least push is the one that starts it moving', async ({ page }) => {
  await open(page, cabinet(50));
  await menu(page, 'What to find').selectOption('the least');
  await expect(verdict(page)).toContainText(/^It starts to move at P = 117\.7\sN/);
  await expectResult(page, 'P', TIPS_AT);
  await expect(menu(page, 'What to find')).not.toContainText('the least');
});

test('smooth contacts are offered friction, and New closes the working', async ({ page }) => {
  await open(page, ladder(0, 0));
  await expect(verdict(page)).toContainText('Friction may hold it');
  await button(page, 'Working').click();
  await expect(page.getByText('Equations:')).toBeVisible();
  await button(page, 'New').click();
  await expect(page.getByText('Equations:')).toHaveCount(0);
});

test('a spring shows its length, which can be typed', async ({ page }) => {
  await open(page, {
    varignon: 1,
    bodies: [{ id: 'knot', shape: 'knot', at: [0, 0] }],
    forces: [
      { id: 'W', type: 'force', on: 'knot', magnitude: 90, angle: 270 },
      { id: 'S', type: 'spring', on: 'knot', to: [0, 0.5], stiffness: 900, free: '?' },
    ],
  });
  await expectResult(page, 'S.length', 0.5);
  await page.getByRole('checkbox', { name: 'Select S' }).check();
  await enter(page, 'Length', '0.8');
  await expectResult(page, 'S.free', 0.8 - 90 / 900);
  expect((await field(page, 'y of far end').boundingBox()).width).toBeGreaterThan(60);
});
