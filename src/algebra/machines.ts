import { failureOf } from '../problem/errors';
import { enterOutputs, type Machine, tiedInputs } from '../problem/machines';
import { type Message, type Problem, type Results, resultOf } from '../problem/model';
import { partOf } from '../problem/table';
import type { Phrase } from '../text';
import { Calculation } from './calculation';
import type { Equations } from './element';

import { texSymbol, texText } from './tex';
import type { Passage } from './working';

type Worked = Calculation & { parts?: Results };

function calculate(problem: Problem, machine: Machine, results: Results, kinds: Equations): Worked {
  const calculation = new Calculation(machine, problem.units);
  const parts = partOf(kinds.machines, machine).formula(calculation, tiedInputs(machine, results));
  return Object.assign(calculation, { parts });
}

/** Adds the machines' results and the derived values to those of the forces. */
export function calculateMachines(
  problem: Problem,
  ofForces: Results,
  kinds: Equations,
): { results: Results } | { failure: Message } {
  if (problem.machines.length + problem.derived.length + problem.studies.length === 0) return { results: ofForces };
  const results = { ...ofForces, ...kinds.studies.calculate?.(problem, ofForces, kinds) };
  const failure = failureOf(() => {
    for (const machine of problem.machines) {
      const { parts, failure } = calculate(problem, machine, results, kinds);
      if (!parts) return failure;
      enterOutputs(machine, parts, results);
    }
    for (const { name, from } of problem.derived) results[name] = from(results);
    return undefined;
  });
  return failure ? { failure } : { results };
}

export function machineWorking(problem: Problem, results: Results, kinds: Equations): Passage[] {
  const passages = problem.machines.map((machine): Passage => {
    const { label } = machine.schema;
    return {
      title: [label.toLowerCase() === machine.id ? label : `${label} ${machine.id}`],
      lines: calculate(problem, machine, results, kinds).lines,
    };
  });
  const lines = problem.derived.map(
    ({ name, formula, kind }) =>
      `${texSymbol(name)} = ${texText(formula)} = ${Calculation.amount(resultOf(results, name), kind, problem.units)}`,
  );
  return lines.length ? [...passages, { title: ['Derived values'], lines }] : passages;
}

/** What the formulas say of the machines in words: whether a screw locks, or a joint has opened. */
export const machineRemarks = (problem: Problem, results: Results, kinds: Equations): Phrase[] => [
  ...(kinds.studies.remarks?.(problem, results) ?? []),
  ...problem.machines.flatMap((machine) => calculate(problem, machine, results, kinds).remarks),
];
