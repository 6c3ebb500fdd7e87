import { readFile } from 'node:fs/promises';
import type { Page } from '@playwright/test';
import {
  button,
  chooseMore,
  expectSaved,
  goTo,
  noteBox,
  pauseAndResume,
  resultRows,
  searchBox,
  subscribe,
  toast,
  untilOfflineReady,
} from '../support/actions';
import { readStore } from '../support/database';
import { recording } from '../support/media';
import { expect, test } from '../support/test';

const titles = (page: Page) => page.locator('.entries .row-title');
const row = (page: Page, name: string) => page.locator('.entries').getByRole('link', { name });
const heading = (page: Page, name: string) => page.getByRole('heading', { level: 1, name });
const sample = (name: string) => readFile(`public/samples/${name}`);
const locationSwitch = (page: Page) => page.getByRole('switch', { name: 'Send my location' });

test(
  'an item list leads through its sub-lists and back, offline too',
  { tag: '@phone' },
  async ({ page, site, context }) => {
    for (const name of ['garden.xml', 'walks.xml', 'flower.png']) site.serve(`/${name}`, await sample(name));
    await page.goto('/feeds');
    await subscribe(page, `${site.url}/garden.xml`);
    await expect(titles(page)).toHaveText(['Winter aconite', 'Witch hazel', 'Guided walks']);
    await expect(page.locator('.entries h2')).toHaveText(['In flower', 'Your visit']);
    await expect(row(page, 'Winter aconite')).toHaveAttribute('href', /wikipedia/);
    await chooseMore(page, 'Keep all sub-lists offline');
    await expect(toast(page)).toHaveText('1 sub-list on this device');

    await row(page, 'Guided walks').click();
    await expect(heading(page, 'Walks this week')).toBeVisible();
    await expect.poll(() => site.requestsFor('/walks.xml').length).toBe(2);
    await expect(page.getByRole('progressbar')).toBeHidden();
    await pauseAndResume(page);
    await expect.poll(() => site.requestsFor('/walks.xml').length).toBe(3);
    await row(page, 'What is in flower').click();
    await expect(titles(page).first()).toHaveText('Winter aconite');
    await pauseAndResume(page);
    await button(page, 'Back').click();
    await expect(heading(page, 'Walks this week')).toBeVisible();
    await page.goBack();
    await expect(heading(page, 'Sample garden')).toBeVisible();
    expect(site.requestsFor('/garden.xml')).toHaveLength(1);

    await untilOfflineReady(page);
    await expect.poll(() => readStore(page, 'pictures')).toHaveLength(1);
    await context.setOffline(true);
    await page.reload();
    await expect(page.locator('.thumbnail.is-filled')).toBeVisible();
    await row(page, 'Guided walks').click();
    await expect(titles(page).first()).toHaveText('Bark and berries');
    await expect(page.getByText('You are offline. This is the copy from')).toBeVisible();
  },
);

test(
  'coordinates go only to the list whose switch is on',
  { tag: '@phone' },
  async ({ page, site, context }) => {
    const list = (text: string, link = '') =>
      `<items version="1.0" locate="1"><item><txt1>${text}</txt1><link type="4" url="${link}"/></item></items>`;
    const url = site.handle('/near.xml', (request, response) => {
      const { search } = new URL(request.url!, site.url);
      response.end(list(`Near ${search}`, `sub.xml${search}`));
    });
    site.serve('/sub.xml', list('Below'));
    await page.goto('/feeds');
    await subscribe(page, url);
    await context.grantPermissions([]);
    await locationSwitch(page).click();
    await expect(page.getByRole('alert')).toContainText('not allowed to use your location');
    await expect(locationSwitch(page)).not.toBeChecked();

    await context.grantPermissions(['geolocation']);
    await context.setGeolocation({ latitude: 42.5, longitude: -72.25 });
    await locationSwitch(page).click();
    await expect(titles(page)).toHaveText('Near ?lat=42.5&lon=-72.25');
    await chooseMore(page, 'List options');
    await page.getByLabel('Parameter for longitude').fill('lng');
    await button(page, 'Save').click();
    await button(page, 'Refresh').click();
    await expect(titles(page)).toHaveText('Near ?lat=42.5&lng=-72.25');

    await row(page, 'Near').click();
    await expect(titles(page)).toHaveText('Below');
    await expect(locationSwitch(page)).not.toBeChecked();
    expect(site.requestsFor('/sub.xml').map((request) => request.url)).toEqual(['/sub.xml']);
    await page.goBack();
    await expect(locationSwitch(page)).toBeChecked();
    await locationSwitch(page).click();
    await expect(titles(page)).toHaveText('Near');
  },
);

test(
  'a job is marked and noted, outlasts bad refreshes, and is exported offline',
  { tag: '@phone' },
  async ({ page, site, context }) => {
    const jobs = String(await sample('jobs.xml'));
    await page.goto('/feeds');
    await subscribe(page, site.serve('/jobs.xml', jobs));
    await button(page, 'OPEN 1').click();
    await expect(titles(page)).toHaveText(['Example Bakery']);
    await row(page, 'Example Bakery').click();
    await expect(page.getByRole('link', { name: '+1 413 555 0142' })).toHaveAttribute(
      'href',
      'tel:+14135550142',
    );
    await button(page, 'Mark as done').click();
    await expect(page.getByRole('link', { name: 'Mail', exact: true })).toHaveAttribute(
      'href',
      /Status%3A%20CLOSED.*Zip%3A%2001002/,
    );
    await button(page, 'Write a note').click();
    await noteBox(page).press('Control+End');
    await page.keyboard.insertText('Thermostat replaced');
    await expectSaved(page);
    await page.goBack();
    await button(page, 'Back').click();
    await button(page, 'All 2').click();

    for (const [body, status, cause] of [
      ['', 500, 'HTTP 500'],
      ['<html><form>Sign in</form></html>', 200, 'asks for a login'],
      ['<result success="false"><error>Stocktaking</error></result>', 200, 'Stocktaking'],
      [jobs.slice(0, -200), 200, 'cut off'],
    ] as const) {
      site.serve('/jobs.xml', body, { status });
      await button(page, 'Refresh').click();
      await expect(page.getByRole('alert')).toContainText(cause);
      await expect(titles(page)).toHaveCount(2);
    }
    site.handle('/jobs.xml', (_, response) => void response.writeHead(200).write('<joblist>'));
    await button(page, 'Refresh').click();
    await expect(page.getByRole('progressbar', { name: 'Download' })).toBeVisible();
    await button(page, 'Cancel').click();
    await expect(page.getByRole('progressbar')).toBeHidden();

    const added = '<job><id>99</id><status>OPEN</status><customer>Forge</customer></job><job>';
    site.serve('/jobs.xml', jobs.replace('<job>', added).replace('Example Bakery', 'Corner Bakery'));
    await button(page, 'Refresh').click();
    await expect(titles(page)).toHaveText(['Forge', 'Corner Bakery', 'Example Laundry']);
    await untilOfflineReady(page);
    await context.setOffline(true);
    await page.reload();
    const [download] = await Promise.all([page.waitForEvent('download'), chooseMore(page, 'Export as XML')]);
    expect(await readFile(await download.path(), 'utf8')).toMatch(/<id>101<\/id>\s*<status>CLOSED</);

    await goTo(page, 'Search');
    await searchBox(page).fill('lower deck');
    await resultRows(page).getByRole('link').click();
    await expect(button(page, 'Reopen')).toBeVisible();
    await button(page, 'Open the note').click();
    await expect(noteBox(page)).toContainText('Thermostat replaced');
  },
);

test('a list is opened from a file, and its fields are chosen', { tag: '@desktop' }, async ({ page }) => {
  await page.goto('/feeds');
  await button(page, 'Add feed').click();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Open a file').click(),
  ]);
  await chooser.setFiles('public/samples/deals.xml');
  await expect(titles(page)).toHaveText(['Aconite tubers, bag of 25', 'Bulb planter']);
  await chooseMore(page, 'List options');
  await page.getByLabel('Heading of each record').selectOption('Location');
  await button(page, 'Save').click();
  await expect(titles(page)).toHaveText(['Amherst, MA', 'Hadley, MA']);
  await page.keyboard.press('j');
  await expect(page.getByRole('article').getByRole('heading', { level: 1 })).toHaveText('Amherst, MA');

  await page.locator('.prose').getByText('$14.00').selectText();
  await button(page, 'Clip to note').click();
  await button(page.getByRole('dialog'), 'New note').click();
  await expect(page.locator('mark')).toHaveText('$14.00');
  const underOldId = await row(page, 'Amherst, MA').getAttribute('href');
  await page.keyboard.press('Escape');
  await chooseMore(page, 'List options');
  await page.getByLabel('Field that identifies a record').selectOption('Title');
  await button(page, 'Save').click();
  await expect(row(page, 'Amherst, MA')).not.toHaveAttribute('href', underOldId!);
  await row(page, 'Amherst, MA').click();
  await expect(page.locator('mark')).toHaveText('$14.00');
});

test(
  'a search feed cancels the search before, keeps its results, and can be subscribed to',
  { tag: '@phone' },
  async ({ page, site, context }) => {
    const talk = site.serve('/talk.wav', recording(1), { headers: { 'content-type': 'audio/wav' } });
    let isSlowCancelled = false;
    site.handle('/search', (request, response) => {
      const terms = new URL(request.url!, site.url).searchParams.get('q');
      if (terms === 'slow') return void response.on('close', () => (isSlowCancelled = true));
      response.end(`<feed><title>Talks</title><entry><id>${terms}</id><link rel="enclosure" type="audio/wav" href="${talk}"/>
      <media:group><media:title>On ${terms}</media:title><media:description>A talk</media:description></media:group></entry></feed>`);
    });
    const search = async (terms: string) => {
      await searchBox(page).fill(terms);
      await searchBox(page).press('Enter');
    };
    await page.goto('/feeds');
    await subscribe(page, `${site.url}/search?q={searchTerms}`);
    await search('slow');
    await expect.poll(() => site.requestsFor('/search').length).toBe(1);
    await search('moss & ferns');
    await expect(row(page, 'On moss & ferns')).toContainText('A talk');
    await expect.poll(() => isSlowCancelled).toBe(true);
    await row(page, 'On moss').click();
    await page.getByRole('button', { name: /^Download/ }).click();
    await expect(page.getByRole('button', { name: /^Remove/ })).toBeVisible();
    await button(page, 'Back').click();

    await untilOfflineReady(page);
    await context.setOffline(true);
    await page.reload();
    await expect(searchBox(page)).toHaveValue('moss & ferns');
    await expect(titles(page)).toHaveText('On moss & ferns');
    await context.setOffline(false);
    await button(page, 'Subscribe to this search').click();
    await expect(heading(page, 'moss & ferns')).toBeVisible();
    await expect(button(page, 'Unread 1')).toBeVisible();
  },
);
