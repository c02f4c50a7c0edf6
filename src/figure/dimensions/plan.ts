import { lineAlong, type SpaceLine } from '../../../geometry/line';
import { centreOfArea, distanceToSegment } from '../../../geometry/polygon';
import {
  angleOf,
  centroid,
  cross,
  direction,
  distance,
  dot,
  leftOf,
  ORIGIN,
  type SpaceVec,
  sub,
  turnBetween,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { hasSurface, isMember } from '../../problem/force';
import type { Problem } from '../../problem/model';
import type { Named, Reading } from '../../problem/naming';
import { UP } from '../drafting';
import { nameOf, ofForce } from '../givens/wording';
import type { Scene } from '../scene';
import { membersOf } from '../space/figures';
import type { Layout } from '../space/layout';
import { findCentres, pairsFrom } from './centres';
import { type KeyPoint, keyPoints, type Pair } from './landmarks';
import { barOf, rectangleOf } from './outlines';
import { Rank } from './rank';

// Chooses the dimensions as a draughtsman would. Of all the lengths and angles between the key points, it takes the
// params first, then the size of a block or a ladder and the places from its foot, then the round figures between
// neighbours, and each only if those before it do not settle it already.

interface Between extends Named {
  ends: Pair;
  value: number;
}

/** From the first end to the second, along a direction. One that is `aligned` runs along a member. */
export type Length = Between & { kind: 'length'; along: Vec; aligned: boolean; overall?: boolean };
/** At the first end, from an axis to the line to the second. */
export type Angle = Between & { kind: 'angle'; from: number; sweep: number };
export type Measure = Length | Angle;

type Candidate = Measure & { cost: number };

/** Past this there is no room for the figures, and the choice would slow a drag. */
export const MOST_POINTS = 48;
/** With more points than this, only neighbours and the ends of a member are compared. */
const ALL_PAIRS = 14;
const AXES = [vec(1, 0), vec(0, 1)];
const [NAMED, OVERALL, FROM_FOOT, ALONG, ACROSS, APART, ODD] = [0, 0.5, 0.7, 1, 1.5, 2, 10];

const isRound = (value: number): boolean => Math.abs(Number(value.toPrecision(4)) - value) <= 2e-7 * Math.abs(value);
const isRoundAngle = (degrees: number): boolean => Math.abs(10 * degrees - Math.round(10 * degrees)) < 1e-4;
const share = ([one, other]: Pair): boolean => [...one.bodies].some((body) => other.bodies.has(body));

/** The direction in which a measure holds its ends. */
const wayOf = (measure: Measure): Vec =>
  measure.kind === 'length' ? measure.along : leftOf(unit(sub(measure.ends[1].at, measure.ends[0].at)));

class Planner {
  readonly candidates: Candidate[] = [];
  /** What the eye takes from the drawing: that two points are level, or that three lie on one straight member. */
  readonly seen: Plan['seen'] = [];
  /** The points that lie between the ends of a sloping member, and whether it is steep. */
  private readonly inner = new Map<KeyPoint, boolean>();
  /** The directions in which a point needs no dimension: along its own load's line, or where it is a centre. */
  private readonly free = new Map<KeyPoint, Vec[]>();
  readonly tiny: number;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly points: KeyPoint[],
  ) {
    this.tiny = 1e-6 * layout.unit;
    const { find, question } = scene.problem;
    for (const point of points) {
      const halved = point.halves?.map(([from, to]) => unit(sub(to.at, from.at))) ?? [];
      // While an angle is sought, a line does not keep its place in its body.
      this.free.set(point, [...halved, ...((find ?? question)?.kind === 'angle' ? [] : this.lineOfLoad(point))]);
    }
  }

  /** A load's line, if it is square to its body's dimensions. Any other is placed by both of them. */
  private lineOfLoad({ load, at }: KeyPoint): Vec[] {
    const figure = [load?.on, load?.by].map((id) => this.layout.figures.get(id ?? '')).find((each) => each?.body.rigid);
    if (!load || !figure) return [];
    const [along, [left, right] = []] = [direction(load.angle), rectangleOf(figure)];
    const sides = membersOf(figure.form).filter((member) => distanceToSegment(member, at) <= this.tiny);
    const ways = (left && right ? [[left, right] as const] : sides).map((side) => unit(sub(...side)));
    const isSquare = (way: Vec): boolean => Math.abs(dot(way, along) * cross(way, along)) < 1e-6;
    return (left ? ways : [...ways, ...AXES]).every(isSquare) ? [along] : [];
  }

  private needs(point: KeyPoint, along: Vec): boolean {
    return !this.free.get(point)?.some((way) => Math.abs(dot(way, along)) > 1e-5);
  }

  private reading([one, other]: Pair, read: (span: Vec<{ of: 'space' }>, twin: Problem) => number): Reading {
    return (twin) => {
      const [from, to] = [one.read(twin), other.read(twin)];
      return from && to && read(sub(to, from), twin);
    };
  }

  /** What follows from the param that is sought is no given, unless it is that param. */
  private offer(measure: Measure, cost: number): void {
    if (measure.value <= 1e-9 * (measure.kind === 'length' ? this.layout.unit : 1)) return;
    if (measure.follows && measure.param !== this.scene.naming?.sought) return;
    if (!measure.param && !measure.ends.every((end) => this.needs(end, wayOf(measure)))) return;
    const isPlain = measure.kind === 'length' ? isRound(measure.value) : isRoundAngle(measure.value);
    this.candidates.push({ ...measure, cost: measure.param ? NAMED + cost / 100 : cost + (isPlain ? 0 : ODD) });
  }

  /**
   * Lengths along an axis or a slope. `turned` gives that direction in another problem. Those of a block are taken from
   * the first end of its `side`.
   */
  inFrame(all: KeyPoint[], along: Vec, turned: (twin: Problem) => Vec, cost: number, side?: KeyPoint[]): void {
    const place = ({ at }: KeyPoint): number => dot(at, along);
    const some = all.length > ALL_PAIRS ? all.filter((point) => this.needs(point, along)) : all;
    const rows: KeyPoint[][] = [];
    for (const point of all.toSorted((a, b) => place(a) - place(b))) {
      const [first] = rows.at(-1) ?? [];
      if (!first || place(point) - place(first) > this.tiny) rows.push([point]);
      else rows.at(-1)?.push(point);
    }
    for (const row of rows) {
      // What is level with a centre is still given from an edge.
      const [first, ...others] = row.filter((point) => !point.halves || this.needs(point, along));
      for (const point of others) {
        const level = first && this.reading([first, point], (span, twin) => dot(span, turned(twin)));
        if (level && !nameOf(this.scene, this.layout.unit, level).follows) this.seen.push([[first, point], along]);
      }
    }
    const offered = some === all ? rows : rows.filter((row) => row.some((point) => some.includes(point)));
    const isNeeded = offered.map((row) => row.some((point) => this.needs(point, along)));
    for (const [i, row] of offered.entries()) {
      for (const [skip, next] of offered.slice(i + 1, all.length > ALL_PAIRS && !side ? i + 2 : undefined).entries()) {
        const gap = isNeeded.slice(i + 1, i + 1 + skip).filter(Boolean).length;
        const pairs = row.flatMap((from) => next.map((to): Pair => [from, to]));
        const apart = (ends: Pair): number =>
          distance(ends[0].at, ends[1].at) +
          (share(ends) ? 0 : 9 * this.layout.unit) +
          (ends.every((end) => this.needs(end, along)) ? 0 : 99 * this.layout.unit);
        const [isFromFoot, isToEnd] = [row, next].map((each, end) => each.some((point) => point === side?.[end]));
        const overall = isFromFoot && isToEnd;
        for (const ends of pairs.sort((a, b) => apart(a) - apart(b)).slice(0, 4)) {
          const value = place(ends[1]) - place(ends[0]);
          const named = nameOf(
            this.scene,
            value,
            this.reading(ends, (span, twin) => dot(span, turned(twin))),
          );
          // The points on a sloping member are given along the axis that is nearer to it.
          const isPart = along.x * along.y === 0 && ends.some((end) => this.inner.get(end) === (along.y === 0));
          const penalty = (gap ? APART + gap / 10 : 0) + (share(ends) ? 0 : 0.2) + (isPart ? 2 * APART : 0);
          const price = overall ? OVERALL : isFromFoot ? FROM_FOOT : cost + penalty;
          this.offer({ kind: 'length', ends, along, value, aligned: false, overall, ...named }, price);
        }
      }
    }
  }

  private angleOfLine(line: Pair): Angle {
    const read = this.reading(line, angleOf);
    const [low, high] = line.toSorted((a, b) => a.at.y - b.at.y) as Pair;
    const level = high.at.x > low.at.x ? 0 : 180;
    const ways = [[low, high] as Pair, [high, low] as Pair].flatMap((ends) =>
      [level, 180 - level, 90, 270].flatMap((from) => {
        const sweep = turnBetween(from, angleOf(sub(ends[1].at, ends[0].at)));
        return [sweep, ...(from === 0 && sweep < 0 ? [sweep + 360] : [])].map((each): Angle => {
          const value = Math.abs(each);
          return { kind: 'angle', ends, from, sweep: each, value, ...nameOf(this.scene, value, read) };
        });
      }),
    );
    return ways.find(({ param, value }) => param && value > 0.01) ?? (ways[0] as Angle);
  }

  /**
   * Lengths along a straight line of points, and its angle. One that is `drawn` is a member, a bar or a spring.
   * One that is a `whole` body is given by its length, and by the places from its foot.
   */
  inLine(line: KeyPoint[], drawn: boolean, whole = false): void {
    const [first, last] = [line[0], line.at(-1)];
    if (!first || !last || first === last) return;
    const [span, angle] = [sub(last.at, first.at), this.angleOfLine([first, last])];
    const along = unit(span);
    for (const point of line.slice(1, -1)) this.seen.push([[first, point], leftOf(along), last]);
    if (Math.abs(span.y) > this.tiny && Math.abs(span.x) > this.tiny)
      for (const point of line.slice(1, -1)) this.inner.set(point, Math.abs(span.y) > Math.abs(span.x));
    const isNamed = angle.param !== undefined && angle.value > 0.01 && drawn;
    if (Math.min(Math.abs(span.x), Math.abs(span.y)) <= this.tiny && !isNamed) return;
    // A member that spans round figures both ways was given by those.
    const isBoxed = isRound(span.x) && isRound(span.y);
    const cost = isBoxed ? ODD : ALONG;
    if (drawn || angle.param) this.offer(angle, cost + 0.1);
    for (const [i, from] of line.entries()) {
      for (const [gap, to] of line.slice(i + 1).entries()) {
        const [ends, value] = [[from, to] as Pair, distance(from.at, to.at)];
        const named = nameOf(
          this.scene,
          value,
          this.reading(ends, ({ x, y }) => Math.hypot(x, y)),
        );
        const fromFoot = to === last ? OVERALL : FROM_FOOT;
        const price = whole && !isBoxed && i === 0 ? fromFoot : cost + (gap ? APART : 0);
        if (drawn || named.param) this.offer({ kind: 'length', ends, along, value, aligned: true, ...named }, price);
      }
    }
  }

  /** The points on each straight member of a body, with members that continue each other taken as one. */
  linesOf(body: string): KeyPoint[][] {
    const [form, own] = [this.layout.figures.get(body)?.form, this.points.filter(({ bodies }) => bodies.has(body))];
    const lines = (form ? membersOf(form) : []).flatMap((member) => {
      const along = unit(sub(member[1], member[0]));
      if (!own.some(({ at }) => distanceToSegment(member, at) <= this.tiny)) return [];
      const on = own.filter(({ at }) => Math.abs(dot(sub(at, member[0]), leftOf(along))) <= this.tiny);
      return on.length > 1 ? [on.sort((a, b) => dot(sub(a.at, b.at), along))] : [];
    });
    return lines.filter(
      (line, i) => !lines.slice(0, i).some((earlier) => line.every((point) => earlier.includes(point))),
    );
  }
}

function gather(scene: Scene, layout: Layout, points: KeyPoint[]): Planner {
  const [{ forces }, planner] = [scene.problem, new Planner(scene, layout, points)];

  const on = (id: string): KeyPoint[] => points.filter((point) => point.bodies.has(id));
  const [lines, wholes, blocks] = [[] as KeyPoint[][], new Set<KeyPoint[]>(), new Set<string>()];
  for (const [id, figure] of layout.figures) {
    const [own, bar, [left, right, , top] = []] = [planner.linesOf(id), barOf(figure), rectangleOf(figure)];
    lines.push(...own);
    for (const line of bar && bar[1].y - bar[0].y > planner.tiny ? own : [])
      wholes.add(line.sort((a, b) => a.at.y - b.at.y));
    const [base, upright] = pairsFrom(points, id, [left, right, top], planner.tiny);
    const [ends] = bar ? pairsFrom(points, id, [...bar], planner.tiny) : [];
    // A post is given as a block's side is.
    if (ends && Math.abs(ends[0].at.x - ends[1].at.x) <= planner.tiny)
      planner.inFrame(on(id), UP, () => UP, ALONG, ends);
    if (!base || distance(base[1].at, right ?? ORIGIN) > planner.tiny) continue;
    blocks.add(id);
    const across = (twin: Problem): Vec =>
      unit(sub(base[1].read(twin) ?? base[1].at, base[0].read(twin) ?? base[0].at));
    const up = (twin: Problem): Vec => leftOf(across(twin));
    planner.inFrame(on(id), across(scene.problem), across, ALONG, base);
    planner.inFrame(on(id), up(scene.problem), up, ALONG, upright ?? [base[0]]);
  }
  for (const [i, force] of forces.entries()) {
    const ends = [force.at, force.far].flatMap((place) =>
      points.filter(({ at }) => place && distance(at, place) === 0),
    );
    if (isMember(force)) lines.push([...on(force.on), ...on(force.by)]);
    else if (ends.length === 2) lines.push(ends);
    const isPlate = layout.figures.get(force.on)?.form.kind === 'polygon' && !blocks.has(force.on);
    if (!hasSurface(force) || force.normal % 90 === 0 || !isPlate) continue;
    for (const turn of [0, -90]) {
      const turned = (twin: Problem): Vec => direction(Number(twin.forces[i]?.normal) + turn);
      planner.inFrame(on(force.on), turned(scene.problem), turned, ALONG);
    }
  }
  for (const line of lines) planner.inLine(line, true, wholes.has(line));
  for (const axis of AXES) planner.inFrame(points, axis, () => axis, ACROSS);
  if (!scene.naming?.params.length && !scene.naming?.sought) return planner;
  for (const [i, from] of points.length > ALL_PAIRS ? [] : points.entries())
    for (const to of points.slice(i + 1))
      if (!lines.some((line) => line.includes(from) && line.includes(to))) planner.inLine([from, to], false);
  return planner;
}

export interface Plan {
  points: KeyPoint[];
  measures: Measure[];
  /** The line from which what is sought is measured, if nothing acts on it. */
  datum?: SpaceLine;
  /** Two points that are no distance apart in a direction. With a third, the direction is square to their member. */
  seen: [ends: Pair, across: Vec, last?: KeyPoint][];
}

/** The params that a slope's own mark gives. */
const slopeParams = (scene: Scene): string[] =>
  scene.problem.forces.flatMap((force) => {
    if (!hasSurface(force) || force.normal % 90 === 0) return [];
    const [slope, read] = [Math.abs(force.normal % 90), ofForce(force, (twin) => twin.normal)];
    return [slope, 90 - slope].flatMap((angle) => nameOf(scene, angle, read).param ?? []);
  });

/** The middles of the bodies that move with the param that is sought. */
function movingMiddles(scene: Scene, { unit: size }: Layout, points: KeyPoint[]): KeyPoint[] {
  return scene.problem.bodies.flatMap(({ id }, i) => {
    const read = ({ bodies }: Problem): SpaceVec | undefined => {
      const { at, outline = [] } = bodies[i] ?? {};
      return at ?? (outline.length > 2 ? centreOfArea(outline) : outline.length ? centroid(outline) : undefined);
    };
    const [at, moves] = [read(scene.problem), (twin: Problem) => dot(read(twin) ?? ORIGIN, direction(37))];
    const isNew = at && !points.some((point) => distance(point.at, at) <= 1e-6 * size);
    return isNew && nameOf(scene, size, moves).follows ? [{ at, bodies: new Set([id]), read }] : [];
  });
}

export function planDimensions(scene: Scene, layout: Layout): Plan {
  const own = scene.problem.forces.length > 8 * MOST_POINTS ? undefined : keyPoints(scene, layout, MOST_POINTS);
  if (!own || own.length > MOST_POINTS) return { points: [], measures: [], seen: [] };
  findCentres(scene, layout, own);
  const [usual, { find, question }] = [planBetween(scene, layout, own), scene.problem];
  const showsSought = ({ measures }: Plan): boolean => measures.some(({ param }) => param === scene.naming?.sought);
  if (scene.naming?.sought === undefined || (find ?? question)?.kind !== 'length' || showsSought(usual)) return usual;
  // What is sought may be measured to where nothing acts, such as the middle of a block.
  const points = [...own, ...movingMiddles(scene, layout, own)];
  const plan = points.length > own.length ? planBetween(scene, layout, points) : usual;
  if (showsSought(plan)) return plan;
  // Or from there, as from the axis of a post.
  const fromDatum = planBetween(scene, layout, [...points, { at: ORIGIN, bodies: new Set(), read: () => ORIGIN }]);
  const sought = fromDatum.measures.find(({ param }) => param === scene.naming?.sought);
  if (sought?.kind !== 'length') return usual;
  const places = points.map(({ at }) => dot(at, sought.along));
  // A centre line needs no dimensions of its own.
  const isMidway = places.some((one) => one > 0 && places.some((other) => Math.abs(one + other) < 1e-9 * one));
  const placing = fromDatum.measures.filter(
    (each) =>
      !isMidway &&
      each !== sought &&
      each.kind === 'length' &&
      distance(each.along, sought.along) < 1e-9 &&
      each.ends.some(({ at }) => at === ORIGIN),
  );
  const measures = [...plan.measures, ...placing.slice(0, 1), sought];
  return { ...fromDatum, measures, datum: lineAlong(ORIGIN, leftOf(sought.along)) };
}

function planBetween(scene: Scene, layout: Layout, points: KeyPoint[]): Plan {
  if (points.length < 2) return { points: [], measures: [], seen: [] };
  const [{ candidates, seen }, rank, named] = [
    gather(scene, layout, points),
    new Rank(points),
    new Set(slopeParams(scene)),
  ];
  for (const [ends, across] of seen) rank.adds(ends, across);
  const measures = candidates
    .sort((a, b) => a.cost - b.cost)
    .filter((measure) => {
      const { ends, param } = measure;
      if (measure.follows && named.has(param ?? '')) return false;
      // A param that the drawing settles already, as an angle of 90° is, still has to be named.
      const isNew = rank.adds(ends, wayOf(measure)) || (param !== undefined && !named.has(param));
      if (isNew && param) named.add(param);
      return isNew;
    });
  return { points, measures, seen };
}
