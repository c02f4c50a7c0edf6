import { expect, test } from './app';

const SCREENS = {
  Build: '#example=bell-crank',
  Practise: '#exercise=ladder&seed=7',
  Check: '#example=pulley-raise&mode=check',
};

for (const [width, height] of [
  [1280, 740],
  [390, 844],
]) {
  for (const [mode, address] of Object.entries(SCREENS)) {
    test(`${mode} has room for its diagrams and its panel, ${width} px wide`, async ({ page }) => {
      await page.setViewportSize({ width, height });
      await page.goto(`/${address}`);
      await expect(page.getByRole('button', { name: mode, exact: true })).toHaveAttribute('aria-pressed', 'true');
      for (const part of [page.getByRole('main'), page.getByRole('complementary')]) {
        const box = await part.boundingBox();
        expect(box.width).toBeGreaterThanOrEqual(300);
        expect(box.x + box.width).toBeLessThanOrEqual(width);
      }
    });
  }
}
