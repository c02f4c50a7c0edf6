import { type Force, hasSurface, isGiven, type Load, loadsByBody } from '../problem/force';
import type { Message, Problem } from '../problem/model';
import { effortOf, isAskable } from '../problem/question';
import { hasFreedom } from '../problem/states';
import { unitLabel } from '../problem/units';
import {
  capitalised,
  countWord,
  forceList,
  forceName,
  joined,
  listOf,
  type Phrase,
  say,
  symbolName,
  theBody,
} from '../text';
import type { Verdict } from './verdict';

export interface Advice {
  text: Phrase;
  /** The force whose range would be an answer. */
  ask?: string;
}

const isSmooth = (force: Force): boolean => hasSurface(force) && force.friction?.mu === 0;

/** Bodies that lack a support may only lack a μ. */
export function frictionAdvice({ forces }: Problem, { status, rank }: Verdict): { code: string; text: Phrase }[] {
  const smooth = forces.filter(isSmooth).map(({ id }) => id);
  return status === 'no-equilibrium' && rank.unknowns < rank.equations && smooth.length
    ? [{ code: 'advice', text: say`Friction may hold it: select ${forceList(smooth, 'or')} and give it a μ.` }]
    : [];
}

export const NOT_WATTS = 'not-watts';

/** A torque times a speed has no unit to show, and so is easily taken for watts. */
export function powerAdvice({ derived, units }: Problem, { status }: Verdict): Message[] {
  const about = derived
    .filter(({ dimension: [force, , , speed] }) => force === 1 && speed === 1)
    .map(({ name }) => name);
  if (status !== 'solved' || about.length === 0) return [];
  const names = listOf(about.map((name) => [symbolName(name)]));
  const text = say`In ${names}, ${unitLabel('moment', units)} times rpm is a plain number, not watts. For watts, write power(torque, speed).`;
  return [{ code: NOT_WATTS, about, text }];
}

function tooManyUnknowns(problem: Problem, { messages }: Verdict): Advice | undefined {
  const open = messages.find(({ code }) => code === 'indeterminate')?.about ?? [];
  const loads = loadsByBody(problem);
  const [worst] = problem.bodies
    .map((body) => {
      const forces = (loads.get(body.id) ?? [])
        .map(({ force }: Load) => force)
        .filter((force) => open.includes(force.id) || (force.by === undefined && !isGiven(force)));
      const count = forces.reduce((total, force) => total + force.unknowns, 0);
      return { body, forces, count, equations: body.rigid ? 3 : 2 };
    })
    .sort((a, b) => b.count - b.equations - (a.count - a.equations));
  if (!worst || worst.count <= worst.equations) return undefined;
  const { body, forces, count, equations } = worst;
  const ids = (wanted: (force: Force) => boolean): string[] =>
    forces.filter((force) => open.includes(force.id) && wanted(force)).map(({ id }) => id);

  const givable = ids((force) => force.role !== 'support' || force.friction?.mu === '?');
  const supports = ids(({ id }) => !givable.includes(id));
  const oneOf = (ids: string[]): Phrase => say`${ids.length > 1 ? 'one of ' : ''}${forceList(ids, 'or')}`;
  const cures = [
    ...(givable.length ? [say`give ${oneOf(givable)}`] : []),
    ...(supports.length ? [say`take away ${oneOf(supports)}`] : []),
  ];
  const text = say`${capitalised(theBody(body.id))} has ${countWord(count)} unknowns and only ${countWord(equations)} equations: ${joined(cures, ', or ')}.`;
  return { text };
}

/** Friction that is free lets one unknown load have a range of values. */
function questionToAsk(problem: Problem): Advice | undefined {
  const effort = effortOf(problem);
  if (!effort || !isAskable(effort) || !hasFreedom(problem) || problem.find) return undefined;
  const open = problem.forces.filter(
    (force) => force.role === 'load' && !force.cable && !force.far && force.by === undefined && !isGiven(force),
  );
  if (open.some(({ cord }) => cord !== effort.cord)) return undefined;
  return { text: say`Friction can hold it for more than one value of ${forceName(effort.id)}.`, ask: effort.id };
}

/** What a problem still lacks. Too few supports count as a lack only while it is being built; after that they are its answer. */
export function whatIsMissing(problem: Problem, verdict: Verdict, building: boolean): Advice | undefined {
  const { bodies, forces } = problem;
  if (bodies.length === 0 && problem.machines.length + problem.derived.length > 0) return undefined;
  if (bodies.length + forces.length === 0)
    return { text: say`Draw arrows in the force polygon, or pick a shape and draw it in the space diagram.` };
  const loads = loadsByBody(problem);
  const bare = bodies.filter(({ id }) => loads.get(id)?.length === 0).map(({ id }) => theBody(id));
  if (bare.length)
    return { text: say`Nothing acts on ${listOf(bare)} yet: add a load, and a cord, a pin or ground to hold it.` };

  if (!forces.some(({ magnitude, ceiling, wrap }) => !wrap && (ceiling || typeof magnitude === 'number')))
    return { text: say`No load is known yet: add a weight, or give a force its size.` };
  if (verdict.messages.some(({ code }) => code === 'redundant' || code === 'mechanism')) return undefined;
  if (verdict.range || verdict.standing) return undefined;
  if (verdict.status === 'indeterminate') return questionToAsk(problem) ?? tooManyUnknowns(problem, verdict);
  const { unknowns, equations } = verdict.rank;
  const [failure] = verdict.messages;
  if (!building || verdict.status !== 'no-equilibrium' || unknowns >= equations || !failure) return undefined;
  const open = forces.filter((force) => !isGiven(force)).map(({ id }) => id);
  if (open.length === 0 && !bodies.some(({ rigid }) => rigid)) return { text: failure.text };
  const loose = bodies.filter(
    ({ id, rigid }) => (loads.get(id) ?? []).reduce((total, { force }) => total + force.unknowns, 0) < (rigid ? 3 : 2),
  );
  const who = capitalised(listOf((loose.length ? loose : bodies).map(({ id }) => theBody(id))));
  const missing = equations - unknowns;
  return {
    text: say`${who} cannot be held${open.length ? say` by ${forceList(open)} alone` : []}: add ${countWord(missing)} more unknown${missing > 1 ? 's' : ''}, such as a cord, a support${forces.some(isSmooth) ? ', friction' : ''} or a force of size ?.`,
  };
}
