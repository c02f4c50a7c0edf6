import { add, direction, distance, dot, length, type SpaceVec, sub } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import type { CordStrand } from '../../problem/cord';
import type { Path } from '../../problem/errors';
import { namesIn, rootParams, withValue } from '../../problem/fields';
import type { Force } from '../../problem/force';
import type { ProblemFile } from '../../problem/schema';
import { soughtParam, Values } from '../../problem/values';
import { tidy, toPlace, turned, withPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import type { Motion, Motions } from '../shapes/arrange';
import { sketchOf } from '../sketch';
import {
  areAlong,
  bothWays,
  dangles,
  groundAt,
  hangs,
  isAt,
  isFreeEnd,
  moveToAlign,
  placesWith,
  type Site,
  seatsOf,
  sitesOf,
  strandsIn,
  withStop,
  wrapsIn,
} from './stops';

// The stops of cords go with the bodies, the ground and the pegs that they are on.

/** Every end of every strand, with the stop at its other end. */
const endsIn = (sketch: Sketch): { force: CordStrand; site: Site; other: Site }[] =>
  strandsIn(sketch).flatMap((force) =>
    bothWays(sitesOf(sketch, force)).map(([site, other]) => ({ force, site, other })),
  );

function motionOf(
  sketch: Sketch,
  { body, wheel, point }: Site,
  { id }: CordStrand,
  motions: Motions,
): Motion | undefined {
  if (body !== undefined) return motions.body.get(body);
  if (!wheel) return motions.ground.get(groundAt(sketch, point)?.id ?? '') ?? motions.force.get(id);
  const own = wrapsIn(sketch).filter(({ wrap }) => wrap.body === undefined && isAt(sketch, wrap.centre, point));
  return own.map((wrap) => motions.force.get(wrap.id)).find(Boolean);
}

export function carried(sketch: Sketch, start: ProblemFile, motions: Motions): ProblemFile {
  const values = new Values(sketch.file);
  let file = (sketch.problem.pegs ?? []).reduce((next, { id, centre }, index) => {
    const motion = motions.peg.get(id);
    return motion ? withPlace(next, ['pegs', index, 'at'], motion.map(centre)) : next;
  }, start);
  for (const { force, site, other } of endsIn(sketch)) {
    const [motion, far] = [site, other].map((each) => motionOf(sketch, each, force, motions));
    const { path, written, wheel, point } = site;
    if (wheel && motion) {
      file = withPlace(file, [...path, 'round'], motion.map(point));
      const { form } = sketch.layout.figures.get(site.body ?? '') ?? {};
      if (motion.radius !== undefined && form?.kind === 'disc')
        file = withValue(file, [...path, 'radius'], tidy((wheel.radius * motion.radius) / form.radius));
    }
    if (wheel || !(motion || far)) continue;
    // Between two things that are drawn, an angle gives way to their places. One that follows a slider does so
    // only when the wheel alone leaves the strand's line, and never while it is the unknown.
    const names = namesIn(values, written.angle);
    const across = far && !motion ? dot(sub(far.map(other.point), other.point), direction(force.angle + 90)) : 0;
    const isLeft =
      Math.abs(across) > 1e-6 * sketch.layout.unit &&
      !rootParams(values, written.angle).includes(soughtParam(sketch.file) ?? '');
    const givesWay =
      written.angle !== undefined &&
      other.at &&
      (site.at ||
        (site.body !== undefined && !isFreeEnd(other) && !dangles(sketch, site, force) && (!names.length || isLeft)));
    if (givesWay)
      file = withStop(file, path, {
        angle: undefined,
        ...(!written.at && { at: toPlace(motion?.map(point) ?? point) }),
      });
    else if (written.angle !== undefined && motion?.turn && site.body !== undefined && !dangles(sketch, site, force))
      file = withStop(file, path, { angle: turned(written.angle, motion.turn) });
    if (motion && written.at && site.at) file = withPlace(file, [...path, 'at'], motion.map(point));
  }
  return file;
}

/** Gives a place to some ends: `at`, or else where each is drawn. */
export function withTies(file: ProblemFile, isWanted: (site: Site) => boolean, at?: SpaceVec): ProblemFile {
  return endsIn(sketchOf(file)).reduce(
    (next, { site, other }) =>
      site.wheel || site.written.at || !isWanted(site)
        ? next
        : withStop(next, site.path, {
            at: toPlace(at ?? site.at ?? site.point),
            ...(other.at && { angle: undefined }),
          }),
    file,
  );
}

/** What has to turn with a slope for the cords along it to stay so: places, and angles. */
export function ridersOfSlope(file: ProblemFile, contact: Force): { places: Path[]; angles: Path[] } {
  const sketch = sketchOf(file);
  const along = endsIn(sketch).filter(
    ({ force, site }) => !site.wheel && site.body === contact.on && areAlong(force.angle, Number(contact.normal) + 90),
  );
  const follows = (site: Site): boolean =>
    site.body === undefined || (Boolean(site.wheel) && seatsOf(sketch, site).length === 0);
  return {
    places: along.flatMap(({ site, other }) => [
      ...(site.written.at ? [[...site.path, 'at']] : []),
      ...(follows(other) ? placesWith(sketch, other) : []),
    ]),
    angles: along.flatMap(({ site, other }) =>
      [site, other].flatMap(({ path, angle }) => (angle === undefined ? [] : [[...path, 'angle']])),
    ),
  };
}

/** Adjusts the move of a wheel so that a strand that cannot follow it comes level, plumb or parallel to its slope. */
export function snappedMove(sketch: Sketch, parts: readonly Part[], move: SpaceVec, reach: number): SpaceVec {
  const centres = wrapsIn(sketch)
    .filter(({ id, wrap }) => parts.some((part) => part.id === (part.kind === 'body' ? wrap.body : id)))
    .map(({ wrap }) => wrap.centre);
  const isMoved = ({ wheel, point }: Site): boolean =>
    Boolean(wheel) && centres.some((centre) => isAt(sketch, centre, point));
  const [pull] = endsIn(sketch)
    .filter(({ force, site, other }) => isMoved(site) && !isMoved(other) && other.at && !dangles(sketch, other, force))
    .filter(
      ({ force, site, other }) =>
        !(areAlong(2 * force.angle, 0) && (isFreeEnd(other) || [site, other].some((each) => hangs(sketch, each)))),
    )
    .flatMap(({ force, site, other }) =>
      [...seatsOf(sketch, other).map(({ normal }) => normal + 90), 0, 90]
        .flatMap((heading) => [heading, heading + 180])
        .filter((heading) => distance(direction(heading), direction(force.strand.lay.heading)) < 1)
        .map((heading) => moveToAlign({ ...site, point: add(site.point, move) }, other, heading)),
    )
    .filter((each) => length(each) <= reach)
    .sort((a, b) => length(a) - length(b));
  return pull ? add(move, pull) : move;
}
