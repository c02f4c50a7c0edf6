import { crossingSine } from '../../../geometry/line';
import type { SpaceVec } from '../../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  length,
  midpoint,
  rotate,
  scale,
  step,
  sub,
  turnBetween,
  vec,
} from '../../../geometry/vec';
import { placePaths } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { rootParams, withValue } from '../../problem/fields';
import { type Force, hasSurface } from '../../problem/force';
import type { Problem } from '../../problem/model';
import type { FileForce, FileValue, ProblemFile } from '../../problem/schema';
import { unknownParams, Values } from '../../problem/values';
import { ownForces } from '../../sketch/cords';
import { pairPath, paramsOfPlace, placeAt, placeFrom, type Term, termsOf, withParamAt } from '../../sketch/formula';
import { menuSymbol, present } from '../../text';
import { cordEdits } from '../cord-edits';
import { sketchOf } from '../sketch';

// A ladder or a slope whose angle is a param. Every place on what turns is written in terms of it.

export interface Swing {
  param: string;
  /** +1 if the bodies turn counter-clockwise as the param grows. */
  sense: number;
  /** The places that turn. The first shows what they turn about. */
  places: Path[];
  /** The ground under a ladder's far end follows that end. */
  bar?: string;
}

/** Degrees by which a param is tried out. */
const TRIAL = 7;

const tried = (file: ProblemFile, param: string): ProblemFile =>
  withParamAt(file, param, new Values(file).param(param).value + TRIAL);

export function placesOn(file: ProblemFile, bodies: string[]): Path[] {
  return placePaths(file).filter(([section, index, key, stop]) => {
    if (section === 'cords') return bodies.includes(file.cords?.[Number(index)]?.path[Number(stop)]?.on ?? '');
    if (section === 'bodies') return bodies.includes(file.bodies[Number(index)]?.id ?? '');
    const force = section === 'forces' ? file.forces[Number(index)] : undefined;
    if (!force) return false;
    const { far } = present(sketchOf(file).problem.forces[Number(index)], force.id);
    const ends = far ? [key === 'at' ? force.on : force.by] : [force.on, force.by];
    return bodies.some((id) => ends.includes(id));
  });
}

/** The bodies on a contact, and those that rest on them. Nothing, if they also bear on something that stays behind. */
export function ridersOn({ forces }: Problem, contact: Force): string[] | undefined {
  const riders = new Set([contact.on]);
  const joints = forces.filter(({ role, strand }) => role === 'support' && !strand);
  for (const id of riders)
    for (const { on, by } of joints) if (by !== undefined && [on, by].includes(id)) riders.add(on).add(by);
  const isHeld = joints.some(
    (force) =>
      riders.has(force.on) && force.by === undefined && force !== contact && (force.ground ?? '?') !== contact.ground,
  );
  return isHeld || contact.by !== undefined ? undefined : [...riders];
}

/** The param that an angle turns with, degree for degree. */
function driverOf(file: ProblemFile, names: string[], angleIn: (file: ProblemFile) => number) {
  return names.flatMap((param) => {
    const gain = (attempt(() => turnBetween(angleIn(file), angleIn(tried(file, param)))) ?? 0) / TRIAL;
    return Math.abs(Math.abs(gain) - 1) < 1e-6 ? [{ param, sense: Math.sign(gain) }] : [];
  })[0];
}

/** The param that a straight bar's angle follows, while one of its ends stays. */
export function barDriver(file: ProblemFile, id: string): { param: string; sense: number; pivot: Path } | undefined {
  const index = file.bodies.findIndex((body) => body.id === id);
  if (file.bodies[index]?.outline?.length !== 2) return undefined;
  const [from, to]: [Path, Path] = [
    ['bodies', index, 'outline', 0],
    ['bodies', index, 'outline', 1],
  ];
  const [own, other] = [paramsOfPlace(file, from), paramsOfPlace(file, to)];
  const names = [...own, ...other].filter((name) => own.includes(name) !== other.includes(name));
  const driver = driverOf(file, names, (each) => angleOf(sub(placeAt(each, to), placeAt(each, from))));
  return driver && { ...driver, pivot: own.includes(driver.param) ? to : from };
}

export function normalDriver(file: ProblemFile, index: number): { param: string; sense: number } | undefined {
  const normal = file.forces[index]?.normal as FileValue;
  return driverOf(file, rootParams(new Values(file), normal), (each) => new Values(each).number([], 'angle', normal));
}

export function swingsIn(file: ProblemFile): Swing[] {
  if (!Object.keys(file.params ?? {}).length) return [];
  const { problem } = sketchOf(file);
  const ofBars = file.bodies.flatMap(({ id }): Swing[] => {
    const driver = barDriver(file, id);
    return driver ? [{ ...driver, bar: id, places: [driver.pivot, ...placesOn(file, [id])] }] : [];
  });
  const ofSlopes = ownForces(sketchOf(file)).flatMap((force, index): Swing[] => {
    const { face } = present(file.forces[index], force.id);
    const driver = (face || force.ground !== undefined) && normalDriver(file, index);
    if (!driver) return [];
    const riders = ridersOn(problem, force);
    const own = face ? [0, 1].map((end) => ['forces', index, 'face', end]) : [['forces', index, 'at']];
    if (!riders) return face ? [{ ...driver, places: own }] : [];
    const isRigid = problem.bodies.some(({ id, rigid }) => rigid && riders.includes(id));
    // A block that cannot turn is only drawn turned, but the drum that its cord runs to has to move.
    const corded = cordEdits(file)?.ridersOfSlope(file, force).places ?? [];
    const places = [...own, ...(isRigid ? placesOn(file, riders) : []), ...corded].filter((path) =>
      valueAt(file, path),
    );
    return (isRigid || (corded.length && valueAt(file, own[0] ?? []))) && places.length ? [{ ...driver, places }] : [];
  });
  return [...ofBars, ...ofSlopes];
}

/** What a swing turns about, and the places that do not yet turn with it. */
export function strays(file: ProblemFile, { param, sense, places }: Swing): [SpaceVec, Path[]] {
  const [trial, turn, first] = [tried(file, param), sense * TRIAL, present(places[0], 'a place')];
  const [here, there] = [placeAt(file, first), placeAt(trial, first)];
  const half = direction(turn / 2);
  const pivot = step(midpoint(here, there), leftOf(sub(there, here)), half.x / half.y / 2);
  const misses = (path: Path): boolean =>
    distance(placeAt(trial, path), add(pivot, rotate(sub(placeAt(file, path), pivot), turn))) >
    1e-6 * sketchOf(file).layout.unit;
  return [pivot, places.filter(misses)];
}

/** The terms of a vector that turns with a param, and is as given at the param's present value. */
export function turningTerms(file: ProblemFile, { param, sense }: Swing, [{ x, y }, factors]: Term): Term[] {
  const level = rotate(vec(x, y), -sense * new Values(file).param(param).value);
  return [
    [level, [...factors, `cos(${param})`]],
    [scale(leftOf(level), sense), [...factors, `sin(${param})`]],
  ];
}

/** The wall that a ladder leans on keeps to its top, and so does the end of the floor that meets the wall. */
export function withWallFollowing(original: ProblemFile, swing: Swing, pivot: SpaceVec): ProblemFile {
  const { problem, layout } = sketchOf(original);
  const contacts = problem.forces
    .filter(hasSurface)
    .filter(({ on, ground }) => on === swing.bar && ground !== undefined);
  const top = contacts.find(({ at }) => at && distance(at, pivot) > 1e-6 * layout.unit);
  if (!top?.at) return original;
  const [arm, normal] = [sub(top.at, pivot), direction(top.normal)];
  const across = turningTerms(original, swing, [arm, []]).map(
    ([part, factors]): Term => [scale(normal, dot(vec(part.x, part.y), normal)), factors],
  );
  return problem.ground.reduce((file, ground, index) => {
    const follows = (end: SpaceVec): boolean =>
      ground.id === top.ground ||
      (contacts.some((contact) => contact.ground === ground.id) &&
        crossingSine(sub(ground.to, ground.from), normal) < 1e-6 &&
        dot(sub(end, pivot), normal) / dot(arm, normal) > 0.9);
    return (['from', 'to'] as const)
      .filter((end) => follows(ground[end]))
      .reduce(
        (next, end) =>
          withValue(
            next,
            ['ground', index, end],
            placeFrom([[step(ground[end], normal, -dot(arm, normal)), []], ...across]),
          ),
        file,
      );
  }, original);
}

function swung(original: ProblemFile, swing: Swing): ProblemFile {
  const [pivot, paths] = strays(original, swing);
  const file = paths.reduce((next, path) => {
    const [fixed, terms] = termsOf(original, path, swing.param) ?? [];
    if (!fixed || !terms) return next;
    const arm = sub(fixed, pivot);
    const all: Term[] = length(arm) > 1e-7 * sketchOf(original).layout.unit ? [[arm, []], ...terms] : terms;
    const turning = all.flatMap((term) => turningTerms(original, swing, term));
    return withValue(next, pairPath(original, path), placeFrom([[pivot, []], ...turning]));
  }, original);
  return paths.length && swing.bar !== undefined ? withWallFollowing(file, swing, pivot) : file;
}

const UNPLACED = ['magnitude', 'angle', 'mu'];

/** Whether forces differ only in what says nothing of their places. */
const standAlike = (before: FileForce[], after: FileForce[]): boolean =>
  before.length === after.length &&
  before.every((old, i) => {
    const now = after[i];
    return (
      old === now || Object.keys({ ...old, ...now }).every((key) => UNPLACED.includes(key) || old[key] === now?.[key])
    );
  });

/** Brings in the places that an edit has added or moved. Those that a file's own author left behind stay behind. */
export function withSwingsKept(before: ProblemFile, after: ProblemFile): ProblemFile {
  if (
    standAlike(before.forces, after.forces) &&
    before.bodies === after.bodies &&
    before.points === after.points &&
    before.cords === after.cords
  )
    return after;
  const isLoose = ({ param }: Swing): boolean =>
    swingsIn(before).some((old) => old.param === param && strays(before, old)[1].length > 0);
  return swingsIn(after).reduce(
    (file, swing) => (strays(file, swing)[1].length && !isLoose(swing) ? swung(file, swing) : file),
    after,
  );
}

/** An edit that turns what a param turns sets that param instead. An unknown angle cannot be set by hand. */
export function turnedByParam(before: ProblemFile, after: ProblemFile): ProblemFile | undefined {
  const angleIn = (file: ProblemFile, id: string): number | undefined => {
    const { bodies, forces } = sketchOf(file).problem;
    const [from, to] = bodies.find((body) => body.id === id)?.outline ?? [];
    return from && to ? angleOf(sub(to, from)) : forces.find((force) => force.id === id)?.normal;
  };
  const driven = [
    ...before.bodies.map(({ id }) => ({ id, driver: barDriver(before, id) })),
    ...before.forces.map(({ id }, index) => ({ id, driver: normalDriver(before, index) })),
  ];
  for (const { id, driver } of driven) {
    const [was, now] = driver ? [angleIn(before, id), angleIn(after, id)] : [];
    if (!driver || was === undefined || now === undefined || Math.abs(turnBetween(was, now)) < 1e-5) continue;
    const { param, sense } = driver;
    if (unknownParams(before).includes(param))
      refuse(`The angle ${menuSymbol(param)} is the unknown. Type a number for it before turning this.`);
    if (swingsIn(before).some((swing) => swing.param === param))
      return withParamAt(
        before,
        param,
        Number((new Values(before).param(param).value + sense * turnBetween(was, now)).toFixed(6)),
      );
  }
  return undefined;
}
