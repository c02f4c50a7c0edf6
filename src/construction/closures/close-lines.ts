import { closeWithLines, closingSide } from '../../../geometry/closure';
import { crossingSine, foot, lineAlong, offsetFrom } from '../../../geometry/line';
import { add, cross, direction, dot, type ForceVec, length, negate, scale, sub } from '../../../geometry/vec';
import { hasSurface } from '../../problem/force';
import type { Message } from '../../problem/model';
import { capitalised, forceList, type Phrase, say } from '../../text';
import type { Branches, Chain, Draft } from '../draft/draft';
import { CLOSES, findPair, findSide, findVector } from '../draft/findings';
import { type Along, type FreeBody, idsOf, loadScale, type Unaimed } from '../draft/free-body';
import { pointAt, segment } from '../draft/shapes';
import { inPolygon, type Mark } from '../draft/steps';
import { amount, angleMark, forceAmount } from '../draft/words';
import { layKnown, openingOf } from './chain';
import { type Measuring, measure } from './measure';
import { inDrawingOrder, inStatedOrder, ruleLine, totalOf } from './rule';

// Closures that need only a ruler. They are proportional to the loads, so trials can use them too.

/** Every force on a body is known, and they do not add up to zero. */
const UNBALANCED = 'unbalanced';

/** Whether a gap is small enough to count as closed. A trial notes it and carries on. */
export function tolerates(draft: Draft, body: FreeBody, ...gaps: number[]): boolean {
  draft.trial?.gaps.push(...gaps);
  if (draft.trial) return true;
  const gap = Math.hypot(...gaps);
  const share = gap === 0 ? 0 : gap / loadScale(body);
  if (share <= CLOSES) draft.misfit = Math.max(draft.misfit, share);
  return share <= CLOSES;
}

const gapMark = (draft: Draft, { panel }: Chain, from: ForceVec, to: ForceVec): Mark =>
  inPolygon(panel, segment('gap', from, to, say`gap ${amount(draft, length(sub(to, from)), 'force')}`));

export function failWithGap(draft: Draft, body: FreeBody, from: ForceVec, to: ForceVec, failure: Message): Draft {
  const reason = say`A polygon that stays open leaves a net force, so ${body.name} would start to move.`;
  return draft.on(body.ids).fail(failure, reason, [gapMark(draft, layKnown(draft, body), from, to)]);
}

function closingRemark(draft: Draft, body: FreeBody, from: ForceVec, closes: Phrase): Measuring {
  const chain = layKnown(draft, body);
  const gap = length(sub(chain.start, from));
  if (!draft.trial || gap <= CLOSES * loadScale(body)) return { lead: closes };

  return {
    lead: say`This trial misses closing by ${amount(draft, gap, 'force')}.`,
    reason: say`The gap shows how far the assumed value is from the true one.`,
    marks: [gapMark(draft, chain, from, chain.start)],
  };
}

export function closeWithNothing(before: Draft, body: FreeBody): Branches {
  const draft = before.fork();
  const chain = layKnown(draft, body);
  const { start, tip } = chain;
  const gap = closingSide(openingOf(body));
  if (tolerates(draft, body, gap.x, gap.y)) {
    const how = closingRemark(draft, body, tip, say`The polygon closes, with nothing left to find.`);
    return [measure(draft, body, chain, [], { reason: say`The forces on ${body.name} balance.`, ...how })];
  }
  const resultant = forceAmount(draft, negate(gap), true);
  const text = say`The forces on ${body.name} do not balance: their resultant is ${resultant}. To close the polygon, add a force or mark a value as unknown.`;
  const label = say`resultant ${amount(draft, length(gap), 'force')}`;
  const marks = [segment('resultant', start, tip, label), ...angleMark(start, negate(gap))].map((shape) =>
    inPolygon(chain.panel, shape),
  );
  const reason = say`The resultant runs from the start of the chain to its last tip. An equal and opposite force would balance it.`;
  return [draft.fail({ code: UNBALANCED, about: body.ids, text }, { reason, marks, bodies: body.ids })];
}

export function closeWithOneLine(before: Draft, body: FreeBody, unknown: Along): Branches {
  const draft = before.fork();
  const chain = layKnown(draft, body);
  const opening = openingOf(body);
  const { start, tip } = chain;
  const span = sub(foot(lineAlong(opening.tip, unknown.direction), opening.start), opening.tip);
  const gap = offsetFrom(lineAlong(opening.tip, unknown.direction), opening.start);
  const end = add(tip, span);
  ruleLine(draft, body, 'tip', unknown, [end]);
  if (!tolerates(draft, body, gap)) {
    const about = idsOf(unknown.strands);
    const text = say`${forceList(about)} cannot balance ${body.name} alone: its line misses the start of the polygon by ${amount(draft, Math.abs(gap), 'force')}. Turn it, or leave one more value unknown.`;
    return [failWithGap(draft, body, end, start, { code: 'open-polygon', about, text })];
  }
  findSide(draft, unknown, span, loadScale(body));
  const how = closingRemark(draft, body, end, say`The line passes through the start, so the polygon closes.`);
  return [measure(draft, body, chain, [unknown], how)];
}

export function closeWithSide(before: Draft, body: FreeBody, unknown: Unaimed): Branches {
  const draft = before.fork();
  const chain = layKnown(draft, body);
  findVector(draft, unknown, closingSide(openingOf(body)), loadScale(body));
  const reason = say`Only one force is left, so it must undo the sum of all the others.`;
  const lead = say`Join the last tip back to the start.`;
  return [measure(draft, body, chain, [unknown], { lead, reason, method: 'The closing side' })];
}

/** Friction has jammed the body if it has swung the two lines through parallel and out the other side. */
function jamOf(draft: Draft, body: FreeBody, first: Along, second: Along): Message | undefined {
  if (draft.trial) return undefined;
  const smoothed = ({ force, direction: felt }: Along): ForceVec =>
    hasSurface(force) ? scale(direction(force.normal), Math.sign(dot(direction(force.normal), felt))) : felt;
  const smooth = cross(smoothed(first), smoothed(second));
  if (Math.abs(smooth) < 1e-9 || Math.sign(smooth) * cross(first.direction, second.direction) > 1e-9) return undefined;
  const about = idsOf([first, second]);
  const text = say`${capitalised(body.name)} jams: friction has swung the lines of ${forceList(about)} to parallel or beyond, so no push, however great, will move it this way. A gentler angle or less friction would free it.`;
  return { code: 'jams', about, text };
}

function failParallel(before: Draft, body: FreeBody, first: Along, second: Along): Branches {
  const opening = openingOf(body);
  const gap = offsetFrom(lineAlong(opening.tip, first.direction), opening.start);
  if (before.trial || Math.abs(gap) <= CLOSES * loadScale(body)) return undefined;
  const draft = before.fork();
  const { start, tip } = layKnown(draft, body);
  const across = foot(lineAlong(tip, first.direction), start);
  const ahead = scale(first.direction, 0.6 * loadScale(body));
  const [fromTip, fromStart] = inStatedOrder(draft, body, first, second) ?? [first, second];
  ruleLine(draft, body, 'tip', fromTip, [add(across, ahead), sub(across, ahead)]);
  ruleLine(draft, body, 'start', fromStart, [add(start, ahead), sub(start, ahead)]);
  const about = idsOf([first, second]);
  const text = say`The lines of ${forceList(about)} are parallel and never meet, so they cannot hold the ${amount(draft, Math.abs(gap), 'force')} that acts across them. Turn one of them.`;
  const failure = jamOf(draft, body, first, second) ?? { code: 'parallel', about, text };
  return [failWithGap(draft, body, across, start, failure)];
}

export function closeWithTwoLines(before: Draft, body: FreeBody, one: Along, other: Along): Branches {
  const opening = openingOf(body);
  const corner = closeWithLines(opening, one.direction, other.direction);
  if (!corner) return failParallel(before, body, one, other);
  const draft = before.fork();
  const chain = layKnown(draft, body);
  findPair(draft, [one, other], opening, corner, loadScale(body));
  draft.noteCrossing(crossingSine(one.direction, other.direction), idsOf([one, other]));
  const [first, second] = inDrawingOrder(draft, body, one, other);
  const drawnCorner = add(chain.tip, totalOf(draft, first));
  ruleLine(draft, body, 'tip', first, [drawnCorner]);
  ruleLine(draft, body, 'start', second, [drawnCorner]);
  const lead = say`The two lines meet and close the polygon.`;
  const [marks, jam] = [[inPolygon(chain.panel, pointAt(drawnCorner))], jamOf(draft, body, one, other)];
  return [
    measure(draft, body, chain, [first, second], { lead, method: 'Two lines', marks, jam, either: [one, other] }),
  ];
}
