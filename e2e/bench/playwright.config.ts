import { defineConfig } from '@playwright/test';

/** `npm run bench`. Playwright runs the measures and tidies up after them; a missed target is no failure. */
export default defineConfig({
  testMatch: '*.bench.ts',
  outputDir: '../../test-results',
  workers: 1,
  timeout: 30 * 60_000,
  expect: { timeout: 60_000 },
  reporter: './support/table.ts',
});
