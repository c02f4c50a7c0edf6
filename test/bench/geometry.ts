// What flatten-js would add to a drag frame in place of each operation that geometry/ keeps for speed.
import { Session } from 'node:inspector/promises';
import Flatten from '@flatten-js/core';
import { UnitScale } from '../../geometry/flat';
import { lineAlong, meet } from '../../geometry/line';
import { boxAround, contains, cutOff, sharesInside, signedArea } from '../../geometry/polygon';
import * as vector from '../../geometry/vec';
import { analyse } from '../../src/check/analyse';
import { chapters } from '../../src/examples';
import { sceneOf } from '../../src/export/scene-of';
import { drawDiagram, fitCamera } from '../../src/figure/diagram';
import { checkFile } from '../../src/file/read';
import { funicular } from './problems';

const { vec } = vector;
const [a, b, c] = [vec(0.3, 0.4), vec(5.1, 1.7), vec(2.2, 1.9)];
const segment = [a, b];
const corners = [vec(0.1, 0.2), vec(4.1, 0.3), vec(4.2, 3.1), vec(0.2, 3.2)];

const arrow = ({ x, y }) => new Flatten.Vector(x, y);
const point = ({ x, y }) => new Flatten.Point(x, y);
const plain = ({ x, y }) => vec(x, y);
// Made once, which flatters flatten-js.
const scaled = new UnitScale(a, vector.distance(a, b));
const polygon = (all) => new Flatten.Polygon(all.map((corner) => scaled.point(corner)));

/** Our function, its arguments, and the least that flatten-js would have to do in its place. */
const RIVALS = [
  [vector.add, [a, b], (p, q) => plain(arrow(p).add(arrow(q)))],
  [vector.sub, [a, b], (p, q) => plain(arrow(p).subtract(arrow(q)))],
  [vector.scale, [a, 1.5], (p, k) => plain(arrow(p).multiply(k))],
  [vector.step, [a, b, 1.5], (p, q, k) => plain(arrow(p).add(arrow(q).multiply(k)))],
  [vector.dot, [a, b], (p, q) => arrow(p).dot(arrow(q))],
  [vector.cross, [a, b], (p, q) => arrow(p).cross(arrow(q))],
  [vector.length, [a], (p) => arrow(p).length],
  [vector.leftOf, [a], (p) => plain(arrow(p).rotate90CCW())],
  [vector.distance, [a, b], (p, q) => point(p).distanceTo(point(q))[0]],
  [meet, [lineAlong(a, b), lineAlong(c, a)], (p, q) => scaled.line(p).intersect(scaled.line(q))],
  [boxAround, [corners], (all) => all.reduce((box, p) => box.merge(point(p).box), new Flatten.Box())],
  [signedArea, [corners], (all) => polygon(all).area()],
  [contains, [corners, c], (all, p) => polygon(all).contains(scaled.point(p))],
  [cutOff, [corners, c, b], (all, p, out) => polygon(all).cutWithLine(new Flatten.Line(scaled.point(p), arrow(out)))],
  [sharesInside, [corners, segment], (all, ends) => polygon(all).intersect(scaled.segment(ends))],
];

const examples = new Map(chapters().flatMap((chapter) => chapter.examples.map(({ id, file }) => [id, file])));
const PROBLEMS = [
  ...['wedge-lifts-block', 'ladder', 'slider-crank', 'truss-pratt'].map((id) => [id, examples.get(id)]),
  ['50 forces', checkFile(funicular(50))],
  ['50 forces, zoomed ×3', checkFile(funicular(50)), 3],
];

/** Each move of a drag solves a fresh file, and draws it under the same cameras. */
function frameOf(file, closer = 1) {
  const viewport = { width: 560, height: 620, magnify: 1 };
  const views = ['space', 'force'].map((kind) => {
    const camera = fitCamera(kind, sceneOf(analyse(file)), viewport);
    return [kind, { ...viewport, camera: { ...camera, zoom: closer * camera.zoom } }];
  });
  return () => {
    const scene = sceneOf(analyse({ ...file }));
    return views.map(([kind, view]) => drawDiagram(kind, scene, view).finish());
  };
}

/** Microseconds a call, in the best of many batches. */
function timeOf(work, args, runs) {
  const kept = [];
  const batches = Array.from({ length: 25 }, () => {
    const began = performance.now();
    for (let i = 0; i < runs; i++) kept[0] = work(...args);
    return performance.now() - began;
  });
  return (1e3 * Math.min(...batches)) / runs;
}

const session = new Session();
session.connect();
await session.post('Profiler.enable');
await session.post('Profiler.startPreciseCoverage', { callCount: true });
const frames = [];
for (const [name, ...problem] of PROBLEMS) {
  const frame = frameOf(...problem);
  await session.post('Profiler.takePreciseCoverage');
  frame();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  frames.push({ name, frame, ran: result.flatMap(({ functions }) => functions) });
}
await session.post('Profiler.stopPreciseCoverage');

/** flatten-js has methods of the same names, so the length of the source is matched too. */
const callsOf = (ours, ran) =>
  ran.find(
    ({ functionName, ranges: [{ startOffset, endOffset }] }) =>
      functionName === ours.name && endOffset - startOffset === String(ours).length,
  )?.ranges[0].count ?? 0;

const timed = frames.map((each) => ({ ...each, time: timeOf(each.frame, [], 20) }));
console.table(timed.map(({ name, time }) => ({ problem: name, frame: `${(time / 1e3).toFixed(2)} ms` })));
console.table(
  RIVALS.map(([ours, args, theirs]) => {
    const [before, after] = [ours, theirs].map((work) => timeOf(work, args, 1000));
    const costs = timed.map(({ name, ran, time }) => {
      const calls = callsOf(ours, ran);
      return [name, `${calls} calls, ${((100 * calls * (after - before)) / time).toFixed(1)} %`];
    });
    return { operation: ours.name, µs: `${before.toFixed(2)} → ${after.toFixed(2)}`, ...Object.fromEntries(costs) };
  }),
);
