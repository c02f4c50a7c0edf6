import { type Motion, mobilityOf, type Restraint, workAlong } from '../../../geometry/motions';
import {
  type AnyVec,
  angleOf,
  cross,
  direction,
  distance,
  dot,
  leftOf,
  length,
  ORIGIN,
  type SpaceVec,
  scale,
  step,
  sub,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { NO_BODY } from '../../problem/cord';
import { type Force, hasLine, isMoment, placeOf, type Reached, type States, shaftOf } from '../../problem/force';
import { together } from '../../problem/states';
import type { Draft } from '../draft/draft';
import { ANY_FORCE, type Push } from '../draft/element';
import { snapped } from '../draft/findings';
import { type Hold, type Runs, runsOf, type Support } from './runs';

// The bodies as a mechanism: what holds them, what drives them, and the ways in which they can begin to move.
// It says which limits belong together and which are met first. Every value is then measured off a drawing.

/** Which way each rough pin and two-sided guide is taken to bear. */
export type Headings = ReadonlyMap<string, Vec>;

type Work = Restraint['work'];

/** One way of moving, and the limits that it takes. */
export interface Way {
  motion: Motion;
  readonly states: States;
  /** Which of the supports' pushes it keeps in touch with. */
  touching?: bigint;
  /** It is open in both directions. */
  free: boolean;
  /** The work of the known loads along it, and of a unit of what is asked. */
  driving: number;
  effort: number;
}

export const keyOf = ({ states }: Way): string => JSON.stringify([...states]);

export const MOST_WAYS = 600;
const PARTED = 1e-9;

/** The limits that a support is at once only these of its pushes are left. */
function reachedBy(left: Hold[], all: Hold[]): Reached {
  if (all[0]?.spare) return left.length ? {} : { full: true };
  if (!left.some(({ oneWay }) => oneWay)) return all.some(({ oneWay }) => oneWay) ? { idle: true } : {};
  const shared = (key: 'sense' | 'end'): Reached => {
    const [only, another] = new Set(left.flatMap((hold) => hold[key] ?? []));
    return only && !another ? { [key]: only } : {};
  };
  return { ...shared('sense'), ...shared('end') };
}

const allows = ({ idle, sense, end, full }: Reached, hold: Hold): boolean =>
  hold.spare ? !full : !idle && !(Number(sense) * Number(hold.sense) < 0) && !(Number(end) * Number(hold.end) < 0);

export class Mechanism {
  /** The size of the largest known load. */
  readonly scale: number;
  private readonly frames = new Map<string, { first: number; about?: SpaceVec }>();
  private readonly reach: number;
  readonly velocities: number;
  readonly supports: Support[] = [];
  private readonly runs: Runs;
  private readonly loads: Work;
  private readonly effort: Work;

  constructor(
    readonly givens: Draft,
    readonly headings: Headings,
    readonly asked?: Force,
  ) {
    const { problem, loads } = givens.setting;
    const places = problem.forces.flatMap(({ at, face }) => face ?? at ?? []);
    const [someplace = ORIGIN] = places;
    this.reach = Math.max(...places.map((at) => distance(at, someplace)), ...problem.forces.map(shaftOf)) || 1;
    let count = 0;
    for (const { id, rigid } of problem.bodies) {
      const about = loads.get(id)?.flatMap((load) => placeOf(load) ?? [])[0] ?? ORIGIN;
      this.frames.set(id, { first: count, about: rigid ? about : undefined });
      count += rigid ? 3 : 2;
    }
    this.runs = runsOf(givens, count);
    this.velocities = count + this.runs.count;
    const known = problem.forces.filter((force) => givens.isFound(force));
    this.loads = [
      ...this.runs.loads,
      ...known.flatMap((force) =>
        this.workOf(force, {
          along: givens.vectors.get(force.id) ?? ORIGIN,
          at: givens.hinges.get(force.id),
          moment: givens.moments.get(force.id),
        }),
      ),
    ];
    this.scale = Math.max(0, ...this.loads.map(([, work]) => Math.abs(work))) || 1;
    this.effort = asked ? this.cordWork(asked) : [];
    const taken = new Set(asked && givens.setting.familyOf(asked.cord).keys());
    for (const force of problem.forces) {
      if (givens.isFound(force) || taken.has(force.cord)) continue;
      for (const cord of givens.setting.familyOf(force.cord).keys()) taken.add(cord);
      this.supports.push({ force, holds: this.holdsOf(force) });
    }
    this.supports.push(...this.runs.supports);
  }

  private workOf(force: Force, { along, at, moment = 0 }: { along: AnyVec; at?: SpaceVec; moment?: number }): Work {
    const onRuns = this.runs.ofStrand
      .get(force.id)
      ?.map((run) => [run, dot(along, direction(Number(force.angle)))] as const);
    const onBodies = ([1, -1] as const).flatMap((sign): Work => {
      const frame = this.frames.get((sign > 0 ? force.on : force.by) ?? '');
      if (!frame) return [];
      const { first, about } = frame;
      const turning = about
        ? [(cross(sub(at ?? placeOf({ force, sign }) ?? about, about), along) + moment) / this.reach]
        : [];
      return [along.x, along.y, ...turning].map((work, i) => [first + i, sign * work]);
    });
    return onRuns ? [...onBodies, ...onRuns] : onBodies;
  }

  private strandsWith({ cord }: Force): Force[] {
    const { setting } = this.givens;
    return [...setting.familyOf(cord).keys()].flatMap((each) => setting.strandsOf(each));
  }

  /** The work of one unit of a force along its line, with the strands that are tied to it. */
  private cordWork(force: Force): Work {
    if (isMoment(force)) return this.workOf(force, { along: ORIGIN, moment: 1 });
    const family = this.givens.setting.familyOf(force.cord);
    return this.strandsWith(force).flatMap((strand) => {
      const share = Number(family.get(strand.cord)) / Number(family.get(force.cord));
      return this.workOf(strand, { along: scale(direction(Number(strand.angle)), share) });
    });
  }

  /** Whether it, or a strand that is tied to it, cannot push. */
  onlyPulls(force: Force): boolean {
    return this.givens.setting.families.has(force.cord) || this.strandsWith(force).some(({ cable }) => cable);
  }

  private holdsOf(force: Force): Hold[] {
    const { pushes, turns } = this.givens.element(force);
    if (!pushes && hasLine(force)) return [{ work: this.cordWork(force), oneWay: this.onlyPulls(force) }];
    const couple = turns ? [{ along: ORIGIN, moment: this.reach, oneWay: false }] : [];
    const own: Push[] = pushes?.(this.headings.get(force.id)) ?? [...(isMoment(force) ? [] : ANY_FORCE), ...couple];
    return own.map((push) => ({
      work: this.workOf(force, push),
      oneWay: push.oneWay,
      sense: push.sense,
      end: push.end,
    }));
  }

  /** The limits that all of these motions together take. */
  statesOf(motions: Motion[], supports = this.supports): States {
    const states = new Map<string, Reached>();
    for (const { force, holds } of supports) {
      const left = holds.filter((hold) => motions.every((motion) => workAlong(hold, motion) <= PARTED));
      const reached = reachedBy(left, holds);
      if (Object.keys(reached).length) this.enter(states, force, reached);
    }
    return states;
  }

  /** Adds a limit to some states. A strand that goes slack takes with it all that are tied to it. */
  enter(states: Map<string, Reached>, force: Force, reached: Reached): Map<string, Reached> {
    const others = reached.idle && force.strand ? this.strandsWith(force) : [force];
    for (const { id } of others) states.set(id, together(states.get(id), reached));
    return states;
  }

  holdsWithin(states: States): Hold[][] {
    return this.supports.map(({ force, holds }) => holds.filter((hold) => allows(states.get(force.id) ?? {}, hold)));
  }

  /** Every way of moving that has one degree of freedom. Undefined if there are too many to list. */
  ways(states: States = new Map()): Way[] | undefined {
    const mobility = mobilityOf(this.velocities, this.holdsWithin(states).flat(), MOST_WAYS);
    return (
      mobility && [
        ...mobility.free.map((motion) =>
          Object.assign(
            this.wayAlong(motion, () => this.statesOf([])),
            { free: true },
          ),
        ),
        ...mobility.ways.map((motion, i) => this.wayAlong(motion, () => this.statesOf([motion]), mobility.touching[i])),
      ]
    );
  }

  /** Most ways are never reached, so their limits are worked out only when asked for. */
  wayAlong(motion: Motion, limits: () => States, touching?: bigint): Way {
    const unit = Math.max(0, ...this.effort.map(([, work]) => Math.abs(work)));
    let states: States | undefined;
    return {
      motion,
      touching,
      free: false,
      driving: snapped(workAlong({ work: this.loads }, motion), 1e-3 * this.scale),
      effort: snapped(workAlong({ work: this.effort }, motion), unit),
      get states() {
        states ??= limits();
        return states;
      },
    };
  }

  /** The work along a way with this much of what is asked, as a share of the loads. Rest needs it not to be positive. */
  urge({ driving, effort, free }: Way, value = 0): number {
    const size = Math.max(this.scale, ...this.effort.map(([, work]) => Math.abs(value * work)));
    return (free ? Math.abs(driving + value * effort) : driving + value * effort) / size;
  }

  /** How many more unknowns the supports have than the bodies can settle. */
  private surplus(states: States): number {
    const holds = this.holdsWithin(states);
    const rigidly = holds.flat().map((hold) => ({ ...hold, oneWay: false }));
    const settled = this.velocities - Number(mobilityOf(this.velocities, rigidly, 0)?.free.length);
    return holds.reduce((total, { length }) => total + Math.min(3, length), 0) - settled;
  }

  /** Puts more supports at a limit, as far as rest allows, until the drawing has only one answer. */
  determinate(states: States, value = 0): States {
    let [chosen, surplus] = [states, this.surplus(states)];
    for (const { force, holds } of this.supports.toReversed()) {
      const limits: Reached[] = [{ end: -1 }, { end: 1 }, { sense: 1 }, { sense: -1 }, { idle: true }, { full: true }];
      for (const limit of surplus > 0 && holds.some(({ oneWay }) => oneWay) ? limits : []) {
        const next = this.enter(new Map(chosen), force, limit);
        const left = this.surplus(next);
        if (left < surplus && this.ways(next)?.every((way) => this.urge(way, value) <= 1e-8))
          [chosen, surplus] = [next, left];
      }
    }
    return chosen;
  }

  /** The point that moves fastest along a way, and its direction. */
  fastest({ motion }: Way): Pick<Force, 'on' | 'at' | 'angle'> {
    const points = [...this.frames].flatMap(([on, { first, about }]) => {
      const [x = 0, y = 0, spin = 0] = motion.slice(first);
      const drift = vec(x, y);
      if (!about) return [{ on, at: this.givens.setting.bodies.get(on)?.at, velocity: drift }];
      const places = [
        step(about, direction(37), this.reach / 2),
        ...(this.givens.setting.loads.get(on) ?? []).flatMap((load) => placeOf(load) ?? []),
      ];
      return places.map((at) => ({ on, at, velocity: step(drift, leftOf(sub(at, about)), spin / this.reach) }));
    });
    const { on, at, velocity } = points.reduce(
      (best, point) => (length(point.velocity) > length(best.velocity) ? point : best),
      points[0] ?? { on: NO_BODY, at: undefined, velocity: ORIGIN },
    );
    return { on, at, angle: angleOf(velocity) };
  }
}
