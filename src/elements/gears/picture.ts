import type { Circle } from '../../../geometry/circle';
import { direction, type InSpace, ORIGIN, scale, step, vec } from '../../../geometry/vec';
import { type Bench, HOUSING, METAL } from '../../figure/bench';
import { arcAbout, CHAIN_LINE, coupleArrow, markPoint, spotsAround, UP } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { joined, say, symbolName } from '../../text';
import { HUES } from './construction';
import type { GearsInputs } from './schema';

/** A larger ratio would leave the smaller gear a speck. */
const LARGEST_DRAWN = 4;
const SMALLER_TEETH = 12;

/** A tooth's corners: along the pitch circle in pitches, and out from it in modules. */
const TOOTH = [vec(-0.34, -1.15), vec(-0.24, 0), vec(-0.1, 0.95), vec(0.1, 0.95), vec(0.24, 0), vec(0.34, -1.15)];

/** The driving gear has a tooth pointing at `meshing`, and a driven one a gap. */
function drawGear(
  bench: Bench,
  { centre, radius }: Circle<InSpace>,
  module: number,
  meshing: number,
  driven: boolean,
): void {
  const teeth = 2 * Math.round(radius / module);
  const outline = Array.from({ length: teeth }, (_, i) =>
    TOOTH.map(({ x, y }) =>
      step(centre, direction(meshing + (360 / teeth) * (i + x + (driven ? 0.5 : 0))), radius + y * module),
    ),
  );
  const { pen } = bench;
  bench.shape(outline.flat(), { ...(driven ? METAL : HOUSING), width: 1.1 });
  markPoint(pen, pen.at(centre));
  const style = { stroke: hueInk(HUES.tooth), width: 1, dash: CHAIN_LINE };
  bench.from('teeth', () => pen.circle(pen.at(centre), pen.pixels(radius), style));
}

const draw: MachinePicture<GearsInputs>['draw'] = (bench, { outputTorque, count, ratio }) => {
  const { pen } = bench;
  const radius = Math.min(LARGEST_DRAWN, Math.max(1 / LARGEST_DRAWN, ratio));
  const module = (2 * Math.min(1, radius)) / SMALLER_TEETH;
  const [outputInk, inputInk] = [hueInk(HUES.output), hueInk(HUES.input)];
  const places = count > 1 ? [0, 180] : [0];
  drawGear(bench, { centre: ORIGIN, radius: 1 }, module, 0, false);
  for (const angle of places) {
    const centre = scale(direction(angle), 1 + radius);
    drawGear(bench, { centre, radius }, module, angle + 180, true);
    const [at, size] = [pen.at(centre), pen.pixels(0.5 * radius)];
    coupleArrow(pen, arcAbout(at, size, 90, -120), 'known', outputInk);
    if (angle) continue;
    const torque = say`${bench.amount(outputTorque, 'moment', 'outputTorque')}${count > 1 ? ' each' : ''}`;
    pen.label(torque, spotsAround(at, 270, pen.px(6)), { ink: outputInk });
    bench.gauge('outputTorque', outputTorque, at, step(at, direction(150), size));
    bench.gauge('ratio', ratio, pen.at(vec(1, 0)), pen.at(vec(1 + 2 * radius, 0)), true);
    bench.from('teeth', () =>
      bench.force(vec(1, 0), UP, { pulls: true, hue: HUES.tooth, kind: 'found', label: [symbolName('F')] }),
    );
  }
  const input = bench.isDone ? bench.result('inputTorque') : undefined;
  coupleArrow(
    pen,
    arcAbout(pen.at(ORIGIN), pen.pixels(0.52), 310, 220),
    input === undefined ? 'unknown' : 'found',
    inputInk,
  );
  const below = pen.at(vec(0, -Math.max(1 + module, count > 1 ? 0.9 * radius : 0)));
  const motor = input === undefined ? ['motor'] : say`motor ${bench.amount(input, 'moment')}`;
  pen.label(motor, spotsAround(below, 270), { ink: inputInk });
  const notes = [
    say`${bench.amount(ratio, 'number', 'ratio')} to 1`,
    ...(radius === ratio ? [] : ['not to scale']),
    ...(count > 2 ? [`two of ${count} gears shown`] : []),
  ];
  bench.note(joined(notes, ', '), vec(count > 1 ? 0 : radius, Math.max(1, radius) + 2 * module), UP, 'muted');
};

export const gearsPicture: MachinePicture<GearsInputs> = { draw, needs: ['ratio', 'count'] };
