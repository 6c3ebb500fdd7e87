import {
  button,
  closeItem,
  expectSaved,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  openItem,
  rowTitles,
  setVisibility,
  startNote,
  subscribe,
  titleBox,
  untilOfflineReady,
  writeNote,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

test('notes and feeds are all there after a restart with no network', async ({
  launchBrowser,
  ownServer,
  site,
}) => {
  const server = await ownServer();
  const before = await launchBrowser();
  await before.page.goto(server.url);
  await startNote(before.page, 'On the train', 'A heron on the sluice gate');
  const noteUrl = before.page.url();
  await button(before.page, 'Done').click();
  await goTo(before.page, 'Feeds');
  await subscribe(before.page, site.serve('/feed', rss('Slow Lines', ['First stop', 'Second stop'])));
  await openItem(before.page, 'First stop');
  const itemUrl = before.page.url();
  await closeItem(before.page);
  await expect(button(before.page, 'Unread 1')).toBeVisible();
  await untilOfflineReady(before.page);
  await before.quit();
  await Promise.all([server.stop(), site.stop()]);

  const { page } = await launchBrowser();
  await page.goto(noteUrl);
  await expect(titleBox(page)).toHaveValue('On the train');
  await expect(noteBox(page)).toHaveText('A heron on the sluice gate');
  await page.goto(itemUrl);
  await expect(page.getByRole('article')).toContainText('The text of First stop.');
  await page.goto(`${server.url}/feeds?show=unread`);
  await expect(rowTitles(itemRows(page))).toHaveText(['Second stop']);
  await page.goto(`${server.url}/settings`);
  await expect(page.getByText('Ready. The app opens with no network.')).toBeVisible();
  await page.goto(`${server.url}/no/such/page`);
  await page.getByRole('link', { name: 'Go to your notes' }).click();
  await writeNote(page, 'In the tunnel', '');
  await expect(rowTitles(noteRows(page))).toHaveText(['In the tunnel', 'On the train']);
});

test('after SIGKILL, a launch returns to the same note, scroll position and cursor @phone', async ({
  launchBrowser,
  server,
}) => {
  const lines = Array.from(
    { length: 300 },
    (_, index) => `Line ${index} ${'of a long note '.repeat(index % 7)}`,
  );
  const before = await launchBrowser();
  await before.page.goto(server.url);
  await startNote(before.page, '', lines.join('\n'));
  for (let step = 0; step < 4; step++) await before.page.keyboard.press('PageUp');
  await before.page.keyboard.type('<typed');
  await expectSaved(before.page);
  const typedLine = (page = before.page) => page.locator('.cm-line', { hasText: '<typed' });
  const { y } = (await typedLine().boundingBox())!;
  await setVisibility(before.page, 'hidden');
  // This read waits its turn behind the write that the pause began.
  await readStore(before.page, 'settings');
  await before.kill();

  const { page } = await launchBrowser();
  const manifest = await (await fetch(`${server.url}/manifest.webmanifest`)).json();
  await page.goto(new URL(manifest.start_url, server.url).href);
  await expect(noteBox(page)).toBeFocused();
  await expect.poll(async () => Math.abs((await typedLine(page).boundingBox())!.y - y)).toBeLessThan(2);
  await page.keyboard.type(' on>');
  await expect(typedLine(page)).toContainText('<typed on>');
  await page.goBack();
  await expect(rowTitles(noteRows(page))).toHaveText(['Line 0']);
});
