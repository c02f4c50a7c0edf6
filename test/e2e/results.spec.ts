import { packProblem } from '../../src/storage/packing';
import { contact, couple, fileOf, pin } from '../support/problems';
import { button, expect, test } from './app';

const supports = [pin('A', 'beam', [0, 0]), contact('B', 'beam', 90, { twoSided: true, at: [6, 0] })];
const beam = fileOf([...supports, couple('M', 'beam', 18, { at: [3, 0] })], {
  rigid: true,
  units: { force: 'kN', length: 'm' },
});

test('a result has its sense and a tick, and its difference only on request', async ({ page }) => {
  await page.goto(`/#p=${packProblem(beam, {})}`);
  const row = page.locator('tr[data-result="B"]');
  await expect(row).toHaveText(/^B down3\skN3$/);
  await expect(row.getByRole('img', { name: 'agree', exact: true })).toBeVisible();
  await button(page, 'Show the differences').click();
  await expect(row.locator('.difference')).toHaveText(/\d/);
});
