import { lineAlong, meet } from '../../../geometry/line';
import { length, ORIGIN, sub, type Vec, vec } from '../../../geometry/vec';
import { isGiven } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import { forceName, say } from '../../text';
import { timesAlong } from '../closures/close-lines';
import { introduce } from '../closures/introduce';
import { measure } from '../closures/measure';
import type { Branches, Draft } from '../draft/draft';
import { findMagnitude, findVector } from '../draft/findings';
import { type FreeBody, isAlong, loadScale, type Unknown } from '../draft/free-body';
import { inPolygon, inSpace } from '../draft/steps';
import { openGuides } from '../rigid/direct';
import { FUNICULAR } from '../rigid/funicular';
import { drawLoadFunicular, hangUnder, polyline } from './funicular';
import { BeamAxes } from './trace';

/** A beam on two supports, with everything square to it: one funicular gives the reactions, and later the moments. */
export function solveBeam(before: Draft, body: FreeBody, beam: Beam): Branches {
  const draft = before.fork();
  const axes = new BeamAxes(draft, beam);
  const isSquare = (vector: Vec): boolean =>
    length(vector) > 0 && Math.abs(axes.inAxes(vector).x) <= 1e-13 * length(vector);
  const isSupport = (each: Unknown): boolean =>
    isAlong(each) ? each.strands.length === 1 && isSquare(each.direction) : each.kind === 'whole';
  const [left, right, third] = body.unknowns.toSorted((a, b) => axes.along(a.at) - axes.along(b.at));
  if (!left || !right || third || body.unknownCouples.length || openGuides(draft, body).length) return undefined;
  const [from, to] = [axes.along(left.at), axes.along(right.at)];
  const isPlain =
    [...body.known, ...body.couples].every(({ force }) => isGiven(force)) &&
    body.known.every(({ vector }) => isSquare(vector));
  if (!isPlain || ![left, right].every(isSupport) || ![left, right].some(isAlong) || to - from < 1e-3 * axes.length)
    return undefined;

  const loads = axes.trace('loads');
  const ends = [axes.reach({ knot: ORIGIN, level: 0 }, from).knot, axes.reach(loads.end, to).knot] as const;
  const cut = meet(lineAlong(axes.pole, sub(ends[1], ends[0])), lineAlong(ORIGIN, vec(0, 1)));
  if (!cut) return undefined;
  introduce(draft, body);
  const { under } = hangUnder(axes, [...loads.knots, ...ends]);
  const chain = drawLoadFunicular(draft, axes, loads, under, false);
  const corner = axes.outside(vec(0, cut.y));
  const common = { bodies: body.ids, method: FUNICULAR };
  draft.record(() => ({
    ...common,
    text: say`Carry the first string to the line of ${forceName(left.force.id)} and the last to the line of ${forceName(right.force.id)}, and join those two points. That is the closing line.`,
    reason: say`The moments balance only if the funicular polygon closes too.`,
    marks: [
      ...ends.map((end) =>
        inSpace(body.home, {
          kind: 'segment',
          from: axes.outside(vec(end.x, 0), beam.start),
          to: under(end),
          role: 'projector',
        }),
      ),
      ...polyline(body.home, [ORIGIN, ends[0]].map(under), 'string'),
      ...polyline(body.home, [loads.end.knot, ends[1]].map(under), 'string'),
      inSpace(body.home, {
        kind: 'segment',
        from: under(ends[0]),
        to: under(ends[1]),
        role: 'closing',
        label: ['closing line'],
      }),
    ],
  }));
  draft.record(() => ({
    ...common,
    text: say`Through the pole, draw a ray parallel to the closing line, to cut the load line.`,
    reason: say`The closing line is the string that the two reactions share, so its ray goes to the corner between them.`,
    marks: [
      inPolygon(chain.panel, { kind: 'segment', from: axes.outside(axes.pole), to: corner, role: 'closing' }),
      inPolygon(chain.panel, { kind: 'point', at: corner }),
    ],
  }));
  const size = Math.max(axes.size, loadScale(body));
  for (const [support, side] of [
    [right, sub(corner, chain.corners.at(-1) ?? ORIGIN)],
    [left, sub(ORIGIN, corner)],
  ] as const) {
    if (isAlong(support)) findMagnitude(draft, support, timesAlong(side, support.direction), size);
    else findVector(draft, support, side, size);
  }
  measure(draft, body, chain, [right, left], {
    lead: say`That point divides the load line into the two reactions.`,
    method: FUNICULAR,
  }).finished.add(body.key);
  return [draft];
}
