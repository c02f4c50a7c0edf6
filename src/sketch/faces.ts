import { lineAlong, offsetFrom, positionOn } from '../../geometry/line';
import { direction, type SpaceVec, step } from '../../geometry/vec';
import { type Part, samePart } from '../figure/picture';
import { type Force, hasSurface } from '../problem/force';
import { edgesIn, type Sketch } from './sketch';
import { otherSideOf } from './touching';

/** How far, in the drawing's size, a side may be off a contact's line and still lie along it. */
const FLUSH = 1e-4;

/** The stretch over which a contact's two sides lie flat on each other, from the left with the surface below. */
export function flatStretch(sketch: Sketch, force: Force): [SpaceVec, SpaceVec] | undefined {
  const { figures, unit } = sketch.layout;
  const at = force.at ?? figures.get(force.on)?.anchors.get(force.id);
  if (!hasSurface(force) || !at) return undefined;
  const [line, slack] = [lineAlong(at, direction(force.normal - 90)), FLUSH * unit];
  const sideOf = (part: Part): number[] =>
    edgesIn(sketch)
      .filter(
        (edge) => samePart(edge.part, part) && edge.segment.every((end) => Math.abs(offsetFrom(line, end)) <= slack),
      )
      .map(({ segment }) => segment.map((end) => positionOn(line, end)))
      .sort((a, b) => Math.max(0, Math.min(...a), -Math.max(...a)) - Math.max(0, Math.min(...b), -Math.max(...b)))[0] ??
    [];
  const other = otherSideOf(force);
  const [own, far] = [sideOf({ kind: 'body', id: force.on }), sideOf(other)];
  // Ground that is not drawn reaches as far as it has to.
  const sides = other.kind === 'ground' && far.length === 0 ? [own] : [own, far];
  const low = Math.max(...sides.map((side) => Math.min(...side)));
  const high = Math.min(...sides.map((side) => Math.max(...side)));
  return high - low > slack ? [step(at, line.along, low), step(at, line.along, high)] : undefined;
}
