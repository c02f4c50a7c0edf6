import { boxAround, sizeOf } from '../../geometry/polygon';
import { type ForceVec, length, ORIGIN, type SpaceVec, vec } from '../../geometry/vec';
import { withBarNames } from '../problem/bar-names';
import type { Machine } from '../problem/machines';
import { type Camera, framing, type View, type WorldVec } from './camera';
import { drawForceDiagram, figureCount } from './force-diagram';
import { drawMachineDiagram, machineSize } from './machine-diagram';
import { pointsOf } from './panels';
import { Pen } from './pen';
import type { Scene } from './scene';
import { layoutOf } from './space/layout';
import { drawSpaceDiagram } from './space/space-diagram';

export type DiagramKind = 'space' | 'force';
export type Viewport = Omit<View, 'camera'>;

type VecOf = { space: SpaceVec; force: ForceVec };

/** The canvas hands the tools points of either diagram. This is the one place where they are told apart. */
export const inDiagram = <Kind extends DiagramKind>(_kind: Kind, point: WorldVec): VecOf[Kind] => point as VecOf[Kind];

const MARGIN = 22;

const machineOf = ({ problem, sheet }: Scene): Machine | undefined => problem.machines.find(({ id }) => id === sheet);

export function drawDiagram(kind: DiagramKind, scene: Scene, view: View): Pen {
  const pen = new Pen(view, (phrase) => withBarNames(scene.problem, scene.mask?.(phrase) ?? phrase));
  pen.looksAhead = scene.step >= 0;
  const machine = machineOf(scene);
  if (kind === 'force') drawForceDiagram(pen, scene);
  else if (machine) drawMachineDiagram(pen, scene, machine);
  else drawSpaceDiagram(pen, scene);
  return pen;
}

function fitFrom(kind: DiagramKind, scene: Scene, frame: Viewport, start: Camera): Camera {
  const margin = Math.min(MARGIN * frame.magnify, frame.width / 20);
  let camera = start;
  // Arrows and labels keep their size on the screen, so the fit is found by a few rounds of drawing.
  for (let round = 0; round < 6; round++) {
    const view = { ...frame, camera };
    const pen = drawDiagram(kind, scene, view);
    if (pen.isBlank) return start;
    const corner = vec(frame.width - margin - pen.reserved.right, frame.height - margin - pen.reserved.top);
    const next = framing(view, pen.content(), { min: vec(margin, margin + pen.reserved.bottom), max: corner });
    // A figure with no size of its own would be enlarged without end.
    if (!(next.zoom > start.zoom / 50 && next.zoom < start.zoom * 50)) return { ...camera, centre: next.centre };
    const settled = Math.abs(next.zoom / camera.zoom - 1) < 0.01;
    camera = next;
    if (settled) break;
  }
  return camera;
}

function roughSize(kind: DiagramKind, scene: Scene): number {
  const machine = machineOf(scene);
  if (kind === 'force') {
    const marks = (scene.drawing?.steps ?? [])
      .flatMap((step) => (step.machine === scene.sheet ? step.marks : []))
      .filter((mark) => mark.diagram === 'force');
    return length(sizeOf(boxAround(marks.flatMap(pointsOf)))) || 250;
  }
  const { box, unit } = layoutOf(scene.problem);
  return machine ? machineSize(machine, scene) : Math.max(length(sizeOf(box)), 6 * unit);
}

/** The camera that shows the whole construction, at whatever step, as large as it can. */
export function fitCamera(kind: DiagramKind, scene: Scene, frame: Viewport, step = Number.POSITIVE_INFINITY): Camera {
  const finished = { ...scene, step, stretch: undefined };
  const zoom = Math.min(frame.width, frame.height) / roughSize(kind, scene);
  const count = kind === 'force' ? Math.max(1, figureCount(scene)) : 1;
  const square = Math.ceil(Math.sqrt(count));
  const choices = [
    ...new Set([square, square - 1, square + 1].map((columns) => Math.min(count, Math.max(1, columns)))),
  ];
  const best = choices
    .map((columns) => fitFrom(kind, finished, frame, { centre: ORIGIN, zoom, columns }))
    .reduce((best, camera) => (camera.zoom > 1.03 * best.zoom ? camera : best));
  return scene.roomy && kind === 'force' ? { ...best, zoom: 0.5 * best.zoom } : best;
}
