import {
  button,
  drag,
  dragBy,
  enter,
  expect,
  expectResult,
  field,
  pickTool,
  placesIn,
  resultCells,
  test,
  verdict,
} from './app';

const click = (page, { x, y }) => page.mouse.click(x, y);
const drawnValue = async (page, name) => Number(await resultCells(page, name).first().getAttribute('title'));

test('a triangle of bars is built from a blank page', async ({ page }) => {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  const [left, right, ridge] = [at(-120, -60), at(120, -60), at(0, 60)];
  await pickTool(page, 'Truss');
  for (const [from, to] of [
    [left, right],
    [left, ridge],
    [right, ridge],
  ])
    await drag(page, from, to);
  await pickTool(page, 'Pin');
  await click(page, left);
  await pickTool(page, 'Support');
  await click(page, right);
  await pickTool(page, 'Weight');
  await click(page, ridge);
  await pickTool(page, 'Select');
  await expect(verdict(page)).toContainText('Drawing and algebra agree');
  await expectResult(page, 'AB', 50, 0.02);
  await expectResult(page, 'AC', -50 * Math.SQRT2, 0.02);
});

test('a beam with a spread load is built from a blank page', async ({ page }) => {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  const [left, right] = [at(-150, 100), at(150, 100)];
  await pickTool(page, 'Bar');
  await drag(page, left, right);
  await pickTool(page, 'Spread');
  await drag(page, left, right);
  await enter(page, 'Load per length', '2');
  await pickTool(page, 'Pin');
  await click(page, left);
  await pickTool(page, 'Support');
  await click(page, right);
  await pickTool(page, 'Select');
  const span = await drawnValue(page, 'R1');
  await expectResult(page, 'bar.sagging', (2 * span ** 2) / 8);
  await expectResult(page, 'bar.saggingAt', span / 2);
});

test('a cable is hung from a blank page', async ({ page }) => {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  await pickTool(page, 'Cable');
  await drag(page, at(-160, 80), at(160, 80));
  await pickTool(page, 'Weight');
  await click(page, at(0, 80));
  await pickTool(page, 'Select');
  await expectResult(page, 'cable.thrust', 100, 0.02);
});

test('dragging the pole reshapes the cable, and dragging the cable moves the pole', async ({ page }) => {
  await page.goto('/#example=cable');
  // A beam's moment at the third point is 23 kN·m, and the chord is 0.5 m above the left pin there.
  const moment = (4 * 7.5 + 6 * 5 + 3 * 2) / 2 - 4 * 2.5;
  const expectSag = async (deeper) => {
    const sag = Number(await field(page, 'sag').inputValue());
    expect(Math.sign(sag - 2.5)).toBe(deeper ? 1 : -1);
    await expectResult(page, 'cable.thrust', moment / (sag + 0.5));
  };
  await dragBy(page, button(page, 'Pole'), -90, 0);
  await expectSag(true);
  await button(page, 'Undo').click();
  await dragBy(page, button(page, 'Sag of cable').nth(1), 0, -50);
  await expectSag(false);
});

test('taking a diagonal out of a truss makes it a mechanism', async ({ page }) => {
  await page.goto('/#example=truss-warren');
  await page.getByRole('checkbox', { name: 'Select BF' }).click();
  await page.keyboard.press('Delete');
  await expect(verdict(page)).toContainText(/A mechanism.*BC and EF can swing/);
});

test('a beam keeps its place on the page when its diagrams appear, so a second load lands on it', async ({ page }) => {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  await button(page, 'Bar').click();
  await drag(page, at(-200, -100), at(200, -100));
  for (const [tool, x] of [
    ['Pin', -200],
    ['Support', 200],
  ]) {
    await pickTool(page, tool);
    await page.mouse.click(at(x, -100).x, at(x, -100).y);
  }
  await button(page, 'Force').click();
  for (const x of [-100, 100]) {
    await drag(page, at(x, 0), at(x, -100));
    await enter(page, 'Size', '60');
    await expect(verdict(page)).toContainText('agree');
  }
  await expectResult(page, 'R', 60, 0.02);
});

test('a hinged beam is built from a blank page, with one load dragged over its hinge', async ({ page }) => {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  const [left, prop, hinge, right] = [-200, -50, 0, 200].map((x) => at(x, 100));
  await pickTool(page, 'Bar');
  await drag(page, left, hinge);
  await drag(page, hinge, right);
  await pickTool(page, 'Pin');
  await click(page, hinge);
  await pickTool(page, 'Spread');
  await drag(page, left, right);
  await enter(page, 'Load per length', '2');
  await pickTool(page, 'Pin');
  await click(page, left);
  await pickTool(page, 'Support');
  await click(page, prop);
  await click(page, right);
  await pickTool(page, 'Select');
  await expect(verdict(page)).toContainText('Drawing and algebra agree');

  // The hung part is a simple beam, and its roller takes half of its load.
  const span = await drawnValue(page, 'R3');
  await expectResult(page, 'bar2.sagging', (2 * span ** 2) / 8);
});
