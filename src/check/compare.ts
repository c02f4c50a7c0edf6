import type { Drawing } from '../construction/construct';
import type { Problem, Results } from '../problem/model';
import { type ResultName, resultNames } from '../problem/results';

export interface Difference extends Pick<ResultName, 'name' | 'owner' | 'part'> {
  drawn: number;
  calculated: number;
  /** The difference as a share of the force or moment that it belongs to. */
  relative: number;
  agrees: boolean;
}

const AGREEMENT = 1e-9;
/** Rounding error in the largest force of the problem, which any smaller result may inherit. */
const NOISE = 1e-13;

function largestOf(kind: ResultName['kind'], names: readonly ResultName[], results: Results): number {
  return names.reduce(
    (most, each) => (each.kind === kind ? Math.max(most, Math.abs(results[each.name] ?? 0)) : most),
    0,
  );
}

/** Every result by both routes. A glancing crossing magnifies rounding error, so it widens what counts as agreeing. */
export function compare(problem: Problem, drawing: Drawing, algebra: Results, misfit: number): Difference[] {
  const names = resultNames(problem);
  const sine = Math.max(drawing.weakest.sine, 1e-7);
  const noise = (NOISE + 10 * (drawing.misfit + misfit)) / sine;
  const tolerance = AGREEMENT + Math.min(1e-6, 1e-14 / sine ** 2);
  const reach = Math.max(0, ...problem.forces.map(({ at }) => Math.hypot(at?.x ?? 0, at?.y ?? 0)));
  const largestMoment = largestOf('moment', names, algebra);
  const largestForce = Math.max(largestOf('force', names, algebra), reach ? largestMoment / reach : 0);

  const sizes: Partial<Record<ResultName['kind'], number>> = { moment: largestForce * reach, length: reach };
  return names.map((result) => {
    const { name, owner, part } = result;
    const [drawn = Number.NaN, calculated = Number.NaN] = [drawing.results[result.name], algebra[result.name]];
    const apart = Math.abs(drawn - calculated);
    if (!result.force) {
      if (result.part === 'direction')
        return {
          name,
          owner,
          part,
          drawn,
          calculated,
          relative: Math.min(apart, 360 - apart) / 360,
          agrees: Math.min(apart, 360 - apart) <= 360 * tolerance,
        };
      // A result that is a small difference of larger ones inherits their rounding error.
      const scale = Math.max(
        largestOf(result.kind, names, algebra),
        problem.studies.length ? (sizes[result.kind] ?? 0) : 0,
        result.kind === 'number' || result.kind === 'angle' ? 1 : 0,
        result.name === problem.find?.param ? Math.abs(problem.find.between[1] - problem.find.between[0]) : 0,
      );
      return {
        name,
        owner,
        part,
        drawn,
        calculated,
        relative: apart && apart / Math.max(Math.abs(calculated), apart),
        agrees: apart <= tolerance * Math.abs(calculated) + 10 * noise * scale,
      };
    }
    const whole = Math.abs(algebra[result.owner] ?? 0);
    // How much of the noise in the largest force shows in this one's direction.
    const blur = whole ? (noise * largestForce) / whole : Number.POSITIVE_INFINITY;
    let [gap, size, floor] = [apart, Math.abs(calculated), noise * Math.max(largestMoment, largestForce * reach)];
    if (result.kind === 'force') [size, floor] = [whole, noise * largestForce];
    if (result.kind === 'angle') [gap, size, floor] = [Math.min(apart, 360 - apart), 180 / Math.PI, blur * 60];
    if (result.kind === 'number') [size, floor] = [1 + calculated ** 2, blur * (1 + calculated ** 2)];
    if (result.kind === 'length') floor = blur * Math.max(reach, size) || 0;
    const relative = gap === 0 ? 0 : gap / Math.max(size, gap);
    return { name, owner, part, drawn, calculated, relative, agrees: gap <= tolerance * size + floor };
  });
}
