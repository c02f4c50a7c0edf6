import { unzipSync } from 'fflate';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';
// Run on this thread, since a page opened from a file may not start a worker.
import 'pdfjs-dist/legacy/build/pdf.worker.mjs';
import jbig2 from 'pdfjs-dist/wasm/jbig2.wasm?url&inline';
import openjpeg from 'pdfjs-dist/wasm/openjpeg.wasm?url&inline';
import { bytesOf } from '../../../text';
import type { Source } from './read-picture';

const DECODERS: Readonly<Record<string, string>> = { 'jbig2.wasm': jbig2, 'openjpeg.wasm': openjpeg };

const ARCHIVES: Readonly<Record<string, () => Promise<{ default: string }>>> = {
  cMapUrl: () => import('virtual:pdf-data/cmaps'),
  standardFontDataUrl: () => import('virtual:pdf-data/standard_fonts'),
};
const opened = new Map<string, Uint8Array>();

async function unpacked(kind: string, filename: string): Promise<Uint8Array | undefined> {
  const address = (await ARCHIVES[kind]?.())?.default;
  if (!address) return undefined;
  const archive = opened.get(kind) ?? bytesOf(address);
  opened.set(kind, archive);
  return unzipSync(archive, { filter: ({ name }) => name === filename })[filename];
}

/** Hands pdf.js what it would otherwise fetch: decoders for scans, character maps, and fonts that a book leaves out. */
class Bundled {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    const decoder = DECODERS[filename];
    const bytes = decoder ? bytesOf(decoder) : await unpacked(kind, filename);
    if (!bytes) throw new Error(`${filename} is not bundled.`);
    return bytes;
  }
}

const REFUSALS: Readonly<Record<string, string>> = {
  PasswordException: 'The PDF has a password. Take a screenshot of the figure instead.',
  InvalidPDFException: 'The PDF is damaged, or is not a PDF. Take a screenshot of the figure instead.',
};

export async function readPdf(file: Blob, side: number): Promise<Source> {
  const data = await file.arrayBuffer();
  const task = getDocument({
    data,
    useWorkerFetch: false,
    // With system fonts, pdf.js asks for none of the standard fonts but Symbol and Dingbats.
    useSystemFonts: false,
    BinaryDataFactory: Bundled,
    verbosity: 0,
  });
  // A task that fails keeps the file and its worker until it is destroyed.
  const pdf = await task.promise.catch(async (error: Error) => {
    await task.destroy();
    throw new Error(REFUSALS[error.name] ?? error.message);
  });
  return {
    pages: pdf.numPages,
    close: () => void task.destroy(),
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
      // Or each scanned page that was leafed through stays decoded in memory.
      page.cleanup();
      return canvas;
    },
  };
}
