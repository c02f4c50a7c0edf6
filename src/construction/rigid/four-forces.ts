import { closeWithLines } from '../../../geometry/closure';
import { areParallel, crossingSine, lineAlong, lineThrough, meet, offsetFrom } from '../../../geometry/line';
import { add, distance, type ForceVec, ORIGIN, type SpaceVec, sub } from '../../../geometry/vec';
import { forceList, listOf, say } from '../../text';
import { layKnown, openingOf } from '../closures/chain';
import { failWithGap, tolerates } from '../closures/close-lines';
import { introduce } from '../closures/introduce';
import { measure } from '../closures/measure';
import { inStatedOrder, ruleLine, totalOf } from '../closures/rule';
import type { Branches, Draft } from '../draft/draft';
import { findPair, findSide } from '../draft/findings';
import { type Along, type FreeBody, idsOf, lineName, loadScale } from '../draft/free-body';
import { pointAt, ruledLine, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Mark } from '../draft/steps';
import { amount } from '../draft/words';
import { actionLine, lineOf } from './action-lines';
import { failConcurrent, findByClosingLine, lineOfAction, passesThrough } from './closing-line';
import { FUNICULAR, isOnPage } from './funicular';
import { resultantOf } from './resultant';

// A rigid body held by forces of known lines: three of them, or two that are parallel.

const CULMANN = 'Culmann’s line';

/** One of three unknowns set apart, and the point where the other two meet. */
interface Split {
  single: Along;
  pair: [Along, Along];
  meeting: SpaceVec;
}

function splitsOf(a: Along, b: Along, c: Along): Split[] {
  const split = (single: Along, first: Along, second: Along): Split[] => {
    const meeting = meet(lineOfAction(first), lineOfAction(second));
    return meeting ? [{ single, pair: [first, second], meeting }] : [];
  };
  return [...split(a, b, c), ...split(b, c, a), ...split(c, a, b)];
}

/** Splits the side that closes the polygon between the two forces that it stands for. */
function resolvePair(draft: Draft, body: FreeBody, { single, pair }: Split, rest: ForceVec, method: string): Branches {
  const chain = layKnown(draft, body);
  const [first, second] = inStatedOrder(draft, body, ...pair) ?? pair;
  const opening = { tip: ORIGIN, start: rest };
  const corner = closeWithLines(opening, first.direction, second.direction);
  if (!corner) return undefined;
  findPair(draft, [first, second], opening, corner, loadScale(body));
  draft.noteCrossing(crossingSine(first.direction, second.direction), idsOf(pair));
  const from = add(chain.tip, totalOf(draft, single));
  const parallel = (through: ForceVec, { direction, force }: Along): Mark =>
    inPolygon(chain.panel, ruledLine('guide', lineAlong(through, direction), [add(from, corner)]), force.id);
  draft.on(body.ids, method).record(() => ({
    text: say`From that corner draw a parallel to ${lineName(first)}, and through the start a parallel to ${lineName(second)}.`,
    reason: say`The side from the corner to the start is the sum of ${listOf(pair.map(lineName))}. Two lines split it into the two.`,
    marks: [parallel(from, first), parallel(chain.start, second)],
  }));
  draft.finished.add(body.key);
  return [
    measure(draft, body, chain, [single, first, second], {
      lead: say`They meet and close the polygon.`,
      method,
      either: pair,
    }),
  ];
}

function byCulmann(before: Draft, body: FreeBody, splits: Split[]): Branches {
  const draft = before.fork();
  introduce(draft, body);
  const load = resultantOf(draft, body);
  if (typeof load === 'number') return undefined;
  const [best] = splits
    .flatMap((split) => {
      const crossing = meet(lineOf(load), lineOfAction(split.single));
      if (!isOnPage(body, crossing) || !isOnPage(body, split.meeting)) return [];
      const sprawl = Math.max(distance(crossing, body.middle), distance(split.meeting, body.middle));
      return [{ split, crossing, sprawl }];
    })
    .sort((a, b) => a.sprawl - b.sprawl);
  if (!best) return undefined;
  const { split, crossing } = best;
  const { single, pair, meeting } = split;
  const culmann = lineThrough(crossing, meeting);
  const opening = openingOf(body);
  const corner = closeWithLines(opening, single.direction, culmann.along);
  if (!corner) return undefined;
  draft.on(body.ids, CULMANN).record(() => ({
    text: say`Find where ${load.name} meets ${lineName(single)}, and where ${listOf(pair.map(lineName))} meet. Join the two points: this is Culmann’s line.`,
    reason: say`Each pair adds up to one force through its meeting point. Those two forces balance each other, so both act along the line that joins the points.`,
    marks: [
      actionLine(body, lineOf(load), [crossing], load.force),
      actionLine(body, lineOfAction(single), [crossing], single.force.id),
      ...pair.map((each) => actionLine(body, lineOfAction(each), [meeting], each.force.id)),
      ...[crossing, meeting].map((at) => inSpace(body.home, pointAt(at))),
      inSpace(body.home, segment('closing', crossing, meeting, CULMANN)),
    ],
  }));
  const chain = layKnown(draft, body);
  const { start } = chain;
  findSide(draft, single, sub(corner, opening.tip), loadScale(body));
  draft.noteCrossing(crossingSine(single.direction, culmann.along), idsOf(body.unknowns));
  ruleLine(draft, body, 'tip', single, [add(start, corner)]);
  draft.on(body.ids, CULMANN).record(() => ({
    text: say`Through the start, draw a parallel to Culmann’s line. It cuts off ${lineName(single)}.`,
    reason: say`With ${listOf(pair.map(lineName))} taken as one force along Culmann’s line, only two unknowns are left.`,
    marks: [inPolygon(chain.panel, segment('closing', start, add(start, corner)))],
  }));
  return resolvePair(draft, body, split, sub(opening.start, corner), CULMANN);
}

export function solveThreeLines(before: Draft, body: FreeBody, a: Along, b: Along, c: Along): Branches {
  const splits = splitsOf(a, b, c).sort((p, q) => distance(p.meeting, body.middle) - distance(q.meeting, body.middle));
  const [nearest] = splits;
  if (!nearest) return undefined;
  if (passesThrough(body, nearest.single, nearest.meeting)) return failConcurrent(before, body, nearest.meeting);
  const solved = byCulmann(before, body, splits);
  if (solved) return solved;
  const draft = before.fork();
  const from = say`the point where ${listOf(nearest.pair.map(lineName))} meet`;
  const found = findByClosingLine(draft, body, nearest.single, nearest.meeting, from);
  return found && resolvePair(draft, body, nearest, found.rest, FUNICULAR);
}

export function solveParallelPair(before: Draft, body: FreeBody, first: Along, second: Along): Branches {
  if (!areParallel(first.direction, second.direction)) return undefined;
  if (passesThrough(body, second, first.at)) return failConcurrent(before, body, first.at);
  const draft = before.fork();
  const from = say`a point on the line of ${lineName(first)}`;
  const found = findByClosingLine(draft, body, second, first.at, from);
  if (!found) return undefined;
  const { chain, rest } = found;

  const gap = offsetFrom(lineAlong(ORIGIN, first.direction), rest);
  if (!tolerates(draft, body, gap)) {
    const about = idsOf([first, second]);
    const text = say`${forceList(about)} are parallel, so nothing holds the ${amount(draft, Math.abs(gap), 'force')} that acts across them. Make one of them a pin.`;
    return [failWithGap(draft, body, chain.tip, chain.start, { code: 'parallel', about, text })];
  }
  findSide(draft, first, rest, loadScale(body));
  draft.finished.add(body.key);
  const lead = say`The ray divides the load line into the two reactions.`;
  return [measure(draft, body, chain, [second, first], { lead, method: FUNICULAR })];
}
