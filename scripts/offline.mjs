import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A file with its hash in its name needs no revision, and is not fetched again for a new release. */
const listed = ({ fileName, source, code }) => ({
  url: fileName,
  revision: /^assets\/.*-[\w-]{8}\.\w+$/.test(fileName)
    ? null
    : createHash('sha256')
        .update(source ?? code)
        .digest('hex')
        .slice(0, 12),
});

function serveSingleFile({ middlewares }) {
  const path = beside('../dist/varignon.html');
  middlewares.use('/varignon.html', (_, response) => {
    response.statusCode = existsSync(path) ? 200 : 404;
    response.end(existsSync(path) ? readFileSync(path) : '');
  });
}

/** Writes the site's service worker, and serves the single file beside the site for Share to hand out. */
export const offline = {
  name: 'offline',
  enforce: 'post',
  configureServer: serveSingleFile,
  configurePreviewServer: serveSingleFile,
  async generateBundle(_, bundle) {
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'warn',
      define: { FILES: JSON.stringify(Object.values(bundle).map(listed)), 'process.env.NODE_ENV': '"production"' },
      build: { write: false, lib: { entry: beside('offline-worker.js'), formats: ['iife'], name: 'offline' } },
    });
    this.emitFile({ type: 'asset', fileName: 'offline-worker.js', source: output[0].code });
  },
};
