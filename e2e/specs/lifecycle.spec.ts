import { join } from 'node:path';
import { button, itemRows, pauseAndResume, rowTitles, subscribe } from '../support/actions';
import { spawnChromium } from '../support/chromium';
import { connectDevtools } from '../support/devtools';
import { rss } from '../support/feed-xml';
import { expect, test } from '../support/test';

const EDITOR_TEXT = `document.querySelector('[aria-label=Note]')?.innerText`;
const SAVE_STATE = `document.querySelector('.save-state').textContent`;
/** Each turn waits for every transaction begun before it, so the app's short chains of them run out. */
const UNTIL_STORE_IS_IDLE = `(async () => {
  const event = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));
  const database = (await event(indexedDB.open('commonplace'), 'success')).target.result;
  for (let turn = 0; turn < 50; turn++) {
    await event(database.transaction([...database.objectStoreNames], 'readwrite'), 'complete');
  }
  database.close();
})()`;

test('trusted hide, freeze and resume events save the note and catch up afterwards @phone', async ({
  server,
  scratch,
}) => {
  const browser = await spawnChromium(join(scratch, 'profile'));
  try {
    const devtools = await connectDevtools(browser.socketUrl);
    const first = await devtools.openTab(`${server.url}/notes/new`);
    await expect.poll(() => first.evaluate('document.activeElement?.ariaLabel')).toBe('Note');
    await first.evaluate(`
      window.seen = [];
      for (const type of ['visibilitychange', 'freeze', 'resume']) {
        document.addEventListener(type, (event) => event.isTrusted && seen.push(type + ':' + document.visibilityState));
      }`);
    const noteUrl = String(await first.evaluate('location.href'));
    await first.send('Input.insertText', { text: 'Before the freeze.' });

    const second = await devtools.openTab('about:blank');
    await expect.poll(() => first.evaluate('document.visibilityState')).toBe('hidden');
    // A browser freezes a page well after hiding it, when what the pause began has ended.
    await first.evaluate(UNTIL_STORE_IS_IDLE);
    await first.send('Page.setWebLifecycleState', { state: 'frozen' });
    await second.send('Page.navigate', { url: `${server.url}/?launch` });
    await expect.poll(() => second.evaluate(EDITOR_TEXT)).toBe('Before the freeze.');
    expect(await second.evaluate('location.href')).toBe(noteUrl);
    await second.send('Input.insertText', { text: ' While frozen.' });
    await expect.poll(() => second.evaluate(SAVE_STATE)).toBe('Saved');

    await first.send('Page.setWebLifecycleState', { state: 'active' });
    await first.send('Page.bringToFront');
    await expect.poll(() => first.evaluate(EDITOR_TEXT)).toBe('Before the freeze. While frozen.');
    expect(await first.evaluate('seen')).toEqual([
      'visibilitychange:hidden',
      'freeze:hidden',
      'resume:hidden',
      'visibilitychange:visible',
    ]);

    await first.send('Input.insertText', { text: ' After.' });
    await expect.poll(() => first.evaluate(SAVE_STATE)).toBe('Saved');
    await second.send('Page.bringToFront');
    await expect.poll(() => second.evaluate(EDITOR_TEXT)).toContain(' After.');
  } finally {
    await browser.kill();
  }
});

test('feeds refresh at launch and on resume, but only when due @phone', async ({ page, site }) => {
  const publish = (...titles: string[]) => site.serve('/feed', rss('News', titles));
  const anHour = 3_600_000;
  await page.goto('/feeds');
  await subscribe(page, publish('One'));
  publish('Two', 'One');
  await pauseAndResume(page);
  await page.reload();
  await expect(button(page, 'Unread 1')).toBeVisible();

  await page.clock.setSystemTime(Date.now() + anHour);
  await pauseAndResume(page);
  await expect(rowTitles(itemRows(page))).toHaveText(['Two', 'One']);
  publish('Three', 'Two', 'One');
  await page.clock.setSystemTime(Date.now() + 2 * anHour);
  await page.reload();
  await expect(rowTitles(itemRows(page))).toHaveText(['Three', 'Two', 'One']);
  expect(site.requestsFor('/feed')).toHaveLength(3);
});
