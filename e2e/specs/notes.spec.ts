import {
  button,
  choose,
  chooseMore,
  closeNote,
  expectSaved,
  longPress,
  noteBox,
  noteRows,
  pauseAndResume,
  rowTitles,
  startNote,
  titleBox,
  toast,
  visit,
  writeNote,
} from '../support/actions';
import { holdStore, readStore, seedNotes } from '../support/database';
import { expect, test } from '../support/test';

test.beforeEach(({ page }) => page.goto('/'));

test('Done, Back and closing the tab all keep the text, listed last edited first', async ({
  page,
  context,
}) => {
  await expect(page.getByRole('heading', { name: 'A blank book' })).toBeVisible();
  await writeNote(page, 'Left by Done', 'Its snippet');
  await startNote(page, '', '\n  Left by Back\nSecond line');
  await page.goBack();
  await expect(rowTitles(noteRows(page))).toHaveText(['Left by Back', 'Left by Done']);
  await expect(noteRows(page).first()).toContainText(/Second line\d\d:\d\d/);

  await noteRows(page).last().getByRole('link').click();
  await noteBox(page).click();
  await page.keyboard.type(' <b>grows</b>');
  await page.close();
  const reopened = await context.newPage();
  await reopened.goto('/');
  await expect(rowTitles(noteRows(reopened))).toHaveText(['Left by Done', 'Left by Back']);
  await expect(noteRows(reopened).first()).toContainText('Its snippet <b>grows</b>');
});

test('keys still queued behind another transaction survive closing the tab @desktop', async ({
  page,
  context,
}) => {
  await startNote(page, '', 'Stored');
  await holdStore(page, 'notes');
  await page.keyboard.type(' and queued');
  await expect(page.getByText('Saving…')).toBeVisible();
  await page.close();
  const reopened = await context.newPage();
  await reopened.goto('/');
  await expect(rowTitles(noteRows(reopened))).toHaveText(['Stored and queued']);
});

test('queued keys also survive when the tab is resumed before it closes @desktop', async ({
  page,
  context,
}) => {
  await startNote(page, '', 'Stored');
  await holdStore(page, 'notes');
  await page.keyboard.type(' and queued');
  await pauseAndResume(page);
  // Time for the resume's recovery of left edits, which shows no sign when it rightly does nothing.
  await page.waitForTimeout(1000);
  await page.close();
  const reopened = await context.newPage();
  await reopened.goto('/');
  await expect(rowTitles(noteRows(reopened))).toHaveText(['Stored and queued']);
});

test('a new note is one note however often it is paused, and none if left blank @phone', async ({ page }) => {
  await startNote(page, '', '');
  await pauseAndResume(page);
  await closeNote(page);
  expect(await readStore(page, 'notes')).toEqual([]);

  await startNote(page, '', 'One');
  for (const word of [' two', ' three']) {
    await pauseAndResume(page);
    await page.keyboard.type(word);
  }
  await page.reload();
  await closeNote(page);
  await expect(rowTitles(noteRows(page))).toHaveText(['One two three']);

  await noteRows(page).getByRole('link').click();
  await noteBox(page).fill(' ');
  await closeNote(page);
  await expect(noteRows(page)).toHaveCount(0);
  await button(toast(page), 'Undo').click();
  await expect(rowTitles(noteRows(page))).toHaveText(['One two three']);
});

test('"Revert changes" returns to the text as it was opened, and can be undone @desktop', async ({
  page,
}) => {
  await writeNote(page, 'Plan 😀', 'As opened');
  await noteRows(page).getByRole('link').click();
  await titleBox(page).fill('Plan 😁');
  await titleBox(page).press('Enter');
  await page.keyboard.press('End');
  await page.keyboard.type(', and more');
  await chooseMore(page, 'Revert changes');
  await expect(titleBox(page)).toHaveValue('Plan 😀');
  await expect(noteBox(page)).toHaveText('As opened');
  await button(toast(page), 'Undo').click();
  await expect(titleBox(page)).toHaveValue('Plan 😁');
  await expect(noteBox(page)).toHaveText('As opened, and more');
});

test('a row is deleted from its menu or by holding or right-clicking it, with Undo', async ({
  page,
  isMobile,
}) => {
  await writeNote(page, 'Keep', '');
  await writeNote(page, 'Drop', '');
  await choose(page, button(noteRows(page).first(), 'Actions'), 'Delete');
  await expect(rowTitles(noteRows(page))).toHaveText(['Keep']);
  await button(toast(page), 'Undo').click();
  await expect(rowTitles(noteRows(page))).toHaveText(['Drop', 'Keep']);

  const deleteItem = page.getByRole('menuitem', { name: 'Delete' });
  if (isMobile) await longPress(page, noteRows(page).first(), deleteItem);
  else await noteRows(page).first().click({ button: 'right' });
  await deleteItem.click();
  await expect(toast(page)).toContainText('Note deleted');
  await page.reload();
  await expect(rowTitles(noteRows(page))).toHaveText(['Keep']);
});

test('two tabs typing in one note at once both keep their words @desktop', async ({ page, context }) => {
  await startNote(page, 'Shared', '|');
  const other = await context.newPage();
  await other.goto(page.url());
  await noteBox(page).press('Home');
  await noteBox(other).press('End');
  await Promise.all([
    page.keyboard.type('words from the first tab'),
    other.keyboard.type('words from the second'),
  ]);
  await titleBox(page).press('End');
  await titleBox(other).press('Home');
  await Promise.all([page.keyboard.type(' note'), other.keyboard.type('Our ')]);
  await Promise.all([expectSaved(page), expectSaved(other)]);
  await other.reload();
  for (const tab of [page, other]) {
    await expect(noteBox(tab)).toHaveText('words from the first tab|words from the second');
    await expect(titleBox(tab)).toHaveValue('Our Shared note');
    await expect(rowTitles(noteRows(tab))).toHaveText(['Our Shared note']);
  }
  await expect
    .poll(async () => (await readStore(page, 'noteUpdates')).length, 'the updates are compacted')
    .toBeLessThan(50);
  await other.reload();
  await expect(noteBox(other)).toHaveText('words from the first tab|words from the second');
});

test('a full disk is shown at once, and the text stays, can be copied and is saved later @phone', async ({
  context,
  page,
  ownServer,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { url: origin } = await ownServer();
  const devtools = await context.newCDPSession(page);
  // Before the first write: Chromium goes by its last look at the quota for a while.
  await devtools.send('Storage.overrideQuotaForOrigin', { origin, quotaSize: 1 });
  await page.goto(origin);
  await button(page, 'New note').click();
  await noteBox(page).pressSequentially('Nowhere to go');
  const alert = page.getByRole('alert');
  await expect(alert).toContainText('storage is full');
  await expect(noteBox(page)).toHaveText('Nowhere to go');

  await closeNote(page);
  await button(alert, 'Copy text').click();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('Nowhere to go');
  await visit(page, '/settings');
  await Promise.all([page.waitForEvent('download'), button(page, 'Back up').click()]);
  await expect(toast(page)).toContainText('Your latest edits could not be saved, and are left out');
  await visit(page, '/notes');
  await devtools.send('Storage.overrideQuotaForOrigin', { origin });
  await expect(alert).toBeHidden();
  await page.reload();
  await noteRows(page).getByRole('link').click();
  await expect(noteBox(page)).toHaveText('Nowhere to go');
});

test('a long list keeps few rows in the page, reaches its end and keeps its place @phone', async ({
  page,
}) => {
  await button(page, 'New note').waitFor();
  await seedNotes(
    page,
    Array.from({ length: 4500 }, (_, index) => ({ title: `Note ${index}`, body: '' })),
  );
  await page.reload();
  await expect(noteRows(page).first()).toHaveAttribute('aria-setsize', '4500');
  await page.locator('.list').evaluate((list) => list.scrollTo(0, list.scrollHeight));
  const last = page.getByRole('link', { name: 'Note 4499' });
  await expect(last).toBeInViewport();
  expect(await noteRows(page).count()).toBeLessThan(30);
  await last.click();
  await closeNote(page);
  await expect(last).toBeInViewport();
  await pauseAndResume(page);
  await page.reload();
  await expect(last).toBeInViewport();
});
