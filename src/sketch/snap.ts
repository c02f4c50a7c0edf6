import { type Circle, cutCircle } from '../../geometry/circle';
import { foot, type Line, lineAlong, lineThrough, meet, offsetFrom } from '../../geometry/line';
import { distanceToSegment, nearestOnSegment, outwardNormal } from '../../geometry/polygon';
import { tangentsFrom } from '../../geometry/tangent';
import type { ForceVec, InForces, InSpace, SpaceVec, Vec } from '../../geometry/vec';
import {
  add,
  angleOf,
  direction,
  distance,
  dot,
  length,
  midpoint,
  ORIGIN,
  scale,
  step,
  sub,
  turnBetween,
  unit,
  vec,
} from '../../geometry/vec';
import type { InWorld } from '../figure/camera';
import { type Part, samePart } from '../figure/picture';
import { roundFigure, roundTo } from '../text';
import { onCentreLine } from './loading';
import { bodiesAt, cornersOfBody, type Edge, edgesIn, type Sketch } from './sketch';

export interface Snap<P extends InWorld = InSpace> {
  point: Vec<P>;
  /** What it caught on, in a word or two. */
  label?: string;
}

export interface Snapping {
  /** How near, in the problem's lengths, a thing has to be to catch the pointer. */
  reach: number;
  /** The start of the line being drawn, whose direction snaps too. */
  from?: SpaceVec;
  /** Parts that are on the move, and must not catch themselves. */
  except?: readonly Part[];
}

type Surroundings = Outlines<InSpace> & { points: Required<Snap>[] };

const ANGLE_STEP = 15;
/** Degrees by which a direction may be pulled, however short the line. */
const MAX_PULL = 4;

function surroundingsOf(sketch: Sketch, except: readonly Part[] = []): Surroundings {
  const stays = (part: Part): boolean => !except.some((other) => samePart(other, part));
  const figures = [...sketch.layout.figures.values()].filter(({ body }) => stays({ kind: 'body', id: body.id }));
  const edges = edgesIn(sketch).filter(({ part }) => stays(part));
  const discs = figures.flatMap(({ form, centre }) => (form.kind === 'disc' ? [{ centre, radius: form.radius }] : []));
  const pins = sketch.problem.forces.filter(({ fastens }) => fastens).map(({ id }) => id);
  const byLabel = {
    pin: figures.flatMap(({ anchors }) => pins.flatMap((id) => anchors.get(id) ?? [])),
    corner: edges.flatMap(({ segment }) => segment),
    centre: figures.filter(({ form }) => form.kind !== 'bars').map(({ centre }) => centre),
    midpoint: edges.map(({ segment }) => midpoint(...segment)),
    rim: discs.flatMap(({ centre, radius }) =>
      [0, 90, 180, 270].map((angle) => step(centre, direction(angle), radius)),
    ),
    point: [...sketch.problem.points.values()],
  };
  const points = Object.entries(byLabel).flatMap(([label, own]) => own.map((point) => ({ point, label })));
  return { edges, discs, points };
}

function nearest<T extends Snap>(options: T[], to: SpaceVec, reach: number): T | undefined {
  return options
    .filter(({ point }) => distance(point, to) <= reach)
    .sort((a, b) => distance(a.point, to) - distance(b.point, to))[0];
}

/** The point of a line that is nearest to `to`, at a round distance from `start`. */
const roundAlong = <P extends InWorld>(start: Vec<P>, along: Vec, to: Vec<P>, reach: number): Vec<P> =>
  step(start, along, roundTo(dot(sub(to, start), along), roundFigure(reach / 2)));

const wholeDegree = <P extends InWorld>(from: Vec<P>, to: Vec<P>): Vec => direction(Math.round(angleOf(sub(to, from))));

type Aim<P extends InWorld> = { line: Line<P>; label: string };
type Outlines<P extends InWorld> = { edges: Edge[]; discs: Circle<P>[] };

/** The end of a line of round length, in a telling direction if it has one. */
function roundEnd<P extends InWorld>(from: Vec<P>, to: Vec<P>, reach: number, aimed?: Aim<P>): Snap<P> {
  if (aimed) return { point: roundAlong(from, aimed.line.along, to, reach), label: aimed.label };
  return { point: roundAlong(from, wholeDegree(from, to), to, reach) };
}

function bestDirection<P extends InWorld>(
  around: Outlines<P>,
  from: Vec<P>,
  to: Vec<P>,
  reach: number,
): Aim<P> | undefined {
  const { edges, discs } = around;
  const drawn = angleOf(sub(to, from));
  const round = ANGLE_STEP * Math.round(drawn / ANGLE_STEP);
  const both = (angle: number, label: string): [number, string][] => [
    [angle, label],
    [angle + 180, label],
  ];
  const options: [number, string][] = [
    [round, `${round % 360}°`],
    ...edges.flatMap(({ segment }) => [
      ...both(angleOf(sub(...segment)), 'parallel'),
      ...both(angleOf(sub(...segment)) + 90, 'perpendicular'),
    ]),
    ...discs.flatMap(({ centre, radius }) =>
      Math.abs(distance(centre, from) - radius) < 1e-6 * radius ? both(angleOf(sub(from, centre)) + 90, 'tangent') : [],
    ),
  ];
  const miss = ([angle]: [number, string]): number => Math.abs(turnBetween(angle, drawn));
  const best = options.reduce((one, other) => (miss(other) < miss(one) - 1e-9 ? other : one));
  const line = lineAlong(from, direction(best[0]));
  return miss(best) <= MAX_PULL && Math.abs(offsetFrom(line, to)) <= reach ? { line, label: best[1] } : undefined;
}

/** Pulls a point onto a corner, an intersection, a tangent, an edge or a telling direction, or else onto round numbers. */
export function snapPoint(sketch: Sketch, to: SpaceVec, { reach, from, except }: Snapping): Snap {
  const around = surroundingsOf(sketch, except);
  const edges = around.edges.filter(({ segment }) => distanceToSegment(segment, to) <= reach);
  const discs = around.discs.filter(({ centre, radius }) => Math.abs(distance(centre, to) - radius) <= reach);
  const crossings = (line: Line<InSpace>, label: string): Snap[] =>
    [
      ...edges.flatMap(({ segment }) => meet(line, lineThrough(...segment)) ?? []),
      ...discs.flatMap((disc) => cutCircle(line, disc)),
    ].map((point) => ({ point, label }));
  const tangents = from ? discs.flatMap(({ centre, radius }) => tangentsFrom({ centre, arm: radius }, from)) : [];
  const aimed = from && distance(from, to) > reach ? bestDirection(around, from, to, reach) : undefined;
  const onEdges = edges.map(({ segment }) => {
    const start = from && distanceToSegment(segment, from) < 1e-6 * reach ? from : segment[0];
    const round = roundAlong(start, unit(sub(segment[1], segment[0])), to, reach);
    return { point: nearestOnSegment(segment, round), label: 'on edge' };
  });
  const onRims = discs.map(({ centre, radius }) => ({
    point: step(centre, wholeDegree(centre, to), radius),
    label: 'on rim',
  }));
  const met = edges.flatMap(({ segment }) => crossings(lineThrough(...segment), 'intersection'));
  const touches = tangents.map(({ through }) => ({ point: through, label: 'tangent' }));
  // A bar is drawn thick, and its middle and ends catch a pointer anywhere across it.
  const body = bodiesAt(sketch, to, reach).find(({ body }) => !except?.some(({ id }) => id === body.id));
  const caught =
    nearest([...around.points, ...met], to, reach) ??
    nearest(around.points, body ? onCentreLine(body, to) : to, reach) ??
    nearest(touches, to, 2 * reach) ??
    (aimed && nearest(crossings(aimed.line, aimed.label), to, reach)) ??
    nearest([...onEdges, ...onRims], to, 1.2 * reach);
  if (caught) return caught;
  if (from) return roundEnd(from, to, reach, aimed);
  const grid = roundFigure(reach / 2);
  return { point: vec(roundTo(to.x, grid), roundTo(to.y, grid)) };
}

/** Only round angles and lengths, for the force polygon. */
export function snapSide(from: ForceVec, to: ForceVec, reach: number): Snap<InForces> {
  const aimed = distance(from, to) > reach ? bestDirection({ edges: [], discs: [] }, from, to, reach) : undefined;
  return roundEnd(from, to, reach, aimed);
}

/** Adjusts a move so that the parts come to rest against up to two edges. */
export function snapMove(sketch: Sketch, parts: readonly Part[], wanted: SpaceVec, reach: number): SpaceVec {
  const figures = parts.flatMap(({ kind, id }) => (kind === 'body' ? (sketch.layout.figures.get(id) ?? []) : []));
  const feelers = [
    ...figures.flatMap((figure) =>
      figure.form.kind === 'disc'
        ? [{ point: figure.centre, radius: figure.form.radius }]
        : cornersOfBody(figure).map((point) => ({ point, radius: 0 })),
    ),
    ...sketch.layout.ground
      .filter(({ id }) => parts.some((part) => samePart(part, { kind: 'ground', id })))
      .flatMap(({ from, to }) => [from, to].map((point) => ({ point, radius: 0 }))),
  ];
  const grid = roundFigure(reach / 4);
  const move = vec(roundTo(wanted.x, grid), roundTo(wanted.y, grid));
  const stops = surroundingsOf(sketch, parts)
    .edges.flatMap(({ segment }) =>
      feelers.flatMap(({ point, radius }) => {
        const moved = add(point, move);
        const outward = outwardNormal(segment);
        const normal = scale(outward, radius ? Math.sign(dot(outward, sub(moved, segment[0]))) : 1);
        const touch = step(moved, normal, -radius);
        const pull = sub(foot(lineThrough(...segment), touch), touch);
        return length(pull) <= reach && distanceToSegment(segment, touch) <= 6 * reach
          ? [lineAlong(pull, sub(...segment))]
          : [];
      }),
    )
    .sort((a, b) => length(a.through) - length(b.through));
  const [first] = stops;
  const corner = first && stops.map((other) => meet(first, other)).find((point) => point && length(point) <= 2 * reach);
  return add(move, corner ?? first?.through ?? ORIGIN);
}

/** Adjusts a turn so that a face lies level, or parallel to another. */
export function snapTurn(sketch: Sketch, part: Part, wanted: number): number {
  const angles = (own: boolean): number[] =>
    edgesIn(sketch)
      .filter((edge) => samePart(edge.part, part) === own)
      .map(({ segment }) => angleOf(sub(...segment)));
  const turns = angles(true).flatMap((angle) =>
    [0, 90, ...angles(false)].map((other) => wanted + turnBetween(2 * (angle + wanted), 2 * other) / 2),
  );
  return turns.find((turn) => Math.abs(turn - wanted) < 2) ?? Math.round(wanted);
}

/** The telling direction nearest to a drawn one, or else that one to the nearest degree. */
export function snapDirection(sketch: Sketch, from: SpaceVec, to: SpaceVec): Vec {
  const aimed = bestDirection(surroundingsOf(sketch), to, from, Number.POSITIVE_INFINITY);
  return aimed ? scale(aimed.line.along, -1) : wholeDegree(from, to);
}
