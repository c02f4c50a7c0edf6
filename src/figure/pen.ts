import { type Box, boxAround, cornersOf, edgesOf, sharesInside } from '../../geometry/polygon';
import { direction, distance, leftOf, lerp, scale, step, sub, unit, type Vec, vec } from '../../geometry/vec';
import type { Phrase } from '../text/phrase';
import { toPixels, type View } from './camera';
import type { Handle } from './handles';
import { Crowding, type Spot } from './labels';
import type { Mask } from './masking';
import type { Ink } from './palette';
import { arrowParts, type Outline, type Part, type Picture, type Shape, type Style } from './picture';
import { typeset } from './typeset';

/** What applies to everything drawn in one go. */
export interface Context {
  part?: Part;
  /** Belongs to a later step: it keeps its room, so that labels stay put as the steps go by. */
  hidden?: boolean;
  drawn?: Shape['drawn'];
  fade?: number;
  /** May run off the page, and is left out when the view is fitted. */
  loose?: boolean;
}

export interface LabelOptions {
  ink?: Ink;
  /** Small print, placed after the rest and dropped where there is no room. */
  minor?: boolean;
  size?: number;
}

interface Request extends LabelOptions {
  text: Phrase;
  spots: Spot[];
  context: Context;
}

const TEXT_SIZE = 17;
const MINOR_TEXT_SIZE = 14;
const HEAD = 13;
/** Lines are cut off this far beyond the page, so that a distant point costs nothing to draw. */
const BLEED = 400;

export function arcPoints(centre: Vec, radius: number, from: number, sweep: number): Vec[] {
  const count = Math.max(4, Math.min(240, Math.ceil(Math.abs(sweep) / (radius > 150 ? 1.5 : 6))));
  return Array.from({ length: count + 1 }, (_, i) => step(centre, direction(from + (sweep * i) / count), radius));
}

/** Collects a diagram's shapes, in pixels, and places its labels once everything else is down. */
export class Pen {
  readonly handles: Handle[] = [];
  /** Room at the edges that the fitted drawing leaves free. */
  readonly reserved = { bottom: 0, right: 0 };
  private readonly entries: { shape: Shape; hidden: boolean }[] = [];
  private readonly requests: Request[] = [];
  private readonly blocks: Box[] = [];
  private readonly extent: Vec[] = [];
  private context: Context = {};

  constructor(
    readonly view: View,
    private readonly mask: Mask = (phrase) => phrase,
  ) {}

  at(point: Vec): Vec {
    return toPixels(this.view, point);
  }

  /** A size that is fixed on the screen, whatever the zoom. */
  px(size: number): number {
    return size * this.view.magnify;
  }

  within(context: Context, draw: () => void): void {
    const outer = this.context;
    this.context = {
      ...outer,
      ...context,
      hidden: outer.hidden || context.hidden,
      fade: (outer.fade ?? 1) * (context.fade ?? 1),
    };
    draw();
    this.context = outer;
  }

  include(...points: Vec[]): void {
    if (!this.context.loose) this.extent.push(...points);
  }

  private add(outline: Outline, style: Style): void {
    const { part, drawn, fade = 1, hidden = false } = this.context;
    const scaled = { width: this.px(style.width ?? 1), dash: style.dash?.map((length) => this.px(length)) };
    this.entries.push({
      shape: { ...outline, ...style, ...scaled, alpha: (style.alpha ?? 1) * fade, part, drawn },
      hidden,
    });
  }

  path(points: Vec[], style: Style, closed = false): void {
    this.include(...points);
    this.add({ kind: 'path', points, closed }, style);
  }

  line(from: Vec, to: Vec, style: Style): void {
    this.include(from, to);
    const page = boxAround([vec(0, 0), vec(this.view.width, this.view.height)], BLEED);
    const shares = distance(from, to) < BLEED ? [0, 1] : sharesInside(cornersOf(page), [from, to]);
    if (shares) this.add({ kind: 'path', points: shares.map((share) => lerp(from, to, share)) }, style);
  }

  /** A line of the paper's own, which labels may cover. */
  rule(from: Vec, to: Vec, style: Style): void {
    this.entries.push({ shape: { kind: 'path', points: [from, to], ...style, backdrop: true }, hidden: false });
  }

  circle(centre: Vec, radius: number, style: Style): void {
    this.include(step(centre, vec(1, 1), radius), step(centre, vec(1, 1), -radius));
    this.add({ kind: 'circle', centre, radius }, style);
  }

  hatch(points: Vec[], style: Style): void {
    this.add({ kind: 'hatch', points }, style);
  }

  arrow(from: Vec, to: Vec, style: Style, { head = HEAD, hollow = false } = {}): void {
    this.include(from, to);
    this.add({ kind: 'arrow', from, to, head: this.px(head), hollow }, style);
  }

  label(text: Phrase, spots: Spot[], options: LabelOptions = {}): void {
    if (!this.view.plain) this.requests.push({ text: this.mask(text), spots, ...options, context: this.context });
  }

  /** How much room a label will take. */
  measure(text: Phrase, options: LabelOptions = {}): Vec {
    const size = this.fontSize(options);
    return vec(typeset(text, size).width, 1.1 * size);
  }

  private fontSize({ size, minor }: LabelOptions): number {
    return this.px(size ?? (minor ? MINOR_TEXT_SIZE : TEXT_SIZE));
  }

  keepClear(box: Box): void {
    this.blocks.push(box);
  }

  handle(handle: Handle): void {
    if (!this.context.hidden) this.handles.push(handle);
    if (handle.grip.kind !== 'flip') this.keepClear(boxAround([handle.at], handle.leading ? 9 : 5));
  }

  get isBlank(): boolean {
    return this.extent.length === 0;
  }

  /** What a fitted view must show: the drawing, and each main label at its first choice of place. */
  content(): Box {
    const labels = this.requests.flatMap((request) => {
      const [spot] = request.spots;
      if (!spot?.side || request.minor || request.context.loose) return [];
      const size = this.measure(request.text, request);
      const centre = step(
        spot.at,
        spot.side,
        Math.max(7, this.px(7)) + (Math.abs(spot.side.x) * size.x + Math.abs(spot.side.y) * size.y) / 2,
      );
      return [step(centre, size, 0.5), step(centre, size, -0.5)];
    });
    return boxAround([...this.extent, ...labels]);
  }

  private crowding(): Crowding {
    const crowding = new Crowding(this.view);
    const trace = (points: Vec[], cost: number, closed?: boolean): void => {
      for (const [from, to] of closed ? edgesOf(points) : edgesOf(points).slice(0, -1)) crowding.line(from, to, cost);
    };
    for (const { shape } of this.entries) {
      if (shape.backdrop) continue;
      const weight =
        shape.stroke === undefined ? 0 : (shape.width ?? 1) > this.px(1.2) ? 13 : shape.stroke === 'faint' ? 1 : 4;
      if (shape.kind === 'path' && weight) trace(shape.points, weight, shape.closed);
      if (shape.kind === 'path' && (shape.width ?? 1) > 8) {
        // A bar is a wide stroke: its edges count too.
        for (const [from, to] of edgesOf(shape.points).slice(0, -1)) {
          const across = scale(leftOf(unit(sub(to, from))), (shape.width ?? 1) / 2);
          for (const side of [-1, 1]) crowding.line(step(from, across, side), step(to, across, side), weight);
        }
      }
      if (shape.kind === 'circle' && weight) trace(arcPoints(shape.centre, shape.radius, 0, 360), weight);
      if (shape.kind === 'hatch')
        for (let i = 0; i < shape.points.length; i += 2) trace(shape.points.slice(i, i + 2), 3);
      if (shape.kind === 'arrow') {
        crowding.line(shape.from, shape.to, 30);
        crowding.block(boxAround(arrowParts(shape).head, 1));
      }
    }
    for (const box of this.blocks) crowding.block(box);
    return crowding;
  }

  finish(): Picture {
    let unplaced = 0;
    const crowding = this.crowding();
    for (const request of this.requests.toSorted((a, b) => Number(a.minor ?? 0) - Number(b.minor ?? 0))) {
      if (!crowding.shows(request.spots)) continue;
      const size = this.fontSize(request);
      const { runs, width } = typeset(request.text, size);
      const placed = crowding.place(vec(width, 1.1 * size), request.spots, !request.minor);
      if (!placed) {
        unplaced += request.minor ? 0 : 1;
        continue;
      }
      const { box, leader } = placed;
      const ink = request.ink ?? 'ink';
      this.context = request.context;
      if (leader) {
        const end = vec(
          Math.min(box.max.x, Math.max(box.min.x, leader.x)),
          Math.min(box.max.y, Math.max(box.min.y, leader.y)),
        );
        this.add(
          { kind: 'path', points: [leader, step(end, unit(sub(leader, end)), 2)] },
          { stroke: ink, width: 0.7, alpha: 0.7 },
        );
        crowding.line(leader, end, 3);
      }
      this.add({ kind: 'text', at: vec(box.min.x, box.min.y + 0.3 * size), runs, box }, { fill: ink });
    }
    const { width, height } = this.view;
    return { width, height, unplaced, shapes: this.entries.filter(({ hidden }) => !hidden).map(({ shape }) => shape) };
  }
}
