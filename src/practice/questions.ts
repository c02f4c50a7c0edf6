import type { Drawing } from '../construction/draft/steps';
import { type Force, hasLine, isMember, isMoment } from '../problem/force';
import { resultOf } from '../problem/model';
import { type ResultName, resultLabel } from '../problem/results';
import { capitalised } from '../text';
import type { Question } from './tasks';

export const ANGLES = 'Counter-clockwise from the right, to the way that the arrow points.';
const TURNS = 'Counter-clockwise is positive.';

/** How the sign of a force's size is reckoned, if it has one. */
export function conventionOf(force: Force): string | undefined {
  if (isMoment(force)) return TURNS;
  if (isMember(force) || force.results['']?.axial) return 'Tension is positive, and compression negative.';
  return hasLine(force) && !force.cable ? 'Positive the way that its arrow points in the figure.' : undefined;
}

function conventionFor({ force, part }: ResultName): string | undefined {
  if (part === 'angle' || part === 'direction') return ANGLES;
  if (part === 'turning' || (part === 'moment' && force?.fastens === 'body')) return TURNS;
  return force && part === '' ? conventionOf(force) : undefined;
}

export function questionOn(result: ResultName, { results }: Drawing): Question {
  const [{ name, kind, part }, convention] = [result, conventionFor(result)];
  const value = resultOf(results, name);
  const unsigned = !convention && (kind === 'moment' || part === 'shear' || (kind === 'force' && value < 0));
  const label = capitalised(resultLabel(result));
  return { name, label, kind, value, unsigned, convention: unsigned ? 'Either sign will do.' : convention };
}
