import { solveByAlgebra } from '../algebra/solve';
import type { Problem } from '../problem/model';
import { remembered } from '../problem/remembered';

/** The most that solving one problem over and over may cost. */
export const MOST_COST = 4;

export const algebraOf = remembered(solveByAlgebra);

/** How many more times a problem like this can be solved while someone waits. */
export const solutionsAfforded = (problem: Problem): number => Math.floor(MOST_COST / algebraOf(problem).cost);
