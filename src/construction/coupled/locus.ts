import { cutCircle } from '../../../geometry/circle';
import { closeWithEqualSides } from '../../../geometry/closure';
import { crossingShare } from '../../../geometry/false-position';
import { foot, lineThrough } from '../../../geometry/line';
import { distance, type ForceVec, length, lerp, negate, ORIGIN, scale, sub } from '../../../geometry/vec';
import { type Force, hasLine } from '../../problem/force';
import { forceName, say } from '../../text';
import { marginsOf } from '../draft/admissible';
import type { Draft } from '../draft/draft';
import { NEGLIGIBLE, timesAlong } from '../draft/findings';
import { arrow, ruledLine } from '../draft/shapes';
import { inPolygon, type Told } from '../draft/steps';

// Trials leave a force of unknown direction free, and show the straight line that its tip must lie on.
// What else is known of it (its length, or that it is least) then picks the point.

export interface Locus {
  force: Force;
  /** Two trials that close every polygon, and the force in each. */
  trials: [Draft, Draft];
  ends: [ForceVec, ForceVec];
}

export function findLocus(before: Draft, trials: [Draft, Draft], unit: number): Locus | undefined {
  for (const force of before.setting.problem.forces) {
    if (hasLine(force) || before.vectors.has(force.id)) continue;
    if (force.magnitude === '?' && before.setting.strandsOf(force.cord).length === 1) continue;
    const [from, to] = trials.map(({ vectors }) => vectors.get(force.id));
    if (from && to && distance(from, to) > 1e3 * NEGLIGIBLE * unit) return { force, trials, ends: [from, to] };
  }
  return undefined;
}

/** The stretch of the locus on which no contact pulls and no cable pushes. */
function admissibleStretch({ trials: [first, second] }: Locus): [number, number] {
  let [low, high] = [Number.NEGATIVE_INFINITY, Number.POSITIVE_INFINITY];
  for (const force of first.setting.problem.forces) {
    const later = marginsOf(second, force);
    for (const [i, { value }] of marginsOf(first, force).entries()) {
      const rise = (later[i]?.value ?? value) - value;
      if (Math.abs(rise) <= 1e-9 * Math.abs(value)) continue;
      if (rise > 0) low = Math.max(low, crossingShare(value, value + rise));
      else high = Math.min(high, crossingShare(value, value + rise));
    }
  }
  return [low, high];
}

/** Where along the locus the answers lie: 0 is the first trial and 1 the second. Undefined if that cannot be drawn. */
export function sharesOn(locus: Locus): number[] | undefined {
  const { force, ends, trials } = locus;

  const [from, to] = ends;
  const stride = sub(to, from);
  const shareOf = (point: ForceVec): number => timesAlong(sub(point, from), stride);
  if (force.magnitude === 'least') {
    const [low, high] = admissibleStretch(locus);
    return [Math.min(high, Math.max(low, shareOf(foot(lineThrough(from, to), ORIGIN))))];
  }
  const [first, second] = trials.map(({ tensions }) => tensions.get(force.cord));
  if (first === undefined || second === undefined) return undefined;
  if (Math.abs(second - first) <= NEGLIGIBLE * length(stride)) {
    return cutCircle(lineThrough(from, to), { centre: ORIGIN, radius: Math.abs(first) }).map(shareOf);
  }
  const slack = lerp(from, to, crossingShare(first, second));
  return closeWithEqualSides({ tip: slack, start: ORIGIN }, scale(stride, 1 / (second - first))).map(shareOf);
}

export function drawLocus(draft: Draft, { force, ends }: Locus, tips: ForceVec[]): Omit<Told, 'reason'> {
  const name = forceName(force.id);
  const panel = draft.addPanel(say`The locus of ${name}`, true);
  const radius = draft.tensions.get(force.cord);
  const line = lineThrough(...ends);
  const nearest = foot(line, ORIGIN);
  const least = force.magnitude === 'least';
  const marks = [
    ...ends.map((to, i) => ({ ...arrow('trial', ORIGIN, to, length(to)), primes: i ? '″' : '′' })),
    ruledLine('guide', line, [ends[1], nearest, ...tips]),
  ].map((shape) => inPolygon(panel, shape, force.id));
  const reach = tips.length ? tips : [nearest];
  if (least) marks.push(inPolygon(panel, { kind: 'square', at: nearest, first: line.along, second: negate(nearest) }));
  else if (radius !== undefined) marks.push(inPolygon(panel, { kind: 'arc', centre: ORIGIN, radius, reach }, force.id));
  const pick = least
    ? 'take the point of it that is nearest to the tail'
    : 'cut it with the compass, at the length that the force must have';
  const text = say`Lay off ${name}′ and ${name}″ from one tail and join their tips. The tip of ${name} lies on that line: ${pick}.`;
  return { text, marks };
}
