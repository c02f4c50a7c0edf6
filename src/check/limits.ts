import { offsetFrom } from '../../geometry/line';
import { tangentAlong } from '../../geometry/tangent';
import { direction, turnBetween } from '../../geometry/vec';
import { solveByAlgebra } from '../algebra/solve';
import { frictionAngle, frictionCircle } from '../construction/draft/friction';
import type { Choices } from '../construction/draft/worksheet';
import { type Applied, type Couple, type Force, loadsByBody, type Problem, type Results } from '../problem/model';
import { bodiesOnly, reversed, withFrictionScaled } from '../problem/variants';
import { solveBothWays, type Verdict } from './verdict';

export type Effort = Applied | Couple;

/** A stretch of values over which equilibrium holds. An end may be infinite. */
export type Stretch = readonly [number, number];

/** A body squeezed between two rough faces. The second cone is reversed, to share the first one's apex. */
export interface Pinch {
  cones: [Cone, Cone];
  /** Degrees; negative if the cones are apart. */
  overlap: number;
}

interface Cone {
  id: string;
  axis: number;
  phi: number;
}

export interface Limits {
  other: Verdict;
  effort?: Effort;
  /** The effort at each limit that exists: the present one's, and the other's. */
  here: number[];
  there: number[];
  /** Undefined where it could not be settled. */
  range?: Stretch[];
  selfLocking?: boolean;
  pinch?: Pinch;
}

/** The unknown that drives the problem: the last load or couple to be found that is not a cord between bodies. */
export function effortOf({ forces, machines }: Problem): Effort | undefined {
  const candidates = forces.filter((force): force is Effort => {
    if (force.type === 'couple') return force.moment === '?';
    return force.type === 'force' && (force.magnitude === 'least' || (force.magnitude === '?' && force.angle !== '?'));
  });
  const isTied = ({ id }: Effort): boolean => machines.some(({ ties }) => ties?.tight === id || ties?.slack === id);
  const isCorded = (force: Effort): boolean =>
    forces.some(
      (other) => other !== force && other.type === 'force' && force.type === 'force' && other.cord === force.cord,
    );
  return (
    candidates.findLast((force) => force.by === undefined && !isCorded(force) && !isTied(force)) ??
    candidates.findLast((force) => force.by === undefined && isTied(force)) ??
    candidates.find((force) => force.type === 'couple' || force.cord === force.id)
  );
}

function atRest(force: Force, effort: Effort, value: number): Force {
  if (force.type === 'contact') return { ...force, slip: undefined };
  if (force.type === 'pin') return force.friction?.mu ? { ...force, friction: { ...force.friction, mu: '?' } } : force;
  if (force.type === 'couple') return force === effort ? { ...force, moment: value } : force;
  if (effort.type !== 'force' || force.cord !== effort.cord) return force;
  return { ...force, magnitude: value, angle: force.magnitude === 'least' ? 0 : force.angle };
}

/** Whether the bodies can rest with this effort, every contact anywhere within its cone. */
function holdsWith(problem: Problem, effort: Effort, value: number): boolean | undefined {
  // A belt at rest may have any ratio up to its limit, which the algebra cannot be asked.
  if (problem.machines.some(({ ties }) => ties)) return undefined;
  const resting = { ...bodiesOnly(problem), forces: problem.forces.map((force) => atRest(force, effort, value)) };
  const pins = problem.forces.flatMap((force) =>
    force.type === 'pin' && force.friction?.mu ? [{ id: force.id, mu: force.friction.mu }] : [],
  );
  const outcomes = (pins.length ? [resting, reversed(resting)] : [resting]).map(solveByAlgebra);
  // With a pin, many solutions say nothing: the algebra does not bound its moment by its reaction.
  if (outcomes.some(({ status }) => status === 'indeterminate' || status === 'invalid'))
    return pins.length ? undefined : true;
  if (pins.length > 1) return undefined;
  const withinCircle = (results: Results): boolean =>
    pins.every(({ id, mu }) => mu === '?' || (results[`${id}.mu`] ?? 0) <= mu * (1 + 1e-9));
  return outcomes.some(({ solutions }) => solutions.some(withinCircle));
}

/** Cuts the line of efforts at every limit, and tries each piece. */
function rangeOf(problem: Problem, effort: Effort, here: number[], there: number[]): Stretch[] | undefined {
  const cuts = [...new Set([...here, ...there])].sort((a, b) => a - b);
  const [lowest, highest] = [cuts[0] ?? 0, cuts.at(-1) ?? 0];
  if (here.length === 1 && there.length === 1 && holdsWith(problem, effort, (lowest + highest) / 2) !== false)
    return [[lowest, highest]];
  if (cuts.length === 0) return undefined;
  const size = Math.max(Math.abs(lowest), Math.abs(highest)) || 1;
  const floor = effort.type === 'force' && effort.cable ? 0 : Number.NEGATIVE_INFINITY;
  const stretches: Stretch[] = [];
  for (const [i, high] of [...cuts, Number.POSITIVE_INFINITY].entries()) {
    const low = cuts[i - 1] ?? floor;
    if (low >= high) continue;
    const inside = Number.isFinite(low + high)
      ? (low + high) / 2
      : Number.isFinite(low)
        ? low + 0.01 * size
        : high - 0.01 * size;
    const holds = holdsWith(problem, effort, inside);
    if (holds === undefined) return undefined;
    if (holds)
      stretches.push([farEnd(problem, effort, inside, low, size), farEnd(problem, effort, inside, high, size)]);
  }
  return stretches.length ? stretches : undefined;
}

/** An open end may close after all, where the bodies give way in some other manner than the reverse motion. */
function farEnd(problem: Problem, effort: Effort, inside: number, end: number, size: number): number {
  if (Number.isFinite(end)) return end;
  let [holding, failing] = [inside, Math.sign(end) * 1e6 * size];
  if (holdsWith(problem, effort, failing) !== false) return end;
  for (let round = 0; round < 45; round++) {
    const middle = (holding + failing) / 2;
    if (holdsWith(problem, effort, middle)) holding = middle;
    else failing = middle;
  }
  return Math.abs(holding) < 1e-6 * size ? 0 : holding;
}

function pinchOf(problem: Problem, effort: Effort): Pinch | undefined {
  const loads = (loadsByBody(problem).get(effort.on) ?? []).filter(({ force }) => force !== effort);
  const [first, second] = loads.flatMap(({ force, sign }, i): Cone[] =>
    force.type === 'contact' && force.mu !== '?'
      ? [{ id: force.id, axis: force.normal + (sign > 0 === (i === 0) ? 0 : 180), phi: frictionAngle(force.mu) }]
      : [],
  );
  if (loads.length !== 2 || !first || !second || problem.bodies.some(({ id, rigid }) => rigid && id === effort.on))
    return undefined;
  const apart = Math.abs(turnBetween(first.axis, second.axis));
  return apart < 90 ? { cones: [first, second], overlap: first.phi + second.phi - apart } : undefined;
}

export function bothLimits(problem: Problem, present: Verdict, choices?: Choices): Limits {
  const other = solveBothWays(reversed(bodiesOnly(problem)), choices);
  const effort = effortOf(problem);
  const [here = [], there = []] = [present, other].map(({ solutions }) =>
    solutions.flatMap(({ algebraic }) => (effort ? (algebraic[effort.id] ?? []) : [])),
  );
  if (!effort) return { other, here, there };
  // The two least forces point different ways, so they bound no range.
  const range =
    effort.type === 'force' && effort.magnitude === 'least' ? undefined : rangeOf(problem, effort, here, there);
  const selfLocking = range ? range.some(([low, high]) => low <= 0 && high >= 0) : holdsWith(problem, effort, 0);
  return { other, effort, here, there, range, selfLocking, pinch: pinchOf(problem, effort) };
}

export interface Efficiency {
  effort: Effort;
  /** The effort that the same problem needs without friction. */
  ideal: number;
  /** Work out ÷ work in. Undefined if the effort has to help the load along, so that no work comes out. */
  ratio?: number;
  /** A load whose line cuts the friction circle of the effort's body, and so cannot turn it. */
  cutting?: { load: string; pin: string };
}

export function efficiencyOf(problem: Problem, results: Results): Efficiency | undefined {
  const effort = effortOf(problem);
  if (!effort) return undefined;
  const actual = results[effort.id] ?? 0;
  const ideals = solveByAlgebra(withFrictionScaled(bodiesOnly(problem), 0)).solutions.map(
    (smooth) => smooth[effort.id] ?? 0,
  );
  const [ideal] = ideals.sort((a, b) => Math.abs(a - actual) - Math.abs(b - actual));
  if (!ideal) return undefined;
  if (ideal * actual > 0) return { effort, ideal, ratio: Math.min(ideal / actual, actual / ideal) };
  return { effort, ideal, cutting: loadCuttingCircle(problem, effort, results) };
}

function loadCuttingCircle(problem: Problem, effort: Effort, results: Results): Efficiency['cutting'] {
  const others = (loadsByBody(problem).get(effort.on) ?? [])
    .map(({ force }) => force)
    .filter((force) => force !== effort);
  const bearing = others.find((force) => force.by === undefined && frictionCircle(force));
  const [load, another] = others.filter((force) => force !== bearing);
  const circle = bearing && frictionCircle(bearing);
  if (!bearing || !circle || !load?.at || another) return undefined;
  const line = tangentAlong(
    frictionCircle(load) ?? { centre: load.at, arm: 0 },
    direction(results[`${load.id}.angle`] ?? 0),
  );
  return Math.abs(offsetFrom(line, circle.centre)) < Math.abs(circle.arm)
    ? { load: load.id, pin: bearing.id }
    : undefined;
}
