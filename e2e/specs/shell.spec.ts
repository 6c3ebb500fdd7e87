import {
  button,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  rowTitles,
  startNote,
  submitAddress,
  subscribe,
  untilOfflineReady,
  visit,
  writeNote,
} from '../support/actions';
import { rss } from '../support/feed-xml';
import { startStaticHost } from '../support/static-host';
import { expect, test } from '../support/test';

test('Chromium finds the app installable, with true pictures and a working shortcut @phone', async ({
  launchBrowser,
  server,
}) => {
  // A real profile: an incognito context can never install.
  const { page } = await launchBrowser();
  await page.goto(`${server.url}/settings`);
  await untilOfflineReady(page);
  const devtools = await page.context().newCDPSession(page);
  expect(await devtools.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] });
  const { errors, data } = await devtools.send('Page.getAppManifest');
  expect(errors).toEqual([]);
  const { icons, screenshots, shortcuts } = JSON.parse(data!);
  for (const { src, sizes } of [...icons, ...screenshots]) {
    const png = Buffer.from(await (await fetch(new URL(src, server.url))).arrayBuffer());
    expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`, src).toBe(sizes);
  }
  expect(shortcuts[0].name).toBe('New note');
  await page.goto(new URL(shortcuts[0].url, server.url).href);
  await expect(noteBox(page)).toBeFocused();
});

test('Settings shows storage, keeps the theme, and offers Install when the browser does', async ({
  page,
  context,
  server,
}) => {
  await page.goto('/settings');
  await expect(page.getByText(/Space used\s*[\d.]+ [kM]B/)).toBeVisible();
  await expect(page.getByText(/^Not granted/)).toBeVisible();
  const devtools = await context.newCDPSession(page);
  const { browserContextId } = (await devtools.send('Target.getTargetInfo')).targetInfo;
  await devtools.send('Browser.grantPermissions', {
    origin: server.url,
    browserContextId,
    permissions: ['durableStorage'],
  });
  await button(page, 'Ask again').click();
  await expect(page.getByText(/^Granted/)).toBeVisible();

  await page.getByLabel('Theme').selectOption('Dark');
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(27, 25, 22)');

  await expect(page.getByLabel('Theme')).toHaveValue('dark');
  await expect(button(page, 'Install')).toBeHidden();
  await page.evaluate(() => {
    const prompt = async () => (document.body.dataset.prompted = 'yes');
    dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
  });
  await button(page, 'Install').click();
  await expect(page.locator('body')).toHaveAttribute('data-prompted', 'yes');
});

test('on a static host under a base path, the app works and explains a CORS refusal @desktop', async ({
  page,
  site,
}) => {
  const host = await startStaticHost('/my/notes/');
  const base = `${host.url}/my/notes`;
  await page.goto(`${base}/notes/not-on-this-device`);
  await expect(page.getByRole('heading', { name: 'This note is not here' })).toBeVisible();
  await startNote(page, '', 'Under a base path');
  const noteUrl = page.url();
  expect(noteUrl).toMatch(`${base}/notes/`);

  await goTo(page, 'Feeds');
  await submitAddress(page, site.serve('/closed', rss('Closed', ['Hidden'])));
  await expect(page.getByRole('alert')).toContainText('CORS');
  await button(page, 'Cancel').click();
  await subscribe(
    page,
    site.serve('/open', rss('Open', ['Allowed']), { headers: { 'access-control-allow-origin': '*' } }),
  );
  await expect(rowTitles(itemRows(page))).toHaveText(['Allowed']);

  await untilOfflineReady(page);
  await host.stop();
  await page.goto(noteUrl);
  await expect(noteBox(page)).toHaveText('Under a base path');
});

test('over plain HTTP the app says what is missing, and the printed link gives access @phone', async ({
  page,
  ownServer,
  site,
}) => {
  const portFinder = await ownServer();
  const { port } = portFinder;
  await portFinder.stop();
  const address = `http://lan.test:${port}`;
  const server = await ownServer({ port, flags: ['--allow-private-feeds', '--public-url', address] });
  await page.goto(address);
  await expect(page.getByText('This address is not HTTPS')).toBeVisible();
  await writeNote(page, 'Still saved', '');
  await expect(rowTitles(noteRows(page))).toHaveText(['Still saved']);
  await visit(page, '/settings');
  await expect(page.getByText('This browser cannot refresh feeds while the app is closed.')).toBeVisible();
  await expect(page.getByText('Loading…')).toHaveCount(0);

  const feed = site.serve('/feed', rss('News', ['Let in']));
  await goTo(page, 'Feeds');
  await submitAddress(page, feed);
  await expect(page.getByRole('alert')).toContainText('access code');
  await page.goto(/http:\S+#access=\S+/.exec(server.output())![0]);
  await goTo(page, 'Feeds');
  expect(page.url()).not.toContain('access');
  await subscribe(page, feed);
  await expect(rowTitles(itemRows(page))).toHaveText(['Let in']);
});

test('a menu closes when the device is turned, but not for a keyboard @phone', async ({ page }) => {
  await page.goto('/feeds');
  await button(page, 'More').click();
  await page.setViewportSize({ width: 412, height: 500 });
  await expect(page.getByRole('menu')).toBeVisible();
  await page.setViewportSize({ width: 839, height: 412 });
  await expect(page.getByRole('menu')).toBeHidden();
});
