import { type Box, contains, cornersOf, distanceToSegment, edgesOf } from '../../geometry/polygon';
import { distance, type OnScreen, type ScreenVec } from '../../geometry/vec';
import { remembered } from '../problem/remembered';
import { plainSymbol } from '../text';
import type { Part, Picture, Shape, Stating } from './picture';

function distanceTo(shape: Shape, point: ScreenVec): number {
  if (shape.kind === 'arrow') return distanceToSegment([shape.from, shape.to], point);
  if (shape.kind === 'text') return contains(cornersOf(shape.box), point) ? 0 : Number.POSITIVE_INFINITY;
  if (shape.kind === 'circle') return Math.max(0, distance(shape.centre, point) - shape.radius);
  if (shape.kind === 'hatch') return Math.min(...shape.points.map((end) => distance(end, point)));
  if (shape.closed && shape.fill && contains(shape.points, point)) return 0;
  const edges = edgesOf(shape.points).slice(0, shape.closed ? undefined : -1);
  return Math.max(0, Math.min(...edges.map((edge) => distanceToSegment(edge, point))) - (shape.width ?? 1) / 2);
}

/** Arrows and labels first, then a force's other marks, and bodies last, since those lie under everything. */
const layerOf = ({ kind, part, fill }: Shape): number =>
  part?.kind !== 'force' ? 2 : kind === 'arrow' || kind === 'text' ? 0 : fill ? 1 : 3;

/** The part under a pixel. */
export function partAt({ shapes }: Picture, point: ScreenVec, slack: number): Part | undefined {
  const hits = shapes.flatMap((shape) => {
    const gap = shape.part ? distanceTo(shape, point) : Number.POSITIVE_INFINITY;
    return gap <= slack ? [{ part: shape.part, rank: layerOf(shape) * 100 + gap }] : [];
  });
  return hits.toReversed().sort((a, b) => a.rank - b.rank)[0]?.part;
}

/** A label that states a given. Its `key` outlasts a change of its value, and its `name` is for a screen reader. */
export interface GivenLabel {
  key: string;
  name: string;
  box: Box<OnScreen>;
  states: Stating;
}

/** What a label is of, where its words do not say. */
function subjectOf({ kind, key, force, fellows, body, slope, along }: Stating): string {
  if (slope || body !== undefined) return `of ${slope?.id ?? body}`;
  if (along) return Math.abs(along.y) < 1e-9 ? 'across' : Math.abs(along.x) < 1e-9 ? 'up' : 'along the slope';
  if (force === undefined || fellows || kind === 'force' || kind === 'moment' || key === 'intensity') return '';
  return `${key === 'angle' ? 'of' : 'at'} ${plainSymbol(force)}`;
}

export const givensIn = remembered(({ shapes }: Picture): GivenLabel[] => {
  const counts = new Map<string, number>();
  return shapes.flatMap((shape) => {
    if (shape.kind !== 'text' || !shape.states) return [];
    const { box, states, runs } = shape;
    const kind = String([states.kind, states.force, states.key, subjectOf(states)]);
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    const name = `${runs.map(({ text }) => text).join('')} ${subjectOf(states)}`.trim();
    return [{ key: `${kind} ${counts.get(kind)}`, name, box, states }];
  });
});

/** The given whose label is under a pixel, or else the nearest within the slack. */
export function givenAt(picture: Picture, { x, y }: ScreenVec, slack: number): GivenLabel | undefined {
  const gapTo = ({ box: { min, max } }: GivenLabel): number => Math.max(min.x - x, x - max.x, min.y - y, y - max.y);
  return givensIn(picture)
    .filter((label) => gapTo(label) <= slack)
    .sort((a, b) => gapTo(a) - gapTo(b))[0];
}
