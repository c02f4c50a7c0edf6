import { enlarged } from '../../../geometry/proportion';
import { ORIGIN, vec } from '../../../geometry/vec';
import { arrow, segment } from '../../construction/draft/shapes';
import type { Mark } from '../../construction/draft/steps';
import { type MachineConstruction, type PanelPen, type Worksheet, wattsOf } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { formatNumber, say } from '../../text';
import type { GearsInputs } from './schema';

export const HUES = { output: 1, input: 4, tooth: 2 };

type Upright = [label: string, hue: number];

/** Two uprights under one sloping line: what stands at the larger radius, and what at the smaller. */
function similarTriangles(mark: PanelPen, ratio: number, found: Upright, known: Upright): Mark[] {
  const upright = (role: 'known' | 'found', x: number, [label, hue]: Upright): Mark =>
    mark(arrow(role, vec(x, 0), vec(x, 0.55 * x), x, [label]), hue);
  return [
    mark(segment('string', ORIGIN, vec(1, 0), `radii as 1 to ${formatNumber(ratio)}`)),
    upright('known', Math.min(1, ratio), known),
    mark(segment('ray', vec(1, 0.55), ORIGIN)),
    mark({ kind: 'area', points: [ORIGIN, vec(1, 0), vec(1, 0.55)] }, HUES.tooth),
    upright('found', Math.min(1, 1 / ratio), found),
  ];
}

function construct(sheet: Worksheet, { outputTorque, count, ratio, efficiency, speed }: GearsInputs): Results {
  const torque = (value: number): string => sheet.amount(value, 'moment');
  sheet.step({
    text: say`Draw the pitch circles touching, with radii as 1 to ${formatNumber(ratio)}.`,
    reason: say`Gears turn as if these circles rolled on each other. Where they touch, both have the same tooth force and the same speed.`,
    method: 'Pitch circles',
    stage: 'teeth',
  });
  const each = enlarged(outputTorque, ratio, 1);
  const pinion: Upright = [`pinion ${torque(each)}`, HUES.input];
  const gear: Upright = [`gear ${torque(outputTorque)}`, HUES.output];
  sheet.step({
    text: say`Stand the output torque, ${torque(outputTorque)}, on the gear’s radius and join its top to the centre. Over the pinion’s radius, measure ${torque(each)}.`,
    reason: say`One tooth force acts at both radii, so the torques are as the radii: similar triangles.`,
    method: 'Similar triangles',
    marks: similarTriangles(sheet.panel('Torques', true), ratio, pinion, gear),
  });
  const inputTorque = enlarged(each, efficiency, count);
  if (count > 1 || efficiency < 1) {
    const changes = [
      ...(count > 1 ? [`multiply it by ${count}, the number of gears`] : []),
      ...(efficiency < 1 ? [`divide it by the efficiency, ${formatNumber(100 * efficiency)}\u00a0%`] : []),
    ];
    sheet.step({
      text: say`Now ${changes.join(', and ')}. The input torque is ${torque(inputTorque)}.`,
      reason: say`The motor drives every gear, and makes up what friction takes.`,
      stage: 'input',
    });
  }
  if (Number.isNaN(speed)) return { inputTorque, outputSpeed: speed, power: speed };
  const [outputSpeed, power] = [enlarged(speed, ratio, 1), wattsOf(inputTorque, speed, sheet.units)];
  const turning = (value: number): string => sheet.amount(value, 'speed');
  const slow: Upright = [`gear ${turning(outputSpeed)}`, HUES.output];
  const fast: Upright = [`pinion ${turning(speed)}`, HUES.input];
  sheet.step({
    text: say`Do the same for the speeds, with the radii changed over: the gear turns at ${turning(outputSpeed)}. The motor gives ${torque(inputTorque)} at ${turning(speed)}, which is ${sheet.amount(power, 'power')}.`,
    reason: say`The pitch circles have one speed, so the smaller turns the faster. Power is torque × angular speed.`,
    marks: similarTriangles(sheet.panel('Speeds', true), ratio, slow, fast),
  });
  return { inputTorque, outputSpeed, power };
}

export const gearsConstruction: MachineConstruction<GearsInputs> = { construct };
