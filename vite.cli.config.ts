import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // pdfkit reads data files that lie beside its own code.
  ssr: { noExternal: true, external: ['pdfkit'], resolve: { mainFields: ['module', 'main'] } },
  build: {
    ssr: 'src/cli/main.ts',
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: { output: { entryFileNames: 'varignon.js', banner: '#!/usr/bin/env node' } },
  },
});
