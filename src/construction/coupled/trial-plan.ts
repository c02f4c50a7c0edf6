import { length, vec } from '../../../geometry/vec';
import type { Force, Load } from '../../problem/force';
import type { Draft } from '../draft/draft';
import { findMagnitude, findVector } from '../draft/findings';
import { type FreeBody, freedomOf, type Unknown } from '../draft/free-body';
import { carryThrough, openBodies } from '../rigid/direct';

/** A value that a trial assumes: a magnitude, a couple, or both components of a force. */
export type Assumed = Unknown | (Load & { kind: 'couple'; extent: number });

export interface Plan {
  assumed: Assumed[];
  /** Carried to the end of the problem, and not just until there is a gap for each assumed value. */
  exhaustive: boolean;
  /** A force of the problem's own size, which is the unit of the assumed values. */
  unit: number;
}

const MAX_CANDIDATES = 6;

const widthOf = ({ kind }: Assumed): number => (kind === 'along' || kind === 'couple' ? 1 : 2);
export const valueCount = ({ assumed }: Plan): number => assumed.reduce((total, each) => total + widthOf(each), 0);

export function assume(draft: Draft, { assumed, unit }: Plan, values: readonly number[]): void {
  const queue = values.map((value) => (Math.abs(value) < 1e-11 ? 0 : value * unit));
  for (const each of assumed) {
    // While a plan is being chosen it has no values, and zeros will do.
    const [first = 0, second = 0] = queue.splice(0, widthOf(each));
    if (each.kind === 'couple') draft.moments.set(each.force.id, first * each.extent);
    else if (each.kind === 'along') findMagnitude(draft, each, first, 0);
    else findVector(draft, each, vec(first, second), 0);
  }
}

export function carryPlan(trial: Draft, plan: Plan): Draft {
  return carryThrough(trial, (draft) => !plan.exhaustive && draft.gapCount >= Math.max(1, valueCount(plan)));
}

/** Works the problem with assumed values, and draws nothing. */
export function runTrial(before: Draft, plan: Plan, values: readonly number[]): Draft {
  const trial = before.forkTrial();
  assume(trial, plan, values);
  return carryPlan(trial, plan);
}

function candidatesIn(draft: Draft): Assumed[] {
  const excess = (body: FreeBody): number =>
    freedomOf(body.unknowns, draft) + body.unknownCouples.length - (body.rigid ? 3 : 2);
  const rank = (each: Assumed): number =>
    2 * widthOf(each) -
    Number(draft.setting.isShared(each.force)) +
    (each.kind === 'along' || each.kind === 'whole' ? 0 : 2);
  return [...openBodies(draft)]
    .sort((a, b) => excess(a) - excess(b))
    .flatMap((body) => {
      const couples = body.unknownCouples.map((load): Assumed => ({ ...load, kind: 'couple', extent: body.extent }));
      return [...body.unknowns, ...couples].sort((a, b) => rank(a) - rank(b));
    })
    .slice(0, MAX_CANDIDATES);
}

/** Chooses what to assume: one value after another, each time the one that lets the most be drawn. */
export function planTrials(before: Draft, exhaustive: boolean): { plan: Plan; reached: Draft } {
  const extent = Math.max(...[...openBodies(before)].map((body) => body.extent), Number.MIN_VALUE);
  const sizes = [
    ...[...before.vectors.values()].map(length),
    ...before.tensions.values(),
    ...[...before.moments.values()].map((moment) => moment / extent),
  ];
  let plan: Plan = { assumed: [], exhaustive, unit: Math.max(0, ...sizes.map(Math.abs)) || 1 };
  let reached = runTrial(before, plan, []);

  while (exhaustive || reached.gapCount < Math.max(1, valueCount(plan))) {
    const options = candidatesIn(reached).map((candidate) => {
      const next = { ...plan, assumed: [...plan.assumed, candidate] };
      const draft = runTrial(before, next, []);
      const surplus = draft.gapCount - valueCount(next);
      return { next, draft, merit: 1e3 * surplus + (surplus < 0 ? draft.balanced.size : -draft.balanced.size) };
    });
    const [best] = options.sort((a, b) => b.merit - a.merit);
    if (!best) break;
    [plan, reached] = [best.next, best.draft];
  }
  return { plan, reached };
}

/** The forces that a trial found and the draft had not. */
export function foundBy(trial: Draft, before: Draft): Force[] {
  return before.setting.problem.forces.filter((force) => trial.isFound(force) && !before.isFound(force));
}
