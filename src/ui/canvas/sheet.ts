import type { Context } from 'konva/lib/Context';
import { Konva } from 'konva/lib/Global';
import { Layer } from 'konva/lib/Layer';
import { Shape } from 'konva/lib/Shape';
import { Stage } from 'konva/lib/Stage';
import type { Size } from '../../figure/picture';
import { type Painting, paint } from './paint';

// A sheet is painted when its picture changes, and at no other time.
Konva.autoDrawEnabled = false;

/** Paints a whole display list as one Konva shape, which is much faster than a node for each arrow. */
export class Sheet {
  private readonly stage: Stage;
  private readonly layer = new Layer({ listening: false });
  private painting?: Painting;

  constructor(container: HTMLDivElement, { width, height }: Size) {
    const sceneFunc = ({ _context }: Context): void => this.painting && paint(_context, this.painting);
    this.layer.add(new Shape({ sceneFunc, listening: false }));
    this.stage = new Stage({ container, width, height, listening: false }).add(this.layer);
    this.layer.getCanvas().setPixelRatio(devicePixelRatio);
  }

  show(painting: Painting): void {
    this.painting = painting;
    this.layer.drawScene();
  }

  remove(): void {
    this.stage.destroy();
  }
}
