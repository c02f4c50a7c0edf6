import { distance, midpoint, type SpaceVec } from '../../../geometry/vec';
import { isWeight } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { forceList, say } from '../../text';
import { arcPoints } from '../arcs';
import { nameOf } from '../givens/wording';
import type { Scene } from '../scene';
import type { Layout } from '../space/layout';
import type { Stage } from '../space/stage';
import type { KeyPoint, Pair } from './landmarks';
import { barOf, rectangleOf } from './outlines';

// A weight at the centre of a block or a ladder is said to be there, and takes no dimensions.

/** The key points at these places of a body, two by two from the first. */
export function pairsFrom(points: KeyPoint[], body: string, places: (SpaceVec | undefined)[], tiny: number): Pair[] {
  const [first, ...others] = places.map((place) =>
    points.find(({ at, bodies }) => place && bodies.has(body) && distance(at, place) <= tiny),
  );
  return others.flatMap((other): Pair[] => (first && other ? [[first, other]] : []));
}

export function findCentres(scene: Scene, { figures, unit }: Layout, points: KeyPoint[]): void {
  const tiny = 1e-6 * unit;
  for (const point of points) {
    const figure = point.load && isWeight(point.load) ? figures.get(point.load.on) : undefined;
    if (!figure) continue;
    const [corners, bar] = [rectangleOf(figure), barOf(figure)];
    // A level beam is given span by span.
    const ends = corners ? [corners[0], corners[1], corners[3]] : bar && bar[1].y - bar[0].y > tiny ? bar : undefined;
    if (!ends || distance(point.at, bar ? midpoint(...bar) : figure.centre) > tiny) continue;
    const halves = pairsFrom(points, figure.body.id, [...ends], tiny);
    // A load whose place is sought may just happen to be drawn there.
    const arm = (twin: Problem): number =>
      distance(point.read(twin) ?? point.at, halves[0]?.[0].read(twin) ?? point.at);
    if (halves.length && !nameOf(scene, unit, arm).follows) point.halves = halves;
  }
}

/** Marks each with the quartered circle of a centre of gravity. */
export function markCentres(stage: Stage, points: KeyPoint[]): void {
  const [{ pen }, loads] = [stage, points.flatMap(({ load, at, halves }) => (load && halves ? [{ ...load, at }] : []))];
  for (const { on, at } of loads) {
    const [centre, radius] = [stage.at(on, at), pen.px(4.5)];
    pen.circle(centre, radius, { stroke: 'ink', width: 0.9, fill: 'paper' });
    for (const from of [90, 270]) pen.path([centre, ...arcPoints(centre, radius, from, 90)], { fill: 'ink' }, true);
  }
  const names = forceList(loads.map(({ id }) => id));
  if (loads.length) stage.listed.push(say`${names} ${loads.length > 1 ? 'act at the centres' : 'acts at the centre'}`);
}
