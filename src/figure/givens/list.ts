import { vec } from '../../../geometry/vec';
import type { Machine } from '../../problem/machines';
import { STANDARD_GRAVITY } from '../../problem/units';
import { formatNumber, plainText, say, symbolName } from '../../text';
import type { Pen } from '../pen';
import type { LabelText, Stating } from '../picture';
import type { Scene } from '../scene';
import { amountShown, stating } from './wording';

// The givens that have no place on the drawing, such as a speed, are listed above it.

const LINE = 20;
const MOST_LISTED = 9;

function inputsOf(pen: Pen, scene: Scene, machine: Machine): LabelText[] {
  const [inputs, said] = [machine.inputsFrom({}), pen.labels.map(({ text }) => ` ${plainText(text)} `).join('')];
  return machine.given.flatMap((key) => {
    const [input, value = Number.NaN] = [machine.schema.inputs[key], inputs[key]];
    if (!input || Number.isNaN(value)) return [];
    const named = scene.naming?.params.find(({ name }) => name === machine.written[key])?.name;
    const asked = machine.written[key] === scene.naming?.sought;
    const states: Stating = { kind: input.kind, value, key, machine: machine.id, param: named, asked };
    const amount = amountShown(scene, states);
    return said.includes(` ${plainText([amount])} `) ? [] : [stating([`${input.label}: ${amount}`], states)];
  });
}

function paramsOf(pen: Pen, { naming, problem }: Scene, machine?: Machine): LabelText[] {
  const stated = new Set<unknown>(pen.labels.map(({ states }) => states?.param));
  // A machine states its own inputs, on its own sheet.
  for (const { written } of problem.machines) for (const value of Object.values(written)) stated.add(value);
  const params = machine && problem.bodies.length ? [] : (naming?.params ?? []);
  return params
    .filter(({ name }) => !stated.has(name))
    .map(({ name, kind, value, shown }) => stating(say`${symbolName(name)} = ${shown}`, { kind, value, param: name }));
}

export function listGivens(pen: Pen, scene: Scene, shared: LabelText[], machine?: Machine): void {
  const { gravity } = scene.problem;
  const lines = [
    ...shared,
    ...(machine ? inputsOf(pen, scene, machine) : []),
    ...paramsOf(pen, scene, machine).filter(
      ({ states }) => !shared.some((line) => line.states?.param === states?.param),
    ),
    ...(scene.masses?.size && gravity !== STANDARD_GRAVITY
      ? [say`${symbolName('g')} = ${formatNumber(gravity)}\u00a0m/s²`]
      : []),
  ].slice(0, MOST_LISTED);
  if (lines.length === 0 || pen.isBlank) return;
  const { min, max } = pen.content();
  pen.within({ part: undefined }, () => {
    for (const [i, line] of lines.entries()) {
      const rises = [0, 1, 2].map((extra) => pen.px(LINE) * (lines.length - i - 0.3 + extra * lines.length));
      pen.note(
        line,
        rises.map((rise) => ({ at: vec(min.x - pen.px(7), max.y + rise), side: vec(1, 0) })),
        'muted',
      );
    }
  });
}
