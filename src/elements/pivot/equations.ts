import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { sin } from '../../algebra/trig';
import { say } from '../../text';
import { type PivotInputs, theoryOf } from './schema';

const formula: MachineEquations<PivotInputs>['formula'] = (
  work,
  { load, outerRadius: R, innerRadius: r, coneAngle, mu, speed },
) => {
  const wedging = sin(coneAngle / 2);
  // (R³ − r³) ÷ (R² − r²) with the common factor taken out, so that a thin ring loses no digits.
  const radii = { pressure: ((2 / 3) * (R * R + R * r + r * r)) / (R + r), wear: (R + r) / 2 };
  const theory = theoryOf(work.machine);
  const radius =
    theory === 'wear'
      ? work.line(radii.wear, 'length', tex`R' = \dfrac{R + r}{2}`, tex`\dfrac{${R} + ${r}}{2}`)
      : work.line(
          radii.pressure,
          'length',
          tex`R' = \dfrac{2}{3}\,\dfrac{R^3 - r^3}{R^2 - r^2}`,
          tex`\dfrac{2}{3}\,\dfrac{${R}^3 - ${r}^3}{${R}^2 - ${r}^2}`,
        );
  const torqueAt = (arm: number): number => (mu * load * arm) / wedging;
  const flat = tex`${mu} \times ${load} \times ${radius}`;
  const torque =
    wedging < 1
      ? work.line(
          torqueAt(radius),
          'moment',
          tex`T = \dfrac{μ W R'}{\sin γ}`,
          tex`\dfrac{${flat}}{\sin ${texAngle(coneAngle / 2)}}`,
        )
      : work.line(torqueAt(radius), 'moment', tex`T = μ W R'`, flat);
  for (const [name, when] of [
    ['pressure', 'new'],
    ['wear', 'run in'],
  ] as const) {
    const lost = Number.isNaN(speed)
      ? ''
      : ` and loses ${work.shown(work.watts(torqueAt(radii[name]), speed), 'power')}`;
    work.remarks.push(say`Uniform ${name} (${when}) takes ${work.shown(torqueAt(radii[name]), 'moment')}${lost}.`);
  }
  return { radius, torque, power: work.power(torque, speed) };
};

export const pivotEquations: MachineEquations<PivotInputs> = { formula };
