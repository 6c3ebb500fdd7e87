import { readFileSync } from 'node:fs';
import { AxeBuilder } from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import { fillLibrary } from '../pictures/library';
import {
  button,
  choose,
  chooseMore,
  closeNote,
  goTo,
  importFiles,
  itemRows,
  noteBox,
  noteRows,
  openItem,
  openNote,
  searchBox,
  startNote,
  submitAddress,
  subscribe,
  visit,
  writeNote,
} from '../support/actions';
import { putRecords } from '../support/database';
import { rss } from '../support/feed-xml';
import { enclosure, recording } from '../support/media';
import { expect, test } from '../support/test';

async function violationsOn(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join()}`));
}

/** Runs in the page. Finds text that runs off the side of the screen where nothing scrolls or abridges it. */
function cutOffText() {
  return [...document.querySelectorAll('h1, h2, p, label, dd, .button, .input')]
    .filter((element) => !element.closest('.one-line, .two-lines, .visually-hidden'))
    .filter((element) => {
      const { left, right } = element.getBoundingClientRect();
      const end = element.matches('.input') ? right : Math.max(right, left + element.scrollWidth);
      return left < 0 || end > document.documentElement.clientWidth + 1;
    })
    .map((element) => `cut off: ${element.textContent}`);
}

test('axe finds nothing on any screen, in light on a phone and in dark on a desktop', async ({
  page,
  site,
  isMobile,
}) => {
  test.slow();
  await page.emulateMedia({ colorScheme: isMobile ? 'light' : 'dark', reducedMotion: 'reduce' });
  const check = async (screen: string) => expect.soft(await violationsOn(page), screen).toEqual([]);
  const checkAt = async (path: string, text: string | RegExp) => {
    await visit(page, path);
    await page.getByRole('main').getByText(text).first().waitFor();
    await check(path);
  };
  await fillLibrary(page, site);
  await page.goto('/notes');
  await noteRows(page).first().getByRole('link').waitFor();
  await check('notes');
  await openNote(page, 'Bicycle');
  await noteBox(page).fill(
    '## Jobs\n- [ ] Oil the **chain** #bike\n- [x] See [[Allotment plan]]\n\n| a | b |\n|-|-|\n| 1 | 2 |\n',
  );
  await check('editor');
  await button(page, 'Reading view').click();
  await check('reading view');
  await chooseMore(page, 'History');
  await page.locator('ins').first().waitFor();
  await check('history');
  await checkAt('/tasks', 'Oil the chain');
  await checkAt('/activity', 'Bicycle');
  await checkAt('/search?q=train', /results?/);
  await checkAt('/feeds/subscriptions', 'Slow Lines');
  await checkAt('/feeds/problems', 'Every feed is working');
  await checkAt('/feeds/rules', 'No rules yet');
  await checkAt('/share', 'Nothing is waiting');
  await checkAt('/join', 'Sync this device');
  await checkAt('/nowhere', 'There is no such page');
  await goTo(page, 'Feeds');
  await itemRows(page).first().getByRole('link').waitFor();
  await check('feeds');
  await button(page, 'Add feed').click();
  await check('a dialog');
  await page.keyboard.press('Escape');
  await button(page, 'More').click();
  await check('a menu');
  await page.keyboard.press('Escape');
  await openItem(page, 'The case for the stopping train');
  await check('reader');
  await checkAt('/settings', 'Version');
  await button(page, 'Turn on sync').click();
  await page.getByRole('textbox', { name: 'Pairing link' }).waitFor();
  await check('pairing');
});

test('axe finds nothing in lists, reports, errors and sync, and large text stays on a small screen @phone', async ({
  page,
  site,
  context,
}) => {
  test.slow();
  await page.setViewportSize({ width: 360, height: 640 });
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  const devtools = await context.newCDPSession(page);
  await devtools.send('Page.setFontSizes', { fontSizes: { standard: 32 } });
  const check = async (screen: string, shown: Locator) => {
    await shown.first().waitFor();
    expect.soft([...(await violationsOn(page)), ...(await page.evaluate(cutOffText))], screen).toEqual([]);
  };
  const [alert, dialog] = [page.getByRole('alert'), page.getByRole('dialog')];
  const entry = (name: string) => page.locator('.entries').getByRole('link', { name });

  await page.goto('/feeds');
  await submitAddress(page, `${site.url}/none`);
  await check('a refused address', alert);
  await expect(button(page, 'Subscribe')).toBeFocused();
  await page.keyboard.press('Escape');
  await subscribe(page, new URL('/samples/garden.xml', page.url()).href);
  await check('an item list', entry('Guided walks'));
  await entry('Guided walks').click();
  await check('a sub-list', page.getByRole('switch'));
  await subscribe(page, site.serve('/jobs.xml', readFileSync('public/samples/jobs.xml')));
  site.serve('/jobs.xml', '', { status: 500 });
  await button(page, 'Refresh').click();
  await check('a record list that failed to refresh', alert);
  await chooseMore(page, 'List options');
  await check('list options', dialog);
  await page.keyboard.press('Escape');
  await entry('Example Bakery').click();
  await check('a record', button(page, 'Mark as done'));
  await visit(page, '/feeds/problems');
  await check('failing feeds', button(page, 'Unsubscribe'));

  await visit(page, '/feeds/rules');
  await button(page, 'Add rule').click();
  await page.getByLabel('Any of these words').fill('advert');
  await check('a new rule', dialog);
  await button(page, 'Save').click();
  await check('rules, and a toast', button(page, 'Delete rule'));
  await goTo(page, 'Feeds');
  const talk = enclosure(site.serve('/talk.wav', recording(1)), 'audio/wav');
  site.serve('/search', rss('Talks', [{ title: 'On moss', extra: talk }]));
  await subscribe(page, `${site.url}/search?q={searchTerms}`);
  await searchBox(page).fill('moss');
  await searchBox(page).press('Enter');
  await check('a search feed', entry('On moss'));
  await entry('On moss').press('Enter');
  await check('a recording', button(page, 'Download'));

  await visit(page, '/settings');
  await importFiles(page, {
    'Rome.md': '![[missing.gif]]',
    'feeds.opml': '<opml><body><outline text="Old" xmlUrl="ftp://old"/></body></opml>',
    'backup.zip': readFileSync('e2e/fixtures/stored/backup-1.zip'),
  });
  await check('the reports of notes, OPML and a backup', page.getByText('Backup restored'));
  await button(page, 'Turn on sync').click();
  await choose(page, button(page, 'Sync options'), 'Delete the server’s copy');
  await check('a confirmation', dialog);
  await page.keyboard.press('Escape');
  await button(page, 'Show').click();
  const dialogHeading = dialog.getByRole('heading', { name: 'Keyboard shortcuts' });
  await expect(dialogHeading).toBeFocused();
  await expect(dialogHeading).toBeInViewport({ ratio: 1 });
  await check('shortcuts', dialog);
  await visit(page, '/join');
  await button(page, 'Join').click();
  await check('a refused pairing link', alert);
  await putRecords(page, 'shares', [{ title: 'A long read', text: site.url, url: '', files: [] }]);
  await visit(page, '/share');
  await check('a share', button(page, 'Read later'));
  await goTo(page, 'Notes');
  await choose(page, button(page, 'Actions').first(), 'Select');
  await check('a selection', button(page, 'Select all'));
  await visit(page, '/notes/none');
  await check('a missing note', page.getByText('This note is not here'));
  await page.goto('/repair.html');
  await check('the repair page', button(page, 'Repair'));
});

test('a note is written, found again and deleted by keyboard alone @desktop', async ({ page }) => {
  const { keyboard } = page;
  await page.goto('/');
  await button(page, 'New note').waitFor();
  for (const text of ['First', 'Second']) {
    await keyboard.press('n');
    await expect(noteBox(page)).toBeFocused();
    await keyboard.type(text);
    await keyboard.press('Escape');
    await expect(page.locator('.list-pane :focus')).toHaveCount(1);
  }
  await expect(noteRows(page)).toHaveText([/Second/, /First/]);
  const first = noteRows(page).last().getByRole('link');
  await noteRows(page).first().getByRole('link').press('ArrowDown');
  await keyboard.press('Enter');
  await expect(page.locator('.detail-pane :focus')).toHaveCount(1);
  await keyboard.press('Escape');
  await expect(first).toBeFocused();
  for (const key of ['Tab', 'Enter', 'End', 'Enter']) await keyboard.press(key);
  await expect(noteRows(page)).toHaveText([/Second/]);
  await expect(page.locator('.toast')).toBeVisible();
  await keyboard.press('z');
  await expect(noteRows(page)).toHaveCount(2);
  await keyboard.press('2');
  await expect(page.getByRole('heading', { name: 'Tasks', level: 1 })).toBeFocused();
  await keyboard.press('1');
  await button(page, 'Actions').last().press('Enter');
  await keyboard.press('Enter');
  await expect(noteRows(page).last().getByRole('checkbox')).toBeFocused();
});

test('when a control removes itself, focus goes to what is next to it @desktop', async ({ page }) => {
  const { keyboard } = page;
  const tagBox = page.getByRole('combobox', { name: 'Add tag' });
  await page.goto('/');
  await writeNote(page, 'Stays', '');
  await startNote(page, 'Goes', '');
  for (const tag of ['one', 'two']) {
    await tagBox.fill(tag);
    await keyboard.press('Enter');
  }
  for (const key of ['Shift+Tab', 'Shift+Tab', 'Enter']) await keyboard.press(key);
  await expect(page.locator('.tag-field .chip:focus')).toHaveText('#two');
  await keyboard.press('Enter');
  await expect(tagBox).toBeFocused();
  await closeNote(page);

  await button(noteRows(page).first(), 'Actions').press('Enter');
  for (const key of ['End', 'Enter']) await keyboard.press(key);
  await expect(noteRows(page)).toHaveText([/Stays/]);
  await expect(noteRows(page).getByRole('link')).toBeFocused();
  await button(page, 'Undo').press('Enter');
  await expect(noteRows(page).last().getByRole('link', { name: 'Stays' })).toBeFocused();
});

test('focus follows to screens that load late, and motion stops when asked @desktop', async ({
  page,
  site,
}) => {
  const heading = (name: string) => page.getByRole('heading', { name, level: 1 });
  const link = (name: string) => page.getByRole('main').getByRole('link', { name });
  await page.goto('/feeds');
  await subscribe(page, new URL('/samples/garden.xml', page.url()).href);
  await link('Guided walks').press('Enter');
  await expect(heading('Walks this week')).toBeFocused();
  await link('The glasshouses').press('Enter');
  await expect(heading('The glasshouses')).toBeFocused();
  await page.keyboard.press('k');
  await expect(heading('Bark and berries')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(link('Bark and berries')).toBeFocused();

  await subscribe(page, site.serve('/feed', rss('News', ['Tides'])));
  site.handle('/feed', () => {});
  await button(page, 'Refresh').click();
  const animations = () => page.evaluate(() => document.getAnimations().length);
  await expect(page.getByRole('progressbar')).toBeVisible();
  expect(await animations()).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await button(page, 'More').click();
  await expect(page.getByRole('menu')).toBeVisible();
  expect(await animations()).toBe(0);
  await page.keyboard.press('Escape');
  await expect(button(page, 'More')).toBeFocused();

  await page.keyboard.press('n');
  await expect(noteBox(page)).toBeFocused();
  await chooseMore(page, 'History');
  await expect(heading('History')).toBeFocused();
});
