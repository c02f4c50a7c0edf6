import { type Box, boxAround } from '../../../geometry/polygon';
import {
  distance,
  dot,
  type InSpace,
  leftOf,
  type SpaceVec,
  step,
  sub,
  unit,
  type Vec,
  vec,
} from '../../../geometry/vec';
import { loadsByBody, placesOf } from '../../problem/force';
import type { Problem } from '../../problem/model';
import { remembered } from '../../problem/remembered';
import { fromLeftEnd, type WholeBeam, wholeBeams } from '../../problem/studies';

/** Shares of the longest beam's length: the room for its supports and dimensions, a funicular, a diagram, and between two. */
export const [CLEAR, FUNICULAR_DEPTH, DIAGRAM_HEIGHT, GAP] = [0.3, 0.27, 0.19, 0.15];
const TOTAL = FUNICULAR_DEPTH + 2 * (GAP + DIAGRAM_HEIGHT);

/** The place under a whole beam where its funiculars and diagrams go. */
export class Room {
  readonly length: number;
  readonly axis: Vec;
  /** How far under the beam it starts. */
  top: number;

  /** `size` is the length that its proportions are taken from. */
  constructor(
    readonly parts: WholeBeam,
    readonly size: number,
  ) {
    const [{ start }, { end }] = [parts[0], parts.at(-1) ?? parts[0]];
    this.length = distance(start, end);
    this.axis = unit(sub(end, start));
    this.top = CLEAR * size;
  }

  inSpace(along: number, up: number): SpaceVec {
    return step(step(this.parts[0].start, this.axis, along), leftOf(this.axis), up);
  }

  get corners(): SpaceVec[] {
    return [0, this.length].flatMap((x) => [0, TOTAL].map((share) => this.inSpace(x, -this.top - share * this.size)));
  }

  /** Moves down past whatever is in the way. */
  keepClearOf(things: SpaceVec[][]): void {
    const inAxes = (place: SpaceVec): SpaceVec => {
      const offset = sub(place, this.parts[0].start);
      return vec(dot(offset, this.axis), dot(offset, leftOf(this.axis)));
    };
    const boxes: Box<InSpace>[] = things.filter(({ length }) => length).map((places) => boxAround(places.map(inAxes)));
    const [slack, clear] = [0.02 * this.length, CLEAR * this.size];
    for (const { min, max } of boxes.sort((a, b) => b.max.y - a.max.y)) {
      const isBeside = max.x < slack || min.x > this.length - slack;
      if (!isBeside && max.y > -this.top - TOTAL * this.size) this.top = Math.max(this.top, clear - min.y);
    }
  }
}

export const roomsOf = remembered((problem: Problem): Room[] => {
  const loads = loadsByBody(problem);
  const wholes = wholeBeams(problem);
  const size = Math.max(...wholes.map((parts) => fromLeftEnd(parts, (parts.at(-1) ?? parts[0]).end)));
  const rooms = wholes.map((parts) => new Room(parts, size));
  const taken: SpaceVec[][] = [];
  for (const room of rooms.toSorted((a, b) => a.parts[0].start.y - b.parts[0].start.y)) {
    const others = problem.bodies.filter(({ id }) => !room.parts.some(({ body }) => body === id));
    const bodies = others.map(({ id, outline = [], at }) => [
      ...(loads.get(id) ?? []).flatMap(placesOf),
      ...outline,
      ...(at ? [at] : []),
    ]);
    room.keepClearOf([...bodies, ...taken]);
    taken.push(room.corners);
  }
  return rooms;
});
