import type { Context } from 'konva/lib/Context';
import { middleOf } from '../../../geometry/polygon';
import { distance, type ScreenVec, vec } from '../../../geometry/vec';
import type { Palette } from '../../figure/palette';
import { arrowParts, type Shape, type Style } from '../../figure/picture';
import { LABEL_FONT, type Run } from '../../figure/typeset';

/** Konva's on the screen, and the browser's own for an exported picture. */
export type Canvas = Context | CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

type Text = Extract<Shape, { kind: 'text' }>;

/** Each call to paint text is costly, so upright runs that follow each other on one line go together. */
function joinedRuns(runs: readonly Run[]): Run[] {
  const all: Run[] = [];
  for (const run of runs) {
    const last = all.at(-1);
    if (!last || last.italic || run.italic || last.rise !== run.rise || last.size !== run.size) all.push(run);
    else all[all.length - 1] = { ...last, text: last.text + run.text };
  }
  return all;
}

const THIN = 1.6;
/** An arrow as short as this is all head, and its outline cannot be told from its fill. */
const SPECK = 5;

/** Every call into the browser costs, so it holds back thin lines of one style, and text, to paint them together. */
export class Brush {
  private readonly last: Style = {};
  /** The style of the thin lines that are traced and not yet stroked. */
  private ruling?: Style;
  /** By the size of their font, negative for italic. */
  private readonly texts = new Map<number, [Text, Run][]>();

  constructor(
    readonly context: Canvas,
    readonly height: number,
    readonly palette: Palette,
  ) {
    if ('setAttr' in context) context.setAttr('textRendering', 'geometricPrecision');
    else context.textRendering = 'geometricPrecision';
    context.lineJoin = 'round';
  }

  private apply({ stroke, fill, width = 1, dash, alpha = 1 }: Style): void {
    const { context, last } = this;
    this.setFill(fill, alpha);
    if (fill) context.fill();
    if (!stroke) return;
    if (last.stroke !== stroke) context.strokeStyle = this.palette[stroke];
    if (last.width !== width) context.lineWidth = width;
    // Round ends cannot be seen on a thin line, and make it much slower to paint.
    if (last.width !== width) context.lineCap = width > THIN ? 'round' : 'butt';
    if (last.dash !== dash) context.setLineDash(dash ?? []);
    last.stroke = stroke;
    last.width = width;
    last.dash = dash;
    context.stroke();
  }

  private setFill(fill: Style['fill'], alpha: number): void {
    const { context, last } = this;
    if (last.alpha !== alpha) context.globalAlpha = alpha;
    if (fill && last.fill !== fill) context.fillStyle = this.palette[fill];
    last.alpha = alpha;
    last.fill = fill ?? last.fill;
  }

  private strokeRuled(): void {
    if (this.ruling) this.apply(this.ruling);
    this.ruling = undefined;
  }

  private begin({ stroke, fill, width = 1, dash, alpha }: Style): void {
    const { ruling } = this;
    const isAlike = ruling?.stroke === stroke && ruling?.width === width && ruling.alpha === alpha;
    if (isAlike && ruling.dash === dash && !fill) return;
    this.strokeRuled();
    // A fill may be meant to cover the text before it.
    if (fill) this.writeTexts();
    this.context.beginPath();
  }

  private trace(points: ScreenVec[], style: Style, closed = false, inPairs = false): void {
    const { context, height } = this;
    this.begin(style);
    let starts = true;
    for (const { x, y } of points) {
      if (starts) context.moveTo(x, height - y);
      else context.lineTo(x, height - y);
      starts = inPairs && !starts;
    }
    if (closed) context.closePath();
    // A wider line is painted as an outline, and one outline of many lines is slower than many of one.
    if (!style.fill && Number(style.width) * devicePixelRatio <= 1) this.ruling = style;
    else this.apply(style);
  }

  private writeTexts(): void {
    const { context, height } = this;
    for (const [font, runs] of this.texts) {
      context.font = `${font < 0 ? 'italic ' : ''}${Math.abs(font)}px ${LABEL_FONT}`;
      for (const [{ fill = 'ink', alpha = 1, at }, { text, x, rise }] of runs) {
        this.setFill(fill, alpha);
        context.fillText(text, at.x + x, height - at.y - rise);
      }
    }
    if (this.texts.size) this.texts.clear();
  }

  draw(shape: Shape): void {
    if (shape.kind === 'path') this.trace(shape.points, shape, shape.closed);
    if (shape.kind === 'hatch') this.trace(shape.points, shape, false, true);
    if (shape.kind === 'circle') {
      this.strokeRuled();
      this.begin(shape);
      this.context.arc(shape.centre.x, this.height - shape.centre.y, shape.radius, 0, 2 * Math.PI);
      this.apply(shape);
    }
    if (shape.kind === 'arrow') {
      const { shaft, head, headStyle } = arrowParts(shape);
      const isSpeck = !shape.hollow && distance(shape.from, shape.to) < SPECK;
      if (shaft.length) this.trace(shaft, shape);
      this.trace(head, isSpeck ? { fill: headStyle.fill, alpha: shape.alpha } : headStyle, true);
    }
    if (shape.kind !== 'text') return;
    for (const run of joinedRuns(shape.runs)) {
      const font = run.italic ? -run.size : run.size;
      if (!this.texts.has(font)) this.texts.set(font, []);
      this.texts.get(font)?.push([shape, run]);
    }
  }

  /** Lays down an image that has `ratio` pixels to each of the page's. */
  copy(image: ImageBitmap, left: number, top: number, ratio: number): void {
    this.finish();
    this.setFill(undefined, 1);
    this.context.drawImage(image, left, top, image.width / ratio, image.height / ratio);
  }

  /** Paints what has been held back. */
  finish(): void {
    this.strokeRuled();
    this.writeTexts();
  }

  glow(shape: Shape): void {
    if (shape.kind === 'arrow' && (shape.width ?? 1) > 1.2)
      this.trace([shape.from, shape.to], { stroke: shape.stroke, width: 13, alpha: 0.22 });
    if (shape.kind === 'text') {
      const [{ min, max }, { y }] = [shape.box, middleOf(shape.box)];
      this.trace([vec(min.x + 4, y), vec(max.x - 4, y)], { stroke: shape.fill, width: max.y - min.y + 2, alpha: 0.14 });
    }
    if (shape.part?.kind === 'force' || !shape.stroke) return;
    if (shape.kind === 'path' || shape.kind === 'circle')
      this.draw({ ...shape, fill: undefined, stroke: 'accent', width: (shape.width ?? 1) + 8, alpha: 0.25 });
  }
}
