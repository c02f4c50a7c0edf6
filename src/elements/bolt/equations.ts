import type { Calculation } from '../../algebra/calculation';
import type { MachineEquations } from '../../algebra/element';
import { tex } from '../../algebra/tex';
import type { Results } from '../../problem/model';
import { formatNumber, say } from '../../text';
import type { BoltInputs } from './schema';

function formula(work: Calculation, inputs: BoltInputs): Results {
  const { preload, load, boltStiffness: kb, memberStiffness: km } = inputs;
  const constant = kb / (kb + km);
  work.line(constant, 'number', tex`C = \dfrac{k_b}{k_b + k_m} = \dfrac{${kb}}{${kb} + ${km}}`);
  const rest = km / (kb + km);
  const separationLoad = preload / rest;
  work.line(separationLoad, 'force', tex`P_0 = \dfrac{F_i}{1 - C} = \dfrac{${preload}}{${rest}}`);
  const open = load >= separationLoad;
  const boltForce = open
    ? work.line(load, 'force', tex`F_b = P`)
    : work.line(preload + constant * load, 'force', tex`F_b = F_i + C P = ${preload} + ${constant} \times ${load}`);
  const memberForce = open
    ? work.line(0, 'force', tex`F_m`)
    : work.line(rest * load - preload, 'force', tex`F_m = (1 - C) P - F_i = ${rest} \times ${load} - ${preload}`);
  const leastPreload = rest * load;
  work.line(leastPreload, 'force', tex`F_{i,\text{least}} = (1 - C) P = ${rest} \times ${load}`);
  work.remarks.push(
    open
      ? say`The joint has opened, at ${work.shown(separationLoad, 'force')}. The bolt now carries the whole load; a preload of ${work.shown(leastPreload, 'force')} would keep it closed.`
      : say`The joint stays clamped: the bolt feels only ${formatNumber(100 * constant, 3)}\u00a0% of the load. It would open at ${work.shown(separationLoad, 'force')}.`,
  );
  return { constant, boltForce, memberForce, separationLoad, leastPreload };
}

export const boltEquations: MachineEquations<BoltInputs> = { formula };
