import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { atan, cos, sin } from '../../algebra/trig';
import { formatAngle, formatNumber, say, symbolName } from '../../text';
import type { ScrewInputs } from './schema';

const tan = (angle: number): number => sin(angle) / cos(angle);
const [ALPHA, PHI] = [symbolName('alpha'), symbolName('phi')];

const formula: MachineEquations<ScrewInputs>['formula'] = (
  work,
  { load, meanDiameter, lead, mu, threadAngle, collarMu, collarDiameter, lever },
) => {
  const r = meanDiameter / 2;
  const helix = work.line(
    atan(lead / (2 * Math.PI * r)),
    'angle',
    tex`α = \arctan\dfrac{L}{2πr}`,
    tex`\arctan\dfrac{${lead}}{2π \times ${r}}`,
  );
  const phi = threadAngle
    ? work.line(
        atan(mu / cos(threadAngle / 2)),
        'angle',
        tex`\varphi = \arctan\dfrac{μ}{\cos γ}`,
        tex`\arctan\dfrac{${mu}}{\cos ${texAngle(threadAngle / 2)}}`,
      )
    : work.line(atan(mu), 'angle', tex`\varphi = \arctan μ`, tex`\arctan ${mu}`);
  if (helix + phi >= 90 - 1e-9)
    return work.fail(
      'jams',
      say`The thread is too steep to raise the load: ${ALPHA} + ${PHI} = ${formatAngle(helix + phi)}, which is not less than 90°.`,
    );

  const collarArm = (collarMu * collarDiameter) / 2;
  const collar = collarArm
    ? work.line(
        load * collarArm,
        'moment',
        tex`T_c = μ_c W R_c`,
        tex`${collarMu} \times ${load} \times ${collarDiameter / 2}`,
      )
    : 0;
  const torque = (name: string, symbols: string, angle: number): number =>
    work.line(
      load * r * tan(angle) + collar,
      'moment',
      tex`T_\text{${name}} = W r \tan(${symbols})${collar ? ' + T_c' : ''}`,
      tex`${load} \times ${r} \tan(${texAngle(angle)})${collar ? tex` + ${collar}` : ''}`,
    );
  const raise = torque('raise', tex`α + \varphi`, helix + phi);
  const lower = torque('lower', tex`\varphi - α`, phi - helix);
  const raisingArm = r * tan(helix + phi) + collarArm;
  const efficiency = work.line(
    lead / (2 * Math.PI * raisingArm),
    'number',
    tex`η = \dfrac{W L}{2π T_\text{raise}}`,
    tex`\dfrac{${load} \times ${lead}}{2π \times ${raise}}`,
  );
  const bestEfficiency = work.line(
    (1 - sin(phi)) / (1 + sin(phi)),
    'number',
    tex`η_\text{max} = \dfrac{1 - \sin\varphi}{1 + \sin\varphi}`,
  );
  const bestHelix = work.line(45 - phi / 2, 'angle', tex`α_\text{best} = 45^\circ - \varphi / 2`);

  const angles = say`${ALPHA} = ${formatAngle(helix)} is ${helix < phi ? 'less' : 'not less'} than ${PHI} = ${formatAngle(phi)}`;
  const collared = helix >= phi && lower > 0;
  const overhauls = say`The screw overhauls: ${angles}, so the load runs down unless ${work.shown(-lower, 'moment')} holds it.`;
  work.remarks.push(
    helix < phi
      ? say`The screw is self-locking: ${angles}.`
      : collared
        ? say`The thread would overhaul, as ${angles}, but the collar holds the load.`
        : overhauls,
    say`Its efficiency is ${formatNumber(100 * efficiency, 3)}\u00a0%. The best that this thread’s friction allows is ${formatNumber(100 * bestEfficiency, 3)}\u00a0%, at ${ALPHA} = ${formatAngle(bestHelix)}.`,
  );
  const results = { helix, raise, lower, efficiency, bestHelix, bestEfficiency };
  if (Number.isNaN(lever)) return results;
  return {
    ...results,
    raiseEffort: work.line(raise / lever, 'force', tex`F_\text{raise} = T_\text{raise} / l`, tex`${raise} / ${lever}`),
    lowerEffort: work.line(lower / lever, 'force', tex`F_\text{lower} = T_\text{lower} / l`, tex`${lower} / ${lever}`),
    advantage: work.line(lever / raisingArm, 'number', tex`\text{advantage} = W / F_\text{raise}`),
    velocityRatio: work.line(
      (2 * Math.PI * lever) / lead,
      'number',
      tex`\text{velocity ratio} = 2π l / L`,
      tex`2π \times ${lever} / ${lead}`,
    ),
  };
};

export const screwEquations: MachineEquations<ScrewInputs> = { formula };
