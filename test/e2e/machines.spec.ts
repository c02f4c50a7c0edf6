import { readFileSync } from 'node:fs';
import { packProblem } from '../../src/storage/packing';
import { inputFile } from '../support/inputs';
import {
  button,
  canvasImage,
  centreOf,
  drag,
  dragBy,
  enter,
  expect,
  expectResult,
  field,
  pickTool,
  test,
  verdict,
} from './app';

const valueIn = async (page, name) => Number(await field(page, name).inputValue());
const remarks = (page) => page.getByRole('region', { name: 'Remarks' });
const tan = (degrees) => Math.tan((degrees * Math.PI) / 180);
const atan = (ratio) => (Math.atan(ratio) * 180) / Math.PI;

test('dragging a screw’s lead changes its torque, until it overhauls', async ({ page }) => {
  await page.goto('/#example=screw');
  await expect(remarks(page)).toContainText('is self-locking');
  await dragBy(page, button(page, 'Lead'), 0, -40);
  const lead = await valueIn(page, 'lead');
  expect(lead).toBeGreaterThan(0.4);
  await expectResult(page, 'screw.raise', (1000 * (lead + 0.4 * Math.PI)) / (Math.PI - 0.4 * lead));
  await enter(page, 'μ', '0.05');
  await expect(remarks(page)).toContainText('overhauls');
});

test('the vise carries a new grip from the jaw to the screw', async ({ page }) => {
  await page.goto('/#example=vise');
  await enter(page, 'G', '2.5');
  await expectResult(page, 'MB', 60000 - 4000 * 12.5 * tan(atan(0.2) + atan(5 / (25 * Math.PI))));
  const jaw = await canvasImage(page, 'space');
  await button(page, 'Screw').click();
  await expect.poll(() => canvasImage(page, 'space')).not.toBe(jaw);
});

const linkTo = (id) => `/#p=${packProblem(inputFile(id), {})}`;

test('winding a belt on changes its pull, and refining the fan does not', async ({ page }) => {
  await page.goto(linkTo('belt-flat'));
  await dragBy(page, button(page, 'Wrap'), 10, 70);
  const wrap = await valueIn(page, 'Wrap');
  expect(wrap).toBeGreaterThan(190);
  const coarse = await canvasImage(page, 'force');
  await page.getByRole('slider', { name: 'Refine the fan' }).press('End');
  await expect.poll(() => canvasImage(page, 'force')).not.toBe(coarse);
  await expectResult(page, 'belt.tight', 400 * Math.exp((0.35 * wrap * Math.PI) / 180));
});

test('a band brake locks as its short arm grows', async ({ page }) => {
  await page.goto('/#example=band-brake');
  await enter(page, 'a', '60');
  await expectResult(page, 'T.t2', (200 * 520) / (200 - 60 * Math.exp(0.3 * Math.PI)));
  await enter(page, 'a', '90');
  await expect(verdict(page)).toContainText('The brake is self-locking');
});

test('a collar takes a new radius, and refuses an impossible one', async ({ page }) => {
  await page.goto('/#example=pivot-collar');
  await enter(page, 'Inner radius', '80');
  await expectResult(page, 'collar.power', 0.05 * 20000 * 0.09 * 4 * Math.PI);
  await enter(page, 'Inner radius', '120');
  await expect(page.getByRole('alert')).toContainText('must be less than the outer radius');
});

test('a gear drive is added to a blank page and changed in the inspector', async ({ page }) => {
  await page.goto('/#new');
  await pickTool(page, 'Machine');
  await button(page, 'Gear drive').click();
  await enter(page.getByRole('region', { name: 'Selection' }), 'Ratio', '5');
  await expectResult(page, 'gears.power', (100 / 5 / 0.95) * 50 * Math.PI);
  await expect(remarks(page)).toContainText('4.435 hp');
});

test('a bolt’s load is dragged through separation', async ({ page }) => {
  await page.goto('/#example=bolted-joint');
  await expectResult(page, 'bolt.boltForce', 40 + (24 * 5) / 17);
  await dragBy(
    page,
    page.getByRole('region', { name: 'Force polygon' }).getByRole('button', { name: 'Load' }),
    90,
    -90,
  );
  await expect(remarks(page)).toContainText('The joint has opened');
  await expectResult(page, 'bolt.boltForce', await valueIn(page, 'Load'));
});

test('what if: the marker drags the drawing, the plot is saved, and a given is solved for', async ({ page }) => {
  await page.goto('/#example=wedge-self-locking');
  await button(page, 'What if').click();
  const plot = page.getByRole('slider', { name: /Marker on the plot/ });
  await expect(plot).toContainText('self-locking');
  const middle = await centreOf(plot);
  await drag(page, middle, { x: middle.x + 200, y: middle.y });
  const alpha = await valueIn(page, 'α');
  expect(alpha).toBeGreaterThan(30);
  const push = (angle) => 1000 * (tan(angle + atan(0.25)) + 0.25);
  await expectResult(page, 'P', push(alpha));

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  const [header, first] = readFileSync(await download.path(), 'utf8').split('\r\n');
  expect(header).toContain('"α (°)","P (N)"');
  expect(Number(first.split(',')[1])).toBeCloseTo(push(1), 6);

  await page.getByRole('combobox', { name: 'Decimal mark' }).selectOption('as 1,5');
  const [commas] = await Promise.all([page.waitForEvent('download'), button(page, 'Save as CSV').click()]);
  const [, cell] = readFileSync(await commas.path(), 'utf8')
    .split('\r\n')[1]
    .split(';');
  expect(cell).toMatch(new RegExp(`^${Math.floor(push(1))},\\d+$`));

  await enter(page, 'What value of α makes P equal', '1 kN');
  await expectResult(page, 'alpha', atan(0.75) - atan(0.25));
  await button(page, 'Stop solving').click();
  expect(await valueIn(page, 'α')).toBeCloseTo(atan(0.75) - atan(0.25), 3);
});
