import type { Calculation } from '../../algebra/calculation';
import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { atan, cos, sin } from '../../algebra/trig';
import type { Results } from '../../problem/model';
import { formatAngle, formatNumber, type Phrase, say, symbolName } from '../../text';
import type { ScrewInputs } from './schema';

const tan = (angle: number): number => sin(angle) / cos(angle);
const [ALPHA, PHI] = [symbolName('alpha'), symbolName('phi')];

function locking(work: Calculation, helix: number, phi: number, lower: number): Phrase {
  const angles = say`${ALPHA} = ${formatAngle(helix)} is ${helix < phi ? 'less' : 'not less'} than ${PHI} = ${formatAngle(phi)}`;
  if (helix < phi) return say`The screw is self-locking: ${angles}.`;
  if (lower > 0) return say`The thread would overhaul, as ${angles}, but the collar holds the load.`;
  return say`The screw overhauls: ${angles}, so the load runs down unless ${work.shown(-lower, 'moment')} holds it.`;
}

function formula(work: Calculation, inputs: ScrewInputs): Results | undefined {
  const { load, meanDiameter, lead, mu, threadAngle, collarMu, collarDiameter, lever } = inputs;
  const r = meanDiameter / 2;
  const helix = atan(lead / (2 * Math.PI * r));
  work.line(helix, 'angle', tex`α = \arctan\dfrac{L}{2πr} = \arctan\dfrac{${lead}}{2π \times ${r}}`);
  const sloping = tex`\varphi = \arctan\dfrac{μ}{\cos γ} = \arctan\dfrac{${mu}}{\cos ${texAngle(threadAngle / 2)}}`;
  const phi = atan(mu / cos(threadAngle / 2));
  work.line(phi, 'angle', threadAngle ? sloping : tex`\varphi = \arctan μ = \arctan ${mu}`);
  const steep = say`The thread is too steep to raise the load: ${ALPHA} + ${PHI} = ${formatAngle(helix + phi)}, which is not less than 90°.`;
  if (helix + phi >= 90 - 1e-9) return work.fail('jams', steep);

  const collarArm = (collarMu * collarDiameter) / 2;
  const collar = load * collarArm;
  if (collarArm)
    work.line(collar, 'moment', tex`T_c = μ_c W R_c = ${collarMu} \times ${load} \times ${collarDiameter / 2}`);
  const torque = (name: string, sum: string, angle: number): number => {
    const symbols = tex`T_\text{${name}} = W r \tan(${sum})${collar ? ' + T_c' : ''}`;
    const numbers = tex`${load} \times ${r} \tan(${texAngle(angle)})${collar ? tex` + ${collar}` : ''}`;
    return work.line(load * r * tan(angle) + collar, 'moment', `${symbols} = ${numbers}`);
  };
  const raise = torque('raise', tex`α + \varphi`, helix + phi);
  const lower = torque('lower', tex`\varphi - α`, phi - helix);
  const raisingArm = r * tan(helix + phi) + collarArm;
  const efficiency = lead / (2 * Math.PI * raisingArm);
  work.line(
    efficiency,
    'number',
    tex`η = \dfrac{W L}{2π T_\text{raise}} = \dfrac{${load} \times ${lead}}{2π \times ${raise}}`,
  );
  const bestEfficiency = (1 - sin(phi)) / (1 + sin(phi));
  work.line(bestEfficiency, 'number', tex`η_\text{max} = \dfrac{1 - \sin\varphi}{1 + \sin\varphi}`);
  const bestHelix = work.line(45 - phi / 2, 'angle', tex`α_\text{best} = 45^\circ - \varphi / 2`);

  work.remarks.push(
    locking(work, helix, phi, lower),
    say`Its efficiency is ${formatNumber(100 * efficiency, 3)}\u00a0%. The best that this thread’s friction allows is ${formatNumber(100 * bestEfficiency, 3)}\u00a0%, at ${ALPHA} = ${formatAngle(bestHelix)}.`,
  );
  const results = { helix, raise, lower, efficiency, bestHelix, bestEfficiency };
  if (Number.isNaN(lever)) return results;
  const ratio = (2 * Math.PI * lever) / lead;
  return {
    ...results,
    raiseEffort: work.line(raise / lever, 'force', tex`F_\text{raise} = T_\text{raise} / l = ${raise} / ${lever}`),
    lowerEffort: work.line(lower / lever, 'force', tex`F_\text{lower} = T_\text{lower} / l = ${lower} / ${lever}`),
    advantage: work.line(lever / raisingArm, 'number', tex`\text{advantage} = W / F_\text{raise}`),
    velocityRatio: work.line(ratio, 'number', tex`\text{velocity ratio} = 2π l / L = 2π \times ${lever} / ${lead}`),
  };
}

export const screwEquations: MachineEquations<ScrewInputs> = { formula };
