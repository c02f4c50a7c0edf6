import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const offline: Plugin = {
  name: 'offline',
  enforce: 'post',
  generateBundle(_, bundle) {
    const files = JSON.stringify(['./', ...Object.keys(bundle).filter((name) => name !== 'index.html')]);
    const version = createHash('sha256').update(files).digest('hex').slice(0, 12);
    const source = `const VERSION = '${version}';\nconst FILES = ${files};\n${readFileSync(beside('scripts/offline-worker.js'))}`;
    this.emitFile({ type: 'asset', fileName: 'offline-worker.js', source });
  },
};

const EMPTY_TABLES: Record<string, string> = {
  './late-parts':
    'export const MACHINE_PARTS = { constructions: {}, equations: {}, pictures: {} }, FORCE_PARTS = {}, CORD_PARTS = { schema: {} }, DRAFTING = {}, STUDY_EQUATIONS = {};',
  '../construction/structures': 'export const STRUCTURES = {};',
  './cords': 'export {};',
};

/** Keeps what the first example does without out of the site's first load. src/ui/late-parts.ts fills it in. */
const lateParts: Plugin = {
  name: 'late-parts',
  enforce: 'pre',
  apply: 'build',
  resolveId: (source, importer) =>
    source in EMPTY_TABLES && /(elements\/index|editor\/editor)\.ts$/.test(importer ?? '') ? `\0${source}` : undefined,
  load: (id) => (id.startsWith('\0') ? EMPTY_TABLES[id.slice(1)] : undefined),
};

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [react(), mode === 'single' ? viteSingleFile() : [lateParts, offline]],
  build: {
    outDir: mode === 'single' ? 'dist/single' : 'dist/app',
    chunkSizeWarningLimit: 8000,
    modulePreload: { polyfill: false },
  },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
  },
}));
