import type { Analysis } from '../../check/analyse';
import { describeAnswer, describeStanding } from '../../check/answer';
import type { RestRange } from '../../check/question';
import { DISAGREEMENT, type Solution } from '../../check/verdict';
import { rubs } from '../../problem/force';
import type { Problem, Question } from '../../problem/model';
import { describeStates } from '../../problem/states';
import { showAmount } from '../../problem/units';
import { capitalised, forceList, forceName, type Mention, type Phrase, say, symbolName } from '../../text';
import type { Trial } from '../drawn-case';
import type { AppState } from '../store';

export type Wanted = NonNullable<AppState['wanted']>;

export const WANTED: Record<Wanted, string> = { range: 'the range of', least: 'the least', greatest: 'the greatest' };

export const nameOfAsked = ({ of, between }: Question): Mention => (between ? symbolName(of) : forceName(of));

/** A param that is bounded on one side only is asked for by that bound, as a book would. */
export function wantedOf(range: RestRange | undefined, chosen: Wanted | undefined): Wanted {
  const [only, another] = range?.between ? range.algebraic : [];
  const [below, above] = only?.map(Number.isFinite) ?? [];
  return chosen ?? (another || below === above ? 'range' : below ? 'least' : 'greatest');
}

/** Where the bodies rest with no load at all, the least load that a book means is the one that starts them moving. */
export const asksStart = (range: RestRange | undefined, wanted: Wanted | undefined): boolean =>
  wanted === 'least' && !range?.between && Boolean(range?.algebraic.some(([low, high]) => low <= 0 && high > 0));

export function questionOf({ problem, range, standing }: Analysis, chosen: Wanted | undefined): Phrase {
  if (!problem.question) return standing ? ['Does it hold?'] : [];
  if (asksStart(range, chosen)) return say`Find the ${nameOfAsked(problem.question)} that starts it moving.`;
  return say`Find ${WANTED[wantedOf(range, chosen)]} ${nameOfAsked(problem.question)} for equilibrium.`;
}

function describeExtreme(range: RestRange, wanted: Wanted, { units }: Problem): Phrase {
  const starts = asksStart(range, wanted);
  const side = wanted === 'least' && !starts ? 0 : -1;
  const [end, bound, name] = [Number(range.algebraic.flat().at(side)), range.between?.at(side), nameOfAsked(range)];
  if (starts)
    return Number.isFinite(end)
      ? say`It starts to move at ${name} = ${showAmount(end, range.kind, units)}.`
      : say`No ${name} in this direction starts it moving.`;
  if (Number.isFinite(end)) return say`The ${wanted} ${name} is ${showAmount(end, range.kind, units)}.`;
  return bound === undefined
    ? say`There is no ${wanted} ${name}.`
    : say`It still rests at ${name} = ${showAmount(bound, range.kind, units)}, where the search ends.`;
}

/** The answer first, then what goes with it. Empty for a problem that asks no question. */
export function answerOf(analysis: Analysis, chosen: Wanted | undefined): Phrase[] {
  const { problem, range, standing, messages } = analysis;
  const slipping = problem.forces.filter(rubs).map(({ id }) => id);
  if (standing) {
    const isFreed = messages.some(({ code }) => code === 'holds' || code === 'moves');
    const aside = say`These loads do not leave ${forceList(slipping)} just about to move as given.`;
    return [...describeStanding(standing), ...(isFreed ? [aside] : [])];
  }
  if (!range) return [];
  if (!range.algebraic.length)
    return messages
      .filter(({ code }) => code !== DISAGREEMENT && code !== 'no-construction')
      .slice(0, 1)
      .map(({ text }) => text);
  const [wanted, sentences] = [wantedOf(range, chosen), describeAnswer(problem, analysis)];
  return wanted === 'range' ? sentences : [describeExtreme(range, wanted, problem), ...sentences];
}

/** How the bodies fare at one value of what is asked. */
export function describeTrial({ standing, status }: Analysis): Phrase {
  if (standing && !standing.holds) return say`${capitalised(describeStates(standing.problem, standing.states))}.`;
  if (status === 'invalid') return ['Not solved here.'];
  return [standing || status !== 'no-equilibrium' ? 'At rest.' : 'It cannot rest.'];
}

/** Which case of a question the finished drawing shows. */
export function describeDrawn(
  { problem, range }: Analysis,
  solution: Solution | undefined,
  trial: Trial | undefined,
): Phrase {
  const value = trial?.value ?? solution?.algebraic[range?.of ?? ''];
  if (!range || value === undefined) return [];
  const at = say`${nameOfAsked(range)} = ${showAmount(value, range.kind, problem.units)}`;
  if (trial) return say`Drawn at ${at}. ${describeTrial(trial.analysis)}`;
  const isLone = range.algebraic.some(([low, high]) => low === high && low === value);
  return isLone || !solution?.states
    ? say`Drawn at ${at}.`
    : say`Drawn at the limit ${at}, past which ${describeStates(solution.problem ?? problem, solution.states)}.`;
}
