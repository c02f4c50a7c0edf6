import { type Box, boxAround, cornersOf, sharesInside } from '../../geometry/polygon';
import { distance, lerp, type OnScreen, type ScreenVec, step, sub, unit, vec } from '../../geometry/vec';
import { remembered } from '../problem/remembered';
import type { Phrase } from '../text';
import { toPixels, type View, type WorldVec } from './camera';
import type { Handle } from './handles';
import { Crowding, centreAt, nearestOn, type Spot } from './labels';
import { forced, type LabelOptions, type Lazy, type Lettered, Lettering, type Request, sizeOfText } from './lettering';
import type { Mask } from './masking';
import { markObstacle } from './obstacles';
import type { Ink } from './palette';
import type { LabelText, Outline, Part, Picture, Shape, Style } from './picture';
import type { Steady } from './steady';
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

/** All that was drawn of one part. */
interface Drawn<Outcome> {
  outcome: Outcome;
  shapes: Shape[];
  requests: Request[];
  handles: Handle[];
  blocks: Box<OnScreen>[];
}

const TEXT_SIZE = 17;
const MINOR_TEXT_SIZE = 14;
const HEAD = 13;
/** Lines are cut off this far beyond the page, so that a distant point costs nothing to draw. */
const BLEED = 400;

/** Collects a diagram's shapes, in pixels, and places its labels once everything else is down. */
export class Pen {
  readonly handles: Handle[] = [];
  /** Room at the edges that the fitted drawing leaves free. */
  readonly reserved = { bottom: 0, right: 0, top: 0 };
  /** Labels keep clear of what later steps will draw. The problem alone is laid out for its own sake. */
  looksAhead = true;
  readonly lettering: Lettering;
  private readonly shapes: Shape[] = [];
  private readonly scaledDash = remembered((dash: number[]) => dash.map((length) => this.px(length)));
  private readonly hidden = new Set<Shape>();
  private readonly requests: Request[] = [];
  private readonly blocks: Box<OnScreen>[] = [];
  private readonly extent: ScreenVec[] = [];
  private context: Context = {};

  constructor(
    readonly view: View,
    mask: Mask = (phrase) => phrase,
    /** Set during a drag. */
    readonly steady?: Steady,
  ) {
    this.lettering = new Lettering(view.magnify, mask);
  }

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

  label(text: Lazy<LabelText>, spots: Lazy<Spot[]>, options: LabelOptions = {}): void {
    const states = typeof text === 'function' ? undefined : text.states;
    if (!this.view.plain)
      this.requests.push({ text, states, spots, size: this.fontSize(options), options, context: this.context });
  }

  /** The labels on the page so far. */
  get labels(): readonly Request[] {
    return this.requests.filter(({ context }) => !context.hidden);
  }

  /** Draws a part that stands still in a drag for as long as its `givens` are the same, and then only once. */
  keeping<Outcome>(part: string, givens: readonly unknown[], draw: () => Outcome): Outcome {
    const { shapes, requests, handles, blocks } = this;
    const afresh = (): Drawn<Outcome> => {
      const [shape, request, handle, block] = [shapes, requests, handles, blocks].map(({ length }) => length);
      return {
        outcome: draw(),
        shapes: shapes.splice(shape ?? 0).map((each) => Object.assign(each, { kept: true })),
        requests: requests.splice(request ?? 0),
        handles: handles.splice(handle ?? 0),
        blocks: blocks.splice(block ?? 0),
      };
    };
    const drawn = this.context.hidden ? undefined : this.steady?.drawing(part, givens, afresh);
    if (!drawn) return draw();
    for (const shape of drawn.shapes) shapes.push(shape);
    for (const request of drawn.requests) requests.push(request);
    for (const handle of drawn.handles) handles.push(handle);
    for (const block of drawn.blocks) blocks.push(block);
    return drawn.outcome;
  }

  /** What is drawn meanwhile, whether or not it shows yet. */
  shapesOf(draw: () => void): Shape[] {
    const first = this.shapes.length;
    draw();
    return this.shapes.slice(first);
  }

  /** A label in the smaller size of dimensions and remarks. */
  note(text: LabelText, spots: Lazy<Spot[]>, ink?: Ink, vital?: boolean): void {
    this.label(text, spots, { ink, size: 15, vital });
  }

  /** How much room a label will take. */
  measure(text: Phrase, options: LabelOptions = {}): ScreenVec {
    const size = this.fontSize(options);
    return sizeOfText(typeset(text, size).width, size);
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
      const [spot] = request.options.minor ? [] : forced(request.spots);
      if (!spot?.side || request.context.loose) return [];
      const size = this.measure(this.lettering.wordsOf(request), request.options);
      const centre = centreAt(spot, size, Math.max(7, this.px(7)));
      return [step(centre, size, 0.5), step(centre, size, -0.5)];
    });
    return boxAround([...this.extent, ...labels]);
  }

  private write({ request, size, runs, placed: { box, leader } }: Lettered): void {
    const { ink = 'ink' } = request.options;
    this.context = request.context;
    if (leader) {
      const end = nearestOn(box, leader);
      const points = [leader, step<OnScreen>(end, unit(sub(leader, end)), 2)];
      this.add({ kind: 'path', points }, { stroke: ink, width: 0.7, alpha: 0.7 });
    }
    this.add(
      { kind: 'text', at: vec(box.min.x, box.min.y + 0.3 * size), runs, box, states: request.states },
      { fill: ink },
    );
  }

  private placeLabels(requests: Request[], crowding = new Crowding(this.view)): Lettered[] {
    for (const shape of this.shapes) {
      const hidden = this.hidden.has(shape);
      if (!hidden || this.looksAhead) markObstacle(crowding, shape, this.view.magnify, hidden);
    }
    for (const box of this.blocks) crowding.block(box);
    const lettered = this.lettering.afresh(requests, crowding);
    this.steady?.hold(requests, lettered);
    return lettered;
  }

  /** `beneath` holds what is already on the page, where this is drawn over another picture. */
  finish(beneath?: Crowding): Picture {
    const { view, lettering, hidden } = this;
    const requests = this.looksAhead ? this.requests : this.requests.filter(({ context }) => !context.hidden);
    for (const each of this.steady?.held(requests, lettering) ?? this.placeLabels(requests, beneath)) this.write(each);
    const shapes = hidden.size ? this.shapes.filter((shape) => !hidden.has(shape)) : this.shapes;
    return { width: view.width, height: view.height, unplaced: lettering.strain.unplaced, shapes };
  }
}
