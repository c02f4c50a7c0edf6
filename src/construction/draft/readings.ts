import { angleOf, direction, dot, leftOf, length, ORIGIN, type Vec, wrapAngle } from '../../../geometry/vec';
import type { Contact, Force, PinFriction, Results } from '../../problem/model';
import { forceResults } from '../../problem/results';
import type { Draft } from './draft';
import { signedSize, snapped } from './findings';
import { circleRadius, coneEdge } from './friction';

function contactReadings(contact: Contact, vector: Vec): Results {
  const normal = direction(contact.normal);
  const size = length(vector);
  const [N = 0, F = 0] = [normal, leftOf(normal)].map((axis) => Math.abs(snapped(dot(vector, axis), size)));
  if (size > 0) return { N, F, mu: F / N };
  const edge = coneEdge(contact);
  return { N, F, mu: edge ? Number(contact.mu) : 0, angle: angleOf(edge ?? normal) };
}

function pinReadings(friction: PinFriction, size: number, moment: number): Results {
  if (friction.mu !== '?') {
    const circle = circleRadius(friction, friction.mu);
    return { circle, moment: circle * size, mu: friction.mu };
  }
  const circle = moment === 0 ? 0 : Math.abs(moment) / size;
  const share = circle / friction.radius;
  return { circle, moment: Math.abs(moment), mu: friction.smallAngle ? share : Math.tan(Math.asin(share)) };
}

function readingsOf(draft: Draft, force: Force): Results {
  const size = signedSize(draft, force);
  if (force.type === 'couple') return { '': size };
  const vector = draft.vectors.get(force.id) ?? ORIGIN;
  const angle =
    force.type === 'force' && force.angle !== '?' ? wrapAngle(force.angle) : length(vector) && angleOf(vector);
  const common = { '': size, angle, x: vector.x + 0, y: vector.y + 0 };
  if (force.type === 'contact') return { ...common, ...contactReadings(force, vector) };
  if (force.type === 'force') return common;
  return force.friction
    ? { ...common, ...pinReadings(force.friction, length(vector), draft.moments.get(force.id) ?? 0) }
    : common;
}

/** Every result that the drawing has given so far, as measured off it. */
export function readOff(draft: Draft): Results {
  const results: Results = {};
  for (const force of draft.setting.problem.forces) {
    if (!(force.type === 'couple' ? draft.moments : draft.vectors).has(force.id)) continue;
    const readings = readingsOf(draft, force);
    for (const { name, part } of forceResults(force)) {
      const value = readings[part];
      if (value !== undefined && Number.isFinite(value)) results[name] = value;
    }
  }
  return Object.assign(results, draft.readings);
}
