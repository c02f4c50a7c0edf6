import { offsetFrom } from '../../geometry/line';
import { tangentAlong } from '../../geometry/tangent';
import { direction } from '../../geometry/vec';
import { frictionCircle } from '../elements/pin/construction';
import { type Force, isMoment, loadsByBody } from '../problem/force';
import { type Problem, type Results, resultOf } from '../problem/model';
import { withFrictionScaled } from '../problem/variants';
import { effortOf } from './limits';
import { byAlgebra } from './routes';

export interface Efficiency {
  effort: Force;
  /** The effort that the same problem needs without friction. */
  ideal: number;
  /** Work out ÷ work in. Undefined if the effort has to help the load along, so that no work comes out. */
  ratio?: number;
  /** A load whose line cuts the friction circle of the effort's body, and so cannot turn it. */
  cutting?: { load: string; pin: string };
}

export function efficiencyOf(problem: Problem, results: Results): Efficiency | undefined {
  const effort = effortOf(problem);
  if (!effort) return undefined;
  const actual = resultOf(results, effort.id);
  const ideals = byAlgebra(withFrictionScaled(problem, 0)).solutions.map((smooth) => resultOf(smooth, effort.id));
  const [ideal] = ideals.sort((a, b) => Math.abs(a - actual) - Math.abs(b - actual));
  if (!ideal) return undefined;
  if (ideal * actual > 0) return { effort, ideal, ratio: Math.min(ideal / actual, actual / ideal) };
  return { effort, ideal, cutting: loadCuttingCircle(problem, effort, results) };
}

function loadCuttingCircle(problem: Problem, effort: Force, results: Results): Efficiency['cutting'] {
  const others = (loadsByBody(problem).get(effort.on) ?? [])
    .map(({ force }) => force)
    .filter((force) => force !== effort);
  const bearing = others.find((force) => force.by === undefined && frictionCircle(force));
  const [load, another] = others.filter((force) => force !== bearing);
  const circle = bearing && frictionCircle(bearing);
  if (!bearing || !circle || !load?.at || isMoment(load) || another) return undefined;
  const line = tangentAlong(
    frictionCircle(load) ?? { centre: load.at, arm: 0 },
    direction(resultOf(results, `${load.id}.angle`)),
  );
  return Math.abs(offsetFrom(line, circle.centre)) < Math.abs(circle.arm)
    ? { load: load.id, pin: bearing.id }
    : undefined;
}
