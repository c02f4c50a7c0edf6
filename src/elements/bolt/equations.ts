import type { MachineEquations } from '../../algebra/element';
import { tex } from '../../algebra/tex';
import { formatNumber, say } from '../../text';
import type { BoltInputs } from './schema';

const formula: MachineEquations<BoltInputs>['formula'] = (
  work,
  { preload, load, boltStiffness: kb, memberStiffness: km },
) => {
  const constant = work.line(
    kb / (kb + km),
    'number',
    tex`C = \dfrac{k_b}{k_b + k_m}`,
    tex`\dfrac{${kb}}{${kb} + ${km}}`,
  );
  const rest = km / (kb + km);
  const separationLoad = work.line(
    preload / rest,
    'force',
    tex`P_0 = \dfrac{F_i}{1 - C}`,
    tex`\dfrac{${preload}}{${rest}}`,
  );
  const open = load >= separationLoad;
  const boltForce = open
    ? work.line(load, 'force', tex`F_b = P`)
    : work.line(preload + constant * load, 'force', tex`F_b = F_i + C P`, tex`${preload} + ${constant} \times ${load}`);
  const memberForce = open
    ? work.line(0, 'force', tex`F_m`)
    : work.line(rest * load - preload, 'force', tex`F_m = (1 - C) P - F_i`, tex`${rest} \times ${load} - ${preload}`);
  const leastPreload = work.line(
    rest * load,
    'force',
    tex`F_{i,\text{least}} = (1 - C) P`,
    tex`${rest} \times ${load}`,
  );
  work.remarks.push(
    open
      ? say`The joint has opened, at ${work.shown(separationLoad, 'force')}. The bolt now carries the whole load; a preload of ${work.shown(leastPreload, 'force')} would keep it closed.`
      : say`The joint stays clamped: the bolt feels only ${formatNumber(100 * constant, 3)}\u00a0% of the load. It would open at ${work.shown(separationLoad, 'force')}.`,
  );
  return { constant, boltForce, memberForce, separationLoad, leastPreload };
};

export const boltEquations: MachineEquations<BoltInputs> = { formula };
