import { direction, distance, dot, leftOf, step, sub, turnBetween, vec } from '../../../geometry/vec';
import type { CordStrand } from '../../problem/cord';
import { refuse } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import { type Force, isGiven } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { isUnknown, Values } from '../../problem/values';
import { addForce } from '../../sketch/loading';
import { freshName, namesOf } from '../../sketch/names';
import { tidyAngle, toPlace, turned } from '../../sketch/places';
import type { Sketch } from '../../sketch/sketch';
import { type Stroke, typed, typedDirection } from '../../sketch/tool';
import { present } from '../../text';
import { askAt, askFor, askNothing } from '../edits/ask';
import { sketchOf } from '../sketch';
import { HUNG, PULL } from '../tools/cord';
import { groundAt, isFreeEnd, type Site, sitesOf, strandsIn, withSiteAligned, withStop } from './stops';
import { withTension } from './tension';

// What is at a cord's ends: the ground, a hand or a hanging weight.

const USUAL_WEIGHT = 100;
/** The side of a hanging weight, in the drawing's size. */
const WEIGHT_SIDE = 0.5;

export interface End {
  force: CordStrand;
  site: Site;
  /** The stop next to it. */
  inner: Site;
  /** The heading from that stop to the end. */
  outwards: number;
}

export function endsOf(sketch: Sketch, id: string): End[] {
  const strands = strandsIn(sketch).filter(({ strand }) => strand.cord.id === id && !strand.cord.closed);
  return [strands[0], strands.at(-1)].flatMap((force, end) => {
    if (!force) return [];
    const [from, to] = sitesOf(sketch, force);
    const outwards = tidyAngle(force.strand.lay.heading + (end ? 0 : 180));
    return [end ? { force, site: to, inner: from, outwards } : { force, site: from, inner: to, outwards }];
  });
}

/** Whether the strand's cord has no end in the air, where a hand could pull it. */
export function isStay(file: ProblemFile, { strand }: Force): boolean {
  const sketch = sketchOf(file);
  const ends = strand ? endsOf(sketch, strand.cord.id) : [];
  return ends.length > 0 && ends.every(({ site }) => !isFreeEnd(site) || groundAt(sketch, site.point));
}

export const endOf = (file: ProblemFile, id: string, end: number): End =>
  present(endsOf(sketchOf(file), id)[end], 'an end');

/** Hangs a weight on a free end, which goes plumb below the stop before it. */
export function withWeight(
  file: ProblemFile,
  id: string,
  end: number,
  magnitude: FileValue = USUAL_WEIGHT,
): ProblemFile {
  const [{ site, inner }, { unit }] = [endOf(file, id, end), sketchOf(file).layout];
  if (!inner.at) refuse('The cord’s other end has no place to hang a weight from.');
  const arm = inner.wheel ? inner.wheel.side * inner.wheel.radius * (end ? -1 : 1) : 0;
  const top = vec(inner.point.x + arm, Math.min(site.point.y, inner.point.y - Math.abs(arm) - unit / 4));
  const side = Math.max(WEIGHT_SIDE * unit, Math.min(Math.abs(arm), unit));
  const outline = [vec(-0.5, -1), vec(0.5, -1), vec(0.5, 0), vec(-0.5, 0)].map((corner) =>
    toPlace(step(top, corner, side)),
  );
  const on = freshName(namesOf(file, 'body'), 'weight');
  const hung = withValue({ ...file, bodies: [...file.bodies, { id: on, shape: 'block', outline }] }, site.path, {
    on,
    angle: 90,
  });
  const loose = inner.wheel ? hung : withStop(hung, inner.path, { angle: undefined, at: inner.written.at });
  return addForce(loose, ['W'], { type: 'force', on, magnitude, angle: 270 }).file;
}

/** Sets the way that a cord runs out to a free end. */
export function withHeading(file: ProblemFile, id: string, end: number, outwards: FileValue): ProblemFile {
  const [sketch, { site, inner }] = [sketchOf(file), endOf(file, id, end)];
  const degrees = new Values(file).number(['Angle'], 'angle', outwards);
  if (groundAt(sketch, site.point) && inner.at) return withSiteAligned(sketch, site, inner, degrees + (end ? 0 : 180));
  if (inner.wheel || inner.body === undefined) return withValue(file, site.path, { angle: turned(outwards, 180) });
  const figure = present(sketch.layout.figures.get(inner.body), inner.body);
  if (figure.body.rigid) return withValue(withStop(file, inner.path, { angle: outwards }), site.path, {});
  const at = toPlace(step(inner.point, direction(degrees), distance(inner.point, site.point)));
  return withValue(withStop(file, inner.path, { at: undefined, angle: outwards }), site.path, { at });
}

export function withEndAngleUnknown(file: ProblemFile, id: string, end: number): ProblemFile {
  const { site, inner, outwards } = endOf(file, id, end);
  if (inner.wheel || inner.body === undefined)
    return askAt(withValue(file, site.path, { angle: site.written.angle ?? tidyAngle(outwards + 180) }), [
      ...site.path,
      'angle',
    ]);
  return askAt(withValue(withStop(file, inner.path, { angle: outwards }), site.path, {}), [...inner.path, 'angle']);
}

/** Ground that nothing rests on turns its open side to a cord that is tied to it. */
export function withCeilings(original: ProblemFile, id: string): ProblemFile {
  return endsOf(sketchOf(original), id).reduce((file, { site, outwards }) => {
    const ground = isFreeEnd(site) ? groundAt(sketchOf(file), site.point) : undefined;
    const index = file.ground?.findIndex((each) => each.id === ground?.id) ?? -1;
    const written = file.ground?.[index];
    if (!ground || !written || file.forces.some((force) => force.ground === ground.id)) return file;
    if (dot(leftOf(sub(ground[1], ground[0])), direction(outwards)) <= 0) return file;
    const name = /^floor\d*$/.test(written.id) ? freshName(namesOf(file, 'ground'), 'ceiling') : written.id;
    return withValue(file, ['ground', index], { ...written, id: name, from: written.to, to: written.from });
  }, original);
}

/** A new weight is what is sought, if there is a load for it to balance and nothing else is open. */
function usualWeight({ problem }: Sketch): FileValue {
  const loads = problem.forces.filter(({ role, cable, far }) => role === 'load' && !cable && !far);
  return loads.length > 0 && loads.every(isGiven) && !problem.question && !problem.find ? '?' : USUAL_WEIGHT;
}

function withTypedAngle(stroke: Stroke, file: ProblemFile, id: string, end: number | undefined): ProblemFile {
  const own = end === undefined ? undefined : endOf(file, id, end);
  const angle = typedDirection(stroke, own && direction(own.outwards));
  if (!own || end === undefined)
    return angle === undefined || stroke.done === false
      ? file
      : refuse('Angle: both ends are tied, so their places settle it.');
  const { inner, site, outwards } = own;
  // A plain cord from a knot is known by its angle, as a book gives it.
  const isStated = !inner.wheel && sketchOf(file).problem.bodies.some(({ id, rigid }) => id === inner.body && !rigid);
  if (angle === undefined)
    return isStated && !groundAt(sketchOf(file), site.point) ? withHeading(file, id, end, outwards) : file;
  return isUnknown(angle) ? withEndAngleUnknown(file, id, end) : withHeading(file, id, end, angle);
}

/** Applies what was typed to the free ends. One that hangs plumb from a wheel gets a weight, unless it is pulled. */
export function withEndsFinished(stroke: Stroke, original: ProblemFile, id: string): ProblemFile {
  const [sketch, pull, weight] = [sketchOf(original), typed(stroke, PULL), typed(stroke, HUNG)];
  const ends = endsOf(sketch, id);
  const free = [...ends.keys()].filter((end) => isFreeEnd(present(ends[end], 'an end').site));
  const aloft = free.filter((end) => !groundAt(sketch, present(ends[end], 'an end').site.point));
  const hand = aloft.at(-1) ?? free.at(-1);
  const below = aloft.filter(
    (end) => Math.abs(turnBetween(present(ends[end], 'an end').outwards, 270)) < (weight === undefined ? 1e-6 : 89),
  );
  const isPulled = pull !== undefined || Boolean(stroke.entry.angle?.trim());
  const isThreaded = ends.some(({ inner }) => inner.wheel);
  const hung = isThreaded || weight !== undefined ? below.filter((end) => !isPulled || end !== hand) : [];
  if (weight !== undefined && hung.length === 0 && stroke.done !== false)
    refuse('Weight: no end of the cord hangs free to take it.');
  const asks = isUnknown(weight) || (isThreaded && isUnknown(pull));
  let file = asks && sketch.problem.question ? askNothing(original) : original;
  for (const end of hung) {
    const size =
      end === hung.at(-1) ? (weight ?? (isPulled ? USUAL_WEIGHT : usualWeight(sketchOf(file)))) : USUAL_WEIGHT;
    file = withWeight(file, id, end, size);
  }
  file = withTypedAngle(stroke, file, id, hand !== undefined && hung.includes(hand) ? undefined : hand);
  if (pull === undefined) return file;
  const strand = ends[hand ?? 0]?.force.id ?? `${id}.t1`;
  if (!isUnknown(pull)) return withTension(file, strand, pull);
  return isThreaded && hand !== undefined ? askFor(file, strand) : file;
}
