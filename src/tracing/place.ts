import { lineAlong, lineThrough, offsetFrom } from '../../geometry/line';
import { distance, rotate, type SpaceVec, step, sub } from '../../geometry/vec';
import type { WorldVec } from '../figure/camera';
import { shaftOf } from '../problem/force';
import type { Problem } from '../problem/model';
import { type Fit, hasRightAngle, type Traced } from './fit';

/** Where the problem's own lengths lie in a picture of its space diagram. */
export interface Placement {
  /** Pixels to a unit of length. */
  scale: number;
  at: (point: SpaceVec) => WorldVec;
}

/** Two points of application must bear from each other within this share of their distance. */
const MISFIT = 0.03;

const placement = (point: SpaceVec, pixel: WorldVec, size: number, rotation: number): Placement => ({
  scale: size,
  at: (other) => step(pixel, rotate(sub(other, point), rotation), size),
});

/**
 * Finds the picture's scale of length from the arrows that need no friction circle. A pin's centre, if one was
 * clicked, is taken with the lines' distances from it; otherwise the arrows must start or end where they act.
 */
export function placeFigure(problem: Problem, { arrows, rotation }: Fit, traced: Traced[]): Placement | undefined {
  const forceOf = ({ force }: Traced) => problem.forces.find(({ id }) => id === force.name);
  const anchors = arrows.filter(hasRightAngle).flatMap((arrow) => {
    const force = forceOf(arrow);
    const isPlaced = force?.at && problem.bodies.some(({ id, rigid }) => rigid && id === force.on);
    return force?.at && isPlaced && !shaftOf(force) ? [{ ...arrow, at: force.at }] : [];
  });

  const centre = traced.find(({ from, to }) => distance(from, to) === 0);
  const pin = centre && forceOf(centre)?.at;
  if (centre && pin) {
    const offsets = anchors.map(({ from, to, at, vector }) => ({
      own: offsetFrom(lineAlong(at, vector), pin),
      drawn: offsetFrom(lineThrough(from, to), centre.from),
    }));
    const size =
      offsets.reduce((sum, { own, drawn }) => sum + own * drawn, 0) /
      offsets.reduce((sum, { own }) => sum + own * own, 0);
    return size > 0 ? placement(pin, centre.from, size, rotation) : undefined;
  }

  const tries = anchors.flatMap((a, i) =>
    anchors.slice(0, i).flatMap((b) =>
      [a.from, a.to].flatMap((start) =>
        [b.from, b.to].map((end) => {
          const found = placement(a.at, start, distance(start, end) / distance(a.at, b.at), rotation);
          return { found, misfit: distance(found.at(b.at), end) / distance(start, end) };
        }),
      ),
    ),
  );
  return tries.filter(({ misfit }) => misfit <= MISFIT).sort((a, b) => a.misfit - b.misfit)[0]?.found;
}
