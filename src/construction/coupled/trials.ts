import { type Attempt, closeGaps } from '../../../geometry/false-position';
import { lineThrough } from '../../../geometry/line';
import { length, lerp, ORIGIN, vec } from '../../../geometry/vec';
import { isMember } from '../../problem/force';
import type { Message } from '../../problem/model';
import { forceList, forceName, listOf, type Phrase, say } from '../../text/phrase';
import { objection } from '../draft/admissible';
import { type Branches, type Draft, UNDECIDED } from '../draft/draft';
import { CLOSES } from '../draft/findings';
import { idsOf } from '../draft/free-body';
import { inPolygon, type Mark, type Step } from '../draft/steps';
import { reading } from '../draft/words';
import { bothSides, openBodies, openGuides } from '../rigid/direct';
import { drawLocus, findLocus, type Locus, sharesOn } from './locus';
import { settleTangents } from './settle';
import { assume, carryPlan, foundBy, type Plan, planTrials, runTrial, valueCount } from './trial-plan';

// The last resort, when no body or group closes: assume values, draw, and correct them from the gaps that are left.

const FALSE_POSITION = 'Two trials, joined (false position)';
const RESCALING = 'Assume one force, then rescale';

const largestForce = (draft: Draft): number => Math.max(0, ...[...draft.vectors.values()].map(length));
const newlyBalanced = (trial: Draft, before: Draft): string[] =>
  [...openBodies(before)].filter(({ key }) => trial.balanced.has(key)).map(({ home }) => home);

function showTrial(draft: Draft, plan: Plan, values: number[], index: number, method: string, reason: Phrase): Draft {
  const primes = index ? '″' : '′';
  const trial = draft.forkTrial(say`Trial ${index + 1}`, primes);
  assume(trial, plan, values);
  trial.record(() => ({
    text: say`${index ? 'Draw it again, this time with' : 'For a trial, assume'} ${listOf(plan.assumed.map(({ force, kind }) => reading(trial, force, kind === 'whole')))}.`,
    reason,
    marks: [],
    bodies: [],
    method,
  }));
  const drawn = plan.assumed.length ? carryPlan(trial, plan) : trial;
  draft.keepDrawing(drawn);
  return drawn;
}

function newPanel(draft: Draft, title: Phrase): string {
  const id = `panel ${draft.panels.length}`;
  draft.panels.push({ id, title, trial: true });
  return id;
}

function accept(draft: Draft, plan: Plan, values: number[], step: () => Omit<Step, 'bodies'>): Draft {
  const before = draft.fork();
  assume(draft, plan, values);
  const found = foundBy(draft, before);
  draft.record(() => {
    const { text, ...rest } = step();
    const readings = plan.assumed.map(({ force, kind }) => reading(draft, force, kind === 'whole'));
    return {
      ...rest,
      text: say`${text} That gives ${listOf(readings)}.`,
      bodies: [],
      found: found.map(({ id }) => id),
    };
  });
  const [refusal] = found.flatMap((force) => objection(draft, force) ?? []);
  return refusal
    ? draft.fail(refusal, {
        reason: say`The polygons close only with a force that cannot exist.`,
        marks: [],
        bodies: [],
      })
    : draft;
}

/** The graph of false position: each trial's gap stands on its assumed value. */
function gapGraph(draft: Draft, plan: Plan, shown: Draft[], guesses: number[], answer: number): Mark[] {
  const panel = newPanel(draft, say`Gap against ${forceList(idsOf(plan.assumed))}`);
  const gapsOf = (trial: Draft | undefined): number[] => trial?.trial?.gaps ?? [];
  const rises = gapsOf(shown[0]).map((gap, i) => Math.abs(gap - (gapsOf(shown[1])[i] ?? 0)));
  const steepest = rises.indexOf(Math.max(...rises));
  const [first = ORIGIN, second = ORIGIN] = guesses.map((guess, i) =>
    vec(guess * plan.unit, gapsOf(shown[i])[steepest] ?? 0),
  );
  const root = vec(answer * plan.unit, 0);
  return [
    inPolygon(panel, {
      kind: 'line',
      through: ORIGIN,
      along: vec(1, 0),
      reach: [vec(first.x, 0), vec(second.x, 0), root],
      role: 'guide',
    }),
    ...[first, second].map((to, i) =>
      inPolygon(panel, { kind: 'segment', from: vec(to.x, 0), to, role: 'gap', label: [`gap ${i + 1}`] }),
    ),
    inPolygon(panel, { kind: 'line', ...lineThrough(first, second), reach: [second, root], role: 'guide' }),
    inPolygon(panel, { kind: 'point', at: root }),
    inPolygon(
      panel,
      { kind: 'side', from: ORIGIN, to: root, role: 'found', primes: '', value: root.x },
      plan.assumed[0]?.force.id,
    ),
  ];
}

function acceptUnique(before: Draft, plan: Plan, values: number[], idle: Draft): Draft {
  const draft = before.fork();
  return accept(draft, plan, values, describeUnique(draft, plan, values, idle));
}

function describeUnique(draft: Draft, plan: Plan, values: number[], idle: Draft): () => Omit<Step, 'bodies'> {
  if (draft.silent) return () => ({ text: [], reason: [], marks: [] });
  const why = say`No body closes alone. With a value assumed they all can be drawn, though the last will not quite close.`;
  const [answer = 0] = values;
  if (values.length > 1) {
    showTrial(
      draft,
      plan,
      values.map(() => 0),
      0,
      FALSE_POSITION,
      why,
    );
    const text = say`Draw one more trial for each assumed value, and join the trials in pairs to close one gap after another.`;
    return () => ({
      text,
      reason: say`Every gap changes in proportion to the assumed values.`,
      marks: [],
      method: FALSE_POSITION,
    });
  }
  if (passesOn(idle, draft) && !plan.assumed.some(({ force }) => isMember(force))) {
    showTrial(draft, plan, [1], 0, RESCALING, why);
    const text = say`Enlarge the trial’s forces all in one ratio, until the gap closes.`;
    return () => ({
      text,
      reason: say`The first body carries no known load, so its polygon keeps its shape at any size.`,
      marks: [],
      method: RESCALING,
    });
  }
  const [assumed] = plan.assumed;
  const ofBar = assumed && isMember(assumed.force) ? forceName(assumed.force.id) : undefined;
  const method = ofBar ? 'A substitute bar' : FALSE_POSITION;
  const first = ofBar
    ? say`No joint has only two unknowns, and no section cuts only three. Take ${ofBar} out and put a force in its place; a substitute bar takes up the gap at the last joint. The true ${ofBar} leaves that bar idle.`
    : why;
  const guesses = [0.25, 1];
  const shown = guesses.map((guess, i) =>
    showTrial(draft, plan, [guess], i, method, i ? say`Two trials show how fast the gap changes.` : first),
  );
  const marks = gapGraph(draft, plan, shown, guesses, answer);
  const text = say`Stand each trial’s gap on its assumed value and join the two. Read off where the line crosses zero.`;
  return () => ({
    text,
    reason: say`The gap changes in proportion to the assumed value, so its graph is a straight line.`,
    marks,
    method,
  });
}

/** Whether every body of a trial but the last carries no known load. */
function passesOn(trial: Draft, before: Draft): boolean {
  const drawn = [...trial.balanced].filter((key) => !before.balanced.has(key)).slice(0, -1);
  return drawn.length > 0 && [...openBodies(before)].every(({ key, unloaded }) => unloaded || !drawn.includes(key));
}

function acceptLocus(
  before: Draft,
  plan: Plan,
  locus: Locus,
  [first, second]: [Attempt, Attempt],
  shares: number[],
): Draft[] {
  const base = before.fork();
  const name = forceName(locus.force.id);
  const method = 'Two trials and a locus';
  const why = say`No body closes alone. Leave ${name} free, and any assumed value closes every polygon.`;
  if (!base.silent)
    for (const [i, { values }] of [first, second].entries()) showTrial(base, plan, values, i, method, why);
  const tips = shares.map((share) => lerp(...locus.ends, share));
  const radius = before.tensions.get(locus.force.cord);
  const drawing = drawLocus(newPanel(base, say`The locus of ${name}`), locus, tips, radius);
  const reason = say`Forces change in proportion to the assumed value, so the tip moves along a straight line.`;
  if (shares.length === 0) {
    const text = say`${name} is too short to balance the rest, whichever way it points. Make it larger.`;
    return [
      base.fail({ code: 'too-short', about: [locus.force.id], text }, { reason, marks: drawing.marks, bodies: [] }),
    ];
  }
  return shares.map((share) => {
    const values = first.values.map((value, i) => value + share * ((second.values[i] ?? 0) - value));
    return accept(base.fork(), plan, values, () => ({ ...drawing, reason, method }));
  });
}

function refuse(before: Draft, plan: Plan, attempts: Attempt[], failure: Message, reason: Phrase): Draft[] {
  const draft = before.fork();
  const why = say`The unknowns cannot be found one body at a time, so try a value.`;
  if (!draft.silent) for (const [i, { values }] of attempts.entries()) showTrial(draft, plan, values, i, 'Trials', why);
  return [draft.fail(failure, { reason, marks: [], bodies: [] })];
}

function solveByTrials(before: Draft, plan: Plan): Branches {
  const count = valueCount(plan);
  const settings = Array.from({ length: count + 1 }, (_, one) =>
    Array.from({ length: count }, (_, i) => Number(i + 1 === one)),
  );
  const trials = settings.map((values) => runTrial(before, plan, values));
  const [base, ...others] = trials.map((trial, i) => ({ values: settings[i] ?? [], gaps: trial.trial?.gaps ?? [] }));
  const [idle] = trials;
  if (!base || !idle) return undefined;
  const size = Math.max(plan.unit, ...trials.map(largestForce));
  const { best, spare } = closeGaps(base, others, 1e-11 * size);
  const involved = foundBy(idle, before).map(({ id }) => id);
  if (best.gaps.some((gap) => Math.abs(gap) > CLOSES * size)) {
    const text = say`No values of ${forceList(involved)} close every polygon at once. Add a support, or turn one of them.`;
    return refuse(
      before,
      plan,
      [best],
      { code: 'open-polygon', about: involved, text },
      say`Changing the assumed values does not change the gap that is left.`,
    );
  }
  const [other] = spare;
  if (!other) return count ? [acceptUnique(before, plan, best.values, idle)] : undefined;
  if (!plan.exhaustive) return undefined;

  const shifted = (share: number): Attempt => ({
    ...best,
    values: best.values.map((value, i) => value + share * ((other.values[i] ?? 0) - value)),
  });
  const pair: [Attempt, Attempt] = [shifted(0.25), shifted(0.6)];
  const closing: [Draft, Draft] = [runTrial(before, plan, pair[0].values), runTrial(before, plan, pair[1].values)];
  const locus = spare.length === 1 ? findLocus(before, closing, plan.unit) : undefined;
  const shares = locus && sharesOn(locus);
  if (locus && shares) return acceptLocus(before, plan, locus, pair, shares);
  const text = say`Both trials close every polygon, so the drawing cannot single out ${forceList(involved)}.`;
  return refuse(
    before,
    plan,
    pair,
    { code: UNDECIDED, about: involved, text },
    say`There are more unknowns than the polygons can settle.`,
  );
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
