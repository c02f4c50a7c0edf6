import { distance, length, ORIGIN, type SpaceVec } from '../../geometry/vec';
import type { Force } from '../problem/force';
import type { Message, Problem } from '../problem/model';
import { isStructure } from '../problem/studies';
import type { Table } from '../problem/table';
import { forceList, formatNumber, say } from '../text';
import { groupMove } from './coupled/group';
import { threeHingedMove } from './coupled/three-hinged';
import { trialMove } from './coupled/trials';
import { breachesOf, objection, WRONG_GUESS } from './draft/admissible';
import { type Branches, type Draft, Setting, UNDECIDED } from './draft/draft';
import type { ForceConstructor } from './draft/element';
import { CLOSES, draftOfGivens } from './draft/findings';
import { readOff } from './draft/readings';
import type { Drawing } from './draft/steps';
import type { Choices, MachineConstruction } from './draft/worksheet';
import { drawMachines, drawTies } from './machines';
import { ConstructionTooLarge, directMove, isComplete } from './rigid/direct';
import type { STRUCTURES } from './structures';

export interface Construction {
  answers: Drawing[];
  /** The attempt that best shows why there is no answer. */
  setback?: Drawing;
  /** Some branch could be neither finished nor ruled out. */
  undecided: boolean;
}

function brokenTies({ setting, tensions }: Draft): Message[] {
  return setting.ties.flatMap(({ tight, slack, ratio }) => {
    const [pull = 0, hold = 0] = [tensions.get(tight), tensions.get(slack)];
    const text = say`A belt that is about to slip needs ${forceList([tight, slack])} in the ratio ${formatNumber(ratio)} to 1, and they are not. Leave one of them unknown.`;
    return Math.abs(pull - ratio * hold) > CLOSES * Math.abs(pull)
      ? [{ code: 'belt', about: [tight, slack], text }]
      : [];
  });
}

function conclude(draft: Draft): Draft {
  const { forces } = draft.setting.problem;
  const missing = forces.filter((force) =>
    draft.element(force).turns ? !draft.moments.has(force.id) : !draft.vectors.has(force.id),
  );
  const [refusal] = [...forces.flatMap((force) => objection(draft, force) ?? []), ...brokenTies(draft)];
  if (refusal) return draft.fail(refusal, { reason: say`This force cannot exist.` });
  // A cable that was closed as a plain body has not been held to its third point.
  const unshaped = draft.setting.problem.studies.some(
    ({ type, body }) => type === 'cable' && !(`${body}.thrust` in draft.readings),
  );
  if (missing.length === 0 && !unshaped && isComplete(draft)) return draft;
  const about = missing.map(({ id }) => id);
  const text = say`No construction is known that finds ${about.length ? forceList(about) : 'the rest'}.`;
  return draft.fail({ code: UNDECIDED, about, text }, { reason: say`Every polygon that could be closed has been.` });
}

const coupledMove = (draft: Draft): Branches => groupMove(draft) ?? threeHingedMove(draft) ?? trialMove(draft);

const nextMove = (draft: Draft, { structures }: Constructions): Branches =>
  isStructure(draft.setting.problem) ? structures.move(draft, coupledMove) : (directMove(draft) ?? coupledMove(draft));

/** Lets each element draw what the last move has made possible. One's drawing may make another's so. */
function drawBetween(draft: Draft, last: boolean): void {
  if (draft.silent) return;
  const hooks = [...draft.setting.elements.values()].flatMap(({ between }) => between ?? []);
  while (
    hooks.filter((between) => between(draft, false)).length ||
    (last && hooks.some((between) => between(draft, true)))
  );
}

function explore(start: Draft, kinds: Constructions): Draft[] {
  const ends: Draft[] = [];
  const pending = [start];
  for (let draft = pending.pop(); draft; draft = pending.pop()) {
    if (draft.failure) {
      ends.push(draft);
      continue;
    }
    const done = isComplete(draft);
    drawBetween(draft, done);
    const branches = done ? undefined : nextMove(draft, kinds);
    if (branches?.length) pending.push(...branches.toReversed());
    else ends.push(conclude(draft));
  }
  return ends;
}

function isSame(a: Draft, b: Draft): boolean {
  const size = Math.max(0, ...[...a.vectors.values()].map(length));
  return [...a.vectors].every(([id, vector]) => distance(vector, b.vectors.get(id) ?? ORIGIN) <= 1e-9 * size);
}

function smallestOnly(problem: Problem, answers: Draft[]): Draft[] {
  const least = problem.forces.find((force) => force.magnitude === 'least');
  if (!least) return answers;
  const sizeIn = (draft: Draft): number => length(draft.vectors.get(least.id) ?? ORIGIN);
  const smallest = Math.min(...answers.map(sizeIn));
  return answers.filter((draft) => sizeIn(draft) <= smallest * (1 + 1e-9));
}

function toDrawing(solved: Draft, kinds: Constructions): Drawing {
  const draft = solved.fork();
  if (isStructure(draft.setting.problem)) kinds.structures.finish(draft);
  const { steps, panels, weakest, misfit, failure, knots } = draft;
  const aims = new Map([...draft.aims].map(([id, { direction }]) => [id, direction]));
  const breaches = draft.supposing
    ? draft.setting.problem.forces.flatMap((force) => breachesOf(draft, force))
    : undefined;
  return {
    steps,
    panels,
    weakest,
    misfit,
    failure,
    breaches,
    aims,
    knots,
    moments: new Map(draft.moments),
    results: readOff(draft),
  };
}

export interface Constructions {
  forces: Table<ForceConstructor>;
  machines: Table<MachineConstruction>;
  structures: typeof STRUCTURES;
  /** Makes a plain load of unknown size. */
  probe: (place: Pick<Force, 'id' | 'on' | 'at' | 'angle'>) => Force;
}

/** What the drawing of one way of moving adds to the user's choices. */
export interface Supposed extends Choices, Partial<Pick<Draft, 'supposing' | 'slop'>> {
  /** Pins that are taken as plain hinges at these points. */
  hinges?: ReadonlyMap<string, SpaceVec>;
}

/** A draft with the belts' fans drawn and the givens entered. */
export function firstDraft(problem: Problem, kinds: Constructions, choices: Supposed): Draft {
  const { ties, steps, panels } = drawTies(problem, kinds.machines, choices);
  const { poles = {}, silent = false, supposing = false, slop = 0, hinges = [] } = choices;
  const draft = draftOfGivens(new Setting(problem, poles, ties, kinds.forces));
  for (const [id, hinge] of hinges) draft.hinges.set(id, hinge);
  return Object.assign(draft, { steps, panels, silent, supposing, slop });
}

export function construct(problem: Problem, kinds: Constructions, choices: Supposed = {}): Construction {
  const start = firstDraft(problem, kinds, choices);
  let ends: Draft[];
  try {
    ends = explore(start, kinds);
  } catch (error) {
    if (!(error instanceof ConstructionTooLarge)) throw error;
    ends = [conclude(start)];
  }
  const solved = ends.filter(({ failure }) => !failure);
  const distinct = solved.filter((draft, i) => !solved.slice(0, i).some((earlier) => isSame(earlier, draft)));
  const merit = ({ failure, finished, steps }: Draft): number =>
    !steps.at(-1)?.failed && !choices.silent
      ? -1
      : (failure?.code === UNDECIDED ? 2e6 : failure?.code === WRONG_GUESS ? 0 : 1e6) + finished.size;
  const [setback] = ends.filter(({ failure }) => failure).sort((a, b) => merit(b) - merit(a));
  const drawings = smallestOnly(problem, distinct).map((draft) =>
    drawMachines(problem, kinds.machines, toDrawing(draft, kinds), choices),
  );
  return {
    answers: drawings.filter(({ failure }) => !failure),
    setback: drawings.find(({ failure }) => failure) ?? (setback && toDrawing(setback, kinds)),
    undecided: ends.some(({ failure }) => failure?.code === UNDECIDED),
  };
}
