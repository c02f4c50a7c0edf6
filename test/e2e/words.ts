/** Every piece of the page that is read or heard: each block of text, with a subscript marked by ‸, and each name. */
function wordsOn() {
  const textOf = (node) =>
    node.nodeType === Node.TEXT_NODE
      ? node.data
      : node.tagName === 'SUB'
        ? `‸${node.textContent}`
        : node.matches?.('select, svg, math, kbd')
          ? ' '
          : [...node.childNodes].map(textOf).join('');
  const blocks =
    'p, h2, h3, th, label, legend, summary, option, button, li:not(:has(li)), .property > span, .given-name, .row > span';
  const names = ['aria-label', 'aria-description', 'title', 'placeholder'];
  return [
    ...[...document.querySelectorAll(blocks)].map((each) => `shown: ${textOf(each).trim()}`),
    ...[...document.querySelectorAll('input[type=text]')].map(({ value }) => `value: ${value}`),
    ...names.flatMap((name) =>
      [...document.querySelectorAll(`[${name}]`)].map((each) => `named: ${each.getAttribute(name)}`),
    ),
  ];
}

/** Opens all that an example's page can show, selects each of its parts in turn, and gathers the words. */
export async function wordsOfExample(page, id, title) {
  await page.goto(`/#example=${id}`);
  await page.getByRole('heading', { name: title, exact: true, level: 1 }).waitFor();
  await page.locator('.outline-item').first().waitFor();
  await page.evaluate(() => {
    for (const more of document.querySelectorAll('.more[aria-expanded=false]')) more.click();
  });
  const words = new Set();
  const gather = async () => {
    for (const each of await page.evaluate(wordsOn)) words.add(each);
  };
  for (const part of await page.locator('.outline-item button').all()) {
    await part.dispatchEvent('click');
    await page.locator('.inspector').waitFor();
    await gather();
  }
  await page.getByRole('button', { name: 'What if', exact: true }).dispatchEvent('click');
  await page.locator('.what-if').waitFor();
  await gather();
  await page.getByRole('button', { name: 'What if', exact: true }).dispatchEvent('click');
  return [...words];
}
