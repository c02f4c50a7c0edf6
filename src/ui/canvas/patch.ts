import { SceneCanvas } from 'konva/lib/Canvas';
import { boxAround } from '../../../geometry/polygon';
import type { Vec } from '../../../geometry/vec';
import type { Palette } from '../../figure/palette';
import type { Picture, Shape } from '../../figure/picture';
import { paint } from './paint';

/** A rectangle of a picture, in pixels from its top left corner. */
interface Area {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Pixels by which the lines may spread before they need a larger canvas. */
const ROOM = 48;

function pointsOf(shape: Shape): Vec[] {
  if (shape.kind === 'text') return [shape.box.min, shape.box.max];
  if (shape.kind === 'circle') return [shape.centre];
  return shape.kind === 'arrow' ? [shape.from, shape.to] : shape.points;
}

function areaAround({ shapes, width, height }: Picture, margin: number): Area {
  const { min, max } = boxAround(shapes.flatMap(pointsOf), margin);
  const within = (value: number, limit: number): number => Math.round(Math.min(limit, Math.max(0, value)));
  const [left, top] = [within(min.x, width - 1), within(height - max.y, height - 1)];
  return {
    left,
    top,
    width: Math.max(1, within(max.x, width) - left),
    height: Math.max(1, within(height - min.y, height) - top),
  };
}

const holds = (outer: Area, inner: Area): boolean =>
  inner.left >= outer.left &&
  inner.top >= outer.top &&
  inner.left + inner.width <= outer.left + outer.width &&
  inner.top + inner.height <= outer.top + outer.height;

/** A canvas just large enough for a picture. It has no stage, which would save and restore its state in every frame. */
export class Patch {
  private readonly canvas = new SceneCanvas({ pixelRatio: devicePixelRatio });
  private area?: Area;

  constructor(
    container: HTMLElement,
    private readonly magnify: number,
  ) {
    container.append(this.canvas._canvas);
  }

  show(picture: Picture, palette: Palette): void {
    const { canvas, magnify } = this;
    const context = canvas.getContext()._context;
    if (!this.area || !holds(this.area, areaAround(picture, 8 * magnify))) {
      this.area = areaAround(picture, ROOM * magnify);
      canvas.setSize(this.area.width, this.area.height);
      canvas._canvas.style.translate = `${this.area.left}px ${this.area.top}px`;
      context.translate(-this.area.left, -this.area.top);
    }
    context.clearRect(0, 0, picture.width + 1, picture.height + 1);
    paint(context, { picture, palette, lit: [], progress: 1 });
  }

  remove(): void {
    this.canvas._canvas.remove();
  }
}
