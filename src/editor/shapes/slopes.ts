import { angleOf, sub, turnBetween } from '../../../geometry/vec';
import { editingOf } from '../../elements/editing';
import type { Part } from '../../figure/picture';
import { wedgeOf } from '../../figure/space/figures';
import { namingOf } from '../../file/naming';
import { valuePaths } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { isValue, literalOf, paramValue, rootParams, withParam, withValue, written } from '../../problem/fields';
import { type Force, hasLine, hasSurface, isWeight } from '../../problem/force';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { ownForces } from '../../sketch/cords';
import { asFactor } from '../../sketch/formula';
import { freshName, namesOf } from '../../sketch/names';
import { shifted, tidyAngle } from '../../sketch/places';
import { present } from '../../text';
import { cordEdits } from '../cord-edits';
import { ridersOn } from '../edits/swing';
import { sketchOf } from '../sketch';

// A slope is not stored: it is there in the normals of its contacts. These keep it and its slider in step.

/** The angle of a ground from the horizontal, or of a wedge between its faces, and which way opening it turns the face. */
export function slopeOf(file: ProblemFile, part: Part): { angle: number; face: number; sense: number } | undefined {
  const { layout } = sketchOf(file);
  const ground = part.kind === 'ground' ? layout.ground.find(({ id }) => id === part.id) : undefined;
  const wedge = part.kind === 'body' ? wedgeOf(layout.figures.get(part.id)?.form) : undefined;
  const along = ground ? sub(ground.to, ground.from) : wedge && sub(...wedge.slope);
  if (!along) return undefined;
  const face = angleOf(along);
  const turn = turnBetween(wedge ? 2 * angleOf(sub(...wedge.base)) : 0, 2 * face) / 2;
  return { angle: Math.abs(turn), face, sense: turn < 0 ? -1 : 1 };
}

/** Writes the slope's contacts, and the loads that lie along or across it, in terms of an expression equal to its angle. */
export function driveSlope(original: ProblemFile, part: Part, expression: string): ProblemFile {
  const { angle, face, sense } = present(slopeOf(original, part), 'a slope');
  const { forces } = sketchOf(original).problem;
  const isSquare = (degrees: number): boolean => Math.abs(turnBetween(4 * face, 4 * degrees)) < 1e-3;
  const contacts = forces.filter(
    (force) =>
      hasSurface(force) &&
      isSquare(force.normal) &&
      (part.kind === 'ground' ? force.ground === part.id : [force.on, force.by].includes(part.id)),
  );
  if (contacts.length === 0) refuse('Nothing rests on this slope yet. Put a body on it, then select the slope.');
  const { problem } = sketchOf(original);
  const riders = contacts.flatMap((contact) => ridersOn(problem, contact) ?? []);
  const stuck = problem.bodies.find(
    ({ id, rigid }) =>
      rigid && !riders.includes(id) && contacts.some(({ on, face }) => on === id && (face || part.kind === 'ground')),
  );
  if (stuck)
    refuse(`The ${stuck.id} bears on something else too, so it cannot follow this slope. Type a number for the angle.`);
  const term = asFactor(expression);
  const driven = (degrees: number): string => {
    const rest = tidyAngle(degrees - sense * angle);
    return rest === 0 && sense > 0 ? expression : `${rest} ${sense > 0 ? '+' : '-'} ${term}`;
  };
  const values = new Values(original);
  // A load that was given from the slope keeps its angle to it.
  const lineOf = (force: Force): number => {
    const axis = namingOf(original).axisOf(force);
    return axis !== undefined && isSquare(axis) ? axis : Number(force.angle);
  };
  const rides = (force: Force): boolean =>
    part.kind === 'ground' &&
    angle % 90 !== 0 &&
    (riders.includes(force.on) || contacts.some(({ on }) => on === force.on)) &&
    hasLine(force) &&
    !isWeight(force) &&
    isSquare(lineOf(force));
  const paths = ownForces(sketchOf(original)).flatMap((force, index) =>
    contacts.includes(force) || rides(force) || (hasSurface(force) && riders.includes(force.on))
      ? (editingOf(force).turnsWith ?? []).map((key) => ['forces', index, key])
      : [],
  );
  const corded = contacts.flatMap((contact) => cordEdits(original)?.ridersOfSlope(original, contact).angles ?? []);
  return [...paths, ...corded].reduce((file, path) => {
    const value = valueAt(original, path);
    if (!isValue(value)) return file;
    const [degrees, force] = [values.number(path, 'angle', value), problem.forces[Number(path[1])]];
    const line = path[0] === 'forces' && path[2] === 'angle' && force ? lineOf(force) : degrees;
    return withValue(file, path, shifted(driven(line), Number(turnBetween(line, degrees).toFixed(6))));
  }, original);
}

export function makeSlopeSlider(file: ProblemFile, part: Part): ProblemFile {
  const name = freshName(namesOf(file, 'param'), 'alpha', 'beta', 'gamma');
  const { angle } = present(slopeOf(file, part), 'a slope');
  return driveSlope({ ...file, params: { ...file.params, [name]: tidyAngle(angle) } }, part, name);
}

/** If an edit has turned every angle that a slider drives, as the slider itself could have, it moves the slider instead. */
export function foldedIntoSliders(before: ProblemFile, after: ProblemFile): ProblemFile {
  const old = new Values(before);
  const angleAt = (file: ProblemFile, path: Path): number =>
    attempt(() => new Values(file).number(path, 'angle', valueAt(file, path) as FileValue)) ?? Number.NaN;
  return [...old.scope.names].reduce((file, name) => {
    const literal = literalOf(old, paramValue(before, name));
    const driven = valuePaths(before).filter(
      ({ path }) => path[0] !== 'params' && rootParams(old, valueAt(before, path)).includes(name),
    );
    const [first] = driven;
    if (!literal || !first || before.forces.length !== file.forces.length) return file;
    if (driven.some(({ kind }) => kind !== 'angle')) return file;
    // Sliders that have already moved count as moved, or two that drive one angle would both take its turn.
    const setTo = (amount: number): ProblemFile =>
      withParam({ ...before, params: file.params }, name, written(amount, literal.unit));
    const was = angleAt(setTo(literal.amount), first.path);
    const gain = angleAt(setTo(literal.amount + 1), first.path) - was;
    const amount = Number((literal.amount + turnBetween(was, angleAt(file, first.path)) / gain).toFixed(6));
    if (!Number.isFinite(amount) || amount === literal.amount) return file;
    const fits = (path: Path): boolean =>
      Math.abs(turnBetween(angleAt(setTo(amount), path), angleAt(file, path))) < 1e-5;
    if (!driven.every(({ path }) => fits(path))) return file;
    const slid = withParam(file, name, written(amount, literal.unit));
    return driven.reduce((next, { path }) => withValue(next, path, valueAt(before, path)), slid);
  }, after);
}
