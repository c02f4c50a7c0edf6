import { type Box, cornersOf, sharesInside } from '../../geometry/polygon';
import {
  type AnyVec,
  add,
  direction,
  distance,
  lerp,
  type OnScreen,
  type ScreenVec,
  step,
  vec,
} from '../../geometry/vec';
import type { Size } from './picture';

/** A label may stand off `at` towards `side`; with no side it is centred there. */
export interface Spot {
  at: ScreenVec;
  side?: AnyVec;
  /** What it names has look-alikes about, so that a label which strays must keep away from other arrows. */
  wary?: boolean;
  /** It names a point and not a line, so its nearest corner comes up to the point. */
  hugs?: boolean;
}

/** Which of its spots a label took, how far off it stands, and how far it has slid along. With `led` it is on a leader that way. */
export interface Seat {
  spot: number;
  gap: number;
  slide: number;
  led?: AnyVec;
}

export interface Placed {
  seat: Seat;
  box: Box<OnScreen>;
  /** Set when the label had to go so far that it needs a line back to what it names. */
  leader?: ScreenVec;
  /** It lies on a line, for want of any other place. */
  covers: boolean;
}

/** A label that `must` show goes as far as it has to. Any other stays by what it names, or is left out. */
export type Need = 'must' | 'should' | 'may';

const TOLERATED: Record<Need, number> = { must: 1e6, should: 160, may: 60 };
const NEIGHBOURS = [0, 180, 90, 270].map(direction);
const CELL = 3;
const [LABELLED, BLOCKED] = [254, 255];
/** Added to the cost of a line that is on the page now. A label covers one only if there is no other place at all. */
export const SHOWN = 64;
const COVERING = 400;
/** Worse still is a leader through another label. */
const CROSSING = 5000;
/** What it costs to cover an arrow's shaft, and how near to one a label seems to name it. */
export const ARROW = 30;
const BESIDE = 36;
const GAPS = [7, 14] as const;
/** Along the side that a label stands off. */
const SLIDES = [9, -9, 20, -20];
const FAR_GAPS = [16, 26, 38, 54, 74, 100, 130, 165, 210];
const COMPASS = Array.from({ length: 16 }, (_, i) => direction(i * 22.5));

const RIGHT = vec(1, 0);
const MARGIN = vec(5, 1);

export const nearestOn = ({ min, max }: Box<OnScreen>, { x, y }: ScreenVec): ScreenVec =>
  vec(Math.min(max.x, Math.max(min.x, x)), Math.min(max.y, Math.max(min.y, y)));

const held = (share: number): number => Math.max(-1, Math.min(1, share));

/** The middle of a label of this size that stands a gap off its spot. */
export function centreAt({ at, side, hugs }: Spot, size: ScreenVec, gap: number): ScreenVec {
  if (!side) return at;
  const { x, y } = side;
  if (hugs) return vec(at.x + x * gap + (held(2.4 * x) * size.x) / 2, at.y + y * gap + (held(1.6 * y) * size.y) / 2);
  return step(at, side, gap + (Math.abs(x) * size.x + Math.abs(y) * size.y) / 2);
}

export function placeAt(spot: Spot, size: ScreenVec, seat: Seat): Placed {
  const { at, side = RIGHT } = spot;
  const { gap, slide, led } = seat;
  const { x, y } = centreAt(led ? { at, side: led, hugs: true } : spot, size, gap);
  const min: ScreenVec = vec(x - side.y * slide - size.x / 2, y + side.x * slide - size.y / 2);
  return { seat, box: { min, max: add(min, size) }, leader: led && at, covers: false };
}

/** A coarse raster of what is drawn. Lines are a cost to cover; labels, arrowheads and the edge are out of bounds. */
export class Crowding {
  private readonly columns: number;
  private readonly cells: Uint8Array;
  private readonly frame: ScreenVec[];

  constructor(private readonly size: Size & { magnify: number }) {
    this.columns = Math.ceil(size.width / CELL) + 1;
    this.cells = new Uint8Array(this.columns * (Math.ceil(size.height / CELL) + 1));
    this.frame = cornersOf({ min: vec(0, 0), max: vec(size.width, size.height) });
  }

  line(start: ScreenVec, end: ScreenVec, cost: number): void {
    if (this.isInside(start) && this.isInside(end)) {
      this.trace(start, end, cost);
      return;
    }
    const inside = sharesInside(this.frame, [start, end]);
    if (inside) this.trace(lerp(start, end, inside[0]), lerp(start, end, inside[1]), cost);
  }

  private trace(from: ScreenVec, to: ScreenVec, cost: number): void {
    const strides = Math.ceil(distance(from, to) / CELL) || 1;
    const { cells, columns } = this;
    const [alongX, alongY] = [(to.x - from.x) / strides / CELL, (to.y - from.y) / strides / CELL];
    for (let i = 0, x = from.x / CELL, y = from.y / CELL; i <= strides; i++, x += alongX, y += alongY) {
      const cell = (y | 0) * columns + (x | 0);
      if ((cells[cell] ?? BLOCKED) < cost) cells[cell] = cost;
    }
  }

  private isInside({ x, y }: ScreenVec): boolean {
    return x >= 0 && y >= 0 && x <= this.size.width && y <= this.size.height;
  }

  block({ min, max }: Box<OnScreen>, isLabel = false): void {
    const [left, right] = [Math.max(0, Math.floor(min.x / CELL)), Math.min(this.columns - 1, Math.floor(max.x / CELL))];
    if (left > right) return;
    for (let y = Math.max(0, Math.floor(min.y / CELL)); y <= Math.min(max.y, this.size.height) / CELL; y++) {
      this.cells.fill(isLabel ? LABELLED : BLOCKED, y * this.columns + left, y * this.columns + right + 1);
    }
  }

  /** What it costs to cover a box. Stops counting at `limit`. */
  private cost(left: number, bottom: number, { x: width, y: height }: ScreenVec, limit: number): number {
    const [right, top] = [left + width, bottom + height];
    if (!(left >= 3 && bottom >= 3 && right <= this.size.width - 3 && top <= this.size.height - 3)) return limit;
    const { cells, columns } = this;
    const [first, last] = [Math.floor(left / CELL), Math.floor(right / CELL)];
    // In a dense drawing most places are taken, and one look in the middle shows it.
    if ((cells[Math.floor((bottom + top) / 2 / CELL) * columns + ((first + last) >> 1)] ?? BLOCKED) >= LABELLED)
      return limit;
    let [total, covering] = [0, 0];
    for (let y = Math.floor(bottom / CELL); y * CELL <= top && total < limit; y++) {
      for (let at = y * columns + first; at <= y * columns + last; at++) {
        const cell = cells[at] ?? BLOCKED;
        if (cell === 0) continue;
        if (cell >= LABELLED) return limit;
        if (cell >= SHOWN && !covering) total += covering = COVERING;
        total += cell % SHOWN;
      }
    }
    return Math.min(total, limit);
  }

  private isByArrow(left: number, bottom: number, size: ScreenVec): boolean {
    return [bottom, bottom + size.y].some((y) => {
      const row = Math.floor(y / CELL) * this.columns;
      return this.cells
        .subarray(row + (left - BESIDE) / CELL, row + (left + size.x + BESIDE) / CELL)
        .includes(SHOWN + ARROW);
    });
  }

  private crossesLabel(from: ScreenVec, to: ScreenVec): boolean {
    const strides = Math.ceil(distance(from, to) / CELL);
    for (let i = 0; i <= strides; i++) {
      const { x, y } = lerp(from, to, i / strides);
      if (this.cells[Math.floor(y / CELL) * this.columns + Math.floor(x / CELL)] === LABELLED) return true;
    }
    return false;
  }

  /** The best of a label's spots, or failing those a free place nearby. */
  find(size: ScreenVec, spots: readonly Spot[], need: Need): Placed | undefined {
    let best: Placed | undefined;
    let least = TOLERATED[need];
    const spacing = Math.max(1, this.size.magnify);
    const consider = (
      x: number,
      y: number,
      penalty: number,
      spot: Spot,
      gap: number,
      slide = 0,
      led?: AnyVec,
    ): void => {
      if (penalty >= least) return;
      const [left, bottom, leader] = [x - size.x / 2, y - size.y / 2, led && spot.at];
      const covering = this.cost(left, bottom, size, least - penalty);
      if (covering >= least - penalty) return;
      // Far from what it names, a label would be read as that of any arrow beside it.
      const misleads = leader && spots[0]?.wary && this.isByArrow(left, bottom, size) ? 60 : 0;
      if (covering >= least - penalty - misleads) return;
      const box = { min: vec(left, bottom), max: vec(left + size.x, bottom + size.y) };
      const crossing = leader && this.crossesLabel(leader, nearestOn(box, leader)) ? CROSSING : 0;
      if (penalty + misleads + covering + crossing >= least) return;
      const seat = { spot: spots.indexOf(spot), gap: gap * spacing, slide, led };
      best = { seat, box, leader, covers: covering + crossing >= COVERING };
      least = penalty + misleads + covering + crossing;
    };
    const visible = spots.filter(({ at }) => this.isInside(at));
    const nearest: ScreenVec[] = [];
    for (let g = 0; g < GAPS.length; g++)
      for (let i = 0; i < visible.length && 1.5 * i + 10 * g < least; i++) {
        const [spot, gap] = [visible[i] as Spot, GAPS[g] as number];
        const centre = centreAt(spot, size, gap * spacing);
        if (g === 0) nearest.push(centre);
        consider(centre.x, centre.y, 1.5 * i + 10 * g, spot, gap);
      }
    for (let g = 0; g < SLIDES.length; g++)
      for (let i = 0; i < visible.length && 14 + 1.5 * i + 3 * g < least; i++) {
        const [spot, { x, y }] = [visible[i] as Spot, nearest[i] as ScreenVec];
        const [side, slide] = [spot.side ?? RIGHT, (SLIDES[g] as number) * spacing];
        consider(x - side.y * slide, y + side.x * slide, 14 + 1.5 * i + 3 * g, spot, GAPS[0], slide);
      }
    if (need !== 'must' || least <= 30) return best;
    // A leader may start from any of the first few spots, as the first may be hemmed in.
    for (const [i, spot] of visible.slice(0, 4).entries())
      for (const gap of FAR_GAPS) {
        const penalty = 30 + 0.9 * gap + 12 * i;
        if (penalty >= least) break;
        for (const side of COMPASS) {
          const { x, y } = centreAt({ at: spot.at, side, hugs: true }, size, gap * spacing);
          consider(x, y, penalty, spot, gap, 0, side);
        }
      }
    return best;
  }

  take({ box, leader }: Placed): void {
    // Two labels in a row would be read as one.
    this.block({ min: step(box.min, MARGIN, -1), max: step(box.max, MARGIN, 1) }, true);
    if (leader) this.line(leader, nearestOn(box, leader), SHOWN + 3);
  }

  /** Whether there is a clear patch near a point. In a dense drawing this rules most labels out at a glance. */
  hasRoomNear({ x, y }: ScreenVec, reach: number): boolean {
    const patch = vec(2 * CELL, 3 * CELL);
    return NEIGHBOURS.some((way) => this.cost(x + way.x * reach - CELL, y + way.y * reach - CELL, patch, 1) === 0);
  }

  shows(spots: readonly Spot[]): boolean {
    return spots.some(({ at }) => this.isInside(at));
  }
}
