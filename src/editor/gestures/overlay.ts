import { boxAround, cornersOf } from '../../../geometry/polygon';
import { add, direction, type SpaceVec, step, sub, unit, vec } from '../../../geometry/vec';
import type { DiagramKind } from '../../figure/diagram';
import { DASHED, spotsAround } from '../../figure/drafting';
import type { Grip } from '../../figure/handles';
import type { Pen } from '../../figure/pen';
import type { Part } from '../../figure/picture';
import { boxOf } from '../../figure/space/figures';
import { cornersOfBody } from '../../sketch/sketch';
import type { EditorState } from '../document';
import { isPlaceSought } from '../shapes/arrange';
import { sketchOf } from '../sketch';

type OverlayState = Pick<EditorState, 'file' | 'tool' | 'selection' | 'use' | 'cursor' | 'marquee'>;

const GUIDE = { stroke: 'accent', width: 1, dash: DASHED } as const;

function shapeHandles(pen: Pen, { file }: OverlayState, part: Part): void {
  const { layout } = sketchOf(file);
  const handle = (key: string, name: string, grip: Extract<Grip, { point: SpaceVec }>): void =>
    pen.handle({ key: `${key} ${part.id}`, name, at: pen.at(grip.point), force: '', grip, leading: true });
  const ground = part.kind === 'ground' ? layout.ground.find(({ id }) => id === part.id) : undefined;
  const figure = part.kind === 'body' ? layout.figures.get(part.id) : undefined;
  const corners = ground ? [ground.from, ground.to] : figure ? cornersOfBody(figure) : [];
  for (const [index, point] of corners.entries())
    handle(`corner ${index}`, `Corner ${index + 1} of ${part.id}`, { kind: 'corner', part, index, point });
  const peg = part.kind === 'peg' ? sketchOf(file).problem.pegs?.find(({ id }) => id === part.id) : undefined;
  if (peg)
    handle('rim', `Radius of ${part.id}`, {
      kind: 'rim',
      part,
      centre: peg.centre,
      point: step(peg.centre, direction(45), peg.radius),
    });
  if (!figure || figure.form.kind === 'knot') return;
  const { centre, form } = figure;
  if (form.kind === 'disc')
    handle('rim', `Radius of ${part.id}`, {
      kind: 'rim',
      part,
      centre,
      point: step(centre, direction(45), form.radius),
    });
  const top = vec(centre.x, boxOf([figure]).max.y);
  const point = add(top, vec(0, pen.px(34) / pen.view.camera.zoom));
  pen.line(pen.at(top), pen.at(point), GUIDE);
  handle('spin', `Turn ${part.id}`, { kind: 'spin', part, centre, point });
}

/** What the tools add to a diagram: the snap marker, the line being drawn, the selection's handles. */
export function drawOverlay(pen: Pen, diagram: DiagramKind, state: OverlayState, apart: boolean): void {
  const { tool, selection, use, cursor, marquee } = state;
  pen.within({ loose: true }, () => {
    const [only, another] = selection;
    const isStill = only && !another && !apart && !(only.kind === 'body' && isPlaceSought(state.file, only.id));
    if (diagram === 'space' && tool === 'select' && isStill) shapeHandles(pen, state, only);
    if (diagram === 'space' && marquee) pen.path(cornersOf(boxAround(marquee.map(pen.at))), GUIDE, true);
    const live = cursor?.diagram === diagram ? pen.at(cursor.point) : undefined;
    const points = use && !use.done && use.diagram === diagram ? use.points.map(pen.at) : [];
    const [first] = points;
    if (tool === 'motion' && first && live)
      pen.arrow(first, step(live, unit(sub(live, first)), 1), { stroke: 'accent', width: 3 });
    else if (diagram === 'space' && tool !== 'block' && tool !== 'cord')
      pen.path([...points, ...(live ? [live] : [])], GUIDE);
    for (const point of points) pen.circle(point, pen.px(3), { fill: 'accent' });
    if (!live) return;
    for (const axis of [vec(1, 0), vec(0, 1)])
      pen.line(step(live, axis, -pen.px(9)), step(live, axis, pen.px(9)), { stroke: 'accent', width: 1 });
    if (!cursor?.label) return;
    pen.circle(live, pen.px(6), { stroke: 'accent', width: 1.8 });
    pen.label([cursor.label], spotsAround(live, 45, pen.px(8)), { ink: 'accent', minor: true });
  });
}
