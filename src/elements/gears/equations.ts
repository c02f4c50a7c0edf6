import type { Calculation } from '../../algebra/calculation';
import type { MachineEquations } from '../../algebra/element';
import { tex } from '../../algebra/tex';
import type { Results } from '../../problem/model';
import { say } from '../../text';
import type { GearsInputs } from './schema';

function formula(work: Calculation, inputs: GearsInputs): Results {
  const { outputTorque, count, ratio, efficiency, speed } = inputs;
  const inputTorque = (count * outputTorque) / ratio / efficiency;
  const numbers = tex`\dfrac{${count} \times ${outputTorque}}{${ratio} \times ${efficiency}}`;
  work.line(inputTorque, 'moment', tex`T = \dfrac{n\,T_\text{out}}{i\,η} = ${numbers}`);
  if (Number.isNaN(speed)) return { inputTorque, outputSpeed: speed, power: speed };
  const outputSpeed = work.line(speed / ratio, 'speed', tex`N_\text{out} = N / i = ${speed} / ${ratio}`);
  const power = work.power(inputTorque, speed);
  work.remarks.push(say`The motor must give ${work.shown(power, 'power')}.`);
  if (efficiency < 1) work.remarks.push(say`The gears lose ${work.shown(power * (1 - efficiency), 'power')}.`);
  return { inputTorque, outputSpeed, power };
}

export const gearsEquations: MachineEquations<GearsInputs> = { formula };
