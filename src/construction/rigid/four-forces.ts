import { closeWithLines } from '../../../geometry/closure';
import { areParallel, crossingSine, lineAlong, lineThrough, meet, offsetFrom } from '../../../geometry/line';
import { add, distance, ORIGIN, sub, unit, type Vec } from '../../../geometry/vec';
import { forceList, forceName, say } from '../../text';
import { endsOf, layKnown, openingOf } from '../closures/chain';
import { failWithGap, timesAlong, tolerates } from '../closures/close-lines';
import { introduce } from '../closures/introduce';
import { measure } from '../closures/measure';
import { ruleLine, totalOf } from '../closures/rule';
import type { Branches, Chain, Draft } from '../draft/draft';
import { findMagnitude } from '../draft/findings';
import { type Along, type FreeBody, idsOf, loadScale } from '../draft/free-body';
import { inPolygon, inSpace } from '../draft/steps';
import { amount } from '../draft/words';
import { failConcurrent, findByClosingLine, lineOfAction, passesThrough } from './closing-line';
import { actionLine, FUNICULAR, isOnPage, lineOf, resultantOf } from './funicular';

// A rigid body held by forces of known lines: three of them, or two that are parallel.

const CULMANN = 'Culmann’s line';

/** One of three unknowns set apart, and the point where the other two meet. */
interface Split {
  single: Along;
  pair: [Along, Along];
  meeting: Vec;
}

function splitsOf(a: Along, b: Along, c: Along): Split[] {
  const orders: [Along, Along, Along][] = [
    [a, b, c],
    [b, c, a],
    [c, a, b],
  ];
  return orders.flatMap(([single, first, second]): Split[] => {
    const meeting = meet(lineOfAction(first), lineOfAction(second));
    return meeting ? [{ single, pair: [first, second], meeting }] : [];
  });
}

/** Splits the side that closes the polygon between the two forces that it stands for. */
function resolvePair(
  draft: Draft,
  body: FreeBody,
  chain: Chain,
  { single, pair }: Split,
  rest: Vec,
  method: string,
): Branches {
  const [first, second] = pair;
  const corner = closeWithLines({ tip: ORIGIN, start: rest }, first.direction, second.direction);
  if (!corner) return undefined;
  findMagnitude(draft, first, timesAlong(corner, first.direction), loadScale(body));
  findMagnitude(draft, second, timesAlong(sub(rest, corner), second.direction), loadScale(body));
  draft.noteCrossing(crossingSine(first.direction, second.direction), idsOf(pair));
  const { start, tip } = endsOf(chain);
  const from = add(tip, totalOf(draft, single));
  const at = add(from, corner);
  draft.record(() => ({
    text: say`From that corner draw a parallel to ${forceName(first.force.id)}, and through the start a parallel to ${forceName(second.force.id)}.`,
    reason: say`The side from the corner to the start is the sum of ${forceList(idsOf(pair))}. Two lines split it into the two.`,
    marks: [
      inPolygon(
        chain.panel,
        { kind: 'line', through: from, along: unit(first.direction), reach: [at], role: 'guide' },
        first.force.id,
      ),
      inPolygon(
        chain.panel,
        { kind: 'line', through: start, along: unit(second.direction), reach: [at], role: 'guide' },
        second.force.id,
      ),
    ],
    bodies: body.ids,
    method,
  }));
  draft.finished.add(body.key);
  return [
    measure(draft, body, chain, [single, first, second], { lead: say`They meet and close the polygon.`, method }),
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
      return [
        { split, crossing, sprawl: Math.max(distance(crossing, body.middle), distance(split.meeting, body.middle)) },
      ];
    })
    .sort((a, b) => a.sprawl - b.sprawl);
  if (!best) return undefined;
  const { split, crossing } = best;
  const { single, pair, meeting } = split;
  const culmann = lineThrough(crossing, meeting);
  const opening = openingOf(body);
  const corner = closeWithLines(opening, single.direction, culmann.along);
  if (!corner) return undefined;
  draft.record(() => ({
    text: say`Find where ${load.name} meets ${forceName(single.force.id)}, and where ${forceList(idsOf(pair))} meet. Join the two points: this is Culmann’s line.`,
    reason: say`Each pair adds up to one force through its meeting point. Those two forces balance each other, so both act along the line that joins the points.`,
    marks: [
      actionLine(body, lineOf(load), [crossing], load.force),
      actionLine(body, lineOfAction(single), [crossing], single.force.id),
      ...pair.map((each) => actionLine(body, lineOfAction(each), [meeting], each.force.id)),
      ...[crossing, meeting].map((at) => inSpace(body.home, { kind: 'point', at })),
      inSpace(body.home, { kind: 'segment', from: crossing, to: meeting, role: 'closing', label: [CULMANN] }),
    ],
    bodies: body.ids,
    method: CULMANN,
  }));
  const chain = layKnown(draft, body);
  const { start } = endsOf(chain);
  findMagnitude(draft, single, timesAlong(sub(corner, opening.tip), single.direction), loadScale(body));
  draft.noteCrossing(crossingSine(single.direction, culmann.along), idsOf(body.unknowns));
  ruleLine(draft, body, chain, 'tip', single, [add(start, corner)]);
  draft.record(() => ({
    text: say`Through the start, draw a parallel to Culmann’s line. It cuts off ${forceName(single.force.id)}.`,
    reason: say`With ${forceList(idsOf(pair))} taken as one force along Culmann’s line, only two unknowns are left.`,
    marks: [inPolygon(chain.panel, { kind: 'segment', from: start, to: add(start, corner), role: 'closing' })],
    bodies: body.ids,
    method: CULMANN,
  }));
  return resolvePair(draft, body, chain, split, sub(opening.start, corner), CULMANN);
}

export function solveThreeLines(before: Draft, body: FreeBody, a: Along, b: Along, c: Along): Branches {
  const splits = splitsOf(a, b, c).sort((p, q) => distance(p.meeting, body.middle) - distance(q.meeting, body.middle));
  const [nearest] = splits;
  if (!nearest) return undefined;
  if (passesThrough(body, nearest.single, nearest.meeting)) return failConcurrent(before, body, nearest.meeting);
  const solved = byCulmann(before, body, splits);
  if (solved) return solved;
  const draft = before.fork();
  const from = say`the point where ${forceList(idsOf(nearest.pair))} meet`;
  const found = findByClosingLine(draft, body, nearest.single, nearest.meeting, from);
  return found && resolvePair(draft, body, found.chain, nearest, found.rest, FUNICULAR);
}

export function solveParallelPair(before: Draft, body: FreeBody, first: Along, second: Along): Branches {
  if (!areParallel(first.direction, second.direction)) return undefined;
  if (passesThrough(body, second, first.at)) return failConcurrent(before, body, first.at);
  const draft = before.fork();
  const found = findByClosingLine(
    draft,
    body,
    second,
    first.at,
    say`a point on the line of ${forceName(first.force.id)}`,
  );
  if (!found) return undefined;
  const { chain, rest } = found;
  const magnitude = timesAlong(rest, first.direction);
  const gap = offsetFrom(lineAlong(ORIGIN, first.direction), rest);
  if (!tolerates(draft, body, gap)) {
    const about = idsOf([first, second]);
    const text = say`${forceList(about)} are parallel, so nothing holds the ${amount(draft, Math.abs(gap), 'force')} that acts across them. Make one of them a pin.`;
    const { start, tip } = endsOf(chain);
    return [failWithGap(draft, body, chain, tip, start, { code: 'parallel', about, text })];
  }
  findMagnitude(draft, first, magnitude, loadScale(body));
  draft.finished.add(body.key);
  return [
    measure(draft, body, chain, [second, first], {
      lead: say`The ray divides the load line into the two reactions.`,
      method: FUNICULAR,
    }),
  ];
}
