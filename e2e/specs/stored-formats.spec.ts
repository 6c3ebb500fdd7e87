import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { migrations } from '../../src/store/migrations';
import { BACKUP_VERSION } from '../../src/transfer/backup/format';
import { dumpDatabase, loadDatabase, type Dump } from '../fixtures/database-dump';
import { expectLibrary, STORED, withoutRelay } from '../fixtures/library';
import { button, goTo, writeNote } from '../support/actions';
import { expect, test } from '../support/test';

const versionsUpTo = (latest: number) => Array.from({ length: latest }, (_, index) => index + 1);
const layoutOf = ({ stores }: Dump) => stores.map(({ records: _records, ...layout }) => layout);

test.use({ serviceWorkers: 'block' });
test.beforeEach(({ page }) => withoutRelay(page));

for (const version of versionsUpTo(migrations.length)) {
  test(`a database of version ${version} opens whole, and can be written to @desktop`, async ({
    page,
    browser,
    baseURL,
  }) => {
    await page.goto('/manifest.webmanifest');
    await loadDatabase(page, readFileSync(new URL(`database-${version}.json`, STORED), 'utf8'));
    await page.goto('/notes');

    const fresh = await browser.newPage({ baseURL, serviceWorkers: 'block' });
    await fresh.goto('/notes');
    for (const tab of [page, fresh]) await expect(button(tab, 'New note').first()).toBeVisible();
    expect(layoutOf(await dumpDatabase(page)), 'A released migration must not change').toEqual(
      layoutOf(await dumpDatabase(fresh)),
    );
    await fresh.close();

    await expectLibrary(page);
    await goTo(page, 'Notes');
    await writeNote(page, 'Later', 'Written since');
  });
}

for (const version of versionsUpTo(BACKUP_VERSION)) {
  test(`a backup of version ${version} restores whole @desktop`, async ({ page }) => {
    await page.goto('/settings');
    await page
      .getByLabel('Import', { exact: true })
      .setInputFiles(fileURLToPath(new URL(`backup-${version}.zip`, STORED)));
    await expect(page.getByText('Backup restored')).toBeVisible();
    await expectLibrary(page);
  });
}
