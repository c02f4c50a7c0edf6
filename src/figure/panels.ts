import { type Box, boxAround, sizeOf } from '../../geometry/polygon';
import { add, centroid, type ForceVec, type InForces, ORIGIN, sub, vec } from '../../geometry/vec';
import type { Drawing, ForceMark, Panel } from '../construction/draft/steps';
import { remembered } from '../problem/remembered';
import { present } from '../text';

// Arranges the force diagram's polygons: those that share a side together, the rest in rows, all to one scale.

export interface PanelPlace {
  panel: Panel;
  offset: ForceVec;
  /** The middle of its sides, before the offset. */
  middle: ForceVec;
  box: Box<InForces>;
}

export function pointsOf(mark: ForceMark): ForceVec[] {
  switch (mark.kind) {
    case 'side':
    case 'segment':
      return [mark.from, mark.to];
    case 'line':
      return [mark.through, ...mark.reach];
    case 'arc':
      return [mark.centre, ...mark.reach];
    case 'area':
    case 'curve':
      return mark.points;
    default:
      return [mark.at];
  }
}

/** Offsets that set boxes out in rows, with the first left where it is. */
function inRows(boxes: Box<InForces>[], columns: number): ForceVec[] {
  const sizes = boxes.map(sizeOf);
  const gap = 0.42 * (Math.max(0, ...sizes.flatMap(({ x, y }) => [x, y])) || 1);
  const [first = boxAround([])] = boxes;
  let [x, top, rowHeight] = [first.min.x, first.max.y, 0];
  return boxes.map((box, i) => {
    if (i > 0 && i % columns === 0) [x, top, rowHeight] = [first.min.x, top - rowHeight - 0.6 * gap, 0];
    const offset = sub(vec(x, top), vec(box.min.x, box.max.y));
    x += sizeOf(box).x + gap;
    rowHeight = Math.max(rowHeight, sizeOf(box).y);
    return offset;
  });
}

export const marksByPanel = remembered((drawing: Drawing): ReadonlyMap<string, ForceMark[]> => {
  const marks = new Map<string, ForceMark[]>(drawing.panels.map(({ id }) => [id, []]));
  for (const step of drawing.steps)
    for (const mark of step.marks) if (mark.diagram === 'force') marks.get(mark.on)?.push(mark);
  return marks;
});

export function clustersOf(drawing: Drawing, apart: boolean): Panel[][] {
  const clusters = new Map<string, Panel[]>();
  const marks = marksByPanel(drawing);
  for (const panel of drawing.panels.filter(({ id }) => marks.get(id)?.length)) {
    const cluster = (!apart && panel.joins !== undefined && clusters.get(panel.joins)) || [];
    cluster.push(panel);
    clusters.set(panel.id, cluster);
  }
  return [...new Set(clusters.values())];
}

/** `overlay` adds marks that a panel must leave room for; `extra` is one more box, set out after the polygons. */
export function placePanels(
  drawing: Drawing,
  apart: boolean,
  columns: number,
  overlay: ReadonlyMap<string, ForceMark[]>,
  extra?: (size: number) => Box<InForces>,
): { places: Map<string, PanelPlace>; extra?: Box<InForces> } {
  const marks = marksByPanel(drawing);
  const pointsIn = ({ id }: Panel): ForceVec[] =>
    [...(marks.get(id) ?? []), ...(overlay.get(id) ?? [])].flatMap(pointsOf);
  const clusters = clustersOf(drawing, apart);
  const boxes = clusters.map((cluster) => boxAround(cluster.flatMap(pointsIn)));
  const extraBox = extra?.(Math.max(0, ...boxes.map(sizeOf).flatMap(({ x, y }) => [x, y])) || 1);
  const offsets = inRows(extraBox ? [...boxes, extraBox] : boxes, columns);
  const places = clusters.flatMap((cluster, i) =>
    cluster.map((panel): [string, PanelPlace] => {
      const corners = (marks.get(panel.id) ?? []).filter(({ kind }) => kind === 'side').flatMap(pointsOf);
      const offset = present(offsets[i], 'a panel’s offset');
      return [panel.id, { panel, offset, middle: centroid(corners), box: boxAround(pointsIn(panel)) }];
    }),
  );
  const shift = offsets.at(-1) ?? ORIGIN;
  return {
    places: new Map(places),
    extra: extraBox && { min: add(extraBox.min, shift), max: add(extraBox.max, shift) },
  };
}
