import { defineConfig, devices } from '@playwright/test';
import { launchOptions } from './support/chromium';

export default defineConfig({
  testDir: 'specs',
  outputDir: '../test-results',
  fullyParallel: true,
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  workers: 2,
  // These only catch a hang: speed is the benchmark's concern.
  timeout: 150_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  use: { launchOptions, locale: 'en-GB', timezoneId: 'UTC', screenshot: 'only-on-failure' },
  // The phone is drawn at one pixel to the point, since drawing is done in software.
  // A test runs on both unless it is tagged with the one device that it is about, or needs only one.
  projects: [
    { name: 'phone', use: { ...devices['Pixel 7'], deviceScaleFactor: 1 }, grepInvert: /@desktop/ },
    { name: 'desktop', use: { viewport: { width: 1280, height: 800 } }, grepInvert: /@phone/ },
  ],
});
