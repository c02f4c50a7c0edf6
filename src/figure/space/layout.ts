import { type Box, boxAround, sizeOf } from '../../../geometry/polygon';
import type { InSpace, SpaceVec, Vec } from '../../../geometry/vec';
import { add, direction, distance, length, ORIGIN, scale, step, sub, unit as unitOf, vec } from '../../../geometry/vec';
import type { Load } from '../../problem/force';
import { hasSurface, isApplied, isMember, loadsByBody, placeOf, placesOf, shaftOf } from '../../problem/force';
import type { Ground, Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import type { Units } from '../../problem/units';
import { Assembly, type Cord } from './assembly';
import { isPile, particleFigure } from './blocks';
import { type BodyFigure, outermostPoints } from './figures';
import { fixedFigure } from './rigid';
import { groundUnder, sketchedFigure } from './sketched';
import { asHanging, sheaveFigure, wheelsOn } from './wheels';

/** Where everything stands in the space diagram. */
export interface Layout {
  figures: Map<string, BodyFigure>;
  ground: Ground[];
  cords: Cord[];
  /** The directions in which bars leave each joint. */
  barsAt: Map<string, Vec[]>;
  /** The length that sizes whatever has no size of its own: blocks, bars, arrows. */
  unit: number;
  box: Box<InSpace>;
  /** Whether lengths mean anything, so that a scale bar does. */
  toScale: boolean;
}

/** Beams, cables and trusses are long, and their supports and arrows small beside them. */
const SLENDER = 0.6;
const USUAL_SIZES: Record<Units['length'], number> = { mm: 100, cm: 10, m: 1, in: 4, ft: 1 };

/** The size that suits the places in the problem; zero if it has none. */
export function naturalSize({ bodies, ground, pegs = [], forces }: Problem): number {
  const round = (at: SpaceVec | undefined, radius = 0): SpaceVec[] =>
    at ? [-1, 1].map((way) => step(at, vec(1, 1), way * radius)) : [];
  const points = [
    ...bodies.flatMap((body) => [...round(body.at, body.radius), ...(body.outline ?? [])]),
    ...ground.flatMap(({ from, to }) => [from, to]),
    ...pegs.flatMap(({ centre, radius }) => round(centre, radius)),
  ];
  for (const force of forces) {
    const { at, face, far, wrap, strand } = force;
    points.push(...placesOf({ force, sign: 1 }));
    if (face) points.push(...face);
    if (far) points.push(far);
    if (shaftOf(force)) points.push(...round(at, 2 * shaftOf(force)));
    if (wrap || strand) points.push(...round(wrap?.centre, wrap?.radius), ...round(strand?.lay.to));
  }
  const { x, y } = sizeOf(boxAround(points));
  return Math.max(x, y) / 4.6;
}

/** A cord that is given by its angles says nothing of sizes, so what hangs on it is sized to suit its wheels. */
function wheelSize({ forces }: Problem): number {
  const isLoose = forces.some(({ strand }) => strand?.stops.some(({ at, body }) => !at && body !== undefined));
  return Math.max(0, ...forces.map(({ wrap }) => (wrap ? (isLoose ? 1.4 : 0) * wrap.radius : 0)));
}

function arrange(problem: Problem): Layout {
  const natural = naturalSize(problem);
  const slender = problem.studies.length || problem.bodies.some(({ joint }) => joint) ? SLENDER : 1;
  const unit =
    problem.drawingSize || Math.max(slender * natural, wheelSize(problem)) || USUAL_SIZES[problem.units.length];
  const toScale = natural > 0 && problem.bodies.some(({ rigid, joint }) => rigid || joint);
  const loads = loadsByBody(problem);
  const isPiled = isPile(problem.forces);
  const loose = new Map<string, BodyFigure>();
  const assembly = new Assembly(problem, loose, unit);
  for (const body of problem.bodies) {
    const [acting = [], wheels] = [loads.get(body.id), wheelsOn(problem, body.id)];
    if (body.rigid || body.outline) {
      const sketched = !body.rigid && body.shape !== 'bar' && (body.outline?.length ?? 0) > 2;
      const study = problem.studies.find((each) => each.body === body.id);
      assembly.put(sketched ? sketchedFigure(body, acting) : fixedFigure(body, acting, unit, study, wheels), ORIGIN);
      continue;
    }
    const sheave = sheaveFigure(body, acting, wheels);
    if (sheave) {
      assembly.put(sheave, ORIGIN);
      continue;
    }
    const figure = particleFigure(asHanging(body, acting), acting, unit, isPiled);
    const pinned = acting.find((load) => !load.force.strand && placeOf(load));
    const tied = acting.flatMap(({ force }) => force.strand?.stops.find((stop) => stop.body === body.id)?.at ?? []);
    const place = body.at ?? (pinned && placeOf(pinned)) ?? tied[0];
    const anchor = (!body.at && pinned && figure.anchors.get(pinned.force.id)) || figure.centre;
    if (place) assembly.put(figure, sub(place, anchor));
    else loose.set(body.id, figure);
  }
  assembly.closeContacts();
  assembly.stringCords();
  assembly.complete();
  const figures = new Map(
    problem.bodies.flatMap(({ id }) => [assembly.placed.get(id) ?? []].flat().map((figure) => [id, figure] as const)),
  );
  const ground = problem.ground.map((each) => groundUnder(each, problem, figures));
  const ends = [
    ...ground.flatMap(({ from, to }) => [from, to]),
    ...(problem.pegs ?? []).flatMap(({ centre, radius }) =>
      [-radius, radius].map((way) => step(centre, vec(1, 1), way)),
    ),
    ...problem.forces.flatMap(({ strand }) => (strand ? [strand.lay.from ?? [], strand.lay.to ?? []].flat() : [])),
  ];
  const box = boxAround([...[...figures.values()].flatMap(outermostPoints), ...ends], unit);
  const barAlong = ({ force, sign }: Load): Vec[] =>
    isMember(force) ? [scale(direction(Number(force.angle)), sign)] : [];
  const barsAt = new Map([...loads].map(([id, own]) => [id, own.flatMap(barAlong)]));
  return { figures, ground, barsAt, cords: assembly.cords, unit, toScale, box };
}

export const layoutOf = remembered(arrange);

/** How far each body is moved when they are pulled apart into free bodies. */
export function apartOffsets(problem: Problem, { figures, unit }: Layout): Map<string, SpaceVec> {
  const offsets = new Map<string, SpaceVec>();
  const visit = (id: string, offset: SpaceVec): void => {
    offsets.set(id, offset);
    for (const force of problem.forces) {
      const other = force.on === id ? force.by : force.by === id ? force.on : undefined;
      const [here, there] = [figures.get(id), figures.get(other ?? '')];
      if (other === undefined || isMember(force) || offsets.has(other) || !here || !there) continue;
      const joint = here.anchors.get(force.id) ?? here.centre;
      const towards = (figure: BodyFigure): Vec =>
        distance(figure.centre, joint) > 1e-6 * unit ? unitOf(sub(figure.centre, joint)) : ORIGIN;
      const parting = sub(towards(there), towards(here));
      const apart = length(parting) > 0.1 ? unitOf(parting) : vec(1, 0);
      const away = hasSurface(force) ? direction(force.normal + (other === force.on ? 0 : 180)) : apart;
      visit(other, add(offset, scale(away, (isApplied(force) ? 0.5 : force.fastens ? 1.7 : 2.1) * unit)));
    }
  };
  for (const [id, { body }] of figures) if (!offsets.has(id) && !body.joint) visit(id, ORIGIN);
  return offsets;
}
