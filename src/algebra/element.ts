import { type Force, isMoment, type Load, placeOf } from '../problem/force';
import type { Inputs } from '../problem/machines';
import { type Place, type Problem, type Results, resultOf } from '../problem/model';
import { partOf, type Table } from '../problem/table';
import type { Phrase } from '../text';
import type { Calculation } from './calculation';
import type { Notation, OwnTerm, Term, Turning } from './terms';
import type { Unknowns, Wrench } from './unknowns';
import type { Passage } from './working';

/** What the algebra asks of a kind of force. */
export interface ForceEquations<Own extends Force = Force> {
  /** Takes its variables, and states their limits. */
  wrench(force: Own, unknowns: Unknowns): Wrench;
  /** The size of what is given of it, if that is not its magnitude. */
  load?(force: Own): number;
  /** Its results beyond the usual ones; or undefined, if no friction could give this answer. */
  results?(force: Own, solved: Solved): Results | undefined;
  /** Its moment about its own place, counter-clockwise, in an answer. */
  couple?(force: Own, results: Results): number;
  /** For one with a span: the stretch between two shares of it, added up. */
  integrated?(force: Own, about: Place, shares?: [number, number]): Sums;
  /** How it is written in the sums of forces, and in the sum of moments. */
  terms(force: Own, notation: Notation): OwnTerm[];
  turning?(force: Own, notation: Notation): Omit<Turning, 'force'> | undefined;
  /** What its symbols stand for, and what follows once its terms are known. */
  definitions?(force: Own, notation: Notation): string[];
  sequels?(force: Own, notation: Notation, terms: Term[]): string[];
  /** For one that is on no body: how it relates the forces on its two sides. */
  relation?(force: Own, notation: Notation): string[];
  /** That it is within the limits that it has not reached. */
  checks?(force: Own, notation: Notation): string[];
}

export interface MachineEquations<Own extends Inputs = Inputs> {
  /** Gives its results, with NaN for any that its inputs do not allow; or nothing, if it fails. */
  formula(calculation: Calculation, inputs: Own): Results | undefined;
  /** For one that ties two forces: the ratio of tight to slack. */
  tie?(inputs: Own): number;
}

export interface Equations {
  forces: Table<ForceEquations>;
  machines: Table<MachineEquations>;
  /** For beams, cables and resultants. They are apart so that the app can load them late. */
  studies: {
    calculate?(problem: Problem, results: Results, kinds: Equations): Results;
    working?(problem: Problem, results: Results, kinds: Equations): Passage[];
    remarks?(problem: Problem, results: Results): Phrase[];
  };
}

/** A wrench at one answer, in the file's units. A part that it lacks is zero. */
export type Solved = Record<keyof Wrench, number>;

export interface Sums {
  x: number;
  y: number;
  moment: number;
}

/** The shares of a spread load that come before `limit`, where its ends are at `first` and `second`. */
export function sharesBefore(first: number, second: number, limit: number): [number, number] {
  if (first === second) return [0, Number(first < limit)];
  const cut = Math.min(1, Math.max(0, (limit - first) / (second - first)));
  return second > first ? [0, cut] : [cut, 1];
}

/** A load's components in an answer, and its moment about a point. */
export function sumsOf(kinds: Equations, load: Load, results: Results, about: Place, shares?: [number, number]): Sums {
  const { force, sign } = load;
  const [kind, at] = [partOf(kinds.forces, force), placeOf(load) ?? about];
  const [x, y] = isMoment(force) ? [0, 0] : [resultOf(results, `${force.id}.x`), resultOf(results, `${force.id}.y`)];
  const moment = (at.x - about.x) * y - (at.y - about.y) * x + (kind.couple?.(force, results) ?? 0);
  const own = kind.integrated?.(force, about, shares) ?? { x, y, moment };
  return { x: sign * own.x, y: sign * own.y, moment: sign * own.moment };
}
