import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, chromium, expect, type Page } from '@playwright/test';
import { startServer, type AppServer, type ServerOptions } from './app-server';
import { spawnChromium } from './chromium';
import { reportFailureToasts } from './failure-toasts';
import { buildNextRelease } from './next-release';
import { holdServiceWorkerUntilAsked } from './service-worker';
import { startSite, type Site } from './site';

interface TestFixtures {
  /** An empty folder. */
  scratch: string;
  site: Site;
  /** Starts a server for this test alone, which it may stop or restart. */
  ownServer: (options?: Partial<ServerOptions>) => Promise<AppServer>;
  /** Starts a browser on the test's one profile, which survives `kill` and `quit`. */
  launchBrowser: () => Promise<{ page: Page; kill: () => Promise<void>; quit: () => Promise<void> }>;
  /** The message of an error that the test plants, and that the app should show. */
  plantedError: string | null;
  failOnUncaughtErrors: void;
}

const makeFolder = () => mkdtemp(join(tmpdir(), 'commonplace-'));
const removeFolder = (folder: string) => rm(folder, { recursive: true, force: true, maxRetries: 5 });

// Playwright reads a fixture's needs from its first parameter, which must be a pattern even when it is empty.
/* oxlint-disable no-empty-pattern */
export const test = base.extend<TestFixtures, { server: AppServer; nextRelease: string }>({
  nextRelease: [
    async ({}, use) => {
      const folder = await makeFolder();
      await buildNextRelease(folder);
      await use(folder);
      await removeFolder(folder);
    },
    { scope: 'worker', timeout: 180_000 },
  ],
  server: [
    async ({}, use) => {
      const data = await makeFolder();
      const server = await startServer({ data });
      await use(server);
      await server.stop();
      await removeFolder(data);
    },
    { scope: 'worker' },
  ],
  baseURL: ({ server }, use) => use(server.url),
  scratch: async ({}, use) => {
    const folder = await makeFolder();
    await use(folder);
    await removeFolder(folder);
  },
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    await site.stop();
  },
  ownServer: async ({ scratch }, use) => {
    const started: AppServer[] = [];
    await use(async (options) => {
      started.push(await startServer({ data: join(scratch, 'data'), ...options }));
      return started.at(-1)!;
    });
    await Promise.all(started.map((server) => server.stop()));
  },
  launchBrowser: async ({ scratch, viewport }, use) => {
    const kills: (() => Promise<void>)[] = [];
    await use(async () => {
      const running = await spawnChromium(join(scratch, 'profile'));
      const kill = () => running.kill();
      kills.push(kill);
      const browser = await chromium.connectOverCDP(running.socketUrl);
      const page = await browser.contexts()[0]!.newPage();
      // A test of many kills may run for long, and a hang should say where it is.
      page.setDefaultTimeout(60_000);
      await page.setViewportSize(viewport!);
      const quit = async () => {
        // The browser may be gone before it can reply.
        await (await browser.newBrowserCDPSession()).send('Browser.close').catch(() => {});
        await running.exited;
      };
      return { page, kill, quit };
    });
    for (const kill of kills) await kill();
  },
  context: async ({ context }, use) => {
    await context.addInitScript(holdServiceWorkerUntilAsked);
    await use(context);
  },
  plantedError: [null, { option: true }],
  failOnUncaughtErrors: [
    async ({ context, plantedError }, use) => {
      const errors: string[] = [];
      await context.addInitScript(reportFailureToasts, plantedError);
      context.on('weberror', (error) => errors.push(error.error().stack || String(error.error())));
      await use();
      expect(errors, 'uncaught errors in the page').toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };
