import { defineConfig } from '@playwright/test';
import { findChromium, QUIET_FLAGS } from '../cli/browser.ts';

export default defineConfig({
  testDir: '../tests/window',
  outputDir: '../test-results',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  workers: 1,
  reporter: 'list',
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: findChromium(), args: QUIET_FLAGS },
  },
});
