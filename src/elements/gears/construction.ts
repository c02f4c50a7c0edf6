import { enlarged } from '../../../geometry/proportion';
import { ORIGIN, vec } from '../../../geometry/vec';
import { arrow, segment } from '../../construction/draft/shapes';
import type { Mark } from '../../construction/draft/steps';
import { type MachineConstruction, type Worksheet, wattsOf } from '../../construction/draft/worksheet';
import type { Results } from '../../problem/model';
import { joined, type Mention, type Phrase, say } from '../../text';
import type { GearsInputs } from './schema';

export const HUES = { output: 1, input: 4, tooth: 2 };

type Upright = [label: Phrase, hue: number];

/** Two uprights under one sloping line: what stands at the larger radius, and what at the smaller. */
function similarTriangles(sheet: Worksheet, title: string, ratio: number, found: Upright, known: Upright): Mark[] {
  const mark = sheet.panel(title, true);
  const upright = (role: 'known' | 'found', x: number, [label, hue]: Upright): Mark =>
    mark(arrow(role, vec(x, 0), vec(x, 0.55 * x), x, label), hue);
  return [
    mark(segment('string', ORIGIN, vec(1, 0), say`radii as 1 to ${sheet.amount(ratio, 'number', 'ratio')}`)),
    upright('known', Math.min(1, ratio), known),
    mark(segment('ray', vec(1, 0.55), ORIGIN)),
    mark({ kind: 'area', points: [ORIGIN, vec(1, 0), vec(1, 0.55)] }, HUES.tooth),
    upright('found', Math.min(1, 1 / ratio), found),
  ];
}

function construct(sheet: Worksheet, { outputTorque, count, ratio, efficiency, speed }: GearsInputs): Results {
  const torque = (value: number): Mention => sheet.amount(value, 'moment');
  const output = sheet.amount(outputTorque, 'moment', 'outputTorque');
  sheet.step({
    text: say`Draw the pitch circles touching, with radii as 1 to ${sheet.amount(ratio, 'number', 'ratio')}.`,
    reason: say`Gears turn as if these circles rolled on each other. Where they touch, both have the same tooth force and the same speed.`,
    method: 'Pitch circles',
    stage: 'teeth',
  });
  const each = enlarged(outputTorque, ratio, 1);
  const pinion: Upright = [say`pinion ${torque(each)}`, HUES.input];
  const gear: Upright = [say`gear ${output}`, HUES.output];
  sheet.step({
    text: say`Stand the output torque, ${output}, on the gear’s radius and join its top to the centre. Over the pinion’s radius, measure ${torque(each)}.`,
    reason: say`One tooth force acts at both radii, so the torques are as the radii: similar triangles.`,
    method: 'Similar triangles',
    marks: similarTriangles(sheet, 'Torques', ratio, pinion, gear),
  });
  const inputTorque = enlarged(each, efficiency, count);
  if (count > 1 || efficiency < 1) {
    const changes = [
      ...(count > 1 ? [`multiply it by ${count}, the number of gears`] : []),
      ...(efficiency < 1
        ? [say`divide it by the efficiency, ${sheet.amount(100 * efficiency, 'number', 'efficiency')}\u00a0%`]
        : []),
    ];
    sheet.step({
      text: say`Now ${joined(changes, ', and ')}. The input torque is ${torque(inputTorque)}.`,
      reason: say`The motor drives every gear, and makes up what friction takes.`,
      stage: 'input',
    });
  }
  if (Number.isNaN(speed)) return { inputTorque, outputSpeed: speed, power: speed };
  const [outputSpeed, power] = [enlarged(speed, ratio, 1), wattsOf(inputTorque, speed, sheet.units)];
  const [driven, driving] = [sheet.amount(outputSpeed, 'speed'), sheet.amount(speed, 'speed', 'speed')];
  const slow: Upright = [say`gear ${driven}`, HUES.output];
  const fast: Upright = [say`pinion ${driving}`, HUES.input];
  sheet.step({
    text: say`Do the same for the speeds, with the radii changed over: the gear turns at ${driven}. The motor gives ${torque(inputTorque)} at ${driving}, which is ${sheet.amount(power, 'power')}.`,
    reason: say`The pitch circles have one speed, so the smaller turns the faster. Power is torque × angular speed.`,
    marks: similarTriangles(sheet, 'Speeds', ratio, slow, fast),
  });
  return { inputTorque, outputSpeed, power };
}

export const gearsConstruction: MachineConstruction<GearsInputs> = { construct };
