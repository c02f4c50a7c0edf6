import { button, drag, enter, expect, expectResult, pickTool, placesIn, test } from './app';

const outline = (page) => page.getByRole('region', { name: 'Outline of the problem' });
const panel = (page) => page.locator('.panel');

async function type(page, text) {
  for (const key of text) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter', ' ': 'Space' }[key] ?? key);
}

async function blankPage(page) {
  await page.goto('/');
  await button(page, 'New').click();
  return placesIn(page, 'space');
}

test('a cantilever, with the Built in tool', async ({ page }) => {
  const at = await blankPage(page);
  await pickTool(page, 'Bar');
  await drag(page, at(-150, 0), at(150, 1));

  await pickTool(page, 'Built in');
  await page.mouse.click(at(-150, 0).x, at(-150, 0).y);
  await pickTool(page, 'Weight');
  await page.mouse.click(at(60, 0).x, at(60, 0).y);
  await type(page, '300\t0.2 m\n');
  await expectResult(page, 'R', 300);
  await expectResult(page, 'R.moment', 300 * 200);
});

test('a weight on a spring', async ({ page }) => {
  const at = await blankPage(page);
  await pickTool(page, 'Weight');
  await page.mouse.click(at(0, -60).x, at(0, -60).y);
  await type(page, '60\n');
  await pickTool(page, 'Spring');
  await drag(page, at(0, -60), at(1, 120));
  await type(page, '2\n');
  await expectResult(page, 'S', 60);
  await expectResult(page, 'S.stretch', 60 / 2);
});

test('the least angle of a ladder, from the inspector', async ({ page }) => {
  const at = await blankPage(page);
  await pickTool(page, 'Ground');
  await drag(page, at(-180, -150), at(100, -148));
  await type(page, '0.4\n');
  await drag(page, at(100, -150), at(101, 170));
  await type(page, '0.25\n');
  await pickTool(page, 'Bar');
  await drag(page, at(-70, -150), at(100, 110));
  await type(page, '4\n');
  await pickTool(page, 'Weight');
  await page.mouse.click(at(15, -20).x, at(15, -20).y);
  await type(page, '200\t2\n');
  await button(page, 'Done').click();
  await outline(page).getByRole('button', { name: /^bar/ }).click();
  await enter(page, 'Angle', '?');
  await expectResult(page, 'theta', (Math.atan((1 - 0.4 * 0.25) / (2 * 0.4)) * 180) / Math.PI, 1e-6);
  await enter(page, 'Angle', '60');
  await outline(page).getByRole('button', { name: /^W/ }).click();
  await expect(panel(page)).toContainText('It holds');
});

test('a tall block on a slope tips before it slides', async ({ page }) => {
  const at = await blankPage(page);
  await pickTool(page, 'Ground');
  await drag(page, at(-200, -150), at(200, -43));
  await type(page, '0.9\n');
  await pickTool(page, 'Block');
  await drag(page, at(-20, -102), at(20, 100));
  await type(page, '0.9\t80\t200\n');
  await pickTool(page, 'Weight');
  await page.mouse.click(at(-5, 0).x, at(-5, 0).y);
  await button(page, 'Done').click();
  await outline(page)
    .getByRole('button', { name: /^slope/ })
    .click();
  await enter(page, 'Slope', '?');
  await expectResult(page, 'alpha', (Math.atan(80 / 200) * 180) / Math.PI, 1e-6);
  await outline(page).getByRole('button', { name: /^R/ }).click();
  await expect(page.getByRole('checkbox', { name: /^A flat face/ })).toBeChecked();
});
