import { type Line, lineAlong, meet, offsetFrom } from '../../../geometry/line';
import {
  boxAround,
  centreOfArea,
  convexHull,
  cornersOf,
  counterClockwise,
  cutOff,
  signedArea,
  sizeOf,
} from '../../../geometry/polygon';
import type { InSpace, SpaceVec } from '../../../geometry/vec';
import {
  centroid,
  direction,
  distance,
  dot,
  length,
  midpoint,
  negate,
  ORIGIN,
  scale,
  step,
  sub,
  sum,
  unit as unitOf,
} from '../../../geometry/vec';
import type { WrapFacts } from '../../problem/cord';
import type { Force, Load } from '../../problem/force';
import { hasLine, hasSurface, isApplied, isMoment, isWeight, placeOf, placesOf, shaftOf } from '../../problem/force';
import type { Body } from '../../problem/model';
import type { Study } from '../../problem/studies';
import { seatedBlock } from './blocks';
import type { BodyFigure } from './figures';
import { hubOf } from './wheels';

// A rigid body's outline follows from the points at which its forces act, unless the file draws one.

type Shaped = Pick<BodyFigure, 'form' | 'centre'>;

const BAR_WIDTH = 0.2;

function distinct(points: SpaceVec[], unit: number): SpaceVec[] {
  return points.filter((point, i) => points.findIndex((other) => distance(point, other) <= 1e-6 * unit) === i);
}

/** The shortest set of straight members that joins every point. */
function members(points: SpaceVec[]): SpaceVec[][] {
  const [joined, waiting] = [points.slice(0, 1), points.slice(1)];
  const paths: SpaceVec[][] = [];
  while (waiting.length) {
    const [from, to] = joined
      .flatMap((start) => waiting.map((end) => [start, end] as const))
      .reduce((best, pair) => (distance(pair[0], pair[1]) < distance(best[0], best[1]) ? pair : best));
    paths.push([from, to]);
    joined.push(...waiting.splice(waiting.indexOf(to), 1));
  }
  return paths;
}

/** A Catmull–Rom curve through two points or more. */
function smoothed(points: SpaceVec[]): SpaceVec[] {
  const point = (i: number): SpaceVec =>
    points[i] ?? (i < 0 ? sub(scale(point(0), 2), point(1)) : sub(scale(point(i - 1), 2), point(i - 2)));
  const STEPS = 10;
  return Array.from({ length: (points.length - 1) * STEPS + 1 }, (_, n) => {
    const i = Math.min(points.length - 2, Math.floor(n / STEPS));
    const t = n / STEPS - i;
    const weights = [-t * (1 - t) ** 2, 2 - 5 * t ** 2 + 3 * t ** 3, t + 4 * t ** 2 - 3 * t ** 3, t ** 2 * (t - 1)];
    return sum(weights.map((weight, k) => scale(point(i + k - 1), weight / 2)));
  });
}

const disc = (centre: SpaceVec, radius: number, spokes = false): Shaped => ({
  centre,
  form: { kind: 'disc', radius, spokes },
});
/** Cords that leave at a tangent round one pin make a pulley; contacts whose normals meet make a cylinder. */
function roundShape(forces: Force[], unit: number): Shaped | undefined {
  const normals = forces.flatMap((force): Line<InSpace>[] =>
    hasSurface(force) && force.at ? [lineAlong(force.at, direction(force.normal))] : [],
  );
  const pins = forces.filter(({ fastens }) => fastens === 'point');
  const [first, second] = normals;
  const hub = pins.length === 1 ? pins[0]?.at : pins.length === 0 && first && second && meet(first, second);
  if (!hub) return undefined;
  const rim = forces.flatMap((force) =>
    !isMoment(force) && force.at && distance(force.at, hub) > 1e-6 * unit ? [{ force, at: force.at }] : [],
  );
  const radius = Math.max(0, ...rim.map(({ at }) => distance(at, hub)));
  const fits = rim.every(({ force, at }) => {
    const radial = unitOf(sub(at, hub));
    if (Math.abs(distance(at, hub) - radius) > 1e-3 * radius) return false;
    if (hasSurface(force)) return dot(radial, direction(force.normal)) < -0.9999;
    return hasLine(force) && Math.abs(dot(radial, direction(force.angle))) < 1e-3;
  });
  const hasWeight = forces.some((force) => isApplied(force) && force.at && distance(force.at, hub) <= 1e-3 * radius);
  return fits && rim.length > 1 && (pins.length === 1 || hasWeight) ? disc(hub, radius) : undefined;
}

/** A disc about its pin, large enough for the lines of its forces to touch it. */
function discOf(body: Body, forces: Force[], first: SpaceVec, unit: number): Shaped {
  const hub = body.at ?? forces.find(({ fastens }) => fastens)?.at ?? roundShape(forces, unit)?.centre ?? first;
  const arm = (force: Force): number =>
    hasLine(force) && force.at
      ? Math.abs(offsetFrom(lineAlong(force.at, direction(force.angle)), hub))
      : distance(force.at ?? hub, hub);
  const radius = Math.max(0, ...forces.map(arm)) || Math.max(0, ...forces.map(shaftOf)) || unit;
  return disc(hub, body.radius ?? radius, body.shape === 'wheel');
}

const isBlock = ({ id, shape }: Body): boolean =>
  shape ? shape === 'block' || shape === 'drawer' : /block|box|crate|drawer|cabinet/i.test(id);

/** A body that stands on a face: a wheel if it rolls there, and else a block that is tall enough for its loads. */
function standingShape(body: Body, loads: readonly Load[], points: SpaceVec[]): Shaped | undefined {
  const faced = loads.flatMap(({ force, sign }) =>
    force.face && hasSurface(force) ? [{ force, face: force.face, up: scale(direction(force.normal), sign) }] : [],
  );
  const [base] = faced.toSorted((a, b) => b.up.y - a.up.y);
  if (!base) return undefined;
  const { force, face, up } = base;
  const heightOf = (point: SpaceVec): number => dot(sub(point, face[0]), up);
  const middle = body.at ?? loads.find((load) => isWeight(load.force))?.force.at;
  const reach = Math.max(0, ...points.map(heightOf));
  if (force.conduct?.({ end: 1 })?.word === 'rolls') {
    const radius = body.radius ?? (middle ? heightOf(middle) : reach);
    return radius > 0 ? disc(step(midpoint(...face), up, radius), radius, body.shape === 'wheel') : undefined;
  }
  if (body.shape && body.shape !== 'block' && body.shape !== 'plate') return undefined;
  const lid = faced.find((other) => dot(other.up, up) < -0.999);
  const height = lid
    ? heightOf(lid.face[0])
    : Math.max(reach, middle ? 2 * heightOf(middle) : 0) || distance(...face) / 2;
  const hull = convexHull([
    ...faced.flatMap((each) => each.face),
    ...face.map((end) => step(end, up, height)),
    ...points,
  ]);
  // A load that the file puts beyond the face does not take the block through its surface with it.
  const corners = isBlock(body) ? cutOff(hull, face[0], negate(up)) : hull;
  return { centre: centreOfArea(corners), form: { kind: 'polygon', corners: counterClockwise(corners) } };
}

function shapeByName({ id, outline }: Body): Body['shape'] {
  if (/ladder/i.test(id)) return 'ladder';
  return /drum|pulley|wheel|disc/i.test(id) && !outline ? 'disc' : undefined;
}

function shapeOf(body: Body, loads: readonly Load[], unit: number, wheels: WrapFacts[]): Shaped {
  const forces = loads.map(({ force }) => force);
  const leavesWheel = ({ strand }: Force): boolean =>
    Boolean(strand?.stops.some((stop) => stop.wheel && stop.body === body.id));
  const places = loads.flatMap((load) => (isMoment(load.force) || leavesWheel(load.force) ? [] : placesOf(load)));
  const all = [...places, ...wheels.map(({ centre }) => centre)];
  const points = body.outline ? all : distinct(all, unit);
  const hub = !body.outline && ['disc', 'wheel', undefined].includes(body.shape) ? hubOf(wheels) : undefined;
  if (hub?.radius) {
    const reach = Math.max(hub.radius, ...points.map((point) => distance(point, hub.centre)));
    // A spool rolls on a rim that is wider than the hub that its cord is wound on.
    const isRound = reach <= 1.05 * hub.radius || body.shape || forces.some(hasSurface) || shapeByName(body) === 'disc';
    if (isRound) return disc(hub.centre, body.radius ?? reach, body.shape === 'wheel');
  }
  const [first = body.at ?? ORIGIN] = points;
  const shape = body.shape ?? shapeByName(body);
  const width = BAR_WIDTH * unit * (shape === 'ladder' ? 1.4 : shape === 'arch' ? 1.2 : 1);
  const bars = (paths: SpaceVec[][]): Shaped => ({
    centre: centroid(paths.flat()),
    form: { kind: 'bars', paths, width, rungs: shape === 'ladder' },
  });
  const standing = body.outline || shape === 'ladder' ? undefined : standingShape(body, loads, points);
  if (standing) return standing;
  const isBox = isBlock({ ...body, shape });
  const seated = isBox && !body.outline ? seatedBlock(loads, points, unit) : undefined;
  if (seated)
    return { centre: centreOfArea(seated), form: { kind: 'polygon', corners: seated, tray: shape === 'drawer' } };
  if (shape === 'disc' || shape === 'wheel' || (points.length < 2 && !body.outline))
    return discOf(body, forces, first, unit);
  const drawn = body.outline;
  if (drawn && (drawn.length === 2 || shape === 'bar' || shape === 'ladder')) return bars([drawn]);
  if (shape === 'arch') return bars([smoothed(drawn ?? points.toSorted((a, b) => a.x - b.x))]);
  const polygon = (corners: SpaceVec[]): Shaped => ({
    centre: centreOfArea(corners),
    form: { kind: 'polygon', corners: counterClockwise(corners), tray: shape === 'drawer' },
  });
  if (drawn) return polygon(drawn);
  const round = shape ? undefined : roundShape(forces, unit);
  if (round) return round;
  const hull = convexHull(points);
  const isBroad = Math.abs(signedArea(hull)) > 0.04 * length(sizeOf(boxAround(points))) ** 2;
  const rests = forces.some(hasSurface) && !forces.some(({ fastens }) => fastens);
  if (isBroad && isBox) return polygon(cornersOf(boxAround(points)));
  if (isBroad && (shape ? shape !== 'bar' && shape !== 'ladder' : rests)) return polygon(hull);
  if (shape !== 'ladder') return bars(members(points));
  const foot = points.reduce((low, point) => (point.y < low.y ? point : low));
  return bars([[foot, points.reduce((high, point) => (point.y >= high.y ? point : high))]]);
}

/** A beam is drawn as its own line. A cable's shape comes from the construction, so here it is only its chord. */
function studiedShape(study: Study | undefined, unit: number): Shaped | undefined {
  if (study?.type !== 'beam' && study?.type !== 'cable') return undefined;
  const ends = study.type === 'beam' ? [study.start, study.end] : study.pins.map(({ at }) => at);
  const chord = study.type === 'cable';
  const width = chord ? 0 : BAR_WIDTH * unit;
  return { centre: centroid(ends), form: { kind: 'bars', paths: [ends], width, rungs: false, chord } };
}

/** A body drawn where the file puts it. */
export function fixedFigure(
  body: Body,
  loads: readonly Load[],
  unit: number,
  study?: Study,
  wheels: WrapFacts[] = [],
): BodyFigure {
  const anchors = new Map(
    loads.flatMap((load) => [placeOf(load) ?? []].flat().map((at) => [load.force.id, at] as const)),
  );
  const studied = studiedShape(study?.type === 'cable' && body.outline ? undefined : study, unit);
  return { body, anchors, ...(studied ?? shapeOf(body, loads, unit, wheels)) };
}
