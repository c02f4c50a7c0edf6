import {
  add,
  angleOf,
  centroid,
  direction,
  distance,
  dot,
  leftOf,
  ORIGIN,
  rotate,
  type SpaceVec,
  step,
  sub,
  turnBetween,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import type { BodyFigure } from '../../figure/space/figures';
import { hasSurface, isWeight } from '../../problem/force';
import type { Ground } from '../../problem/model';
import type { Sketch } from '../../sketch/sketch';
import { type Motion, sliding } from '../shapes/arrange';

// What has no dimension of its own goes along with what has.

/** A dimensioned point, and where it goes. */
export interface Move {
  from: SpaceVec;
  to: SpaceVec;
  bodies: ReadonlySet<string>;
}

type Mark = [from: number, to: number];

/** In proportion between two marks, and along with the last one beyond it. */
function between(marks: Mark[], position: number): number {
  const sorted = marks.toSorted((a, b) => a[0] - b[0]);
  const [low, high] = [sorted.findLast(([from]) => from <= position), sorted.find(([from]) => from > position)];
  if (low && high) return low[1] + ((position - low[0]) / (high[0] - low[0])) * (high[1] - low[1]);
  const [from, to] = low ?? high ?? [0, 0];
  return position + to - from;
}

/** Stretches along a direction and across it, while that direction turns. */
function stretching(moves: Move[], along: Vec, turn = 0, more = (marks: Mark[], _axis: Vec): Mark[] => marks): Motion {
  const axes = [along, leftOf(along)].map((axis) => {
    const turned = rotate(axis, turn);
    return {
      axis,
      turned,
      marks: more(
        moves.map(({ from, to }) => [dot(from, axis), dot(to, turned)]),
        axis,
      ),
    };
  });
  const map = (point: SpaceVec): SpaceVec =>
    axes.reduce<SpaceVec>(
      (sum, { axis, turned, marks }) => step(sum, turned, between(marks, dot(point, axis))),
      ORIGIN,
    );
  return { map, turn };
}

/** The place of a bar's or a block's own weight, if that is at its middle. */
export function middleWeight(
  { problem, layout }: Sketch,
  { body: { id, outline = [] } }: BodyFigure,
): SpaceVec | undefined {
  const middle = outline.length === 2 || outline.length === 4 ? centroid(outline) : undefined;
  return problem.forces.find(
    (force) =>
      force.on === id && isWeight(force) && middle && force.at && distance(force.at, middle) < 1e-6 * layout.unit,
  )?.at;
}

/** A side that has no dimension keeps the weight in the middle, unless a load would then be left beyond it. */
function centred(marks: Mark[], sides: number[], weight: number, tiny: number): Mark[] {
  const isMarked = (side: number): boolean => marks.some(([from]) => Math.abs(from - side) <= tiny);
  const [low, high] = [Math.min(...sides), Math.max(...sides)];
  if (isMarked(low) === isMarked(high)) return marks;
  const [held, free] = isMarked(low) ? [low, high] : [high, low];
  const side = 2 * between(marks, weight) - between(marks, held);
  return marks.every(([, to]) => (side - to) * (free - held) >= 0) ? [...marks, [free, side]] : marks;
}

/** How far a body turns: as its dimensioned points do if they keep their shape, and else as its first side does. */
function turnOf(own: Move[], origin: SpaceVec, along: Vec, tiny: number): number {
  const keepsShape = own.every((a) =>
    own.every((b) => Math.abs(distance(a.from, b.from) - distance(a.to, b.to)) <= tiny),
  );
  const [first, second] = keepsShape
    ? own
    : own.filter(({ from }) => Math.abs(dot(sub(from, origin), leftOf(along))) <= tiny);
  return first && second ? turnBetween(angleOf(sub(second.from, first.from)), angleOf(sub(second.to, first.to))) : 0;
}

function motionOfBody(sketch: Sketch, figure: BodyFigure, own: Move[]): Motion | undefined {
  const [{ body, form, centre }, tiny] = [figure, 1e-6 * sketch.layout.unit];
  if (form.kind === 'disc') {
    const held = own.find(({ from }) => [0, form.radius].some((arm) => Math.abs(distance(from, centre) - arm) <= tiny));
    return held && sliding(sub(held.to, held.from));
  }
  if (own.length === 0) return undefined;
  const corners = body.outline ?? [];
  const [first = ORIGIN, second] = corners;
  const [along, weight] = [second ? unit(sub(second, first)) : vec(1, 0), middleWeight(sketch, figure)];
  return stretching(own, along, turnOf(own, first, along, tiny), (marks, axis) =>
    weight
      ? centred(
          marks,
          corners.map((corner) => dot(corner, axis)),
          dot(weight, axis),
          tiny,
        )
      : marks,
  );
}

export interface Carrying {
  /** Where a point goes that belongs to the first of these bodies, or to none. */
  placeOf: (point: SpaceVec, bodies: (string | undefined)[]) => SpaceVec;
  groundOf: (ground: Ground) => Motion;
  /** How far the surface of a contact turns, by the contact's name. */
  turns: ReadonlyMap<string, number>;
}

export function carrying(sketch: Sketch, moves: Move[]): Carrying {
  const [{ problem, layout }, motions, page] = [
    sketch,
    new Map<string | undefined, Motion>(),
    stretching(moves, vec(1, 0)),
  ];
  const [tiny, figures, contacts] = [
    1e-6 * layout.unit,
    [...layout.figures.values()],
    problem.forces.filter(hasSurface),
  ];
  for (const figure of figures) {
    const motion = motionOfBody(
      sketch,
      figure,
      moves.filter(({ bodies }) => bodies.has(figure.body.id)),
    );
    if (motion) motions.set(figure.body.id, motion);
  }
  for (const { body, centre } of figures.filter(({ body }) => !motions.has(body.id))) {
    const neighbours = contacts.flatMap(({ on, by }) => (on === body.id ? [by] : by === body.id ? [on] : []));
    const leader = neighbours.map((id) => motions.get(id)).find(Boolean) ?? page;
    motions.set(body.id, sliding(sub(leader.map(centre), centre)));
  }
  const placeOf: Carrying['placeOf'] = (point, bodies) => {
    const here = moves.filter(({ from }) => distance(from, point) <= tiny);
    const own = here.find((move) => bodies.some((id) => (id === undefined ? !move.bodies.size : move.bodies.has(id))));
    return own?.to ?? (motions.get(bodies[0]) ?? page).map(point);
  };
  const turns = new Map(
    contacts.map(({ id, on, by, at = ORIGIN, normal }) => {
      // A corner may rock on a surface, but a side takes the surface with it.
      const owner = [on, by].find((body) => {
        const { outline = [] } = layout.figures.get(body ?? '')?.body ?? {};
        const flush = outline.filter((corner) => Math.abs(dot(sub(corner, at), direction(normal))) <= tiny);
        return flush.length > 1 && flush.every((corner) => distance(corner, at) > tiny);
      });
      return [id, motions.get(owner)?.turn ?? 0];
    }),
  );
  const groundOf = ({ id, from, to }: Ground): Motion => {
    const contact = contacts.find(({ ground }) => ground === id);
    const at = contact && (contact.at ?? layout.figures.get(contact.on)?.anchors.get(contact.id));
    if (!contact || !at) return page;
    const [there, turn, along] = [placeOf(at, [contact.on]), turns.get(contact.id) ?? 0, unit(sub(to, from))];
    if (Math.abs(turn) > 1e-7) return { map: (end) => add(there, rotate(sub(end, at), turn)) };
    return { map: (end) => step(there, along, dot(sub(page.map(end), there), along)) };
  };
  return { placeOf, groundOf, turns };
}
