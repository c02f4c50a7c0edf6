import { foot, lineAlong } from '../../../geometry/line';
import { overlaps } from '../../../geometry/polygon';
import type { SpaceVec, Vec } from '../../../geometry/vec';
import { cross, direction, distance, dot, leftOf, negate, ORIGIN, scale, step, sub, vec } from '../../../geometry/vec';
import { cordOf } from '../../problem/cord';
import { type Force, hasLine, isApplied, isMember, isMoment, isWeight } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { type BodyFigure, boxOf, covers, edgePoint, moved, wedgeOf } from './figures';

/** A cord between two bodies, straight or over a pulley. */
export interface Cord {
  forces: string[];
  ends: [SpaceVec, SpaceVec];
  pulley?: { centre: SpaceVec; radius: number; touches: [SpaceVec, SpaceVec] };
}

const CORD_RUN = 1.75;
const PULLEY = 0.26;

export class Assembly {
  readonly placed = new Map<string, BodyFigure>();
  readonly cords: Cord[] = [];

  constructor(
    private readonly problem: Problem,
    private readonly loose: Map<string, BodyFigure>,
    private readonly unit: number,
  ) {}

  put(figure: BodyFigure, by: SpaceVec): void {
    this.loose.delete(figure.body.id);
    this.placed.set(figure.body.id, moved(figure, by));
  }

  private isFree(figure: BodyFigure, by: SpaceVec): boolean {
    const box = boxOf([moved(figure, by)], 0.2 * this.unit);
    return ![...this.placed.values()].some((other) => overlaps(box, boxOf([other])));
  }

  private attachment(figure: BodyFigure, force: Force, towards: Vec): SpaceVec {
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
      const angled = hasLine(force) ? scale(direction(force.angle), sign) : vec(1, 0);
      const start = this.attachment(fixed, force, angled);
      const end = isApplied(force) ? step(start, angled, 1.5 * CORD_RUN * this.unit) : start;
      if (isApplied(force)) this.cords.push({ forces: [force.id], ends: [start, end] });
      this.put(figure, sub(end, this.attachment(figure, force, negate(angled))));
      return true;
    }
    return false;
  }

  /** Leads a cord from a placed body over a pulley to another. */
  private joinByCord(first: Force, second: Force): boolean {
    const [fixed, figure] = [this.placed.get(first.on), this.loose.get(second.on)];
    if (!fixed || !figure || first.angle === '?' || second.angle === '?' || first.by || second.by) return false;
    // Two equal weights share a size, and no cord.
    if (isWeight(first) && isWeight(second)) return false;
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
      const pulley: Cord['pulley'] = straight ? undefined : { centre, radius, touches: [touch, leave] };
      this.cords.push({ forces: [first.id, second.id], ends: [start, end], pulley });
      this.put(figure, by);
      return true;
    }
    return false;
  }

  /** Hangs a body at the loose end of a strand, far enough along it to be clear of the rest. */
  private hang({ strand }: Force): boolean {
    for (const end of [0, 1] as const) {
      const [figure, other] = [this.loose.get(strand?.stops[end].body ?? ''), strand?.stops[end ? 0 : 1]];
      if (!strand || !figure || !other) continue;
      const outwards = direction(strand.lay.heading + (end ? 0 : 180));
      const holder = this.placed.get(other.body ?? '');
      const start = (end ? strand.lay.from : strand.lay.to) ?? (holder && edgePoint(holder, outwards));
      if (!start) continue;
      const shift = (runs: number): SpaceVec =>
        sub(step(start, outwards, runs * CORD_RUN * this.unit), edgePoint(figure, negate(outwards)));
      this.put(figure, shift([1.6, 2.4, 3.2, 4].find((runs) => this.isFree(figure, shift(runs))) ?? 1.6));
      return true;
    }
    return false;
  }

  private joinNext(): boolean {
    const forces = this.problem.forces.filter((force) => !cordOf(force));

    const shared = new Set(forces.flatMap(({ id, cord }) => (cord === id ? [] : [cord])));
    const strands = forces.filter(({ cord }) => shared.has(cord));
    const leadsOn = (first: Force): boolean =>
      strands.some((second) => second.cord === first.cord && this.joinByCord(first, second));
    return (
      forces.some((force) => !isMoment(force) && force.by !== undefined && this.joinDirectly(force)) ||
      strands.some((first) => this.placed.has(first.on) && leadsOn(first)) ||
      this.problem.forces.some((force) => this.hang(force))
    );
  }

  /** Keeps sketched blocks touching when a face has turned to follow its contact, and placed ones out of each other. */
  closeContacts(): void {
    const settled = new Set<string>();
    for (const id of this.placed.keys()) {
      const reached = new Set(settled.has(id) || this.placed.get(id)?.body.joint ? [] : [id]);
      for (const here of reached) {
        settled.add(here);
        for (const { id: joint, normal, on, by } of this.problem.forces) {
          const there = on === here ? by : by === here ? on : undefined;
          const figure =
            normal !== undefined && there !== undefined && !reached.has(there) ? this.placed.get(there) : undefined;
          const [from, to] = [figure?.anchors.get(joint), this.placed.get(here)?.anchors.get(joint)];
          if (!figure || figure.body.rigid || !from || !to) continue;
          // A block that the file has only placed stays there, unless that is beyond the surface.
          const beyond = dot(sub(from, to), direction(normal ?? 0)) * (there === on ? -1 : 1);
          if (!figure.body.outline && !(beyond > 1e-9 * this.unit)) continue;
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
      if (!hasLine(force) || isMember(force) || force.far || force.strand || !figure || !other) continue;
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
      const figure = figures.find(({ form }) => wedgeOf(form)) ?? figures[0];
      if (!figure) break;
      const [pivot = ORIGIN] = wedgeOf(figure.form) ? [] : figure.anchors.values();
      const beside = vec(boxOf(this.placed.values()).max.x - boxOf([figure]).min.x + 3 * this.unit, 0);
      this.put(figure, this.placed.size ? beside : negate(pivot));
    }
  }
}
