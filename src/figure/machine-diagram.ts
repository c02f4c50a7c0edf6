import { attempt } from '../problem/errors';
import type { Inputs, Machine } from '../problem/machines';
import { partOf } from '../problem/table';
import { Bench } from './bench';
import { listGivens } from './givens/list';
import { drawMark, timedMarks } from './marks';
import { hueInk } from './palette';
import type { Pen } from './pen';
import type { Scene } from './scene';

function inputsOf(machine: Machine, { results }: Scene): Inputs {
  return attempt(() => machine.inputsFrom(results)) ?? machine.inputsFrom({});
}

/** The size of a machine's picture, in its own lengths. */
export function machineSize(machine: Machine, scene: Scene): number {
  return 6 * (partOf(scene.pictures.machines, machine).size?.(inputsOf(machine, scene)) || 1);
}

export function drawMachineDiagram(pen: Pen, scene: Scene, machine: Machine): void {
  const inputs = inputsOf(machine, scene);
  const picture = partOf(scene.pictures.machines, machine);
  if (picture.needs?.some((name) => Number.isNaN(inputs[name]))) return;
  pen.within({ part: { kind: 'machine', id: machine.id } }, () => picture.draw(new Bench(pen, scene, machine), inputs));
  if (!scene.bare && !pen.view.plain) listGivens(pen, scene, [], machine);
  for (const { mark, context } of timedMarks(scene, 'space', machine.id))
    pen.within(context, () => drawMark(pen, mark, pen, hueInk(mark.hue)));
}
