import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  base: './',
  plugins: [react()],
  resolve: { alias: { '@flatten-js/core': fileURLToPath(new URL('scripts/flatten-parts.js', import.meta.url)) } },
  build: { outDir: 'dist/app', chunkSizeWarningLimit: 2500 },
  test: {
    include: ['test/**/*.test.ts'],
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    server: { deps: { inline: [/@flatten-js/] } },
  },
});
