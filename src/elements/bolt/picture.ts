import { vec } from '../../../geometry/vec';
import { HOUSING } from '../../figure/bench';
import { CENTRE_LINE, DOWN, spotsAround, UP } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { Style } from '../../figure/picture';
import type { MachinePicture } from '../../figure/space/element';
import { say, symbolName } from '../../text';
import { HUES } from './construction';
import type { BoltInputs } from './schema';

const draw: MachinePicture<BoltInputs>['draw'] = (bench, { load, preload }) => {
  const { pen } = bench;
  const [squeeze, opensAt] = [-(bench.result('memberForce') ?? 0), bench.result('separationLoad') ?? 0];
  // The gap is much enlarged, as a real one is too fine to see.
  const gap = bench.isDone && load > opensAt ? Math.min(0.3, 0.06 + (0.3 * (load - opensAt)) / load) : 0;
  const box = (left: number, low: number, right: number, high: number, style?: Style): void =>
    bench.box(vec(left, low), vec(right, high), style);
  const face = 0.9 + gap;

  for (const side of [-1, 1]) for (const way of [-1, 1]) box(side * 0.46, way * gap, side * 2.3, way * face, HOUSING);
  box(-0.38, -face - 0.95, 0.38, face);
  for (let y = -face - 0.88; y < -face + 0.4; y += 0.13)
    bench.line(vec(-0.38, y), vec(0.38, y + 0.065), { stroke: 'ground', width: 0.9 });
  for (const half of [0.75, 0.36]) box(-half, face, half, face + 0.5);
  for (const half of [0.75, 0.36]) box(-half, -face - 0.58, half, -face);
  bench.line(vec(0, -face - 1.1), vec(0, face + 0.65), CENTRE_LINE);

  const tension = bench.isDone
    ? bench.named('Fb', bench.result('boltForce'), 'force')
    : bench.named('Fi', preload, 'force', 'preload');
  pen.label(tension, spotsAround(pen.at(vec(0, -face - 1.1)), 270), { ink: hueInk(HUES.bolt) });
  bench.from('preload', () => {
    const clamped = !bench.isDone || squeeze > 0;
    const style = { stroke: hueInk(HUES.members), width: 1.3 };
    for (const x of clamped ? [-1.1, -0.8, 0.8, 1.1] : [])
      for (const way of [-1, 1]) pen.arrow(pen.at(vec(x, 0.5 * way)), pen.at(vec(x, 0.02 * way)), style, { head: 8 });
    pen.note([clamped ? 'clamped' : 'open'], spotsAround(pen.at(vec(2.3, 0)), 0), clamped ? style.stroke : 'alarm');
  });
  for (const x of [-1.7, 1.7]) {
    for (const along of [UP, DOWN]) {
      const y = along.y * face;
      const leads = x > 0 && y > 0;
      const label = say`${symbolName('P')}/2${leads && load ? say` = ${bench.amount(load / 2, 'force', 'load')}` : ''}`;
      bench.force(vec(x, y), along, { pulls: true, hue: HUES.load, label, input: leads ? ['load', load] : undefined });
    }
  }
};

export const boltPicture: MachinePicture<BoltInputs> = { draw };
