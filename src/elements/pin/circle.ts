import type { SensedCircle } from '../../../geometry/tangent';
import { type InSpace, ORIGIN } from '../../../geometry/vec';
import type { Force } from '../../problem/force';
import { isPin, type PinFriction } from './schema';

// The friction circle as the construction draws it. The algebra works out its own.

export function circleRadius({ radius, smallAngle }: PinFriction, mu: number): number {
  const phi = Math.atan(mu);
  return radius * (smallAngle ? Math.tan(phi) : Math.sin(phi));
}

/** The friction circle, if it is of known size. The reaction passes it against the turn. */
export function frictionCircle(force: Force): SensedCircle<InSpace> | undefined {
  const friction = isPin(force) ? force.friction : undefined;
  if (!friction?.mu || friction.mu === '?' || !friction.sense) return undefined;
  return { centre: force.at ?? ORIGIN, arm: -friction.sense * circleRadius(friction, friction.mu) };
}
