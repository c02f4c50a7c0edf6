import { add, type ForceVec, sub } from '../../../geometry/vec';
import type { Draft } from '../draft/draft';
import type { FreeBody, Unknown } from '../draft/free-body';
import { layKnown } from './chain';
import { type End, inStatedOrder } from './rule';

/** How a closure that is worked with its first unknown at the tip goes on the page. */
export interface Laying {
  /** The ends of the chain that the first and the second unknown go through. */
  ends: [End, End];
  pair: [Unknown, Unknown];
  /** Where a point of the working is drawn. */
  at: (point: ForceVec) => ForceVec;
}

/** With the unknowns the other way round, the closure is the same one, given half a turn about the middle of the opening. */
export function layingOf(draft: Draft, body: FreeBody, first: Unknown, second: Unknown): Laying {
  const { start, tip } = layKnown(draft, body);
  return inStatedOrder(draft, body, first, second)?.[0] === second
    ? { ends: ['start', 'tip'], pair: [second, first], at: (point) => sub(add(start, tip), point) }
    : { ends: ['tip', 'start'], pair: [first, second], at: (point) => point };
}
