import { add, direction, negate, ORIGIN, type SpaceVec, scale, step, vec } from '../../../geometry/vec';
import { frictionAngle } from '../../construction/draft/element';
import { type Bench, HOUSING, METAL } from '../../figure/bench';
import { angleArc, DOWN, frictionCone, markPoint } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { forceName, formatAngle, formatNumber, type Phrase, say, symbolName } from '../../text';
import { HUES, piecesFor, slackAngle } from './construction';
import type { BeltInputs } from './schema';

const BELT = { stroke: 'ink', width: 3.2 } as const;
const STRAND = 1.25;

/** The belt in its groove, seen in section. */
function drawGroove(bench: Bench, groove: number, centre: SpaceVec): void {
  const flank = direction(90 - groove / 2);
  const half = (height: number): number => 0.07 + Math.min(0.5, (height * flank.x) / flank.y);
  const at = (x: number, y: number): SpaceVec => add(centre, vec(x, y));
  const width = half(0.42) + 0.1;
  bench.shape([
    at(-width, -0.1),
    at(width, -0.1),
    at(width, 0.42),
    at(half(0.42), 0.42),
    at(half(0), 0),
    at(-half(0), 0),
    at(-half(0.42), 0.42),
    at(-width, 0.42),
  ]);
  bench.shape([at(-half(0.12), 0.12), at(half(0.12), 0.12), at(half(0.38), 0.38), at(-half(0.38), 0.38)], {
    stroke: 'ink',
    fill: 'ground',
  });
  bench.pen.label([`groove ${formatAngle(groove)}`], [{ at: bench.pen.at(at(0, -0.1)), side: DOWN }], { size: 15 });
}

const draw: MachinePicture<BeltInputs>['draw'] = (bench, inputs) => {
  const { pen, machine } = bench;
  const value = (name: 'tight' | 'slack' | 'mu' | 'wrap'): number | undefined =>
    Number.isNaN(inputs[name]) ? bench.result(name) : inputs[name];
  const wrap = value('wrap') ?? 180;
  const phi = frictionAngle((value('mu') ?? 0) / direction(inputs.groove / 2).y);
  const start = slackAngle(wrap) - 90;
  const centre = pen.at(ORIGIN);
  const zoom = pen.view.camera.zoom;
  // Turns lie side by side on a real drum; here each is drawn outside the last, so that they can be counted.
  const spread = wrap > 350 ? Math.min(0.075, 250 / wrap) / 360 : 0;
  const onBelt = (angle: number): SpaceVec => scale(direction(start + angle), 1.02 + spread * angle);
  const count = Math.ceil(wrap / (wrap > 3600 ? 15 : 4)) + 1;
  const [slackEnd, tightEnd] = [
    step(onBelt(0), direction(start + 90), -STRAND),
    step(onBelt(wrap), direction(start + wrap + 90), STRAND),
  ];

  pen.circle(centre, zoom, wrap > 350 ? HOUSING : METAL);
  markPoint(pen, centre);
  pen.path(
    [slackEnd, ...Array.from({ length: count + 1 }, (_, i) => onBelt((wrap * i) / count)), tightEnd].map((point) =>
      pen.at(point),
    ),
    BELT,
  );
  const shown = (name: 'tight' | 'slack' | 'wrap'): boolean => machine.unknown !== name || bench.isDone;
  for (const [name, symbol, end, along] of [
    ['slack', 'T1', slackEnd, negate(direction(start + 90))],
    ['tight', 'T2', tightEnd, direction(start + wrap + 90)],
  ] as const) {
    const tied = machine.ties?.[name];
    const label: Phrase =
      tied === undefined
        ? bench.named(symbol, shown(name) ? value(name) : undefined, 'force')
        : say`${forceName(tied)}, ${name}`;
    const kind = tied === undefined && machine.unknown !== name ? 'known' : bench.isDone ? 'found' : 'unknown';
    bench.force(end, along, { pulls: true, hue: HUES[name], label, kind, input: [name, inputs[name]] });
  }
  const turns = wrap > 360 ? `${formatNumber(wrap / 360, 3)} turns` : formatAngle(wrap);
  const text = shown('wrap') ? say`${symbolName('beta')} = ${turns}` : [symbolName('beta')];
  for (const angle of wrap < 360 ? [0, wrap] : [])
    pen.line(centre, pen.at(onBelt(angle)), { stroke: 'muted', width: 0.8, dash: [3, 3] });
  if (wrap < 360)
    angleArc(pen, { at: centre, from: start, sweep: wrap, radius: 0.16 * zoom, ink: 'ink', text, major: true });
  else pen.label(text, [{ at: centre, side: DOWN }], { size: 15 });
  bench.handle('wrap', pen.at(onBelt(wrap)), { kind: 'wind', input: 'wrap', pivot: centre, gain: 2 }, true);
  if (inputs.groove < 180) drawGroove(bench, inputs.groove, vec(0, -2.05));

  const ink = hueInk(HUES.reaction);
  const pieces = piecesFor(wrap, phi, bench.scene.pieces);
  const piece = wrap / pieces;
  bench.from('cone', () => {
    const [at, axis] = [pen.at(scale(direction(start + piece / 2), 1)), start + piece / 2 + 180];
    frictionCone(pen, at, axis, phi, 0.42 * zoom, ink);
    bench.handle('mu', step(at, direction(axis + phi), 0.42 * zoom), {
      kind: 'cone',
      pivot: at,
      axis: direction(axis),
      share: direction(inputs.groove / 2).y,
    });
  });
  bench.from('pieces', () => {
    for (let i = 0; i < pieces && i * piece < 359.9; i++) {
      const middle = start + (i + 0.5) * piece;
      const at = pen.at(direction(middle));
      if (piece > 6)
        pen.arrow(
          step(at, direction(middle - phi), -0.3 * zoom),
          at,
          { stroke: ink, width: 1.3 },
          { head: 9, hollow: true },
        );
      pen.line(pen.at(scale(direction(start + i * piece), 0.96)), pen.at(scale(direction(start + i * piece), 1.08)), {
        stroke: ink,
        width: 1,
      });
    }
  });
};

export const beltPicture: MachinePicture<BeltInputs> = { draw, needs: ['groove'] };
