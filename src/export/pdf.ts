import symbols from '@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff?inline';
import PDFDocument from 'pdfkit';
import { PALETTES } from '../figure/palette';
import type { Picture, Shape, Style } from '../figure/picture';
import { bytesOf } from '../text';
import { scriptOf } from './fonts';
import { linesOf, type Page, POINTS_PER_PIXEL } from './page';

const COLOURS = PALETTES.light;

class Printer {
  private readonly fonts = new Map<string, string>();

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  private useFont(address: string): void {
    const name = this.fonts.get(address) ?? `font ${this.fonts.size}`;
    if (!this.fonts.has(address)) this.pdf.registerFont(name, bytesOf(address));
    this.fonts.set(address, name);
    this.pdf.font(name);
  }

  private paint({ stroke, fill, width = 1, dash, alpha = 1 }: Style, trace: () => void): void {
    const { pdf } = this;
    if (!stroke && !fill) return;
    pdf.save().opacity(alpha).lineWidth(width);
    if (dash?.length) pdf.addContent(`[${dash.map((length) => length.toFixed(2)).join(' ')}] 0 d`);
    if (stroke) pdf.strokeColor(COLOURS[stroke]);
    if (fill) pdf.fillColor(COLOURS[fill]);
    trace();
    if (stroke && fill) pdf.fillAndStroke();
    else if (fill) pdf.fill();
    else pdf.stroke();
    pdf.restore();
  }

  private write(shape: Extract<Shape, { kind: 'text' }>, height: number): void {
    const { pdf } = this;
    pdf.save().fillColor(COLOURS[shape.fill ?? 'ink'], shape.alpha ?? 1);
    for (const { text, italic, size, x, rise } of shape.runs) {
      const stretches: { font: string; text: string }[] = [];
      for (const letter of text.replace(/\p{Cc}/gu, ' ')) {
        const [font, last] = [scriptOf(letter)?.[italic ? 'italic' : 'normal'] ?? symbols, stretches.at(-1)];
        if (last?.font === font) last.text += letter;
        else stretches.push({ font, text: letter });
      }
      let left = shape.at.x + x;
      for (const stretch of stretches) {
        this.useFont(stretch.font);
        pdf
          .fontSize(size)
          .text(stretch.text, left, height - shape.at.y - rise, { lineBreak: false, baseline: 'alphabetic' });
        left += pdf.widthOfString(stretch.text);
      }
    }
    pdf.restore();
  }

  print({ shapes, width, height }: Picture): void {
    const { pdf } = this;
    pdf.rect(0, 0, width, height).clip().lineCap('round').lineJoin('round');
    for (const shape of shapes) {
      if (shape.kind === 'text') this.write(shape, height);
      if (shape.kind === 'circle')
        this.paint(shape, () => pdf.circle(shape.centre.x, height - shape.centre.y, shape.radius));
      for (const { lines, closed, style } of linesOf(shape))
        this.paint(style, () => {
          for (const line of lines)
            for (const [i, { x, y }] of line.entries()) pdf[i ? 'lineTo' : 'moveTo'](x, height - y);
          if (closed) pdf.closePath();
        });
    }
  }
}

/** Vector pages with the font embedded. */
export async function pagesToPdf(pages: Page[]): Promise<Uint8Array<ArrayBuffer>> {
  // With no first font named, the library would look for Helvetica's metrics on disk.
  const pdf = new PDFDocument({
    autoFirstPage: false,
    font: '',
    displayTitle: true,
    info: { Title: pages[0]?.title ?? '', Creator: 'Varignon' },
  });
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  pdf.on('data', (chunk) => chunks.push(chunk));
  const ended = new Promise((resolve, reject) => pdf.on('end', resolve).on('error', reject));
  const printer = new Printer(pdf);
  for (const { width, height, layers } of pages) {
    pdf.addPage({ size: [width * POINTS_PER_PIXEL, height * POINTS_PER_PIXEL], margin: 0 }).scale(POINTS_PER_PIXEL);
    for (const { left, top, picture } of layers) {
      pdf.save().translate(left, top);
      printer.print(picture);
      pdf.restore();
    }
  }
  pdf.end();
  await ended;
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
