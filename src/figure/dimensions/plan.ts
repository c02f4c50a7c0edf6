import { lineAlong, type SpaceLine } from '../../../geometry/line';
import { distanceToSegment } from '../../../geometry/polygon';
import {
  angleOf,
  direction,
  distance,
  dot,
  leftOf,
  ORIGIN,
  sub,
  turnBetween,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { hasSurface, isMember } from '../../problem/force';
import type { Problem } from '../../problem/model';
import type { Named, Reading } from '../../problem/naming';
import { nameOf, ofForce } from '../givens/wording';
import type { Scene } from '../scene';
import { membersOf } from '../space/figures';
import type { Layout } from '../space/layout';
import { type KeyPoint, keyPoints } from './landmarks';
import { Rank } from './rank';

// Chooses the dimensions as a draughtsman would. Of all the lengths and angles between the key points, it takes the
// params first, then the round figures between neighbours, and each only if those before it do not settle it already.

interface Between extends Named {
  ends: [KeyPoint, KeyPoint];
  value: number;
}

/** From the first end to the second, along a direction. One that is `aligned` runs along a member. */
export type Length = Between & { kind: 'length'; along: Vec; aligned: boolean };
/** At the first end, from an axis to the line to the second. */
export type Angle = Between & { kind: 'angle'; from: number; sweep: number };
export type Measure = Length | Angle;

type Candidate = Measure & { cost: number };

/** Past this there is no room for the figures, and the choice would slow a drag. */
export const MOST_POINTS = 48;
/** With more points than this, only neighbours and the ends of a member are compared. */
const ALL_PAIRS = 14;
const AXES = [vec(1, 0), vec(0, 1)];
const [NAMED, ALONG, ACROSS, APART, ODD] = [0, 1, 1.5, 2, 10];

const isRound = (value: number): boolean => Math.abs(Number(value.toPrecision(4)) - value) <= 2e-7 * Math.abs(value);
const isRoundAngle = (degrees: number): boolean => Math.abs(10 * degrees - Math.round(10 * degrees)) < 1e-4;
const share = ([one, other]: Between['ends']): boolean => [...one.bodies].some((body) => other.bodies.has(body));

class Planner {
  readonly candidates: Candidate[] = [];
  /** What the eye takes from the drawing: that two points are level, or that three lie on one straight member. */
  readonly seen: Plan['seen'] = [];
  /** The points that lie between the ends of a sloping member, and whether it is steep. */
  private readonly inner = new Map<KeyPoint, boolean>();
  private readonly tiny: number;

  constructor(
    private readonly scene: Scene,
    private readonly layout: Layout,
    private readonly points: KeyPoint[],
  ) {
    this.tiny = 1e-6 * layout.unit;
  }

  private reading([one, other]: Between['ends'], read: (span: Vec<{ of: 'space' }>, twin: Problem) => number): Reading {
    return (twin) => {
      const [from, to] = [one.read(twin), other.read(twin)];
      return from && to && read(sub(to, from), twin);
    };
  }

  /** What follows from the param that is sought is no given, unless it is that param. */
  private offer(measure: Measure, cost: number): void {
    if (measure.value <= 1e-9 * (measure.kind === 'length' ? this.layout.unit : 1)) return;
    if (measure.follows && measure.param !== this.scene.naming?.sought) return;
    const isPlain = measure.kind === 'length' ? isRound(measure.value) : isRoundAngle(measure.value);
    this.candidates.push({ ...measure, cost: measure.param ? NAMED + cost / 100 : cost + (isPlain ? 0 : ODD) });
  }

  /** Lengths along an axis or a slope. `turned` gives that direction in another problem. */
  inFrame(some: KeyPoint[], along: Vec, turned: (twin: Problem) => Vec, cost: number): void {
    const place = ({ at }: KeyPoint): number => dot(at, along);
    const rows: KeyPoint[][] = [];
    for (const point of some.toSorted((a, b) => place(a) - place(b))) {
      const [first] = rows.at(-1) ?? [];
      if (!first || place(point) - place(first) > this.tiny) rows.push([point]);
      else {
        rows.at(-1)?.push(point);
        const level = this.reading([first, point], (span, twin) => dot(span, turned(twin)));
        if (!nameOf(this.scene, this.layout.unit, level).follows) this.seen.push([[first, point], along]);
      }
    }
    for (const [i, row] of rows.entries()) {
      for (const [gap, next] of rows.slice(i + 1, some.length > ALL_PAIRS ? i + 2 : undefined).entries()) {
        const pairs = row.flatMap((from) => next.map((to): Between['ends'] => [from, to]));
        const apart = (ends: Between['ends']): number =>
          distance(ends[0].at, ends[1].at) + (share(ends) ? 0 : 9 * this.layout.unit);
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
          this.offer({ kind: 'length', ends, along, value, aligned: false, ...named }, cost + penalty);
        }
      }
    }
  }

  private angleOfLine(line: Between['ends']): Angle {
    const read = this.reading(line, angleOf);
    const [low, high] = line.toSorted((a, b) => a.at.y - b.at.y) as Between['ends'];
    const level = high.at.x > low.at.x ? 0 : 180;
    const ways = [[low, high] as Between['ends'], [high, low] as Between['ends']].flatMap((ends) =>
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

  /** Lengths along a straight line of points, and its angle. One that is `drawn` is a member, a bar or a spring. */
  inLine(line: KeyPoint[], drawn: boolean): void {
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
        const [ends, value] = [[from, to] as Between['ends'], distance(from.at, to.at)];
        const named = nameOf(
          this.scene,
          value,
          this.reading(ends, ({ x, y }) => Math.hypot(x, y)),
        );
        if (drawn || named.param)
          this.offer({ kind: 'length', ends, along, value, aligned: true, ...named }, cost + (gap ? APART : 0));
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
  const [{ bodies, forces }, planner] = [scene.problem, new Planner(scene, layout, points)];

  const on = (id: string): KeyPoint[] => points.filter((point) => point.bodies.has(id));
  const lines = bodies.flatMap(({ id }) => planner.linesOf(id));
  for (const [i, force] of forces.entries()) {
    const ends = [force.at, force.far].flatMap((place) =>
      points.filter(({ at }) => place && distance(at, place) === 0),
    );
    if (isMember(force)) lines.push([...on(force.on), ...on(force.by)]);
    else if (ends.length === 2) lines.push(ends);
    if (!hasSurface(force) || force.normal % 90 === 0 || layout.figures.get(force.on)?.form.kind !== 'polygon')
      continue;
    for (const turn of [0, -90]) {
      const turned = (twin: Problem): Vec => direction(Number(twin.forces[i]?.normal) + turn);
      planner.inFrame(on(force.on), turned(scene.problem), turned, ALONG);
    }
  }
  for (const line of lines) planner.inLine(line, true);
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
  seen: [ends: Between['ends'], across: Vec, last?: KeyPoint][];
}

/** The params that a slope's own mark gives. */
const slopeParams = (scene: Scene): string[] =>
  scene.problem.forces.flatMap((force) => {
    if (!hasSurface(force) || force.normal % 90 === 0) return [];
    const [slope, read] = [Math.abs(force.normal % 90), ofForce(force, (twin) => twin.normal)];
    return [slope, 90 - slope].flatMap((angle) => nameOf(scene, angle, read).param ?? []);
  });

export function planDimensions(scene: Scene, layout: Layout): Plan {
  const points = scene.problem.forces.length > 8 * MOST_POINTS ? [] : keyPoints(scene, layout);
  if (points.length < 2 || points.length > MOST_POINTS) return { points: [], measures: [], seen: [] };
  const [plan, { find, question }] = [planBetween(scene, layout, points), scene.problem];
  const showsSought = ({ measures }: Plan): boolean => measures.some(({ param }) => param === scene.naming?.sought);
  if (scene.naming?.sought === undefined || (find ?? question)?.kind !== 'length' || showsSought(plan)) return plan;
  // What is sought may be measured from where nothing acts, such as the axis of a post.
  const fromDatum = planBetween(scene, layout, [...points, { at: ORIGIN, bodies: new Set(), read: () => ORIGIN }]);
  const sought = fromDatum.measures.find(({ param }) => param === scene.naming?.sought);
  if (sought?.kind !== 'length') return plan;
  const places = points.map(({ at }) => dot(at, sought.along));
  // A centre line needs no dimensions of its own.
  const isMidway = places.some((one) => one > 0 && places.some((other) => Math.abs(one + other) < 1e-9 * one));
  const placing = fromDatum.measures.filter(
    (each) =>
      !isMidway &&
      each !== sought &&
      each.kind === 'length' &&
      each.along === sought.along &&
      each.ends.some(({ at }) => at === ORIGIN),
  );
  const measures = [...plan.measures, ...placing.slice(0, 1), sought];
  return { ...fromDatum, measures, datum: lineAlong(ORIGIN, leftOf(sought.along)) };
}

function planBetween(scene: Scene, layout: Layout, points: KeyPoint[]): Plan {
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
      const way = measure.kind === 'length' ? measure.along : leftOf(unit(sub(ends[1].at, ends[0].at)));
      // A param that the drawing settles already, as an angle of 90° is, still has to be named.
      const isNew = rank.adds(ends, way) || (param !== undefined && !named.has(param));
      if (isNew && param) named.add(param);
      return isNew;
    });
  return { points, measures, seen };
}
