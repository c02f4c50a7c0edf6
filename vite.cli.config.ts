import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // pdfkit reads data files that lie beside its own code.
  ssr: { noExternal: true, external: ['pdfkit'], resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node26',
    rolldownOptions: {
      input: { varignon: 'src/cli/main.ts', index: 'src/index.ts' },
      output: {
        entryFileNames: '[name].js',
        chunkFileNames: '[name]-[hash].js',
        banner: ({ name }) => (name === 'varignon' ? '#!/usr/bin/env node' : ''),
      },
    },
  },
});
