import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
// Run on this thread, since a page opened from a file may not start a worker.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import jbig2 from 'pdfjs-dist/wasm/jbig2.wasm?url&inline';
import openjpeg from 'pdfjs-dist/wasm/openjpeg.wasm?url&inline';
import { bytesOf } from '../../text';
import type { Source } from './read-picture';

const DECODERS: Readonly<Record<string, string>> = { 'jbig2.wasm': jbig2, 'openjpeg.wasm': openjpeg };

/** Hands pdf.js the decoders that scanned books need, which it would otherwise fetch. */
class Bundled {
  async fetch({ filename }: { filename: string }): Promise<Uint8Array> {
    const address = DECODERS[filename];
    if (!address) throw new Error(`${filename} is not bundled.`);
    return bytesOf(address);
  }
}

export async function readPdf(file: Blob, side: number): Promise<Source> {
  const data = await file.arrayBuffer();
  const pdf = await getDocument({
    data,
    isEvalSupported: false,
    useWorkerFetch: false,
    BinaryDataFactory: Bundled,
    verbosity: 0,
  }).promise;
  return {
    pages: pdf.numPages,
    close: () => void pdf.destroy(),
    render: async (number, turn) => {
      const page = await pdf.getPage(number);
      const { width, height } = page.getViewport({ scale: 1 });
      const viewport = page.getViewport({
        scale: side / Math.max(width, height),
        rotation: (page.rotate + turn) % 360,
      });
      const canvas = Object.assign(document.createElement('canvas'), {
        width: Math.ceil(viewport.width),
        height: Math.ceil(viewport.height),
      });
      await page.render({ canvas, viewport }).promise;
      return canvas;
    },
  };
}
