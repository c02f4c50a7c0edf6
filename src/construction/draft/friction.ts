import type { SensedCircle } from '../../../geometry/tangent';
import { cross, direction, ORIGIN, RADIANS, type Vec } from '../../../geometry/vec';
import type { Contact, Force, PinFriction } from '../../problem/model';

export const frictionAngle = (mu: number): number => Math.atan(mu) / RADIANS;

/** +1 if a slipping contact's reaction leans counter-clockwise from its normal, which is away from the slip. */
export function leanOf(contact: Contact): number {
  return cross(direction(contact.normal), direction(contact.slip ?? 0)) > 0 ? -1 : 1;
}

/** The edge of the cone that the reaction lies on, if the file settles that. `far` is a guide's other side. */
export function coneEdge(contact: Contact, far = false): Vec | undefined {
  if (contact.mu === '?' || (contact.mu > 0 && contact.slip === undefined)) return undefined;
  const lean = leanOf(contact) * frictionAngle(contact.mu);
  return direction(far ? contact.normal + 180 - lean : contact.normal + lean);
}

export function circleRadius({ radius, smallAngle }: PinFriction, mu: number): number {
  const phi = Math.atan(mu);
  return radius * (smallAngle ? Math.tan(phi) : Math.sin(phi));
}

/** +1 if the reaction passes its pin counter-clockwise, which resists a clockwise turn. */
export const passingSense = ({ turn }: PinFriction): number => (turn === 'ccw' ? -1 : 1);

/** A pin's friction circle as its `on` body feels it, if it has one of known size. */
export function frictionCircle(force: Force): SensedCircle | undefined {
  if (force.type !== 'pin' || !force.friction) return undefined;
  const { mu } = force.friction;
  if (mu === '?' || mu === 0) return undefined;
  return { centre: force.at ?? ORIGIN, arm: passingSense(force.friction) * circleRadius(force.friction, mu) };
}

export const seeksCircle = (force: Force): boolean => force.type === 'pin' && force.friction?.mu === '?';
