import { foot, lineAlong } from '../../../geometry/line';
import { type Box, boxAround, exitPoint, overlaps, sizeOf } from '../../../geometry/polygon';
import {
  add,
  cross,
  direction,
  distance,
  leftOf,
  length,
  negate,
  ORIGIN,
  scale,
  step,
  sub,
  unit as unitOf,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { placesOf } from '../../file/resolve-studies';
import { type Applied, type Force, type Ground, isBar, loadsByBody, type Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import type { Units } from '../../problem/units';
import { particleFigure } from './blocks';
import { type BodyFigure, covers, moved, outermostPoints } from './figures';
import { fixedFigure } from './rigid';
import { groundUnder, sketchedFigure } from './sketched';

/** A cord between two bodies, straight or over a pulley. */
export interface Cord {
  forces: string[];
  ends: [Vec, Vec];
  pulley?: { centre: Vec; radius: number; touches: [Vec, Vec] };
}

/** Where everything stands in the space diagram. */
export interface Layout {
  figures: Map<string, BodyFigure>;
  ground: Ground[];
  cords: Cord[];
  /** The directions in which bars leave each joint. */
  barsAt: Map<string, Vec[]>;
  /** The length that sizes whatever has no size of its own: blocks, bars, arrows. */
  unit: number;
  box: Box;
  /** Whether lengths mean anything, so that a scale bar does. */
  toScale: boolean;
}

const CORD_RUN = 1.75;
/** Beams, cables and trusses are long, and their supports and arrows small beside them. */
const SLENDER = 0.6;
const PULLEY = 0.26;

export const boxOf = (figures: Iterable<BodyFigure>, margin = 0): Box =>
  boxAround([...figures].flatMap(outermostPoints), margin);

/** Where a line from the body's centre leaves it. */
export function edgePoint({ form, centre }: BodyFigure, towards: Vec): Vec {
  if (form.kind === 'polygon') return exitPoint(form.corners, lineAlong(centre, towards));
  return form.kind === 'disc' ? step(centre, towards, form.radius) : centre;
}

const USUAL_SIZES: Record<Units['length'], number> = { mm: 100, cm: 10, m: 1, in: 4, ft: 1 };

/** The size that suits the places in the problem; zero if it has none. */
export function naturalSize({ bodies, ground, forces }: Problem): number {
  const round = (at: Vec | undefined, radius = 0): Vec[] =>
    at ? [-1, 1].map((way) => step(at, vec(1, 1), way * radius)) : [];
  const points = [
    ...bodies.flatMap((body) => [...round(body.at, body.radius), ...(body.outline ?? [])]),
    ...ground.flatMap(({ from, to }) => [from, to]),
    ...forces.flatMap(placesOf),
    ...forces.flatMap((force) => round(force.at, force.type === 'pin' ? 2 * (force.friction?.radius ?? 0) : 0)),
  ];
  const { x, y } = sizeOf(boxAround(points));
  return Math.max(x, y) / 4.6;
}

class Assembly {
  readonly placed = new Map<string, BodyFigure>();
  readonly cords: Cord[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly loose: Map<string, BodyFigure>,
    private readonly unit: number,
  ) {}

  put(figure: BodyFigure, by: Vec): void {
    this.loose.delete(figure.body.id);
    this.placed.set(figure.body.id, moved(figure, by));
  }

  private isFree(figure: BodyFigure, by: Vec): boolean {
    const box = boxOf([moved(figure, by)], 0.2 * this.unit);
    return ![...this.placed.values()].some((other) => overlaps(box, boxOf([other])));
  }

  private attachment(figure: BodyFigure, force: Force, towards: Vec): Vec {
    return figure.anchors.get(force.id) ?? edgePoint(figure, towards);
  }

  /** Stands a body against a placed one that it touches, or in line with the strut between them. */
  private joinDirectly(force: Force): boolean {
    for (const [here, there, sign] of [
      [force.on, force.by, 1],
      [force.by, force.on, -1],
    ] as const) {
      const [fixed, figure] = [this.placed.get(here ?? ''), this.loose.get(there ?? '')];
      if (!fixed || !figure) continue;
      const angled = force.type === 'force' && force.angle !== '?' ? scale(direction(force.angle), sign) : vec(1, 0);
      const start = this.attachment(fixed, force, angled);
      const end = force.type === 'force' ? step(start, angled, 1.5 * CORD_RUN * this.unit) : start;
      if (force.type === 'force') this.cords.push({ forces: [force.id], ends: [start, end] });
      this.put(figure, sub(end, this.attachment(figure, force, negate(angled))));
      return true;
    }
    return false;
  }

  /** Leads a cord from a placed body over a pulley to another. */
  private joinByCord(first: Applied, second: Applied): boolean {
    const [fixed, figure] = [this.placed.get(first.on), this.loose.get(second.on)];
    if (!fixed || !figure || first.angle === '?' || second.angle === '?' || first.by || second.by) return false;
    const [out, back] = [direction(first.angle), direction(second.angle)];
    const start = this.attachment(fixed, first, out);
    const bend = cross(out, negate(back));
    const straight = distance(out, negate(back)) < 1e-6;
    for (const stretch of [1, 1.6, 2.4]) {
      const run = stretch * CORD_RUN * this.unit;
      const radius = (distance(out, back) < 0.5 ? 3.6 : 1) * PULLEY * this.unit;
      const side = bend > 1e-9 ? 1 : -1;
      const touch = step(start, out, run);
      const centre = step(touch, leftOf(out), side * radius);
      const leave = step(centre, leftOf(back), side * radius);
      const end = step(leave, back, -run);
      const by = sub(end, this.attachment(figure, second, back));
      if (!this.isFree(figure, by)) continue;
      this.cords.push({
        forces: [first.id, second.id],
        ends: [start, end],
        pulley: straight ? undefined : { centre, radius, touches: [touch, leave] },
      });
      this.put(figure, by);
      return true;
    }
    return false;
  }

  private joinNext(): boolean {
    const { forces } = this.problem;
    const applied = forces.filter((force) => force.type === 'force');
    const shared = new Set(applied.flatMap(({ id, cord }) => (cord === id ? [] : [cord])));
    const strands = applied.filter(({ cord }) => shared.has(cord));
    return (
      forces.some((force) => force.type !== 'couple' && force.by !== undefined && this.joinDirectly(force)) ||
      strands.some(
        (first) =>
          this.placed.has(first.on) &&
          strands.some((second) => second.cord === first.cord && this.joinByCord(first, second)),
      )
    );
  }

  /** Keeps sketched blocks touching when a face has turned to follow its contact. */
  closeContacts(): void {
    const settled = new Set<string>();
    for (const id of this.placed.keys()) {
      const reached = new Set(settled.has(id) || this.placed.get(id)?.body.joint ? [] : [id]);
      for (const here of reached) {
        settled.add(here);
        for (const { id: joint, type, on, by } of this.problem.forces) {
          const there = on === here ? by : by === here ? on : undefined;
          const figure =
            type === 'contact' && there !== undefined && !reached.has(there) ? this.placed.get(there) : undefined;
          const [from, to] = [figure?.anchors.get(joint), this.placed.get(here)?.anchors.get(joint)];
          if (!figure?.body.outline || figure.body.rigid || !from || !to) continue;
          this.put(figure, sub(to, from));
          reached.add(figure.body.id);
        }
      }
    }
  }

  /** Cords between bodies that the file has placed. */
  stringCords(): void {
    for (const force of this.problem.forces) {
      const [figure, other] = [this.placed.get(force.on), this.placed.get(force.by ?? '')];
      if (force.type !== 'force' || force.bar || force.angle === '?' || !figure || !other) continue;
      if (!force.cable && covers(other, force.at ?? figure.centre, 0.05 * this.unit)) continue;
      const along = direction(force.angle);
      const start = this.attachment(figure, force, along);
      const end = foot(lineAlong(start, along), other.centre);
      if (distance(start, end) > 0.2 * this.unit) this.cords.push({ forces: [force.id], ends: [start, end] });
    }
  }

  complete(): void {
    while (this.loose.size) {
      if (this.joinNext()) continue;
      const figures = [...this.loose.values()];
      const figure = figures.find(({ form }) => form.kind === 'polygon' && form.wedge) ?? figures[0];
      if (!figure) break;
      const [pivot = ORIGIN] = figure.form.kind === 'polygon' && figure.form.wedge ? [] : figure.anchors.values();
      const beside = vec(boxOf(this.placed.values()).max.x - boxOf([figure]).min.x + 3 * this.unit, 0);
      this.put(figure, this.placed.size ? beside : negate(pivot));
    }
  }
}

function arrange(problem: Problem): Layout {
  const natural = naturalSize(problem);
  const slender = problem.studies.length || problem.bodies.some(({ joint }) => joint) ? SLENDER : 1;
  const unit = problem.drawingSize || slender * natural || USUAL_SIZES[problem.units.length];
  const toScale = natural > 0 && problem.bodies.some(({ rigid, joint }) => rigid || joint);
  const loads = loadsByBody(problem);
  const loose = new Map<string, BodyFigure>();
  const assembly = new Assembly(problem, loose, unit);
  for (const body of problem.bodies) {
    const acting = loads.get(body.id) ?? [];
    if (body.rigid || body.outline) {
      const sketched = !body.rigid && body.shape !== 'bar' && (body.outline?.length ?? 0) > 2;
      assembly.put(
        sketched
          ? sketchedFigure(body, acting)
          : fixedFigure(
              body,
              acting,
              unit,
              problem.studies.find((study) => study.body === body.id),
            ),
        ORIGIN,
      );
      continue;
    }
    const figure = particleFigure(body, acting, unit);
    const pinned = acting.map(({ force }) => force).find(({ at }) => at);
    const anchor = (pinned && figure.anchors.get(pinned.id)) ?? figure.centre;
    if (body.at) assembly.put(figure, sub(body.at, figure.centre));
    else if (pinned?.at) assembly.put(figure, sub(pinned.at, anchor));
    else loose.set(body.id, figure);
  }
  assembly.closeContacts();
  assembly.stringCords();
  assembly.complete();
  const figures = new Map(
    problem.bodies.flatMap(({ id }) => [assembly.placed.get(id) ?? []].flat().map((figure) => [id, figure] as const)),
  );
  const ground = problem.ground.map((each) => groundUnder(each, problem, figures));
  const box = boxAround(
    [...[...figures.values()].flatMap(outermostPoints), ...ground.flatMap(({ from, to }) => [from, to])],
    unit,
  );
  const barsAt = new Map(
    [...loads].map(([id, own]) => [
      id,
      own.flatMap(({ force, sign }) => (isBar(force) ? [scale(direction(Number(force.angle)), sign)] : [])),
    ]),
  );
  return { figures, ground, barsAt, cords: assembly.cords, unit, toScale, box };
}

export const layoutOf = remembered(arrange);

/** How far each body is moved when they are pulled apart into free bodies. */
export function apartOffsets(problem: Problem, { figures, unit }: Layout): Map<string, Vec> {
  const offsets = new Map<string, Vec>();
  const visit = (id: string, offset: Vec): void => {
    offsets.set(id, offset);
    for (const force of problem.forces) {
      const other = force.on === id ? force.by : force.by === id ? force.on : undefined;
      const [here, there] = [figures.get(id), figures.get(other ?? '')];
      if (other === undefined || isBar(force) || offsets.has(other) || !here || !there) continue;
      const joint = here.anchors.get(force.id) ?? here.centre;
      const towards = (figure: BodyFigure): Vec =>
        distance(figure.centre, joint) > 1e-6 * unit ? unitOf(sub(figure.centre, joint)) : ORIGIN;
      const parting = sub(towards(there), towards(here));
      const away =
        force.type === 'contact'
          ? direction(force.normal + (other === force.on ? 0 : 180))
          : length(parting) > 0.1
            ? unitOf(parting)
            : vec(1, 0);
      visit(other, add(offset, scale(away, (force.type === 'force' ? 0.5 : force.type === 'pin' ? 1.7 : 2.1) * unit)));
    }
  };
  for (const [id, { body }] of figures) if (!offsets.has(id) && !body.joint) visit(id, ORIGIN);
  return offsets;
}
