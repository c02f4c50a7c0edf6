import { turnBetween } from '../../geometry/vec';
import { frictionAngle } from '../construction/draft/element';
import type { Choices } from '../construction/draft/worksheet';
import type { Pinch } from '../figure/cone-overlap';
import { type Force, hasSurface, loadsByBody } from '../problem/force';
import type { Problem, Results } from '../problem/model';
import { asking, effortOf, isAskable, withSize } from '../problem/question';
import { bodiesOnly, reversed, varied } from '../problem/variants';
import { answerBothWays, isSelfLocking, type RestRange } from './question';
import type { Stretch } from './search/stretches';
import { withStanding } from './standing';
import { solveBothWays, type Verdict } from './verdict';

export interface Limits {
  other: Verdict;
  effort?: Force;
  /** The effort at each limit that exists: the present one's, and the other's. */
  here: number[];
  there: number[];
  /** Undefined where it could not be settled. */
  range?: Stretch[];
  /** Both routes gave the range. */
  checked?: boolean;
  selfLocking?: boolean;
  pinch?: Pinch;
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

/** From one limit to the other. */
function rangeBetween(effort: Force, limits: Verdict[]): RestRange | undefined {
  const [here, there] = limits.map(({ solutions: [only, another] }) => (another ? undefined : only));
  if (!here || !there) return undefined;
  const between = (all: (Results | undefined)[]): Stretch[] => {
    const values = all.map((results) => results?.[effort.id] ?? Number.NaN);
    return [[Math.min(...values), Math.max(...values)]];
  };
  const agree = here.agree && there.agree;
  const graphical = agree === null ? null : between([here.drawing?.results, there.drawing?.results]);
  return {
    of: effort.id,
    kind: effort.quantity,
    algebraic: between([here.algebraic, there.algebraic]),
    graphical,
    agree,
  };
}

export function bothLimits(problem: Problem, present: Verdict, choices?: Choices): Limits {
  const effort = effortOf(problem);
  const plain = { ...bodiesOnly(problem), question: undefined };
  const other = solveBothWays(reversed(plain), choices);
  const [here = [], there = []] = [present, other].map(({ solutions }) =>
    solutions.flatMap(({ algebraic }) => (effort ? (algebraic[effort.id] ?? []) : [])),
  );
  if (!effort) return { other, here, there };
  const [resting, tied] = [varied(plain, { resting: true }), problem.machines.some(({ ties }) => ties)];
  const [asked, limits] = [asking(resting, effort), { other, effort, here, there, pinch: pinchOf(problem, effort) }];
  // The two least forces point different ways, so they bound no range.
  if (!isAskable(effort)) {
    const alone = withSize(resting, effort, 0);
    const { standing } = withStanding(alone, solveBothWays(alone, { silent: true }), { silent: true });
    return { ...limits, selfLocking: standing?.agree ? standing.holds : undefined };
  }
  // A belt's ratio cannot be left free, and a part that could be wedged fast still moves at these limits if it is not.
  const free = tied ? undefined : answerBothWays(asked, () => asked, { silent: true }).range;
  const range = free?.algebraic.flat().some(Number.isFinite) ? free : (rangeBetween(effort, [present, other]) ?? free);
  if (!range?.algebraic.length || range.agree === false) return limits;
  return { ...limits, range: range.algebraic, checked: range.agree === true, selfLocking: isSelfLocking(range) };
}
