import type { Calculation } from '../../algebra/calculation';
import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { sin } from '../../algebra/trig';
import type { Results } from '../../problem/model';
import { formatAngle, formatNumber, say } from '../../text';
import type { BeltInputs } from './schema';

const PER_DEGREE = Math.PI / 180;

const tensionRatio = ({ mu, wrap, groove }: BeltInputs): number => Math.exp((mu / sin(groove / 2)) * wrap * PER_DEGREE);

function formula(work: Calculation, inputs: BeltInputs): Results | undefined {
  let { tight, slack, mu, wrap } = inputs;
  const { unknown, ties } = work.machine;
  const wedging = sin(inputs.groove / 2);
  const MU = wedging < 1 ? "μ'" : 'μ';
  const needed = Math.log(tight / slack);
  if (unknown !== 'wrap') work.lines.push(tex`β = ${texAngle(wrap)} = ${wrap * PER_DEGREE}\,\text{rad}`);
  const wedged = tex`μ' = \dfrac{μ}{\sin γ} = \dfrac{${mu}}{\sin ${texAngle(inputs.groove / 2)}}`;
  if (wedging < 1 && unknown !== 'mu') work.line(mu / wedging, 'number', wedged);
  const power = tex`e^{${mu / wedging} \times ${wrap * PER_DEGREE}}`;
  const logarithm = tex`\ln(${tight} / ${slack})`;

  if ((unknown === 'mu' && wrap === 0) || (unknown === 'wrap' && mu === 0)) {
    const [absent, sought] = unknown === 'mu' ? ['wrap', 'friction'] : ['friction', 'wrap'];
    return work.fail('slips', say`With no ${absent}, the two sides cannot differ, and nothing fixes the ${sought}.`);
  }
  if (unknown === 'mu') {
    const symbols = tex`μ = \dfrac{\ln(T_2 / T_1)}{β}${wedging < 1 ? tex`\sin γ` : ''}`;
    const numbers = tex`\dfrac{${logarithm}}{${wrap * PER_DEGREE}}${wedging < 1 ? tex` \times ${wedging}` : ''}`;
    mu = work.line((wedging * needed) / (wrap * PER_DEGREE), 'number', `${symbols} = ${numbers}`);
  } else if (unknown === 'wrap') {
    const working = tex`β = \dfrac{\ln(T_2 / T_1)}{${MU}} = \dfrac{${logarithm}}{${mu / wedging}}\,\text{rad}`;
    wrap = work.line((wedging * needed) / mu / PER_DEGREE, 'angle', working);
  } else if (unknown === 'tight') {
    tight = work.line(slack * tensionRatio(inputs), 'force', tex`T_2 = T_1 e^{${MU} β} = ${slack}\,${power}`);
  } else if (unknown === 'slack') {
    slack = work.line(tight / tensionRatio(inputs), 'force', tex`T_1 = T_2 / e^{${MU} β} = ${tight} / ${power}`);
  } else {
    const limit = work.line(tensionRatio(inputs), 'number', tex`e^{${MU} β} = ${power}`);
    const text = say`The belt slips: its sides are in the ratio ${formatNumber(tight / slack)}, and friction holds only ${formatNumber(limit)}.`;
    if (!ties && tight > slack * limit * (1 + 1e-7)) return work.fail('slips', text);
  }
  const ratio = tensionRatio({ ...inputs, mu, wrap });
  const turns = wrap > 360 ? `${formatNumber(wrap / 360, 3)} turns` : formatAngle(wrap);
  work.remarks.push(say`A wrap of ${turns} lets the tight side be ${formatNumber(ratio)} times the slack.`);
  return { tight, slack, mu, wrap };
}

export const beltEquations: MachineEquations<BeltInputs> = { formula, tie: tensionRatio };
