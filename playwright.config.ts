import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './tests/support/chromium.mjs';

const port = Number(process.env['E2E_PORT'] ?? 4173);

export default defineConfig({
  testDir: 'tests/e2e',
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  // A test that passes only at a second try is reported as flaky.
  retries: process.env['CI'] ? 2 : 0,
  forbidOnly: Boolean(process.env['CI']),
  reporter: 'list',
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    // Only the tests of offline use want it.
    serviceWorkers: 'block',
    viewport: { width: 1366, height: 768 },
    launchOptions: await chromiumLaunchOptions(),
  },
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
});
