import { boxAround } from '../../../geometry/polygon';
import { type ScreenVec, step, vec } from '../../../geometry/vec';
import type { Shape } from '../../figure/picture';
import { Brush } from './brush';

// A long run of shapes that stands still in a drag is painted once, and then copied.

interface Sprite {
  shapes: readonly Shape[];
  palette: Brush['palette'];
  image: ImageBitmap;
  left: number;
  top: number;
}

/** Fewer shapes than this are quicker to paint than to copy. */
const FEWEST = 24;
/** Room for arrowheads and the width of lines. */
const MARGIN = 24;

/** By the first shape of each. */
const sprites = new WeakMap<Shape, Sprite>();

function pointsOf(shape: Shape): ScreenVec[] {
  if (shape.kind === 'arrow') return [shape.from, shape.to];
  if (shape.kind === 'circle') return [-1, 1].map((way) => step(shape.centre, vec(1, 1), way * shape.radius));
  return shape.kind === 'text' ? [shape.box.min, shape.box.max] : shape.points;
}

function spriteOf(shapes: readonly Shape[], { height, palette, context: { canvas } }: Brush): Sprite {
  const [{ min, max }, ratio] = [boxAround(shapes.flatMap(pointsOf), MARGIN), devicePixelRatio];
  // Whole pixels of the screen keep the copy as sharp as the original.
  const [left = 0, top = 0] = [min.x, height - max.y].map((edge) => Math.max(0, Math.floor(edge * ratio)));
  const sheet = new OffscreenCanvas(
    Math.max(1, Math.min(canvas.width, Math.ceil(max.x * ratio)) - left),
    Math.max(1, Math.min(canvas.height, Math.ceil((height - min.y) * ratio)) - top),
  );
  const context = sheet.getContext('2d');
  if (context) {
    context.setTransform(ratio, 0, 0, ratio, -left, -top);
    const brush = new Brush(context, height, palette);
    for (const shape of shapes) brush.draw(shape);
    brush.finish();
  }
  return { shapes, palette, image: sheet.transferToImageBitmap(), left: left / ratio, top: top / ratio };
}

/** Paints the run of kept shapes from `first`, if it is long and was there in the last frame. Returns how many it took. */
export function paintKept(
  brush: Brush,
  all: readonly Shape[],
  first: number,
  isLit: (shape: Shape) => boolean,
): number {
  const lead = all[first] as Shape;
  let end = first;
  while (all[end]?.kept && !isLit(all[end] as Shape)) end++;
  if (end - first < FEWEST) return 0;
  const known = sprites.get(lead);
  const isSame = known?.palette === brush.palette && known.shapes.every((shape, i) => shape === all[first + i]);
  const sprite = isSame ? known : spriteOf(all.slice(first, end), brush);
  sprites.set(lead, sprite);
  brush.copy(sprite.image, sprite.left, sprite.top, devicePixelRatio);
  return sprite.shapes.length;
}
