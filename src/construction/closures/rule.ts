import { lineAlong, lineThrough, offsetFrom } from '../../../geometry/line';
import { add, angleOf, dot, type ForceVec, length, negate, scale, sub, sum, unit } from '../../../geometry/vec';
import { lineBasis, sizeBasis } from '../../problem/basis';
import { hasLine } from '../../problem/force';
import { forceName, lineWords, type Phrase, say } from '../../text';
import type { Draft } from '../draft/draft';
import { NEGLIGIBLE } from '../draft/findings';
import {
  type Along,
  type FreeBody,
  idsOf,
  lineName,
  loadScale,
  strandsOf,
  type Unaimed,
  type Unknown,
} from '../draft/free-body';
import { ruledLine } from '../draft/shapes';
import { type ForceShape, inPolygon } from '../draft/steps';
import { amount, angleMark } from '../draft/words';
import { feltVector, layKnown } from './chain';

// The ruler and compass strokes that the closures are made of.

export type End = 'start' | 'tip';

export const totalOf = (draft: Draft, unknown: Unknown): ForceVec =>
  sum(strandsOf(unknown).map((load) => feltVector(draft, load)));

/** Two unknowns in the order that their body states, if it names both. */
export function inStatedOrder<T extends Unknown>(
  draft: Draft,
  { home }: FreeBody,
  first: T,
  second: T,
): [T, T] | undefined {
  const [one = -1, other = -1] = [first, second].map(({ force }) =>
    draft.setting.bodies.get(home)?.order?.indexOf(force.id),
  );
  if (one < 0 || other < 0) return undefined;
  return one < other ? [first, second] : [second, first];
}

/** Either unknown may follow the chain. Left to choose, takes the order that keeps clear of the neighbouring polygon. */
export function inDrawingOrder<T extends Unknown>(draft: Draft, body: FreeBody, first: T, second: T): [T, T] {
  const [chain, stated] = [layKnown(draft, body), inStatedOrder(draft, body, first, second)];
  if (stated) return stated;
  const [start, next] = chain.corners;
  if (!chain.neighbour || !start || !next) return [first, second];
  const shared = lineThrough(start, next);
  const side = Math.sign(offsetFrom(shared, chain.neighbour));
  const intrusion = (unknown: T): number => side * offsetFrom(shared, add(chain.tip, totalOf(draft, unknown)));
  return intrusion(first) <= intrusion(second) ? [first, second] : [second, first];
}

function endName(body: FreeBody, end: End): Phrase {
  const known = end === 'tip' ? body.known.at(-1) : body.known[0];
  return known ? say`the ${end === 'tip' ? 'tip' : 'tail'} of ${forceName(known.force.id)}` : say`the starting point`;
}

export function ruleLine(draft: Draft, body: FreeBody, end: End, unknown: Along, reach: ForceVec[]): void {
  const chain = layKnown(draft, body);
  draft.on(body.ids).record(() => {
    const through = chain[end];
    const [target = through] = reach;
    const towards = sub(target, through);
    const along = dot(towards, unknown.direction) < 0 ? negate(unknown.direction) : unknown.direction;

    const [{ force }, { id }] = [unknown, unknown.force];
    // A force that comes out as nothing still has its line ruled, and its angle marked.
    const ray =
      length(towards) > NEGLIGIBLE * loadScale(body) ? towards : scale(unit(along), 0.3 * (loadScale(body) || 1));
    return {
      text: say`Through ${endName(body, end)}, draw a parallel to ${lineName(unknown)}, which is ${lineWords(angleOf(along), hasLine(force), lineBasis(force))}.`,
      reason:
        end === 'tip'
          ? say`The next side starts here. Its direction is known; its length is not, yet.`
          : say`The last side must end where the first began, so its line passes through this point.`,
      marks: [
        inPolygon(chain.panel, ruledLine('guide', lineAlong(through, along), reach), id),
        ...angleMark(through, ray, force).map((arc) => inPolygon(chain.panel, arc, id)),
      ],
      aimed: idsOf(unknown.strands),
    };
  });
}

export function swingArc(draft: Draft, body: FreeBody, end: End, unknown: Unaimed, reach: ForceVec[]): void {
  const chain = layKnown(draft, body);
  const name = forceName(unknown.force.id);
  const arc: ForceShape = { kind: 'arc', centre: chain[end], radius: unknown.size, reach };
  draft.on(body.ids).record(() => ({
    text: say`Set the compass to ${name} = ${amount(draft, unknown.size, 'force', sizeBasis(unknown.force))} and swing an arc about ${endName(body, end)}.`,
    reason: say`The length of ${name} is known but not its direction, so its other end lies somewhere on this circle.`,
    marks: [inPolygon(chain.panel, arc, unknown.force.id)],
  }));
}
