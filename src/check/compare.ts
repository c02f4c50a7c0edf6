import { length } from '../../geometry/vec';
import type { Drawing } from '../construction/draft/steps';
import type { Problem, Results } from '../problem/model';
import { soughtIn } from '../problem/question';
import { type ResultName, resultNames } from '../problem/results';

export interface Difference extends Pick<ResultName, 'name' | 'owner' | 'part'> {
  drawn: number;
  calculated: number;
  /** The difference as a share of the force or moment that it belongs to. */
  relative: number;
  agrees: boolean;
}

type Closeness = Pick<Difference, 'relative' | 'agrees'>;

const AGREEMENT = 1e-9;
/** Rounding error in the largest force of the problem, which any smaller result may inherit. */
const NOISE = 1e-13;

function largestOf(kind: ResultName['kind'], names: readonly ResultName[], results: Results): number {
  return names.reduce(
    (most, each) => (each.kind === kind ? Math.max(most, Math.abs(results[each.name] ?? 0)) : most),
    0,
  );
}

/** How many times a body's shortest lever goes into the distances that its ends are measured by. */
function leverage({ forces }: Problem): number {
  const placed = forces.flatMap(({ on, by, at }) => (at ? [{ on, by, at }] : []));
  const ratios = placed.map(({ on, by, at }) =>
    placed.reduce((most, other) => {
      const lever = Math.hypot(at.x - other.at.x, at.y - other.at.y);
      const shares = [on, by ?? on].some((body) => body === other.on || body === other.by);
      return shares && lever > 0 ? Math.max(most, Math.hypot(at.x, at.y) / lever) : most;
    }, 1),
  );
  return Math.min(1e6, Math.max(1, ...ratios));
}

/** Every result by both routes. A glancing crossing or a very short lever magnifies rounding error, and so widens what counts as agreeing. */
export function compare(problem: Problem, drawing: Drawing, algebra: Results, misfit: number): Difference[] {
  const differences = compareWithin(problem, drawing, algebra, misfit, NOISE);
  if (differences.every(({ agrees }) => agrees)) return differences;
  return compareWithin(problem, drawing, algebra, misfit, NOISE * leverage(problem));
}

function compareWithin(
  problem: Problem,
  drawing: Drawing,
  algebra: Results,
  misfit: number,
  rounding: number,
): Difference[] {
  // What the algebra leaves open is no result, though a drawing has to show some value of it.
  const names = resultNames(problem).filter(({ name }) => name in algebra);
  const sine = Math.max(drawing.weakest.sine, 1e-7);
  const noise = (rounding + 10 * (drawing.misfit + misfit)) / sine;
  const tolerance = AGREEMENT + Math.min(1e-6, 1e-14 / sine ** 2);
  const reach = Math.max(0, ...problem.forces.map(({ at }) => (at ? length(at) : 0)));
  const largestMoment = largestOf('moment', names, algebra);
  const largestForce = Math.max(largestOf('force', names, algebra), reach ? largestMoment / reach : 0);

  const [min, max] = (problem.find ?? problem.question)?.between ?? [0, 0];
  const sizes: Partial<Record<ResultName['kind'], number>> = { moment: largestForce * reach, length: reach };
  const closeness = (apart: number, size: number, floor: number): Closeness => ({
    relative: apart && apart / Math.max(size, apart),
    agrees: apart <= tolerance * size + floor,
  });
  const ofOther = ({ name, part, kind }: ResultName, calculated: number, apart: number): Closeness => {
    if (part === 'direction') return closeness(apart, 360, 0);
    // A moment of nothing is greatest anywhere.
    if (name.endsWith('ingAt') && algebra[name.slice(0, -2)] === 0) return closeness(0, 0, 0);
    // A result that is a small difference of larger ones inherits their rounding error.
    const scale = Math.max(
      largestOf(kind, names, algebra),
      problem.studies.length ? (sizes[kind] ?? 0) : 0,
      kind === 'number' || kind === 'angle' ? 1 : 0,
      name === soughtIn(problem) ? max - min : 0,
    );
    return closeness(apart, Math.abs(calculated), 10 * noise * scale);
  };
  const ofForce = ({ owner, kind }: ResultName, calculated: number, apart: number): Closeness => {
    const whole = Math.abs(algebra[owner] ?? drawing.results[owner] ?? 0);
    // How much of the noise in the largest force shows in this one's direction.
    const blur = whole ? (noise * largestForce) / whole : Number.POSITIVE_INFINITY;
    const size = Math.abs(calculated);
    if (kind === 'force') return closeness(apart, whole, noise * largestForce);
    if (kind === 'angle') return closeness(apart, 180 / Math.PI, blur * 60);
    if (kind === 'number') return closeness(apart, 1 + size ** 2, blur * (1 + size ** 2));
    if (kind === 'length') return closeness(apart, size, blur * Math.max(reach, size) || 0);
    return closeness(apart, size, noise * Math.max(largestMoment, largestForce * reach));
  };
  return names.map((result) => {
    const { name, owner, part, kind, force } = result;
    const [drawn = Number.NaN, calculated = Number.NaN] = [drawing.results[name], algebra[name]];
    const gap = Math.abs(drawn - calculated);
    if (gap === 0) return { name, owner, part, drawn, calculated, relative: 0, agrees: true };
    const wraps = force ? kind === 'angle' && !force.wrap : part === 'direction';
    const { relative, agrees } = (force && !result.title ? ofForce : ofOther)(
      result,
      calculated,
      wraps ? Math.min(gap, 360 - gap) : gap,
    );
    return { name, owner, part, drawn, calculated, relative, agrees };
  });
}
