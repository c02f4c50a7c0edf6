import { existsSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { preview } from 'vite';
import { launchOptions } from '../../scripts/browser.mjs';
import { analyse } from '../../src/check/analyse';
import { chapters } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { viewportIn } from '../../src/figure/arrangement';
import { drawFitted } from '../../src/figure/fitted';
import { checkFile } from '../../src/file/read';
import { packProblem } from '../../src/storage/packing';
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

function summary(times) {
  const sorted = times.toSorted((a, b) => a - b);
  const share = (part) => Number(sorted[Math.floor(part * sorted.length)].toFixed(2));
  return { median: share(0.5), p95: share(0.95) };
}
const meanOf = (values) => values.reduce((total, value) => total + value, 0) / values.length;
const both = ({ median, p95 }) => `${median.toFixed(1)} / ${p95.toFixed(1)}`;

/** Presses, and warms up. Gives a function that times more frames of the drag. */
async function held(page, at, { frames, reach }) {
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  await page.evaluate(timeDrag, { at, frames, reach });
  return (count = frames) => page.evaluate(timeDrag, { at, frames: count, reach, checks: false });
}

const drawn = (page) => page.locator('.handle').first().waitFor({ state: 'attached' });

async function centreOf(page, pick) {
  await drawn(page);
  const { x, y, width, height } = await (await pick(page)).boundingBox();
  await page.evaluate(() => meter.nextFrame());
  return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
}

const named = (name) => (page) => page.getByRole('button', { name, exact: true });
const linkTo = (count) => `#p=${packProblem(funicular(count), {})}`;
const pole = (forces) => ({ path: linkTo(forces), pick: named('Pole'), frames: FRAMES, reach: 40 });
const load = (forces) => ({ path: linkTo(forces), pick: named(/^(Tip|Size) of F₁$/), frames: FRAMES / 2, reach: 10 });
async function firstHandle(page) {
  // A belt on its own has no slope or load to drag.
  const usual = page.locator(HANDLES);
  return ((await usual.count()) ? usual : page.locator('.diagram.space .handle:is(.rim, .place)')).first();
}
const example = (id) => ({ path: `#example=${id}`, pick: firstHandle, frames: FRAMES / 2, reach: 14 });

const holding = (host, drag, use) =>
  inPage(host + drag.path, async (page, open) => {
    await open();
    return use(await held(page, await centreOf(page, drag.pick), drag));
  });
const dragOwn = (drag) => holding(address, drag, async (time) => summary(await time()));

/** The words on Varignon's two diagrams in the panes that the page gives them, each placed as a share of its pane. */
const labelsWith = (forces) =>
  inPage(linkTo(forces), async (page, open) => {
    await open();
    await drawn(page);
    const [scene, labels] = [sceneOf(analyse(checkFile(funicular(forces)))), []];
    for (const kind of ['space', 'force']) {
      const frame = viewportIn(await page.locator(`.diagram.${kind} .canvas`).boundingBox());
      for (const { runs, at } of drawFitted(kind, scene, frame)
        .finish()
        .shapes.filter((shape) => shape.runs))
        labels.push({
          words: runs.map(({ text }) => text).join(''),
          x: at.x / frame.width,
          y: at.y / frame.height,
          inPolygon: kind === 'force',
        });
    }
    return labels;
  });

const DRAGS = { load, pole };

const dragPeer = (dragged, forces, labels) =>
  inPage('peer.html', async (page, open) => {
    await open();
    await page.addScriptTag({ path: 'node_modules/jsxgraph/distrib/jsxgraphcore.js' });
    const at = await page.evaluate(drawInJsxGraph, {
      loads: loadsOf(forces),
      span: SPAN,
      width: 1050,
      height: 630,
      labels,
      dragged,
    });
    const time = await held(page, at, DRAGS[dragged](forces));
    return summary(await time());
  });

async function againstPeer(dragged) {
  const rows = [];
  for (const forces of FORCES) {
    // The two take turns, since a machine's speed drifts from one minute to the next.
    const [rounds, labels] = [[], await labelsWith(forces)];
    for (let round = 0; round < 3; round++) {
      const [own, peer] = [await dragOwn(DRAGS[dragged](forces)), await dragPeer(dragged, forces, labels)];
      rounds.push({ own, peer, ratio: peer.median / own.median });
    }
    const [least, middle, most] = rounds.sort((a, b) => a.ratio - b.ratio);
    rows.push({
      forces,
      labels: labels.length,
      Varignon: both(middle.own),
      JSXGraph: both(middle.peer),
      'times faster': `${middle.ratio.toFixed(1)} (${least.ratio.toFixed(1)} to ${most.ratio.toFixed(1)})`,
    });
  }
  console.log(`Dragging a funicular's ${dragged}, ms a frame (median / p95), in the middle round of three`);
  console.table(rows);
}

/** Two builds are held at once and take turns, a lap of the ellipse each, so that the machine's drift falls on both. */
const inTurns = (drag, first, second) =>
  inPage(first + drag.path, (one, openOne) =>
    inPage(second + drag.path, async (other, openOther) => {
      await Promise.all([openOne(), openOther()]);
      const timers = await Promise.all(
        [one, other].map(async (page) => held(page, await centreOf(page, drag.pick), drag)),
      );
      const times = [[], []];
      for (let round = 0; round < 4; round++)
        for (const side of round % 2 ? [1, 0] : [0, 1]) times[side].push(...(await timers[side](31)));
      return times;
    }),
  );

/** A build that lacks an example stays with the blank page, and puts its address back. */
const lackedBy = (host, ids) =>
  inPage(host, async (page, open) => {
    await open();
    await drawn(page);
    const lacked = [];
    for (const id of ids) {
      await page.goto(`${host}#new`);
      await page.waitForFunction(() => document.title.startsWith('My problem'));
      await page.goto(`${host}#example=${id}`);
      await page.waitForFunction(() => location.hash === '#new' || !document.title.startsWith('My problem'));
      if ((await page.title()).startsWith('My problem')) lacked.push(id);
    }
    return lacked;
  });

/** `only` names the drags to time, such as `load-50`, `pole-10` or an example. Without it, all are timed. */
async function againstBuild(folder, only) {
  const host = await serve(folder);
  const drags = new Map([
    ...FORCES.map((forces) => [`load-${forces}`, load(forces)]),
    ...FORCES.map((forces) => [`pole-${forces}`, pole(forces)]),
    ...EXAMPLES.map((id) => [id, example(id)]),
  ]);
  const unknown = only.find((name) => !drags.has(name));
  if (unknown) throw new Error(`There is no drag named ${unknown}.`);
  const names = only.length ? only : [...drags.keys()];
  const lacked = await lackedBy(
    host,
    names.filter((name) => EXAMPLES.includes(name)),
  );
  const [rows, ratios] = [[], []];
  for (const [index, name] of names.filter((each) => !lacked.includes(each)).entries()) {
    // The page that is opened first runs slower, so each build is first once, or for every other example of them all.
    const orders = only.length || !EXAMPLES.includes(name) ? [true, false] : [index % 2 === 0];
    const [own, other] = [[], []];
    for (const ownFirst of orders) {
      const times = await inTurns(drags.get(name), ...(ownFirst ? [address, host] : [host, address]));
      own.push(...times[ownFirst ? 0 : 1]);
      other.push(...times[ownFirst ? 1 : 0]);
    }
    // The mean counts the work that is done in only some of the frames, which the median passes over.
    const [median, mean] = [summary(other).median / summary(own).median, meanOf(other) / meanOf(own)];
    const times = { 'this build': both(summary(own)), 'the other': both(summary(other)) };
    rows.push({ name, ...times, 'times faster': median.toFixed(2), 'by the mean': mean.toFixed(2) });
    if (EXAMPLES.includes(name)) ratios.push({ median, mean });
  }
  console.log(`Against ${folder}, ms a frame (median / p95)`);
  console.table(rows);
  const overall = (key) => Math.exp(meanOf(ratios.map((each) => Math.log(each[key])))).toFixed(2);
  if (ratios.length)
    console.log(
      `As a geometric mean, ${ratios.length} examples are ${overall('median')} times faster, and ${overall('mean')} by their mean frames.`,
    );
  if (lacked.length) console.log(`Left out, as the other build lacks them: ${lacked.join(', ')}`);
}

async function everyExample() {
  const rows = [];
  for (const id of EXAMPLES) {
    const times = await dragOwn(example(id)).catch(({ message }) => ({ fault: message.slice(0, 60) }));
    rows.push({ id, ...times });
  }
  rows.push({ id: 'JSXGraph, a load of 50', ...(await dragPeer('load', 50, await labelsWith(50))) });
  console.log('Dragging the first handle of each example, ms a frame');
  console.table(rows.sort((a, b) => b.p95 - a.p95));
}

const longDrag = () =>
  inPage('#example=wedge-shifts-block', async (page, open) => {
    await open();
    const [session, at] = [await page.context().newCDPSession(page), await centreOf(page, named('Angle of wedge'))];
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
  peer: () => againstPeer('load'),
  pole: () => againstPeer('pole'),
  examples: everyExample,
  memory: longDrag,
}))
  if (wanted(part)) await run();
await browser.close();
for (const server of servers) await server.close();
