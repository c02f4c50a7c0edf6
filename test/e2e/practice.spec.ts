import { readFileSync } from 'node:fs';
import { button, drag, enter, expect, test } from './app';
import { violationsOn } from './axe';
import { checkAndGoOn, choose, degrees, drawTriangle, paperOf } from './student';

const [phi1, phi2] = [0.3, 0.6].map((mu) => degrees(Math.atan(mu)));

for (const [way, weight, verdict] of [
  ['rightly', 4905, 'Right.'],
  ['to the wrong scale', 4905 / 2, 'Scale misread.'],
]) {
  test(`with cards, the wedge is drawn ${way}`, async ({ page }) => {
    await page.goto('/');
    await button(page, 'Practise').click();
    await page.getByRole('button', { name: 'With its own numbers' }).click();
    await page.getByRole('combobox', { name: 'Level' }).selectOption('Beginner: cards');
    await choose(page, 'Friction acts to the left');
    await choose(page, 'Friction acts down');
    const [, face] = await drawTriangle(page, 1000, [1, 3], [270, weight], ['R₃', 90 + phi2], ['R₂', -phi1]);
    await expect(page.locator('body')).not.toContainText('2505');
    await checkAndGoOn(page, verdict);
    await page.reload();
    await choose(page, 'Friction acts up');
    await drawTriangle(page, 500, [3, -3], [180 - phi1, face], ['R₁', 5 + phi1], ['P', 270]);
    await checkAndGoOn(page, weight === 4905 ? 'Right.' : 'Consistent.', 'Finish');
    await expect(page.getByRole('region', { name: 'Your mark' })).toContainText(weight === 4905 ? '100 %' : '93 %');
    await expect(page.getByRole('region', { name: 'Task', exact: true })).toContainText('exact 2505 N');
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save marked attempt').click()]);
    expect(readFileSync(await saved.path(), 'utf8')).toContain(verdict);
  });
}

for (const [way, side, option, verdict] of [
  ['rightly', 1, 'Passes below', 'Right.'],
  ['on the wrong tangent', -1, 'Passes above', 'The wrong tangent.'],
]) {
  test(`with cards, the bell crank is drawn ${way}`, async ({ page }) => {
    await page.goto('/#example=bell-crank');
    await button(page, 'Share').click();
    await button(page, 'Exercise').click();
    await page.goto(`${await page.getByRole('textbox', { name: 'Link', exact: true }).inputValue()}&level=cards`);
    await enter(page, 'Answer: Radius', '9.8');
    await checkAndGoOn(page, 'Right.');
    await choose(page, option, verdict);
    const angle = degrees(Math.atan2(120, 180) + side * Math.asin(9.8 / Math.hypot(180, 120)));
    const [, tension] = await drawTriangle(page, 20, [-4, 3], [270, 100], ['R', angle], ['T', 180]);
    expect(tension).toBeCloseTo(side > 0 ? 136.2 : 165.8, 0);
    await checkAndGoOn(page, side > 0 ? 'Right.' : 'Consistent.', 'Finish');
    await expect(page.getByRole('region', { name: 'Your mark' })).toContainText(side > 0 ? '100 %' : '87 %');
  });
}

test('the course keeps its progress, gives hints, and has no serious fault for axe', async ({ page }) => {
  const faults = async () =>
    (await violationsOn(page))
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .map(({ id }) => id);
  await page.goto('/#course');
  await page.getByRole('button', { name: 'A lamp on two wires' }).click();
  await expect(page).toHaveURL(/#exercise=knot-two-lines&seed=\d+$/);
  await expect(button(page, 'Check my work')).toBeVisible();
  expect(await faults()).toEqual([]);
  await page.getByRole('combobox', { name: 'Level' }).selectOption('Beginner: cards');
  await page.getByRole('button', { name: /^1 cm/ }).nth(1).click();
  await button(page, 'Hint').click();
  await expect(page.getByRole('status', { name: 'Hint' })).toContainText('Begin with what you know');
  expect(await faults()).toEqual([]);
  await enter(page, 'Answer: T₁', '1');
  await checkAndGoOn(page, 'A force is missing.', 'Finish');
  await button(page, 'Course').click();
  await page.reload();
  await expect(page.getByRole('button', { name: 'A lamp on two wires' })).toContainText('Best 0 % · 1 finished');
  expect(await faults()).toEqual([]);
});

test('a stroke can still be undone once an answer has been typed', async ({ page }) => {
  await page.goto('/#example=knot-two-lines&mode=practise&level=cards');
  await page
    .getByRole('button', { name: /^1 cm = / })
    .first()
    .click();
  const on = await paperOf(page);
  await drag(page, on([0, 3]), on([0, -2]));
  await expect(button(page, 'Draw W')).toContainText('✓');
  const answer = page.getByRole('textbox', { name: /^Answer/ }).first();
  await answer.fill('70');
  await answer.press('Enter');
  await button(page, 'Undo').click();
  await expect(button(page, 'Draw W')).not.toContainText('✓');
  await expect(answer).toHaveValue('70');
});
