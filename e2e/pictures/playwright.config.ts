import { defineConfig } from '@playwright/test';
import tests from '../playwright.config';

/** `npm run pictures` draws the icons and takes the screenshots in public/ and docs/. */
export default defineConfig({
  ...tests,
  testDir: '.',
  testMatch: '*.pictures.ts',
  outputDir: '../../test-results',
});
