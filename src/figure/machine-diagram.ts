import { drawBelt } from '../elements/belt/picture';
import { drawBolt } from '../elements/bolt/picture';
import { drawGears } from '../elements/gears/picture';
import { drawPivot } from '../elements/pivot/picture';
import { drawScrew } from '../elements/screw/picture';
import { attempt } from '../problem/errors';
import type { Inputs, Machine, MachineType } from '../problem/machines';
import { Bench, type MachinePicture } from './bench';
import { drawMark, timedMarks } from './marks';
import { hueInk } from './palette';
import type { Pen } from './pen';
import type { Scene } from './scene';

const PICTURES: { [Type in MachineType]: MachinePicture<Type> } = {
  screw: drawScrew,
  belt: drawBelt,
  pivot: drawPivot,
  gears: drawGears,
  bolt: drawBolt,
};

function inputsOf(machine: Machine, { results }: Scene): Inputs {
  return attempt(() => machine.inputsFrom(results)) ?? machine.inputsFrom({});
}

/** The size of a machine's picture, in its own lengths. */
export function machineSize(machine: Machine, scene: Scene): number {
  const { meanDiameter, outerRadius } = inputsOf(machine, scene);
  return 6 * (meanDiameter || outerRadius || 1);
}

export function drawMachineDiagram(pen: Pen, scene: Scene, machine: Machine): void {
  const inputs = inputsOf(machine, scene);
  // A machine whose own sizes wait on a result that was never found cannot be drawn.
  const lengths = [
    'meanDiameter',
    'lead',
    'threadAngle',
    'starts',
    'outerRadius',
    'innerRadius',
    'coneAngle',
    'ratio',
    'count',
    'groove',
  ] as const;
  if (lengths.some((name) => Number.isNaN(inputs[name]))) return;
  pen.within({ part: { kind: 'machine', id: machine.id } }, () =>
    PICTURES[machine.type](new Bench(pen, scene, machine), inputs),
  );
  for (const { mark, context } of timedMarks(scene.drawing?.steps ?? [], scene.step, 'space', machine.id)) {
    pen.within(context, () =>
      drawMark(pen, mark, { at: (point) => pen.at(point), isNear: () => true }, hueInk(mark.hue)),
    );
  }
}
