import { defined } from '../../../geometry/defined';
import { type Attempt, closeGaps } from '../../../geometry/false-position';
import { lineThrough } from '../../../geometry/line';
import { type ForceVec, length, lerp, ORIGIN, vec } from '../../../geometry/vec';
import { isMember, isMoment } from '../../problem/force';
import type { Message } from '../../problem/model';
import { companionName, countWord, forceList, forceName, listOf, type Phrase, say, symbolName } from '../../text';
import { objection } from '../draft/admissible';
import { type Branches, type Draft, UNDECIDED } from '../draft/draft';
import { CLOSES } from '../draft/findings';
import { idsOf } from '../draft/free-body';
import { pointAt, ruledLine, segment } from '../draft/shapes';
import { type ForceShape, inPolygon, type Mark, type Step, type Told } from '../draft/steps';
import { amount, reading } from '../draft/words';
import { bothSides, openBodies, openGuides } from '../rigid/direct';
import { drawLocus, findLocus, type Locus, sharesOn } from './locus';
import { settleTangents } from './settle';
import { assume, carryPlan, foundBy, type Plan, planTrials, runTrial, valueCount } from './trial-plan';
import { findSwings } from './two-swings';

// The last resort, when no body or group closes: assume values, draw, and correct them from the gaps that are left.

type Trial = Attempt & { draft: Draft };
/** The first trial, then one more for each assumed value. */
type Trials = [Trial, ...Trial[]];
type Words = Pick<Step, 'method' | 'reason'>;

const FALSE_POSITION = 'Two trials, joined (false position)';
const WHY_ASSUME = say`No body closes alone. With a value assumed they all can be drawn, though the last will not quite close.`;
const MOST_SHOWN = 4;

const assumedIn = (draft: Draft, { assumed }: Plan): Phrase =>
  listOf(
    assumed.map(({ force, kind }) =>
      kind === 'couple' && !isMoment(force)
        ? say`${symbolName(companionName('M', force.id))} = ${amount(draft, draft.momentOf(force.id), 'moment')}`
        : reading(draft, force),
    ),
  );
const newlyBalanced = (trial: Draft, before: Draft): string[] =>
  [...openBodies(before)].filter(({ key }) => trial.balanced.has(key)).map(({ home }) => home);

function paired(first: number[], second: number[]): [number, number][] {
  if (first.length !== second.length) throw new Error('Two trials of one plan took different paths.');
  return first.map((value, i) => [value, defined(second[i])]);
}

function tryValues(before: Draft, plan: Plan, values: number[]): Trial {
  const draft = runTrial(before, plan, values);
  return { values, draft, gaps: draft.trial?.gaps ?? [] };
}

/** Whether every body of a trial but the last carries no known load. */
function passesOn(trial: Draft, before: Draft): boolean {
  const drawn = [...trial.balanced].filter((key) => !before.balanced.has(key)).slice(0, -1);
  return drawn.length > 0 && [...openBodies(before)].every(({ key, unloaded }) => unloaded || !drawn.includes(key));
}

const rescales = (before: Draft, plan: Plan, trial: Trial): boolean =>
  valueCount(plan) === 1 && !plan.assumed.some(({ force }) => isMember(force)) && passesOn(trial.draft, before);

function runTrials(before: Draft, plan: Plan): Trials {
  // An exhaustive plan looks for a locus, which wants a shorter stride to stay on the page.
  const [low, high, count] = [0.25, plan.exhaustive ? 0.6 : 1, valueCount(plan)];
  const values = (raised: number): number[] => Array.from({ length: count }, (_, i) => (i === raised ? high : low));
  const others = Array.from({ length: count }, (_, i) => tryValues(before, plan, values(i)));
  // Rescaling sets its one trial against the known loads alone.
  const alone = others.some((trial) => trial.gaps.length > 0 && rescales(before, plan, trial));
  return [tryValues(before, plan, alone ? [0] : values(-1)), ...others];
}

/** A fork with these trials among its steps. */
function showTrials(before: Draft, plan: Plan, trials: Attempt[], words: Words, corrected = false): Draft {
  const draft = before.fork();

  const opening = corrected ? 'Join the trials to close what gaps they can, and draw with' : 'For a trial, assume';
  for (const [i, { values, gaps }] of draft.silent ? [] : trials.slice(0, MOST_SHOWN).entries()) {
    const primes = '″'.repeat((i + 1) >> 1) + '′'.repeat((i + 1) & 1);
    const trial = draft.forkTrial(say`${corrected ? 'Corrected trial ' : 'Trial '}${i + 1}`, primes);
    assume(trial, plan, values);
    const text = say`${i ? 'Draw it again, this time with' : opening} ${assumedIn(trial, plan)}.`;
    const reason = i && gaps.length && !corrected ? say`Two trials show how fast the gap changes.` : words.reason;
    trial.record(() => ({ ...words, text, reason, found: idsOf(plan.assumed) }));
    draft.keepDrawing(plan.assumed.length ? carryPlan(trial, plan) : trial);
  }
  const text = say`Each assumed value is changed in a trial of its own: ${countWord(trials.length)} trials in all, of which only these ${countWord(MOST_SHOWN)} are shown.`;
  if (trials.length > MOST_SHOWN) draft.record(() => ({ ...words, text, trial: true }));
  return draft;
}

function accept(draft: Draft, plan: Plan, values: number[], step: () => Told): Draft {
  const before = draft.fork();
  assume(draft, plan, values);
  const found = foundBy(draft, before);
  draft.record(() => {
    const told = step();
    return { ...told, text: say`${told.text} That gives ${assumedIn(draft, plan)}.`, found: found.map(({ id }) => id) };
  });
  const [refusal] = found.flatMap((force) => objection(draft, force) ?? []);
  const reason = say`The polygons close only with a force that cannot exist.`;
  return refusal ? draft.fail(refusal, { reason }) : draft;
}

/** The gap that two trials change most, which is the one that they are joined on, against the assumed value. */
function plotted({ unit }: Plan, first: Trial, second: Trial): [ForceVec, ForceVec] {
  const rise = ([from, to]: [number, number]): number => Math.abs(to - from);
  const [from, to] = paired(first.gaps, second.gaps).reduce((most, pair) => (rise(pair) > rise(most) ? pair : most));
  return [vec(Number(first.values[0]) * unit, from), vec(Number(second.values[0]) * unit, to)];
}

/** The graph of false position: each trial's gap stands on its assumed value. */
function gapGraph(draft: Draft, plan: Plan, [first, second]: [ForceVec, ForceVec], root: ForceVec): Mark[] {
  const panel = draft.addPanel(say`Gap against ${forceList(idsOf(plan.assumed))}`, true);

  const reach = [vec(first.x, 0), vec(second.x, 0), root];
  const strokes: ForceShape[] = [
    ruledLine('guide', { through: ORIGIN, along: vec(1, 0) }, reach),
    segment('gap', vec(first.x, 0), first, 'gap 1'),
    segment('gap', vec(second.x, 0), second, 'gap 2'),
    ruledLine('guide', lineThrough(first, second), [second, root]),
    pointAt(root),
  ];
  // The axis stands for the value's size, and not for its direction, so the answer is a dimension and no arrow.
  const answer = segment('measure', ORIGIN, root, assumedIn(draft, plan));
  return [...strokes.map((stroke) => inPolygon(panel, stroke)), inPolygon(panel, answer, plan.assumed[0]?.force.id)];
}

function acceptFromGraph(before: Draft, plan: Plan, pair: [Trial, Trial], answer: number): Draft {
  const [bar] = plan.assumed.flatMap(({ force }) => (isMember(force) ? [forceName(force.id)] : []));
  const method = bar ? 'A substitute bar' : FALSE_POSITION;
  const reason = bar
    ? say`No joint has only two unknowns, and no section cuts only three. Take ${bar} out and put a force in its place; a substitute bar takes up the gap at the last joint. The true ${bar} leaves that bar idle.`
    : WHY_ASSUME;
  const draft = showTrials(before, plan, pair, { method, reason });
  return accept(draft, plan, [answer], () => ({
    text: say`Stand each trial’s gap on its assumed value and join the two. Read off where the line crosses zero.`,
    reason: say`The gap changes in proportion to the assumed value, so its graph is a straight line.`,
    marks: gapGraph(draft, plan, plotted(plan, ...pair), vec(answer * plan.unit, 0)),
    method,
  }));
}

function acceptRescaled(before: Draft, plan: Plan, [idle, trial]: [Trial, Trial], answer: number): Draft {
  const method = 'Assume one force, then rescale';
  const [{ y: open }, { y: left }] = plotted(plan, idle, trial);
  const [whole, part] = [Math.abs(open), open < 0 ? left - open : open - left];
  return accept(showTrials(before, plan, [trial], { method, reason: WHY_ASSUME }), plan, [answer], () => ({
    text: say`The known loads alone leave a gap of ${amount(before, whole, 'force')}, and the trial’s forces take up ${amount(before, part, 'force')} of it. Enlarge them all in that ratio.`,
    reason: say`The first body carries no known load, so its polygon keeps its shape at any size.`,
    method,
  }));
}

function acceptUnique(before: Draft, plan: Plan, trials: Trials, { values }: Attempt): Draft {
  const [[first, second, third], [answer]] = [trials, values];
  if (second && !third && answer !== undefined)
    return (rescales(before, plan, second) ? acceptRescaled : acceptFromGraph)(before, plan, [first, second], answer);
  return accept(showTrials(before, plan, trials, { method: FALSE_POSITION, reason: WHY_ASSUME }), plan, values, () => ({
    text: say`Join the ${countWord(trials.length)} trials in pairs, to close one gap after another.`,
    reason: say`Every gap changes in proportion to the assumed values.`,
    method: FALSE_POSITION,
  }));
}

/** The trials, then any that were corrected from them. */
function showCorrected(before: Draft, plan: Plan, trials: Trials, last: Attempt[], words: Words): Draft {
  const corrected = last.filter(({ values }) => !trials.some((trial) => trial.values === values));
  return showTrials(showTrials(before, plan, trials, words), plan, corrected, words, true);
}

function acceptLocus(before: Draft, plan: Plan, trials: Trials, pair: [Trial, Trial], locus: Locus): Branches {
  const shares = sharesOn(locus);
  if (!shares) return undefined;
  const [name, method] = [forceName(locus.force.id), 'Two trials and a locus'];
  const why = say`No body closes alone. Leave ${name} free, and ${trials.length > 2 ? 'one of the values can be assumed at will' : 'any assumed value closes every polygon'}.`;
  const base = showCorrected(before, plan, trials, pair, { method, reason: why });
  const tips = shares.map((share) => lerp(...locus.ends, share));

  const drawn = drawLocus(base, locus, tips);
  const reason = say`Forces change in proportion to the assumed value, so the tip moves along a straight line.`;
  if (shares.length === 0) {
    const text = say`${name} is too short to balance the rest, whichever way it points. Make it larger.`;
    return [base.fail({ code: 'too-short', about: [locus.force.id], text }, { ...drawn, reason })];
  }
  return shares.map((share) => {
    const values = paired(pair[0].values, pair[1].values).map(([from, to]) => from + share * (to - from));
    return accept(base.fork(), plan, values, () => ({ ...drawn, reason, method }));
  });
}

function acceptSwings(before: Draft, plan: Plan, trials: Trials, closing: [Attempt, Attempt, Attempt]): Branches {
  const redrawn = ({ values }: Attempt): Trial => tryValues(before, plan, values);
  const [first, second, third] = [redrawn(closing[0]), redrawn(closing[1]), redrawn(closing[2])];
  const swings = findSwings(before, [first.draft, second.draft, third.draft]);
  if (!swings) return undefined;
  const { names, about, shares } = swings;
  const method = 'Three trials and a locus';
  const reason = say`No body closes alone. Leave ${names} free, and two values can be assumed at will.`;
  const base = showCorrected(before, plan, trials, [first, second, third], { method, reason });
  const drawn = swings.draw(base);
  const text = say`${names} cannot balance the rest with the sizes that they have, whichever way they point.`;
  if (shares.length === 0) return [base.fail({ code: 'too-short', about, text }, drawn)];
  return shares.map(({ x, y }) => {
    const towards = (i: number, { values }: Trial): number => defined(values[i]) - defined(first.values[i]);
    const values = first.values.map((value, i) => value + x * towards(i, second) + y * towards(i, third));
    return accept(base.fork(), plan, values, () => ({ ...drawn, method }));
  });
}

function refuse(before: Draft, plan: Plan, trials: Trials, last: Attempt[], failure: Message, reason: Phrase): Draft[] {
  const words = { method: 'Trials', reason: say`The unknowns cannot be found one body at a time, so try a value.` };
  return [showCorrected(before, plan, trials, last, words).fail(failure, { reason })];
}

function solveByTrials(before: Draft, plan: Plan): Branches {
  const trials = runTrials(before, plan);
  const [base, ...others] = trials;
  const size = Math.max(plan.unit, ...trials.flatMap(({ draft }) => [...draft.vectors.values()].map(length)));
  const { best, spare } = closeGaps(base, others, 1e-11 * size);
  const about = foundBy(base.draft, before).map(({ id }) => id);
  if (best.gaps.some((gap) => Math.abs(gap) > CLOSES * size)) {
    const text = say`No values of ${forceList(about)} close every polygon at once. Add a support, or turn one of them.`;
    const reason = say`Changing the assumed values does not change the gap that is left.`;
    return refuse(before, plan, trials, [best], { code: 'open-polygon', about, text }, reason);
  }
  const [other, another] = spare;
  if (!other) return others.length ? [acceptUnique(before, plan, trials, best)] : undefined;
  if (!plan.exhaustive) return undefined;
  const pair: [Trial, Trial] = [tryValues(before, plan, best.values), tryValues(before, plan, other.values)];
  const locus = another ? undefined : findLocus(before, [pair[0].draft, pair[1].draft], plan.unit);
  const text = say`More than one trial closes every polygon, so the drawing cannot single out ${forceList(about)}.`;
  const reason = say`There are more unknowns than the polygons can settle.`;
  const answers =
    another && spare.length === 2
      ? acceptSwings(before, plan, trials, [best, other, another])
      : locus && acceptLocus(before, plan, trials, pair, locus);
  return answers ?? refuse(before, plan, trials, pair, { code: UNDECIDED, about, text }, reason);
}

export function trialMove(before: Draft): Branches {
  for (const exhaustive of [false, true]) {
    const { plan, reached } = planTrials(before, exhaustive);
    const guide = [...openBodies(before)]
      .flatMap((body) => openGuides(before, body))
      .find(({ id }) => reached.vectors.has(id));
    if (guide) return bothSides(before, guide);
    const bodies = newlyBalanced(reached, before);
    const turning = [...openBodies(before)].filter(({ rigid, key }) => rigid && reached.finished.has(key));
    const pins = new Set(turning.flatMap(({ unknowns }) => unknowns.map(({ force }) => force)));
    const branches = settleTangents(before, [...pins], {
      bodies,
      solve: (draft) => solveByTrials(draft, plan),
      complete: (draft) => carryPlan(draft, { ...plan, exhaustive: true }),
    });
    if (branches) return branches;
  }
  return undefined;
}
