import { direction, lerp, type SpaceVec, vec } from '../../../geometry/vec';
import { type Bench, HOUSING } from '../../figure/bench';
import { CHAIN_LINE, DOWN, hatchedSurface, markPoint, UP } from '../../figure/drafting';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { formatAngle } from '../../text';
import { HUES } from './construction';
import { type PivotInputs, theoryOf } from './schema';

const ARROWS = 7;

/** The pressure under one half of the face: even for a new bearing, and as 1 ÷ radius once it has worn. */
function drawPressure(
  bench: Bench,
  theory: 'pressure' | 'wear',
  face: (radius: number) => SpaceVec,
  inner: number,
  outer: number,
): void {
  const { pen } = bench;
  const [ink, side] = [hueInk(HUES[theory]), theory === 'wear' ? 1 : -1];
  const foot = (radius: number): ScreenVec => pen.at(vec(side * radius, face(radius).y));
  const tail = (radius: number): ScreenVec => {
    const depth =
      0.32 * outer * (theory === 'wear' ? Math.min(2.4, (inner + outer) / 2 / (radius || 1e-9 * outer)) : 1);
    return pen.at(vec(side * radius, face(radius).y - depth));
  };
  const radii = (count: number): number[] =>
    Array.from({ length: count + 1 }, (_, i) => inner + ((outer - inner) * i) / count);
  bench.from(theory, () => {
    pen.path([foot(outer), foot(inner), ...radii(24).map(tail)], { fill: ink, alpha: 0.14 }, true);
    pen.path(radii(24).map(tail), { stroke: ink, width: 1.2 });
    for (const radius of radii(Math.max(2, Math.round((ARROWS * (outer - inner)) / outer))).slice(1))
      pen.arrow(tail(radius), foot(radius), { stroke: ink, width: 1 }, { head: 7 });
    const middle = lerp(tail(outer), foot(outer), 0.5);
    pen.label(
      [`uniform ${theory}`],
      [
        { at: lerp(tail(inner + 0.55 * (outer - inner)), tail(outer), 0.5), side: DOWN },
        { at: middle, side: vec(side, 0) },
      ],
      { ink, size: 15 },
    );
  });
}

const draw: MachinePicture<PivotInputs>['draw'] = (bench, { load, outerRadius: R, innerRadius: r, coneAngle }) => {
  const { pen } = bench;
  const slope = Math.min(4, direction(coneAngle / 2).x / direction(coneAngle / 2).y);
  const face = (radius: number): SpaceVec => vec(radius, -(R - radius) * slope);
  const isCollar = r > 0 && coneAngle === 180;
  const [floor, top] = [face(r).y - 1.15 * R, 1.35 * R];
  const mirrored = (half: SpaceVec[]): SpaceVec[] => [...half, ...half.map(({ x, y }) => vec(-x, y)).toReversed()];
  const shaft = isCollar
    ? [vec(r, floor - 0.2 * R), face(r), face(R), vec(R, 0.3 * R), vec(r, 0.3 * R), vec(r, top)]
    : [face(r), face(R), vec(R, top)];

  bench.shape(
    mirrored([
      vec(1.4 * R, floor),
      vec(1.4 * R, 0.16 * R),
      vec(1.03 * R, 0.16 * R),
      vec(1.03 * R, 0),
      face(R),
      face(r),
      ...(r > 0 ? [vec(r, face(r).y - 0.06 * R)] : []),
    ]),
    { ...HOUSING, fill: 'steel' },
  );
  hatchedSurface(pen, pen.at(vec(-1.6 * R, floor)), pen.at(vec(1.6 * R, floor)), DOWN);
  bench.shape(mirrored(shaft));
  pen.line(pen.at(vec(0, floor)), pen.at(vec(0, top)), { stroke: 'muted', width: 0.8, dash: CHAIN_LINE });
  drawPressure(bench, 'pressure', face, r, R);
  drawPressure(bench, 'wear', face, r, R);
  bench.force(vec(0, top), DOWN, {
    hue: HUES.load,
    label: bench.named('W', load || undefined, 'force'),
    input: ['load', load],
  });

  bench.measure(vec(0, 0.5 * R), vec(R, 0.5 * R), bench.named('R', R, 'length'), UP);
  bench.gauge('outerRadius', R, pen.at(vec(0, 0.5 * R)), pen.at(vec(R, 0.5 * R)), true);
  if (r > 0) bench.measure(vec(-r, 0.5 * R), vec(0, 0.5 * R), bench.named('r', r, 'length'), UP);
  bench.gauge('innerRadius', r, pen.at(vec(0, 0.5 * R)), pen.at(vec(-r, 0.5 * R)), true);
  if (coneAngle < 180) {
    pen.label(
      [`cone ${formatAngle(coneAngle)}`],
      [{ at: pen.at(vec(-0.45 * R, 0.05 * R)) }, { at: pen.at(vec(0, 0.2 * R)) }],
      { size: 15 },
    );
    bench.handle('coneAngle', pen.at(face(0)), { kind: 'wind', input: 'coneAngle', pivot: pen.at(face(R)), gain: -2 });
  }
  const radius = bench.result('radius');
  bench.from('torque', () => {
    if (radius === undefined) return;
    const theory = theoryOf(bench.machine);
    const at = pen.at(vec(theory === 'wear' ? radius : -radius, face(radius).y));
    markPoint(pen, at, hueInk(HUES[theory]));
    pen.label(['friction acts here'], [{ at, side: UP }], { ink: hueInk(HUES[theory]), minor: true });
    pen.label(
      bench.named('T', bench.result('torque'), 'moment'),
      [{ at: pen.at(vec(isCollar ? r : R, 1.05 * R)), side: vec(1, 0) }],
      { ink: hueInk(HUES[theory]) },
    );
  });
};

export const pivotPicture: MachinePicture<PivotInputs> = {
  draw,
  needs: ['outerRadius', 'innerRadius', 'coneAngle'],
  size: ({ outerRadius }) => outerRadius,
};
