/** What a store of the page's database holds, by key: a record's text, or a blob's size. */
export const storedIn = (page, name = 'records') =>
  page.evaluate(async (store) => {
    if (!(await indexedDB.databases()).length) return {};
    const done = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    const database = await done(indexedDB.open('varignon'));
    const held = database.transaction(store).objectStore(store);
    const [keys, values] = await Promise.all([done(held.getAllKeys()), done(held.getAll())]);
    database.close();
    return Object.fromEntries(keys.map((key, i) => [key, values[i] instanceof Blob ? values[i].size : values[i].text]));
  }, name);

export const storedText = async (page) => Object.values(await storedIn(page)).join();

/** The records and the journal's lines that are in localStorage. */
export const localKeys = (page) =>
  page.evaluate(() =>
    Object.keys(localStorage)
      .filter((key) => /varignon\.\w+\./.test(key))
      .sort(),
  );
