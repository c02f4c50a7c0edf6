import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../../scripts/browser.mjs';
import { chapters } from '../../src/examples';
import { packProblem } from '../../src/storage/link';
import { drawInJsxGraph } from './peer';
import { funicular, loadsOf, SPAN } from './problems';
import { meterFrames, timeDrag } from './timing';

/** As many again go before these, untimed, to warm the compiler up. */
const FRAMES = 240;
const HANDLES = '.handle.leading:not(.flip), .diagram.space .handle:is(.turn, .stretch, .gauge)';
const wanted = (part) => process.argv.length < 3 || process.argv.includes(part);

// Without these headers the page's clock is coarsened to 0.1 ms.
const headers = { 'Cross-Origin-Opener-Policy': 'same-origin', 'Cross-Origin-Embedder-Policy': 'require-corp' };
const server = await preview({ preview: { host: '127.0.0.1', port: 0, headers }, logLevel: 'silent' });
const [address] = server.resolvedUrls.local;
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
  const result = await use(page, () => page.goto(address + path));
  await page.close();
  return result;
}

async function held(page, at, frames = FRAMES, reach = 40) {
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  const times = (await page.evaluate(timeDrag, { at, frames: 2 * frames, reach })).slice(frames).sort((a, b) => a - b);
  const share = (part) => Number(times[Math.floor(part * times.length)].toFixed(1));
  return { median: share(0.5), p95: share(0.95) };
}

async function centreOf(handle) {
  await handle.page().locator('.handle').first().waitFor({ state: 'attached' });
  const { x, y, width, height } = await handle.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

const dragIn = (path, pick, ...more) =>
  inPage(path, async (page, open) => {
    await open();
    return held(page, await centreOf(pick(page)), ...more);
  });
const named = (name) => (page) => page.getByRole('button', { name, exact: true });
const linkTo = (count) => `#p=${packProblem(funicular(count), {})}`;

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
  for (const forces of [10, 50, 200]) {
    // The two take turns, since a machine's speed drifts from one minute to the next.
    const rounds = [];
    for (let round = 0; round < 3; round++) {
      const [own, peer] = [await dragIn(linkTo(forces), named('Pole')), await dragPeer(forces)];
      rounds.push({ own, peer, ratio: peer.median / own.median });
    }
    const [least, middle, most] = rounds.sort((a, b) => a.ratio - b.ratio);
    const load = await dragIn(linkTo(forces), named('Size of F₁'), FRAMES / 2, 10);
    const both = ({ median, p95 }) => `${median} / ${p95}`;
    rows.push({
      forces,
      pole: both(middle.own),
      JSXGraph: both(middle.peer),
      'times faster': `${middle.ratio.toFixed(1)} (${least.ratio.toFixed(1)} to ${most.ratio.toFixed(1)})`,
      'a load': both(load),
    });
  }
  console.log('Dragging a funicular, ms a frame (median / p95), in the middle round of three');
  console.table(rows);
}

async function everyExample() {
  const rows = [];
  for (const { id } of chapters().flatMap(({ examples }) => examples)) {
    const times = await dragIn(`#example=${id}`, (page) => page.locator(HANDLES).first(), FRAMES / 2, 14).catch(
      ({ message }) => ({ fault: message.slice(0, 60) }),
    );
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
for (const [part, run] of Object.entries({
  size: firstDrawing,
  peer: againstPeer,
  examples: everyExample,
  memory: longDrag,
}))
  if (wanted(part)) await run();
await browser.close();
await server.close();
