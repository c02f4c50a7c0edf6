import { unlessTooLarge } from '../algebra/budget';
import { leewayByAlgebra } from '../algebra/rest/leeway';
import { type Algebra, solveByAlgebra } from '../algebra/solve';
import { type Construction, construct } from '../construction/construct';
import type { Choices } from '../construction/draft/worksheet';
import { leewayByConstruction } from '../construction/questions/standing';
import { CONSTRUCTIONS, EQUATIONS } from '../elements';
import type { Leeway, Problem } from '../problem/model';
import { remembered } from '../problem/remembered';

// Each route is handed its own table of the elements, and sees nothing of the other's.

/** The most that solving one problem over and over may cost. */
export const MOST_COST = 4;

export const byConstruction = (problem: Problem, choices?: Choices): Construction =>
  construct(problem, CONSTRUCTIONS, choices);
export const byAlgebra = (problem: Problem): Algebra => solveByAlgebra(problem, EQUATIONS);
export const algebraOf = remembered(byAlgebra);

/** How many more times a problem like this can be solved while someone waits. */
export const solutionsAfforded = (problem: Problem): number => Math.floor(MOST_COST / algebraOf(problem).cost);

export type LeewayOf = (problem: Problem) => Leeway | undefined;

export const leewayDrawn: LeewayOf = (problem) => leewayByConstruction(problem, CONSTRUCTIONS);
export const leewayCalculated: LeewayOf = (problem) => unlessTooLarge(() => leewayByAlgebra(problem, EQUATIONS));
