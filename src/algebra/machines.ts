import { beltFormula } from '../elements/belt/equations';
import { boltFormula } from '../elements/bolt/equations';
import { gearsFormula } from '../elements/gears/equations';
import { pivotFormula } from '../elements/pivot/equations';
import { screwFormula } from '../elements/screw/equations';
import { failureOf } from '../problem/errors';
import { kindOfMachine, type Machine, type MachineType } from '../problem/machines';
import type { Message, Problem, Results } from '../problem/model';
import type { Phrase } from '../text/phrase';
import { Calculation, type Formula } from './calculation';
import { calculateStudies, studyRemarks } from './studies';
import { texSymbol, texText } from './tex';
import type { Passage } from './working';

const FORMULAS: { [Type in MachineType]: Formula<Type> } = {
  screw: screwFormula,
  belt: beltFormula,
  pivot: pivotFormula,
  gears: gearsFormula,
  bolt: boltFormula,
};

function calculate(
  problem: Problem,
  machine: Machine,
  results: Results,
): { calculation: Calculation; parts?: Results } {
  const calculation = new Calculation(machine, problem.units);
  const { ties } = machine;
  const inputs = {
    ...machine.inputsFrom(results),
    ...(ties && { tight: results[ties.tight] ?? 0, slack: results[ties.slack] ?? 0 }),
  };
  return { calculation, parts: FORMULAS[machine.type](calculation, inputs) };
}

/** Adds the machines' results and the derived values to those of the forces. */
export function calculateMachines(problem: Problem, ofForces: Results): { results: Results } | { failure: Message } {
  const results = { ...ofForces, ...calculateStudies(problem, ofForces) };
  const failure = failureOf(() => {
    for (const machine of problem.machines) {
      const { calculation, parts } = calculate(problem, machine, results);
      if (!parts) return calculation.failure;
      for (const [part, value] of Object.entries(parts))
        if (!Number.isNaN(value)) results[`${machine.id}.${part}`] = value + 0;
    }
    for (const { name, from } of problem.derived) results[name] = from(results);
    return undefined;
  });
  return failure ? { failure } : { results };
}

export function machineWorking(problem: Problem, results: Results): Passage[] {
  const passages = problem.machines.map((machine): Passage => {
    const { label } = kindOfMachine(machine.type);
    return {
      title: [label.toLowerCase() === machine.id ? label : `${label} ${machine.id}`],
      lines: calculate(problem, machine, results).calculation.lines,
    };
  });
  const lines = problem.derived.map(
    ({ name, formula, kind }) =>
      `${texSymbol(name)} = ${texText(formula)} = ${Calculation.amount(results[name] ?? 0, kind, problem.units)}`,
  );
  return lines.length ? [...passages, { title: ['Derived values'], lines }] : passages;
}

/** What the formulas say of the machines in words: whether a screw locks, or a joint has opened. */
export const machineRemarks = (problem: Problem, results: Results): Phrase[] => [
  ...studyRemarks(problem, results),
  ...problem.machines.flatMap((machine) => calculate(problem, machine, results).calculation.remarks),
];
