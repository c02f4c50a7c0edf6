import { hasLine } from '../../problem/force';
import { askedForce } from '../../problem/question';
import { SearchTooLarge } from '../budget';
import { scaled } from '../dense';
import { type Elimination, eliminate } from '../eliminate';
import type { Equation, System } from '../equations';
import { combine, type Form, ZERO } from '../form';
import { type Optimum, safest } from '../programme';
import { constantOf, isFixed, type Row, rowAt } from '../space';
import { cos, sin } from '../trig';

// A rough pin and a two-sided guide are not convex. Told which way each bears, the problem is linear.

/** For each norm, the unit vector along its parts. Left out, the pin is taken as smooth. */
export type Headings = readonly (readonly number[] | undefined)[];

/** The problem with its headings chosen, at the point that is furthest from breaking a bound. */
export interface Linear extends Pick<Elimination, 'space' | 'residuals'> {
  headings: Headings;
  /** The bounds that still depend on the free parameters. */
  open: Row[];
  safest: Optimum;
  /** The least of all the bounds there, less what the equations miss by. */
  margin: number;
}

const MOST_GUIDES = 6;
const MOST_ROUNDS = 40;
/** Between these, any direction is within 60° of one. They avoid the axes, where drawn forces lie. */
const COMPASS = [17, 137, 257].map((angle) => [cos(angle), sin(angle)]);

export const canHold = (margin: number): boolean => margin >= -1e-9;

export function linearised({ unknowns, equations }: System, headings: Headings): Linear {
  const { norms, owners, lengths, bounds } = unknowns;
  const aimed = norms.flatMap(({ id, parts, length }, i): Equation[] => {
    const along = headings[i]?.map((share, j) => [-share, parts[j] ?? ZERO] as const);
    return along || isOwnLength(length, lengths)
      ? [{ body: id, load: 0, form: combine([1, length], ...(along ?? [])) }]
      : [];
  });
  const { space, residuals } = eliminate([...equations, ...aimed], owners.length, lengths);
  const rows = bounds.map(({ form }) => space.rowOf(form));
  const open = rows.filter((row) => !isFixed(row));
  const best = safest(open, space.freedom);
  const misses = residuals.map(([, miss]) => -Math.abs(miss) || 1);
  const margin = Math.min(best.value, ...rows.filter(isFixed).map(constantOf), ...misses);
  return { space, residuals, headings, open, safest: best, margin };
}

export const isOwnLength = (length: Form, lengths: ReadonlySet<number>): boolean =>
  [...length.keys()].every((variable) => lengths.has(variable));

/** The pins aimed along their forces at a point, and by how much the most changed of them has turned. */
export function reaimed({ unknowns }: System, { space, headings }: Linear, point: number[]): [Headings, number] {
  let turned = 0;
  const next = unknowns.norms.map(({ parts }, i) => {
    const [old, values] = [headings[i], parts.map((part) => rowAt(space.rowOf(part), point))];
    const size = Math.hypot(...values);
    if (parts.length === 1 || (old && size < 1e-10)) return old;
    const heading = size < 1e-10 ? COMPASS[0] : scaled(values, 1 / size);
    turned = Math.max(turned, old && heading ? Math.hypot(...heading.map((share, j) => share - Number(old[j]))) : 2);
    return heading;
  });
  return [next, turned];
}

/** Aims the pins again and again along the forces that `pick` finds, until they turn no further. */
export function settled(
  system: System,
  start: Linear,
  pick: (linear: Linear) => Optimum | undefined,
): Linear | undefined {
  const { norms } = system.unknowns;
  let [linear, last] = [start, Number.NaN];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const best = pick(linear);
    if (!best) return undefined;
    if (!Number.isFinite(best.value)) return linear;
    const [headings, turned] = reaimed(system, linear, best.point);
    if (turned < 1e-9) return linear;
    // A pin that sticks may point several ways to the same effect.
    const isSafe = norms.every(({ ceiling, parts }) => ceiling || parts.length === 1);
    if (isSafe && round > 1 && Math.abs(best.value - last) <= 1e-13 && linear.residuals.length === 0) return linear;
    [linear, last] = [linearised(system, headings), best.value];
  }
  return norms.every(({ ceiling, parts }) => ceiling || parts.length === 1) ? linear : undefined;
}

const combinations = <T>(choices: T[][]): T[][] =>
  choices.reduce<T[][]>((all, options) => all.flatMap((some) => options.map((option) => [...some, option])), [[]]);

/** The guesses to settle from: every side of every guide, and the pins as they bear without friction and otherwise. */
export function startsOf(system: System): Linear[] {
  const { norms } = system.unknowns;
  const pins = norms.flatMap(({ parts }, i) => (parts.length > 1 ? [i] : []));
  if (norms.length - pins.length > MOST_GUIDES) throw new SearchTooLarge('cases');
  const sides = combinations(
    norms.map(({ parts }): Headings[number][] => (parts.length > 1 ? [undefined] : [[1], [-1]])),
  );
  // An effort that locks a pin grows without limit, and the reaction then lies along it.
  const effort = askedForce(system.unknowns.problem);
  const locking =
    effort && hasLine(effort) ? [1, -1].map((sign) => [sign * cos(effort.angle), sign * sin(effort.angle)]) : [];
  return sides.flatMap((guides) => {
    const smooth = linearised(system, guides);
    if (pins.length === 0) return [smooth];
    const [first] = reaimed(system, smooth, smooth.safest.point);
    const others =
      pins.length > 2
        ? [-1, ...pins].map((one) =>
            first.map((heading, i) =>
              heading && pins.includes(i) && (one < 0 || i === one) ? scaled(heading, -1) : heading,
            ),
          )
        : combinations(guides.map((side) => (side ? [side] : [...COMPASS, ...locking])));
    return [first, ...others].map((headings) => linearised(system, headings));
  });
}

/** From each start, the nearest that the bodies come to rest. The best is first. */
export const safestCases = (system: System): Linear[] =>
  startsOf(system)
    .flatMap((start) => settled(system, start, ({ safest }) => safest) ?? [])
    .sort((a, b) => b.margin - a.margin);
