import { commonTangent } from '../../../geometry/tangent';
import { add, angleOf, distance, type SpaceVec, sub, turnBetween } from '../../../geometry/vec';
import type { Grip } from '../../figure/handles';
import type { Part } from '../../figure/picture';
import { covers } from '../../figure/space/figures';
import { refuse } from '../../problem/errors';
import type { ProblemFile } from '../../problem/schema';
import { onCentreLine } from '../../sketch/loading';
import { withPlace } from '../../sketch/places';
import { snapMove, snapPoint } from '../../sketch/snap';
import { present, roundFigure } from '../../text';
import { steer } from '../gestures/steer';
import { arrange, sliding } from '../shapes/arrange';
import { pinnedDown, sketchOf } from '../sketch';
import { snappedMove } from './carry';
import { tellingHeading, withStrandsSquared } from './square';
import { groundAt, moveToAlign, pathOfWrap, sitesOf, strandNamed, withSiteAligned, withStop } from './stops';
import { wheelOf, wrapsOn } from './wheels';

// What dragging the handles of a cord does.

/** Degrees within which a dragged end clicks onto a multiple of 15°. */
const DETENT = 1.5;

function withEndAt(original: ProblemFile, id: string, end: number, by: SpaceVec, reach: number): ProblemFile {
  const sketch = sketchOf(pinnedDown(original));
  const [{ file }, force] = [sketch, strandNamed(sketch, id)];
  const [from, to] = sitesOf(sketch, force);
  const [site, inner] = end ? [to, from] : [from, to];
  const [wanted, figure] = [add(site.point, by), sketch.layout.figures.get(site.body ?? '')];
  const { point, label } = snapPoint(sketch, wanted, { reach });
  if (figure) {
    if (!covers(figure, point, reach)) refuse('The end has to stay on its body.');
    const tied = withPlace(file, [...site.path, 'at'], onCentreLine(figure, point));
    const loose = inner.at
      ? withStop(withStop(tied, site.path, { angle: undefined }), inner.path, { angle: undefined })
      : tied;
    return withStrandsSquared(loose, force.strand.cord.id, () => false, force.strand.index);
  }
  const circle = { centre: inner.point, arm: inner.wheel ? inner.wheel.side * inner.wheel.radius * (end ? 1 : -1) : 0 };
  const drawn = angleOf(
    (commonTangent(circle, { centre: wanted, arm: 0 }) ?? refuse('The end has to stay clear of its wheel.')).along,
  );
  const round =
    tellingHeading(sketch, { ...force, strand: { ...force.strand, lay: { heading: drawn } } }, DETENT) ??
    15 * Math.round(drawn / 15);
  const outwards = Math.abs(turnBetween(round, drawn)) <= DETENT ? round : Math.round(drawn);
  const stated = [inner, site].find(({ angle }) => angle !== undefined);
  const moved = site.at ? withPlace(file, [...site.path, 'at'], point) : file;
  if (stated && !(site.at && inner.at)) {
    const value =
      Number(stated.angle) + turnBetween(Number(stated.angle), stated === inner ? outwards : outwards + 180);
    const aimed = steer(file, [{ path: [...stated.path, 'angle'], kind: 'angle', value }], 1e-6);
    if (!site.at) return aimed;
    const angle = Number(sitesOf(sketchOf(aimed), strandNamed(sketchOf(aimed), id))[1 - end]?.angle);
    return withPlace(aimed, [...site.path, 'at'], add(wanted, moveToAlign({ ...site, point: wanted }, inner, angle)));
  }
  const loose = sketchOf(stated ? withStop(moved, stated.path, { angle: undefined }) : moved);
  const isCaught = label && !(groundAt(sketch, point) && outwards === round);
  return isCaught ? loose.file : withSiteAligned(loose, { ...site, point }, inner, outwards + (end ? 0 : 180));
}

function withRadius(file: ProblemFile, part: Part, radius: number, reach: number): ProblemFile {
  const sketch = sketchOf(file);
  const wheel = present(wheelOf(sketch, part), 'the wheel');
  const wraps = wrapsOn(sketch, wheel).filter(({ wrap }) => wrap.radius === wheel.radius);
  const paths =
    part.kind === 'peg'
      ? [['pegs', file.pegs?.findIndex(({ id }) => id === part.id) ?? -1]]
      : wraps.map((force) => pathOfWrap(file, force));
  const value = Math.max(radius, reach / 2);
  return steer(
    file,
    paths.map((path) => ({ path: [...path, 'radius'], kind: 'length', value })),
    roundFigure(reach / 4),
  );
}

/** A `corner` of a strand is one of its ends, and that of a wrap is its wheel's centre. */
export function pulled(
  file: ProblemFile,
  grip: Extract<Grip, { part: Part }>,
  to: SpaceVec,
  reach: number,
): ProblemFile {
  if (grip.kind !== 'corner') return withRadius(file, grip.part, distance(grip.centre, to), reach);
  const [sketch, by] = [sketchOf(file), sub(to, grip.point)];
  const wheel = wheelOf(sketch, grip.part);
  if (!wheel) return withEndAt(file, grip.part.id, grip.index, by, reach);
  const parts = [wheel.part];
  return arrange(file, parts, sliding(snappedMove(sketch, parts, snapMove(sketch, parts, by, reach), reach)));
}
