import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  button,
  choose,
  chooseMore,
  goTo,
  itemRows,
  refresh,
  rowTitles,
  subscribe,
  untilOfflineReady,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss, type TestItem } from '../support/feed-xml';
import { picture } from '../support/media';
import { untilErrandsReady } from '../support/service-worker';
import { expect, test } from '../support/test';

const DAY_MS = 24 * 3_600_000;
const titles = (page: Page) => rowTitles(itemRows(page));
const treeNames = (page: Page) => page.getByRole('region', { name: 'Subscriptions' }).locator('a bdi');
const treeRow = (page: Page, name: string) => page.locator('.tree-row').filter({ hasText: name });
const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('OPML is imported offline with a report, undone, fetched later and exported @desktop', async ({
  page,
  context,
  site,
}) => {
  const tides = site.serve('/tides.xml', rss('Tide Tables', ['High water']));
  const rain = site.serve('/rain.xml', rss('Rain Gauge', ['Drizzle']));
  const opml = file(
    'old-reader.txt',
    `<opml><body>
      <outline text="Sea"><outline text="Daily"><outline TEXT="Tides" XMLURL="${tides}"/></outline></outline>
      <outline text="Sky"><outline text="Daily"><outline text="Rain" xmlUrl="${rain}"/></outline></outline>
      <outline text="Tides again" xmlUrl="${tides}"/><outline text="Gopher hole" xmlUrl="gopher://hole"/>
    </body></opml>`,
  );
  await page.goto('/settings');
  await untilOfflineReady(page);
  await context.setOffline(true);
  const input = page.getByLabel('Import');
  await input.setInputFiles(file('notes.pdf', '%PDF-1.7'));
  await expect(page.getByRole('alert')).toHaveText('This holds no notes: it is a PDF document.');

  await input.setInputFiles(opml);
  await expect(page.getByText('2 feeds added, 2 skipped')).toBeVisible();
  await page.getByText('Not a web address').click();
  await expect(page.getByText('Gopher hole')).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByText('2 feeds removed again')).toBeVisible();

  await goTo(page, 'Feeds');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Import OPML').click(),
  ]);
  await chooser.setFiles(opml);
  await expect(page.getByRole('dialog')).toContainText('fetched once you are online');
  await button(page, 'Close').click();
  await expect(treeNames(page)).toHaveText(['Sea', 'Daily', 'Tides', 'Sky', 'Daily', 'Rain']);

  await context.setOffline(false);
  await expect(treeNames(page)).toHaveText(['Sea', 'Daily', 'Tide Tables', 'Sky', 'Daily', 'Rain Gauge']);
  await expect(itemRows(page)).toHaveCount(2);

  const [download] = await Promise.all([page.waitForEvent('download'), chooseMore(page, 'Export OPML')]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(
    /"Sea"[^]*"Daily"[^]*"Tide Tables".*tides\.xml[^]*"Sky"[^]*"Daily"[^]*rain\.xml/,
  );
});

test('folders nest, fold, move and come back with Undo @desktop', async ({ page, site }) => {
  await page.goto('/feeds');
  for (const [name, folder] of [
    ['Owls', 'Nature / Birds'],
    ['Oaks', 'Nature'],
    ['Trams', 'Town'],
  ]) {
    await subscribe(page, site.serve(`/${name}.xml`, rss(name, [`About ${name}`])));
    await chooseMore(page, 'Move to folder');
    await page.getByRole('textbox', { name: 'Folder' }).fill(folder);
    await button(page, 'Save').click();
  }
  await expect(treeNames(page)).toHaveText(['Nature', 'Birds', 'Owls', 'Oaks', 'Town', 'Trams']);
  const current = page.locator('.tree-row [aria-current] bdi');
  await expect(current).toHaveText(['Trams']);
  await page.getByRole('link', { name: 'Nature 2 unread' }).click();
  await expect(titles(page)).toHaveText(['About Oaks', 'About Owls']);
  await expect(current).toHaveText(['Nature']);
  await button(page, 'Open or close Birds').click();

  await chooseMore(page, 'Rename or move folder');
  await page.getByRole('textbox', { name: 'Folder' }).fill('Town / Parks');
  await button(page, 'Save').click();
  await expect(treeNames(page)).toHaveText(['Town', 'Parks', 'Birds', 'Oaks', 'Trams']);
  await expect(page.getByRole('heading', { name: 'Parks' })).toBeVisible();
  await button(page, 'Undo').click();
  await expect(page.getByRole('heading', { name: 'Nature' })).toBeVisible();
  await expect(itemRows(page)).toHaveCount(2);

  await choose(page, button(treeRow(page, 'Town'), 'Actions'), 'Remove folder, keep its feeds');
  await expect(treeNames(page)).toHaveText(['Nature', 'Birds', 'Oaks', 'Trams']);
  await choose(page, button(treeRow(page, 'Trams'), 'Actions'), 'Move to folder');
  await page.getByRole('textbox', { name: 'Folder' }).fill('Nature');
  await button(page, 'Save').click();
  await expect(itemRows(page)).toHaveCount(3);
});

test('rules mute and star what arrives, and a muted item can be brought back @phone', async ({
  page,
  site,
}) => {
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed.xml', rss('Gazette', ['Old café'])));
  await goTo(page, 'Feeds');
  await chooseMore(page, 'Rules');
  const rules = page.getByRole('list', { name: 'Rules' }).getByRole('listitem');

  await button(page, 'Add rule').click();
  await expect(button(page, 'Save')).toBeDisabled();
  await page.getByRole('textbox', { name: 'Any of these words' }).fill('CAFE');
  await button(page, 'Save').click();
  await rules.getByRole('button', { name: 'Mute “CAFE”' }).click();
  await page.getByRole('textbox', { name: 'Any of these words' }).fill('CAFE, 広告');
  await button(page, 'Save').click();

  await button(page, 'Add rule').click();
  await button(page, 'Star').click();
  await page.getByRole('textbox', { name: 'By any of these authors' }).fill('editor');
  await page.getByRole('combobox', { name: 'In this feed' }).selectOption('Gazette');
  await button(page, 'Save').click();
  await expect(rules).toHaveCount(2);
  await button(rules.first(), 'Delete rule').click();
  await expect(rules).toHaveCount(1);
  await button(page, 'Undo').click();
  await expect(rowTitles(rules)).toHaveText(['Mute “CAFE” or “広告”', 'Star everything by editor']);

  const leader = { title: 'Leader', author: 'The Editor' };
  site.serve('/feed.xml', rss('Gazette', ['New café', 'Cafeteria', '今週の広告です', leader, 'Old café']));
  await goTo(page, 'Feeds');
  await refresh(page, '2 new items');
  await expect(titles(page)).toHaveText(['Cafeteria', 'Leader', 'Old café']);
  await expect(itemRows(page).nth(1).getByRole('img', { name: 'Starred' })).toBeVisible();

  await chooseMore(page, 'Rules');
  await button(page, 'Muted items').click();
  const muted = page.getByRole('list', { name: 'Muted items' }).getByRole('listitem');
  await expect(rowTitles(muted)).toHaveText(['New café', '今週の広告です']);
  await button(muted.first(), 'Bring back').click();
  await expect(muted).toHaveCount(1);
  await goTo(page, 'Feeds');
  await expect(titles(page).first()).toHaveText('New café');
});

test('old read items are cleaned up when idle, and do not return @phone', async ({ page, site }) => {
  await page.clock.install();
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed.xml', rss('Gazette', ['Unread', 'Starred', 'Read'])));
  for (const [index, action] of [
    [1, 'Star'],
    [1, 'Mark as read'],
    [2, 'Mark as read'],
  ] as const) {
    await choose(page, button(itemRows(page).nth(index), 'Actions'), action);
  }
  await expect(button(page, 'Unread 1')).toBeVisible();

  await page.clock.setSystemTime(Date.now() + 91 * DAY_MS);
  await expect(async () => {
    await page.clock.fastForward(30_000);
    expect(await readStore(page, 'itemBodies')).toHaveLength(2);
  }).toPass();
  await page.reload();
  site.serve('/feed.xml', rss('Gazette', ['Unread', 'Starred', { title: 'Read', html: 'Edited' }]));
  await refresh(page, 'No new items');
  await expect(titles(page)).toHaveText(['Unread', 'Starred']);
});

test('the service worker refreshes due feeds, and notifies only when asked to @desktop', async ({
  launchBrowser,
  server,
  site,
}) => {
  // A private context has neither notifications nor background sync.
  const { page } = await launchBrowser();
  const devtools = await page.context().newCDPSession(page);
  const allow = (name: string, setting: 'granted' | 'denied') =>
    devtools.send('Browser.setPermission', { origin: server.url, permission: { name }, setting });
  await allow('periodic-background-sync', 'granted');
  await allow('notifications', 'denied');
  await devtools.send('ServiceWorker.enable');
  await page.goto(`${server.url}/feeds`);
  await subscribe(page, site.serve('/feed.xml', rss('Gazette', ['One'])));
  await untilOfflineReady(page);
  const { registrationId } = await untilErrandsReady(page);
  const findWorker = () =>
    page
      .context()
      .serviceWorkers()
      .find((each) => each.url().includes('errands-'));
  await expect.poll(findWorker).toBeDefined();
  const worker = findWorker()!;
  await expect.poll(() => worker.evaluate('registration.periodicSync.getTags()')).toEqual(['refresh-feeds']);

  const notifications = () =>
    worker.evaluate('registration.getNotifications().then((all) => all.map(({ title }) => title))');
  /** Closes the app, lets an hour pass for the service worker, and wakes it. */
  const syncLater = async (items: (TestItem | string)[]) => {
    // In this order, or a refresh that the page has begun could take the new items first.
    await page.goto('about:blank');
    site.serve('/feed.xml', rss('Gazette', items));
    await worker.evaluate('{ const now = Date.now; Date.now = () => now() + 3_600_000; }');
    const fetches = site.requestsFor('/feed.xml').length;
    const event = { origin: server.url, registrationId, tag: 'refresh-feeds' };
    await devtools.send('ServiceWorker.dispatchPeriodicSyncEvent', event);
    await expect.poll(() => site.requestsFor('/feed.xml').length).toBeGreaterThan(fetches);
    await worker.evaluate(`navigator.locks.request('commonplace-refresh', () => {})`);
  };
  await syncLater([{ title: 'Two', html: `<img src="${site.serve('/heron', picture(80, 60))}">` }, 'One']);
  expect(await notifications()).toEqual([]);
  // A page of the same origin that is not the app, so only the service worker can have stored the picture.
  await page.goto(`${server.url}/healthz`);
  await expect.poll(() => readStore(page, 'pictures')).toMatchObject([{ width: 80 }]);

  await page.goto(`${server.url}/settings`);
  const notify = page.getByRole('switch', { name: 'Notify me of new items' });
  await notify.click();
  await expect(page.getByText('Notifications are blocked for this site.')).toBeVisible();
  await expect(notify).not.toBeChecked();
  await allow('notifications', 'granted');
  await notify.click();
  await expect(notify).toBeChecked();
  // The read waits its turn behind the setting's write.
  expect(await readStore(page, 'settings')).toContain(true);

  await syncLater(['Three', 'Two', 'One']);
  await expect.poll(notifications).toEqual(['1 new item']);
  await syncLater(['Five', 'Four', 'Three']);
  await expect.poll(notifications).toEqual(['3 new items']);

  await worker.evaluate('registration.getNotifications().then(([first]) => void (self.shown = first))');
  await page.goto(`${server.url}/notes`);
  await expect.poll(notifications).toEqual([]);
  // No tool can click a system notification, so the event is made here.
  await worker.evaluate(`dispatchEvent(new NotificationEvent('notificationclick', { notification: shown }))`);
  await expect(button(page, 'Unread 5')).toHaveAttribute('aria-pressed', 'true');
});
