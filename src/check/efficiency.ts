import { offsetFrom } from '../../geometry/line';
import { tangentAlong } from '../../geometry/tangent';
import { direction } from '../../geometry/vec';
import { frictionCircle } from '../elements/pin/circle';
import { type Force, isMoment, loadsByBody } from '../problem/force';
import { type Problem, type Results, resultOf } from '../problem/model';
import { effortOf } from '../problem/question';
import { withFrictionScaled } from '../problem/variants';
import { type Solution, solveBothWays } from './verdict';

export interface Efficiency {
  effort: Force;
  /** The effort that the same problem needs without friction. */
  ideal: number;
  /** Both routes gave it. */
  checked: boolean;
  /** Work out ÷ work in. Undefined if the effort has to help the load along, so that no work comes out. */
  ratio?: number;
  /** A load whose line cuts the friction circle of the effort's body, and so cannot turn it. */
  cutting?: { load: string; pin: string };
}

export function efficiencyOf(problem: Problem, results: Results): Efficiency | undefined {
  const effort = effortOf(problem);
  if (!effort) return undefined;
  const actual = resultOf(results, effort.id);
  const miss = ({ algebraic }: Solution): number => Math.abs(resultOf(algebraic, effort.id) - actual);
  const [smooth] = solveBothWays(withFrictionScaled(problem, 0), { silent: true }).solutions.sort(
    (a, b) => miss(a) - miss(b),
  );
  const ideal = smooth?.algebraic[effort.id];
  if (!smooth || !ideal || smooth.agree === false) return undefined;
  const checked = smooth.agree === true;
  if (ideal * actual > 0) return { effort, ideal, checked, ratio: Math.min(ideal / actual, actual / ideal) };
  return { effort, ideal, checked, cutting: loadCuttingCircle(problem, effort, results) };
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
