import type { SpaceVec } from '../../../geometry/vec';
import { angleOf, distance, leftOf, ORIGIN, rotate, scale, step, sub, turnBetween, vec } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import { refuse } from '../../problem/errors';
import { withValue } from '../../problem/fields';
import type { Force } from '../../problem/force';
import type { FileForce, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { placeFrom } from '../../sketch/formula';
import { freshName, namesOf } from '../../sketch/names';
import { tidyAngle } from '../../sketch/places';
import { menuSymbol, present } from '../../text';
import { askAt } from '../edits/ask';
import { barDriver, normalDriver, withSwingsKept } from '../edits/swing';
import { pinnedDown, sketchOf } from '../sketch';
import { withGroundReaching } from './ground';
import { makeSlopeSlider, slopeOf } from './slopes';

// The angle of a straight bar, as a slider or as the unknown.

/** A ladder that lies flat or stands upright is another problem. */
const STEEPEST = 89;

/** Its angle from the horizontal, and its ends with the one that stays first. */
export function leanOf(file: ProblemFile, id: string): { angle: number; sense: number; ends: [number, number] } {
  const { problem, layout } = sketchOf(file);
  const [from = ORIGIN, to = ORIGIN] = problem.bodies.find((body) => body.id === id)?.outline ?? [];
  const isPinned = (end: SpaceVec): boolean =>
    problem.forces.some(({ on, fastens, at }) => on === id && fastens && at && distance(at, end) < 1e-6 * layout.unit);
  const turn = turnBetween(0, 2 * angleOf(sub(to, from))) / 2;
  const firstStays = isPinned(from) === isPinned(to) ? from.y <= to.y : isPinned(from);
  return { angle: Math.abs(turn), sense: turn < 0 ? -1 : 1, ends: firstStays ? [0, 1] : [1, 0] };
}

/** Makes the bar's angle a param. Whatever is on the bar is brought along when the edit is settled. */
export function makeLeanSlider(original: ProblemFile, id: string): ProblemFile {
  if (barDriver(original, id)) return original;
  const file = pinnedDown(original);
  const { problem, layout } = sketchOf(file);
  const index = file.bodies.findIndex((body) => body.id === id);
  if (file.bodies[index]?.outline?.length !== 2) refuse('Only a straight bar’s angle can be a slider or the unknown.');
  const { angle, sense, ends } = leanOf(file, id);
  const [pivot = ORIGIN, top = ORIGIN] = ends.map((end) => problem.bodies[index]?.outline?.[end]);
  const isAt = ({ at }: Force, end: SpaceVec): boolean => Boolean(at && distance(at, end) < 1e-6 * layout.unit);
  const own = problem.forces.filter(({ on, by }) => on === id || by === id);
  const holder = own.find(
    (force) =>
      force.by !== undefined ||
      (force.role === 'support' && !isAt(force, pivot) && (force.fastens || !isAt(force, top))),
  );
  if (holder)
    refuse(
      `The ${id} cannot swing about its end, because ${menuSymbol(holder.id)} holds it. Type a number for its angle.`,
    );
  const name = freshName(namesOf(file, 'param'), 'theta', 'beta', 'gamma');
  const level = rotate(sub(top, pivot), -sense * angle);
  const end = placeFrom([
    [pivot, []],
    [level, [`cos(${name})`]],
    [scale(leftOf(level), sense), [`sin(${name})`]],
  ]);
  const entry = { value: tidyAngle(angle), min: Math.min(angle, 90 - STEEPEST), max: Math.max(angle, STEEPEST) };
  const upright = step(pivot, vec(0, Math.sign(top.y - pivot.y)), distance(pivot, top));
  const walled = own
    .filter((force) => isAt(force, top))
    .reduce((next, { ground }) => withGroundReaching(next, ground, [upright]), file);
  const swinging = withValue(
    { ...walled, params: { ...file.params, [name]: entry } },
    ['bodies', index, 'outline', ends[1]],
    end,
  );
  return withSwingsKept(walled, swinging);
}

/** The param that a bar's, a ground's or a wedge's angle follows. */
export function angleParam(file: ProblemFile, part: Part): string | undefined {
  const slope = slopeOf(file, part);
  if (!slope) return barDriver(file, part.id)?.param;
  const isOwn = ({ ground, on, by }: FileForce): boolean =>
    (part.kind === 'ground' ? [ground] : [on, by]).includes(part.id);
  const names = file.forces.flatMap((force, index) => (isOwn(force) ? (normalDriver(file, index)?.param ?? []) : []));
  return names.find((name) => Math.abs(new Values(file).param(name).value - slope.angle) < 1e-4);
}

/** `?` typed for the angle of a bar, a slope or a wedge. */
export function askAngle(original: ProblemFile, part: Part): ProblemFile {
  const isSlope = slopeOf(original, part) !== undefined;
  const named = (): ProblemFile =>
    isSlope ? withSwingsKept(original, makeSlopeSlider(original, part)) : makeLeanSlider(original, part.id);
  const file = angleParam(original, part) === undefined ? named() : original;
  const name = angleParam(file, part) ?? refuse('This angle cannot be the unknown. Give it a number.');
  const entry = file.params?.[name];
  const bounded = typeof entry === 'object' ? entry : { value: present(entry, name), min: 0, max: STEEPEST };
  return askAt(withValue(file, ['params', name], bounded), ['params', name]);
}
