import type { MachineEquations } from '../../algebra/element';
import { tex } from '../../algebra/tex';
import { say } from '../../text';
import type { GearsInputs } from './schema';

const formula: MachineEquations<GearsInputs>['formula'] = (work, { outputTorque, count, ratio, efficiency, speed }) => {
  const inputTorque = work.line(
    (count * outputTorque) / ratio / efficiency,
    'moment',
    tex`T = \dfrac{n\,T_\text{out}}{i\,η}`,
    tex`\dfrac{${count} \times ${outputTorque}}{${ratio} \times ${efficiency}}`,
  );
  if (Number.isNaN(speed)) return { inputTorque, outputSpeed: speed, power: speed };
  const outputSpeed = work.line(speed / ratio, 'speed', tex`N_\text{out} = N / i`, tex`${speed} / ${ratio}`);
  const power = work.power(inputTorque, speed);
  work.remarks.push(
    say`The motor must give ${work.shown(power, 'power')}.`,
    ...(efficiency < 1 ? [say`The gears lose ${work.shown(power * (1 - efficiency), 'power')}.`] : []),
  );
  return { inputTorque, outputSpeed, power };
};

export const gearsEquations: MachineEquations<GearsInputs> = { formula };
