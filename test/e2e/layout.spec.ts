import { pathToFileURL } from 'node:url';
import { packProblem } from '../../src/storage/packing';
import { knots } from '../bench/problems';
import { expect, test } from './app';

const SCREENS = {
  Build: '#example=bell-crank',
  Practise: '#exercise=ladder&seed=7',
  Check: '#example=pulley-raise&mode=check',
};

for (const [mode, address] of Object.entries(SCREENS)) {
  test(`${mode} has room for its diagrams and its panel, alike on a site and in the single file`, async ({ page }) => {
    const layouts = [];
    for (const build of ['/', pathToFileURL('dist/varignon.html').href]) {
      await page.goto(build + address);
      await expect(page.getByRole('button', { name: mode, exact: true })).toHaveAttribute('aria-pressed', 'true');
      const widths = [];
      for (const width of [1280, 390]) {
        await page.setViewportSize({ width, height: 800 });
        for (const part of ['main', '.panel > section']) {
          const box = await page.locator(part).first().boundingBox();
          expect(box.width).toBeGreaterThanOrEqual(300);
          expect(box.x + box.width).toBeLessThanOrEqual(width);
          widths.push(box.width);
        }
      }
      layouts.push(widths);
    }
    expect(layouts[1]).toEqual(layouts[0]);
  });
}

test('on a phone an exercise opens at its question, above the diagrams', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await page.goto('/#course');
  await page.locator('.card').last().click();
  await expect(page.locator('.top-bar')).toBeInViewport({ ratio: 1 });
  await expect(page.locator('.question')).toBeInViewport({ ratio: 1 });
});

test('more answers than there is room for are chosen from a menu', async ({ page }) => {
  await page.goto(`/#p=${packProblem(knots(2), {})}`);
  const angles = () => page.locator('tr[data-result$=".angle"]').allInnerTexts();
  const seen = new Set();
  for (const answer of [1, 2, 3, 4]) {
    await page.getByRole('combobox', { name: 'Answers' }).selectOption({ label: `Answer ${answer}` });
    seen.add(String(await angles()));
  }
  expect(seen.size).toBe(4);
});
