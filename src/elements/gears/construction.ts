import { enlarged } from '../../../geometry/proportion';
import { ORIGIN, vec } from '../../../geometry/vec';
import type { Mark } from '../../construction/draft/steps';
import { type MachineConstruction, type Worksheet, wattsOf } from '../../construction/draft/worksheet';
import { formatNumber, type Phrase, say } from '../../text';
import type { GearsInputs } from './schema';

export const HUES = { output: 1, input: 4, tooth: 2 };

/** Two uprights under one sloping line: what stands at the larger radius, and what at the smaller. */
function similarTriangles(
  sheet: Worksheet,
  title: string,
  ratio: number,
  labels: [Phrase, Phrase],
  hues: [number, number],
): Mark[] {
  const mark = sheet.panel(title, true);
  const runs = [Math.min(1, 1 / ratio), Math.min(1, ratio)];
  const upright = (i: 0 | 1): Mark => {
    const x = runs[i] ?? 1;
    return mark(
      {
        kind: 'side',
        from: vec(x, 0),
        to: vec(x, 0.55 * x),
        value: x,
        role: i ? 'known' : 'found',
        primes: '',
        label: labels[i],
      },
      hues[i],
    );
  };
  return [
    mark({
      kind: 'segment',
      from: ORIGIN,
      to: vec(1, 0),
      role: 'string',
      label: [`radii as 1 to ${formatNumber(ratio)}`],
    }),
    upright(1),
    mark({ kind: 'segment', from: vec(1, 0.55), to: ORIGIN, role: 'ray' }),
    mark({ kind: 'area', points: [ORIGIN, vec(1, 0), vec(1, 0.55)] }, HUES.tooth),
    upright(0),
  ];
}

const construct: MachineConstruction<GearsInputs>['construct'] = (
  sheet,
  { outputTorque, count, ratio, efficiency, speed },
) => {
  const torque = (value: number): string => sheet.amount(value, 'moment');
  sheet.step({
    text: say`Draw the pitch circles touching, with radii as 1 to ${formatNumber(ratio)}.`,
    reason: say`Gears turn as if these circles rolled on each other. Where they touch, both have the same tooth force and the same speed.`,
    method: 'Pitch circles',
    stage: 'teeth',
  });
  const each = enlarged(outputTorque, ratio, 1);
  sheet.step({
    text: say`Stand the output torque, ${torque(outputTorque)}, on the gear’s radius and join its top to the centre. Over the pinion’s radius, measure ${torque(each)}.`,
    reason: say`One tooth force acts at both radii, so the torques are as the radii: similar triangles.`,
    method: 'Similar triangles',
    marks: similarTriangles(
      sheet,
      'Torques',
      ratio,
      [[`pinion ${torque(each)}`], [`gear ${torque(outputTorque)}`]],
      [HUES.input, HUES.output],
    ),
  });
  const inputTorque = enlarged(each, efficiency, count);
  if (count > 1 || efficiency < 1) {
    const changes = [
      ...(count > 1 ? [`take it ${count} times, once for each gear`] : []),
      ...(efficiency < 1 ? [`enlarge it from ${formatNumber(100 * efficiency)}\u00a0% to the whole`] : []),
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
  sheet.step({
    text: say`Do the same for the speeds, with the radii changed over: the gear turns at ${turning(outputSpeed)}. The motor gives ${torque(inputTorque)} at ${turning(speed)}, which is ${sheet.amount(power, 'power')}.`,
    reason: say`The pitch circles have one speed, so the smaller turns the faster. Power is torque × angular speed.`,
    marks: similarTriangles(
      sheet,
      'Speeds',
      ratio,
      [[`gear ${turning(outputSpeed)}`], [`pinion ${turning(speed)}`]],
      [HUES.output, HUES.input],
    ),
  });
  return { inputTorque, outputSpeed, power };
};

export const gearsConstruction: MachineConstruction<GearsInputs> = { construct };
