import type { Contact, Force, PinFriction, Results } from '../problem/model';
import { forceResults } from '../problem/results';
import type { Space } from './space';
import { atan, bearing, principal } from './trig';
import { frictionArm, frictionSense, type Unknowns } from './unknowns';

type Parts = Record<string, number>;

function contactParts(contact: Contact, along: number, across: number): Parts | undefined {
  const [N, F] = [Math.abs(along), Math.abs(across)];
  if (N === 0 && F > 0) return undefined;
  const sliding = contact.mu !== '?' && contact.slip !== undefined ? contact.mu : undefined;
  const mu = sliding ?? (N === 0 ? 0 : F / N);
  const idleAngle = principal(contact.normal + (sliding ? frictionSense(contact) * atan(sliding) : 0));
  return { N, F, mu, ...(N === 0 ? { angle: idleAngle } : {}) };
}

function pinParts(friction: PinFriction, reaction: number, solvedMoment: number): Parts | undefined {
  const { mu, radius, smallAngle } = friction;
  if (mu !== '?') {
    const circle = frictionArm(friction, mu);
    return { circle, moment: circle * reaction, mu };
  }
  const moment = Math.abs(solvedMoment);
  const circle = moment === 0 ? 0 : moment / reaction;
  if (!Number.isFinite(circle) || (!smallAngle && circle >= radius)) return undefined;
  return { circle, moment, mu: smallAngle ? circle / radius : circle / Math.sqrt(radius ** 2 - circle ** 2) };
}

function partsOf(force: Force, space: Space, unknowns: Unknowns): Parts | undefined {
  const wrench = unknowns.wrenches.get(force.id);
  if (!wrench) return {};
  const [x = 0, y = 0, along = 0, across = 0, turning = 0] = [
    wrench.x,
    wrench.y,
    wrench.along,
    wrench.across,
    wrench.moment,
  ].map((form) => (form ? space.valueOf(form) * unknowns.unitForce + 0 : 0));
  const moment = turning * unknowns.unitLength;
  const vector = { '': Math.hypot(x, y), angle: bearing(x, y), x, y };
  if (force.type === 'couple') return { '': moment };
  if (force.type === 'force')
    return force.angle === '?' ? vector : { ...vector, '': along, angle: principal(force.angle) };
  if (force.type === 'pin' && !force.friction) return vector;
  const extra =
    force.type === 'contact'
      ? contactParts(force, along, across)
      : force.friction && pinParts(force.friction, vector[''], moment);
  return extra && { ...vector, ...extra };
}

/** The results at one solution, or the id of a contact or pin that no coefficient of friction could hold. */
export function resultsAt(space: Space, forces: readonly Force[], unknowns: Unknowns): Results | string {
  const results: Results = {};
  for (const force of forces) {
    const parts = partsOf(force, space, unknowns);
    if (!parts) return force.id;
    for (const { name, part } of forceResults(force)) {
      const value = parts[part];
      if (value !== undefined) results[name] = value;
    }
  }
  return results;
}
