import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';
import { fillLibrary } from '../pictures/library';
import {
  button,
  chooseMore,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  openItem,
  openNote,
} from '../support/actions';
import { expect, test } from '../support/test';

async function violationsOn(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id}: ${target.join()}`));
}

test('axe finds nothing on any screen, in light on a phone and in dark on a desktop', async ({
  page,
  site,
  isMobile,
}) => {
  test.slow();
  await page.emulateMedia({ colorScheme: isMobile ? 'light' : 'dark', reducedMotion: 'reduce' });
  const check = async (screen: string) => expect.soft(await violationsOn(page), screen).toEqual([]);
  const visit = async (path: string, text: string | RegExp) => {
    await page.evaluate((address) => {
      history.pushState(null, '', address);
      dispatchEvent(new PopStateEvent('popstate'));
    }, path);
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
  await visit('/tasks', 'Oil the chain');
  await visit('/activity', 'Bicycle');
  await visit('/search?q=train', /results?/);
  await visit('/feeds/subscriptions', 'Slow Lines');
  await visit('/feeds/problems', 'Every feed is working');
  await visit('/feeds/rules', 'No rules yet');
  await visit('/share', 'Nothing is waiting');
  await visit('/join', 'Sync this device');
  await visit('/nowhere', 'There is no such page');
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
  await visit('/settings', 'Version');
  await button(page, 'Turn on sync').click();
  await page.getByRole('textbox', { name: 'Pairing link' }).waitFor();
  await check('pairing');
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
    await expect(page.getByRole('heading', { name: 'Notes', level: 1 })).toBeFocused();
  }
  for (const key of ['Tab', 'Tab', 'Tab', 'ArrowDown', 'Tab', 'Enter', 'End', 'Enter'])
    await keyboard.press(key);
  await expect(noteRows(page)).toHaveText([/Second/]);
  await expect(page.locator('.toast')).toBeVisible();
  await keyboard.press('z');
  await expect(noteRows(page)).toHaveCount(2);
  await keyboard.press('2');
  await expect(page.getByRole('heading', { name: 'Tasks', level: 1 })).toBeFocused();
});
