import type { Basis } from '../text';
import { type Force, hasLine, isGiven } from './force';

// What the amounts that are told of a force follow from.

export const sizeBasis = ({ id, magnitude, results, reached }: Force): Basis =>
  typeof magnitude === 'number' && (reached || !results['']?.asked) ? [id, 'magnitude'] : 'found';

/** For its friction angle or circle. A slope that is sought may be that very angle, as the angle of repose is. */
export const frictionBasis = ({ id, friction }: Force): Basis =>
  friction?.mu === '?' ? 'found' : [id, 'friction.mu', 'friction.radius', 'wrap.groove', 'normal'];

/** For the direction of a line that is stated, or that lies on a friction cone. */
export function lineBasis(force: Force): Basis {
  const { id, normal, friction } = force;
  const isOnCone = normal !== undefined && friction?.mu !== '?' && (!friction?.mu || friction.sense);
  return hasLine(force) || isOnCone ? [id, 'angle', 'normal', 'friction.mu'] : 'found';
}

/** For what is measured between forces, such as an arm or a shift. */
export const layoutBasis = (forces: readonly Force[]): Basis =>
  forces.every((force) => isGiven(force) && sizeBasis(force) !== 'found') ? 'layout' : 'found';
