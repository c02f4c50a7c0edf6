import { lineAlong, meet } from '../../../geometry/line';
import { type ForceVec, length, ORIGIN, sub, vec } from '../../../geometry/vec';
import { isGiven } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import { forceName, say } from '../../text';
import { introduce } from '../closures/introduce';
import { closingRay } from '../closures/load-line';
import { measure } from '../closures/measure';
import type { Branches, Draft } from '../draft/draft';
import { findPair } from '../draft/findings';
import { type FreeBody, isAlong, loadScale, type Pair, type Unknown } from '../draft/free-body';
import { segment } from '../draft/shapes';
import { inSpace } from '../draft/steps';
import { openGuides } from '../rigid/direct';
import { FUNICULAR } from '../rigid/funicular';
import { drawLoadFunicular, hangUnder, projector } from './funicular';
import { BeamAxes } from './trace';

/** The two supports, left one first, if they and all the loads are square to the beam. */
function squareSupports(draft: Draft, body: FreeBody, axes: BeamAxes): Pair | undefined {
  const isSquare = (vector: ForceVec): boolean =>
    length(vector) > 0 && Math.abs(axes.inAxes(vector).x) <= 1e-13 * length(vector);
  const isSupport = (each: Unknown): boolean =>
    isAlong(each) ? each.strands.length === 1 && isSquare(each.direction) : each.kind === 'whole';
  const [left, right, third] = body.unknowns.toSorted((a, b) => axes.along(a.at) - axes.along(b.at));
  if (!left || !right || third || body.unknownCouples.length || openGuides(draft, body).length) return undefined;

  const isPlain =
    [...body.known, ...body.couples].every(({ force }) => isGiven(force)) &&
    body.known.every(({ vector }) => isSquare(vector));
  const apart = axes.along(right.at) - axes.along(left.at) >= 1e-3 * axes.length;
  return isPlain && apart && [left, right].every(isSupport) && [left, right].some(isAlong) ? [left, right] : undefined;
}

/** A beam on two supports, with everything square to it: one funicular gives the reactions, and later the moments. */
export function solveBeam(before: Draft, body: FreeBody, beam: Beam): Branches {
  const draft = before.fork();
  const axes = new BeamAxes(draft, beam);
  const [left, right] = squareSupports(draft, body, axes) ?? [];
  if (!left || !right) return undefined;
  const loads = axes.trace('loads');
  const from = axes.reach({ knot: ORIGIN, level: 0 }, axes.along(left.at)).knot;
  const to = axes.reach(loads.end, axes.along(right.at)).knot;
  const cut = meet(lineAlong(axes.pole, sub(to, from)), lineAlong(ORIGIN, vec(0, 1)));
  if (!cut) return undefined;
  introduce(draft, body);
  const { under } = hangUnder(axes, [...loads.knots, from, to]);
  const chain = drawLoadFunicular(draft, axes, loads, under, false);
  const corner = axes.inForces(vec(0, cut.y));

  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Carry the first string to the line of ${forceName(left.force.id)} and the last to the line of ${forceName(right.force.id)}, and join those two points. That is the closing line.`,
    reason: say`The moments balance only if the funicular polygon closes too.`,
    marks: [
      projector(axes, under, from),
      projector(axes, under, to),
      segment('string', under(ORIGIN), under(from)),
      segment('string', under(loads.end.knot), under(to)),
      segment('closing', under(from), under(to), 'closing line'),
    ].map((shape) => inSpace(body.home, shape)),
  }));
  draft.on(body.ids, FUNICULAR).record(() => ({
    text: say`Through the pole, draw a ray parallel to the closing line, to cut the load line.`,
    reason: say`The closing line is the string that the two reactions share, so its ray goes to the corner between them.`,
    marks: closingRay(chain.panel, axes.inForces(axes.pole), corner),
  }));
  findPair(draft, [right, left], chain, corner, Math.max(axes.size, loadScale(body)));
  const lead = say`That point divides the load line into the two reactions.`;
  measure(draft, body, chain, [right, left], { lead, method: FUNICULAR }).finished.add(body.key);
  return [draft];
}
