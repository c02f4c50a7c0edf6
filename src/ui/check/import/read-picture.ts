import type { Box } from '../../../../geometry/polygon';
import type { OnScreen } from '../../../../geometry/vec';
import type { BookPicture } from '../../../problem/schema';
import { blankCanvas } from '../../blank-canvas';

export interface Source {
  pages: number;
  /** A page, turned clockwise by a multiple of 90°. */
  render: (page: number, turn: number) => Promise<HTMLCanvasElement>;
  close: () => void;
}

const MAX_BYTES = 200e6;
/** Pixels along the longer side: of a page while it is cropped, and of what is kept. */
const [WORKING_SIDE, KEPT_SIDE] = [3200, 1400];

/** A picture that was `kept` may have been given other proportions than its pixels have. */
export async function readSource(file: Blob, kept?: BookPicture): Promise<Source> {
  if (file.size > MAX_BYTES) throw new Error('It is larger than 200 MB. Take a screenshot of the figure instead.');
  if (file.type === 'application/pdf') return (await import('./read-pdf')).readPdf(file, WORKING_SIDE);
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const close = (): void => URL.revokeObjectURL(image.src);
  await image.decode().catch(() => {
    close();
    throw new Error('It is damaged, or of a kind that this browser cannot show. PNG, JPEG and PDF work.');
  });
  const size = kept ?? image;
  const shrink = Math.min(1, WORKING_SIDE / Math.max(size.width, size.height));
  const [width, height] = [shrink * size.width, shrink * size.height];
  const render = async (_: number, turn: number): Promise<HTMLCanvasElement> => {
    const [canvas, context] = turn % 180 ? blankCanvas(height, width) : blankCanvas(width, height);
    context.translate(canvas.width / 2, canvas.height / 2);
    context.rotate((turn * Math.PI) / 180);
    context.drawImage(image, -width / 2, -height / 2, width, height);
    return canvas;
  };
  return { pages: 1, render, close };
}

/** The part of a page within `crop`, whose corners are shares of the page from its top left, small enough to keep. */
export function cropped(page: HTMLCanvasElement, { min, max }: Box<OnScreen>): BookPicture {
  const [width, height] = [(max.x - min.x) * page.width, (max.y - min.y) * page.height];
  const shrink = Math.min(1, KEPT_SIDE / Math.max(width, height));
  const [canvas, context] = blankCanvas(shrink * width, shrink * height);
  context.drawImage(page, min.x * page.width, min.y * page.height, width, height, 0, 0, canvas.width, canvas.height);
  const [image = ''] = ['image/webp', 'image/jpeg']
    .map((type) => canvas.toDataURL(type, 0.8))
    .sort((a, b) => a.length - b.length);
  return { image, width: canvas.width, height: canvas.height };
}
