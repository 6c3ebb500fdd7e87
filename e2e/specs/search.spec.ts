import AxeBuilder from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import {
  button,
  chooseMore,
  closeItem,
  closeNote,
  goTo,
  noteBox,
  refresh,
  resultRows,
  rowTitles,
  searchBox,
  startNote,
  subscribe,
  untilOfflineReady,
  writeNote,
} from '../support/actions';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

const titles = (page: Page) => rowTitles(resultRows(page));
const walks = (count: number) =>
  Array.from({ length: count }, (_, index) => ({
    title: `Walk ${index}`,
    html: '<p>Along the causeway.</p>',
    date: new Date(Date.UTC(2024, 0, 1) - index * 60_000).toUTCString(),
  }));

test('finds notes and articles offline, and Back returns to the same place @phone', async ({
  page,
  context,
  site,
}) => {
  await page.goto('/feeds');
  const hostile = {
    title: '東京の猫',
    html: '<p>A café, and &lt;img src=x onerror=alert(1)&gt; as text.</p>',
  };
  await subscribe(page, site.serve('/feed.xml', rss('Slow Lines', [hostile, ...walks(200)])));
  await goTo(page, 'Notes');
  await writeNote(page, 'Café plans', 'Smørrebrød on Friday #food');
  await untilOfflineReady(page);
  await context.setOffline(true);
  await page.reload();

  await goTo(page, 'Search');
  await expect(searchBox(page)).toBeFocused();
  await page.keyboard.type('CAF');
  await expect(titles(page)).toHaveText(['Café plans', '東京の猫']);
  await expect(resultRows(page).locator('mark')).toHaveText(['Café', 'café']);
  await expect(resultRows(page).last()).toContainText('<img src=x onerror=alert(1)>');
  await expect(page.getByText('2 results')).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await searchBox(page).fill('猫');
  await expect(resultRows(page).locator('mark')).toHaveText(['猫']);
  await searchBox(page).fill('is:nothing');
  await expect(page.getByText('“is:nothing” is not a filter')).toBeVisible();

  await button(page, 'Clear').click();
  await page.getByRole('button', { name: 'feed:' }).click();
  await button(page, 'Slow Lines').click();
  await page.keyboard.type('"the causeway"');
  await expect(searchBox(page)).toHaveValue('feed:"Slow Lines" "the causeway"');
  await expect(page.getByText('200 results')).toBeVisible();
  const list = page.locator('.list');
  await expect(page.getByRole('list', { name: 'Results' })).toHaveCSS('height', '20000px');
  await list.evaluate((element) => element.scrollTo(0, 15_000));
  await page.getByRole('link', { name: 'Walk 152' }).click();
  await expect(page).toHaveURL(/\/items\/[\w-]+\?q=/);
  await button(page, 'Next item').click();
  await expect(page.getByRole('heading', { name: 'Walk 153' })).toBeVisible();
  await closeItem(page);
  await expect(searchBox(page)).toHaveValue('feed:"Slow Lines" "the causeway"');
  await expect(list).toHaveJSProperty('scrollTop', 15_000);
  await expect(page.getByRole('link', { name: 'Walk 153' })).toBeFocused();
  expect(await resultRows(page).count()).toBeLessThan(30);

  await searchBox(page).fill('tag:food smorre');
  await page.getByRole('link', { name: 'Café plans' }).click();
  await noteBox(page).fill('Soup instead');
  await closeNote(page);
  await expect(page.getByText('Nothing found')).toBeVisible();
});

test('works by keyboard beside the open result, and follows another tab @desktop', async ({
  page,
  context,
  site,
}) => {
  await page.goto('/feeds');
  await subscribe(page, site.serve('/feed.xml', rss('Birds', ['Heron', 'Egret'])));
  await page.keyboard.press('/');
  await expect(searchBox(page)).toBeFocused();
  await page.keyboard.type('is:unread');
  await expect(resultRows(page)).toHaveCount(2);
  await searchBox(page).fill('is:unread heron');
  await expect(titles(page)).toHaveText(['Heron']);
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('article')).toContainText('The text of Heron');
  await expect(page.getByRole('navigation').locator('[aria-current]')).toHaveText('Search');
  // Now read, it keeps its place while the query stands.
  await expect(resultRows(page).getByRole('img', { name: 'Unread' })).toBeHidden();
  await expect(titles(page)).toHaveText(['Heron']);
  await page.keyboard.press('/');
  await page.keyboard.type('heron');
  await expect(page).toHaveURL(/\/search\?q=heron$/);

  const other = await context.newPage();
  await other.goto('/feeds');
  site.serve('/feed.xml', rss('Birds', ['Night heron', 'Heron', 'Egret']));
  await refresh(other, '1 new item');
  await expect(titles(page)).toHaveText(['Night heron', 'Heron']);
  await goTo(other, 'Notes');
  await startNote(other, 'Sightings', 'One heron');
  await expect(titles(page)).toHaveText(['Night heron', 'Heron', 'Sightings']);
  await other.close();

  await page.getByRole('link', { name: 'Sightings' }).click();
  await noteBox(page).fill('Two herons');
  await expect(resultRows(page).last()).toContainText('Two herons');
  await page.getByRole('button', { name: 'More' }).last().click();
  await page.getByRole('menuitem', { name: /delete|trash/i }).click();
  await expect(titles(page)).toHaveText(['Night heron', 'Heron']);
  await searchBox(page).fill('sightings');
  await button(page, 'Look in the trash').click();
  await expect(resultRows(page)).toContainText(['In the trash']);
});

test('a rebuild shows its progress, and goes on after a kill @desktop', async ({
  launchBrowser,
  server,
  site,
}) => {
  const first = await launchBrowser();
  await first.page.goto(`${server.url}/feeds`);
  await subscribe(first.page, site.serve('/feed.xml', rss('Walks', walks(2500))));
  await goTo(first.page, 'Search');
  await searchBox(first.page).fill('causeway');
  await expect(first.page.getByText('2,500 results')).toBeVisible();
  // This looks on every frame, where a locator could miss a short rebuild.
  const progressShown = first.page.waitForFunction(() =>
    document.querySelector('progress[aria-label=Indexing]'),
  );
  await chooseMore(first.page, 'Rebuild the index');
  await progressShown;
  await first.kill();

  const { page } = await launchBrowser();
  await page.goto(`${server.url}/search?q=causeway`);
  await expect(page.getByText('2,500 results')).toBeVisible();
  await expect(page.getByRole('progressbar')).toBeHidden();
});
