import { readFileSync } from 'node:fs';
import { button, drag, enter, expect, expectResult, pickTool, placesIn, test } from './app';

// Each problem is built from a blank page, and every pick of a tool, stroke, click and typed value is counted.

const [sin, cos, tan] = [Math.sin, Math.cos, Math.tan].map((of) => (degrees) => of((degrees * Math.PI) / 180));
const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;

/** For lengths that were drawn by eye. */
async function savedFile(page) {
  const download = page.waitForEvent('download');
  await page.keyboard.press('ControlOrMeta+s');
  return JSON.parse(readFileSync(await (await download).path(), 'utf8'));
}

async function handOn(page) {
  await page.goto('/');
  await button(page, 'New').click();
  const at = await placesIn(page, 'space');
  const hand = {
    count: 0,
    async pick(tool) {
      hand.count += await pickTool(page, tool);
    },
    async type(...values) {
      hand.count += values.length;
      for (const [i, value] of values.entries()) {
        for (const key of value) await page.keyboard.press(key === ' ' ? 'Space' : key);
        await page.keyboard.press(i < values.length - 1 ? 'Tab' : 'Enter');
      }
    },
    async drag(from, to, ...values) {
      hand.count++;
      await drag(page, at(...from), at(...to));
      await hand.type(...values);
    },
    async click(place, ...values) {
      hand.count++;
      await page.mouse.click(at(...place).x, at(...place).y);
      await hand.type(...values);
    },
    async enter(name, value) {
      hand.count++;
      await enter(page, name, value);
    },
    async press(name) {
      hand.count++;
      await button(page.getByRole('region', { name: 'Cautions' }), name).click();
    },
  };
  return hand;
}

test('a block on a slope', async ({ page }) => {
  const hand = await handOn(page);
  const on = (along, up = 0) => [along * cos(25) - up * sin(25), -40 + along * sin(25) + up * cos(25)];
  await hand.pick('Ground');
  await hand.drag(on(-190), on(190), '0.3', '25');
  await hand.pick('Block');
  await hand.drag(on(-50), on(50, 80));
  await hand.pick('Weight');
  await hand.click(on(0, 40), '500');
  await hand.pick('Force');
  await hand.drag([on(-48, 40)[0] - 110, on(-48, 40)[1]], on(-48, 40));
  await expectResult(page, 'P', 500 * tan(25 + atan(0.3)), 1e-6);
  expect(hand.count).toBeLessThanOrEqual(15);
});

test('a cabinet', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Ground');
  await hand.drag([-180, -130], [180, -128], '0.35');
  await hand.pick('Block');
  await hand.drag([-50, -129], [50, 80]);
  await hand.enter('Width', '0.6 m');
  await hand.enter('Height', '1.2 m');
  await hand.pick('Weight');
  await hand.click([10, 0], '40 kg');
  await hand.pick('Force');
  await hand.drag([-160, 20], [-45, 20]);
  await hand.enter('Height', '1 m');
  await expectResult(page, 'P', 40 * 9.81 * 0.3, 1e-6);
  expect(hand.count).toBeLessThanOrEqual(15);
});

test('how far up a ladder', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Ground');
  await hand.drag([-180, -150], [100, -148], '0.3');
  await hand.drag([100, -150], [101, 170], '0.2');
  await hand.pick('Bar');
  await hand.drag([-50, -150], [100, 110], '5 m', '60');
  await hand.pick('Weight');
  await hand.click([25, -20], '150');
  await hand.click([55, 32], '700', '?');
  // Moments about the foot, with both ends about to slip.
  const wall = (0.3 * 850) / (1 + 0.3 * 0.2);
  await expectResult(page, 's', (wall * 5 * (tan(60) + 0.2) - 150 * 2.5) / 700, 1e-6);
  expect(hand.count).toBeLessThanOrEqual(15);
});

test('a wedge under a block', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Ground');
  await hand.drag([-190, -100], [190, -99]);
  await hand.drag([90, -60], [91, 150]);
  await hand.pick('Wedge');
  await hand.drag([160, -100], [-120, -100], '10', '0.25');
  await hand.pick('Block');
  await hand.drag([-50, -100 + 210 * tan(10)], [90, 80]);
  await expect(page.getByRole('region', { name: 'Cautions' })).toContainText('smooth between the block and the wall');
  await hand.press('μ = 0.25 on all surfaces');
  await hand.pick('Weight');
  await hand.click([20, 10], '2000');
  await hand.pick('Force');
  await hand.drag([-220, -78], [-119, -78]);
  const phi = atan(0.25);
  const top = (2000 * cos(phi)) / cos(10 + 2 * phi);
  await expectResult(page, 'P', (top * sin(10 + 2 * phi)) / cos(phi), 1e-6);
  expect(hand.count).toBeLessThanOrEqual(15);
});

test('a pulley on a rough pin', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Disc');
  await hand.drag([0, 40], [100, 40], '100');
  await hand.pick('Pin');
  await hand.click([0, 40], '20', '0.2');
  await hand.pick('Weight');
  await hand.click([-100, 40], '500');
  await hand.pick('Force');
  await hand.drag([100, 40], [100, -80], '?', '90');
  const circle = 20 * sin(atan(0.2));
  await expectResult(page, 'P', (500 * (100 + circle)) / (100 - circle), 1e-6);
  expect(hand.count).toBeLessThanOrEqual(15);
});

test('a frame of two bars between sliding blocks', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Ground');
  await hand.drag([-220, -130], [220, -129], '0.3');
  await hand.pick('Block');
  await hand.drag([-190, -130], [-110, -70]);
  await hand.drag([110, -130], [190, -70]);
  await hand.pick('Weight');
  for (const x of [-150, 150]) await hand.click([x, -100], '200');
  await hand.pick('Bar');
  await hand.drag([-150, -100], [0, 50]);
  await hand.drag([0, 50], [150, -100]);
  await hand.pick('Pin');
  for (const place of [
    [-150, -100],
    [150, -100],
    [0, 50],
  ])
    await hand.click(place);
  await hand.pick('Force');
  await hand.drag([0, 160], [0, 50]);
  // The bars push outwards with H, and each presses its block down with H times its slope. The flatter one slips first.
  const slopes = (await savedFile(page)).bodies
    .slice(2)
    .map(({ outline: [a, b] }) => Math.abs((b[1] - a[1]) / (b[0] - a[0])));
  const outwards = (0.3 * 200) / (1 - 0.3 * Math.min(...slopes));
  await expectResult(page, 'P', outwards * (slopes[0] + slopes[1]), 1e-6);
  expect(hand.count).toBeLessThanOrEqual(25);
});

test('a bell crank', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Bar');
  await hand.click([-60, 70]);
  await hand.click([-60, -50]);
  await hand.click([120, -50]);
  await page.keyboard.press('Enter');
  await hand.pick('Pin');
  await hand.click([-60, -50], '20', '0.2');
  await hand.pick('Weight');
  await hand.click([120, -50], '100');
  await hand.pick('Force');
  await hand.drag([-60, 70], [-170, 70]);
  // The reaction touches the friction circle: h P − 100 l = ρ √(P² + 100²).
  const [top, pivot, tip] = (await savedFile(page)).bodies[0].outline;
  const [h, l, rho] = [top[1] - pivot[1], tip[0] - pivot[0], 20 * sin(atan(0.2))];
  const [a, b, c] = [h ** 2 - rho ** 2, -200 * h * l, 100 ** 2 * (l ** 2 - rho ** 2)];
  await expectResult(page, 'P', (-b + Math.sqrt(b * b - 4 * a * c)) / (2 * a), 1e-6);
  expect(hand.count + 1).toBeLessThanOrEqual(25);
});

test('a new contact is ready to take its μ, with the tool still in hand', async ({ page }) => {
  const hand = await handOn(page);
  await hand.pick('Ground');
  await hand.drag([-180, -130], [180, -128]);
  await hand.pick('Block');
  await hand.drag([-50, -129], [50, -50]);
  await page.getByRole('button', { name: /^Change smooth/ }).click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toBeFocused();
  await hand.type('0.4');
  await expect(page.getByRole('button', { name: /^Change μ = 0\.4/ })).toBeVisible();
  await expect(page.getByRole('region', { name: 'Cautions' })).toBeHidden();
});
