import { cp, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { untilOfflineReady } from '../../support/actions';
import { test } from '../../support/test';
import { inLibrary, seededProfile } from '../library/profile';
import { FULL_LIBRARY, type LibrarySize } from '../library/texts';
import { launchPixel, slowDown, type Layout } from './browser';
import { reserveCore } from './cores';
import { FIGURE_ANNOTATION, type Measure } from './figures';

interface AppOptions {
  /** What differs from the full library. */
  library?: Partial<LibrarySize>;
  layout?: Layout;
  /** For a measure of the main thread itself, and not of what workers and storage get done. */
  reservesCore?: boolean;
  /** Runs once the app is stored for offline use, and before the CPU is slowed. */
  prepare?: (page: Page) => Promise<unknown>;
}

interface BenchFixtures {
  /** Opens the app on a fresh copy of a seeded library, and closes the one that it opened before. */
  openApp: (path: string, options?: AppOptions) => Promise<Page>;
}

/** Replaces `profile` with a copy of a seeded library, and opens the app on it until it is stored for offline use. */
export async function installApp(
  profile: string,
  serverPort: number,
  path: string,
  options: AppOptions = {},
) {
  const seeded = await seededProfile({ ...FULL_LIBRARY, ...options.library }, serverPort);
  await rm(profile, { recursive: true, force: true });
  await cp(seeded, profile, { recursive: true });
  const page = await launchPixel(profile, serverPort, options.layout);
  await page.goto('/healthz');
  await inLibrary(page, 'postponeCleanUp');
  await page.goto(path);
  await untilOfflineReady(page);
  await options.prepare?.(page);
  return page;
}

export const bench = test.extend<BenchFixtures>({
  // The tests' own check would start a second browser.
  // oxlint-disable-next-line no-empty-pattern
  failOnUncaughtErrors: [async ({}, use) => use(), { auto: true }],
  openApp: async ({ server, scratch }, use) => {
    const profile = join(scratch, 'profile');
    let page: Page | undefined;
    await use(async (path, options) => {
      await page?.context().close();
      page = await installApp(profile, server.port, path, options);
      await slowDown(page);
      await page.goto(path);
      if (options?.reservesCore) await reserveCore(page);
      return page;
    });
    await page?.context().close();
  },
});

/** Adds a row to the table. */
export function report(measure: Measure, samples: number[]) {
  const description = JSON.stringify({ ...measure, samples });
  bench.info().annotations.push({ type: FIGURE_ANNOTATION, description });
}
