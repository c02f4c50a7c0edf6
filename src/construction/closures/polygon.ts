import { length } from '../../../geometry/vec';
import type { Branches, Draft } from '../draft/draft';
import { type FreeBody, isAlong, type Unknown } from '../draft/free-body';
import { closeWithCord, closeWithLineAndArc, closeWithTwoArcs } from './close-circles';
import { closeWithLeast, closeWithLeastToCone } from './close-least';
import { closeWithNothing, closeWithOneLine, closeWithSide, closeWithTwoLines } from './close-lines';

/** The least force can be found on one body only if its choice touches no other equation. */
function standsAlone(draft: Draft, body: FreeBody, pair: Unknown[]): boolean {
  return !body.rigid && body.ids.length === 1 && !pair.some(({ force }) => draft.setting.isShared(force));
}

function closeWithTwo(draft: Draft, body: FreeBody, first: Unknown, second: Unknown): Branches {
  if (isAlong(second)) return isAlong(first) ? closeWithTwoLines(draft, body, first, second) : undefined;
  if (draft.trial) return undefined;
  if (isAlong(first)) {
    if (second.kind === 'swing') return closeWithLineAndArc(draft, body, first, second);
    if (second.kind === 'tied' && first.force.cord === second.force.cord)
      return closeWithCord(draft, body, first, second);
    return second.kind === 'least' && standsAlone(draft, body, [first, second])
      ? closeWithLeast(draft, body, first, second)
      : undefined;
  }
  if (first.kind === 'swing' && second.kind === 'swing') return closeWithTwoArcs(draft, body, first, second);
  const [least, other] = first.kind === 'least' ? [first, second] : [second, first];
  return least.kind === 'least' && standsAlone(draft, body, [least, other])
    ? closeWithLeastToCone(draft, body, other, least)
    : undefined;
}

/** Closes a free body's polygon, if its unknowns allow one of the closures. */
export function closePolygon(draft: Draft, body: FreeBody): Branches {
  // Strands of one cord that cancel each other add no side.
  const [first, second, third] = body.unknowns.filter((unknown) => !isAlong(unknown) || length(unknown.direction) > 0);
  if (third) return undefined;
  if (!first) return closeWithNothing(draft, body);
  if (second) return closeWithTwo(draft, body, first, second);
  return isAlong(first) ? closeWithOneLine(draft, body, first) : closeWithSide(draft, body, first);
}
