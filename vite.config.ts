import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { normalizePath, type Plugin } from 'vite';
import { viteSingleFile } from 'vite-plugin-singlefile';
import { defineConfig } from 'vitest/config';
import { offline } from './scripts/offline.mjs';
import { pdfData } from './scripts/pdf-data.mjs';
import { HELPERS, quicken } from './scripts/quicken.mjs';

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const quickened: Plugin = {
  name: 'quickened',
  enforce: 'post',
  apply: 'build',
  resolveId: (source) => (source === 'virtual:quickened' ? '\0quickened' : undefined),
  load: (id) => (id === '\0quickened' ? HELPERS : undefined),
  transform: {
    filter: { id: /^[^\0].*\.tsx?$/ },
    handler: (code) => ({
      code: `${quicken(code)}\nimport { $first, $flatMap, $times } from 'virtual:quickened';`,
      map: null,
    }),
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

/** The first example calls none of these, and until they have come only a render may. */
const LATE_CALLS = [
  ...['range', 'sliding', 'standing'].map((name) => `construction/questions/${name}`),
  ...['group', 'three-hinged', 'trials'].map((name) => `construction/coupled/${name}`),
  ...['four-forces', 'moments', 'three-forces', 'two-forces'].map((name) => `construction/rigid/${name}`),
  ...['close-circles', 'close-least'].map((name) => `construction/closures/${name}`),
  ...['answer', 'find', 'jam', 'limits', 'onset', 'question', 'search/stretches'].map((name) => `check/${name}`),
  'algebra/programme',
  'algebra/rest/linear',
  'algebra/rest/sliding',
  'editor/clipboard',
  'editor/edits/rename',
  'editor/gestures/order',
  'editor/shapes/kinematics',
].map((name) => normalizePath(beside(`src/${name}.ts`)));
const STAND_IN = '\0stand-in:';

/** Gives whatever imports one of those a stand-in with the same exports. src/ui/late-calls.ts fills it in. */
const lateCalls: Plugin = {
  name: 'late-calls',
  enforce: 'pre',
  apply: 'build',
  async resolveId(source, importer) {
    if (!source.startsWith('.')) return undefined;
    const { id = '' } = (await this.resolve(source, importer)) ?? {};
    return LATE_CALLS.includes(id) ? STAND_IN + id : undefined;
  },
  load(id) {
    if (!id.startsWith(STAND_IN)) return undefined;
    const path = id.slice(STAND_IN.length);
    const names = [...readFileSync(path, 'utf8').matchAll(/^export (?:function|const) (\w+)/gm)].map(
      ([, name]) => name,
    );
    return `import { fetchers, notYet } from ${JSON.stringify(normalizePath(beside('src/ui/late-calls.ts')))};
      export let ${names.map((name) => `${name} = notYet`)};
      fetchers.push(() => import(${JSON.stringify(path)}).then((real) => () => { ({ ${names} } = real); }));`;
  },
  renderChunk(_, { isEntry, moduleIds }) {
    const stray = moduleIds.find((id) => id.startsWith(STAND_IN));
    if (stray && !isEntry)
      this.error(`The first load does not import ${stray.slice(STAND_IN.length)}. Take it out of LATE_CALLS.`);
  },
};

export default defineConfig(({ mode }) => ({
  base: './',
  plugins: [react(), quickened, pdfData, mode === 'single' ? viteSingleFile() : [lateParts, lateCalls, offline]],
  build: {
    outDir: mode === 'single' ? 'dist/single' : 'dist/app',
    chunkSizeWarningLimit: 8000,
    modulePreload: { polyfill: false },
  },
  test: {
    include: [mode === 'cases' ? 'test/**/*.cases.ts' : 'test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    // Files that share a worker share its compiled code, which saves a third of the time.
    isolate: false,
  },
}));
