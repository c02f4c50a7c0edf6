import { inner, plus } from '../../algebra/dense';
import { kindOfParam } from '../../file/param-kind';
import { valuePaths } from '../../file/paths';
import { attempt, type Path, valueAt } from '../../problem/errors';
import { literalOf, paramRange, paramValue, rootParams, withParam, withValue, written } from '../../problem/fields';
import type { FileValue, ProblemFile } from '../../problem/schema';
import type { Kind } from '../../problem/units';
import { soughtParam, Values } from '../../problem/values';
import { roundFigure, roundTo } from '../../text';

export interface Target {
  path: Path;
  kind: Kind;
  value: number;
}

/** A step that leaves a dragged value with about three digits. */
function dragStep(kind: Kind, amount: number): number {
  if (kind === 'angle') return 0.5;
  return kind === 'number' ? 0.01 : roundFigure(Math.abs(amount) / 100 || 0.01);
}

/** Varies one param until the fields come as near to their targets as they can. */
function steerParam(file: ProblemFile, name: string, targets: Target[], kind: Kind): ProblemFile {
  const values = new Values(file);
  const literal = literalOf(values, paramValue(file, name));
  if (!literal) return file;
  const { min = Number.NEGATIVE_INFINITY, max = Number.POSITIVE_INFINITY, step } = paramRange(values, name, literal);
  const fileAt = (amount: number): ProblemFile => withParam(file, name, written(amount, literal.unit));
  const misses = (amount: number): number[] | undefined =>
    attempt(() => {
      const trial = new Values(fileAt(amount));
      return targets.map(
        ({ path, kind: own, value }) => trial.number(path, own, valueAt(file, path) as FileValue) - value,
      );
    });
  let amount = literal.amount;
  for (let round = 0; round < 12; round++) {
    const nudge = 1e-6 * (Math.abs(amount) || 1);
    const [here, there] = [misses(amount), misses(amount + nudge)];
    if (!here || !there) break;
    const slopes = plus(there, -1, here).map((rise) => rise / nudge);
    const steepness = inner(slopes, slopes);
    if (!steepness) break;
    const change = -inner(slopes, here) / steepness;
    const stride = kind === 'angle' ? Math.max(-20, Math.min(20, change)) : change;
    if (Math.abs(stride) < 1e-7 * nudge || !misses(amount + stride)) break;
    amount += stride;
  }
  const turns =
    kind === 'angle' && max - min >= 359 && Number.isFinite(max - min) ? 360 * Math.floor((amount - min) / 360) : 0;
  return fileAt(Math.min(max, Math.max(min, roundTo(amount - turns, step ?? dragStep(kind, amount)))));
}

/** Brings fields to new values: a plain one by rewriting it in its own unit, an expression through its param. */
export function steer(file: ProblemFile, targets: Target[], step?: number): ProblemFile {
  const values = new Values(file);
  const computed = targets.filter(({ path }) => rootParams(values, valueAt(file, path)).length);
  const names = computed
    .flatMap(({ path }) => rootParams(values, valueAt(file, path)))
    .filter((name) => name !== soughtParam(file));
  // Of "alpha + beta", a rope's angle takes the one that does not tilt the slope too.
  const uses = (name: string): number =>
    valuePaths(file).filter(({ path }) => rootParams(values, valueAt(file, path)).includes(name)).length;
  if (names.length > 1 && computed.every(({ path }) => path[2] === 'angle')) names.sort((a, b) => uses(a) - uses(b));
  const name = names.find((each) => typeof file.params?.[each] === 'object') ?? names[0];
  const steered = name === undefined ? file : steerParam(file, name, computed, kindOfParam(file, name));
  return targets
    .filter((target) => !computed.includes(target))
    .reduce((next, { path, kind, value }) => {
      const { unit, size } = literalOf(values, valueAt(file, path)) ?? { unit: '', size: 1 };
      const amount = value / size;
      const rounding = step ?? dragStep(size === 1 ? kind : 'force', amount);
      return withValue(next, path, written(roundTo(amount, rounding), unit));
    }, steered);
}
