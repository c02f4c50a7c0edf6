import { foot, lineAlong, lineThrough, meet } from '../../../geometry/line';
import { distanceToSegment, edgesOf } from '../../../geometry/polygon';
import { commonTangent } from '../../../geometry/tangent';
import { add, direction, distance, type SpaceVec, turnBetween } from '../../../geometry/vec';
import { covers, membersOf } from '../../figure/space/figures';
import type { CordStrand } from '../../problem/cord';
import { attempt } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { withPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { sketchOf } from '../sketch';
import {
  dangles,
  groundAt,
  isFreeEnd,
  moveToAlign,
  type Site,
  seatsOf,
  sitesOf,
  strandsIn,
  withSiteAligned,
} from './stops';

// A cord is threaded by eye. Its strands are then made level, plumb or parallel to a slope where they nearly are.

/** Degrees within which a strand snaps to those, and the strand at a free end to a multiple of 15°. */
const [NEARLY, ROUND] = [7, 3];

/** The level, the plumb or the slope that a strand nearly follows. */
export function tellingHeading(
  sketch: Sketch,
  { strand: { lay, stops } }: CordStrand,
  within = NEARLY,
): number | undefined {
  const slopes = stops.flatMap((stop) => seatsOf(sketch, stop).flatMap(({ normal }) => [normal - 90, normal + 90]));
  const miss = (heading: number): number => Math.abs(turnBetween(heading, lay.heading));
  return [...slopes, 0, 90, 180, 270].filter((heading) => miss(heading) <= within).sort((a, b) => miss(a) - miss(b))[0];
}

/** Where else on its body an end can be tied, to give its strand this heading. */
function tieFor(sketch: Sketch, site: Site, other: Site, heading: number): SpaceVec | undefined {
  const figure = sketch.layout.figures.get(site.body ?? '');
  if (!figure || site.wheel || !site.written.at) return undefined;
  const [{ form, centre }, hair] = [figure, 1e-6 * sketch.layout.unit];
  const line = lineAlong(add(site.point, moveToAlign(site, other, heading)), direction(heading));
  if (distance(line.through, site.point) < hair) return site.point;
  const edges = form.kind === 'polygon' ? edgesOf(form.corners) : membersOf(form);
  // What is tied at a corner, an end or a hub was put there on purpose.
  if (form.kind === 'disc' || (figure.body.rigid && edges.flat().some((corner) => distance(corner, site.point) < hair)))
    return undefined;
  const own = edges.filter((edge) => distanceToSegment(edge, site.point) < hair);
  const ties = own.length ? own.flatMap((edge) => meet(line, lineThrough(...edge)) ?? []) : [foot(line, centre)];
  return ties.find(
    (tie) => covers(figure, tie, hair) && (!own.length || own.some((edge) => distanceToSegment(edge, tie) < hair)),
  );
}

/** A cord that is tied to a rim near its tangent is wound on the disc, and leaves along the tangent. */
function withTangentTie(sketch: Sketch, site: Site, other: Site): ProblemFile | undefined {
  const figure = sketch.layout.figures.get(site.body ?? '');
  if (site.wheel || figure?.form.kind !== 'disc') return undefined;
  const [{ centre }, { radius }] = [figure, figure.form];
  if (Math.abs(distance(centre, site.point) - radius) > 1e-6 * radius) return undefined;
  const arm = other.wheel ? other.wheel.side * other.wheel.radius * (site.path.at(-1) === 0 ? 1 : -1) : 0;
  const tie = [radius, -radius]
    .flatMap((own) => commonTangent({ centre, arm: own }, { centre: other.point, arm })?.through ?? [])
    .find((touch) => distance(touch, site.point) < 0.4 * radius);
  return tie && withPlace(sketch.file, [...site.path, 'at'], tie);
}

function squared(sketch: Sketch, force: CordStrand, isLoose: (site: Site) => boolean): ProblemFile | undefined {
  const [[from, to], { lay, index, cord }] = [sitesOf(sketch, force), force.strand];
  const telling = tellingHeading(sketch, force);
  const round = 15 * Math.round(lay.heading / 15);
  // Only the first strand may move its start, which would put the one before it askew.
  const pairs: [Site, Site][] = index
    ? [[to, from]]
    : [
        [to, from],
        [from, to],
      ];
  const free = pairs.find(([site]) => isFreeEnd(site) && site.at);
  if (free && telling === undefined && cord.stops.length > 2 && !groundAt(sketch, free[0].point))
    return withSiteAligned(sketch, ...free, Math.abs(round - lay.heading) <= ROUND ? round : Math.round(lay.heading));
  if (telling === undefined) return undefined;
  const hung = pairs.find(([site]) => dangles(sketch, site, { ...force, angle: telling }));
  const mover = free ?? hung;
  if (mover) return withSiteAligned(sketch, ...mover, telling);
  for (const [site, other] of pairs) {
    const tie = tieFor(sketch, site, other, telling);
    if (tie) return withPlace(sketch.file, [...site.path, 'at'], tie);
  }
  const wheel = pairs.find(([site]) => site.wheel && isLoose(site));
  return wheel && withSiteAligned(sketch, ...wheel, telling);
}

/** `isLoose` tells the wheels that may give way by a little. `only` is the index of one strand. */
export function withStrandsSquared(
  original: ProblemFile,
  id: string,
  isLoose: (site: Site) => boolean,
  only?: number,
): ProblemFile {
  const own = (file: ProblemFile): CordStrand[] =>
    strandsIn(sketchOf(file)).filter(({ strand }) => strand.cord.id === id);
  const changed = (
    file: ProblemFile,
    index: number,
    change: (sketch: Sketch, force: CordStrand) => ProblemFile | undefined,
  ): ProblemFile => {
    const force = own(file)[index];
    const next = force && change(sketchOf(file), force);
    return next && attempt(() => sketchOf(next)) ? next : file;
  };
  const wound = (sketch: Sketch, force: CordStrand): ProblemFile | undefined => {
    const [from, to] = sitesOf(sketch, force);
    return withTangentTie(sketch, from, to) ?? withTangentTie(sketch, to, from);
  };
  return own(original).reduce((file, { strand }, index) => {
    if (only !== undefined && index !== only) return file;
    // A plain cord has snapped already, by its ends.
    const straight = (sketch: Sketch, force: CordStrand): ProblemFile | undefined =>
      strand.cord.stops.length > 2 || tellingHeading(sketch, force, ROUND) !== undefined
        ? squared(sketch, force, isLoose)
        : undefined;
    // A tie on a rim and the other end each move the other by less and less.
    return [wound, straight, wound, straight, wound, straight].reduce(
      (next, change) => changed(next, index, change),
      file,
    );
  }, original);
}
