import { type Box, boxAround, cornersOf, sharesInside } from '../../geometry/polygon';
import { direction, distance, lerp, step, type Vec, vec } from '../../geometry/vec';
import type { Size } from './picture';

/** A label may stand off `at` towards `side`; with no side it is centred there. */
export interface Spot {
  at: Vec;
  side?: Vec;
}

export interface Placed {
  box: Box;
  /** Set when the label had to go so far that it needs a line back to what it names. */
  leader?: Vec;
}

const CELL = 3;
const BLOCKED = 255;
const GAPS = [7, 14];
const FAR_GAPS = [22, 36, 54, 78, 110, 150, 200];
const COMPASS = Array.from({ length: 16 }, (_, i) => direction(i * 22.5));

/** A coarse raster of what is drawn. Lines are a cost to cover; labels, arrowheads and the edge are out of bounds. */
export class Crowding {
  private readonly columns: number;
  private readonly cells: Uint8Array;
  private readonly frame: Vec[];

  constructor(private readonly size: Size & { magnify: number }) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
    this.frame = cornersOf({ min: vec(0, 0), max: vec(size.width, size.height) });
  }

  line(start: Vec, end: Vec, cost: number): void {
    const inside = this.isInside(start) && this.isInside(end) ? [0, 1] : sharesInside(this.frame, [start, end]);
    if (!inside) return;
    const [from, to] = [lerp(start, end, inside[0] ?? 0), lerp(start, end, inside[1] ?? 1)];
    const strides = Math.ceil(distance(from, to) / CELL) || 1;
    for (let i = 0; i <= strides; i++) {
      const x = Math.floor((from.x + ((to.x - from.x) * i) / strides) / CELL);
      const y = Math.floor((from.y + ((to.y - from.y) * i) / strides) / CELL);
      const cell = y * this.columns + x;
      if ((this.cells[cell] ?? BLOCKED) < cost) this.cells[cell] = cost;
    }
  }

  private isInside({ x, y }: Vec): boolean {
    return x >= 0 && y >= 0 && x <= this.size.width && y <= this.size.height;
  }

  block({ min, max }: Box): void {
    const [left, right] = [Math.max(0, Math.floor(min.x / CELL)), Math.min(this.columns - 1, Math.floor(max.x / CELL))];
    if (left > right) return;
    for (let y = Math.max(0, Math.floor(min.y / CELL)); y <= Math.min(max.y, this.size.height) / CELL; y++) {
      this.cells.fill(BLOCKED, y * this.columns + left, y * this.columns + right + 1);
    }
  }

  /** Stops counting at `limit`. */
  private cost({ min, max }: Box, limit: number): number {
    if (!(min.x >= 3 && min.y >= 3 && max.x <= this.size.width - 3 && max.y <= this.size.height - 3)) return limit;
    let total = 0;
    for (let y = Math.floor(min.y / CELL); y <= max.y / CELL && total < limit; y++) {
      for (let x = Math.floor(min.x / CELL); x <= max.x / CELL; x++) {
        const cell = this.cells[y * this.columns + x] ?? 0;
        if (cell === BLOCKED) return limit;
        total += cell;
      }
    }
    return Math.min(total, limit);
  }

  /** Finds a label the best of its spots, or failing those a free place nearby, and takes that room. */
  place(size: Vec, spots: readonly Spot[], mayStray: boolean): Placed | undefined {
    let best: Placed | undefined;
    let least = mayStray ? 1e6 : 45;
    const consider = ({ at, side }: Spot, gap: number, penalty: number, leader?: Vec): void => {
      if (penalty >= least) return;
      const reach = side
        ? gap * Math.max(1, this.size.magnify) + (Math.abs(side.x) * size.x + Math.abs(side.y) * size.y) / 2
        : 0;
      const centre = side ? step(at, side, reach) : at;
      const box = { min: step(centre, size, -0.5), max: step(centre, size, 0.5) };
      const cost = penalty + this.cost(box, least - penalty);
      if (cost < least) [best, least] = [{ box, leader }, cost];
    };
    const visible = spots.filter(({ at }) => this.isInside(at));
    for (const [g, gap] of GAPS.entries())
      for (const [i, spot] of visible.entries()) consider(spot, gap, 1.5 * i + 10 * g);
    const [anchor] = visible;
    if (anchor && mayStray) {
      for (const gap of FAR_GAPS)
        for (const side of COMPASS) consider({ at: anchor.at, side }, gap, 25 + 0.9 * gap, anchor.at);
    }
    if (best) this.block(boxAround([best.box.min, best.box.max], 1));
    return best;
  }

  shows(spots: readonly Spot[]): boolean {
    return spots.some(({ at }) => this.isInside(at));
  }
}
