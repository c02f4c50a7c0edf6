import { isWrap, tightAndSlack } from '../problem/cord';
import { isMoment } from '../problem/force';
import { type Message, type Problem, resultOf } from '../problem/model';
import { withFrictionScaled } from '../problem/variants';
import { forceName, formatNumber, listOf, say, symbolName } from '../text';
import { byAlgebra, solutionsAfforded } from './routes';

const HALVINGS = 16;
/** Forces that have grown this much on the way to the boundary are growing without limit. */
const RUNAWAY = 300;

/**
 * A contact that would pull may be the far side of a jam. It is one if, as friction rises from nothing, the forces
 * grow without limit before equilibrium is lost.
 */
export function diagnoseJam(problem: Problem, culprits: string[]): Message | undefined {
  if (solutionsAfforded(problem) <= HALVINGS) return undefined;
  const largestForce = (share: number): number | undefined => {
    const [results] = byAlgebra(withFrictionScaled(problem, share)).solutions;
    const forces = problem.forces.filter((force) => !isMoment(force));
    return results && Math.max(0, ...forces.map(({ id }) => Math.abs(resultOf(results, id))));
  };
  const smooth = largestForce(0);
  if (!smooth) return undefined;
  let [free, jammed, largest] = [0, 1, smooth];
  for (let round = 0; round < HALVINGS; round++) {
    const share = (free + jammed) / 2;
    const size = largestForce(share);
    if (size === undefined) jammed = share;
    else [free, largest] = [share, size];
  }
  if (largest < RUNAWAY * smooth) return undefined;

  const locks = (tight: string, slack: string, mu: number, id: string): Message => ({
    code: 'locks',
    about: [...new Set([...culprits, id, tight, slack])],
    text: say`The brake is self-locking: the pull of ${forceName(tight)} applies it harder than ${forceName(slack)} can release it, so the band grabs and holds any torque. It would let go with ${symbolName('mu')} below ${formatNumber(mu * free, 3)}.`,
  });
  const band = problem.machines.find(({ ties }) => ties);
  if (band?.ties) return locks(band.ties.tight, band.ties.slack, resultOf(band.inputsFrom({}), 'mu'), band.id);
  const [drum, another] = problem.forces.filter(({ friction }) => friction?.mu);
  const [tight, slack] = (drum && !another && isWrap(drum) && drum.wrap.body && tightAndSlack(drum)) || [];
  if (drum && tight && slack) return locks(tight, slack, Number(drum.friction?.mu), drum.id);
  const rough = problem.forces.flatMap(({ id, friction, wrap }) => {
    const mu = friction?.mu;
    return mu && mu !== '?' ? [{ id, mu, name: wrap?.name ?? [forceName(id)] }] : [];
  });
  const [mu = 0, other] = new Set(rough.map((each) => each.mu));
  const cure =
    other === undefined
      ? say`${symbolName('mu')} below ${formatNumber(mu * free, 3)}`
      : say`less than ${formatNumber(100 * free, 2)}\u00a0% of this friction`;
  const ids = rough.map(({ id }) => id);
  const text = say`It jams: friction at ${listOf(rough.map(({ name }) => name))} grows faster than the effort, so no effort, however great, will move it this way. It would move with ${cure}.`;
  return { code: 'jams', about: [...new Set([...culprits, ...ids])], text };
}
