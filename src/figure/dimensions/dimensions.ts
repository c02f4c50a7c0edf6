import { positionOn, type SpaceLine } from '../../../geometry/line';
import {
  cross,
  direction,
  distance,
  dot,
  leftOf,
  lerp,
  negate,
  type ScreenVec,
  scale,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { hasSurface, loadsByBody, placeOf, shaftOf } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { type Phrase, say, symbolName } from '../../text';
import { angleArc, CENTRE_LINE, markPoint } from '../drafting';
import { arrowhead, DIMENSION, radiusMark } from '../givens/radius';
import { givenLabel, nameOf, stating } from '../givens/wording';
import type { Ink } from '../palette';
import type { LabelText, Shape } from '../picture';
import type { Scene } from '../scene';
import type { BodyFigure } from '../space/figures';
import type { Stage } from '../space/stage';
import { markCentres } from './centres';
import { isOnRim, type KeyPoint } from './landmarks';
import { clearLanes, type Span } from './lanes';
import { type Angle, type Length, type Measure, type Plan, planDimensions } from './plan';

/** A length on the page. `span` is where its ends are, along its direction. */
interface Placed {
  measure: Length;
  ends: [ScreenVec, ScreenVec];
  span: Span;
  label: LabelText;
}

/** In pixels: between a chain and what it measures, and by how much an extension line passes it. */
const [GAP, OVERSHOOT] = [13, 5];

const plans = new WeakMap<Problem, { naming: Scene['naming']; plan: Plan }>();

function planOf({ scene, layout }: Stage): Plan {
  const known = plans.get(scene.problem);
  const plan = known && known.naming === scene.naming ? known.plan : planDimensions(scene, layout);
  plans.set(scene.problem, { naming: scene.naming, plan });
  return plan;
}

/** Its ends on the page. Once the bodies are apart, only a measure within one of them is left. */
function endsOf(stage: Stage, { ends: [one, other] }: Measure): [ScreenVec, ScreenVec] | undefined {
  const body = [...one.bodies].find((id) => other.bodies.has(id));
  const isJoint = ({ bodies }: KeyPoint): boolean => [...bodies].some((id) => stage.layout.figures.get(id)?.body.joint);
  if (stage.scene.apart && body === undefined && !(isJoint(one) && isJoint(other))) return undefined;
  return [stage.at(body ?? '', one.at), stage.at(body ?? '', other.at)];
}

function labelFor({ scene }: Stage, measure: Measure): LabelText {
  const { kind, value, ends } = measure;
  const how = measure.kind === 'length' ? { along: measure.along } : { gain: Math.sign(measure.sweep) };
  return givenLabel(scene, { kind, value, points: [ends[0].at, ends[1].at], ...how }, measure);
}

/** Lengths that run the same way and meet or overlap stand together. A block's own size finds a side for itself. */
function chainsOf(lengths: Placed[]): Placed[][] {
  const together = (one: Placed, other: Placed): boolean =>
    one.measure.aligned === other.measure.aligned &&
    Boolean(one.measure.overall) === Boolean(other.measure.overall) &&
    distance(one.measure.along, other.measure.along) < 1e-6 &&
    (!one.measure.aligned || Math.abs(cross(sub(other.ends[0], one.ends[0]), one.measure.along)) < 1) &&
    one.span[0] <= other.span[1] + 1 &&
    other.span[0] <= one.span[1] + 1;
  return lengths.reduce<Placed[][]>((chains, length) => {
    const met = chains.filter((chain) => chain.some((each) => together(each, length)));
    return [...chains.filter((chain) => !met.includes(chain)), [...met.flat(), length]];
  }, []);
}

/** The short lengths go nearest, and one that overlaps another goes in the next lane out. */
function lanesOf(chain: Placed[]): Placed[][] {
  const lanes: Placed[][] = [];
  for (const length of chain.toSorted((a, b) => a.measure.value - b.measure.value)) {
    const clashes = (lane: Placed[]): boolean =>
      lane.some(({ span }) => span[0] < length.span[1] - 1 && length.span[0] < span[1] - 1);
    const index = lanes.findLastIndex(clashes) + 1;
    lanes[index] = [...(lanes[index] ?? []), length];
  }
  return lanes;
}

/** What is asked stands out from what is given. */
const printOf = ({ states }: LabelText): { ink: Ink; size: number } =>
  states?.asked ? { ink: 'ink', size: 15 } : { ink: 'muted', size: 14 };

/** What is asked keeps room for its answer, so that no dimension moves when that is told. */
const widest = (label: LabelText): Phrase =>
  label.states?.asked ? say`${symbolName(label.states.param ?? '')} = 0000 m` : label;

function drawLength({ pen }: Stage, { ends, label, measure: { along } }: Placed, offset: number, outward: Vec): void {
  const across = leftOf(along);
  const [from, to] = ends.map((end) => step(end, across, offset - dot(end, across))) as [ScreenVec, ScreenVec];
  pen.line(from, to, DIMENSION);
  const isRoomy = distance(from, to) > pen.px(18);
  for (const [tip, way] of [
    [from, negate(along)],
    [to, along],
  ] as const)
    if (isRoomy) arrowhead(pen, tip, way);
    else pen.circle(tip, pen.px(1.7), { fill: 'muted' });
  const beside = (side: Vec, shares: number[]) =>
    shares.map((share) => ({ at: step(lerp(from, to, share), side, -3), side }));
  const beyond = [
    { at: to, side: along },
    { at: from, side: negate(along) },
  ];
  pen.label(
    label,
    [
      ...beside(outward, [0.5, 0.35, 0.65]),
      ...beside(negate(outward), [0.5, 0.3, 0.7]),
      ...beside(outward, [0.2, 0.8]),
      ...(isRoomy ? [] : beyond),
    ],
    printOf(label),
  );
}

function drawChain(stage: Stage, chain: Placed[], along: Vec, drawn: Shape[], points: ScreenVec[]): Shape[] {
  const [{ pen }, across, lanes] = [stage, leftOf(along), lanesOf(chain)];
  const depthOf = (lane: Placed[]): number =>
    pen.px(11) +
    Math.max(
      ...lane.map(({ label }) =>
        dot(pen.measure(widest(label), printOf(label)), vec(Math.abs(across.x), Math.abs(across.y))),
      ),
    );
  const [ends, depths] = [chain.flatMap((length) => length.ends), lanes.map(depthOf)];
  const extent = (way: Vec): Span => [
    Math.min(...ends.map((end) => dot(end, way))),
    Math.max(...ends.map((end) => dot(end, way))),
  ];
  const [[low, high], own, depth] = [extent(along), extent(across), depths.reduce((total, each) => total + each)];
  // A wall or a floor at the very end of a member is no reason to stand far off it.
  const inset = chain[0]?.measure.aligned ? 0.2 * (high - low) : pen.px(4);
  const inRow = (end: ScreenVec): ScreenVec[] =>
    chain[0]?.measure.aligned ? [end] : [end, ...points.filter((point) => Math.abs(dot(sub(point, end), along)) < 0.5)];
  const startOf = (end: ScreenVec, offset: number): ScreenVec =>
    inRow(end).reduce((near, point) =>
      Math.abs(dot(point, across) - offset) < Math.abs(dot(near, across) - offset) ? point : near,
    );
  const cost = ({ offset, side }: { offset: number; side: number }): number =>
    ends.reduce((total, end) => total + Math.abs(dot(startOf(end, offset), across) - offset), 0) / ends.length +
    pen.px(4) * side * across.y +
    // Or a symmetric figure's chain would change sides with rounding, and so fall outside the fitted view.
    pen.px(1) * side * across.x;
  // A block's size leaves room beside it for the arrow of tipping, and under it for the reaction.
  const [spare, isUpright] = [chain[0]?.measure.overall ? stage.reach : 0, Math.abs(along.y) > 0.7];
  const gap = pen.px(GAP) + (isUpright ? 0.4 * spare : 0);
  const beneath = own[0] - (isUpright ? 0 : spare);
  const choices = clearLanes(drawn, along, [low + inset, high - inset], [beneath, own[1]], gap, depth);
  const { side, offset: first } = choices.reduce((best, each) => (cost(each) < cost(best) ? each : best));
  const [outward, reached] = [scale(across, side), new Map<number, [ScreenVec, number]>()];
  let offset = first;
  const shapes = pen.shapesOf(() => {
    for (const [i, lane] of lanes.entries()) {
      for (const length of lane) {
        drawLength(stage, length, offset, outward);
        for (const end of length.ends) reached.set(Math.round(2 * dot(end, along)), [end, offset]);
      }
      offset += side * Number(depths[i]);
    }
  });
  for (const [end, to] of reached.values()) {
    const start = startOf(end, to);
    pen.line(
      step(start, outward, pen.px(OVERSHOOT)),
      step(start, across, to + side * pen.px(OVERSHOOT) - dot(start, across)),
      { ...DIMENSION, width: 0.6, alpha: 0.7 },
    );
  }
  const room = [low, high].flatMap((run, i) =>
    (i ? [offset, first] : [first, offset]).map((rise) => step(scale(along, run), across, rise)),
  );
  return [...shapes, { kind: 'path', points: room, closed: true }];
}

function drawAngle(stage: Stage, measure: Angle, [at, to]: [ScreenVec, ScreenVec]): void {
  const [{ pen, layout }, { from, sweep, ends }] = [stage, measure];
  const isMember = [...ends[0].bodies].some(
    (id) => ends[1].bodies.has(id) && layout.figures.get(id)?.form.kind === 'bars',
  );
  if (!isMember) pen.line(at, to, CENTRE_LINE);
  const radius = Math.min(0.6 * distance(at, to), pen.px(Math.abs(sweep) < 20 ? 80 : 48));
  angleArc(pen, {
    at,
    from,
    sweep,
    radius,
    ink: measure.follows ? 'ink' : 'muted',
    text: labelFor(stage, measure),
    reference: true,
    major: true,
  });
}

/** A rigid disc states its radius, if anything acts on its rim. */
function drawDiscRadius(stage: Stage, figure: BodyFigure): void {
  const [{ scene, pen }, { body, form, centre }] = [stage, figure];
  if (!body.rigid || form.kind !== 'disc') return;
  const loads = loadsByBody(scene.problem).get(body.id) ?? [];
  const rim = loads.flatMap((load) => {
    const at = load.force.face ? lerp(...load.force.face, 0.5) : placeOf(load);
    return at && isOnRim(load.force, at, figure) ? [{ ...load, radial: sub(at, centre) }] : [];
  });
  const [first] = rim;
  if (!first || loads.some(({ force }) => shaftOf(force) === form.radius)) return;
  const named = nameOf(scene, form.radius, (twin) => {
    const own = loadsByBody(twin).get(body.id) ?? [];
    const places = own.flatMap((load) => placeOf(load) ?? []);
    const [edge, hub] = [
      own.find(({ force }) => force.id === first.force.id),
      places[loads.flatMap((load) => placeOf(load) ?? []).findIndex((at) => distance(at, centre) < 1e-6 * form.radius)],
    ];
    const at = edge && placeOf(edge);
    return twin.bodies.find(({ id }) => id === body.id)?.radius ?? (at && hub && distance(at, hub));
  });
  const busy = [
    ...rim.map(({ radial }) => radial),
    ...loads.flatMap(({ force }) =>
      hasSurface(force) || force.angle === '?' ? [] : [direction(force.angle), direction(force.angle + 180)],
    ),
  ];
  const crowding = (angle: number): number => Math.max(...busy.map((way) => dot(unit(way), direction(angle))));
  const angle = [35, 145, 215, 325, 65, 115].reduce((best, each) =>
    crowding(each) < crowding(best) - 0.05 ? each : best,
  );
  const label = givenLabel(scene, { kind: 'length', value: form.radius, body: body.id }, named, 'r');
  radiusMark(pen, stage.at(body.id, centre), stage.pixels(form.radius), angle, label);
}

function drawDatum({ pen }: Stage, datum: SpaceLine, points: KeyPoint[]): void {
  const runs = points.map(({ at }) => pen.pixels(positionOn(datum, at)));
  const end = (run: number): ScreenVec => step(pen.at(datum.through), datum.along, run);
  pen.line(end(Math.min(...runs) - pen.px(40)), end(Math.max(...runs) + pen.px(40)), CENTRE_LINE);
}

export function dimension(stage: Stage, drawn: Shape[]): void {
  const [{ measures, points, datum }, lengths, obstacles] = [planOf(stage), [] as Placed[], [...drawn]];
  for (const figure of stage.layout.figures.values()) drawDiscRadius(stage, figure);
  for (const study of stage.scene.problem.studies)
    if (study.type === 'cable' && study.through) markPoint(stage.pen, stage.pen.at(study.through), 'muted');
  markCentres(stage, points);
  if (datum && !stage.scene.apart) drawDatum(stage, datum, points);
  for (const measure of measures) {
    const ends = endsOf(stage, measure);
    if (ends && measure.kind === 'angle') drawAngle(stage, measure, ends);
    if (!ends || measure.kind === 'angle') continue;
    const span = ends.map((end) => dot(end, measure.along)) as Span;
    const label = labelFor(stage, measure);
    // A param's value is given once.
    const { param } = measure;
    const isAgain = param !== undefined && lengths.some((earlier) => earlier.measure.param === param);
    lengths.push({
      measure,
      ends,
      span,
      label: isAgain && label.states ? stating([symbolName(param)], label.states) : label,
    });
  }
  const onPage = stage.scene.apart ? [] : points.map(({ at }) => stage.pen.at(at));
  const turnOf = ([first]: Placed[]): number => (first?.measure.aligned ? 0 : first?.measure.overall ? 2 : 1);
  for (const chain of chainsOf(lengths).sort((a, b) => turnOf(a) - turnOf(b)))
    obstacles.push(...drawChain(stage, chain, (chain[0] as Placed).measure.along, obstacles, onPage));
}
