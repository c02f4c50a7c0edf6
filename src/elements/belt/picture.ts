import { piecesFor } from '../../../geometry/spiral';
import { add, direction, negate, ORIGIN, type SpaceVec, scale, step, type Vec, vec } from '../../../geometry/vec';
import { frictionAngle } from '../../construction/draft/element';
import { type Bench, HOUSING, METAL } from '../../figure/bench';
import { angleArc, DOWN, frictionCone, markPoint, REFERENCE_LINE } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { forceName, numberAmount, say, symbolName } from '../../text';
import { HUES, slackAngle } from './construction';
import type { BeltInputs } from './schema';

const BELT = { stroke: 'ink', width: 3.2 } as const;
const STRAND = 1.25;

/** The belt in its groove, seen in section. */
function drawGroove(bench: Bench, groove: number, centre: SpaceVec): void {
  const flank = direction(90 - groove / 2);
  const half = (height: number): number => 0.07 + Math.min(0.5, (height * flank.x) / flank.y);
  const at = (x: number, y: number): SpaceVec => add(centre, vec(x, y));
  const width = half(0.42) + 0.1;
  const right = [at(width, -0.1), at(width, 0.42), at(half(0.42), 0.42), at(half(0), 0)];
  bench.shape([at(-width, -0.1), ...right, at(-half(0), 0), at(-half(0.42), 0.42), at(-width, 0.42)]);
  const section = [at(-half(0.12), 0.12), at(half(0.12), 0.12), at(half(0.38), 0.38), at(-half(0.38), 0.38)];
  bench.shape(section, { stroke: 'ink', fill: 'ground' });
  bench.note(say`groove ${bench.amount(groove, 'angle', 'groove')}`, at(0, -0.1), DOWN);
}

/** An input, or else what was found for it. */
const knownValue = (bench: Bench, inputs: BeltInputs, name: 'tight' | 'slack' | 'mu' | 'wrap'): number | undefined =>
  Number.isNaN(inputs[name]) ? bench.result(name) : inputs[name];

function drawTension(bench: Bench, inputs: BeltInputs, name: 'slack' | 'tight', end: SpaceVec, along: Vec): void {
  const [tied, isSought] = [bench.machine.ties?.[name], bench.machine.unknown === name];
  const value = !isSought || bench.isDone ? knownValue(bench, inputs, name) : undefined;
  const label =
    tied === undefined
      ? bench.named(name === 'slack' ? 'T1' : 'T2', value, 'force', name)
      : say`${forceName(tied)}, ${name}`;
  const kind = tied === undefined && !isSought ? 'known' : bench.isDone ? 'found' : 'unknown';
  bench.force(end, along, { pulls: true, hue: HUES[name], label, kind, input: [name, inputs[name]] });
}

/** The wrap cut into pieces: the first one's friction cone, and then the drum's push on each. */
function drawPieces(bench: Bench, inputs: BeltInputs, start: number, wrap: number): void {
  const { pen } = bench;
  const [ink, share] = [hueInk(HUES.reaction), direction(inputs.groove / 2).y];
  const phi = frictionAngle((knownValue(bench, inputs, 'mu') ?? 0) / share);
  const pieces = piecesFor(wrap, phi, bench.scene.pieces);
  const piece = wrap / pieces;
  bench.from('cone', () => {
    const [pivot, axis, size] = [pen.at(direction(start + piece / 2)), start + piece / 2 + 180, pen.pixels(0.42)];
    frictionCone(pen, pivot, axis, phi, size, ink);
    bench.handle('mu', step(pivot, direction(axis + phi), size), { kind: 'cone', pivot, axis: direction(axis), share });
  });
  bench.from('pieces', () => {
    for (let i = 0; i < pieces && i * piece < 359.9; i++) {
      const [edge, middle] = [direction(start + i * piece), start + (i + 0.5) * piece];
      const tip = pen.at(direction(middle));
      const tail = step(tip, direction(middle - phi), pen.pixels(-0.3));
      if (piece > 6) pen.arrow(tail, tip, { stroke: ink, width: 1.3 }, { head: 9, hollow: true });
      bench.line(scale(edge, 0.96), scale(edge, 1.08), { stroke: ink, width: 1 });
    }
  });
}

function draw(bench: Bench, inputs: BeltInputs): void {
  const { pen, machine } = bench;
  const wrap = knownValue(bench, inputs, 'wrap') ?? 180;
  const start = slackAngle(wrap) - 90;
  const centre = pen.at(ORIGIN);
  // Turns lie side by side on a real drum; here each is drawn outside the last, so that they can be counted.
  const spread = wrap > 350 ? Math.min(0.075, 250 / wrap) / 360 : 0;
  const onBelt = (angle: number): SpaceVec => scale(direction(start + angle), 1.02 + spread * angle);
  const count = Math.ceil(wrap / (wrap > 3600 ? 15 : 4)) + 1;
  const wrapped = Array.from({ length: count + 1 }, (_, i) => onBelt((wrap * i) / count));
  const [slack, tight] = [negate(direction(start + 90)), direction(start + wrap + 90)];
  const [slackEnd, tightEnd] = [step(onBelt(0), slack, STRAND), step(onBelt(wrap), tight, STRAND)];
  pen.circle(centre, pen.pixels(1), wrap > 350 ? HOUSING : METAL);
  markPoint(pen, centre);
  pen.path([slackEnd, ...wrapped, tightEnd].map(pen.at), BELT);
  drawTension(bench, inputs, 'slack', slackEnd, slack);
  drawTension(bench, inputs, 'tight', tightEnd, tight);

  const turns =
    wrap > 360 ? say`${numberAmount(wrap / 360, [machine.id, 'wrap'], 3)} turns` : bench.amount(wrap, 'angle', 'wrap');
  const text =
    machine.unknown !== 'wrap' || bench.isDone ? say`${symbolName('beta')} = ${turns}` : [symbolName('beta')];
  if (wrap < 360) {
    for (const angle of [0, wrap]) bench.line(ORIGIN, onBelt(angle), REFERENCE_LINE);
    angleArc(pen, { at: centre, from: start, sweep: wrap, radius: pen.pixels(0.16), text, major: true });
  } else bench.note(text, ORIGIN, DOWN);
  bench.handle('wrap', pen.at(onBelt(wrap)), { kind: 'wind', input: 'wrap', pivot: centre, gain: 2 }, true);
  if (inputs.groove < 180) drawGroove(bench, inputs.groove, vec(0, -2.05));
  drawPieces(bench, inputs, start, wrap);
}

export const beltPicture: MachinePicture<BeltInputs> = { draw, needs: ['groove'] };
