// `npm run bench`, or `npm run bench -- peer` for one part: size, peer, examples, memory or scaling.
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
      input: ['test/bench/drags.ts', 'test/bench/scaling.ts'],
      output: { entryFileNames: '[name].mjs', chunkFileNames: '[name].mjs' },
    },
  },
});
if (parts.some((part) => part !== 'scaling') || parts.length === 0) run(`${OUT}/drags.mjs`, ...parts);
if (parts.includes('scaling') || parts.length === 0)
  run('--expose-gc', '--min-semi-space-size=256', '--max-semi-space-size=256', `${OUT}/scaling.mjs`);
