import { defineConfig } from '@playwright/test';
import { findBrowser } from './scripts/browser.mjs';

const port = process.env.OPENPOINT_PORT ?? '4317';
// A sub-path, as on a project's static site, shows up any address that is not relative.
const baseURL = `http://127.0.0.1:${port}/some/path/`;

export default defineConfig({
  testDir: 'tests/e2e',
  outputDir: `test-results/${port}`,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  fullyParallel: true,
  workers: 2,
  // The longest test starts first, so that it does not run on alone at the end.
  projects: [
    { name: 'walk', testMatch: 'walk.spec.ts' },
    { name: 'screens', testIgnore: 'walk.spec.ts' },
  ],
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    baseURL,
    locale: 'en-GB',
    screenshot: 'only-on-failure',
    // A service worker would answer the requests that tests intercept.
    serviceWorkers: 'block',
    viewport: { width: 1440, height: 900 },
    launchOptions: { executablePath: findBrowser() ?? undefined },
  },
  webServer: {
    command: `node tests/e2e/server.mjs ${baseURL}`,
    url: baseURL,
  },
});
