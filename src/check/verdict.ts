import type { Algebra, Rank } from '../algebra/solve';
import type { Construction } from '../construction/construct';
import { WRONG_GUESS } from '../construction/draft/admissible';
import { UNDECIDED } from '../construction/draft/draft';
import type { Drawing } from '../construction/draft/steps';
import type { Choices } from '../construction/draft/worksheet';
import { type DrawnEnd, rangeByConstruction } from '../construction/questions/range';
import { restByConstruction } from '../construction/questions/standing';
import { CONSTRUCTIONS } from '../elements';
import type { States } from '../problem/force';
import type { Message, Problem, Results } from '../problem/model';
import { asking, effortOf, isAskable } from '../problem/question';
import { hasFreedom } from '../problem/states';
import { forceList, forceName, formatAngle, formatNumber, say } from '../text';
import { compare, type Difference } from './compare';
import { diagnoseJam } from './jam';
import type { RestRange } from './question';
import { algebraOf, byConstruction } from './routes';
import type { Standing } from './standing';
import { diagnoseTruss } from './truss';

export interface Solution {
  algebraic: Results;
  /** One whole set of results, where the answer leaves some open. */
  example?: Results;
  /** At an end of a range: the limits that are reached, and the other ways that were tried. */
  states?: States;
  rivals?: DrawnEnd['rivals'];
  /** The problem at the value found, and at those limits. */
  problem?: Problem;
  /** Missing where no construction is known, or where it did not find this answer. */
  drawing?: Drawing;
  differences: Difference[];
  agree: boolean | null;
}

export interface Verdict {
  status: Algebra['status'];
  solutions: Solution[];
  /** What to draw when there is no answer to draw. */
  setback?: Drawing;
  messages: Message[];
  rank: Rank;
  /** The answer to a question. */
  range?: RestRange;
  /** What statics alone allows, where that reaches past the value at which motion can start. */
  wedged?: Verdict;
  /** With every load known and friction free: whether it holds, and if not how it moves. */
  standing?: Standing;
}

export const DISAGREEMENT = 'disagreement';

/** Lines that cross at less than 3° move their meeting point twenty times as far as the pencil slips. */
const GLANCING = Math.sin((3 * Math.PI) / 180);

const worst = (differences: Difference[]): number =>
  Math.max(0, ...differences.map(({ agrees, relative }) => (agrees ? 0 : relative || 1)));

/** Pairs each drawing with the root nearest to it, in the drawings' order. */
function pairUp(problem: Problem, construction: Construction, algebra: Algebra): Solution[] {
  const pairs = construction.answers
    .flatMap((drawing) =>
      algebra.solutions.map((algebraic) => {
        const differences = compare(problem, drawing, algebraic, algebra.misfit);
        return { drawing, algebraic, differences, agree: differences.every(({ agrees }) => agrees) };
      }),
    )
    .sort((a, b) => worst(a.differences) - worst(b.differences));
  const matched: typeof pairs = [];
  for (const pair of pairs) {
    if (!matched.some(({ drawing, algebraic }) => drawing === pair.drawing || algebraic === pair.algebraic))
      matched.push(pair);
  }
  matched.sort((a, b) => construction.answers.indexOf(a.drawing) - construction.answers.indexOf(b.drawing));
  const undrawn = algebra.solutions.filter((root) => !matched.some(({ algebraic }) => algebraic === root));
  return [
    ...matched,
    ...undrawn.map((algebraic) => ({ algebraic, differences: [], agree: construction.undecided ? null : false })),
  ];
}

function remarksOn({ drawing, differences, agree }: Solution): Message[] {
  if (agree === null) {
    const text = say`No construction is known for this problem, so the answer comes from the algebra alone and has not been checked.`;
    return [{ code: 'no-construction', about: [], text }];
  }
  if (!drawing)
    return [
      {
        code: DISAGREEMENT,
        about: [],
        text: say`The algebra finds an answer that the drawing does not. Trust neither until you have checked by hand.`,
      },
    ];
  const remarks: Message[] = [];
  const odd = differences.filter(({ agrees }) => !agrees);
  const [first] = odd;
  if (first) {
    const text = say`The drawing and the algebra disagree: ${forceName(first.owner)}${first.part && `.${first.part}`} is ${formatNumber(first.drawn, 12)} drawn, but ${formatNumber(first.calculated, 12)} calculated. Trust neither until you have checked by hand.`;
    remarks.push({ code: DISAGREEMENT, about: [...new Set(odd.map(({ owner }) => owner))], text });
  }
  const { sine, about } = drawing.weakest;
  if (sine < GLANCING) {
    const crossing =
      sine < 1e-7 ? 'only just touch' : `cross at only ${formatAngle((Math.asin(sine) * 180) / Math.PI)}`;
    const text = say`A drawing on paper would be unreliable here: the lines that give ${forceList(about)} ${crossing}, as they do near a jam. A slip of the pencil, or a small change in a given, changes the answer a great deal.`;
    remarks.push({ code: 'ill-conditioned', about, text });
  }
  return remarks;
}

export function remarksOnAll(solutions: Solution[]): Message[] {
  const remarks = solutions.flatMap(remarksOn);
  return remarks.filter((remark, i) => remarks.findIndex(({ code }) => code === remark.code) === i);
}

/** Sets the two routes side by side. The status is the algebra's, since only it sees the whole system at once. */
export function reconcile(problem: Problem, construction: Construction, algebra: Algebra): Verdict {
  const { status, rank } = algebra;
  const solutions = pairUp(problem, construction, algebra).map((solution) => ({
    ...solution,
    example: algebra.example,
  }));
  const messages = remarksOnAll(solutions);
  const drawn = construction.answers.length;
  if (drawn > solutions.length && !(status === 'indeterminate' && construction.undecided)) {
    messages.push({
      code: DISAGREEMENT,
      about: [],
      text: say`The drawing finds an answer that the algebra does not. Trust neither until you have checked by hand.`,
    });
  }
  const failure = construction.setback?.failure;
  if (status === 'no-equilibrium' && failure && failure.code !== UNDECIDED) messages.push(failure);
  return {
    status,
    rank,
    solutions,
    setback: construction.setback ?? construction.answers[0],
    messages: [...messages, ...algebra.messages],
  };
}

/** Where faces or free friction leave a drawing undecided, the ways of moving may single one out. */
function drawnSomehow(problem: Problem, choices?: Choices): Construction {
  const construction = byConstruction(problem, choices);
  if (construction.answers.length || !construction.undecided || !hasFreedom(problem)) return construction;
  const effort = effortOf(problem);
  const [stretch] =
    (effort && isAskable(effort) && rangeByConstruction(asking(problem, effort), effort, CONSTRUCTIONS, choices)) || [];
  const lone = stretch?.[0] === stretch?.[1] ? stretch?.[0].governing?.drawing : undefined;
  const drawing = stretch ? lone : restByConstruction(problem, CONSTRUCTIONS, choices);
  return drawing ? { answers: [drawing], undecided: true } : construction;
}

export function solveBothWays(problem: Problem, choices?: Choices): Verdict {
  const algebra = algebraOf(problem);
  // Where the algebra has given up, the drawing has as many cases to try, and nothing to be checked against.
  if (algebra.status === 'invalid') return reconcile(problem, { answers: [], undecided: true }, algebra);
  const verdict = reconcile(
    problem,
    algebra.status === 'solved' ? drawnSomehow(problem, choices) : byConstruction(problem, choices),
    algebra,
  );
  const [first] = verdict.messages;
  const jam =
    first?.code === 'pulls' || first?.code === 'pushes' || first?.code === WRONG_GUESS
      ? diagnoseJam(problem, first.about)
      : undefined;
  const cause = jam ?? diagnoseTruss(problem, verdict);
  return cause ? { ...verdict, messages: [cause, ...verdict.messages] } : verdict;
}
