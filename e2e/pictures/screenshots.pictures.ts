import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { noteRows, openItem } from '../support/actions';
import { PROJECT_ROOT } from '../support/app-server';
import { test } from '../support/test';
import { fillLibrary } from './library';

const save = (page: Page, path: string) =>
  page.screenshot({ path: join(PROJECT_ROOT, path), animations: 'disabled' });

test.describe(() => {
  // The manifest states these pictures' sizes.
  test.use({ viewport: { width: 412, height: 839 }, deviceScaleFactor: 2 });

  test('phone @phone', async ({ page, site }) => {
    await fillLibrary(page, site);
    await page.goto('/notes');
    await noteRows(page).first().getByRole('link').waitFor();
    await save(page, 'public/screenshots/phone-notes.png');
    await page.emulateMedia({ colorScheme: 'dark' });
    await page.goto('/feeds');
    await openItem(page, 'The case for the stopping train');
    await save(page, 'public/screenshots/phone-reader.png');
  });
});

test('desktop @desktop', async ({ page, site }) => {
  await fillLibrary(page, site);
  await page.goto('/feeds');
  await openItem(page, 'The case for the stopping train');
  await page.mouse.move(0, 0);
  await save(page, 'public/screenshots/desktop.png');
});
