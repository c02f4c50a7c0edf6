import { BANDS, bookPdf } from '../support/book-pdf';
import { expect } from './app';

export const dropFile = (page, name, type, buffer) =>
  page.locator('body:has(.app)').evaluate(
    (body, [name, type, encoded]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(encoded), (each) => each.charCodeAt(0))], name, { type }));
      body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [name, type, buffer.toString('base64')],
  );

/** Drops a picture of a page on a desk. Both `paper` and `ink` are SVG paths in its pixels. */
export async function dropPicture(page, size, paper, ink) {
  const encoded = await page.evaluate(
    ([size, paper, ink]) => {
      const canvas = Object.assign(document.createElement('canvas'), size);
      const pen = Object.assign(canvas.getContext('2d'), { fillStyle: '#987', lineWidth: 4 });
      pen.fillRect(0, 0, size.width, size.height);
      pen.fillStyle = '#f3efe4';
      pen.fill(new Path2D(paper));
      pen.stroke(new Path2D(ink));
      return canvas.toDataURL().split(',')[1];
    },
    [size, paper, ink],
  );
  await dropFile(page, 'page.png', 'image/png', Buffer.from(encoded, 'base64'));
}

/** Opens a PDF that relies on its reader's fonts, character maps and decoders, and looks for ink from each. */
export async function expectBookToShow(page) {
  await dropFile(page, 'book.pdf', 'application/pdf', bookPdf());
  const canvas = page.locator('.cropper canvas');
  await expect(canvas).toBeVisible({ timeout: 20_000 });
  const blank = await canvas.evaluate((element, names) => {
    const height = element.height / names.length;
    const pixels = (band) => element.getContext('2d').getImageData(0, band * height, element.width, height).data;
    return names.filter((_, band) => pixels(band).filter((part) => part < 100).length < 3000);
  }, Object.keys(BANDS));
  expect(blank).toEqual([]);
  // Without the standard fonts there would be ink too, from the system's. pdf.js names its own g_d0_f1 and so on.
  const own = await page.evaluate(() => [...document.fonts].filter(({ family }) => /^g_d\d+_f/.test(family)).length);
  expect(own).toBe(2);
}
