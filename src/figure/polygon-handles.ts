import { direction, distance, midpoint, type ScreenVec, step, sub, unit } from '../../geometry/vec';
import type { ForceMark } from '../construction/draft/steps';
import { partOf } from '../problem/table';
import { plainSymbol } from '../text';
import { coneEdges } from './drafting';
import type { DrawnPolygons } from './force-diagram';
import type { ChainLink, Handle } from './handles';
import { type PanelPlace, placed } from './panels';
import type { Pen } from './pen';
import type { Progress } from './scene';
import { canMove } from './slots';

// What can be taken hold of in a polygon, besides its tips. None of it takes room from a label.

/** More arrows than this are too small to carry about. */
const MOST_SIDES = 60;
/** How far past the crossing a line's handle stands. The line is ruled a little further. */
const BEYOND = 22;

function linksOf({ sides, ends }: DrawnPolygons, place: PanelPlace): ChainLink[] {
  const links: ChainLink[] = [];
  for (const [i, { mark, context, kind, place: own }] of sides.entries()) {
    const [from, to] = ends[i] ?? [];
    if (own !== place || kind === 'other' || context.hidden || !from || !to) continue;
    const [id, last] = [mark.link?.id ?? mark.force ?? '', links.at(-1)];
    if (last?.id === id) last.arrows.push([from, to]);
    // A side of no length is the same at either end.
    else links.push({ ...(mark.value !== 0 && mark.link), id, arrows: [[from, to]] });
  }
  return links;
}

function orderHandles(links: ChainLink[], isAlone: boolean): Handle[] {
  // A body has a polygon of its own, and may have another with its neighbours.
  const polygon = String(links.map(({ id }) => id).sort());
  return links.flatMap((link, index): Handle[] => {
    const { id, body, arrows } = link;
    const [first] = arrows;
    if (body === undefined || !first || !canMove(links, link)) return [];
    const name = `Arrow ${plainSymbol(id)}${isAlone ? '' : ` of ${body}`}`;
    const key = `order ${id} ${polygon}`;
    return [
      {
        key,
        name,
        at: midpoint(...first),
        force: id,
        grip: { kind: 'order', body, links, index },
        along: arrows,
        bare: true,
      },
    ];
  });
}

/** An unknown's ruled line is swung by its free end, and a cone is opened by either edge. */
function markHandle(pen: Pen, progress: Progress, mark: ForceMark, place: PanelPlace): Handle | undefined {
  const force = progress.force(mark.force);
  if (!force) return undefined;
  const [{ id }, own] = [force, `${force.id} ${place.panel.id}`];
  if (mark.kind === 'cone' && typeof force.friction?.mu === 'number') {
    const [pivot, size] = [pen.at(placed(place, mark.at)), pen.pixels(place.gain * mark.size)];
    return {
      key: `cone ${own}`,
      name: `Cone of ${plainSymbol(id)}`,
      at: step(pivot, direction(mark.normal + mark.phi), size),
      force: id,
      grip: { kind: 'cone', pivot, axis: direction(mark.normal) },
      along: coneEdges(pivot, mark.normal, mark.phi, size),
    };
  }
  if (mark.kind !== 'line' || mark.role !== 'guide') return undefined;
  const pivot = pen.at(placed(place, mark.through));
  const far = mark.reach
    .map((point) => pen.at(placed(place, point)))
    .reduce((best: ScreenVec, point) => (distance(point, pivot) > distance(best, pivot) ? point : best), pivot);
  const along = unit(distance(far, pivot) > 1 ? sub(far, pivot) : mark.along);
  const grip = partOf(progress.scene.pictures.forces, force).swung?.(force, pivot, along);
  return (
    grip && {
      key: `line ${own}`,
      name: `Line of ${plainSymbol(id)}`,
      at: step(far, along, pen.px(BEYOND)),
      force: id,
      grip,
    }
  );
}

export function handlePolygons(pen: Pen, progress: Progress, drawn: DrawnPolygons): void {
  if (drawn.sides.length > MOST_SIDES) return;
  const places = [...drawn.places.values()].filter(({ panel }) => !panel.trial);
  const handles = places.flatMap((place) => [
    ...orderHandles(linksOf(drawn, place), places.length === 1),
    ...drawn.timed.flatMap(({ mark, context }) =>
      mark.on === place.panel.id && !context.hidden ? (markHandle(pen, progress, mark, place) ?? []) : [],
    ),
  ]);
  // The order of the Tab key stays as it is when the polygon re-forms.
  pen.handles.push(...handles.sort((a, b) => (a.key < b.key ? -1 : 1)));
}
