import { type Force, isGiven, isMember, isMoment, rubs } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { hasFreedom } from '../../problem/states';
import { forceList, forceName, type Phrase, say, symbolName } from '../../text';

/** More reactions than this are not named. */
const MOST_NAMED = 4;

const isSoughtLoad = (force: Force): boolean => force.role === 'load' && !force.wrap && !isGiven(force);

const isGivenMotion = (problem: Problem): boolean =>
  !hasFreedom(problem) && problem.forces.some(rubs) && !problem.forces.some(({ reached }) => reached);

/** A couple whose range is asked. */
export const isAskedEitherWay = (problem: Problem, force: Force): boolean =>
  isMoment(force) && problem.question?.of === force.id && !isGivenMotion(problem);

/** What the problem asks, where a question mark on the drawing does not say it all. */
export function askedOf(problem: Problem): Phrase | undefined {
  const { question, find, forces, studies, machines } = problem;
  const either = forces.some((force) => isAskedEitherWay(problem, force));
  if (question)
    return say`${isGivenMotion(problem) ? 'About to move at' : 'At rest for'} what ${question.between ? symbolName(question.of) : forceName(question.of)}${either ? ', either way round?' : '?'}`;
  if (find || machines.length || forces.some((force) => isSoughtLoad(force) || force.friction?.mu === '?'))
    return undefined;
  if (studies.some(({ type }) => type === 'resultant')) return ['Find the resultant'];
  if (hasFreedom(problem)) return ['Does it stay at rest?'];
  const reactions = forces.filter(({ role }) => role === 'support').map(({ id }) => id);
  if (forces.some(isMember)) return ['Find the force in each bar'];
  if (reactions.length === 0) return undefined;
  return reactions.length > MOST_NAMED ? ['Find the reactions'] : say`Find ${forceList(reactions)}`;
}
