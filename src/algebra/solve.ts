import { isGiven, isMoment } from '../problem/force';
import { type Message, type Problem, type Results, resultOf } from '../problem/model';
import { countWord, forceList, listOf, type Phrase, say, theBody } from '../text';
import { BEYOND_FRICTION, INFEASIBLE } from './breaches';
import { SearchTooLarge } from './budget';
import type { Equations } from './element';
import { eliminate } from './eliminate';
import { equilibriumSystem, type System } from './equations';
import { calculateMachines } from './machines';
import { canHold, safestCases } from './rest/linear';
import { stateIn } from './rest/state';
import { MAX_COUPLED } from './roots';
import { type Rejection, Search } from './search';
import type { Space } from './space';
import type { Unknowns } from './unknowns';
import { resultsAt } from './values';

export interface Rank {
  equations: number;
  unknowns: number;
  /** How many of the equations are independent. */
  independent: number;
}

export interface Algebra {
  status: 'solved' | 'no-equilibrium' | 'indeterminate' | 'invalid';
  solutions: Results[];
  /** One whole set of results, where the answer leaves some open. */
  example?: Results;
  messages: Message[];
  rank: Rank;
  /** The share by which surplus equations miss, within what counts as consistent. */
  misfit: number;
  /** Roughly the seconds that solving it again would take, reckoned from the work and not from a clock. */
  cost: number;
}

/** Nobody looks through more answers than this, and each has to be compared with every drawing. */
const MOST_ANSWERS = 64;
const COST_OF_A_FORCE = 1e-4;

function rejectionMessages(rejections: Rejection[]): Message[] {
  const [reason] = rejections.map((each) => each.reason).sort((a, b) => a.rank - b.rank);
  if (!reason) return [];
  const about = [...new Set(rejections.filter((one) => one.reason === reason).flatMap(({ ids }) => ids))];
  return [{ code: reason.code, about, text: reason.explain(about) }];
}

function contradiction(problem: Problem, bodies: string[]): Message {
  const acting = problem.forces.filter(
    ({ on, by }) => bodies.includes(on) || (by !== undefined && bodies.includes(by)),
  );
  const unknown = acting.filter((force) => !isGiven(force)).map(({ id }) => id);
  const cause = unknown.length
    ? say`no values of ${forceList(unknown)} satisfy them all`
    : 'the given forces do not add up to zero';
  return {
    code: 'inconsistent',
    about: [...unknown, ...bodies],
    text: say`The equations for ${listOf(bodies.map(theBody))} contradict each other: ${cause}.`,
  };
}

function isSame(a: Results, b: Results, problem: Problem): boolean {
  const names = problem.forces.flatMap((force) =>
    isMoment(force) || force.wrap ? [] : [`${force.id}.x`, `${force.id}.y`],
  );
  const largest = Math.max(0, ...names.map((name) => Math.abs(resultOf(a, name))));
  return names.every((name) => Math.abs(resultOf(a, name) - resultOf(b, name)) <= 1e-9 * largest);
}

type Outcome = Pick<Algebra, 'status' | 'messages' | 'example'> & { solutions?: Results[] };

const giveUp = (about: string[], text: Phrase): Outcome => ({
  status: 'invalid',
  messages: [{ code: 'too-many-cases', about, text }],
});

function tooLarge({ reason }: SearchTooLarge, twoWay: string[], surplus: number): Outcome {
  return reason === 'freedom'
    ? giveUp(
        [],
        say`It has ${surplus} more unknowns than equations, which is too many to tell whether it has an answer. Give more values.`,
      )
    : giveUp(
        twoWay,
        say`There are too many ways for ${forceList(twoWay)} to bear for all to be tried. Make some guides one-sided or some pins smooth, or give some directions.`,
      );
}

function manyAnswers(family: Space, { owners, least }: Unknowns, surplus: number): Outcome {
  const about = [...new Set(family.freeVariables().flatMap((variable) => owners[variable] ?? []))];
  const missing = Math.max(1, surplus - Number(least !== undefined));
  const text = say`There are many answers: the equations do not fix ${forceList(about)}. Give ${countWord(missing)} more ${missing > 1 ? 'values' : 'value'}.`;
  return { status: 'indeterminate', messages: [{ code: 'indeterminate', about, text }] };
}

/** The distinct answers among the roots, carried on through the machines; or why there is none. */
function answersAt(roots: Space[], search: Search, kinds: Equations): Outcome {
  const { problem, norms } = search.unknowns;
  const found = roots.map((root) => resultsAt(root, search.unknowns, kinds));
  const solutions: Results[] = [];
  for (const each of found) {
    if (typeof each !== 'string' && !solutions.some((earlier) => isSame(earlier, each, problem))) solutions.push(each);
    if (solutions.length <= MOST_ANSWERS) continue;
    const twoWay = norms.map(({ id }) => id);
    return giveUp(
      twoWay,
      say`It has more than ${MOST_ANSWERS} answers, since ${forceList(twoWay)} can each bear two ways. Solve its parts separately, or give some directions.`,
    );
  }
  const text = say`More than ${MAX_COUPLED} friction circles depend on each other, so the algebra has sought only one root.`;
  const messages = search.partial ? [{ code: 'one-root-only', about: [], text }] : [];
  const finished = solutions.map((results) => calculateMachines(problem, results, kinds));
  const complete = finished.flatMap((each) => ('results' in each ? [each.results] : []));
  if (complete.length) return { status: 'solved', messages, solutions: complete };
  const [first] = finished;
  if (first && 'failure' in first) return { status: 'no-equilibrium', messages: [first.failure] };
  const unheld = found.flatMap((id) => (typeof id === 'string' ? [{ reason: BEYOND_FRICTION, ids: [id] }] : []));
  return { status: 'no-equilibrium', messages: [...rejectionMessages([...search.rejections, ...unheld]), ...messages] };
}

/** Many solutions are one answer if only the places on faces differ, and none if no pin's circle allows them. */
function ofFamily(family: Space, system: System, surplus: number, kinds: Equations): Outcome {
  const { unknowns } = system;
  if (family.freeVariables().every((variable) => unknowns.seats.has(variable))) {
    const { results, example } = stateIn(family, family, unknowns, kinds);
    return { status: 'solved', messages: [], solutions: [results], example };
  }
  const pins = unknowns.norms.flatMap(({ id, parts, ceiling }) => (ceiling && parts.length > 1 ? [id] : []));
  if (pins.length === 0 || safestCases(system).some(({ margin }) => canHold(margin)))
    return manyAnswers(family, unknowns, surplus);
  return { status: 'no-equilibrium', messages: rejectionMessages([{ reason: INFEASIBLE, ids: pins }]) };
}

function searched(space: Space, search: Search, system: System, surplus: number, kinds: Equations): Outcome {
  try {
    const [roots, [family]] = [search.solutions(space), search.families];
    return family ? ofFamily(family, system, surplus, kinds) : answersAt(roots, search, kinds);
  } catch (error) {
    if (!(error instanceof SearchTooLarge)) throw error;
    return tooLarge(
      error,
      search.unknowns.norms.map(({ id }) => id),
      surplus,
    );
  }
}

export function solveByAlgebra(problem: Problem, kinds: Equations): Algebra {
  const { unknowns, equations } = equilibriumSystem(problem, kinds);
  const { owners, lengths } = unknowns;
  const { space, rank: independent, contradictions, misfit } = eliminate(equations, owners.length, lengths);
  const rank = {
    equations: equations.length + unknowns.norms.length - lengths.size,
    unknowns: owners.length - lengths.size,
    independent: independent + unknowns.norms.length - lengths.size,
  };
  const search = new Search(unknowns);
  const outcome: Outcome = contradictions.length
    ? { status: 'no-equilibrium', messages: [contradiction(problem, contradictions)] }
    : searched(space, search, { unknowns, equations }, rank.unknowns - rank.independent, kinds);
  return {
    solutions: [],
    ...outcome,
    rank,
    misfit,
    cost: search.budget.used + COST_OF_A_FORCE * problem.forces.length,
  };
}
