import { carried } from '../../../geometry/polygon';
import type { SpaceVec } from '../../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  leftOf,
  ORIGIN,
  rotate,
  step,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import { editingOf } from '../../elements/editing';
import type { Part } from '../../figure/picture';
import type { Cord } from '../../figure/space/assembly';
import { kindOfParam } from '../../file/param-kind';
import { schemaOf } from '../../file/paths';
import { refuse } from '../../problem/errors';
import { isValue, withValue } from '../../problem/fields';
import { type Force, hasSurface, isWeight } from '../../problem/force';
import type { FilePlace, ProblemFile } from '../../problem/schema';
import { unknownParams, Values } from '../../problem/values';
import { ownForces } from '../../sketch/cords';
import { paramsOfPlace } from '../../sketch/formula';
import { allParts } from '../../sketch/names';
import { tidy, turned, withPlace } from '../../sketch/places';
import { cornersOfBody, type Sketch } from '../../sketch/sketch';
import { contactTouches, otherSideOf, sameTouch, touchesIn } from '../../sketch/touching';
import { present } from '../../text';
import { cordEdits } from '../cord-edits';
import { withDistancesKept } from '../edits/distance';
import { refaced } from '../edits/faces';
import { idsOfKind, remove } from '../edits/remove';
import { placesOn, turnedByParam, withSwingsKept } from '../edits/swing';
import { pinnedDown, sketchOf } from '../sketch';
import { withNewContacts } from './contacts';
import { foldedIntoSliders } from './slopes';

// Moving, turning and reshaping, with forces and neighbours kept attached.

export interface Motion {
  map: (point: SpaceVec) => SpaceVec;
  /** Set if the body keeps its shape, though perhaps not its size. */
  turn?: number;
  radius?: number;
}

export const sliding = (by: SpaceVec): Motion => ({ map: (point) => add(point, by), turn: 0 });
export const turning = (about: SpaceVec, turn: number): Motion => ({
  map: (point) => add(about, rotate(sub(point, about), turn)),
  turn,
});
export const reshaping = (from: SpaceVec[], to: SpaceVec[], closed: boolean): Motion => ({
  map: (point) => carried(from, to, point, closed),
});

/** Of the forces, only what is fixed in space moves by itself: a wrap's peg, and the far end of a strand or a spring. */
export type Motions = Record<'body' | 'ground' | 'peg' | 'force', Map<string, Motion>>;

/** How far the surface at a contact turns. */
function turnAt(sketch: Sketch, motion: Motion, body: string, at: SpaceVec, normal: number): number {
  if (motion.turn !== undefined) return motion.turn;
  const figure = sketch.layout.figures.get(body);
  const atCorner = figure && cornersOfBody(figure).some((corner) => distance(corner, at) < 1e-5 * sketch.layout.unit);
  if (atCorner || motion.radius !== undefined) return 0;
  const along = leftOf(direction(normal));
  const [back, ahead] = [-1, 1].map((way) => motion.map(step(at, along, way * 1e-3 * sketch.layout.unit)));
  return back && ahead ? turnBetween(angleOf(along), angleOf(sub(ahead, back))) : 0;
}

/** How far a force's angles turn: with its surface, with its cord, or else with its body. */
function turnOf(sketch: Sketch, force: Force, body: string, motion: Motion, motions: Motions, cord?: Cord): number {
  if (hasSurface(force)) return turnAt(sketch, motion, body, force.at ?? ORIGIN, force.normal);
  if (isWeight(force)) return 0;
  if (!cord) return motion.turn ?? 0;
  const moved = (id: string | undefined, end: SpaceVec): SpaceVec => motions.body.get(id ?? '')?.map(end) ?? end;
  const [from, to] = cord.ends;
  return turnBetween(angleOf(sub(to, from)), angleOf(sub(moved(force.by, to), moved(force.on, from))));
}

function carryForce(sketch: Sketch, start: ProblemFile, force: Force, index: number, motions: Motions): ProblemFile {
  // Of two bodies, the one that moved first leads and the other follows.
  const [body, motion] = [...motions.body].find(([id]) => id === force.on || id === force.by) ?? [];
  if (body === undefined || !motion) return start;
  const cord = force.by === undefined ? undefined : sketch.layout.cords.find(({ forces }) => forces.includes(force.id));
  const [written, values] = [present(sketch.file.forces[index], force.id), new Values(sketch.file)];
  let file = start;
  for (const key of Object.keys(schemaOf(force).places).filter((key) => written[key] !== undefined)) {
    // What stretches between two places has each end on its own side.
    const side = key === 'at' ? force.on : force.by;
    const ofEnd = side === undefined ? motions.force.get(force.id) : motions.body.get(side);
    const carrier = cord || force.far ? ofEnd : motion;
    if (carrier)
      file = withPlace(file, ['forces', index, key], carrier.map(values.place([], written[key] as FilePlace)));
  }
  const turn = turnOf(sketch, force, body, motion, motions, cord);
  if (written.face && force.face && force.at) {
    const [from, to] = force.face;
    const [middle, half] = [motion.map(force.at), rotate(sub(to, force.at), turn)];
    const ratio = distance(motion.map(from), motion.map(to)) / distance(from, to);
    for (const end of [0, 1])
      file = withPlace(file, ['forces', index, 'face', end], step(middle, half, end ? ratio : -ratio));
  }
  for (const key of Math.abs(turn) < 1e-7 ? [] : (editingOf(force).turnsWith ?? [])) {
    const angle = written[key];
    if (isValue(angle) && angle !== '?') file = withValue(file, ['forces', index, key], turned(angle, turn));
  }
  return file;
}

function carryOut(sketch: Sketch, motions: Motions): ProblemFile {
  let { file } = sketch;
  for (const [index, body] of sketch.problem.bodies.entries()) {
    const motion = motions.body.get(body.id);
    if (!motion) continue;
    for (const [i, corner] of (body.outline ?? []).entries())
      file = withPlace(file, ['bodies', index, 'outline', i], motion.map(corner));
    if (body.at) file = withPlace(file, ['bodies', index, 'at'], motion.map(body.at));
    const cable = sketch.problem.studies.find((study) => study.body === body.id);
    if (cable?.type === 'cable' && cable.through)
      file = withPlace(file, ['bodies', index, 'through'], motion.map(cable.through));
    if (motion.radius !== undefined) file = withValue(file, ['bodies', index, 'radius'], tidy(motion.radius));
  }
  for (const [index, ground] of sketch.problem.ground.entries()) {
    const motion = motions.ground.get(ground.id);
    if (!motion) continue;
    for (const end of ['from', 'to'] as const) file = withPlace(file, ['ground', index, end], motion.map(ground[end]));
  }
  file = cordEdits(file)?.carried(sketch, file, motions) ?? file;
  return ownForces(sketch).reduce((next, force, index) => carryForce(sketch, next, force, index, motions), file);
}

/** The touches of a file as if it had no contacts to bend its faces and ground into place. */
const bareTouches = (file: ProblemFile) =>
  touchesIn(
    sketchOf({
      ...file,
      printed: undefined,
      ask: undefined,
      forces: file.forces.filter(({ normal }) => normal === undefined),
    }),
  );

/** A contact that has only slid along its surface stays, at its new place. Returns those that have come apart. */
export function reseat(moved: ProblemFile): { file: ProblemFile; parted: string[] } {
  const touches = bareTouches(moved);
  let file = moved;
  const parted = contactTouches(sketchOf(moved)).filter((contact) => {
    const touch = touches.find((each) => sameTouch(each, contact));
    const index = moved.forces.findIndex(({ id }) => id === contact.id);
    if (touch && moved.forces[index]?.at !== undefined) file = withPlace(file, ['forces', index, 'at'], touch.at);
    return !touch && contact.other.id !== '';
  });
  return { file, parted: parted.map(({ id }) => id) };
}

/** What the far side of a joint has to do to stay joined. */
function following(sketch: Sketch, force: Force, mover: string, motion: Motion, follower: Part): Motion {
  const at = force.at ?? ORIGIN;
  const figure = follower.kind === 'body' ? sketch.layout.figures.get(follower.id) : undefined;
  const corners = figure?.form.kind === 'bars' ? cornersOfBody(figure) : [];
  const corner = corners.findIndex((each) => distance(each, at) < 1e-5 * sketch.layout.unit);
  if (force.fastens && corner >= 0) return reshaping(corners, corners.with(corner, motion.map(at)), false);
  if (motion.turn !== undefined) return motion;
  const turn = follower.kind === 'ground' && hasSurface(force) ? turnAt(sketch, motion, mover, at, force.normal) : 0;
  return { map: (point) => add(motion.map(at), rotate(sub(point, at), turn)), turn };
}

/** Adds the next part that has to follow, if there is one. */
function addFollower(sketch: Sketch, motions: Motions, parted: string[]): boolean {
  const { forces } = sketch.problem;
  const motionsOf = ({ kind }: Part): Map<string, Motion> => (kind === 'body' ? motions.body : motions.ground);
  for (const force of forces) {
    if (!force.fastens && !parted.includes(force.id)) continue;

    const [own, other]: [Part, Part] = [{ kind: 'body', id: force.on }, otherSideOf(force)];
    for (const [mover, follower] of [
      [own, other],
      [other, own],
    ] as const) {
      const motion = motionsOf(mover).get(mover.id);
      if (!follower.id || !motion || motionsOf(follower).has(follower.id)) continue;
      if (force.fastens && force.at && distance(motion.map(force.at), force.at) < 1e-7 * sketch.layout.unit) continue;
      const bearsOthers = forces.some(
        (each) => each !== force && each.ground === follower.id && !motions.body.has(each.on),
      );
      if (follower.kind === 'ground' && bearsOthers) continue;
      motionsOf(follower).set(follower.id, following(sketch, force, mover.id, motion, follower));
      return true;
    }
  }
  return false;
}

function rearranged(original: ProblemFile, parts: readonly Part[], motion: Motion, pulledFree: boolean): ProblemFile {
  const sketch = sketchOf(pinnedDown(original));
  const motionsOf = (kind: Part['kind']): Map<string, Motion> =>
    new Map(idsOfKind(parts, kind).map((id) => [id, motion]));
  const motions = {
    body: motionsOf('body'),
    ground: motionsOf('ground'),
    peg: motionsOf('peg'),
    force: motionsOf('force'),
  };
  const wereApart = reseat(sketch.file).parted;
  const tryOut = (): ReturnType<typeof reseat> => {
    const { file, parted } = reseat(carryOut(sketch, motions));
    return { file, parted: parted.filter((id) => !wereApart.includes(id)) };
  };
  let { file, parted } = tryOut();
  const contacts = parted.map((id): Part => ({ kind: 'force', id }));
  if (pulledFree) return withNewContacts(sketch.file, remove(file, contacts));
  while (addFollower(sketch, motions, parted)) ({ file, parted } = tryOut());
  // A contact that has left ground shared with others keeps a patch of its own.
  const detached = file.forces.reduce(
    (next, { id }, index) => (parted.includes(id) ? withValue(next, ['forces', index, 'ground'], undefined) : next),
    file,
  );
  return foldedIntoSliders(sketch.file, withNewContacts(sketch.file, detached));
}

/** Whether the whole of a body moves with an unknown length. */
export function isPlaceSought(file: ProblemFile, id: string): boolean {
  const [sought] = unknownParams(file);
  if (sought === undefined || kindOfParam(file, sought) !== 'length') return false;
  const paths = placesOn(file, [id]).filter(([section]) => section === 'bodies');
  return paths.length > 0 && paths.every((path) => paramsOfPlace(file, path).includes(sought));
}

const isWhole = (file: ProblemFile, parts: readonly Part[]): boolean =>
  allParts(file).every(({ kind, id }) => idsOfKind(parts, kind).includes(id));

/** Applies a motion to some parts. Whatever they touch follows them, unless they are `pulledFree` of it. */
export function arrange(
  original: ProblemFile,
  parts: readonly Part[],
  motion: Motion,
  pulledFree = false,
): ProblemFile {
  // Moved by hand, it would no longer be where the answer says, unless the whole drawing slides with it.
  const loose = idsOfKind(parts, 'body').find((id) => isPlaceSought(original, id));
  if (loose && !(motion.turn === 0 && isWhole(original, parts)))
    refuse(`The place of the ${loose} is the unknown. Type a number for it before moving it.`);
  const moved = refaced(original, (file) => rearranged(file, parts, motion, pulledFree));
  return turnedByParam(original, moved) ?? withSwingsKept(original, withDistancesKept(original, moved));
}
