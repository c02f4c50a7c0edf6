import { type Box, boxAround, cornersOf, sharesInside } from '../../geometry/polygon';
import { distance, lerp, type OnScreen, type ScreenVec, step, sub, unit, vec } from '../../geometry/vec';
import { remembered } from '../problem/remembered';
import type { Phrase } from '../text';
import { toPixels, type View, type WorldVec } from './camera';
import type { Handle } from './handles';
import { Crowding, centreAt, type Need, nearestOn, SHOWN, type Spot } from './labels';
import type { Mask } from './masking';
import { markObstacle } from './obstacles';
import type { Ink } from './palette';
import type { LabelText, Outline, Part, Picture, Shape, Stating, Style } from './picture';
import { typeset } from './typeset';

/** What applies to everything drawn in one go. */
export interface Context {
  part?: Part;
  /** Belongs to a later step: it keeps its room, so that labels stay put as the steps go by. */
  hidden?: boolean;
  /** It is a given, and shows even where the force that it belongs to is hidden. */
  given?: boolean;
  drawn?: Shape['drawn'];
  fade?: number;
  /** May run off the page, and is left out when the view is fitted. */
  loose?: boolean;
}

interface LabelOptions {
  /** What is written where the whole text finds no clear place. */
  brief?: Phrase;
  ink?: Ink;
  /** Small print, placed after the rest and dropped where there is no room. */
  minor?: boolean;
  size?: number;
  /** In a busy diagram, it is left out unless there is a clear patch about here. */
  near?: ScreenVec;
  /** It finds a place even in a dense diagram. */
  vital?: boolean;
  /** It has one right place, and so chooses before the rest. */
  first?: boolean;
}

interface Request extends LabelOptions {
  text: Phrase;
  states?: Stating;
  spots: Spots;
  context: Context;
}

/** A function, if they are not worth working out until it is known that there may be room. */
type Spots = Spot[] | (() => Spot[]);

const spotsOf = ({ spots }: Request): Spot[] => (typeof spots === 'function' ? spots() : spots);

const TEXT_SIZE = 17;
const MINOR_TEXT_SIZE = 14;
const HEAD = 13;
const MOST_LEADERS = 40;
/** A label that finds no clear place is tried again this much smaller, down to a size that can still be read. */
const [SQUEEZED, LEAST_TEXT_SIZE] = [0.8, 11.5];
/** Lines are cut off this far beyond the page, so that a distant point costs nothing to draw. */
const BLEED = 400;

/** Collects a diagram's shapes, in pixels, and places its labels once everything else is down. */
export class Pen {
  readonly handles: Handle[] = [];
  /** Room at the edges that the fitted drawing leaves free. */
  readonly reserved = { bottom: 0, right: 0, top: 0 };
  /** Labels keep clear of what later steps will draw. The problem alone is laid out for its own sake. */
  looksAhead = true;
  /** Once finished, how many labels were squeezed or left out, and how many are on leaders. Hidden ones count too. */
  readonly strain = { squeezed: 0, led: 0 };
  private readonly shapes: Shape[] = [];
  private readonly scaledDash = remembered((dash: number[]) => dash.map((length) => this.px(length)));
  private readonly hidden = new Set<Shape>();
  private readonly requests: Request[] = [];
  private readonly blocks: Box<OnScreen>[] = [];
  private readonly extent: ScreenVec[] = [];
  private context: Context = {};

  constructor(
    readonly view: View,
    private readonly mask: Mask = (phrase) => phrase,
  ) {}

  readonly at = (point: WorldVec): ScreenVec => toPixels(this.view, point);

  /** A length of the diagram, on the screen. */
  pixels(length: number): number {
    return length * this.view.camera.zoom;
  }

  /** A size that is fixed on the screen, whatever the zoom. */
  px(size: number): number {
    return size * this.view.magnify;
  }

  within(context: Context, draw: () => void): void {
    const outer = this.context;
    this.context = {
      part: 'part' in context ? context.part : outer.part,
      drawn: 'drawn' in context ? context.drawn : outer.drawn,
      loose: context.loose ?? outer.loose,
      hidden: (outer.hidden && !context.given) || context.hidden,
      fade: (outer.fade ?? 1) * (context.fade ?? 1),
    };
    draw();
    this.context = outer;
  }

  include(...points: ScreenVec[]): void {
    if (!this.context.loose) this.extent.push(...points);
  }

  private add(outline: Outline, { stroke, fill, width = 1, dash, alpha = 1 }: Style): void {
    const { part, drawn, fade = 1, hidden } = this.context;
    const shape: Shape = outline;
    shape.stroke = stroke;
    shape.fill = fill;
    shape.width = this.px(width);
    shape.dash = dash && this.scaledDash(dash);
    shape.alpha = alpha * fade;
    shape.part = part;
    shape.drawn = drawn;
    this.shapes.push(shape);
    if (hidden) this.hidden.add(shape);
  }

  path(points: ScreenVec[], style: Style, closed = false): void {
    this.include(...points);
    this.add({ kind: 'path', points, closed }, style);
  }

  line(from: ScreenVec, to: ScreenVec, style: Style): void {
    this.include(from, to);
    if (distance(from, to) < 3 * BLEED) {
      this.add({ kind: 'path', points: [from, to] }, style);
      return;
    }
    const page = boxAround([vec(0, 0), vec(this.view.width, this.view.height)], BLEED);
    const shares = sharesInside(cornersOf(page), [from, to]);
    if (shares) this.add({ kind: 'path', points: shares.map((share) => lerp(from, to, share)) }, style);
  }

  /** A line of the paper's own, which labels may cover. */
  rule(from: ScreenVec, to: ScreenVec, style: Style): void {
    this.shapes.push({ kind: 'path', points: [from, to], ...style, backdrop: true });
  }

  circle(centre: ScreenVec, radius: number, style: Style): void {
    this.include(step(centre, vec(1, 1), radius), step(centre, vec(1, 1), -radius));
    this.add({ kind: 'circle', centre, radius }, style);
  }

  hatch(points: ScreenVec[], style: Style): void {
    this.add({ kind: 'hatch', points }, style);
  }

  arrow(from: ScreenVec, to: ScreenVec, style: Style, { head = HEAD, hollow = false } = {}): void {
    this.include(from, to);
    this.add({ kind: 'arrow', from, to, head: this.px(head), hollow }, style);
  }

  label(label: LabelText, spots: Spots, { ink, minor, size, near, vital, first, brief }: LabelOptions = {}): void {
    if (this.view.plain) return;
    const { states } = label;
    const text = this.mask(label);
    this.requests.push({ text, states, spots, ink, minor, size, near, vital, first, brief, context: this.context });
  }

  /** The labels on the page so far. */
  get labels(): readonly Pick<Request, 'text' | 'states'>[] {
    return this.requests.filter(({ context }) => !context.hidden);
  }

  /** What is drawn meanwhile, whether or not it shows yet. */
  shapesOf(draw: () => void): Shape[] {
    const first = this.shapes.length;
    draw();
    return this.shapes.slice(first);
  }

  /** A label in the smaller size of dimensions and remarks. */
  note(text: LabelText, spots: Spots, ink?: Ink, vital?: boolean): void {
    this.label(text, spots, { ink, size: 15, vital });
  }

  /** How much room a label will take. */
  measure(text: Phrase, options: LabelOptions = {}): ScreenVec {
    const size = this.fontSize(options);
    return vec(typeset(text, size).width, 1.1 * size);
  }

  private fontSize({ size, minor }: LabelOptions): number {
    return this.px(size ?? (minor ? MINOR_TEXT_SIZE : TEXT_SIZE));
  }

  keepClear(box: Box<OnScreen>): void {
    this.blocks.push(box);
  }

  handle(handle: Handle): void {
    if (!this.context.hidden) this.handles.push(handle);
    if (handle.grip.kind !== 'flip' && !handle.bare) this.keepClear(boxAround([handle.at], handle.leading ? 9 : 5));
  }

  get isBlank(): boolean {
    return this.extent.length === 0;
  }

  /** What a fitted view must show: the drawing, and each main label at its first choice of place. */
  content(withLabels = true): Box<OnScreen> {
    if (!withLabels) return boxAround(this.extent);
    const labels = this.requests.flatMap((request) => {
      const [spot] = request.minor ? [] : spotsOf(request);
      if (!spot?.side || request.context.loose) return [];
      const size = this.measure(request.text, request);
      const centre = centreAt(spot, size, Math.max(7, this.px(7)));
      return [step(centre, size, 0.5), step(centre, size, -0.5)];
    });
    return boxAround([...this.extent, ...labels]);
  }

  private addLeader(from: ScreenVec, box: Box<OnScreen>, ink: Ink, crowding: Crowding): void {
    const end = nearestOn(box, from);
    const points = [from, step<OnScreen>(end, unit(sub(from, end)), 2)];
    this.add({ kind: 'path', points }, { stroke: ink, width: 0.7, alpha: 0.7 });
    crowding.line(from, end, SHOWN + 3);
  }

  private setLabel(request: Request, spots: Spot[], need: Need, crowding: Crowding) {
    const setAt = (size: number, text = request.text) => {
      const { runs, width } = typeset(text, size);
      return { size, runs, placed: crowding.find(vec(width, 1.1 * size), spots, need) };
    };
    const full = setAt(this.fontSize(request));
    if (need !== 'must') return full.placed || !request.brief ? full : setAt(full.size, request.brief);
    if (full.placed?.covers === false) return full;
    this.strain.squeezed++;
    const small = setAt(Math.min(full.size, Math.max(LEAST_TEXT_SIZE, SQUEEZED * full.size)));
    if (small.placed?.covers === false) return small;
    const brief = request.brief && setAt(full.size, request.brief);
    return brief?.placed?.covers === false ? brief : full.placed ? full : small;
  }

  /** `beneath` holds what is already on the page, where this is drawn over another picture. */
  finish(beneath?: Crowding): Picture {
    let unplaced = 0;
    const crowding = beneath?.scratch() ?? new Crowding(this.view);
    for (const shape of this.shapes) {
      const hidden = this.hidden.has(shape);
      if (!hidden || this.looksAhead) markObstacle(crowding, shape, this.view.magnify, hidden);
    }
    for (const box of this.blocks) crowding.block(box);
    const requests = this.looksAhead ? this.requests : this.requests.filter(({ context }) => !context.hidden);
    const turn = ({ states, first }: Request): number => (first || states?.points || states?.kind === 'angle' ? 0 : 1);
    const major = requests.filter(({ minor }) => !minor).sort((a, b) => turn(a) - turn(b));
    // So many labels on leaders would be a thicket.
    const isDense = major.length > MOST_LEADERS;
    const isBusy = this.requests.length > MOST_LEADERS;
    for (const request of [...major, ...requests.filter(({ minor }) => minor)]) {
      const need = request.minor ? 'may' : isDense && !request.vital ? 'should' : 'must';
      if (isBusy && request.near && !crowding.hasRoomNear(request.near, this.px(14))) continue;
      const spots = spotsOf(request);
      if (!crowding.shows(spots)) continue;
      const { size, runs, placed } = this.setLabel(request, spots, need, crowding);
      if (!placed) {
        unplaced += request.minor || request.context.hidden ? 0 : 1;
        continue;
      }
      crowding.take(placed);
      const { box, leader } = placed;
      const ink = request.ink ?? 'ink';
      this.context = request.context;
      this.strain.led += leader ? 1 : 0;
      if (leader) this.addLeader(leader, box, ink, crowding);
      this.add(
        { kind: 'text', at: vec(box.min.x, box.min.y + 0.3 * size), runs, box, states: request.states },
        { fill: ink },
      );
    }
    const { width, height } = this.view;
    return { width, height, unplaced, shapes: this.shapes.filter((shape) => !this.hidden.has(shape)) };
  }
}
