import type { Page } from '@playwright/test';
import {
  button,
  choose,
  chooseMore,
  goTo,
  itemRows,
  refresh,
  rowTitles,
  submitAddress,
  subscribe,
  toast,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { startSite } from '../support/site';
import { expect, test } from '../support/test';

const failing = (page: Page, title: string) =>
  page.getByRole('listitem').filter({ has: page.getByRole('heading', { name: title }) });

test.beforeEach(({ page }) => page.goto('/feeds'));

test('validators are renewed one by one, and only a permanent move changes the address @phone', async ({
  page,
  site,
}) => {
  const monday = 'Mon, 03 Mar 2025 08:00:00 GMT';
  const tuesday = 'Tue, 04 Mar 2025 08:00:00 GMT';
  const lastValidators = () => {
    const { headers } = site.requestsFor('/feed').at(-1)!;
    return [headers['if-none-match'], headers['if-modified-since']];
  };
  await subscribe(
    page,
    site.serve('/feed', rss('Log', ['One']), { headers: { etag: '"1"', 'last-modified': monday } }),
  );
  site.serve('/feed', '', { status: 304, headers: { etag: 'W/"2"' } });
  await refresh(page, 'No new items');
  expect(lastValidators()).toEqual(['"1"', monday]);

  site.serve('/feed', rss('Log', ['Two']), { headers: { 'last-modified': tuesday } });
  await refresh(page, '1 new item');
  expect(lastValidators()).toEqual(['W/"2"', monday]);

  const moveTo = (status: number, path: string, body: string) =>
    site.serve('/feed', '', { status, headers: { location: site.serve(path, body) } });
  moveTo(302, '/mirror', rss('Log', ['Three', 'Four']));
  await refresh(page, '2 new items');
  expect(lastValidators()).toEqual([undefined, tuesday]);
  moveTo(301, '/parked', '<html><body>This domain is for sale.</body></html>');
  await refresh(page, 'No new items · 1 feed failed');
  moveTo(308, '/new', rss('Log', ['Five', 'Four']));
  await refresh(page, '1 new item');

  const asked = site.requestsFor('/feed').length;
  await refresh(page, 'No new items');
  expect([site.requestsFor('/feed').length, site.requestsFor('/new').length]).toEqual([asked, 2]);
  await expect(itemRows(page)).toHaveCount(5);
  await subscribe(page, `${site.url}/new`);
  await expect(toast(page)).toHaveText('You already follow Log');
});

test('publishers who ask for a pause get one, and failing feeds are listed with their cause @desktop', async ({
  page,
  site,
}) => {
  const busyHost = await startSite();
  const hosts = {
    Gone: site,
    Resting: site,
    Merged: site,
    Fine: site,
    Limited: busyHost,
    Neighbour: busyHost,
  };
  const requestCounts = () =>
    Object.fromEntries(
      Object.entries(hosts).map(([name, host]) => [name, host.requestsFor(`/${name}`).length]),
    );
  for (const [name, host] of Object.entries(hosts))
    await subscribe(page, host.serve(`/${name}`, rss(name, [name])));
  site.serve('/Gone', '', { status: 410 });
  site.serve('/Resting', '', { status: 503, headers: { 'retry-after': '3600' } });
  site.serve('/Merged', '', { status: 301, headers: { location: '/Fine' } });
  busyHost.serve('/Limited', '', { status: 429 });
  await goTo(page, 'Feeds');
  await refresh(page, 'No new items · 4 feeds failed');

  const before = requestCounts();
  await refresh(page, 'No new items · 1 feed failed · 3 feeds waiting, as the publisher asked');
  expect(requestCounts()).toEqual({ ...before, Merged: before.Merged + 1, Fine: before.Fine + 2 });
  await busyHost.stop();

  await page.getByRole('link', { name: 'See why' }).click();
  await expect(failing(page, 'Gone')).toContainText(/no longer checked \(HTTP 410\).*Last worked on/);
  await expect(failing(page, 'Resting')).toContainText(/HTTP 503.*Left alone until/);
  await expect(failing(page, 'Limited')).toContainText(/HTTP 429.*Left alone until/);
  await expect(failing(page, 'Merged')).toContainText('has become part of Fine');
  await button(failing(page, 'Merged'), 'Unsubscribe').click();

  site.serve('/Gone', rss('Gone', ['Gone']));
  await button(failing(page, 'Gone'), 'Try again').click();
  await expect(toast(page)).toHaveText('No new items');
  const address = page.getByRole('textbox', { name: 'Feed address' });
  await choose(page, button(failing(page, 'Resting'), 'Actions'), 'Change address');
  await address.fill(site.serve('/awake', rss('Resting', ['Awake', 'Resting'])));
  await button(page, 'Save').click();
  await expect(toast(page)).toHaveText('1 new item');
  await expect(page.locator('.failing-feeds h2')).toHaveText(['Limited']);

  await choose(page, button(failing(page, 'Limited'), 'Actions'), 'Change address');
  const oldAddress = await address.inputValue();
  await address.fill(`${site.url}/mistyped`);
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('HTTP 404');
  await button(page, 'Use this address anyway').click();
  await expect(toast(page)).toContainText('HTTP 404');
  await button(toast(page), 'Undo').click();
  await expect
    .poll(async () => (await readStore(page, 'subscriptions')).map(({ url }) => url))
    .toContain(oldAddress);
});

test('a site’s feeds are found from its address, with or without a scheme @phone', async ({ page, site }) => {
  const pageWith = (...names: string[]) =>
    `<html><head>${names.map((name) => `<link rel="alternate" type="application/rss+xml" title="${name}" href="${name}.xml">`).join('')}</head></html>`;
  for (const name of ['Posts', 'Comments', 'Diary']) site.serve(`/${name}.xml`, rss(name, [`From ${name}`]));
  site.serve('/', pageWith('Posts', 'Comments'));
  await submitAddress(page, ` ${new URL(site.url).host} `);
  await expect(page.getByRole('dialog')).toContainText('This site has several feeds');
  await page.getByRole('button', { name: /^Comments/ }).click();
  await expect(rowTitles(itemRows(page))).toHaveText(['From Comments']);

  await subscribe(page, site.serve('/diary.html', pageWith('Diary')));
  await expect(rowTitles(itemRows(page))).toHaveText(['From Diary']);

  await submitAddress(page, site.serve('/quiet/', pageWith()));
  await expect(page.getByRole('alert')).toContainText('web page');
  site.serve('/quiet/atom.xml', rss('Quiet', ['Unannounced']));
  await button(page, 'Subscribe').click();
  await expect(rowTitles(itemRows(page))).toHaveText(['Unannounced']);

  const changeAddress = async (typed: string) => {
    await chooseMore(page, 'Change address');
    await page.getByRole('textbox', { name: 'Feed address' }).fill(typed);
    await button(page, 'Save').click();
  };
  site.serve('/Moved.xml', rss('Quiet', ['Moved', 'Unannounced']));
  await changeAddress(site.serve('/moved.html', pageWith('Moved')).replace('http://', ''));
  await expect(toast(page)).toHaveText('1 new item');
  await changeAddress(site.url);
  await page.getByRole('button', { name: /^Posts/ }).click();
  await expect(rowTitles(itemRows(page))).toContainText(['From Posts']);
  await expect(itemRows(page)).toHaveCount(3);

  await changeAddress(site.serve('/bare/', pageWith()).replace('http://', ''));
  await expect(page.getByRole('alert')).toContainText('web page');
  await button(page, 'Cancel').click();

  const isCalledOff = new Promise((resolve) =>
    site.handle('/slow', (_request, response) => {
      response.on('close', resolve);
      void button(page, 'Cancel').click();
    }),
  );
  await changeAddress(`${site.url}/slow`);
  await isCalledOff;
  await chooseMore(page, 'Change address');
  await expect(page.getByRole('textbox', { name: 'Feed address' })).toHaveValue(`${site.url}/Posts.xml`);
});
