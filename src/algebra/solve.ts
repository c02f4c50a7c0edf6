import { isGiven, type Message, type Problem, type Results } from '../problem/model';
import { countWord, forceList, listOf, type Phrase, say, theBody } from '../text/phrase';
import { SearchTooLarge } from './budget';
import { eliminate } from './eliminate';
import { equilibriumSystem } from './equations';
import { calculateMachines } from './machines';
import { MAX_COUPLED } from './roots';
import { type Rejection, Search } from './search';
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

type Reason = Rejection['reason'] | 'beyond-friction';

/** Most telling first. A spurious root is only reported when nothing better is known. */
const REASONS: Record<Reason, (who: Phrase) => Phrase> = {
  pushes: (who) => say`${who} comes out negative: the cable would have to push.`,
  pulls: (who) => say`The normal force at ${who} comes out negative: the surface would have to pull.`,
  slips: (who) => say`${who} needs more friction than its surface has, so it slips.`,
  'friction-drives': (who) => say`Friction at ${who} would have to drive the motion instead of resisting it.`,
  'beyond-friction': (who) => say`No coefficient of friction, however large, lets ${who} hold this load.`,
  infeasible: (who) => say`Every solution of the equations asks ${who} for a force that it cannot give.`,
  'no-root': (who) => say`The equations for ${who} have no admissible root.`,
  'spurious-root': (who) => say`The equations for ${who} have no admissible root.`,
};

function rejectionMessages(rejections: { reason: Reason; ids: string[] }[]): Message[] {
  const reason = (Object.keys(REASONS) as Reason[]).find((each) => rejections.some((one) => one.reason === each));
  if (!reason) return [];
  const about = [...new Set(rejections.filter((one) => one.reason === reason).flatMap(({ ids }) => ids))];
  const code = reason === 'spurious-root' ? 'no-root' : reason;
  return [{ code, about, text: REASONS[reason](forceList(about, reason === 'no-root' ? 'and' : 'or')) }];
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
  const names = problem.forces.flatMap(({ id, type }) => (type === 'couple' ? [] : [`${id}.x`, `${id}.y`]));
  const largest = Math.max(0, ...names.map((name) => Math.abs(a[name] ?? 0)));
  return names.every((name) => Math.abs((a[name] ?? 0) - (b[name] ?? 0)) <= 1e-9 * largest);
}

export function solveByAlgebra(problem: Problem): Algebra {
  const { unknowns, equations } = equilibriumSystem(problem);
  const { owners, lengths } = unknowns;
  const { space, rank: independent, contradictions, misfit } = eliminate(equations, owners.length, lengths);
  const rank = {
    equations: equations.length + unknowns.norms.length - lengths.size,
    unknowns: owners.length - lengths.size,
    independent: independent + unknowns.norms.length - lengths.size,
  };
  const search = new Search(unknowns);
  const outcome = (status: Algebra['status'], messages: Message[], solutions: Results[] = []): Algebra => ({
    status,
    solutions,
    messages,
    rank,
    misfit,
    cost: search.budget.used + COST_OF_A_FORCE * problem.forces.length,
  });
  const twoWay = unknowns.norms.map(({ id }) => id);
  const giveUp = (about: string[], text: Phrase): Algebra =>
    outcome('invalid', [{ code: 'too-many-cases', about, text }]);
  if (contradictions.length) return outcome('no-equilibrium', [contradiction(problem, contradictions)]);

  let found: (Results | string)[];
  try {
    found = search.solutions(space).map((point) => resultsAt(point, problem.forces, unknowns));
  } catch (error) {
    if (!(error instanceof SearchTooLarge)) throw error;
    return error.reason === 'freedom'
      ? giveUp(
          [],
          say`It has ${String(rank.unknowns - rank.independent)} more unknowns than equations, which is too many to tell whether it has an answer. Give more values.`,
        )
      : giveUp(
          twoWay,
          say`There are too many ways for ${forceList(twoWay)} to bear for all to be tried. Make some guides one-sided or some pins smooth, or give some directions.`,
        );
  }

  const [family] = search.families;
  if (family) {
    const about = [...new Set(family.freeVariables().flatMap((variable) => owners[variable] ?? []))];
    const missing = Math.max(1, rank.unknowns - rank.independent - Number(unknowns.least !== undefined));
    const text = say`There are many answers: the equations do not fix ${forceList(about)}. Give ${countWord(missing)} more ${missing > 1 ? 'values' : 'value'}.`;
    return outcome('indeterminate', [{ code: 'indeterminate', about, text }]);
  }
  const solutions: Results[] = [];
  for (const each of found) {
    if (typeof each !== 'string' && !solutions.some((earlier) => isSame(earlier, each, problem))) solutions.push(each);
    if (solutions.length > MOST_ANSWERS)
      return giveUp(
        twoWay,
        say`It has more than ${String(MOST_ANSWERS)} answers, since ${forceList(twoWay)} can each bear two ways. Solve its parts separately, or give some directions.`,
      );
  }
  const messages: Message[] = [];
  if (search.partial) {
    const text = say`More than ${MAX_COUPLED} friction circles depend on each other, so the algebra has sought only one root.`;
    messages.push({ code: 'one-root-only', about: [], text });
  }
  const finished = solutions.map((results) => calculateMachines(problem, results));
  const complete = finished.flatMap((each) => ('results' in each ? [each.results] : []));
  if (complete.length) return outcome('solved', messages, complete);
  if (finished.length)
    return outcome('no-equilibrium', finished.flatMap((each) => ('failure' in each ? [each.failure] : [])).slice(0, 1));
  const unheld = found
    .filter((each) => typeof each === 'string')
    .map((id) => ({ reason: 'beyond-friction' as const, ids: [id] }));
  return outcome('no-equilibrium', [...rejectionMessages([...search.rejections, ...unheld]), ...messages]);
}
