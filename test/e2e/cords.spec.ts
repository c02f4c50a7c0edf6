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

const RADIANS = Math.PI / 180;
const [sin, cos] = [Math.sin, Math.cos].map((of) => (degrees) => of(degrees * RADIANS));
const shot = (page, name) =>
  process.env.SHOTS &&
  page.waitForTimeout(500).then(() => page.screenshot({ path: `${process.env.SHOTS}/${name}.png` }));

/** A blank page, and a hand that draws on it in pixels from the middle of the space diagram. */
async function begin(page) {
  await page.goto('/#new');
  const at = await placesIn(page, 'space');
  const move = (place) => page.mouse.move(at(...place).x, at(...place).y, { steps: 5 });
  const type = async (text) => {
    for (const [i, part] of text?.split('\t').entries() ?? []) {
      if (i) await page.keyboard.press('Tab');
      await page.keyboard.type(part);
    }
    if (text) await page.keyboard.press('Enter');
  };
  const pick = (tool) => pickTool(page, tool);
  return {
    at,
    move,
    pick,
    type,
    async draw(tool, from, to, text) {
      await pick(tool);
      await drag(page, at(...from), at(...(to ?? from)));
      await type(text);
    },
    async peg() {
      await this.draw('Disc', [0, 90], [40, 90]);
      await enter(page, 'Friction μ', '0.25');
    },
    /** A click at the first place and at the last, and a sweep through the rest. */
    async thread(...places) {
      await pick('Cord');
      await page.mouse.click(at(...places[0]).x, at(...places[0]).y);
      for (const place of places.slice(1)) await move(place);
      await page.mouse.down();
      await page.mouse.up();
    },
  };
}

const outlined = (page, name) =>
  page.getByRole('region', { name: 'Outline of the problem' }).getByRole('button', { name });

async function expectRange(page, name, low, high) {
  await expectResult(page, name, high, 1e-6);
  await expect(verdict(page)).toContainText(String(Number(low.toPrecision(4))));
}

/** The weights that hold a block on a slope by a cord that runs up it and over a rough drum. */
const holding = (alpha) =>
  [-1, 1].map((way) => 500 * (sin(alpha) + way * 0.2 * cos(alpha)) * Math.exp(way * 0.3 * (90 + alpha) * RADIANS));

async function blockAndDrum(page) {
  const user = await begin(page);
  const on = (along, up) => [-200 + along * cos(30) - up * sin(30), -120 + along * sin(30) + up * cos(30)];
  await user.draw('Ground', on(0, 0), on(300, 0), '0.2');
  await user.draw('Block', on(70, 0), on(170, 64));
  await user.draw('Weight', on(120, 32), undefined, '500');
  await user.draw('Disc', on(370, 8), on(370, 42));
  await user.thread(on(170, 30), on(370, 80), [200, 80], [158, -90]);
  await field(page, 'Friction μ').fill('0.3');
  await page.keyboard.press('Enter');
  return user;
}

test('a cord from a block on a slope, over a rough drum, to a hanging weight gives the range of weights', async ({
  page,
}) => {
  await blockAndDrum(page);
  await shot(page, 'slope');
  await expectRange(page, 'W2', ...holding(30));
  await button(page, 'Done').click();
  await outlined(page, /^slope/).click();
  await enter(page, 'Slope', '40');
  await shot(page, 'steeper');
  await expectRange(page, 'W2', ...holding(40));
  await outlined(page, /cord on block/).click();
  await shot(page, 'cord');
  await outlined(page, /round the peg/).click();
  await enter(page, 'Name', 'drum');
  await shot(page, 'peg');
  await expect(verdict(page)).toContainText('on the drum');
});

test('one gesture is one undo step, the rope unwinds when it is swept back, and Escape rolls it back', async ({
  page,
}) => {
  const user = await begin(page);
  await user.draw('Disc', [0, 80], [40, 80]);
  await user.pick('Cord');
  await page.mouse.click(user.at(-40, -100).x, user.at(-40, -100).y);
  for (const place of [
    [-60, 150],
    [90, 150],
    [90, 0],
    [-90, 0],
    [-90, 150],
    [90, 150],
    [42, -60],
  ])
    await user.move(place);
  await expect(outlined(page, /round the peg/)).toContainText('540°');
  await shot(page, 'winding');
  for (const place of [
    [90, 150],
    [-90, 150],
    [-90, 0],
    [90, 0],
    [42, -60],
  ])
    await user.move(place);
  await expect(outlined(page, /round the peg/)).toContainText('180°');
  await page.keyboard.press('Escape');
  await expect(outlined(page, /round the peg/)).toHaveCount(0);
  await user.thread([-40, -100], [-60, 150], [90, 150], [42, -60]);
  await expectResult(page, 'W2', 100);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(page.locator('.outline-item')).toHaveText([/^disc/]);
});

test('a movable pulley halves the pull, and its strands stay plumb when it is dragged', async ({ page }) => {
  const user = await begin(page);
  await user.draw('Ground', [-180, 190], [-40, 190]);
  await user.draw('Disc', [-70, -70], [-35, -70]);
  await user.draw('Disc', [4, 110], [39, 110]);
  await user.thread([-110, 190], [-130, -130], [-20, -130], [-50, 40], [-50, 170], [70, 170], [150, -20]);
  await user.type('?');
  await user.draw('Weight', [-70, -70], undefined, '900');
  await shot(page, 'movable');
  await expectResult(page, 'T.t3', 450);
  await user.pick('Select');
  await page.waitForTimeout(500);
  await dragBy(page, button(page, 'Place of the peg'), 50, 10);
  await shot(page, 'movable-dragged');
  await expectResult(page, 'T.t3', 450);
});

test('coming back round the first pulley closes a belt, which slips first on the smaller one', async ({ page }) => {
  const user = await begin(page);
  await user.draw('Disc', [-90, 0], [-60, 0], '30');
  await user.draw('Couple', [-90, 0]);
  await user.draw('Disc', [80, 0], [140, 0], '60');
  await user.draw('Couple', [80, 0]);
  await user.thread([-90, 45], [80, 100], [180, 0], [80, -100], [-90, -60], [-132, 0]);
  await enter(page, 'Friction μ', '0.3');
  await user.pick('Select');
  const middles = [];
  for (const name of [/^pulley rigid/, /^pulley2/]) {
    await outlined(page, name).click();
    middles.push(Number(await field(page, 'Centre x').inputValue()));
  }
  await outlined(page, /belt/).first().click();
  await enter(page, 'Greatest tension', '800');
  await page.getByRole('combobox', { name: 'The unknown' }).waitFor();
  await shot(page, 'belt');
  await expectResult(
    page,
    'M',
    30 * 800 * (1 - Math.exp(-0.3 * (Math.PI - 2 * Math.asin(30 / (middles[1] - middles[0]))))),
    1e-6,
  );
  await expect(verdict(page)).toContainText('slips on the pulley');
});

test('dragging a peg moves the tangents and the answer', async ({ page }) => {
  await blockAndDrum(page);
  await button(page, 'Done').click();
  await page.waitForTimeout(500);
  await dragBy(page, button(page, 'Place of the peg'), -10, -60);
  await shot(page, 'dragged');
  await expect(verdict(page)).not.toContainText(holding(30)[1].toPrecision(4));
  await button(page, 'Show every result').click();
  const wrap = Number(await resultCells(page, 'T.wrap1').nth(1).getAttribute('title'));
  expect(wrap).toBeGreaterThan(125);
  const pull = (500 * (sin(30) + 0.2 * cos(30))) / (cos(wrap - 120) + 0.2 * sin(wrap - 120));
  await expectResult(page, 'W2', pull * Math.exp(0.3 * wrap * RADIANS), 1e-6);
  // With no address, the page opens the last problem, whose cord needs the parts that load late.
  await page.goto('/');
  await expectResult(page, 'W2', pull * Math.exp(0.3 * wrap * RADIANS), 1e-6);
});

test('a cord is threaded by the keyboard alone', async ({ page }) => {
  const user = await begin(page);
  await user.peg();
  await user.pick('Cord');
  const keys = { l: 'ArrowLeft', r: 'ArrowRight', u: 'ArrowUp', d: 'ArrowDown' };
  for (const key of 'l uuuurrdddd ') await page.keyboard.press(keys[key] ? `Shift+${keys[key]}` : 'Space');
  await shot(page, 'keys');
  await expectResult(page, 'W2', 100 * Math.exp(0.25 * Math.PI));
});

test.describe(() => {
  test.use({ hasTouch: true });
  test('a tap beside a peg takes the cord round it', async ({ page }) => {
    const user = await begin(page);
    await user.peg();
    await shot(page, 'bare');
    await user.pick('Cord');
    for (const place of [
      [-42, -80],
      [0, 145],
      [44, -60],
    ])
      await page.touchscreen.tap(user.at(...place).x, user.at(...place).y);
    await expectResult(page, 'W2', 100 * Math.exp(0.25 * Math.PI));
    await user.pick('Select');
    await outlined(page, /round the peg/).click();
    await page.getByRole('combobox', { name: 'It is' }).selectOption('a wheel on a fixed shaft');
    await shot(page, 'shaft');
    await expectResult(page, 'W2', 100);
  });
});

test('a knot on two plain cords', async ({ page }) => {
  const user = await begin(page);
  await user.draw('Cord', [0, 0], [-130, 76]);
  await user.draw('Cord', [0, 0], [100, 120], '?\t45');
  await user.draw('Weight', [0, 0], undefined, '200');
  await shot(page, 'knot');
  await expectResult(page, 'T1', (200 * cos(45)) / sin(75));
});

test('a block on a spring rests anywhere in a band of places', async ({ page }) => {
  const user = await begin(page);
  await user.draw('Ground', [-220, -40], [220, -40], '0.25');
  await user.draw('Block', [0, -40], [100, 20]);
  await user.draw('Weight', [50, -10], undefined, '200');
  await user.draw('Spring', [0, -10], [-200, -10], '2\t150');
  await user.pick('Select');
  await outlined(page, /^block/).click();
  await enter(page, 'Centre x', '?');
  await shot(page, 'spring');
  await expectResult(page, 'S.length', 150 + (0.25 * 200) / 2, 1e-6);
  await expect(verdict(page)).toContainText(/At rest for x from/);
});

test('a collar on a spring comes to rest at one place', async ({ page }) => {
  const user = await begin(page);
  await user.draw('Block', [-30, -100], [30, -20]);
  await user.draw('Support', [-30, -60]);
  await user.draw('Weight', [0, -60], undefined, '100');
  await user.draw('Spring', [0, -60], [-150, 60], '2\t150');
  await user.pick('Select');
  await outlined(page, /^block/).click();
  await enter(page, 'Centre y', '?');
  await shot(page, 'collar');
  await expect(verdict(page)).toContainText('At rest only for y');
  const [length, push] = await Promise.all(
    ['S.length', 'R1'].map(async (name) => Number(await resultCells(page, name).nth(1).getAttribute('title'))),
  );
  expect(Math.hypot(100, push)).toBeCloseTo(2 * (length - 150), 4);
});

test('the answer stays one running sentence after the practice styles have loaded', async ({ page }) => {
  await page.goto('/#example=counterweight');
  const answer = verdict(page).getByText(/^At rest for/);
  const height = async () => (await answer.locator('xpath=ancestor-or-self::p').boundingBox()).height;
  const before = await height();
  await button(page, 'Practise').click();
  await expect(verdict(page)).toBeHidden();
  await button(page, 'Build').click();
  await expect.poll(height).toBe(before);
});

test('the outline gives a wrap that is sought as it was found', async ({ page }) => {
  await page.goto('/#example=belt-v');
  const beta = (Math.log(1800 / 250) * sin(19)) / 0.25 / RADIANS;
  await expect(outlined(page, /round the pulley/)).toContainText(`${beta.toFixed(1)}°`);
});

test('a place that is sought downwards reads "?", takes a number, and can be asked again', async ({ page }) => {
  await page.goto('/#example=collar-on-a-spring');
  await outlined(page, /^collar/).click();
  await expect(field(page, 'Centre y')).toHaveValue('?');
  await enter(page, 'Centre y', '-0.225');
  await expect(field(page, 'y')).toHaveValue('0.225');
  await enter(page, 'Centre y', '?');
  await expectResult(page, 'y', 0.4, 1e-6);
});
