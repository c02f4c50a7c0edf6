import type { Leeway, Problem } from '../../problem/model';
import type { Equations } from '../element';
import { equilibriumSystem, givenSize } from '../equations';
import { constantOf, isFixed } from '../space';
import { safestCases } from './linear';
import { type State, stateIn } from './state';

/** How far the bodies are from giving way, by the inequalities. */
export function leewayByAlgebra(problem: Problem, kinds: Equations): Leeway | undefined {
  const system = equilibriumSystem(problem, kinds);
  const [best] = safestCases(system);
  if (!best) return undefined;
  const { bounds, unitForce, unitLength } = system.unknowns;
  const load = Math.max(0, ...problem.forces.map((force) => givenSize(kinds, force, unitLength)));
  const share = load ? unitForce / load : 1;
  const within = new Map(best.open.length ? [['open', share * best.safest.value]] : []);
  for (const [i, { form }] of bounds.entries()) {
    // Rounding a small margin to zero would blur the place where it vanishes.
    if (isFixed(best.space.rowOf(form))) within.set(String(i), share * constantOf(best.space.rowOf(form, 0)));
  }
  return { within, balanced: new Map(best.residuals.map(([i, miss]) => [String(i), share * miss])) };
}

/** The state of a problem that is at rest, or only just. */
export function stateByAlgebra(problem: Problem, kinds: Equations): State | undefined {
  const system = equilibriumSystem(problem, kinds);
  const [best] = safestCases(system);
  return best && stateIn(best.space, best.space, system.unknowns, kinds);
}
