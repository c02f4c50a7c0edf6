import type { Force } from '../../problem/force';
import { type Problem, type Results, resultOf } from '../../problem/model';
import { varied } from '../../problem/variants';
import type { Equations } from '../element';
import { solveByAlgebra } from '../solve';

/** One body that slides on one surface: N from the forces across it, and friction at its kinetic limit. */
export function calculateSliding(problem: Problem, surface: Force, kinds: Equations): Results | undefined {
  const { id, friction } = surface;
  const [held] = solveByAlgebra(varied(problem, { grip: 1e6 }), kinds).solutions;
  if (!held) return undefined;
  const [N, needed] = [resultOf(held, `${id}.N`), resultOf(held, `${id}.F`)];
  const F = (friction?.kinetic ?? Number(friction?.mu)) * N;
  return { [`${id}.N`]: N, [`${id}.needed`]: needed, [`${id}.F`]: F, [`${id}.net`]: needed - F };
}
