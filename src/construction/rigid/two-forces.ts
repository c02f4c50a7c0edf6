import { lineThrough } from '../../../geometry/line';
import { commonTangent, type SensedCircle, tangentAlong } from '../../../geometry/tangent';
import { distance, type InSpace, negate, scale, type Vec } from '../../../geometry/vec';
import { capitalised, forceList, joined, say } from '../../text';
import type { Aim, Branches, Draft } from '../draft/draft';
import { NEGLIGIBLE } from '../draft/findings';
import { type FreeBody, idsOf, type Pair, type Unknown } from '../draft/free-body';
import { tangentLine } from '../draft/shapes';
import { inSpace, type Mark } from '../draft/steps';
import { actionLine } from './action-lines';

const METHOD = 'Two-force link';

function circleOf(draft: Draft, end: Unknown): SensedCircle<InSpace> {
  const circle = draft.openCircle(end.force);
  return circle ? { ...circle, arm: circle.arm * end.sign } : { centre: end.at, arm: 0 };
}

/** `push` is the direction in which the first end's force acts on the partner; the other's is opposite. */
function tie(draft: Draft, body: FreeBody, [first, second]: Pair, push: Vec, sense?: Aim['sense']): void {
  const join = (end: Unknown, other: Unknown, felt: Vec): void => {
    draft.aims.set(end.force.id, { direction: scale(felt, end.sign), sense });
    draft.partners.set(end.force.id, { other: other.force, factor: -end.sign * other.sign });
  };
  join(first, second, push);
  join(second, first, negate(push));
  draft.balanced.add(body.key);
  draft.finished.add(body.key);
}

/** Every common tangent, with the one that is taken last, so that it lies on top. */
function tangentMarks(body: FreeBody, ends: Pair, first: SensedCircle<InSpace>, second: SensedCircle<InSpace>): Mark[] {
  const ways = (circle: SensedCircle<InSpace>, { force }: Unknown) => [
    ...(circle.arm ? [{ ...circle, arm: -circle.arm, flips: [force.id] }] : []),
    { ...circle, flips: [] },
  ];
  const pins = idsOf(ends.filter((_, i) => (i ? second : first).arm));
  const { centre } = Math.abs(first.arm) > Math.abs(second.arm) ? first : second;
  return ways(first, ends[0]).flatMap((from) =>
    ways(second, ends[1]).flatMap((to) => {
      const [line, flips] = [commonTangent(from, to), [...from.flips, ...to.flips]];
      const shape = line && tangentLine({ pins, flips, centre }, line, [tangentAlong(to, line.along).through]);
      return shape ? [inSpace(body.home, shape, flips.length ? undefined : ends[0].force.id)] : [];
    }),
  );
}

function withFriction(before: Draft, body: FreeBody, ends: Pair, compressed: boolean): Draft[] {
  const draft = before.fork();
  const [first, second] = [circleOf(draft, ends[0]), circleOf(draft, ends[1])];
  // The tangent runs from the first pin to the second. A force that points the other way passes in the opposite sense.
  const way = compressed ? 1 : -1;
  const from = { ...first, arm: way * first.arm };
  const to = { ...second, arm: -way * second.arm };
  const line = commonTangent(from, to);
  if (!line) return [];
  const far = tangentAlong(to, line.along);
  for (const { force } of ends) draft.element(force).circle?.introduce(draft, body);
  draft.hinges.set(ends[0].force.id, line.through).set(ends[1].force.id, far.through);
  tie(draft, body, ends, scale(line.along, way), compressed ? 'forward' : 'strict');
  const sides = ends.map((end, i) => before.openCircle(end.force)?.whySide(end.sign, i ? far : line, false) ?? []);
  draft.on(body.ids, METHOD).record(() => ({
    text: say`${capitalised(body.name)} carries only ${forceList(idsOf(ends))}, and is in ${compressed ? 'compression' : 'tension'}. Draw the common tangent that resists the turn at both pins.`,
    reason: say`Two forces in equilibrium share one line. ${joined(sides.filter((side) => side.length))} The polygons will confirm that it is ${compressed ? 'pushed' : 'pulled'}.`,
    marks: tangentMarks(body, ends, from, to),
    aimed: idsOf(ends),
    frees: true,
  }));
  return [draft];
}

/** A rigid body with a force at each of two points and nothing else: their common line is known before their size. */
export function solveTwoForces(before: Draft, body: FreeBody): Branches {
  const [first, second, third] = body.unknowns;
  if (!body.rigid || !body.unloaded || third || first?.kind !== 'whole' || second?.kind !== 'whole') return undefined;
  const ends: Pair = [first, second];
  if (ends.some((end) => circleOf(before, end).arm !== 0)) {
    const drafts = [true, false].flatMap((compressed) => withFriction(before, body, ends, compressed));
    return drafts.length ? drafts : undefined;
  }
  if (distance(first.at, second.at) <= NEGLIGIBLE * body.extent) return undefined;
  const draft = before.fork();
  const line = lineThrough(first.at, second.at);
  tie(draft, body, ends, line.along);
  draft.on(body.ids, METHOD).record(() => ({
    text: say`${capitalised(body.name)} carries only ${forceList(idsOf(ends))}. Join their points: both act along this line.`,
    reason: say`Two forces in equilibrium are equal and opposite, and share one line.`,
    marks: [actionLine(body, line, [second.at], first.force.id)],
    aimed: idsOf(ends),
    frees: true,
  }));
  return [draft];
}
