import type { Page } from '../../export/page';
import { PALETTES } from '../../figure/palette';
import { bytesOf } from '../../text';
import { blankCanvas } from '../blank-canvas';
import { paint } from '../canvas/paint';

/** 288 dots to the inch. */
const DETAIL = 3;

export async function pageToPng({ width, height, layers }: Page): Promise<Blob> {
  const [canvas, context] = blankCanvas(DETAIL * width, DETAIL * height);
  context.scale(DETAIL, DETAIL);

  for (const { left, top, picture } of layers) {
    context.save();
    context.translate(left, top);
    context.beginPath();
    context.rect(0, 0, picture.width, picture.height);
    context.clip();
    paint(context, { picture, palette: PALETTES.light, lit: [], progress: 1 });
    context.restore();
  }
  // `toBlob` waits for the page to be idle, which in Chromium can take six seconds.
  const bytes = bytesOf(canvas.toDataURL());
  if (bytes.length === 0) throw new Error('The browser could not make the picture.');
  return new Blob([bytes], { type: 'image/png' });
}
