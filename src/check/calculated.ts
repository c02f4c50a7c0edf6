import { stateByAlgebra } from '../algebra/rest/leeway';
import { type End, rangeByAlgebra } from '../algebra/rest/range';
import { EQUATIONS } from '../elements';
import { attempt } from '../problem/errors';
import type { Problem, Question, Results } from '../problem/model';
import { askedForce } from '../problem/question';
import { present } from '../text';
import { foundByAlgebra } from './find';
import { byAlgebra, leewayCalculated } from './routes';
import { ALGEBRA_GRID, valuesOn } from './search/refine';
import { type Stretch, surveyRest } from './search/stretches';

// Answers by the algebra alone, for what needs numbers and no drawing.

export type ProblemAt = (value: number) => Problem;
export type Pairs<T> = (readonly [T, T])[];

export const endsOf = <T extends { value: number }>(stretches: Pairs<T>): T[] =>
  stretches
    .flatMap(([low, high]) => (low.value === high.value ? [low] : [low, high]))
    .filter(({ value }) => Math.abs(value) !== Number.POSITIVE_INFINITY);

/** Each finite end of the stretches, made once if they are a lone value. `sense` is +1 for an upper end. */
export function withEnds<T>(stretches: Stretch[], make: (value: number, sense: number) => T): Pairs<T> {
  return stretches.map(([low, high]) => {
    const last = make(high, low === high ? 0 : 1);
    return [low === high ? last : make(low, -1), last];
  });
}

function calculatedParam({ of, between }: Required<Question>, problemAt: ProblemAt): Pairs<End> {
  const { stretches } = surveyRest(
    (value) => attempt(() => leewayCalculated(problemAt(value))),
    valuesOn(ALGEBRA_GRID, ...between),
  );
  return withEnds(stretches, (value): End => {
    const state = Number.isFinite(value) ? stateByAlgebra(problemAt(value), EQUATIONS) : undefined;
    const found = { [of]: value };
    return {
      value,
      state: state && { ...state, results: { ...found, ...state.results }, example: { ...found, ...state.example } },
    };
  });
}

/** The algebra's answer alone. */
export function calculatedRange(problem: Problem, problemAt: ProblemAt): { stretches: Pairs<End>; ends: End[] } {
  const [question, asked] = [present(problem.question, 'the question'), askedForce(problem)];
  const stretches = asked
    ? rangeByAlgebra(problem, asked, EQUATIONS)
    : calculatedParam({ ...question, between: present(question.between, 'a range') }, problemAt);
  return { stretches, ends: endsOf(stretches) };
}

/** The algebra's answers alone, with the search done if the problem has one. */
export function calculatedAnswers(problemAt: (value?: number) => Problem): Results[] {
  const stated = problemAt();
  const { find } = stated;
  if (stated.question)
    return calculatedRange(stated, problemAt).ends.flatMap(({ state }) => (state ? [state.results] : []));
  return find ? foundByAlgebra(find, problemAt) : byAlgebra(stated).solutions;
}
