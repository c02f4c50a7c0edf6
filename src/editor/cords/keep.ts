import {
  add,
  direction,
  distance,
  length,
  ORIGIN,
  rotate,
  type SpaceVec,
  step,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import type { CordStrand } from '../../problem/cord';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { rootParams, withValue } from '../../problem/fields';
import type { FileStop, FileValue, ProblemFile } from '../../problem/schema';
import { unknownParams, Values } from '../../problem/values';
import { pairPath, paramsOfPlace, placeAt } from '../../sketch/formula';
import { shifted, turned, withPlace } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { plainText } from '../../text';
import { placesOn } from '../edits/swing';
import { sketchOf } from '../sketch';
import { withPulleysSettled } from './settle';
import {
  areAlong,
  dangles,
  groundAt,
  hangs,
  isAt,
  isFreeEnd,
  moveToAlign,
  pathOfWrap,
  placesWith,
  type Site,
  seatsOf,
  sitesOf,
  strandsIn,
  withSiteAligned,
  withSiteMoved,
  withStop,
  wrapsIn,
} from './stops';

// After any edit: a disc and its wraps stay one thing, and a strand that was plumb, level or along its slope stays so.

/** Degrees by which a wrap cannot change in one edit, unless it has passed a whole turn. */
const JUMP = 270;

const differs = (before: ProblemFile, after: ProblemFile, path: Path): boolean =>
  JSON.stringify(valueAt(before, path)) !== JSON.stringify(valueAt(after, path));

/** If one of these was rewritten and the rest were not, they take its new value. */
function alike(before: ProblemFile, after: ProblemFile, paths: Path[]): ProblemFile {
  const [changed, another] = paths.filter((path) => differs(before, after, path));
  const value = changed && !another ? valueAt(after, changed) : undefined;
  return value === undefined ? after : paths.reduce((file, path) => withValue(file, path, value), after);
}

function withWheelsWhole(was: Sketch, after: ProblemFile): ProblemFile {
  const { file: before, problem } = was;
  return wrapsIn(was).reduce((file, force) => {
    const { body, centre, radius } = force.wrap;
    const shared = wrapsIn(was).filter(({ wrap }) => wrap.body === body && isAt(was, wrap.centre, centre));
    const index = problem.bodies.findIndex(({ id, at }) => id === body && at && isAt(was, at, centre));
    const centres =
      index < 0
        ? shared.map((each) => [...pathOfWrap(before, each), 'round'])
        : placesOn(before, [String(body)]).filter((path) => isAt(was, placeAt(before, path), centre));
    const isDisc = problem.bodies[index]?.radius === radius && shared.length === 1;
    const radii = isDisc
      ? [
          ['bodies', index, 'radius'],
          [...pathOfWrap(before, force), 'radius'],
        ]
      : [];
    return alike(before, alike(before, file, centres), radii);
  }, after);
}

/** One end of a strand, before the edit and as things stand. */
interface Change {
  old: Site;
  now: Site;
  by: SpaceVec;
  moved: boolean;
}

function changeOf(was: Sketch, is: Sketch, old: Site, now: Site): Change {
  const [from, to] = [was, is].map(({ layout }) => layout.figures.get(now.body ?? '')?.centre);
  // An end that has only an angle is drawn wherever the strand passes, so its place is told by its body's.
  const point = !now.at && from && to ? add(old.point, sub(to, from)) : now.point;
  const moved = !isAt(was, point, old.point) || old.wheel?.radius !== now.wheel?.radius;
  return { old, now: { ...now, point }, by: sub(point, old.point), moved };
}

/** What hangs from a wheel whose place is a formula takes the same formula, and so follows it through a search. */
function hitched(is: Sketch, site: Site, wheel: Site): ProblemFile | undefined {
  const [{ file }, round] = [is, [...wheel.path, 'round']];
  const [names, paths] = [String(paramsOfPlace(file, round)), placesWith(is, site)];
  if (!names || paths.every((path) => String(paramsOfPlace(file, path)) === names)) return undefined;
  const [x, y] = valueAt(file, pairPath(file, round)) as [FileValue, FileValue];
  return paths.reduce((next, path) => {
    const offset = sub(placeAt(file, path), wheel.point);
    return withValue(next, pairPath(file, path), [shifted(x, offset.x), shifted(y, offset.y)]);
  }, file);
}

/** The far end of a plain cord whose angle is stated keeps its distance, in that direction. */
function aimed(is: Sketch, { old, now }: Change, lead: Change): ProblemFile | undefined {
  const { angle, written } = lead.now;
  if (angle === undefined || !now.at || lead.now.at) return undefined;
  if (rootParams(new Values(is.file), written.angle).some((name) => unknownParams(is.file).includes(name)))
    return withValue(is.file, now.path, {});
  const at = step(lead.now.point, direction(angle), distance(old.point, lead.old.point));
  return isAt(is, old.point, now.point) && !isAt(is, at, now.point)
    ? withPlace(is.file, [...now.path, 'at'], at)
    : undefined;
}

/** When a slope turns, whatever a strand along it runs to turns with it. */
function alongSlope(
  was: Sketch,
  is: Sketch,
  [force, current]: [CordStrand, CordStrand],
  own: Change,
  lead: Change,
): ProblemFile | undefined {
  const seat = lead.old.wheel
    ? undefined
    : seatsOf(was, lead.old).find(({ normal }) => areAlong(normal + 90, force.angle));
  const normal = is.problem.forces.find(({ id }) => id === seat?.id)?.normal;
  if (!seat || normal === undefined || areAlong(normal, seat.normal) || areAlong(normal + 90, current.angle))
    return undefined;
  const turn = turnBetween(seat.normal, normal);
  const stated = [own, lead].find(({ old, now }) => now.angle !== undefined && now.angle === old.angle)?.now;
  const isHeld = own.now.body !== undefined && !(own.now.wheel && seatsOf(is, own.now).length === 0);
  // A block that cannot turn is drawn turned about its contact, and its places stay as they were.
  const isLeft = seat.at && lead.now.written.at && isAt(is, lead.old.point, lead.now.point);
  const tie = isLeft && seat.at ? add(seat.at, rotate(sub(lead.old.point, seat.at), turn)) : lead.now.point;
  const to = add(tie, rotate(sub(own.old.point, lead.old.point), turn));
  const moved = isHeld ? is.file : withSiteMoved(is, own.now, sub(to, own.now.point));
  const file = isLeft && !isHeld ? withPlace(moved, [...lead.now.path, 'at'], tie) : moved;
  return stated
    ? withStop(file, stated.path, { angle: turned(stated.written.angle ?? 0, turn) })
    : isHeld
      ? undefined
      : file;
}

/** The file with `own` brought into line with `lead`, if it is a thing that follows. */
function following(
  was: Sketch,
  is: Sketch,
  strands: [CordStrand, CordStrand],
  own: Change,
  lead: Change,
): ProblemFile | undefined {
  const [[force, current], site] = [strands, own.now];
  const mended = alongSlope(was, is, strands, own, lead) ?? (isFreeEnd(site) ? aimed(is, own, lead) : undefined);
  if (mended || !lead.now.at || placesWith(is, site).length === 0) return mended;
  const isSquare = areAlong(2 * force.angle, 0) && site.angle === undefined && lead.now.angle === undefined;
  const isLoose =
    dangles(was, own.old, force) &&
    (site.body === undefined ||
      is.layout.figures.get(site.body)?.body.outline ||
      is.layout.figures.get(site.body)?.body.at);
  const isDrawn =
    isSquare &&
    lead.now.wheel &&
    (isFreeEnd(site) || (site.wheel && [own, lead].some(({ old }) => hangs(was, old)) && areAlong(force.angle, 90)));
  if (!isLoose && !isDrawn) return undefined;
  const isCarried = isLoose || (isFreeEnd(site) && !groundAt(is, site.point) && !hangs(was, lead.old));
  if (isCarried && !own.moved && length(lead.by) > 1e-6 * is.layout.unit) return withSiteMoved(is, site, lead.by);
  const { heading } = (site.angle === undefined ? force : current).strand.lay;
  const isAskew = !isAt(is, moveToAlign(site, lead.now, heading), ORIGIN);
  const isNews = lead.moved || (isLoose && (own.moved || site.angle !== own.old.angle));
  if (isAskew && isNews && (isLoose || !own.moved || isCarried)) return withSiteAligned(is, site, lead.now, heading);
  const isRewritten = lead.now.wheel && differs(was.file, is.file, pairPath(is.file, [...lead.now.path, 'round']));
  return isCarried && isRewritten ? hitched(is, site, lead.now) : undefined;
}

function nextMend(was: Sketch, is: Sketch): ProblemFile | undefined {
  for (const [i, force] of strandsIn(was).entries()) {
    const current = strandsIn(is)[i];
    if (!current) continue;
    const [old, now] = [sitesOf(was, force), sitesOf(is, current)];
    const [from, to] = [changeOf(was, is, old[0], now[0]), changeOf(was, is, old[1], now[1])];
    const file = following(was, is, [force, current], to, from) ?? following(was, is, [force, current], from, to);
    if (file && file !== is.file) return file;
  }
  return undefined;
}

/** A wrap that passes a whole turn gains or loses one. A wheel that is dragged off its cord would make it jump to 360°. */
function withTurnsKept(was: Sketch, after: ProblemFile): ProblemFile {
  const is = attempt(() => sketchOf(after));
  const stated = ({ cords }: ProblemFile): string => String(cords?.map(({ path }) => path.map(({ angle }) => angle)));
  return (is ? wrapsIn(is) : []).reduce((file, force, i) => {
    const [old, { angle, turns, name }, path] = [wrapsIn(was)[i]?.wrap, force.wrap, pathOfWrap(after, force)];
    const jump = old && old.turns === turns && Math.abs(angle - old.angle) > JUMP ? Math.sign(angle - old.angle) : 0;
    if (!jump || typeof valueAt(file, [...path, 'turns']) === 'string') return file;
    if (turns >= jump) return withStop(file, path, { turns: turns - jump || undefined });
    const isDragged = stated(was.file) === stated(after) && was.file.params === after.params;
    return isDragged
      ? refuse(`The cord would come off ${plainText(name)}. Delete that, or move it back against the cord.`)
      : file;
  }, after);
}

/** What has to be the same for a stop of one file to be that of the other. */
const frameOf = ({ units, bodies, forces, cords = [] }: ProblemFile): string =>
  JSON.stringify([
    units,
    [...bodies, ...forces].map(({ id }) => id),
    cords.map(({ id, path }) => [id, path.map(({ on, side }: FileStop) => [on, side])]),
  ]);

export function withCordsKept(before: ProblemFile, after: ProblemFile): ProblemFile {
  const shape = (file: ProblemFile): string => frameOf({ ...file, forces: [] });
  if (!before.cords?.length || shape(before) !== shape(after)) return withPulleysSettled(after);
  const was = sketchOf(before);
  let file = frameOf(before) === frameOf(after) ? withWheelsWhole(was, after) : after;
  for (let left = 4 * strandsIn(was).length; left > 0; left--) {
    const next = attempt(() => nextMend(was, sketchOf(file)));
    if (!next || !attempt(() => sketchOf(next))) break;
    file = next;
  }
  return withPulleysSettled(withTurnsKept(was, file));
}
