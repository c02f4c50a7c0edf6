import type { Force } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { present } from '../../text';
import { scaled } from '../dense';
import type { Equations } from '../element';
import { equilibriumSystem, type System } from '../equations';
import { combine, constant, type Form } from '../form';
import { greatest, type Optimum } from '../programme';
import { isFixed } from '../space';
import { canHold, type Linear, safestCases, settled } from './linear';
import { type State, stateIn } from './state';

/** One end of a stretch of rest. It is infinite, and has no state, where nothing bounds it. */
export interface End {
  value: number;
  state?: State;
}

function endOf(system: System, start: Linear, size: Form, sense: number, kinds: Equations): End | undefined {
  const furthest = ({ space, open, margin }: Linear): Optimum | undefined =>
    canHold(margin) ? greatest(scaled(space.rowOf(size), sense), open, Math.min(0, margin) - 1e-13) : undefined;
  const linear = settled(system, start, furthest);
  const best = linear && furthest(linear);
  if (!linear || !best) return undefined;
  if (!Number.isFinite(best.value)) return { value: sense * best.value };
  const row = linear.space.rowOf(combine([sense, size], [-best.value, constant(1)]));
  const slice = isFixed(row) ? linear.space : present(linear.space.where(row), 'the end of a range');
  return { value: sense * best.value, state: stateIn(linear.space, slice, system.unknowns, kinds) };
}

/** Joins the stretches that overlap. */
function united(stretches: [End, End][]): [End, End][] {
  const all: [End, End][] = [];
  for (const [low, high] of stretches.toSorted(([a], [b]) => a.value - b.value || 0)) {
    const last = all.at(-1);
    if (!last || low.value > last[1].value + 1e-9 * Math.max(1, Math.abs(low.value))) all.push([low, high]);
    else if (high.value > last[1].value + 1e-9) last[1] = high;
  }
  return all;
}

/** Every value of a force or a couple at which the bodies can rest: two linear programmes for each way that they can bear. */
export function rangeByAlgebra(problem: Problem, asked: Force, kinds: Equations): [End, End][] {
  const system = equilibriumSystem(problem, kinds);
  const { along, moment } = present(system.unknowns.wrenches.get(asked.id), asked.id);
  const stretches = safestCases(system).flatMap((start): [End, End][] => {
    const [low, high] = [-1, 1].map((sense) => endOf(system, start, along ?? moment, sense, kinds));
    if (!low || !high) return [];
    return [
      Math.abs(high.value - low.value) < 1e-9 * Math.max(1, Math.min(Math.abs(low.value), Math.abs(high.value)))
        ? [high, high]
        : [low, high],
    ];
  });
  const unit = system.unknowns.unitForce * (along ? 1 : system.unknowns.unitLength);
  const measured = ({ value, state }: End): End => ({ value: state?.results[asked.id] ?? value * unit, state });
  return united(stretches).map(([low, high]) => [measured(low), measured(high)]);
}
