import type { Choices } from '../construction/draft/worksheet';
import { drawParamEnd } from '../construction/questions/errors-curve';
import { type DrawnEnd, rangeByConstruction } from '../construction/questions/range';
import { CONSTRUCTIONS } from '../elements';
import { attempt } from '../problem/errors';
import type { Problem } from '../problem/model';
import { askedForce } from '../problem/question';
import { type Pairs, type ProblemAt, withEnds } from './calculated';
import { leewayDrawn } from './routes';
import { DRAWING_GRID, valuesOn } from './search/refine';
import { surveyRest } from './search/stretches';

/** The construction's answer to a question. Undefined where the ways of moving cannot be listed. */
export function drawnRange(problem: Problem, problemAt: ProblemAt, choices: Choices): Pairs<DrawnEnd> | undefined {
  const [between, asked] = [problem.question?.between, askedForce(problem)];
  if (asked) return rangeByConstruction(problem, asked, CONSTRUCTIONS, choices);
  if (!between) return undefined;
  let listed = true;
  const possible = (value: number): Problem | undefined => attempt(() => problemAt(value));
  const survey = surveyRest(
    (value) => {
      const at = possible(value);
      const leeway = at && listed ? leewayDrawn(at) : undefined;
      listed &&= !at || leeway !== undefined;
      return leeway;
    },
    valuesOn(DRAWING_GRID, ...between),
  );
  const drawEnd = (near: number, sense: number): DrawnEnd =>
    Number.isFinite(near)
      ? drawParamEnd(
          possible,
          CONSTRUCTIONS,
          { near, sense, beyond: sense ? survey.zerosBeyond(near, sense) : [] },
          choices,
        )
      : { value: near, rivals: [] };
  return listed ? withEnds(survey.stretches, drawEnd) : undefined;
}
