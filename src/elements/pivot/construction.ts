import { closeWithLines } from '../../../geometry/closure';
import { enlarged, trapeziumCentroid } from '../../../geometry/proportion';
import { direction, distance, length, ORIGIN, scale, vec } from '../../../geometry/vec';
import { arrow, noteAt, pointAt, segment } from '../../construction/draft/shapes';
import { type MachineConstruction, type Worksheet, wattsOf } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { say, symbolName } from '../../text';
import { type PivotInputs, theoryOf } from './schema';

export const HUES = { load: 0, pressure: 1, wear: 4, normal: 2 };

const THEORIES = {
  pressure: {
    title: 'Uniform pressure',
    text: 'With uniform pressure, draw the load on each ring against its radius: it grows with the radius.',
    reason: 'A new bearing presses equally everywhere, and a ring’s area grows with its radius.',
  },
  wear: {
    title: 'Uniform wear',
    text: 'With uniform wear, draw the load on each ring against its radius: it is the same on all.',
    reason: 'The outer rings slide faster and wear down, until pressure × radius is the same everywhere.',
  },
};

type Theory = keyof typeof THEORIES;

/** The total normal force. A cone presses harder than the thrust that it carries. */
function normalForce(sheet: Worksheet, { load, coneAngle }: PivotInputs, size: number): number {
  if (coneAngle === 180) return load;
  const tip = vec(0, -1);
  const corner =
    closeWithLines({ start: ORIGIN, tip }, direction(coneAngle / 2), direction(180 - coneAngle / 2)) ?? ORIGIN;
  const normal = load * (length(corner) + distance(corner, tip));
  const mark = sheet.panel('Thrust and normal force', true);
  const half = say`${symbolName('N')}/2`;
  const [end, apex] = [scale(tip, size / (1 + Math.abs(corner.x))), scale(corner, size / (1 + Math.abs(corner.x)))];
  sheet.step({
    text: say`Close the triangle of the thrust and the normal forces on the two halves of the cone. Together they come to ${sheet.named('N', normal, 'force')}.`,
    reason: say`The faces slope at ${sheet.amount(coneAngle / 2, 'angle', 'coneAngle')} to the axis, so the cone wedges into its seat.`,
    method: 'Two lines',
    marks: [
      mark(sheet.side('W', ORIGIN, end, load, 'known'), HUES.load),
      mark(arrow('found', end, apex, normal / 2, half), HUES.normal),
      mark(arrow('found', apex, ORIGIN, normal / 2, half), HUES.normal),
    ],
  });
  return normal;
}

function frictionRadius(sheet: Worksheet, theory: Theory, { outerRadius, innerRadius }: PivotInputs): number {
  const { title, text, reason } = THEORIES[theory];
  const mark = sheet.panel(title, true);
  const hue = HUES[theory];
  // Drawn with the outer radius as the unit, and the same area under both theories.
  const inner = innerRadius / outerRadius;
  const heightAt = (radius: number): number => 0.3 * (theory === 'wear' ? 1 : (2 * radius) / (1 + inner));
  const [a, b, c, d] = [vec(inner, 0), vec(inner, heightAt(inner)), vec(1, 0), vec(1, heightAt(1))];
  const { centroid, median, diagonal } = trapeziumCentroid([a, b], [c, d]);
  const radius = outerRadius * centroid.x;
  const label = say`${symbolName('R')}′ = ${sheet.amount(radius, 'length')}`;
  sheet.step({
    text: [text],
    reason: [reason],
    method: 'The load-per-radius diagram',
    stage: theory,
    marks: [
      mark(segment('string', ORIGIN, c)),
      mark(pointAt(ORIGIN)),
      mark(noteAt(ORIGIN, 180, 'axis')),
      mark({ kind: 'area', points: [a, c, d, b] }, hue),
    ],
  });
  sheet.step({
    text: say`Extend each upright side by the length of the other, and join the ends. That line crosses the median at the centroid, ${sheet.amount(radius, 'length')} from the axis.`,
    reason: say`Each ring’s friction is μ times its load, so all of it acts as if at the centroid of this diagram.`,
    marks: [
      mark({ kind: 'curve', points: [b, ...diagonal, c] }),
      mark(segment('ray', median[0], median[1])),
      mark(pointAt(centroid)),
      mark(segment('ray', centroid, vec(centroid.x, -0.1))),
      mark(segment('measure', vec(0, -0.1), vec(centroid.x, -0.1), label)),
    ],
  });
  return radius;
}

function construct(sheet: Worksheet, inputs: PivotInputs): Results {
  const { mu, speed } = inputs;
  const theory = theoryOf(sheet.machine);
  const friction = enlarged(normalForce(sheet, inputs, 0.8), 1, mu);
  const radii = { pressure: frictionRadius(sheet, 'pressure', inputs), wear: frictionRadius(sheet, 'wear', inputs) };
  const [torque, other] = [friction * radii[theory], theory === 'wear' ? 'pressure' : 'wear'] as const;
  const power = wattsOf(torque, speed, sheet.units);
  sheet.step({
    text: say`With uniform ${theory} the friction, ${sheet.amount(friction, 'force')}, acts at ${sheet.amount(radii[theory], 'length')}. The torque is ${sheet.amount(torque, 'moment')}${Number.isNaN(power) ? '' : say`, which loses ${sheet.amount(power, 'power')}`}.`,
    reason: say`Uniform ${other} would give ${sheet.amount(friction * radii[other], 'moment')}. A bearing runs easier as it wears in.`,
    stage: 'torque',
  });
  return { radius: radii[theory], torque, power };
}

export const pivotConstruction: MachineConstruction<PivotInputs> = { construct };
