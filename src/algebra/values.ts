import { type Force, hasLine } from '../problem/force';
import { noResults, type Results } from '../problem/model';
import { enterResults } from '../problem/results';
import { partOf } from '../problem/table';
import { present } from '../text';
import type { Equations, ForceEquations } from './element';
import { type Form, ZERO } from './form';
import type { Space } from './space';
import { bearing, principal } from './trig';
import type { Unknowns } from './unknowns';

function partsOf(
  force: Force,
  space: Space,
  { wrenches, unitForce, unitLength }: Unknowns,
  kind: ForceEquations,
): Results | undefined {
  const wrench = present(wrenches.get(force.id), force.id);
  const sizeOf = (form: Form = ZERO): number => space.valueOf(form) * unitForce + 0;
  const [x, y, along] = [sizeOf(wrench.x), sizeOf(wrench.y), sizeOf(wrench.along)];
  const solved = { x, y, along, across: sizeOf(wrench.across), moment: sizeOf(wrench.moment) * unitLength };
  const vector = hasLine(force)
    ? { '': along, angle: principal(force.angle), x, y }
    : { '': Math.hypot(x, y), angle: bearing(x, y), x, y };
  if (!kind.results) return vector;
  const own = kind.results(force, solved);
  return own && Object.assign(vector, own);
}

/** The results at one solution, or the id of a contact or pin that no coefficient of friction could hold. */
export function resultsAt(space: Space, unknowns: Unknowns, kinds: Equations): Results | string {
  const results = noResults();
  for (const force of unknowns.problem.forces) {
    const parts = partsOf(force, space, unknowns, partOf(kinds.forces, force));
    if (!parts) return force.id;
    enterResults(results, force, parts);
  }
  return results;
}
