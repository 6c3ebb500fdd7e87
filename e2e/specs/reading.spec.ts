import type { Locator, Page } from '@playwright/test';
import {
  button,
  chooseMore,
  closeItem,
  itemRows,
  openItem,
  refresh,
  rowTitles,
  subscribe,
  toast,
} from '../support/actions';
import { readStore } from '../support/database';
import { rss } from '../support/feed-xml';
import { picture } from '../support/media';
import { expect, test } from '../support/test';
import { drag, touch } from '../support/touch';

const heading = (page: Page) => page.getByRole('article').getByRole('heading', { level: 1 });
const marked = (rows: Locator, name: string) => rows.getByRole('img', { name });
const tab = (page: Page, name: string) =>
  page.getByRole('group', { name: 'Show' }).getByRole('button', { name });

test('keys move through the unread list, which keeps its rows until it is left @desktop', async ({
  page,
  site,
}) => {
  const second = { title: 'Two', link: site.serve('/two', 'The original') };
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Almanac', ['One', second, 'Three', 'Four'])));
  await tab(page, 'Unread').click();
  const rows = itemRows(page);
  await expect(rows).toHaveCount(4);

  await page.keyboard.press('j');
  await expect(heading(page)).toHaveText('One');
  await expect(button(page, 'Previous item')).toBeDisabled();
  await page.keyboard.type('jj');
  await expect(heading(page)).toHaveText('Three');
  await page.keyboard.press('k');
  await expect(heading(page)).toHaveText('Two');
  await expect(marked(rows, 'Unread')).toHaveCount(1);
  await expect(rowTitles(rows)).toHaveText(['One', 'Two', 'Three', 'Four']);

  await page.keyboard.type('ms');
  await expect(marked(rows.nth(1), 'Unread')).toBeVisible();
  await expect(marked(rows.nth(1), 'Starred')).toBeVisible();
  const [original] = await Promise.all([page.context().waitForEvent('page'), page.keyboard.press('v')]);
  await expect(original).toHaveURL(second.link);
  expect(site.requestsFor('/two')[0]!.headers.referer).toBeUndefined();
  await original.close();

  site.serve('/feed', rss('Almanac', ['Five', 'One', second, 'Three', 'Four']));
  await page.keyboard.press('r');
  await expect(rowTitles(rows)).toHaveText(['Five', 'Two', 'Four']);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Next or previous item');
});

test('next and previous, text size and theme, and mark all read with Undo @phone', async ({ page, site }) => {
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Almanac', ['One', 'Two', 'Three'])));
  await openItem(page, 'Two');
  await button(page, 'Next item').click();
  await expect(heading(page)).toHaveText('Three');
  await expect(button(page, 'Next item')).toBeDisabled();
  await button(page, 'Previous item').click();
  await expect(heading(page)).toHaveText('Two');

  await button(page, 'Text size and theme').click();
  await page.getByLabel('Reading text size').selectOption('150');
  await page.getByRole('combobox', { name: 'Theme' }).selectOption('dark');
  await button(page, 'Close').click();
  await expect(page.getByRole('article').getByText('The text of Two.')).toHaveCSS('font-size', '27px');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');

  await closeItem(page);
  const unread = itemRows(page).filter({ has: page.getByRole('img', { name: 'Unread' }) });
  await chooseMore(page, 'Mark all read');
  await expect(toast(page)).toContainText('1 item marked as read');
  await expect(unread).toHaveCount(0);
  await button(page, 'Undo').click();
  await expect(rowTitles(unread)).toHaveText(['One']);
});

test('a list that was emptied forgets how far it was scrolled @phone', async ({ page, site }) => {
  const numbered = (name: string) => Array.from({ length: 40 }, (_, index) => `${name} ${index}.`);
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('News', numbered('Old'))));
  await tab(page, 'Unread').click();
  await expect(tab(page, 'Unread')).toHaveAttribute('aria-pressed', 'true');
  await page.locator('.list').evaluate((list) => list.scrollTo(0, 2000));
  await expect(itemRows(page).filter({ hasText: 'Old 0.' })).toBeHidden();
  await tab(page, 'All').click();
  await chooseMore(page, 'Mark all read');
  await expect(toast(page)).toContainText('40');
  await tab(page, 'Unread').click();
  await expect(itemRows(page)).toHaveCount(0);
  site.serve('/feed', rss('News', numbered('New')));
  await refresh(page, '40 new items');
  await openItem(page, 'New 0.');
  await closeItem(page);
  await expect(itemRows(page).filter({ hasText: 'New 0.' })).toBeInViewport();
});

test('swipes and a pull act, and leave scrolling and long presses alone @phone', async ({ page, site }) => {
  const titles = Array.from({ length: 30 }, (_, index) => `Item ${index}`);
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('Almanac', titles)));
  const rows = itemRows(page);
  const list = page.locator('.list');

  await drag(rows.nth(0), 50, 0);
  await drag(rows.nth(1), 140, 10);
  await expect(marked(rows.nth(1), 'Unread')).toBeHidden();
  await expect(marked(rows.nth(0), 'Unread')).toBeVisible();
  await drag(rows.nth(2), -140, -10);
  await expect(marked(rows.nth(2), 'Starred')).toBeVisible();

  const holding = await touch(rows.nth(0));
  await expect(page.getByRole('menu')).toBeVisible();
  await holding.move(-140, 0);
  await holding.lift();
  await page.keyboard.press('Escape');

  site.serve('/feed', rss('Almanac', ['Fresh', ...titles]));
  await drag(rows.nth(0), 0, 60);
  // Down the list while drifting sideways, then back past its top in the same touch.
  const scrolling = await touch(rows.nth(3));
  await scrolling.move(0, -150);
  await expect.poll(() => list.evaluate(({ scrollTop }) => scrollTop)).toBeGreaterThan(50);
  await scrolling.move(-140, 0);
  await scrolling.move(0, 330);
  await scrolling.lift();
  await expect(list).toHaveJSProperty('scrollTop', 0);

  await drag(rows.nth(0), 0, 180);
  await expect(toast(page)).toHaveText('1 new item');
  await expect(rowTitles(rows).first()).toHaveText('Fresh');
  await expect(marked(rows, 'Starred')).toHaveCount(1);
  expect(site.requestsFor('/feed')).toHaveLength(2);
});

test('tracking pixels and parameters are removed, and no referrer is sent @desktop', async ({
  page,
  site,
}) => {
  const html = `<img src="${site.url}/pixel" width="1" height="1"><img src="${site.url}/pixel" style="display:none">
    <img alt="A heron" src="${site.serve('/heron', picture(80, 60))}">
    <a href="${site.serve('/more', 'More')}?page=2&utm_source=feed&fbclid=1">Read on</a>`;
  const item = { title: 'Herons', link: `${site.url}/herons?utm_campaign=x#top`, html };
  await page.goto('/settings');
  // So that the browser itself asks the publisher for the picture.
  await page.getByLabel('Pictures kept offline').selectOption('0');
  await page.getByRole('link', { name: 'Feeds' }).click();
  await subscribe(page, site.serve('/feed', rss('Almanac', [item])));
  await openItem(page, 'Herons');

  await expect(page.getByRole('article').locator('img')).toHaveJSProperty('naturalWidth', 80);
  await expect(page.getByRole('link', { name: 'Open original' })).toHaveAttribute(
    'href',
    `${site.url}/herons#top`,
  );
  const [opened] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('article').getByRole('link', { name: 'Read on' }).click(),
  ]);
  await expect(opened).toHaveURL(`${site.url}/more?page=2`);
  const referrers = ['/feed', '/heron', '/more']
    .flatMap(site.requestsFor)
    .map(({ headers }) => headers.referer);
  expect(new Set(referrers)).toEqual(new Set([undefined]));
  expect(site.requestsFor('/pixel')).toEqual([]);
});

test('a footnote stays in the article, and other links leave it @desktop', async ({ page, site }) => {
  const [other, docs] = [site.serve('/other', 'Other'), `${site.serve('/docs', 'Docs')}#install`];
  const html = `<p id="">A claim<a href="https://feeds.example/#fn1">1</a>, <a href="${other}">a source</a> and
    <a href="${docs}">its manual</a></p><h2 id="install">Install</h2>${'<p>More.</p>'.repeat(60)}<p id="fn1">The proof</p>`;
  await page.goto('/feeds');
  await subscribe(
    page,
    site.serve('/feed', rss('News', [{ title: 'Claims', link: 'https://a.example/', html }])),
  );
  await openItem(page, 'Claims');
  const link = (name: string) => page.getByRole('article').getByRole('link', { name, exact: true });
  for (const [name, address] of Object.entries({ 'a source': other, 'its manual': docs })) {
    const [opened] = await Promise.all([page.context().waitForEvent('page'), link(name).click()]);
    await expect(opened).toHaveURL(address);
  }
  await link('1').click();
  await expect(page.getByText('The proof')).toBeInViewport();
});

test('keys pressed faster than items open each act on the item that they were meant for @desktop', async ({
  page,
  site,
}) => {
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed', rss('News', ['A', 'B', 'C', 'D'])));
  await expect(itemRows(page)).toHaveCount(4);
  // In one task, so that no item has been read from the store between two of them.
  const pressAtOnce = (keys: string[]) =>
    page.evaluate((pressed) => {
      for (const key of pressed)
        document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    }, keys);
  await pressAtOnce('j s j s j m j s s'.split(' '));
  const marks = async () =>
    (await readStore(page, 'items'))
      .map(({ title, read, starred }) => `${title} ${read} ${starred}`)
      .toSorted();
  await expect.poll(marks).toEqual(['A true true', 'B true true', 'C false false', 'D true false']);
  await expect(button(page, 'Star')).toHaveAttribute('aria-pressed', 'false');

  await pressAtOnce(['k', 's', 'Escape']);
  await expect.poll(marks).toContain('C true true');
  await expect(heading(page)).toBeHidden();
});
