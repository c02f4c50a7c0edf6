import { TOOLS } from '../../src/editor/tools';
import { button, expect, test, toolbar } from './app';

const SCREENS = { laptop: [1280, 720], projector: [1024, 768], tablet: [768, 1024], phone: [360, 640] };

for (const [name, [width, height]] of Object.entries(SCREENS)) {
  test.describe(name, () => {
    const hasTouch = width < 1000;
    test.use({ viewport: { width, height }, hasTouch });

    test('every tool is on the screen, or one press away', async ({ page }) => {
      await page.goto('/#new');
      const shown = toolbar(page).getByRole('button');
      await expect(shown.first()).toBeVisible();
      expect(await shown.count()).toBeLessThanOrEqual(14);
      const reached = new Set();
      const look = async () => {
        for (const each of await shown.all()) {
          await expect(each).toBeInViewport({ ratio: 0.99 });
          reached.add((await each.ariaSnapshot()).split('"')[1]);
        }
      };
      await look();
      for (const group of ['More bodies', 'More loads', 'More supports']) {
        await button(page, group)[hasTouch ? 'tap' : 'click']();
        await look();
        await page.keyboard.press('Escape');
      }
      const labels = ['Select', 'Machine', ...Object.values(TOOLS).map(({ label }) => label)];
      expect(labels.filter((label) => !reached.has(label))).toEqual([]);
    });
  });
}

test('a group is worked by the keyboard, and shows the tool in hand', async ({ page }) => {
  await page.goto('/#new');
  await button(page, 'More loads').press('Enter');
  await page.keyboard.press('Escape');
  await expect(button(page, 'Couple')).toBeHidden();
  await expect(button(page, 'Force')).toHaveAttribute('aria-pressed', 'true');
  for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  await expect(button(page, 'More loads: Couple')).toBeVisible();
  await expect(page.locator('.diagram.space .canvas')).toBeFocused();

  await button(page, 'More bodies').click();
  await page.keyboard.press('x');
  await expect(button(page, 'More supports: Built in')).toBeVisible();
  await expect(button(toolbar(page), 'Knot')).toBeHidden();
});
