import { defineConfig } from '@playwright/test';
import { launchOptions } from './scripts/browser.mjs';

const PORT = Number(process.env.VARIGNON_TEST_PORT ?? 4319);

export default defineConfig({
  testDir: 'test/e2e',
  reporter: 'list',
  workers: 2,
  fullyParallel: true,
  timeout: 60_000,
  forbidOnly: true,
  // A busy machine can starve a browser. A test that needed its second try is listed as flaky.
  retries: process.env.CI ? 1 : 0,
  use: {
    baseURL: `http://127.0.0.1:${PORT}`,
    viewport: { width: 1440, height: 860 },
    serviceWorkers: 'block',
    contextOptions: { reducedMotion: 'reduce' },
    launchOptions: await launchOptions(),
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${PORT} --strictPort`, port: PORT },
});
