import type { Context } from 'konva/lib/Context';
import { edgesOf, middleOf } from '../../../geometry/polygon';
import { distance, lerp, type ScreenVec, vec } from '../../../geometry/vec';
import type { Palette } from '../../figure/palette';
import { arrowParts, type Part, type Picture, type Shape, type Style, samePart } from '../../figure/picture';
import { LABEL_FONT, type Run } from '../../figure/typeset';

/** Konva's on the screen, and the browser's own for an exported picture. */
type Canvas = Context | CanvasRenderingContext2D;

interface Painting {
  picture: Picture;
  palette: Palette;
  lit: readonly Part[];
  /** How far the current step has drawn itself, from 0 to 1. */
  progress: number;
}

function firstPartOf(points: ScreenVec[], share: number): ScreenVec[] {
  const edges = edgesOf(points).slice(0, -1);
  let left = share * edges.reduce((total, edge) => total + distance(...edge), 0);
  const drawn = points.slice(0, 1);
  for (const [from, to] of edges) {
    const size = distance(from, to);
    drawn.push(left >= size ? to : lerp(from, to, left / size));
    left -= size;
    if (left <= 0) break;
  }
  return drawn;
}

/** A shape part of the way through being drawn: lines grow, and the rest fades in. */
function partly(shape: Shape, share: number): Shape {
  if (shape.kind === 'arrow') return { ...shape, to: lerp(shape.from, shape.to, share) };
  if (shape.kind === 'path' && !shape.closed) return { ...shape, points: firstPartOf(shape.points, share) };
  return { ...shape, alpha: (shape.alpha ?? 1) * share ** 3 };
}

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

class Brush {
  private readonly last: Style = {};
  /** The size of the font in use, negative for italic. */
  private font = 0;

  constructor(
    private readonly context: Canvas,
    private readonly height: number,
    private readonly palette: Palette,
  ) {}

  /** Each setting costs a call into the browser, and most shapes are like the one before. */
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

  private trace(points: ScreenVec[], style: Style, closed = false, inPairs = false): void {
    const { context, height } = this;
    context.beginPath();
    let starts = true;
    for (const { x, y } of points) {
      if (starts) context.moveTo(x, height - y);
      else context.lineTo(x, height - y);
      starts = inPairs && !starts;
    }
    if (closed) context.closePath();
    this.apply(style);
  }

  draw(shape: Shape): void {
    const { context, height } = this;
    if (shape.kind === 'path') this.trace(shape.points, shape, shape.closed);
    if (shape.kind === 'hatch') this.trace(shape.points, shape, false, true);
    if (shape.kind === 'circle') {
      context.beginPath();
      context.arc(shape.centre.x, height - shape.centre.y, shape.radius, 0, 2 * Math.PI);
      this.apply(shape);
    }
    if (shape.kind === 'arrow') {
      const { shaft, head, headStyle } = arrowParts(shape);
      this.trace(shaft, shape);
      this.trace(head, headStyle, true);
    }
    if (shape.kind !== 'text') return;
    this.setFill(shape.fill ?? 'ink', shape.alpha ?? 1);
    for (const { text, italic, size, x, rise } of joinedRuns(shape.runs)) {
      const font = italic ? -size : size;
      if (this.font !== font) context.font = `${italic ? 'italic ' : ''}${size}px ${LABEL_FONT}`;
      this.font = font;
      context.fillText(text, shape.at.x + x, height - shape.at.y - rise);
    }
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

export function paint(context: Canvas, { picture, palette, lit, progress }: Painting): void {
  const brush = new Brush(context, picture.height, palette);
  if ('setAttr' in context) context.setAttr('textRendering', 'geometricPrecision');
  else context.textRendering = 'geometricPrecision';
  context.lineJoin = 'round';
  for (const shape of picture.shapes) {
    const share = shape.drawn ? (progress - shape.drawn[0]) / (shape.drawn[1] - shape.drawn[0]) : 1;
    if (share <= 0) continue;
    const shown = share < 1 ? partly(shape, share) : shape;
    if (lit.length && shape.part?.kind !== 'machine' && lit.some((part) => samePart(part, shape.part)))
      brush.glow(shown);
    brush.draw(shown);
  }
}
