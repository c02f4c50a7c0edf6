import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../../scripts/browser.mjs';
import { packProblem } from '../../src/editor/link';
import { chapters } from '../../src/examples';
import { drawInJsxGraph } from './peer';
import { funicular, loadsOf, SPAN } from './problems';
import { meterFrames, timeDrag } from './timing';

/** As many again go before these, untimed, to warm the compiler up. */
const FRAMES = 240;
const HANDLES = '.handle.leading:not(.flip), .diagram.space .handle:is(.turn, .stretch, .gauge)';
const [, , ...words] = process.argv;
const wanted = (part) => words.length === 0 || words.includes(part);
const EXAMPLES = chapters().flatMap(({ examples }) => examples.map(({ id }) => id));
const FORCES = [10, 50, 200];

// Without these headers the page's clock is coarsened to 0.1 ms.
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const servers = [];
async function serve(outDir) {
  if (!existsSync(`${outDir}/index.html`)) throw new Error(`There is no built app in ${outDir}.`);
  servers.push(
    await preview({ build: { outDir }, preview: { host: '127.0.0.1', port: 0, headers }, logLevel: 'silent' }),
  );
  return servers.at(-1).resolvedUrls.local[0];
}
const address = await serve('dist/app');
const browser = await chromium.launch(await launchOptions());

async function inPage(path, use) {
  const page = await browser.newPage({
    viewport: { width: 1440, height: 860 },
    reducedMotion: 'reduce',
    serviceWorkers: 'block',
  });
  page.setDefaultTimeout(10_000);
  await page.addInitScript(meterFrames);
  await page.route('**/peer.html', (route) => route.fulfill({ headers, contentType: 'text/html', body: '<body>' }));
  const result = await use(page, () => page.goto(new URL(path, address).href));
  await page.close();
  return result;
}

async function held(page, at, frames = FRAMES, reach = 40) {
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  const times = (await page.evaluate(timeDrag, { at, frames: 2 * frames, reach })).slice(frames).sort((a, b) => a - b);
  const share = (part) => Number(times[Math.floor(part * times.length)].toFixed(2));
  return { median: share(0.5), p95: share(0.95) };
}

async function centreOf(handle) {
  await handle.page().locator('.handle').first().waitFor({ state: 'attached' });
  const { x, y, width, height } = await handle.boundingBox();
  await handle.page().evaluate(() => meter.nextFrame());
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

const dragIn = (path, pick, ...more) =>
  inPage(path, async (page, open) => {
    await open();
    return held(page, await centreOf(pick(page)), ...more);
  });
const named = (name) => (page) => page.getByRole('button', { name, exact: true });
const linkTo = (count) => `#p=${packProblem(funicular(count), {})}`;
const dragPole = (forces, host = '') => dragIn(host + linkTo(forces), named('Pole'));
const dragLoad = (forces, host = '') => dragIn(host + linkTo(forces), named('Size of F₁'), FRAMES / 2, 10);
const dragExample = (id, host = '') =>
  dragIn(`${host}#example=${id}`, (page) => page.locator(HANDLES).first(), FRAMES / 2, 14);

/** The two take turns, since a machine's speed drifts from one minute to the next. Gives the middle round of three. */
async function inTurns(dragOwn, dragOther) {
  const rounds = [];
  for (let round = 0; round < 3; round++) {
    const [own, other] =
      round % 2 ? [await dragOther(), await dragOwn()].reverse() : [await dragOwn(), await dragOther()];
    rounds.push({ own, other, ratio: other.median / own.median });
  }
  const [least, middle, most] = rounds.sort((a, b) => a.ratio - b.ratio);
  return { ...middle, faster: `${middle.ratio.toFixed(2)} (${least.ratio.toFixed(2)} to ${most.ratio.toFixed(2)})` };
}
const both = ({ median, p95 }) => `${median.toFixed(1)} / ${p95.toFixed(1)}`;

const dragPeer = (forces) =>
  inPage('peer.html', async (page, open) => {
    await open();
    await page.addScriptTag({ path: 'node_modules/jsxgraph/distrib/jsxgraphcore.js' });
    const size = { width: 1050, height: 630 };
    const times = await held(
      page,
      await page.evaluate(drawInJsxGraph, { loads: loadsOf(forces), span: SPAN, ...size }),
    );
    return times;
  });

async function againstPeer() {
  const rows = [];
  for (const forces of FORCES) {
    const { own, other, faster } = await inTurns(
      () => dragPole(forces),
      () => dragPeer(forces),
    );
    const load = await dragLoad(forces);
    rows.push({ forces, pole: both(own), JSXGraph: both(other), 'times faster': faster, 'a load': both(load) });
  }
  console.log('Dragging a funicular, ms a frame (median / p95), in the middle round of three');
  console.table(rows);
}

/** `only` names the drags to time, such as `load-50`, `pole-10` or an example. Without it, all are timed. */
async function againstBuild(folder, only) {
  const host = await serve(folder);
  const drags = new Map([
    ...FORCES.map((forces) => [`load-${forces}`, (host) => dragLoad(forces, host)]),
    ...FORCES.map((forces) => [`pole-${forces}`, (host) => dragPole(forces, host)]),
    ...EXAMPLES.map((id) => [id, (host) => dragExample(id, host)]),
  ]);
  const unknown = only.find((name) => !drags.has(name));
  if (unknown) throw new Error(`There is no drag named ${unknown}.`);
  const [rows, logs] = [[], []];
  for (const name of only.length ? only : drags.keys()) {
    const drag = drags.get(name);
    const { own, other, ratio, faster } = await inTurns(
      () => drag(address),
      () => drag(host),
    );
    rows.push({ name, 'this build': both(own), 'the other': both(other), 'times faster': faster });
    if (EXAMPLES.includes(name)) logs.push(Math.log(ratio));
  }
  console.log(`Against ${folder}, ms a frame (median / p95), in the middle round of three`);
  console.table(rows);
  const mean = Math.exp(logs.reduce((total, log) => total + log, 0) / logs.length);
  if (logs.length) console.log(`The examples are ${mean.toFixed(2)} times faster, as a geometric mean.`);
}

async function everyExample() {
  const rows = [];
  for (const id of EXAMPLES) {
    const times = await dragExample(id).catch(({ message }) => ({ fault: message.slice(0, 60) }));
    rows.push({ id, ...times });
  }
  console.log('Dragging the first handle of each example, ms a frame');
  console.table(rows.sort((a, b) => b.p95 - a.p95));
}

const longDrag = () =>
  inPage('#example=wedge-shifts-block', async (page, open) => {
    await open();
    const [session, at] = [await page.context().newCDPSession(page), await centreOf(named('Angle of wedge')(page))];
    await page.mouse.move(at.x, at.y);
    await page.mouse.down();
    const heaps = [];
    for (let round = 0; round < 5; round++) {
      await page.evaluate(timeDrag, { at, frames: 1000, reach: 14 });
      await session.send('HeapProfiler.collectGarbage');
      heaps.push(((await session.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1));
    }
    console.log(`Heap after each 1000 frames of one drag: ${heaps.join(', ')} MB`);
  });

const firstDrawing = () =>
  inPage('', async (page, open) => {
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    await open();
    await page.locator('canvas').first().waitFor();
    const bytes = (await Promise.all(scripts)).reduce((total, script) => total + gzipSync(script).length, 0);
    console.log(`Script loaded by the first drawing: ${(bytes / 1000).toFixed(1)} kB gzipped`);
  });

console.log(`Chromium ${browser.version()}`);
if (words[0] === 'against') await againstBuild(words[1], words.slice(2));
for (const [part, run] of Object.entries({
  size: firstDrawing,
  peer: againstPeer,
  examples: everyExample,
  memory: longDrag,
}))
  if (wanted(part)) await run();
await browser.close();
for (const server of servers) await server.close();
