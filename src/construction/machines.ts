import { constructBelt, drawTie } from '../elements/belt/construction';
import { constructBolt } from '../elements/bolt/construction';
import { constructGears } from '../elements/gears/construction';
import { constructPivot } from '../elements/pivot/construction';
import { constructScrew } from '../elements/screw/construction';
import { failureOf } from '../problem/errors';
import type { MachineType } from '../problem/machines';
import type { Problem } from '../problem/model';
import { showAmount } from '../problem/units';
import { say, symbolName } from '../text/phrase';
import type { Drawing } from './construct';
import type { Tie } from './draft/draft';
import type { Panel, Step } from './draft/steps';
import { type Choices, type MachineConstruction, Worksheet } from './draft/worksheet';

const CONSTRUCTIONS: { [Type in MachineType]: MachineConstruction<Type> } = {
  screw: constructScrew,
  belt: constructBelt,
  pivot: constructPivot,
  gears: constructGears,
  bolt: constructBolt,
};

/** The belts that tie two forces. Their fans are drawn first, since the bodies need the ratios. */
export function drawTies(problem: Problem, choices: Choices): { ties: Tie[]; steps: Step[]; panels: Panel[] } {
  const cordOf = (id: string): string =>
    problem.forces.flatMap((force) => (force.id === id && force.type === 'force' ? [force.cord] : []))[0] ?? id;
  const drawn = problem.machines.flatMap((machine) => {
    if (!machine.ties) return [];
    const sheet = new Worksheet(machine, problem.units, choices);
    return [
      {
        sheet,
        tight: cordOf(machine.ties.tight),
        slack: cordOf(machine.ties.slack),
        ratio: drawTie(sheet, machine.inputsFrom({})),
      },
    ];
  });
  return {
    ties: drawn,
    steps: drawn.flatMap(({ sheet }) => sheet.steps),
    panels: drawn.flatMap(({ sheet }) => sheet.panels),
  };
}

/** Carries a drawing on through the machines and the derived values, using only what it has measured itself. */
export function drawMachines(problem: Problem, drawing: Drawing, choices: Choices): Drawing {
  const [steps, panels, results] = [[...drawing.steps], [...drawing.panels], { ...drawing.results }];
  const failure = failureOf(() => {
    for (const machine of problem.machines) {
      const sheet = new Worksheet(machine, problem.units, choices);
      const { ties, id, type } = machine;
      const inputs = machine.inputsFrom(results);
      const parts = ties
        ? { tight: results[ties.tight] ?? 0, slack: results[ties.slack] ?? 0, mu: inputs.mu, wrap: inputs.wrap }
        : CONSTRUCTIONS[type](sheet, inputs);
      steps.push(...sheet.steps);
      panels.push(...sheet.panels);
      if (!parts) return sheet.failure;
      for (const [part, value] of Object.entries(parts)) if (!Number.isNaN(value)) results[`${id}.${part}`] = value + 0;
    }
    for (const { name, formula, kind, from } of problem.derived) {
      const value = from(results);
      results[name] = value;
      const text = say`Work out ${symbolName(name)} = ${formula} = ${showAmount(value, kind, problem.units)}.`;
      steps.push({
        text,
        reason: say`This is plain arithmetic on what has been measured.`,
        marks: [],
        bodies: [],
        machine: steps.at(-1)?.machine,
      });
    }
    return undefined;
  });
  if (failure && !steps.at(-1)?.failed)
    steps.push({ text: failure.text, reason: [], marks: [], bodies: [], failed: true });
  return { ...drawing, steps, panels, results, failure };
}
