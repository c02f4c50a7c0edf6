import { unlessTooLarge } from '../algebra/budget';
import type { End } from '../algebra/rest/range';
import { attempt } from '../problem/errors';
import { type Problem, type Results, resultOf } from '../problem/model';
import { effortOf } from '../problem/question';
import { resultNames } from '../problem/results';
import { hasMotion, reversed, withFrictionScaled } from '../problem/variants';
import type { Cell } from '../text/csv';
import { stretchesToOnset } from './onset';
import { byAlgebra, solutionsAfforded } from './routes';

/** One result at one value of a given. */
export interface SweepPoint {
  at: number;
  value?: number;
  /** At the other limit of equilibrium. */
  other?: number;
  /** With a question: its further stretches of rest, each as the upper end and the lower. An open end is infinite. */
  more?: [number, number][];
  /** `jammed`: no equilibrium for this motion. `locking`: it stays put with the effort taken away. `restless`: no value of what is asked holds it. */
  state: 'free' | 'locking' | 'jammed' | 'restless' | 'impossible';
}

const SAMPLES = 96;
const SEARCHED_SAMPLES = 24;
/** Rounds of halving that sharpen the edge of a shaded region. */
const SHARPENING = 10;
function locks(problem: Problem, here: Results | undefined, there: Results | undefined): boolean {
  if (resultNames(problem).some(({ name, releases }) => releases && here && resultOf(here, name) > 0)) return true;
  const effort = effortOf(problem);
  if (!effort) return false;
  const [first, second] = [here?.[effort.id], there?.[effort.id]];
  if (first === undefined || second === undefined || first * second > 0 || first === second) return false;
  // An effort that only overcomes friction, as in a brake or a bearing, has no load to hold.
  const [smooth] = byAlgebra(withFrictionScaled(problem, 0)).solutions;
  return smooth !== undefined && Math.abs(resultOf(smooth, effort.id)) > 1e-9 * Math.abs(first - second);
}

/** A band that would hold with less friction has pulled its own lever on. */
const brakeLocks = (problem: Problem): boolean =>
  problem.machines.some(({ ties }) => ties) && byAlgebra(withFrictionScaled(problem, 1e-3)).status === 'solved';

function stateOf(problem: Problem, stuck: boolean, here?: Results, there?: Results): SweepPoint['state'] {
  if (stuck) return brakeLocks(problem) ? 'locking' : 'jammed';
  if (!here) return 'impossible';
  return locks(problem, here, there) ? 'locking' : 'free';
}

function pointAt(at: number, problem: Problem | undefined, result: string, answer: number): SweepPoint {
  if (!problem) return { at, state: 'impossible' };
  const [own, opposite] = [problem, ...(hasMotion(problem) ? [reversed(problem)] : [])].map(byAlgebra);
  const [here, there] = [own, opposite].map((algebra) =>
    algebra?.solutions
      .toSorted((a, b) => (b[result] ?? 0) - (a[result] ?? 0))
      .at(Math.min(answer, algebra.solutions.length - 1)),
  );
  const { owner, opposite: twin } = resultNames(problem).find(({ name }) => name === result) ?? {};
  const lowering = here?.[`${owner}.${twin}`];
  const state = stateOf(problem, own?.status === 'no-equilibrium', here, there);
  return { at, state, value: here?.[result], other: lowering === undefined ? there?.[result] : -lowering };
}

/** A result at both ends of each stretch of rest, the highest first. */
function bandsAt(at: number, problemAt: (sought?: number) => Problem, result: string): SweepPoint {
  const problem = attempt(problemAt);
  const range = problem && attempt(() => unlessTooLarge(() => stretchesToOnset(problem, problemAt)));
  if (!problem || !range) return { at, state: 'impossible' };
  const { of, between: [min, max] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY] } = problem.question ?? {};
  const read = ({ value, state }: End): number | undefined =>
    result === of ? Math.min(max, Math.max(min, value)) : state?.results[result];
  const [first, ...rest] = range.toReversed().map(([low, high]) => [read(high), read(low)] as const);
  const more = rest.flatMap(([value, other]): [number, number][] =>
    value === undefined || other === undefined ? [] : [[value, other]],
  );
  return first ? { at, state: 'free', value: first[0], other: first[1], more } : { at, state: 'restless' };
}

/** A result against a given, by the algebra, as it grows point by point. `answer` picks among several, the greatest first. */
export function* sweeping(
  problemAt: (value: number, sought?: number) => Problem,
  result: string,
  [low, high]: readonly [number, number],
  answer = 0,
  whole = false,
): Generator<SweepPoint[]> {
  const read = (at: number): Problem | undefined => attempt(() => problemAt(at));
  const first = read(low) ?? read(high);
  const sample = (at: number): SweepPoint =>
    first?.question ? bandsAt(at, (sought) => problemAt(at, sought), result) : pointAt(at, read(at), result, answer);
  // A very large problem gets a coarser plot. Each point takes up to three solutions, or a whole search for a param.
  const finest = first?.question?.between ? SEARCHED_SAMPLES : SAMPLES;
  const most = first
    ? Math.min(finest, Math.max(2, Math.floor(solutionsAfforded(first) / (first.question?.between ? 30 : 3))))
    : finest;
  const count = whole ? Math.min(most, Math.max(1, Math.round(high - low))) : most;
  const points: SweepPoint[] = [];
  for (let i = 0; i <= count; i++) {
    yield [...(i ? points : [{ at: low, state: 'impossible' as const }]), { at: high, state: 'impossible' }];
    const at = low + ((high - low) * i) / count;
    const [previous, point] = [points.at(-1), sample(whole ? Math.round(at) : Number(at.toPrecision(12)))];
    if (previous && previous.state !== point.state && !whole && most === finest) {
      let [before, after] = [previous, point];
      for (let round = 0; round < (finest < SAMPLES ? SHARPENING / 2 : SHARPENING); round++) {
        const middle = sample((before.at + after.at) / 2);
        if (middle.state === previous.state) before = middle;
        else after = middle;
      }
      points.push(...[before, after].filter((each) => each !== previous && each !== point));
    }
    points.push(point);
  }
  yield points;
}

const STATES = {
  free: '',
  locking: 'self-locking',
  jammed: 'no equilibrium',
  restless: 'never at rest',
  impossible: 'no single answer',
};

export function sweepTable(points: readonly SweepPoint[], across: string, up: string): Cell[][] {
  const banded = points.some(({ other }) => other !== undefined);
  const header = [across, up, ...(banded ? [`${up}, other limit`] : []), 'state'];
  const cell = (value?: number): Cell => (value === undefined || Number.isFinite(value) ? value : 'no limit');
  const rows = points.flatMap(({ at, value, other, more = [], state }) =>
    [[value, other], ...more].map(([upper, lower]) => [
      at,
      cell(upper),
      ...(banded ? [cell(lower)] : []),
      STATES[state],
    ]),
  );
  return [header, ...rows];
}
