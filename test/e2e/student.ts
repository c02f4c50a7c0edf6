import { readFileSync } from 'node:fs';
import { viewportIn } from '../../src/figure/arrangement';
import { toPixels } from '../../src/figure/camera';
import { checkFile } from '../../src/file/read';
import { lessonsOf } from '../../src/practice/lesson';
import { spaceCamera } from '../../src/practice/space/picture';
import { button, canvasImage, drag, enter, expect, placesIn, setRulerTo } from './app';

export const radians = (degrees) => (degrees * Math.PI) / 180;
export const degrees = (angle) => (angle * 180) / Math.PI;
export const from = ([x, y], angle, size) => [x + size * Math.cos(radians(angle)), y + size * Math.sin(radians(angle))];
export const marking = (page) => page.getByRole('status', { name: 'Marking' });

/** Turns centimetres on a fresh sheet into places on the page. */
export async function paperOf(page) {
  await expect(page.getByRole('region', { name: 'The instrument in hand' })).toBeVisible();
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const at = await placesIn(page, 'force');
  return ([x, y]) => at((x * at.side) / 17, (y * at.side) / 17);
}

export async function checkAndGoOn(page, wanted, next = 'Next') {
  await button(page, 'Check my work').click();
  await expect(marking(page)).toContainText(wanted);
  await button(page, next).click();
}

export async function choose(page, option, wanted = 'Right.') {
  await page.getByRole('button', { name: option }).click();
  await checkAndGoOn(page, wanted);
}

/** Draws a triangle of forces with the mouse, reads its two sides by the sine rule, and enters them. */
export async function drawTriangle(page, scale, start, [angle, size], [first, a], [second, b], setRuler = setRulerTo) {
  await button(page, `1 cm = ${scale} N`).click();
  const on = await paperOf(page);
  const sine = (turn) => Math.sin(radians(turn));
  const sizes = [(size * sine(angle - b)) / sine(b - a), (size * sine(a - angle)) / sine(b - a)];
  const tip = from(start, angle, size / scale);
  const click = (point) => page.mouse.click(on(point).x, on(point).y);
  await drag(page, on(start), on(tip));
  await setRuler(page, first);
  await click(tip);
  await setRuler(page, second);
  await click(start);
  await click(from(tip, a, sizes[0] / scale));
  await enter(page, `Answer: ${first}`, sizes[0].toPrecision(3));
  await enter(page, `Answer: ${second}`, sizes[1].toPrecision(3));
  return sizes;
}

/** Turns the problem's own coordinates into places on the page, as the eye would. Only the view comes from the app. */
export async function figureOf(page, example, key) {
  const [lesson] = lessonsOf(checkFile(JSON.parse(readFileSync(`src/examples/${example}.json`, 'utf8'))), 'drawing');
  const task = lesson.tasks.find((each) => each.key.includes(key));
  await canvasImage(page, 'space');
  const box = await page.locator('.diagram.space .canvas').boundingBox();
  const frame = viewportIn({ width: box.width, height: box.height }, false);
  const view = { ...frame, camera: spaceCamera(lesson, task, frame) };
  return ([x, y]) => {
    const pixel = toPixels(view, { x, y });
    return { x: box.x + pixel.x, y: box.y + box.height - pixel.y };
  };
}
