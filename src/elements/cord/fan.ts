import { defined } from '../../../geometry/defined';
import { excessOver, piecesFor } from '../../../geometry/spiral';
import { add, centroid, cross, direction, dot, type ForceVec, ORIGIN, scale, sub } from '../../../geometry/vec';
import type { PlacedSide } from '../../construction/draft/draft';
import { segment } from '../../construction/draft/shapes';
import type { ForceShape } from '../../construction/draft/steps';

// The rope on a rough wrap is a free body like any other. Its polygon is a fan: the tension at each point of the wrap
// is a ray from one apex, and the reactions of the wheel run from tip to tip.

/** Past this many degrees a fan would lie on the polygons beside it. */
const WIDEST_JOINED = 200;

export interface FanPlan {
  /** The angle of the cord's path on the side that the fan starts from, and the turn from there to the other side. */
  heading: number;
  sweep: number;
  /** The fan starts on the strand that arrives. */
  forwards: boolean;
  /** The wheel is no body, so the fan stands in the place of its polygon. */
  isFixed: boolean;
  /** The tension that it starts with, the other side's, and what the other side's is at the limit. */
  first: number;
  last: number;
  limit: number;
  phi: number;
}

export class Fan {
  readonly joins?: string;
  readonly pieces: number;
  private readonly apex: ForceVec = ORIGIN;
  /** −1 if it is turned half round, to lie on the free side of its neighbour. */
  private readonly flip: number = 1;

  constructor(
    private readonly plan: FanPlan,
    offered: PlacedSide | undefined,
  ) {
    this.pieces = piecesFor(Math.abs(plan.sweep), plan.phi, Math.max(4, Math.round(Math.abs(plan.sweep) / 30)));
    const ray = this.ray(0, plan.first);
    if (!offered || !this.isJoinable || dot(offered.felt, ray) * (plan.forwards ? 1 : -1) <= 0) return;
    const crowded = cross(ray, sub(offered.middle, offered.tip)) * plan.sweep > 0;
    this.flip = crowded ? -1 : 1;
    this.apex = plan.forwards === crowded ? offered.tip : sub(offered.tip, scale(ray, this.flip));
    this.joins = offered.panel;
  }

  get isJoinable(): boolean {
    return this.plan.isFixed && Math.abs(this.plan.sweep) <= WIDEST_JOINED;
  }

  private ray(share: number, tension: number): ForceVec {
    return scale(direction(this.plan.heading + share * this.plan.sweep), tension);
  }

  private tip(share: number, tension: number): ForceVec {
    return add(this.apex, scale(this.ray(share, tension), this.flip));
  }

  /** The first (0) or the last (1) tension, the way that it pulls on the rope. */
  side(end: 0 | 1): [from: ForceVec, to: ForceVec] {
    const tip = this.tip(end, end ? this.plan.last : this.plan.first);
    const leavesApex = (this.plan.forwards === Boolean(end)) === this.flip > 0;
    return leavesApex ? [this.apex, tip] : [tip, this.apex];
  }

  offer(end: 0 | 1, panel: string): PlacedSide {
    const [from, tip] = this.side(end);
    const inside = this.tip(end ? 0.8 : 0.2, end ? this.plan.last : this.plan.first);
    return { panel, tip, felt: sub(tip, from), middle: centroid([from, tip, inside]), ofFan: true };
  }

  /** The fan of a few pieces, the first of them shaded. */
  triangles(): ForceShape[] {
    const { first, limit, sweep, phi } = this.plan;
    const growth = (1 + excessOver(Math.abs(sweep) / this.pieces, phi)) ** (limit < first ? -1 : 1);
    const tips = Array.from({ length: this.pieces + 1 }, (_, i) => this.tip(i / this.pieces, first * growth ** i));
    return [
      { kind: 'area', points: [this.apex, ...tips.slice(0, 2)] },
      ...tips
        .slice(1)
        .flatMap((tip, i): ForceShape[] => [
          { kind: 'curve', points: [defined(tips[i]), tip] },
          ...(i + 1 < this.pieces ? [segment('ray', this.apex, tip)] : []),
        ]),
    ];
  }

  spiral(): ForceShape {
    const { first, limit, sweep } = this.plan;
    const count = Math.ceil(Math.min(Math.abs(sweep), 3600) / 3) + 1;
    const points = Array.from({ length: count + 1 }, (_, i) =>
      this.tip(i / count, first * (limit / first) ** (i / count)),
    );
    return { kind: 'curve', points, heavy: true };
  }

  /** The line of the last tension, out to the spiral. */
  reach(): ForceShape {
    return segment('projector', this.apex, this.tip(1, this.plan.limit));
  }
}
