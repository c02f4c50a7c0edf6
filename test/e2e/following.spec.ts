import { button, expect, test } from './app';

test('the working of a question is that of the case that governs', async ({ page }) => {
  await page.goto('/#example=slip-or-tip');
  await button(page, 'Working').click();
  const working = page.getByRole('region', { name: 'Working' });
  await expect(working).toContainText('it tips to the right');
  await expect(working).toContainText('Check what does not give way');
});

test('what-if plots both ends of an unknown param, with a band between them', async ({ page }) => {
  await page.goto('/#example=bracket-locks');
  await button(page, 'What if').click();
  await page.locator('#against').selectOption({ label: 'μ' });
  await expect(page.locator('.plot .band')).toHaveCount(1);
  await expect(page.locator('.plot')).toContainText('never at rest');
});

test('practice asks for the end of the range', async ({ page }) => {
  await page.goto('/#example=least-friction&mode=practise&level=cards');
  await page.getByRole('textbox', { name: /The least/ }).fill(Math.tan(Math.PI / 9).toFixed(3));
  await button(page, 'Check my work').click();
  await expect(page.getByText('your answer is right').first()).toBeVisible();
});
