import type { End } from '../algebra/rest/range';
import type { Choices } from '../construction/draft/worksheet';
import type { DrawnEnd } from '../construction/questions/range';
import { asOnset } from '../construction/questions/tell';
import { type States, sticks } from '../problem/force';
import type { Problem } from '../problem/model';
import { together, withStates } from '../problem/states';
import { calculatedRange, endsOf, type Pairs, type ProblemAt } from './calculated';
import { drawnRange } from './drawn';

// Statics lets a wedged part rest a little past the value at which it can start to move. Each way that may start so is
// handed to both routes as a problem with its senses given, and the range is cut back to the first that they find.

const MOST_TRIED = 8;

interface Onset {
  end: End;
  states: States;
}

const merged = (given: States, found: States = new Map()): States =>
  new Map([...given, ...[...found].map(([id, reached]) => [id, together(given.get(id), reached)] as const)]);

function givenAs(states: States, problem: Problem, problemAt: ProblemAt): [Problem, ProblemAt] {
  return [withStates(problem, states), (value) => withStates(problemAt(value), states)];
}

/** Of the ways that are passed at the `outer` end, the one that starts furthest inside the stretch. */
function onsetOf(
  problem: Problem,
  problemAt: ProblemAt,
  { passed = [] }: DrawnEnd,
  [inner, outer]: [number, number],
): Onset | undefined {
  const sense = Math.sign(outer - inner);
  const isInside = ({ value }: End): boolean =>
    sense * (value - inner) > 0 && sense * (outer - value) > 1e-7 * Math.abs(value);
  const onsets = passed.slice(0, MOST_TRIED).flatMap((states): Onset[] => {
    const { ends } = calculatedRange(...givenAs(states, problem, problemAt));
    const end = ends.filter(isInside).at(sense > 0 ? -1 : 0);
    return end?.state
      ? [{ states, end: { ...end, state: { ...end.state, states: merged(states, end.state.states) } } }]
      : [];
  });
  return onsets.sort((a, b) => sense * (a.end.value - b.end.value))[0];
}

/** For each end of each stretch, what starts before it. */
function onsetsIn(
  problem: Problem,
  problemAt: ProblemAt,
  calculated: Pairs<End>,
  drawn: Pairs<DrawnEnd>,
): (Onset | undefined)[][] {
  return calculated.map(([low, high], i) => {
    const [below, above] = (drawn.length === calculated.length && low.value < high.value && drawn[i]) || [];
    const first = below && onsetOf(problem, problemAt, below, [high.value, low.value]);
    return [first, above && onsetOf(problem, problemAt, above, [(first?.end ?? low).value, high.value])];
  });
}

const cutBack = <T>(stretches: Pairs<T>, endAt: (end: T, stretch: number, side: number) => T): Pairs<T> =>
  stretches.map(([low, high], i) => [endAt(low, i, 0), endAt(high, i, 1)]);

/** Both routes' stretches, cut back to where motion can start. Undefined if that changes nothing. */
export function withOnsets(
  problem: Problem,
  problemAt: ProblemAt,
  [calculated, drawn]: [Pairs<End>, Pairs<DrawnEnd>],
  choices: Choices,
): [Pairs<End>, Pairs<DrawnEnd>] | undefined {
  const onsets = onsetsIn(problem, problemAt, calculated, drawn);
  if (!onsets.flat().some(Boolean)) return undefined;
  const draw = (wedged: DrawnEnd, stretch: number, side: number): DrawnEnd => {
    const onset = onsets[stretch]?.[side];
    if (!onset) return wedged;
    const miss = ({ value }: DrawnEnd): number => Math.abs(value - onset.end.value);
    const ends = endsOf(drawnRange(...givenAs(onset.states, problem, problemAt), choices) ?? []);
    const [{ value = Number.NaN, governing } = {}] = ends.sort((a, b) => miss(a) - miss(b));
    if (!governing) return { value: Number.NaN, rivals: [] };
    const states = merged(onset.states, governing.states);
    const drawing = asOnset(problem, { states, drawing: governing.drawing }, side ? 1 : -1);
    return { value, rivals: [], governing: { states, drawing } };
  };
  return [cutBack(calculated, (end, stretch, side) => onsets[stretch]?.[side]?.end ?? end), cutBack(drawn, draw)];
}

/** The algebra's stretches as a book has them, for what needs numbers and no drawing. */
export function stretchesToOnset(problem: Problem, problemAt: ProblemAt): Pairs<End> {
  const { stretches } = calculatedRange(problem, problemAt);
  if (problem.forces.filter(sticks).length < 2) return stretches;
  const onsets = onsetsIn(problem, problemAt, stretches, drawnRange(problem, problemAt, { silent: true }) ?? []);
  return cutBack(stretches, (end, stretch, side) => onsets[stretch]?.[side]?.end ?? end);
}
