import { direction, lerp, type ScreenVec, type SpaceVec, vec } from '../../../geometry/vec';
import { type Bench, HOUSING } from '../../figure/bench';
import { CENTRE_LINE, DOWN, hatchedSurface, markPoint, UP } from '../../figure/drafting';
import type { Grip } from '../../figure/handles';
import { hueInk } from '../../figure/palette';
import type { MachinePicture } from '../../figure/space/element';
import { say } from '../../text';
import { HUES } from './construction';
import { type PivotInputs, theoryOf } from './schema';

const ARROWS = 7;

/** The point of the face at some radius. */
const faceAt = ({ outerRadius, coneAngle }: PivotInputs, radius: number): SpaceVec =>
  vec(radius, -(outerRadius - radius) * Math.min(4, direction(coneAngle / 2).x / direction(coneAngle / 2).y));

/** The pressure under one half of the face: even for a new bearing, and as 1 ÷ radius once it has worn. */
function drawPressure(bench: Bench, theory: 'pressure' | 'wear', inputs: PivotInputs): void {
  const { innerRadius: inner, outerRadius: outer } = inputs;
  const { pen } = bench;
  const [ink, side] = [hueInk(HUES[theory]), theory === 'wear' ? 1 : -1];
  const foot = (radius: number): ScreenVec => pen.at(vec(side * radius, faceAt(inputs, radius).y));
  const tail = (radius: number): ScreenVec => {
    const depth =
      0.32 * outer * (theory === 'wear' ? Math.min(2.4, (inner + outer) / 2 / (radius || 1e-9 * outer)) : 1);
    return pen.at(vec(side * radius, faceAt(inputs, radius).y - depth));
  };
  const radii = (count: number): number[] =>
    Array.from({ length: count + 1 }, (_, i) => inner + ((outer - inner) * i) / count);
  bench.from(theory, () => {
    pen.path([foot(outer), foot(inner), ...radii(24).map(tail)], { fill: ink, alpha: 0.14 }, true);
    pen.path(radii(24).map(tail), { stroke: ink, width: 1.2 });
    for (const radius of radii(Math.max(2, Math.round((ARROWS * (outer - inner)) / outer))).slice(1))
      pen.arrow(tail(radius), foot(radius), { stroke: ink, width: 1 }, { head: 7 });
    const below = { at: lerp(tail(inner + 0.55 * (outer - inner)), tail(outer), 0.5), side: DOWN };
    pen.note([`uniform ${theory}`], [below, { at: lerp(tail(outer), foot(outer), 0.5), side: vec(side, 0) }], ink);
  });
}

const mirrored = (half: SpaceVec[]): SpaceVec[] => [...half, ...half.map(({ x, y }) => vec(-x, y)).toReversed()];
const isCollar = ({ innerRadius, coneAngle }: PivotInputs): boolean => innerRadius > 0 && coneAngle === 180;

function drawShaft(bench: Bench, inputs: PivotInputs, top: number): void {
  const { outerRadius: R, innerRadius: r } = inputs;
  const [inner, outer] = [faceAt(inputs, r), faceAt(inputs, R)];
  const floor = inner.y - 1.15 * R;
  const lip = [vec(1.4 * R, floor), vec(1.4 * R, 0.16 * R), vec(1.03 * R, 0.16 * R), vec(1.03 * R, 0)];
  const recess = r > 0 ? [vec(r, inner.y - 0.06 * R)] : [];
  bench.shape(mirrored([...lip, outer, inner, ...recess]), { ...HOUSING, fill: 'steel' });
  hatchedSurface(bench.pen, bench.pen.at(vec(-1.6 * R, floor)), bench.pen.at(vec(1.6 * R, floor)), DOWN);
  const collared = [vec(r, floor - 0.2 * R), inner, outer, vec(R, 0.3 * R), vec(r, 0.3 * R), vec(r, top)];
  bench.shape(mirrored(isCollar(inputs) ? collared : [inner, outer, vec(R, top)]));
  bench.line(vec(0, floor), vec(0, top), CENTRE_LINE);
}

function drawTorque(bench: Bench, inputs: PivotInputs): void {
  const [{ pen }, radius, theory] = [bench, bench.result('radius'), theoryOf(bench.machine)];
  if (radius === undefined) return;
  const ink = hueInk(HUES[theory]);
  const at = pen.at(vec(theory === 'wear' ? radius : -radius, faceAt(inputs, radius).y));
  markPoint(pen, at, ink);
  pen.label(['friction acts here'], [{ at, side: UP }], { ink, minor: true });
  const flank = vec(isCollar(inputs) ? inputs.innerRadius : inputs.outerRadius, 1.05 * inputs.outerRadius);
  pen.label(bench.named('T', bench.result('torque'), 'moment'), [{ at: pen.at(flank), side: vec(1, 0) }], { ink });
}

function draw(bench: Bench, inputs: PivotInputs): void {
  const { pen } = bench;
  const { load, outerRadius: R, innerRadius: r, coneAngle } = inputs;
  const [top, axis] = [1.35 * R, vec(0, 0.5 * R)];
  drawShaft(bench, inputs, top);
  drawPressure(bench, 'pressure', inputs);
  drawPressure(bench, 'wear', inputs);
  const label = bench.named('W', load || undefined, 'force', 'load');
  bench.force(vec(0, top), DOWN, { hue: HUES.load, label, input: ['load', load] });
  bench.measure(axis, vec(R, axis.y), bench.named('R', R, 'length', 'outerRadius'), UP);
  bench.gauge('outerRadius', R, pen.at(axis), pen.at(vec(R, axis.y)), true);
  if (r > 0) bench.measure(vec(-r, axis.y), axis, bench.named('r', r, 'length', 'innerRadius'), UP);
  bench.gauge('innerRadius', r, pen.at(axis), pen.at(vec(-r, axis.y)), true);
  if (coneAngle < 180) {
    const spots = [vec(-0.45 * R, 0.05 * R), vec(0, 0.2 * R)].map((point) => ({ at: pen.at(point) }));
    pen.note(say`cone ${bench.amount(coneAngle, 'angle', 'coneAngle')}`, spots);
    const grip: Grip = { kind: 'wind', input: 'coneAngle', pivot: pen.at(faceAt(inputs, R)), gain: -2 };
    bench.handle('coneAngle', pen.at(faceAt(inputs, 0)), grip);
  }
  bench.from('torque', () => drawTorque(bench, inputs));
}

export const pivotPicture: MachinePicture<PivotInputs> = {
  draw,
  needs: ['outerRadius', 'innerRadius', 'coneAngle'],
  size: ({ outerRadius }) => outerRadius,
};
