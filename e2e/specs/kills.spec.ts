import { appendFile, mkdir, readdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Page } from '@playwright/test';
import { Random } from '../simulation/random';
import {
  button,
  itemRows,
  noteBox,
  noteRows,
  rowTitles,
  startNote,
  subscribe,
  writeNote,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { copyOfDist } from '../support/next-release';
import { expect, test } from '../support/test';

/** Of each kind. `npm run kills` makes it 25. */
const KILLS = Number(process.env.KILLS_OF_EACH_KIND ?? 1);
const NOTES_PER_IMPORT = 300;
const ITEMS_PER_REFRESH = 300;

test.describe.configure({ timeout: 60_000 + KILLS * 40_000 });

const moments = (seed: number, longest: number) => {
  const random = new Random(seed);
  return Array.from({ length: KILLS }, () => random.below(longest));
};
const numbered = (prefix: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${prefix} ${index}`);

/**
 * Follows, from outside the browser, how much of the note the app last took to be saved. That is when it lets go of
 * the edit's second copy: the earliest that it says "Saved", which during typing waits for a pause.
 */
async function watchSaving(page: Page) {
  const seen = { savedLength: 0, longestWait: 0 };
  page.on('console', (message) => {
    const [word, length, wait] = message.text().split(' ');
    if (word === 'saved')
      Object.assign(seen, {
        savedLength: Number(length),
        longestWait: Math.max(seen.longestWait, Number(wait)),
      });
  });
  await page.evaluate(() => {
    let firstUnsavedAt: number | undefined;
    addEventListener('keydown', ({ timeStamp }) => (firstUnsavedAt ??= timeStamp), true);
    const removeItem = localStorage.removeItem.bind(localStorage);
    Storage.prototype.removeItem = (key) => {
      removeItem(key);
      if (!key.startsWith('commonplace-unsaved') || firstUnsavedAt === undefined) return;
      console.log(
        'saved',
        document.querySelector('.cm-content')!.textContent.length,
        performance.now() - firstUnsavedAt,
      );
      firstUnsavedAt = undefined;
    };
  });
  return seen;
}

test('killed while typing, nothing shown as saved is gone @desktop', async ({ launchBrowser, server }) => {
  let { page, kill } = await launchBrowser();
  await page.goto(server.url);
  await startNote(page, '', '.');
  const noteUrl = page.url();
  let stored = '.';
  const worst = { waitMs: 0, lostKeys: 0 };
  for (const moment of moments(1, 1500)) {
    await noteBox(page).press('Control+End');
    await page.keyboard.press('x');
    const seen = await watchSaving(page);
    let typed = `${stored}x`;
    const typing = (async (keyboard) => {
      for (;;) {
        typed += String(typed.length % 10);
        await keyboard.press(typed.at(-1)!);
        await sleep(80);
      }
    })(page.keyboard).catch(() => {});
    await expect.poll(() => seen.savedLength).toBeGreaterThan(stored.length);
    await sleep(moment);
    await kill();
    const keysAtKill = typed.length;
    await typing;

    ({ page, kill } = await launchBrowser());
    await page.goto(noteUrl);
    stored = (await noteBox(page).textContent())!;
    expect(stored).toBe(typed.slice(0, Math.max(stored.length, seen.savedLength)));
    worst.waitMs = Math.max(worst.waitMs, Math.round(seen.longestWait));
    worst.lostKeys = Math.max(worst.lostKeys, keysAtKill - stored.length);
  }
  console.log(
    `Longest time from a key to its being saved: ${worst.waitMs} ms. Most keys lost in a kill: ${worst.lostKeys}.`,
  );
});

test('killed halfway through a write to disk, the library outlives the next two launches @desktop', async ({
  launchBrowser,
  server,
  scratch,
}) => {
  let { page, kill } = await launchBrowser();
  await page.goto(server.url);
  await writeNote(page, 'Before', 'The kill');
  await kill();
  // Random kills do this only now and then: a LevelDB record's header, without the 200 bytes that it announces.
  const folder = join(scratch, `profile/Default/IndexedDB/http_127.0.0.1_${server.port}.indexeddb.leveldb`);
  const logs = async () => (await readdir(folder)).filter((name) => name.endsWith('.log')).sort();
  const torn = (await logs()).at(-1)!;
  await appendFile(join(folder, torn), Buffer.from([1, 2, 3, 4, 200, 0, 1]));

  ({ page, kill } = await launchBrowser());
  await page.goto(server.url);
  await writeNote(page, 'After', 'The kill');
  await expect.poll(logs).not.toContain(torn);
  await kill();
  ({ page } = await launchBrowser());
  await page.goto(server.url);
  await expect(rowTitles(noteRows(page))).toHaveText(['After', 'Before']);
});

test('killed while refreshing, every item arrives once @desktop', async ({ launchBrowser, server, site }) => {
  let { page, kill } = await launchBrowser();
  await page.goto(`${server.url}/feeds`);
  await subscribe(page, site.serve('/feed', rss('News', [])));
  for (const [round, moment] of moments(2, 700).entries()) {
    site.serve('/feed', rss('News', numbered(`Item ${round}`, ITEMS_PER_REFRESH)));
    await button(page, 'Refresh').click();
    await sleep(moment);
    await kill();
    ({ page, kill } = await launchBrowser());
    await page.goto(`${server.url}/feeds`);
    await button(page, 'Refresh').click();
    await expect(page.locator('.toast')).toHaveText(new RegExp(`^(No|${ITEMS_PER_REFRESH}) new items$`));
    await expect(itemRows(page).first()).toHaveAttribute(
      'aria-setsize',
      String((round + 1) * ITEMS_PER_REFRESH),
    );
  }
});

test('killed while importing, importing again gives every note once @desktop', async ({
  launchBrowser,
  server,
  scratch,
}) => {
  let { page, kill } = await launchBrowser();
  await mkdir(join(scratch, 'exports'));
  for (const [round, moment] of moments(3, 900).entries()) {
    const file = join(scratch, 'exports', `${round}.json`);
    const activeNotes = numbered(`Note ${round}`, NOTES_PER_IMPORT).map((content) => ({
      id: content,
      content,
      creationDate: '2026-01-01T00:00:00Z',
      lastModified: '2026-01-01T00:00:00Z',
    }));
    await writeFile(file, JSON.stringify({ activeNotes, trashedNotes: [] }));
    const startImport = async () => {
      await page.goto(`${server.url}/settings`);
      await page.getByLabel('Import', { exact: true }).setInputFiles(file);
    };
    await startImport();
    await sleep(moment);
    await kill();
    ({ page, kill } = await launchBrowser());
    await startImport();
    await expect(page.getByText(/notes? imported/)).toBeVisible();
    const titles = (await readStore(page, 'notes')).map(({ title }) => title);
    expect(titles).toHaveLength((round + 1) * NOTES_PER_IMPORT);
    expect(new Set(titles).size).toBe(titles.length);
  }
});

test('killed while migrating, the database opens with its notes @desktop', async ({
  launchBrowser,
  ownServer,
  scratch,
  nextRelease,
}) => {
  const host = await copyOfDist(scratch);
  await host.deploy(nextRelease);
  for (const moment of moments(4, 900)) {
    // A new port is a new origin, and so a new database.
    const current = await ownServer();
    let { page, kill } = await launchBrowser();
    await page.addInitScript(
      () =>
        (navigator.serviceWorker.register = () =>
          Promise.reject(new Error('Off, so that the next load is the next release.'))),
    );
    await page.goto(current.url);
    await startNote(page, 'From before', '');
    await current.stop();
    const next = await ownServer({ dist: host.dist, port: current.port });
    await page.goto(next.url, { waitUntil: 'commit' });
    await sleep(moment);
    await kill();

    ({ page, kill } = await launchBrowser());
    await page.goto(`${next.url}/notes`);
    await expect(noteRows(page)).toHaveText([/From before/]);
    expect(await readStore(page, 'added')).toHaveLength(3000);
    await Promise.all([kill(), next.stop()]);
  }
});
