import { cp, readdir, truncate, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import {
  button,
  expectSaved,
  goTo,
  itemRows,
  noteBox,
  noteRows,
  pauseAndResume,
  rowTitles,
  startNote,
  untilOfflineReady,
  writeNote,
} from '../support/actions';
import { copyOfDist } from '../support/next-release';
import { expect, test } from '../support/test';

// In order and in one worker, which builds the next release once.
test.describe.configure({ mode: 'default' });

const entryScript = () => document.querySelector<HTMLScriptElement>('script[type=module]')!.src;
const takeUpdate = (page: Page) => Promise.all([page.waitForEvent('load'), button(page, 'Update').click()]);

/** Looks for an update, and resolves with how installing it ended. */
function tryUpdate(page: Page) {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing!;
    return new Promise((resolve) => worker.addEventListener('statechange', () => resolve(worker.state)));
  });
}

test('an update is offered, taken without losing an edit, and leaves another tab working @desktop', async ({
  page,
  context,
  scratch,
  ownServer,
  nextRelease,
}) => {
  const host = await copyOfDist(scratch);
  const server = await ownServer(host);
  await page.goto(server.url);
  await untilOfflineReady(page);
  await startNote(page, '', 'Typed in the old version');
  const other = await context.newPage();
  await other.goto(page.url());
  const oldEntry = await page.evaluate(entryScript);
  const oldFiles = await readdir(join(host.app, 'assets'));

  await host.deploy(nextRelease);
  await pauseAndResume(page);
  await expect(page.getByText('A new version is ready.')).toBeVisible();
  expect(await page.evaluate(entryScript)).toBe(oldEntry);
  await noteBox(page).pressSequentially(', to the last key');
  await takeUpdate(page);
  expect(await page.evaluate(entryScript)).not.toBe(oldEntry);
  await expect(noteBox(page)).toHaveText('Typed in the old version, to the last key');

  await server.stop();
  expect(await other.evaluate(entryScript)).toBe(oldEntry);
  await noteBox(other).press('End');
  await other.keyboard.type(', and after');
  await expectSaved(other);
  await expect(noteBox(page)).toHaveText('Typed in the old version, to the last key, and after');
  const statuses = await other.evaluate(
    (files) => Promise.all(files.map(async (file) => (await fetch(`assets/${file}`)).status)),
    oldFiles,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));
  await goTo(other, 'Feeds');
  await button(other, 'Try the guide feed').click();
  await expect(itemRows(other).first()).toContainText('Welcome');
  await takeUpdate(other);
  expect(await other.evaluate(entryScript)).toBe(await page.evaluate(entryScript));
});

test('a deploy that is half there is refused, and an upgrade blocked by an old tab says so and goes on @desktop', async ({
  page,
  context,
  scratch,
  ownServer,
  nextRelease,
}) => {
  const host = await copyOfDist(scratch);
  const server = await ownServer(host);
  await page.goto(server.url);
  await untilOfflineReady(page);
  await writeNote(page, 'From before', '');
  const script = (await readdir(join(nextRelease, 'assets'))).find((name) => name.startsWith('NoteEditor'))!;
  const halfDeploys = [
    () => cp(join(nextRelease, 'sw.js'), join(host.app, 'sw.js')),
    () => cp(join(nextRelease, 'assets'), join(host.app, 'assets'), { recursive: true }),
    () => host.deploy(nextRelease).then(() => truncate(join(host.app, 'index.html'), 20_000)),
    () => host.deploy(nextRelease).then(() => writeFile(join(host.app, 'assets', script), 'import "cut off')),
  ];
  for (const halfDeploy of halfDeploys) {
    await halfDeploy();
    // What an earlier attempt stored would not be fetched again.
    await page.evaluate(
      async (file) => (await caches.open((await caches.keys())[0]!)).delete(`assets/${file}`),
      script,
    );
    expect(await tryUpdate(page)).toBe('redundant');
  }
  await expect(page.getByText('A new version is ready.')).toBeHidden();

  // A tab that is frozen or hung never answers `versionchange`, and neither does this connection.
  const stuck = await context.newPage();
  await stuck.goto(`${server.url}/healthz`);
  await stuck.evaluate(
    () =>
      new Promise((resolve) =>
        Object.assign(window, { held: indexedDB.open('commonplace') }).held.addEventListener('success', () =>
          resolve(0),
        ),
      ),
  );
  await host.deploy(nextRelease);
  await pauseAndResume(page);
  await takeUpdate(page);
  await expect(page.getByText('close it, and this one will carry on')).toBeVisible();
  await stuck.close();
  await expect(rowTitles(noteRows(page))).toHaveText(['From before']);
});

test('refreshing in the background passes to the new version, and a repair starts it afresh @desktop', async ({
  launchBrowser,
  scratch,
  ownServer,
  nextRelease,
}) => {
  const host = await copyOfDist(scratch);
  const server = await ownServer(host);
  const { page } = await launchBrowser();
  const devtools = await page.context().newCDPSession(page);
  const permission = { name: 'periodic-background-sync' };
  await devtools.send('Browser.setPermission', { origin: server.url, permission, setting: 'granted' });
  /** The scripts that the browser would wake. */
  const woken = () =>
    page.evaluate<string[]>(`navigator.serviceWorker.getRegistrations().then(async (all) => {
      const tags = await Promise.all(all.map((each) => (each.active ? each.periodicSync.getTags() : [])));
      return all.filter((_, index) => tags[index].length > 0).map((each) => each.active.scriptURL.split('/').pop());
    })`);
  const errandsIn = async (app: string) =>
    (await readdir(join(app, 'assets'))).filter((name) => name.startsWith('errands-'));

  await page.goto(server.url);
  await untilOfflineReady(page);
  const first = await errandsIn(host.app);
  await expect.poll(woken).toEqual(first);
  // As the first releases did.
  await page.evaluate(
    `navigator.serviceWorker.ready.then((own) => own.periodicSync.register('refresh-feeds'))`,
  );

  await host.deploy(nextRelease);
  await pauseAndResume(page);
  await takeUpdate(page);
  const next = await errandsIn(nextRelease);
  expect(next).not.toEqual(first);
  await expect.poll(woken).toEqual(next);

  await page.goto(`${server.url}/repair.html`);
  // Keeps the app from starting again, so that what the repair leaves can be seen.
  await page.evaluate(
    `navigation.addEventListener('navigate', (event) => (event.preventDefault(), (self.isDone = true)))`,
  );
  await page.getByRole('button').click();
  await expect.poll(() => page.evaluate('self.isDone')).toBe(true);
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
  await page.goto(server.url);
  await expect.poll(woken).toEqual(next);
});
