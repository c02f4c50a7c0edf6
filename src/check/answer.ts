import { RADIANS } from '../../geometry/vec';
import { unlessTooLarge } from '../algebra/budget';
import {
  type Force,
  hasLine,
  isApplied,
  isGiven,
  isMoment,
  isWeight,
  rubs,
  type States,
  sticks,
} from '../problem/force';
import type { Problem, Question } from '../problem/model';
import { asking } from '../problem/question';
import { describeStates } from '../problem/states';
import { showAmount, type Units } from '../problem/units';
import {
  capitalised,
  forceList,
  forceName,
  formatNumber,
  joined,
  listOf,
  type Mention,
  type Phrase,
  say,
  senseWords,
  symbolName,
} from '../text';
import { stretchesToOnset } from './onset';
import type { RestRange } from './question';
import type { Stretch } from './search/stretches';
import type { Standing } from './standing';
import { DISAGREEMENT, type Solution, type Verdict } from './verdict';

// The answer to a question, as sentences.

const nameOf = ({ of, between }: Question): Mention => (between ? symbolName(of) : forceName(of));

function describeStretch([low, high]: Stretch, { kind, between }: Question, units: Units): string {
  const shown = (value: number): string => showAmount(value, kind, units);
  const [min, max] = between ?? [];
  if (low === high) return `= ${shown(low)}`;
  if (max !== undefined && Number.isFinite(low) && !Number.isFinite(high) && kind === 'number')
    return `from ${shown(low)} upwards`;
  const [from, to] = [Number.isFinite(low) ? low : min, Number.isFinite(high) ? high : max];
  if (from !== undefined && to !== undefined) return `from ${shown(from)} to ${shown(to)}`;
  if (from !== undefined) return `from ${shown(from)} upwards`;
  return to === undefined ? 'of any size' : `up to ${shown(to)}`;
}

/** "At rest for P from 73 N to 445 N." */
export function describeRest(range: RestRange, units: Units): Phrase {
  const { algebraic, between } = range;
  const stretches = listOf(algebraic.map((stretch) => describeStretch(stretch, range, units)));
  const lone = algebraic.every(([low, high]) => low === high);
  const throughout = between && !algebraic.flat().some(Number.isFinite);
  return say`At rest ${lone ? 'only ' : ''}for ${throughout ? 'every ' : ''}${nameOf(range)} ${stretches}.`;
}

/** What happens past each end. */
function describeEnds(range: RestRange, solutions: readonly Solution[], problem: Problem): Phrase[] {
  const ends = range.algebraic.flatMap(([low, high]) =>
    low === high
      ? [{ value: low, side: 0 }]
      : [
          { value: low, side: -1 },
          { value: high, side: 1 },
        ],
  );
  const finite = ends.filter(({ value }) => Number.isFinite(value));
  // A force was drawn in its own sense, so what it does when reversed comes second, and without detail.
  const isReversed = (value: number): boolean => !range.between && value < 0 && finite.some((end) => end.value > 0);
  const told = finite
    .map((end, i) => ({ ...end, i }))
    .sort((a, b) => Number(isReversed(a.value)) - Number(isReversed(b.value)));
  return told.flatMap(({ value, side, i }) => {
    const { states = new Map(), rivals = [], problem: there = problem } = solutions[i] ?? {};
    const [[rival], how] = [rivals, describeStates(there, states)];
    const shown = (each: number): string => showAmount(each, range.kind, problem.units);
    if (side === 0) return [];
    const isBrief = rival && !isReversed(value) && rival.states.size === 1;
    const before = isBrief ? say` (${describeStates(problem, rival.states, true)} only at ${shown(rival.value)})` : [];
    if (states.get(range.of)?.idle) return [say`It cannot be less, as ${nameOf(range)} only pulls.`];
    if (isReversed(value) && side < 0) return [say`Reversed, past ${shown(-value)} ${how}.`];
    return [say`${side < 0 ? 'Below' : 'Above'} ${shown(value)} ${how}${before}.`];
  });
}

/** What the signs of a range mean, where a reader could not tell. */
function describeSigns(range: RestRange, { forces }: Problem): Phrase[] {
  const asked = range.between ? undefined : forces.find(({ id }) => id === range.of);
  const isSigned = range.algebraic.flat().some((end) => end < 0 && Number.isFinite(end));
  if (asked && isMoment(asked)) return [say`${nameOf(range)} is counted as positive counter-clockwise.`];
  return asked && isSigned && hasLine(asked)
    ? [say`A minus sign means that ${nameOf(range)} acts ${senseWords(asked.angle + 180)}.`]
    : [];
}

/** Other loads that are unknown and that no limit of rest fixes: the range holds only if they are whatever suits. */
function looseLoads({ forces }: Problem, { of, algebraic }: RestRange, solutions: readonly Solution[]): string[] {
  const asked = forces.find(({ id }) => id === of);
  const isOpenEnded = !algebraic.flat().every(Number.isFinite);
  return forces
    .filter((force) => force.role === 'load' && force.magnitude === '?' && force.cord !== asked?.cord)
    .filter(({ by, strand, far }) => by === undefined && !strand && !far)
    .filter(({ id }) => isOpenEnded || solutions.some((end) => !(id in end.algebraic)))
    .map(({ id }) => id);
}

/** The parts whose friction acts otherwise in one set of limits than in the other. */
const turnedRound = ({ forces }: Problem, one: States, other: States): string[] =>
  forces.filter(({ id }) => Number(one.get(id)?.sense) * Number(other.get(id)?.sense) < 0).map(({ id }) => id);

/** How much further than each end statics alone lets the bodies rest. */
function describeWedging(problem: Problem, range: RestRange, { solutions, wedged }: Answer): Phrase[] {
  const outer = wedged?.range?.algebraic.flat() ?? [];
  const statesAt = (among: readonly Solution[] = [], value = 0): States =>
    among.find(({ algebraic }) => algebraic[range.of] === value)?.states ?? new Map();
  return range.algebraic.flat().flatMap((end, i) => {
    const far = outer[i] ?? end;
    if (far === end) return [];
    if (!Number.isFinite(far))
      return [say`If it is forced tight beforehand it can jam, however great ${nameOf(range)} is.`];
    const turned = turnedRound(problem, statesAt(solutions, end), statesAt(wedged?.solutions, far));
    const how = turned.length ? say`friction at ${forceList(turned)}` : 'friction';
    const reach = say`${nameOf(range)} = ${showAmount(far, range.kind, problem.units)}`;
    return [
      say`A book takes ${showAmount(end, range.kind, problem.units)} as the limit: rest as far as ${reach} would need ${how} to act along the slip, not against it.`,
    ];
  });
}

type Answer = Pick<Verdict, 'range' | 'solutions' | 'wedged'>;

/** The whole answer, the range first. */
export function describeAnswer(problem: Problem, answer: Answer): Phrase[] {
  const { range, solutions } = answer;
  if (!range?.algebraic.length) return [];
  const open = range.between ? [] : range.algebraic.flat().filter((end) => !Number.isFinite(end));
  const [way, bothWays] = open;
  const loose = problem.forces.find(({ strand, ceiling }) => strand?.cord.closed && !ceiling)?.strand?.cord;
  const isUnbounded =
    way && loose && !problem.forces.some(({ strand, magnitude }) => strand?.cord === loose && magnitude !== '?');
  const jams = isUnbounded
    ? say`Nothing limits how tight ${loose.name} may be: give its greatest tension.`
    : say`It jams: no ${nameOf(range)}${bothWays ? '' : Number(way) > 0 ? ' this way' : ' the other way'}, however great, moves it.`;
  const others = isUnbounded ? [] : looseLoads(problem, range, solutions);
  const assumed = say`${forceList(others)} ${others.length > 1 ? 'are' : 'is'} unknown too, and taken to be whatever holds it. If that is not meant, give a size or delete the force.`;
  return [
    describeRest(range, problem.units),
    ...(others.length ? [assumed] : []),
    ...describeEnds(range, solutions, problem),
    ...(way && others.length === 0 ? [jams] : []),
    ...describeWedging(problem, range, answer),
    ...describeSigns(range, problem),
  ];
}

function frictionUsed({ problem, held }: Standing): Phrase[] {
  const force = (value: number): string => showAmount(value, 'force', problem.units);
  const uses = problem.forces.filter(sticks).flatMap(({ id, friction, wrap }) => {
    const sides = [wrap?.before, wrap?.after].flatMap((strand) => held?.[strand ?? ''] ?? []);
    if (wrap && Math.min(...sides) > 0) {
      const most = Math.exp((Number(friction?.mu) * wrap.angle * RADIANS) / Math.sin((wrap.groove * RADIANS) / 2));
      return [
        say`on ${wrap.name} the tensions are as ${formatNumber(Math.max(...sides) / Math.min(...sides))} to 1, and friction holds up to ${formatNumber(most)} to 1`,
      ];
    }
    const [N, F, moment, circle] = ['N', 'F', 'moment', 'circle'].map((part) => held?.[`${id}.${part}`]);
    if (friction?.mu === '?') return [];
    if (N !== undefined && F !== undefined)
      return [
        say`${forceName(id)} uses ${force(F)} of the ${force(Number(friction?.mu) * N)} of friction that it can give`,
      ];
    if (moment === undefined || circle === undefined) return [];
    const [used, most] = [moment, circle * Number(held?.[id])].map((each) => showAmount(each, 'moment', problem.units));
    return [say`${forceName(id)} uses ${String(used)} of the ${String(most)} that friction can give`];
  });
  return uses.length ? [say`${capitalised(listOf(uses.slice(0, 4)))}.`] : [];
}

function cures({ problem, share = Number.NaN, states }: Standing): Phrase[] {
  const [mu, other] = new Set(problem.forces.filter(sticks).map(({ friction }) => friction?.mu));
  const onlySlips = [...states.values()].every(({ end }) => !end) && !problem.forces.some(({ face }) => face);
  const friction =
    typeof mu === 'number' && other === undefined
      ? say`${symbolName('mu')} = ${formatNumber(mu * share, 3)}`
      : say`${formatNumber(share, 3)} times the friction`;
  const push = problem.forces.findLast(
    (force) =>
      isGiven(force) &&
      isApplied(force) &&
      hasLine(force) &&
      !isWeight(force) &&
      force.cord === force.id &&
      !force.span &&
      !force.far,
  );
  const given = Number(push?.magnitude);
  const unknown: Force | undefined = push && { ...push, magnitude: '?', unknowns: 1 };
  const freed = { ...problem, forces: problem.forces.map((force) => (unknown && force === push ? unknown : force)) };
  const asked = unknown && problem.bodies.length < 4 ? asking(freed, unknown) : undefined;
  const ends = (asked && unlessTooLarge(() => stretchesToOnset(asked, () => asked)))?.flat() ?? [];
  const [nearest] = ends
    .map(({ value }) => value)
    .filter((value) => value > 0 && Number.isFinite(value))
    .sort((a, b) => Math.abs(a - given) - Math.abs(b - given));
  const [only, another] = problem.forces.filter(sticks);
  const options = [
    ...(push && nearest ? [say`${forceName(push.id)} = ${showAmount(nearest, 'force', problem.units)}`] : []),
    ...(onlySlips && share > 0 ? [friction] : []),
    ...(only?.wrap && !another && !only.wrap.cord.closed
      ? [say`a wrap of ${showAmount(share * only.wrap.angle, 'angle', problem.units)}`]
      : []),
  ];
  return options.length ? [say`It would just hold with ${joined(options, ', or with ')}.`] : [];
}

/** "It holds", with the friction used; or how it moves, and what would hold it. */
export function describeStanding(standing: Standing): Phrase[] {
  const { holds, problem, share, states, sliding } = standing;
  if (holds && share === undefined) return [say`It holds.`, ...frictionUsed(standing)];
  if (holds) {
    const needs =
      Number(share) < 1e-3
        ? 'it needs no friction at all'
        : `${formatNumber(100 * Number(share), 2)}\u00a0% of the friction would be enough`;
    return [say`It holds.`, say`The reactions can share the load in many ways, and ${needs}.`];
  }
  if (standing.unlessWedged)
    return [
      say`It does not hold: ${describeStates(problem, states)}.`,
      say`Rest would need friction to act along that motion, not against it, as it may only in a part that was forced tight.`,
    ];
  const [N, needed, F, net] = Object.values(sliding?.algebraic ?? {}).map((value) =>
    showAmount(value, 'force', problem.units),
  );
  const kinetic = problem.forces.some(({ friction }) => friction?.kinetic !== undefined) ? ' once it slides' : '';
  const sums =
    N && needed && F && net
      ? [say`Friction gives ${F}${kinetic} of the ${needed} that rest would take, which leaves ${net} to move it.`]
      : [];
  const early = problem.forces.some((force) => rubs(force) && states.get(force.id)?.end);
  if (early) return [say`It cannot slip as given: ${describeStates(problem, states)} first.`];
  return [say`It does not hold: ${describeStates(problem, states)}.`, ...sums, ...cures(standing)];
}

/** Once it is told whether the bodies hold, why the given slip does not close is beside the point. */
export function messagesToTell({ messages }: Pick<Verdict, 'messages'>): Verdict['messages'] {
  const isTold = messages.some(({ code }) => code === 'holds' || code === 'moves');
  return isTold ? messages.filter(({ code }) => ['holds', 'moves', DISAGREEMENT].includes(code)) : messages;
}
