import type { MachineEquations } from '../../algebra/element';
import { tex, texAngle } from '../../algebra/tex';
import { sin } from '../../algebra/trig';
import { formatAngle, formatNumber, say } from '../../text';
import type { BeltInputs } from './schema';

const PER_DEGREE = Math.PI / 180;

const tensionRatio = ({ mu, wrap, groove }: BeltInputs): number => Math.exp((mu / sin(groove / 2)) * wrap * PER_DEGREE);

const formula: MachineEquations<BeltInputs>['formula'] = (work, inputs) => {
  let { tight, slack, mu, wrap } = inputs;
  const { unknown, ties } = work.machine;
  const wedging = sin(inputs.groove / 2);
  const MU = wedging < 1 ? "μ'" : 'μ';
  const needed = Math.log(tight / slack);
  if (unknown !== 'wrap') work.lines.push(tex`β = ${texAngle(wrap)} = ${wrap * PER_DEGREE}\,\text{rad}`);
  if (wedging < 1 && unknown !== 'mu')
    work.line(
      mu / wedging,
      'number',
      tex`μ' = \dfrac{μ}{\sin γ}`,
      tex`\dfrac{${mu}}{\sin ${texAngle(inputs.groove / 2)}}`,
    );
  const power = tex`e^{${mu / wedging} \times ${wrap * PER_DEGREE}}`;

  if (unknown === 'mu' || unknown === 'wrap') {
    if ((unknown === 'mu' ? wrap : mu) === 0)
      return work.fail(
        'slips',
        say`With no ${unknown === 'mu' ? 'wrap' : 'friction'}, the two sides cannot differ, and nothing fixes the ${unknown === 'mu' ? 'friction' : 'wrap'}.`,
      );
    const logarithm = tex`\ln(${tight} / ${slack})`;
    if (unknown === 'mu')
      mu = work.line(
        (wedging * needed) / (wrap * PER_DEGREE),
        'number',
        tex`μ = \dfrac{\ln(T_2 / T_1)}{β}${wedging < 1 ? tex`\sin γ` : ''}`,
        tex`\dfrac{${logarithm}}{${wrap * PER_DEGREE}}${wedging < 1 ? tex` \times ${wedging}` : ''}`,
      );
    else
      wrap = work.line(
        (wedging * needed) / mu / PER_DEGREE,
        'angle',
        tex`β = \dfrac{\ln(T_2 / T_1)}{${MU}}`,
        tex`\dfrac{${logarithm}}{${mu / wedging}}\,\text{rad}`,
      );
  } else if (unknown === 'tight') {
    tight = work.line(slack * tensionRatio(inputs), 'force', tex`T_2 = T_1 e^{${MU} β}`, tex`${slack}\,${power}`);
  } else if (unknown === 'slack') {
    slack = work.line(tight / tensionRatio(inputs), 'force', tex`T_1 = T_2 / e^{${MU} β}`, tex`${tight} / ${power}`);
  } else {
    const limit = work.line(tensionRatio(inputs), 'number', tex`e^{${MU} β}`, power);
    if (!ties && tight > slack * limit * (1 + 1e-7))
      return work.fail(
        'slips',
        say`The belt slips: its sides are in the ratio ${formatNumber(tight / slack)}, and friction holds only ${formatNumber(limit)}.`,
      );
  }
  const ratio = tensionRatio({ ...inputs, mu, wrap });
  work.remarks.push(
    say`A wrap of ${wrap > 360 ? `${formatNumber(wrap / 360, 3)} turns` : formatAngle(wrap)} lets the tight side be ${formatNumber(ratio)} times the slack.`,
  );
  return { tight, slack, mu, wrap };
};

export const beltEquations: MachineEquations<BeltInputs> = { formula, tie: tensionRatio };
