import {
  button,
  choose,
  chooseMore,
  closeItem,
  goTo,
  importFiles,
  itemRows,
  openItem,
  refresh,
  rowTitles,
  submitAddress,
  subscribe,
  toast,
  untilOfflineReady,
} from '../support/actions';
import { holdStore, readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

test.beforeEach(({ page }) => page.goto('/feeds'));

test('subscribe, read, star, refresh, rename and unsubscribe', async ({ page, site }) => {
  const first = {
    title: 'First',
    link: 'https://site.example/first',
    author: 'The Editors',
    date: 'Tue, 03 Mar 2026 10:00:00 GMT',
    html: '<p>Some <em>fine</em> text.</p>',
  };
  const second = { title: 'Second', date: 'Wed, 04 Mar 2026 10:00:00 GMT' };
  await subscribe(page, site.serve('/feed', rss('Slow Lines', [first, second])));
  await expect(rowTitles(itemRows(page))).toHaveText(['Second', 'First']);
  await expect(button(page, 'Unread 2')).toBeVisible();

  await openItem(page, 'First');
  const article = page.getByRole('article');
  await expect(article.locator('header')).toHaveText(/Slow Lines.*First.*The Editors · 3 March 2026/);
  await expect(article.locator('em')).toHaveText('fine');
  await expect(page.getByRole('link', { name: 'Open original' })).toHaveAttribute('href', first.link);
  await expect(page.getByRole('link', { name: 'Mail' })).toHaveAttribute(
    'href',
    `mailto:?subject=First&body=${encodeURIComponent(first.link)}`,
  );
  await page.evaluate(
    () => (navigator.share = async (data) => void (document.body.dataset.shared = data?.url)),
  );
  await button(page, 'Share').click();
  await expect(page.locator('body')).toHaveAttribute('data-shared', first.link);
  await button(page, 'Star').click();
  await closeItem(page);

  site.serve('/feed', rss('Slow Lines', ['Third', second, { ...first, html: 'Edited' }]));
  await refresh(page, '1 new item');
  await expect(rowTitles(itemRows(page))).toHaveText(['Third', 'Second', 'First']);
  await button(page, 'Unread 2').click();
  await expect(rowTitles(itemRows(page))).toHaveText(['Third', 'Second']);
  await button(page, 'Starred').click();
  await expect(rowTitles(itemRows(page))).toHaveText(['First']);

  await chooseMore(page, 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Trains');
  await button(page, 'Save').click();
  await expect(page.getByRole('heading', { name: 'Trains' })).toBeVisible();
  await chooseMore(page, 'Unsubscribe');
  await expect(page.getByRole('heading', { name: 'Bring something to read' })).toBeVisible();
  await button(toast(page), 'Undo').click();
  await expect(itemRows(page)).toHaveCount(3);
  await choose(page, button(itemRows(page).first(), 'Actions'), 'Mark as read');
  await expect(button(page, 'Unread 1')).toBeVisible();
});

test('every feed format subscribes, and what is no feed is named @desktop', async ({ page, site }) => {
  const feeds = {
    'RSS 0.91':
      '<rss version="0.91"><channel><title>A</title><item><title>RSS 0.91</title></item></channel></rss>',
    'RSS 1.0':
      '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://purl.org/rss/1.0/"><channel><title>B</title></channel><item><title>RSS 1.0</title></item></rdf:RDF>',
    Atom: '<feed xmlns="http://www.w3.org/2005/Atom"><title>C</title><entry><id>1</id><title>Atom</title></entry></feed>',
    'JSON Feed':
      '{"version":"https://jsonfeed.org/version/1.1","title":"D","items":[{"id":"1","title":"JSON Feed"}]}',
    Café: Buffer.from(
      '<?xml version="1.0" encoding="iso-8859-1"?><rss><channel><item><title>Café</title></item></channel></rss>',
      'latin1',
    ),
  };
  for (const [index, [title, body]] of Object.entries(feeds).entries()) {
    await subscribe(page, site.serve(`/${index}`, body));
    await expect(rowTitles(itemRows(page))).toHaveText([title]);
  }
  await subscribe(page, `${site.url}/0`);
  await expect(toast(page)).toHaveText('You already follow A');
  for (const [address, message] of [
    [site.serve('/paper', '%PDF-1.7\n'), 'it is a PDF document'],
    [`${site.url}/missing`, 'HTTP 404'],
    ['javascript:alert(1)', 'not a web address'],
  ]) {
    await submitAddress(page, address!);
    await expect(page.getByRole('alert')).toContainText(message!);
    await page.keyboard.press('Escape');
  }
});

test('a failing feed shows its cause and stops no other, and a refresh can be cancelled @phone', async ({
  page,
  site,
}) => {
  await subscribe(page, site.serve('/bad', rss('Bad', ['Old news'])));
  await subscribe(page, site.serve('/good', rss('Good', [])));
  await goTo(page, 'Feeds');
  site.serve('/bad', 'Oops', { status: 500 });
  site.serve('/good', rss('Good', ['Fresh news']));
  await refresh(page, '1 new item · 1 feed failed');
  await expect(rowTitles(itemRows(page))).toHaveText(['Fresh news', 'Old news']);
  await page.getByRole('link', { name: 'See why' }).click();
  await expect(page.getByRole('listitem')).toHaveText(/Bad.*HTTP 500/);
  await button(page, 'Back').click();

  const hungUp = new Promise((resolve) =>
    site.handle('/bad', (_, response) => response.on('close', resolve)),
  );
  await button(page, 'Refresh').click();
  await expect(page.getByText('Checking feeds: 1 of 2')).toBeVisible();
  await expect.poll(() => site.requestsFor('/bad')).toHaveLength(3);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await hungUp;
});

test('the guide feed can be tried with no network at all @phone', async ({ page, ownServer }) => {
  const server = await ownServer();
  await page.goto(`${server.url}/feeds`);
  await untilOfflineReady(page);
  await server.stop();
  await page.reload();
  await button(page, 'Try the guide feed').click();
  await openItem(page, 'There is no Save button');
  await expect(page.getByRole('article')).toContainText('Every keystroke is written');
});

test('what a publisher writes stays inert, under a strict policy @desktop', async ({ page, site }) => {
  const run = 'document.title="ran"';
  const title = `<img src=x onerror='${run}'> stays text`;
  const html = `<script>${run}</script><img src="${site.url}/none" onerror='${run}'><svg onload='${run}'></svg>
    <a href='javascript:${run}'>A script link</a> <a href="/notes">A relative link</a>
    <form action="${site.url}/posted"><input name="q"><p><button>Send</button></p></form>
    <iframe src="${site.url}/framed"></iframe><style>body { display: none }</style>
    <p class="toast" style="position: fixed" id="dialog-title">Plain words</p>`;
  const feed = {
    version: 'https://jsonfeed.org/version/1.1',
    title: 'Risky',
    items: [{ id: '1', title, url: `javascript:${run}`, content_html: html }],
  };
  await subscribe(page, site.serve('/feed', JSON.stringify(feed)));
  await openItem(page, title);
  const article = page.getByRole('article');
  await expect(
    article.locator(
      'script, svg[onload], form, input, iframe, style, [onerror], [style*=fixed], .toast, #dialog-title',
    ),
  ).toHaveCount(0);
  await expect(article.getByRole('link', { name: 'A relative link' })).toHaveAttribute(
    'href',
    `${site.url}/notes`,
  );
  await expect(page.getByRole('link', { name: 'Open original' })).toHaveCount(0);
  await article.getByText('A script link').click();
  await article.getByText('Send').click();
  await expect(page).toHaveTitle(`${title} · Commonplace`);
  expect(site.requestsFor('/posted').length + site.requestsFor('/framed').length).toBe(0);

  const refused = await page.evaluate(
    (code) =>
      new Promise((resolve) => {
        addEventListener('securitypolicyviolation', (event) => resolve(event.effectiveDirective));
        document.body.append(Object.assign(document.createElement('script'), { textContent: code }));
      }),
    run,
  );
  expect(refused).toBe('script-src-elem');
});

test('a scrolled list stays on its rows, and keeps the focus, when a refresh adds hundreds above @desktop', async ({
  page,
  site,
}) => {
  const posts = (count: number) =>
    Array.from({ length: count }, (_, index) => ({
      title: `Post ${count - index}.`,
      date: new Date(Date.UTC(2024, 0, 1) + (count - index) * 60_000).toUTCString(),
    }));
  await subscribe(page, site.serve('/feed.xml', rss('Daily', posts(40))));
  await itemRows(page).first().waitFor();
  await page.locator('.list').evaluate((list) => list.scrollTo(0, 1230));
  const watched = page.getByRole('link', { name: 'Post 25.' });
  await watched.focus();
  const before = await watched.boundingBox();

  site.serve('/feed.xml', rss('Daily', posts(340)));
  await page.keyboard.press('r');
  await expect(itemRows(page).filter({ has: watched })).toHaveAttribute('aria-posinset', '316');
  await expect(watched).toBeFocused();
  await expect.poll(() => watched.boundingBox()).toEqual(before);
});

test('a star shows before it is stored, and goes again if it cannot be @phone', async ({ page, site }) => {
  await subscribe(page, site.serve('/feed', rss('News', ['Tides'])));
  await openItem(page, 'Tides');
  await button(page, 'Mark as unread').waitFor();
  const star = button(page, 'Star');
  const release = await holdStore(page, 'itemStates');
  await star.click();
  await expect(star).toHaveAttribute('aria-pressed', 'true');
  await release();
  await expect.poll(() => readStore(page, 'items')).toMatchObject([{ starred: true }]);

  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await star.click();
  await expect(toast(page)).toBeVisible();
  await expect(star).toHaveAttribute('aria-pressed', 'true');
});

test('the sidebar shows the open feed, below folders that were never drawn @desktop', async ({
  page,
  site,
}) => {
  const folders = Array.from({ length: 6 }, (_, folder) => {
    const feeds = Array.from(
      { length: 25 },
      (__, feed) => `<outline xmlUrl="${site.url}/${folder}/${feed}"/>`,
    );
    return `<outline text="Folder ${folder}">${feeds.join('')}</outline>`;
  });
  await goTo(page, 'Settings');
  await importFiles(page, { 'feeds.opml': `<opml><body>${folders.join('')}</body></opml>` });
  await page.getByText('150 feeds added').first().waitFor();
  await goTo(page, 'Feeds');
  await subscribe(page, site.serve('/feed', rss('Tides', ['Neap'])));
  await expect(page.getByRole('navigation').getByRole('link', { name: 'Tides' })).toBeInViewport();
});
