import { defineConfig } from '@playwright/test';
import { chromiumOptions } from './test/window/support/chromium.js';

export default defineConfig({
  testDir: 'test/window',
  globalSetup: './scripts/build.js',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    viewport: { width: 1280, height: 720 },
    locale: 'en-US',
    screenshot: 'only-on-failure',
    launchOptions: chromiumOptions(),
  },
  projects: [{ name: 'browser' }, { name: 'electron' }],
});
