import type { Opening } from '../../../geometry/closure';
import { lineThrough, offsetFrom } from '../../../geometry/line';
import { add, distance, dot, negate, sub, sum, unit, type Vec } from '../../../geometry/vec';
import { forceList, forceName, type Phrase, say } from '../../text';
import type { Chain, Draft } from '../draft/draft';
import { type Along, type FreeBody, idsOf, strandsOf, type Unaimed, type Unknown } from '../draft/free-body';
import { inPolygon } from '../draft/steps';
import { amount, bearingOf } from '../draft/words';
import { endsOf, feltVector } from './chain';

// The ruler and compass strokes that the closures are made of.

export const totalOf = (draft: Draft, unknown: Unknown): Vec =>
  sum(strandsOf(unknown).map((load) => feltVector(draft, load)));

/** Either unknown may follow the chain. Takes the order that keeps clear of the neighbouring polygon. */
export function inDrawingOrder<T extends Unknown>(draft: Draft, chain: Chain, first: T, second: T): [T, T] {
  const [start, next] = chain.corners;
  if (!chain.neighbour || !start || !next) return [first, second];
  const shared = lineThrough(start, next);
  const side = Math.sign(offsetFrom(shared, chain.neighbour));
  const intrusion = (unknown: T): number => side * offsetFrom(shared, add(endsOf(chain).tip, totalOf(draft, unknown)));
  return intrusion(first) <= intrusion(second) ? [first, second] : [second, first];
}

function endName(body: FreeBody, end: keyof Opening): Phrase {
  const known = end === 'tip' ? body.known.at(-1) : body.known[0];
  return known ? say`the ${end === 'tip' ? 'tip' : 'tail'} of ${forceName(known.force.id)}` : say`the starting point`;
}

export function ruleLine(
  draft: Draft,
  body: FreeBody,
  chain: Chain,
  end: keyof Opening,
  unknown: Along,
  reach: Vec[],
): void {
  draft.record(() => {
    const through = endsOf(chain)[end];
    const [target = through] = reach;
    const towards =
      dot(sub(target, through), unknown.direction) < 0 ? negate(unit(unknown.direction)) : unit(unknown.direction);
    const names = forceList(idsOf(unknown.strands));
    const subject = unknown.strands.length > 1 ? say`the sum of ${names}` : names;
    const { id } = unknown.force;
    return {
      text: say`Through ${endName(body, end)}, draw a parallel to ${subject}, at ${bearingOf(unknown.direction)}.`,
      reason:
        end === 'tip'
          ? say`The next side starts here. Its direction is known; its length is not, yet.`
          : say`The last side must end where the first began, so its line passes through this point.`,
      marks: [
        inPolygon(chain.panel, { kind: 'line', through, along: towards, reach, role: 'guide' }, id),
        ...(distance(target, through) > 0
          ? [inPolygon(chain.panel, { kind: 'bearing', at: through, towards: sub(target, through) }, id)]
          : []),
      ],
      bodies: body.ids,
      aimed: idsOf(unknown.strands),
    };
  });
}

export function swingArc(
  draft: Draft,
  body: FreeBody,
  chain: Chain,
  end: keyof Opening,
  unknown: Unaimed,
  reach: Vec[],
): void {
  const name = forceName(unknown.force.id);
  draft.record(() => ({
    text: say`Set the compass to ${name} = ${amount(draft, unknown.size, 'force')} and swing an arc about ${endName(body, end)}.`,
    reason: say`The length of ${name} is known but not its direction, so its other end lies somewhere on this circle.`,
    marks: [
      inPolygon(
        chain.panel,
        { kind: 'arc', centre: endsOf(chain)[end], radius: unknown.size, reach },
        unknown.force.id,
      ),
    ],
    bodies: body.ids,
  }));
}
