import {
  button,
  expectSaved,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  openItem,
  rowTitles,
  startNote,
  subscribe,
  toast,
  untilOfflineReady,
  writeNote,
} from '../support/actions';
import { rss } from '../support/feed-xml';
import { turnOnSync } from '../support/pairing';
import { expect, test } from '../support/test';

test('site data cleared under an open note loses none of the text on screen @phone', async ({
  page,
  context,
  server,
}) => {
  await page.goto('/');
  await startNote(page, 'On screen', 'Before');
  const devtools = await context.newCDPSession(page);
  await devtools.send('Storage.clearDataForOrigin', { origin: server.url, storageTypes: 'all' });
  await noteBox(page).press('End');
  await page.keyboard.type(' and after');
  await expectSaved(page);
  const other = await context.newPage();
  await other.goto(page.url());
  await expect(noteBox(other)).toHaveText('Before and after');
});

test('an emptied cache refills itself, and a damaged one is repaired with the library kept @phone', async ({
  page,
  context,
  ownServer,
}) => {
  const server = await ownServer();
  const storedFiles = () =>
    page.evaluate(async () => (await (await caches.open((await caches.keys())[0] ?? 'none')).keys()).length);
  await page.goto(server.url);
  await untilOfflineReady(page);
  await writeNote(page, 'Kept', '');
  const count = await storedFiles();
  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]!);
    await Promise.all((await cache.keys()).map((request) => cache.delete(request)));
  });
  await page.reload();
  await expect.poll(storedFiles).toBe(count);

  await page.evaluate(async () => {
    const cache = await caches.open((await caches.keys())[0]!);
    await cache.put(
      document.querySelector<HTMLScriptElement>('script[type=module]')!.src,
      new Response('', { status: 500 }),
    );
  });
  // A new tab, since this one has the script in memory.
  await page.close();
  page = await context.newPage();
  await page.goto(server.url, { waitUntil: 'commit' });
  await expect(page.getByRole('heading', { name: 'Repair Commonplace' })).toBeVisible();
  await page.waitForLoadState();
  await server.stop();
  await button(page, 'Repair').click();
  await expect(page.getByRole('alert')).toContainText('nothing was changed');
  await ownServer({ port: server.port });
  await button(page, 'Repair').click();
  await expect(rowTitles(noteRows(page))).toHaveText(['Kept']);
  await untilOfflineReady(page);
});

test('a network that hangs holds up nothing @phone', async ({ page, ownServer, site }) => {
  const server = await ownServer();
  await turnOnSync(page, server.url);
  await goTo(page, 'Feeds');
  await subscribe(
    page,
    site.serve(
      '/feed',
      rss('News', [
        { title: 'Stored', html: `<p>Its text</p><img src="${site.handle('/picture', () => {})}">` },
      ]),
    ),
  );
  await untilOfflineReady(page);
  // A stopped process still takes connections, and never answers.
  server.signal('SIGSTOP');

  await page.goto(`${server.url}/feeds`);
  await button(page, 'Refresh').click();
  await expect(page.getByRole('progressbar')).toBeVisible();
  await button(page, 'Cancel').click();
  await expect(itemRows(page)).toHaveCount(1);
  await openItem(page, 'Stored');
  await expect(page.getByRole('article')).toContainText('Its text');
  await page.goto(`${server.url}/notes`);
  await writeNote(page, 'Written anyway', '');
  await expect(page.locator('.sync-status')).toHaveText(/waiting/);
  server.signal('SIGCONT');
  await expect(page.locator('.sync-status')).toHaveText('Synced');
});

test.describe(() => {
  test.use({ plantedError: 'The disk is failing' });

  test('a sidebar or a dialog that cannot be read says so, and the rest goes on @desktop', async ({
    page,
  }) => {
    await page.addInitScript(() => {
      // Only the list of tags is read this way.
      IDBIndex.prototype.openKeyCursor = () => {
        throw new Error('The disk is failing');
      };
    });
    await page.goto('/notes');
    await expect(toast(page)).toContainText('The disk is failing');
    await goTo(page, 'Tasks');
    await page.setViewportSize({ width: 900, height: 800 });
    await goTo(page, 'Notes');
    await button(page, 'Tags, archive and trash').click();
    await expect(page.getByRole('dialog')).toBeHidden();
    await button(page, 'Sort').click();
    await expect(page.getByRole('menu')).toBeVisible();
    await expect(page.getByRole('navigation')).toHaveCount(1);
  });
});
