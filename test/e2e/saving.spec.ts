import { readFileSync } from 'node:fs';
import { button, canvasImage, drag, enter, expect, field, test } from './app';
import { storedText } from './database';

const cards = async (page) => {
  await button(page, 'My problems').click();
  return page.locator('.saved-problem');
};

test('work survives a reload, a closed tab, and opening something else', async ({ page, context }) => {
  await page.goto('/#example=wedge-shifts-block');
  await enter(page, 'α', '12');
  await page.reload();
  await expect(field(page, 'α')).toHaveValue('12');
  await page.goto('/#example=wedge-shifts-block');
  await expect(field(page, 'α')).toHaveValue('5');
  await enter(page, 'α', '20');
  await page.close();
  const later = await context.newPage();
  await later.goto('/');
  await expect(field(later, 'α')).toHaveValue('20');
  const kept = await cards(later);
  await expect(kept).toHaveCount(2);
  await kept.last().getByRole('button').first().click();
  await expect(field(later, 'α')).toHaveValue('12');
});

test('two tabs on one problem follow each other, and keep both versions if they clash', async ({ page, context }) => {
  await page.goto('/#example=wedge-shifts-block');
  await enter(page, 'α', '12');
  const other = await context.newPage();
  await other.goto(page.url());
  await enter(other, 'μ₁', '0.1');
  await expect(field(page, 'μ₁')).toHaveValue('0.1');

  const slider = await page.getByRole('slider', { name: 'α slider' }).boundingBox();
  await drag(page, { x: slider.x + 40, y: slider.y + 8 }, { x: slider.x + 120, y: slider.y + 8 }, { release: false });
  await enter(other, 'μ₂', '0.2');
  await expect.poll(() => storedText(page)).toContain('"value":0.2');
  await page.mouse.up();
  await expect(page.getByRole('alert')).toContainText('Both versions are kept');
  await expect(await cards(other)).toHaveCount(2);
});

test('a link reopens the same problem and view in another browser', async ({ page, browser }) => {
  await page.goto('/#example=bell-crank');
  await enter(page, 'μ', '0.35');
  await button(page, 'Reverse the motion').click();
  for (let step = 0; step < 6; step++) await button(page, 'Next step').click();
  await button(page, 'Zoom out').first().click();
  await button(page, 'Share').click();
  const link = await field(page, 'Link').inputValue();
  const other = await browser.newPage({ viewport: page.viewportSize() });
  await other.goto(link);
  await expect(other.getByText('Step 6 of 8')).toBeVisible();
  await expect(button(other, 'Reverse the motion')).toHaveAttribute('aria-pressed', 'true');
  await expect.poll(async () => (await canvasImage(other, 'space')) === (await canvasImage(page, 'space'))).toBe(true);
  await other.goto(link.slice(0, -30));
  await expect(other.getByRole('alert')).toContainText('damaged or incomplete');
  await button(other, 'Givens and sliders').click();
  await expect(field(other, 'μ')).toHaveValue('0.35');
});

test('a saved file opens again when dropped on the page', async ({ page }) => {
  await page.goto('/#example=ladder');
  await enter(page, 'θ', '41');
  await button(page, 'Share').click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as a file').click()]);
  const text = readFileSync(await download.path(), 'utf8');
  await page.goto('/#new');
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'ladder.json'));
    return transfer;
  }, text);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(field(page, 'θ')).toHaveValue('41');
});
