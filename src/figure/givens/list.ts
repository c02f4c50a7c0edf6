import { vec } from '../../../geometry/vec';
import type { Machine } from '../../problem/machines';
import { labelOfName } from '../../problem/results';
import { STANDARD_GRAVITY, showAmount } from '../../problem/units';
import { forceName, formatNumber, type Phrase, plainText, say, symbolName } from '../../text';
import type { Pen } from '../pen';
import type { LabelText, Stating } from '../picture';
import type { Scene } from '../scene';
import { askedOf } from './asked';
import { amountShown, givenLabel, stating } from './wording';

// The givens that have no place on the drawing, such as a speed, are listed above it.

const [LINE, BETWEEN] = [21, 24];
const [MOST_LISTED, MOST_MASSES] = [16, 4];

function inputsOf(pen: Pen, scene: Scene, machine: Machine): LabelText[] {
  const [inputs, said] = [
    machine.inputsFrom({}),
    pen.labels.map((each) => ` ${plainText(pen.lettering.wordsOf(each))} `).join(''),
  ];
  return machine.given.flatMap((key) => {
    const [input, value = Number.NaN] = [machine.schema.inputs[key], inputs[key]];
    if (!input || Number.isNaN(value)) return [];
    const named = scene.naming?.params.find(({ name }) => name === machine.written[key])?.name;
    const asked = scene.naming?.follows(machine.written[key]);
    const states: Stating = { kind: input.kind, value, key, machine: machine.id, param: named, asked };
    const amount = amountShown(scene, states);
    if (!said.includes(` ${plainText([amount])} `)) return [stating([`${input.label}: ${amount}`], states)];
    // The machine's own picture says it. That label is the given's, unless another has the same figure.
    const [label, other] = pen.labels.filter((each) =>
      ` ${plainText(pen.lettering.wordsOf(each))}`.endsWith(` ${plainText([amount])}`),
    );
    const isAlone = machine.given.every((each) => each === key || inputs[each] !== value);
    if (label && !other && isAlone) label.states = states;
    return [];
  });
}

function paramsOf(pen: Pen, scene: Scene, machine?: Machine): LabelText[] {
  const { naming, problem, results } = scene;
  const stated = new Set<unknown>(pen.labels.map(({ states }) => states?.param));
  // A machine states its own inputs, on its own sheet.
  for (const { written } of problem.machines) for (const value of Object.values(written)) stated.add(value);
  if (!naming || (machine && problem.bodies.length)) return [];
  const given = naming.params.map(({ name, kind, value, shown }) =>
    stating(say`${symbolName(name)} = ${shown}`, { kind, value, param: name }),
  );
  const [{ sought }, { kind = 'number' } = {}] = [naming, problem.find ?? problem.question];
  const asked =
    sought === undefined
      ? []
      : [givenLabel(scene, { kind, value: results[sought] ?? Number.NaN }, { param: sought, follows: true })];
  return [...given, ...asked].filter(({ states }) => !stated.has(states?.param));
}

/** "Find y such that the length of the cord = 5 m". */
function conditionOf({ naming, problem }: Scene): LabelText[] {
  const [where, equals] = naming?.condition ?? [];
  if (where === undefined || equals === undefined || !problem.find) return [];
  const named = (text: string): Phrase => labelOfName(problem, text);
  const target = Number.isFinite(Number(equals))
    ? showAmount(Number(equals), problem.find.whereKind, problem.units, 6)
    : named(equals);
  return [say`Find ${symbolName(naming?.sought ?? '')} such that ${named(where)} = ${target}`];
}

/** A weight is labelled in units of force, so the mass that it was given as is told here. */
function massLines({ naming, masses }: Scene): LabelText[] {
  const all = masses ? [] : (naming?.masses ?? []);
  return all.length > MOST_MASSES ? [] : all.map(([id, mass]) => say`${forceName(id)} = ${mass} × ${symbolName('g')}`);
}

export function listGivens(pen: Pen, scene: Scene, shared: LabelText[], machine?: Machine): void {
  const { gravity } = scene.problem;
  const asked = machine || scene.captioned ? undefined : askedOf(scene.problem);
  const lines = [
    ...(asked ? [asked] : []),
    ...shared,
    ...(machine ? inputsOf(pen, scene, machine) : []),
    ...paramsOf(pen, scene, machine).filter(
      ({ states }) => !shared.some((line) => line.states?.param === states?.param),
    ),
    ...(machine ? [] : massLines(scene)),
    ...conditionOf(scene),
    ...(scene.masses?.size && gravity !== STANDARD_GRAVITY
      ? [say`${symbolName('g')} = ${formatNumber(gravity)}\u00a0m/s²`]
      : []),
  ].slice(0, MOST_LISTED);
  if (lines.length === 0 || pen.isBlank) return;
  const [{ width, height }, left] = [pen.view, pen.px(9)];
  let [x, row] = [left, 1];
  pen.within({ part: undefined, loose: true }, () => {
    for (const line of lines) {
      const room = pen.measure(line, { size: 15 }).x + pen.px(BETWEEN);
      if (x > left && x + room > width) [x, row] = [left, row + 1];
      // A line of the construction may cross its place, or a dimension reach up into it.
      const spotAt = (start: number, down: number) => ({
        at: vec(start, height - pen.px(LINE) * (down - 0.2)),
        side: vec(1, 0),
      });
      const spots = [...[0, 30, 70, 130, 210].map((shift) => spotAt(x + pen.px(shift), row)), spotAt(left, row + 1)];
      pen.label(line, spots, { ink: 'muted', size: 15, first: true });
      x += room;
    }
  });
  pen.reserved.top = pen.px(LINE) * row;
}
