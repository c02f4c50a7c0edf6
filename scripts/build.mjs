// Builds everything that the package holds, into dist/.
import { execSync } from 'node:child_process';
import { chmodSync, copyFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { build, runnerImport } from 'vite';
import { toJSONSchema } from 'zod/mini';

const logLevel = 'warn';
await build({ logLevel });
await build({ logLevel, mode: 'single' });
renameSync('dist/single/index.html', 'dist/varignon.html');
rmSync('dist/single', { recursive: true });

await build({ logLevel, configFile: 'vite.cli.config.ts' });
chmodSync('dist/cli/varignon.js', 0o755);

execSync('tsc --noEmit false --declaration --emitDeclarationOnly --noCheck --rootDir . --outDir dist/types', {
  stdio: 'inherit',
});
for (const name of ['index', 'contract']) copyFileSync(`dist/types/src/${name}.d.ts`, `dist/cli/${name}.d.ts`);
rmSync('dist/types', { recursive: true });

const { module } = await runnerImport('./src/file/keys.ts');
const schema = {
  title: 'Varignon problem file',
  ...toJSONSchema(module.fileSchema, { io: 'input', target: 'draft-7' }),
};
writeFileSync('dist/varignon.schema.json', `${JSON.stringify(schema, null, 2)}\n`);
