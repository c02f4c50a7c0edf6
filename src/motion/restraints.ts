import type { Restraint } from '../../geometry/motions';
import { cross, direction, leftOf, midpoint, type SpaceVec, sub, type Vec, vec } from '../../geometry/vec';
import { layoutOf } from '../figure/space/layout';
import { type CordStrand, cordOf, isStrand } from '../problem/cord';
import { type Force, hasLine, hasSurface, isMember, isMoment, type Reached, type States } from '../problem/force';
import type { Problem } from '../problem/model';

// What the joints of a problem allow, as speeds that must vanish and speeds that must not be negative.

/** A speed, as so much of each velocity. */
export type Speed = Restraint['work'];

/** One place where the bodies give way. */
export interface Giving {
  force: Force;
  how: 'slides' | 'turns' | 'runs' | 'tips' | 'parts';
  /** That of its friction, or the end of its face. */
  sense: number;
  speed: Speed;
}

const times = (speed: Speed, factor: number): Speed => speed.map(([index, share]) => [index, factor * share]);
const less = (one: Speed, other: Speed): Speed => [...one, ...times(other, -1)];

/** Slipping counts for this much more than other motion, so a cord turns a free wheel and does not slide over it. */
const RELUCTANCE = 30;

export class Restraints {
  /** The names of the velocities: three for a body, and one for a strand or a wrap. */
  readonly velocities = new Map<string, number>();
  readonly held: Speed[] = [];
  /** By cord, what unknown forces hold still. One of them may be the effort, which has to move. */
  readonly stays = new Map<string, Speed>();
  readonly givings: Giving[] = [];

  constructor(
    private readonly problem: Problem,
    states: States,
  ) {
    for (const force of problem.forces) {
      const limits = states.get(force.id) ?? {};
      if (force.wrap) this.addWrap(force, limits);
      else if (isStrand(force)) this.addStrand(force, limits);
      else if (force.fastens) this.addPin(force, limits);
      else if (hasSurface(force)) this.addContact(force, limits);
      else if (!limits.idle) this.addStay(force);
    }
  }

  private velocity(name: string, share = 1): Speed {
    if (!this.velocities.has(name)) this.velocities.set(name, this.velocities.size);
    return [[Number(this.velocities.get(name)), share]];
  }

  /** In radians, times the layout's unit. Of the bodies with no size, only a wheel is seen to turn. */
  private spin(id = ''): Speed {
    const figure = layoutOf(this.problem).figures.get(id);
    return figure?.body.rigid || figure?.form.kind === 'disc' ? this.velocity(`spin ${id}`) : [];
  }

  private speed(id: string | undefined, at: SpaceVec | undefined, along: Vec): Speed {
    const { figures, unit } = layoutOf(this.problem);
    const figure = figures.get(id ?? '');
    if (!figure) return [];
    const arm = figure.body.rigid && at ? cross(sub(at, figure.centre), along) / unit : 0;
    return [...this.velocity(`x ${id}`, along.x), ...this.velocity(`y ${id}`, along.y), ...times(this.spin(id), arm)];
  }

  private relative({ on, by, at: own, far }: Force, along: Vec, at = own): Speed {
    return less(this.speed(on, at, along), this.speed(by, far ?? at, along));
  }

  private turning({ on, by }: Force): Speed {
    return less(this.spin(on), this.spin(by));
  }

  /** Friction lets it go in one sense, or holds it fast. */
  private addRubbing(force: Force, how: Giving['how'], speed: Speed, sense = force.friction?.sense): void {
    if (sense) this.givings.push({ force, how, sense, speed: times(speed, sense) });
    else if (force.friction?.mu) this.held.push(speed);
  }

  private addPin(force: Force, { sense, idle }: Reached): void {
    this.held.push(this.relative(force, vec(1, 0)), this.relative(force, vec(0, 1)));
    if (force.fastens === 'body') this.held.push(this.turning(force));
    else if (sense || !idle) this.addRubbing(force, 'turns', this.turning(force), sense);
  }

  private addContact(force: Force & { normal: number }, { sense, end, idle }: Reached): void {
    const [{ face, on }, normal] = [force, direction(force.normal)];
    const parting = (at?: SpaceVec): Speed => this.relative(force, normal, at);
    if (idle) {
      for (const at of face ?? [force.at]) this.givings.push({ force, how: 'parts', sense: 1, speed: parting(at) });
      return;
    }
    const [corner, lifted] = end && end > 0 ? (face?.toReversed() ?? []) : (face ?? []);
    // A wheel's face only stands for its resistance: it rolls on the middle.
    const isWheel = layoutOf(this.problem).figures.get(on)?.form.kind === 'disc';
    const seat = face && isWheel ? midpoint(...face) : (corner ?? force.at);
    this.held.push(parting(seat));
    if (lifted && end) this.givings.push({ force, how: 'tips', sense: end, speed: parting(lifted) });
    else if (lifted) this.held.push(parting(lifted));
    this.addRubbing(force, 'slides', this.relative(force, leftOf(normal), seat), sense);
  }

  /** How fast a strand runs along its path, past the body at one of its ends. */
  private paying({ id, strand: { lay, stops } }: CordStrand, end: 0 | 1): Speed {
    const at = (end ? lay.to : lay.from) ?? stops[end].at;
    return less(this.velocity(`run ${id}`), this.speed(stops[end].body, at, direction(lay.heading)));
  }

  private addStrand(force: CordStrand, { idle }: Reached): void {
    for (const end of idle ? [] : ([0, 1] as const)) {
      const { body, wheel } = force.strand.stops[end];
      if (wheel) continue;
      if (body !== undefined) this.held.push(this.paying(force, end));
      else if (force.magnitude === '?') this.stays.set(`${force.id} ${end}`, this.paying(force, end));
    }
  }

  private addWrap(force: Force, { sense, idle }: Reached): void {
    const strands = this.problem.forces.filter(isStrand);
    const [before, after] = [force.wrap?.before, force.wrap?.after].map((id) => strands.find((each) => each.id === id));
    if (!before || !after || idle) return;
    const slip = this.velocity(`slip ${force.id}`, 1 / RELUCTANCE);
    this.held.push(less(this.paying(before, 1), slip), less(this.paying(after, 0), slip));
    if (force.friction) this.addRubbing(force, 'runs', slip, sense);
    // With no friction of its own and two tensions, the wheel is one that the cord grips.
    else if (before.cord !== after.cord) this.held.push(slip);
  }

  private addStay(force: Force): void {
    const isSpring = force.far !== undefined && !force.cable;
    if (force.magnitude !== '?' || isSpring || cordOf(force)) return;
    const along = hasLine(force) ? this.relative(force, direction(force.angle)) : [];
    const speed = isMoment(force) ? this.turning(force) : along;
    const belt = this.problem.machines.find(({ ties }) => ties?.slack === force.id)?.ties;
    const cord = belt?.tight ?? force.cord;
    if (isMember(force)) this.held.push(speed);
    else this.stays.set(cord, [...(this.stays.get(cord) ?? []), ...speed]);
  }
}
