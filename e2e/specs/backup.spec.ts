import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { strFromU8, unzipSync } from 'fflate';
import {
  button,
  chooseMore,
  closeNote,
  goTo,
  noteBox,
  noteRows,
  pauseAndResume,
  rowTitles,
  startNote,
  writeNote,
} from '../support/actions';
import { readStore } from '../support/database';
import { picture } from '../support/media';
import { expect, test } from '../support/test';

const DAY = 86_400_000;

async function download(page: Page, start: () => Promise<void>) {
  const [saved] = await Promise.all([page.waitForEvent('download'), start()]);
  return {
    name: saved.suggestedFilename(),
    buffer: readFileSync(await saved.path()),
    mimeType: 'application/zip',
  };
}

test('one note, and then all, are exported as Markdown @desktop', async ({ page }) => {
  await page.goto('/');
  await startNote(page, 'Q: why?', 'Because');
  const single = await download(page, () => chooseMore(page, 'Export as Markdown'));
  expect(single.name).toBe('Q why.md');
  expect(single.buffer.toString()).toMatch(
    /^---\ntitle: "Q: why\?"\ncreated: .+\nupdated: .+\n---\nBecause$/,
  );
  await closeNote(page);

  await startNote(page, '旅', 'See [[Q: why?]]');
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Attach a file').click(),
  ]);
  await chooser.setFiles({ name: 'a view.bmp', mimeType: 'image/bmp', buffer: picture(8, 4) });
  await expect(noteBox(page).getByRole('img')).toBeVisible();
  const zipped = await download(page, () => chooseMore(page, 'Export as Markdown'));
  expect(Object.keys(unzipSync(zipped.buffer))).toEqual(['attachments/a view.bmp', '旅.md']);

  await goTo(page, 'Settings');
  const files = unzipSync((await download(page, () => button(page, 'Export notes').click())).buffer);
  expect(Object.keys(files).toSorted()).toEqual(['Q why.md', 'attachments/a view.bmp', '旅.md']);
  expect(Buffer.from(files['attachments/a view.bmp']!)).toEqual(picture(8, 4));
  expect(strFromU8(files['旅.md']!)).toMatch(
    /See \[\[Q why\|Q: why\?\]\]\s+!\[a view.bmp\]\(attachments\/a%20view.bmp\)/,
  );
});

test('the reminder leads to a backup, which brings back an evicted library @phone', async ({
  page,
  context,
  baseURL,
}) => {
  const reminder = page.getByText('Your library is only in this browser');
  const eviction = page.getByText('This browser has cleared your library');
  const devtools = await context.newCDPSession(page);
  const clear = async (storageTypes: string) => {
    await page.goto('/healthz');
    await devtools.send('Storage.clearDataForOrigin', { origin: new URL(baseURL!).origin, storageTypes });
    await page.goto('/notes');
  };
  const storedTimes = async () => (await readStore(page, 'settings')).filter((value) => value > Date.now());

  await page.goto('/');
  await writeNote(page, 'Precious', 'Kept nowhere else');
  await expect.poll(storedTimes).toHaveLength(1);
  await expect(reminder).toBeHidden();
  await page.clock.setSystemTime(Date.now() + 4 * DAY);
  await pauseAndResume(page);
  await expect(reminder).toBeVisible();
  const backup = await download(page, () => button(page, 'Make a backup').click());
  expect(backup.name).toMatch(/^commonplace-backup-\d{4}-\d\d-\d\d\.zip$/);
  await expect(reminder).toBeHidden();

  await clear('indexeddb');
  await expect(eviction).toBeVisible();
  const [chooser] = await Promise.all([
    page.waitForEvent('filechooser'),
    button(page, 'Restore a backup').click(),
  ]);
  await chooser.setFiles(backup);
  await expect(page.getByRole('dialog')).toContainText('Backup restored');
  await page.keyboard.press('Escape');
  await expect(rowTitles(noteRows(page))).toHaveText(['Precious']);
  await expect(eviction).toBeHidden();

  await clear('indexeddb,local_storage,cache_storage,service_workers,file_systems,storage_buckets');
  await expect(eviction).toBeVisible();
  await button(page, 'Dismiss').click();
  await expect(eviction).toBeHidden();
  expect(await context.cookies()).toEqual([]);
});
