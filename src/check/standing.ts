import { stateByAlgebra } from '../algebra/rest/leeway';
import { calculateSliding } from '../algebra/rest/sliding';
import type { Drawing } from '../construction/draft/steps';
import type { Choices } from '../construction/draft/worksheet';
import { drawSliding } from '../construction/questions/sliding';
import {
  motionByConstruction,
  type Poise,
  poiseOf,
  restByConstruction,
  statesReached,
  waysPassed,
  waysReached,
} from '../construction/questions/standing';
import { CONSTRUCTIONS, EQUATIONS } from '../elements';
import { type Force, hasSurface, isGiven, rubs, type States, sticks } from '../problem/force';
import { type Problem, type Results, resultOf } from '../problem/model';
import { asking, effortOf } from '../problem/question';
import { doAlike, hasFreedom, withStates } from '../problem/states';
import { atRest, bodiesOnly, varied } from '../problem/variants';
import { forceName, joined, listOf, say } from '../text';
import { describeStanding } from './answer';
import { answerBothWays } from './question';
import { type LeewayOf, leewayCalculated, leewayDrawn } from './routes';
import { surveyRest } from './search/stretches';
import { DISAGREEMENT, solveBothWays, type Verdict } from './verdict';

// "Does it hold?" Both routes find the least share of the friction and the faces with which the bodies could rest.

export interface Standing {
  holds: boolean;
  /** Null where the construction cannot tell. */
  agree: boolean | null;
  /** The problem as it is judged, with any given slip set free. */
  problem: Problem;
  /** The least factor on free friction and on faces that holds it. Missing where the reactions are unique and hold. */
  share?: number;
  /** The reactions, where they are unique and hold. */
  held?: Results;
  /** It moves, though statics alone would let it rest. */
  unlessWedged?: boolean;
  /** How it moves. */
  states: States;
  /** For one body that slides on one surface. */
  sliding?: { graphical: Results; algebraic: Results };
}

/** Logarithms of the factor. */
const SHARES = { holding: [-7, -1, 0], failing: [0, 0.5, 2, 9] };

function leastShare(problem: Problem, holds: boolean, leewayOf: LeewayOf): number | undefined {
  const grid = holds ? SHARES.holding : SHARES.failing;
  const [stretch] = surveyRest((power) => leewayOf(varied(problem, { grip: Math.exp(power) })), grid, true).stretches;
  return stretch && Math.exp(stretch[0]);
}

/** An unknown load that no support settles: the problem wants a question, and "it holds" would not answer it. */
export const openEffort = (problem: Problem): Force | undefined => {
  const effort = effortOf(problem);
  return effort && effort.role === 'load' && !effort.cable && effort.by === undefined && !effort.far
    ? effort
    : undefined;
};

function slidingOf(
  problem: Problem,
  states: States,
  choices?: Choices,
): { drawing: Drawing; algebraic: Results } | undefined {
  const [surface, another] = problem.forces.filter((force) => !isGiven(force));
  const { sense, end } = states.get(surface?.id ?? '') ?? {};
  if (!surface || another || !hasSurface(surface) || problem.bodies.length > 1 || !sense || end) return undefined;
  const [drawing, algebraic] = [
    drawSliding(problem, surface, CONSTRUCTIONS, choices ?? {}),
    calculateSliding(problem, surface, EQUATIONS),
  ];
  return drawing && algebraic && { drawing, algebraic };
}

/**
 * The problem with a little less friction than it needs, so that only the way of moving that comes first is open. If
 * more friction would hold it only by jamming it, that says nothing of how it moves, and it is taken as it is.
 */
function justShort(problem: Problem, leewayOf: LeewayOf): { problem: Problem; share: number } | undefined {
  const share = leastShare(problem, false, leewayOf);
  if (share === undefined || !(share > 1)) return undefined;
  const margins = leewayOf(varied(problem, { grip: share * (1 + 1e-6) }))?.within.values() ?? [];
  const jams = Math.min(1, ...margins) > 1e-4;
  return { share, problem: jams ? problem : varied(problem, { grip: share * (1 - 1e-6) }) };
}

/** A way with every contact closed that both routes find driven: a force must hold it back, and all else is in order. */
function closedMotion(poise: Poise | undefined): States | undefined {
  if (!poise) return undefined;
  const { inquiry, mechanism } = poise;
  return waysPassed(poise).find((way) => {
    const [probe, given] = [inquiry.probeFor(mechanism, way), withStates(bodiesOnly(inquiry.problem), way.states)];
    const held = asking({ ...given, forces: [...given.forces, probe] }, probe);
    const { range } = answerBothWays(held, () => held, { silent: true });
    return range?.agree && range.algebraic.some(([, high]) => high < 0);
  })?.states;
}

/** The bodies moving in such a way. No share of the friction is known that would just hold them. */
function movingClosed(problem: Problem, verdict: Verdict, states: States, choices?: Choices): Verdict {
  const unlessWedged = verdict.status !== 'no-equilibrium';
  const standing = { holds: false, agree: true, problem, states, unlessWedged };
  const moves = { code: 'moves', about: [...states.keys()], text: joined(describeStanding(standing)) };
  const setback = motionByConstruction(problem, states, CONSTRUCTIONS, choices) ?? verdict.setback;
  return { ...verdict, setback, standing, messages: [moves, ...verdict.messages] };
}

function moving(problem: Problem, verdict: Verdict, choices?: Choices): Verdict | undefined {
  const calculated = justShort(problem, leewayCalculated);
  const states = calculated && stateByAlgebra(calculated.problem, EQUATIONS)?.states;
  if (!states) return undefined;
  const poise = poiseOf(justShort(problem, leewayDrawn)?.problem ?? problem, CONSTRUCTIONS);
  const closed = closedMotion(poise);
  if (closed) return movingClosed(problem, verdict, closed, choices);
  const open = poise ? [statesReached(poise), ...waysReached(poise).map((way) => way.states)] : [];
  const drawn = open.find((each) => doAlike(problem, each, states));
  const slid = slidingOf(problem, states, choices);
  const names = Object.keys(slid?.algebraic ?? {});
  const graphical = Object.fromEntries(names.map((name) => [name, resultOf(slid?.drawing.results ?? {}, name)]));
  const size = Math.max(0, ...Object.values(graphical));
  const sumsAgree = names.every(
    (name) => Math.abs(Number(graphical[name]) - Number(slid?.algebraic[name])) <= 1e-9 * size,
  );
  // Where several ways are open at once, the two routes may name different ones.
  const agree = drawn ? sumsAgree : poise && poise.worst <= 0 ? false : null;
  const setback =
    slid?.drawing ?? (drawn && motionByConstruction(problem, drawn, CONSTRUCTIONS, choices)) ?? verdict.setback;
  const sliding = slid && { graphical, algebraic: slid.algebraic };
  const standing = { holds: false, agree, problem, share: calculated.share, states, sliding };
  if (!problem.forces.some(({ face }) => face)) return { ...verdict, setback, standing };
  // A reaction may pass both its cone and its face, and each route's own message names whichever it saw first.
  const moves = { code: 'moves', about: [...states.keys()], text: joined(describeStanding(standing)) };
  return {
    ...verdict,
    setback,
    standing,
    messages: [moves, ...verdict.messages.filter(({ code }) => code === DISAGREEMENT)],
  };
}

function judged(problem: Problem, verdict: Verdict, choices?: Choices): Verdict | undefined {
  const [solution] = verdict.solutions;
  const resting = { holds: true, problem, states: new Map() };
  if (verdict.status === 'no-equilibrium') return moving(problem, verdict, choices);
  if (verdict.status === 'invalid' || openEffort(problem) || !problem.forces.some(sticks)) return undefined;
  if (solution) return { ...verdict, standing: { ...resting, agree: solution.agree, held: solution.algebraic } };
  // A lone cord of unknown tension may be a stay, but may as well be the pull that is wanted.
  const pull = effortOf(problem);
  if (pull?.strand) return undefined;
  if (pull && pull.by === undefined && problem.forces.filter(({ cord }) => cord === pull.cord).length === 1)
    return undefined;
  const poise = poiseOf(problem, CONSTRUCTIONS);
  const closed = closedMotion(poise);
  if (closed) return movingClosed(problem, verdict, closed, choices);
  const drawing = restByConstruction(problem, CONSTRUCTIONS, choices);
  const agree = drawing ? true : Number(poise?.worst) > 1e-8 ? false : null;
  return {
    ...verdict,
    setback: drawing ?? verdict.setback,
    standing: { ...resting, agree, share: leastShare(problem, true, leewayCalculated) },
  };
}

/** Adds whether it holds, where every load is known. A slip that the loads do not bring about is judged as if it were not given. */
export function withStanding(problem: Problem, verdict: Verdict, choices?: Choices): Verdict {
  const own = hasFreedom(problem) ? judged(problem, verdict, choices) : undefined;
  if (own || verdict.status !== 'no-equilibrium' || !problem.forces.some(rubs) || openEffort(problem))
    return own ?? verdict;
  if (problem.machines.some(({ ties }) => ties) || problem.forces.some(({ friction }) => friction?.mu === '?'))
    return verdict;
  const freed = atRest(problem);
  const { standing, solutions, setback } = judged(freed, solveBothWays(freed, choices), choices) ?? {};
  if (!standing) return verdict;
  const [solution] = solutions ?? [];
  const given = problem.forces.filter(rubs).map(({ id }) => id);
  const named = listOf(
    problem.forces
      .filter(rubs)
      .map(({ id, wrap }) => (wrap ? say`${wrap.cord.name} on ${wrap.name}` : [forceName(id)])),
  );
  const told = describeStanding(standing);
  const text = standing.holds
    ? joined([say`It is at rest, and not about to slip at ${named} as was given.`, ...told.slice(1)])
    : say`The loads do not bring ${named} to the limit that is given. ${joined(told)}`;

  const messages = [{ code: standing.holds ? 'holds' : 'moves', about: given, text }, ...verdict.messages];
  return { ...verdict, messages, setback: solution?.drawing ?? setback, standing };
}
