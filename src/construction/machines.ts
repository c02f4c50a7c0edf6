import { failureOf } from '../problem/errors';
import { enterOutputs, tiedInputs } from '../problem/machines';
import type { Problem } from '../problem/model';
import { partOf, type Table } from '../problem/table';
import { showAmount } from '../problem/units';
import { amountOf, say, symbolName } from '../text';
import type { Tie } from './draft/draft';
import type { Drawing, Panel, Step } from './draft/steps';
import { type Choices, type MachineConstruction, Worksheet } from './draft/worksheet';

type Kinds = Table<MachineConstruction>;
type Belts = { ties: Tie[]; steps: Step[]; panels: Panel[] };

/** The belts that tie two forces. Their fans are drawn first, since the bodies need the ratios. */
export function drawTies(problem: Problem, kinds: Kinds, choices: Choices): Belts {
  const cordOf = (id: string): string => problem.forces.find((force) => force.id === id)?.cord ?? id;
  const drawn = problem.machines.flatMap((machine) => {
    const [{ ties }, { tie }] = [machine, partOf(kinds, machine)];
    if (!ties || !tie) return [];
    const sheet = new Worksheet(machine, problem.units, choices);
    return [{ sheet, tight: cordOf(ties.tight), slack: cordOf(ties.slack), ratio: tie(sheet, machine.inputsFrom({})) }];
  });
  return {
    ties: drawn,
    steps: drawn.flatMap(({ sheet }) => sheet.steps),
    panels: drawn.flatMap(({ sheet }) => sheet.panels),
  };
}

/** Carries a drawing on through the machines and the derived values, using only what it has measured itself. */
export function drawMachines(problem: Problem, kinds: Kinds, drawing: Drawing, choices: Choices): Drawing {
  if (problem.machines.length + problem.derived.length === 0) return drawing;
  const [steps, panels, results] = [[...drawing.steps], [...drawing.panels], { ...drawing.results }];
  const failure = failureOf(() => {
    for (const machine of problem.machines) {
      const sheet = new Worksheet(machine, problem.units, choices);
      const inputs = tiedInputs(machine, results);
      const parts = machine.ties ? inputs : partOf(kinds, machine).construct(sheet, inputs);
      steps.push(...sheet.steps);
      panels.push(...sheet.panels);
      if (!parts) return sheet.failure;
      enterOutputs(machine, parts, results);
    }
    for (const { name, formula, kind, from } of problem.derived) {
      const value = from(results);
      results[name] = value;
      const text = say`Work out ${symbolName(name)} = ${formula.replaceAll(' * ', ' × ').replaceAll(' - ', ' − ')} = ${amountOf(showAmount(value, kind, problem.units))}.`;
      const reason = say`This is plain arithmetic on what has been measured.`;
      steps.push({ text, reason, marks: [], bodies: [], machine: steps.at(-1)?.machine });
    }
    return undefined;
  });
  if (failure && !steps.at(-1)?.failed)
    steps.push({ text: failure.text, reason: [], marks: [], bodies: [], failed: true });
  return { ...drawing, steps, panels, results, failure };
}
