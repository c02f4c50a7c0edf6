import { test as base, expect } from '@playwright/test';

export { expect };

/** Fails any test in which the page throws or asks another host for something. */
export const test = base.extend({
  /** With this the panel is as a new user finds it. Without, it is as one who has opened all its folds left it. */
  folded: [false, { option: true }],
  page: async ({ page, baseURL, folded }, use) => {
    if (!folded)
      await page.context().addInitScript(() => {
        try {
          localStorage.setItem('varignon.unfolded', 'givens efficiency circles printed parts');
        } catch {}
      });
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^(http|ws)/.test(request.url()) && !request.url().startsWith(baseURL)) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const field = (page, name) => page.getByRole('textbox', { name, exact: true });
export const resultCells = (page, name) => page.locator(`tr[data-result="${name}"] td`);

/** A result as drawn and as calculated, at full precision. */
export async function expectResult(page, name, wanted, tolerance = 1e-9) {
  for (const column of [0, 1]) {
    const miss = async () =>
      Math.abs(Number(await resultCells(page, name).nth(column).getAttribute('title')) / wanted - 1);
    await expect.poll(miss, `${name} should be ${wanted}`).toBeLessThan(tolerance);
  }
}

/** Konva paints a change, and its hit canvas, in the next frame. */
const painted = (page) => page.evaluate(() => new Promise(requestAnimationFrame));

export async function centreOf(locator) {
  await locator.hover({ trial: true, force: true });
  const { x, y, width, height } = await locator.boundingBox();
  await painted(locator.page());
  return { x: x + width / 2, y: y + height / 2 };
}

export async function drag(page, from, to, { release = true } = {}) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 6 });
  if (release) await page.mouse.up();
}

export async function dragBy(page, locator, x, y, options) {
  const from = await centreOf(locator);
  await drag(page, from, { x: from.x + x, y: from.y + y }, options);
}

/** Each path is one finger's start and end. */
export async function touch(page, ...paths) {
  const session = await page.context().newCDPSession(page);
  const points = (share) =>
    paths.map(([from, to], id) => ({ id, x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: points(0) });
  for (const share of [0.25, 0.5, 0.75, 1])
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: points(share) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
}

/** `within` is the page, or a part of it. */
export async function enter(within, name, text) {
  const page = field(within, name).page();
  await field(within, name).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

export const verdict = (page) => page.getByRole('status', { name: 'Verdict' });

/** Turns pixels from the middle of a diagram, with y up, into a place on the page. */
export async function placesIn(page, kind) {
  const { x, y, width, height } = await page.locator(`.diagram.${kind} .canvas`).boundingBox();
  return Object.assign((right, up) => ({ x: x + width / 2 + right, y: y + height / 2 - up }), {
    side: Math.min(width, height),
  });
}

export async function canvasImage(page, kind) {
  const canvas = page.locator(`.diagram.${kind} canvas`);
  await canvas.waitFor();
  await painted(page);
  return canvas.evaluate((element) => element.toDataURL());
}

export const toolbar = (page) => page.getByRole('navigation', { name: 'Tools' });

/** Takes up a tool, opening its group first if it is in one. Returns how many clicks that took. */
export async function pickTool(page, name) {
  await toolbar(page).waitFor();
  const group = toolbar(page).locator(`.tool-group:has([popover] span:text-is("${name}")) > button`);
  const isGrouped = (await group.count()) > 0;
  if (isGrouped) await group.click();
  await button(toolbar(page), name).click();
  return isGrouped ? 2 : 1;
}

/** Sets the parallel ruler by clicking a force's arrow in the space diagram, found by its colour as the eye would. */
export async function setRulerTo(page, name) {
  await canvasImage(page, 'space');
  const places = await button(page, `Draw ${name}`).evaluate((chip) => {
    const ink = getComputedStyle(chip.querySelector('.part')).color.match(/\d+/g).map(Number);
    const canvas = document.querySelector('.diagram.space canvas');
    const { data, width } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const { left, top } = canvas.getBoundingClientRect();
    const found = [];
    for (let i = 0; i < data.length; i += 4)
      if (data[i + 3] > 240 && ink.every((part, k) => Math.abs(part - data[i + k]) < 6))
        found.push({ x: left + ((i / 4) % width), y: top + Math.floor(i / 4 / width) });
    return found.filter((_, i) => i % 11 === 5);
  });
  for (const { x, y } of places) {
    await page.mouse.click(x, y);
    if (await page.getByText(`Now click the point that the parallel to ${name.normalize('NFKC')}`).count()) return;
    await page.keyboard.press('Escape');
  }
  throw new Error(`${name} is not to be seen in the space diagram`);
}
