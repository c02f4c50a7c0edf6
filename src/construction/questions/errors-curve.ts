import { crossingShare } from '../../../geometry/false-position';
import { lineAlong } from '../../../geometry/line';
import { direction, type ForceVec, type InForces, ORIGIN, vec } from '../../../geometry/vec';
import type { States } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { showAmount } from '../../problem/units';
import { amountOf, countWord, listOf, type Phrase, present, say, symbolName } from '../../text';
import type { Constructions } from '../construct';
import { noteAt, pointAt, ruledLine, segment } from '../draft/shapes';
import { type Drawing, inPolygon, type MarkShape, type Step } from '../draft/steps';
import type { Choices } from '../draft/worksheet';
import { conesFor } from './cones';
import { Inquiry, PROBE } from './inquiry';
import { keyOf, type Way } from './mechanism';
import { type DrawnEnd, isPlausible } from './range';
import { drawAtRest, type Poise, poiseOf, waysPassed, waysReached } from './standing';
import { withWaysTried } from './tell';

// An unknown place, angle or coefficient: draw one way of moving at a few values, with a force that holds it, and
// follow that force to where it vanishes.

export type ProblemAt = (value: number) => Problem | undefined;

interface Trial {
  value: number;
  miss: number;
}

const MOST_ROUNDS = 14;
const MOST_RIVALS = 2;

/** Closes in between two trials that miss on opposite sides. The last trial is the answer. */
function closeIn(missAt: (value: number) => number | undefined, low: number, high: number): Trial[] | undefined {
  const trials: Trial[] = [];
  for (let value = low; trials.length < MOST_ROUNDS;) {
    const miss = missAt(value);
    if (miss === undefined) return undefined;
    const [first, last] = [trials[0], trials.at(-1)];
    trials.push({ value, miss });
    if (first && first === last && miss * first.miss > 0) return undefined;
    if (first && Math.abs(miss) <= 1e-12 * Math.abs(first.miss)) return trials;
    const next = last ? last.value + crossingShare(last.miss, miss) * (value - last.value) : high;
    if (!(next >= low && next <= high)) return undefined;
    if (last && Math.abs(next - value) <= 1e-13 * (high - low)) return trials;
    value = next;
  }
  return undefined;
}

/** The trials of one way of moving, from a stride either side of where it is expected. */
function trialsOf(problemAt: ProblemAt, poise: Poise, way: Way, states: States, near: number): Trial[] | undefined {
  const [{ inquiry, mechanism }, probe] = [poise, poise.inquiry.probeFor(poise.mechanism, way)];
  const [min, max] = present(inquiry.problem.question?.between, 'a range to search');
  const missAt = (value: number): number | undefined => {
    const problem = problemAt(value);
    const drawing =
      problem && new Inquiry(problem, inquiry.kinds).draw(mechanism, states, { silent: true, supposing: true }, probe);
    return drawing?.results[PROBE];
  };
  for (const stride of [0.1, 0.01, 0.0005].map((share) => share * (max - min))) {
    const trials = closeIn(missAt, Math.max(min, near - stride), Math.min(max, near + 0.7 * stride));
    if (trials && Math.abs(Number(trials.at(-1)?.value) - near) <= 1e-6 * (max - min)) return trials;
  }
  return undefined;
}

function plotted({ question, units }: Problem, trials: Trial[]): Pick<Drawing, 'steps' | 'panels'> {
  const { of, kind } = present(question, 'the question');
  const [root, shown] = [present(trials.at(-1), 'a trial').value, trials.slice(0, 3)];
  const [tallest, widest] = [
    Math.max(...shown.map(({ miss }) => Math.abs(miss))),
    Math.max(...shown.map(({ value }) => Math.abs(value - root))),
  ];
  const [place, foot] = [
    ({ value, miss }: Trial): ForceVec => vec((1.5 * tallest * (value - root)) / widest, miss),
    (trial: Trial): ForceVec => vec(place(trial).x, 0),
  ];
  const named = (value: number): Phrase => say`${symbolName(of)} = ${amountOf(showAmount(value, kind, units))}`;
  const strokes: MarkShape<InForces>[] = [
    ruledLine('guide', lineAlong<InForces>(ORIGIN, direction(0)), shown.map(foot)),
    ...shown
      .slice(0, 2)
      .flatMap((trial) => [
        segment('gap', foot(trial), place(trial), amountOf(showAmount(Math.abs(trial.miss), 'force', units))),
        noteAt(foot(trial), trial.miss > 0 ? 270 : 90, named(trial.value)),
      ]),
    noteAt(vec(0, 1.15 * tallest), 90, say`Force to be added, against ${symbolName(of)}`),
    { kind: 'curve', points: trials.toSorted((a, b) => a.value - b.value).map(place) },
    pointAt(ORIGIN),
    noteAt(ORIGIN, Number(trials[0]?.miss) > 0 ? 45 : 135, named(root)),
  ];
  const step: Step = {
    text: say`Draw it at ${listOf(shown.slice(0, 2).map(({ value }) => named(value)))}, each time with a force added to close the polygon. Plot that force, and draw again where the curve crosses zero. After ${countWord(trials.length)} drawings it has vanished, at ${named(root)}.`,
    reason: say`The added force is how far a trial misses. Where none is needed, the bodies are just held.`,
    method: 'A curve through trials',
    marks: strokes.map((stroke) => inPolygon('errors', stroke)),
    bodies: [],
    aside: true,
    alone: true,
    trial: true,
  };
  return {
    steps: [step],
    panels: [{ id: 'errors', title: say`The miss against ${symbolName(of)}`, trial: true, unscaled: true }],
  };
}

function drawRival(
  problemAt: ProblemAt,
  kinds: Constructions,
  [key, near]: [string, number],
  choices: Choices,
): DrawnEnd['rivals'] {
  const problem = problemAt(near);
  const poise = problem && poiseOf(problem, kinds);
  const way = poise?.ways.find((each) => keyOf(each) === key);
  const value = poise && way && trialsOf(problemAt, poise, way, way.states, near)?.at(-1)?.value;
  const found = value === undefined ? undefined : problemAt(value);
  if (!poise || !way || !found || value === undefined) return [];
  const drawing = new Inquiry(found, kinds).draw(poise.mechanism, way.states, { ...choices, supposing: true });
  if (!drawing || !isPlausible(drawing)) return [];
  return [
    {
      value,
      states: way.states,
      drawing: { ...drawing, results: { ...drawing.results, [String(found.question?.of)]: value } },
    },
  ];
}

/** Where the ways of moving put an end of a param's range, and where those beyond it begin, by their keys. */
export interface Expected {
  near: number;
  /** +1 if rest lies below it, −1 if above, and 0 for a lone value. */
  sense: number;
  beyond: [key: string, near: number][];
}

/** Finds an end of a param's range by trials, and draws the bodies there. The value is NaN if they cannot be drawn. */
export function drawParamEnd(
  problemAt: ProblemAt,
  kinds: Constructions,
  { near, sense, beyond }: Expected,
  choices: Choices,
): DrawnEnd {
  const poiseAt = (value: number): Poise | undefined => {
    const problem = problemAt(value);
    return problem && poiseOf(problem, kinds);
  };
  const expected = poiseAt(near);
  const trials = (expected ? waysReached(expected) : []).reduce<Trial[] | undefined>(
    (found, way) =>
      found ?? (expected && trialsOf(problemAt, expected, way, expected.mechanism.determinate(way.states), near)),
    undefined,
  );
  const value = trials?.at(-1)?.value ?? near;
  const poise = poiseAt(value);
  const rest = poise && drawAtRest(poise, choices);
  if (!poise || !rest) return { value: Number.NaN, rivals: [] };
  const { problem } = poise.inquiry;
  const rivals = beyond
    .slice(0, choices.silent ? 0 : MOST_RIVALS)
    .flatMap((other) => drawRival(problemAt, kinds, other, choices));
  const drawing = withWaysTried(
    problem,
    rest,
    { value, sense, rivals },
    conesFor(poise.inquiry),
    trials && plotted(problem, trials),
  );
  const results = { ...drawing.results, [String(problem.question?.of)]: value };
  const passed = waysPassed(poise).map(({ states }) => states);
  return { value, rivals, passed, governing: { states: rest.states, drawing: { ...drawing, results } } };
}
