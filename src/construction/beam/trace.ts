import { defined } from '../../../geometry/defined';
import { lineAlong, meet } from '../../../geometry/line';
import { intensityAt, stripsOf } from '../../../geometry/strip';
import {
  add,
  direction,
  distance,
  dot,
  type ForceVec,
  leftOf,
  length,
  ORIGIN,
  type SpaceVec,
  scale,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { hasLine, isMoment, type Load, placeOf, placesOf } from '../../problem/force';
import type { Beam } from '../../problem/studies';

import { feltVector } from '../closures/chain';
import type { Draft } from '../draft/draft';
import { snapped } from '../draft/findings';
import type { Known } from '../draft/free-body';
import { choosePole, keptOff } from './pole';
import type { Room } from './room';

// A beam's funicular is drawn in the beam's own axes: x along it from its left end, and y square to it.

/** Where the drawing has got to: a point on the current string, and the level of that string's corner on the load line. */
export interface Nib {
  knot: SpaceVec;
  level: number;
}

export interface Station {
  at: number;
  before: Nib;
  after: Nib;
}

export interface Trace {
  stations: Station[];
  /** The strings' corners, and the pieces of load that turn them. */
  knots: SpaceVec[];
  pieces: Known[];
  end: Nib;
}

const UP = vec(0, 1);
const START: Nib = { knot: ORIGIN, level: 0 };

/** How a part of a beam is taken. */
export interface Taking {
  room: Room;
  /** The forces and couples that the closing line stands for. The rest are loads. */
  reactions: ReadonlySet<string>;
  /** The parts square to the beam of forces that are not yet known in full. */
  squareParts?: ReadonlyMap<string, ForceVec>;
}

export class BeamAxes {
  readonly axis: Vec;
  readonly length: number;
  readonly loads: readonly Load[];
  readonly stations: number[];
  readonly key: string;
  /** The pole, its usual place and the size of the load line. */
  pole: ForceVec;
  readonly home: ForceVec;
  readonly size: number;
  private readonly spreads: readonly Load[];

  constructor(
    private readonly draft: Draft,
    readonly beam: Beam,
    readonly taking: Taking,
  ) {
    this.axis = unit(sub(beam.end, beam.start));
    this.length = distance(beam.start, beam.end);
    this.loads = draft.setting.loads.get(beam.body) ?? [];
    this.spreads = this.loads.filter(({ force }) => force.span);
    this.key = JSON.stringify([beam.body]);
    const places = this.loads.flatMap((load) => placesOf(load).map((place) => this.along(place)));
    this.stations = [0, ...places, this.length]
      .sort((a, b) => a - b)
      .filter((at, i, all) => i === 0 || at - defined(all[i - 1]) > 1e-12 * this.length);

    const given = this.acting('loads');
    let [level, low, high] = [0, 0, 0];
    for (const { vector } of this.actions(given).flatMap(({ here, onward }) => [...here, ...onward])) {
      level += vector.y;
      [low, high] = [Math.min(low, level), Math.max(high, level)];
    }
    const couples = given.map(({ force }) => (force.span ? 0 : (3 * Math.abs(draft.momentOf(force.id))) / this.length));
    this.size = Math.max(high - low, ...couples) || 1;
    this.home = vec(0, (low + high) / 2);
    const dragged = draft.setting.poles[this.key];
    this.pole = add(this.home, keptOff(scale(this.inAxes(dragged ?? ORIGIN), this.size), this.size));
    if (dragged) return;
    const productAt = (height: number): number => {
      this.pole = vec(this.size, height);
      return this.size * this.depth();
    };
    this.pole = choosePole([low, high], productAt, this.length, taking.room) ?? vec(this.size, 0);
  }

  acting(as: 'loads' | 'reactions'): Load[] {
    return this.loads.filter(({ force }) => this.taking.reactions.has(force.id) === (as === 'reactions'));
  }

  /** The first string on the line of the first support, and the last string on that of the last. */
  outerEnds({ end }: Trace): [SpaceVec, SpaceVec] {
    const forces = this.acting('reactions').filter(({ force }) => !isMoment(force));
    const places = forces.length ? forces.flatMap(placesOf).map((place) => this.along(place)) : [0];
    return [this.reach(START, Math.min(...places)).knot, this.reach(end, Math.max(...places)).knot];
  }

  private depth(): number {
    const loads = this.trace('loads');
    const heights = [...loads.knots, ...this.outerEnds(loads)].map(({ y }) => y);
    return Math.max(...heights) - Math.min(...heights);
  }

  /** How much of a force acts upwards, square to the beam. */
  squarePart(load: Load): number {
    const part = this.taking.squareParts?.get(load.force.id);
    const felt = part ? scale(part, load.sign) : feltVector(this.draft, load);
    return snapped(this.inAxes(felt).y, length(felt));
  }

  along(place: SpaceVec): number {
    return dot(sub(place, this.beam.start), this.axis);
  }

  inAxes(vector: ForceVec): ForceVec {
    return vec(dot(vector, this.axis), dot(vector, leftOf(this.axis)));
  }

  /** A point of the axes, in the force diagram. */
  inForces({ x, y }: ForceVec): ForceVec {
    return step(step(ORIGIN, this.axis, x), leftOf(this.axis), y);
  }

  /** A point of the axes, in the space diagram. */
  inSpace({ x, y }: SpaceVec): SpaceVec {
    return step(step(this.beam.start, this.axis, x), leftOf(this.axis), y);
  }

  /** How far along a spread load a cut falls. */
  private shareOf({ force }: Load, at: number): number {
    const [from, to] = defined(force.span);
    return Math.min(1, Math.max(0, (at - this.along(from)) / (this.along(to) - this.along(from))));
  }

  private wayOf({ force, sign }: Load): number {
    return hasLine(force) ? sign * this.inAxes(direction(force.angle)).y : 0;
  }

  /** The parts square to the beam of the spread loads between two cuts. */
  strips(from: number, to: number): Known[] {
    const pieces = this.spreads.flatMap((load) => {
      const { band } = this.draft.element(load.force);
      const [low, high] = [this.shareOf(load, from), this.shareOf(load, to)].sort((a, b) => a - b);
      const strips = band && this.wayOf(load) ? stripsOf(band, vec(0, this.wayOf(load)), low, high) : [];
      return strips.map(({ at, vector }) => ({ ...load, vector, at: vec(this.along(at), 0) }));
    });
    return pieces.sort((a, b) => a.at.x - b.at.x);
  }

  /** The upward load per length at the two ends of a stretch between stations. */
  intensities(from: number, to: number): [number, number] {
    const total = (at: number): number =>
      this.spreads.reduce((sum, load) => {
        const { band } = this.draft.element(load.force);
        const covers = Math.abs(this.shareOf(load, to) - this.shareOf(load, from)) > 1e-11;
        return band && covers ? sum + this.wayOf(load) * intensityAt(band, this.shareOf(load, at)) : sum;
      }, 0);
    return [total(from), total(to)];
  }

  /** For each station: the forces and the couple that act there, and the strips as far as the next. */
  private actions(loads: readonly Load[], sense = 1): { at: number; here: Known[]; couple: number; onward: Known[] }[] {
    const points = loads
      .filter(({ force }) => !force.span)
      .map((load) => ({ load, at: this.along(placeOf(load) ?? ORIGIN) }))
      .sort((a, b) => b.at - a.at);
    return this.stations.map((at, i) => {
      const next = this.stations[i + 1];
      const action = { at, here: [] as Known[], couple: 0, onward: sense > 0 ? this.strips(at, next ?? at) : [] };
      const beyond = points.findLastIndex((point) => next !== undefined && point.at >= next);
      for (const { load } of points.splice(beyond + 1).reverse()) {
        const square = sense * this.squarePart(load);
        action.couple += sense * load.sign * this.draft.momentOf(load.force.id);
        if (square) action.here.push({ ...load, vector: vec(0, square), at: vec(at, 0) });
      }
      return action;
    });
  }

  /** Carries the current string on to a cut. */
  reach({ knot, level }: Nib, at: number): Nib {
    const crossing =
      knot.x === at ? knot : meet(lineAlong(knot, sub(this.pole, vec(0, level))), lineAlong(vec(at, knot.y), UP));
    return { knot: vec(at, crossing?.y ?? knot.y), level };
  }

  /** Draws on through some pieces of load, turning at each to the next ray. */
  through(start: Nib, pieces: Known[], knots: SpaceVec[] = []): Nib {
    return pieces.reduce((nib, { at, vector }) => {
      const { knot } = this.reach(nib, at.x);
      knots.push(knot);
      return { knot, level: nib.level + vector.y };
    }, start);
  }

  /** The funicular of the loads, or that of the reactions reversed, which is the closing line. */
  trace(of: 'loads' | 'reactions'): Trace {
    const actions = this.actions(this.acting(of), of === 'loads' ? 1 : -1);
    const knots: SpaceVec[] = [ORIGIN];
    let nib = START;
    const stations = actions.map(({ at, here, couple, onward }) => {
      const before = this.reach(nib, at);
      const turned = this.through(before, here, knots);
      const after = { ...turned, knot: vec(at, turned.knot.y + couple / this.pole.x) };
      if (couple) knots.push(turned.knot, after.knot);
      nib = this.through(after, onward, knots);
      return { at, before, after };
    });
    const pieces = actions.flatMap(({ here, onward }) => [...here, ...onward]);
    return { stations, knots: [...knots, nib.knot], pieces, end: nib };
  }
}
