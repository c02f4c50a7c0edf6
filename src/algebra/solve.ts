import { isGiven, type Message, type Problem, type Results } from '../problem/model';
import { countWord, forceList, listOf, type Phrase, say, theBody } from '../text/phrase';
import { eliminate } from './eliminate';
import { equilibriumSystem } from './equations';
import { calculateMachines } from './machines';
import { MAX_COUPLED } from './roots';
import { type Rejection, Search, SearchTooLarge } from './search';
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
}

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
  const refuse = (status: Algebra['status'], messages: Message[]): Algebra => ({
    status,
    solutions: [],
    messages,
    rank,
    misfit,
  });
  if (contradictions.length) return refuse('no-equilibrium', [contradiction(problem, contradictions)]);

  const search = new Search(unknowns);
  let found: (Results | string)[];
  try {
    found = search.solutions(space).map((point) => resultsAt(point, problem.forces, unknowns));
  } catch (error) {
    if (!(error instanceof SearchTooLarge)) throw error;
    const about = unknowns.norms.map(({ id }) => id);
    const text = say`There are too many ways for ${forceList(about)} to bear for all to be tried. Make some guides one-sided, or some pins smooth.`;
    return refuse('invalid', [{ code: 'too-many-cases', about, text }]);
  }

  const [family] = search.families;
  if (family) {
    const about = [...new Set(family.freeVariables().flatMap((variable) => owners[variable] ?? []))];
    const missing = Math.max(1, rank.unknowns - rank.independent - Number(unknowns.least !== undefined));
    const text = say`There are many answers: the equations do not fix ${forceList(about)}. Give ${countWord(missing)} more ${missing > 1 ? 'values' : 'value'}.`;
    return refuse('indeterminate', [{ code: 'indeterminate', about, text }]);
  }
  const solutions = found
    .filter((each) => typeof each !== 'string')
    .filter((each, i, all) => !all.slice(0, i).some((earlier) => isSame(earlier, each, problem)));
  const messages: Message[] = [];
  if (search.partial) {
    const text = say`More than ${MAX_COUPLED} friction circles depend on each other, so the algebra has sought only one root.`;
    messages.push({ code: 'one-root-only', about: [], text });
  }
  const finished = solutions.map((results) => calculateMachines(problem, results));
  const complete = finished.flatMap((each) => ('results' in each ? [each.results] : []));
  if (complete.length) return { status: 'solved', solutions: complete, messages, rank, misfit };
  if (finished.length)
    return refuse('no-equilibrium', finished.flatMap((each) => ('failure' in each ? [each.failure] : [])).slice(0, 1));
  const unheld = found
    .filter((each) => typeof each === 'string')
    .map((id) => ({ reason: 'beyond-friction' as const, ids: [id] }));
  return refuse('no-equilibrium', [...rejectionMessages([...search.rejections, ...unheld]), ...messages]);
}
