import type { ScreenVec, SpaceVec } from '../../../geometry/vec';
import { add, angleOf, direction, leftOf, lerp, ORIGIN, rotate, step, vec } from '../../../geometry/vec';
import { frictionAngle } from '../../construction/draft/element';
import { type Bench, HOUSING, METAL } from '../../figure/bench';
import { angleArc, DOWN, frictionCone, hatchedSurface, spotsAround } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { Style } from '../../figure/picture';
import type { MachinePicture } from '../../figure/space/element';
import type { Stage } from '../../figure/space/stage';
import type { Force } from '../../problem/force';
import { say, symbolName } from '../../text';
import { HUES, SEAT } from './construction';
import type { ScrewInputs } from './schema';

const MAX_THREADS = 26;

/** The screw stands above or beside its own unwrapped turn. Returns the middle of its top. */
function drawThread(
  bench: Bench,
  { meanDiameter: d, lead, starts, threadAngle }: ScrewInputs,
  base: SpaceVec,
): SpaceVec {
  const pitch = lead / starts;
  const height = Math.min(Math.max(1.7 * d, 1.3 * lead), MAX_THREADS * pitch + d, 4 * d);
  const depth = Math.min(0.5 * pitch, 0.24 * d) * (threadAngle > 45 ? 1.25 : 1);
  const [core, crest] = [(d - depth) / 2, (d + depth) / 2];
  const at = (x: number, y: number): SpaceVec => add(base, vec(x, y));
  const taper = Math.min(0.24 * pitch, ((depth / 2) * direction(threadAngle / 2).y) / direction(threadAngle / 2).x);
  const [root, tip] = [pitch / 4 + taper, pitch / 4 - taper];
  bench.box(at(-core, 0), at(core, height));
  const count = Math.min(MAX_THREADS, Math.floor((height - lead / 2 - 2 * root) / pitch) + 1);
  for (let i = 0; i < count; i++) {
    const [left, right] = [height - lead / 2 - root - i * pitch, height - root - i * pitch];
    const leftEnd = [at(-core, left - root), at(-crest, left - tip), at(-crest, left + tip), at(-core, left + root)];
    const rightEnd = [at(core, right + root), at(crest, right + tip), at(crest, right - tip), at(core, right - root)];
    bench.shape([...leftEnd, ...rightEnd], { ...METAL, width: 1, fill: i % starts ? 'otherBody' : 'steel' });
    if (i === Math.min(starts, count - 1))
      bench.from('unwrapped', () =>
        bench.line(at(-crest, left), at(crest, right), { stroke: hueInk(HUES.other), width: 2.6 }),
      );
  }
  bench.box(at(-0.95 * d, -0.16 * d), at(0.95 * d, 0.42 * d), HOUSING);
  hatchedSurface(bench.pen, bench.pen.at(at(-1.2 * d, -0.16 * d)), bench.pen.at(at(1.2 * d, -0.16 * d)), DOWN);
  bench.measure(at(-d / 2, 0.33 * d), at(d / 2, 0.33 * d), bench.named('d', d, 'length', 'meanDiameter'), DOWN);
  bench.gauge('meanDiameter', d, bench.pen.at(at(0, 0.33 * d)), bench.pen.at(at(d / 2, 0.33 * d)));
  return at(0, height);
}

/** The head, with its collar and lever if it has them. The lever is drawn shortened. */
function drawHead(bench: Bench, inputs: ScrewInputs, top: SpaceVec): void {
  const { meanDiameter: d, load, lever, collarDiameter, collarMu } = inputs;
  const { pen } = bench;
  const at = (x: number, y: number): SpaceVec => step(top, vec(x, y), d);
  const block = (half: number, low: number, high: number, style?: Style): void =>
    bench.box(at(-half, low), at(half, high), style);
  if (!Number.isNaN(lever)) {
    bench.box(at(-0.85, 0.14), at(2, 0.26), { ...METAL, fill: 'steel' });
    for (const x of [1.3, 1.38]) bench.line(at(x - 0.04, 0.07), at(x + 0.04, 0.33), { stroke: 'ink', width: 1 });
    bench.note(bench.named('l', lever, 'length', 'lever'), at(1.4, 0.05), DOWN);
    bench.gauge('lever', lever, pen.at(at(0, 0.2)), pen.at(at(2, 0.2)));
    const label = bench.named('F', bench.result('raiseEffort'), 'force');
    bench.from('lever', () =>
      bench.force(at(1.9, 0.26), direction(70), { pulls: true, hue: HUES.effort, kind: 'found', label }),
    );
  }
  block(0.62, 0, 0.4);
  const collared = collarMu > 0 && collarDiameter > 0;
  const collar = Math.min(1.2, collarDiameter / d / 2 + 0.15);
  if (collared) {
    block(collar, 0.4, 0.48, HOUSING);
    block(Math.max(collar, 0.55), 0.48, 0.62, HOUSING);
    pen.label(['collar'], spotsAround(pen.at(at(-Math.max(collar, 0.62), 0.48)), 180), { ink: 'muted', minor: true });
  }
  const label = bench.named('W', load || undefined, 'force', 'load');
  bench.force(at(0, collared ? 0.62 : 0.4), DOWN, { hue: HUES.load, label, input: ['load', load] });
  if (!Number.isNaN(lever)) return;
  const ring = (i: number): ScreenVec =>
    pen.at(at(0.92 * direction(150 + 9 * i).x, 0.24 + 0.2 * direction(150 + 9 * i).y));
  const arc = Array.from({ length: 23 }, (_, i) => ring(i));
  const ink = hueInk(HUES.effort);
  pen.path(arc, { stroke: ink, width: 2 });
  pen.arrow(ring(20), ring(24), { stroke: ink, width: 2 }, { hollow: true });
  const torque = bench.named('T', bench.isDone ? bench.result('raise') : undefined, 'moment');
  pen.label(torque, spotsAround(pen.at(at(0.95, 0.24)), 0), { ink });
}

function drawIncline(bench: Bench, { meanDiameter: d, lead, mu, threadAngle }: ScrewInputs): void {
  const { pen } = bench;
  const [foot, top] = [vec(Math.PI * d, 0), vec(Math.PI * d, lead)];
  const helix = angleOf(top);
  const seat = lerp(ORIGIN, top, SEAT);
  const onSlope = (x: number, y: number): SpaceVec => step(seat, rotate(vec(x, y), helix), d);
  bench.from('unwrapped', () => {
    pen.path([ORIGIN, foot, top].map(pen.at), { stroke: 'ink', width: 1 });
    const below = [0.85, 0.3].map((share) => ({ at: pen.at(lerp(ORIGIN, foot, share)), side: DOWN }));
    pen.note(say`π${symbolName('d')} = ${bench.amount(foot.x, 'length', 'meanDiameter')}`, below);
    const beside = { at: pen.at(lerp(foot, top, 0.5)), side: vec(1, 0) };
    pen.note(bench.named('L', lead, 'length', 'lead'), [beside, ...spotsAround(pen.at(top), 60, 10)]);
    const text = bench.named('alpha', helix, 'angle');
    angleArc(pen, { at: pen.at(ORIGIN), from: 0, sweep: helix, radius: pen.pixels(0.7 * d), text, major: true });
    bench.gauge('lead', lead, pen.at(foot), pen.at(top), true);
    bench.shape([onSlope(-0.25, 0), onSlope(0.25, 0), onSlope(0.25, 0.28), onSlope(-0.25, 0.28)], HOUSING);
  });
  const share = direction(threadAngle / 2).x;
  const phi = frictionAngle(mu / share);
  bench.from('cone', () => {
    const [pivot, axis, size] = [pen.at(seat), helix + 270, pen.px(54)];
    frictionCone(pen, pivot, axis, phi, size, hueInk(HUES.reaction));
    bench.handle('mu', step(pivot, direction(axis - phi), size), { kind: 'cone', pivot, axis: direction(axis), share });
  });
  bench.from('forces', () => {
    bench.force(seat, direction(90 + helix + phi), { hue: HUES.reaction, kind: 'found', label: [symbolName('R')] });
    bench.force(onSlope(-0.25, 0.18), vec(1, 0), { hue: HUES.effort, kind: 'found', label: [symbolName('P')] });
    bench.force(onSlope(0, 0.28), DOWN, { hue: HUES.load, label: [symbolName('W')] });
  });
}

const draw: MachinePicture<ScrewInputs>['draw'] = (bench, inputs) => {
  const { meanDiameter: d, lead } = inputs;
  const { width, height, camera } = bench.pen.view;
  const clearance = Math.min(2 * d, bench.pen.px(105) / camera.zoom);
  const base =
    width > 1.25 * height
      ? vec(-1.3 * d - 0.4 * clearance, -0.3 * d)
      : vec(Math.PI * d * 0.42, 0.62 * lead + 0.52 * d + clearance);
  drawHead(bench, inputs, drawThread(bench, inputs, base));
  drawIncline(bench, inputs);
};

/** The screw that exerts a force, along that force's line, with its handle at the far end. */
function drawAlong(stage: Stage, force: Force): void {
  const { pen, layout } = stage;
  if (force.angle === '?' || !force.at) return;
  const [along, size] = [direction(force.angle), stage.pixels(layout.unit)];
  const origin = stage.at(force.on, force.at);
  const at = (ahead: number, aside: number): ScreenVec =>
    step(step(origin, along, ahead * size), leftOf(along), aside * size);
  const style = { stroke: 'ink', width: 1.1, fill: 'steel' } as const;
  const bar = (from: number, to: number, half: number): void =>
    pen.path([at(from, -half), at(to, -half), at(to, half), at(from, half)], style, true);
  bar(-0.2, 2, 0.1);
  for (let ahead = 0.75; ahead < 1.95; ahead += 0.1)
    pen.line(at(ahead, -0.13), at(ahead + 0.05, 0.13), { stroke: 'ink', width: 1.1 });
  bar(-0.32, 0, 0.2);
  bar(-0.21, -0.11, 0.95);
}

export const screwPicture: MachinePicture<ScrewInputs> = {
  draw,
  needs: ['meanDiameter', 'lead', 'threadAngle', 'starts'],
  size: ({ meanDiameter }) => meanDiameter,
  along: drawAlong,
};
