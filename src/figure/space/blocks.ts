import type { Segment } from '../../../geometry/polygon';
import {
  boxAround,
  centreOfArea,
  cornersOf,
  counterClockwise,
  cutOff,
  edgesOf,
  outwardNormal,
  signedArea,
} from '../../../geometry/polygon';
import type { InSpace, SpaceVec } from '../../../geometry/vec';
import {
  cross,
  direction,
  dot,
  leftOf,
  lerp,
  negate,
  ORIGIN,
  rightOf,
  rotate,
  scale,
  step,
  sub,
  turnBetween,
  vec,
} from '../../../geometry/vec';
import { type Force, hasSurface, type Load } from '../../problem/force';
import type { Body } from '../../problem/model';
import type { BodyFigure, Wedge } from './figures';

// A body that balances forces only has no dimensions, so its faces follow from its contacts' normals.

interface Face {
  id: string;
  /** The way the face looks, away from the body. */
  outward: number;
  grounded: boolean;
}

const WEDGE_LENGTH = 2.3;
const WEDGE_TIP = 0.07;
const BLOCK_NAMES = /block|box|crate|slider/i;

function facesOf(loads: readonly Load[]): Face[] {
  return loads.flatMap(({ force, sign }) =>
    hasSurface(force)
      ? [{ id: force.id, outward: force.normal + (sign > 0 ? 180 : 0), grounded: force.by === undefined }]
      : [],
  );
}

const offAxis = (angle: number): number => Math.abs(turnBetween(Math.round(angle / 90) * 90, angle));
const taper = (a: Face, b: Face): number => turnBetween(a.outward + 180, b.outward);

/** The two faces that make a wedge of the body, the one nearer to an axis first. */
function wedgeFaces(body: Body, faces: Face[], loads: readonly Load[]): [Face, Face] | undefined {
  const named = body.shape ? body.shape === 'wedge' : /wedge/i.test(body.id);
  const weighty = loads.some(({ force }) => force.angle === 270 && typeof force.magnitude === 'number');
  if (!named && (body.shape || weighty || BLOCK_NAMES.test(body.id))) return undefined;
  const [pair] = faces
    .flatMap((a, i) =>
      faces.slice(i + 1).map((b): [Face, Face] => (offAxis(b.outward) < offAxis(a.outward) - 1e-9 ? [b, a] : [a, b])),
    )
    .filter(([a, b]) => Math.abs(taper(a, b)) > 0.01 && Math.abs(taper(a, b)) < (named ? 85 : 45))
    .sort((p, q) => Math.abs(taper(...p)) - Math.abs(taper(...q)));
  return pair;
}

/** Spreads the contacts of each face along it. */
function anchorsOn(corners: SpaceVec[], faces: Face[]): Map<string, SpaceVec> {
  const edges = edgesOf(corners);
  const facing = (edge: Segment<InSpace>, { outward }: Face): number => dot(outwardNormal(edge), direction(outward));
  const edgeOf = (face: Face): Segment<InSpace> =>
    edges.reduce((best, edge) => (facing(edge, face) > facing(best, face) ? edge : best));
  const seats = faces.map((face) => ({ id: face.id, edge: edgeOf(face) }));
  return new Map(
    seats.map((seat) => {
      const fellows = seats.filter(({ edge }) => edge === seat.edge);
      return [seat.id, lerp(...seat.edge, (fellows.indexOf(seat) + 0.5) / fellows.length)];
    }),
  );
}

function wedgeFigure(body: Body, [baseFace, slopeFace]: [Face, Face], faces: Face[], unit: number): BodyFigure {
  const angle = taper(baseFace, slopeFace);
  const across = direction(baseFace.outward + 180);
  const along = scale(leftOf(across), -Math.sign(angle));
  const size = WEDGE_LENGTH * unit;
  const tip = scale(across, WEDGE_TIP * unit);
  const top = step(tip, rotate(along, angle), size);
  const heel = scale(along, Math.max(dot(top, along), 0.62 * size));
  const shoulder = dot(top, along) < 0.62 * size ? [step(heel, across, dot(top, across))] : [];
  const outline = [ORIGIN, heel, ...shoulder, top, tip];
  const corners = counterClockwise(outline);
  const anchors = anchorsOn(corners, faces);
  // The neighbours sit towards the thin end, so that the thick end stands out to be pushed.
  anchors.set(baseFace.id, scale(along, (baseFace.grounded ? 0.45 : 0.24) * size));
  anchors.set(slopeFace.id, lerp(tip, top, slopeFace.grounded ? 0.5 : 0.42));
  const wedge: Wedge = { tip, slope: [tip, top], base: [ORIGIN, heel] };
  return { body, anchors, centre: centreOfArea(corners), form: { kind: 'polygon', corners, outline, wedge } };
}

function blockFigure(body: Body, faces: Face[], unit: number, isPiled: boolean): BodyFigure {
  const seat = faces.find(({ grounded }) => grounded);
  // A block in a pile leans with the pile.

  const { outward: leaning = 0 } = seat ?? (isPiled ? faces[0] : undefined) ?? {};
  const lean = turnBetween(Math.round(leaning / 90) * 90, leaning);
  const onlyRests = seat && faces.length === 1;
  const tilt = onlyRests ? seat.outward - 270 : lean;
  const half = scale(onlyRests ? vec(0.76, 0.56) : faces.length ? vec(0.72, 0.72) : vec(0.4, 0.4), unit);
  const reach = (angle: number): number => {
    const { x, y } = direction(angle - tilt);
    return Math.hypot(x * half.x, y * half.y);
  };
  const sides = [0, 90, 180, 270].map((side) => side + tilt);
  const free = sides.filter((side) => !faces.some(({ outward }) => Math.abs(turnBetween(side, outward)) < 50));
  let corners = cornersOf(boxAround<InSpace>([ORIGIN], 9 * unit));
  const cut = (angle: number, depth: number): void => {
    corners = cutOff(corners, scale(direction(angle), depth), direction(angle));
  };
  for (const { outward } of faces) cut(outward, reach(outward));
  for (const side of sides) cut(side, reach(side) * (free.includes(side) ? 1 : 2.2));
  return {
    body,
    form: { kind: 'polygon', corners },
    centre: centreOfArea(corners),
    anchors: anchorsOn(corners, faces),
  };
}

/** A rigid block round its points: square to its first surface, and on the free side of every one. */
export function seatedBlock(loads: readonly Load[], points: SpaceVec[], unit: number): SpaceVec[] | undefined {
  const seats = loads.flatMap(({ force, sign }) =>
    hasSurface(force) && force.at ? [{ at: force.at, up: scale(direction(force.normal), sign) }] : [],
  );
  const [first] = seats;
  if (!first) return undefined;
  const [along, { at, up }] = [rightOf(first.up), first];
  const { min, max } = boxAround(
    [at, ...points].map((point) => vec(dot(sub(point, at), along), dot(sub(point, at), up))),
  );
  const size = Math.max(max.x - min.x, max.y) || unit;
  // Points that are nearly in line would make a sliver.
  const [spare, top] = [max.x - min.x < 0.2 * size ? 0.6 * size : 0, max.y < 0.2 * size ? 0.6 * size : max.y];
  const box = cornersOf({ min: vec(min.x - spare, 0), max: vec(max.x + spare, top) });
  const corners = seats.reduce(
    (left, seat) => cutOff(left, step(seat.at, seat.up, -1e-9 * size), negate(seat.up)),
    box.map(({ x, y }) => step(step(at, along, x), up, y)),
  );
  // Surfaces that leave no room between them hold something other than a block.
  return corners.length > 2 && signedArea(corners) > 0.05 * size ** 2 ? corners : undefined;
}

/** Whether every surface lies the same way, as in a pile of blocks. */
export function isPile(forces: readonly Force[]): boolean {
  const [first = 0, ...normals] = forces.filter(hasSurface).map(({ normal }) => normal);
  return normals.every((normal) => Math.abs(cross(direction(first), direction(normal))) < 1e-9);
}

/** A knot, a block or a wedge, drawn about the origin. */
export function particleFigure(body: Body, loads: readonly Load[], unit: number, isPiled = false): BodyFigure {
  const faces = facesOf(loads);
  const pinned = loads.filter(({ force }) => force.fastens).map(({ force }) => force.id);
  const round = body.shape
    ? ['disc', 'wheel'].includes(body.shape)
    : /ball|cylinder|sphere|roller|pulley|disc/i.test(body.id);
  const isKnot = body.shape ? body.shape === 'knot' : body.joint || (faces.length === 0 && !BLOCK_NAMES.test(body.id));
  let figure: BodyFigure;
  if (round) {
    const radius = body.radius ?? 0.62 * unit;
    const anchors = new Map(faces.map(({ id, outward }) => [id, scale(direction(outward), radius)]));
    figure = { body, anchors, centre: ORIGIN, form: { kind: 'disc', radius, spokes: body.shape === 'wheel' } };
  } else if (isKnot) {
    const anchors = new Map(loads.map(({ force }) => [force.id, ORIGIN]));
    figure = { body, anchors, centre: ORIGIN, form: { kind: 'knot' } };
  } else {
    const wedge = wedgeFaces(body, faces, loads);
    figure = wedge
      ? wedgeFigure(body, wedge, faces, unit)
      : blockFigure(body, faces, pinned.length ? 0.62 * unit : unit, isPiled);
  }
  for (const id of pinned) figure.anchors.set(id, figure.centre);
  return figure;
}
