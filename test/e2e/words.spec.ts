import { readdirSync, readFileSync } from 'node:fs';
import { button, enter, expect, expectResult, field, test } from './app';
import { storedText } from './database';
import { wordsOfExample } from './words';

const EXAMPLES = readdirSync('src/examples', { recursive: true })
  .filter((name) => name.endsWith('.json'))
  .map((name) => [
    name.slice(0, -5).replace('\\', '/'),
    JSON.parse(readFileSync(`src/examples/${name}`, 'utf8')).title,
  ]);

/** What a first course in statics would not write. A field's value may be a formula, which names results as the file does. */
const FOREIGN = {
  'a name with a dot': /^(shown|named): .*[\p{L}\d]\.\p{L}/u,
  'a name with an underscore': /^(shown|named): .*_/,
  'a word in camel case': /^(shown|named): .*\b[a-z]{3,}[A-Z]/,
  'a Greek letter spelt out': /\b(mu|alpha|beta|gamma|theta|phi)(\b|[\dA-Z])/,
  'a name without its subscript': /^shown: .*\b([A-Z]\d|[FRT][A-L]{2})\b/,
  'a key or a term of the code':
    /\b(params?|ccw|cw|undefined|null|NaN|object|third point|its own place|normal at|derived)\b/i,
  'a normal given as an angle': /^(shown|named): Normal\b/,
  'a result’s key after its name': /^(shown|named): [A-Z][^a-z ]* (normal|friction|circle|angle|moment|x|y)$/,
};

const foreignIn = (words) =>
  Object.entries(FOREIGN).flatMap(([fault, sign]) =>
    words.filter((each) => sign.test(each)).map((each) => `${fault}, ${each}`),
  );

test('the list of foreign words knows them', () => {
  for (const words of ['R1.mu', 'μ_A', 'twoSided', 'mu1', 'TAB', 'R1', 'a param', 'Normal', 'R friction'])
    expect(foreignIn([`shown: ${words}`]), words).not.toEqual([]);
});

const SHARES = 6;
for (let share = 0; share < SHARES; share++)
  test(`every example’s panel, inspectors and What if speak as a textbook does (${share + 1})`, async ({ page }) => {
    test.setTimeout(240_000);
    const faults = [];
    for (const [id, title] of EXAMPLES.filter((_, i) => i % SHARES === share)) {
      const words = await wordsOfExample(page, id, title);
      expect(words).toContain('named: Selection');
      faults.push(...foreignIn(words).map((fault) => `${id}: ${fault}`));
    }
    expect(faults).toEqual([]);
  });

const select = (page, name) => page.getByRole('checkbox', { name: `Select ${name}`, exact: true }).click();
const motion = (page) => page.getByRole('combobox', { name: 'Motion' });
const chosen = (page) => motion(page).locator('option:checked');

for (const [id, part] of [
  ['incline-up', 'R'],
  ['bell-crank', 'R'],
  ['capstan', 'β₁'],
])
  test(`after Reverse the inspector tells the motion that is drawn, and sets it (${id})`, async ({ page }) => {
    await page.goto(`/#example=${id}`);
    await select(page, part);
    const results = page.getByRole('region', { name: 'Results' }).first();
    const [way, answers] = [await chosen(page).textContent(), await results.textContent()];
    await button(page, 'Reverse the motion').click();
    await expect(chosen(page)).toHaveText(/^about to/);
    await expect(chosen(page)).not.toHaveText(way);
    await expect(results).not.toHaveText(answers);
    await motion(page).selectOption({ label: way });
    await expect(chosen(page)).toHaveText(way);
    await expect(results).toHaveText(answers);
  });

test('a contact is given by the slope of its surface', async ({ page }) => {
  await page.goto('/#example=starts/slope');
  await select(page, 'R');
  await expect(field(page, 'Slope')).toHaveValue('25');
  await expect(field(page, 'Slope at R')).toHaveValue('25');
  await enter(page, 'Slope', '3:4');
  // P still pushes at 25°.
  const [slope, phi, push] = [Math.atan(0.75), Math.atan(0.3), (25 * Math.PI) / 180];
  await expectResult(page, 'P', (490.5 * Math.sin(slope + phi)) / Math.cos(slope + phi - push));
});

test('a formula is shown, and typed, with the figure’s letters', async ({ page }) => {
  await page.goto('/#example=incline-up');
  await select(page, 'R');
  await expect(field(page, 'Slope')).toHaveValue('α');
  await enter(page, 'Friction μ', '2 * μ');
  await expect(field(page, 'Friction μ')).toHaveValue('2 * μ');
  await expect.poll(() => storedText(page)).toContain('2 * mu');
});

test('New keeps nothing of the problem before it', async ({ page }) => {
  await page.goto('/#example=incline-up');
  for (const name of ['Show every result', 'Show directions and places', 'Reverse the motion', 'Working', 'What if'])
    await button(page, name).click();
  await page.getByLabel('Plot', { exact: true }).selectOption({ label: 'friction at R' });
  await button(page, 'New').click();
  await expect(page.locator('.what-if, .working')).toHaveCount(0);
  await button(page, 'Block on a slope').click();
  for (const name of ['Show every result', 'Show directions and places'])
    await expect(button(page, name)).toBeVisible();
  await button(page, 'What if').click();
  await expect(page.getByLabel('Plot', { exact: true })).toHaveValue('P');
});
