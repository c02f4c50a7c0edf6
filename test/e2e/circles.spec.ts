import { button, canvasImage, centreOf, dragBy, expect, expectResult, field, resultCells, test } from './app';

/** The two roots of (120 T − 18000)² = ρ²(T² + 100²). */
function crankTensions(rho) {
  const [a, b, c] = [120 ** 2 - rho ** 2, 120 * 18000, 18000 ** 2 - (100 * rho) ** 2];
  return [-1, 1].map((sign) => (b + sign * Math.sqrt(b * b - a * c)) / a);
}

const circleOf = (radius, mu) => radius * Math.sin(Math.atan(mu));

/** How much of R's blue lies just above the bearing's centre on the canvas, less how much lies just below. */
async function inkAboveCentre(page) {
  const centre = await centreOf(button(page, 'Place of R'));
  return page.locator('.diagram.space canvas').evaluate((canvas, { x, y }) => {
    const box = canvas.getBoundingClientRect();
    // Right of the friction circle, where the reaction runs at about 34° above the horizontal.
    // Its line may be dashed there, so a band of columns is read.
    let balance = 0;
    for (let out = 24; out <= 48; out++) {
      const [left, middle] = [Math.round(x - box.left + out), Math.round(y - box.top - (2 * out) / 3)];
      const { data } = canvas.getContext('2d').getImageData(left, middle - 40, 1, 80);
      for (let i = 0; i < 80; i++) balance += Math.max(0, data[4 * i + 2] - data[4 * i] - 10) * (i < 40 ? 1 : -1);
    }
    return balance / 25;
  }, centre);
}

test('reversing the bell crank moves the tangent to the other side, and T from 136.2 to 165.8 N', async ({ page }) => {
  await page.goto('/#example=bell-crank');
  const steps = page.getByRole('region', { name: 'Steps of the construction' });
  const [least, greatest] = crankTensions(circleOf(50, 0.2));
  await expectResult(page, 'T', least);
  await expect(resultCells(page, 'T').first()).toHaveText('136.2 N');
  await expect.poll(() => inkAboveCentre(page)).toBeLessThan(-20);
  for (let step = 0; step < 4; step++) await button(page, 'Next step').click();
  await expect(steps).toContainText(/turn clockwise.*passes below the centre/);

  await button(page, 'Reverse the motion').click();
  await expect(steps).toContainText(/turn counter-clockwise.*passes above the centre/);
  await expect.poll(() => inkAboveCentre(page)).toBeGreaterThan(20);
  await expectResult(page, 'T', greatest);
  await expect(resultCells(page, 'T').first()).toHaveText('165.8 N');
  await button(page, 'Both limits').click();
  await expect(page.getByRole('status', { name: 'Range of equilibrium' })).toContainText('from 136.2 to 165.8 N');
});

test('the circle’s formula, its friction and the shaft’s radius can all be changed', async ({ page }) => {
  await page.goto('/#example=bell-crank');
  await button(page, 'μr').click();
  await expectResult(page, 'T', crankTensions(10)[0]);
  await button(page, 'r sin φ').click();
  await dragBy(page, button(page, 'Friction at R'), -8, -12);
  await dragBy(page, button(page, 'Shaft radius at R'), 0, -25);
  const [mu, radius] = [Number(await field(page, 'μ').inputValue()), Number(await field(page, 'r').inputValue())];
  expect(mu).toBeGreaterThan(0.22);
  expect(radius).not.toBe(50);
  await expectResult(page, 'T', crankTensions(circleOf(radius, mu))[0]);
});

test('dragging the pole redraws the funicular and leaves the answer', async ({ page }) => {
  await page.goto('/#example=pulley-raise');
  const rho = circleOf(1, 0.2);
  await expectResult(page, 'T.t2', (500 * (2 + rho)) / (2 - rho));
  const before = await canvasImage(page, 'space');
  await dragBy(page, button(page, 'Pole'), -40, 90);
  await expect.poll(() => canvasImage(page, 'space')).not.toBe(before);
  await expectResult(page, 'T.t2', (500 * (2 + rho)) / (2 - rho));
});

test('dragging the crank pin turns the crank', async ({ page }) => {
  await page.goto('/#example=slider-crank');
  await dragBy(page, button(page, 'Place of RA'), -50, -10);
  expect(Number(await field(page, 'θ').inputValue())).toBeGreaterThan(65);
  await expect(page.getByText('Drawing and algebra agree')).toBeVisible();
});
