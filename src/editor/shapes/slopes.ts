import { angleOf, sub, turnBetween } from '../../../geometry/vec';
import type { Part } from '../../figure/picture';
import { isWeight } from '../../figure/space/loads';
import { valuePaths } from '../../file/paths';
import { attempt, type Path, refuse, valueAt } from '../../problem/errors';
import { literalOf, paramValue, rootParams, withParam, withValue, written } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { tidyAngle } from '../../sketch/places';
import { freshName, namesOf } from '../edits/names';
import { sketchOf } from '../sketch';

// A slope is not stored: it is there in the normals of its contacts. These keep it and its slider in step.

/** The angle of a ground from the horizontal, or of a wedge between its faces, and which way opening it turns the face. */
export function slopeOf(file: ProblemFile, part: Part): { angle: number; face: number; sense: number } | undefined {
  const { layout } = sketchOf(file);
  const ground = part.kind === 'ground' ? layout.ground.find(({ id }) => id === part.id) : undefined;
  const form = part.kind === 'body' ? layout.figures.get(part.id)?.form : undefined;
  const wedge = form?.kind === 'polygon' ? form.wedge : undefined;
  const [face, base] = ground
    ? [angleOf(sub(ground.to, ground.from)), 0]
    : wedge
      ? [angleOf(sub(...wedge.slope)), angleOf(sub(...wedge.base))]
      : [];
  if (face === undefined || base === undefined) return undefined;
  const turn = turnBetween(2 * base, 2 * face) / 2;
  return { angle: Math.abs(turn), face, sense: turn < 0 ? -1 : 1 };
}

/** Writes the slope's contacts, and the loads that lie along or across it, in terms of an expression equal to its angle. */
export function driveSlope(original: ProblemFile, part: Part, expression: string): ProblemFile {
  const { angle = 0, face = 0, sense = 1 } = slopeOf(original, part) ?? {};
  const { forces } = sketchOf(original).problem;
  const isSquare = (degrees: number): boolean => Math.abs(turnBetween(4 * face, 4 * degrees)) < 1e-3;
  const contacts = forces.filter(
    (force) =>
      force.type === 'contact' &&
      isSquare(force.normal) &&
      (part.kind === 'ground' ? force.ground === part.id : [force.on, force.by].includes(part.id)),
  );
  if (contacts.length === 0) refuse('Nothing rests on this slope yet. Put a body on it first.');
  const term = /^[\p{L}\p{N}_]+$/u.test(expression) ? expression : `(${expression})`;
  const linked = (degrees: number): string => {
    const rest = tidyAngle(degrees - sense * angle);
    return rest === 0 && sense > 0 ? expression : `${rest} ${sense > 0 ? '+' : '-'} ${term}`;
  };
  return forces.reduce((file, force, index) => {
    const set = (each: ProblemFile, key: string, degrees: number | undefined): ProblemFile =>
      degrees === undefined ? each : withValue(each, ['forces', index, key], linked(degrees));
    if (force.type === 'contact')
      return contacts.includes(force) ? set(set(file, 'normal', force.normal), 'slip', force.slip) : file;
    const rides = part.kind === 'ground' && contacts.some(({ on }) => on === force.on) && angle % 90 !== 0;
    return force.type === 'force' && force.angle !== '?' && rides && !isWeight(force) && isSquare(force.angle)
      ? set(file, 'angle', force.angle)
      : file;
  }, original);
}

export function makeSlopeSlider(file: ProblemFile, part: Part): ProblemFile {
  const name = freshName(namesOf(file, 'param'), 'alpha', 'beta', 'gamma');
  return driveSlope(
    { ...file, params: { ...file.params, [name]: tidyAngle(slopeOf(file, part)?.angle ?? 0) } },
    part,
    name,
  );
}

/** If an edit has turned every angle that a slider drives, as the slider itself could have, it moves the slider instead. */
export function foldedIntoSliders(before: ProblemFile, after: ProblemFile): ProblemFile {
  const old = new Values(before);
  const angleAt = (file: ProblemFile, path: Path): number | undefined =>
    attempt(() => new Values(file).number(path, 'angle', valueAt(file, path) as FileValue));
  return [...old.scope.names].reduce((file, name) => {
    const literal = literalOf(old, paramValue(before, name));
    const driven = valuePaths(before).filter(
      ({ path }) => path[0] !== 'params' && rootParams(old, valueAt(before, path)).includes(name),
    );
    const [first] = driven;
    if (
      !literal ||
      !first ||
      before.forces.length !== file.forces.length ||
      driven.some(({ kind }) => kind !== 'angle')
    )
      return file;
    // Sliders that have already moved count as moved, or two that drive one angle would both take its turn.
    const setTo = (amount: number): ProblemFile =>
      withParam({ ...before, params: file.params }, name, written(amount, literal.unit));
    const [was = 0, now = 0, nudged = 0] = [setTo(literal.amount), file, setTo(literal.amount + 1)].map((each) =>
      angleAt(each, first.path),
    );
    const amount = Number((literal.amount + turnBetween(was, now) / (nudged - was)).toFixed(6));
    if (!Number.isFinite(amount) || amount === literal.amount) return file;
    const fits = driven.every(
      ({ path }) =>
        Math.abs(turnBetween(angleAt(setTo(amount), path) ?? Number.NaN, angleAt(file, path) ?? Number.NaN)) < 1e-5,
    );
    return fits
      ? driven.reduce(
          (next, { path }) => withValue(next, path, valueAt(before, path)),
          withParam(file, name, written(amount, literal.unit)),
        )
      : file;
  }, after);
}
