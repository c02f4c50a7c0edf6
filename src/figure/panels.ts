import { type Box, boxAround, convexHull, edgesOf, sharesInside, signedArea, sizeOf } from '../../geometry/polygon';
import {
  add,
  centroid,
  direction,
  type ForceVec,
  type InForces,
  lerp,
  ORIGIN,
  scale,
  step,
  sub,
  vec,
} from '../../geometry/vec';
import type { Drawing, ForceMark, Panel } from '../construction/draft/steps';
import { remembered } from '../problem/remembered';
import { present, roundFigure } from '../text';

// Arranges the force diagram's polygons: those that share a side together, the rest in rows.

/** A polygon this many times smaller than another gets a scale of its own, unless it is only rounding. */
const [DWARFED, NOTHING] = [4, 1e-7];

export interface PanelPlace {
  panel: Panel;
  offset: ForceVec;
  /** How many times it is enlarged, before the offset. */
  gain: number;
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

/** What the page asks of the polygons. A Cremona diagram lies on itself by design, and a machine has one scale. */
export interface Setting {
  apart: boolean;
  asDrawn: boolean;
}

const extentOf = (box: Box<InForces>): number => Math.max(sizeOf(box).x, sizeOf(box).y);

/** The ground that a panel covers, drawn in a little so that neighbours may share a side. */
function groundOf(marks: ForceMark[]): ForceVec[] {
  const covered = (mark: ForceMark): ForceVec[] => {
    if (mark.kind !== 'cone') return ['side', 'segment', 'area'].includes(mark.kind) ? pointsOf(mark) : [];
    return [mark.at, ...[-1, 0, 1].map((side) => step(mark.at, direction(mark.normal + side * mark.phi), mark.size))];
  };
  const hull = convexHull(marks.flatMap(covered));
  const middle = centroid(hull);
  return hull.map((corner) => lerp(corner, middle, 0.03));
}

function intrudes(guest: ForceVec[], host: ForceVec[]): boolean {
  const isFlat = signedArea(host) <= 1e-9 * extentOf(boxAround(host)) ** 2;
  return !isFlat && edgesOf(guest).some((edge) => sharesInside(host, edge));
}

/** Whether two polygons can share a side: neither lies on the other, and neither is a speck beside it. */
function canJoin(first: ForceVec[], second: ForceVec[]): boolean {
  const [small = 0, large = 0] = [first, second].map((ground) => extentOf(boxAround(ground))).sort((a, b) => a - b);
  return small * DWARFED >= large && !intrudes(first, second) && !intrudes(second, first);
}

export function clustersOf(drawing: Drawing, { apart, asDrawn }: Setting): Panel[][] {
  const clusters = new Map<string, Panel[]>();
  const marks = marksByPanel(drawing);
  const ground = remembered(({ id }: Panel) => groundOf(marks.get(id) ?? []));
  for (const panel of drawing.panels.filter(({ id }) => marks.get(id)?.length)) {
    const offered = (!apart && panel.joins !== undefined && clusters.get(panel.joins)) || [];
    const cluster = asDrawn || offered.every((other) => canJoin(ground(panel), ground(other))) ? offered : [];
    cluster.push(panel);
    clusters.set(panel.id, cluster);
  }
  return [...new Set(clusters.values())];
}

/** Among more figures than this, the gaps are too narrow for an enlargement's frame and scale bar. */
const MOST_FRAMED = 4;

/** A figure that the largest dwarfs is enlarged, by a round number that leaves it the smaller. */
function gainsOf(clusters: Panel[][], boxes: Box<InForces>[]): number[] {
  const extents = boxes.map((box, i) => (clusters[i]?.some(({ unscaled }) => unscaled) ? 0 : extentOf(box)));
  const largest = Math.max(...extents);
  return extents.map((extent) =>
    extent > NOTHING * largest && extent * DWARFED < largest ? roundFigure((0.9 * largest) / extent) : 1,
  );
}

/** `overlay` adds marks that a panel must leave room for; `extra` is one more box, set out after the polygons. */
export function placePanels(
  drawing: Drawing,
  setting: Setting,
  columns: number,
  overlay: ReadonlyMap<string, ForceMark[]>,
  extra?: (size: number) => Box<InForces>,
): { places: Map<string, PanelPlace>; clusters: Panel[][]; extra?: Box<InForces> } {
  const marks = marksByPanel(drawing);
  const pointsIn = ({ id }: Panel): ForceVec[] =>
    [...(marks.get(id) ?? []), ...(overlay.get(id) ?? [])].flatMap(pointsOf);
  const clusters = clustersOf(drawing, setting);
  const natural = clusters.map((cluster) => boxAround(cluster.flatMap(pointsIn)));
  const gains = setting.asDrawn || clusters.length > MOST_FRAMED ? [] : gainsOf(clusters, natural);
  const boxes = natural.map(({ min, max }, i) => boxAround([min, max].map((corner) => scale(corner, gains[i] ?? 1))));
  const extraBox = extra?.(Math.max(0, ...boxes.map(extentOf)) || 1);
  const offsets = inRows(extraBox ? [...boxes, extraBox] : boxes, columns);
  const places = clusters.flatMap((cluster, i) =>
    cluster.map((panel): [string, PanelPlace] => {
      const corners = (marks.get(panel.id) ?? []).filter(({ kind }) => kind === 'side').flatMap(pointsOf);
      const [offset, gain = 1] = [present(offsets[i], 'a panel’s offset'), gains[i]];
      return [panel.id, { panel, offset, gain, middle: centroid(corners), box: boxAround(pointsIn(panel)) }];
    }),
  );
  const shift = offsets.at(-1) ?? ORIGIN;
  return {
    places: new Map(places),
    clusters,
    extra: extraBox && { min: add(extraBox.min, shift), max: add(extraBox.max, shift) },
  };
}

/** Where a point of a panel is, in the whole diagram. */
export const placed = ({ offset, gain }: PanelPlace, point: ForceVec): ForceVec => step(offset, point, gain);
