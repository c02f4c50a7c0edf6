// What pdf.js would otherwise fetch. `virtual:pdf-data/cmaps` is that folder of its package, with its licence, as a
// zip file at a data: address.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { zipSync } from 'fflate';

const PREFIX = 'virtual:pdf-data/';
const PACKAGE = dirname(createRequire(import.meta.url).resolve('pdfjs-dist/package.json'));

export const pdfData = {
  name: 'pdf-data',
  resolveId: (source) => (source.startsWith(PREFIX) ? `\0${source}` : undefined),
  load(id) {
    if (!id.startsWith(`\0${PREFIX}`)) return undefined;
    const folder = join(PACKAGE, id.slice(PREFIX.length + 1));
    const files = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
    // With a fixed date, the same package gives the same build.
    const zip = zipSync(files, { level: 9, mtime: new Date(2000, 0) });
    return `export default 'data:application/zip;base64,${Buffer.from(zip).toString('base64')}';`;
  },
};
