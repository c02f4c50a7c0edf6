import { layChain } from '../../../geometry/closure';
import { shiftedBy } from '../../../geometry/funicular';
import { type Line, lineAlong, meet, offsetFrom, positionOn } from '../../../geometry/line';
import { boxAround, cornersOf, cutOff } from '../../../geometry/polygon';
import {
  cross,
  direction,
  distance,
  type InForces,
  type InSpace,
  length,
  ORIGIN,
  type SpaceVec,
  sub,
  sum,
} from '../../../geometry/vec';
import { type Load, placeOf, sticks } from '../../problem/force';
import { forceList, forceName, say } from '../../text';
import { sideMark } from '../closures/chain';
import { type FreeBody, freeBody, idsOf, isAlong, vectorsOf } from '../draft/free-body';
import { noteAt, pointAt, ruledLine, segment } from '../draft/shapes';
import { inPolygon, inSpace, type Step } from '../draft/steps';
import { amount } from '../draft/words';
import type { Inquiry } from './inquiry';
import type { Preface } from './tell';

// What the friction cones show at a glance, before any limit is drawn.

const NOTHING: Preface = { steps: [], panels: [] };

type Cone = Load & { axis: number; phi: number };

function conesOn({ givens }: Inquiry, body: string): Cone[] {
  return (givens.setting.loads.get(body) ?? []).flatMap(({ force, sign }) => {
    const { cone } = givens.element(force);
    return cone && !cone.double && sticks(force)
      ? [{ force, sign, axis: cone.axis + (sign < 0 ? 180 : 0), phi: cone.phi }]
      : [];
  });
}

/** The line of the resultant of a body's loads, if they are all known. */
function loadLineOf({ known, couples, unknowns, unknownCouples, middle }: FreeBody): Line<InSpace> | undefined {
  const vector = sum(vectorsOf(known));
  if (unknowns.length > 2 || unknownCouples.length || length(vector) === 0) return undefined;
  const moments = [
    ...known.map(({ at, vector }) => cross(sub(at, middle), vector)),
    ...couples.map(({ moment }) => moment),
  ];
  return lineAlong(
    shiftedBy(
      moments.reduce((total, each) => total + each, 0),
      { vector, at: middle },
    ),
    vector,
  );
}

/** The patch where the two cones of a rigid body overlap, as far as it is near the body. */
function overlapOn(inquiry: Inquiry, body: FreeBody): Step[] {
  const cones = conesOn(inquiry, body.home);
  const others = body.unknowns.filter(
    ({ force }) => force !== inquiry.asked && !cones.some((cone) => cone.force === force),
  );
  if (!body.rigid || cones.length !== 2 || others.length || cones.some(({ force }) => force.face)) return [];
  const apexOf = (cone: Cone): SpaceVec => placeOf(cone) ?? body.middle;
  const within = (corners: SpaceVec[], cone: Cone): SpaceVec[] =>
    [1, -1].reduce((kept, side) => cutOff(kept, apexOf(cone), direction(cone.axis + side * (cone.phi + 90))), corners);
  const loads = loadLineOf(body);
  const near = loads?.through ?? body.middle;
  const patchWithin = (reach: number): SpaceVec[] | undefined => {
    const page = cornersOf(boxAround([body.middle], reach * body.extent));
    // A line of action runs both ways, so the cones may as well meet behind their contacts.
    const patches = [0, 180].flatMap((first) =>
      [0, 180].map((second) =>
        cones.map((cone, i) => ({ ...cone, axis: cone.axis + (i ? second : first) })).reduce(within, page),
      ),
    );
    const gap = (corners: SpaceVec[]): number =>
      Math.min(...corners.map((corner) => (loads ? Math.abs(offsetFrom(loads, corner)) : distance(corner, near))));
    return patches.filter((corners) => corners.length > 2).sort((a, b) => gap(a) - gap(b))[0];
  };
  const patch = patchWithin(1.8) ?? patchWithin(3);
  if (!patch) return [];
  const touched =
    loads &&
    patch.reduce((best, corner) =>
      Math.abs(offsetFrom(loads, corner)) < Math.abs(offsetFrom(loads, best)) ? corner : best,
    );
  const loadLine =
    loads && touched
      ? [
          inSpace(body.home, {
            kind: 'line',
            ...loads,
            reach: [touched],
            role: 'action',
            label: body.known.length > 1 ? ['all the loads'] : undefined,
          }),
        ]
      : [];
  const edges = cones.flatMap((cone) =>
    [1, -1].map((side) => {
      const edge = lineAlong(apexOf(cone), direction(cone.axis + side * cone.phi));
      const reach = patch.filter((corner) => Math.abs(offsetFrom(edge, corner)) <= 1e-9 * body.extent);
      return inSpace(body.home, ruledLine('guide', edge, reach), cone.force.id);
    }),
  );
  return [
    {
      text: say`Draw both edges of the friction cones at ${forceList(idsOf(cones))}, and shade the patch where they overlap.`,
      reason: say`The two reactions can meet anywhere in this patch. So ${body.name} can rest while the line of the loads passes through it, and is about to slip when that line only touches a corner.`,
      method: 'Overlap of the cones',
      marks: [inSpace(body.home, { kind: 'area', points: patch }), ...edges, ...loadLine],
      bodies: body.ids,
    },
  ];
}

/** For a block on one rough surface: the stretch of the effort's line that lies within the cone. */
function stretchOn(inquiry: Inquiry, body: FreeBody): Preface {
  const [[cone, another], effort] = [
    conesOn(inquiry, body.home),
    body.unknowns.find(({ force }) => force === inquiry.asked),
  ];
  if (!cone || another || !effort || !isAlong(effort) || body.unknowns.length > 2 || body.rigid) return NOTHING;
  const corners = layChain<InForces>(
    ORIGIN,
    body.known.map(({ vector }) => vector),
  );
  const line = lineAlong(corners.at(-1) ?? ORIGIN, effort.direction);
  // The reaction ends where the polygon began, so its cone opens backwards from there.
  const ends = [1, -1].flatMap((side) => {
    const edge = lineAlong<InForces>(ORIGIN, direction(cone.axis + 180 + side * cone.phi));
    const crossing = meet(edge, line);
    return crossing && positionOn(edge, crossing) > 0 ? [crossing] : [];
  });
  const [first, second] = ends;
  if (!first || body.known.length === 0) return NOTHING;
  const [panel, name] = ['stretch', forceName(effort.force.id)];
  const marks = [
    ...body.known.map((known, i) => sideMark(inquiry.givens, panel, known, corners[i] ?? ORIGIN, known.vector)),
    inPolygon(
      panel,
      { kind: 'cone', at: ORIGIN, normal: cone.axis + 180, phi: cone.phi, size: 1.1 * Math.max(...ends.map(length)) },
      cone.force.id,
    ),
    inPolygon(panel, ruledLine('guide', line, ends), effort.force.id),
    ...ends.flatMap((end, i) => {
      const size = amount(inquiry.givens, positionOn(line, end), 'force');
      return [pointAt(end), noteAt(end, cone.axis + 180 + (i ? -50 : 50), say`${name} = ${size}`)].map((shape) =>
        inPolygon(panel, shape, effort.force.id),
      );
    }),
    ...(second ? [inPolygon(panel, segment('measure', first, second, 'at rest'), effort.force.id)] : []),
  ];
  const crosses = second
    ? 'It crosses both edges, and the stretch between them is the range'
    : 'It meets only one edge, so the range has only that end';
  const step = {
    text: say`Lay off the known loads, draw the cone of ${forceName(cone.force.id)} back from their start, and rule the line of ${name} through their tip. ${crosses}.`,
    reason: say`Wherever ${name} ends inside the cone, a reaction that friction allows closes the polygon.`,
    method: 'The cone and the effort’s line',
    marks,
    bodies: body.ids,
    trial: true,
    aside: true,
    alone: true,
  };
  return { steps: [step], panels: [{ id: panel, title: say`The range of ${name}`, trial: true }] };
}

export function conesFor(inquiry: Inquiry): Preface {
  const bodies = inquiry.problem.bodies.map(({ id }) => freeBody(inquiry.givens, [id]));
  const [only, another] = bodies;
  const { steps, panels } = only && !another ? stretchOn(inquiry, only) : NOTHING;
  return { steps: [...steps, ...bodies.flatMap((body) => overlapOn(inquiry, body))], panels };
}
