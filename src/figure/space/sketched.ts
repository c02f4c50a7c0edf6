import { lineAlong, lineThrough, meet } from '../../../geometry/line';
import type { Segment } from '../../../geometry/polygon';
import {
  carried,
  centreOfArea,
  counterClockwise,
  distanceToSegment,
  edgesOf,
  outwardNormal,
  signedArea,
} from '../../../geometry/polygon';
import type { InSpace, SpaceVec, Vec } from '../../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  negate,
  rotate,
  sub,
  turnBetween,
} from '../../../geometry/vec';
import { hasSurface, type Load, placeOf } from '../../problem/force';
import type { Body, Ground, Problem } from '../../problem/model';
import type { BodyFigure, Wedge } from './figures';

// A contact's normal is the truth, and a sketched outline only a picture of it. When a slider turns the normal,
// the face and the ground turn to match.

/** A wedge's outline starts at the thin end of its flat face, and its last corners are those of its sloping one. */
export function wedgeParts(corners: readonly SpaceVec[]): Wedge | undefined {
  const [start, heel] = corners;
  const [top, tip] = corners.length === 3 ? [corners[2], start] : corners.slice(-2);
  return start && heel && top && tip ? { tip, slope: [tip, top], base: [start, heel] } : undefined;
}

function withFaceTurned(corners: SpaceVec[], index: number, pivot: SpaceVec, outward: Vec): SpaceVec[] {
  const edges = edgesOf(corners);
  const face = lineAlong(pivot, leftOf(outward));
  const [start, end] = [edges.at(index - 1), edges[(index + 1) % edges.length]].map(
    (edge) => edge && meet(face, lineThrough(...edge)),
  );
  if (!start || !end) return corners;
  const turned = corners.with(index, start).with((index + 1) % corners.length, end);
  return signedArea(turned) * signedArea(corners) > 0 ? turned : corners;
}

export function sketchedFigure(body: Body, loads: readonly Load[]): BodyFigure {
  const outline = body.outline ?? [];
  const tip = body.shape === 'wedge' ? wedgeParts(outline)?.tip : undefined;
  const facing = (edge: Segment<InSpace>): Vec =>
    signedArea(outline) < 0 ? negate(outwardNormal(edge)) : outwardNormal(edge);
  let corners = outline;
  for (const { force, sign } of loads) {
    const { at } = force;
    if (!hasSurface(force) || !at) continue;
    const outward = direction(force.normal + (sign > 0 ? 180 : 0));
    const [face] = edgesOf(outline)
      .map((edge, index) => ({ edge, index, match: dot(facing(edge), outward) }))
      .filter(({ edge }) => distanceToSegment(edge, at) <= 1e-6 * distance(...edge))
      .sort((a, b) => b.match - a.match);

    const alone =
      body.shape === 'block' && loads.filter((load) => hasSurface(load.force)).length === 1 && force.by === undefined;
    if (!face || face.match > 1 - 1e-13 || (face.match < 0.3 && !alone)) continue;
    // A block that only rests on the ground turns whole.
    const turn = turnBetween(angleOf(facing(face.edge)), angleOf(outward));
    corners = alone
      ? corners.map((corner) => add(at, rotate(sub(corner, at), turn)))
      : withFaceTurned(corners, face.index, tip && face.edge.includes(tip) ? tip : at, outward);
  }
  const anchors = new Map(
    loads.flatMap((load) =>
      [placeOf(load) ?? []].flat().map((at) => [load.force.id, carried(outline, corners, at)] as const),
    ),
  );
  const wedge = tip && wedgeParts(corners);
  const form = { kind: 'polygon', corners: counterClockwise(corners), outline: corners, wedge } as const;
  return { body, anchors, form, centre: centreOfArea(corners) };
}

export function groundUnder(ground: Ground, { forces }: Problem, figures: ReadonlyMap<string, BodyFigure>): Ground {
  const contact = forces.find((force) => force.ground === ground.id);
  const anchor = contact && figures.get(contact.on)?.anchors.get(contact.id);
  if (contact?.normal === undefined || !contact.at || !anchor) return ground;
  const { at } = contact;
  const turn = turnBetween(angleOf(sub(ground.to, ground.from)) + 90, contact.normal);
  const follow = (end: SpaceVec): SpaceVec => add(anchor, rotate(sub(end, at), Math.abs(turn) < 1e-5 ? 0 : turn));
  return { id: ground.id, from: follow(ground.from), to: follow(ground.to) };
}
