import { lineAlong, meet, offsetFrom, positionOn } from '../../../geometry/line';
import { distanceToSegment, edgesOf, outwardNormal, type Segment, sharesInside } from '../../../geometry/polygon';
import type { InSpace, SpaceVec, Vec } from '../../../geometry/vec';
import { direction, distance, dot, leftOf, lerp, negate, step, sub } from '../../../geometry/vec';
import { type BodyFigure, type Form, outermostPoints } from '../../figure/space/figures';
import { layoutOf } from '../../figure/space/layout';
import type { Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { onRoller } from './roller';
import { type Contact, isContact } from './schema';

/** A fixed surface under one contact. `outward` points into the ground. */
export interface Surface {
  contact: Contact;
  anchor: SpaceVec;
  outward: Vec;
  ends: Segment<InSpace>;
  /** The second face of a two-sided guide. */
  opposite: boolean;
  /** The radius of the roller that a bar rests on, if it does. */
  roller?: number;
}

/** The stretch of a body's outline that lies against a surface, measured along it from the anchor. */
function touching(figure: BodyFigure, anchor: SpaceVec, outward: Vec, unit: number): [number, number] {
  const edges = figure.form.kind === 'polygon' ? edgesOf(figure.form.corners) : [];
  const face = edges.find(
    (edge) => dot(outwardNormal(edge), outward) > 0.9999 && Math.abs(dot(sub(edge[0], anchor), outward)) < 1e-3 * unit,
  );
  const positions = face?.map((end) => dot(sub(end, anchor), leftOf(outward))) ?? [-0.45 * unit, 0.45 * unit];
  return [Math.min(...positions), Math.max(...positions)];
}

function surfaceAt(
  contact: Contact,
  figure: BodyFigure,
  anchor: SpaceVec,
  outward: Vec,
  unit: number,
  opposite: boolean,
): Surface {
  const { face = [], at = anchor } = contact;
  const stretch = [
    ...touching(figure, anchor, outward, unit),
    ...face.map((end) => dot(sub(end, at), leftOf(outward))),
  ];
  const [low, high] = [Math.min(...stretch), Math.max(...stretch)];
  const sloped = Math.abs(outward.x * outward.y) > 1e-9;
  const isWedge = figure.form.kind === 'polygon' && figure.form.wedge !== undefined;
  const spare =
    unit *
    (contact.face
      ? sloped
        ? 1.5
        : 0.7
      : figure.body.rigid || figure.body.joint
        ? 0.1
        : isWedge
          ? 0.2
          : contact.twoSided
            ? 0.4
            : sloped
              ? 1.15
              : 0.6);
  return {
    contact,
    anchor,
    outward,
    opposite,
    ends: [step(anchor, leftOf(outward), low - spare), step(anchor, leftOf(outward), high + spare)],
  };
}

/** Stops a surface short of any body that it would run into. */
function trimmed(surface: Surface, figures: BodyFigure[], unit: number): Surface {
  const { anchor, outward } = surface;
  const [first = anchor, second = anchor] = surface.ends.map((end) => {
    const probe: Segment<InSpace> = [step(anchor, outward, 0.03 * unit), step(end, outward, 0.03 * unit)];
    const entries = figures.flatMap(({ form }) =>
      form.kind === 'polygon' ? [sharesInside(form.corners, probe)?.[0] || 1] : [],
    );
    return lerp(anchor, end, Math.min(1, ...entries));
  });
  return { ...surface, ends: [first, second] };
}

/** Runs a surface into the corner that it makes with a neighbour, as a floor meets a wall. */
function cornered(surface: Surface, others: Surface[], figures: BodyFigure[], unit: number): Surface {
  const line = lineAlong(surface.anchor, leftOf(surface.outward));
  const ends = [...surface.ends];
  for (const other of others) {
    const faces =
      dot(sub(surface.anchor, other.anchor), other.outward) < 0 &&
      dot(sub(other.anchor, surface.anchor), surface.outward) < 0;
    if (!faces) continue;
    const corner = meet(line, lineAlong(other.anchor, leftOf(other.outward)));
    const within = (each: Surface): number =>
      unit * (each.contact.at && other.contact.on === surface.contact.on ? 5 : 0.9);
    const isNear = (each: Surface): boolean =>
      corner !== undefined &&
      Math.min(distance(each.anchor, corner), ...each.ends.map((end) => distance(end, corner))) < within(each);
    const isClear = ({ anchor, outward }: Surface): boolean =>
      !figures.some(
        ({ form }) =>
          corner &&
          form.kind === 'polygon' &&
          sharesInside(form.corners, [step(anchor, outward, 0.03 * unit), step(corner, outward, 0.03 * unit)]),
      );
    if (corner && [surface, other].every((each) => isNear(each) && isClear(each)))
      ends[positionOn(line, corner) < 0 ? 0 : 1] = corner;
  }
  return { ...surface, ends: [ends[0] ?? surface.anchor, ends[1] ?? surface.anchor] };
}

/** A ladder's ends are drawn flush with their surfaces. */
const standsOnEnd = ({ rungs, paths }: Form & { kind: 'bars' }, anchor: SpaceVec, unit: number): boolean =>
  rungs && paths.flat().some((end) => distance(end, anchor) < 1e-6 * unit);

export const surfacesOf = remembered((problem: Problem): Surface[] => {
  const { figures, unit } = layoutOf(problem);
  const surfaces = problem.forces.flatMap((force) => {
    const figure = figures.get(force.on);
    const anchor = figure?.anchors.get(force.id);
    if (!isContact(force) || force.by !== undefined || !figure || !anchor || onRoller(problem, force)) return [];
    const normal = direction(force.normal);
    const clearance =
      figure.form.kind === 'bars' && !standsOnEnd(figure.form, anchor, unit) ? figure.form.width / 2 : 0;
    const member =
      figure.form.kind === 'bars' &&
      figure.form.paths.some((path) =>
        edgesOf(path).some(
          (edge) =>
            distanceToSegment(edge, anchor) < 1e-6 * unit &&
            Math.abs(dot(sub(...edge), normal)) < 1e-6 * distance(...edge),
        ),
      );
    const roller = member && force.mu === 0 && force.ground === undefined && !force.twoSided ? 0.12 * unit : 0;
    const near = {
      ...surfaceAt(force, figure, step(anchor, normal, -clearance - 2 * roller), negate(normal), unit, false),
      roller,
    };
    const own = force.ground === undefined ? [near] : [];
    return force.twoSided
      ? [...own, surfaceAt(force, figure, farAnchor(figure, anchor, normal), normal, unit, true)]
      : own;
  });
  const bodies = [...figures.values()];
  const cut = surfaces.map((surface) => trimmed(surface, bodies, unit));
  return cut.map((surface) => cornered(surface, cut, bodies, unit));
});

/** The point across the body from a guide's near side. */
export function farAnchor(figure: BodyFigure, anchor: SpaceVec, normal: Vec): SpaceVec {
  const { form, centre } = figure;
  if (form.kind === 'bars') return step(anchor, normal, form.width / 2);
  if (form.kind === 'disc') return step(centre, normal, form.radius);
  const surface = lineAlong(anchor, leftOf(negate(normal)));
  return step(anchor, normal, Math.max(...outermostPoints(figure).map((corner) => offsetFrom(surface, corner))));
}
