import { readFileSync } from 'node:fs';
import { button, expect, test } from './app';

const FOLDER = 'test/fixtures/version-1';

test.describe('a browser’s storage of version 1', () => {
  test.beforeEach(({ page }) =>
    page.addInitScript(
      (records) => Object.assign(localStorage, records),
      JSON.parse(readFileSync(`${FOLDER}/storage.json`, 'utf8')),
    ),
  );

  test('keeps a book’s picture and the arrows traced on it', async ({ page }) => {
    await page.goto('/#mode=check');
    await expect(page.getByRole('img', { name: 'The book’s figure' })).toBeVisible();
    await expect(page.locator('[data-arrow] .tag')).toHaveText(['right', 'right', 'right', 'wrong', 'right']);
  });

  test('keeps an exercise as far as it was done, with its marks', async ({ page }) => {
    await page.goto('/#course');
    await page.getByRole('button', { name: /Up an inclined plane.*Begun/ }).click();
    await expect(page).toHaveURL(/seed=7$/);
    await expect(page.getByRole('img', { name: 'had a mistake' })).toBeVisible();
    await expect(button(page, 'Draw W')).toContainText('✓');
  });

  test('keeps a lecture', async ({ page }) => {
    await page.goto('/#mode=present');
    await button(page, 'Lectures').click();
    await expect(page.getByRole('dialog').getByRole('listitem')).toHaveText([/wedge/, /journal/, /bell crank/]);
  });
});

test('a lecture file of version 1 opens', async ({ page }) => {
  await page.goto('/');
  await button(page, 'My problems').click();
  await page.locator('input[type=file]').setInputFiles(`${FOLDER}/lecture.json`);
  await expect(page.getByText('Problem 1 of 3')).toBeVisible();
});
