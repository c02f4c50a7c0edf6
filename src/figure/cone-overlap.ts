import { type Box, middleOf, sizeOf } from '../../geometry/polygon';
import { direction, type InForces, step, turnBetween } from '../../geometry/vec';
import { forceName, say } from '../text';
import { arcPoints } from './arcs';
import { DOWN, frictionCone, markPoint, spotsAround, UP } from './drafting';
import type { Ink } from './palette';
import type { Pen } from './pen';

/** A wedge left to itself stays put only if one line lies within both of its friction cones. */
export function drawConeOverlap(
  pen: Pen,
  { cones: [first, second], overlap }: Pinch,
  box: Box<InForces>,
  inkOf: (id: string) => Ink,
): void {
  const size = 0.95 * sizeOf(box).x * pen.view.camera.zoom;
  const apart = turnBetween(first.axis, second.axis);
  const between = first.axis + apart / 2;
  const apex = step(pen.at(middleOf(box)), direction(between), -size / 2);
  const way = apart < 0 ? -1 : 1;
  for (const [i, { id, axis, phi }] of [first, second].entries()) {
    pen.within({ part: { kind: 'force', id } }, () => {
      frictionCone(pen, apex, axis, phi, size, inkOf(id));
      const edge = axis + (i ? way : -way) * phi;
      const spots = [0.8, 0.6, 0.95].map((share) => ({
        at: step(apex, direction(edge), share * size),
        side: direction(edge + (i ? way : -way) * 90),
      }));
      pen.note(say`cone of ${i ? '−' : ''}${forceName(id)}`, spots, inkOf(id));
    });
  }
  const low = Math.max(-first.phi, apart - second.phi);
  const high = Math.min(first.phi, apart + second.phi);
  const tip = step(apex, direction(first.axis + (low + high) / 2), size);
  if (overlap > 0) {
    pen.path([apex, ...arcPoints(apex, size, first.axis + low, high - low)], { fill: 'ink', alpha: 0.16 }, true);
    pen.line(apex, tip, { stroke: 'ink', width: 1.8 });
  }
  markPoint(pen, apex);
  const outcome = overlap > 0 ? 'they overlap: it stays put' : 'no overlap: it slides out';
  const verdict = Math.abs(overlap) < 1e-6 ? 'they just touch' : outcome;
  const caption =
    direction(between).y > 0.5 ? [{ at: tip, side: UP }] : direction(between).y < -0.5 ? [{ at: tip, side: DOWN }] : [];
  pen.note([verdict], [...caption, ...spotsAround(tip, between, 4)]);
}

/** A body squeezed between two rough faces. The second cone is reversed, to share the first one's apex. */
export interface Pinch {
  cones: [Cone, Cone];
  /** Degrees; negative if the cones are apart. */
  overlap: number;
}

interface Cone {
  id: string;
  axis: number;
  phi: number;
}
