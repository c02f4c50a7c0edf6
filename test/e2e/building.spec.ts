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
  placesIn,
  resultCells,
  test,
  touch,
  verdict,
} from './app';
import { violationsOn } from './axe';

const sin = (degrees) => Math.sin((degrees * Math.PI) / 180);
const outline = (page) => page.getByRole('region', { name: 'Outline of the problem' });

/** A user's hands, counting every gesture and entry. */
function hands(page) {
  const counted = { count: 0 };
  const actions = {
    press: (locator) => locator.click(),
    // Opening a group is a gesture too.
    pick: async (name) => {
      const clicks = await pickTool(page, name);
      counted.count += clicks - 1;
    },
    drag: (from, to) => drag(page, from, to),
    click: ({ x, y }) => page.mouse.click(x, y),
    type: async (text) => {
      for (const key of text) await page.keyboard.press({ '\t': 'Tab', '\n': 'Enter', ' ': 'Space' }[key] ?? key);
    },
  };
  for (const [name, act] of Object.entries(actions)) {
    counted[name] = async (...args) => {
      counted.count += name === 'type' ? args[0].split('\t').length : 1;
      await act(...args);
    };
  }
  return counted;
}

async function expectTwoWires(page) {
  await expectResult(page, 'F1', (200 * sin(45)) / sin(105));
  await expectResult(page, 'F2', (200 * sin(60)) / sin(105));
  await expect(verdict(page)).toContainText('Drawing and algebra agree');
}

test('a two-wire knot, the quick way', async ({ page }) => {
  await page.goto('/');
  const user = hands(page);
  await user.press(button(page, 'New'));
  const at = await placesIn(page, 'force');
  await user.drag(at(60, 120), at(62, -80));
  await user.type('200\n');
  await drag(page, at(60, -80), at(-60, -10), { release: false });
  await user.type('?\t30\n');
  await page.mouse.up();
  await expect(verdict(page)).toContainText('add one more unknown');
  await user.drag(at(-60, -10), at(40, 100));
  await user.type('?\t45\n');
  await expectTwoWires(page);
  await expect(page.locator('dialog')).toHaveCount(0);
});

test('an open chain shows its resultant', async ({ page }) => {
  await page.goto('/#new');
  await expect(verdict(page)).toBeVisible();
  await hands(page).type('30\t0\n40\t90\n');
  await expect(verdict(page)).toContainText('their resultant is 50 N up at 36.87° right of the vertical');
});

test('the knot by keyboard alone', async ({ page }) => {
  await page.goto('/');
  await expect(verdict(page)).toBeVisible();
  await hands(page).type('n200\t270\n?\t150\n?\t45\n');
  await expectTwoWires(page);
});

test('a block on a floor by keyboard alone, with the cross-hair', async ({ page }) => {
  await page.goto('/#new');
  await canvasImage(page, 'space');
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  const [left, right, up] = ['Shift+ArrowLeft', 'Shift+ArrowRight', 'Shift+ArrowUp'];
  await keys('g', left, left, 'Space', right, right, right, right, 'Space');
  await keys('b', left, 'Space', left, left, up, up, 'Space', '.', '5', 'Enter');
  await keys('e', right, 'Shift+ArrowDown', 'Space', '8', '0', 'Enter');
  await keys('f', 'Space', right, right, right, 'Space');

  await expectResult(page, 'P', 0.5 * 80);
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 1180, height: 820 } });

  test('the knot by touch, and a pinch draws nothing', async ({ page }) => {
    await page.goto('/');
    await button(page, 'New').tap();
    const at = await placesIn(page, 'force');
    await touch(page, [at(60, 120), at(62, -80)]);
    await field(page, 'Size').tap();
    await page.keyboard.insertText('200');
    await touch(page, [at(60, -80), at(-60, -11)]);
    await button(page, 'Size is unknown').tap();
    await touch(page, [at(-60, -11), at(40, 90)]);
    await button(page, 'Size is unknown').tap();
    await expectTwoWires(page);

    await touch(page, [at(-20, 0), at(-90, 0)], [at(20, 0), at(90, 0)]);
    await expect(outline(page).getByRole('checkbox')).toHaveCount(4);
    await button(page, 'Done').tap();
    const handle = button(page, 'Direction of F₁');
    const [before, space] = [await centreOf(handle), await placesIn(page, 'space')];
    expect((await handle.boundingBox()).width).toBeGreaterThanOrEqual(44);
    await touch(page, [space(-60, -200), space(-30, -200)], [space(60, -200), space(30, -200)]);
    await expect.poll(async () => (await centreOf(handle)).y).toBeGreaterThan(before.y + 40);
  });
});

test('the 5° wedge, in at most 25 gestures and entries', async ({ page }) => {
  await page.goto('/');
  const user = hands(page);
  await user.press(button(page, 'New'));
  const at = await placesIn(page, 'space');
  await user.pick('Ground');
  await user.drag(at(-150, -150), at(200, -148));
  await user.pick('Block');
  await user.drag(at(-40, -149), at(140, 20));
  await user.type('0.6\n');
  await user.pick('Wedge');
  await user.drag(at(-41, -110), at(-39, 130));
  await user.type('5\t0.3\n');
  await user.pick('Ground');
  await user.drag(at(-40, -110), at(-61, 130));
  await user.type('0.3\n');
  await user.pick('Weight');
  await user.click(at(60, -50));
  await user.type('500 kg\n');
  await user.pick('Force');
  await user.drag(at(-50, 210), at(-50, 131));
  await expectResult(page, 'P', 2504.89875, 1e-7);
  await user.pick('Motion');
  await user.drag(at(-47, 80), at(-47, 20));
  await expect(resultCells(page, 'P').first()).toHaveText('2505 N');
  await expectResult(page, 'P', 2504.89875, 1e-7);
  expect(user.count).toBeLessThanOrEqual(25);

  await user.click(await centreOf(button(page, 'Flip the slip at R₁')));
  await expect(verdict(page)).toContainText(/cannot all happen together. Flip R1/);
  await page.keyboard.press('ControlOrMeta+z');
  const block = await centreOf(button(page, 'Load W'));
  await user.drag({ x: block.x + 50, y: block.y - 20 }, { x: block.x + 90, y: block.y - 70 });
  await expect(field(page, 'Name')).toHaveValue('block');
  await expectResult(page, 'P', 2504.89875, 1e-7);
});

test('the bell crank', async ({ page }) => {
  await page.goto('/');
  const user = hands(page);
  await user.press(button(page, 'New'));
  const at = await placesIn(page, 'space');
  // The cord's pull needs room on the left, or the view would move to show it.
  const mm = (x, y) => at((x * at.side) / 600 - 20, (y * at.side) / 600 - 30);
  await user.pick('Bar');
  await user.click(mm(0, 120));
  await page.mouse.move(mm(0, 40).x, mm(0, 40).y, { steps: 3 });
  await user.type('120\n');
  await page.mouse.move(mm(90, 0).x, mm(90, 0).y, { steps: 3 });
  await user.type('180\n');
  await user.type('\n');
  await user.pick('Pin');
  await user.click(mm(0, 0));
  await user.type('50\t0.2\n');
  await user.pick('Force');
  await user.drag(mm(180, 0), mm(181, -90));
  await user.type('100\n');
  await user.pick('Cord');
  await user.drag(mm(0, 120), mm(-100, 121));
  await user.pick('Motion');
  await user.drag(mm(140, 0), mm(140, 60));
  await expect(resultCells(page, 'T1').first()).toHaveText('165.8 N');
  await user.click(await centreOf(button(page, 'Flip the turn at R')));
  await expect(resultCells(page, 'T1').first()).toHaveText('136.2 N');
});

test('an angle’s field takes a bearing, a slope and minutes, and keeps them as typed', async ({ page }) => {
  await page.goto('/#example=knot-two-lines');
  await outline(page).getByRole('button', { name: /^T2/ }).click();
  const typed = { 'N30°E': 60, '3:4': (Math.atan2(3, 4) * 180) / Math.PI, "30°15'": 30.25 };
  for (const [text, angle] of Object.entries(typed)) {
    await enter(page, 'Angle', text);
    await expectResult(page, 'T2', (200 * sin(55)) / sin(145 - angle));
    await expect(field(page, 'Angle')).toHaveValue(text);
  }
  await enter(page, 'Angle', 'N95°E');
  await expect(page.getByText('turns too far')).toBeVisible();
});

test('an example is edited through the inspector: names, slopes, sliders and units', async ({ page }) => {
  await page.goto('/#example=knot-two-lines');
  await outline(page).getByRole('button', { name: /^T2/ }).click();
  await enter(page, 'Name', 'TB');
  await enter(page, 'Angle', '3-4-5');
  const wire = (angle) => (200 * sin(55)) / sin(145 - angle);
  await expectResult(page, 'TB', wire((Math.atan2(3, 4) * 180) / Math.PI));
  await page.getByRole('combobox', { name: 'Angle measured' }).selectOption('from the vertical');
  await enter(page, 'Angle', '20');
  await expectResult(page, 'TB', wire(70));
  await button(page, 'Make Angle a slider').click();
  await enter(page, 'θ', '60');
  await expectResult(page, 'TB', wire(60));
  await button(page, 'US').click();
  await expectResult(page, 'TB', wire(60) / 4.4482216152605);
  await expect(resultCells(page, 'TB').first()).toContainText('lb');
});

test('it says what is missing, and each name selects its part', async ({ page }) => {
  await page.goto('/#example=wedge-shifts-block');
  await outline(page).getByRole('button', { name: /^P / }).click();
  await page.keyboard.press('ControlOrMeta+d');
  await expect(verdict(page)).toContainText('give one of P or P2');
  await verdict(page).getByRole('button', { name: 'P', exact: true }).click();
  await expect(field(page, 'Name')).toHaveValue('P');
  await enter(page, 'Size', '1 kN');
  await expectResult(page, 'P2', 1504.89875, 1e-7);
});

test('parts are cut and pasted where the browser sends no clipboard events', async ({ page }) => {
  await page.addInitScript(() => {
    for (const type of ['copy', 'cut', 'paste'])
      addEventListener(type, (event) => event.stopImmediatePropagation(), true);
  });
  await page.goto('/#example=wedge-shifts-block');
  const parts = outline(page).getByRole('checkbox');
  await expect(parts).toHaveCount(7);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+x');
  await expect(parts).toHaveCount(0);
  await page.keyboard.press('ControlOrMeta+v');
  await expectResult(page, 'P', 2504.89875, 1e-7);
});

test('select several, copy, paste, delete, undo, redo, and Escape', async ({ page }) => {
  await page.goto('/#example=wedge-shifts-block');
  const parts = outline(page).getByRole('checkbox');
  const at = await placesIn(page, 'space');
  await page.keyboard.down('Shift');
  await drag(page, at(230, 250), at(-200, -120));
  await page.keyboard.up('Shift');
  await expect(page.getByRole('region', { name: 'Selection' })).toContainText('2 parts');
  await page.keyboard.press('ControlOrMeta+c');
  await page.keyboard.press('ControlOrMeta+v');
  await expect(parts).toHaveCount(14);
  await expectResult(page, 'P2', 2504.89875, 1e-7);
  await page.keyboard.press('Delete');
  await expect(parts).toHaveCount(7);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(parts).toHaveCount(14);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expect(parts).toHaveCount(7);
  await page.keyboard.press('d');
  await drag(page, at(150, 200), at(190, 200), { release: false });
  await expect(parts).toHaveCount(8);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect(parts).toHaveCount(7);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Duplicate');
});

test('turning a block takes its ground and its forces with it', async ({ page }) => {
  await page.goto('/#example=incline-up');
  await outline(page)
    .getByRole('button', { name: /^block/ })
    .click();
  await dragBy(page, button(page, 'Turn block'), -30, 0);
  const text = await outline(page).textContent();
  const slope = Number(/cord, [\d.]+\sN at ([\d.]+)°/.exec(text)[1]) - 15;
  expect(slope).toBeGreaterThan(25);
  const phi = (Math.atan(0.25) * 180) / Math.PI;
  await expectResult(page, 'P', (1000 * sin(slope + phi)) / sin(90 - 15 + phi), 1e-4);
});

for (const colorScheme of ['light', 'dark']) {
  test(`axe finds no serious fault (${colorScheme})`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await page.goto('/#example=bell-crank');
    const states = [
      () => outline(page).getByRole('button', { name: /^R / }).click(),
      () => button(page, 'Working').click(),
      () => pickTool(page, 'Force'),
      () => button(page, 'More loads').click(),
      ...['Examples', 'My problems', 'Share', 'Keyboard shortcuts', 'A bell crank'].map(
        (name) => () => button(page, name).click(),
      ),
    ];
    for (const reach of states) {
      await reach();
      const violations = await violationsOn(page);
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      if (await page.locator('dialog').count()) await page.keyboard.press('Escape');
    }
  });
}
