import { unlessTooLarge } from '../../algebra/budget';
import { analyse } from '../../check/analyse';
import { stretchesToOnset } from '../../check/onset';
import { byAlgebra } from '../../check/routes';
import { openEffort } from '../../check/standing';
import { resolve, resolvedOnce } from '../../file/resolve';
import { attempt } from '../../problem/errors';
import { literalOf, withForce, withParam, withValue, written } from '../../problem/fields';
import { type Force, isMoment } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { askedForce, asking, isAskable } from '../../problem/question';
import type { ProblemFile } from '../../problem/schema';
import { soughtParam, Values } from '../../problem/values';
import { roundFigure } from '../../text';
import { cordEdits } from '../cord-edits';
import { withLivePrinted } from './remove';

/** A short figure that is still inside its stretch, so that giving it back does not tip the bodies over the limit. */
function figureWithin(end: number, other: number): number {
  const unit = 10 ** (Math.floor(Math.log10(Math.abs(end) || 1)) - 3);
  const inward = Number(
    ((other < end ? Math.floor(end / unit + 1e-9) : Math.ceil(end / unit - 1e-9)) * unit).toPrecision(4),
  );
  return Math.abs(inward - end) < Math.abs(other - end) ? inward : Number(end.toPrecision(12));
}

/** What a question is drawn at, or else found at, in a unit of this size. */
function foundValue(file: ProblemFile, problem: Problem, drawn?: number, size = 1): number | undefined {
  const found = attempt(() => unlessTooLarge(() => stretchesToOnset(problem, (value) => resolve(file, value))));
  const limits = found?.flatMap((ends) => ends.map(({ value }) => value / size)) ?? [];
  const index = limits.findLastIndex((end) =>
    drawn === undefined ? Number.isFinite(end) : Math.abs((end * size) / drawn - 1) < 1e-9,
  );
  const [end, other] = [limits[index], limits[index + (index % 2 ? -1 : 1)]];
  return end === undefined || other === undefined ? drawn && drawn / size : figureWithin(end, other);
}

/** The key that holds a force's size, or a couple's. */
export const sizeKey = (force: Force): string => (isMoment(force) ? 'moment' : 'magnitude');

/** The greatest size that is given for a force, or 1. */
export const greatestLoad = ({ forces }: Problem): number =>
  Math.max(0, ...forces.map(({ magnitude }) => Math.abs(Number(magnitude)) || 0)) || 1;

function withParamKnown(file: ProblemFile, name: string, drawn?: number): ProblemFile {
  const [values, problem, entry] = [new Values(file), resolvedOnce(file), file.params?.[name]];
  const stated = typeof entry === 'object' ? [entry.value, entry.max, entry.min] : [entry];
  const { unit = '', size = 1 } = stated.map((each) => literalOf(values, each)).find((each) => each?.unit) ?? {};
  const found = problem.find ? analyse(file).solutions[0]?.algebraic[name] : undefined;
  const value = problem.question ? foundValue(file, problem, drawn, size) : found && found / size;
  const figure = Number((value ?? values.param(name).value / size).toPrecision(12));
  return withParam(withValue(file, ['find'], undefined), name, written(figure, unit));
}

/** The size that an unknown force is given when it is no longer sought. */
export function sizeFound(file: ProblemFile, force: Force, drawn?: number): number {
  const problem = resolvedOnce(file);
  const plain = byAlgebra(problem).solutions[0]?.[force.id];
  const size =
    problem.question || plain === undefined
      ? isAskable(force)
        ? foundValue(file, asking(problem, force), drawn)
        : undefined
      : Number(plain.toPrecision(12));
  // A load of nothing would leave no problem.
  return size || (drawn ?? roundFigure(greatestLoad(problem) / 4));
}

function withForceKnown(file: ProblemFile, force: Force, drawn?: number): ProblemFile {
  const [magnitude, index] = [sizeFound(file, force, drawn), file.forces.findIndex(({ id }) => id === force.cord)];
  const [results] = byAlgebra(resolvedOnce(file)).solutions;
  const angle = force.magnitude === 'least' && { angle: Number((results?.[`${force.id}.angle`] ?? 0).toPrecision(12)) };
  const unasked = withValue(file, ['ask'], undefined);
  if (force.strand) return cordEdits(file)?.withTension(unasked, force.id, magnitude) ?? unasked;
  return withForce(unasked, index, (stated) => ({ ...stated, [sizeKey(force)]: magnitude, ...angle }));
}

/** Gives a number back to whatever the file names as sought: the one that it is `drawn` at, if that is given. */
export function withoutQuestion(file: ProblemFile, drawn?: number): ProblemFile {
  const [problem, param] = [resolvedOnce(file), soughtParam(file)];
  if (param !== undefined) return withLivePrinted(withParamKnown(file, param, drawn));
  const force = askedForce(problem) ?? problem.forces.find(({ magnitude }) => magnitude === 'least');
  return force ? withLivePrinted(withForceKnown(file, force, drawn)) : file;
}

/** Leaves every load known, so that the question is whether it holds. */
export function askNothing(file: ProblemFile): ProblemFile {
  const unasked = withoutQuestion(file);
  const effort = unasked === file ? openEffort(resolvedOnce(file)) : undefined;
  return effort ? withLivePrinted(withForceKnown(file, effort)) : unasked;
}
