import type { Page } from '@playwright/test';
import {
  button,
  choose,
  chooseMore,
  closeItem,
  goTo,
  itemRows,
  openItem,
  refresh,
  rowTitles,
  setVisibility,
  submitAddress,
  subscribe,
  toast,
  untilOfflineReady,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { articlePage, enclosure, inRanges, picture, recording } from '../support/media';
import { expect, test } from '../support/test';

const article = (page: Page) => page.getByRole('article');
const expectStored = (page: Page, storeName: string, count: number) =>
  expect.poll(async () => (await readStore(page, storeName)).length).toBe(count);

async function reloadOffline(page: Page) {
  await untilOfflineReady(page);
  await page.context().setOffline(true);
  await page.reload();
}

test('full text comes on request or always, outlives an edit, and is there offline @phone', async ({
  page,
  site,
}) => {
  const herons = { title: 'Herons', link: site.handle('/herons', () => {}), html: 'A teaser.' };
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Almanac', [herons])));
  await openItem(page, 'Herons');
  await button(page, 'Get full text').click();
  await expect(page.getByRole('progressbar', { name: 'Fetching the page' })).toBeVisible();
  await expect.poll(() => site.requestsFor('/herons').length).toBe(1);
  await button(page, 'Cancel').click();
  await expect.poll(() => site.requestsFor('/herons')[0]!.socket.destroyed).toBe(true);

  site.serve('/herons', '%PDF-1.7');
  await button(page, 'Get full text').click();
  await expect(page.getByRole('alert')).toContainText('This is not a web page: it is a PDF document.');
  site.serve('/herons', articlePage('Herons'));
  await button(page, 'Try again').click();
  await expect(article(page)).toContainText('The whole story of Herons');
  await expect(article(page)).not.toContainText(/Site menu|Cookie policy|A teaser/);
  site.serve('/herons', articlePage('the paywall'));
  await button(page, 'Fetch again').click();
  await expect(article(page)).toContainText('The whole story of the paywall');
  await button(toast(page), 'Undo').click();
  await expect(article(page)).toContainText('The whole story of Herons');

  await closeItem(page);
  await chooseMore(page, 'Always get full text');
  const otters = { title: 'Otters', link: site.serve('/otters', articlePage('Otters')), html: 'Wet.' };
  site.serve('/feed', rss('Almanac', [otters, { ...herons, html: 'An edited teaser.' }]));
  await refresh(page, '1 new item');
  await expectStored(page, 'fullTexts', 2);
  await reloadOffline(page);
  await openItem(page, 'Otters');
  await expect(article(page)).toContainText('The whole story of Otters');
  await button(page, 'Next item').click();
  await expect(article(page)).toContainText('The whole story of Herons');
  await button(page, 'Show the feed’s text').click();
  await expect(article(page)).toContainText('An edited teaser.');
  await expect(button(page, 'Show full text')).toBeVisible();
  expect(site.requestsFor('/otters')).toHaveLength(1);
});

test('any address can be saved, offline too, and removed with Undo @phone', async ({
  page,
  site,
  context,
}) => {
  const save = async (address: string) => {
    await chooseMore(page, 'Save a page for later');
    await page.getByRole('textbox', { name: 'Page address' }).fill(address);
    await button(page, 'Save').click();
  };
  const titles = rowTitles(itemRows(page));
  const herons = site.serve('/herons', articlePage('Herons'));
  await page.goto('/feeds');
  await submitAddress(page, herons.replace('http://', ''));
  await button(page, 'Save this page for later').click();
  await expect(titles).toHaveText(['Herons']);

  await save('not an address');
  await expect(page.getByRole('alert')).toContainText('This is not a web address');
  await button(page, 'Cancel').click();
  await reloadOffline(page);
  await save(site.serve('/otters', articlePage('Otters')));
  await expect(itemRows(page).first()).toContainText('Not fetched yet');
  await save(`${herons}?utm_source=friend#top`);
  await expect(titles).toHaveText(['Herons', /\/otters$/]);
  await openItem(page, 'Herons');
  await expect(article(page)).toContainText('The whole story of Herons');
  await button(page, 'Remove from Saved').click();
  await expect(titles).toHaveText([/\/otters$/]);
  await button(page, 'Undo').click();
  await context.setOffline(false);
  await expect(titles).toHaveText(['Herons', 'Otters']);

  await save(`${site.url}/later`);
  await openItem(page, '/later');
  await expect(page.getByRole('alert')).toContainText('Nothing is at this address (HTTP 404).');
  await closeItem(page);
  site.serve('/later', articlePage('Voles'));
  await button(page, 'Refresh').click();
  await expect(titles).toHaveText(['Voles', 'Herons', 'Otters']);
  await choose(page, button(itemRows(page).first(), 'Actions'), 'Remove from Saved');
  await expect(titles).toHaveText(['Herons', 'Otters']);
});

test('pictures are stored between pauses, shown offline, and cannot run @desktop', async ({ page, site }) => {
  const script = '<script>localStorage.ran = true</script>';
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30">${script}</svg>`;
  const labelledHtml = { headers: { 'content-type': 'text/html' } };
  const html = `<p>Words first.</p><img alt="Heron" src="${site.serve('/heron', picture(400, 300), labelledHtml)}">
    <img alt="Chart" src="${site.serve('/chart', svg)}"><img alt="Otter" src="${site.handle('/otter', () => {})}">
    <img alt="A lost vole" src="${site.serve('/vole', `<html>${script}</html>`, labelledHtml)}">`;
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Almanac', [{ title: 'River', html }, 'No picture'])));
  await expectStored(page, 'pictures', 2);
  await expectStored(page, 'misses', 1);
  await expect.poll(() => site.requestsFor('/otter').length).toBe(1);
  await setVisibility(page, 'hidden');
  await expect.poll(() => site.requestsFor('/otter')[0]!.socket.destroyed).toBe(true);
  site.serve('/otter', picture(200, 100));
  await setVisibility(page, 'visible');
  await expectStored(page, 'pictures', 3);
  expect(site.requestsFor('/vole')).toHaveLength(1);

  await site.stop();
  await reloadOffline(page);
  await expect(itemRows(page).locator('img')).toHaveJSProperty('naturalWidth', 400);
  const shifts = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    const sources = observer.takeRecords().flatMap((entry) => Reflect.get(entry, 'sources'));
    return sources.filter(({ node }) => node?.parentElement?.closest('.row')).length;
  });
  expect(shifts).toBe(0);
  await openItem(page, 'River');
  const image = (name: string) => article(page).getByRole('img', { name });
  await expect(image('Otter')).toHaveJSProperty('naturalWidth', 200);
  await expect(image('Chart')).toHaveJSProperty('naturalWidth', 90);
  await expect(image('Chart')).toHaveAttribute('src', /^data:/);
  await expect(image('A lost vole')).toHaveClass('missing-picture');
  // As "Open image in new tab" does.
  const opened = await page.context().newPage();
  await opened.goto((await image('Heron').getAttribute('src'))!);
  expect(await opened.evaluate(() => document.contentType)).toBe('image/bmp');
  await opened.close();

  await goTo(page, 'Settings');
  await expect(page.getByText('3 pictures, 420 kB')).toBeVisible();
  await page.getByLabel('Pictures kept offline').selectOption('Off');
  await expectStored(page, 'pictures', 0);
});

const player = (page: Page) => article(page).locator('audio');
const position = (page: Page) => player(page).evaluate((audio: HTMLAudioElement) => audio.currentTime);
const play = (page: Page) => player(page).evaluate((audio: HTMLAudioElement) => audio.play());

test('a recording downloads in pieces, plays offline, and keeps its place across a kill @phone', async ({
  launchBrowser,
  server,
  site,
}) => {
  const sendRange = inRanges(recording(200));
  const firstPieceOnly = site.handle('/1.wav', (request, response) => {
    if (request.headers.range?.startsWith('bytes=0-')) sendRange(request, response);
  });
  const extra =
    enclosure(firstPieceOnly, 'audio/wav') + enclosure(`${site.url}/Show%20notes.pdf`, 'application/pdf');
  const first = await launchBrowser();
  let { page } = first;
  await page.goto(`${server.url}/feeds`);
  await subscribe(page, site.serve('/feed', rss('Field Tapes', [{ title: 'Dawn', extra }])));
  await openItem(page, 'Dawn');
  await expect(page.getByRole('link', { name: 'Show notes.pdf' })).toBeVisible();
  await expect(button(page, 'Download')).toBeVisible();
  expect(site.requestsFor('/1.wav')).toEqual([]);

  await button(page, 'Download').click();
  await expect(article(page)).toContainText('Downloading: 4.2 MB of 9.6 MB');
  await button(page, 'Cancel').click();
  await expectStored(page, 'downloadPieces', 0);
  await play(page);
  expect(
    await page.evaluate(() => [
      navigator.mediaSession.metadata?.title,
      navigator.mediaSession.metadata?.album,
    ]),
  ).toEqual(['Dawn', 'Field Tapes']);
  await expect.poll(async () => (await readStore(page, 'playback'))[0]).toBeGreaterThan(2);
  await button(page, 'Download').click();
  await expectStored(page, 'downloadPieces', 1);
  await first.kill();

  site.handle('/1.wav', sendRange);
  const requestsBefore = site.requestsFor('/1.wav').length;
  ({ page } = await launchBrowser());
  await page.goto(`${server.url}/feeds`);
  await expectStored(page, 'downloadPieces', 3);
  expect(
    site
      .requestsFor('/1.wav')
      .slice(requestsBefore)
      .map(({ headers }) => headers.range),
  ).not.toContain('bytes=0-4194303');
  await site.stop();
  await openItem(page, 'Dawn');
  await expect(article(page)).toContainText('Plays offline · 9.6 MB');
  await expect(player(page)).toHaveJSProperty('duration', 200);
  const resumedAt = await position(page);
  expect(resumedAt).toBeGreaterThan(2);
  await play(page);
  await expect.poll(() => position(page)).toBeGreaterThan(resumedAt);

  await button(page, 'Remove').click();
  await expect(toast(page)).toContainText('1 download removed');
  await expectStored(page, 'downloadPieces', 0);
  await expect(page.getByRole('alert')).toContainText('This recording cannot be played.');
});

test('a download says when the disk is full, and goes on after its item is left @desktop', async ({
  page,
  site,
  server,
}) => {
  const sendRange = inRanges(recording(80));
  const extra = enclosure(site.handle('/film', sendRange), 'video/webm');
  const devtools = await page.context().newCDPSession(page);
  // Before the database opens, since it remembers how much room there was.
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: server.url, quotaSize: 3_500_000 });
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Field Tapes', [{ title: 'Dusk', extra }, 'Other'])));
  await openItem(page, 'Dusk');
  await button(page, 'Download').click();
  await expect(toast(page)).toContainText('This device’s storage is full.');
  await expectStored(page, 'downloads', 0);
  await devtools.send('Storage.overrideQuotaForOrigin', { origin: server.url });

  const held = new Promise<() => void>((resolve) =>
    site.handle('/film', (request, response) => resolve(() => sendRange(request, response))),
  );
  await button(page, 'Download').click();
  const answer = await held;
  await openItem(page, 'Other');
  answer();
  await expectStored(page, 'downloadPieces', 1);
  await openItem(page, 'Dusk');
  await expect(article(page).locator('video')).toHaveJSProperty('duration', 80);
  await goTo(page, 'Settings');
  await expect(page.getByText('1 recording, 3.8 MB')).toBeVisible();
  await button(page, 'Remove all').click();
  await expectStored(page, 'downloads', 0);
});
