import { mechanismOf } from '../algebra/mechanism';
import { isGiven, isMember } from '../problem/force';
import type { Message, Problem } from '../problem/model';
import { countWord, forceList, jointLetter, listOf, say } from '../text';
import type { Verdict } from './verdict';

function mechanism(problem: Problem, holds: boolean): Message | undefined {
  const found = mechanismOf(problem);
  if (!found) return undefined;
  const { bars, hinges } = found;
  const supports = problem.forces.filter((force) => !isGiven(force) && !isMember(force)).map(({ id }) => id);
  const how = bars.length
    ? say`${forceList(bars)} can swing with no bar changing its length. Brace ${bars.length > 1 ? 'them' : 'it'} with another bar.`
    : hinges.length
      ? say`it can fold at ${listOf(hinges.map(jointLetter))}. Add a bar or a support.`
      : say`${supports.length ? say`${forceList(supports)} cannot keep it still` : 'nothing holds it'}. Add a support, or turn one.`;
  const lead = holds ? 'The truss carries these loads, but it is a mechanism' : 'The truss is a mechanism';
  return { code: 'mechanism', about: bars.length ? bars : [...hinges, ...supports], text: say`${lead}: ${how}` };
}

/** Names a truss that has too few bars or too many, in its own terms. */
export function diagnoseTruss(problem: Problem, { status, rank, messages }: Verdict): Message | undefined {
  if (problem.bodies.length < 3 || !problem.bodies.every(({ joint }) => joint)) return undefined;
  const open = messages.find(({ code }) => code === 'indeterminate')?.about;
  if (status === 'indeterminate' && open) {
    const spare = Math.max(1, rank.unknowns - rank.independent);
    const text = say`The truss is redundant: ${forceList(open)} can strain against each other with no load at all, so statics alone cannot share the load between them. Take away ${countWord(spare)} of them.`;
    return { code: 'redundant', about: open, text };
  }
  const contradicts = messages.some(({ code }) => code === 'inconsistent');
  return rank.independent < rank.equations && (status === 'solved' || contradicts)
    ? mechanism(problem, status === 'solved')
    : undefined;
}
