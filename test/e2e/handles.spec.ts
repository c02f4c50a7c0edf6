import { packProblem } from '../../src/storage/packing';
import { funicular } from '../bench/problems';
import { button, canvasImage, centreOf, drag, dragBy, expect, field, placesIn, test, touch, verdict } from './app';

const WEDGE = 'Angle of wedge';
const angle = async (page) => Number(await field(page, 'α').inputValue());
const isKonvaDragging = (page) => page.evaluate(() => Konva.isDragging());
const surface = (page) => page.locator('.diagram.space .stage');

test('a mouse drags a handle through Konva, in one undo step', async ({ page }) => {
  await page.goto('/');
  const at = await centreOf(button(page, WEDGE));
  expect(await page.evaluate(({ x, y }) => document.elementFromPoint(x, y).tagName, at)).toBe('CANVAS');
  await page.mouse.move(at.x + 9, at.y);
  await expect(surface(page)).toHaveCSS('cursor', 'move');
  await expect(surface(page)).toHaveAttribute('title', `${WEDGE}: drag, or use the arrow keys`);
  await drag(page, { x: at.x + 9, y: at.y }, { x: at.x - 130, y: at.y }, { release: false });
  expect(await isKonvaDragging(page)).toBe(true);
  await expect(surface(page)).toHaveCSS('cursor', 'move');
  await page.mouse.up();
  expect(await angle(page)).toBeGreaterThan(12);
  expect((await centreOf(button(page, WEDGE))).x).toBeLessThan(at.x - 30);
  await expect(button(page, WEDGE)).toBeFocused();
  await page.mouse.move(at.x + 60, at.y - 200);
  await expect(surface(page)).toHaveCSS('cursor', 'grab');
  await page.keyboard.press('ControlOrMeta+z');
  expect(await angle(page)).toBe(5);
});

test('after Escape the rest of a drag does nothing, and the next drag works', async ({ page }) => {
  await page.goto('/');
  const at = await centreOf(button(page, WEDGE));
  await dragBy(page, button(page, WEDGE), -60, 0, { release: false });
  await page.keyboard.press('Escape');
  await page.mouse.move(at.x - 80, at.y);
  await page.mouse.up();
  expect(await angle(page)).toBe(5);
  await dragBy(page, button(page, WEDGE), -60, 0);
  expect(await angle(page)).toBeGreaterThan(12);
});

test('the funicular follows a dragged pole, and Escape puts it back', async ({ page }) => {
  await page.goto('/#example=pulley-raise');
  const before = await canvasImage(page, 'space');
  await dragBy(page, button(page, 'Pole'), -40, 90, { release: false });
  await expect.poll(() => canvasImage(page, 'space')).not.toBe(before);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await canvasImage(page, 'space')).toBe(before);
});

test('a drag outlives a handle that vanishes with the answer', async ({ page }) => {
  await page.goto('/#example=knot-line-circle');
  const [handle, at] = [button(page, 'Size of W'), await centreOf(button(page, 'Size of W'))];
  const nodes = (key) => page.evaluate((key) => Konva.stages[1].find((node) => node.name() === key).length, key);
  const key = await handle.getAttribute('name');
  await drag(page, at, { x: at.x, y: at.y + 260 }, { release: false });
  await expect(verdict(page)).toContainText('No equilibrium');
  expect(await nodes(key)).toBe(0);
  await page.mouse.move(at.x, at.y + 20);
  await expect(verdict(page)).toContainText('Drawing and algebra agree');
  await page.mouse.up();
  expect(await isKonvaDragging(page)).toBe(false);
  expect(Number(await field(page, 'W').inputValue())).toBeGreaterThan(100);
});

test('opening another problem in mid-drag ends the drag', async ({ page }) => {
  await page.goto('/');
  await dragBy(page, button(page, WEDGE), -60, 0, { release: false });
  await page.evaluate(() => location.assign('#example=pulley-raise'));
  await expect(button(page, 'Pole')).toBeAttached();
  expect(await isKonvaDragging(page)).toBe(false);
  await page.mouse.up();
  const at = await centreOf(button(page, 'Pole'));
  await dragBy(page, button(page, 'Pole'), -20, 40);
  expect(await centreOf(button(page, 'Pole'))).not.toEqual(at);
});

test('the keys move a handle as the mouse does, under a focus ring', async ({ page }) => {
  await page.goto('/');
  await dragBy(page, button(page, WEDGE), -32, 0);
  const dragged = await angle(page);
  await page.goto('about:blank');
  await page.goto('/#example=wedge-shifts-block');
  await button(page, WEDGE).focus();
  await expect(button(page, WEDGE)).toHaveCSS('outline-style', 'solid');
  await page.keyboard.down('Shift');
  for (let repeat = 0; repeat < 2; repeat++) await page.keyboard.down('ArrowLeft');
  await page.keyboard.up('ArrowLeft');
  await page.keyboard.up('Shift');
  expect(await angle(page)).toBe(dragged);
  await page.keyboard.press('ControlOrMeta+z');
  expect(await angle(page)).toBe(5);
  await page.getByRole('button', { name: 'Flip the slip' }).first().press('Enter');
  await expect(button(page, 'Undo')).toBeEnabled();
});

test('the canvas follows a change of pixel ratio', async ({ page }) => {
  await page.goto('/');
  const ratio = () => page.locator('.diagram.space canvas').evaluate(({ width, clientWidth }) => width / clientWidth);
  expect(await ratio()).toBe(1);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    width: 1400,
    height: 860,
    deviceScaleFactor: 2,
    mobile: false,
  });
  await expect.poll(ratio).toBe(2);
});

test.describe('by touch', () => {
  test.use({ hasTouch: true, viewport: { width: 1180, height: 820 } });

  test('a finger drags a handle through Konva from well beside it, and a tap flips a slip', async ({ page }) => {
    await page.goto('/');
    const { x, y } = await centreOf(button(page, WEDGE));
    await page.evaluate(() => addEventListener('touchmove', () => Object.assign(window, { held: Konva.isDragging() })));
    await touch(page, [
      { x: x - 18, y },
      { x: x - 80, y },
    ]);
    expect(await page.evaluate(() => window.held)).toBe(true);
    expect(await angle(page)).toBeGreaterThan(12);
    await button(page, 'Undo').tap();
    expect(await angle(page)).toBe(5);

    await page.goto('/#example=incline-repose');
    const flip = await centreOf(button(page, 'Flip the slip at R'));
    await page.touchscreen.tap(flip.x, flip.y);
    await expect(page.getByRole('region', { name: 'Outline of the problem' })).toContainText('slips to the right');
  });

  test('a second finger that lands on a handle pinches', async ({ page }) => {
    await page.goto('/');
    const [at, space] = [await centreOf(button(page, WEDGE)), await placesIn(page, 'space')];
    await touch(page, [space(150, 220), space(120, 190)], [at, { x: at.x + 40, y: at.y - 40 }]);
    expect(await angle(page)).toBe(5);
    expect((await centreOf(button(page, WEDGE))).x).toBeGreaterThan(at.x + 20);
  });
});

test('figures that trail a drag are marked as such, and catch up when the pointer rests', async ({ page }) => {
  await page.goto('/');
  const at = await centreOf(button(page, WEDGE));
  await drag(page, at, { x: at.x - 20, y: at.y }, { release: false });
  // Moves sent in one task come faster than the panel's beat, however slow the machine.
  const frames = await page.evaluate(async ({ x, y }) => {
    const seen = [];
    for (let far = 30; far <= 120; far += 10) {
      dispatchEvent(new MouseEvent('mousemove', { clientX: x - far, clientY: y, buttons: 1 }));
      await undefined;
      const [app, result] = ['.app', '[data-result="P"] td'].map((selector) => document.querySelector(selector));
      seen.push({ busy: app.ariaBusy, shown: result.title, opacity: Number(getComputedStyle(result).opacity) });
    }
    return seen;
  }, at);
  const stale = frames.filter(({ shown }, i) => shown === frames[i - 1]?.shown);
  expect(stale.length).toBeGreaterThan(0);
  expect(stale.filter(({ busy, opacity }) => busy !== 'true' || opacity === 1)).toEqual([]);
  await expect(page.locator('.app')).toHaveAttribute('aria-busy', 'false');
  const rested = await angle(page);
  await page.mouse.up();
  expect(await angle(page)).toBe(rested);
  expect(rested).toBeGreaterThan(12);
});

test('loads that stand still in a drag stay on the page, where they were', async ({ page }) => {
  await page.goto(`/#p=${packProblem(funicular(30), {})}`);
  const tails = await Promise.all(['F₁₀', 'F₂₅'].map((name) => centreOf(button(page, `Load ${name}`))));
  /** How much ink each column of pixels has, across the shafts of those loads. */
  const inkAcross = () =>
    page.locator('.diagram.space canvas').evaluate((canvas, [from, to]) => {
      const { x, y } = canvas.getBoundingClientRect();
      const { data } = canvas.getContext('2d').getImageData(from.x - x, from.y - y + 20, to.x - from.x, 1);
      return [...data].filter((_, i) => i % 4 === 3);
    }, tails);
  const before = await inkAcross();
  expect(before.filter((ink) => ink > 200).length).toBeGreaterThan(15);
  await dragBy(page, button(page, 'Tip of F₁'), -10, 20, { release: false });
  await canvasImage(page, 'space');
  const during = await inkAcross();
  // Edges may be smoothed differently, by less than a third of a pixel.
  expect(Math.max(...during.map((ink, i) => Math.abs(ink - before[i])))).toBeLessThan(85);
});
