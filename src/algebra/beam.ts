import { isMoment, type Load, placeOf, placesOf, shaftOf } from '../problem/force';
import { type Place, type Results, resultOf } from '../problem/model';
import type { Beam } from '../problem/studies';
import { type Equations, sharesBefore, sumsOf } from './element';
import { givenSize } from './equations';

/** Moments within this share of the greatest count as equal, and the first place is then the one given. */
const TIED = 1e-9;
/** Rounding error, as a share of the loads. */
const NOISE = 1e-12;

export interface Section {
  at: number;
  shear: number;
  moment: number;
}

/** Shear and bending moment by statics: the sums of all that acts to the left of a cut. Sagging is positive. */
export class Bending {
  readonly length: number;
  private readonly axis: Place;

  constructor(
    private readonly beam: Beam,
    private readonly loads: readonly Load[],
    private readonly results: Results,
    private readonly kinds: Equations,
  ) {
    const [x, y] = [beam.end.x - beam.start.x, beam.end.y - beam.start.y];
    this.length = Math.hypot(x, y);
    this.axis = { x: x / this.length, y: y / this.length };
  }

  private along({ x, y }: Place): number {
    return (x - this.beam.start.x) * this.axis.x + (y - this.beam.start.y) * this.axis.y;
  }

  /** What one load adds at a cut. `past` takes in what acts exactly there. */
  shareOf(load: Load, at: number, past: boolean): Omit<Section, 'at'> {
    const [{ axis, beam }, { span }] = [this, load.force];
    const arm = at - this.along(placeOf(load) ?? beam.start);
    if (!span && arm < (past ? -1 : 1) * 1e-12 * this.length) return { shear: 0, moment: 0 };
    const cut = { x: beam.start.x + at * axis.x, y: beam.start.y + at * axis.y };
    const shares = span && sharesBefore(this.along(span[0]), this.along(span[1]), at);
    // A point load's moment is taken about its own place, so that its part along the beam drops out exactly.
    const { x, y, moment } = sumsOf(this.kinds, load, this.results, span ? cut : (placeOf(load) ?? cut), shares);
    const shear = axis.x * y - axis.y * x;
    return { shear, moment: (span ? 0 : shear * arm) - moment };
  }

  private sectionAt(at: number, past: boolean): Section {
    const section = { at, shear: 0, moment: 0 };
    for (const load of this.loads) {
      const { shear, moment } = this.shareOf(load, at, past);
      section.shear += shear;
      section.moment += moment;
    }
    return section;
  }

  /** Between two stations the shear is a quadratic. Its roots and its vertex are where something may peak. */
  private peaksBetween(from: Section, to: Section): number[] {
    const middle = this.sectionAt((from.at + to.at) / 2, true).shear;
    const [a, b, c] = [2 * (from.shear + to.shear) - 4 * middle, 4 * middle - 3 * from.shear - to.shear, from.shear];
    const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
    const flat = Math.abs(a) + Math.abs(b) <= 1e-12 * this.size();
    const shares = flat ? [] : [q / a, c / q, -b / (2 * a)].filter((share) => share > 0 && share < 1);
    return shares.sort((p, r) => p - r).map((share) => from.at + share * (to.at - from.at));
  }

  private size(): number {
    const sizeOf = ({ force }: Load): number =>
      Math.max(
        givenSize(this.kinds, force, this.length),
        Math.abs(resultOf(this.results, force.id)) / (isMoment(force) ? this.length : 1),
      );
    return Math.max(0, ...this.loads.map(sizeOf));
  }

  /** Every cut at which the shear or the moment may be greatest, from left to right. */
  private sections(): Section[] {
    const places = this.loads.flatMap((load) => placesOf(load).map((place) => this.along(place)));
    const stations = [...new Set([0, ...places, this.length])].sort((a, b) => a - b);
    const isSpread = this.loads.some(({ force }) => force.span);
    return stations.flatMap((at, i) => {
      const [after, next] = [this.sectionAt(at, true), stations[i + 1]];
      const peaks =
        next !== undefined && isSpread && next - at > TIED * this.length
          ? this.peaksBetween(after, this.sectionAt(next, false))
          : [];
      return [this.sectionAt(at, false), after, ...peaks.map((peak) => this.sectionAt(peak, true))];
    });
  }

  /** Why a moment is greatest at this cut. It jumps at a built-in end or a couple, whatever the shear does. */
  placeOfPeak(at: number): string {
    const here = this.loads.filter(
      (load) => Math.abs(this.along(placeOf(load) ?? this.beam.start) - at) <= TIED * this.length,
    );
    if (here.some(({ force }) => force.fastens === 'body')) return 'at the built-in end';
    const [before, after] = [-1, 1].map((side) => this.sectionAt(at + side * 1e-6 * this.length, true).shear);
    const noise = NOISE * this.size();
    if (Math.min(Number(before), Number(after)) < -noise && Math.max(Number(before), Number(after)) > noise)
      return 'where the shear changes sign';
    return here.some(({ force }) => isMoment(force) || shaftOf(force))
      ? 'where a couple acts'
      : 'where the shear is zero';
  }

  extremes(): Results {
    const [sections, size] = [this.sections(), this.size()];
    const rounding = NOISE * size * this.length;
    const tie = Math.max(rounding, ...sections.map(({ moment }) => TIED * Math.abs(moment)));
    const peak = (sense: number): [number, number] => {
      const most = Math.max(...sections.map(({ moment }) => sense * moment));
      const first = most > tie && sections.find(({ moment }) => sense * moment >= most - tie);
      return first ? [sense * most, first.at] : [0, 0];
    };
    const [[sagging, saggingAt], [hogging, hoggingAt]] = [peak(1), peak(-1)];
    const shear = Math.max(...sections.map((each) => Math.abs(each.shear)));
    return { sagging, saggingAt, hogging, hoggingAt, shear: shear > NOISE * size ? shear : 0 };
  }
}
