import { direction, negate, ORIGIN, type SpaceVec, scale, step, vec } from '../../../geometry/vec';
import { type Bench, HOUSING, METAL } from '../../figure/bench';
import { CHAIN_LINE, coupleArrow, DOWN, markPoint, spotsAround } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { formatNumber, say, symbolName } from '../../text';
import { HUES } from './construction';
import type { GearsInputs } from './schema';

/** A larger ratio would leave the smaller gear a speck. */
const LARGEST_DRAWN = 4;
const SMALLER_TEETH = 12;

/** A gear with a tooth, or else a gap, pointing at `meshing`. */
function drawGear(
  bench: Bench,
  centre: SpaceVec,
  radius: number,
  module: number,
  meshing: number,
  style: typeof METAL | typeof HOUSING,
  gap: boolean,
): void {
  const teeth = 2 * Math.round(radius / module);
  const profile = [
    [-0.34, -1.15],
    [-0.24, 0],
    [-0.1, 0.95],
    [0.1, 0.95],
    [0.24, 0],
    [0.34, -1.15],
  ];
  const outline = Array.from({ length: teeth }, (_, i) =>
    profile.map(([along = 0, out = 0]) =>
      step(centre, direction(meshing + (360 / teeth) * (i + along + (gap ? 0.5 : 0))), radius + out * module),
    ),
  );
  const { pen } = bench;
  bench.shape(outline.flat(), { ...style, width: 1.1 });
  markPoint(pen, pen.at(centre));
  bench.from('teeth', () =>
    pen.circle(pen.at(centre), radius * pen.view.camera.zoom, {
      stroke: hueInk(HUES.tooth),
      width: 1,
      dash: CHAIN_LINE,
    }),
  );
}

const draw: MachinePicture<GearsInputs>['draw'] = (bench, { outputTorque, count, ratio }) => {
  const { pen } = bench;
  const radius = Math.min(LARGEST_DRAWN, Math.max(1 / LARGEST_DRAWN, ratio));
  const module = (2 * Math.min(1, radius)) / SMALLER_TEETH;
  const zoom = pen.view.camera.zoom;
  const places = count > 1 ? [0, 180] : [0];
  drawGear(bench, ORIGIN, 1, module, 0, HOUSING, false);
  for (const angle of places) {
    const centre = scale(direction(angle), 1 + radius);
    drawGear(bench, centre, radius, module, angle + 180, METAL, true);
    const [at, size] = [pen.at(centre), 0.5 * radius * zoom];
    coupleArrow(pen, at, size, 150, -120, 'known', hueInk(HUES.output));
    if (angle) continue;
    pen.label(
      say`${bench.amount(outputTorque, 'moment')}${count > 1 ? ' each' : ''}`,
      spotsAround(at, 270, pen.px(6)),
      { ink: hueInk(HUES.output) },
    );
    bench.gauge('outputTorque', outputTorque, at, step(at, direction(150), size));
    bench.gauge('ratio', ratio, pen.at(vec(1, 0)), pen.at(vec(1 + 2 * radius, 0)), true);
    bench.from('teeth', () =>
      bench.force(vec(1, 0), negate(DOWN), { pulls: true, hue: HUES.tooth, kind: 'found', label: [symbolName('F')] }),
    );
  }
  const input = bench.isDone ? bench.result('inputTorque') : undefined;
  coupleArrow(
    pen,
    pen.at(ORIGIN),
    0.52 * zoom,
    200,
    220,
    input === undefined ? 'unknown' : 'found',
    hueInk(HUES.input),
  );
  const below = pen.at(vec(0, -Math.max(1 + module, count > 1 ? 0.9 * radius : 0)));
  pen.label(input === undefined ? ['motor'] : [`motor ${bench.amount(input, 'moment')}`], spotsAround(below, 270), {
    ink: hueInk(HUES.input),
  });
  const notes = [
    `${formatNumber(ratio)} to 1`,
    ...(radius === ratio ? [] : ['not to scale']),
    ...(count > 2 ? [`two of ${count} gears shown`] : []),
  ];
  pen.label(
    [notes.join(', ')],
    [{ at: pen.at(vec(count > 1 ? 0 : radius, Math.max(1, radius) + 2 * module)), side: vec(0, 1) }],
    { ink: 'muted', size: 15 },
  );
};

export const gearsPicture: MachinePicture<GearsInputs> = { draw, needs: ['ratio', 'count'] };
