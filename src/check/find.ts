import type { Algebra } from '../algebra/solve';
import type { Drawing } from '../construction/draft/steps';
import type { Choices } from '../construction/draft/worksheet';
import { attempt } from '../problem/errors';
import { type Find, type Message, type Problem, type Results, resultOf } from '../problem/model';
import { showAmount } from '../problem/units';
import { amountOf, say, symbolName } from '../text';
import {
  algebraOf,
  byAlgebra,
  byConstruction,
  type LeewayOf,
  leewayCalculated,
  leewayDrawn,
  MOST_COST,
  solutionsAfforded,
} from './routes';
import { ALGEBRA_GRID, DRAWING_GRID, type Grid, valuesOn } from './search/refine';
import { type Root, rootsAmong } from './search/roots';
import { surveyRest } from './search/stretches';
import { reconcile, solveBothWays, type Verdict } from './verdict';

type ProblemAt = (value: number) => Problem;

/** With more roots than this in one range, the result does not depend on the param at all. */
const MAX_ROOTS = 12;

function missOf(find: Find | undefined, results: Results): number {
  const [value = 0, target = 0] = find?.sides(results) ?? [];
  return find?.where.endsWith('.angle') ? ((value - target + 540) % 360) - 180 : value - target;
}

/** Where a route looks: on its grid, and through each band of rest that is too narrow for the grid to show. */
function pointsFor({ between }: Find, problemAt: ProblemAt, grid: Grid, leewayOf: LeewayOf): number[] {
  const [values, [min, max]] = [valuesOn(grid, ...between), between];
  const { stretches } = surveyRest((value) => attempt(() => leewayOf(problemAt(value))), values);
  const narrow = stretches
    .map(([low, high]) => [Math.max(low, min), Math.min(high, max)] as const)
    .filter(([low, high]) => high - low < (max - min) / 4);
  const outside = values.filter((at) => !narrow.some(([low, high]) => at > low && at < high));
  return [...new Set([...outside, ...narrow.flatMap((band) => valuesOn(grid, ...band))])].sort((a, b) => a - b);
}

/** One route's search. Where the problem has several answers, each is followed in turn, lowest first. */
function search(
  find: Find,
  problemAt: ProblemAt,
  [grid, leewayOf]: [Grid, LeewayOf],
  answersOf: (problem: Problem) => Results[],
): { roots: Root[]; values: number[] } {
  const tried = new Map<number, number[]>();
  const missesAt = (value: number): number[] => {
    const misses =
      tried.get(value) ??
      attempt(() => {
        const problem = problemAt(value);
        return answersOf(problem)
          .map((results) => missOf(problem.find, results))
          .sort((a, b) => a - b);
      }) ??
      [];
    tried.set(value, misses);
    return misses;
  };
  const coarse = valuesOn(grid, ...find.between);
  const points = coarse.every((value) => missesAt(value).length) ? coarse : pointsFor(find, problemAt, grid, leewayOf);
  const searches = [rootsAmong((value) => missesAt(value)[0], points)];
  const branches = Math.max(...[...tried.values()].map(({ length }) => length));
  for (let branch = 1; branch < branches; branch++)
    searches.push(rootsAmong((value) => missesAt(value)[branch], points));
  return {
    roots: searches.flatMap(({ roots }) => roots).sort((a, b) => a.at - b.at),
    values: searches.flatMap(({ values }) => values),
  };
}

/** The algebra's search, or undefined if it would take too long. */
function searchByAlgebra(find: Find, problemAt: ProblemAt): ReturnType<typeof search> | undefined {
  let [cost, gaveUp] = [0, false];
  const found = search(find, problemAt, [ALGEBRA_GRID, leewayCalculated], (problem) => {
    if (gaveUp) return [];
    const algebra = byAlgebra(problem);
    cost += algebra.cost;
    gaveUp = cost > MOST_COST || algebra.status === 'invalid';
    return algebra.solutions;
  });
  return gaveUp ? undefined : found;
}

const nearest = <T>(answers: T[], miss: (answer: T) => number): T[] =>
  answers.toSorted((a, b) => Math.abs(miss(a)) - Math.abs(miss(b))).slice(0, 1);

function withSearchStep(
  drawing: Drawing,
  problem: Problem,
  { param, kind, where, whereKind, sides }: Find,
  { at, touching }: Root,
): Drawing {
  const figure = showAmount(sides(drawing.results)[1], whereKind, problem.units);
  // It may be a stated number, or another result.
  const target = Number.isNaN(sides({})[1]) ? amountOf(figure) : figure;
  const step = {
    text: say`Draw the problem for one ${symbolName(param)} after another, closing in until ${symbolName(where)} measures ${target}. That happens at ${symbolName(param)} = ${amountOf(showAmount(at, kind, problem.units))}, which is drawn here.`,
    reason: say`Two drawings that miss on opposite sides have the answer between them.`,
    method: 'Trial and error',
    marks: [],
    bodies: [],
    machine: drawing.steps[0]?.machine,
  };
  return {
    ...drawing,
    steps: [step, ...drawing.steps],
    results: { ...drawing.results, [param]: at },
    misfit: drawing.misfit + (touching ? 1e-7 : 1e-11),
  };
}

function refusal(
  problem: Problem,
  { param, kind, between, where, whereKind, sides }: Find,
  values: number[],
  many: boolean,
): Message {
  const [name, result, target] = [symbolName(param), symbolName(where), sides({})[1]];
  const [low, high] = between.map((end) => showAmount(end, kind, problem.units));
  const amount = (miss: number): string => showAmount(target + miss, whereKind, problem.units);
  const wanted = Number.isNaN(target) ? 'that value' : amount(0);
  if (many)
    return {
      code: 'indeterminate',
      about: [param],
      text: say`${result} is ${wanted} for a whole range of ${name}, so that does not fix ${name}.`,
    };
  const reach = Number.isNaN(target)
    ? []
    : say`: it runs from ${amount(Math.min(...values))} to ${amount(Math.max(...values))}`;
  return {
    code: 'no-root',
    about: [param, where],
    text: say`For no ${name} from ${low ?? ''} to ${high ?? ''} is ${result} ${wanted}${reach}. Try a wider range.`,
  };
}

function algebraAt(problem: Problem, param: string, at: number): Algebra {
  const algebra = byAlgebra(problem);
  const best = nearest(algebra.solutions, (results) => missOf(problem.find, results));
  return { ...algebra, solutions: best.map((results) => ({ ...results, [param]: at })) };
}

/** The algebra's answers to `find`, with no drawing. */
export function foundByAlgebra(find: Find, problemAt: (value?: number) => Problem): Results[] {
  const { roots = [] } = searchByAlgebra(find, problemAt) ?? {};
  return roots.slice(0, MAX_ROOTS).flatMap(({ at }) => algebraAt(problemAt(at), find.param, at).solutions);
}

/** Answers `find`. Each route searches with its own solver, and is compared at the value that it found itself. */
export function findBothWays(stated: Problem, find: Find, resolveAt: ProblemAt, choices: Choices): Verdict {
  const resolved = new Map<number, Problem>();
  const problemAt: ProblemAt = (value) => {
    const problem = resolved.get(value) ?? resolveAt(value);
    resolved.set(value, problem);
    return problem;
  };
  const calculated = solutionsAfforded(stated) > ALGEBRA_GRID.length ? searchByAlgebra(find, problemAt) : undefined;
  if (!calculated) {
    const text = say`The problem is too large to be solved over and over, as a search for ${symbolName(find.param)} needs. Try values of it one at a time.`;
    const messages = [{ code: 'too-many-cases', about: [find.param], text }];
    return { status: 'invalid', solutions: [], messages, rank: algebraOf(stated).rank };
  }
  const many = calculated.roots.length > MAX_ROOTS;
  if (calculated.roots.length === 0 || many) {
    const asStated = solveBothWays(stated, choices);
    const shown = { ...asStated, solutions: [], setback: asStated.solutions[0]?.drawing ?? asStated.setback };
    const nowhere = say`The problem has no single answer for any ${symbolName(find.param)} in the range.`;
    if (calculated.values.length === 0 && asStated.status !== 'solved')
      return { ...shown, messages: [...asStated.messages, { code: 'no-root', about: [find.param], text: nowhere }] };
    const message = calculated.values.length
      ? refusal(stated, find, calculated.values, many)
      : { code: 'no-root', about: [find.param], text: nowhere };
    return { ...shown, status: many ? 'indeterminate' : 'no-equilibrium', messages: [message] };
  }

  let undecided = false;
  const drawn = search(find, problemAt, [DRAWING_GRID, leewayDrawn], (problem) => {
    const construction = byConstruction(problem, { silent: true });
    undecided ||= construction.undecided;
    return construction.answers.map(({ results }) => results);
  });
  const answers = drawn.roots.flatMap((root) => {
    const problem = problemAt(root.at);
    const best = nearest(byConstruction(problem, choices).answers, ({ results }) => missOf(problem.find, results));
    return best.map((drawing) => withSearchStep(drawing, problem, problem.find ?? find, root));
  });
  const algebras = calculated.roots.map(({ at }) => algebraAt(problemAt(at), find.param, at));
  const algebra = {
    ...(algebras[0] ?? byAlgebra(stated)),
    solutions: algebras.flatMap(({ solutions }) => solutions),
  };
  const verdict = reconcile(stated, { answers, undecided }, algebra);
  return {
    ...verdict,
    solutions: verdict.solutions.map((solution) => ({
      ...solution,
      problem: problemAt(resultOf(solution.algebraic, find.param)),
    })),
  };
}
