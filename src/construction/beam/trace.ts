import { defined } from '../../../geometry/defined';
import { lineAlong, meet } from '../../../geometry/line';
import { intensityAt, stripsOf } from '../../../geometry/strip';
import {
  direction,
  distance,
  dot,
  type ForceVec,
  leftOf,
  ORIGIN,
  type SpaceVec,
  scale,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { hasLine, isGiven, type Load, placeOf, placesOf } from '../../problem/force';
import type { Beam } from '../../problem/studies';
import { roundFigure } from '../../text';
import { feltVector } from '../closures/chain';
import type { Draft } from '../draft/draft';
import type { Known } from '../draft/free-body';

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
/** A dragged pole is kept this share of the load line away from it. */
const NEAREST_POLE = 0.08;

export class BeamAxes {
  readonly axis: Vec;
  readonly length: number;
  readonly loads: readonly Load[];
  readonly stations: number[];
  readonly key: string;
  /** The pole, its usual place and the size of the load line. */
  readonly pole: ForceVec;
  readonly home: ForceVec;
  readonly size: number;
  private readonly spreads: readonly Load[];

  constructor(
    private readonly draft: Draft,
    readonly beam: Beam,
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

    const given = this.loads.filter(({ force }) => isGiven(force));
    let [level, low, high] = [0, 0, 0];
    for (const { vector } of this.actions(given).flatMap(({ here, onward }) => [...here, ...onward])) {
      level += vector.y;
      [low, high] = [Math.min(low, level), Math.max(high, level)];
    }
    const couples = this.loads.map(({ force }) =>
      force.span ? 0 : (3 * Math.abs(draft.momentOf(force.id))) / this.length,
    );
    this.size = Math.max(high - low, ...couples) || 1;
    this.home = vec(0, (low + high) / 2);
    const dragged = draft.setting.poles[this.key];
    const offset = dragged ? scale(this.inAxes(dragged), this.size) : vec(roundFigure(0.85 * this.size), 0);
    const across = Math.max(Math.abs(offset.x), NEAREST_POLE * this.size);
    this.pole = vec(offset.x < 0 ? -across : across, this.home.y + offset.y);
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
        const square = sense * this.inAxes(feltVector(this.draft, load)).y;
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

  /** The funicular of the given loads, or that of the reactions reversed, which is the closing line. */
  trace(of: 'loads' | 'reactions'): Trace {
    const acting = this.loads.filter(({ force }) => isGiven(force) === (of === 'loads'));
    const actions = this.actions(acting, of === 'loads' ? 1 : -1);
    const knots: SpaceVec[] = [ORIGIN];
    let nib: Nib = { knot: ORIGIN, level: 0 };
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
