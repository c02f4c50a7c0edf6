import { readFileSync } from 'node:fs';
import { button, centreOf, drag, dragBy, expect, expectResult, field, test, touch, verdict } from './app';
import { storedText } from './database';

const [sin, cos] = [Math.sin, Math.cos].map((ratio) => (degrees) => ratio((degrees * Math.PI) / 180));
const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;
const number = async (page, name) => Number(await field(page, name).inputValue());
const hint = (page) => page.getByRole('tooltip');
const placeOf = (page, name) => centreOf(button(page, name));

const load = (id, magnitude, angle) => ({ id, type: 'force', on: 'knot', magnitude, angle });
const KNOT = {
  varignon: 1,
  bodies: [{ id: 'knot' }],
  forces: [load('A', 100, 0), load('B', 150, 60), load('C', 120, 120), load('T', '?', 180), load('U', '?', 270)],
};

async function openFile(page, file) {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], 'problem.json', { type: 'application/json' }));
    return data;
  }, JSON.stringify(file));
  await page.dispatchEvent('.diagram.space', 'drop', { dataTransfer });
}

async function openKnot(page) {
  await openFile(page, KNOT);
  await expectKnotAnswer(page);
}

async function expectKnotAnswer(page) {
  await expectResult(page, 'T', 100 + 150 * cos(60) + 120 * cos(120));
  await expectResult(page, 'U', 270 * sin(60));
}

/** The known arrows as they follow each other on the screen. None of them points down, and the level one points right. */
async function chainOf(page) {
  const tips = [];
  for (const id of 'ABC') tips.push({ id, ...(await placeOf(page, `Tip of ${id}`)) });
  return tips
    .sort((a, b) => (Math.abs(a.y - b.y) > 2 ? b.y - a.y : a.x - b.x))
    .map(({ id }) => id)
    .join('');
}

/** The drag that takes A to the end of the chain. */
async function carrying(page) {
  const [from, tip, end] = [
    await placeOf(page, 'Arrow A'),
    await placeOf(page, 'Tip of A'),
    await placeOf(page, 'Tip of C'),
  ];
  return [from, { x: from.x + end.x - tip.x + 8, y: from.y + end.y - tip.y + 6 }];
}

test('dragging an arrow along the chain re-forms the polygon round the same answer', async ({ page }) => {
  await openKnot(page);
  expect(await chainOf(page)).toBe('ABC');
  await drag(page, ...(await carrying(page)), { release: false });
  await expect(page.locator('.ghosts .promised')).toHaveCount(3);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await chainOf(page)).toBe('ABC');
  await expect(button(page, 'Undo')).toBeDisabled();

  await drag(page, ...(await carrying(page)));
  await expect.poll(() => chainOf(page)).toBe('BCA');
  await expectKnotAnswer(page);
  await expect(verdict(page)).toContainText('Drawing and algebra agree');
  await button(page, 'Undo').click();
  await expect.poll(() => chainOf(page)).toBe('ABC');
  await expect(button(page, 'Undo')).toBeDisabled();
  await button(page, 'Redo').click();
  for (let step = 0; step < 2; step++) await button(page, 'Next step').click();
  await expect(page.getByRole('region', { name: 'Steps of the construction' })).toContainText(/tip to tail: B.*C.*A/);
});

test('the order is still there after a reload, and the keys change it too', async ({ page }) => {
  await openKnot(page);
  await button(page, 'Arrow A').press('ArrowRight');
  await expect.poll(() => chainOf(page)).toBe('BAC');
  await expect(button(page, 'Arrow A')).toBeFocused();
  await expect.poll(() => storedText(page)).toContain('order');
  await page.reload();
  await expectKnotAnswer(page);
  expect(await chainOf(page)).toBe('BAC');
});

test('an unknown is carried to the other end of the chain, and a click on an arrow still selects it', async ({
  page,
}) => {
  await page.goto('/#example=bell-crank');
  const [rope, tip] = [await placeOf(page, 'Arrow T'), await placeOf(page, 'Tip of P')];
  expect(rope.x).toBeGreaterThan(tip.x);
  await drag(page, rope, { x: rope.x, y: tip.y });
  await expect
    .poll(async () => Math.abs((await placeOf(page, 'Arrow T')).y - (await placeOf(page, 'Tip of P')).y))
    .toBeLessThan(1);
  await expectResult(page, 'T', 136.2, 1e-3);
  const { x, y } = await placeOf(page, 'Arrow P');
  await page.mouse.click(x, y);
  await expect(field(page, 'Name')).toHaveValue('P');
});

test('a tip sets size and direction, Shift keeps one, and a key moves it past any snap', async ({ page }) => {
  await openKnot(page);
  const load = async () => {
    const [T, U] = await Promise.all(
      ['T', 'U'].map((id) => page.locator(`tr[data-result="${id}"] td`).first().getAttribute('title')),
    );
    const [x, y] = [Number(T) - 15, Number(U) - 270 * sin(60)];
    return [Math.hypot(x, y), atan(y / x)].map((value) => Math.round(10 * value) / 10 + 0);
  };
  const shown = await placeOf(page, 'Load A');
  await dragBy(page, button(page, 'Tip of A'), 60, -30);
  const [size, angle] = await load();
  expect(size).toBeGreaterThan(115);
  expect(angle).toBeGreaterThan(4);
  expect((await placeOf(page, 'Load A')).y).toBeLessThan(shown.y - 3);
  await button(page, 'Undo').click();
  await page.keyboard.down('Shift');
  await dragBy(page, button(page, 'Tip of A'), 60, -30);
  await page.keyboard.up('Shift');
  expect(await load()).toEqual([size, 0]);
  await button(page, 'Tip of A').press('ArrowUp');
  await expect.poll(async () => (await load())[1]).toBeGreaterThan(0);
});

test('lines are swung in the polygon, and a cone’s edge in either diagram', async ({ page }) => {
  await page.goto('/#example=incline-up');
  const expectPull = async () => {
    const [beta, phi] = [await number(page, 'β'), atan(await number(page, 'μ'))];
    await expectResult(page, 'P', (1000 * sin(20 + phi)) / cos(beta - phi));
  };
  await dragBy(page, button(page, 'Line of P'), 20, 30);
  expect(await number(page, 'β')).not.toBe(15);
  await expectPull();
  await dragBy(page, button(page, 'Line of R'), -30, 20, { release: false });
  await expect(page.locator('.ghosts .cone')).toBeVisible();
  await page.mouse.up();
  const mu = await number(page, 'μ');
  expect(mu).toBeGreaterThan(0.28);
  await expectPull();
  // The reaction lies along the cone's other edge. Its apex is where the two edges meet.
  const [ring, edge] = [await placeOf(page, 'Friction at R'), page.locator('.ghosts .glow')];
  await page.mouse.move(ring.x, ring.y);
  const [x, y] = (await edge.getAttribute('d'))
    .match(/-?[\d.]+/g)
    .map(Number)
    .slice(-2);
  const box = await page.locator('.diagram.space .canvas').boundingBox();
  const from = { x: box.x + x, y: box.y + box.height - y };
  expect(Math.hypot(from.x - ring.x, from.y - ring.y)).toBeGreaterThan(20);
  await drag(page, from, { x: from.x + 14, y: from.y - 10 });
  expect(await number(page, 'μ')).toBeGreaterThan(mu + 0.05);
  await expectPull();
});

/** The two roots of (120 T − 18000)² = ρ²(T² + 100²). */
function crankTensions(radius, mu) {
  const rho = radius * sin(atan(mu));
  const [a, b, c] = [120 ** 2 - rho ** 2, 120 * 18000, 18000 ** 2 - (100 * rho) ** 2];
  return [-1, 1].map((sign) => (b + sign * Math.sqrt(b * b - a * c)) / a);
}

const OTHER = 'Tangent for the other turn at R';

test('a tangent tells its motion and is taken by a click or a key, and the rims are dragged', async ({ page }) => {
  await page.goto('/#example=bell-crank');
  const [least, greatest] = crankTensions(50, 0.2);
  const { x, y } = await placeOf(page, OTHER);
  await page.mouse.move(x, y);
  await expect(hint(page)).toHaveText('The crank is about to turn counter-clockwise at R. Click to take this tangent.');
  await page.mouse.click(x, y);
  await expectResult(page, 'T', greatest);
  await button(page, OTHER).press('Enter');
  await expectResult(page, 'T', least);
  await button(page, 'Undo').click();
  await expectResult(page, 'T', greatest);

  await dragBy(page, button(page, 'Rim of the circle at R'), 12, -12);
  await dragBy(page, button(page, 'Rim of the shaft at R'), -15, 15);
  const [radius, mu] = [await number(page, 'r'), await number(page, 'μ')];
  expect(radius).toBeLessThan(45);
  expect(mu).toBeGreaterThan(0.3);
  await expectResult(page, 'T', crankTensions(radius, mu)[1]);
});

test('in a question, the other tangent is the other end of the range', async ({ page }) => {
  const { forces, printed, ...crank } = JSON.parse(readFileSync('src/examples/bell-crank.json', 'utf8'));
  await openFile(page, { ...crank, forces: forces.map(({ turn, ...force }) => force), ask: 'T' });
  const [least, greatest] = crankTensions(50, 0.2);
  await expectResult(page, 'T', greatest);
  const { x, y } = await placeOf(page, `${OTHER}, magnified`);
  await page.mouse.move(x, y);
  await expect(hint(page)).toContainText('turn clockwise at R. That is the other limit.');
  await page.mouse.click(x, y);
  await expectResult(page, 'T', least);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 1180, height: 820 } });

  test('a finger carries an arrow', async ({ page }) => {
    await openKnot(page);
    await touch(page, await carrying(page));
    await expect.poll(() => chainOf(page)).toBe('BCA');
    await expectKnotAnswer(page);
  });

  test('one tap on a tangent tells its motion, and a second takes it', async ({ page }) => {
    await page.goto('/#example=bell-crank');
    // What the finger last held must not go on being the thing that is told of.
    const rim = await placeOf(page, 'Rim of the shaft at R');
    await touch(page, [rim, { x: rim.x - 12, y: rim.y + 12 }]);
    await button(page, 'Undo').tap();
    await expect(hint(page)).toBeHidden();
    const [{ x, y }, [least, greatest]] = [await placeOf(page, OTHER), crankTensions(50, 0.2)];
    await page.touchscreen.tap(x, y);
    await expect(hint(page)).toContainText('counter-clockwise at R. Tap again');
    await expectResult(page, 'T', least);
    await page.touchscreen.tap(x, y);
    await expectResult(page, 'T', greatest);
  });
});
