import { readdirSync, readFileSync } from 'node:fs';
import { request } from 'node:http';
import { join as joinPath } from 'node:path';
import type { Page } from '@playwright/test';
import {
  button,
  choose,
  closeItem,
  closeNote,
  expectSaved,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  openItem,
  openNote,
  rowTitles,
  setVisibility,
  startNote,
  subscribe,
  toast,
  untilOfflineReady,
  writeNote,
} from '../support/actions';
import { untilErrandsReady } from '../support/service-worker';
import { PROJECT_ROOT } from '../support/app-server';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { join, syncStatus, turnOnSync } from '../support/pairing';
import { startSite } from '../support/site';
import { test as base, expect } from '../support/test';

// In these tests `page` is the phone.
const test = base.extend<{ laptop: Page }>({
  laptop: async ({ browser }, use) => {
    const desktop = {
      viewport: { width: 1280, height: 800 },
      isMobile: false,
      hasTouch: false,
      deviceScaleFactor: 1,
      userAgent: 'Desktop Chrome/156',
    };
    const context = await browser.newContext(desktop);
    await use(await context.newPage());
    await context.close();
  },
});

/** Stands between the devices and the server on `port`, and keeps all that passes for sync. */
async function startWiretap(port: number) {
  const tap = { traffic: [] as Buffer[], onPush: async () => {} };
  const site = await startSite((incoming, outgoing) => {
    const { url: path, method, headers } = incoming;
    const keep = (chunk: Buffer) => path!.includes('/sync/') && tap.traffic.push(chunk);
    keep(Buffer.from(path + JSON.stringify(headers)));
    const forwarded = request({ host: '127.0.0.1', port, path, method, headers }, (reply) => {
      void (method === 'POST' ? tap.onPush() : Promise.resolve()).then(
        () => reply.on('data', keep).pipe(outgoing.writeHead(reply.statusCode!, reply.headers)),
        () => outgoing.destroy(),
      );
      reply.on('error', () => outgoing.destroy());
    });
    incoming.on('data', keep).pipe(forwarded.on('error', () => outgoing.destroy()));
  });
  return Object.assign(tap, site);
}

test('a whole library merges between phone and laptop, and the server sees none of it @phone', async ({
  page,
  laptop,
  ownServer,
  site,
  scratch,
}) => {
  const server = await ownServer();
  const tap = await startWiretap(server.port);
  await page.goto(tap.url);
  await startNote(page, 'Heron title', 'Sluicegate words #marshtag\n- [ ] Oilskin task\n');
  const buffer = readFileSync(joinPath(PROJECT_ROOT, 'public/icons/icon-192.png'));
  await page
    .locator('input[type=file][multiple]')
    .setInputFiles({ name: 'lapwing.png', mimeType: 'image/png', buffer });
  await expect(noteBox(page).getByRole('img')).toBeVisible();
  await closeNote(page);
  await goTo(page, 'Feeds');
  await subscribe(
    page,
    site.serve('/estuary', rss('Estuary news', ['Curlew item', 'Dunlin item', 'Godwit item'])),
  );
  await openItem(page, 'Curlew item');
  await button(page, 'Star').click();
  await closeItem(page);
  await choose(page, button(itemRows(page).nth(1), 'Actions'), 'Mark as read');
  await expect(button(page, 'Unread 1')).toBeVisible();
  site.serve('/estuary', rss('Estuary news', ['Dunlin item', 'Godwit item']));
  const link = await turnOnSync(page, tap.url);
  await expect(syncStatus(page)).toHaveText('Synced');

  await laptop.goto(tap.url);
  await writeNote(laptop, 'Already here', '');
  await join(laptop, link);
  expect(laptop.url()).not.toContain('key');
  for (const device of [page, laptop])
    await expect(rowTitles(noteRows(device))).toHaveText(['Already here', 'Heron title']);
  await openNote(laptop, 'Heron title');
  await expect(noteBox(laptop).getByRole('img')).toHaveJSProperty('naturalWidth', 192);
  await goTo(laptop, 'Feeds');
  await expect(itemRows(laptop)).toHaveCount(3);
  await button(laptop, 'Unread 1').click();
  await expect(rowTitles(itemRows(laptop))).toHaveText(['Godwit item']);
  await button(laptop, 'Starred').click();
  await openItem(laptop, 'Curlew item');
  await expect(laptop.getByRole('article')).toContainText('The text of Curlew item.');

  const folder = joinPath(scratch, 'data');
  const files = Buffer.concat(readdirSync(folder).map((name) => readFileSync(joinPath(folder, name))));
  const [{ id: noteId }] = await readStore(page, 'notes');
  const secrets = [
    'Heron',
    'Sluicegate',
    'marshtag',
    'Oilskin',
    'lapwing',
    'Estuary',
    'estuary',
    'Curlew',
    'IHDR',
    noteId,
    link.split('key=')[1]!,
  ];
  for (const seen of [files, Buffer.concat(tap.traffic)]) {
    expect(seen.length).toBeGreaterThan(buffer.length);
    expect(secrets.filter((secret) => seen.includes(secret) || seen.includes(secret, 0, 'utf16le'))).toEqual(
      [],
    );
  }
  await tap.stop();
});

test('edits merge while both type, while both are offline, and through a server killed in mid-push @phone', async ({
  page,
  laptop,
  ownServer,
}) => {
  const server = await ownServer();
  const tap = await startWiretap(server.port);
  const link = await turnOnSync(page, tap.url);
  await startNote(page, 'Shared', 'Top:\nBottom:');
  await join(laptop, link);
  await openNote(laptop, 'Shared');
  await noteBox(page).press('Control+End');
  await noteBox(laptop).press('Control+Home');
  await noteBox(laptop).press('End');
  const expectBoth = (top: string, bottom: string) =>
    Promise.all(
      [page, laptop].map((device) =>
        expect(noteBox(device).locator('.cm-line')).toHaveText([`Top:${top}`, `Bottom:${bottom}`]),
      ),
    );

  // Typing goes on while a push is under way, and its acknowledgement must not clear the newer revision.
  await expect(syncStatus(laptop)).toHaveText('Synced');
  tap.onPush = async () => {
    tap.onPush = async () => {};
    await laptop.keyboard.type(' during');
    await expectSaved(laptop);
  };
  await laptop.keyboard.insertText(' a');
  await page.keyboard.type(' b');
  await expectBoth(' a during', ' b');

  for (const device of [page, laptop]) await device.context().setOffline(true);
  await Promise.all([laptop.keyboard.type(' tunnel'), page.keyboard.type(' plane')]);
  await expect(syncStatus(laptop)).toHaveText('Offline, 1 change waiting');
  for (const device of [page, laptop]) await device.context().setOffline(false);
  await expectBoth(' a during tunnel', ' b plane');

  tap.onPush = async () => {
    tap.onPush = async () => {};
    await server.stop();
    throw new Error('The reply dies with the server.');
  };
  await laptop.keyboard.insertText(' killed');
  await expect(syncStatus(laptop)).toHaveText('Offline, 1 change waiting');
  await ownServer({ port: server.port });
  await expectBoth(' a during tunnel killed', ' b plane');
  await expect(syncStatus(laptop)).toHaveText('Synced');
  await expect(noteRows(laptop)).toHaveCount(1);
  await tap.stop();
});

test('a pause pushes at once, and Background Sync sends what it could not @phone', async ({
  page,
  laptop,
  ownServer,
}) => {
  const server = await ownServer();
  await page.clock.install();
  await join(laptop, await turnOnSync(page, server.url));
  await untilOfflineReady(page);
  const { devtools, registrationId } = await untilErrandsReady(page);
  await startNote(page, '', '');
  // With the page's timers stopped, only the pause itself can send anything.
  await page.clock.pauseAt(Date.now() + 60_000);
  await page.keyboard.insertText('Then I locked it');
  await setVisibility(page, 'hidden');
  await expect(rowTitles(noteRows(laptop))).toHaveText(['Then I locked it']);

  await server.stop();
  await page.keyboard.insertText(' in a tunnel');
  await expectSaved(page);
  await page.goto('about:blank');
  await ownServer({ port: server.port });
  // Woken afresh, it has to load its scripts again.
  await devtools.send('ServiceWorker.stopAllWorkers');
  await devtools.send('ServiceWorker.dispatchSyncEvent', {
    origin: server.url,
    registrationId,
    tag: 'send-outbox',
    lastChance: false,
  });
  await expect(rowTitles(noteRows(laptop))).toHaveText(['Then I locked it in a tunnel']);
});

test('changing the key shuts a device out until it has the new link, and deleting the copy ends sync @phone', async ({
  page,
  laptop,
  server,
}) => {
  const syncOption = (device: Page, name: string) => choose(device, button(device, 'Sync options'), name);
  const oldLink = await turnOnSync(laptop, server.url);
  await writeNote(laptop, 'Kept throughout', '');
  await join(page, oldLink);
  await expect(noteRows(page)).toHaveCount(1);
  await goTo(laptop, 'Settings');
  await syncOption(laptop, 'Change the key');
  await button(laptop, 'Change the key').click();
  await expect(toast(laptop)).toContainText('The key is changed');
  const newLink = await laptop.getByRole('textbox', { name: 'Pairing link' }).inputValue();
  await expect(syncStatus(page)).toHaveText('Not syncing');
  await syncStatus(page).click();
  await expect(page.getByRole('alert')).toContainText('The key was changed');

  await syncOption(page, 'Use another link');
  for (const [link, message] of [
    [newLink.slice(0, -3), 'not a whole pairing link'],
    [oldLink, 'The key was changed'],
    [newLink.replace(/key=.{6}/, 'key=Typoed'), 'holds nothing'],
  ]) {
    await page.getByRole('textbox', { name: 'Pairing link' }).fill(link!);
    await button(page, 'Join').click();
    await expect(page.getByRole('alert')).toContainText(message!);
  }
  await page.getByRole('textbox', { name: 'Pairing link' }).fill(newLink);
  await button(page, 'Join').click();
  await expect(syncStatus(page)).toHaveText('Synced');

  await syncOption(laptop, 'Delete the server’s copy');
  await button(laptop, 'Delete the server’s copy').click();
  await expect(button(laptop, 'Turn on sync')).toBeVisible();
  await expect(syncStatus(page)).toHaveText('Not syncing');
  await expect(rowTitles(noteRows(page))).toHaveText(['Kept throughout']);
  await syncStatus(page).click();
  await syncOption(page, 'Leave sync on this device');
  await expect(button(page, 'Turn on sync')).toBeVisible();
});
