import { closeWithCircles, closeWithEqualSides, closeWithLineAndCircle, closingSide } from '../../../geometry/closure';
import { crossingSine, foot, lineAlong } from '../../../geometry/line';
import { add, distance, type ForceVec, leftOf, length, midpoint, ORIGIN, step, sub, unit } from '../../../geometry/vec';
import { forceList, forceName, say } from '../../text';
import type { Branches, Chain, Draft } from '../draft/draft';
import { CLOSES, findPair } from '../draft/findings';
import { type Along, type FreeBody, idsOf, loadScale, type Unaimed } from '../draft/free-body';
import { pointAt, ruledLine } from '../draft/shapes';
import { inPolygon, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { layKnown, openingOf } from './chain';
import { failWithGap } from './close-lines';
import { type Laying, layingOf } from './laying';
import { type Measuring, measure } from './measure';
import { ruleLine, swingArc } from './rule';

// Closures that need a compass. Each may have no answer, one or two.

const onPanel = (chain: Chain, { at }: Laying, corners: ForceVec[]): ForceVec[] =>
  corners.map((corner) => at(add(chain.start, corner)));
const dots = (chain: Chain, corners: ForceVec[]): Mark[] => corners.map((at) => inPolygon(chain.panel, pointAt(at)));

function choiceOf(chain: Chain, laying: Laying, worked: ForceVec[], index: number, method: string): Measuring {
  const corners = onPanel(chain, laying, worked);
  const [own = ORIGIN, other = ORIGIN] = index ? corners.toReversed() : corners;
  const { x, y } = sub(own, other);
  const which =
    Math.abs(x) > Math.abs(y) ? `the one on the ${x > 0 ? 'right' : 'left'}` : `the ${y > 0 ? 'upper' : 'lower'} one`;
  const choice = say`They cross at two points; take ${which}.`;
  return {
    lead: corners.length > 1 ? choice : say`They just touch, at one point.`,
    method,
    marks: dots(chain, corners),
    either: laying.pair,
  };
}

export function closeWithLineAndArc(before: Draft, body: FreeBody, along: Along, swing: Unaimed): Branches {
  const base = before.fork();
  const chain = layKnown(base, body);
  const opening = openingOf(body);
  const { start, tip } = chain;
  const corners = closeWithLineAndCircle(opening, along.direction, swing.size);
  const nearest = foot(lineAlong(tip, along.direction), start);
  const laying = layingOf(base, body, along, swing);
  const { ends, pair, at } = laying;
  const reach = corners.length ? onPanel(chain, laying, corners) : [at(nearest)];
  ruleLine(base, body, ends[0], along, reach);
  swingArc(base, body, ends[1], swing, reach);
  if (corners.length === 0) {
    const text = say`${forceName(swing.force.id)} is too short to reach the line of ${forceName(along.force.id)}. It must be at least ${amount(base, distance(start, nearest), 'force')}.`;
    const end = step(start, unit(sub(nearest, start)), swing.size);
    return [failWithGap(base, body, at(nearest), at(end), { code: 'too-short', about: idsOf([swing, along]), text })];
  }
  return corners.map((corner, index) => {
    const draft = base.fork();

    findPair(draft, [along, swing], opening, corner, Math.max(loadScale(body), swing.size));
    if (swing.size > 0) draft.noteCrossing(crossingSine(along.direction, leftOf(corner)), idsOf([along, swing]));
    return measure(draft, body, chain, pair, choiceOf(chain, laying, corners, index, 'A line and a circle'));
  });
}

function failToMeet(draft: Draft, body: FreeBody, first: Unaimed, second: Unaimed): Draft {
  const { start, tip } = layKnown(draft, body);
  const apart = distance(start, tip);
  const short = first.size + second.size < apart;
  const towards = unit(sub(start, tip));
  const from = step(tip, towards, short || first.size > second.size ? first.size : -first.size);
  const to = step(start, towards, short || second.size > first.size ? -second.size : second.size);
  const { ends, at } = layingOf(draft, body, first, second);
  swingArc(draft, body, ends[0], first, [at(from)]);
  swingArc(draft, body, ends[1], second, [at(to)]);
  const about = idsOf([first, second]);
  const load = amount(draft, apart, 'force');
  const text = short
    ? say`${forceList(about)} are too short to meet: together they must come to at least ${load}.`
    : say`One circle lies inside the other: ${forceList(about)} may differ by at most ${load}.`;
  return failWithGap(draft, body, at(from), at(to), { code: 'too-short', about, text });
}

export function closeWithTwoArcs(before: Draft, body: FreeBody, first: Unaimed, second: Unaimed): Branches {
  const opening = openingOf(body);
  const size = Math.max(loadScale(body), first.size, second.size);
  const sameCircle = length(closingSide(opening)) + Math.abs(first.size - second.size) <= CLOSES * size;
  if (sameCircle) return undefined;
  const base = before.fork();
  const chain = layKnown(base, body);
  const corners = closeWithCircles(opening, first.size, second.size);
  if (corners.length === 0) return [failToMeet(base, body, first, second)];
  const laying = layingOf(base, body, first, second);
  swingArc(base, body, laying.ends[0], first, onPanel(chain, laying, corners));
  swingArc(base, body, laying.ends[1], second, onPanel(chain, laying, corners));
  return corners.map((corner, index) => {
    const draft = base.fork();
    findPair(draft, [first, second], opening, corner, size);
    draft.noteCrossing(crossingSine(sub(corner, opening.tip), corner), idsOf([first, second]));
    return measure(draft, body, chain, laying.pair, choiceOf(chain, laying, corners, index, 'Two circles'));
  });
}

/** A cord that pulls twice on one body: once along a known line, once in a direction to be found. */
export function closeWithCord(before: Draft, body: FreeBody, along: Along, tied: Unaimed): Branches {
  const opening = openingOf(body);
  if (length(closingSide(opening)) <= CLOSES * loadScale(body)) return undefined;
  const base = before.fork();
  const chain = layKnown(base, body);
  const { start, tip } = chain;
  const corners = closeWithEqualSides(opening, along.direction);
  const about = idsOf([...along.strands, tied]);
  const laying = layingOf(base, body, along, tied);
  const reach = corners.length
    ? onPanel(chain, laying, corners)
    : [laying.at(step(tip, along.direction, loadScale(body)))];
  ruleLine(base, body, laying.ends[0], along, reach);
  if (corners.length === 0) {
    const text = say`No tension in the cord ${forceList(about)} closes the polygon: ${forceName(along.force.id)} pulls too far away from the way that is needed. Turn it.`;
    return [failWithGap(base, body, tip, start, { code: 'too-short', about, text })];
  }
  return corners.map((corner) => {
    const draft = base.fork();
    findPair(draft, [along, tied], opening, corner, loadScale(body));
    const bisector = { through: midpoint(start, tip), along: unit(leftOf(sub(start, tip))) };
    const isosceles = along.strands.length === 1;
    if (isosceles) draft.noteCrossing(crossingSine(bisector.along, along.direction), about);
    const drawn = onPanel(chain, laying, [corner]);
    const line = inPolygon(chain.panel, ruledLine('guide', bisector, drawn));
    return measure(draft, body, chain, laying.pair, {
      either: laying.pair,
      lead: isosceles
        ? say`Draw the perpendicular bisector of the opening, to meet that line.`
        : say`Draw the polygon for a tension of one unit, and enlarge it until it spans the opening.`,
      reason: say`One cord has one tension, so the sides ${forceList(about)} are of equal length.`,
      method: 'Equal sides',
      marks: [...(isosceles ? [line] : []), ...dots(chain, drawn)],
    });
  });
}
