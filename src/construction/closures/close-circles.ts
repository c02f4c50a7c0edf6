import { closeWithCircles, closeWithEqualSides, closeWithLineAndCircle, closingSide } from '../../../geometry/closure';
import { crossingSine, foot, lineAlong } from '../../../geometry/line';
import { add, distance, leftOf, length, midpoint, step, sub, unit, type Vec } from '../../../geometry/vec';
import { forceList, forceName, type Phrase, say } from '../../text';
import type { Branches, Chain, Draft } from '../draft/draft';
import { CLOSES, findMagnitude, findVector } from '../draft/findings';
import { type Along, type FreeBody, idsOf, loadScale, type Unaimed } from '../draft/free-body';
import { inPolygon, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { endsOf, layKnown, openingOf } from './chain';
import { failWithGap, timesAlong } from './close-lines';
import { measure } from './measure';
import { ruleLine, swingArc } from './rule';

// Closures that need a compass. Each may have no answer, one or two.

const onPanel = (chain: Chain, corners: Vec[]): Vec[] => corners.map((corner) => add(endsOf(chain).start, corner));
const dots = (chain: Chain, corners: Vec[]): Mark[] =>
  onPanel(chain, corners).map((at) => inPolygon(chain.panel, { kind: 'point', at }));

function choiceOf(verb: string, count: number, index: number): Phrase {
  return count > 1
    ? say`They ${verb} at two points; take the ${index ? 'second' : 'first'}.`
    : say`They just touch, at one point.`;
}

export function closeWithLineAndArc(before: Draft, body: FreeBody, along: Along, swing: Unaimed): Branches {
  const base = before.fork();
  const chain = layKnown(base, body);
  const opening = openingOf(body);
  const { start, tip } = endsOf(chain);
  const corners = closeWithLineAndCircle(opening, along.direction, swing.size);
  const nearest = foot(lineAlong(tip, along.direction), start);
  const reach = corners.length ? onPanel(chain, corners) : [nearest];
  ruleLine(base, body, chain, 'tip', along, reach);
  swingArc(base, body, chain, 'start', swing, reach);
  if (corners.length === 0) {
    const text = say`${forceName(swing.force.id)} is too short to reach the line of ${forceName(along.force.id)}. It must be at least ${amount(base, distance(start, nearest), 'force')}.`;
    const end = step(start, unit(sub(nearest, start)), swing.size);
    return [failWithGap(base, body, chain, nearest, end, { code: 'too-short', about: idsOf([swing, along]), text })];
  }
  return corners.map((corner, index) => {
    const draft = base.fork();
    const size = Math.max(loadScale(body), swing.size);
    findMagnitude(draft, along, timesAlong(sub(corner, opening.tip), along.direction), size);
    findVector(draft, swing, sub(opening.start, corner), size);
    if (swing.size > 0) draft.noteCrossing(crossingSine(along.direction, leftOf(corner)), idsOf([along, swing]));
    const lead = choiceOf('cross', corners.length, index);
    return measure(draft, body, chain, [along, swing], {
      lead,
      method: 'A line and a circle',
      marks: dots(chain, corners),
    });
  });
}

function failToMeet(draft: Draft, body: FreeBody, chain: Chain, first: Unaimed, second: Unaimed): Draft {
  const { start, tip } = endsOf(chain);
  const apart = distance(start, tip);
  const short = first.size + second.size < apart;
  const towards = unit(sub(start, tip));
  const from = step(tip, towards, short || first.size > second.size ? first.size : -first.size);
  const to = step(start, towards, short || second.size > first.size ? -second.size : second.size);
  swingArc(draft, body, chain, 'tip', first, [from]);
  swingArc(draft, body, chain, 'start', second, [to]);
  const about = idsOf([first, second]);
  const load = amount(draft, apart, 'force');
  const text = short
    ? say`${forceList(about)} are too short to meet: together they must come to at least ${load}.`
    : say`One circle lies inside the other: ${forceList(about)} may differ by at most ${load}.`;
  return failWithGap(draft, body, chain, from, to, { code: 'too-short', about, text });
}

export function closeWithTwoArcs(before: Draft, body: FreeBody, first: Unaimed, second: Unaimed): Branches {
  const opening = openingOf(body);
  const size = Math.max(loadScale(body), first.size, second.size);
  const sameCircle = length(closingSide(opening)) + Math.abs(first.size - second.size) <= CLOSES * size;
  if (sameCircle) return undefined;
  const base = before.fork();
  const chain = layKnown(base, body);
  const corners = closeWithCircles(opening, first.size, second.size);
  if (corners.length === 0) return [failToMeet(base, body, chain, first, second)];
  swingArc(base, body, chain, 'tip', first, onPanel(chain, corners));
  swingArc(base, body, chain, 'start', second, onPanel(chain, corners));
  return corners.map((corner, index) => {
    const draft = base.fork();
    findVector(draft, first, sub(corner, opening.tip), size);
    findVector(draft, second, sub(opening.start, corner), size);
    draft.noteCrossing(crossingSine(sub(corner, opening.tip), corner), idsOf([first, second]));
    const lead = choiceOf('cross', corners.length, index);
    return measure(draft, body, chain, [first, second], { lead, method: 'Two circles', marks: dots(chain, corners) });
  });
}

/** A cord that pulls twice on one body: once along a known line, once in a direction to be found. */
export function closeWithCord(before: Draft, body: FreeBody, along: Along, tied: Unaimed): Branches {
  const opening = openingOf(body);
  if (length(closingSide(opening)) <= CLOSES * loadScale(body)) return undefined;
  const base = before.fork();
  const chain = layKnown(base, body);
  const { start, tip } = endsOf(chain);
  const corners = closeWithEqualSides(opening, along.direction);
  const about = idsOf([...along.strands, tied]);
  ruleLine(
    base,
    body,
    chain,
    'tip',
    along,
    corners.length ? onPanel(chain, corners) : [step(tip, along.direction, loadScale(body))],
  );
  if (corners.length === 0) {
    const text = say`No tension in the cord ${forceList(about)} closes the polygon: ${forceName(along.force.id)} pulls too far away from the way that is needed. Turn it.`;
    return [failWithGap(base, body, chain, tip, start, { code: 'too-short', about, text })];
  }
  return corners.map((corner) => {
    const draft = base.fork();
    findMagnitude(draft, along, timesAlong(sub(corner, opening.tip), along.direction), loadScale(body));
    findVector(draft, tied, sub(opening.start, corner), loadScale(body));
    const bisector = { through: midpoint(start, tip), along: unit(leftOf(sub(start, tip))) };
    const isosceles = along.strands.length === 1;
    if (isosceles) draft.noteCrossing(crossingSine(bisector.along, along.direction), about);
    const line = inPolygon(chain.panel, { kind: 'line', ...bisector, reach: onPanel(chain, [corner]), role: 'guide' });
    return measure(draft, body, chain, [along, tied], {
      lead: isosceles
        ? say`Draw the perpendicular bisector of the opening, to meet that line.`
        : say`Draw the polygon for a tension of one unit, and enlarge it until it spans the opening.`,
      reason: say`One cord has one tension, so the sides ${forceList(about)} are of equal length.`,
      method: 'Equal sides',
      marks: [...(isosceles ? [line] : []), ...dots(chain, [corner])],
    });
  });
}
