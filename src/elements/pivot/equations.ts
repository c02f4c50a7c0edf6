import type { Calculation } from '../../algebra/calculation';
import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { sin } from '../../algebra/trig';
import type { Results } from '../../problem/model';
import { type Phrase, say } from '../../text';
import { type PivotInputs, theoryOf } from './schema';

function formula(work: Calculation, inputs: PivotInputs): Results {
  const { load, outerRadius: R, innerRadius: r, coneAngle, mu, speed } = inputs;
  const wedging = sin(coneAngle / 2);
  // (R³ − r³) ÷ (R² − r²) with the common factor taken out, so that a thin ring loses no digits.
  const radii = { pressure: ((2 / 3) * (R * R + R * r + r * r)) / (R + r), wear: (R + r) / 2 };
  const theory = theoryOf(work.machine);
  const formulas = {
    pressure: tex`R' = \dfrac{2}{3}\,\dfrac{R^3 - r^3}{R^2 - r^2} = \dfrac{2}{3}\,\dfrac{${R}^3 - ${r}^3}{${R}^2 - ${r}^2}`,
    wear: tex`R' = \dfrac{R + r}{2} = \dfrac{${R} + ${r}}{2}`,
  };
  const radius = work.line(radii[theory], 'length', formulas[theory]);
  const torqueAt = (arm: number): number => (mu * load * arm) / wedging;
  const flat = tex`${mu} \times ${load} \times ${radius}`;
  const conical = tex`T = \dfrac{μ W R'}{\sin γ} = \dfrac{${flat}}{\sin ${texAngle(coneAngle / 2)}}`;
  const torque = work.line(torqueAt(radius), 'moment', wedging < 1 ? conical : tex`T = μ W R' = ${flat}`);
  const remark = (name: keyof typeof radii, when: string): Phrase => {
    const needed = torqueAt(radii[name]);
    const lost = Number.isNaN(speed) ? '' : ` and loses ${work.shown(work.watts(needed, speed), 'power')}`;
    return say`Uniform ${name} (${when}) takes ${work.shown(needed, 'moment')}${lost}.`;
  };
  work.remarks.push(remark('pressure', 'new'), remark('wear', 'run in'));
  return { radius, torque, power: work.power(torque, speed) };
}

export const pivotEquations: MachineEquations<PivotInputs> = { formula };
