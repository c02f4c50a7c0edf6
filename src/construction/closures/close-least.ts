import { closeWithShortest, closingSide } from '../../../geometry/closure';
import { add, direction, dot, type ForceVec, length, ORIGIN, scale, sub } from '../../../geometry/vec';
import { forceName, say } from '../../text';
import type { Branches, Draft } from '../draft/draft';
import { findMagnitude, findVector, timesAlong } from '../draft/findings';
import { type Along, type FreeBody, loadScale, type Unaimed } from '../draft/free-body';
import { type ForceShape, inPolygon } from '../draft/steps';
import { layKnown, openingOf } from './chain';
import { layingOf } from './laying';
import { measure } from './measure';
import { ruleLine } from './rule';

const METHOD = 'The least force';

export function closeWithLeast(before: Draft, body: FreeBody, along: Along, least: Unaimed): Branches {
  const draft = before.fork();
  const chain = layKnown(draft, body);
  const opening = openingOf(body);
  const { start, tip } = chain;
  const free = timesAlong(sub(closeWithShortest(opening, along.direction), opening.tip), along.direction);
  const liftsOff = free < 0 && (draft.element(along.force).oneWay || draft.aims.has(along.force.id));
  const span = scale(along.direction, liftsOff ? 0 : free);
  const corner = add(tip, span);
  findMagnitude(draft, along, liftsOff ? 0 : free, loadScale(body));
  findVector(draft, least, sub(closingSide(opening), span), loadScale(body));
  const { ends, pair, at } = layingOf(draft, body, along, least);
  ruleLine(draft, body, ends[0], along, [at(corner)]);
  const far = `the ${ends[1]}`;
  const [name, other] = [forceName(least.force.id), forceName(along.force.id)];
  const square: ForceShape = {
    kind: 'square',
    at: at(corner),
    first: sub(at(tip), at(corner)),
    second: sub(at(start), at(corner)),
  };
  const how = liftsOff
    ? {
        lead: say`The perpendicular from ${far} falls where ${other} would be reversed, so go straight back from the tip.`,
        reason: say`${other} acts only one way. The least force takes the whole load and leaves it idle.`,
      }
    : {
        lead: say`Drop a perpendicular from ${far} onto that line.`,
        reason: say`Any side from the line of ${other} to ${far} would close the polygon. The perpendicular is the shortest, so it is the least ${name}.`,
        marks: [inPolygon(chain.panel, square)],
      };
  return [measure(draft, body, chain, pair, { ...how, either: pair, method: METHOD })];
}

/** The least force that keeps a body at rest on a rough surface: the way from the cone to the start. */
export function closeWithLeastToCone(before: Draft, body: FreeBody, reaction: Unaimed, least: Unaimed): Branches {
  const { force } = reaction;
  const { cone } = before.element(force);
  if (!cone) return undefined;
  const draft = before.fork();
  const chain = layKnown(draft, body);
  const opening = openingOf(body);
  const needed = closingSide(opening);
  const { axis, phi, double } = cone;
  const normal = axis + (double && dot(needed, direction(axis)) < 0 ? 180 : 0);
  const inside = dot(needed, direction(normal)) >= length(needed) * direction(phi).x;
  const feet = [normal + phi, normal - phi].map(direction).map((edge): ForceVec => {
    const span = sub(closeWithShortest(opening, edge), opening.tip);
    return dot(span, edge) > 0 ? span : ORIGIN;
  });
  const [span = ORIGIN] = inside ? [needed] : feet.sort((a, b) => length(b) - length(a));
  findVector(draft, reaction, span, loadScale(body));
  findVector(draft, least, sub(needed, span), loadScale(body));
  const lead = inside
    ? say`Draw the friction cone from the last tip. The start lies inside it, so no force is needed.`
    : say`Draw the friction cone from the last tip, and drop a perpendicular from the start onto its nearer edge.`;
  const reason = say`${forceName(force.id)} may lie anywhere in its cone, so ${forceName(least.force.id)} has only to span what is left.`;
  return [measure(draft, body, chain, [reaction, least], { lead, reason, method: METHOD })];
}
