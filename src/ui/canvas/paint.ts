import { edgesOf } from '../../../geometry/polygon';
import { distance, lerp, type ScreenVec } from '../../../geometry/vec';
import type { Palette } from '../../figure/palette';
import { type Part, type Picture, type Shape, samePart } from '../../figure/picture';
import { Brush, type Canvas } from './brush';
import { paintKept } from './sprites';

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

export function paint(context: Canvas, { picture, palette, lit, progress }: Painting): void {
  const { shapes, height } = picture;
  const brush = new Brush(context, height, palette);
  const isLit = ({ part }: Shape): boolean => part?.kind !== 'machine' && lit.some((each) => samePart(each, part));
  for (let i = 0; i < shapes.length; i++) {
    const shape = shapes[i] as Shape;
    const kept = shape.kept && progress === 1 ? paintKept(brush, shapes, i, isLit) : 0;
    const share = shape.drawn ? (progress - shape.drawn[0]) / (shape.drawn[1] - shape.drawn[0]) : 1;
    if (kept) i += kept - 1;
    if (kept || share <= 0) continue;
    const shown = share < 1 ? partly(shape, share) : shape;
    if (lit.length && isLit(shape)) brush.glow(shown);
    brush.draw(shown);
  }
  brush.finish();
}
