import { button, drag, enter, expect, expectResult, field, pickTool, placesIn, test, verdict } from './app';

test.use({ folded: true, viewport: { width: 1280, height: 720 } });

const starts = (page) => page.getByRole('region', { name: 'Starting points' });
const upSlope = (mu) => 50 * 9.81 * (Math.sin((25 * Math.PI) / 180) + mu * Math.cos((25 * Math.PI) / 180));

test('New offers starting points until something is drawn', async ({ page }) => {
  await page.goto('/');
  for (const name of ['Block on a slope', 'Wedge', 'Ladder', 'Pulley', 'Lever on a shaft', 'Knot']) {
    await button(page, 'New').click();
    await expect(button(starts(page), name)).toBeInViewport({ ratio: 0.99 });
    await button(starts(page), name).click();
    await expect(verdict(page)).toContainText('Drawing and algebra agree');
  }
  await button(page, 'New').click();
  await pickTool(page, 'Block');
  const at = await placesIn(page, 'space');
  await drag(page, at(0, 0), at(80, 60));
  await expect(starts(page)).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(starts(page)).toBeVisible();
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test('the starting points are in sight, and give way to a tool without moving the canvas', async ({ page }) => {
    await page.goto('/#new');
    await expect(button(starts(page), 'Knot')).toBeInViewport({ ratio: 0.99 });
    const canvas = page.locator('.diagram.space .canvas');
    const before = await canvas.boundingBox();
    expect(before.height).toBeGreaterThan(150);
    await pickTool(page, 'Block');
    await expect(starts(page)).toHaveCount(0);
    expect(await canvas.boundingBox()).toEqual(before);
    await button(page, 'New').tap();
    await button(starts(page), 'Block on a slope').tap();
    await expectResult(page, 'P', upSlope(0.3));
  });
});

test('the panel holds the question, the answer and the selection, and remembers what else is opened', async ({
  page,
}) => {
  await page.goto('/#example=starts/slope');
  await expect(verdict(page)).toBeVisible();
  await expect(page.getByRole('slider', { name: /slider$/ })).toHaveCount(0);
  await button(page, 'Outline of the problem').press('Enter');
  await page
    .getByRole('region', { name: 'Outline of the problem' })
    .getByRole('button', { name: /^slope/ })
    .click();
  await page.locator('.panel').evaluate((panel) => panel.scrollTo(0, 0));
  for (const part of ['.question', '.verdict', '.inspector'])
    await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
  await enter(page, 'Friction μ', '0.5');
  await expectResult(page, 'P', upSlope(0.5));

  await page.reload();
  await expect(button(page, 'Outline of the problem')).toHaveAttribute('aria-expanded', 'true');
  await expect(button(page, 'Givens and sliders')).toHaveAttribute('aria-expanded', 'false');
  await page.getByRole('checkbox', { name: 'Select slope' }).click();
  await button(page, 'Make Slope a slider').click();
  await expect(field(page, 'α')).toHaveValue('25');
});
