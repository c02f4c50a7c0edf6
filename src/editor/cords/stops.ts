import { lineAlong, lineThrough, meet } from '../../../geometry/line';
import { distanceToSegment, type Segment } from '../../../geometry/polygon';
import {
  add,
  direction,
  distance,
  dot,
  type InSpace,
  leftOf,
  ORIGIN,
  type SpaceVec,
  step,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import { ropeEnds } from '../../elements/cord/rope';
import { type CordStrand, type CordWrap, isStrand, isWrap, type Stop } from '../../problem/cord';
import { type Path, valueAt } from '../../problem/errors';
import { withoutBlanks, withValue } from '../../problem/fields';
import { type Force, hasLine, hasSurface, loadsByBody } from '../../problem/force';
import type { FileStop, ProblemFile } from '../../problem/schema';
import { cordIndex } from '../../sketch/cords';
import { placeAt } from '../../sketch/formula';
import { withPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { present } from '../../text';
import { placesOn } from '../edits/swing';

// Where the stops of a drawn cord are, and how one is moved.

/** One end of a strand. */
export interface Site extends Stop {
  path: Path;
  written: FileStop;
  /** A wheel's centre, or where an end is drawn. */
  point: SpaceVec;
}

export const strandsIn = ({ problem }: Sketch): CordStrand[] => problem.forces.filter(isStrand);
export const wrapsIn = ({ problem }: Sketch): CordWrap[] => problem.forces.filter(isWrap);
export const pathOfWrap = (file: ProblemFile, { id, wrap }: CordWrap): Path => [
  'cords',
  cordIndex(file, id),
  'path',
  wrap.index,
];

export const withStop = (file: ProblemFile, path: Path, change: FileStop): ProblemFile =>
  withValue(file, path, withoutBlanks({ ...(valueAt(file, path) as FileStop), ...change }));

export function sitesOf({ file, problem, layout }: Sketch, force: CordStrand): [Site, Site] {
  const { cord, index } = force.strand;
  return ropeEnds(problem, layout, force).map(({ stop, at }, end): Site => {
    const path = ['cords', cordIndex(file, cord.id), 'path', (index + end) % cord.stops.length];
    return { ...stop, path, written: valueAt(file, path) as FileStop, point: (stop.wheel && stop.at) || at };
  }) as [Site, Site];
}

export const bothWays = <T>([one, other]: [T, T]): [T, T][] => [
  [one, other],
  [other, one],
];
export const isFreeEnd = ({ body, wheel }: Stop): boolean => body === undefined && !wheel;
export const isAt = ({ layout }: Sketch, one: SpaceVec, other: SpaceVec): boolean =>
  distance(one, other) <= 1e-7 * layout.unit;
export const areAlong = (one: number, other: number): boolean => Math.abs(turnBetween(2 * one, 2 * other)) < 1e-4;

/** The move across a strand that `site` needs, for the strand to have this heading. */
export function moveToAlign(site: Site, other: Site, heading: number): SpaceVec {
  const across = leftOf(direction(heading));
  const offset = ({ point, wheel }: Site): number => dot(across, point) - (wheel ? wheel.side * wheel.radius : 0);
  return step<InSpace>(ORIGIN, across, offset(other) - offset(site));
}

export function groundAt({ layout }: Sketch, point: SpaceVec): (Segment<InSpace> & { id: string }) | undefined {
  const ground = layout.ground.find(({ from, to }) => distanceToSegment([from, to], point) <= 1e-5 * layout.unit);
  return ground && Object.assign([ground.from, ground.to] as const, { id: ground.id });
}

/** The contacts that the body at a stop rests on. */
export const seatsOf = ({ problem }: Sketch, { body }: Stop): (Force & { normal: number })[] =>
  problem.forces.filter(hasSurface).filter(({ on }) => on === body);

/** A weight or a hand: it has one strand, and its loads are in line with that. */
export function dangles({ problem }: Sketch, { body, wheel }: Stop, { id, angle }: CordStrand): boolean {
  const others = (loadsByBody(problem).get(body ?? '') ?? []).filter(({ force }) => force.id !== id);
  return (
    !wheel &&
    others.length > 0 &&
    !problem.bodies.some((each) => each.id === body && each.rigid) &&
    others.every(
      ({ force }) =>
        force.role === 'load' && !force.strand && !force.far && hasLine(force) && areAlong(force.angle, angle),
    )
  );
}

/** A pulley that nothing but cords holds up. */
export const hangs = ({ problem }: Sketch, { body, wheel }: Stop): boolean =>
  Boolean(
    wheel &&
      loadsByBody(problem)
        .get(body ?? '')
        ?.every(({ force }) => force.strand || force.role === 'load'),
  );

/** Every place that moves with a stop: its body's, those of all the wraps on its peg, or its own. */
export function placesWith(sketch: Sketch, { body, wheel, point, path, at }: Site): Path[] {
  const { file } = sketch;
  if (body !== undefined) return placesOn(file, [body]);
  if (!wheel) return at ? [[...path, 'at']] : [];
  return wrapsIn(sketch)
    .filter(({ wrap }) => wrap.body === undefined && isAt(sketch, wrap.centre, point))
    .map((force) => [...pathOfWrap(file, force), 'round']);
}

export const withSiteMoved = (sketch: Sketch, site: Site, by: SpaceVec): ProblemFile =>
  placesWith(sketch, site).reduce(
    (file, path) => withPlace(file, path, add(placeAt(sketch.file, path), by)),
    sketch.file,
  );

/** Moves a stop until its strand has this heading. An end on the ground stays on it. */
export function withSiteAligned(sketch: Sketch, site: Site, other: Site, heading: number): ProblemFile {
  const across = moveToAlign(site, other, heading);
  const ground = isFreeEnd(site) ? groundAt(sketch, site.point) : undefined;
  const met = ground && meet(lineThrough(ground[0], ground[1]), lineAlong(add(site.point, across), direction(heading)));
  return withSiteMoved(sketch, site, met ? sub(met, site.point) : across);
}

export const strandNamed = (sketch: Sketch, id: string): CordStrand =>
  present(
    strandsIn(sketch).find((force) => force.id === id || force.alias === id),
    'the strand',
  );
