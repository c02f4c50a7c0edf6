import { RADIANS } from '../../geometry/vec';
import { unlessTooLarge } from '../algebra/budget';
import { leewayByAlgebra } from '../algebra/rest/leeway';
import type { End } from '../algebra/rest/range';
import type { Choices } from '../construction/draft/worksheet';
import type { DrawnEnd } from '../construction/questions/range';
import { restByConstruction } from '../construction/questions/standing';
import { CONSTRUCTIONS, EQUATIONS } from '../elements';
import { type Cord, isWrap } from '../problem/cord';
import { type Force, isGiven, isMoment } from '../problem/force';
import { type Message, type Problem, type Question, type Results, resultOf } from '../problem/model';
import { askedForce } from '../problem/question';
import { doAlike, hasFreedom, withStates } from '../problem/states';
import { showAmount } from '../problem/units';
import { forceName, type Phrase, present, say, symbolName } from '../text';
import { calculatedRange, endsOf, type Pairs, type ProblemAt } from './calculated';
import { compare } from './compare';
import { drawnRange } from './drawn';
import { withOnsets } from './onset';
import { algebraOf } from './routes';
import type { Stretch } from './search/stretches';
import { DISAGREEMENT, remarksOnAll, type Solution, solveBothWays, type Verdict } from './verdict';

/** Every value of what is asked at which the bodies can rest, by both routes. */
export interface RestRange extends Question {
  /** Null where no construction is known. */
  graphical: Stretch[] | null;
  algebraic: Stretch[];
  agree: boolean | null;
}

const valuesOf = (stretches: Pairs<{ value: number }>): Stretch[] =>
  stretches.map(([low, high]) => [low.value + 0, high.value + 0]);

function solutionAt(problem: Problem, { state, value }: End, drawn: DrawnEnd | undefined, isLone: boolean): Solution {
  const { of, between } = present(problem.question, 'the question');
  const { results = { [of]: value }, states = new Map(), example } = state ?? {};
  const known = { algebraic: results, example, states, problem: withStates(problem, states) };
  if (!drawn?.governing) return { ...known, differences: [], agree: null };
  const { drawing } = drawn.governing;
  // Each route finds a param for itself, so the two draw and calculate at values that differ in their last digits.
  const differences = compare(problem, drawing, results, between ? (isLone ? 1e-8 : 1e-10) : 1e-12);

  return {
    ...known,
    drawing,
    differences,
    rivals: drawn.rivals,
    agree: doAlike(problem, states, drawn.governing.states) && differences.every(({ agrees }) => agrees),
  };
}

const shapeOf = (stretches: Stretch[]): string =>
  String(
    stretches.map(([low, high]) => [
      low === high,
      ...[low, high].map((end) => Math.abs(end) === Number.POSITIVE_INFINITY),
    ]),
  );

function noValue({ question, units }: Problem): Message {
  const { of, kind, between } = present(question, 'the question');
  const [low, high] = between?.map((end) => showAmount(end, kind, units)) ?? [];
  const text =
    low && high
      ? say`No ${symbolName(of)} from ${low} to ${high} lets it rest.`
      : say`No value of ${forceName(of)} lets it rest.`;
  return { code: 'no-range', about: [of], text };
}

/** With every sense given and nothing free, the question has the plain problem's answers, each a lone value. */
function loneValues(problem: Problem, { id }: Force, choices: Choices): Verdict {
  const verdict = solveBothWays(problem, choices);
  const solutions = verdict.solutions
    .map((solution) => {
      const idle = problem.forces.filter((force) => !isGiven(force) && solution.algebraic[force.id] === 0);
      return { ...solution, states: new Map(idle.map((force) => [force.id, { idle: true }])) };
    })
    .sort((a, b) => resultOf(a.algebraic, id) - resultOf(b.algebraic, id));
  const lone = (all: (Results | undefined)[]): Stretch[] =>
    [...new Set(all.flatMap((results) => results?.[id] ?? []))].map((value) => [value, value]);
  const drawn = solutions.every(({ agree }) => agree !== null);
  const range = {
    ...present(problem.question, 'the question'),
    algebraic: lone(solutions.map(({ algebraic }) => algebraic)),
    graphical: drawn ? lone(solutions.map(({ drawing }) => drawing?.results)) : null,
    agree: drawn ? !verdict.messages.some(({ code }) => code === DISAGREEMENT) : null,
  };
  return { ...verdict, solutions, range };
}

function refusal(problem: Problem, text: Phrase): Verdict {
  const messages = [{ code: 'too-many-cases', about: [String(problem.question?.of)], text }];
  return { status: 'invalid', solutions: [], messages, rank: algebraOf(problem).rank };
}

/** Past this μβ, the slack side of a wrap that is free to slip either way is lost in the rounding of the tight side. */
const MOST_FREE_GRIP = Math.log(5e7);

const freeGrip = ({ forces }: Problem, cord: Cord): number =>
  forces
    .filter(isWrap)
    .filter(({ wrap, friction }) => wrap.cord === cord && friction && !friction.sense)
    .reduce(
      (total, { wrap, friction }) =>
        total + (Number(friction?.mu) * wrap.angle * RADIANS) / Math.sin((wrap.groove * RADIANS) / 2),
      0,
    );

/** The two routes' stretches, compared. */
function verdictOn(
  problem: Problem,
  problemAt: ProblemAt,
  [calculated, drawn]: [Pairs<End>, Pairs<DrawnEnd> | undefined],
  choices: Choices,
): Verdict {
  const [question, asked] = [present(problem.question, 'the question'), askedForce(problem)];
  const algebraic = valuesOf(calculated);
  const graphical = drawn && !valuesOf(drawn).flat().some(Number.isNaN) ? valuesOf(drawn) : null;
  const matches = drawn !== undefined && endsOf(drawn).length === endsOf(calculated).length;
  const solutions = endsOf(calculated).map((end, i) => {
    const isLone = algebraic.some(([low, high]) => low === high && low === end.value);
    return solutionAt(asked ? problem : problemAt(end.value), end, matches ? endsOf(drawn)[i] : undefined, isLone);
  });
  const agree = graphical && shapeOf(graphical) === shapeOf(algebraic) && solutions.every((solution) => solution.agree);
  const messages = [
    ...remarksOnAll(agree === null && !solutions.length ? [UNDRAWN] : solutions),
    ...(algebraic.length ? [] : [noValue(problem)]),
  ];
  if (agree === false && !messages.some(({ code }) => code === DISAGREEMENT))
    messages.unshift({
      code: DISAGREEMENT,
      about: [question.of],
      text: say`The drawing and the algebra disagree about how it gives way. Trust neither until you have checked by hand.`,
    });
  const status = algebraic.length ? 'solved' : 'no-equilibrium';
  const setback = solutions.length ? undefined : restByConstruction(problem, CONSTRUCTIONS, choices);
  return {
    status,
    solutions,
    setback,
    messages,
    rank: algebraOf(problem).rank,
    range: { ...question, graphical, algebraic, agree },
  };
}

/** Each route answers the question for itself. The status is the algebra's. */
export function answerBothWays(problem: Problem, problemAt: ProblemAt, choices: Choices = {}): Verdict {
  const [asked, plain] = [askedForce(problem), algebraOf(problem)];
  if (asked && !hasFreedom(problem) && plain.status !== 'indeterminate') return loneValues(problem, asked, choices);
  const gripping =
    asked && problem.forces.find(({ wrap }) => wrap && freeGrip(problem, wrap.cord) > MOST_FREE_GRIP)?.wrap;
  if (gripping)
    return refusal(
      problem,
      say`Friction can change the tension in ${gripping.cord.name} more than 50 million times, which is too much for a range. Say which way it is about to slip.`,
    );
  const swinging =
    asked &&
    problem.forces.find(
      (force) =>
        force.angle === '?' && !isMoment(force) && (typeof force.magnitude === 'number' || force.cord !== force.id),
    );
  if (swinging) return refusal(problem, say`A range needs the direction of ${forceName(swinging.id)}. Give its angle.`);
  const calculated =
    unlessTooLarge(() => leewayByAlgebra(problem, EQUATIONS) ?? true) && calculatedRange(problem, problemAt);
  if (!calculated)
    return refusal(
      problem,
      say`There are too many two-sided guides for every side to be tried. Make some of them one-sided.`,
    );
  const drawn = drawnRange(problem, problemAt, choices);
  const resting = verdictOn(problem, problemAt, [calculated.stretches, drawn], choices);
  const sooner = drawn && withOnsets(problem, problemAt, [calculated.stretches, drawn], choices);
  return sooner ? { ...verdictOn(problem, problemAt, sooner, choices), wedged: resting } : resting;
}

const UNDRAWN: Solution = { algebraic: {}, differences: [], agree: null };

/** Whether the bodies rest with the effort taken away. */
export const isSelfLocking = ({ algebraic }: RestRange): boolean =>
  algebraic.some(([low, high]) => low <= 0 && high >= 0);
