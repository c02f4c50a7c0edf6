// `npm run bench`, or `npm run bench -- peer` for one part: size, peer, pole, examples, memory, scaling or large.
// `npm run bench -- against <another dist/app> [drag...]` compares two builds.
import { execFileSync } from 'node:child_process';
import { build } from 'vite';

const OUT = 'node_modules/.cache/bench';
const parts = process.argv.slice(2);
const run = (...args) => execFileSync(process.execPath, args, { stdio: 'inherit' });

await build({ logLevel: 'error' });
await build({
  configFile: false,
  publicDir: false,
  logLevel: 'error',
  ssr: { noExternal: ['yalps', 'heap', '@flatten-js/core'], resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: OUT,
    rolldownOptions: {
      input: ['test/bench/drags.ts', 'test/bench/scaling.ts', 'test/bench/large.ts', 'test/bench/geometry.ts'],
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
const wanted = (...names) => parts.length === 0 || parts.some((part) => names.includes(part));
if (wanted('size', 'peer', 'pole', 'examples', 'memory', 'against')) run(`${OUT}/drags.mjs`, ...parts);
if (wanted('scaling'))
  run('--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256', `${OUT}/scaling.mjs`);
if (wanted('large')) run(`${OUT}/large.mjs`);

if (wanted('geometry')) run(`${OUT}/geometry.mjs`);
