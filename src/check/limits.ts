import { turnBetween } from '../../geometry/vec';

import { frictionAngle } from '../construction/draft/element';
import type { Choices } from '../construction/draft/worksheet';
import type { Pinch } from '../figure/cone-overlap';
import { type Force, hasLine, hasSurface, isMoment, loadsByBody, shaftOf } from '../problem/force';
import { type Problem, type Results, resultOf } from '../problem/model';
import { bodiesOnly, reversed, varied } from '../problem/variants';
import { byAlgebra } from './routes';
import { solveBothWays, type Verdict } from './verdict';

/** A stretch of values over which equilibrium holds. An end may be infinite. */
export type Stretch = readonly [number, number];

export interface Limits {
  other: Verdict;
  effort?: Force;
  /** The effort at each limit that exists: the present one's, and the other's. */
  here: number[];
  there: number[];
  /** Undefined where it could not be settled. */
  range?: Stretch[];
  selfLocking?: boolean;
  pinch?: Pinch;
}

/** The unknown that drives the problem: the last load or couple to be found that is not a cord between bodies. */
export function effortOf({ forces, machines }: Problem): Force | undefined {
  const candidates = forces.filter(
    (force) => force.magnitude === 'least' || (force.magnitude === '?' && (isMoment(force) || hasLine(force))),
  );
  const isTied = ({ id }: Force): boolean => machines.some(({ ties }) => ties?.tight === id || ties?.slack === id);
  const isCorded = (force: Force): boolean => forces.some((other) => other !== force && other.cord === force.cord);
  return (
    candidates.findLast((force) => force.by === undefined && !isCorded(force) && !isTied(force)) ??
    candidates.findLast((force) => force.by === undefined && isTied(force)) ??
    candidates.find((force) => force.cord === force.id)
  );
}

function withSize(force: Force, effort: Force, magnitude: number): Force {
  if (force.cord !== effort.cord) return force;
  return { ...force, magnitude, angle: force.magnitude === 'least' ? 0 : force.angle, unknowns: 0 };
}

/** Whether the bodies can rest with this effort, every contact anywhere within its cone. */
function holdsWith(problem: Problem, effort: Force, value: number): boolean | undefined {
  // A belt at rest may have any ratio up to its limit, which the algebra cannot be asked.
  if (problem.machines.some(({ ties }) => ties)) return undefined;
  const resting = varied(
    { ...bodiesOnly(problem), forces: problem.forces.map((force) => withSize(force, effort, value)) },
    { resting: true },
  );
  const pins = problem.forces.flatMap((force) =>
    shaftOf(force) && force.friction?.mu ? [{ id: force.id, mu: force.friction.mu }] : [],
  );
  const outcomes = (pins.length ? [resting, reversed(resting)] : [resting]).map(byAlgebra);
  // With a pin, many solutions say nothing: the algebra does not bound its moment by its reaction.
  if (outcomes.some(({ status }) => status === 'indeterminate' || status === 'invalid'))
    return pins.length ? undefined : true;
  if (pins.length > 1) return undefined;
  const withinCircle = (results: Results): boolean =>
    pins.every(({ id, mu }) => mu === '?' || resultOf(results, `${id}.mu`) <= mu * (1 + 1e-9));
  return outcomes.some(({ solutions }) => solutions.some(withinCircle));
}

/** Cuts the line of efforts at every limit, and tries each piece. */
function rangeOf(problem: Problem, effort: Force, here: number[], there: number[]): Stretch[] | undefined {
  const cuts = [...new Set([...here, ...there])].sort((a, b) => a - b);
  const [lowest, highest] = [cuts[0], cuts.at(-1)];
  if (lowest === undefined || highest === undefined) return undefined;
  if (here.length === 1 && there.length === 1 && holdsWith(problem, effort, (lowest + highest) / 2) !== false)
    return [[lowest, highest]];

  const size = Math.max(Math.abs(lowest), Math.abs(highest)) || 1;
  const floor = effort.cable ? 0 : Number.NEGATIVE_INFINITY;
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
function farEnd(problem: Problem, effort: Force, inside: number, end: number, size: number): number {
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

function pinchOf(problem: Problem, effort: Force): Pinch | undefined {
  const loads = (loadsByBody(problem).get(effort.on) ?? []).filter(({ force }) => force !== effort);
  const [first, second] = loads.flatMap(({ force, sign }, i): Pinch['cones'][number][] =>
    hasSurface(force) && typeof force.friction?.mu === 'number'
      ? [
          {
            id: force.id,
            axis: force.normal + (sign > 0 === (i === 0) ? 0 : 180),
            phi: frictionAngle(force.friction.mu),
          },
        ]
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
  const range = effort.magnitude === 'least' ? undefined : rangeOf(problem, effort, here, there);
  const selfLocking = range ? range.some(([low, high]) => low <= 0 && high >= 0) : holdsWith(problem, effort, 0);
  return { other, effort, here, there, range, selfLocking, pinch: pinchOf(problem, effort) };
}
