import { angleOf, distance, dot, ORIGIN, type SpaceVec, sub } from '../../../geometry/vec';
import type { Measure } from '../../figure/dimensions/plan';
import { resolvedOnce } from '../../file/resolve';
import { attempt } from '../../problem/errors';
import { paramLiteral } from '../../problem/fields';
import type { Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import type { ProblemFile } from '../../problem/schema';
import { Values } from '../../problem/values';
import { withParamAt } from '../../sketch/formula';
import { menuSymbol } from '../../text';

// Dimensions between places that are written as formulas of params.

/** The problem with each of its params a little changed in turn. */
const nudgesOf = remembered((file: ProblemFile): [name: string, problem: Problem][] => {
  const values = new Values(file);
  return Object.keys(file.params ?? {}).flatMap((name): [string, Problem][] => {
    const nudged = paramLiteral(values, name) && withParamAt(file, name, values.param(name).value * 1.001 || 1e-3);
    const problem = nudged && attempt(() => resolvedOnce(nudged));
    return problem ? [[name, problem]] : [];
  });
});

function readingIn(problem: Problem, measure: Measure): { end: SpaceVec; sizes: number[] } {
  const [start = ORIGIN, end = ORIGIN] = measure.ends.map(({ read, at }) => read(problem) ?? at);
  const span = sub(end, start);
  if (measure.kind === 'angle') return { end, sizes: [angleOf(span)] };
  // A length across a body that only turns is not changed by that.
  return { end, sizes: [distance(start, end), ...(measure.aligned ? [] : [dot(span, measure.along)])] };
}

/** The params that a dimension changes with, and whether each does so by moving its second end. */
function followed(file: ProblemFile, measure: Measure): { name: string; movesEnd: boolean }[] {
  const [now, tiny] = [readingIn(resolvedOnce(file), measure), 1e-7 * measure.value];
  return nudgesOf(file).flatMap(([name, problem]) => {
    const then = readingIn(problem, measure);
    const changes = then.sizes.every((size, i) => Math.abs(size - Number(now.sizes[i])) > tiny);
    return changes ? [{ name, movesEnd: distance(then.end, now.end) > tiny }] : [];
  });
}

/** Why a dimension cannot be typed over, if a formula places its second end. */
export function formulaFault(file: ProblemFile, measure: Measure, sought?: string): string | undefined {
  const { name } = followed(file, measure).find(({ name, movesEnd }) => movesEnd && name !== sought) ?? {};
  return (
    name &&
    `A formula works this out from ${menuSymbol(name)}. Change ${menuSymbol(name)}, or select the part and change its place in the panel.`
  );
}

/** A linkage's formulas hold its lengths in them. Moved off those, its links would stretch as the slider moves. */
export function sliderFault(before: ProblemFile, after: ProblemFile, measures: Measure[]): string | undefined {
  const [name] = measures
    .filter((measure) => measure.kind === 'length' && measure.aligned)
    .flatMap((measure) => (followed(before, measure).length ? [] : followed(after, measure).map((each) => each.name)));
  return (
    name &&
    `A formula works this out, so that the parts follow ${menuSymbol(name)}. Click the title to change the formulas of the points.`
  );
}
